//! The default model, all-MiniLM-L6-v2, run directly from its ONNX file's weights.
//!
//! For one short text, a general runtime spends most of its time between operators. Here the sizes are constants,
//! the weights are packed for the kernel, and quantising, bias and activation happen in the same pass.

mod linear;

use std::fs::File;
use std::path::Path;

use foldhash::HashMap;
pub use linear::Kernel;
use linear::Linear;
use multiversion::multiversion;
use rten_onnx::onnx::{ModelProto, TensorProto};

use crate::language::vector::exp;

const WIDTH: usize = 384;
const HEAD_WIDTH: usize = 32;
const LAYERS: usize = 6;
/// Loops over this many floats at a time become vector instructions.
const LANES: usize = 16;

pub struct MiniLm {
    words: Table,
    positions: Table,
    token_types: Table,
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

struct Table {
    rows: Vec<u8>,
    scale: f32,
}

struct Norm {
    weight: Vec<f32>,
    bias: Vec<f32>,
}

struct Weights(HashMap<String, TensorProto>);

impl Weights {
    fn bytes(&self, name: &str) -> Option<Vec<u8>> {
        Some(self.0.get(name)?.raw_data.as_ref()?.take())
    }

    fn floats(&self, name: &str) -> Option<Vec<f32>> {
        let from_bytes = |bytes: Vec<u8>| bytes.as_chunks().0.iter().map(|bytes| f32::from_le_bytes(*bytes)).collect();
        self.bytes(name).map(from_bytes).or_else(|| Some(self.0.get(name)?.float_data.clone()))
    }

    fn table(&self, name: &str) -> Option<Table> {
        let name = format!("embeddings.{name}_embeddings.weight");
        Some(Table {
            rows: self.bytes(&format!("{name}_quantized"))?,
            scale: *self.floats(&format!("{name}_scale"))?.first()?,
        })
    }

