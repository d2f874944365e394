//! Calls to the brand's systems.

use std::time::Duration;

use percent_encoding::{CONTROLS, utf8_percent_encode};
use reqwest::header::{HeaderMap, HeaderValue};
use reqwest::{Client, Method, redirect};
use serde_json::Value;

use super::scope::Scope;
use crate::bot::template::map_strings;
use crate::bot::{ResponseId, Webhook};
use crate::ids;

const MAX_RESULT_BYTES: usize = 1 << 20;
const MAX_REDIRECTS: usize = 3;

pub struct Request {
    pub response: ResponseId,
    /// Statuses beside 2xx that count as an answer.
    accept: Vec<u16>,
    /// An error names the value that is missing.
    call: Result<Call, String>,
}

struct Call {
    method: Method,
    url: String,
    headers: HeaderMap,
    body: Option<Value>,
    timeout: Duration,
}

pub struct Answer {
    pub status: u16,
    pub body: Value,
}

/// A failure's cause holds neither a customer's value nor a secret.
pub type Outcome = Result<Answer, String>;

impl Request {
    pub(super) fn build(webhook: &Webhook, response: &ResponseId, scope: &Scope) -> Self {
        Self {
            response: response.clone(),
            accept: webhook.accept.clone(),
            call: Call::build(webhook, response, scope).map_err(|error| error.to_string()),
        }
    }

    /// What it would come to if the brand's system gave `answer`.
    pub fn judge(&self, answer: Answer) -> Outcome {
        let is_accepted = (200..300).contains(&answer.status) || self.accept.contains(&answer.status);
        if is_accepted { Ok(answer) } else { Err(format!("it answered {}", answer.status)) }
    }
}

impl Call {
    fn build(webhook: &Webhook, response: &str, scope: &Scope) -> anyhow::Result<Self> {
        let lookup = |name: &str| {
            name.strip_prefix("env.").map_or_else(|| scope.raw(name), |variable| std::env::var(variable).ok())
        };
        let url = webhook.url.fill_url(&lookup)?;
        let body = webhook
            .body
            .as_ref()
            .map(|body| map_strings(body, &|_, template| template.fill_all(&lookup, Some)))
            .transpose()?;
        let mut headers = HeaderMap::new();
        for (name, template) in &webhook.headers {
            let value = template.fill_all(&lookup, |value| Some(utf8_percent_encode(&value, CONTROLS).to_string()))?;
            headers.append(name, value.parse()?);
        }
        // A retry finds the conversation as the first try did, since that try committed nothing.
        let conversation = scope.variables.conversation;
        let turn = format!("{} {} {response} {url} {body:?}", conversation.id, conversation.dialog.story.turns);
        headers.entry("idempotency-key").or_insert(HeaderValue::try_from(ids::fingerprint(turn))?);
        Ok(Self { method: webhook.method.clone(), url, headers, body, timeout: webhook.timeout })
    }
}

#[derive(Clone)]
pub struct Caller(Client);

impl Caller {
    pub fn new() -> reqwest::Result<Self> {
        let policy = redirect::Policy::custom(|attempt| {
            let stays = attempt.previous().first().is_some_and(|first| first.origin() == attempt.url().origin());
            if stays && attempt.previous().len() <= MAX_REDIRECTS { attempt.follow() } else { attempt.stop() }
        });
        Client::builder()
            .redirect(policy)
            .referer(false)
            .user_agent(concat!("rejoinder/", env!("CARGO_PKG_VERSION")))
            .build()
            .map(Self)
    }

    pub async fn call(&self, request: Request) -> Outcome {
        let answer = match &request.call {
            Ok(call) => self.send(call).await.map_err(|error| format!("{error:#}")),
            Err(cause) => Err(cause.clone()),
        };
        answer
            .and_then(|answer| request.judge(answer))
            .inspect_err(|cause| tracing::warn!(response = %request.response, "the webhook failed: {cause}"))
    }

    async fn send(&self, call: &Call) -> anyhow::Result<Answer> {
        let mut request =
            self.0.request(call.method.clone(), &call.url).headers(call.headers.clone()).timeout(call.timeout);
        if let Some(body) = &call.body {
            request = request.json(body);
        }
        let response = request.send().await.map_err(reqwest::Error::without_url)?;
        let (status, bytes) = (response.status().as_u16(), crate::fetch::body(response, MAX_RESULT_BYTES).await?);
        // A body that is not JSON fails only the replies that need a field of it.
        let body = serde_json::from_slice(bytes.strip_prefix(b"\xef\xbb\xbf").unwrap_or(&bytes)).unwrap_or_default();
        Ok(Answer { status, body })
    }
}
