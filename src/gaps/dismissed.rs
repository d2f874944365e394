//! Missed messages that the owner does not want to answer. Only digests are kept, so no customer's words are.

use foldhash::HashSet;

use crate::ids;
use crate::language::text::normalize;
use crate::store::{Batch, Key, Result, Store, Tenant, retrying};

/// Past this, the oldest dismissal is forgotten.
const MAX_DISMISSED: usize = 10_000;

pub struct Dismissed(HashSet<String>);

fn key(tenant: &Tenant) -> Key {
    tenant.key("dismissed-gaps")
}

fn digest(text: &str) -> String {
    ids::fingerprint(normalize(text))
}

impl Dismissed {
    pub async fn read(store: &Store, tenant: &Tenant) -> Result<Self> {
        Ok(Self(store.get(&key(tenant)).await?.unwrap_or_default()))
    }

    pub fn holds(&self, text: &str) -> bool {
        self.0.contains(&digest(text))
    }
}

pub async fn set(store: &Store, tenant: &Tenant, texts: &[String], is_dismissed: bool) -> Result<()> {
    let changed: HashSet<String> = texts.iter().map(|text| digest(text)).collect();
    retrying(async || {
        let (digests, version) = store.get_versioned::<Vec<String>>(&key(tenant)).await?;
        let mut digests = digests.unwrap_or_default();
        digests.retain(|digest| !changed.contains(digest));
        digests.extend(changed.iter().filter(|_| is_dismissed).cloned());
        digests.drain(..digests.len().saturating_sub(MAX_DISMISSED));
        let mut batch = Batch::default();
        batch.guard(&key(tenant), version);
        batch.put(key(tenant), &digests);
        store.commit(batch).await
    })
    .await
}
