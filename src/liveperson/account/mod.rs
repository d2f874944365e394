//! Calls to the APIs of the brand's LivePerson account.

mod credentials;
pub mod follow;
pub mod history;
mod oauth1;
pub mod predefined;
mod record;
pub mod shifts;
pub mod sign_in;

use std::time::Duration;

use anyhow::{Context, anyhow, bail, ensure};
use foldhash::HashMap;
use parking_lot::Mutex;
use reqwest::{Method, RequestBuilder, StatusCode, header};
use serde_json::Value;
use url::Url;

use crate::bot::Access;
use crate::config::{LivePerson, is_loopback};
use crate::language::text::shorten;

const TIMEOUT: Duration = Duration::from_secs(60);
const MAX_ANSWER_BYTES: usize = 128 << 20;
/// LivePerson's own retry policy, for a 5xx.
const RETRY_SECONDS: [u64; 3] = [5, 10, 15];
const MAX_THROTTLED_TRIES: u32 = 8;
const MAX_THROTTLE_SECONDS: u64 = 120;

pub struct Account {
    pub config: LivePerson,
    http: reqwest::Client,
    /// By service.
    hosts: Mutex<HashMap<&'static str, Url>>,
    app_token: Mutex<Option<credentials::AppToken>>,
}

/// One of the account's APIs.
#[derive(Clone, Copy)]
struct Api {
    name: &'static str,
    /// The name by which its host is discovered.
    service: &'static str,
    /// What credentials must be allowed, in the words of LivePerson's console.
    permission: &'static str,
}

struct Answer {
    status: StatusCode,
    retry_after: Option<u64>,
    body: Vec<u8>,
}

impl Answer {
    fn is_refusal(&self) -> bool {
        matches!(self.status, StatusCode::UNAUTHORIZED | StatusCode::FORBIDDEN)
    }

    /// A 429 is no sign that the account, a secret or a code is wrong.
    fn blames_request(&self) -> bool {
        self.status.is_client_error() && !crate::fetch::is_passing(self.status)
    }

    /// The body is never quoted, since it may hold a token or a customer's words.
    fn json(&self, source: &str) -> anyhow::Result<Value> {
        ensure!(self.status.is_success(), "{source} answered {}", self.status);
        serde_json::from_slice(&self.body).map_err(|_| anyhow!("{source} answered with something that is not JSON"))
    }
}

impl Account {
    pub fn new(config: LivePerson) -> reqwest::Result<Self> {
        let http = reqwest::Client::builder().timeout(TIMEOUT).redirect(reqwest::redirect::Policy::none());
        let http = if is_loopback(&config.discovery_url) { http.no_proxy() } else { http };
        Ok(Self { config, http: http.build()?, hosts: Mutex::default(), app_token: Mutex::default() })
    }

    /// Whether this account may call a bot.
    pub fn owns(&self, access: &Access) -> bool {
        access.accounts.contains(&self.config.account)
    }

    /// `{account}` in `path` stands for the account's id.
    async fn url(&self, service: &'static str, path: &str) -> anyhow::Result<Url> {
        let known = self.hosts.lock().get(service).cloned();
        let host = match known {
            Some(host) => host,
            None => self.discover(service).await?,
        };
        Ok(host.join(&path.replace("{account}", &self.config.account))?)
    }

    async fn discover(&self, service: &'static str) -> anyhow::Result<Url> {
        let LivePerson { account, discovery_url, .. } = &self.config;
        let base = discovery_url.as_str().trim_end_matches('/');
        let url = format!("{base}/api/account/{account}/service/{service}/baseURI.json?version=1.0");
        // A wrong address or account should fail at once, so only an answer that asks for patience gets it.
        let answer = match send(self.http.get(&url)).await? {
            busy if busy.status.is_server_error() || busy.status == StatusCode::TOO_MANY_REQUESTS => {
                tokio::time::sleep(Duration::from_secs(1)).await;
                send_patiently(|| self.http.get(&url)).await?
            }
            answer => answer,
        };
        let unknown = || format!("LivePerson knows no `{service}` service for the account {account}; check `account`");
        ensure!(!answer.blames_request(), unknown());
        let found = answer.json("LivePerson's discovery")?;
        let host = found["baseURI"].as_str().with_context(unknown)?;
        let host = Url::parse(&format!("{}://{host}", discovery_url.scheme()))
            .with_context(|| format!("LivePerson's discovery gave {:?}, which is no host", shorten(host, 100)))?;
        ensure!(host.scheme() == "https" || is_loopback(&host), "{host} is neither https nor loopback");
        self.hosts.lock().insert(service, host.clone());
        Ok(host)
    }

