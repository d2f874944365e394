//! `rejoinder.toml`, overridden by `REJOINDER_*` variables.

mod keys;
pub mod liveperson;
mod overrides;
mod smtp;

use std::net::Ipv4Addr;
use std::path::{Path, PathBuf};
use std::time::Duration;

pub use keys::{ApiKey, Role};
pub use liveperson::LivePerson;
pub use smtp::Smtp;
use url::Url;

use crate::files::{self, Faults, Field, Fields};
use crate::language::{encoder, pattern};
use crate::store::Location;

const TOP_KEYS: [&str; 9] =
    ["listen", "base_path", "bots", "store", "encoder", "cache", "retention", "idle_after", "log"];
const SECTIONS: [(&str, &[&str]); 6] = [
    ("sentinel", &["public_keys", "discovery_url"]),
    ("tls", &["certificate", "key"]),
    ("summaries", &["forward_url", "forward_key", "forward_key_env"]),
    ("paraphrase", &["local_model", "model_url", "model", "model_key", "model_key_env"]),
    ("smtp", &["url", "url_env", "from"]),
    ("liveperson", liveperson::KEYS),
];
const DISCOVERY_URL: &str = "https://api.liveperson.net";

pub struct Config {
    pub listen: String,
    /// Empty, or a path such as `/api` without a final slash.
    pub base_path: String,
    pub bots: PathBuf,
    pub store: Location,
    pub encoder: encoder::Source,
    /// Holds the encoder and trained models, all of which can be made again.
    pub cache: PathBuf,
    pub retention: Duration,
    pub idle_after: Duration,
    pub json_logs: bool,
    /// When there are any, only these are trusted.
    pub public_keys: Vec<PathBuf>,
    pub discovery_url: Url,
    pub tls: Option<Tls>,
    pub api_keys: Vec<ApiKey>,
    pub forward: Option<Forward>,
    pub model_server: Option<ModelServer>,
    pub local_model: LocalModel,
    pub smtp: Option<Smtp>,
    pub liveperson: Option<LivePerson>,
}

pub struct Tls {
    pub certificate: PathBuf,
    pub key: PathBuf,
}

/// Where the bot's summaries are also sent.
#[derive(Clone)]
pub struct Forward {
    pub url: Url,
    pub key: String,
}

/// An OpenAI-compatible server that writes paraphrases.
#[derive(Clone)]
pub struct ModelServer {
    pub url: Url,
    pub model: String,
    pub key: Option<String>,
}

/// Where the language model that rewords phrases in this process comes from.
#[derive(Clone, Debug, PartialEq)]
pub enum LocalModel {
    Default,
    None,
    Folder(PathBuf),
}

impl LocalModel {
    pub fn parse(text: &str, base: &Path) -> Result<Self, String> {
        match text {
            "default" => Ok(Self::Default),
            "none" => Ok(Self::None),
            folder if base.join(folder).is_dir() => Ok(Self::Folder(base.join(folder))),
            _ => Err(format!("must be \"default\", \"none\" or a folder that exists, not {text:?}")),
        }
    }
}

impl Config {
    pub fn load(path: &Path) -> anyhow::Result<Self> {
        let faults = Faults::default();
        let config = Self::read(path, &faults);
        faults.into_result()?;
        config.ok_or_else(|| anyhow::anyhow!("{}: cannot be used", path.display()))
    }

