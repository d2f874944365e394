//! LivePerson does not say when a conversation ends, so one that goes quiet is summarised.

use std::time::Duration;

use serde::{Deserialize, Serialize};

use super::Description;
use crate::config::Config;
use crate::conversation::{Conversations, Edit, Purpose};
use crate::registry::{Registry, Status};
use crate::store::{Batch, Claim, Queue, Result, Store, Tenant, report};

const QUEUE: Queue<Check> = Queue::new("idle");
const LEASE: Duration = Duration::from_secs(20);
const AT_ONCE: usize = 64;

#[derive(Serialize, Deserialize)]
struct Check {
    tenant: Tenant,
    /// Not the external id, which would outlive an erased conversation here.
    conversation_id: String,
}

/// Queues one check for a run of turns; the check moves itself on while the conversation lives.
pub fn watch(edit: &mut Edit, idle_after: Duration) {
    if edit.conversation.purpose != Purpose::Test && !std::mem::replace(&mut edit.conversation.awaits_summary, true) {
        QUEUE.push(
            &mut edit.batch,
            edit.now + idle_after,
            &Check { tenant: edit.tenant.clone(), conversation_id: edit.conversation.id.clone() },
        );
    }
}

/// Does the checks that are due, and says whether more may be.
pub async fn work(store: &Store, registry: &Registry, config: &Config) -> Result<bool> {
    let claims = QUEUE.claim(store, LEASE, AT_ONCE).await?;
    // One that fails, or loses to a new turn, comes due again when its lease ends.
    let checks = claims.iter().map(async |claim| report("idle", check(store, registry, config, claim).await));
    futures_util::future::join_all(checks).await;
    Ok(claims.len() == AT_ONCE)
}

async fn check(store: &Store, registry: &Registry, config: &Config, claim: &Claim<Check>) -> Result<()> {
    let mut batch = Batch::default();
    claim.finish(&mut batch);
    let conversations = Conversations { store, tenant: &claim.job.tenant };
    let (Some(external_id), Some(status)) =
        (conversations.external_id(&claim.job.conversation_id).await?, registry.status(&claim.job.tenant))
    else {
        return store.commit(batch).await;
    };
    let Status::Ready { engine, .. } = status else { return Ok(()) };
    let mut edit = conversations.edit(&external_id).await?;
    let due = edit.conversation.updated + config.idle_after;
    if edit.conversation.awaits_summary && due <= edit.now {
        let settings = &engine.bot.settings;
        let description = Description::of(&edit.conversation.dialog.story, settings);
        edit.batch.append(batch);
        super::write(store, &mut edit, settings, &description, config.forward.is_some()).await?;
        return edit.commit(store).await.map(drop);
    }
    if edit.conversation.awaits_summary {
        QUEUE.push(&mut batch, due, &claim.job);
    }
    store.commit(batch).await
}
