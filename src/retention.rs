//! Erases conversations with everything derived from them: on request, and once they are old.

use std::time::Duration;

use jiff::Timestamp;

use crate::conversation::{Conversation, Conversations};
use crate::store::{Batch, Key, Order, Result, Store, Tenant, forget_set_aside, report, retrying};
use crate::summary::Summaries;

pub const JOB: &str = "retention";
const AT_ONCE: usize = 128;

/// Says whether there was such a conversation.
pub async fn erase(conversations: Conversations<'_>, external_id: &str) -> Result<bool> {
    retrying(async || match conversations.by_external_id(external_id).await? {
        Some(conversation) => erase_as_read(conversations, &conversation).await.map(|()| true),
        None => Ok(false),
    })
    .await
}

async fn erase_as_read(conversations: Conversations<'_>, conversation: &Conversation) -> Result<()> {
    let (summaries, mut batch) =
        (Summaries { store: conversations.store, tenant: conversations.tenant }, Batch::default());
    conversations.erase(conversation, &mut batch).await?;
    for summary in summaries.of_conversation(conversation).await? {
        summaries.delete(&summary.summary_id, &mut batch).await?;
    }
    conversations.store.commit(batch).await
}

/// One pass over every tenant in the store, also those whose bot is gone.
pub async fn expire(store: &Store, retention: Duration) -> Result<()> {
    let cutoff = Timestamp::now() - retention;
    for tenant in tenants(store, "conversation-id").await? {
        report(JOB, expire_conversations(Conversations { store, tenant: &tenant }, cutoff).await);
    }
    for tenant in tenants(store, "summary-order").await? {
        report(JOB, expire_summaries(Summaries { store, tenant: &tenant }, cutoff).await);
    }
    forget_set_aside(store, cutoff).await
}

async fn tenants(store: &Store, index: &str) -> Result<Vec<Tenant>> {
    let (mut range, mut tenants) = (Key::new(index).range(), Vec::new());
    while let Some(entry) = store.scan(range.clone(), Order::Ascending, 1).await?.pop() {
        let tenant = Tenant::new(&entry.key.part_from_end(2), &entry.key.part_from_end(1));
        range.start = tenant.key(index).end();
        tenants.push(tenant);
    }
    Ok(tenants)
}

/// Each is read and erased on its own, so that a damaged one does not keep the others.
async fn expire_conversations(conversations: Conversations<'_>, cutoff: Timestamp) -> Result<()> {
    let mut range = conversations.tenant.key("conversation-id").range();
    loop {
        let oldest = conversations.store.scan(range.clone(), Order::Ascending, AT_ONCE).await?;
        let Some(last) = oldest.last() else { return Ok(()) };
        range.start = last.key.successor();
        let mut heads = Vec::new();
        for entry in &oldest {
            let head = async { conversations.by_external_id(&entry.record::<String>()?).await };
            heads.extend(report(JOB, head.await).flatten());
        }
        // One that conflicts has just come alive, or another node has erased it.
        let expired = heads.iter().filter(|conversation| conversation.updated < cutoff);
        let erasures = expired.map(async |conversation| report(JOB, erase_as_read(conversations, conversation).await));
        futures_util::future::join_all(erasures).await;
        if heads.iter().any(|conversation| conversation.created >= cutoff) {
            return Ok(());
        }
        tokio::task::yield_now().await;
    }
}

/// Posted summaries belong to no conversation here, so they go by when they were stored.
async fn expire_summaries(summaries: Summaries<'_>, cutoff: Timestamp) -> Result<()> {
    loop {
        let oldest = summaries.list(cutoff.as_microsecond().max(0) as u64, Order::Ascending, AT_ONCE).await?;
        if oldest.is_empty() {
            return Ok(());
        }
        let mut batch = Batch::default();
        // A child goes with its parent, which is older.
        for summary in oldest.iter().filter(|summary| summary.conversation_id.is_none()) {
            summaries.delete(&summary.summary_id, &mut batch).await?;
        }
        if batch.is_empty() {
            return Ok(());
        }
        summaries.store.commit(batch).await?;
    }
}
