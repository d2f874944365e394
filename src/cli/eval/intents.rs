//! Measures understanding. Each phrase opens a conversation of its own, through the code that serves.

use std::collections::BTreeMap;
use std::path::PathBuf;
use std::time::Instant;

use anyhow::Context;
use futures_util::StreamExt;

use super::labelled::{self, Labelled};
use super::scores::{Scores, Trial};
use crate::bot::{self, ResponseId};
use crate::cli::project::{self, BotArgs, EncoderArgs};
use crate::cli::say;
use crate::conversation::Conversation;
use crate::dialog::{Input, Intent};
use crate::engine::{Engine, Resources};
use crate::files::{self, Faults, sheet};
use crate::knowledge::ID_PREFIX;
use crate::liveperson::Turn;

#[derive(clap::Args)]
#[group(id = "intents")]
pub struct Args {
    /// Labelled phrases to train on, in place of a bot
    #[arg(long, value_name = "FILE")]
    train: Option<PathBuf>,
    /// Labelled phrases to answer; without them, the examples are cross-validated
    #[arg(long, value_name = "FILE")]
    test: Option<PathBuf>,
    /// The split of a JSON test file
    #[arg(long, default_value = "test")]
    split: String,
    /// Parts for cross-validation
    #[arg(long, default_value_t = 5, value_parser = clap::value_parser!(u8).range(2..))]
    folds: u8,
    /// Write what happened to each phrase as a CSV
    #[arg(long, value_name = "FILE")]
    details: Option<PathBuf>,
    #[command(flatten)]
    bot: BotArgs,
    #[command(flatten)]
    encoder: EncoderArgs,
    /// Print the figures as JSON
    #[arg(long)]
    json: bool,
}

pub async fn run(args: Args) -> anyhow::Result<()> {
    let test = args.test.as_ref().map(|path| labelled::read(path, &args.split)).transpose()?;
    let mut training_seconds = None;
    let trials = match (&args.train, test) {
        (Some(train), Some(test)) => {
            let (examples, resources) = (labelled::read(train, "train")?, args.encoder.resources().await?);
            let started = Instant::now();
            let engine = train_on(&examples, &BTreeMap::new(), &resources, None)?;
            training_seconds = Some(started.elapsed().as_secs_f64());
            answer(&engine, test).await
        }
        (Some(train), None) => {
            cross_validate(
                labelled::read(train, "train")?,
                &BTreeMap::new(),
                &args.encoder.resources().await?,
                args.folds,
            )
            .await?
        }
        (None, Some(test)) => answer(&args.bot.engine(&args.bot.project.load()?).await?, test).await,
        (None, None) => {
            let config = args.bot.project.load()?;
            let (responses, resources) = (
                args.bot.engine(&config).await?.bot.responses,
                Resources { cache: None, ..project::resources(&config).await? },
            );
            let examples = responses.iter().flat_map(|response| {
                response
                    .examples
                    .iter()
                    .map(|example| Labelled { text: example.text.clone(), label: Some(response.id.to_string()) })
            });
            let titles = responses.iter().map(|response| (response.id.to_string(), response.label())).collect();
            cross_validate(examples.collect(), &titles, &resources, args.folds).await?
        }
    };
    if let Some(path) = &args.details {
        write_details(path, &trials).with_context(|| format!("{} cannot be written", path.display()))?;
    }
    report(&Scores::of(&trials), training_seconds, args.json)
}

/// A bot whose responses are the labels.
pub(super) fn train_on(
    examples: &[Labelled],
    titles: &BTreeMap<String, String>,
    resources: &Resources,
    previous: Option<&Engine>,
) -> anyhow::Result<Engine> {
    let folder = tempfile::tempdir()?;
    let row = |example: &Labelled| {
        let id = example.label.clone()?;
        Some(vec![
            titles.get(&id).cloned().unwrap_or_default(),
            id,
            "Answered.".into(),
            example.text.replace('\n', " "),
        ])
    };
    let rows = [["title", "id", "text", "examples"].map(String::from).into()]
        .into_iter()
        .chain(examples.iter().filter_map(row));
    files::replace(&folder.path().join(bot::RESPONSES_FOLDER).join("labels.csv"), &sheet::to_csv(rows)?)?;
    std::fs::write(folder.path().join(bot::SETTINGS_FILE), "accounts: [eval]\nhandoff: {skill: eval}\n")?;
    let faults = Faults::default();
    let engine = Engine::load(folder.path().to_owned(), resources, previous, &faults);
    faults.into_result().and(engine.context("no bot was built")).context("the labels cannot serve as responses' ids")
}

