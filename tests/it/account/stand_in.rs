//! A stand-in for the account's APIs. It checks OAuth 1.0 signatures with the `oauth1-request` crate, not with our code.

use std::collections::{BTreeMap, BTreeSet};
use std::sync::Mutex;

use serde_json::{Value, json};

use crate::support::{Mock, Received};

pub const ACCOUNT: &str = "12345678";
/// Its secrets hold characters that a signature must encode.
pub const APP_KEY: &str =
    "app_key = 'key'\napp_secret = 'se cret&é'\naccess_token = 'to/ken'\naccess_token_secret = 't+s='\n";
pub const APP: &str = "client_id = 'app'\nclient_secret = 'app secret&'\n";

/// `answer` gets every call but those for discovery and for an app's token.
pub fn account(answer: impl Fn(&Received) -> (u16, Value) + Send + Sync + 'static) -> Mock {
    Mock::new(move |request| {
        let (status, body) = if request.path.starts_with(&format!("/api/account/{ACCOUNT}/service/")) {
            (200, json!({"baseURI": request.header("host")}))
        } else if request.path.contains("/service/") {
            (400, json!({}))
        } else if request.path == format!("/sentinel/api/v2/account/{ACCOUNT}/app/token") {
            let is_known = request.body == "grant_type=client_credentials&client_id=app&client_secret=app+secret%26";
            if is_known {
                (200, json!({"access_token": "app-token", "token_type": "Bearer"}))
            } else {
                (401, json!({}))
            }
        } else {
            answer(request)
        };
        (status, body.to_string())
    })
}

pub fn config(mock: &Mock, credentials: &str) -> String {
    format!("[liveperson]\naccount = '{ACCOUNT}'\ndiscovery_url = '{}'\n{credentials}", mock.url)
}

pub fn pairs(encoded: &str) -> BTreeMap<String, String> {
    url::form_urlencoded::parse(encoded.as_bytes()).into_owned().collect()
}

pub fn query(request: &Received) -> BTreeMap<String, String> {
    pairs(request.path.split_once('?').unwrap_or_default().1)
}

pub fn is_authorized(request: &Received) -> bool {
    static NONCES: Mutex<BTreeSet<String>> = Mutex::new(BTreeSet::new());
    let header = request.header("authorization").unwrap_or_default();
    let fields = |header: &str| pairs(&header.trim_start_matches("OAuth ").replace(['"', ' '], "").replace(',', "&"));
    let sent = fields(header);
    let (Some(nonce), Some(timestamp)) = (sent.get("oauth_nonce"), sent.get("oauth_timestamp")) else {
        return header == "Bearer app-token";
    };
    let token = oauth1_request::Token::from_parts("key", "se cret&é", "to/ken", "t+s=");
    let mut signer = oauth1_request::Builder::with_token(token, oauth1_request::HMAC_SHA1);
    signer.nonce(nonce.as_str()).timestamp(timestamp.parse::<std::num::NonZeroU64>().ok()).version(true);
    let url = format!("http://{}{}", request.header("host").unwrap(), request.path.split('?').next().unwrap());
    let parameters = oauth1_request::ParameterList::new(query(request).into_iter().collect::<Vec<_>>());
    fields(&signer.authorize(&request.method, url, &parameters)) == sent && NONCES.lock().unwrap().insert(nonce.clone())
}
