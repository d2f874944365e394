//! `rejoinder learn`.

use std::path::PathBuf;
use std::time::Instant;

use anyhow::{Context, ensure};
use foldhash::HashSet;
use indicatif::{ProgressBar, ProgressFinish, ProgressStyle};
use serde_json::json;

use super::project::BotArgs;
use super::say;
use crate::assist::learn::{self, Learner, Report, Transcript};
use crate::conversation::Conversations;
use crate::liveperson::account::history::{MAX_DAYS, Record};
use crate::store::Store;

pub const MAX_RESPONSES: u16 = 5000;
const DEFAULT_DAYS: u16 = 90;
const BAD_LINES_SHOWN: usize = 20;

#[derive(clap::Args)]
pub struct Args {
    /// Transcripts: a CSV sheet with a message a row, or JSON Lines such as {"id": "1", "messages": [{"role": "agent", "text": "…"}]}
    #[arg(value_name = "FILE", required_unless_present_any = ["stored", "liveperson"])]
    files: Vec<PathBuf>,
    /// Learn from the bot's stored conversations, too or instead; the service may be running
    #[arg(long)]
    stored: bool,
    /// Learn from the history of the account under [liveperson], too or instead
    #[arg(long)]
    liveperson: bool,
    /// How far back in that history to read; LivePerson keeps 13 months [default: 90]
    #[arg(long, value_name = "N", requires = "liveperson", value_parser = clap::value_parser!(u16).range(1..=i64::from(MAX_DAYS)))]
    days: Option<u16>,
    #[command(flatten)]
    bot: BotArgs,
    /// Learn no more than this many of the commonest messages
    #[arg(long, value_name = "N", default_value_t = MAX_RESPONSES, value_parser = clap::value_parser!(u16).range(1..=20_000))]
    max_responses: u16,
    /// Report bad lines and go on without them
    #[arg(long)]
    skip_bad_lines: bool,
    /// Print the result as JSON
    #[arg(long)]
    json: bool,
}

pub async fn run(args: Args) -> anyhow::Result<()> {
    let (started, config) = (Instant::now(), args.bot.project.load()?);
    let tenant = args.bot.tenant(&config)?;
    let account = args.liveperson.then(|| super::project::account(&config)).transpose()?;
    let assistant = super::project::load_assistant(args.bot.engine(&config).await?)?;
    let (mut learner, progress) = (Learner::new(&assistant)?, progress_bar()?);
    let skipped = read(&args.files, args.skip_bad_lines, &progress, |transcript| learner.add(&transcript))?;
    // The store's copy of a conversation differs in the bot's lines, and would make one message count twice.
    let mut fetched = HashSet::default();
    if let Some(account) = account {
        learn::begin(&progress, "Reading history", 0);
        let mut unattributed = 0;
        let add = |record: Record| {
            unattributed += record.unattributed;
            fetched.insert(record.id.clone());
            learner.add(&record.into_transcript())
        };
        let reading = account.read_history(args.days.unwrap_or(DEFAULT_DAYS), &progress, add);
        reading.await.context("nothing was changed")?;
        if unattributed > 0 {
            let cause = "history does not list their senders, who may be bots";
            progress.suspend(|| eprintln!("warning: {unattributed} agents' messages are only context: {cause}"));
        }
    }
    if args.stored {
        let store = Store::open_for_reading(&config.store).await?;
        learn::begin(&progress, "Reading the store", 0);
        progress.unset_length();
        let (conversations, mut after) = (Conversations { store: &store, tenant: &tenant }, None);
        while let (page, last @ Some(_)) = learn::stored_page(conversations, after.as_deref()).await? {
            for transcript in progress.wrap_iter(page.iter()).filter(|one| !fetched.contains(&one.head.external_id)) {
                learner.add(transcript)?;
            }
            after = last;
        }
    }
    let report = learner.finish(args.max_responses.into(), &progress)?;
    progress.finish_and_clear();
    ensure!(report.agent_turns > 0, "there is no message with the role `agent` to learn from; nothing was changed");
    print(&report, skipped, started.elapsed().as_secs_f64(), args.json);
    Ok(())
}

