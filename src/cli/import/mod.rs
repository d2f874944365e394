//! `rejoinder import`.

mod files;
mod site;

use std::path::PathBuf;

use super::project::{ProjectArgs, parse_environment};
use crate::bot;
use crate::config::Config;
use crate::store::Tenant;

#[derive(clap::Args)]
pub struct Args {
    /// A Rasa project's folder, a Dialogflow or Conversation Builder export, a CSV or xlsx sheet, or a help centre's address
    source: PathBuf,
    #[command(flatten)]
    project: ProjectArgs,
    /// The bot to create, or to add to
    #[arg(long, value_name = "ID", value_parser = bot::parse_id)]
    bot: String,
    /// The bot's environment
    #[arg(long, value_name = "ENV", default_value = "draft", value_parser = parse_environment)]
    environment: String,
    /// A LivePerson account that may call a new bot; may be repeated [default: as in the project's other bots]
    #[arg(long = "account", value_name = "ID")]
    accounts: Vec<String>,
    /// The skill that a new bot hands over to [default: as in the project's other bots]
    #[arg(long, value_name = "NAME")]
    skill: Option<String>,
    /// Replace the responses file that an earlier import of this source wrote
    #[arg(long)]
    force: bool,
    /// Print JSON
    #[arg(long)]
    json: bool,
    #[command(flatten)]
    limits: site::Limits,
}

impl Args {
    fn folder(&self, config: &Config) -> PathBuf {
        bot::folder(&config.bots, &Tenant::new(&self.bot, &self.environment))
    }
}

pub async fn run(args: Args) -> anyhow::Result<()> {
    let config = args.project.load()?;
    match args.source.to_str() {
        Some(address) if address.starts_with("https://") || address.starts_with("http://") => {
            site::run(&args, &config, address).await
        }
        _ => files::run(&args, &config, &args.source),
    }
}
