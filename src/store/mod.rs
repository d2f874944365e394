//! An ordered key-value store with guarded, atomic, durable batches.

pub mod backup;
mod batch;
mod key;
mod postgres;
mod queue;
mod sled;
#[cfg(test)]
mod tests;

use std::ops::Range;
use std::path::{Path, PathBuf};
use std::sync::Arc;
use std::time::Instant;

use serde::de::DeserializeOwned;

use crate::metrics::METRICS;

pub use batch::{Batch, Version};
pub use key::{Key, Tenant};
pub use queue::{Claim, Queue, forget_set_aside, report};

/// Of the store as a whole and of each record. Raise it only together with a migration.
pub const FORMAT: u32 = 1;
const MAX_CONFLICTS: u32 = 50;
/// The most entries that are read or decoded without letting other requests run.
const SHORT_SCAN: usize = 256;

#[derive(Clone, Debug, PartialEq, thiserror::Error)]
pub enum Error {
    #[error("another writer changed the same record")]
    Conflict,
    #[error("the store is unavailable: {0}")]
    Unavailable(String),
    #[error("{0}: the store is locked by another process; stop it, or give this one its own `store`")]
    Locked(String),
    #[error("{0}")]
    Unreadable(String),
}

pub type Result<T> = std::result::Result<T, Error>;

#[derive(Clone)]
pub enum Location {
    Folder(PathBuf),
    Postgres(Box<postgres::Address>),
}

impl Location {
    pub fn parse(text: &str, base: &Path) -> std::result::Result<Self, String> {
        match text.split_once("://") {
            None => Ok(Self::Folder(base.join(text))),
            Some(("postgres" | "postgresql", _)) => Ok(Self::Postgres(postgres::Address::parse(text)?.into())),
            Some(_) => Err("must be a folder or a postgres:// URL".into()),
        }
    }
}

#[derive(Clone, Copy, PartialEq, serde::Serialize, serde::Deserialize)]
pub enum Order {
    Ascending,
    Descending,
}

/// All that an engine provides; record logic is written once, above this.
#[async_trait::async_trait]
trait Engine: Send + Sync {
    async fn get(&self, key: &Key) -> Result<Option<Vec<u8>>>;
    async fn scan(&self, range: Range<Key>, order: Order, limit: usize) -> Result<Vec<Entry>>;
    /// Applies all of the batch or none, and returns once it is on disk.
    async fn commit(&self, batch: Batch) -> Result<()>;
    /// Writes that, applied in order, give the whole store as it was at one moment.
    async fn export(&self, emit: Emit<'_>) -> Result<()>;
    /// Only an engine that locks other processes out has anything to do.
    fn admit_readers(&self) {}
}

/// Takes a key and its value; no value deletes.
type Emit<'a> = &'a mut (dyn FnMut(Key, Option<&[u8]>) -> Result<()> + Send);

fn format_key() -> Key {
    Key::new("format")
}

/// Present from the start of a restore to its end.
fn restoring_key() -> Key {
    Key::new("restoring")
}

/// A stored value: a record as the JSON `[format, record]`, or a counter as a JSON number.
pub struct Entry {
    pub key: Key,
    pub value: Vec<u8>,
}

impl Entry {
    pub fn record<T: DeserializeOwned>(&self) -> Result<T> {
        decode(&self.key, &self.value)
    }

    pub fn count(&self) -> i64 {
        batch::parse_count(&self.value)
    }

    pub fn version(&self) -> Version {
        Version::of(Some(&self.value))
    }
}

fn decode<T: DeserializeOwned>(key: &Key, value: &[u8]) -> Result<T> {
    // The parser's message can quote the record, which may hold a customer's words.
    match serde_json::from_slice::<(u32, T)>(value) {
        Ok((..=FORMAT, record)) => Ok(record),
        _ => {
            Err(Error::Unreadable(format!("a `{}` record is damaged or was written by a newer Rejoinder", key.kind())))
        }
    }
}

#[derive(Clone)]
pub struct Store(Arc<dyn Engine>);

impl Store {
    pub async fn open(location: &Location) -> Result<Self> {
        let store = Self::open_even_if_restoring(location).await?;
        match store.0.get(&restoring_key()).await? {
            Some(_) => Err(Error::Unreadable("the store holds part of a backup; run `rejoinder restore` again".into())),
            None => Ok(store),
        }
    }

