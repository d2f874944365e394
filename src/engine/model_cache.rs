//! Trained classifiers on disk, named by what they were trained on. Any fault here only costs a retraining.

use std::path::Path;

use xxhash_rust::xxh3::{Xxh3, xxh3_64};

use crate::language::cache;
use crate::language::classifier::Classifier;
use crate::language::encoder::Encoder;

/// Raise it whenever training or the classifier's layout changes.
const FORMAT: u32 = 3;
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
    cache::read(&path).unwrap_or_else(|| {
        let classifier = train();
        cache::write(&path, &classifier);
        classifier
    })
}
