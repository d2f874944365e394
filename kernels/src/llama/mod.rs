//! Runs a small language model of the Llama family on 8-bit weights.

mod load;
mod search;
#[cfg(test)]
mod tests;

use std::rc::Rc;

use multiversion::multiversion;
pub use search::{Search, Written};

use crate::linear::Linear;
use crate::{exp, sum_of};

const HEAD_WIDTH: usize = 64;
type Head = [f32; HEAD_WIDTH];

pub struct Llama {
    width: usize,
    /// Several heads of queries share one of these.
    key_heads: usize,
    rope_theta: f32,
    /// Scores the next token. Its weights are also the tokens' embeddings.
    vocabulary: Linear,
    layers: Vec<Layer>,
    norm: Norm,
}

struct Layer {
    attention_norm: Norm,
    /// Query, key and value, side by side.
    attention: Linear,
    attention_output: Linear,
    norm: Norm,
    /// The gate and its input, side by side.
    expand: Linear,
    contract: Linear,
}

struct Norm {
    weight: Vec<f32>,
    epsilon: f32,
}

/// The key-value cache: for each token that has been read, every layer's keys and then values. Clones share them.
#[derive(Clone, Default)]
struct Context(Vec<Rc<Vec<Head>>>);

/// Tokens to read after a context.
struct Continuation<'a> {
    context: &'a mut Context,
    tokens: &'a [u32],
}

impl Llama {
    /// Adds the tokens to their contexts, and gives a vector for each, end to end.
    fn read(&self, batch: &mut [Continuation]) -> Vec<f32> {
        let tokens = batch.iter().flat_map(|text| text.tokens);
        let mut hidden: Vec<f32> = tokens.flat_map(|token| self.vocabulary.weights_of(*token as usize)).collect();
        let positions = batch.iter().flat_map(|text| (text.context.0.len()..).take(text.tokens.len()));
        let rotations: Vec<Head> = positions.map(|position| self.rotation(position)).collect();
        let query_heads = self.width / HEAD_WIDTH;
        let cached_heads = 2 * self.key_heads;
        let mut caches: Vec<Vec<Head>> =
            rotations.iter().map(|_| Vec::with_capacity(self.layers.len() * cached_heads)).collect();

        for (index, layer) in self.layers.iter().enumerate() {
            let mut projected = layer.attention.apply_with_outliers(normalize(&hidden, &layer.attention_norm));
            let mut rows: Vec<&mut [Head]> =
                projected.as_chunks_mut().0.chunks_exact_mut(query_heads + cached_heads).collect();
            for ((row, rotation), cache) in rows.iter_mut().zip(&rotations).zip(&mut caches) {
                rotate(&mut row[..query_heads + self.key_heads], rotation);
                cache.extend(&row[query_heads..]);
            }
            let mut mixed = Vec::with_capacity(hidden.len());
            let mut rows = rows.iter();
            for text in batch.iter() {
                let earlier = text.context.0.iter();
                let mut seen: Vec<&[Head]> =
                    earlier.map(|cache| &cache[index * cached_heads..][..cached_heads]).collect();
                for row in rows.by_ref().take(text.tokens.len()) {
                    seen.push(&row[query_heads..]);
                    attend(&row[..query_heads], &seen, &mut mixed);
                }
            }
            add(&mut hidden, &layer.attention_output.apply_with_outliers(mixed));
            let wide = layer.expand.apply_with_outliers(normalize(&hidden, &layer.norm));
            add(&mut hidden, &layer.contract.apply_with_outliers(gate(&wide, layer.expand.outputs())));
        }

        let mut caches = caches.into_iter().map(Rc::new);
        for text in batch {
            text.context.0.extend(caches.by_ref().take(text.tokens.len()));
        }
        hidden
    }

    /// For each vector that [`Self::read`] gave, every token's log-probability of coming next.
    fn predict(&self, hidden: &[f32]) -> Vec<f32> {
        let mut scores = self.vocabulary.apply_with_outliers(normalize(hidden, &self.norm));
        scores.chunks_exact_mut(self.vocabulary.outputs()).for_each(log_softmax);
        scores
    }

