//! The files of an export, with both layouts brought to one shape.

use std::collections::BTreeMap;

use serde_json::Value;

use crate::bot::import::bundle::{Bundle, File};
use crate::bot::import::draft::{Draft, listing, non_empty};
use crate::files::{Fault, Place};
use crate::language::pattern;

pub struct Export {
    pub language: String,
    pub other_languages: Vec<String>,
    /// It was read in one of them.
    pub is_translation: bool,
    pub intents: Vec<Item>,
    pub entities: Vec<Item>,
}

/// An intent with its training phrases, or an entity with its entries.
pub struct Item {
    pub name: String,
    pub place: Place,
    pub body: Value,
    pub members: Vec<Value>,
}

impl Export {
    /// In the agent's own language, or else in `other`.
    pub fn read(bundle: &Bundle, other: Option<&str>, draft: &mut Draft) -> Result<Self, Fault> {
        let agents = bundle.files.iter().filter(|file| file.name.rsplit('/').next() == Some("agent.json"));
        let agent = agents.min_by_key(|file| file.name.len()).map(File::json).transpose()?.unwrap_or_default();
        draft.language = non_empty(other.unwrap_or(text(&agent["language"])));
        draft.timezone = non_empty(text(&agent["defaultTimezone"]));
        let knowledge_bases = list(&agent["enabledKnowledgeBaseNames"]);
        if !knowledge_bases.is_empty() {
            let names = listing(knowledge_bases.iter().map(text));
            draft.omit(&draft.source.clone(), format!("knowledge bases are left out: {names}"));
        }
        let language = draft.language.as_deref().unwrap_or("en").to_lowercase();
        Ok(Self {
            intents: items(bundle, "intents", "userSays", &language)?,
            entities: items(bundle, "entities", "entries", &language)?,
            other_languages: list(&agent["supportedLanguages"]).iter().filter_map(|tag| non_empty(text(tag))).collect(),
            is_translation: other.is_some(),
            language,
        })
    }

    /// By a type such as `@size`.
    pub fn entity(&self, kind: &str) -> Option<&Item> {
        self.entities.iter().find(|entity| kind.strip_prefix('@') == Some(&entity.name))
    }
}

fn items(bundle: &Bundle, folder: &str, members_key: &str, language: &str) -> Result<Vec<Item>, Fault> {
    let layout = pattern!(r"(?:^|/)(intents|entities)/([^/]+?)(?:_(?:usersays|entries)_([\w-]+))?\.json$");
    let (mut mains, mut companions) = (Vec::new(), BTreeMap::<_, Vec<_>>::new());
    for file in &bundle.files {
        let Some(parts) = layout.captures(&file.name).filter(|parts| &parts[1] == folder) else { continue };
        match parts.get(3) {
            Some(tag) => companions.entry(parts[2].to_owned()).or_default().push((tag.as_str().to_lowercase(), file)),
            None => mains.push((parts[2].to_owned(), file)),
        }
    }
    let mut items = Vec::new();
    for (stem, file) in mains {
        let body = file.json()?;
        if !body.is_object() {
            return Err(file.place.error("is not an intent or entity as Dialogflow ES exports it"));
        }
        let mut members = list(&body[members_key]).to_vec();
        let own = companions.remove(&stem).unwrap_or_default();
        let exact = own.iter().find(|(tag, _)| tag == language);
        if let Some((_, file)) = exact.or(own.iter().find(|(tag, _)| is_language(tag, language))) {
            members.extend_from_slice(list(&file.json()?));
        }
        let name = non_empty(text(&body["name"])).unwrap_or(stem);
        items.push(Item { name, place: file.place.clone(), body, members });
    }
    match companions.first_key_value() {
        Some((stem, files)) => {
            Err(files[0].1.place.error(format!("has no {stem}.json beside it; export the agent again")))
        }
        None => Ok(items),
    }
}

/// The old layout marks no language.
pub fn is_language(tag: &str, language: &str) -> bool {
    tag.is_empty() || tag.to_lowercase().split('-').next() == language.split('-').next()
}

pub fn text(value: &Value) -> &str {
    value.as_str().unwrap_or_default().trim()
}

/// One value counts as a list of one.
pub fn list(value: &Value) -> &[Value] {
    match value {
        Value::Array(items) => items,
        Value::Null => &[],
        _ => std::slice::from_ref(value),
    }
}
