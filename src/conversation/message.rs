use jiff::Timestamp;
use serde::{Deserialize, Serialize};

use super::is_default;
use crate::ids;

const CONVERSATION_ID_LENGTH: usize = 26;
const NUMBER_LENGTH: usize = 5;

#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize, utoipa::ToSchema)]
#[serde(rename_all = "lowercase")]
#[schema(as = SenderRole)]
pub enum Role {
    #[default]
    Customer,
    Agent,
    /// The bot.
    System,
}

/// A sign that the bot is failing the customer.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize, utoipa::ToSchema)]
#[serde(rename_all = "snake_case")]
pub enum Trouble {
    /// The customer said that an answer did not help.
    Unhelpful,
    Anger,
    /// The bot gave the same answer for the third time.
    Repeated,
    /// The customer does not have a value that was asked for.
    NoValue,
    /// The bot did not understand.
    Fallback,
}

#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct Message {
    /// Starts with the conversation's id and the message's number, so it alone finds both.
    pub id: String,
    pub role: Role,
    pub sender: String,
    /// Redacted.
    pub text: String,
    pub created: Timestamp,
    #[serde(default, skip_serializing_if = "is_default")]
    pub client_time: Option<Timestamp>,
    /// It came in a batch, so it may be older than those before it.
    #[serde(default, skip_serializing_if = "is_default")]
    pub is_imported: bool,
    /// On the bot's messages: the response that was sent, or `clarify` or `fallback`.
    #[serde(default, skip_serializing_if = "is_default")]
    pub intent: Option<String>,
    /// On the bot's messages: the dialog's rule that decided the turn.
    #[serde(default, skip_serializing_if = "is_default")]
    pub rule: Option<String>,
    #[serde(default, skip_serializing_if = "is_default")]
    pub trouble: Option<Trouble>,
}

#[derive(Default)]
pub struct NewMessage<'a> {
    pub role: Role,
    pub sender: &'a str,
    pub text: &'a str,
    pub client_time: Option<Timestamp>,
    pub is_imported: bool,
    pub intent: Option<&'a str>,
    pub rule: Option<&'a str>,
    pub trouble: Option<Trouble>,
}

pub(super) fn new_id(conversation_id: &str, number: u64) -> String {
    format!("{conversation_id}{number:0NUMBER_LENGTH$}{}", ids::random(8))
}

/// The conversation's id and the message's number.
pub(super) fn parse_id(id: &str) -> Option<(&str, u64)> {
    let (conversation_id, rest) = id.split_at_checked(CONVERSATION_ID_LENGTH)?;
    Some((conversation_id, rest.get(..NUMBER_LENGTH)?.parse().ok()?))
}
