//! `rejoinder publish` and `rejoinder rollback`.

use std::io::{IsTerminal, stdin};

use anyhow::ensure;
use serde_json::json;

use super::project::{self, ProjectArgs};
use super::say;
use crate::bot;
use crate::config::Config;
use crate::conversation::Conversations;
use crate::engine::Resources;
use crate::language::text::shorten;
use crate::publish::replay::{self, Reply, Sample};
use crate::publish::{Action, DRAFT, Event, PRODUCTION, Preview, Publisher};
use crate::store::{Location, Store, Tenant};

const CHANGES_SHOWN: usize = 30;

#[derive(clap::Args)]
pub struct Args {
    #[command(flatten)]
    project: ProjectArgs,
    /// The bot's id; not needed when the project has only one
    #[arg(long, value_name = "ID", value_parser = bot::parse_id)]
    bot: Option<String>,
    /// Do not ask first. Without a terminal it never asks
    #[arg(long, short)]
    yes: bool,
    /// Print JSON
    #[arg(long)]
    json: bool,
}

#[derive(clap::Args)]
pub struct PublishArgs {
    #[command(flatten)]
    common: Args,
    /// Show what would change, and publish nothing
    #[arg(long)]
    dry_run: bool,
    /// Why, for the history
    #[arg(long, value_name = "TEXT")]
    note: Option<String>,
    /// List what was published, and do nothing else
    #[arg(long, conflicts_with_all = ["dry_run", "note"])]
    history: bool,
}

impl Args {
    fn bot(&self, config: &Config) -> anyhow::Result<String> {
        Ok(project::find_tenant(config, self.bot.as_deref(), DRAFT)?.bot)
    }

    fn confirm(&self, question: &str) -> anyhow::Result<()> {
        if !self.yes && stdin().is_terminal() {
            eprint!("{question} [y/N] ");
            let answer = stdin().lines().next().transpose()?.unwrap_or_default();
            ensure!(matches!(answer.trim().to_lowercase().as_str(), "y" | "yes"), "nothing was changed");
        }
        Ok(())
    }
}

fn user() -> String {
    std::env::var("USER").map_or("the command line".into(), |user| format!("{user} on the command line"))
}

pub async fn publish(PublishArgs { common: args, dry_run, note, history }: PublishArgs) -> anyhow::Result<()> {
    let config = args.project.load()?;
    let bot = args.bot(&config)?;
    if history {
        let events = Publisher::new(&config.bots, &bot, Resources::default()).history()?;
        let lines = events.iter().map(|event| format!("{:.0}  {}", event.time, describe(event))).collect::<Vec<_>>();
        let text = if lines.is_empty() { "Nothing has been published.".into() } else { lines.join("\n") };
        say!("{}", if args.json { format!("{:#}", json!(events)) } else { text });
        return Ok(());
    }
    let publisher = Publisher::new(&config.bots, &bot, project::resources(&config).await?);
    let samples = samples(&config, &bot).await.unwrap_or_else(|error| {
        eprintln!("warning: no message is replayed: {error:#}");
        Vec::new()
    });
    let preview = publisher.preview(&samples).await?;
    if !args.json {
        show(&preview);
    }
    let is_fit = !preview.faults.iter().any(|fault| fault.is_error());
    let mut published = None;
    if is_fit && !dry_run && !preview.files.is_empty() {
        args.confirm(&format!("Publish {bot}'s draft to production?"))?;
        published = Some(publisher.publish(&preview, &user(), note)?);
    }
    match &published {
        _ if args.json => say!("{:#}", json!({"preview": preview, "published": published})),
        Some(event) => say!("Version {} is live. `rejoinder rollback` takes it back.", event.version),
        None if preview.files.is_empty() => say!("Production is already the same as the draft."),
        None => {}
    }
    ensure!(is_fit, "the draft has errors, so nothing was published");
    Ok(())
}

pub fn rollback(args: Args) -> anyhow::Result<()> {
    let config = args.project.load()?;
    let bot = args.bot(&config)?;
    args.confirm(&format!("Put the version before the present one live for {bot}?"))?;
    let event = Publisher::new(&config.bots, &bot, Resources::default()).roll_back(&user(), None)?;
    if args.json {
        say!("{:#}", json!(event));
    } else {
        say!("Version {} is live again. The draft is as it was.", event.version);
    }
    Ok(())
}

/// Production's conversations, or the draft's if customers have only met that.
async fn samples(config: &Config, bot: &str) -> anyhow::Result<Vec<Sample>> {
    if matches!(&config.store, Location::Folder(folder) if !folder.exists()) {
        return Ok(Vec::new());
    }
    let store = Store::open_for_reading(&config.store).await?;
    let of = async |environment| {
        replay::recent(Conversations { store: &store, tenant: &Tenant::new(bot, environment) }).await
    };
    let samples = of(PRODUCTION).await?;
    Ok(if samples.is_empty() { of(DRAFT).await? } else { samples })
}

fn describe(event: &Event) -> String {
    let what = match event.action {
        Action::Published => "published",
        Action::RolledBack => "restored",
        Action::Found => "found in production",
    };
    let by = event.by.as_ref().map(|by| format!(" by {by}")).unwrap_or_default();
    let note = event.note.as_ref().map(|note| format!(": {note:?}")).unwrap_or_default();
    format!("Version {} {what}{by} ({}){note}", event.version, shorten(&event.files.join(", "), 200))
}

/// Customers' words are quoted, so that they cannot steer the terminal.
fn show(preview: &Preview) {
    for file in &preview.files {
        say!("{} {}", json!(file.status).as_str().unwrap_or_default(), file.file);
        file.lines.iter().filter(|_| !preview.is_first).for_each(|line| say!("    {line}"));
    }
    preview.faults.iter().for_each(|fault| say!("{fault}"));
    say!("Tests passed: {} of {}.", preview.tests_passed, preview.tests);
    let changes = &preview.replay.changes;
    let changed: usize = changes.iter().map(|change| change.count).sum();
    say!("Recent messages that would be answered differently: {changed} of {}.", preview.replay.messages);
    let reply = |reply: &Reply| {
        let extras: Vec<&str> = reply.choices.iter().chain(&reply.action).map(String::as_str).collect();
        format!("{} {:?} {extras:?}", reply.response, shorten(&reply.text, 200)).trim_end_matches(" []").to_owned()
    };
    for change in changes.iter().take(CHANGES_SHOWN) {
        say!("  {:?} ({}×)", shorten(&change.message, 200), change.count);
        say!("    now:   {}\n    draft: {}", reply(&change.before), reply(&change.after));
    }
    if changes.len() > CHANGES_SHOWN {
        say!("  --json lists the other {}.", changes.len() - CHANGES_SHOWN);
    }
}
