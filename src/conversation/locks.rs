use std::sync::{Arc, Weak};

use foldhash::HashMap;
use parking_lot::Mutex;
use tokio::sync::OwnedMutexGuard;

use super::key_of;
use crate::store::{Key, Tenant};

/// Makes one node's writers of a conversation take turns, in the order in which they came.
/// Between nodes, the store's version guards do that.
#[derive(Default)]
pub struct Locks(Mutex<Table>);

#[derive(Default)]
struct Table {
    locks: HashMap<Key, Weak<tokio::sync::Mutex<()>>>,
    sweep_at: usize,
}

impl Locks {
    pub async fn hold(&self, tenant: &Tenant, external_id: &str) -> OwnedMutexGuard<()> {
        let lock = self.0.lock().get(key_of(tenant, external_id));
        lock.lock_owned().await
    }
}

impl Table {
    fn get(&mut self, key: Key) -> Arc<tokio::sync::Mutex<()>> {
        if self.locks.len() >= self.sweep_at {
            self.locks.retain(|_, lock| lock.strong_count() > 0);
            self.sweep_at = 2 * self.locks.len() + 256;
        }
        let entry = self.locks.entry(key).or_default();
        entry.upgrade().unwrap_or_else(|| {
            let lock = Arc::default();
            *entry = Arc::downgrade(&lock);
            lock
        })
    }
}
