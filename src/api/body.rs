//! Reads JSON bodies and query strings. Every refusal names the field.

use std::borrow::Cow;
use std::time::Duration;

use actix_web::http::StatusCode;
use actix_web::{FromRequest, HttpRequest, dev, web};
use futures_util::StreamExt;
use futures_util::future::{LocalBoxFuture, Ready, ready};
use serde::de::DeserializeOwned;
use validator::{Validate, ValidationErrors, ValidationErrorsKind};

use super::error::{ApiError, Result};
use crate::language::pattern;
use crate::language::text::shorten;

const MAX_BODY_BYTES: usize = 1 << 20;
const MAX_DEPTH: usize = 64;
const BODY_TIMEOUT: Duration = Duration::from_secs(10);

/// A body that is not read until the handler asks, so credentials are checked first.
pub struct Body(dev::Payload);

impl FromRequest for Body {
    type Error = ApiError;
    type Future = Ready<Result<Self>>;

    fn from_request(_: &HttpRequest, payload: &mut dev::Payload) -> Self::Future {
        ready(Ok(Self(payload.take())))
    }
}

impl Body {
    pub async fn bytes(self) -> Result<web::BytesMut> {
        self.bytes_up_to(MAX_BODY_BYTES).await
    }

    /// Each megabyte of the limit is given the same time.
    pub async fn bytes_up_to(mut self, limit: usize) -> Result<web::BytesMut> {
        let megabytes = limit >> 20;
        let patience = BODY_TIMEOUT * megabytes as u32;
        let read = async {
            let mut bytes = web::BytesMut::new();
            while let Some(chunk) = self.0.next().await {
                bytes.extend_from_slice(
                    &chunk.map_err(|error| ApiError::bad_request(format!("the body cannot be read: {error}")))?,
                );
                if bytes.len() > limit {
                    self.discard_rest().await;
                    return Err(ApiError::new(
                        StatusCode::PAYLOAD_TOO_LARGE,
                        format!("the body is over the limit of {megabytes} MB"),
                    ));
                }
            }
            Ok(bytes)
        };
        tokio::time::timeout(patience, read).await.map_err(|_| {
            ApiError::new(
                StatusCode::REQUEST_TIMEOUT,
                format!("the body did not arrive within {} seconds", patience.as_secs()),
            )
        })?
    }

    /// A client that is still sending would otherwise see a reset, and not the refusal.
    async fn discard_rest(&mut self) {
        let mut discarded = 0;
        while discarded < 16 * MAX_BODY_BYTES
            && let Some(Ok(chunk)) = self.0.next().await
        {
            discarded += chunk.len();
        }
    }

    pub async fn json<T: DeserializeOwned + Validate>(self) -> Result<T> {
        parse(&self.bytes().await?)
    }
}

/// A validated JSON body. Put it after the caller in a handler's signature.
pub struct Json<T>(pub T);

impl<T: DeserializeOwned + Validate + 'static> FromRequest for Json<T> {
    type Error = ApiError;
    type Future = LocalBoxFuture<'static, Result<Self>>;

    fn from_request(_: &HttpRequest, payload: &mut dev::Payload) -> Self::Future {
        let body = Body(payload.take());
        Box::pin(async move { body.json().await.map(Self) })
    }
}

/// A validated query string.
pub struct Query<T>(pub T);

impl<T: DeserializeOwned + Validate> FromRequest for Query<T> {
    type Error = ApiError;
    type Future = Ready<Result<Self>>;

    fn from_request(request: &HttpRequest, _: &mut dev::Payload) -> Self::Future {
        let pairs = serde_urlencoded::Deserializer::new(url::form_urlencoded::parse(request.query_string().as_bytes()));
        ready(serde_path_to_error::deserialize(pairs).map_err(name_field).and_then(validated).map(Self))
    }
}

