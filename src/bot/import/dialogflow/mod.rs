//! A Dialogflow ES export. The old layout keeps phrases and entries inside each intent and entity; the new one keeps
//! them beside it, in a file for each language.

mod export;
mod messages;
mod parameters;

use export::{Export, Item, is_language, list, text};
use serde_json::{Value, json};

use super::bundle::Bundle;
use super::draft::{Ask, Draft, Entry, listing, non_empty};
use super::examples::{add_synonyms, bare_kind};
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
    let export = Export::read(bundle, other_language, &mut draft)?;
    let mut sources = Vec::new();
    for intent in &export.intents {
        if let Some(entry) = read_intent(intent, &export, &mut draft) {
            draft.entries.push(entry);
            sources.push(intent);
        }
    }
    link_contexts(&sources, &mut draft);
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
        if !intent.members.is_empty() || !entry.quick_replies.is_empty() || !entry.cards.is_empty() {
            draft.omit(place, format!("`{name}` keeps only its text, as the `fallback` phrase"));
        }
        return None;
    }
    entry.ask = parameters::asks(intent, export, draft);
    entry.examples = examples(intent, export, draft);
    if intent.body["liveAgentHandoff"] == true {
        entry.action = Some("handoff");
    } else if intent.body["endInteraction"] == true && !entry.is_silent() {
        entry.action = Some("close");
    }
    let events = list(&intent.body["events"]).iter().map(|event| text(&event["name"]));
    let (welcomes, others): (Vec<_>, Vec<_>) = events.partition(|event| event.to_uppercase().ends_with("WELCOME"));
    if welcomes.iter().any(|event| event.eq_ignore_ascii_case("WELCOME") || draft.start.is_none()) {
        draft.start = Some(name.to_owned());
    }
    if !others.is_empty() {
        draft.omit(place, format!("`{name}` no longer answers to the events {}", listing(others)));
    }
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
    if !templates.is_empty() {
        draft.omit(&intent.place, format!("`{}` loses its templates {}", intent.name, listing(templates)));
    }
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

/// An intent that needs a context becomes a follow-up of those that set it.
fn link_contexts(intents: &[&Item], draft: &mut Draft) {
    let sets = |intent: &Item, needed: &[Value]| {
        list(&intent.body["responses"][0]["affectedContexts"]).iter().any(|context| {
            let name = context.as_str().unwrap_or(text(&context["name"]));
            context["lifespan"] != 0 && needed.iter().any(|needed| text(needed).eq_ignore_ascii_case(name))
        })
    };
    let words = draft.words();
    for (child, intent) in intents.iter().enumerate() {
        let needed = list(&intent.body["contexts"]);
        if needed.is_empty() {
            continue;
        }
        let parents: Vec<usize> = (0..intents.len()).filter(|at| *at != child && sets(intents[*at], needed)).collect();
        let is_bare = bare_kind(&draft.entries[child].examples, &words).is_some();
        let asked = if let ([parent], false) = (&parents[..], is_bare) {
            draft.entries[*parent].ask.clone()
        } else {
            Vec::new()
        };
        if !asked.is_empty() {
            depend_on(asked, &mut draft.entries[child]);
        } else if parents.is_empty() {
            let contexts = listing(needed.iter().map(text));
            draft.omit(&intent.place, format!("`{}` now answers at any time: no intent sets {contexts}", intent.name));
        } else {
            let phrases = std::mem::take(&mut draft.entries[child].examples);
            parents.into_iter().for_each(|parent| draft.entries[parent].follow_with(&phrases, &intent.name, &words));
        }
    }
}

/// Lets a follow-up keep its examples. If it speaks of its parent's values it asks for those that are still missing;
/// otherwise it waits until the parent has asked.
fn depend_on(mut asked: Vec<Ask>, child: &mut Entry) {
    if asked.iter().any(|ask| child.text.iter().any(|text| text.contains(&format!("{{{}}}", ask.name)))) {
        asked.retain(|ask| child.ask.iter().all(|own| !own.name.eq_ignore_ascii_case(&ask.name)));
        child.ask.extend(asked);
    } else if let Some(last) = asked.pop() {
        child.only_if.insert(last.name, json!({"set": true}));
    }
}
