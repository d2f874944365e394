//! The sentence encoder: text in, [`Embedding`] out.

mod download;
#[cfg(target_arch = "x86_64")]
mod minilm;
mod onnx;

use std::path::{Path, PathBuf};
use std::sync::Arc;

use anyhow::{Context, anyhow};

use tokenizers::Tokenizer;

use super::text::first_chars;
use super::vector::Embedding;

/// What a message is about shows in its start, and the cost grows with every token.
const MAX_TOKENS: usize = 64;
const MAX_CHARS: usize = 600;
const MODEL_FILES: [&str; 4] = ["model_quantized.onnx", "model.onnx", "onnx/model_quantized.onnx", "onnx/model.onnx"];

#[derive(Clone, Debug, PartialEq)]
pub enum Source {
    Default,
    None,
    Folder(PathBuf),
}

impl Source {
    pub fn parse(text: &str, base: &Path) -> Self {
        match text {
            "default" => Self::Default,
            "none" => Self::None,
            folder => Self::Folder(base.join(folder)),
        }
    }
}

trait Network: Send + Sync {
    /// The sum of the tokens' vectors, or the model's own sentence vector.
    fn pooled(&self, tokens: &[u32]) -> anyhow::Result<Vec<f32>>;
}

pub struct Encoder {
    tokenizer: Tokenizer,
    network: Box<dyn Network>,
    /// Tells one model's embeddings from another's.
    pub id: u64,
}

impl Encoder {
    /// Downloads the default encoder into `cache` if it is not there yet.
    pub async fn obtain(source: &Source, cache: &Path) -> anyhow::Result<Option<Arc<Self>>> {
        let folder = match source {
            Source::None => return Ok(None),
            Source::Folder(folder) => folder.clone(),
            Source::Default => download::ensure(cache).await?,
        };
        let load =
            move || Self::load(&folder).with_context(|| format!("the encoder in {} cannot be used", folder.display()));
        Ok(Some(Arc::new(tokio::task::spawn_blocking(load).await??)))
    }

    fn load(folder: &Path) -> anyhow::Result<Self> {
        let model = MODEL_FILES
            .iter()
            .map(|name| folder.join(name))
            .find(|path| path.is_file())
            .context("it has no model.onnx")?;
        let sha256 = crate::ids::sha256_of_file(&model)?;
        let mut tokenizer =
            Tokenizer::from_file(folder.join("tokenizer.json")).map_err(|error| anyhow!("tokenizer.json: {error}"))?;
        let truncation = tokenizers::TruncationParams { max_length: MAX_TOKENS, ..Default::default() };
        tokenizer.with_padding(None).with_truncation(Some(truncation)).map_err(|error| anyhow!(error))?;
        // The two networks round differently, so a model trained with one is not reused with the other.
        let (own, hash) = (own_network(&model, &sha256), xxhash_rust::xxh3::xxh3_64(sha256.as_bytes()));
        let id = hash ^ u64::from(own.is_some());
        tracing::info!(own_kernels = own.is_some(), "loading the encoder");
        let network = match own {
            Some(network) => network,
            None => Box::new(onnx::Onnx::load(std::fs::read(model)?)?),
        };
        let encoder = Self { tokenizer, network, id };
        encoder.try_embed("Does this model work?").context("it is not a sentence encoder")?;
        Ok(encoder)
    }

    fn try_embed(&self, text: &str) -> anyhow::Result<Embedding> {
        let tokens = self.tokenizer.encode_fast(first_chars(text, MAX_CHARS), true).map_err(|error| anyhow!(error))?;
        Ok(Embedding::new(&self.network.pooled(tokens.get_ids())?))
    }

    /// Blocks for milliseconds. A text that the model refuses is similar to nothing.
    pub fn embed(&self, text: &str) -> Embedding {
        let start = std::time::Instant::now();
        let embedding = self.try_embed(text).inspect_err(|_| tracing::warn!("the encoder refused a text"));
        crate::metrics::METRICS.encoder_seconds.since("embed", start);
        embedding.unwrap_or_default()
    }
}

/// Our own code for the default model, where the processor suits it.
#[cfg(target_arch = "x86_64")]
fn own_network(model: &Path, sha256: &str) -> Option<Box<dyn Network>> {
    let kernel = minilm::Kernel::best().filter(|_| download::is_default_model(sha256))?;
    Some(Box::new(minilm::MiniLm::load(model, kernel)?))
}

#[cfg(not(target_arch = "x86_64"))]
fn own_network(_model: &Path, _sha256: &str) -> Option<Box<dyn Network>> {
    None
}
