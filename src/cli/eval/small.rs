//! Measures what small bots know that they do not know: each is taught a few intents, and asked about all of them.

use std::collections::BTreeMap;

use anyhow::ensure;

use super::intents::{answer, train_on};
use super::labelled::{Files, Labelled};
use super::scores::{share, share_line};
use crate::cli::project::EncoderArgs;
use crate::cli::say;

/// Each bot is asked this many questions of other intents at most.
const MAX_OTHER_QUESTIONS: usize = 200;

#[derive(clap::Args)]
pub struct Args {
    #[command(flatten)]
    files: Files,
    /// How many intents each bot is taught
    #[arg(long, default_value_t = 3, value_parser = clap::value_parser!(u16).range(1..))]
    intents: u16,
    /// How many examples it gets for each
    #[arg(long, default_value_t = 5, value_parser = clap::value_parser!(u16).range(1..))]
    examples: u16,
    /// How many bots are drawn
    #[arg(long, default_value_t = 30, value_parser = clap::value_parser!(u16).range(1..))]
    bots: u16,
    #[command(flatten)]
    encoder: EncoderArgs,
    /// Print the figures as JSON
    #[arg(long)]
    json: bool,
}

pub async fn run(args: Args) -> anyhow::Result<()> {
    let (train, test) = args.files.read()?;
    let mut by_intent = BTreeMap::<String, Vec<Labelled>>::new();
    for example in train {
        if let Some(label) = example.label.clone() {
            by_intent.entry(label).or_default().push(example);
        }
    }
    ensure!(
        by_intent.len() >= usize::from(args.intents),
        "--intents is {}, but --train has only {}",
        args.intents,
        by_intent.len()
    );
    let resources = args.encoder.resources().await?;
    let mut random = fastrand::Rng::with_seed(0);
    let (mut own, mut other) = (Vec::new(), Vec::new());
    for _ in 0..args.bots {
        let taught = random.choose_multiple(by_intent.keys(), args.intents.into());
        let examples: Vec<Labelled> = taught
            .iter()
            .flat_map(|intent| random.choose_multiple(by_intent[*intent].iter().cloned(), args.examples.into()))
            .collect();
        let engine = train_on(&examples, &BTreeMap::new(), &resources, None)?;
        let (inside, outside): (Vec<_>, Vec<_>) =
            test.iter().cloned().partition(|phrase| phrase.label.as_ref().is_some_and(|label| taught.contains(&label)));
        own.extend(answer(&engine, inside).await);
        other.extend(answer(&engine, random.choose_multiple(outside, MAX_OTHER_QUESTIONS)).await);
    }
    let right = own.iter().filter(|trial| trial.answer == trial.label).count();
    let wrong = own.iter().filter(|trial| trial.answer.is_some()).count() - right;
    let stray = other.iter().filter(|trial| trial.answer.is_some()).count();
    if args.json {
        let figures = serde_json::json!({
            "own_answered_rightly": share(right, own.len()),
            "own_answered_wrongly": share(wrong, own.len()),
            "others_answered": share(stray, other.len()),
        });
        say!("{figures:#}");
    } else {
        say!("{}", share_line("Own questions answered rightly", right, own.len()));
        say!("{}", share_line("Own questions answered wrongly", wrong, own.len()));
        say!("{}", share_line("Other intents' questions answered", stray, other.len()));
    }
    Ok(())
}