    fn norm(&self, name: &str) -> Option<Norm> {
        Some(Norm {
            weight: self.floats(&format!("{name}.LayerNorm.weight"))?,
            bias: self.floats(&format!("{name}.LayerNorm.bias"))?,
        })
    }
}

impl MiniLm {
    /// `model` must be the default model's file: its zero points and sizes are taken for granted.
    pub fn load(model: &Path, kernel: Kernel) -> Option<Self> {
        let graph = ModelProto::parse_file(File::open(model).ok()?).ok()?.graph?;
        let weights =
            Weights(graph.initializer.into_iter().filter_map(|tensor| Some((tensor.name.clone()?, tensor))).collect());
        let layer = |index: usize| {
            // A matrix has a made-up name, but the node that uses it is named after its module.
            let matrix = |module: &&str| {
                let node = format!("/encoder/layer.{index}/{}/MatMul_quant", module.replace('.', "/"));
                let name = graph.node.iter().find(|other| other.name.as_ref() == Some(&node))?.input.get(1)?;
                let bias = weights.floats(&format!("encoder.layer.{index}.{module}.bias"))?;
                Some(linear::Matrix {
                    weights: weights.bytes(name)?,
                    scales: weights.floats(&name.replace("_quantized", "_scale"))?,
                    bias,
                })
            };
            let linear =
                |modules: &[&str]| Some(Linear::pack(&modules.iter().map(matrix).collect::<Option<Vec<_>>>()?, kernel));
            Some(Layer {
                attention: linear(&["attention.self.query", "attention.self.key", "attention.self.value"])?,
                attention_output: linear(&["attention.output.dense"])?,
                attention_norm: weights.norm(&format!("encoder.layer.{index}.attention.output"))?,
                expand: linear(&["intermediate.dense"])?,
                contract: linear(&["output.dense"])?,
                norm: weights.norm(&format!("encoder.layer.{index}.output"))?,
            })
        };
        let layers = (0..LAYERS).map(layer).collect::<Option<_>>()?;
        Some(Self {
            words: weights.table("word")?,
            positions: weights.table("position")?,
            token_types: weights.table("token_type")?,
            norm: weights.norm("embeddings")?,
            layers,
        })
    }
}

impl super::Network for MiniLm {
    fn pooled(&self, tokens: &[u32]) -> anyhow::Result<Vec<f32>> {
        let mut hidden = vec![0.0_f32; tokens.len() * WIDTH];
        for (position, (row, token)) in hidden.chunks_exact_mut(WIDTH).zip(tokens).enumerate() {
            for (table, index) in [(&self.words, *token as usize), (&self.positions, position), (&self.token_types, 0)]
            {
                let entry = table
                    .rows
                    .chunks_exact(WIDTH)
                    .nth(index)
                    .ok_or_else(|| anyhow::anyhow!("the tokenizer is not this model's"))?;
                row.iter_mut().zip(entry).for_each(|(sum, byte)| *sum += (f32::from(*byte) - 128.0) * table.scale);
            }
        }
        add_and_normalize(&mut hidden, &vec![0.0; tokens.len() * WIDTH], &self.norm);
        for layer in &self.layers {
            let context = attend(&layer.attention.apply(&hidden));
            add_and_normalize(&mut hidden, &layer.attention_output.apply(&context), &layer.attention_norm);
            let mut wide = layer.expand.apply(&hidden);
            gelu(&mut wide);
            add_and_normalize(&mut hidden, &layer.contract.apply(&wide), &layer.norm);
        }
        let mut sum = vec![0.0; WIDTH];
        hidden.chunks_exact(WIDTH).for_each(|row| sum.iter_mut().zip(row).for_each(|(sum, value)| *sum += value));
        Ok(sum)
    }
}

#[inline(always)]
fn sum_of(values: &[f32], term: impl Fn(f32) -> f32) -> f32 {
    let mut sums = [0.0; LANES];
    for chunk in values.as_chunks::<LANES>().0 {
        (0..LANES).for_each(|lane| sums[lane] += term(chunk[lane]));
    }
    sums.iter().sum()
}

#[multiversion(targets("x86_64+avx512f+avx512bw+avx512vl", "x86_64+avx2+fma"))]
fn add_and_normalize(hidden: &mut [f32], update: &[f32], norm: &Norm) {
    for (row, update) in hidden.chunks_exact_mut(WIDTH).zip(update.chunks_exact(WIDTH)) {
        row.iter_mut().zip(update).for_each(|(value, update)| *value += update);
        let mean = sum_of(row, |value| value) / WIDTH as f32;
        let scale = (sum_of(row, |value| (value - mean) * (value - mean)) / WIDTH as f32 + 1e-12).sqrt().recip();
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
fn attend(projected: &[f32]) -> Vec<f32> {
    const HEADS: usize = WIDTH / HEAD_WIDTH;
    let (rows, _) = projected.as_chunks::<HEAD_WIDTH>().0.as_chunks::<{ 3 * HEADS }>();
    let mut context = vec![[0.0_f32; HEAD_WIDTH]; rows.len() * HEADS];
    // Keys are transposed, so that one query meets sixteen of them at a time.
    let mut keys = vec![[[0.0_f32; LANES]; HEAD_WIDTH]; rows.len().div_ceil(LANES)];
    let mut scores = vec![[0.0_f32; LANES]; keys.len()];
    for head in 0..HEADS {
        for (token, row) in rows.iter().enumerate() {
            keys[token / LANES]
                .iter_mut()
                .zip(&row[HEADS + head])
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
            let highest = weights[..rows.len()]
                .iter()
                .fold(f32::MIN, |highest, score| if *score > highest { *score } else { highest });
            weights.iter_mut().for_each(|weight| *weight = exp(*weight - highest));
            let (mut mixed, mut total) = ([0.0; HEAD_WIDTH], 0.0);
            for (weight, other) in weights.iter().zip(rows) {
                total += weight;
                (0..HEAD_WIDTH).for_each(|part| mixed[part] += weight * other[2 * HEADS + head][part]);
            }
            context[token * HEADS + head] = mixed.map(|part| part / total);
        }
    }
    context.into_flattened()
}

#[cfg(test)]
mod tests {
    use super::super::{Network, download, onnx};
    use super::*;
    use crate::language::vector::Embedding;

    #[tokio::test]
    #[ignore = "needs the encoder"]
    async fn every_kernel_agrees_with_the_general_runtime() {
        let folder = download::ensure(&crate::config::default_cache()).await.unwrap();
        let model = folder.join("onnx/model_quantized.onnx");
        let general = onnx::Onnx::load(std::fs::read(&model).unwrap()).unwrap();
        let tokenizer = tokenizers::Tokenizer::from_file(folder.join("tokenizer.json")).unwrap();
        for network in Kernel::available().map(|kernel| MiniLm::load(&model, kernel).unwrap()) {
            for text in ["hi", "Where is the parcel that I ordered on Monday? It was due here two whole days ago now."]
            {
                let mut tokens = tokenizer.encode(text, true).unwrap().get_ids().to_vec();
                tokens.retain(|token| *token != 0);
                let [ours, theirs] =
                    [network.pooled(&tokens), general.pooled(&tokens)].map(|sum| Embedding::new(&sum.unwrap()));
                // Both quantise their activations, each in its own way.
                assert!(ours.similarity(&theirs) > 0.975, "{text}: {}", ours.similarity(&theirs));
            }
        }
    }
}
