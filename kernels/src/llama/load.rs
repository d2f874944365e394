//! Loads the model from safetensors, adds a low-rank adapter (LoRA) to its matrices, and quantises them.

use std::fs::File;
use std::io::Cursor;
use std::path::Path;

use anyhow::{Context, Result, ensure};
use serde::Deserialize;

use super::{HEAD_WIDTH, Layer, Llama, Norm};
use crate::linear::{BLOCK, Kernel, Linear, Matrix};
use crate::tensors::Tensors;

#[derive(Deserialize)]
struct Config {
    hidden_size: usize,
    intermediate_size: usize,
    num_attention_heads: usize,
    num_key_value_heads: usize,
    num_hidden_layers: usize,
    vocab_size: usize,
    rms_norm_eps: f32,
    rope_theta: f32,
    tie_word_embeddings: bool,
}

struct Weights<'a> {
    base: Tensors<File>,
    adapter: Tensors<Cursor<&'a [u8]>>,
}

impl Llama {
    /// `folder` has config.json and model.safetensors. `adapter` is safetensors as PEFT names them, already scaled.
    pub fn load(folder: &Path, adapter: &[u8], kernel: Kernel) -> Result<Self> {
        let config: Config = serde_json::from_slice(&std::fs::read(folder.join("config.json"))?)?;
        let width = config.hidden_size;
        let inner = config.intermediate_size;
        let key_width = config.num_key_value_heads * HEAD_WIDTH;
        ensure!(
            width == config.num_attention_heads * HEAD_WIDTH
                && inner.is_multiple_of(BLOCK)
                && config.vocab_size.is_multiple_of(BLOCK)
                && config.tie_word_embeddings,
            "config.json gives sizes that the kernels do not have"
        );
        let mut weights = Weights {
            base: Tensors::open(File::open(folder.join("model.safetensors"))?, str::to_owned)?,
            adapter: Tensors::open(Cursor::new(adapter), str::to_owned).context("the adapter")?,
        };
        let mut layer = |index: usize| -> Result<Layer> {
            let name = |module: &str| format!("model.layers.{index}.{module}");
            let mut linear = |inputs: usize, modules: &[(&str, usize)]| -> Result<Linear> {
                let matrices = modules.iter().map(|(module, outputs)| weights.matrix(&name(module), inputs, *outputs));
                Ok(Linear::pack(&matrices.collect::<Result<Vec<_>>>()?, kernel))
            };
            let projections =
                [("self_attn.q_proj", width), ("self_attn.k_proj", key_width), ("self_attn.v_proj", key_width)];
            Ok(Layer {
                attention: linear(width, &projections)?,
                attention_output: linear(width, &[("self_attn.o_proj", width)])?,
                expand: linear(width, &[("mlp.gate_proj", inner), ("mlp.up_proj", inner)])?,
                contract: linear(inner, &[("mlp.down_proj", width)])?,
                attention_norm: weights.norm(&name("input_layernorm"), &config)?,
                norm: weights.norm(&name("post_attention_layernorm"), &config)?,
            })
        };
        Ok(Self {
            layers: (0..config.num_hidden_layers).map(&mut layer).collect::<Result<_>>()?,
            vocabulary: Linear::pack(&[weights.matrix("model.embed_tokens", width, config.vocab_size)?], kernel),
            norm: weights.norm("model.norm", &config)?,
            width,
            key_heads: config.num_key_value_heads,
            rope_theta: config.rope_theta,
        })
    }
}

impl Weights<'_> {
    fn norm(&mut self, name: &str, config: &Config) -> Result<Norm> {
        let weight = self.base.floats(&format!("{name}.weight"), &[config.hidden_size])?;
        Ok(Norm { weight, epsilon: config.rms_norm_eps })
    }

    fn matrix(&mut self, name: &str, inputs: usize, outputs: usize) -> Result<Matrix> {
        let down_name = format!("{name}.lora_A.weight");
        let rank = self.adapter.row_count(&down_name, inputs);
        let (mut down, mut up) = (Vec::new(), Vec::new());
        if rank > 0 {
            down = self.adapter.floats(&down_name, &[rank, inputs])?;
            up = self.adapter.floats(&format!("{name}.lora_B.weight"), &[outputs, rank])?;
        }
        let mut factors = up.into_iter();
        let mut matrix = Matrix::default();
        self.base.for_each_row(&format!("{name}.weight"), &[outputs, inputs], |row| {
            for (direction, factor) in down.chunks_exact(inputs).zip(factors.by_ref()) {
                row.iter_mut().zip(direction).for_each(|(weight, part)| *weight += factor * part);
            }
            matrix.push(row);
        })?;
        Ok(matrix)
    }
}
