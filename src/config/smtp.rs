//! The mail server.

use percent_encoding::percent_decode_str;
use url::Url;

use super::{is_loopback, secret};
use crate::files::Fields;

#[derive(Clone)]
pub struct Smtp {
    /// May hold a password.
    pub url: String,
    pub from: String,
}

pub(super) fn read(fields: Fields) -> Option<Smtp> {
    let url = parse_url(&secret(fields, "url", "url_env", true)?).map_err(|problem| fields.0.error(problem)).ok()?;
    let from = fields.require("from")?.convert(|from| {
        from.parse::<lettre::message::Mailbox>().map(|_| from.to_owned()).map_err(|_| "must be an e-mail address")
    })?;
    Some(Smtp { url: url.into(), from })
}

/// Adds the TLS that a password needs. An error never quotes the URL.
fn parse_url(text: &str) -> Result<Url, &'static str> {
    let no_url = "needs a `url` such as smtps://user:password@mail.example.com";
    let is_smtp = |url: &Url| matches!(url.scheme(), "smtp" | "smtps") && url.has_host();
    let mut url = Url::parse(text).ok().filter(is_smtp).ok_or(no_url)?;
    if url.password().into_iter().chain([url.username()]).any(|part| percent_decode_str(part).decode_utf8().is_err()) {
        return Err("has a `url` whose user or password is not UTF-8; write a % in it as %25");
    }
    if url.scheme() == "smtps" {
        return Ok(url);
    }
    let tls = url.query_pairs().find(|(name, _)| name == "tls").map(|(_, value)| value.into_owned());
    let usual_port = match tls.as_deref() {
        Some("required") => return Ok(url),
        Some("opportunistic") => 587,
        None => 25,
        Some(_) => return Err("has a `url` whose `tls` is neither `required` nor `opportunistic`"),
    };
    if url.password().is_some() {
        url.set_port(url.port().or(Some(usual_port))).map_err(|()| no_url)?;
        url.set_query(Some(if is_loopback(&url) { "tls=opportunistic" } else { "tls=required" }));
    }
    Ok(url)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_password_never_leaves_the_machine_in_clear() {
        for (written, used) in [
            ("smtp://me:pw@mail.example", "smtp://me:pw@mail.example:25?tls=required"),
            ("smtp://me:pw@mail.example?tls=opportunistic", "smtp://me:pw@mail.example:587?tls=required"),
            ("smtp://me:pw@127.0.0.1:2525", "smtp://me:pw@127.0.0.1:2525?tls=opportunistic"),
            ("smtp://relay.example", "smtp://relay.example"),
            ("smtps://me:pw@mail.example", "smtps://me:pw@mail.example"),
        ] {
            assert_eq!(parse_url(written).unwrap().as_str(), used);
        }
    }
}
