//! The files of an export, with both layouts brought to one shape.

use std::collections::{BTreeMap, BTreeSet};

use serde_json::Value;

use crate::bot::import::bundle::{Bundle, File};
use crate::bot::import::draft::{Draft, non_empty};
use crate::bot::import::json::{list, text};
use crate::files::{Fault, Place};
use crate::language::pattern;

pub struct Export {
    pub language: String,
    pub other_languages: Vec<String>,
    /// It was read in one of them.
    pub is_translation: bool,
    pub has_small_talk: bool,
    pub intents: Vec<Item>,
    pub entities: Vec<Item>,
}

/// An intent with its training phrases, or an entity with its entries.
pub struct Item {
    pub name: String,
    pub place: Place,
    pub body: Value,
    pub members: Vec<Value>,
    /// Those in the agent's own language. They decide a response's shape, which its translations must share.
    pub original_members: Vec<Value>,
}

impl Export {
    /// In the agent's own language, or else in `other`.
    pub fn read(bundle: &Bundle, other: Option<&str>, draft: &mut Draft) -> Result<Self, Fault> {
        let agents = bundle.files.iter().filter(|file| file.name.rsplit('/').next() == Some("agent.json"));
        let agent = agents.min_by_key(|file| file.name.len()).map(File::json).transpose()?.unwrap_or_default();
        draft.language = non_empty(other.unwrap_or(text(&agent["language"])));
        draft.timezone = non_empty(text(&agent["defaultTimezone"]));
        let knowledge_bases = list(&agent["enabledKnowledgeBaseNames"]).iter().map(text);
        draft.omit_each(&draft.source.clone(), "knowledge bases are left out", knowledge_bases);
        let original = non_empty(text(&agent["language"])).unwrap_or_else(|| "en".into()).to_lowercase();
        let language = draft.language.as_deref().unwrap_or("en").to_lowercase();
        Ok(Self {
            intents: items(bundle, "intents", "userSays", [&language, &original])?,
            entities: items(bundle, "entities", "entries", [&language, &original])?,
            other_languages: list(&agent["supportedLanguages"]).iter().filter_map(|tag| non_empty(text(tag))).collect(),
            is_translation: other.is_some(),
            has_small_talk: agent["enabledDomainFeatures"].to_string().contains("smalltalk"),
            language,
        })
    }

    /// By a type such as `@size`.
    pub fn entity(&self, kind: &str) -> Option<&Item> {
        self.entities.iter().find(|entity| kind.strip_prefix('@') == Some(&entity.name))
    }
}

/// `languages` are the one to read, and the agent's own.
fn items(bundle: &Bundle, folder: &str, members_key: &str, languages: [&str; 2]) -> Result<Vec<Item>, Fault> {
    let layout = pattern!(r"(?:^|/)(intents|entities)/([^/]+?)(?:_(?:usersays|entries)_([\w-]+))?\.json$");
    let (mut mains, mut companions) = (Vec::new(), BTreeMap::<_, Vec<_>>::new());
    for file in &bundle.files {
        let Some(parts) = layout.captures(&file.name).filter(|parts| &parts[1] == folder) else { continue };
        match parts.get(3) {
            Some(tag) => companions.entry(parts[2].to_owned()).or_default().push((tag.as_str().to_lowercase(), file)),
            None => mains.push((parts[2].to_owned(), file)),
        }
    }
    // Phrases whose intent's file is missing still make an intent.
    let stems: BTreeSet<&String> = mains.iter().map(|(stem, _)| stem).collect();
    let orphans = companions.iter().filter(|(stem, _)| !stems.contains(stem));
    let orphans = orphans.map(|(stem, files)| (stem, files[0].1, Ok(Value::Null)));
    let mut items = Vec::new();
    for (stem, file, body) in mains.iter().map(|(stem, file)| (stem, *file, file.json())).chain(orphans) {
        let body = body?;
        if !body.is_object() && !body.is_null() {
            return Err(file.place.error("is not an intent or entity as Dialogflow ES exports it"));
        }
        let own = companions.get(stem).map_or(&[][..], Vec::as_slice);
        let members_in = |language: &str| -> Result<Vec<Value>, Fault> {
            let exact = own.iter().find(|(tag, _)| tag == language);
            let file = exact.or(own.iter().find(|(tag, _)| is_language(tag, language)));
            let beside = file.map(|(_, file)| file.json()).transpose()?.unwrap_or_default();
            Ok([list(&body[members_key]), list(&beside)].concat())
        };
        let (members, original_members) = (members_in(languages[0])?, members_in(languages[1])?);
        if body.is_object() || !original_members.is_empty() {
            let name = non_empty(text(&body["name"])).unwrap_or_else(|| stem.clone());
            items.push(Item { name, place: file.place.clone(), body, members, original_members });
        }
    }
    Ok(items)
}

/// The old layout marks no language.
pub fn is_language(tag: &str, language: &str) -> bool {
    tag.is_empty() || tag.to_lowercase().split('-').next() == language.split('-').next()
}
