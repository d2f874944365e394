//! Turns a source's other languages into files for `translations/`.

use serde_json::{Map, Value, json};

use super::ask::{Ask, AskKind};
use super::draft::Draft;
use super::entry::Entry;
use super::message::{Button, Message};

/// The entries of `other` as translations of those of `draft`, which is finished. What has no counterpart is listed.
pub fn entries(draft: &mut Draft, other: &Draft) -> Vec<Value> {
    let language = other.language.as_deref().unwrap_or_default();
    let (mut translated, mut losses) = (Vec::new(), Vec::new());
    let is_named = |id: &str, name: &str| draft.entries.iter().any(|entry| entry.id == id && entry.name == name);
    for entry in &draft.entries {
        let Some(own) = other.entries.iter().find(|own| own.name == entry.name) else { continue };
        let mut lost = Vec::new();
        let fields = translate(entry, own, is_named, &mut lost);
        if fields.len() > 1 {
            translated.push(Value::Object(fields));
        }
        let message =
            |what| format!("`{}` loses its {what} in `{language}`, which the first language does not match", entry.id);
        losses.extend(lost.into_iter().map(|what| (entry.place.clone(), message(what))));
    }
    let own_omissions = other.omissions.iter().filter(|omission| !draft.omissions.contains(omission));
    losses.extend(
        own_omissions.map(|omission| (omission.place.clone(), format!("in `{language}`, {}", omission.message))),
    );
    for (place, message) in losses {
        draft.omit(&place, message);
    }
    translated
}

/// `is_named` says whether a response's id stands for a name in the source.
fn translate(
    original: &Entry,
    own: &Entry,
    is_named: impl Fn(&str, &str) -> bool,
    lost: &mut Vec<&'static str>,
) -> Map<String, Value> {
    let mut fields = Map::from_iter([("id".to_owned(), json!(original.id))]);
    fields.extend(
        own.title
            .as_ref()
            .filter(|title| original.title.as_ref() != Some(title))
            .map(|title| ("title".to_owned(), json!(title))),
    );
    let mut texts = Map::new();
    let mut pair = |what, from: Vec<&String>, to: Vec<&String>| {
        if from.len() == to.len() {
            texts.extend(from.into_iter().zip(to).map(|(from, to)| (from.clone(), json!(to))));
        } else if !to.is_empty() {
            lost.push(what);
        }
    };
    pair("quick replies", titles(&original.quick_replies), titles(&own.quick_replies));
    pair("cards", card_texts(original), card_texts(own));
    // A follow-up's phrases are paired with the first language's as far as those go.
    let mut follow_ups: Vec<&(String, String)> = own.follow_ups.iter().collect();
    for (phrase, id) in &original.follow_ups {
        if let Some(index) = follow_ups.iter().position(|(_, name)| is_named(id, name)) {
            texts.entry(phrase.clone()).or_insert(json!(follow_ups.remove(index).0));
        }
    }
    if !follow_ups.is_empty() {
        lost.push("further follow-up phrases");
    }
    if original.text.is_empty() && !own.text.is_empty() {
        lost.push("text");
    }
    let text: Vec<&String> = own.text.iter().filter(|_| !original.text.is_empty()).collect();
    let asks = original.ask.iter().filter_map(|ask| question(ask, own.ask.iter().find(|own| own.name == ask.name)?));
    for (key, value) in
        [("text", json!(text)), ("ask", asks.collect()), ("texts", texts.into()), ("examples", json!(own.examples))]
    {
        if value != json!([]) && value != json!({}) {
            fields.insert(key.to_owned(), value);
        }
    }
    fields
}

fn titles(buttons: &[Button]) -> Vec<&String> {
    buttons.iter().map(|button| &button.title).collect()
}

fn card_texts(entry: &Entry) -> Vec<&String> {
    let cards =
        entry.messages.iter().filter_map(|message| if let Message::Card(card) = message { Some(card) } else { None });
    let texts = cards.map(|card| [&card.title].into_iter().chain(&card.subtitle).chain(titles(&card.buttons)));
    texts.flatten().collect()
}

fn question(original: &Ask, own: &Ask) -> Option<Value> {
    let mut fields = Map::from_iter([("name".to_owned(), json!(own.name))]);
    if !own.question.is_empty() {
        fields.insert("question".into(), json!(own.question));
    }
    if let Some(retry) = own.retry.as_ref().filter(|_| original.retry.is_some()) {
        fields.insert("retry".into(), json!(retry));
    }
    if let (AskKind::List { options: known, .. }, AskKind::List { options, .. }) = (&original.kind, &own.kind) {
        // An entity's values may be translated too, and are then paired by their order.
        let is_by_value = options.iter().all(|(value, _)| known.iter().any(|(other, _)| other == value));
        let spellings =
            options.iter().zip(known).filter_map(|((value, synonyms), (in_its_place, _))| match is_by_value {
                true => (!synonyms.is_empty()).then(|| (value.clone(), json!(synonyms))),
                false => (options.len() == known.len())
                    .then(|| (in_its_place.clone(), [value].into_iter().chain(synonyms).cloned().collect())),
            });
        let spellings: Map<String, Value> = spellings.collect();
        if !spellings.is_empty() {
            fields.insert("options".into(), spellings.into());
        }
    }
    (fields.len() > 1).then(|| fields.into())
}
