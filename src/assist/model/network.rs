//! The next-message model: sparse features, one hidden layer, and a softmax over the library.

use foldhash::HashMap;
use multiversion::multiversion;
use serde::{Deserialize, Serialize};

use super::features::Features;

pub const WIDTH: usize = 128;
pub type Row = [f32; WIDTH];

/// Rows of weights, kept as bytes.
#[derive(Default, Serialize, Deserialize)]
pub struct Matrix {
    parts: Vec<i8>,
    scales: Vec<f32>,
}

impl Matrix {
    pub fn new(rows: &[Row]) -> Self {
        let scale = |row: &Row| row.iter().fold(f32::MIN_POSITIVE, |largest, part| largest.max(part.abs() / 127.0));
        let scales: Vec<f32> = rows.iter().map(scale).collect();
        let parts = rows.iter().zip(&scales).flat_map(|(row, scale)| row.map(|part| (part / scale).round() as i8));
        Self { parts: parts.collect(), scales }
    }

    fn row(&self, index: usize) -> Option<(&[i8; WIDTH], f32)> {
        Some((self.parts.as_chunks().0.get(index)?, *self.scales.get(index)?))
    }
}

#[derive(Default, Serialize, Deserialize)]
pub struct Network {
    /// Each feature's row in `inputs`.
    pub rows: HashMap<u32, u32>,
    pub inputs: Matrix,
    pub outputs: Matrix,
    pub biases: Vec<f32>,
}

impl Network {
    /// The probability of each class.
    pub fn predict(&self, features: &Features) -> Vec<f32> {
        let mut hidden = [0.0; WIDTH];
        for (feature, weight) in &features.0 {
            if let Some((row, scale)) = self.rows.get(feature).and_then(|row| self.inputs.row(*row as usize)) {
                add(&mut hidden, &row.map(f32::from), weight * scale);
            }
        }
        let hidden = hidden.map(|part| part.max(0.0));
        let score = |(class, bias): (usize, &f32)| {
            bias + self.outputs.row(class).map_or(0.0, |(row, scale)| dot(&hidden, &row.map(f32::from)) * scale)
        };
        let mut scores: Vec<f32> = self.biases.iter().enumerate().map(score).collect();
        softmax(&mut scores);
        scores
    }
}

pub fn softmax(scores: &mut [f32]) {
    /// Far enough below the best, a class has no share worth an `exp`, but it keeps its place in the order.
    const NEGLIGIBLE: f32 = -12.0;
    let best = scores.iter().copied().fold(f32::MIN, f32::max);
    let share = |gap: f32| if gap < NEGLIGIBLE { 1e-6 * NEGLIGIBLE / gap } else { gap.exp() };
    scores.iter_mut().for_each(|score| *score = share(*score - best));
    let scale = scores.iter().sum::<f32>().recip();
    scores.iter_mut().for_each(|score| *score *= scale);
}

#[multiversion(targets("x86_64+avx2+fma"))]
pub fn dot(left: &Row, right: &Row) -> f32 {
    // Separate sums let the compiler use vector instructions.
    let mut sums = [0.0_f32; 16];
    for (left, right) in left.as_chunks::<16>().0.iter().zip(right.as_chunks::<16>().0) {
        for lane in 0..16 {
            sums[lane] += left[lane] * right[lane];
        }
    }
    for half in [8, 4, 2, 1] {
        for lane in 0..half {
            sums[lane] += sums[lane + half];
        }
    }
    sums[0]
}

#[multiversion(targets("x86_64+avx2+fma"))]
pub fn add(sum: &mut Row, row: &Row, times: f32) {
    for lane in 0..WIDTH {
        sum[lane] += row[lane] * times;
    }
}
