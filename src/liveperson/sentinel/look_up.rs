//! Version 2 keys: an account's Sentinel host is discovered, and serves keys that rotate.

use std::num::NonZeroU32;
use std::sync::Arc;
use std::time::{Duration, Instant};

use anyhow::{Context, ensure};
use foldhash::HashMap;
use governor::{DefaultDirectRateLimiter, Quota, RateLimiter};
use jsonwebtoken::DecodingKey;
use parking_lot::Mutex;
use reqwest::Client;
use serde_json::Value;
use url::Url;

use super::is_signed_by;
use crate::config::is_loopback;

const TIMEOUT: Duration = Duration::from_secs(5);
/// After this a withdrawn key stops working.
const FRESH_FOR: Duration = Duration::from_secs(3600);
const MAX_DOCUMENT_BYTES: usize = 1 << 20;
/// Anyone can send an unknown `kid`, so fetches are limited: three at once, then twelve a minute.
const FETCHES: Quota = Quota::per_minute(NonZeroU32::new(12).unwrap()).allow_burst(NonZeroU32::new(3).unwrap());

pub struct LookUp {
    client: Client,
    discovery: Url,
    /// Only accounts that a bot lists get here.
    accounts: Mutex<HashMap<String, Arc<Account>>>,
}

struct Account {
    id: String,
    known: Mutex<Known>,
    /// Held while fetching, so that callers share one fetch.
    limiter: tokio::sync::Mutex<DefaultDirectRateLimiter>,
}

#[derive(Default)]
struct Known {
    keys: Arc<[PublishedKey]>,
    /// It serves when discovery does not.
    url: Option<Url>,
    fetched: Option<Instant>,
}

struct PublishedKey {
    id: Option<String>,
    key: DecodingKey,
}

impl Account {
    /// Whether a known key signed the token. None if it may be from a key that is not known yet.
    fn verdict(&self, token: &str, kid: Option<&str>) -> Option<bool> {
        let keys = self.known.lock().keys.clone();
        match kid {
            Some(_) => {
                keys.iter().find(|known| known.id.as_deref() == kid).map(|known| is_signed_by(token, &known.key))
            }
            None => keys.iter().any(|known| is_signed_by(token, &known.key)).then_some(true),
        }
    }
}

impl LookUp {
    pub fn new(discovery: Url) -> reqwest::Result<Self> {
        let client = Client::builder().timeout(TIMEOUT).https_only(discovery.scheme() == "https").build()?;
        Ok(Self { client, discovery, accounts: Mutex::default() })
    }

    /// None if the account's keys have never been fetched, so that nothing can be said.
    pub async fn has_signed(&self, account: &str, token: &str, kid: Option<&str>) -> Option<bool> {
        let new = || {
            Arc::new(Account {
                id: account.to_owned(),
                known: Mutex::default(),
                limiter: RateLimiter::direct(FETCHES).into(),
            })
        };
        let account = self.accounts.lock().entry(account.to_owned()).or_insert_with(new).clone();
        let find = || account.verdict(token, kid);
        let is_stale = || account.known.lock().fetched.is_none_or(|time| time.elapsed() > FRESH_FOR);
        let limiter = match find() {
            None => account.limiter.lock().await,
            // While one caller refreshes, the others go on with the old key.
            Some(verdict) => match account.limiter.try_lock() {
                Ok(limiter) if is_stale() => limiter,
                _ => return Some(verdict),
            },
        };
        if (find().is_none() || is_stale())
            && limiter.check().is_ok()
            && let Err(error) = self.refresh(&account).await
        {
            tracing::warn!(
                account = account.id,
                "Sentinel's keys cannot be fetched, so the known ones stay: {error:#}"
            );
        }
        find().or_else(|| account.known.lock().fetched.map(|_| false))
    }

    async fn refresh(&self, account: &Account) -> anyhow::Result<()> {
        let url = self.discover(&account.id).await.or_else(|error| account.known.lock().url.clone().ok_or(error))?;
        let document = self.fetch(url.clone()).await?;
        let read = |key: &Value| {
            Some(PublishedKey {
                id: key["kid"].as_str().map(str::to_owned),
                key: DecodingKey::from_rsa_components(key["n"].as_str()?, key["e"].as_str()?).ok()?,
            })
        };
        let keys: Arc<[_]> = document["keys"].as_array().into_iter().flatten().filter_map(read).collect();
        ensure!(!keys.is_empty(), "{url} lists no RSA key");
        *account.known.lock() = Known { keys, url: Some(url), fetched: Some(Instant::now()) };
        Ok(())
    }

    async fn discover(&self, account: &str) -> anyhow::Result<Url> {
        let mut url = self.discovery.clone();
        url.path_segments_mut().ok().context("`discovery_url` has no path")?.pop_if_empty().extend([
            "api",
            "account",
            account,
            "service",
            "baseURI.json",
        ]);
        url.set_query(Some("version=1.0"));
        let services = self.fetch(url).await?;
        let sentinel =
            services["baseURIs"].as_array().into_iter().flatten().find(|entry| entry["service"] == "sentinel");
        let host =
            sentinel.and_then(|entry| entry["baseURI"].as_str()).context("the account has no sentinel service")?;
        let keys = Url::parse(&format!("{}://{host}/sentinel/well-known/jwks", self.discovery.scheme()))?;
        ensure!(keys.scheme() == "https" || is_loopback(&keys), "{keys} is neither https nor loopback");
        Ok(keys)
    }

    async fn fetch(&self, url: Url) -> anyhow::Result<Value> {
        let response = self.client.get(url).send().await?.error_for_status()?;
        Ok(serde_json::from_slice(&crate::fetch::body(response, MAX_DOCUMENT_BYTES).await?)?)
    }
}
