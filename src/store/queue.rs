//! Work that must survive a restart. A claim hides a job from other nodes until its lease runs out.

use std::marker::PhantomData;
use std::time::Duration;

use jiff::Timestamp;
use serde::Serialize;
use serde::de::DeserializeOwned;

use super::{Batch, Error, Key, Order, Result, Store, Version};
use crate::ids;
use crate::metrics::METRICS;

pub struct Queue<T> {
    name: &'static str,
    job: PhantomData<fn() -> T>,
}

pub struct Claim<T> {
    pub job: T,
    key: Key,
    version: Version,
}

impl<T: Serialize + DeserializeOwned> Queue<T> {
    pub const fn new(name: &'static str) -> Self {
        Self { name, job: PhantomData }
    }

    fn due_at(&self, time: Timestamp) -> Key {
        Key::new("queue").and(self.name).and_number(time.as_millisecond().max(0) as u64)
    }

    pub fn push(&self, batch: &mut Batch, due: Timestamp, job: &T) {
        batch.put(self.due_at(due).and(&ids::random(12)), job);
    }

    /// Up to `limit` due jobs, oldest first. One that is not finished comes due again after `lease`.
    pub async fn claim(&self, store: &Store, lease: Duration, limit: usize) -> Result<Vec<Claim<T>>> {
        let now = Timestamp::now();
        let due =
            store.scan(self.due_at(Timestamp::UNIX_EPOCH)..self.due_at(now).end(), Order::Ascending, limit).await?;
        let (mut batch, mut claims) = (Batch::default(), Vec::new());
        let mut unreadable = 0;
        for entry in due {
            let id = entry.key.part_from_end(0);
            let key = match entry.record() {
                Ok(job) => {
                    let key = self.due_at(now + lease).and(&id);
                    claims.push(Claim { job, key: key.clone(), version: entry.version() });
                    key
                }
                // Left in place, it would come first in every claim.
                Err(_) => {
                    unreadable += 1;
                    set_aside_at(now).and(self.name).and(&id)
                }
            };
            batch.guard(&entry.key, entry.version());
            batch.delete(entry.key);
            batch.put_raw(key, entry.value);
        }
        if batch.is_empty() {
            return Ok(claims);
        }
        match store.commit(batch).await {
            Err(Error::Conflict) => return Ok(Vec::new()),
            committed => committed?,
        }
        for _ in 0..unreadable {
            tracing::error!(job = self.name, "a job is damaged or was written by a newer Rejoinder, and is set aside");
            METRICS.count_job_failure(self.name, "set_aside");
        }
        Ok(claims)
    }
}

fn set_aside_at(time: Timestamp) -> Key {
    Key::new("set-aside").and_number(time.as_millisecond().max(0) as u64)
}

/// Such a job may hold a customer's data, so it is kept no longer than that.
pub async fn forget_set_aside(store: &Store, before: Timestamp) -> Result<()> {
    let range = set_aside_at(Timestamp::UNIX_EPOCH)..set_aside_at(before);
    let mut batch = Batch::default();
    for entry in store.scan(range, Order::Ascending, usize::MAX).await? {
        batch.delete(entry.key);
    }
    if batch.is_empty() { Ok(()) } else { store.commit(batch).await }
}

/// Logs and counts the failure of work that no request waits for. To lose to another writer is no failure.
pub fn report<T>(job: &'static str, outcome: Result<T>) -> Option<T> {
    if let Err(error) = &outcome
        && *error != Error::Conflict
    {
        tracing::warn!(job, "background work failed, and will be tried again: {error}");
        METRICS.count_job_failure(job, "retried");
    }
    outcome.ok()
}

impl<T> Claim<T> {
    /// Removes the job along with `batch`, which conflicts if another node has taken the job over.
    pub fn finish(&self, batch: &mut Batch) {
        batch.guard(&self.key, self.version);
        batch.delete(self.key.clone());
    }
}
