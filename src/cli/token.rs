//! `rejoinder token`.

use std::path::{Path, PathBuf};

use anyhow::Context;
use jsonwebtoken::{Algorithm, EncodingKey, Header};

use super::init::PRIVATE_KEY;
use super::project::{self, BotArgs};
use super::say;
use crate::liveperson::sentinel::{ISSUER, SCOPES};
use crate::{bot, files};

#[derive(clap::Args)]
pub struct Args {
    #[command(flatten)]
    signing: Signing,
    /// Seconds until it expires
    #[arg(long, default_value_t = 3600)]
    ttl: u32,
    /// Print {"token": …}
    #[arg(long)]
    json: bool,
}

#[derive(clap::Args)]
pub struct Signing {
    #[command(flatten)]
    pub bot: BotArgs,
    /// The token's audience; by default the bot's first account
    #[arg(long, value_name = "ID")]
    account: Option<String>,
    /// The RSA private key; by default dev.pem beside the configuration
    #[arg(long, value_name = "FILE")]
    key: Option<PathBuf>,
}

pub fn run(args: Args) -> anyhow::Result<()> {
    let token = args.signing.token(args.ttl)?;
    say!("{}", if args.json { serde_json::json!({ "token": token }).to_string() } else { token });
    Ok(())
}

impl Signing {
    pub fn token(&self, ttl: u32) -> anyhow::Result<String> {
        let key = self.key.clone().unwrap_or_else(|| self.bot.project.config.with_file_name(PRIVATE_KEY));
        let access = self.access();
        let app = access.as_ref().ok().and_then(|access| access.apps.first().cloned());
        let account = match &self.account {
            Some(account) => account.clone(),
            None => {
                access?.accounts.into_iter().next().context("the bot lists no `accounts`; name one with --account")?
            }
        };
        sign(&key, &account, app.as_deref(), ttl)
    }

    /// Without `--bot`, that of the first bot.
    fn access(&self) -> anyhow::Result<bot::Access> {
        let config = self.bot.project.load()?;
        let first = project::discover(&config)?
            .into_iter()
            .find(|tenant| self.bot.bot.is_none() && tenant.environment == self.bot.environment);
        Ok(bot::read_access(&bot::folder(&config.bots, &first.map_or_else(|| self.bot.tenant(&config), Ok)?)))
    }
}

pub fn sign(key: &Path, account: &str, app: Option<&str>, ttl: u32) -> anyhow::Result<String> {
    let now = jiff::Timestamp::now().as_second();
    let claims = serde_json::json!({ "iss": ISSUER, "aud": account, "azp": app.unwrap_or("development"), "scope": SCOPES[0], "iat": now, "exp": now + i64::from(ttl) });
    sign_claims(key, &claims)
}

pub fn sign_claims(key: &Path, claims: &serde_json::Value) -> anyhow::Result<String> {
    let pem = files::text::read(key)
        .context("there is no development key; `rejoinder init` writes one, or name one with --key")?;
    let signed = EncodingKey::from_rsa_pem(pem.as_bytes())
        .and_then(|key| jsonwebtoken::encode(&Header::new(Algorithm::RS256), claims, &key));
    signed.with_context(|| format!("{}: is not an RSA private key in PEM form", key.display()))
}
