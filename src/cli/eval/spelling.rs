//! `rejoinder eval spelling`.

use std::path::PathBuf;
use std::time::Instant;

use anyhow::ensure;

use serde_json::json;

use super::messages;
use crate::cli::say;
use crate::files::sheet::Sheet;
use crate::language::pattern;
use crate::language::spelling::Speller;

#[derive(clap::Args)]
#[command(group = clap::ArgGroup::new("input").required(true).multiple(true))]
pub struct Args {
    /// A sheet with a misspelling in each row, then the right word (or several, with commas between them)
    #[arg(group = "input")]
    misspellings: Option<PathBuf>,
    /// Text that should stay as it is: a message a line, or the agent turns of .jsonl transcripts
    #[arg(long, value_name = "FILE", group = "input")]
    text: Option<PathBuf>,
    /// List each miss and each change on standard error
    #[arg(long)]
    verbose: bool,
    /// Print JSON
    #[arg(long)]
    json: bool,
}

pub async fn run(args: Args) -> anyhow::Result<()> {
    let speller = Speller::new(std::iter::empty(), &[]);
    let (mut report, mut lines) = (json!({}), Vec::new());
    if let Some(path) = &args.misspellings {
        let rows = Sheet::read(path, |keys| keys.iter().any(|key| key == "misspelling"))?.rows;
        ensure!(!rows.is_empty(), "{}: is empty", path.display());
        let (mut right, mut wrong, started) = (0, 0, Instant::now());
        for row in &rows {
            ensure!(!row.cell(Some(1)).is_empty(), "{}: needs the right word after the misspelling", row.place);
            let offered = speller.correct(&format!("{} ", row.cells[0]), &[]).map(|correction| correction.corrected);
            let mut accepted = row.cells[1..].iter().flat_map(|cell| cell.split(','));
            if offered.as_ref().is_some_and(|offered| accepted.any(|word| word.trim().eq_ignore_ascii_case(offered))) {
                right += 1;
                continue;
            }
            wrong += usize::from(offered.is_some());
            if args.verbose {
                eprintln!("{}: {} -> {}", row.place, row.cells[0], offered.as_deref().unwrap_or("(left alone)"));
            }
        }
        let (right, wrong) = (right as f64 / rows.len() as f64, wrong as f64 / rows.len() as f64);
        let milliseconds = started.elapsed().as_secs_f64() * 1e3 / rows.len() as f64;
        report["misspellings"] = json!({"words": rows.len(), "right": right, "wrong": wrong, "ms": milliseconds});
        lines.push(format!(
            "{} misspellings: {:.1}% right, {:.1}% wrongly corrected, the rest left alone; {milliseconds:.2} ms each",
            rows.len(),
            right * 100.0,
            wrong * 100.0
        ));
    }
    if let Some(path) = &args.text {
        let (mut words, mut changed) = (0, 0);
        for message in messages::read(path)? {
            for word in pattern!(r"\S*\p{L}\S*").find_iter(&message) {
                words += 1;
                let Some(correction) = speller.correct(&format!("{} ", &message[..word.end()]), &[]) else { continue };
                changed += 1;
                if args.verbose {
                    eprintln!("{} -> {}: {message}", correction.misspelled, correction.corrected);
                }
            }
        }
        let share = f64::from(changed) / f64::from(words.max(1));
        report["text"] = json!({"words": words, "changed": share});
        lines.push(format!("{words} words of text: {changed} changed ({:.2}%)", share * 100.0));
    }
    say!("{}", if args.json { report.to_string() } else { lines.join("\n") });
    Ok(())
}
