//! What belongs to one agent: custom responses, habits and preferences.

mod customs;
pub mod habits;
mod preferences;

use std::sync::Arc;

pub use customs::{Change, Draft, Refusal};
use jiff::Timestamp;
pub use preferences::{Greetings, Preferences, Settings};

use super::catalog::{Catalog, Item};
use super::entry::{Entry, Origin, Tools};
use crate::assist::Assistant;
use crate::engine::on_cpu;
use crate::ids;
use crate::store::{Batch, Key, Result, Store, Tenant};

#[derive(Clone, Copy)]
pub struct Agent<'a> {
    pub store: &'a Store,
    pub tenant: &'a Tenant,
    pub id: &'a str,
}

impl Agent<'_> {
    fn key(self, part: &str) -> Key {
        self.tenant.key("agent").and(self.id).and(part)
    }

    /// Changes whenever the agent's profile does, so one small read tells any node whether its copy is current.
    pub(super) async fn stamp(self) -> Result<String> {
        Ok(self.store.get(&self.key("stamp")).await?.unwrap_or_default())
    }

    fn restamp(self, batch: &mut Batch) {
        batch.put(self.key("stamp"), &ids::random(12));
    }
}

/// All of an agent's records, ready to be suggested.
#[derive(Default)]
pub struct Profile {
    pub customs: Catalog,
    pub preferences: Preferences,
    /// Custom responses, the newest first, then habits.
    pub(super) entries: Vec<Arc<Entry>>,
    stamp: String,
    oldest_habit: Option<Timestamp>,
}

impl Profile {
    pub(super) async fn load(
        agent: Agent<'_>,
        stamp: String,
        assistant: Arc<Assistant>,
        since: Timestamp,
    ) -> Result<Self> {
        let (folders, items) = (agent.folders().await?, agent.responses().await?);
        let (preferences, mut habits) = (agent.preferences().await?, agent.habits().await?);
        habits.retain(|habit| habit.time >= since);
        let prepare = move || {
            let tools = Tools { rarity: &assistant.rarity, redactor: &assistant.engine.bot.settings.redactor };
            let oldest_habit = habits.iter().map(|habit| habit.time).min();
            let customs = items.iter().rev().map(|item| Entry::new(Origin::Custom, item, tools));
            let habits = habits
                .into_iter()
                .map(|habit| Entry::new(Origin::Habit, &Item { text: habit.text, ..Item::default() }, tools));
            // The library's own entry has the title, the filters and what was learned.
            let habits = habits.filter(|habit| {
                let is_custom = items.iter().any(|item| item.text == habit.template.source());
                !is_custom && assistant.entries.iter().all(|entry| entry.signature != habit.signature)
            });
            let entries = customs.chain(habits).map(Arc::new).collect();
            Self {
                customs: Catalog::sorted(folders, items, |item| &item.title),
                preferences,
                entries,
                stamp,
                oldest_habit,
            }
        };
        Ok(on_cpu(prepare).await)
    }

    pub(super) fn is_current(&self, stamp: &str, since: Timestamp) -> bool {
        self.stamp == stamp && self.oldest_habit.is_none_or(|oldest| oldest >= since)
    }
}
