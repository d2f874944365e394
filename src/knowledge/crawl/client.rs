//! Fetches from one site, one request at a time and at its pace. An error's text completes "the page …".

use std::io::Read;
use std::time::Duration;

use anyhow::{Context, anyhow, bail, ensure};
use reqwest::header::{CONTENT_TYPE, HeaderMap, LOCATION, RETRY_AFTER};
use reqwest::{StatusCode, redirect};
use texting_robots::Robot;
use url::Url;

use super::Limits;
use super::scope::Scope;

/// The name that robots.txt knows it by.
const AGENT: &str = "Rejoinder";
const DEFAULT_DELAY: Duration = Duration::from_millis(500);
const MAX_WAIT: Duration = Duration::from_secs(120);
const TIMEOUT: Duration = Duration::from_secs(30);
const RETRIES: u32 = 2;
const MAX_ROBOTS_BYTES: u64 = 2 << 20;
pub const MAX_REDIRECTS: usize = 10;

pub struct Client<'a> {
    http: reqwest::Client,
    scope: &'a Scope,
    robots: Option<Robot>,
    delay: Duration,
    next_request: tokio::time::Instant,
    bytes_left: u64,
    /// The site asked for a longer pause than a run can make.
    pub is_turned_away: bool,
}

pub struct Answer {
    pub status: StatusCode,
    pub headers: HeaderMap,
    /// Where a redirect leads.
    pub location: Option<Url>,
    response: reqwest::Response,
}

impl Answer {
    pub fn content_type(&self) -> String {
        self.headers.get(CONTENT_TYPE).and_then(|value| value.to_str().ok()).unwrap_or_default().to_lowercase()
    }
}

impl<'a> Client<'a> {
    /// Reads robots.txt first.
    pub async fn connect(scope: &'a Scope, limits: &Limits) -> anyhow::Result<Self> {
        let mut http = reqwest::Client::builder()
            .user_agent(format!("{AGENT}/{}", env!("CARGO_PKG_VERSION")))
            .redirect(redirect::Policy::none())
            .timeout(TIMEOUT);
        let mut delay = DEFAULT_DELAY;
        if scope.is_loopback() {
            http = http.no_proxy();
            delay = Duration::ZERO;
        }
        let mut client = Self {
            http: http.build()?,
            scope,
            robots: None,
            delay: limits.delay.unwrap_or(delay),
            next_request: tokio::time::Instant::now(),
            bytes_left: limits.bytes,
            is_turned_away: false,
        };
        let url = scope.root.join("/robots.txt")?;
        client.read_robots(&url).await.map_err(|reason| anyhow!("{url} {reason:#}; nothing was changed"))?;
        Ok(client)
    }

    /// As RFC 9309 has it, a missing file allows everything and a failing one nothing.
    async fn read_robots(&mut self, url: &Url) -> anyhow::Result<()> {
        let answer = self.get_within_site(url).await?;
        let status = answer.status;
        if let Some(target) = &answer.location
            && target.path() == url.path()
        {
            bail!("redirects to {target}; import the address on that site");
        }
        ensure!(!status.is_server_error() && status != StatusCode::TOO_MANY_REQUESTS, "answers {status}");
        if !status.is_success() {
            return Ok(());
        }
        let robots = Robot::new(AGENT, &self.body(answer, MAX_ROBOTS_BYTES).await?).context("cannot be read")?;
        if let Some(seconds) = robots.delay.filter(|seconds| *seconds > 0.0) {
            ensure!(seconds <= MAX_WAIT.as_secs_f32(), "asks for {seconds} seconds between pages, which is too slow");
            self.delay = self.delay.max(Duration::from_secs_f32(seconds));
            self.next_request = tokio::time::Instant::now() + self.delay;
        }
        self.robots = Some(robots);
        Ok(())
    }

    pub fn is_allowed(&self, url: &Url) -> bool {
        self.robots.as_ref().is_none_or(|robots| robots.allowed(url.as_str()))
    }

