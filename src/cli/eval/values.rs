//! Measures values: each sentence is the reply to a task's question, and goes through the whole dialog.

use std::collections::BTreeMap;
use std::collections::btree_map::Entry;
use std::path::PathBuf;

use anyhow::{Context, anyhow, ensure};
use jiff::civil::DateTime;
use jiff::tz::TimeZone;
use serde::Deserialize;
use serde_json::{Value, json};

use super::scores::share;
use crate::bot::{RESPONSES_FOLDER, SETTINGS_FILE};
use crate::cli::project::{EncoderArgs, load_engine};
use crate::cli::say;
use crate::conversation::Conversation;
use crate::dialog::Input;
use crate::engine::{Engine, Resources};
use crate::files::{self, text};
use crate::liveperson::Turn;

const REQUEST: &str = "#task";

#[derive(clap::Args)]
pub struct Args {
    /// JSON Lines with `text`, `type` and `value`, and optionally `language`, `now`, `past` and `source`
    file: PathBuf,
    /// List each sentence that was not read rightly
    #[arg(long)]
    verbose: bool,
    #[command(flatten)]
    encoder: EncoderArgs,
    /// Print the figures as JSON
    #[arg(long)]
    json: bool,
}

#[derive(Deserialize)]
struct Sentence {
    text: String,
    r#type: String,
    value: Value,
    language: Option<String>,
    /// Without a time zone.
    now: Option<DateTime>,
    past: Option<bool>,
    source: Option<String>,
}

#[derive(Default)]
struct Tally {
    right: usize,
    wrong: usize,
    asked_again: usize,
}

impl Sentence {
    fn language(&self) -> &str {
        self.language.as_deref().unwrap_or("en")
    }

    /// A bot with one task, which asks for this type.
    fn bot(&self, resources: &Resources) -> anyhow::Result<Engine> {
        let folder = tempfile::tempdir()?;
        let settings = json!({"accounts": ["eval"], "handoff": {"skill": "eval"}, "language": self.language()});
        let mut slot = json!({"name": "value", "type": self.r#type, "question": "…?"});
        if self.r#type == "date" {
            slot["past"] = self.past.unwrap_or(false).into();
        }
        let responses = json!([{"id": "task", "examples": [REQUEST], "ask": [slot], "text": "{value}"}]);
        files::replace(&folder.path().join(SETTINGS_FILE), settings.to_string().as_bytes())?;
        files::replace(&folder.path().join(RESPONSES_FOLDER).join("task.yaml"), responses.to_string().as_bytes())?;
        load_engine(folder.path().to_owned(), resources)
    }

    async fn value_taken(&self, engine: &Engine) -> anyhow::Result<Option<String>> {
        let now = self.now.map_or(Ok(jiff::Timestamp::now()), |now| TimeZone::UTC.to_timestamp(now))?;
        let take = async |conversation: &Conversation, text: &str| {
            Turn::new(engine, conversation, &Input::typed(text), now).take_without_calls().await.outcome
        };
        let asking =
            Conversation { dialog: take(&Conversation::default(), REQUEST).await.state, ..Conversation::default() };
        Ok(take(&asking, &self.text).await.values.remove("value"))
    }

    fn is_right(&self, taken: &str) -> bool {
        match &self.value {
            Value::Number(number) => taken.parse().ok() == number.as_f64(),
            Value::Bool(is_yes) => taken == if *is_yes { "yes" } else { "no" },
            other => other.as_str() == Some(taken),
        }
    }
}

pub async fn run(args: Args) -> anyhow::Result<()> {
    let (source, resources) = (text::read(&args.file)?, args.encoder.resources().await?);
    let (mut engines, mut tallies) = (BTreeMap::new(), BTreeMap::<[String; 3], Tally>::new());
    for (line, number) in source.lines().zip(1..).filter(|(line, _)| !line.trim().is_empty()) {
        let place = || format!("{}:{number}", args.file.display());
        let sentence: Sentence = serde_json::from_str(line).map_err(|error| anyhow!("{}: {error}", place()))?;
        let engine = match engines.entry((sentence.language().to_owned(), sentence.r#type.clone(), sentence.past)) {
            Entry::Occupied(known) => known.into_mut(),
            Entry::Vacant(new) => new.insert(
                sentence
                    .bot(&resources)
                    .with_context(|| format!("{}: no bot has this `type` and `language`", place()))?,
            ),
        };
        let taken = sentence.value_taken(engine).await.with_context(place)?;
        let group =
            [sentence.source.clone().unwrap_or_default(), sentence.language().to_owned(), sentence.r#type.clone()];
        let tally = tallies.entry(group).or_default();
        match &taken {
            Some(taken) if sentence.is_right(taken) => {
                tally.right += 1;
                continue;
            }
            Some(_) => tally.wrong += 1,
            None => tally.asked_again += 1,
        }
        if args.verbose {
            eprintln!(
                "{:?}\t{}\t{}",
                sentence.text,
                sentence.value,
                taken.as_deref().unwrap_or("asked again").escape_debug()
            );
        }
    }
    ensure!(!tallies.is_empty(), "{}: has no sentences", args.file.display());
    report(&tallies, args.json);
    Ok(())
}

fn report(tallies: &BTreeMap<[String; 3], Tally>, as_json: bool) {
    let rows = tallies.iter().map(|(group, Tally { right, wrong, asked_again })| {
        let count = right + wrong + asked_again;
        (group, count, [right, wrong, asked_again].map(|part| share(*part, count).unwrap_or(0.0)))
    });
    if as_json {
        let row = |([source, language, kind], count, [right, wrong, asked_again]): (&[String; 3], usize, [f64; 3])| json!({"source": source, "language": language, "type": kind, "count": count, "right": right, "wrong": wrong, "asked_again": asked_again});
        return say!("{:#}", rows.map(row).collect::<Value>());
    }
    say!("{:<36}{:>7}{:>8}{:>8}{:>13}", "", "Count", "Right", "Wrong", "Asked again");
    for (group, count, shares) in rows {
        let [right, wrong, asked_again] = shares.map(|share| format!("{:.1}%", share * 100.0));
        say!(
            "{:<36}{count:>7}{right:>8}{wrong:>8}{asked_again:>13}",
            group.join(" ").trim().escape_debug().to_string()
        );
    }
}
