//! Signs a request as RFC 5849 says, with HMAC-SHA1. A JSON body is no part of the signature.

use aws_lc_rs::hmac;
use base64::prelude::*;
use jiff::Timestamp;
use percent_encoding::utf8_percent_encode;
use reqwest::Method;
use url::{Position, Url};

use crate::bot::template::URL_RESERVED;
use crate::config::liveperson::AppKey;

fn encode(text: &str) -> String {
    utf8_percent_encode(text, URL_RESERVED).to_string()
}

/// The value of `Authorization`.
pub fn header(key: &AppKey, method: &Method, url: &Url, nonce: &str, now: Timestamp) -> String {
    let timestamp = now.as_second().to_string();
    let own = [
        ("oauth_consumer_key", key.key.as_str()),
        ("oauth_nonce", nonce),
        ("oauth_signature_method", "HMAC-SHA1"),
        ("oauth_timestamp", &timestamp),
        ("oauth_token", &key.token),
        ("oauth_version", "1.0"),
    ];
    let mut parameters: Vec<_> = url.query_pairs().map(|(name, value)| (encode(&name), encode(&value))).collect();
    parameters.extend(own.map(|(name, value)| (name.to_owned(), encode(value))));
    parameters.sort();
    let parameters: Vec<String> = parameters.iter().map(|(name, value)| format!("{name}={value}")).collect();
    let base = format!("{method}&{}&{}", encode(&url[..Position::AfterPath]), encode(&parameters.join("&")));
    let secret = format!("{}&{}", encode(&key.secret), encode(&key.token_secret));
    let tag = hmac::sign(&hmac::Key::new(hmac::HMAC_SHA1_FOR_LEGACY_USE_ONLY, secret.as_bytes()), base.as_bytes());
    let signature = BASE64_STANDARD.encode(tag);
    let fields = own.into_iter().chain([("oauth_signature", signature.as_str())]);
    let fields: Vec<String> = fields.map(|(name, value)| format!("{name}=\"{}\"", encode(value))).collect();
    format!("OAuth {}", fields.join(", "))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_signature_is_that_of_the_specifications_example() {
        let [key, secret, token, token_secret] =
            ["dpf43f3p2l4k3l03", "kd94hf93k423kf44", "nnch734d00sl2jdk", "pfkkdhi9sl3r4s00"].map(str::to_owned);
        let url = "http://photos.example.net/photos?file=vacation.jpg&size=original".parse().unwrap();
        let time = Timestamp::from_second(1191242096).unwrap();
        let header = header(&AppKey { key, secret, token, token_secret }, &Method::GET, &url, "kllo9940pd9333jh", time);
        assert!(header.ends_with(r#"oauth_signature="tR3%2BTy81lMeYAr%2FFid0kMTYa%2FWM%3D""#), "{header}");
    }
}
