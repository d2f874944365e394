//! A pass over the transcripts: training examples, phrase counts, and conversations to hold out.

use std::io;

use fastrand::Rng;
use indicatif::ProgressBar;

use super::spool::Spool;
use super::syllabus::Syllabus;
use crate::assist::completion::library::Counts;
use crate::assist::model::features::{Features, Words};
use crate::assist::model::train::Example;
use crate::assist::{HISTORY, Line};
use crate::conversation::Role;

/// This bounds memory. Beyond it the commonest responses are thinned out, so that rare ones keep all their examples.
const MAX_EXAMPLES: u64 = 300_000;
const HELD_OUT_ONE_IN: usize = 10;
const MAX_HELD_OUT: usize = 500;

pub struct Examples {
    /// Each with whether it is from a conversation in `held_out`.
    pub all: Vec<(Example, bool)>,
    /// The share of each class's turns that is in `all`.
    pub kept: Vec<f32>,
    pub held_out: Vec<Vec<Line>>,
    pub phrases: Counts,
    /// Agents' messages that are in the library.
    pub covered: u64,
}

impl Examples {
    pub fn gather(
        mut spool: Spool,
        syllabus: &Syllabus,
        agent_turns: u64,
        phrases: Counts,
        progress: &ProgressBar,
    ) -> io::Result<Self> {
        let mut turns: Vec<u64> = syllabus.turns.iter().copied().map(u64::from).collect();
        turns.push(agent_turns - turns.iter().sum::<u64>());
        let mut examples = Self { all: Vec::new(), kept: shares(&turns), held_out: Vec::new(), phrases, covered: 0 };
        let (stride, mut random) = (HELD_OUT_ONE_IN.max(spool.len().div_ceil(MAX_HELD_OUT)), Rng::with_seed(1));
        // One at a random place in each stride, since files often repeat a pattern.
        let mut held_out_at = 0;
        let whole_strides = spool.len() / stride;
        for (index, record) in spool.read()?.enumerate() {
            if index % stride == 0 {
                held_out_at = if index / stride < whole_strides { index + random.usize(..stride) } else { usize::MAX };
            }
            let lines = record?.lines;
            let words: Vec<Words> = lines.iter().map(Words::of).collect();
            for (turn, line) in lines.iter().enumerate().filter(|(_, line)| line.role == Role::Agent) {
                let class = syllabus.class_of(&line.text);
                examples.covered += u64::from(class != syllabus.other());
                // A message that is in the library is picked from the suggestions, so only others are typed.
                if class == syllabus.other() {
                    examples.phrases.count(&line.text);
                }
                if random.f32() < examples.kept[class] {
                    let features = Features::of(&words[turn.saturating_sub(HISTORY)..turn]);
                    examples.all.push((Example { features, class }, index == held_out_at));
                }
            }
            examples.held_out.extend((index == held_out_at).then_some(lines));
            progress.inc(1);
        }
        Ok(examples)
    }
}

/// The share of each class to keep so that no class is over a cap, and all together are within the limit.
fn shares(turns: &[u64]) -> Vec<f32> {
    let mut ascending = turns.to_vec();
    ascending.sort_unstable();
    let (mut room, mut cap) = (MAX_EXAMPLES, MAX_EXAMPLES);
    for (index, turns) in ascending.iter().enumerate() {
        cap = (room / (ascending.len() - index) as u64).max(1);
        room = room.saturating_sub(cap.min(*turns));
    }
    turns.iter().map(|turns| (cap as f32 / *turns as f32).min(1.0)).collect()
}

#[cfg(test)]
mod tests {
    #[test]
    fn only_the_commonest_classes_are_thinned_out() {
        assert_eq!(super::shares(&[3, 1000, 0]), [1.0; 3]);
        assert_eq!(super::shares(&[1_000_000, 100_000, 400_000]), [0.1, 1.0, 0.25]);
    }
}