    async fn open_even_if_restoring(location: &Location) -> Result<Self> {
        let store = match location {
            Location::Folder(folder) => Self(Arc::new(sled::Sled::open(folder)?)),
            Location::Postgres(address) => Self(Arc::new(postgres::Postgres::open(address).await?)),
        };
        retrying(async || store.claim_format().await).await?;
        Ok(store)
    }

    /// For commands that only read, and so may run beside the service. It creates no folder.
    pub async fn open_for_reading(location: &Location) -> Result<Self> {
        let Location::Folder(folder) = location else { return Self::open(location).await };
        if !folder.exists() {
            return Err(Error::Unreadable(format!(
                "{}: there is no store yet; `rejoinder serve` creates it",
                folder.display()
            )));
        }
        match (Self::open(location).await, sled::Reader::find(folder)) {
            (Err(Error::Locked(_)), Some(reader)) => {
                let store = Self(Arc::new(reader));
                store.claim_format().await.map(|()| store)
            }
            (opened, _) => opened,
        }
    }

    /// Lets other processes use [`Self::open_for_reading`] while this one has the store open.
    pub fn admit_readers(&self) {
        self.0.admit_readers();
    }

    async fn claim_format(&self) -> Result<()> {
        let key = format_key();
        match self.0.get(&key).await?.map(|value| batch::parse_count(&value)) {
            Some(format) if format == i64::from(FORMAT) => Ok(()),
            Some(format) => Err(Error::Unreadable(format!(
                "the store has format {format}, and this Rejoinder reads format {FORMAT}; run the newer release that wrote it"
            ))),
            None => {
                let mut batch = Batch::default();
                batch.guard(&key, Version::ABSENT);
                batch.add(key, FORMAT.into());
                self.commit(batch).await
            }
        }
    }

    pub async fn get<T: DeserializeOwned>(&self, key: &Key) -> Result<Option<T>> {
        Ok(self.get_versioned(key).await?.0)
    }

    pub async fn get_versioned<T: DeserializeOwned>(&self, key: &Key) -> Result<(Option<T>, Version)> {
        let value = timed("get", self.0.get(key)).await?;
        Ok((value.as_ref().map(|value| decode(key, value)).transpose()?, Version::of(value.as_deref())))
    }

    pub async fn scan(&self, range: Range<Key>, order: Order, limit: usize) -> Result<Vec<Entry>> {
        if range.is_empty() {
            return Ok(Vec::new());
        }
        timed("scan", self.0.scan(range, order, limit)).await
    }

    pub async fn records<T: DeserializeOwned>(&self, range: Range<Key>, order: Order, limit: usize) -> Result<Vec<T>> {
        let mut records = Vec::new();
        for entry in self.scan(range, order, limit).await? {
            records.push(entry.record()?);
            if records.len().is_multiple_of(SHORT_SCAN) {
                tokio::task::yield_now().await;
            }
        }
        Ok(records)
    }

    /// Fails if a commit would, as on a standby. It writes nothing.
    pub async fn check_writable(&self) -> Result<()> {
        self.0.commit(Batch::default()).await
    }

    pub async fn commit(&self, batch: Batch) -> Result<()> {
        timed("commit", self.0.commit(batch)).await
    }
}

async fn timed<T>(operation: &'static str, call: impl Future<Output = T>) -> T {
    let start = Instant::now();
    let outcome = call.await;
    METRICS.store_seconds.since(operation, start);
    outcome
}

/// Errors that may wrap a store conflict.
pub trait MayConflict {
    fn is_conflict(&self) -> bool;
}

impl MayConflict for Error {
    fn is_conflict(&self) -> bool {
        matches!(self, Self::Conflict)
    }
}

/// Repeats a read-decide-commit step while other writers get there first.
pub async fn retrying<T, E: MayConflict>(
    mut attempt: impl AsyncFnMut() -> std::result::Result<T, E>,
) -> std::result::Result<T, E> {
    for conflicts in 0..MAX_CONFLICTS {
        match attempt().await {
            Err(error) if error.is_conflict() => {
                tokio::time::sleep(std::time::Duration::from_millis(fastrand::u64(0..=conflicts.into()))).await
            }
            outcome => return outcome,
        }
    }
    attempt().await
}
