//! The lexical weights of all classes, laid out so that scoring a text reads only its own features' rows.

use serde::{Deserialize, Serialize};

use super::features::Sparse;

const NEGLIGIBLE_WEIGHT: f32 = 0.002;

/// One class's weights, without those that change no score.
pub fn significant(weights: Vec<f32>) -> Sparse {
    (0..).zip(weights).filter(|(_, weight)| weight.abs() > NEGLIGIBLE_WEIGHT).collect()
}

/// For each feature, the classes that it speaks for or against.
#[derive(Serialize, Deserialize)]
pub struct Weights(Vec<Row>);

#[derive(Serialize, Deserialize)]
enum Row {
    Few(Box<[(u32, f32)]>),
    /// A common feature concerns most classes, and a full row is both smaller and quicker to add.
    All(Box<[f32]>),
}

impl Row {
    fn new(weights: Sparse, classes: usize) -> Self {
        if weights.len() * 3 < classes {
            return Self::Few(weights.into());
        }
        let mut all = vec![0.0; classes];
        weights.into_iter().for_each(|(class, weight)| all[class as usize] = weight);
        Self::All(all.into())
    }
}

impl Weights {
    pub fn by_feature(by_class: Vec<Sparse>, features: usize) -> Self {
        let (classes, mut rows) = (by_class.len(), vec![Vec::new(); features]);
        for (class, weights) in (0..).zip(by_class) {
            weights.into_iter().for_each(|(feature, weight)| rows[feature as usize].push((class, weight)));
        }
        Self(rows.into_iter().map(|row| Row::new(row, classes)).collect())
    }

    pub fn add_scores(&self, vector: &Sparse, scores: &mut [f32]) {
        for (feature, value) in vector {
            match &self.0[*feature as usize] {
                Row::Few(row) => row.iter().for_each(|(class, weight)| scores[*class as usize] += weight * value),
                Row::All(row) => scores.iter_mut().zip(row).for_each(|(score, weight)| *score += weight * value),
            }
        }
    }
}

#[cfg(test)]
mod tests {
    #[test]
    fn rare_and_common_features_both_count() {
        let by_class = vec![vec![(0, 1.0)], vec![(0, -1.0), (1, 4.0)], vec![], vec![(0, 2.0)]];
        let mut scores = [0.0; 4];
        super::Weights::by_feature(by_class, 3).add_scores(&vec![(0, 0.5), (1, 0.25), (2, 1.0)], &mut scores);
        assert_eq!(scores, [0.5, 0.5, 0.0, 1.0]);
    }
}
