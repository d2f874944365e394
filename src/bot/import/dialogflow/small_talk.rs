//! The owner's answers to Dialogflow's built-in small talk. An export holds no phrases for those, so we bring our own.

use foldhash::HashSet;

use super::export::{Export, is_language};
use crate::bot::import::bundle::Bundle;
use crate::bot::import::draft::Draft;
use crate::bot::import::entry::Entry;
use crate::bot::import::json::{list, text, texts};
use crate::files::Fault;
use crate::language::pattern;
use crate::language::text::{capitalize, normalize};

/// A topic a line, with its English phrases, which are model-written. Yes, no, "cancel" and "hold on" are not among
/// them, since the dialog must keep those for itself.
const PHRASES: &str = include_str!("small_talk.txt");

pub fn add(bundle: &Bundle, export: &Export, draft: &mut Draft) -> Result<(), Fault> {
    if export.has_small_talk {
        draft.omit(
            &draft.source.clone(),
            "Dialogflow's own small-talk answers are left out: the export holds only yours",
        );
    }
    let layout = pattern!(r"(?:^|/)customSmalltalkResponses(?:_([\w-]+))?\.json$");
    let is_own = |name: &str| {
        layout
            .captures(name)
            .is_some_and(|found| is_language(found.get(1).map_or("", |tag| tag.as_str()), &export.language))
    };
    let Some(file) = bundle.files.iter().find(|file| is_own(&file.name)) else { return Ok(()) };
    let taken: HashSet<String> =
        draft.entries.iter().flat_map(|entry| &entry.examples).map(|text| normalize(text)).collect();
    let (mut with_ours, mut without) = (Vec::new(), Vec::new());
    for topic in list(&file.json()?) {
        let (action, answers) = (text(&topic["action"]), texts(&topic["customAnswers"]).collect::<Vec<_>>());
        let Some(answer) = answers.first().filter(|_| !action.is_empty()) else { continue };
        if answers.len() > 1 {
            draft.omit(&file.place, format!("`{action}` keeps the first of {} wordings", answers.len()));
        }
        let mut entry = Entry::new(action, &file.place);
        entry.text.push(answer.to_string());
        entry.folder = Some("Small talk".into());
        let phrases: Vec<&str> = phrases_for(action).filter(|_| is_language("en", &export.language)).collect();
        // As in Dialogflow, the agent's own intents come first.
        if !phrases.iter().any(|phrase| taken.contains(&normalize(phrase))) {
            entry.examples = phrases.into_iter().map(str::to_owned).collect();
        }
        entry.title = entry.examples.first().map(|first| capitalize(first));
        if entry.examples.is_empty() {
            without.push(entry.id.clone())
        } else {
            with_ours.push(entry.id.clone())
        }
        draft.entries.push(entry);
    }
    if !export.is_translation {
        draft.omit_each(&file.place, "these have examples of ours, as the export holds none", with_ours);
        draft.omit_each(&file.place, "these are for agents only, until you give them examples", without);
    }
    Ok(())
}

fn phrases_for(action: &str) -> impl Iterator<Item = &'static str> {
    let topic = action.trim_start_matches("smalltalk.");
    let line = PHRASES.lines().find_map(|line| line.strip_prefix(topic)?.strip_prefix(": "));
    line.into_iter().flat_map(|phrases| phrases.split(" | "))
}
