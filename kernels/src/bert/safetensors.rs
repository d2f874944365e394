//! Loads a BERT, RoBERTa or MPNet model from safetensors, and quantises it to 8 bits on the way.
//!
//! The file is read a row at a time. Mapped or read whole, a large vocabulary would take four times the memory.

use std::fs::File;
use std::io::{BufReader, Read, Seek, SeekFrom};
use std::path::Path;

use anyhow::{Context, Result, bail, ensure};
use foldhash::HashMap;
use serde::Deserialize;

use super::linear::{BLOCK, Kernel, Linear, Matrix};
use super::{Bert, HEAD_WIDTHS, Layer, Norm, Table};

const MAX_HEADER_BYTES: u64 = 16 << 20;
/// What the kernels allow a weight to be.
const LARGEST_WEIGHT: f32 = 64.0;

#[derive(Deserialize)]
struct Config {
    model_type: String,
    hidden_size: Option<usize>,
    intermediate_size: Option<usize>,
    num_attention_heads: Option<usize>,
    num_hidden_layers: Option<usize>,
    hidden_act: Option<String>,
    layer_norm_eps: Option<f32>,
    position_embedding_type: Option<String>,
    pad_token_id: Option<usize>,
}

#[derive(Deserialize)]
struct Tensor {
    dtype: String,
    shape: Vec<usize>,
    data_offsets: [u64; 2],
}

struct Tensors {
    file: BufReader<File>,
    by_name: HashMap<String, Tensor>,
    data_start: u64,
    data_bytes: u64,
}

pub fn load(model: &Path, config: &Path, kernel: Kernel) -> Result<Bert> {
    let config: Config =
        serde_json::from_slice(&std::fs::read(config).context("config.json cannot be read")?).context("config.json")?;
    let (projections, attention_norm, first_position) = match config.model_type.as_str() {
        "bert" => (["self.query", "self.key", "self.value", "output.dense"], "output.LayerNorm", 0),
        // These number their positions from after the padding token's id.
        "roberta" | "xlm-roberta" | "camembert" => (
            ["self.query", "self.key", "self.value", "output.dense"],
            "output.LayerNorm",
            config.pad_token_id.unwrap_or(1).saturating_add(1),
        ),
        "mpnet" => (["attn.q", "attn.k", "attn.v", "attn.o"], "LayerNorm", 2),
        other => bail!("safetensors are read for BERT, RoBERTa and MPNet, not for `{other}`; export it to ONNX"),
    };
    let size = |value: Option<usize>, key: &str| {
        value.filter(|value| *value > 0).with_context(|| format!("config.json has no {key}"))
    };
    let (width, inner) =
        (size(config.hidden_size, "hidden_size")?, size(config.intermediate_size, "intermediate_size")?);
    let heads = size(config.num_attention_heads, "num_attention_heads")?;
    ensure!(
        width % BLOCK == 0
            && inner % BLOCK == 0
            && width % heads == 0
            && HEAD_WIDTHS.contains(&(width / heads))
            && config.hidden_act.is_none_or(|name| name == "gelu")
            && config.position_embedding_type.is_none_or(|name| name == "absolute"),
        "its sizes, activation or positions are unusual; export it to ONNX"
    );

    let mut tensors = Tensors::open(model).context("model.safetensors is damaged")?;
    let epsilon = config.layer_norm_eps.unwrap_or(1e-12);
    let mut layer = |index: usize| -> Result<Layer> {
        let name = |module: &str| format!("encoder.layer.{index}.{module}");
        let mut projection = |module: &str| tensors.matrix(&name(&format!("attention.{module}")), width, width);
        let [query, key, value, output] = projections.map(&mut projection);
        Ok(Layer {
            attention: Linear::pack(&[query?, key?, value?], kernel),
            attention_output: Linear::pack(&[output?], kernel),
            attention_norm: tensors.norm(&name(&format!("attention.{attention_norm}")), width, epsilon)?,
            expand: Linear::pack(&[tensors.matrix(&name("intermediate.dense"), width, inner)?], kernel),
            contract: Linear::pack(&[tensors.matrix(&name("output.dense"), inner, width)?], kernel),
            norm: tensors.norm(&name("output.LayerNorm"), width, epsilon)?,
        })
    };
    let layers = (0..size(config.num_hidden_layers, "num_hidden_layers")?).map(&mut layer).collect::<Result<_>>()?;
    let is_mpnet = config.model_type == "mpnet";
    Ok(Bert {
        width,
        heads,
        first_position,
        words: tensors.table("word", width)?,
        positions: tensors.table("position", width)?,
        token_types: (!is_mpnet).then(|| tensors.table("token_type", width)).transpose()?,
        distance_bias: if is_mpnet {
            tensors.floats("encoder.relative_attention_bias.weight", &[super::DISTANCE_BUCKETS, heads])?
        } else {
            Vec::new()
        },
        norm: tensors.norm("embeddings.LayerNorm", width, epsilon)?,
        layers,
    })
}

