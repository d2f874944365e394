//! A PostgreSQL URL. The driver knows few of libpq's TLS parameters, so they are read here.

use std::time::Duration;

use percent_encoding::percent_decode_str;
use url::Url;

use super::{DEADLINE, cause};

#[derive(Clone)]
pub struct Address {
    pub(super) config: tokio_postgres::Config,
    pub(super) mode: Mode,
    /// Without this file, the system's authorities are trusted.
    pub(super) root_certificates: Option<String>,
    pub(super) identity: Option<Identity>,
    /// Without the password.
    pub(super) name: String,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Mode {
    Disable,
    /// TLS only if the server refuses a plain connection.
    Allow,
    Prefer,
    /// The certificate need not name the host.
    VerifyAuthority,
    VerifyFull,
}

/// The files of a client certificate.
#[derive(Clone)]
pub struct Identity {
    pub certificate: String,
    pub key: String,
}

impl Address {
    pub fn parse(text: &str) -> Result<Self, String> {
        let (base, query) = text.split_once('?').unwrap_or((text, ""));
        let mut pairs: Vec<&str> = query.split('&').filter(|pair| !pair.is_empty()).collect();
        let [mode, roots, certificate, key] =
            ["sslmode=", "sslrootcert=", "sslcert=", "sslkey="].map(|name| take(&mut pairs, name));
        let mut config: tokio_postgres::Config = format!("{base}?{}", pairs.join("&"))
            .trim_end_matches('?')
            .parse()
            .map_err(|error| format!("is not a PostgreSQL URL: {}", cause(error)))?;
        if config.get_application_name().is_none() {
            config.application_name("rejoinder");
        }
        config.connect_timeout(DEADLINE).keepalives_idle(Duration::from_secs(30));
        let identity = match (certificate, key) {
            (Some(certificate), Some(key)) => Some(Identity { certificate, key }),
            (None, None) => None,
            _ => return Err("needs both `sslcert` and `sslkey`, or neither".into()),
        };
        let host = Url::parse(base)
            .ok()
            .and_then(|url| Some(format!(" at {}:{}", url.host_str()?, url.port().unwrap_or(5432))));
        Ok(Self {
            config,
            mode: read_mode(mode.as_deref(), roots.as_deref())?,
            root_certificates: roots.filter(|roots| roots != "system"),
            identity,
            name: format!("PostgreSQL{}", host.unwrap_or_default()),
        })
    }
}

/// Removes a parameter. As in libpq, the last of its name counts.
fn take(pairs: &mut Vec<&str>, name: &str) -> Option<String> {
    let value = pairs.iter().rev().find_map(|pair| pair.strip_prefix(name));
    let value = value.map(|value| percent_decode_str(value).decode_utf8_lossy().into_owned());
    pairs.retain(|pair| !pair.starts_with(name));
    value.filter(|value| !value.is_empty())
}

/// Unlike libpq's, `require` verifies the certificate.
fn read_mode(mode: Option<&str>, roots: Option<&str>) -> Result<Mode, String> {
    Ok(match (mode, roots) {
        // A public authority signs for anyone, so there only the host's name proves anything.
        (Some("require" | "verify-full"), _) | (None, Some("system")) | (Some("verify-ca"), None | Some("system")) => {
            Mode::VerifyFull
        }
        (Some("disable" | "allow" | "prefer"), Some("system")) => {
            return Err("has `sslrootcert=system`, which needs `sslmode=verify-full`".into());
        }
        (Some("verify-ca"), _) => Mode::VerifyAuthority,
        (Some("disable"), _) => Mode::Disable,
        (Some("allow"), _) => Mode::Allow,
        (None | Some("prefer"), _) => Mode::Prefer,
        (Some(_), _) => {
            return Err("has an `sslmode` other than disable, allow, prefer, require, verify-ca or verify-full".into());
        }
    })
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn tls_parameters_are_read_or_refused_with_their_cause() {
        let mode = |query: &str| Address::parse(&format!("postgres://me@db/shop?{query}")).map(|address| address.mode);
        assert_eq!(mode(""), Ok(Mode::Prefer));
        assert_eq!(mode("sslrootcert=system"), Ok(Mode::VerifyFull));
        assert_eq!(mode("sslmode=verify-ca"), Ok(Mode::VerifyFull));
        assert_eq!(mode("sslmode=verify-ca&sslrootcert=own.pem"), Ok(Mode::VerifyAuthority));
        for (query, cause) in
            [("sslrootcert=system&sslmode=prefer", "verify-full"), ("sslcert=a", "sslkey"), ("sslmode=on", "sslmode")]
        {
            assert!(mode(query).unwrap_err().contains(cause), "{query}");
        }
    }
}
