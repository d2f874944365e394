//! LivePerson's Conversation Builder export: one JSON file of dialogs, each a chain of interactions with rules.

mod content;
mod left_behind;
mod patterns;
mod questions;
mod rules;

use foldhash::{HashMap, HashSet};
use regex::Regex;
use serde_json::Value;

use super::bundle::Bundle;
use super::draft::{Draft, non_empty};
use super::entry::Entry;
use super::json::{list, text, texts};
use super::script::{Next, Script, Step, Then};
use crate::files::{Fault, Place};
use crate::language::pattern;

/// The message by which a Conversation Builder bot is usually started.
const GREETING: &str = "hi";

pub fn is_export(source: &str) -> bool {
    pattern!(r#""conversationMessage"\s*:\s*\["#).is_match(source)
}

/// Nothing if no file is such an export.
pub fn read(bundle: &Bundle, place: &Place) -> Result<Option<Draft>, Fault> {
    let exports: Vec<_> = bundle
        .files
        .iter()
        .filter(|file| !file.name.ends_with(".md") && file.text().is_ok_and(|text| is_export(&text)))
        .collect();
    let file = match exports[..] {
        [] => return Ok(None),
        [file] => file,
        [first, ..] => {
            let count = exports.len();
            return Err(
                place.error(format!("holds {count} Conversation Builder exports; name one, such as {}", first.name))
            );
        }
    };
    let json = file.json()?;
    let mut draft = Draft::new("a Conversation Builder export", &file.place);
    draft.language = non_empty(text(&json["bot"]["language"])).map(|tag| tag.replace('_', "-"));
    let export = Export::new(&json, &mut draft);
    let mut script = Script::default();
    for interaction in &export.interactions {
        script.steps.insert(text(&interaction["id"]).to_owned(), export.step(interaction, &mut draft));
    }
    for starter in export.interactions.iter().filter(|interaction| is_starter(interaction)) {
        script.openings.extend(export.opening(starter, &mut draft));
    }
    export.take_fallback(&mut script, &mut draft);
    script.add_to(&mut draft);
    left_behind::list_all(&export, &mut draft);
    Ok(Some(draft))
}

struct Export<'a> {
    json: &'a Value,
    /// Without those of dialogs that are switched off.
    interactions: Vec<&'a Value>,
    dialogs: HashMap<&'a str, &'a Value>,
    /// The id of each dialog's first interaction.
    beginnings: HashMap<&'a str, &'a str>,
    /// Each starter's patterns, with its id.
    triggers: Vec<(Regex, &'a str)>,
    /// The variables that a rule sets. Any other had its value from code or an integration.
    variables: HashSet<String>,
    /// The variables that a text shows.
    shown: HashSet<String>,
}

impl<'a> Export<'a> {
    fn new(json: &'a Value, draft: &mut Draft) -> Self {
        let dialogs: HashMap<_, _> = list(&json["groups"]).iter().map(|dialog| (text(&dialog["id"]), dialog)).collect();
        let is_off = |dialog: &Value| text(&dialog["status"]) == "DISABLED";
        let switched_off = list(&json["groups"]).iter().filter(|dialog| is_off(dialog));
        draft.omit_each(&draft.source.clone(), "dialogs that are switched off are left out", switched_off.map(name));
        let is_on =
            |interaction: &&Value| dialogs.get(text(&interaction["group"])).is_none_or(|dialog| !is_off(dialog));
        let mut interactions: Vec<&Value> = list(&json["conversationMessage"]).iter().filter(is_on).collect();
        interactions.sort_by_key(|interaction| dialogs.get(text(&interaction["group"])).map(|dialog| name(dialog)));
        let firsts = interactions.iter().filter(|interaction| text(&interaction["prevMessageId"]).is_empty());
        let triggers = interactions.iter().filter(|interaction| is_starter(interaction)).flat_map(|starter| {
            texts(&starter["pattern"]).filter_map(|pattern| Some((patterns::to_regex(pattern)?, text(&starter["id"]))))
        });
        let all_rules = interactions.iter().flat_map(|interaction| list(&interaction["responseMatches"]));
        Self {
            json,
            beginnings: firsts.map(|first| (text(&first["group"]), text(&first["id"]))).collect(),
            triggers: triggers.collect(),
            variables: all_rules.flat_map(rules::variables).map(|(name, _)| name).collect(),
            shown: interactions.iter().flat_map(|interaction| content::shown_variables(interaction)).collect(),
            interactions,
            dialogs,
        }
    }

    fn step(&self, interaction: &Value, draft: &mut Draft) -> Step {
        let mut reply = Entry::new(name(interaction), &draft.source);
        let then = match content::read(interaction, self, &mut reply, draft) {
            Some(then) => then,
            None if questions::is_question(interaction) => questions::read(interaction, self, &mut reply, draft),
            None => Then::Go(rules::after_statement(interaction, self)),
        };
        Step { reply, then }
    }

    /// A dialog as the response that its starter's patterns and intent lead to.
    fn opening(&self, starter: &Value, draft: &mut Draft) -> Option<(Entry, Next)> {
        let (id, place) = (text(&starter["id"]), draft.source.clone());
        let dialog = self.dialogs.get(text(&starter["group"])).copied().unwrap_or(starter);
        // Builders number their dialogs to keep them in order.
        let mut entry = Entry::new(&pattern!(r"^\d+[\s._-]+\b").replace(name(dialog), ""), &place);
        entry.examples = texts(&starter["pattern"]).flat_map(|pattern| patterns::phrases(pattern).0).collect();
        let loose = texts(&starter["pattern"]).filter(|pattern| pattern.contains('*'));
        draft.omit_each(
            &place,
            &format!("`{}` has examples, without the wildcards, in place of the patterns", entry.id),
            loose,
        );
        if let Some(intent_id) = non_empty(text(&starter["intentId"])) {
            let intent = list(&self.json["associatedIntents"]).iter().find(|intent| text(&intent["id"]) == intent_id);
            entry.examples.extend(intent.and_then(|intent| non_empty(&text(&intent["name"]).replace('_', " "))));
            let message = "has only the name of its intent: the export holds no training phrases; add them as examples";
            draft.omit(&place, format!("`{}` {message}", entry.id));
        }
        if self.starter_for(GREETING) == Some(id) {
            draft.start = Some(entry.id.clone());
        }
        (!entry.examples.is_empty()).then(|| (entry, Next::Step(id.to_owned())))
    }

    fn starter_for(&self, message: &str) -> Option<&'a str> {
        self.triggers.iter().find(|(pattern, _)| pattern.is_match(message)).map(|(_, id)| *id)
    }

    /// The fallback dialog's first text becomes the `fallback` phrase.
    fn take_fallback(&self, script: &mut Script, draft: &mut Draft) {
        for dialog in
            list(&self.json["groups"]).iter().filter(|dialog| text(&dialog["dialogType"]) == "FALLBACK_DIALOG")
        {
            let Some(id) = self.beginnings.get(text(&dialog["id"])) else { continue };
            let Some(step) = script.steps.get_mut(*id) else { continue };
            draft.fallback = draft.fallback.take().or_else(|| non_empty(&step.reply.text.join("\n")));
            if !matches!(step.then, Then::Go(Next::End)) || !step.reply.messages.is_empty() {
                let message = format!(
                    "the fallback dialog `{}` keeps only its first text, as the `fallback` phrase",
                    name(dialog)
                );
                draft.omit(&draft.source.clone(), message);
            }
            let mut all_rules = self.interactions.iter().flat_map(|interaction| list(&interaction["responseMatches"]));
            if !all_rules.any(|rule| [*id, text(&dialog["id"])].contains(&text(&rule["action"]["value"]))) {
                script.steps.remove(*id);
            }
        }
    }
}

fn kind(interaction: &Value) -> &str {
    match text(&interaction["interactionType"]) {
        "" => text(&interaction["content"]["results"]["type"]),
        kind => kind,
    }
}

fn is_starter(interaction: &Value) -> bool {
    kind(interaction) == "DIALOG_STARTER"
}

/// Of a dialog, an interaction or an integration.
fn name(item: &Value) -> &str {
    [text(&item["name"]), text(&item["id"])].into_iter().find(|name| !name.is_empty()).unwrap_or("unnamed")
}
