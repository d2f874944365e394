//! `rejoinder import` of a project, an export or a sheet.

use std::path::Path;

use super::Args;
use crate::bot::import::{self, Installed, Owner};
use crate::bot::{self, SETTINGS_FILE};
use crate::cli::say;
use crate::config::Config;
use crate::files::Faults;
use crate::language::text::{counted, first_chars, normalize};

/// The starter bot's.
const SAMPLE_ACCOUNT: &str = "12345678";
const SAMPLE_SKILL: &str = "human-support";

pub fn run(args: &Args, config: &Config, source: &Path) -> anyhow::Result<()> {
    install(args, config, import::read(source)?, &file_name(source))
}

pub fn install(args: &Args, config: &Config, draft: import::Draft, name: &str) -> anyhow::Result<()> {
    let folder = args.folder(config);
    let (kind, (owner, origins)) = (draft.kind.clone(), owner(args, &config.bots));
    let installed = import::install(draft, &folder, name, &owner, args.force)?;
    if !installed.is_new_bot && (!args.accounts.is_empty() || args.skill.is_some()) {
        eprintln!("warning: --account and --skill are for new bots; edit {}", folder.join(SETTINGS_FILE).display());
    }
    if args.json {
        say!("{}", serde_json::to_string_pretty(&installed)?);
        return Ok(());
    }
    let Installed { file, responses, examples, .. } = &installed;
    let (responses, examples) = (counted(*responses, "response"), counted(*examples, "example"));
    say!("Read {kind}.\nWrote {responses} with {examples} to {}.", file.display());
    if installed.is_new_bot {
        say!("Wrote {}:", folder.join(SETTINGS_FILE).display());
        say!("  accounts: {} ({})", owner.accounts.join(", "), origins[0]);
        say!("  hand-over skill: {} ({})", owner.skill, origins[1]);
    }
    print_gaps(&installed);
    if args.liveperson {
        say!("\nAgents get these as suggestions. The bot sends one only once you give it examples.");
    } else {
        say!("\nTry it: rejoinder chat --bot {} --environment {}", args.bot, args.environment);
    }
    Ok(())
}

fn print_gaps(Installed { responses, unanswered, thin, not_carried_over, .. }: &Installed) {
    if !thin.is_empty() {
        say!("\nExamples are thin: {} of the {responses} responses have only one or two.", thin.len());
        say!("The bot will miss many rewordings of those. Five varied examples each are a start.");
    }
    if !unanswered.is_empty() {
        say!("\nRecognised, but without an answer; write one for each under TO DO in that file:");
        unanswered.iter().for_each(|id| say!("  {id}"));
    }
    if !not_carried_over.is_empty() {
        say!("\nNot carried over:");
        not_carried_over.iter().for_each(|omission| say!("  {}: {}", omission.place, omission.message));
    }
}

/// With where the accounts and the skill came from.
pub(super) fn owner(args: &Args, bots: &Path) -> (Owner, [String; 2]) {
    let mut tenants = bot::discover(bots).unwrap_or_default();
    tenants.sort_by_key(|tenant| (tenant.bot != args.bot, tenant.environment != args.environment));
    let copied = tenants.iter().find_map(|tenant| {
        let settings = bot::load(&bot::folder(bots, tenant), &Faults::default())?.settings;
        let owner = Owner { accounts: settings.access.accounts, skill: settings.handoff.transfer.skill };
        (!owner.accounts.is_empty() && !owner.skill.is_empty()).then(|| (owner, format!("as in {tenant}")))
    });
    let (mut owner, origin) = copied.unwrap_or_else(|| {
        (Owner { accounts: vec![SAMPLE_ACCOUNT.into()], skill: SAMPLE_SKILL.into() }, "a sample; change it".into())
    });
    let mut origins = [origin.clone(), origin];
    if !args.accounts.is_empty() {
        (owner.accounts, origins[0]) = (args.accounts.clone(), "from --account".into());
    }
    if let Some(skill) = &args.skill {
        (owner.skill, origins[1]) = (skill.clone(), "from --skill".into());
    }
    (owner, origins)
}

/// The prefix keeps `--force` away from files that the owner made.
fn file_name(source: &Path) -> String {
    let source = std::path::absolute(source).unwrap_or_else(|_| source.to_owned());
    let stem = normalize(&source.file_stem().unwrap_or_default().to_string_lossy());
    format!("imported {}", first_chars(&stem, 50)).trim_end().replace(' ', "-")
}
