//! What a message means for the conversation. Texts in commands are redacted, and are only stored.

use super::Intent;
use std::collections::BTreeMap;
use std::sync::Arc;

use crate::bot::{Phrase, Response, Stakes};
use crate::conversation::{HandoffReason, Trouble, Values};
use crate::knowledge::{Hit, Section};
use crate::language::values::{Certainty, Currency};

pub struct Decision<'a> {
    pub rule: &'static str,
    /// After them, a task that is still open asks its question.
    pub commands: Vec<Command<'a>>,
}

pub enum Command<'a> {
    /// Sends a response, or opens its task.
    Start(Start<'a>),
    /// Asks whether a response that acts is really wanted.
    Check {
        response: &'a Response,
        confidence: f32,
        asked: String,
    },
    /// Asks which response was meant.
    Clarify {
        candidates: Vec<Intent>,
        asked: String,
    },
    /// Shows the question that the next response answers.
    Restate(&'a Response),
    /// Answers from a document. `others` are offered if that does not help.
    Quote {
        passage: Passage,
        others: Vec<Passage>,
        asked: String,
    },
    /// Asks which section was meant.
    OfferSections {
        passages: Vec<Passage>,
        asked: String,
    },
    /// The last quote did not help.
    WithdrawQuote {
        others: Vec<Passage>,
        asked: String,
    },
    /// Shows the last reply's choices again, under this phrase.
    OfferAgain(Phrase),
    /// Shows some of what the bot can help with.
    OfferTopics(Vec<&'a Response>),
    Say(Phrase),
    /// Leaves the last question and its choices standing.
    Wait,
    /// Names the reply's first intent, where that is not the first response to be sent.
    Report(Intent),

    SetValues(Given),
    /// Sets values that the task already had, and shows them.
    Correct(Given),
    /// Forgets a slot's value.
    AskAgainFor(&'a str),
    AskWhatToChange,
    /// Lets the customer ask their own question before the task goes on.
    AskWhatIsWanted,
    /// Says the owner's `retry` text, which often tells where the value is to be found.
    ExplainValue,
    /// The message was no answer to the task's question.
    RejectAnswer,
    Confirm,
    Stop,
    /// Completes a webhook's call whose node died.
    FinishCall,

    /// Does not understand a message. It counts towards a hand-over.
    Miss(String),
    /// The same for a message that is clear but on an unknown subject, so that rewording it would not help.
    MissSubject(String),
    /// Cannot answer a question on the side of a task.
    MissAside(String),
    /// Has answered one of a message's two questions.
    MissRest(String),
    OfferPerson(Trouble),
    /// Adds the button for a person, and asks nothing.
    ShowPerson,
    /// `asked` is what the agent should know of, if anything.
    HandOver {
        reason: HandoffReason,
        asked: String,
    },
    /// The conversation was closed from outside.
    End,
}

pub struct Start<'a> {
    pub response: &'a Response,
    pub confidence: f32,
    /// The customer's words.
    pub asked: String,
    pub given: Given,
    /// The request was doubtful, so the task ends in a confirmation even if the owner wrote none.
    pub must_confirm: bool,
    /// The response's close is left out.
    pub stays_open: bool,
    /// Greetings, goodbyes and a bare request for a person are not, and stay out of the summary.
    pub is_topic: bool,
}

/// The part of a document's section that may answer.
pub struct Passage {
    pub section: Arc<Section>,
    pub index: usize,
    pub confidence: f32,
}

impl From<&Hit> for Passage {
    fn from(hit: &Hit) -> Self {
        Self { section: hit.section.clone(), index: hit.passage, confidence: hit.confidence }
    }
}

/// Values for a task's slots.
#[derive(Clone, Default)]
pub struct Given {
    /// By slot. An amount's currency stands beside it, under [`currency_key`].
    pub values: Values,
    /// For the slots whose values the customer must be shown.
    pub doubts: BTreeMap<String, Certainty>,
}

pub fn currency_key(slot: &str) -> String {
    format!("{slot}.currency")
}

impl Given {
    pub fn sure(slot: &str, value: String) -> Self {
        Self { values: Values::from([(slot.to_owned(), value)]), doubts: BTreeMap::new() }
    }

    pub fn insert(&mut self, slot: &str, value: String, currency: Option<Currency>, certainty: Certainty) {
        self.values.insert(slot.to_owned(), value);
        self.values.extend(currency.map(|currency| (currency_key(slot), currency.code().to_owned())));
        if certainty > Certainty::Sure {
            self.doubts.insert(slot.to_owned(), certainty);
        }
    }

    pub fn is_empty(&self) -> bool {
        self.values.is_empty()
    }

    pub fn remove_unchanged(&mut self, current: &Values) {
        let all = std::mem::take(&mut self.values);
        let is_new = |name: &String| all.get(name).is_some_and(|value| current.get(name) != Some(value));
        let is_changed = |name: &String| {
            let slot = name.split('.').next().unwrap_or_default();
            is_new(&slot.to_owned()) || is_new(&currency_key(slot))
        };
        self.values = all
            .iter()
            .filter(|(name, _)| is_changed(name))
            .map(|(name, value)| (name.clone(), value.clone()))
            .collect();
        self.doubts.retain(|name, _| is_changed(name));
    }

    /// Nothing is done with a guess until the customer has agreed to it.
    pub fn needs_confirming(&self, response: &Response) -> bool {
        self.doubts.values().any(|certainty| *certainty == Certainty::Guessed) && response.stakes() >= Stakes::Action
    }
}

impl Start<'_> {
    pub fn has_a_question(&self) -> bool {
        let lacks_value = self.response.slots.iter().any(|slot| !self.given.values.contains_key(&slot.name));
        lacks_value
            || self.must_confirm
            || self.given.needs_confirming(self.response)
            || self.response.confirmation.is_some()
    }
}
