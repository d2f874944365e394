//! `rejoinder import` of a help centre.

use std::path::Path;
use std::time::Duration;

use anyhow::Context;
use indicatif::{ProgressBar, ProgressFinish, ProgressStyle};
use serde_json::json;

use super::Args;
use crate::bot::SETTINGS_FILE;
use crate::cli::say;
use crate::config::Config;
use crate::knowledge::crawl::{self, Note, Report};
use crate::language::pack::Pack;
use crate::language::pattern;
use crate::{files, knowledge};

/// `--json` lists them all.
const MAX_NOTES_SHOWN: usize = 20;

#[derive(clap::Args)]
#[command(next_help_heading = "For a help centre")]
pub struct Limits {
    /// The most pages to fetch
    #[arg(long, value_name = "N", default_value_t = 2000, value_parser = clap::value_parser!(u32).range(1..))]
    max_pages: u32,
    /// The most to download in all, as bytes or with kB, MB or GB
    #[arg(long, value_name = "SIZE", default_value = "500MB", value_parser = parse_size)]
    max_bytes: u64,
    /// The pause between requests, unless robots.txt asks for more [default: 0.5, or 0 on loopback]
    #[arg(long, value_name = "SECONDS", value_parser = parse_delay)]
    delay: Option<Duration>,
}

pub async fn run(args: &Args, config: &Config, address: &str) -> anyhow::Result<()> {
    let folder = args.folder(config);
    let Limits { max_pages, max_bytes, delay } = args.limits;
    let limits = crawl::Limits { pages: max_pages as usize, bytes: max_bytes, delay };
    let style = ProgressStyle::with_template("{spinner} Reading pages {wide_bar} {pos}/{len} {elapsed}")?;
    let bar = ProgressBar::new(1).with_style(style).with_finish(ProgressFinish::AndClear);
    bar.enable_steady_tick(Duration::from_millis(200));
    let report = crawl::import(address, &folder.join(knowledge::FOLDER), &limits, &bar).await?;
    bar.finish_and_clear();

    let settings = folder.join(SETTINGS_FILE);
    let created = if settings.exists() { None } else { Some(create_bot(args, config, &settings, &report)?) };
    if created.is_none() && (!args.accounts.is_empty() || args.skill.is_some()) {
        eprintln!("warning: --account and --skill are for new bots; edit {}", settings.display());
    }
    if let Some(reason) = &report.stopped {
        eprintln!("warning: not every page was read, so no file was removed: {reason}");
    }
    if args.json {
        let mut json = serde_json::to_value(&report)?;
        json["is_new_bot"] = created.is_some().into();
        say!("{json:#}");
        return Ok(());
    }
    print(&report);
    if let Some(summary) = created {
        say!("\n{summary}");
    }
    say!("\nTry it: rejoinder chat --bot {} --environment {}", args.bot, args.environment);
    Ok(())
}

/// Returns what to tell the owner.
fn create_bot(args: &Args, config: &Config, file: &Path, report: &Report) -> anyhow::Result<String> {
    let (owner, [accounts_origin, skill_origin]) = super::files::owner(args, &config.bots);
    let mut settings = json!({"version": "1.0.0", "accounts": owner.accounts, "handoff": {"skill": owner.skill}});
    if let Some(language) = report.language.as_ref().filter(|language| Pack::for_language(language).has_words()) {
        settings["language"] = json!(language);
    }
    files::replace(file, serde_saphyr::to_string(&settings)?.as_bytes())
        .with_context(|| format!("{} cannot be written", file.display()))?;
    Ok(format!(
        "Wrote {}:\n  accounts: {} ({accounts_origin})\n  hand-over skill: {} ({skill_origin})",
        file.display(),
        owner.accounts.join(", "),
        owner.skill
    ))
}

fn print(report: &Report) {
    let Report { articles, unchanged, .. } = report;
    say!(
        "Read {articles} articles into {}: {} new, {} changed, {unchanged} unchanged, {} removed.",
        report.folder.display(),
        report.added.len(),
        report.updated.len(),
        report.removed.len()
    );
    let note = |note: &Note| format!("{} {}", note.url, note.reason);
    let name = |path: &std::path::PathBuf| path.display().to_string();
    print_list("Removed", report.removed.iter().map(name));
    print_list("Left as you edited them; delete one to import it again", report.edited.iter().map(name));
    print_list("Skipped", report.skipped.iter().map(note));
    print_list("Failed; any earlier copies are kept", report.failed.iter().map(note));
}

fn print_list(heading: &str, lines: impl ExactSizeIterator<Item = String>) {
    let count = lines.len();
    if count > 0 {
        say!("\n{heading}:");
    }
    for line in lines.take(MAX_NOTES_SHOWN) {
        say!("  {line}");
    }
    if count > MAX_NOTES_SHOWN {
        say!("  and {} more, which --json lists", count - MAX_NOTES_SHOWN);
    }
}

fn parse_size(text: &str) -> Result<u64, &'static str> {
    const HINT: &str = "write a size such as 800000, 500kB or 20MB";
    let text = text.to_lowercase();
    let parts = pattern!(r"^([1-9][0-9]*) ?([kmg]?)b?$").captures(&text).ok_or(HINT)?;
    let unit: u64 = match &parts[2] {
        "k" => 1 << 10,
        "m" => 1 << 20,
        "g" => 1 << 30,
        _ => 1,
    };
    parts[1].parse::<u64>().ok().and_then(|count| count.checked_mul(unit)).ok_or(HINT)
}

fn parse_delay(text: &str) -> Result<Duration, &'static str> {
    let seconds = text.parse().ok().filter(|seconds| (0.0..=120.0).contains(seconds));
    seconds.map(Duration::from_secs_f64).ok_or("write a number of seconds from 0 to 120")
}
