//! Counts the phrases that enough conversations vouch for, and smooths the counts as Kneser and Ney do.

use foldhash::HashMap;

use super::corpus::Message;
use super::support::Support;
use crate::assist::completion::ngrams::{Followers, MAX_CONTEXT, Ngrams, WordId, context_key};

/// A phrase that was seen `n` times passes `DISCOUNT * n ^ DISCOUNT_GROWTH` of them on to its shorter context.
const DISCOUNT: f32 = 0.8;
const DISCOUNT_GROWTH: f32 = 0.55;
/// Added to each context's count, so that a rare one is not taken as certain.
const DOUBT: f32 = 1.0;
/// A context that agents never go on from in any other way leaves only this share of the usual doubt.
const UNANIMOUS: f32 = 0.6;

/// A context's key, and the word after it.
type Ngram = (u64, WordId);

/// One word of one message.
struct Position<'a> {
    message: &'a Message,
    at: u32,
    /// How many of the n-grams that end here are kept, counted from the shortest.
    kept: u8,
    /// The part of this use that longer n-grams have not accounted for.
    count: f32,
}

impl Position<'_> {
    fn ngram(&self, context: usize) -> Option<Ngram> {
        let (words, at) = (&self.message.words, self.at as usize);
        Some((context_key(&words[at.checked_sub(context)?..at]), words[at]))
    }
}

pub fn estimate(messages: &[&Message]) -> Ngrams {
    let mut positions = Vec::new();
    for message in messages {
        positions.extend((1..message.words.len() as u32).map(|at| Position { message, at, kept: 1, count: 1.0 }));
    }
    for context in 1..=MAX_CONTEXT {
        keep_supported(&mut positions, context);
    }
    let mut ngrams = Ngrams::default();
    for context in (0..=MAX_CONTEXT).rev() {
        ngrams.0.extend(smooth(&mut positions, context));
    }
    ngrams
}

/// An n-gram is counted only if its shorter form was kept, which spares the memory for most rare ones.
fn keep_supported(positions: &mut [Position], context: usize) {
    let candidate = |position: &Position| position.ngram(context).filter(|_| usize::from(position.kept) == context);
    let mut supports = HashMap::<Ngram, Support>::default();
    for position in positions.iter() {
        if let Some(ngram) = candidate(position) {
            let Message { conversation, weights, .. } = position.message;
            supports.entry(ngram).or_default().add(*conversation, weights[position.at as usize]);
        }
    }
    for position in positions {
        position.kept += u8::from(candidate(position).is_some_and(|ngram| supports[&ngram].is_enough()));
    }
}

/// The followers of each context of one length. What they do not account for stays in `positions`.
fn smooth(positions: &mut [Position], context: usize) -> HashMap<u64, Followers> {
    let kept = |position: &Position| position.ngram(context).filter(|_| usize::from(position.kept) > context);
    let passed_on = |count: f32| if context == 0 { 0.0 } else { DISCOUNT * count.powf(DISCOUNT_GROWTH).min(count) };
    let mut counts = HashMap::<Ngram, f32>::default();
    for (ngram, count) in positions.iter().filter_map(|position| Some((kept(position)?, position.count))) {
        *counts.entry(ngram).or_default() += count;
    }
    let mut totals: HashMap<u64, f32> = counts.keys().map(|(key, _)| (*key, DOUBT)).collect();
    for position in positions {
        if let Some(total) = position.ngram(context).and_then(|(key, _)| totals.get_mut(&key)) {
            *total += position.count;
        }
        if let Some(count) = kept(position).map(|ngram| counts[&ngram]) {
            position.count *= passed_on(count) / count;
        }
    }
    let mut all = HashMap::<u64, Followers>::default();
    for ((key, word), count) in counts {
        let total = totals[&key];
        let share = (count - passed_on(count)) / total;
        let is_unanimous = count > 0.999 * (total - DOUBT);
        let share = if is_unanimous { 1.0 - UNANIMOUS * (1.0 - share) } else { share };
        all.entry(key).or_default().shares.push((word, share));
    }
    for followers in all.values_mut() {
        followers.shares.sort_unstable_by_key(|(word, _)| *word);
        followers.backoff = (1.0 - followers.shares.iter().map(|(_, share)| share).sum::<f32>()).max(0.0);
    }
    all
}
