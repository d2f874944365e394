//! What an agent often types. A message's words are kept only once it was written in three conversations.

use jiff::Timestamp;
use serde::{Deserialize, Serialize};

use super::Agent;
use crate::assist::MIN_CONVERSATIONS;
use crate::assist::wording::hash;
use crate::conversation::Edit;
use crate::language::redact::has_label;
use crate::language::text::normalize;
use crate::store::{Key, Order, Result};

pub const HABIT_KIND: &str = "habit";
pub const SIGHTING_KIND: &str = "sighting";
/// For each agent; the one unused for longest makes room.
const MAX_HABITS: usize = 300;
const LENGTHS: std::ops::RangeInclusive<usize> = 5..=1000;

#[derive(Serialize, Deserialize)]
pub struct Habit {
    /// Redacted, and with placeholders for names.
    pub text: String,
    /// When it was last written.
    pub time: Timestamp,
}

/// A message that is not a habit yet.
#[derive(Serialize, Deserialize)]
struct Sighting {
    conversations: Vec<u64>,
    time: Timestamp,
}

impl Agent<'_> {
    fn habits_key(self) -> Key {
        self.tenant.key(HABIT_KIND).and(self.id)
    }

    pub(super) async fn habits(self) -> Result<Vec<Habit>> {
        self.store.records(self.habits_key().range(), Order::Ascending, 2 * MAX_HABITS).await
    }

    /// Nothing here is guarded: a race loses one sighting, whereas a guard would make an agent's chats wait on each other.
    pub(in crate::assist) async fn note_typed(self, edit: &mut Edit, text: String, since: Timestamp) -> Result<()> {
        let normal = normalize(&text);
        if !LENGTHS.contains(&normal.chars().count()) || has_label(&text) {
            return Ok(());
        }
        let name = format!("{:016x}", hash(&normal));
        let (habit_key, habit) = (self.habits_key().and(&name), Habit { text, time: edit.now });
        if self.store.get::<Habit>(&habit_key).await?.is_some_and(|known| known.time >= since) {
            edit.batch.put(habit_key, &habit);
            return Ok(());
        }
        let sighting_key = self.tenant.key(SIGHTING_KIND).and(self.id).and(&name);
        let seen = self.store.get::<Sighting>(&sighting_key).await?.filter(|sighting| sighting.time >= since);
        let (mut conversations, here) =
            (seen.map(|seen| seen.conversations).unwrap_or_default(), hash(&edit.conversation.id));
        conversations.retain(|conversation| *conversation != here);
        conversations.push(here);
        if conversations.len() < MIN_CONVERSATIONS {
            edit.batch.put(sighting_key, &Sighting { conversations, time: edit.now });
            return Ok(());
        }
        let mut known = self.store.scan(self.habits_key().range(), Order::Ascending, usize::MAX).await?;
        known.sort_by_cached_key(|entry| std::cmp::Reverse(entry.record::<Habit>().ok().map(|habit| habit.time)));
        known.into_iter().skip(MAX_HABITS - 1).for_each(|entry| edit.batch.delete(entry.key));
        edit.batch.delete(sighting_key);
        edit.batch.put(habit_key, &habit);
        self.restamp(&mut edit.batch);
        Ok(())
    }
}
