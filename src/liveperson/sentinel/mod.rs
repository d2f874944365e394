//! Checks the tokens that LivePerson's Sentinel service signs.

mod look_up;

use std::path::Path;
use std::sync::Arc;
use std::time::Duration;

use anyhow::{Context, anyhow};
use base64::prelude::*;
use jiff::Timestamp;
use jsonwebtoken::{Algorithm, DecodingKey, Validation};
use serde::Deserialize;
use serde_json::Value;

use super::event::plain;
use crate::bot::Access;
use crate::config::Config;

pub const ISSUER: &str = "Sentinel";
pub const SCOPES: [&str; 2] = ["thirdpartybots.customendpoint.bot", "ihub.tpb.customendpoint"];
const MAX_TOKEN_BYTES: usize = 8192;
const REMEMBERED_TOKENS: u64 = 1000;
/// For a clock that runs behind Sentinel's. Expiry gets none.
const NOT_BEFORE_LEEWAY_SECONDS: f64 = 60.0;
/// The one key of version 1 tokens in production.
const VERSION_1_KEY: &str = "-----BEGIN PUBLIC KEY-----
MIIBIjANBgkqhkiG9w0BAQEFAAOCAQ8AMIIBCgKCAQEAvGQctwBFFZBaSu+LC4LV
k/4/XyVQmhcwM5a91lT7BwZug/GtpR+ZGpKkiZSgTehRdBJKSPjv5K6D8/cBm28O
V11Mekjn1PJrveSXrRsfUbOqIHgpfVtnkxN3ZaV6GSWQrrZArkpbAm+Kf5o5jxFP
hCadB8BdRGCbMI3rFEkYSFqnmptI3olIAtAjmtbLJnwYZyXl2WZXMBmORLXnV9aT
MGp4uFZdX+QbK808q55zxSB5HM3N9B8NLUP1TELc6N2dhWk2RwR/C9WvQYH/UAnx
qVEwrAXt+rb+YWuu92Dj4NLAmpEYbRQi+S+5Y6t5g6kX/QMQ/ycdFOW/WA3JoptU
SQIDAQAB
-----END PUBLIC KEY-----";

pub enum Refusal {
    /// The cause never quotes the token.
    Invalid(&'static str),
    /// The token may be good. LivePerson retries after a 5xx, but never after a 401.
    NoKeys,
}

impl From<&'static str> for Refusal {
    fn from(cause: &'static str) -> Self {
        Self::Invalid(cause)
    }
}

pub struct Sentinel {
    /// The configured keys, or else that of version 1.
    fixed_keys: Vec<DecodingKey>,
    look_up: Option<look_up::LookUp>,
    /// Tokens with a good signature. Their claims, expiry included, are checked again on every call.
    verified: moka::sync::Cache<String, Arc<Claims>, foldhash::fast::RandomState>,
}

#[derive(Default, Deserialize)]
#[serde(default)]
struct Claims {
    iss: Value,
    aud: Value,
    azp: Value,
    scope: Value,
    exp: Option<f64>,
    nbf: Option<f64>,
}

impl Sentinel {
    pub fn new(config: &Config) -> anyhow::Result<Self> {
        let (fixed_keys, look_up) = match &config.public_keys[..] {
            [] => (
                vec![DecodingKey::from_rsa_pem(VERSION_1_KEY.as_bytes())?],
                Some(look_up::LookUp::new(config.discovery_url.clone())?),
            ),
            paths => (paths.iter().map(|path| read_public_key(path)).collect::<anyhow::Result<_>>()?, None),
        };
        let verified = moka::sync::Cache::builder()
            .max_capacity(REMEMBERED_TOKENS)
            .time_to_live(Duration::from_secs(600))
            .build_with_hasher(Default::default());
        Ok(Self { fixed_keys, look_up, verified })
    }

    pub fn fixed_keys(&self) -> &[DecodingKey] {
        &self.fixed_keys
    }

