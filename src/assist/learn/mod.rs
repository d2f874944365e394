//! Learns from transcripts which messages agents send often, and when. `docs/learning.md` describes the steps.

mod examples;
mod mining;
mod people;
mod phrases;
mod replay;
mod review;
mod sheet;
mod spool;
mod syllabus;
mod transcripts;

use std::path::{Path, PathBuf};

use anyhow::Context;
use foldhash::HashSet;
use indicatif::ProgressBar;
pub use replay::{Replay, Score};
pub use transcripts::{Transcript, read_transcripts, stored_page};

use self::examples::Examples;
use self::mining::Miner;
use self::phrases::Volume;
use self::spool::{Record, Spool};
use self::syllabus::Syllabus;
use super::catalog::{Catalog, Item};
use super::completion::PhraseModel;
use super::completion::library::Counts;
use super::model::train::{Example, steps_for, train};
use super::model::{Learned, ModelFile, Network};
use super::wording::{combine, hash};
use super::{Assistant, Line, MIN_CONVERSATIONS};
use crate::conversation::{Conversation, Role};
use crate::files::Staged;
use crate::language::signature;

const NO_SPOOL: &str =
    "the transcripts cannot be kept in a temporary file; point TMPDIR at a folder with room for them";

pub struct Learner<'a> {
    assistant: &'a Assistant,
    miner: Miner,
    spool: Spool,
    seen: HashSet<u64>,
    report: Report,
}

#[derive(Default)]
pub struct Report {
    pub conversations: u64,
    /// Conversations that came again with the same id and messages, and were left out.
    pub repeated: u64,
    pub agent_turns: u64,
    agent_bytes: u64,
    /// Agents' messages that are in the library.
    pub covered: u64,
    /// How many responses the model ranks, and how many of them the bot did not have.
    pub responses: usize,
    pub new_responses: usize,
    pub held_out: Score,
    /// How many runs of words can be completed besides the library's.
    pub phrases: usize,
    /// Empty if neither a message nor a phrase was frequent.
    pub files: Vec<PathBuf>,
}

impl<'a> Learner<'a> {
    pub fn new(assistant: &'a Assistant) -> anyhow::Result<Self> {
        let spool = Spool::new().context(NO_SPOOL)?;
        Ok(Self { assistant, spool, miner: Miner::default(), seen: HashSet::default(), report: Report::default() })
    }

    pub fn add(&mut self, Transcript { head, lines }: &Transcript) -> anyhow::Result<()> {
        // Overlapping exports would otherwise make one private message look like three.
        let content = lines.iter().map(|line| hash(&line.text)).fold(hash(&head.external_id), combine);
        if !head.external_id.is_empty() && !self.seen.insert(content) {
            self.report.repeated += 1;
            return Ok(());
        }
        self.report.conversations += 1;
        let names = people::names(head, lines);
        let redactor = &self.assistant.engine.bot.settings.redactor;
        let clean = |line: &Line| {
            Line { role: line.role, text: redactor.redact(signature::without_handles(&line.text)) }.anonymous(&names)
        };
        let lines: Vec<Line> = lines.iter().map(clean).collect();
        for line in lines.iter().filter(|line| line.role == Role::Agent) {
            self.report.agent_turns += 1;
            self.report.agent_bytes += line.text.len() as u64;
            self.miner.count(&line.text, self.report.conversations as u32);
        }
        let metadata = head.metadata.values().chain(&names.customer).map(|value| redactor.redact(value)).collect();
        self.spool.push(&Record { lines, metadata }).context(NO_SPOOL)
    }

