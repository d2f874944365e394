//! The files below `knowledge/`. Each is read again only when it has changed.

use std::hash::{DefaultHasher, Hash, Hasher};
use std::path::Path;
use std::sync::Arc;

use foldhash::HashMap;

use super::read::read;
use super::section::{self, Section};
use crate::files::{self, Fault, Faults, Place};
use crate::language::progress::Progress;

/// It bounds the memory that a folder can take, and the time of a search.
const MAX_PASSAGES: usize = 200_000;

pub struct Source {
    stamp: u64,
    content: Result<Vec<Arc<Section>>, Fault>,
}

impl Source {
    pub fn sections(&self) -> &[Arc<Section>] {
        self.content.as_deref().unwrap_or_default()
    }
}

/// Stands for a file's path and version.
pub fn stamp(path: &Path) -> u64 {
    let mut hasher = DefaultHasher::new();
    path.hash(&mut hasher);
    if let Ok(file) = path.metadata() {
        (file.len(), file.modified().ok()).hash(&mut hasher);
        #[cfg(unix)]
        {
            use std::os::unix::fs::MetadataExt;
            (file.ino(), file.ctime(), file.ctime_nsec()).hash(&mut hasher);
        }
    }
    hasher.finish()
}

pub fn read_all(folder: &Path, known: &[Arc<Source>], faults: &Faults) -> Vec<Arc<Source>> {
    let unlisted = |error| Place::file(folder).warning(format!("cannot be read, so no document is used: {error}"));
    let paths = faults.keep(files::walk(folder).map_err(unlisted)).unwrap_or_default();
    let known: HashMap<u64, &Arc<Source>> = known.iter().map(|source| (source.stamp, source)).collect();
    let progress = Progress::new("Reading documents", paths.len());
    let mut sources = Vec::new();
    let mut room = MAX_PASSAGES;
    for path in paths {
        let stamp = stamp(&path);
        let source = match known.get(&stamp) {
            Some(source) => Arc::clone(source),
            None => Arc::new(Source { stamp, content: read_sections(folder, &path) }),
        };
        progress.advance();
        if let Err(fault) = &source.content {
            faults.push(fault.clone());
        }
        let passages: usize = source.sections().iter().map(|section| section.passages.len()).sum();
        if passages > room {
            let message = format!("is skipped, since with it the bot would have over {MAX_PASSAGES} passages");
            faults.push(Place::file(&path).warning(message));
        } else {
            room -= passages;
            sources.push(source);
        }
    }
    sources
}

fn read_sections(folder: &Path, path: &Path) -> Result<Vec<Arc<Section>>, Fault> {
    let document = read(folder, path)?;
    let sections = section::of_document(&document, path.strip_prefix(folder).unwrap_or(path));
    Ok(sections.into_iter().map(Arc::new).collect())
}
