//! The Hugging Face hub, set up by the variables that its own tools read.

use std::fmt;
use std::fs::File;
use std::io::{Seek, Write};
use std::path::PathBuf;
use std::time::Duration;

use anyhow::{Context, ensure};
use indicatif::{ProgressBar, ProgressStyle};
use reqwest::Client;
use url::Url;

use crate::{fetch, files};

const RETRY_SECONDS: [u64; 3] = [1, 2, 4];

pub struct Hub {
    /// May hold a password.
    endpoint: Url,
    token: Option<String>,
    is_offline: bool,
    /// Where the hub's own tools keep their downloads.
    cache: Option<PathBuf>,
}

fn variable(name: &str) -> Option<String> {
    std::env::var(name).ok().map(|value| value.trim().to_owned()).filter(|value| !value.is_empty())
}

impl Hub {
    pub fn from_environment() -> anyhow::Result<Self> {
        let endpoint = Url::parse(variable("HF_ENDPOINT").as_deref().unwrap_or("https://huggingface.co")).ok();
        let user_cache =
            variable("XDG_CACHE_HOME").map(PathBuf::from).or_else(|| Some(dirs::home_dir()?.join(".cache")));
        let home = variable("HF_HOME").map(PathBuf::from).or_else(|| Some(user_cache?.join("huggingface")));
        Ok(Self {
            endpoint: endpoint
                .filter(|url| matches!(url.scheme(), "http" | "https"))
                .context("HF_ENDPOINT must be a URL that starts with https:// or http://")?,
            token: variable("HF_TOKEN"),
            is_offline: variable("HF_HUB_OFFLINE")
                .is_some_and(|value| matches!(value.to_lowercase().as_str(), "1" | "on" | "yes" | "true")),
            cache: variable("HF_HUB_CACHE").map(PathBuf::from).or_else(|| Some(home?.join("hub"))),
        })
    }

    /// Where each revision that is on this machine would have the file.
    pub fn cached(&self, repository: &str, file: &str) -> impl Iterator<Item = PathBuf> {
        let snapshots = format!("models--{}/snapshots", repository.replace('/', "--"));
        let revisions = self.cache.as_ref().and_then(|cache| files::list(&cache.join(snapshots)).ok());
        revisions.into_iter().flatten().map(move |revision| revision.join(file))
    }

    /// Stops reading once it has more than `bytes`.
    pub async fn fetch(&self, address: &str, bytes: u64, file: &mut File) -> anyhow::Result<()> {
        ensure!(!self.is_offline, "HF_HUB_OFFLINE is set, and the file is in neither `cache` nor HF_HOME");
        tracing::info!(file = address, "downloading a model");
        let may_pass = |error: &anyhow::Error| {
            let error = error.downcast_ref::<reqwest::Error>();
            error.is_some_and(|error| !error.is_builder() && error.status().is_none_or(fetch::is_passing))
        };
        for seconds in RETRY_SECONDS {
            match self.fetch_once(address, bytes, file).await {
                Err(error) if may_pass(&error) => {
                    tracing::warn!("the download failed, and is tried again in {seconds} s: {error:#}");
                    tokio::time::sleep(Duration::from_secs(seconds)).await;
                }
                outcome => return outcome,
            }
        }
        self.fetch_once(address, bytes, file).await
    }

    async fn fetch_once(&self, address: &str, bytes: u64, file: &mut File) -> anyhow::Result<()> {
        let client =
            Client::builder().connect_timeout(Duration::from_secs(10)).read_timeout(Duration::from_secs(60)).build()?;
        let mut request = client.get(format!("{}/{address}", self.endpoint.as_str().trim_end_matches('/')));
        // A user in the endpoint already takes the one `Authorization` header.
        if let Some(token) = self.token.as_ref().filter(|_| self.endpoint.username().is_empty()) {
            request = request.bearer_auth(token);
        }
        // After a redirect, the URL in an error would be a signed one.
        let response = request.send().await.and_then(reqwest::Response::error_for_status);
        let mut response = response.map_err(reqwest::Error::without_url)?;
        file.set_len(0)?;
        file.rewind()?;
        let progress = ProgressBar::new(bytes)
            .with_style(ProgressStyle::with_template("Downloading {wide_bar} {bytes}/{total_bytes}")?);
        while progress.position() <= bytes
            && let Some(chunk) = response.chunk().await.map_err(reqwest::Error::without_url)?
        {
            file.write_all(&chunk)?;
            progress.inc(chunk.len() as u64);
        }
        progress.finish_and_clear();
        Ok(())
    }
}

/// The endpoint without its user and password.
impl fmt::Display for Hub {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}{}", self.endpoint.origin().ascii_serialization(), self.endpoint.path().trim_end_matches('/'))
    }
}
