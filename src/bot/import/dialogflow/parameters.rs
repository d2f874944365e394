//! Required parameters as the values that a response asks for.

use serde_json::Value;

use super::export::{Export, Item, is_language, list, text};
use crate::bot::import::draft::{Ask, AskKind, Draft, value_name};
use crate::language::pattern;
use crate::language::text::humanize;

pub fn asks(intent: &Item, export: &Export, draft: &mut Draft) -> Vec<Ask> {
    let reply = &intent.body["responses"][0];
    let mut asks = Vec::<Ask>::new();
    for parameter in list(&reply["parameters"]) {
        let (name, kind) = (value_name(text(&parameter["name"])), text(&parameter["dataType"]));
        let mut omit = |what: &str| draft.omit(&intent.place, format!("`{name}` of `{}` {what}", intent.name));
        if parameter["required"] != true || asks.iter().any(|ask| ask.name.eq_ignore_ascii_case(&name)) {
            omit("is left out: only required parameters are asked for");
            continue;
        }
        if parameter["isList"] == true {
            omit("takes one value in place of a list");
        }
        let kind = kind_of(kind, export).unwrap_or_else(|| {
            omit(&format!("takes any text in place of {kind}"));
            AskKind::Text
        });
        let prompts = list(&parameter["prompts"]).iter();
        let prompts = prompts.filter(|prompt| is_language(text(&prompt["lang"]), &export.language));
        let mut prompts =
            prompts.map(|prompt| text(prompt.get("value").unwrap_or(prompt))).filter(|text| !text.is_empty());
        let question = match prompts.next() {
            Some(prompt) => with_placeholders(prompt, reply),
            // In another language, the first one's question is better than an English one.
            None if export.is_translation => String::new(),
            None => format!("What is the {}?", humanize(&name).to_lowercase()),
        };
        if prompts.next().is_some() {
            omit("keeps only its first prompt");
        }
        asks.push(Ask { name, kind, question });
    }
    asks
}

fn kind_of(kind: &str, export: &Export) -> Option<AskKind> {
    Some(match kind {
        "@sys.any" => AskKind::Text,
        "@sys.number" | "@sys.number-integer" | "@sys.cardinal" => AskKind::Number,
        "@sys.unit-currency" => AskKind::Amount,
        "@sys.email" => AskKind::Email,
        "@sys.phone-number" => AskKind::Phone,
        "@sys.date" => AskKind::Date,
        "@sys.time" => AskKind::Time,
        "@sys.person" | "@sys.given-name" | "@sys.last-name" => AskKind::Name,
        _ => {
            let entity = export.entity(kind)?;
            if entity.body["isRegexp"] != true {
                return AskKind::list(options(entity));
            }
            let patterns = entity.members.iter().map(|entry| text(&entry["value"]));
            let unanchored = patterns.map(|pattern| pattern.trim_start_matches('^').trim_end_matches('$'));
            AskKind::pattern(&unanchored.collect::<Vec<_>>().join("|"))?
        }
    })
}

/// Each value with its synonyms. Patterns, and entries that are made of other entities, have none.
pub fn options(entity: &Item) -> impl Iterator<Item = (String, Vec<String>)> {
    let is_plain = |entry: &&Value| entity.body["isRegexp"] != true && !text(&entry["value"]).contains('@');
    entity.members.iter().filter(is_plain).map(|entry| {
        let synonyms = list(&entry["synonyms"]).iter().map(|synonym| text(synonym).to_owned());
        (text(&entry["value"]).to_owned(), synonyms.collect())
    })
}

/// `$size`, `$size.original` and `#order.size` become `{size}`. `$5` and `#1.` stay.
pub fn with_placeholders(speech: &str, reply: &Value) -> String {
    let names = list(&reply["parameters"]).iter().map(|parameter| text(&parameter["name"]));
    let reference =
        pattern!(r"\$\{?(\p{L}\w*(?:-\w+)*)(?:\.original)?\}?|\B#\p{L}[\w-]*\.(\p{L}\w*(?:-\w+)*)(?:\.original)?");
    let replaced = reference.replace_all(speech, |found: &regex::Captures| {
        let written = found.get(1).or(found.get(2)).map_or("", |name| name.as_str());
        let fits =
            |name: &&str| written.strip_prefix(name).is_some_and(|rest| rest.is_empty() || rest.starts_with('-'));
        let name = names.clone().filter(fits).max_by_key(|name| name.len()).unwrap_or(written);
        format!("{{{name}}}{}", &written[name.len()..])
    });
    replaced.into_owned()
}

pub fn list_unused_entities(export: &Export, intents: &[&Item], draft: &mut Draft) {
    let parameters = intents.iter().flat_map(|intent| list(&intent.body["responses"][0]["parameters"]));
    let required = parameters.filter(|parameter| parameter["required"] == true);
    let used: foldhash::HashSet<&str> =
        required.filter_map(|asked| text(&asked["dataType"]).strip_prefix('@')).collect();
    for entity in export.entities.iter().filter(|entity| !used.contains(entity.name.as_str())) {
        draft.omit(&entity.place, format!("the entity `{}` only adds examples: nothing asks for it", entity.name));
    }
}
