//! The passages' embeddings, kept on disk by their text. Any fault here only costs encoding them again.

use std::path::{Path, PathBuf};
use std::sync::Arc;

use foldhash::{HashMap, HashSet};
use xxhash_rust::xxh3::{xxh3_64, xxh3_64_with_seed};

use crate::language::cache;
use crate::language::encoder::Encoder;
use crate::language::vector::Embedding;

/// Raise it whenever an embedding's layout changes.
const FORMAT: u32 = 1;

pub struct Embeddings {
    pub encoder: Arc<Encoder>,
    /// For each passage, a hash of its text and the encoder, and its embedding.
    pub passages: Vec<(u64, Embedding)>,
}

/// Where the embeddings of the texts in `folder` are kept.
pub fn file_for(cache: &Path, folder: &Path) -> PathBuf {
    let folder = std::path::absolute(folder).unwrap_or_else(|_| folder.to_owned());
    cache.join("passages").join(format!("{FORMAT}-{:016x}", xxh3_64(folder.as_os_str().as_encoded_bytes())))
}

impl Embeddings {
    /// Encodes only the texts that neither the previous version nor the cache has.
    pub fn obtain(texts: &[&str], encoder: &Arc<Encoder>, own_file: Option<&Path>, previous: Option<&Self>) -> Self {
        let keys: Vec<u64> = texts.iter().map(|text| xxh3_64_with_seed(text.as_bytes(), encoder.id)).collect();
        let mut search = Search { wanted: keys.iter().copied().collect(), found: HashMap::default() };
        if let Some(previous) = previous {
            search.take(previous.passages.iter().cloned());
        }
        if let Some(own_file) = own_file {
            search.take_from_disk(own_file);
        }

        let is_new = |(key, _): &(&u64, &&str)| search.wanted.remove(key);
        let (new_keys, new_texts): (Vec<u64>, Vec<&str>) =
            keys.iter().zip(texts).filter(is_new).map(|(key, text)| (*key, *text)).unzip();
        search.found.extend(new_keys.into_iter().zip(encoder.embed_all("Encoding passages", &new_texts)));
        tracing::info!(passages = texts.len(), encoded = new_texts.len(), "indexed");

        let passages: Vec<(u64, Embedding)> = keys.iter().map(|key| (*key, search.found[key].clone())).collect();
        if let Some(own_file) = own_file.filter(|file| !new_texts.is_empty() || !file.exists()) {
            cache::write(own_file, &passages);
        }
        Self { encoder: encoder.clone(), passages }
    }
}

struct Search {
    wanted: HashSet<u64>,
    found: HashMap<u64, Embedding>,
}

impl Search {
    fn take(&mut self, known: impl Iterator<Item = (u64, Embedding)>) {
        self.found.extend(known.filter(|(key, _)| self.wanted.remove(key)));
    }

    /// Other bots' files are tried too, since `production` has the passages that `draft` had.
    fn take_from_disk(&mut self, own_file: &Path) {
        let all = own_file.parent().and_then(|folder| crate::files::list(folder).ok()).unwrap_or_default();
        let is_readable =
            |file: &&Path| *file != own_file && crate::files::name(file).starts_with(&format!("{FORMAT}-"));
        for file in [own_file].into_iter().chain(all.iter().map(AsRef::as_ref).filter(is_readable)) {
            if self.wanted.is_empty() {
                break;
            }
            self.take(cache::read::<Vec<(u64, Embedding)>>(file).into_iter().flatten());
        }
    }
}
