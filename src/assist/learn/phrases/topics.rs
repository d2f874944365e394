//! Fits [`Topics`] to what the n-grams get wrong, by stochastic gradient descent on the log loss.

use std::cmp::Reverse;
use std::hash::Hash;

use foldhash::HashMap;

use super::corpus::Message;
use crate::assist::completion::ngrams::{Ngrams, WordId};
use crate::assist::completion::topics::{STEP, Topics};
use crate::assist::model::features::Features;

const MAX_FEATURES: usize = 1000;
const MAX_WORDS: usize = 500;
/// Rarer features and words teach little.
const MIN_USES: u32 = 5;
const EPOCHS: usize = 2;
/// Few messages are gone through more often.
const MIN_STEPS: usize = 3000;
const RATE: f32 = 0.07;
/// A word that one message repeats without end must not swamp the rest.
const MAX_GRADIENT: f32 = 2.0;

pub fn fit(turns: &[(&Features, &Message)], ngrams: &Ngrams, vocabulary_size: usize) -> Topics {
    let features = commonest(turns.iter().flat_map(|(features, _)| &features.0).map(|(key, _)| *key), MAX_FEATURES);
    let words = commonest(turns.iter().flat_map(|(_, message)| &message.words).copied(), MAX_WORDS);
    let mut weights: HashMap<u32, Vec<f32>> = features.iter().map(|key| (*key, vec![0.0; words.len()])).collect();
    let mut order = turns.to_vec();
    fastrand::Rng::with_seed(1).shuffle(&mut order);
    let steps = MIN_STEPS.max(EPOCHS * order.len());
    for (step, (features, message)) in order.iter().cycle().take(steps).enumerate() {
        let mut sums = vec![0.0; words.len()];
        for (key, strength) in &features.0 {
            if let Some(row) = weights.get(key) {
                add(&mut sums, row, *strength);
            }
        }
        let lifts: Vec<(WordId, f32)> = words.iter().copied().zip(sums.into_iter().map(f32::exp)).collect();
        let gradient = gradient(message, &lifts, ngrams, vocabulary_size);
        let rate = RATE * (1.0 - step as f32 / steps as f32);
        for (key, strength) in &features.0 {
            if let Some(row) = weights.get_mut(key) {
                add(row, &gradient, -rate * strength);
            }
        }
    }
    let as_bytes =
        |(key, row): (u32, Vec<f32>)| (key, row.iter().map(|weight| (weight / STEP).round() as i8).collect());
    Topics { words, weights: weights.into_iter().map(as_bytes).collect() }
}

/// For each lifted word, how often the message was expected to use it, less how often it did.
fn gradient(message: &Message, lifts: &[(WordId, f32)], ngrams: &Ngrams, vocabulary_size: usize) -> Vec<f32> {
    let mut gradient = vec![0.0; lifts.len()];
    let mut probabilities = vec![0.0; vocabulary_size];
    for (at, written) in message.words.iter().enumerate().skip(1) {
        ngrams.predict(&message.words[..at], &mut probabilities);
        let total = 1.0 + lifts.iter().map(|(word, lift)| probabilities[*word as usize] * (lift - 1.0)).sum::<f32>();
        for (part, (word, lift)) in gradient.iter_mut().zip(lifts) {
            *part += probabilities[*word as usize] * lift / total - f32::from(u8::from(word == written));
        }
    }
    gradient.into_iter().map(|part| part.clamp(-MAX_GRADIENT, MAX_GRADIENT)).collect()
}

fn add(sum: &mut [f32], row: &[f32], times: f32) {
    sum.iter_mut().zip(row).for_each(|(sum, part)| *sum += part * times);
}

fn commonest<T: Copy + Hash + Ord>(items: impl Iterator<Item = T>, limit: usize) -> Vec<T> {
    let mut uses = HashMap::<T, u32>::default();
    items.for_each(|item| *uses.entry(item).or_default() += 1);
    let mut common: Vec<(T, u32)> = uses.into_iter().filter(|(_, uses)| *uses >= MIN_USES).collect();
    common.sort_unstable_by_key(|(item, uses)| (Reverse(*uses), *item));
    common.into_iter().take(limit).map(|(item, _)| item).collect()
}
