//! Sentence embeddings, kept as bytes: a quarter of the memory of floats, and quicker to compare.

use rejoinder_kernels::dot;
use serde::{Deserialize, Serialize};

/// A vector of length one.
#[derive(Clone, Debug, Default, Serialize, Deserialize)]
pub struct Embedding {
    parts: Vec<i8>,
    scale: f32,
}

impl Embedding {
    pub fn new(direction: &[f32]) -> Self {
        let largest = direction.iter().fold(f32::MIN_POSITIVE, |largest, part| largest.max(part.abs()));
        let parts: Vec<i8> = direction.iter().map(|part| (part / largest * 127.0).round() as i8).collect();
        let scale = (dot(&parts, &parts).max(1) as f32).sqrt().recip();
        Self { parts, scale }
    }

    /// The direction of the embeddings' mean, and its length.
    pub fn mean<'a>(embeddings: impl Iterator<Item = &'a Self>) -> (Self, f32) {
        let (mut sum, mut count) = (Vec::<f32>::new(), 0.0_f32);
        for embedding in embeddings {
            sum.resize(embedding.parts.len(), 0.0);
            sum.iter_mut().zip(&embedding.parts).for_each(|(total, part)| *total += f32::from(*part) * embedding.scale);
            count += 1.0;
        }
        (Self::new(&sum), sum.iter().map(|part| part * part).sum::<f32>().sqrt() / count.max(1.0))
    }

    /// The cosine.
    pub fn similarity(&self, other: &Self) -> f32 {
        dot(&self.parts, &other.parts) as f32 * self.scale * other.scale
    }
}

/// The indices of the `count` largest scores, largest first.
pub fn top(scores: &[f32], count: usize) -> Vec<usize> {
    let mut indices: Vec<usize> = (0..scores.len()).collect();
    let order = |left: &usize, right: &usize| scores[*right].total_cmp(&scores[*left]).then(left.cmp(right));
    if count < indices.len() {
        indices.select_nth_unstable_by(count, order);
        indices.truncate(count);
    }
    indices.sort_unstable_by(order);
    indices
}

/// Turns log odds into a probability.
pub fn logistic(log_odds: f32) -> f32 {
    1.0 / (1.0 + (-log_odds).exp())
}
