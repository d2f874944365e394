//! Fetches a built-in encoder once. Both are under the Apache 2.0 licence.

use std::path::{Path, PathBuf};

use anyhow::{Context, ensure};

use super::hub::Hub;
use crate::ids;

pub struct Download {
    repository: &'static str,
    revision: &'static str,
    parts: &'static [Part],
}

struct Part {
    path: &'static str,
    bytes: u64,
    sha256: &'static str,
}

pub const DEFAULT: Download = Download {
    repository: "Xenova/all-MiniLM-L6-v2",
    revision: "751bff37182d3f1213fa05d7196b954e230abad9",
    parts: &[
        Part {
            path: "tokenizer.json",
            bytes: 711_661,
            sha256: "da0e79933b9ed51798a3ae27893d3c5fa4a201126cef75586296df9b4d2c62a0",
        },
        Part {
            path: "onnx/model_quantized.onnx",
            bytes: 22_972_370,
            sha256: "afdb6f1a0e45b715d0bb9b11772f032c399babd23bfc31fed1c170afc848bdb1",
        },
    ],
};

pub const MULTILINGUAL: Download = Download {
    repository: "sentence-transformers/paraphrase-multilingual-MiniLM-L12-v2",
    revision: "e8f8c211226b894fcb81acc59f3b34ba3efd5f42",
    parts: &[
        Part {
            path: "config.json",
            bytes: 645,
            sha256: "6300193cb75e01cf80c96decef7187dfb33094d97cc1490b7ead6ff134476e4e",
        },
        Part {
            path: "tokenizer.json",
            bytes: 9_081_518,
            sha256: "2c3387be76557bd40970cec13153b3bbf80407865484b209e655e5e4729076b8",
        },
        Part {
            path: "model.safetensors",
            bytes: 470_641_600,
            sha256: "eaa086f0ffee582aeb45b36e34cdd1fe2d6de2bef61f8a559a1bbc9bd955917b",
        },
    ],
};

pub fn is_default_model(sha256: &str) -> bool {
    sha256 == DEFAULT.parts[1].sha256
}

impl Download {
    /// The encoder's folder, with every file in it checked.
    pub async fn ensure(&self, cache: &Path) -> anyhow::Result<PathBuf> {
        let folder = cache.join(self.repository.rsplit('/').next().unwrap_or_default());
        for part in self.parts {
            let path = folder.join(part.path);
            if part.is_at(&path) {
                continue;
            }
            let cannot_save = || format!("the sentence encoder cannot be saved as {}", path.display());
            let parent = path.parent().unwrap_or(&folder);
            std::fs::create_dir_all(parent).with_context(cannot_save)?;
            let create = |path: &Path| std::fs::File::create_new(path);
            let mut file = tempfile::Builder::new().prefix(".").make_in(parent, create).with_context(cannot_save)?;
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
                download
                    .await
                    .with_context(|| format!("the sentence encoder cannot be downloaded from {hub}/{address}"))?;
            }
            file.persist(&path).with_context(cannot_save)?;
        }
        Ok(folder)
    }
}

impl Part {
    fn is_at(&self, path: &Path) -> bool {
        ids::sha256_of_file(path).is_ok_and(|sha256| sha256 == self.sha256)
    }
}
