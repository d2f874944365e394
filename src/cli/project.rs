//! What commands share: the project's flags and its encoder.

use std::path::{Path, PathBuf};
use std::sync::Arc;

use anyhow::{Context, bail};

use crate::assist::Assistant;
use crate::bot;
use crate::config::{Config, default_cache};
use crate::engine::{Engine, Resources};
use crate::files::Faults;
use crate::language::encoder::{Encoder, Source};
use crate::liveperson::account::Account;
use crate::store::Tenant;

#[derive(clap::Args)]
pub struct ProjectArgs {
    /// The project's configuration
    #[arg(long, value_name = "FILE", default_value = "rejoinder.toml", env = "REJOINDER_CONFIG")]
    pub config: PathBuf,
}

impl ProjectArgs {
    pub fn load(&self) -> anyhow::Result<Config> {
        Config::load(&self.config)
    }
}

#[derive(clap::Args)]
pub struct BotArgs {
    #[command(flatten)]
    pub project: ProjectArgs,
    /// The bot's id; not needed when the project has only one
    #[arg(long, value_name = "ID", value_parser = bot::parse_id)]
    pub bot: Option<String>,
    /// The bot's environment
    #[arg(long, value_name = "ENV", default_value = "draft", value_parser = parse_environment)]
    pub environment: String,
}

impl BotArgs {
    /// A bot that exists.
    pub fn tenant(&self, config: &Config) -> anyhow::Result<Tenant> {
        find_tenant(config, self.bot.as_deref(), &self.environment)
    }

    pub async fn engine(&self, config: &Config) -> anyhow::Result<Engine> {
        load_engine(bot::folder(&config.bots, &self.tenant(config)?), &resources(config).await?)
    }
}

/// For commands that work without a project.
#[derive(clap::Args)]
pub struct EncoderArgs {
    /// `default`, `multilingual`, `none`, or a folder with a sentence encoder
    #[arg(long, default_value = "default", env = "REJOINDER_ENCODER")]
    pub encoder: String,
}

impl EncoderArgs {
    /// Nothing that is trained with these is cached.
    pub async fn resources(&self) -> anyhow::Result<Resources> {
        Ok(Resources { cache: None, ..obtain(&Source::parse(&self.encoder, Path::new("")), &default_cache()).await? })
    }
}

pub fn parse_environment(name: &str) -> Result<String, String> {
    let is_valid =
        !name.is_empty() && name.chars().all(|letter| letter.is_alphanumeric() || matches!(letter, '-' | '_'));
    is_valid.then(|| name.to_owned()).ok_or_else(|| "use letters, digits, hyphens and underscores".to_owned())
}

/// The named bot, or else the only one in that environment.
pub fn find_tenant(config: &Config, bot: Option<&str>, environment: &str) -> anyhow::Result<Tenant> {
    let known = discover(config)?;
    let wanted = |tenant: &&Tenant| tenant.environment == environment && bot.is_none_or(|bot| bot == tenant.bot);
    let names = known.iter().map(Tenant::to_string).collect::<Vec<_>>().join(", ");
    match known.iter().filter(wanted).collect::<Vec<_>>()[..] {
        [tenant] => Ok(tenant.clone()),
        [] => bail!("{} has no {}/{}; it has: {names}", config.bots.display(), bot.unwrap_or("*"), environment),
        _ => bail!("choose a bot with --bot; there are: {names}"),
    }
}

pub fn discover(config: &Config) -> anyhow::Result<Vec<Tenant>> {
    bot::discover(&config.bots).with_context(|| {
        format!("{}: the bots' folder cannot be read; create it, or change `bots`", config.bots.display())
    })
}

pub fn account(config: &Config) -> anyhow::Result<Account> {
    let missing = "the configuration has no [liveperson] section; add one with `account` and an API key or an app";
    Ok(Account::new(config.liveperson.clone().context(missing)?)?)
}

pub async fn resources(config: &Config) -> anyhow::Result<Resources> {
    obtain(&config.encoder, &config.cache).await
}

async fn obtain(source: &Source, cache: &Path) -> anyhow::Result<Resources> {
    match Encoder::obtain(source, cache).await {
        Ok(encoder) => Ok(Resources { encoder, cache: Some(cache.to_owned()) }),
        Err(error) => bail!(
            "{error:#}\nEither set encoder = \"none\" to match on words alone, or set `encoder` to a folder that holds tokenizer.json, and model.onnx or model.safetensors."
        ),
    }
}

pub fn load_assistant(engine: Engine) -> anyhow::Result<Assistant> {
    let faults = Faults::default();
    let assistant = Assistant::load(Arc::new(engine), None, &faults);
    faults.into_result()?;
    Ok(assistant)
}

pub fn load_engine(folder: PathBuf, resources: &Resources) -> anyhow::Result<Engine> {
    let faults = Faults::default();
    let engine = Engine::load(folder, resources, None, &faults);
    faults.into_result()?;
    engine.context("the bot cannot be loaded")
}
