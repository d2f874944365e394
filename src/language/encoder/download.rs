//! Fetches the default encoder, all-MiniLM-L6-v2 (Apache 2.0), once.

use std::path::{Path, PathBuf};
use std::time::Duration;

use anyhow::{Context, ensure};
use indicatif::{ProgressBar, ProgressStyle};

use crate::{files, ids};

const REVISION: &str = "Xenova/all-MiniLM-L6-v2/resolve/751bff37182d3f1213fa05d7196b954e230abad9";

struct Part {
    path: &'static str,
    bytes: usize,
    sha256: &'static str,
}

const PARTS: [Part; 2] = [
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
];

pub fn is_default_model(sha256: &str) -> bool {
    sha256 == PARTS[1].sha256
}

/// The encoder's folder, with every file in it checked.
pub async fn ensure(cache: &Path) -> anyhow::Result<PathBuf> {
    let folder = cache.join("all-MiniLM-L6-v2");
    for part in &PARTS {
        let path = folder.join(part.path);
        if ids::sha256_of_file(&path).is_ok_and(|sha256| sha256 == part.sha256) {
            continue;
        }
        let hub = std::env::var("HF_ENDPOINT").unwrap_or_else(|_| "https://huggingface.co".into());
        let url = format!("{}/{REVISION}/{}", hub.trim_end_matches('/'), part.path);
        let content =
            fetch(&url, part).await.with_context(|| format!("the sentence encoder cannot be downloaded from {url}"))?;
        files::replace(&path, &content)
            .with_context(|| format!("the sentence encoder cannot be saved as {}", path.display()))?;
    }
    Ok(folder)
}

async fn fetch(url: &str, part: &Part) -> anyhow::Result<Vec<u8>> {
    tracing::info!(file = part.path, "downloading the sentence encoder");
    let client = reqwest::Client::builder()
        .connect_timeout(Duration::from_secs(10))
        .read_timeout(Duration::from_secs(60))
        .build()?;
    let mut response = client.get(url).send().await?.error_for_status()?;
    let progress = ProgressBar::new(part.bytes as u64)
        .with_style(ProgressStyle::with_template("Encoder {wide_bar} {bytes}/{total_bytes}")?);
    let mut content = Vec::with_capacity(part.bytes);
    while content.len() <= part.bytes
        && let Some(chunk) = response.chunk().await?
    {
        content.extend_from_slice(&chunk);
        progress.inc(chunk.len() as u64);
    }
    progress.finish_and_clear();
    ensure!(ids::sha256(&content) == part.sha256, "its SHA-256 checksum is wrong");
    Ok(content)
}
