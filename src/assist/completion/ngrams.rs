//! An interpolated n-gram model of the words that agents write.

use std::ops::Range;

use foldhash::HashMap;
use serde::{Deserialize, Serialize};

use super::tokens::{Kind, Token};
use crate::assist::wording::combine;

/// A place in the [`Vocabulary`].
pub type WordId = u32;

/// The start or the end of a message.
pub const EDGE: WordId = 0;
/// Any name, and any word that is too rare to be kept.
pub const UNKNOWN: WordId = 1;
pub const VALUE: WordId = 2;
pub const FIRST_WORD: WordId = 3;
/// How many words before the cursor are read.
pub const MAX_CONTEXT: usize = 5;

/// The keys of the words that may be offered in any conversation. They are sorted, so a prefix is a range of ids.
#[derive(Default, Serialize, Deserialize)]
pub struct Vocabulary(Vec<Box<str>>);

impl Vocabulary {
    pub fn new(mut keys: Vec<Box<str>>) -> Self {
        keys.extend((0..FIRST_WORD).map(|_| Box::default()));
        keys.sort_unstable();
        Self(keys)
    }

    pub fn len(&self) -> usize {
        self.0.len()
    }

    pub fn is_empty(&self) -> bool {
        self.0.is_empty()
    }

    pub fn key(&self, id: WordId) -> &str {
        self.0.get(id as usize).map_or("", |key| key)
    }

    pub fn find(&self, key: &str) -> Option<WordId> {
        self.0.binary_search_by(|known| (**known).cmp(key)).ok().map(|id| id as WordId)
    }

    pub fn id(&self, token: &Token) -> WordId {
        match token.kind {
            Kind::Word | Kind::Mark => self.find(&token.key).unwrap_or(UNKNOWN),
            Kind::Placeholder => UNKNOWN,
            Kind::Value => VALUE,
        }
    }

    pub fn starting_with(&self, prefix: &str) -> Range<usize> {
        let start = self.0.partition_point(|key| **key < *prefix);
        start..start + self.0[start..].partition_point(|key| key.starts_with(prefix))
    }
}

/// What follows one run of words.
#[derive(Default, Serialize, Deserialize)]
pub struct Followers {
    /// Each word's probability, before the shorter context adds to it.
    pub shares: Vec<(WordId, f32)>,
    /// The probability that is left for the shorter context to share out.
    pub backoff: f32,
}

/// By [`context_key`].
#[derive(Default, Serialize, Deserialize)]
pub struct Ngrams(pub HashMap<u64, Followers>);

pub fn context_key(context: &[WordId]) -> u64 {
    context.iter().fold(0, |key, word| combine(key, u64::from(*word)))
}

impl Ngrams {
    /// How many runs of two or more tokens end in one that can be offered.
    pub fn phrases(&self) -> usize {
        let longer = self.0.iter().filter(|(key, _)| **key != context_key(&[]));
        longer.flat_map(|(_, followers)| &followers.shares).filter(|(word, _)| *word >= FIRST_WORD).count()
    }

    /// Writes the probability of each word after `words`, by its id.
    pub fn predict(&self, words: &[WordId], probabilities: &mut [f32]) {
        probabilities.fill(0.0);
        let mut left = 1.0;
        for length in (0..=MAX_CONTEXT.min(words.len())).rev() {
            let Some(followers) = self.0.get(&context_key(&words[words.len() - length..])) else { continue };
            for (word, share) in &followers.shares {
                if let Some(probability) = probabilities.get_mut(*word as usize) {
                    *probability += left * share;
                }
            }
            left *= followers.backoff;
        }
    }
}
