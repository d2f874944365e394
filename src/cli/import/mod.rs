//! `rejoinder import`.

mod files;
mod predefined;
mod site;

use std::path::PathBuf;

use super::project::{self, ProjectArgs, parse_environment};
use crate::bot;
use crate::config::Config;
use crate::store::Tenant;

#[derive(clap::Args)]
pub struct Args {
    /// A Rasa project's folder, a Dialogflow or Conversation Builder export, a CSV or xlsx sheet, or a help centre's address
    #[arg(required_unless_present = "liveperson")]
    source: Option<PathBuf>,
    /// Import the predefined content of the account under [liveperson], as responses for agents
    #[arg(long, conflicts_with = "source")]
    liveperson: bool,
    #[command(flatten)]
    project: ProjectArgs,
    /// The bot to create, or to add to; --liveperson needs none when the project has only one
    #[arg(long = "bot", value_name = "ID", value_parser = bot::parse_id, required_unless_present = "liveperson")]
    named_bot: Option<String>,
    /// The named bot, or else the project's only one.
    #[arg(skip)]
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

pub async fn run(mut args: Args) -> anyhow::Result<()> {
    let config = args.project.load()?;
    args.bot = match &args.named_bot {
        Some(bot) => bot.clone(),
        None => project::find_tenant(&config, None, &args.environment)?.bot,
    };
    let Some(source) = &args.source else { return predefined::run(&args, &config).await };
    match source.to_str() {
        Some(address) if address.starts_with("https://") || address.starts_with("http://") => {
            site::run(&args, &config, address).await
        }
        _ => files::run(&args, &config, source),
    }
}
