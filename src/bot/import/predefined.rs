//! LivePerson's predefined content. It has no examples, so only agents get it.

use std::collections::BTreeMap;

use regex::Captures;

use super::draft::Draft;
use super::entry::Entry;
use crate::bot::{Settings, is_same_language};
use crate::files::Place;
use crate::language::pattern;

const KIND: &str = "LivePerson's predefined content";
const FOLDER: &str = "Predefined content";

pub struct Item {
    pub id: String,
    pub is_enabled: bool,
    /// One for each language.
    pub wordings: Vec<Wording>,
}

pub struct Wording {
    pub language: String,
    pub title: Option<String>,
    pub text: String,
}

/// `settings` are those of the bot, if it exists. Wordings in its other languages become translations.
pub fn read(items: &[Item], settings: Option<&Settings>) -> Draft {
    let place = Place::file("predefined content");
    let languages = settings.map_or_else(|| vec![commonest_language(items)], |settings| settings.languages.clone());
    let mut drafts: Vec<Draft> = languages.iter().map(|_| Draft::new(KIND, &place)).collect();
    let mut unused = BTreeMap::<&str, usize>::new();
    for item in items {
        let position = |wording: &Wording| languages.iter().position(|own| is_same_language(own, &wording.language));
        // One that lacks the bot's first language is still of use to agents.
        let first = item.wordings.iter().find(|wording| position(wording) == Some(0)).or(item.wordings.first());
        let Some(first) = first.filter(|_| item.is_enabled) else {
            let cause = if item.is_enabled { "has no text" } else { "is switched off" };
            drafts[0].omit(&place, format!("item {} is left out: it {cause}", item.id));
            continue;
        };
        if position(first) != Some(0) {
            drafts[0].omit(
                &place,
                format!("item {} stays in `{}`: it has no text in the bot's language", item.id, first.language),
            );
        }
        drafts[0].entries.push(entry(item, first, &place));
        for wording in item.wordings.iter().filter(|wording| !std::ptr::eq(*wording, first)) {
            match position(wording) {
                Some(index @ 1..) => drafts[index].entries.push(entry(item, wording, &place)),
                _ => *unused.entry(&wording.language).or_default() += 1,
            }
        }
    }
    for (draft, language) in drafts.iter_mut().zip(languages) {
        draft.language = Some(language);
    }
    let mut draft = drafts.remove(0);
    draft.translations = drafts.into_iter().filter(|other| !other.entries.is_empty()).collect();
    for (language, count) in unused {
        draft.omit(
            &place,
            format!("{count} of the texts in `{language}` are left out: the bot has no such further language"),
        );
    }
    draft
}

fn commonest_language(items: &[Item]) -> String {
    let mut counts = BTreeMap::<String, usize>::new();
    for wording in items.iter().flat_map(|item| &item.wordings) {
        *counts.entry(wording.language.split(['-', '_']).next().unwrap_or_default().to_lowercase()).or_default() += 1;
    }
    counts.remove("");
    counts
        .into_iter()
        .max_by_key(|(language, count)| (*count, language == "en"))
        .map_or("en".into(), |(language, _)| language)
}

fn entry(item: &Item, wording: &Wording, place: &Place) -> Entry {
    let mut entry = Entry::new(&format!("predefined-{}", item.id), place);
    entry.title = wording.title.clone();
    entry.folder = Some(FOLDER.into());
    entry.text.push(with_placeholders(&wording.text));
    entry
}

/// `$!{operator.nickname}` becomes `{AGENT_NAME}`.
fn with_placeholders(text: &str) -> String {
    let placeholder = |found: &Captures| match found[1].to_lowercase().split_once('.') {
        Some(("operator" | "agent", "nickname" | "name" | "displayname")) => "{AGENT_NAME}".to_owned(),
        Some(("visitor" | "consumer", "name" | "firstname")) => "{NAME}".to_owned(),
        _ => format!("{{{}}}", &found[1]),
    };
    pattern!(r"\$!?\{([A-Za-z][\w.]*)\}").replace_all(text, placeholder).into_owned()
}