    /// A POST if there is a body. It is signed with the app key if there is one, and else with the app's token.
    async fn call(&self, api: Api, path: &str, body: Option<&Value>) -> anyhow::Result<Value> {
        let url = self.url(api.service, path).await?;
        let method = if body.is_some() { Method::POST } else { Method::GET };
        let mut may_renew = true;
        loop {
            let credential = self.credential().await?;
            let request = || {
                let request = self.http.request(method.clone(), url.clone());
                let request = request.header(header::AUTHORIZATION, credential.header(&method, &url));
                if let Some(body) = body { request.json(body) } else { request }
            };
            let answer = send_patiently(request).await.with_context(|| format!("{} cannot be read", api.name))?;
            if !answer.is_refusal() {
                return answer.json(api.name);
            }
            // A token can be withdrawn before it expires.
            let had_token = self.app_token.lock().take().is_some();
            if !(had_token && std::mem::take(&mut may_renew)) {
                bail!("{} answered {}. {}", api.name, answer.status, credential.advice(api));
            }
        }
    }

    fn form(&self, url: &Url, fields: &[(&str, &str)]) -> RequestBuilder {
        let body = url::form_urlencoded::Serializer::new(String::new()).extend_pairs(fields).finish();
        self.http.post(url.clone()).header(header::CONTENT_TYPE, "application/x-www-form-urlencoded").body(body)
    }
}

async fn send(request: RequestBuilder) -> anyhow::Result<Answer> {
    let response = request.send().await?;
    let retry_after =
        response.headers().get(header::RETRY_AFTER).and_then(|seconds| seconds.to_str().ok()?.parse().ok());
    Ok(Answer { status: response.status(), retry_after, body: crate::fetch::body(response, MAX_ANSWER_BYTES).await? })
}

/// Tries again after a 429, a 5xx or a broken connection. Each try is built anew, since a signature is good only once.
async fn send_patiently(request: impl Fn() -> RequestBuilder) -> anyhow::Result<Answer> {
    let mut retries = RETRY_SECONDS.into_iter();
    let mut throttled = 0;
    loop {
        let outcome = send(request()).await;
        let (seconds, cause) = match &outcome {
            Ok(answer) if answer.status == StatusCode::TOO_MANY_REQUESTS && throttled < MAX_THROTTLED_TRIES => {
                let seconds = answer.retry_after.unwrap_or(1 << throttled).clamp(1, MAX_THROTTLE_SECONDS);
                throttled += 1;
                (Some(seconds), answer.status.to_string())
            }
            Ok(answer) if answer.status.is_server_error() => (retries.next(), answer.status.to_string()),
            Ok(_) => return outcome,
            Err(error) => (retries.next(), error.to_string()),
        };
        let Some(seconds) = seconds else { return outcome };
        tracing::warn!("a call to LivePerson failed ({cause}); trying again in {seconds} s");
        tokio::time::sleep(Duration::from_secs(seconds)).await;
    }
}

/// Text, or a number as text. LivePerson also writes a missing value as the word `undefined` or `null`.
fn text(value: &Value) -> Option<String> {
    super::event::plain(value).filter(|text| !matches!(text.trim(), "" | "undefined" | "null"))
}

fn items(value: &Value) -> &[Value] {
    value.as_array().map_or(&[], Vec::as_slice)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn throttling_is_not_taken_for_wrong_credentials() {
        let blames = |status| {
            Answer { status: StatusCode::from_u16(status).unwrap(), retry_after: None, body: Vec::new() }
                .blames_request()
        };
        assert_eq!([400, 401, 408, 429, 503].map(blames), [true, true, false, false, false]);
    }
}
