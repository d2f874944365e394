//! Messages that the bot could not answer.

use jiff::Timestamp;
use serde::{Deserialize, Serialize};

use super::{Edit, Purpose};
use crate::language::text::shorten;
use crate::store::{Key, Order, Result, Store, Tenant};

const MAX_CHARS: usize = 500;

#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct Gap {
    pub conversation_id: String,
    /// Redacted.
    pub text: String,
    pub time: Timestamp,
}

pub(super) fn key(tenant: &Tenant) -> Key {
    tenant.key("gap")
}

pub fn record(edit: &mut Edit, redacted: &str) {
    let conversation = &edit.conversation;
    if conversation.purpose != Purpose::Test {
        let gap = Gap { conversation_id: conversation.id.clone(), text: shorten(redacted, MAX_CHARS), time: edit.now };
        edit.batch.put(key(&edit.tenant).and(&conversation.id).and_number(conversation.message_count), &gap);
    }
}

/// Those of the newest conversations first.
pub async fn latest(store: &Store, tenant: &Tenant, limit: usize) -> Result<Vec<Gap>> {
    store.records(key(tenant).range(), Order::Descending, limit).await
}
