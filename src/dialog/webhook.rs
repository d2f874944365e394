//! Calls to the brand's systems.

use std::time::Duration;

use percent_encoding::{CONTROLS, utf8_percent_encode};
use reqwest::header::{HeaderMap, HeaderValue};
use reqwest::{Client, Method, redirect};
use serde_json::Value;

use super::Phones;
use super::scope::Scope;
use crate::bot::template::map_strings;
use crate::bot::{ResponseId, Webhook};
use crate::conversation::DialogState;
use crate::ids;
use crate::language::pattern;

const MAX_RESULT_BYTES: usize = 1 << 20;
const MAX_REDIRECTS: usize = 3;

pub struct Request {
    pub response: ResponseId,
    /// Statuses beside 2xx that count as an answer.
    accept: Vec<u16>,
    /// An error names the value that is missing.
    call: Result<Call, String>,
    /// Present if the call must not be made twice.
    pub under_way: Option<UnderWay>,
}

/// What must be committed before the call is made.
pub struct UnderWay {
    pub state: DialogState,
    pub phones: Phones,
}

struct Call {
    method: Method,
    url: String,
    headers: HeaderMap,
    body: Option<Value>,
    idempotency_key: String,
    timeout: Duration,
}

pub struct Answer {
    pub status: u16,
    pub body: Value,
}

impl Answer {
    pub fn is_success(&self) -> bool {
        (200..300).contains(&self.status)
    }
}

pub struct Failure {
    /// It holds neither a customer's value nor a secret.
    cause: String,
    /// The request left, and no answer says that it was refused.
    pub may_have_run: bool,
}

impl Failure {
    pub fn not_run(cause: &str) -> Self {
        Self { cause: cause.to_owned(), may_have_run: false }
    }
}

pub type Outcome = Result<Answer, Failure>;

impl Request {
    /// `earlier_key` is that of the call which this one repeats.
    pub(super) fn build(webhook: &Webhook, response: &ResponseId, scope: &Scope, earlier_key: Option<&str>) -> Self {
        Self {
            response: response.clone(),
            accept: webhook.accept.clone(),
            call: Call::build(webhook, response, scope, earlier_key).map_err(|error| error.to_string()),
            under_way: None,
        }
    }

    /// None if the call cannot be made.
    pub fn idempotency_key(&self) -> Option<&str> {
        self.call.as_ref().ok().map(|call| call.idempotency_key.as_str())
    }

    /// What it would come to if the brand's system gave `answer`.
    pub fn judge(&self, answer: Answer) -> Outcome {
        if answer.is_success() || self.accept.contains(&answer.status) {
            return Ok(answer);
        }
        // A gateway that answers 502 or 504 may have passed the request on.
        Err(Failure {
            cause: format!("it answered {}", answer.status),
            may_have_run: matches!(answer.status, 502 | 504),
        })
    }
}

impl Call {
    fn build(webhook: &Webhook, response: &str, scope: &Scope, earlier_key: Option<&str>) -> anyhow::Result<Self> {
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
        // A task's run makes one call, in one turn, so that turn's number names the run.
        let conversation = scope.variables.conversation;
        let turn = format!("{} {} {response} {url} {body:?}", conversation.id, conversation.dialog.story.turns);
        let idempotency_key = earlier_key.map_or_else(|| ids::fingerprint(turn), str::to_owned);
        headers.entry("idempotency-key").or_insert(HeaderValue::try_from(&idempotency_key)?);
        Ok(Self { method: webhook.method.clone(), url, headers, body, idempotency_key, timeout: webhook.timeout })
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
            Ok(call) => self.send(call).await.map_err(|error| {
                let never_left = error
                    .downcast_ref::<reqwest::Error>()
                    .is_some_and(|error| error.is_connect() || error.is_builder());
                Failure { cause: format!("{error:#}"), may_have_run: !never_left }
            }),
            Err(cause) => Err(Failure::not_run(cause)),
        };
        answer.and_then(|answer| request.judge(answer)).inspect_err(
            |failure| tracing::warn!(response = %request.response, "the webhook failed: {}", failure.cause),
        )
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
        Ok(Answer { status, body: with_numbers_as_text(&bytes).unwrap_or_default() })
    }
}

/// As a float, 12.50 would lose its zero and a long tracking number its last digits.
fn with_numbers_as_text(json: &[u8]) -> Option<Value> {
    let json = str::from_utf8(json).ok()?.trim_start_matches('\u{feff}');
    serde_json::from_str::<serde::de::IgnoredAny>(json).ok()?;
    let quoted = pattern!(r#""((?:[^"\\]|\\.)*)"|(-?[0-9][0-9.eE+-]*)"#).replace_all(json, r#""$1$2""#);
    serde_json::from_str(&quoted).ok()
}