    /// As much as could be read. It is fit to use only if `faults` has no errors.
    pub fn read(path: &Path, faults: &Faults) -> Option<Self> {
        if !path.exists() {
            faults.push(
                files::Place::file(path).error("does not exist; run `rejoinder init`, or name the file with --config"),
            );
            return None;
        }
        let mut document = faults.keep(files::toml::read(path))?;
        overrides::apply(&mut document, &|name| std::env::var(name).ok());
        let keys: Vec<&str> = TOP_KEYS.into_iter().chain(SECTIONS.map(|(name, _)| name)).chain(["api_keys"]).collect();
        let name = files::name(path);
        let top = Field::new(&name, &document, faults).map(&keys)?;
        let [sentinel, tls, summaries, paraphrase, smtp, liveperson] = SECTIONS.map(|(name, keys)| top.map(name, keys));
        let folder = path.parent().unwrap_or(Path::new(""));
        let file = |field: Field| {
            field.convert(|name| {
                Some(folder.join(name))
                    .filter(|path| path.is_file())
                    .ok_or_else(|| format!("names {name:?}, which is not a file"))
            })
        };
        let duration = |key, default| {
            top.get(key).and_then(|field| field.convert(parse_duration)).unwrap_or(Duration::from_secs(default))
        };
        let discovery =
            sentinel.and_then(|sentinel| sentinel.get("discovery_url")).and_then(|url| url.convert(parse_key_source));
        let model_server = paraphrase.and_then(read_model_server);
        let encoder = encoder::Source::parse(top.text("encoder").as_deref().unwrap_or("default"), folder);
        let local_model = match paraphrase.and_then(|paraphrase| paraphrase.get("local_model")) {
            Some(field) => read_local_model(field, folder, &encoder),
            None if model_server.is_some() || encoder == encoder::Source::None => LocalModel::None,
            None => LocalModel::Default,
        };
        Some(Self {
            listen: top
                .get("listen")
                .and_then(|listen| listen.convert(parse_listen))
                .unwrap_or_else(|| "127.0.0.1:8080".into()),
            base_path: top
                .get("base_path")
                .filter(|path| path.node.as_str() != Some(""))
                .and_then(|path| path.convert(parse_base_path))
                .unwrap_or_default(),
            bots: folder.join(top.text("bots").as_deref().unwrap_or("bots")),
            store: top
                .get("store")
                .and_then(|store| store.convert(|store| Location::parse(store, folder)))
                .unwrap_or_else(|| Location::Folder(folder.join("data"))),
            encoder,
            cache: top.text("cache").map_or_else(default_cache, |cache| folder.join(cache)),
            retention: duration("retention", 90 * 86_400),
            idle_after: duration("idle_after", 30 * 60),
            json_logs: top
                .get("log")
                .and_then(|log| log.one_of(&[("text", false), ("json", true)]))
                .unwrap_or(!std::io::IsTerminal::is_terminal(&std::io::stderr())),
            public_keys: sentinel
                .and_then(|sentinel| sentinel.get("public_keys"))
                .map(|keys| public_keys(keys, file))
                .unwrap_or_default(),
            discovery_url: discovery.or_else(|| DISCOVERY_URL.parse().ok())?,
            tls: tls.and_then(|tls| {
                Some(Tls { certificate: file(tls.require("certificate")?)?, key: file(tls.require("key")?)? })
            }),
            api_keys: keys::read(top),
            forward: summaries.and_then(read_forward),
            model_server,
            local_model,
            smtp: smtp.and_then(smtp::read),
            liveperson: liveperson.and_then(liveperson::read),
        })
    }
}

pub fn default_cache() -> PathBuf {
    let named = std::env::var_os("REJOINDER_CACHE").map(PathBuf::from);
    named.unwrap_or_else(|| dirs::cache_dir().unwrap_or_else(std::env::temp_dir).join("rejoinder"))
}

fn public_keys(keys: Field, file: impl Fn(Field) -> Option<PathBuf>) -> Vec<PathBuf> {
    if keys.node.items().is_empty() {
        keys.error("is empty, so no token could pass; remove it to trust LivePerson's keys");
    }
    keys.items().filter_map(file).collect()
}

fn read_forward(fields: Fields) -> Option<Forward> {
    let url = fields.require("forward_url")?.convert(parse_url)?;
    let key = secret(fields, "forward_key", "forward_key_env", true)?;
    Some(Forward { url, key })
}