impl Tensors {
    fn open(path: &Path) -> Result<Self> {
        let mut file = BufReader::with_capacity(1 << 16, File::open(path)?);
        let mut length = [0; 8];
        file.read_exact(&mut length)?;
        let length = u64::from_le_bytes(length);
        ensure!(length <= MAX_HEADER_BYTES, "it does not start with a header");
        let header: HashMap<String, serde_json::Value> = serde_json::from_reader((&mut file).take(length))?;
        let tensor = |(name, entry): (String, _)| {
            // A model that was saved with a head has its family's name in front.
            let own =
                ["bert.", "roberta.", "mpnet."].iter().find_map(|family| name.strip_prefix(family)).unwrap_or(&name);
            Some((
                own.replace("Norm.gamma", "Norm.weight").replace("Norm.beta", "Norm.bias"),
                serde_json::from_value(entry).ok()?,
            ))
        };
        let data_bytes = file.get_ref().metadata()?.len().saturating_sub(8 + length);
        Ok(Self { file, by_name: header.into_iter().filter_map(tensor).collect(), data_start: 8 + length, data_bytes })
    }

    /// The last of `shape` is the length of a row.
    fn for_each_row(&mut self, name: &str, shape: &[usize], mut take: impl FnMut(&[f32])) -> Result<()> {
        let tensor = self.by_name.get(name).with_context(|| format!("model.safetensors has no {name}"))?;
        ensure!(tensor.shape == shape, "{name} has the shape {:?}, and config.json gives {shape:?}", tensor.shape);
        let (bytes, decode): (usize, fn(&[u8]) -> f32) = match tensor.dtype.as_str() {
            "F32" => (4, |bytes| f32::from_le_bytes([bytes[0], bytes[1], bytes[2], bytes[3]])),
            "F16" => (2, |bytes| half::f16::from_le_bytes([bytes[0], bytes[1]]).to_f32()),
            "BF16" => (2, |bytes| half::bf16::from_le_bytes([bytes[0], bytes[1]]).to_f32()),
            other => bail!("{name} holds {other}, not floats"),
        };
        let [start, end] = tensor.data_offsets;
        let size = shape.iter().try_fold(bytes as u64, |size, length| size.checked_mul(*length as u64));
        ensure!(
            end <= self.data_bytes && size.is_some() && end.checked_sub(start) == size,
            "model.safetensors is cut short in {name}"
        );
        self.file.seek(SeekFrom::Start(self.data_start + start))?;
        let mut raw = vec![0; bytes * shape.last().unwrap_or(&1)];
        for _ in 0..(end - start) / raw.len() as u64 {
            self.file.read_exact(&mut raw)?;
            take(&raw.chunks_exact(bytes).map(decode).collect::<Vec<_>>());
        }
        Ok(())
    }

    fn floats(&mut self, name: &str, shape: &[usize]) -> Result<Vec<f32>> {
        let mut floats = Vec::new();
        self.for_each_row(name, shape, |row| floats.extend(row))?;
        Ok(floats)
    }

    fn norm(&mut self, name: &str, width: usize, epsilon: f32) -> Result<Norm> {
        Ok(Norm {
            weight: self.floats(&format!("{name}.weight"), &[width])?,
            bias: self.floats(&format!("{name}.bias"), &[width])?,
            epsilon,
        })
    }

    fn table(&mut self, kind: &str, width: usize) -> Result<Table> {
        let name = format!("embeddings.{kind}_embeddings.weight");
        let count = self.by_name.get(&name).and_then(|tensor| tensor.shape.first()).copied().unwrap_or(0);
        let capacity = count.saturating_mul(width).min(self.data_bytes as usize);
        let (mut bytes, mut scales) = (Vec::with_capacity(capacity), Vec::new());
        self.for_each_row(&name, &[count, width], |row| {
            let scale = largest(row) / 127.0;
            bytes.extend(row.iter().map(|value| (value / scale + 128.5) as u8));
            scales.push(scale);
        })?;
        Ok(Table::new(bytes, scales))
    }

    fn matrix(&mut self, name: &str, inputs: usize, outputs: usize) -> Result<Matrix> {
        let rows = self.floats(&format!("{name}.weight"), &[outputs, inputs])?;
        let scales: Vec<f32> = rows.chunks_exact(inputs).map(|row| largest(row) / LARGEST_WEIGHT).collect();
        let weight = |index: usize| {
            let (input, output) = (index / outputs, index % outputs);
            ((rows[output * inputs + input] / scales[output]).round() as i8).cast_unsigned()
        };
        let weights = (0..inputs * outputs).map(weight).collect();
        Ok(Matrix { weights, scales, bias: self.floats(&format!("{name}.bias"), &[outputs])? })
    }
}

fn largest(row: &[f32]) -> f32 {
    row.iter().fold(1e-12, |largest, value| value.abs().max(largest))
}