    /// The cosines and then the sines of rotary position embedding.
    fn rotation(&self, position: usize) -> Head {
        const PAIRS: usize = HEAD_WIDTH / 2;
        std::array::from_fn(|index| {
            let angle = position as f32 / self.rope_theta.powf((index % PAIRS) as f32 / PAIRS as f32);
            if index < PAIRS { angle.cos() } else { angle.sin() }
        })
    }
}

fn add(hidden: &mut [f32], update: &[f32]) {
    hidden.iter_mut().zip(update).for_each(|(value, update)| *value += update);
}

fn rotate(heads: &mut [Head], rotation: &Head) {
    let (cosines, sines) = rotation.split_at(HEAD_WIDTH / 2);
    for head in heads {
        let (first, second) = head.split_at_mut(HEAD_WIDTH / 2);
        for ((x, y), (cosine, sine)) in first.iter_mut().zip(second).zip(cosines.iter().zip(sines)) {
            (*x, *y) = (*x * cosine - *y * sine, *y * cosine + *x * sine);
        }
    }
}

/// Divides each row by its root mean square.
#[multiversion(targets("x86_64+avx512f+avx512bw+avx512vl", "x86_64+avx2+fma"))]
fn normalize(hidden: &[f32], norm: &Norm) -> Vec<f32> {
    let mut rows = hidden.to_vec();
    for row in rows.chunks_exact_mut(norm.weight.len()) {
        let scale = (sum_of(row, |value| value * value) / row.len() as f32 + norm.epsilon).sqrt().recip();
        row.iter_mut().zip(&norm.weight).for_each(|(value, weight)| *value *= scale * weight);
    }
    rows
}

/// SwiGLU: the first half of each row gates the second.
#[multiversion(targets("x86_64+avx512f+avx512bw+avx512vl", "x86_64+avx2+fma"))]
fn gate(wide: &[f32], width: usize) -> Vec<f32> {
    let mut gated = vec![0.0; wide.len() / 2];
    for (outputs, row) in gated.chunks_exact_mut(width / 2).zip(wide.chunks_exact(width)) {
        let (gates, inputs) = row.split_at(width / 2);
        for ((output, gate), input) in outputs.iter_mut().zip(gates).zip(inputs) {
            *output = input * gate / (1.0 + exp(-gate));
        }
    }
    gated
}

/// Appends one token's attention to `mixed`. Each of `seen` is a token's keys and then its values.
#[multiversion(targets("x86_64+avx512f+avx512bw+avx512vl", "x86_64+avx2+fma"))]
fn attend(queries: &[Head], seen: &[&[Head]], mixed: &mut Vec<f32>) {
    let key_heads = seen[0].len() / 2;
    let mut weights = vec![0.0; seen.len()];
    for (head, query) in queries.iter().enumerate() {
        let key_head = head * key_heads / queries.len();
        for (weight, token) in weights.iter_mut().zip(seen) {
            let products: Head = std::array::from_fn(|part| query[part] * token[key_head][part]);
            *weight = sum_of(&products, |product| product) / (HEAD_WIDTH as f32).sqrt();
        }
        let highest = weights.iter().copied().fold(f32::MIN, f32::max);
        weights.iter_mut().for_each(|weight| *weight = exp(*weight - highest));
        let mut sum = [0.0; HEAD_WIDTH];
        for (weight, token) in weights.iter().zip(seen) {
            (0..HEAD_WIDTH).for_each(|part| sum[part] += weight * token[key_heads + key_head][part]);
        }
        let total: f32 = weights.iter().sum();
        mixed.extend(sum.map(|part| part / total));
    }
}

#[multiversion(targets("x86_64+avx512f+avx512bw+avx512vl", "x86_64+avx2+fma"))]
fn log_softmax(scores: &mut [f32]) {
    let highest = scores.iter().copied().fold(f32::MIN, f32::max);
    let log_total = highest + sum_of(scores, |score| exp(score - highest)).ln();
    scores.iter_mut().for_each(|score| *score -= log_total);
}
