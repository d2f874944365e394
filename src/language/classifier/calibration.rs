//! Turns a score into the chance of being right, using the bot's own examples.
//!
//! Trial models are trained without some examples and without some whole classes. The first stand for
//! customers' own words, the second for questions that the bot has no answer to.

use serde::{Deserialize, Serialize};

use super::Example;
use super::model::Model;
use crate::language::vector::{logistic, top};

/// The share of messages assumed to be near the bot's topics but not among them.
const UNKNOWN_SHARE: f32 = 0.1;
const MAX_ROUNDS: usize = 7;
/// Rounds stop once they have trained on this many examples in all.
const EXAMPLE_BUDGET: usize = 8000;

#[derive(Clone, Copy, Serialize, Deserialize)]
pub struct Calibration {
    threshold: f32,
    slope: f32,
}

const SEMANTIC_DEFAULT: Calibration = Calibration { threshold: 0.15, slope: 4.0 };
const LEXICAL_DEFAULT: Calibration = Calibration { threshold: -0.45, slope: 6.0 };

#[derive(Default)]
struct Trials {
    /// The best score for each held-out example, and whether it named the right class.
    known: Vec<(f32, bool)>,
    unknown: Vec<f32>,
}

impl Calibration {
    pub fn confidence(self, score: f32) -> f32 {
        logistic(self.slope * (score - self.threshold))
    }

    pub fn default_for(examples: &[Example]) -> Self {
        if examples.iter().all(|example| example.embedding.is_some()) { SEMANTIC_DEFAULT } else { LEXICAL_DEFAULT }
    }

    pub fn fit(examples: &[Example], classes: usize) -> Self {
        let default = Self::default_for(examples);
        let mut trials = Trials::default();
        for round in 0..(EXAMPLE_BUDGET / examples.len().max(1)).clamp(1, MAX_ROUNDS) {
            trials.run(examples, classes, round);
        }
        // Examples resemble each other more than customers' messages do, so the fit never outweighs the default.
        let evidence = trials.known.iter().filter(|(_, right)| *right).count().min(trials.unknown.len()) as f32;
        let trust = 0.5 * evidence / (evidence + 40.0);
        let fitted = trials.logistic(default);
        Self {
            threshold: default.threshold + trust * (fitted.threshold - default.threshold),
            slope: default.slope + trust * (fitted.slope - default.slope),
        }
    }
}

impl Trials {
    fn run(&mut self, examples: &[Example], classes: usize, round: usize) {
        let mut random = fastrand::Rng::with_seed(round as u64);
        let share = (EXAMPLE_BUDGET as f32 / examples.len() as f32).min(0.8);
        let (mut training, mut held_out): (Vec<Example>, Vec<Example>) =
            examples.iter().cloned().partition(|example| example.class % MAX_ROUNDS != round && random.f32() < share);
        random.shuffle(&mut held_out);
        held_out.truncate(EXAMPLE_BUDGET / 3);
        random.shuffle(&mut training);
        let mut trained = vec![false; classes];
        training.iter().for_each(|example| trained[example.class] = true);
        let model = Model::train(&training, classes, false);
        for example in held_out {
            let scores = model.scores(example.text, example.embedding);
            let Some(&best) = top(&scores, 1).first() else { continue };
            if trained[example.class] {
                self.known.push((scores[best], best == example.class))
            } else {
                self.unknown.push(scores[best])
            }
        }
    }

    /// The best curve on a grid around the default, which needs no care for convergence.
    fn logistic(&self, default: Calibration) -> Calibration {
        let unknown_weight =
            UNKNOWN_SHARE / (1.0 - UNKNOWN_SHARE) * self.known.len() as f32 / self.unknown.len().max(1) as f32;
        let loss = |curve: Calibration| {
            let surprise = |score: f32, right: bool| {
                -(if right { curve.confidence(score) } else { 1.0 - curve.confidence(score) }).max(1e-6).ln()
            };
            self.known.iter().map(|(score, right)| surprise(*score, *right)).sum::<f32>()
                + unknown_weight * self.unknown.iter().map(|score| surprise(*score, false)).sum::<f32>()
        };
        let curves = (-20_i8..=30).flat_map(|step| {
            [0.6, 0.8, 1.0, 1.25, 1.6].map(|factor| Calibration {
                threshold: default.threshold + 0.02 * f32::from(step),
                slope: default.slope * factor,
            })
        });
        curves
            .map(|curve| (loss(curve), curve))
            .min_by(|left, right| left.0.total_cmp(&right.0))
            .map_or(default, |(_, curve)| curve)
    }
}
