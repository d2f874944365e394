//! `rejoinder eval paraphrases`: the built-in engines alone, on labelled phrases.

use std::collections::BTreeMap;
use std::path::{Path, PathBuf};
use std::time::Instant;

use anyhow::{Context, anyhow, ensure};
use indicatif::{ProgressBar, ProgressIterator};
use rayon::prelude::*;
use serde_json::json;

use super::labelled;
use crate::cli::project::EncoderArgs;
use crate::cli::say;
use crate::config::{LocalModel, default_cache};
use crate::engine::{Lesson, Ranker, Resources};
use crate::files::sheet::to_csv;
use crate::language::profanity::Profanity;
use crate::language::redact::Redactor;
use crate::language::spelling::Speller;
use crate::language::text::first_chars;
use crate::paraphrase::{
    Keeper, MAX_PHRASE_CHARS, Messages, Outcome, Rewordings, Rewriter, Shares, Sources, Standards, paraphrase,
};

const ENOUGH: usize = 3;
/// Shorter phrases are mostly key words, which have few rewordings.
const MIN_WORDS: usize = 5;

#[derive(clap::Args)]
pub struct Args {
    /// The phrases to reword: a CSV file with the columns text and intent
    phrases: PathBuf,
    /// Train a classifier on this larger file, and count the paraphrases to which it gives their phrase's intent
    #[arg(long, value_name = "FILE")]
    train: Option<PathBuf>,
    /// Measure accuracy on this file, after training on the phrases with and without their paraphrases
    #[arg(long, value_name = "FILE")]
    test: Option<PathBuf>,
    /// Write every paraphrase, and what the filters removed, to this CSV file
    #[arg(long, value_name = "FILE")]
    out: Option<PathBuf>,
    #[command(flatten)]
    encoder: EncoderArgs,
    /// `default`, `none`, or a folder with the local model's files; it is not used without an encoder
    #[arg(long, default_value = "default", env = "REJOINDER_PARAPHRASE_LOCAL_MODEL")]
    local_model: String,
    /// Print JSON
    #[arg(long)]
    json: bool,
}

#[derive(Clone)]
struct Example {
    text: String,
    intent: String,
}

pub async fn run(args: Args) -> anyhow::Result<()> {
    let phrases = read(&args.phrases, "train")?;
    let train = args.train.as_deref().map(|path| read(path, "train")).transpose()?;
    let test = args.test.as_deref().map(|path| read(path, "test")).transpose()?;
    let resources = args.encoder.resources().await?;
    let local_model =
        LocalModel::parse(&args.local_model, Path::new("")).map_err(|cause| anyhow!("--local-model {cause}"))?;
    let keeper = Keeper::new(&local_model, &default_cache());
    let rewriter = match keeper.filter(|_| resources.encoder.is_some()) {
        Some(keeper) => {
            Some(keeper.get().await.map_err(|cause| anyhow!("{cause}\nPass --local-model none to go without it."))?)
        }
        None => None,
    };
    let (outcomes, mut milliseconds): (Vec<Outcome>, Vec<f64>) =
        reword(&phrases, &resources, rewriter.as_deref()).into_iter().unzip();
    if let Some(out) = &args.out {
        write(out, &phrases, &outcomes).with_context(|| format!("{}: cannot be written", out.display()))?;
    }
    let mut written = Vec::new();
    for (phrase, outcome) in phrases.iter().zip(&outcomes) {
        written.extend(outcome.kept.iter().map(|kept| Example { text: kept.text.clone(), ..phrase.clone() }));
    }
    let covered = outcomes.iter().filter(|outcome| outcome.kept.len() >= ENOUGH).count() as f64 / phrases.len() as f64;
    let reworded = are_reworded(&phrases, &outcomes);
    let reworded_share =
        (!reworded.is_empty()).then(|| reworded.iter().filter(|is| **is).count() as f64 / reworded.len() as f64);
    let intent_kept = train.map(|train| accuracy(&train, &written, &resources));
    let extended = [phrases.as_slice(), &written].concat();
    let effect = test.map(|test| [&phrases, &extended].map(|examples| accuracy(examples, &test, &resources)));
    milliseconds.sort_by(f64::total_cmp);
    let mean = milliseconds.iter().sum::<f64>() / phrases.len() as f64;
    let [p99, slowest] = [99, 100].map(|percent| milliseconds[(phrases.len() - 1) * percent / 100]);

    if args.json {
        let report = json!({
            "phrases": phrases.len(),
            "paraphrases": written.len(),
            "three_or_more": covered,
            "five_words_or_more": {"phrases": reworded.len(), "three_real_rewordings": reworded_share},
            "milliseconds": {"mean": mean, "p99": p99, "max": slowest},
            "intent_kept": intent_kept,
            "accuracy": effect.map(|[without, with]| json!({"without": without, "with": with})),
        });
        say!("{report}");
        return Ok(());
    }
    say!("{} phrases gave {} paraphrases", phrases.len(), written.len());
    if let Some(share) = reworded_share {
        let count = reworded.len();
        say!("Of {count} phrases of five words or more, with three real rewordings: {:.1}%", 100.0 * share);
    }
    say!("Of all phrases, with three paraphrases, padding included: {:.1}%", 100.0 * covered);
    say!("Time a phrase: mean {mean:.1} ms, 99th percentile {p99:.1} ms, slowest {slowest:.1} ms");
    if let Some(share) = intent_kept {
        say!("Paraphrases that keep their intent: {:.1}%", 100.0 * share);
    }
    if let Some([without, with]) = effect {
        say!("Accuracy: {:.1}% on the phrases alone, {:.1}% with their paraphrases", 100.0 * without, 100.0 * with);
    }
    Ok(())
}

