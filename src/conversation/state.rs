//! What the bot remembers between turns. All of it is bounded, so a late turn costs the same as an early one.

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
    /// The last is under way; the others wait for it to end.
    #[serde(skip_serializing_if = "is_default")]
    pub tasks: Vec<Task>,
    /// What finished tasks collected, except values that redaction would remove.
    #[serde(skip_serializing_if = "is_default")]
    pub values: Values,
    pub story: Story,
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
    pub fn name(self) -> &'static str {
        ["requested", "misses", "response", "wrong_values", "webhook_failed", "offline"][self as usize]
    }
}
