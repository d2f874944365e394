//! LivePerson still has a conversation that was erased here, and the widget would store it again. A digest of its id
//! stays behind to prevent that.

use crate::conversation::Conversations;
use crate::ids;
use crate::store::{Batch, Key, Result};

fn key(conversations: Conversations, external_id: &str) -> Key {
    conversations.tenant.key("erased").and(&ids::fingerprint(external_id))
}

pub async fn note(conversations: Conversations<'_>, external_id: &str) -> Result<()> {
    let mut batch = Batch::default();
    batch.put(key(conversations, external_id), &true);
    conversations.store.commit(batch).await
}

pub async fn holds(conversations: Conversations<'_>, external_id: &str) -> Result<bool> {
    Ok(conversations.store.get::<bool>(&key(conversations, external_id)).await?.is_some())
}
