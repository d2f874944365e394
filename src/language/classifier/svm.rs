//! One class against the rest: dual coordinate descent on the squared hinge loss (Hsieh et al. 2008).

use super::features::{Sparse, weighted_sum};

/// The score of a text that resembles nothing. It is fixed, not learned, so that it means the same in a
/// bot with two responses as in one with two hundred.
pub const BIAS: f32 = -0.9;
const TOLERANCE: f32 = 0.03;
const MAX_PASSES: usize = 40;

pub struct Problem<'a> {
    /// Each example's features, and whether it belongs to the class.
    pub examples: Vec<(&'a Sparse, bool)>,
    pub features: usize,
    pub lexical_weight: f32,
    pub cost: f32,
}

pub struct Solution {
    pub weights: Vec<f32>,
    /// Signed, one for each example.
    pub multipliers: Vec<f32>,
}

impl Problem<'_> {
    /// `kernel_row` gives one example's kernel against all; an empty row means that there is no kernel.
    pub fn solve(&self, kernel_row: impl Fn(usize) -> Vec<f32>) -> Solution {
        let count = self.examples.len();
        let softness = 0.5 / self.cost;
        let (mut weights, mut multipliers, mut kernel_scores) =
            (vec![0.0_f32; self.features], vec![0.0_f32; count], vec![0.0_f32; count]);
        let mut rows: Vec<Option<Vec<f32>>> = vec![None; count];
        let mut random = fastrand::Rng::with_seed(0);
        let mut active: Vec<usize> = (0..count).collect();
        for pass in 0..MAX_PASSES {
            random.shuffle(&mut active);
            if pass == 0 {
                active.sort_by_key(|index| !self.examples[*index].1);
            }
            let (was_complete, mut worst) = (active.len() == count, 0.0_f32);
            active.retain(|&index| {
                let (features, belongs) = self.examples[index];
                let sign = if belongs { 1.0 } else { -1.0 };
                let score = BIAS + kernel_scores[index] + weighted_sum(features, &weights);
                let old = multipliers[index] * sign;
                let gradient = sign * score - 1.0 + softness * old;
                if gradient.abs() < TOLERANCE || old == 0.0 && gradient > 0.0 {
                    // Examples well clear of the margin sit out until the rest has settled.
                    return old > 0.0 || gradient < 0.05;
                }
                worst = worst.max(gradient.abs());
                let row = rows[index].get_or_insert_with(|| kernel_row(index));
                let curvature = row.get(index).unwrap_or(&0.0) + self.lexical_weight + softness;
                let step = ((old - gradient / curvature).max(0.0) - old) * sign;
                multipliers[index] += step;
                kernel_scores.iter_mut().zip(row.iter()).for_each(|(score, kernel)| *score += step * kernel);
                features
                    .iter()
                    .for_each(|(feature, value)| weights[*feature as usize] += step * self.lexical_weight * value);
                true
            });
            if worst < 3.0 * TOLERANCE {
                if was_complete {
                    break;
                }
                active = (0..count).collect();
            }
        }
        Solution { weights, multipliers }
    }
}
