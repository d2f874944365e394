//! Runs BERT and its close kin on 8-bit weights.
//!
//! For one short text, a general runtime spends most of its time between operators. Here the weights are packed for
//! the kernel, and quantising, bias and activation happen in the same pass.

pub mod default_model;
pub mod safetensors;
mod table;

use multiversion::multiversion;
use table::Table;

use crate::linear::Linear;
use crate::{LANES, exp, sum_of};

const HEAD_WIDTHS: [usize; 2] = [32, 64];
const DISTANCE_BUCKETS: usize = 32;
/// With more, the default model's activations pass 500 kB, and each would be mapped afresh by the allocator.
const TOKENS_AT_ONCE: usize = 80;

pub struct Bert {
    width: usize,
    heads: usize,
    words: Table,
    positions: Table,
    /// The row of `positions` for the first token.
    first_position: usize,
    token_types: Option<Table>,
    /// MPNet's, for each bucket of distances and each head. Empty for the others.
    distance_bias: Vec<f32>,
    norm: Norm,
    layers: Vec<Layer>,
}

struct Layer {
    /// Query, key and value, side by side.
    attention: Linear,
    attention_output: Linear,
    attention_norm: Norm,
    expand: Linear,
    contract: Linear,
    norm: Norm,
}

struct Norm {
    weight: Vec<f32>,
    bias: Vec<f32>,
    epsilon: f32,
}

impl Bert {
    pub fn width(&self) -> usize {
        self.width
    }

    /// A vector for each token of each text, end to end. A text's vectors are the same whatever others it is run with.
    pub fn run(&self, mut texts: &[&[u32]]) -> anyhow::Result<Vec<f32>> {
        let mut vectors = Vec::new();
        while !texts.is_empty() {
            let fits =
                |count: &usize| texts[..*count].iter().map(|tokens| tokens.len()).sum::<usize>() <= TOKENS_AT_ONCE;
            let (together, rest) = texts.split_at((1..=texts.len()).take_while(fits).last().unwrap_or(1));
            vectors.extend(self.run_together(together)?);
            texts = rest;
        }
        Ok(vectors)
    }

    /// The weights are read from memory once for all the texts.
    fn run_together(&self, texts: &[&[u32]]) -> anyhow::Result<Vec<f32>> {
        let size = texts.iter().map(|tokens| tokens.len() * self.width).sum();
        let mut hidden = vec![0.0_f32; size];
        let tokens = texts.iter().flat_map(|tokens| tokens.iter().enumerate());
        for (row, (position, token)) in hidden.chunks_exact_mut(self.width).zip(tokens) {
            let tables =
                [(&self.words, *token as usize), (&self.positions, self.first_position.saturating_add(position))];
            for (table, index) in tables.into_iter().chain(self.token_types.as_ref().zip(Some(0))) {
                table.add_row(index, row)?;
            }
        }
        add_and_normalize(&mut hidden, &vec![0.0; size], &self.norm);
        let attend = if self.width / self.heads == HEAD_WIDTHS[0] {
            attend::<{ HEAD_WIDTHS[0] }>
        } else {
            attend::<{ HEAD_WIDTHS[1] }>
        };
        for layer in &self.layers {
            let (projected, mut context) = (layer.attention.apply(&hidden), Vec::with_capacity(size));
            for tokens in texts {
                let own = &projected[3 * context.len()..][..3 * tokens.len() * self.width];
                context.extend(attend(own, self.heads, &self.distance_bias));
            }
            add_and_normalize(&mut hidden, &layer.attention_output.apply(&context), &layer.attention_norm);
            let mut wide = layer.expand.apply(&hidden);
            gelu(&mut wide);
            add_and_normalize(&mut hidden, &layer.contract.apply(&wide), &layer.norm);
        }
        Ok(hidden)
    }
}