pub fn progress_bar() -> anyhow::Result<ProgressBar> {
    let style = ProgressStyle::with_template("{spinner} {msg:18} {wide_bar} {percent:>3}% {elapsed}")?;
    Ok(ProgressBar::new(0).with_style(style).with_finish(ProgressFinish::AndClear))
}

/// Gives `take` each conversation, and returns how many lines were skipped.
pub fn read(
    files: &[PathBuf],
    skips_bad_lines: bool,
    progress: &ProgressBar,
    mut take: impl FnMut(Transcript) -> anyhow::Result<()>,
) -> anyhow::Result<usize> {
    let bytes: u64 = files.iter().filter_map(|path| path.metadata().ok()).map(|file| file.len()).sum();
    if !files.is_empty() {
        learn::begin(progress, "Reading", bytes as usize);
    }
    let mut bad_lines = 0;
    for path in files {
        for line in learn::read_transcripts(path, progress)? {
            match line? {
                Ok(transcript) => take(transcript)?,
                Err(fault) => {
                    bad_lines += 1;
                    if bad_lines <= BAD_LINES_SHOWN {
                        progress.suspend(|| eprintln!("{fault}"));
                    }
                }
            }
        }
    }
    ensure!(
        bad_lines == 0 || skips_bad_lines,
        "bad lines: {bad_lines}. Nothing was changed; correct them, or pass --skip-bad-lines"
    );
    Ok(bad_lines)
}

/// `None` when there is nothing to take a share of.
pub fn share(part: u64, whole: u64) -> Option<f64> {
    (whole > 0).then(|| part as f64 / whole as f64)
}

pub fn percent(share: Option<f64>) -> String {
    share.map_or_else(|| "not measured".into(), |share| format!("{:.1}%", 100.0 * share))
}

fn print(report: &Report, skipped: usize, seconds: f64, as_json: bool) {
    let Report { conversations, repeated, agent_turns, responses, new_responses, phrases, held_out, files, .. } =
        report;
    let coverage = share(report.covered, *agent_turns);
    let [top_three, after_typing] =
        [held_out.right_in_three, held_out.right_in_three_after_typing].map(|right| share(right, held_out.turns));
    if as_json {
        let held_out =
            json!({"turns": held_out.turns, "top_three": top_three, "top_three_after_three_characters": after_typing});
        let result = json!({
            "conversations": conversations, "repeated": repeated, "bad_lines": skipped, "agent_turns": agent_turns,
            "responses": responses, "new_responses": new_responses, "coverage": coverage, "held_out": held_out,
            "phrases": phrases,
            "files": files.iter().map(|path| path.display().to_string()).collect::<Vec<_>>(), "seconds": seconds,
        });
        return say!("{result:#}");
    }
    say!("Conversations: {conversations}, with {agent_turns} agent messages, learned in {seconds:.1} s");
    if skipped > 0 || *repeated > 0 {
        say!("Left out: {skipped} bad lines, {repeated} repeated conversations");
    }
    say!("Responses: {responses}, of which {new_responses} are new");
    say!("Coverage: {} of agent messages are in the library", percent(coverage));
    say!("Phrases to complete: {phrases}");
    let Some(sheet) = files.first() else {
        return say!("Nothing was changed: a message or phrase is learned only once it is in three conversations.");
    };
    if *responses == 0 {
        return say!("No whole message is in three conversations, so agents get the phrases only.");
    }
    match held_out.turns {
        0 => say!("Held-out accuracy: not measured, as that takes ten conversations"),
        turns => say!(
            "Held-out accuracy on {turns} messages: {} in the top three, {} after three characters",
            percent(top_three),
            percent(after_typing)
        ),
    }
    say!("Review {}. Agents get its rows now; the bot sends one only once you give it examples.", sheet.display());
}
