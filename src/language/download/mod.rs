//! Fetches a pretrained model once, and checks its files.

mod hub;

use std::path::{Path, PathBuf};
use std::time::Duration;

use anyhow::{Context, ensure};

use self::hub::Hub;
use crate::{files, ids};

const PARTIAL_PREFIX: &str = ".partial";
/// A download that nothing has written to for this long was cut off.
const ABANDONED_AFTER: Duration = Duration::from_secs(600);

pub struct Download {
    /// What messages call it.
    pub name: &'static str,
    pub repository: &'static str,
    pub revision: &'static str,
    pub parts: &'static [Part],
}

pub struct Part {
    pub path: &'static str,
    pub bytes: u64,
    pub sha256: &'static str,
}

impl Download {
    /// The model's folder, with every file in it checked.
    pub async fn ensure(&self, cache: &Path) -> anyhow::Result<PathBuf> {
        let folder = cache.join(self.repository.rsplit('/').next().unwrap_or_default());
        for part in self.parts {
            let path = folder.join(part.path);
            if part.is_at(&path) {
                continue;
            }
            let cannot_save = || format!("{} cannot be saved as {}", self.name, path.display());
            let parent = path.parent().unwrap_or(&folder);
            std::fs::create_dir_all(parent).with_context(cannot_save)?;
            remove_abandoned(parent);
            let create = |path: &Path| std::fs::File::create_new(path);
            let mut file =
                tempfile::Builder::new().prefix(PARTIAL_PREFIX).make_in(parent, create).with_context(cannot_save)?;
            let hub = Hub::from_environment()?;
            if let Some(copy) = hub.cached(self.repository, part.path).find(|copy| part.is_at(copy)) {
                std::io::copy(&mut std::fs::File::open(copy)?, &mut file).with_context(cannot_save)?;
            } else {
                let address = format!("{}/resolve/{}/{}", self.repository, self.revision, part.path);
                let download = async {
                    hub.fetch(&address, part.bytes, file.as_file_mut()).await?;
                    ensure!(part.is_at(file.path()), "its SHA-256 checksum is wrong");
                    Ok(())
                };
                download.await.with_context(|| format!("{} cannot be downloaded from {hub}/{address}", self.name))?;
            }
            file.persist(&path).with_context(cannot_save)?;
        }
        Ok(folder)
    }

    /// For a copy that an owner has made.
    pub fn check(&self, folder: &Path) -> anyhow::Result<()> {
        for part in self.parts {
            let path = folder.join(part.path);
            ensure!(part.is_at(&path), "{} is missing, or is not that of {}", path.display(), self.repository);
        }
        Ok(())
    }
}

impl Part {
    fn is_at(&self, path: &Path) -> bool {
        ids::sha256_of_file(path).is_ok_and(|sha256| sha256 == self.sha256)
    }
}

fn remove_abandoned(folder: &Path) {
    let is_abandoned = |path: &PathBuf| {
        let age = path.metadata().and_then(|metadata| metadata.modified()).ok().and_then(|time| time.elapsed().ok());
        files::name(path).starts_with(PARTIAL_PREFIX) && age.is_some_and(|age| age > ABANDONED_AFTER)
    };
    let paths = std::fs::read_dir(folder).into_iter().flatten().flatten().map(|entry| entry.path());
    for path in paths.filter(is_abandoned) {
        let _ = std::fs::remove_file(path);
    }
}