/// An empty body counts as `{}`, so that the refusal names what is missing.
pub fn parse<T: DeserializeOwned + Validate>(bytes: &[u8]) -> Result<T> {
    let text = str::from_utf8(bytes)
        .map_err(|_| ApiError::bad_request("the body is not UTF-8"))?
        .trim_start_matches('\u{feff}')
        .trim();
    let text = mend_surrogates(if text.is_empty() { "{}" } else { text });
    if !text.starts_with('{') {
        return Err(ApiError::bad_request("the body must be a JSON object"));
    }
    if depth(&text) > MAX_DEPTH {
        return Err(ApiError::bad_request(format!("the body is nested deeper than {MAX_DEPTH} levels")));
    }
    // Tracking the path costs time, so only a failure is read again with it.
    let read = serde_json::from_str(&text).map_err(|error| {
        match serde_path_to_error::deserialize::<_, T>(&mut serde_json::Deserializer::from_str(&text)) {
            Err(located) if error.is_data() => name_field(located),
            _ => ApiError::bad_request(format!("the body is not valid JSON: {error}")),
        }
    });
    validated(read?)
}

/// JavaScript clients that cut a text in mid-emoji send half a surrogate pair.
fn mend_surrogates(text: &str) -> Cow<'_, str> {
    if !text.contains("\\u") {
        return text.into();
    }
    let escapes =
        pattern!(r"\\\\|\\u[dD][89abAB][[:xdigit:]]{2}\\u[dD][c-fC-F][[:xdigit:]]{2}|\\u[dD][89a-fA-F][[:xdigit:]]{2}");
    escapes.replace_all(
        text,
        |found: &regex::Captures| if found[0].len() == 6 { "\u{fffd}".to_owned() } else { found[0].to_owned() },
    )
}

fn depth(json: &str) -> usize {
    let (mut depth, mut deepest, mut in_string, mut escaped) = (0_usize, 0, false, false);
    for byte in json.bytes() {
        match byte {
            _ if escaped => escaped = false,
            b'\\' => escaped = true,
            b'"' => in_string = !in_string,
            b'{' | b'[' if !in_string => (depth, deepest) = (depth + 1, deepest.max(depth + 1)),
            b'}' | b']' if !in_string => depth = depth.saturating_sub(1),
            _ => {}
        }
    }
    deepest
}

fn name_field(error: serde_path_to_error::Error<impl std::fmt::Display>) -> ApiError {
    let (path, cause) = (error.path().to_string(), error.inner().to_string());
    let cause = shorten(cause.rsplit_once(" at line ").map_or(&cause, |(cause, _)| cause), 300);
    match cause.strip_prefix("missing field `").and_then(|rest| rest.strip_suffix('`')) {
        Some(name) if path == "." => ApiError::bad_request(format!("`{name}` is required")),
        Some(name) => ApiError::bad_request(format!("`{path}.{name}` is required")),
        None if path == "." => ApiError::bad_request(cause),
        None if path.ends_with("timestamp") => ApiError::bad_timestamp(format!("`{path}`: {cause}")),
        None => ApiError::bad_request(format!("`{path}`: {cause}")),
    }
}

fn validated<T: Validate>(value: T) -> Result<T> {
    value.validate().map_err(|errors| ApiError::bad_request(describe(&errors, "")))?;
    Ok(value)
}

/// The first fault by name, as the wire spells it.
fn describe(errors: &ValidationErrors, prefix: &str) -> String {
    let Some((name, fault)) = errors.errors().iter().min_by_key(|(name, _)| *name) else {
        return "the request is not valid".into();
    };
    let name = pattern!(r"_([a-z])").replace_all(name, |letter: &regex::Captures| letter[1].to_uppercase());
    match fault {
        ValidationErrorsKind::Struct(inner) => describe(inner, &format!("{prefix}{name}.")),
        ValidationErrorsKind::List(items) => {
            items.iter().take(1).map(|(index, inner)| describe(inner, &format!("{prefix}{name}[{index}]."))).collect()
        }
        ValidationErrorsKind::Field(faults) => {
            let rule = |fault: &validator::ValidationError| {
                let bounds = [("min", "at least"), ("max", "at most")]
                    .into_iter()
                    .filter_map(|(key, words)| Some(format!("{words} {}", fault.params.get(key)?)));
                match (&fault.message, bounds.collect::<Vec<_>>().join(" and ")) {
                    (Some(message), _) => message.to_string(),
                    (None, bounds) if bounds.is_empty() => "is not valid".to_owned(),
                    (None, bounds) if fault.code == "length" => format!("must have a length of {bounds}"),
                    (None, bounds) => format!("must be {bounds}"),
                }
            };
            format!("`{prefix}{name}` {}", faults.first().map(rule).unwrap_or_default())
        }
    }
}
