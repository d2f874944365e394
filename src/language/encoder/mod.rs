//! The sentence encoder: text in, [`Embedding`] out.

mod built_in;
mod compact;
mod folder;
mod onnx;
mod unigram;
mod word_piece;

use std::path::{Path, PathBuf};
use std::sync::Arc;

use anyhow::{Context, ensure};
use rayon::prelude::*;
use rejoinder_kernels::Kernel;
use rejoinder_kernels::bert::{self, Bert};
use xxhash_rust::xxh3::xxh3_64;

use self::folder::Tokenizer;
use super::pack::Pack;
use super::progress::Progress;
use super::text::first_chars;
use super::vector::Embedding;

const MAX_CHARS: usize = 600;
const MODEL_FILES: [&str; 5] =
    ["model_quantized.onnx", "model.onnx", "onnx/model_quantized.onnx", "onnx/model.onnx", "model.safetensors"];
/// The mean cosine of unrelated requests with the default encoder, for which every threshold was chosen.
const UNRELATED: f32 = 0.15;
const CENTRING_TEXTS: usize = 80;
/// With more texts at once, their activations no longer fit the processor's cache.
pub const BATCH_SIZE: usize = 6;

#[derive(Clone, Debug, PartialEq)]
pub enum Source {
    Default,
    Multilingual,
    None,
    Folder(PathBuf),
}

impl Source {
    pub fn parse(text: &str, base: &Path) -> Self {
        match text {
            "default" => Self::Default,
            // An owner's folder of this name keeps its meaning.
            "multilingual" if !base.join(text).join("tokenizer.json").exists() => Self::Multilingual,
            "none" => Self::None,
            folder => Self::Folder(base.join(folder)),
        }
    }
}

/// How the tokens' vectors become one.
#[derive(Clone, Copy, Debug, PartialEq)]
enum Pooling {
    Mean,
    First,
    Last,
    Max,
}

/// A vector for each token, end to end, or the model's own vector for the sentence.
struct Rows {
    values: Vec<f32>,
    width: usize,
}

trait Network: Send + Sync {
    /// The rows of each text's tokens. They do not depend on the other texts.
    fn run(&self, texts: &[&[u32]]) -> anyhow::Result<Vec<Rows>>;
}

impl Network for Bert {
    fn run(&self, texts: &[&[u32]]) -> anyhow::Result<Vec<Rows>> {
        let (mut values, width) = (Bert::run(self, texts)?.into_iter(), self.width());
        let rows = |tokens: &&[u32]| Rows { values: values.by_ref().take(tokens.len() * width).collect(), width };
        Ok(texts.iter().map(rows).collect())
    }
}

impl Rows {
    /// Only its direction counts.
    fn pool(&self, pooling: Pooling) -> Vec<f32> {
        let mut rows = self.values.chunks_exact(self.width);
        let mut pooled =
            if pooling == Pooling::Last { rows.next_back() } else { rows.next() }.unwrap_or_default().to_vec();
        for row in rows.filter(|_| matches!(pooling, Pooling::Mean | Pooling::Max)) {
            for (pooled, value) in pooled.iter_mut().zip(row) {
                *pooled = if pooling == Pooling::Max { pooled.max(*value) } else { *pooled + value };
            }
        }
        pooled
    }
}

pub struct Encoder {
    tokenizer: Tokenizer,
    network: Box<dyn Network>,
    pooling: Pooling,
    prefix: String,
    /// What is taken from each unit vector, so that this model's cosines are on the default one's scale.
    centre: Vec<f32>,
    /// Tells one model's embeddings from another's.
    pub id: u64,
    /// The default encoder knows English only.
    pub is_default: bool,
}

