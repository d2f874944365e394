//! The connector sends nothing after a transfer, so the agents' side is fetched from history until the conversation closes.

use std::time::Duration;

use jiff::{SignedDuration, Timestamp};
use serde::{Deserialize, Serialize};

use super::Account;
use super::history::{PAGE, Record};
use crate::assist::Desk;
use crate::bot::Access;
use crate::config::Config;
use crate::conversation::{Conversations, Edit, MAX_MESSAGES, Purpose};
use crate::liveperson::transcript::catch_up;
use crate::metrics::METRICS;
use crate::registry::Registry;
use crate::store::{Batch, Claim, Queue, Result, Store, Tenant, report};

const QUEUE: Queue<Handover> = Queue::new("handover");
/// Longer than a call with all of its retries usually takes.
const LEASE: Duration = Duration::from_secs(120);
/// A conversation is looked at again after half of its age, within these bounds.
const SHORTEST_WAIT: SignedDuration = SignedDuration::from_secs(2);
const LONGEST_WAIT: SignedDuration = SignedDuration::from_mins(30);
const GIVE_UP_AFTER: SignedDuration = SignedDuration::from_hours(14 * 24);

#[derive(Serialize, Deserialize)]
struct Handover {
    tenant: Tenant,
    /// Not the external id, which would outlive an erased conversation here.
    conversation_id: String,
    time: Timestamp,
}

/// Queues the conversation, which `edit` hands over.
pub fn watch(edit: &mut Edit, config: &Config, access: &Access) {
    let is_wanted =
        config.liveperson.as_ref().is_some_and(|own| own.follow_handovers && access.accounts.contains(&own.account));
    if is_wanted && edit.conversation.purpose == Purpose::Real {
        let job =
            Handover { tenant: edit.tenant.clone(), conversation_id: edit.conversation.id.clone(), time: edit.now };
        QUEUE.push(&mut edit.batch, edit.now + SHORTEST_WAIT, &job);
    }
}

pub struct Follower<'a> {
    pub account: &'a Account,
    pub store: &'a Store,
    pub registry: &'a Registry,
    pub retention: Duration,
}

impl Follower<'_> {
    /// Fetches the conversations that are due in one call, and says whether more may be.
    pub async fn work(&self) -> Result<bool> {
        let claims = QUEUE.claim(self.store, LEASE, PAGE).await?;
        let mut due = Vec::new();
        for claim in &claims {
            match self.conversations(claim).external_id(&claim.job.conversation_id).await? {
                Some(external_id) => due.push((claim, external_id)),
                None => self.store.commit(settled(claim, true)).await?,
            }
        }
        if due.is_empty() {
            return Ok(claims.len() == PAGE);
        }
        let mut ids: Vec<&str> = due.iter().map(|(_, id)| id.as_str()).collect();
        ids.sort_unstable();
        ids.dedup();
        let records = self.account.conversations(&ids).await.unwrap_or_else(|error| {
            tracing::warn!("the agents' side of handed-over conversations cannot be fetched: {error:#}");
            METRICS.count_job_failure("handover", "retried");
            Vec::new()
        });
        for (claim, external_id) in due {
            // One that fails, or loses to another writer, comes due again when its lease ends.
            report("handover", self.store_lines(claim, records.iter().find(|record| record.id == external_id)).await);
        }
        Ok(claims.len() == PAGE && !records.is_empty())
    }

    fn conversations<'a>(&'a self, claim: &'a Claim<Handover>) -> Conversations<'a> {
        Conversations { store: self.store, tenant: &claim.job.tenant }
    }

    async fn store_lines(&self, claim: &Claim<Handover>, record: Option<&Record>) -> Result<()> {
        let (Some(record), Some(assistant)) = (record, self.registry.assistant(&claim.job.tenant)) else {
            return self.store.commit(settled(claim, false)).await;
        };
        let conversations = self.conversations(claim);
        let mut edit = conversations.edit(&record.id).await?;
        if edit.conversation.id != claim.job.conversation_id {
            return self.store.commit(settled(claim, true)).await;
        }
        let stored = conversations.messages(&edit.conversation, MAX_MESSAGES).await?;
        let desk = Desk { assistant, conversations, since: edit.now - self.retention };
        edit.conversation.customer.name = edit.conversation.customer.name.take().or(record.customer_name.clone());
        catch_up(&desk, &mut edit, &stored, &record.lines).await?;
        let batch = settled(claim, record.is_closed);
        if edit.batch.is_empty() {
            return self.store.commit(batch).await;
        }
        edit.batch.append(batch);
        edit.commit(self.store).await.map(drop)
    }
}

/// Removes the job, or moves it on to its next time.
fn settled(claim: &Claim<Handover>, is_done: bool) -> Batch {
    let mut batch = Batch::default();
    claim.finish(&mut batch);
    let now = Timestamp::now();
    let age = now.duration_since(claim.job.time);
    if !is_done && age < GIVE_UP_AFTER {
        QUEUE.push(&mut batch, now + (age / 2).clamp(SHORTEST_WAIT, LONGEST_WAIT), &claim.job);
    }
    batch
}
