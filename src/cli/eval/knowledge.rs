//! Measures answers from documents. Each question opens a conversation of its own, through the code that serves.

use std::path::{Path, PathBuf};

use anyhow::{Context, ensure};
use futures_util::StreamExt;
use serde::Deserialize;

use super::labelled;
use super::scores::{share, share_line};
use crate::bot;
use crate::cli::project::{BotArgs, EncoderArgs};
use crate::cli::say;
use crate::conversation::Conversation;
use crate::dialog::Input;
use crate::engine::{Engine, Resources};
use crate::files::{self, Faults};
use crate::knowledge;
use crate::liveperson::Turn;

#[derive(clap::Args)]
pub struct Args {
    /// A line for each question, such as {"question": "How do I reset it?", "headings": ["Resetting"]}
    #[arg(value_name = "QUESTIONS.jsonl")]
    questions: PathBuf,
    /// A document or a folder of them, in place of a bot
    #[arg(long, value_name = "PATH")]
    documents: Option<PathBuf>,
    /// Messages that no document answers: a labelled sheet, or CLINC150's JSON for its out-of-scope ones; may be repeated
    #[arg(long, value_name = "FILE")]
    off_topic: Vec<PathBuf>,
    /// The split of a JSON file of messages
    #[arg(long, default_value = "test")]
    split: String,
    #[command(flatten)]
    bot: BotArgs,
    #[command(flatten)]
    encoder: EncoderArgs,
    /// Print the figures as JSON
    #[arg(long)]
    json: bool,
}

#[derive(Deserialize)]
struct Question {
    question: String,
    /// Those of the sections that hold the answer.
    headings: Vec<String>,
}

/// What the bot did with one message.
struct Trial {
    /// The best sections' headings, in order.
    ranked: Vec<String>,
    quoted: Option<String>,
    offered: Vec<String>,
}

pub async fn run(args: Args) -> anyhow::Result<()> {
    let questions = read_questions(&args.questions)?;
    let off_topic: Vec<Vec<String>> =
        args.off_topic.iter().map(|path| read_off_topic(path, &args.split)).collect::<Result<_, _>>()?;
    let engine = match &args.documents {
        Some(documents) => bot_of(documents, &args.encoder.resources().await?)?,
        None => args.bot.engine(&args.bot.project.load()?).await?,
    };
    ensure!(!engine.knowledge.is_empty(), "there is no document to answer from; give one with --documents");

    let trials = ask(&engine, questions.iter().map(|question| question.question.as_str())).await;
    let with_right = |headings: fn(&Trial) -> &[String]| {
        let pairs = trials.iter().zip(&questions);
        pairs.filter(|(trial, question)| headings(trial).iter().any(|heading| question.is_under(heading))).count()
    };
    let answered = trials.iter().filter(|trial| trial.quoted.is_some()).count();
    let answered_rightly = with_right(|trial| trial.quoted.as_slice());
    let figures = [
        ("first", "The right section is first", with_right(|trial| trial.ranked.get(..1).unwrap_or_default())),
        ("in_first_three", "It is in the first three", with_right(|trial| &trial.ranked)),
        ("answered_rightly", "Answered rightly", answered_rightly),
        ("answered_wrongly", "Answered wrongly", answered - answered_rightly),
        ("offered_rightly", "Offered the right heading", with_right(|trial| &trial.offered)),
    ];
    let (sections, passages) = (engine.knowledge.section_count(), engine.knowledge.passage_count());
    let mut lines = vec![format!("{sections} sections, {passages} passages")];
    let mut report = serde_json::json!({ "sections": sections, "passages": passages, "questions": questions.len() });
    for (key, name, count) in figures {
        lines.push(share_line(name, count, questions.len()));
        report[key] = share(count, questions.len()).into();
    }
    let mut strays = Vec::new();
    for (path, messages) in args.off_topic.iter().zip(off_topic) {
        let trials = ask(&engine, messages.iter().map(String::as_str)).await;
        let quoted = trials.iter().filter(|trial| trial.quoted.is_some()).count();
        let offered = trials.iter().filter(|trial| !trial.offered.is_empty()).count();
        lines.push(share_line(&format!("{}: got a passage", files::name(path)), quoted, trials.len()));
        lines.push(share_line(&format!("{}: got headings", files::name(path)), offered, trials.len()));
        strays.push(serde_json::json!({
            "file": path.to_string_lossy(),
            "messages": trials.len(),
            "got_a_passage": share(quoted, trials.len()),
            "got_headings": share(offered, trials.len()),
        }));
    }
    report["off_topic"] = strays.into();
    say!("{}", if args.json { format!("{report:#}") } else { lines.join("\n") });
    Ok(())
}

impl Question {
    fn is_under(&self, heading: &str) -> bool {
        self.headings.iter().any(|own| own.split_whitespace().eq(heading.split_whitespace()))
    }
}

fn read_questions(path: &Path) -> anyhow::Result<Vec<Question>> {
    let mut questions = Vec::new();
    for (line, number) in files::text::read(path)?.lines().zip(1..).filter(|(line, _)| !line.trim().is_empty()) {
        let needs = || format!("{}:{number}: needs a `question` and a list of `headings`", path.display());
        questions.push(serde_json::from_str(line).with_context(needs)?);
    }
    ensure!(!questions.is_empty(), "{}: has no questions", path.display());
    Ok(questions)
}

fn read_off_topic(path: &Path, split: &str) -> anyhow::Result<Vec<String>> {
    let is_sheet = files::extension(path) != "json";
    let phrases = labelled::read(path, split)?.into_iter().filter(|phrase| is_sheet || phrase.label.is_none());
    Ok(phrases.map(|phrase| phrase.text).collect())
}

/// A bot that has these documents and no responses.
fn bot_of(documents: &Path, resources: &Resources) -> anyhow::Result<Engine> {
    let unreadable = || format!("{}: cannot be read", documents.display());
    let (root, paths) = if documents.is_dir() {
        (documents, files::walk(documents).with_context(unreadable)?)
    } else {
        (documents.parent().unwrap_or(documents), vec![documents.to_owned()])
    };
    let folder = tempfile::tempdir()?;
    for path in paths {
        let copy = folder.path().join(knowledge::FOLDER).join(path.strip_prefix(root)?);
        files::replace(&copy, &std::fs::read(&path).with_context(unreadable)?)?;
    }
    std::fs::write(folder.path().join(bot::SETTINGS_FILE), "accounts: [eval]\nhandoff: {skill: eval}\n")?;
    let faults = Faults::default();
    let engine = Engine::load(folder.path().to_owned(), resources, None, &faults);
    for fault in faults.into_vec() {
        eprintln!("{fault}");
    }
    engine.context("no bot was built")
}

async fn ask(engine: &Engine, messages: impl Iterator<Item = &str>) -> Vec<Trial> {
    let conversation = &Conversation::default();
    let heading = |id: &str| Some(engine.knowledge.public_section(id)?.heading.clone());
    let trial = async |text: &str| {
        let input = Input::typed(text);
        let outcome =
            Turn::new(engine, conversation, &input, jiff::Timestamp::now()).take_without_calls().await.outcome;
        Trial {
            ranked: outcome.intents.iter().filter_map(|intent| heading(&intent.id)).collect(),
            quoted: outcome.answered.iter().find_map(|id| heading(id)),
            offered: outcome.state.offered.iter().filter_map(|offer| heading(offer.response.as_deref()?)).collect(),
        }
    };
    futures_util::stream::iter(messages).map(trial).buffered(16).collect().await
}
