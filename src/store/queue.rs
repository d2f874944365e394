//! Work that must survive a restart. A claim hides a job from other nodes until its lease runs out.

use std::marker::PhantomData;
use std::time::Duration;

use jiff::Timestamp;
use serde::Serialize;
use serde::de::DeserializeOwned;

use super::{Batch, Error, Key, Order, Result, Store, Version};
use crate::ids;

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
        for entry in due {
            let key = self.due_at(now + lease).and(&entry.key.part_from_end(0));
            claims.push(Claim { job: entry.record()?, key: key.clone(), version: entry.version() });
            batch.guard(&entry.key, entry.version());
            batch.delete(entry.key);
            batch.put_raw(key, entry.value);
        }
        if claims.is_empty() {
            return Ok(claims);
        }
        match store.commit(batch).await {
            Err(Error::Conflict) => Ok(Vec::new()),
            committed => committed.map(|()| claims),
        }
    }
}

impl<T> Claim<T> {
    /// Removes the job along with `batch`, which conflicts if another node has taken the job over.
    pub fn finish(&self, batch: &mut Batch) {
        batch.guard(&self.key, self.version);
        batch.delete(self.key.clone());
    }
}