async fn cross_validate(
    mut examples: Vec<Labelled>,
    titles: &BTreeMap<String, String>,
    resources: &Resources,
    folds: u8,
) -> anyhow::Result<Vec<Trial>> {
    // Shuffled and then sorted, each label is dealt evenly among the folds.
    fastrand::Rng::with_seed(0).shuffle(&mut examples);
    examples.sort_by(|left, right| left.label.cmp(&right.label));
    let (mut trials, mut previous) = (Vec::new(), None);
    for fold in 0..usize::from(folds) {
        let part = |is_held_out| {
            examples
                .iter()
                .enumerate()
                .filter(|(index, _)| (index % usize::from(folds) == fold) == is_held_out)
                .map(|(_, example)| example.clone())
                .collect::<Vec<_>>()
        };
        let engine = train_on(&part(false), titles, resources, previous.as_ref())?;
        trials.extend(answer(&engine, part(true)).await);
        previous = Some(engine);
    }
    Ok(trials)
}

pub(super) async fn answer(engine: &Engine, phrases: Vec<Labelled>) -> Vec<Trial> {
    let conversation = &Conversation::default();
    let trial = async |Labelled { text, label }| {
        let input = Input::typed(&text);
        let outcome =
            Turn::new(engine, conversation, &input, jiff::Timestamp::now()).take_without_calls().await.outcome;
        let first = &*outcome.intents[0].id;
        let is_candidate = |intent: &&Intent| {
            !matches!(&*intent.id, ResponseId::CLARIFY | ResponseId::FALLBACK) && !intent.id.starts_with(ID_PREFIX)
        };
        let best = outcome.intents.iter().find(is_candidate).unwrap_or(&outcome.intents[0]);
        let answer = engine.bot.response(first).map(|response| response.id.to_string());
        Trial {
            text,
            label,
            best: best.id.to_string(),
            confidence: best.confidence,
            answer,
            answers: outcome.answered.iter().map(ToString::to_string).collect(),
            was_clarified: first == ResponseId::CLARIFY,
        }
    };
    futures_util::stream::iter(phrases).map(trial).buffered(16).collect().await
}

fn write_details(path: &std::path::Path, trials: &[Trial]) -> std::io::Result<()> {
    let row = |trial: &Trial| {
        vec![
            trial.text.clone(),
            trial.label.clone().unwrap_or_default(),
            trial.best.clone(),
            format!("{:.4}", trial.confidence),
            trial.answer.clone().unwrap_or_default(),
        ]
    };
    let header = ["text", "label", "best", "confidence", "answer"].map(String::from).into();
    files::replace(path, &sheet::to_csv([header].into_iter().chain(trials.iter().map(row)))?)
}

fn report(scores: &Scores, training_seconds: Option<f64>, json: bool) -> anyhow::Result<()> {
    if json {
        let mut figures = serde_json::to_value(scores)?;
        figures["training_seconds"] = training_seconds.into();
        say!("{figures:#}");
        return Ok(());
    }
    say!("{:<28}{} in scope, {} out of scope", "Phrases", scores.in_scope, scores.out_of_scope);
    let shares = [
        ("Accuracy (best candidate)", scores.accuracy),
        ("Answered rightly", scores.answered_rightly),
        ("Answered wrongly", scores.answered_wrongly),
        ("Asked which was meant", scores.clarified),
        ("Out-of-scope recall", scores.out_of_scope_recall),
    ];
    shares
        .iter()
        .filter_map(|(name, share)| Some((name, (*share)?)))
        .for_each(|(name, share)| say!("{name:<28}{:.2}%", share * 100.0));
    say!(
        "{:<28}{:.3} as the bot behaves, {:.3} at threshold {}",
        "MCC",
        scores.mcc,
        scores.mcc_at_best_threshold,
        scores.best_threshold
    );
    training_seconds.into_iter().for_each(|seconds| say!("{:<28}{seconds:.1} s", "Training"));
    if !scores.confused.is_empty() {
        say!("\nMost confused:");
    }
    scores.confused.iter().for_each(|pair| say!("{:>5}  {} taken for {}", pair.count, pair.expected, pair.got));
    Ok(())
}
