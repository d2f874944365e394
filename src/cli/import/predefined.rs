//! `rejoinder import --liveperson`.

use anyhow::{Context, ensure};

use super::Args;
use crate::bot::{self, import};
use crate::cli::project;
use crate::config::Config;
use crate::files::Faults;

pub async fn run(args: &Args, config: &Config) -> anyhow::Result<()> {
    let items = project::account(config)?.predefined_content().await.context("nothing was changed")?;
    ensure!(
        items.iter().any(|item| item.is_enabled && !item.wordings.is_empty()),
        "the account has no predefined content that is switched on; nothing was changed"
    );
    let existing = bot::load(&args.folder(config), &Faults::default());
    let draft = import::predefined::read(&items, existing.as_ref().map(|bot| &bot.settings));
    super::files::install(args, config, draft, "imported-predefined-content")
}