/// Half of the buckets are for tokens that follow. Distances below 8 have one each, and those up to 128 share the rest.
fn distance_bucket(token: usize, other: usize) -> usize {
    let distance = token.abs_diff(other);
    let bucket = if distance < 8 { distance } else { (8 + (2.0 * (distance as f32 / 8.0).log2()) as usize).min(15) };
    bucket + if other > token { DISTANCE_BUCKETS / 2 } else { 0 }
}

#[multiversion(targets("x86_64+avx512f+avx512bw+avx512vl", "x86_64+avx2+fma"))]
fn add_and_normalize(hidden: &mut [f32], update: &[f32], norm: &Norm) {
    let width = norm.weight.len();
    for (row, update) in hidden.chunks_exact_mut(width).zip(update.chunks_exact(width)) {
        row.iter_mut().zip(update).for_each(|(value, update)| *value += update);
        let mean = sum_of(row, |value| value) / width as f32;
        let scale = (sum_of(row, |value| (value - mean) * (value - mean)) / width as f32 + norm.epsilon).sqrt().recip();
        for ((value, weight), bias) in row.iter_mut().zip(&norm.weight).zip(&norm.bias) {
            *value = (*value - mean) * scale * weight + bias;
        }
    }
}

/// With erf from Abramowitz and Stegun, 7.1.27, which is good to 5e-4: finer than the quantising that follows.
#[multiversion(targets("x86_64+avx512f+avx512bw+avx512vl", "x86_64+avx2+fma"))]
fn gelu(values: &mut [f32]) {
    for value in values {
        let x = value.abs() * std::f32::consts::FRAC_1_SQRT_2;
        let base = 1.0 + x * (0.278_393 + x * (0.230_389 + x * (0.000_972 + x * 0.078_108)));
        *value = value.max(0.0) - 0.5 * value.abs() / ((base * base) * (base * base));
    }
}

#[multiversion(targets("x86_64+avx512f+avx512bw+avx512vl", "x86_64+avx2+fma"))]
fn attend<const HEAD_WIDTH: usize>(projected: &[f32], heads: usize, distance_bias: &[f32]) -> Vec<f32> {
    let rows: Vec<&[[f32; HEAD_WIDTH]]> = projected.as_chunks().0.chunks_exact(3 * heads).collect();
    let mut context = vec![[0.0_f32; HEAD_WIDTH]; rows.len() * heads];
    // Keys are transposed, so that one query meets sixteen of them at a time.
    let mut keys = vec![[[0.0_f32; LANES]; HEAD_WIDTH]; rows.len().div_ceil(LANES)];
    let mut scores = vec![[0.0_f32; LANES]; keys.len()];
    for head in 0..heads {
        for (token, row) in rows.iter().enumerate() {
            keys[token / LANES]
                .iter_mut()
                .zip(&row[heads + head])
                .for_each(|(lanes, part)| lanes[token % LANES] = part / (HEAD_WIDTH as f32).sqrt());
        }
        for (token, row) in rows.iter().enumerate() {
            for (scores, keys) in scores.iter_mut().zip(&keys) {
                let mut sums = [0.0; LANES];
                for (query, lanes) in row[head].iter().zip(keys) {
                    (0..LANES).for_each(|lane| sums[lane] += query * lanes[lane]);
                }
                *scores = sums;
            }
            let weights = scores.as_flattened_mut();
            for (other, weight) in
                weights.iter_mut().enumerate().take(if distance_bias.is_empty() { 0 } else { rows.len() })
            {
                *weight += distance_bias[distance_bucket(token, other) * heads + head];
            }
            let highest = weights[..rows.len()]
                .iter()
                .fold(f32::MIN, |highest, score| if *score > highest { *score } else { highest });
            weights.iter_mut().for_each(|weight| *weight = exp(*weight - highest));
            let (mut mixed, mut total) = ([0.0; HEAD_WIDTH], 0.0);
            for (weight, other) in weights.iter().zip(&rows) {
                total += weight;
                (0..HEAD_WIDTH).for_each(|part| mixed[part] += weight * other[2 * heads + head][part]);
            }
            context[token * heads + head] = mixed.map(|part| part / total);
        }
    }
    context.into_flattened()
}