/// Without the phrases that are out of scope.
fn read(path: &Path, split: &str) -> anyhow::Result<Vec<Example>> {
    let in_scope =
        labelled::read(path, split)?.into_iter().filter_map(|it| Some(Example { intent: it.label?, text: it.text }));
    let examples: Vec<Example> = in_scope.collect();
    ensure!(!examples.is_empty(), "{}: has no phrase with an intent", path.display());
    Ok(examples)
}

/// Each phrase's outcome, and the milliseconds that it took on one thread.
fn reword(phrases: &[Example], resources: &Resources, rewriter: Option<&Rewriter>) -> Vec<(Outcome, f64)> {
    let (messages, redactor, shares) = (&Messages::default(), &Redactor::default(), &Shares::default());
    let standards = Standards { encoder: resources.encoder.as_deref(), profanity: &Profanity::new(&[], &[]) };
    let speller = Speller::new([].into_iter(), &[]);
    let timed = |phrase: &Example| {
        let (started, sources) =
            (Instant::now(), Sources { speller: Some(&speller), rewriter, messages, redactor, written: Vec::new() });
        let outcome = paraphrase(first_chars(&phrase.text, MAX_PHRASE_CHARS), sources, standards, shares);
        (outcome, started.elapsed().as_secs_f64() * 1000.0)
    };
    let progress = ProgressBar::new(phrases.len() as u64);
    phrases.par_iter().map(timed).inspect(|_| progress.inc(1)).collect()
}

/// For each phrase that is long enough, whether it has enough paraphrases that pad neither it nor one another.
fn are_reworded(phrases: &[Example], outcomes: &[Outcome]) -> Vec<bool> {
    let long = phrases.iter().zip(outcomes).filter(|(phrase, _)| phrase.text.split_whitespace().count() >= MIN_WORDS);
    let is_reworded = |(phrase, outcome): (&Example, &Outcome)| {
        let mut rewordings = Rewordings::of(&phrase.text);
        outcome.kept.iter().for_each(|kept| rewordings.add(&kept.text));
        rewordings.count() >= ENOUGH
    };
    long.map(is_reworded).collect()
}

fn accuracy(train: &[Example], test: &[Example], resources: &Resources) -> f64 {
    let mut by_intent = BTreeMap::<&str, Vec<&str>>::new();
    train.iter().for_each(|example| by_intent.entry(&example.intent).or_default().push(&example.text));
    let lesson = |(intent, examples): (&str, _)| Lesson { id: intent.into(), examples, hints: Vec::new() };
    let ranker = Ranker::train(&Vec::from_iter(by_intent.into_iter().map(lesson)), resources);
    let is_right = |example: &&Example| {
        ranker.rank_blocking(&example.text).candidates.first().is_some_and(|best| *best.id == example.intent)
    };
    test.iter().progress().filter(is_right).count() as f64 / test.len().max(1) as f64
}

fn write(path: &Path, phrases: &[Example], outcomes: &[Outcome]) -> std::io::Result<()> {
    let mut rows = vec![["phrase", "intent", "paraphrase", "label", "removed"]];
    for (Example { text, intent }, Outcome { kept, removed }) in phrases.iter().zip(outcomes) {
        rows.extend(kept.iter().map(|kept| [text, intent, &kept.text, kept.label.name(), ""]));
        rows.extend(removed.iter().map(|removal| {
            [text, intent, removal.value.as_deref().unwrap_or_default(), removal.label.name(), removal.reason.name()]
        }));
    }
    crate::files::replace(path, &to_csv(rows.into_iter().map(|row| row.map(str::to_owned).into()))?)
}
