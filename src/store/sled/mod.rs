//! The embedded engine. One thread writes: it takes every waiting batch and flushes them together.

mod opening;
mod sharing;

use std::fs::File;
use std::ops::Range;
use std::path::{Path, PathBuf};
use std::sync::{Arc, OnceLock};
use std::thread::JoinHandle;
use std::time::{Duration, Instant};

use foldhash::{HashMap, HashSet};
use opening::FlushCount;
use parking_lot::Mutex;
pub use sharing::Reader;
use tokio::sync::{mpsc, oneshot};

use super::batch::{Write, parse_count};
use super::{Batch, Emit, Engine, Entry, Error, Key, Order, Result, SHORT_SCAN, Version};

const MAX_GROUP: usize = 512;
/// Groups of this size show that many customers are waiting. Below it, no commit is ever held back.
const BUSY_GROUP: usize = 4;
const MAX_LINGER: Duration = Duration::from_millis(1);
const EXPORT_PAGE: usize = 1000;

type Job = (Batch, oneshot::Sender<Result<()>>);

pub struct Sled {
    folder: PathBuf,
    disk: Arc<Disk>,
    jobs: Option<mpsc::Sender<Job>>,
    writer: Option<JoinHandle<()>>,
}

struct Disk {
    db: sled::Db,
    /// Sled's own flush stops at `sync_file_range`, which leaves the drive's cache and the file's size unsynced.
    log: File,
    /// After a failed flush, memory holds writes that the disk does not, so even reads must fail.
    failure: OnceLock<Error>,
    /// Held during a flush. While an export runs, it collects the keys that change.
    changed: Mutex<Option<HashSet<Key>>>,
    exporting: Mutex<()>,
}

impl Sled {
    pub fn open(folder: &Path) -> Result<Self> {
        let refusal = |cause: String| Error::Unreadable(format!("{}: {cause}", folder.display()));
        let (db, flushes) = opening::open(folder)?;
        let log = File::options()
            .write(true)
            .open(folder.join(opening::LOG_FILE))
            .map_err(|error| refusal(error.to_string()))?;
        let disk = Arc::new(Disk {
            db,
            log,
            failure: OnceLock::new(),
            changed: Mutex::default(),
            exporting: Mutex::default(),
        });
        let (jobs, queue) = mpsc::channel(MAX_GROUP * 2);
        let writer = std::thread::Builder::new().name("store-writer".into()).spawn({
            let disk = disk.clone();
            move || disk.write_all(queue, flushes)
        });
        Ok(Self {
            folder: folder.to_owned(),
            disk,
            jobs: Some(jobs),
            writer: Some(writer.map_err(|error| refusal(error.to_string()))?),
        })
    }
}

impl Drop for Sled {
    fn drop(&mut self) {
        self.jobs = None;
        if let Some(writer) = self.writer.take() {
            let _ = writer.join();
        }
    }
}

fn unavailable(error: impl std::fmt::Display) -> Error {
    Error::Unavailable(error.to_string())
}

/// The values that a group of batches leaves behind; `None` deletes.
type Changes = HashMap<Key, Option<sled::IVec>>;

impl Disk {
    fn healthy(&self) -> Result<&sled::Db> {
        self.failure.get().cloned().map_or(Ok(&self.db), Err)
    }

    fn write_all(&self, mut queue: mpsc::Receiver<Job>, mut flushes: FlushCount) {
        let mut group = Vec::new();
        let (mut last_size, mut last_flush) = (0, Duration::ZERO);
        while queue.blocking_recv_many(&mut group, MAX_GROUP) > 0 {
            // A flush costs much the same for few batches as for many, so under load it pays to wait for more.
            if last_size >= BUSY_GROUP && group.len() < last_size {
                std::thread::sleep((last_flush / 3).min(MAX_LINGER));
                let room = MAX_GROUP - group.len();
                group.extend(std::iter::from_fn(|| queue.try_recv().ok()).take(room));
            }
            last_size = group.len();
            let (started, mut changes) = (Instant::now(), Changes::default());
            let staged: Vec<_> = group.drain(..).map(|(batch, done)| (self.stage(batch, &mut changes), done)).collect();
            let flushed = self.flush(changes, &mut flushes);
            last_flush = started.elapsed();
            for (outcome, done) in staged {
                let _ = done.send(flushed.clone().and(outcome));
            }
        }
    }

    fn current(&self, key: &Key, changes: &Changes) -> Result<Option<sled::IVec>> {
        match changes.get(key) {
            Some(value) => Ok(value.clone()),
            None => self.healthy()?.get(&key.0).map_err(|error| self.fail(error)),
        }
    }

