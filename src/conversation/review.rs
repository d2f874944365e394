//! Answers that were probably wrong.
//!
//! Each is stored below its conversation, so that even a node of the last release erases the customer's words. The
//! index, in the order of conversations, holds only whether the owner has dismissed it.

use serde::{Deserialize, Serialize};

use super::{Conversation, Conversations, Edit, LastAnswer, Message, is_default, message};
use crate::store::{Key, Order, Result, Tenant};

/// Clarifications may stand between a question and its answer.
const MESSAGES_SINCE_ASKED: u64 = 8;

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize, utoipa::ToSchema)]
#[serde(rename_all = "snake_case")]
#[schema(as = ReviewReason)]
pub enum Reason {
    /// The customer then complained, or said that it did not help.
    Complaint,
    /// The customer then asked for a person.
    Person,
    /// The customer then asked the same in other words.
    Rewording,
    /// The bot was barely sure.
    Unsure,
    /// The customer had to pick it from a clarification.
    Clarified,
}

#[derive(Clone, Debug, Default, Serialize, Deserialize)]
#[serde(default)]
pub struct Answer {
    /// The bot's reply.
    pub message_id: String,
    /// The customer's words, redacted.
    pub asked: String,
    /// A response or a section.
    pub response: String,
    pub confidence: f32,
    /// The leading intent of the bot's first reply to these words.
    pub intent: String,
    /// The answer before, on which the meaning of a follow-up depends.
    #[serde(skip_serializing_if = "is_default")]
    pub context: Option<LastAnswer>,
    /// A digest of what the owner had written. It is taken with the first reason.
    #[serde(skip_serializing_if = "is_default")]
    pub wording: Option<String>,
    #[serde(skip_serializing_if = "is_default")]
    pub reasons: Vec<Reason>,
}

pub struct Entry {
    pub conversation: Conversation,
    pub reply: Message,
    pub answer: Answer,
}

pub(super) fn key(tenant: &Tenant) -> Key {
    tenant.key("review")
}

fn answer_key(tenant: &Tenant, conversation: &Conversation, message_id: &str) -> Key {
    conversation.key(tenant).and("review").and(message_id)
}

/// Lists the answer, also if it was dismissed before this reason was known.
pub fn record(edit: &mut Edit, answer: &Answer) {
    edit.batch.put(answer_key(&edit.tenant, &edit.conversation, &answer.message_id), answer);
    set_dismissed(edit, &answer.message_id, false);
}

pub fn set_dismissed(edit: &mut Edit, message_id: &str, is_dismissed: bool) {
    edit.batch.put(key(&edit.tenant).and(&edit.conversation.id).and(message_id), &is_dismissed);
}

/// The message ids of those among the `limit` latest that are not dismissed. The newest conversation is first.
pub async fn latest(conversations: Conversations<'_>, limit: usize) -> Result<Vec<String>> {
    let mut ids = Vec::new();
    for entry in conversations.store.scan(key(conversations.tenant).range(), Order::Descending, limit).await? {
        if !entry.record::<bool>()? {
            ids.push(entry.key.part_from_end(0));
        }
    }
    Ok(ids)
}

pub async fn read(conversations: Conversations<'_>, message_id: &str) -> Result<Option<Entry>> {
    let Some((conversation, reply)) = conversations.message(message_id).await? else { return Ok(None) };
    let key = answer_key(conversations.tenant, &conversation, message_id);
    let Some(mut answer) = conversations.store.get::<Answer>(&key).await? else { return Ok(None) };
    // The dialog keeps only the start of a long message, whose question often comes last.
    if let Some(start) = answer.asked.strip_suffix('…') {
        let end = message::parse_id(message_id).map_or(0, |(_, number)| number);
        let earlier = conversations.messages_before(&conversation, end, MESSAGES_SINCE_ASKED).await?;
        let mut texts = earlier.iter().rev().map(|message| Vec::from_iter(message.text.split_whitespace()).join(" "));
        answer.asked = texts.find(|text| text.starts_with(start)).unwrap_or_else(|| answer.asked.clone());
    }
    Ok(Some(Entry { conversation, reply, answer }))
}
