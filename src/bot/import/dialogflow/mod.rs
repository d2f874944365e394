//! A Dialogflow ES export. The old layout keeps phrases and entries inside each intent and entity; the new one keeps
//! them beside it, in a file for each language.

mod contexts;
pub mod cx;
mod export;
mod messages;
mod parameters;
mod small_talk;

use export::{Export, Item, is_language};
use serde_json::Value;

use super::bundle::Bundle;
use super::draft::{Draft, non_empty};
use super::entry::Entry;
use super::examples::add_synonyms;
use super::json::{list, text};
use crate::files::{Fault, Place};
use crate::language::pattern;

pub fn is_export(bundle: &Bundle) -> bool {
    bundle.files.iter().any(|file| pattern!(r"(?:^|/)intents/[^/]+\.json$").is_match(&file.name))
}

pub fn read(bundle: &Bundle, place: &Place) -> Result<Draft, Fault> {
    let (mut draft, export) = read_in(bundle, None, place)?;
    let mut taken = vec![export.language];
    for language in export.other_languages {
        if taken.iter().any(|other| is_language(&language, other)) {
            draft.omit(place, format!("`{language}` is left out: a bot has one region of each language"));
            continue;
        }
        draft.translations.push(read_in(bundle, Some(&language), place)?.0);
        taken.push(language.to_lowercase());
    }
    Ok(draft)
}

fn read_in(bundle: &Bundle, other_language: Option<&str>, place: &Place) -> Result<(Draft, Export), Fault> {
    let mut draft = Draft::new("a Dialogflow export", place);
    bundle
        .check_json(pattern!(r"(?:^|/)(?:(?:intents|entities)/[^/]+|agent|customSmalltalk[^/]+)\.json$"), &mut draft)?;
    let export = Export::read(bundle, other_language, &mut draft)?;
    let mut sources = Vec::new();
    for intent in &export.intents {
        if let Some(entry) = read_intent(intent, &export, &mut draft) {
            draft.entries.push(entry);
            sources.push(intent);
        }
    }
    contexts::link(&sources, &mut draft);
    parameters::word_missing_questions(&export, &mut draft);
    small_talk::add(bundle, &export, &mut draft)?;
    parameters::list_unused_entities(&export, &sources, &mut draft);
    Ok((draft, export))
}

fn read_intent(intent: &Item, export: &Export, draft: &mut Draft) -> Option<Entry> {
    let (name, place, reply) = (intent.name.as_str(), &intent.place, &intent.body["responses"][0]);
    if intent.body["priority"].as_i64().is_some_and(|priority| priority < 0) {
        draft.omit(place, format!("`{name}` is left out: it is switched off"));
        return None;
    }
    let mut entry = Entry::new(name, place);
    messages::add(reply, &export.language, &mut entry, draft);
    if intent.body["webhookUsed"] == true {
        draft.omit(place, format!("`{name}` no longer calls its fulfillment; review its text, or add a `webhook`"));
    }
    if intent.body["fallbackIntent"] == true {
        if !list(&intent.body["contexts"]).is_empty() || draft.fallback.is_some() {
            draft.omit(place, format!("`{name}` is left out: a bot has one fallback"));
            return None;
        }
        draft.fallback = non_empty(&entry.text.join("\n"));
        if !intent.members.is_empty() || !entry.quick_replies.is_empty() || !entry.messages.is_empty() {
            draft.omit(place, format!("`{name}` keeps only its text, as the `fallback` phrase"));
        }
        return None;
    }
    entry.ask = parameters::asks(intent, export, draft);
    entry.examples = examples(intent, export, draft);
    if intent.body["liveAgentHandoff"] == true {
        entry.action = Some("handoff".into());
    } else if intent.body["endInteraction"] == true && !entry.is_silent() {
        entry.action = Some("close".into());
    }
    let events = list(&intent.body["events"]).iter().map(|event| text(&event["name"]));
    let (welcomes, others): (Vec<_>, Vec<_>) = events.partition(|event| event.to_uppercase().ends_with("WELCOME"));
    if welcomes.iter().any(|event| event.eq_ignore_ascii_case("WELCOME") || draft.start.is_none()) {
        draft.start = Some(name.to_owned());
    }
    draft.omit_each(place, &format!("`{name}` no longer answers to the events"), others);
    Some(entry)
}

/// The training phrases, and for each synonym that none of them uses, a phrase with it.
fn examples(intent: &Item, export: &Export, draft: &mut Draft) -> Vec<String> {
    let is_template = |phrase: &&Value| phrase["isTemplate"] == true;
    let (templates, phrases): (Vec<&Value>, Vec<&Value>) = intent.members.iter().partition(is_template);
    let parts_of = |phrase: &Value| -> Vec<String> {
        list(&phrase["data"]).iter().map(|part| part["text"].as_str().unwrap_or_default().to_owned()).collect()
    };
    let oldest = list(&intent.body["templates"]).iter().filter(|_| intent.members.is_empty());
    let templates = templates.into_iter().map(|phrase| parts_of(phrase).concat());
    let (templates, plain): (Vec<_>, Vec<_>) =
        templates.chain(oldest.map(|phrase| text(phrase).to_owned())).partition(|phrase| phrase.contains('@'));
    draft.omit_each(&intent.place, &format!("`{}` loses its templates", intent.name), templates);
    let mut examples: Vec<String> = phrases.iter().map(|phrase| parts_of(phrase).concat()).chain(plain).collect();
    let mut seen = foldhash::HashSet::default();
    for phrase in phrases {
        for (at, part) in list(&phrase["data"]).iter().enumerate() {
            let kind = text(&part["meta"]);
            let Some(entity) = export.entity(kind).filter(|_| seen.insert(kind)) else { continue };
            let parts = parts_of(phrase);
            let spellings = parameters::options(entity).flat_map(|(_, synonyms)| synonyms);
            add_synonyms(&mut examples, &parts[..at].concat(), spellings, &parts[at + 1..].concat());
        }
    }
    examples
}