    fn stage(&self, batch: Batch, changes: &mut Changes) -> Result<()> {
        for (key, version) in &batch.guards {
            if Version::of(self.current(key, changes)?.as_deref()) != *version {
                return Err(Error::Conflict);
            }
        }
        for (key, write) in batch.writes {
            let value = match write {
                Write::Put(value) => Some(value.into()),
                Write::Delete => None,
                Write::Add(amount) => {
                    let count = self.current(&key, changes)?.map_or(0, |value| parse_count(&value));
                    Some(count.saturating_add(amount).to_string().as_bytes().into())
                }
            };
            changes.insert(key, value);
        }
        Ok(())
    }

    fn flush(&self, changes: Changes, flushes: &mut FlushCount) -> Result<()> {
        let db = self.healthy()?;
        if changes.is_empty() {
            return Ok(());
        }
        let mut changed = self.changed.lock();
        changed.iter_mut().for_each(|changed| changed.extend(changes.keys().cloned()));
        let mut batch = sled::Batch::default();
        flushes.count += 1;
        batch.insert(opening::FLUSH_KEY, &flushes.count.to_be_bytes());
        for (key, value) in changes {
            match value {
                Some(value) => batch.insert(key.0.as_bytes(), value),
                None => batch.remove(key.0.as_bytes()),
            }
        }
        db.apply_batch(batch)
            .and_then(|()| db.flush())
            .and_then(|_| Ok(self.log.sync_data().and_then(|()| flushes.save())?))
            .map_err(|error| self.fail(error))
    }

    fn scan(&self, range: Range<Key>, order: Order, limit: usize) -> Result<Vec<Entry>> {
        let pairs = self.healthy()?.range(range.start.0..range.end.0);
        let entry = |pair: sled::Result<(sled::IVec, sled::IVec)>| {
            let (key, value) = pair.map_err(unavailable)?;
            Ok(Entry { key: Key(String::from_utf8_lossy(&key).into_owned()), value: value.to_vec() })
        };
        match order {
            Order::Ascending => pairs.take(limit).map(entry).collect(),
            Order::Descending => pairs.rev().take(limit).map(entry).collect(),
        }
    }

    /// Sled has no snapshots. So everything is read while writes go on, and then what changed meanwhile is read again
    /// between two flushes.
    fn export(&self, emit: Emit) -> Result<()> {
        let _alone = self.exporting.lock();
        *self.changed.lock() = Some(HashSet::default());
        let mut range = Key::all();
        let mut read_all = || loop {
            let page = self.scan(range.clone(), Order::Ascending, EXPORT_PAGE)?;
            let Some(last) = page.last() else { return Ok(()) };
            range.start = last.key.successor();
            page.into_iter().try_for_each(|entry| emit(entry.key, Some(&entry.value)))?;
        };
        let outcome: Result<()> = read_all();
        let mut changed = self.changed.lock();
        let latest: Result<Vec<_>> = changed
            .take()
            .into_iter()
            .flatten()
            .map(|key| Ok((self.current(&key, &Changes::default())?, key)))
            .collect();
        drop(changed);
        outcome.and(latest)?.into_iter().try_for_each(|(value, key)| emit(key, value.as_deref()))
    }

    fn fail(&self, error: sled::Error) -> Error {
        self.failure.get_or_init(|| unavailable(format!("{error}; free the disk or mend it, then restart"))).clone()
    }
}

#[async_trait::async_trait]
impl Engine for Sled {
    async fn get(&self, key: &Key) -> Result<Option<Vec<u8>>> {
        Ok(self.disk.healthy()?.get(&key.0).map_err(unavailable)?.map(|value| value.to_vec()))
    }

    async fn scan(&self, range: Range<Key>, order: Order, limit: usize) -> Result<Vec<Entry>> {
        // Most scans are short, and a change of thread would cost more than they do.
        let first = self.disk.scan(range.clone(), order, limit.min(SHORT_SCAN))?;
        if first.len() < SHORT_SCAN || limit == SHORT_SCAN {
            return Ok(first);
        }
        let disk = self.disk.clone();
        tokio::task::spawn_blocking(move || disk.scan(range, order, limit)).await.map_err(unavailable)?
    }

    async fn export(&self, emit: Emit<'_>) -> Result<()> {
        self.disk.export(emit)
    }

    fn admit_readers(&self) {
        if let Err(error) = sharing::invite(&self.folder, Arc::downgrade(&self.disk)) {
            tracing::warn!("`backup` will not work while this process runs: {error}");
        }
    }

    async fn commit(&self, batch: Batch) -> Result<()> {
        let stopped = || unavailable("its writer has stopped");
        let (done, outcome) = oneshot::channel();
        self.jobs.as_ref().ok_or_else(stopped)?.send((batch, done)).await.map_err(|_| stopped())?;
        outcome.await.map_err(|_| stopped())?
    }
}
