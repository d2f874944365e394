//! Files of what is slow to work out, such as trained models. Any fault here only costs working it out again.

use std::io;
use std::path::Path;

use serde::Serialize;
use serde::de::DeserializeOwned;
use xxhash_rust::xxh3::xxh3_64;

use crate::files;

/// In each folder. The oldest go first.
const KEPT_FILES: usize = 32;

/// None if the file is missing or damaged.
pub fn read<T: DeserializeOwned>(path: &Path) -> Option<T> {
    let content = std::fs::read(path).ok()?;
    let (value, checksum) = content.split_last_chunk()?;
    (xxh3_64(value).to_le_bytes() == *checksum).then(|| postcard::from_bytes(value).ok())?
}

pub fn write(path: &Path, value: &impl Serialize) {
    let folder = path.parent().unwrap_or(path);
    if let Err(error) = replace(path, value).and_then(|()| prune(folder)) {
        tracing::warn!("nothing can be kept in {}, so the next start is slow again: {error}", folder.display());
    }
}

fn replace(path: &Path, value: &impl Serialize) -> io::Result<()> {
    let mut content = postcard::to_stdvec(value).map_err(io::Error::other)?;
    content.extend(xxh3_64(&content).to_le_bytes());
    files::replace(path, &content)
}

fn prune(folder: &Path) -> io::Result<()> {
    let mut kept = files::list(folder)?;
    kept.sort_by_cached_key(|path| std::cmp::Reverse(path.metadata().and_then(|metadata| metadata.modified()).ok()));
    kept.iter().skip(KEPT_FILES).try_for_each(std::fs::remove_file)
}
