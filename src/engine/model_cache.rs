//! Trained classifiers on disk, named by what they were trained on. Any fault here only costs a retraining.

use std::path::Path;

use xxhash_rust::xxh3::{Xxh3, xxh3_64};

use crate::files;
use crate::language::classifier::Classifier;
use crate::language::encoder::Encoder;

/// Raise it whenever training or the classifier's layout changes.
const FORMAT: u32 = 3;
const KEPT_MODELS: usize = 32;
/// Smaller bots train in well under a second.
pub const WORTHWHILE_EXAMPLES: usize = 200;

/// Stands for these texts, their classes and the encoder.
pub fn digest(texts: &[(&str, usize)], encoder: Option<&Encoder>) -> u128 {
    let mut digest = Xxh3::with_seed(encoder.map_or(0, |encoder| encoder.id));
    for (text, class) in texts {
        digest.update([xxh3_64(text.as_bytes()), *class as u64].map(u64::to_le_bytes).as_flattened());
    }
    digest.digest128()
}

pub fn get_or_train(cache: Option<&Path>, digest: u128, train: impl FnOnce() -> Classifier) -> Classifier {
    let Some(folder) = cache.map(|cache| cache.join("models")) else { return train() };
    let path = folder.join(format!("{}-{FORMAT}-{digest:032x}", env!("CARGO_PKG_VERSION")));
    read(&path).unwrap_or_else(|| {
        let classifier = train();
        if let Err(error) = write(&path, &classifier).and_then(|()| prune(&folder)) {
            tracing::warn!(
                "the trained model cannot be kept in {}, so the next start trains again: {error}",
                folder.display()
            );
        }
        classifier
    })
}

fn read(path: &Path) -> Option<Classifier> {
    let content = std::fs::read(path).ok()?;
    let (model, checksum) = content.split_last_chunk()?;
    (xxh3_64(model).to_le_bytes() == *checksum).then(|| postcard::from_bytes(model).ok())?
}

fn write(path: &Path, classifier: &Classifier) -> std::io::Result<()> {
    let mut content = postcard::to_stdvec(classifier).map_err(std::io::Error::other)?;
    content.extend(xxh3_64(&content).to_le_bytes());
    files::replace(path, &content)
}

fn prune(folder: &Path) -> std::io::Result<()> {
    let mut models = files::list(folder)?;
    models.sort_by_cached_key(|path| std::cmp::Reverse(path.metadata().and_then(|metadata| metadata.modified()).ok()));
    models.iter().skip(KEPT_MODELS).try_for_each(std::fs::remove_file)
}