impl Encoder {
    /// Downloads a built-in encoder into `cache` if it is not there yet.
    pub async fn obtain(source: &Source, cache: &Path) -> anyhow::Result<Option<Arc<Self>>> {
        let folder = match source {
            Source::None => return Ok(None),
            Source::Folder(folder) => folder.clone(),
            Source::Default => built_in::DEFAULT.ensure(cache).await?,
            Source::Multilingual => built_in::MULTILINGUAL.ensure(cache).await?,
        };
        let load = move || {
            let encoder = Self::load(&folder);
            crate::allocator::release_unused();
            encoder.with_context(|| format!("the encoder in {} cannot be used", folder.display()))
        };
        Ok(Some(Arc::new(tokio::task::spawn_blocking(load).await??)))
    }

    fn load(folder: &Path) -> anyhow::Result<Self> {
        let mut models = MODEL_FILES.iter().map(|name| folder.join(name));
        let model = models.find(|path| path.is_file()).context("it has no model.onnx or model.safetensors")?;
        let sha256 = crate::ids::sha256_of_file(&model)?;
        let is_default = built_in::is_default_model(&sha256);
        let tokenizer = Tokenizer::read(folder).context("tokenizer.json")?;
        let own = if crate::files::extension(&model) == "safetensors" {
            Some(bert::safetensors::load(&model, &folder.join("config.json"), Kernel::best())?)
        } else {
            Some(Kernel::best())
                .filter(|kernel| is_default && kernel.is_vectorised())
                .and_then(|kernel| bert::default_model::load(&model, kernel))
        };
        tracing::info!(own_kernels = own.is_some(), "loading the encoder");
        let (pooling, prefix) = (folder::pooling(folder)?, folder::prefix(folder)?);
        let identity = if is_default { sha256 } else { format!("{sha256} {pooling:?} {prefix} {UNRELATED}") };
        // The two networks round differently, so a model trained with one is not reused with the other.
        let id = xxh3_64(identity.as_bytes()) ^ u64::from(own.is_some());
        let network: Box<dyn Network> = match own {
            Some(network) => Box::new(network),
            None => Box::new(onnx::Onnx::load(&model)?),
        };
        let mut encoder = Self { tokenizer, network, pooling, prefix, centre: Vec::new(), id, is_default };
        let trial = encoder.direction("Does this model work?").context("it is not a sentence encoder")?;
        ensure!(
            !trial.is_empty() && trial.iter().all(|part| part.is_finite()),
            "its output is not a vector of numbers"
        );
        if !is_default {
            encoder.centre = encoder.find_centre()?;
        }
        Ok(encoder)
    }

    /// Some models put all texts close together: to E5, unrelated ones have a cosine of 0.8. Taking away a share of
    /// what they have in common brings that to [`UNRELATED`].
    fn find_centre(&self) -> anyhow::Result<Vec<f32>> {
        let requests = &Pack::english().requests;
        let texts = requests.par_iter().step_by(requests.len() / CENTRING_TEXTS);
        let directions: Vec<Vec<f32>> = texts.map(|text| self.direction(text).map(unit)).collect::<Result<_, _>>()?;
        let count = directions.len() as f32;
        let column = |index: usize| directions.iter().filter_map(|direction| direction.get(index)).sum::<f32>() / count;
        let mean: Vec<f32> = (0..directions[0].len()).map(column).collect();
        let squared: f32 = mean.iter().map(|part| part * part).sum();
        let cosine = ((count * squared - 1.0) / (count - 1.0)).clamp(UNRELATED, 0.999);
        let kept = (UNRELATED * (1.0 - cosine) / (cosine * (1.0 - UNRELATED))).sqrt();
        tracing::debug!(cosine, "unrelated requests");
        Ok(mean.into_iter().map(|part| part * (1.0 - kept)).collect())
    }

    fn direction(&self, text: &str) -> anyhow::Result<Vec<f32>> {
        self.directions(&[text])?.pop().context("the model gave no output")
    }

