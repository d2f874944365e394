//! `rejoinder eval profanity`.

use std::path::PathBuf;

use serde_json::json;

use super::messages;
use crate::cli::say;
use crate::language::profanity::Profanity;

#[derive(clap::Args)]
#[command(group = clap::ArgGroup::new("input").required(true).multiple(true))]
pub struct Args {
    /// Terms that should be flagged, one a line
    #[arg(long, value_name = "FILE", group = "input")]
    blocked: Option<PathBuf>,
    /// What should pass: a word or message a line, or the agent turns of .jsonl transcripts
    #[arg(long, value_name = "FILE", group = "input")]
    innocent: Option<PathBuf>,
    /// List each mistake on standard error
    #[arg(long)]
    verbose: bool,
    /// Print JSON
    #[arg(long)]
    json: bool,
}

pub async fn run(args: Args) -> anyhow::Result<()> {
    let profanity = Profanity::new(&[], &[]);
    let (mut report, mut lines) = (json!({}), Vec::new());
    for (name, path, expected) in [("blocked", &args.blocked, true), ("innocent", &args.innocent, false)] {
        let Some(path) = path else { continue };
        let (texts, mut flagged) = (messages::read(path)?, 0);
        for text in &texts {
            let is_profane = profanity.is_profane(text);
            flagged += usize::from(is_profane);
            if args.verbose && is_profane != expected {
                eprintln!("{}: {text}", if is_profane { "flagged" } else { "passed" });
            }
        }
        let share = flagged as f64 / texts.len() as f64;
        report[name] = json!({"texts": texts.len(), "flagged": share});
        lines.push(format!("{} {name} texts: {flagged} flagged ({:.2}%)", texts.len(), share * 100.0));
    }
    say!("{}", if args.json { report.to_string() } else { lines.join("\n") });
    Ok(())
}
