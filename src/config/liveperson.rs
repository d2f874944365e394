//! `[liveperson]`: the brand's account, and credentials for its APIs.

use std::time::Duration;

use url::Url;

use super::{DISCOVERY_URL, parse_duration, parse_key_source, secret};
use crate::files::{Field, Fields};
use crate::language::pattern;

pub const KEYS: &[&str] = &[
    "account",
    "discovery_url",
    "app_key",
    "app_key_env",
    "app_secret",
    "app_secret_env",
    "access_token",
    "access_token_env",
    "access_token_secret",
    "access_token_secret_env",
    "client_id",
    "client_id_env",
    "client_secret",
    "client_secret_env",
    "follow_handovers",
    "shift_user",
    "shift_poll",
    "frame_ancestors",
];
pub const WORKSPACE_ORIGINS: &str = "https://*.liveperson.net";
pub const WORKSPACE_SDK_URL: &str = "https://lpcdn.lpsnmedia.net/webagent/client-SDK.min.js";
const SHIFT_POLL: Duration = Duration::from_secs(60);

/// It has an app key, an app, or both.
#[derive(Clone)]
pub struct LivePerson {
    pub account: String,
    pub discovery_url: Url,
    pub app_key: Option<AppKey>,
    pub app: Option<App>,
    /// Whether the agents' side of handed-over conversations is fetched.
    pub follow_handovers: bool,
    /// The login name under which Shift Status is polled. Without it, it is not.
    pub shift_user: Option<String>,
    pub shift_poll: Duration,
    /// The origins that may frame the widget.
    pub frame_ancestors: Vec<String>,
    /// Only the demo has another than LivePerson's.
    pub sdk_url: String,
}

/// For OAuth 1.0.
#[derive(Clone)]
pub struct AppKey {
    pub key: String,
    pub secret: String,
    pub token: String,
    pub token_secret: String,
}

/// An installed application, for OAuth 2.0.
#[derive(Clone)]
pub struct App {
    pub client_id: String,
    pub client_secret: String,
}

pub fn read(fields: Fields) -> Option<LivePerson> {
    let account = fields.require("account").and_then(|account| account.convert(parse_account));
    let app_key = all_or_none(
        fields,
        [
            ("app_key", "app_key_env"),
            ("app_secret", "app_secret_env"),
            ("access_token", "access_token_env"),
            ("access_token_secret", "access_token_secret_env"),
        ],
    );
    let app = all_or_none(fields, [("client_id", "client_id_env"), ("client_secret", "client_secret_env")]);
    let (app_key, app) = (app_key?, app?);
    if app_key.is_none() && app.is_none() {
        fields.0.error(
            "needs `app_key`, `app_secret`, `access_token` and `access_token_secret`, or `client_id` and `client_secret`",
        );
    }
    if let (Some(user), None) = (fields.get("shift_user"), &app_key) {
        user.error("needs the `app_key` with which that user logs in");
    }
    let discovery_url = fields.get("discovery_url").and_then(|url| url.convert(parse_key_source));
    let frame_ancestors = fields.list("frame_ancestors", |origin: Field| origin.convert(parse_origin));
    Some(LivePerson {
        account: account?,
        discovery_url: discovery_url.or_else(|| DISCOVERY_URL.parse().ok())?,
        app_key: app_key.map(|[key, secret, token, token_secret]| AppKey { key, secret, token, token_secret }),
        app: app.map(|[client_id, client_secret]| App { client_id, client_secret }),
        follow_handovers: fields.flag("follow_handovers").unwrap_or(true),
        shift_user: fields.text("shift_user"),
        shift_poll: fields.get("shift_poll").and_then(|poll| poll.convert(parse_duration)).unwrap_or(SHIFT_POLL),
        frame_ancestors: if frame_ancestors.is_empty() { vec![WORKSPACE_ORIGINS.into()] } else { frame_ancestors },
        sdk_url: WORKSPACE_SDK_URL.into(),
    })
}

/// The outer none is a fault, and the inner one says that none of the keys is set.
fn all_or_none<const N: usize>(fields: Fields, keys: [(&'static str, &'static str); N]) -> Option<Option<[String; N]>> {
    if keys.iter().all(|(key, env_key)| fields.get(key).or(fields.get(env_key)).is_none()) {
        return Some(None);
    }
    let secrets = keys.map(|(key, env_key)| secret(fields, key, env_key, true));
    secrets.into_iter().collect::<Option<Vec<_>>>()?.try_into().ok().map(Some)
}

fn parse_account(text: &str) -> Result<String, String> {
    if text.chars().all(|letter| letter.is_ascii_alphanumeric()) {
        Ok(text.to_owned())
    } else {
        Err(format!("must be the account's id, such as 12345678, not {text:?}"))
    }
}

/// It goes into a header, so nothing but an origin passes.
fn parse_origin(text: &str) -> Result<String, String> {
    let origin = text.trim_end_matches('/');
    if pattern!(r"^https?://(?:\*\.)?[A-Za-z0-9.-]+(?::(?:[0-9]{1,5}|\*))?$").is_match(origin) {
        Ok(origin.to_owned())
    } else {
        Err(format!("must be origins such as https://z1.le.liveperson.net or {WORKSPACE_ORIGINS}, not {text:?}"))
    }
}
