//! Measures two questions in one message. They are joined from phrases that are each answered rightly alone.

use std::collections::BTreeMap;

use anyhow::ensure;

use super::intents::{answer, train_on};
use super::labelled::{Files, Labelled};
use super::scores::{Trial, share, share_line};
use crate::cli::project::EncoderArgs;
use crate::cli::say;
use crate::language::text::{has_phrase, normalize};

const PAIRS: usize = 900;

#[derive(clap::Args)]
pub struct Args {
    #[command(flatten)]
    files: Files,
    #[command(flatten)]
    encoder: EncoderArgs,
    /// Print the figures as JSON
    #[arg(long)]
    json: bool,
}

pub async fn run(args: Args) -> anyhow::Result<()> {
    let (train, test) = args.files.read()?;
    let engine = train_on(&train, &BTreeMap::new(), &args.encoder.resources().await?, None)?;
    let singles = answer(&engine, test).await;
    let answered: Vec<&Trial> =
        singles.iter().filter(|trial| trial.label.is_some() && trial.answer == trial.label).collect();
    ensure!(
        answered.iter().any(|trial| trial.label != answered[0].label),
        "fewer than two intents of --test are answered alone"
    );

    let mut random = fastrand::Rng::with_seed(0);
    let drawn = std::iter::repeat_with(|| [(); 2].map(|()| answered[random.usize(..answered.len())]));
    let pairs: Vec<[&Trial; 2]> = drawn.filter(|[first, second]| first.label != second.label).take(PAIRS).collect();
    let joined = pairs
        .iter()
        .enumerate()
        .map(|(index, [first, second])| Labelled { text: join(&first.text, &second.text, index), label: None });
    let replies = answer(&engine, joined.collect()).await;
    let has_both = |(pair, reply): &(&[&Trial; 2], &Trial)| {
        pair.iter().filter_map(|half| half.label.as_ref()).all(|label| reply.answers.contains(label))
    };
    let both = pairs.iter().zip(&replies).filter(has_both).count();

    let with_and: Vec<&Trial> = singles.iter().filter(|trial| has_phrase(&normalize(&trial.text), "and")).collect();
    let split = singles.iter().filter(|trial| trial.answers.len() > 1).count();
    let split_with_and = with_and.iter().filter(|trial| trial.answers.len() > 1).count();
    if args.json {
        let figures = serde_json::json!({
            "both_answered": share(both, pairs.len()),
            "singles_split": share(split, singles.len()),
            "singles_with_and_split": share(split_with_and, with_and.len()),
        });
        say!("{figures:#}");
    } else {
        say!("{}", share_line("Joined phrases that get both answers", both, pairs.len()));
        say!("{}", share_line("Single phrases that get two", split, singles.len()));
        say!("{}", share_line("The same, of those with \"and\"", split_with_and, with_and.len()));
    }
    Ok(())
}

/// In turn with "and", with "Also," and as two sentences.
fn join(first: &str, second: &str, index: usize) -> String {
    let bare = first.trim().trim_end_matches(['.', '?', '!']);
    let ended = if bare.len() < first.trim().len() { first.trim().to_owned() } else { format!("{bare}.") };
    match index % 3 {
        0 => format!("{bare} and {second}"),
        1 => format!("{ended} Also, {second}"),
        _ => format!("{ended} {second}"),
    }
}
