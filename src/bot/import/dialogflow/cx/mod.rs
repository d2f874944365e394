//! A Dialogflow CX export in JSON. The start flow's routes are what customers can ask for; pages become a script.

mod fulfillment;
mod pages;

use std::collections::BTreeMap;

use serde_json::Value;

use super::export::{Item, is_language};
use crate::bot::import::bundle::Bundle;
use crate::bot::import::draft::{Draft, non_empty};
use crate::bot::import::entry::Entry;
use crate::bot::import::examples::bare_kind;
use crate::bot::import::json::{list, text, texts};
use crate::files::{Fault, Place};
use crate::language::pattern;

const WELCOME: &str = "Default Welcome Intent";
const NEGATIVE: &str = "Default Negative Intent";

pub fn is_export(bundle: &Bundle) -> bool {
    let layout = pattern!(r"(?:^|/)(?:flows/[^/]+/[^/]+|intents/[^/]+/trainingPhrases/[^/]+)\.json$");
    let has = |layout: &regex::Regex| bundle.files.iter().any(|file| layout.is_match(&file.name));
    has(layout) && has(pattern!(r"(?:^|/)(?:agent|intents/[^/]+/[^/]+)\.json$"))
}

struct Agent {
    language: String,
    start_flow: String,
    intents: Vec<Item>,
    entities: Vec<Item>,
    /// By their folders.
    flows: BTreeMap<String, Flow>,
    shared_groups: Vec<Item>,
}

#[derive(Default)]
struct Flow {
    /// The flow's own file is its start page, and has its name.
    start: Option<Item>,
    pages: Vec<Item>,
    groups: Vec<Item>,
}

pub fn read(bundle: &Bundle, place: &Place) -> Result<Draft, Fault> {
    let mut draft = Draft::new("a Dialogflow CX export", place);
    bundle.check_json(
        pattern!(r"(?:^|/)(?:(?:intents|entityTypes|flows|agentTransitionRouteGroups)/.+|agent)\.json$"),
        &mut draft,
    )?;
    let agent = Agent::read(bundle, &mut draft)?;
    let (mut script, routes) = pages::read(&agent, &mut draft);
    let words = draft.words();
    for intent in &agent.intents {
        let mut entry = Entry::new(&intent.name, &intent.place);
        entry.examples = phrases(intent);
        if intent.name == NEGATIVE || intent.body["isFallback"] == true {
            draft.omit_each(&intent.place, "the negative examples are left out", entry.examples);
            continue;
        }
        let own: Vec<_> = routes.iter().filter(|route| route.intent == intent.name).collect();
        let is_bare = bare_kind(&entry.examples, &words).is_some();
        let anywhere = || own.iter().find(|route| route.needs_no_context && !is_bare && own.len() == 1);
        match own.iter().find(|route| route.is_in_start_flow).or_else(anywhere) {
            Some(route) => {
                if !route.is_in_start_flow {
                    draft.omit(&intent.place, format!("`{}` now answers at any time", intent.name));
                }
                if intent.name == WELCOME {
                    draft.start = Some(intent.name.clone());
                }
                script.openings.push((entry, route.first.clone()));
            }
            None if own.is_empty() => draft.entries.push(entry),
            None => draft.omit(
                &intent.place,
                format!("`{}` is understood only on its pages, by its phrases word for word", intent.name),
            ),
        }
    }
    script.add_to(&mut draft);
    Ok(draft)
}

fn phrases(intent: &Item) -> Vec<String> {
    let whole = |phrase: &Value| list(&phrase["parts"]).iter().filter_map(|part| part["text"].as_str()).collect();
    intent.members.iter().map(whole).collect()
}

impl Agent {
    fn read(bundle: &Bundle, draft: &mut Draft) -> Result<Self, Fault> {
        let files = bundle.files.iter().filter(|file| pattern!(r"(?:^|/)agent\.json$").is_match(&file.name));
        let settings =
            files.min_by_key(|file| file.name.len()).map(|file| file.json()).transpose()?.unwrap_or_default();
        let source = draft.source.clone();
        draft.language = non_empty(text(&settings["defaultLanguageCode"]));
        draft.timezone = non_empty(text(&settings["timeZone"]));
        draft.omit_each(&source, "the other languages are left out", texts(&settings["supportedLanguageCodes"]));
        let mut agent = Self {
            language: draft.language.as_deref().unwrap_or("en").to_lowercase(),
            start_flow: non_empty(text(&settings["startFlow"])).unwrap_or_else(|| "Default Start Flow".into()),
            intents: Vec::new(),
            entities: Vec::new(),
            flows: BTreeMap::new(),
            shared_groups: Vec::new(),
        };
        let layout = pattern!(
            r"(?:^|/)(intents|entityTypes|flows|agentTransitionRouteGroups|webhooks|playbooks|generators|tools)/([^/]+?)(?:(?:/(\w+))?/([^/]+))?\.json$"
        );
        let (mut members, mut others) = (BTreeMap::<_, Vec<Value>>::new(), BTreeMap::<_, Vec<_>>::new());
        let mut named = Vec::new();
        for file in &bundle.files {
            let Some(parts) = layout.captures(&file.name) else { continue };
            let part = |index: usize| parts.get(index).map_or("", |part| part.as_str());
            let (kind, folder) = (part(1), part(2));
            if matches!(kind, "webhooks" | "playbooks" | "generators" | "tools") {
                others.entry(kind).or_default().push(folder);
                continue;
            }
            let body = file.json()?;
            if let key @ ("trainingPhrases" | "entities") = part(3) {
                let is_own = part(4).eq_ignore_ascii_case(&agent.language);
                if is_own || is_language(part(4), &agent.language) && !members.contains_key(&(kind, folder)) {
                    members.insert((kind, folder), list(&body[key]).to_vec());
                }
                continue;
            }
            let name = non_empty(text(&body["displayName"])).unwrap_or_else(|| folder.to_owned());
            let item =
                Item { name, place: file.place.clone(), body, members: Vec::new(), original_members: Vec::new() };
            match (kind, part(3)) {
                ("flows", "") => agent.flows.entry(folder.to_owned()).or_default().start = Some(item),
                ("flows", "pages") => agent.flows.entry(folder.to_owned()).or_default().pages.push(item),
                ("flows", _) => agent.flows.entry(folder.to_owned()).or_default().groups.push(item),
                ("agentTransitionRouteGroups", _) => agent.shared_groups.push(item),
                (_, "") => named.push((kind, folder, item)),
                _ => {}
            }
        }
        for (kind, folder, mut item) in named {
            item.members = members.remove(&(kind, folder)).unwrap_or_default();
            if kind == "intents" { agent.intents.push(item) } else { agent.entities.push(item) }
        }
        for (kind, mut names) in others {
            names.dedup();
            draft.omit_each(&source, &format!("{kind} are left out"), names);
        }
        Ok(agent)
    }
}