    /// Passes a token that is for any of `callers`. A token for no account of ours causes no look-up.
    pub async fn verify(&self, token: &str, callers: &[&Access]) -> Result<(), Refusal> {
        if let Some(claims) = self.verified.get(token) {
            return Ok(claims.account_among(callers).map(drop)?);
        }
        let malformed = "the token is not an RS256 JWT";
        let header = Some(token)
            .filter(|token| token.len() <= MAX_TOKEN_BYTES)
            .and_then(|token| jsonwebtoken::decode_header(token).ok());
        let header = header.filter(|header| header.alg == Algorithm::RS256).ok_or(malformed)?;
        let payload = token.split('.').nth(1).and_then(|payload| BASE64_URL_SAFE_NO_PAD.decode(payload).ok());
        let claims: Claims = payload.and_then(|payload| serde_json::from_slice(&payload).ok()).ok_or(malformed)?;
        let account = claims.account_among(callers)?;
        let mut is_signed = self.fixed_keys.iter().any(|key| is_signed_by(token, key));
        if let (false, Some(look_up)) = (is_signed, &self.look_up) {
            is_signed = look_up.has_signed(account, token, header.kid.as_deref()).await.ok_or(Refusal::NoKeys)?;
        }
        if !is_signed {
            return Err("the token is not signed by a trusted key".into());
        }
        self.verified.insert(token.to_owned(), Arc::new(claims));
        Ok(())
    }
}

/// Only the signature: [`Claims::account_among`] checks the rest, also for remembered tokens.
pub(super) fn is_signed_by(token: &str, key: &DecodingKey) -> bool {
    let mut validation = Validation::new(Algorithm::RS256);
    (validation.validate_exp, validation.validate_aud) = (false, false);
    validation.required_spec_claims.clear();
    jsonwebtoken::decode::<serde::de::IgnoredAny>(token, key, &validation).is_ok()
}

impl Claims {
    fn account_among<'a>(&self, callers: &[&'a Access]) -> Result<&'a str, &'static str> {
        let now = Timestamp::now().as_millisecond() as f64 / 1000.0;
        let has_scope = each(&self.scope).any(|scopes| scopes.split(' ').any(|scope| SCOPES.contains(&scope)));
        match () {
            () if self.iss != ISSUER => return Err("the token's issuer is not Sentinel"),
            () if self.exp.is_none_or(|expiry| expiry <= now) => return Err("the token has expired, or has no expiry"),
            () if self.nbf.is_some_and(|start| start > now + NOT_BEFORE_LEEWAY_SECONDS) => {
                return Err("the token is not valid yet");
            }
            () if !has_scope => return Err("the token lacks the scope thirdpartybots.customendpoint.bot"),
            () => {}
        }
        let knows_app = |access: &&&Access| {
            access.apps.is_empty() || plain(&self.azp).is_some_and(|app| access.apps.contains(&app))
        };
        let mut accounts = callers.iter().filter(knows_app).flat_map(|access| &access.accounts);
        accounts
            .find(|account| each(&self.aud).any(|audience| audience == **account))
            .map(String::as_str)
            .ok_or("the token is for an account or app that may not call this bot")
    }
}

/// A claim that may be one value or a list.
pub(super) fn each(claim: &Value) -> impl Iterator<Item = String> {
    claim.as_array().map_or(std::slice::from_ref(claim), Vec::as_slice).iter().filter_map(plain)
}

pub fn read_public_key(path: &Path) -> anyhow::Result<DecodingKey> {
    let pem = crate::files::text::read(path)?;
    let key = if pem.contains("PRIVATE KEY") {
        Err(anyhow!("it is a private key"))
    } else {
        DecodingKey::from_rsa_pem(pem.as_bytes()).map_err(Into::into)
    };
    key.with_context(|| format!("{}: is not an RSA public key in PEM form", path.display()))
}