    pub fn sitemaps(&self) -> impl Iterator<Item = Url> {
        self.robots.iter().flat_map(|robots| &robots.sitemaps).filter_map(|url| self.scope.root.join(url).ok())
    }

    pub fn is_out_of_bytes(&self) -> bool {
        self.bytes_left == 0
    }

    /// For robots.txt and sitemaps, which may lie above the address.
    pub async fn get_within_site(&mut self, url: &Url) -> anyhow::Result<Answer> {
        let mut url = url.clone();
        for _ in 0..MAX_REDIRECTS {
            let answer = self.get(&url).await?;
            match &answer.location {
                Some(target) if self.scope.is_same_site(target) && self.is_allowed(target) => url = target.clone(),
                _ => return Ok(answer),
            }
        }
        bail!("redirects more than {MAX_REDIRECTS} times")
    }

    /// Follows no redirect, and tries again when the site is busy.
    pub async fn get(&mut self, url: &Url) -> anyhow::Result<Answer> {
        let mut attempt = 0;
        loop {
            tokio::time::sleep_until(self.next_request).await;
            let sent = self.http.get(url.clone()).send().await;
            self.next_request = tokio::time::Instant::now() + self.delay;
            let response = sent.map_err(unreachable)?;
            let (status, headers) = (response.status(), response.headers().clone());
            let is_busy = matches!(status.as_u16(), 429 | 502..=504);
            if is_busy {
                let wait = retry_after(&headers).unwrap_or(self.delay * (2 << attempt));
                self.is_turned_away |= wait > MAX_WAIT;
                self.next_request += wait.min(MAX_WAIT).saturating_sub(self.delay);
            }
            if !is_busy || attempt == RETRIES || self.is_turned_away {
                let location = headers.get(LOCATION).filter(|_| status.is_redirection());
                let location = location.and_then(|target| url.join(&String::from_utf8_lossy(target.as_bytes())).ok());
                return Ok(Answer { status, headers, location, response });
            }
            attempt += 1;
        }
    }

    /// Unpacks gzip. `limit` holds both before and after that.
    pub async fn body(&mut self, mut answer: Answer, limit: u64) -> anyhow::Result<Vec<u8>> {
        let too_large = || format!("is larger than the limit of {} MB", limit >> 20);
        let mut bytes = Vec::new();
        while let Some(chunk) = answer.response.chunk().await.map_err(unreachable)? {
            let left = self.bytes_left.checked_sub(chunk.len() as u64);
            self.bytes_left = left.unwrap_or(0);
            ensure!(left.is_some(), "goes past --max-bytes");
            bytes.extend_from_slice(&chunk);
            ensure!(bytes.len() as u64 <= limit, too_large());
        }
        if !bytes.starts_with(b"\x1f\x8b") {
            return Ok(bytes);
        }
        let mut unpacked = Vec::new();
        let mut decoder = flate2::read::MultiGzDecoder::new(&bytes[..]).take(limit + 1);
        decoder.read_to_end(&mut unpacked).context("is damaged gzip")?;
        self.bytes_left = self.bytes_left.saturating_sub(unpacked.len().saturating_sub(bytes.len()) as u64);
        ensure!(unpacked.len() as u64 <= limit, too_large());
        Ok(unpacked)
    }
}

fn unreachable(error: reqwest::Error) -> anyhow::Error {
    anyhow!("cannot be fetched: {}", anyhow::Error::from(error.without_url()).root_cause())
}

/// Given as seconds or as a date.
fn retry_after(headers: &HeaderMap) -> Option<Duration> {
    let value = headers.get(RETRY_AFTER)?.to_str().ok()?.trim();
    value.parse().map(Duration::from_secs).ok().or_else(|| {
        let time = jiff::fmt::rfc2822::parse(value).ok()?.timestamp();
        jiff::Timestamp::now().duration_until(time).try_into().ok()
    })
}