fn read_local_model(field: Field, base: &Path, encoder: &encoder::Source) -> LocalModel {
    let named = field.convert(|text| LocalModel::parse(text, base)).unwrap_or(LocalModel::None);
    if named != LocalModel::None && *encoder == encoder::Source::None {
        field.warning("is not used, because it needs an encoder to pick from what it writes");
        return LocalModel::None;
    }
    named
}

fn read_model_server(fields: Fields) -> Option<ModelServer> {
    if ["model_url", "model", "model_key", "model_key_env"].iter().all(|key| fields.get(key).is_none()) {
        return None;
    }
    let url = fields.require("model_url")?.convert(parse_url)?;
    Some(ModelServer {
        url,
        model: fields.require("model")?.text()?,
        key: secret(fields, "model_key", "model_key_env", false),
    })
}

/// A value written under `key`, or held by the variable that `env_key` names.
fn secret<'a>(fields: Fields<'a>, key: &'a str, env_key: &'a str, is_required: bool) -> Option<String> {
    match (fields.get(key), fields.get(env_key)) {
        (Some(_), Some(variable)) => variable.refuse(format!("and `{key}` cannot both be set")),
        (Some(written), None) => written.text(),
        (None, Some(variable)) => variable.convert(|name| {
            let value = std::env::var(name).ok().map(|value| value.trim().to_owned()).filter(|value| !value.is_empty());
            value.ok_or_else(|| format!("names the variable {name}, which is not set"))
        }),
        (None, None) if is_required => fields.0.refuse(format!("needs `{key}` or `{env_key}`")),
        (None, None) => None,
    }
}

fn parse_listen(address: &str) -> Result<String, String> {
    let is_address = address
        .rsplit_once(':')
        .is_some_and(|(host, port)| !host.is_empty() && !host.contains('/') && port.parse::<u16>().is_ok());
    is_address
        .then(|| address.to_owned())
        .ok_or_else(|| format!("must be a host and a port, such as 127.0.0.1:8080, not {address:?}"))
}

fn parse_base_path(path: &str) -> Result<String, String> {
    match path.trim_matches('/') {
        "" => Ok(String::new()),
        path if pattern!(r"^[A-Za-z0-9_~-][A-Za-z0-9._~-]*(?:/[A-Za-z0-9_~-][A-Za-z0-9._~-]*)*$").is_match(path) => {
            Ok(format!("/{path}"))
        }
        _ => Err(format!("must be a path such as /api, not {path:?}")),
    }
}

fn parse_duration(text: &str) -> Result<Duration, String> {
    // Months and years have a length only from a given day.
    let span = text.parse::<jiff::Span>().and_then(|span| span.to_duration(jiff::civil::date(2001, 1, 1)));
    let duration = span
        .ok()
        .and_then(|span| Duration::try_from(span).ok())
        .filter(|span| (1..=36_525 * 86_400).contains(&span.as_secs()));
    duration.ok_or_else(|| {
        format!("must be a time from one second to 100 years, such as \"30 minutes\" or \"90 days\", not {text:?}")
    })
}

fn parse_url(text: &str) -> Result<Url, &'static str> {
    Url::parse(text)
        .ok()
        .filter(|url| matches!(url.scheme(), "http" | "https"))
        .ok_or("must be a URL that starts with https:// or http://")
}

/// Whoever can change the keys on their way here can sign tokens, so plain HTTP stays on this machine.
fn parse_key_source(text: &str) -> Result<Url, &'static str> {
    let url = parse_url(text)?;
    if url.scheme() == "https" || is_loopback(&url) {
        Ok(url)
    } else {
        Err("must start with https://, unless its host is loopback")
    }
}

pub fn is_loopback(url: &Url) -> bool {
    match url.host() {
        // In a scheme such as smtp, an IPv4 address is left as a name.
        Some(url::Host::Domain(name)) => {
            name == "localhost" || name.parse().is_ok_and(|address: Ipv4Addr| address.is_loopback())
        }
        Some(url::Host::Ipv4(address)) => address.is_loopback(),
        Some(url::Host::Ipv6(address)) => address.is_loopback(),
        None => false,
    }
}
