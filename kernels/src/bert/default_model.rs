//! Loads the default model, all-MiniLM-L6-v2, from its ONNX file, whose weights have 8 bits already.

use std::fs::File;
use std::path::Path;

use foldhash::HashMap;
use rten_onnx::onnx::{ModelProto, TensorProto};

use super::{Bert, Layer, Norm, Table};
use crate::linear::{Kernel, Linear, Matrix};

const LAYERS: usize = 6;
/// Where the vocabulary's rows lie in the file. They are half of the model.
const WORDS_OFFSET: u64 = 288_599;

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
        Some(Table::new(self.bytes(&format!("{name}_quantized"))?, self.floats(&format!("{name}_scale"))?))
    }

    fn norm(&self, name: &str) -> Option<Norm> {
        Some(Norm {
            weight: self.floats(&format!("{name}.LayerNorm.weight"))?,
            bias: self.floats(&format!("{name}.LayerNorm.bias"))?,
            epsilon: 1e-12,
        })
    }
}

/// `model` must be the default model's file: its zero points and sizes are taken for granted.
pub fn load(model: &Path, kernel: Kernel) -> Option<Bert> {
    let graph = ModelProto::parse_file(File::open(model).ok()?).ok()?.graph?;
    let weights =
        Weights(graph.initializer.into_iter().filter_map(|tensor| Some((tensor.name.clone()?, tensor))).collect());
    let mut words = weights.table("word")?;
    words.leave_in_file(File::open(model).ok()?, WORDS_OFFSET);
    let layer = |index: usize| {
        // A matrix has a made-up name, but the node that uses it is named after its module.
        let matrix = |module: &&str| {
            let node = format!("/encoder/layer.{index}/{}/MatMul_quant", module.replace('.', "/"));
            let name = graph.node.iter().find(|other| other.name.as_ref() == Some(&node))?.input.get(1)?;
            let bias = weights.floats(&format!("encoder.layer.{index}.{module}.bias"))?;
            Some(Matrix {
                weights: transpose(&weights.bytes(name)?, bias.len()),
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
    Some(Bert {
        width: 384,
        heads: 12,
        first_position: 0,
        distance_bias: Vec::new(),
        words,
        positions: weights.table("position")?,
        token_types: Some(weights.table("token_type")?),
        norm: weights.norm("embeddings")?,
        layers,
    })
}

fn transpose(bytes: &[u8], columns: usize) -> Vec<u8> {
    (0..columns).flat_map(|column| bytes[column..].iter().step_by(columns).copied()).collect()
}
