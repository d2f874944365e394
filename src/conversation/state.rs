//! What the bot remembers between turns. All of it is bounded, so a late turn costs the same as an early one.
//!
//! Nodes of the last release read these records during an upgrade. They pass over a new field, but a new variant of
//! an enum that they know would stop them.

use std::collections::BTreeMap;

use jiff::Timestamp;
use serde::{Deserialize, Serialize};

use super::is_default;

pub type Values = BTreeMap<String, String>;

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(default)]
pub struct DialogState {
    /// In a row, as are `clarifications`.
    #[serde(skip_serializing_if = "is_default")]
    pub misses: u8,
    #[serde(skip_serializing_if = "is_default")]
    pub clarifications: u8,
    #[serde(skip_serializing_if = "is_default")]
    pub transfers: u8,
    #[serde(skip_serializing_if = "is_default")]
    pub last_transfer: Option<Timestamp>,
    /// The last reply's choices, in the order in which they are numbered.
    #[serde(skip_serializing_if = "is_default")]
    pub offered: Vec<Offer>,
    /// The redacted message that the last reply asked about.
    #[serde(skip_serializing_if = "is_default")]
    pub unclear: Option<String>,
    /// The last reply asked whether it helped. For a document's answer, this is the redacted message.
    #[serde(skip_serializing_if = "is_default")]
    pub quoted: Option<String>,
    /// What the last search of the documents found and the bot has not quoted, best first.
    #[serde(skip_serializing_if = "is_default")]
    pub sections: Vec<FoundSection>,
    /// The last is under way; the others wait for it to end.
    #[serde(skip_serializing_if = "is_default")]
    pub tasks: Vec<Task>,
    /// What finished tasks collected, except values that redaction would remove.
    #[serde(skip_serializing_if = "is_default")]
    pub values: Values,
    /// The last reply was "Take your time", so an "ok" is for that and not for the question before.
    #[serde(skip_serializing_if = "is_default")]
    pub is_waiting: bool,
    #[serde(skip_serializing_if = "is_default")]
    pub last_answer: Option<LastAnswer>,
    /// A short hash of the customer's last message, by which it is known if LivePerson sends it again.
    #[serde(skip_serializing_if = "is_default")]
    pub last_message: Option<u32>,
    #[serde(skip_serializing_if = "is_default")]
    pub call: Option<Call>,
    /// In a bot with several, the one that the customer's messages have shown.
    #[serde(skip_serializing_if = "is_default")]
    pub language: Option<String>,
    pub story: Story,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct FoundSection {
    pub id: String,
    /// The index of its passage that fitted best.
    pub passage: usize,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct LastAnswer {
    pub response: String,
    /// A short hash of its words.
    pub wording: u32,
    /// How often in a row it was sent in these words.
    pub times: u8,
    /// It did what cannot be taken back.
    #[serde(default, skip_serializing_if = "is_default")]
    pub has_acted: bool,
    /// The customer has asked for something else since.
    #[serde(default, skip_serializing_if = "is_default")]
    pub is_superseded: bool,
}

/// A webhook that changes something and is under way. It is committed before the call and removed with the reply.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Call {
    /// It has left `tasks`, so that no later message can confirm or stop it.
    pub task: Task,
    pub idempotency_key: String,
    pub started: Timestamp,
    /// The fingerprint of the event whose turn makes the call.
    pub event: Option<String>,
    /// Raised every second by the node that makes the call, to show that it lives.
    pub heartbeat: u32,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Offer {
    pub title: String,
    #[serde(default, skip_serializing_if = "is_default")]
    pub response: Option<String>,
    /// A follow-up: understood when typed, but neither shown nor numbered.
    #[serde(default, skip_serializing_if = "is_default")]
    pub hidden: bool,
}

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(default)]
pub struct Task {
    pub response: String,
    pub values: Values,
    /// The slot that was asked for; none while the confirmation is.
    pub asking: Option<String>,
    pub must_confirm: bool,
    pub wrong_answers: u8,
    #[serde(skip_serializing_if = "is_default")]
    pub confirmation: Confirmation,
}

/// How the last reply left a task's confirmation or yes-or-no question, which decides what counts as consent.
#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum Confirmation {
    #[default]
    Asked,
    /// It followed something else, which an "ok" may be meant for.
    AskedAfterAside,
    /// The reply asked another question, so not even a yes confirms.
    NotAsked,
}

/// What happened, for summaries. Every text in it is redacted.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(default)]
pub struct Story {
    pub turns: u32,
    #[serde(skip_serializing_if = "is_default")]
    pub topics: Vec<Topic>,
    #[serde(skip_serializing_if = "is_default")]
    pub missed: Vec<String>,
    #[serde(skip_serializing_if = "is_default")]
    pub collected: Values,
    /// How the last turn ended the bot's part, if it did.
    #[serde(skip_serializing_if = "is_default")]
    pub ending: Option<Ending>,
    /// The reason for the first hand-over.
    #[serde(skip_serializing_if = "is_default")]
    pub handed_over: Option<HandoffReason>,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Topic {
    pub title: String,
    /// The customer's words.
    pub asked: String,
    pub progress: Progress,
}

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum Progress {
    Unfinished,
    Answered,
    Cancelled,
    Failed,
    HandedOver,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum Ending {
    Transferred { skill: String, reason: HandoffReason },
    Closed,
}

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize, utoipa::ToSchema)]
#[serde(rename_all = "snake_case")]
pub enum HandoffReason {
    /// The customer asked for a person.
    Requested,
    Misses,
    /// The owner's response transfers.
    Response,
    WrongValues,
    WebhookFailed,
    /// The bot is offline or in maintenance.
    Offline,
}

impl HandoffReason {
    pub const ALL: [Self; 6] =
        [Self::Requested, Self::Misses, Self::Response, Self::WrongValues, Self::WebhookFailed, Self::Offline];

    pub fn name(self) -> &'static str {
        match self {
            Self::Requested => "requested",
            Self::Misses => "misses",
            Self::Response => "response",
            Self::WrongValues => "wrong_values",
            Self::WebhookFailed => "webhook_failed",
            Self::Offline => "offline",
        }
    }
}
