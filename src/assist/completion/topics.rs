//! How a conversation makes each common word likelier or rarer: a log-linear correction to the n-grams.

use foldhash::HashMap;
use serde::{Deserialize, Serialize};

use super::ngrams::WordId;
use crate::assist::model::features::Features;

/// Weights are kept as bytes, in steps of this size.
pub const STEP: f32 = 1.0 / 48.0;

#[derive(Default, Serialize, Deserialize)]
pub struct Topics {
    pub words: Vec<WordId>,
    /// For each feature of a conversation, a weight for each of `words`.
    pub weights: HashMap<u32, Vec<i8>>,
}

impl Topics {
    /// The factor by which each word's probability changes.
    pub fn lifts(&self, features: &Features) -> impl Iterator<Item = (WordId, f32)> {
        let mut sums = vec![0.0; self.words.len()];
        for (feature, strength) in &features.0 {
            for (sum, weight) in sums.iter_mut().zip(self.weights.get(feature).map_or(&[][..], Vec::as_slice)) {
                *sum += strength * f32::from(*weight);
            }
        }
        self.words.iter().copied().zip(sums.into_iter().map(|sum| (sum * STEP).exp()))
    }
}
