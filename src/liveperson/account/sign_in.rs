//! Proves which agent is at the widget, by LivePerson's authorization-code flow.

use anyhow::{Context, anyhow};
use jiff::Timestamp;
use jsonwebtoken::DecodingKey;
use serde_json::Value;
use url::Url;

use super::{Account, items, send, text};
use crate::config::liveperson::App;
use crate::liveperson::sentinel::{ISSUER, each, is_signed_by};

#[derive(Debug, thiserror::Error)]
pub enum Error {
    #[error("{0}")]
    Refused(&'static str),
    #[error("LivePerson cannot be reached: {0:#}")]
    Unreachable(#[from] anyhow::Error),
}

impl Account {
    /// Where the agent's browser gets a code.
    pub async fn authorize_url(&self, app: &App, redirect_uri: &str, state: &str) -> anyhow::Result<Url> {
        let mut url =
            self.url("sentinel", "/sentinel/api/account/{account}/authorize?v=1.0&response_type=code").await?;
        let query = [("client_id", app.client_id.as_str()), ("redirect_uri", redirect_uri), ("state", state)];
        url.query_pairs_mut().extend_pairs(query);
        Ok(url)
    }

    /// The id of the agent to whom Sentinel gave `code`. `trusted` are keys beside those that Sentinel publishes.
    pub async fn agent_of(
        &self,
        app: &App,
        code: &str,
        redirect_uri: &str,
        trusted: &[DecodingKey],
    ) -> Result<String, Error> {
        // The account is in the path, so a code of any other account fails here.
        let url = self.url("sentinel", "/sentinel/api/account/{account}/token?v=2.0").await?;
        let fields = [
            ("grant_type", "authorization_code"),
            ("code", code),
            ("redirect_uri", redirect_uri),
            ("client_id", &app.client_id),
            ("client_secret", &app.client_secret),
        ];
        let answer = send(self.form(&url, &fields)).await?;
        if answer.blames_request() {
            return Err(Error::Refused(
                "LivePerson refused the code: it is used or expired, or the app's secret or `redirect_uris` are wrong",
            ));
        }
        let token = text(&answer.json("Sentinel")?["id_token"]).context("Sentinel gave no id token")?;
        let is_signed = |keys: &[DecodingKey]| keys.iter().any(|key| is_signed_by(&token, key));
        if !is_signed(trusted) && !is_signed(&self.sentinel_keys().await?) {
            return Err(Error::Refused("the id token is not signed by a trusted key"));
        }
        let claims =
            jsonwebtoken::dangerous::insecure_decode_claims::<Value>(&token).map_err(|error| anyhow!(error))?;
        agent_in(&claims, &self.config.account, app).map_err(Error::Refused)
    }

    async fn sentinel_keys(&self) -> anyhow::Result<Vec<DecodingKey>> {
        let url = self.url("sentinel", "/sentinel/well-known/jwks").await?;
        let published = send(self.http.get(url)).await?.json("Sentinel's list of keys")?;
        let read = |key: &Value| DecodingKey::from_rsa_components(key["n"].as_str()?, key["e"].as_str()?).ok();
        Ok(items(&published["keys"]).iter().filter_map(read).collect())
    }
}

fn agent_in(claims: &Value, account: &str, app: &App) -> Result<String, &'static str> {
    // LivePerson's pages write the issuer both with and without a capital.
    if !claims["iss"].as_str().is_some_and(|issuer| issuer.eq_ignore_ascii_case(ISSUER)) {
        return Err("the id token's issuer is not Sentinel");
    }
    if claims["exp"].as_f64().is_none_or(|expiry| expiry <= Timestamp::now().as_second() as f64) {
        return Err("the id token has expired, or has no expiry");
    }
    if !each(&claims["aud"]).any(|audience| audience == app.client_id) {
        return Err("the id token is for another app");
    }
    if ["account_id", "accountId", "account"].iter().filter_map(|key| text(&claims[key])).any(|named| named != account)
    {
        return Err("the id token is for another account");
    }
    let is_id = |id: &String| id.len() <= 100 && !id.contains(char::is_control);
    text(&claims["sub"]).filter(is_id).ok_or("the id token names no agent")
}