    fn directions(&self, texts: &[&str]) -> anyhow::Result<Vec<Vec<f32>>> {
        let tokenize = |text: &&str| self.tokenizer.encode(&[&self.prefix, first_chars(text, MAX_CHARS)].concat());
        let tokens: Vec<Vec<u32>> = texts.iter().map(tokenize).collect::<Result<_, _>>()?;
        let centred = |rows: Rows| {
            let pooled = rows.pool(self.pooling);
            if self.centre.is_empty() {
                return pooled;
            }
            unit(pooled).into_iter().zip(&self.centre).map(|(part, centre)| part - centre).collect()
        };
        let tokens: Vec<&[u32]> = tokens.iter().map(Vec::as_slice).collect();
        Ok(self.network.run(&tokens)?.into_iter().map(centred).collect())
    }

    /// Blocks for milliseconds. A text that the model refuses is similar to nothing.
    pub fn embed(&self, text: &str) -> Embedding {
        self.embed_batch(&[text]).pop().unwrap_or_default()
    }

    /// The same for up to [`BATCH_SIZE`] texts, which costs less than one at a time.
    pub fn embed_batch(&self, texts: &[&str]) -> Vec<Embedding> {
        let start = std::time::Instant::now();
        match self.directions(texts) {
            Ok(directions) => {
                crate::metrics::METRICS.encoder_seconds.share_since("embed", start, texts.len());
                directions.iter().map(|direction| Embedding::new(direction)).collect()
            }
            // One refused text must not cost the others their embeddings.
            Err(_) if texts.len() > 1 => texts.iter().map(|text| self.embed(text)).collect(),
            Err(_) => {
                tracing::warn!("the encoder refused a text, or cannot read its file");
                vec![Embedding::default()]
            }
        }
    }

    /// On every core. `stage` names the work for whoever waits for it.
    pub fn embed_all(&self, stage: &'static str, texts: &[&str]) -> Vec<Embedding> {
        let progress = Progress::new(stage, texts.len());
        let batches = texts.par_chunks(BATCH_SIZE).flat_map_iter(|batch| self.embed_batch(batch));
        batches.inspect(|_| progress.advance()).collect()
    }
}

fn unit(mut vector: Vec<f32>) -> Vec<f32> {
    let length = vector.iter().map(|part| part * part).sum::<f32>().sqrt().max(f32::MIN_POSITIVE);
    vector.iter_mut().for_each(|part| *part /= length);
    vector
}

#[cfg(test)]
mod tests {
    use super::*;

    #[tokio::test]
    #[ignore = "needs the encoder"]
    async fn every_kernel_agrees_with_the_general_runtime() {
        let folder = built_in::DEFAULT.ensure(&crate::config::default_cache()).await.unwrap();
        let model = folder.join("onnx/model_quantized.onnx");
        let general = onnx::Onnx::load(&model).unwrap();
        let tokenizer = tokenizers::Tokenizer::from_file(folder.join("tokenizer.json")).unwrap();
        let kernels: Vec<Kernel> = Kernel::available().collect();
        assert!(!kernels.is_empty());
        for network in kernels.into_iter().map(|kernel| bert::default_model::load(&model, kernel).unwrap()) {
            for text in ["hi", "Where is the parcel that I ordered on Monday? It was due here two whole days ago now."]
            {
                let mut tokens = tokenizer.encode(text, true).unwrap().get_ids().to_vec();
                tokens.retain(|token| *token != 0);
                let [ours, theirs] = [Network::run(&network, &[&tokens]), general.run(&[&tokens])]
                    .map(|rows| Embedding::new(&rows.unwrap()[0].pool(Pooling::Mean)));
                // Both quantise their activations, each in its own way.
                assert!(ours.similarity(&theirs) > 0.975, "{text}: {}", ours.similarity(&theirs));
            }
        }
    }

    #[tokio::test]
    #[ignore = "needs the encoder"]
    async fn a_text_has_one_embedding_whatever_is_in_its_batch() {
        let encoder = Encoder::obtain(&Source::Default, &crate::config::default_cache()).await.unwrap().unwrap();
        let texts = ["hi", "", "Where is the parcel that I ordered on Monday?", "cancel my order"];
        let alone: Vec<Vec<f32>> = texts.iter().map(|text| encoder.direction(text).unwrap()).collect();
        assert_eq!(encoder.directions(&texts).unwrap(), alone);
    }
}
