//! Forgets what was learned from messages once the messages themselves are too old to keep.

use jiff::Timestamp;
use serde::Deserialize;

use super::agent::habits::{HABIT_KIND, SIGHTING_KIND};
use super::choices;
use crate::store::{Batch, Entry, Error, Key, Order, Result, Store, Tenant};

const PAGE: usize = 500;

#[derive(Deserialize)]
struct Dated {
    time: Timestamp,
}

/// Deletes every record from before `since`, and those of the tenants' choices that are no longer read.
pub async fn sweep(store: &Store, tenants: &[Tenant], since: Timestamp) -> Result<()> {
    for kind in [HABIT_KIND, SIGHTING_KIND, choices::KIND] {
        let is_old = |entry: &Entry| entry.record::<Dated>().is_ok_and(|record| record.time < since);
        delete(store, Key::new(kind).range(), is_old).await?;
    }
    for tenant in tenants {
        let all = tenant.key(choices::KIND).range();
        let mut read = store.scan(all.clone(), Order::Descending, choices::REMEMBERED).await?;
        if let Some(oldest) = read.pop() {
            delete(store, all.start..oldest.key, |_| true).await?;
        }
    }
    Ok(())
}

async fn delete(store: &Store, mut range: std::ops::Range<Key>, is_due: impl Fn(&Entry) -> bool) -> Result<()> {
    loop {
        let page = store.scan(range.clone(), Order::Ascending, PAGE).await?;
        let Some(last) = page.last() else { return Ok(()) };
        range.start = last.key.successor();
        let (mut batch, due) = (Batch::default(), page.iter().filter(|entry| is_due(entry)).collect::<Vec<_>>());
        for entry in &due {
            batch.guard(&entry.key, entry.version());
            batch.delete(entry.key.clone());
        }
        // A record that was renewed meanwhile must stay. The rest of its page waits for the next sweep.
        if !due.is_empty() {
            store.commit(batch).await.or_else(|error| if error == Error::Conflict { Ok(()) } else { Err(error) })?;
        }
        tokio::task::yield_now().await;
    }
}
