//! The files in `translations/`. A translation changes words only: what a response asks for and does stays as it is.

use std::path::Path;

use foldhash::HashMap;

use super::responses::{Columns, read_document};
use crate::bot::translate::{Dictionary, Entry};
use crate::bot::{Bot, Content, Example, Part, Response, ResponseId, Settings, Slot, SlotKind, TRANSLATIONS_FOLDER};
use crate::files::{self, Faults, Field, Fields, Place, did_you_mean};

const KEYS: &[&str] = &[
    "id",
    "title",
    "text",
    "examples",
    "quick_replies",
    "choices",
    "ask",
    "questions",
    "confirm",
    "when",
    "on_error",
    "texts",
];
const COLUMNS: Columns =
    Columns { single: &["title", "text", "confirm"], lists: &["examples", "quick_replies", "choices", "questions"] };

/// The bot in each of its further languages, whose settings are given.
pub fn read(folder: &Path, bot: &Bot, settings: Vec<Settings>, faults: &Faults) -> Vec<Bot> {
    let mut entries: Vec<HashMap<ResponseId, Entry>> = settings.iter().map(|_| HashMap::default()).collect();
    for path in files::walk(&folder.join(TRANSLATIONS_FOLDER)).unwrap_or_default() {
        let Some(document) = read_document(&path, &COLUMNS, faults) else { continue };
        let tag = path.file_stem().unwrap_or_default().to_string_lossy();
        let Some(entries) = bot.settings.language_index(&tag).and_then(|index| entries.get_mut(index.checked_sub(1)?))
        else {
            let hint =
                "name it after a language that stands second or later under `languages` in bot.yaml, as in es.csv";
            faults.push(Place::file(&path).warning(format!("is not used; {hint}")));
            continue;
        };
        let document = Field::new("translation", &document, faults);
        // The responses may be a list, or a map by their ids.
        let is_by_id = document.is_map() && document.node.get("id").is_none();
        for field in if is_by_id { document.entries().collect::<Vec<_>>() } else { document.items().collect() } {
            let id =
                if is_by_id { Some(field.name.to_owned()) } else { Fields(field).require("id").and_then(Field::text) };
            let Some(response) = id.and_then(|id| find_response(bot, &id, field.place(), faults)) else { continue };
            if let Some(first) = entries.insert(response.id.clone(), read_entry(field, response)) {
                faults.push(field.place().error(format!("`{}` is already translated at {}", response.id, first.place)));
            }
        }
    }
    settings.into_iter().zip(entries).map(|(settings, entries)| bot.translated(settings, entries)).collect()
}

fn find_response<'a>(bot: &'a Bot, id: &str, place: &Place, faults: &Faults) -> Option<&'a Response> {
    let response = bot.response(id);
    if response.is_none() {
        let hint = did_you_mean(id, bot.responses.iter().map(|response| &*response.id));
        let hint = hint.unwrap_or_else(|| "remove it or correct the id".into());
        faults.push(place.warning(format!("no response has the id `{id}`, so this is not used; {hint}")));
    }
    response
}

fn read_entry(field: Field, response: &Response) -> Entry {
    let mut entry = Entry::new(field.place());
    let dictionary = &mut entry.dictionary;
    if !field.is_map() {
        read_texts(field, &response.content, dictionary);
        return entry;
    }
    let Some(fields) = field.map(KEYS) else { return entry };
    read_content(fields, &response.content, dictionary);
    let variants: Vec<&Content> = response.variants.iter().map(|(_, content)| content).collect();
    let on_error = Vec::from_iter(response.webhook.as_ref().and_then(|webhook| webhook.on_error.as_ref()));
    for (key, originals) in [("when", variants), ("on_error", on_error)] {
        for (translated, original) in fields.get(key).into_iter().flat_map(|field| paired(field, &originals)) {
            if !translated.is_map() {
                read_texts(translated, original, dictionary);
            } else if let Some(fields) = translated.map(&["text", "quick_replies", "choices"]) {
                read_content(fields, original, dictionary);
            }
        }
    }
    for text in fields.entries("texts") {
        dictionary.extend(text.text().map(|translated| (text.name.to_owned(), translated)));
    }
    if let Some(confirm) = fields.get("confirm") {
        match &response.confirmation {
            Some(original) => dictionary.extend(confirm.text().map(|text| (original.source().to_owned(), text))),
            None => confirm.error("has nothing to translate: the response asks for no confirmation"),
        }
    }
    entry.title = fields.text("title");
    entry.examples =
        fields.list("examples", |field| Some(Example { text: field.text()?, place: field.place().clone() }));
    for questions in ["ask", "questions"].into_iter().filter_map(|key| fields.get(key)) {
        read_questions(questions, response, &mut entry);
    }
    entry
}

