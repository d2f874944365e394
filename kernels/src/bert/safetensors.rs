//! Loads a BERT, RoBERTa or MPNet model from safetensors, and quantises it to 8 bits on the way.

use std::fs::File;
use std::path::Path;

use anyhow::{Context, Result, bail, ensure};
use serde::Deserialize;

use super::{Bert, HEAD_WIDTHS, Layer, Norm, Table};
use crate::linear::{BLOCK, Kernel, Linear, Matrix, largest_magnitude};
use crate::tensors::Tensors;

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

struct Weights(Tensors<File>);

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

    let mut tensors = Weights::open(model).context("model.safetensors is damaged")?;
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
            tensors.0.floats("encoder.relative_attention_bias.weight", &[super::DISTANCE_BUCKETS, heads])?
        } else {
            Vec::new()
        },
        norm: tensors.norm("embeddings.LayerNorm", width, epsilon)?,
        layers,
    })
}

impl Weights {
    fn open(path: &Path) -> Result<Self> {
        let rename = |name: &str| {
            // A model that was saved with a head has its family's name in front.
            let own = ["bert.", "roberta.", "mpnet."].iter().find_map(|family| name.strip_prefix(family));
            own.unwrap_or(name).replace("Norm.gamma", "Norm.weight").replace("Norm.beta", "Norm.bias")
        };
        Tensors::open(File::open(path)?, rename).map(Self)
    }

    fn norm(&mut self, name: &str, width: usize, epsilon: f32) -> Result<Norm> {
        Ok(Norm {
            weight: self.0.floats(&format!("{name}.weight"), &[width])?,
            bias: self.0.floats(&format!("{name}.bias"), &[width])?,
            epsilon,
        })
    }

    fn table(&mut self, kind: &str, width: usize) -> Result<Table> {
        let name = format!("embeddings.{kind}_embeddings.weight");
        let count = self.0.row_count(&name, width);
        let (mut bytes, mut scales) = (Vec::with_capacity(count * width), Vec::new());
        self.0.for_each_row(&name, &[count, width], |row| {
            let scale = largest_magnitude(row) / 127.0;
            bytes.extend(row.iter().map(|value| (value / scale + 128.5) as u8));
            scales.push(scale);
        })?;
        Ok(Table::new(bytes, scales))
    }

    fn matrix(&mut self, name: &str, inputs: usize, outputs: usize) -> Result<Matrix> {
        let mut matrix = Matrix::default();
        self.0.for_each_row(&format!("{name}.weight"), &[outputs, inputs], |row| matrix.push(row))?;
        Ok(Matrix { bias: self.0.floats(&format!("{name}.bias"), &[outputs])?, ..matrix })
    }
}
