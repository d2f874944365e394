//! Turns at which the bot saw that it was failing the customer. They are indexed in the order of conversations.

use jiff::Timestamp;
use serde::{Deserialize, Serialize};

use super::{Edit, Message, Purpose};
use crate::store::{Key, Tenant};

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

/// It holds none of the customer's words.
#[derive(Serialize)]
struct Record<'a> {
    trouble: Trouble,
    /// The bot's reply.
    message_id: &'a str,
    /// The response that was last sent or under way.
    response: Option<&'a str>,
    time: Timestamp,
}

pub(super) fn key(tenant: &Tenant) -> Key {
    tenant.key("trouble")
}

/// Does nothing unless the message marks trouble.
pub fn record(edit: &mut Edit, message: &Message, response: Option<&str>) {
    let conversation = &edit.conversation;
    if let Some(trouble) = message.trouble.filter(|_| conversation.purpose != Purpose::Test) {
        let record = Record { trouble, message_id: &message.id, response, time: edit.now };
        edit.batch.put(key(&edit.tenant).and(&conversation.id).and_number(conversation.message_count), &record);
    }
}