/// Each of the list's items with the original that has its place.
fn paired<'a, 'o, T>(list: Field<'a>, originals: &'o [T]) -> Vec<(Field<'a>, &'o T)> {
    let count = list.items().count();
    if count != originals.len() {
        list.error(format!("lists {count}, but the response has {}; translate each, in their order", originals.len()));
        return Vec::new();
    }
    list.items().zip(originals).collect()
}

fn read_content(fields: Fields, original: &Content, dictionary: &mut Dictionary) {
    if let Some(texts) = fields.get("text") {
        read_texts(texts, original, dictionary);
    }
    let titles: Vec<String> = original.quick_replies.iter().map(|choice| choice.title.source().to_owned()).collect();
    for choices in ["quick_replies", "choices"].into_iter().filter_map(|key| fields.get(key)) {
        if choices.is_map() {
            dictionary.extend(choices.entries().filter_map(|choice| Some((choice.name.to_owned(), choice.text()?))));
            continue;
        }
        for (choice, original) in paired(choices, &titles) {
            let title = if choice.is_map() { Fields(choice).require("title") } else { Some(choice) };
            dictionary.extend(title.and_then(Field::text).map(|title| (original.clone(), title)));
        }
    }
}

/// One text may stand for all of a response's messages.
fn read_texts(field: Field, original: &Content, dictionary: &mut Dictionary) {
    let sources = original.parts.iter().filter_map(|part| match part {
        Part::Text(text, _) => Some(text.source().to_owned()),
        _ => None,
    });
    let (sources, mut texts): (Vec<String>, _) = (sources.collect(), field.texts());
    if sources.is_empty() {
        return field.warning("is not used, as the response has no text; translate a card's words under `texts`");
    }
    if texts.len() != sources.len() && !texts.is_empty() {
        texts = vec![texts.join("\n")];
        texts.resize(sources.len(), String::new());
    }
    dictionary.extend(sources.into_iter().zip(texts));
}

/// `{order: ¿Número?}`, a list of questions in their order, or a list like the response's own `ask`.
fn read_questions(field: Field, response: &Response, entry: &mut Entry) {
    let named = |field: Field, name: &str| {
        let slot = response.slots.iter().find(|slot| slot.name.eq_ignore_ascii_case(name));
        slot.or_else(|| field.refuse(format!("names `{name}`, which `{}` does not ask for", response.id)))
    };
    let questions: Vec<(Field, &Slot)> = if field.is_map() && field.node.get("question").is_none() {
        field.entries().filter_map(|question| Some((question, named(field, question.name)?))).collect()
    } else if field.items().all(|item| item.node.get("name").is_some()) {
        field.items().filter_map(|item| Some((item, named(item, &Fields(item).text("name")?)?))).collect()
    } else {
        paired(field, &response.slots)
    };
    for (question, slot) in questions {
        let fields = question.is_map().then(|| question.map(&["name", "question", "retry", "options"])).flatten();
        let text = if question.is_map() { fields.and_then(|fields| fields.text("question")) } else { question.text() };
        entry.dictionary.extend(text.map(|text| (slot.question.source().to_owned(), text)));
        let retry = slot.retry.as_ref().zip(fields.and_then(|fields| fields.text("retry")));
        entry.dictionary.extend(retry.map(|(original, text)| (original.source().to_owned(), text)));
        if let Some(options) = fields.and_then(|fields| fields.get("options")) {
            read_options(options, slot, entry);
        }
    }
}

/// `{Small: [Pequeño, chico]}`, or a list in the options' order. The first of each is its title.
fn read_options(field: Field, slot: &Slot, entry: &mut Entry) {
    let SlotKind::List(list) = &slot.kind else {
        return field.error(format!("does not go with `{}`, which has none", slot.name));
    };
    let named = |option: Field| {
        let value = list.values.iter().find(|value| value.eq_ignore_ascii_case(option.name));
        value.or_else(|| option.refuse(format!("is not an option of `{}`", slot.name)))
    };
    let options = match field.is_map() {
        true => field.entries().filter_map(|option| Some((option, named(option)?))).collect(),
        false => paired(field, &list.values),
    };
    for (spellings, value) in options {
        entry.options.insert((slot.name.clone(), value.clone()), spellings.texts());
    }
}
