//! The two kinds of credential that the account's APIs take.

use anyhow::{Context, bail};
use jiff::{SignedDuration, Timestamp};
use reqwest::Method;
use serde_json::Value;
use url::Url;

use super::{Account, Api, history, oauth1, send_patiently, text};
use crate::config::liveperson::{App, AppKey};

/// A token is renewed this long before it expires.
const MARGIN: SignedDuration = SignedDuration::from_secs(30);
/// For a token that does not say.
const LIFETIME: SignedDuration = SignedDuration::from_mins(10);

#[derive(Clone)]
pub struct AppToken {
    token: String,
    expires: Timestamp,
}

pub enum Credential<'a> {
    AppKey(&'a AppKey),
    Bearer(String),
}

impl Credential<'_> {
    pub fn header(&self, method: &Method, url: &Url) -> String {
        match self {
            Self::AppKey(key) => oauth1::header(key, method, url, &crate::ids::random(32), Timestamp::now()),
            Self::Bearer(token) => format!("Bearer {token}"),
        }
    }

    pub(super) fn advice(&self, api: Api) -> String {
        let (keys, holder) = match self {
            Self::AppKey(_) => ("`app_key`, `app_secret`, `access_token` and `access_token_secret`", "API key"),
            Self::Bearer(_) => ("`client_id` and `client_secret`", "app"),
        };
        format!("Check {keys} under [liveperson], and that the {holder} has the permission \"{}\"", api.permission)
    }
}

impl Account {
    pub(super) async fn credential(&self) -> anyhow::Result<Credential<'_>> {
        if let Some(key) = &self.config.app_key {
            return Ok(Credential::AppKey(key));
        }
        let known = self.app_token.lock().clone().filter(|known| Timestamp::now() + MARGIN < known.expires);
        let token = match known {
            Some(known) => known,
            None => self.fetch_token(self.config.app.as_ref().context("[liveperson] has no credentials")?).await?,
        };
        *self.app_token.lock() = Some(token.clone());
        Ok(Credential::Bearer(token.token))
    }

    async fn fetch_token(&self, app: &App) -> anyhow::Result<AppToken> {
        let url = self.url("sentinel", "/sentinel/api/v2/account/{account}/app/token").await?;
        let fields = [
            ("grant_type", "client_credentials"),
            ("client_id", &app.client_id),
            ("client_secret", &app.client_secret),
        ];
        let answer = send_patiently(|| self.form(&url, &fields)).await?;
        if answer.blames_request() {
            bail!(
                "Sentinel answered {}. Check `client_id` and `client_secret` under [liveperson], and that the app has \
                 the grant `client_credentials` and the permission for what it reads: \"{}\" for history, or \"{}\"",
                answer.status,
                history::API.permission,
                super::predefined::API.permission,
            );
        }
        let granted = answer.json("Sentinel")?;
        let token = text(&granted["access_token"]).context("Sentinel gave no access token")?;
        let claims = jsonwebtoken::dangerous::insecure_decode_claims::<Value>(&token).unwrap_or_default();
        let now = Timestamp::now();
        let stated = claims["exp"].as_i64().or_else(|| now.as_second().checked_add(granted["expires_in"].as_i64()?));
        let expires = stated.and_then(|second| Timestamp::from_second(second).ok()).unwrap_or(now + LIFETIME);
        Ok(AppToken { token, expires })
    }
}
