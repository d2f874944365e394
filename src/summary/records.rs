use std::collections::BTreeMap;
use std::sync::atomic::{AtomicU64, Ordering};

use jiff::Timestamp;
use serde::{Deserialize, Serialize};

use super::{Summary, SummaryType};
use crate::conversation::Conversation;
use crate::store::{self, Batch, Key, Order, Store, Tenant, Version};

const MAX_CHILDREN: usize = 1000;

#[derive(Debug, thiserror::Error)]
pub enum Error {
    #[error("a summary with the summaryId {0:?} exists already")]
    Duplicate(String),
    #[error("conversationId {0:?} is not the summaryId of a Conversation summary; send the parent first")]
    UnknownParent(String),
    #[error("the summary {0:?} has reached the limit of {MAX_CHILDREN} children")]
    TooManyChildren(String),
    #[error(transparent)]
    Store(#[from] store::Error),
}

/// A parent lists its children, so that adding one and deleting the parent conflict with each other.
#[derive(Serialize, Deserialize)]
struct Record {
    summary: Summary,
    children: Vec<String>,
}

/// One tenant's summaries.
#[derive(Clone, Copy)]
pub struct Summaries<'a> {
    pub store: &'a Store,
    pub tenant: &'a Tenant,
}

/// Holds the ids of the parents that the bot wrote for a conversation.
pub(super) fn written_key(tenant: &Tenant, conversation: &Conversation) -> Key {
    conversation.key(tenant).and("summary")
}

/// Microseconds since 1970, which JavaScript holds exactly. A guard catches two nodes choosing the same.
fn next_id() -> u64 {
    static LAST: AtomicU64 = AtomicU64::new(0);
    LAST.fetch_max(Timestamp::now().as_microsecond().max(0) as u64, Ordering::Relaxed);
    LAST.fetch_add(1, Ordering::Relaxed)
}

impl Summaries<'_> {
    fn key(self, summary_id: &str) -> Key {
        self.tenant.key("summary").and(summary_id)
    }

    fn order_key(self, id: u64) -> Key {
        self.tenant.key("summary-order").and(&format!("{id:020}"))
    }

    async fn read_guarded(self, summary_id: &str, batch: &mut Batch) -> store::Result<Option<Record>> {
        let (record, version) = self.store.get_versioned(&self.key(summary_id)).await?;
        batch.guard(&self.key(summary_id), version);
        Ok(record)
    }

    /// Adds all of them to `batch`, or none. Gives their ids.
    pub async fn insert(self, summaries: Vec<Summary>, batch: &mut Batch) -> Result<Vec<u64>, Error> {
        let (mut changed, mut ids, mut own) = (BTreeMap::<String, Record>::new(), Vec::new(), Batch::default());
        for mut summary in summaries {
            let summary_id = summary.summary_id.clone();
            if changed.contains_key(&summary_id) || self.read_guarded(&summary_id, &mut own).await?.is_some() {
                return Err(Error::Duplicate(summary_id));
            }
            if let Some(parent_id) = &summary.conversation_id {
                let parent = match changed.remove(parent_id) {
                    None => self.read_guarded(parent_id, &mut own).await?,
                    parent => parent,
                };
                let mut parent = parent
                    .filter(|parent| parent.summary.summary_type == SummaryType::Conversation)
                    .ok_or_else(|| Error::UnknownParent(parent_id.clone()))?;
                if parent.children.len() >= MAX_CHILDREN {
                    return Err(Error::TooManyChildren(parent_id.clone()));
                }
                parent.children.push(summary_id.clone());
                changed.insert(parent_id.clone(), parent);
            }
            summary.id = next_id();
            ids.push(summary.id);
            own.guard(&self.order_key(summary.id), Version::ABSENT);
            own.put(self.order_key(summary.id), &summary_id);
            changed.insert(summary_id, Record { summary, children: Vec::new() });
        }
        changed.iter().for_each(|(summary_id, record)| own.put(self.key(summary_id), record));
        batch.append(own);
        Ok(ids)
    }

    /// A summary and its children.
    pub async fn get(self, summary_id: &str) -> store::Result<Option<(Summary, Vec<Summary>)>> {
        let Some(Record { summary, children }) = self.store.get(&self.key(summary_id)).await? else { return Ok(None) };
        Ok(Some((summary, self.all(&children).await?)))
    }

    async fn all(self, summary_ids: &[String]) -> store::Result<Vec<Summary>> {
        let mut summaries = Vec::new();
        for summary_id in summary_ids {
            summaries.extend(self.store.get::<Record>(&self.key(summary_id)).await?.map(|record| record.summary));
        }
        Ok(summaries)
    }

    /// Those with an id below `before`.
    pub async fn list(self, before: u64, order: Order, limit: usize) -> store::Result<Vec<Summary>> {
        self.all(&self.store.records(self.order_key(0)..self.order_key(before), order, limit).await?).await
    }

    /// The `Conversation` summaries that the bot wrote, oldest first.
    pub async fn of_conversation(self, conversation: &Conversation) -> store::Result<Vec<Summary>> {
        self.all(
            &self.store.records(written_key(self.tenant, conversation).range(), Order::Ascending, usize::MAX).await?,
        )
        .await
    }

    /// Adds the deletion of a summary and its children to `batch`. Gives how many that is.
    pub async fn delete(self, summary_id: &str, batch: &mut Batch) -> store::Result<usize> {
        let Some(Record { summary, children }) = self.read_guarded(summary_id, batch).await? else { return Ok(0) };
        if let Some(parent_id) = &summary.conversation_id
            && let Some(mut parent) = self.read_guarded(parent_id, batch).await?
        {
            parent.children.retain(|child| child != summary_id);
            batch.put(self.key(parent_id), &parent);
        }
        for deleted in self.all(&children).await?.iter().chain([&summary]) {
            batch.delete(self.key(&deleted.summary_id));
            batch.delete(self.order_key(deleted.id));
        }
        Ok(1 + children.len())
    }
}
