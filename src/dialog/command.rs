//! What a message means for the conversation. Texts in commands are redacted, and are only stored.

use super::Intent;
use crate::bot::{Phrase, Response};
use crate::conversation::{HandoffReason, Trouble, Values};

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
    /// Shows the last reply's choices again.
    OfferAgain,
    Say(Phrase),
    /// Leaves the last question and its choices standing.
    Wait,
    /// Names the reply's first intent, where that is not the first response to be sent.
    Report(Intent),

    SetValues(Values),
    /// Sets values that the task already had, and shows them.
    Correct(Values),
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
    /// Cannot answer a question on the side of a task.
    MissAside(String),
    /// Has answered one of a message's two questions.
    MissRest(String),
    OfferPerson(Trouble),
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
    pub values: Values,
    /// The request was doubtful, so the task ends in a confirmation even if the owner wrote none.
    pub must_confirm: bool,
    /// The response's close is left out.
    pub stays_open: bool,
    /// Greetings, goodbyes and a bare request for a person are not, and stay out of the summary.
    pub is_topic: bool,
}

impl Start<'_> {
    pub fn has_a_question(&self) -> bool {
        let lacks_value = self.response.slots.iter().any(|slot| !self.values.contains_key(&slot.name));
        lacks_value || self.must_confirm || self.response.confirmation.is_some()
    }
}
