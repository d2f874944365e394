//! What agents chose lately, and where. It moves the ranking at once, between runs of `learn`.

use std::collections::VecDeque;

use foldhash::HashMap;
use jiff::Timestamp;
use parking_lot::RwLock;
use serde::{Deserialize, Serialize};

use super::Line;
use super::relevance::terms;
use super::situation::Candidate;
use super::wording::{combine, distinct, signature};
use crate::conversation::Role;
use crate::ids;
use crate::store::{Batch, Key, Order, Result, Store, Tenant};

pub const KIND: &str = "choice";
/// For each bot; older ones are forgotten.
pub const REMEMBERED: usize = 5000;
const MAX_CUSTOMER_CUES: usize = 20;
/// The agent's last message counts as much as this many of the customer's words.
const AGENT_CUES: u64 = 3;
/// The most that choices in like situations, and choices anywhere, add to all scores together.
const ALIKE_WEIGHT: f32 = 1.5;
const ANYWHERE_WEIGHT: f32 = 0.05;
/// This many choices have half of the full effect.
const HALF_EFFECT: f32 = 3.0;

/// Sketches the last exchange. Sixteen bits cannot be turned back into a word.
#[derive(Default, Serialize, Deserialize)]
pub struct Cues(Vec<u16>);

impl Cues {
    pub fn of(history: &[Line]) -> Self {
        let asked = history.iter().rev().take_while(|line| line.role == Role::Customer);
        let said = history.iter().rfind(|line| line.role != Role::Customer).map_or(0, |line| signature(&line.text));
        let asked = asked.flat_map(|line| terms(&line.text)).take(MAX_CUSTOMER_CUES);
        let said = (0..if said == 0 { 1 } else { AGENT_CUES }).map(|copy| combine(said, copy));
        Self(distinct(asked.chain(said).map(|cue| cue as u16)))
    }
}

#[derive(Serialize, Deserialize)]
struct Choice {
    /// The signature of the entry.
    response: u64,
    cues: Cues,
    time: Timestamp,
}

pub fn record(batch: &mut Batch, tenant: &Tenant, response: u64, cues: Cues) {
    let time = Timestamp::now();
    batch.put(
        tenant.key(KIND).and_number(time.as_microsecond() as u64).and(&ids::random(4)),
        &Choice { response, cues, time },
    );
}

/// This node's copy of the stored choices, oldest first.
#[derive(Default)]
pub struct Choices(RwLock<VecDeque<(Key, Choice)>>);

/// What to add to the score of each response, by its signature.
#[derive(Default)]
pub struct Boosts(HashMap<u64, f32>);

impl Boosts {
    pub(super) fn apply(&self, candidate: &Candidate) -> f32 {
        candidate.score + self.0.get(&candidate.entry.signature).unwrap_or(&0.0)
    }
}

impl Choices {
    /// Reads only what any node has stored since the last call.
    pub async fn catch_up(&self, store: &Store, tenant: &Tenant) -> Result<()> {
        let mut range = tenant.key(KIND).range();
        if let Some((newest, _)) = self.0.read().back() {
            range.start = newest.successor();
        }
        for entry in store.scan(range, Order::Descending, REMEMBERED).await?.into_iter().rev() {
            let (choice, mut known) = (entry.record()?, self.0.write());
            if known.back().is_none_or(|(newest, _)| *newest < entry.key) {
                known.push_back((entry.key, choice));
            }
            if known.len() > REMEMBERED {
                known.pop_front();
            }
        }
        Ok(())
    }

    pub fn boosts(&self, cues: &Cues, since: Timestamp) -> Boosts {
        let mut is_cue = [0_u64; 1 << 10];
        cues.0.iter().for_each(|cue| is_cue[usize::from(cue / 64)] |= 1 << (cue % 64));
        let (mut votes, mut all) = (HashMap::<u64, (f32, f32)>::default(), (0.0, 0.0));
        for (_, choice) in self.0.read().iter().filter(|(_, choice)| choice.time >= since) {
            let shared =
                choice.cues.0.iter().filter(|cue| is_cue[usize::from(*cue / 64)] >> (*cue % 64) & 1 == 1).count();
            let squared_cosine = (shared * shared) as f32 / (cues.0.len() * choice.cues.0.len()).max(1) as f32;
            for (alike, anywhere) in [votes.entry(choice.response).or_default(), &mut all] {
                (*alike, *anywhere) = (*alike + squared_cosine.powi(3), *anywhere + 1.0);
            }
        }
        let boost = |(alike, anywhere): (f32, f32)| {
            ALIKE_WEIGHT * alike / (all.0 + HALF_EFFECT) + ANYWHERE_WEIGHT * anywhere / (all.1 + HALF_EFFECT)
        };
        Boosts(votes.into_iter().map(|(response, votes)| (response, boost(votes))).collect())
    }
}
