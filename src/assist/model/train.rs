//! Trains the network by stochastic gradient descent, with dropout. The same examples give the same network.

use std::cmp::Reverse;

use fastrand::Rng;
use foldhash::HashMap;

use super::features::Features;
use super::network::{Matrix, Network, Row, WIDTH, add, dot, softmax};

const MAX_FEATURES: usize = 80_000;
/// Rarer features teach little.
const MIN_FEATURE_USES: u32 = 3;
const EPOCHS: usize = 12;
/// Few examples are gone through more often, and many less often, so that training time has a ceiling.
const STEPS: std::ops::RangeInclusive<usize> = 1_500..=750_000;
const RATE: f32 = 0.1;
/// Output rows change at every step, and a feature's row seldom, so they need smaller steps.
const OUTPUT_RATE_SHARE: f32 = 0.3;
const FEATURE_DROPOUT: f32 = 0.3;
const HIDDEN_DROPOUT: f32 = 0.2;
/// Most classes are nowhere near any one example, and skipping them makes a step several times quicker.
const NEGLIGIBLE_ERROR: f32 = 0.002;

pub struct Example {
    pub features: Features,
    pub class: usize,
}

pub fn steps_for(examples: usize) -> usize {
    if examples == 0 { 0 } else { (examples * EPOCHS).clamp(*STEPS.start(), *STEPS.end()) }
}

/// `kept` is the share of each class's turns that `examples` was sampled from. `advance` is told of steps done.
pub fn train(examples: &[&Example], kept: &[f32], advance: impl Fn(u64)) -> Network {
    const REPORT_EVERY: usize = 1000;
    let mut trainer = Trainer::new(vocabulary(examples), kept.len());
    let (steps, mut order) = (steps_for(examples.len()), examples.to_vec());
    for step in 0..steps {
        if step % order.len() == 0 {
            trainer.random.shuffle(&mut order);
        }
        trainer.step(order[step % order.len()], RATE * (1.0 - step as f32 / steps as f32));
        if step % REPORT_EVERY == 0 {
            advance(REPORT_EVERY as u64);
        }
    }
    Network {
        inputs: Matrix::new(&trainer.inputs),
        outputs: Matrix::new(&trainer.outputs),
        // A class that was thinned out is that much likelier than it seemed.
        biases: trainer.biases.iter().zip(kept).map(|(bias, kept)| bias - kept.ln()).collect(),
        rows: trainer.rows,
    }
}

fn vocabulary(examples: &[&Example]) -> HashMap<u32, u32> {
    let mut uses = HashMap::<u32, u32>::default();
    for (feature, _) in examples.iter().flat_map(|example| &example.features.0) {
        *uses.entry(*feature).or_default() += 1;
    }
    let mut common: Vec<(u32, u32)> = uses.into_iter().filter(|(_, uses)| *uses >= MIN_FEATURE_USES).collect();
    common.sort_unstable_by_key(|(feature, uses)| (Reverse(*uses), *feature));
    common.into_iter().take(MAX_FEATURES).map(|(feature, _)| feature).zip(0..).collect()
}

struct Trainer {
    rows: HashMap<u32, u32>,
    inputs: Vec<Row>,
    outputs: Vec<Row>,
    biases: Vec<f32>,
    random: Rng,
}

impl Trainer {
    fn new(rows: HashMap<u32, u32>, classes: usize) -> Self {
        let mut random = Rng::with_seed(1);
        let mut noise = |count: usize, spread: f32| -> Vec<Row> {
            (0..count).map(|_| std::array::from_fn(|_| (random.f32() * 2.0 - 1.0) * spread)).collect()
        };
        Self {
            inputs: noise(rows.len(), 0.03),
            outputs: noise(classes, 0.15),
            biases: vec![0.0; classes],
            rows,
            random,
        }
    }

    fn step(&mut self, example: &Example, rate: f32) {
        let surviving = example.features.0.iter().filter(|_| self.random.f32() >= FEATURE_DROPOUT);
        let active: Vec<(usize, f32)> = surviving
            .filter_map(|(feature, weight)| Some((*self.rows.get(feature)? as usize, weight / (1.0 - FEATURE_DROPOUT))))
            .collect();
        let mut sums = [0.0; WIDTH];
        active.iter().for_each(|(row, weight)| add(&mut sums, &self.inputs[*row], *weight));
        let gates = sums.map(|sum| {
            f32::from(u8::from((sum > 0.0) & (self.random.f32() >= HIDDEN_DROPOUT))) / (1.0 - HIDDEN_DROPOUT)
        });
        let hidden: Row = std::array::from_fn(|unit| sums[unit] * gates[unit]);

        let mut errors: Vec<f32> =
            self.outputs.iter().zip(&self.biases).map(|(row, bias)| bias + dot(&hidden, row)).collect();
        softmax(&mut errors);
        errors[example.class] -= 1.0;
        let mut blame = [0.0; WIDTH];
        let output_rate = rate * OUTPUT_RATE_SHARE;
        // Small errors are rounded up or down at random, so that together they still count.
        let threshold = NEGLIGIBLE_ERROR * self.random.f32();
        for (class, error) in errors.into_iter().enumerate().filter(|(_, error)| error.abs() > threshold) {
            let error = error.abs().max(NEGLIGIBLE_ERROR).copysign(error);
            add(&mut blame, &self.outputs[class], error);
            add(&mut self.outputs[class], &hidden, -output_rate * error);
            self.biases[class] -= output_rate * error;
        }
        let blame: Row = std::array::from_fn(|unit| blame[unit] * gates[unit]);
        active.iter().for_each(|(row, weight)| add(&mut self.inputs[*row], &blame, -rate * weight));
    }
}
