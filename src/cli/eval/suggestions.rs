//! `rejoinder eval suggestions`: a throwaway bot learns from one file, and the other is typed against it.

use std::path::{Path, PathBuf};
use std::time::Instant;

use anyhow::ensure;
use foldhash::HashSet;
use serde_json::json;

use crate::assist::learn::{Learner, Replay, Score, begin};
use crate::bot::{RESPONSES_FOLDER, SETTINGS_FILE};
use crate::cli::learn::{MAX_RESPONSES, percent, progress_bar, read, share};
use crate::cli::project::{EncoderArgs, load_assistant, load_engine};
use crate::cli::say;
use crate::conversation::Role;
use crate::files::{self, sheet};

#[derive(clap::Args)]
pub struct Args {
    /// Transcripts to learn from
    #[arg(long, value_name = "FILE.jsonl")]
    train: PathBuf,
    /// Transcripts to measure on
    #[arg(long, value_name = "FILE.jsonl")]
    test: PathBuf,
    /// For timing: fill the library up to this many responses with other messages from --train
    #[arg(long, value_name = "N", default_value_t = 0)]
    library_size: usize,
    #[command(flatten)]
    encoder: EncoderArgs,
    /// Report bad lines and go on without them
    #[arg(long)]
    skip_bad_lines: bool,
    /// Print the result as JSON
    #[arg(long)]
    json: bool,
}

pub async fn run(args: Args) -> anyhow::Result<()> {
    let (resources, progress) = (args.encoder.resources().await?, progress_bar()?);
    let mut tests = Vec::new();
    read(&[args.test], args.skip_bad_lines, &progress, |transcript| {
        tests.push(transcript);
        Ok(())
    })?;
    let folder = tempfile::tempdir()?;
    files::replace(&folder.path().join(SETTINGS_FILE), b"accounts: ['0']\nhandoff: {skill: agents}\n")?;
    let load = || load_assistant(load_engine(folder.path().to_owned(), &resources)?);
    let untaught = load()?;

    let (started, mut learner, mut spare) = (Instant::now(), Learner::new(&untaught)?, Vec::new());
    let mut known = HashSet::default();
    read(&[args.train], args.skip_bad_lines, &progress, |transcript| {
        learner.add(&transcript)?;
        let sent = transcript.lines.into_iter().filter(|line| line.role == Role::Agent && !line.text.trim().is_empty());
        let room = args.library_size - spare.len();
        spare.extend(sent.map(|line| line.text).filter(|text| room > 0 && known.insert(text.clone())).take(room));
        Ok(())
    })?;
    let mined = learner.finish(MAX_RESPONSES.into(), &progress)?.responses;
    let learn_seconds = started.elapsed().as_secs_f64();
    pad(folder.path(), spare.into_iter().take(args.library_size.saturating_sub(mined)))?;

    let taught = load()?;
    let mut replay = Replay::typing_everything(&taught);
    begin(&progress, "Typing", tests.len());
    progress.wrap_iter(tests.iter()).for_each(|transcript| replay.play(transcript));
    progress.finish_and_clear();
    ensure!(replay.score.turns > 0, "--test has no message with the role `agent`");
    print(replay.score, taught.engine.bot.responses.len(), learn_seconds, args.json);
    Ok(())
}

fn pad(bot_folder: &Path, texts: impl Iterator<Item = String>) -> std::io::Result<()> {
    let rows = texts.enumerate().map(|(number, text)| vec![format!("padding-{number}"), text]);
    let content = sheet::to_csv([vec!["id".into(), "text".into()]].into_iter().chain(rows))?;
    files::replace(&bot_folder.join(RESPONSES_FOLDER).join("padding.csv"), &content)
}

fn print(mut score: Score, responses: usize, learn_seconds: f64, as_json: bool) {
    score.timings.sort_unstable();
    let [p50, p90, p99, slowest] = [50, 90, 99, 100].map(|percentile| {
        let timing = score.timings.get((score.timings.len() * percentile).div_ceil(100).saturating_sub(1));
        timing.map_or(0.0, |timing| timing.as_secs_f64() * 1000.0)
    });
    let Score { turns, completions_shown, .. } = score;
    let [first, top_three, after_typing] =
        [score.right_first, score.right_in_three, score.right_in_three_after_typing].map(|right| share(right, turns));
    let saved = share(score.characters - score.keystrokes, score.characters);
    let completions_right = share(score.completions_right, completions_shown);
    if as_json {
        let result = json!({
            "responses": responses, "learn_seconds": learn_seconds, "turns": turns,
            "top_one": first, "top_three": top_three, "top_three_after_three_characters": after_typing,
            "keystrokes_saved": saved, "completions_shown": completions_shown, "completions_right": completions_right,
            "keystroke_ms": {"p50": p50, "p90": p90, "p99": p99, "max": slowest},
        });
        return say!("{result:#}");
    }
    say!("Library: {responses} responses, learned in {learn_seconds:.1} s");
    say!("Agent turns: {turns}");
    say!("Right in the top three, nothing typed: {} (first: {})", percent(top_three), percent(first));
    say!("Right in the top three, three characters typed: {}", percent(after_typing));
    say!("Keystrokes saved: {}", percent(saved));
    say!("Phrase completions right: {} of {completions_shown} shown", percent(completions_right));
    say!("Time per keystroke: p50 {p50:.2} ms, p90 {p90:.2} ms, p99 {p99:.2} ms, max {slowest:.2} ms");
}
