//! How much of a result each engine gets, learned from the paraphrases that a tenant's users choose.

use std::collections::BTreeMap;

use serde::{Deserialize, Serialize};

use super::Label;
use crate::store::{Key, Result, Store, Tenant, Version};

/// Every engine starts as if this many of its paraphrases had been chosen.
const HEAD_START: f32 = 3.0;
/// What is left of earlier choices after each new one, so that shares follow a change of taste.
const FADE: f32 = 0.97;

#[derive(Clone, Default, Serialize, Deserialize)]
pub struct Shares(BTreeMap<Label, f32>);

impl Shares {
    pub(super) fn key(tenant: &Tenant) -> Key {
        tenant.key("paraphrase-shares")
    }

    pub(super) async fn read(store: &Store, tenant: &Tenant) -> Result<(Self, Version)> {
        let (shares, version) = store.get_versioned(&Self::key(tenant)).await?;
        Ok((shares.unwrap_or_default(), version))
    }

    pub(super) fn choose(&mut self, label: Label) {
        self.0.values_mut().for_each(|chosen| *chosen *= FADE);
        *self.0.entry(label).or_default() += 1.0;
    }

    pub(super) fn weight(&self, label: Label) -> f32 {
        HEAD_START + self.0.get(&label).unwrap_or(&0.0)
    }
}
