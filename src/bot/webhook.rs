//! A response's call to the brand's own systems.

use std::time::Duration;

use reqwest::Method;
use reqwest::header::HeaderName;
use serde_json::Value;

use super::read::{read_content, read_url};
use super::{Content, Template};
use crate::files::Field;

#[derive(Clone)]
pub struct Webhook {
    pub method: Method,
    pub url: Template,
    pub headers: Vec<(HeaderName, Template)>,
    pub body: Option<Value>,
    pub timeout: Duration,
    /// Statuses beside 2xx that count as an answer.
    pub accept: Vec<u16>,
    /// Without it, a failure is an apology and a hand-over.
    pub on_error: Option<Content>,
}

impl Webhook {
    pub(super) fn read(field: Field) -> Option<Self> {
        let fields = field.map(&["url", "method", "headers", "body", "timeout", "accept", "on_error"])?;
        let methods = [
            ("GET", Method::GET),
            ("POST", Method::POST),
            ("PUT", Method::PUT),
            ("PATCH", Method::PATCH),
            ("DELETE", Method::DELETE),
        ];
        let body = fields.get("body").map(|body| body.node.to_json());
        let header = |entry: Field| {
            let name = entry.name.parse().ok().filter(|name| name != reqwest::header::HOST);
            Some((
                name.or_else(|| entry.refuse("is not a header that a webhook can set"))?,
                Template::new(&entry.text()?),
            ))
        };
        Some(Self {
            method: fields.get("method").and_then(|method| method.one_of(&methods)).unwrap_or(if body.is_some() {
                Method::POST
            } else {
                Method::GET
            }),
            headers: fields.entries("headers").filter_map(header).collect(),
            body,
            // The connector gives up after 60 seconds.
            timeout: Duration::from_secs(fields.number("timeout", 1..=30).unwrap_or(5)),
            accept: fields.list("accept", |status| status.whole_number(400..=599)),
            on_error: fields.get("on_error").and_then(read_content),
            url: read_url(fields.require("url")?, &["https", "http"])?,
        })
    }

    pub fn is_read_only(&self) -> bool {
        self.method == Method::GET
    }

    /// The variables that the request uses.
    pub fn names(&self) -> Vec<String> {
        let body = Template::new(&self.body.as_ref().map(Value::to_string).unwrap_or_default());
        let templates = [&self.url, &body].into_iter().chain(self.headers.iter().map(|(_, value)| value));
        templates.flat_map(Template::names).map(str::to_owned).collect()
    }
}
