//! Decides a turn in three steps: [`read`] the message, [`interpret`] it as commands, and [`apply`] those.
//!
//! The steps are pure functions. One that lacks the encoder's view of a text or a webhook's result says so, and
//! [`decide`] fetches that and runs it again. A click or a plain value therefore never waits for the encoder.

mod apply;
mod command;
mod interpret;
mod phones;
mod read;
mod scope;
mod shifts;
mod signals;
#[cfg(test)]
mod tests;
pub mod webhook;

use jiff::Timestamp;
use xxhash_rust::xxh3::xxh3_64;

pub use phones::Phones;
pub use shifts::{Shift, Shifts, UNKNOWN_SHIFTS};
pub use signals::Signals;

use self::apply::Rankings;
use crate::bot::{Bot, Content, ResponseId, SlotKind};
use crate::conversation::{Conversation, DialogState, Trouble, Values};
use crate::engine::{Basis, Engine, Spoken, Variables};

#[derive(Clone, Debug, PartialEq)]
pub enum Input {
    Start,
    /// The conversation comes to the bot, with the last thing that the customer wrote before.
    StartAfter(String),
    /// `clicked` is the id that a button carried.
    Text {
        text: String,
        clicked: Option<String>,
    },
    Location {
        latitude: f64,
        longitude: f64,
    },
    /// A file, or a card that the bot cannot read.
    Attachment,
    /// The conversation has ended; a survey bot may now speak.
    Closing,
    /// The conversation has ended, and nobody is listening.
    Closed,
    /// Nothing that needs an answer.
    Notice,
}

impl Input {
    pub fn typed(text: &str) -> Self {
        Self::Text { text: text.to_owned(), clicked: None }
    }

    pub fn text(&self) -> Option<&str> {
        if let Self::Text { text, .. } | Self::StartAfter(text) = self { Some(text.trim()) } else { None }
    }

    /// Whether it has the words of the last message that the bot took.
    pub fn repeats_last_message(&self, state: &DialogState) -> bool {
        self.text().is_some_and(|text| state.last_message == Some(short_hash(text)))
    }
}

pub struct Outcome {
    /// The name of the rule that decided.
    pub rule: &'static str,
    /// Its action is never [`crate::bot::Action::Handoff`]: the skill has been chosen.
    pub content: Content<String>,
    /// What was sent, then the best sections of the documents, then the best other responses.
    pub intents: Vec<Intent>,
    pub state: DialogState,
    /// The responses that were given in full, and the section that was quoted.
    pub answered: Vec<ResponseId>,
    /// The redacted message that could not be answered.
    pub missed: Option<String>,
    pub trouble: Option<Trouble>,
    pub signals: Signals,
    /// Every value known at the end of the turn, not redacted.
    pub values: Values,
    pub phones: Phones,
}

#[derive(Clone, Debug)]
pub struct Intent {
    pub id: ResponseId,
    pub confidence: f32,
}

/// What a turn starts from.
#[derive(Clone, Copy)]
pub struct Facts<'a> {
    pub engine: &'a Engine,
    pub conversation: &'a Conversation,
    pub input: &'a Input,
    pub shifts: &'a Shifts,
    pub now: Timestamp,
}

impl<'a> Facts<'a> {
    fn bot(self) -> &'a Bot {
        &self.engine.bot
    }

    fn variables(self) -> Variables<'a> {
        Variables { settings: &self.engine.bot.settings, conversation: self.conversation, now: self.now }
    }
}

/// The language to answer in. A click, a choice's title or a name says nothing about it.
pub fn language(engine: &Engine, conversation: &Conversation, input: &Input) -> Spoken {
    let (before, state) = (engine.language_of(conversation), &conversation.dialog);
    let Some(text) = input.text().filter(|_| !engine.translations.is_empty()) else { return before };
    let asked = state.tasks.last().and_then(|task| {
        engine.bot.response(&task.response)?.slots.iter().find(|slot| Some(&slot.name) == task.asking.as_ref())
    });
    let is_neutral = matches!(input, Input::Text { clicked: Some(_), .. })
        || state.offered.iter().any(|offer| offer.title == text)
        || asked.is_some_and(|slot| matches!(slot.kind, SlotKind::Text | SlotKind::Name));
    // In mid-task the language is as good as settled, whatever set it.
    let settled = if state.tasks.is_empty() { before } else { Spoken { basis: Basis::Messages, ..before } };
    if is_neutral { before } else { engine.language_after(settled, text) }
}

/// Only look-ups may make more than one call. An error from `call` abandons the turn.
pub async fn decide<E>(
    facts: Facts<'_>,
    call: impl AsyncFn(webhook::Request) -> Result<webhook::Outcome, E>,
) -> Result<Outcome, E> {
    let message = read::Message::read(facts);
    let decision = loop {
        match interpret::interpret(facts, &message) {
            Ok(decision) => break decision,
            Err(need) => message.fetch(need).await,
        }
    };
    let rankings = Rankings { responses: message.ranking_so_far(), sections: message.best_sections().await };
    let mut results = Vec::new();
    loop {
        match apply::apply(facts, &decision, &rankings, &results) {
            Ok(outcome) => {
                let signals = Signals::of(facts, &message.utterance, &decision, &outcome);
                return Ok(Outcome { signals, ..outcome });
            }
            Err(request) => results.push(call(*request).await?),
        }
    }
}

/// Too short to give a text away, and long enough to tell it from the one before.
fn short_hash(text: &str) -> u32 {
    (xxh3_64(text.as_bytes()) >> 44) as u32
}