    /// Mines up to `limit` responses, trains, and only then replaces the bot's files.
    pub fn finish(self, limit: usize, progress: &ProgressBar) -> anyhow::Result<Report> {
        let Self { assistant, miner, mut spool, mut report, .. } = self;
        let engine = &assistant.engine;
        let mut written = review::written_ids(&engine.folder)?;
        begin(progress, "Mining", spool.len());
        let syllabus = Syllabus::new(miner.groups(&engine.bot.settings), assistant, &written, limit);
        let volume = Volume { turns: report.agent_turns, bytes: report.agent_bytes };
        let phrases = phrases::learn(&mut spool, volume, &syllabus, &engine.bot.settings.profanity, progress)
            .context(NO_SPOOL)?;
        report.phrases = phrases.ngrams.phrases();
        let phrase_file = (PhraseModel::path(&engine.folder), phrases.to_bytes()?);
        drop(phrases);
        if syllabus.classes.is_empty() {
            let files = if report.phrases > 0 { publish([phrase_file])? } else { Vec::new() };
            return Ok(Report { files, ..report });
        }

        begin(progress, "Sampling", spool.len());
        let library: Vec<Item> = assistant.globals.items.iter().chain(&syllabus.new).cloned().collect();
        let counts = Counts::for_library(library.iter().map(|item| &*item.text));
        let examples = Examples::gather(spool, &syllabus, report.agent_turns, counts, progress).context(NO_SPOOL)?;

        // The model that is kept learns from everything. A second, which some conversations are kept from, is measured.
        let all: Vec<&Example> = examples.all.iter().map(|(example, _)| example).collect();
        let most: Vec<&Example> =
            examples.all.iter().filter(|(_, is_held_out)| !is_held_out).map(|(example, _)| example).collect();
        begin(progress, "Training", steps_for(all.len()) + steps_for(most.len()));
        let fit = |part: &[&Example]| train(part, &examples.kept, |steps| progress.inc(steps));
        let (network, trial) = rayon::join(|| fit(&all), || fit(&most));

        begin(progress, "Measuring", examples.held_out.len());
        let taught = |items: Vec<Item>, network: Network, phrases: Counts, previous: &Assistant| {
            let learned = Learned { classes: syllabus.classes.clone(), network, phrases, ..Learned::default() };
            Assistant::new(
                engine.clone(),
                Catalog { folders: Vec::new(), items },
                learned,
                PhraseModel::default(),
                Some(previous),
            )
        };
        let fair_library = mined_from(&most, &examples.kept, &syllabus, &library);
        let kept = taught(library, network, examples.phrases, assistant);
        let trial = taught(fair_library, trial, Counts::default(), &kept);
        let mut replay = Replay::of(&trial);
        for lines in progress.wrap_iter(examples.held_out.into_iter()) {
            replay.play(&Transcript { head: placeholders_as_names(), lines });
        }

        written.extend(syllabus.new.iter().map(|item| item.id.clone()));
        report.files = publish([
            (
                review::sheet_path(&engine.folder),
                review::sheet_file(&engine.folder, &syllabus.new, &syllabus.conversations)?,
            ),
            (review::ids_path(&engine.folder), review::ids_file(&written)),
            (Learned::path(&engine.folder), kept.learned.to_bytes()?),
            phrase_file,
        ])?;
        let (responses, new_responses) = (syllabus.classes.len(), syllabus.new.len());
        Ok(Report { covered: examples.covered, responses, new_responses, held_out: replay.score, ..report })
    }
}

/// Starts the next stage on the bar or, where there is none, on standard error.
pub fn begin(progress: &ProgressBar, stage: &'static str, length: usize) {
    if progress.is_hidden() {
        eprintln!("{stage}…");
    }
    progress.reset();
    progress.set_length(length as u64);
    progress.set_message(stage);
}

/// The library without the new responses that are frequent only thanks to the held-out conversations.
fn mined_from(examples: &[&Example], kept: &[f32], syllabus: &Syllabus, library: &[Item]) -> Vec<Item> {
    let mut turns = vec![0.0; kept.len()];
    examples.iter().for_each(|example| turns[example.class] += kept[example.class].recip());
    let new: HashSet<&str> = syllabus.new.iter().map(|item| &*item.id).collect();
    let rare = syllabus
        .classes
        .iter()
        .zip(turns)
        .filter(|(id, turns)| *turns < MIN_CONVERSATIONS as f32 && new.contains(&***id));
    let rare: HashSet<&str> = rare.map(|(id, _)| &**id).collect();
    library.iter().filter(|item| !rare.contains(&*item.id)).cloned().collect()
}

/// Held-out messages already have placeholders for names, so these fill each placeholder with itself.
fn placeholders_as_names() -> Conversation {
    let metadata =
        ["NAME", "FULL_NAME", "LAST_NAME", "AGENT_NAME"].map(|name| (name.to_owned(), format!("{{{name}}}")));
    Conversation { metadata: metadata.into(), ..Conversation::default() }
}

/// All files are written in full before any takes the place of an old one.
fn publish<const N: usize>(files: [(PathBuf, Vec<u8>); N]) -> anyhow::Result<Vec<PathBuf>> {
    let unwritable = |path: &Path| format!("{}: cannot be written", path.display());
    let mut staged = Vec::new();
    for (path, content) in &files {
        anyhow::ensure!(!path.is_dir(), "{}, as it is a folder; remove it", unwritable(path));
        staged.push(Staged::write(path, |file| file.write_all(content)).with_context(|| unwritable(path))?);
    }
    for (staged, (path, _)) in staged.into_iter().zip(&files) {
        staged.publish().with_context(|| unwritable(path))?;
    }
    Ok(files.into_iter().map(|(path, _)| path).collect())
}
