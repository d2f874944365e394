//! A dialog that is drawn as a graph of steps, as in Conversation Builder, Dialogflow CX and Rasa's flows.
//!
//! A response holds the steps from where it starts up to the next choice. Each answer to that starts another response.

mod compile;
mod values;

use std::collections::BTreeMap;

use serde_json::{Map, Value};

use super::ask::Ask;
use super::entry::Entry;

#[derive(Default)]
pub struct Script {
    /// By a key of the reader's choosing.
    pub steps: BTreeMap<String, Step>,
    /// The responses that customers can ask for, each with its id, title and examples, and with its first step.
    pub openings: Vec<(Entry, Next)>,
}

pub struct Step {
    /// What the step shows. Its id names the step in the report, and any response that starts here.
    pub reply: Entry,
    pub then: Then,
}

pub enum Then {
    Go(Next),
    /// The step itself cannot be sent. The text says why, and follows its name: "whose text comes from code".
    Refuse(String),
    /// The step's text is the question.
    Ask(Ask, Next),
    Choose(Vec<Answer>),
    /// The first case that holds for the values just asked for, or else the last field.
    Branch(Vec<Case>, Next),
    AskAndBranch(Ask, Vec<Case>, Next),
}

/// A response's condition, and where it leads.
pub type Case = (Map<String, Value>, Next);

#[derive(Clone, PartialEq, Eq, Hash)]
pub enum Next {
    Step(String),
    End,
    /// The end, with a response's `action`.
    Act(Value),
    /// Something that cannot be carried over. The text completes "stops before …".
    Stop(String),
}

pub struct Answer {
    /// A button whose title or payload is one of them gives this answer too.
    pub phrases: Vec<String>,
    pub next: Next,
    /// The values that it stands for, by name. They are written into the response that it starts.
    pub values: Vec<(String, String)>,
}

impl Answer {
    pub fn new(phrases: Vec<String>, next: Next) -> Self {
        Self { phrases, next, values: Vec::new() }
    }
}
