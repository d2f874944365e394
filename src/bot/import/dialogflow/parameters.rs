//! Parameters as the values that a response asks for.

use serde_json::Value;

use super::export::{Export, Item, is_language};
use crate::bot::import::ask::{Ask, AskKind, value_name};
use crate::bot::import::draft::Draft;
use crate::bot::import::json::{list, text};
use crate::language::pattern;
use crate::language::text::{humanize, normalize};

/// A parameter that at least half of the phrases give, in an intent that needs a context.
pub struct Annotated<'a> {
    pub name: String,
    samples: Vec<&'a str>,
    /// Some phrase is nothing but the value.
    pub stands_alone: bool,
    /// In the median phrase.
    pub words_around: usize,
}

impl<'a> Annotated<'a> {
    /// The most frequent comes first.
    pub fn all(intent: &'a Item) -> Vec<Self> {
        let parameters = list(&intent.body["responses"][0]["parameters"]).iter();
        let parameters = parameters.filter(|_| !list(&intent.body["contexts"]).is_empty());
        let mut all: Vec<Self> =
            parameters.filter_map(|parameter| Self::of(parameter, &intent.original_members)).collect();
        all.sort_by_key(|value| std::cmp::Reverse(value.samples.len()));
        all
    }

    fn of(parameter: &Value, phrases: &'a [Value]) -> Option<Self> {
        let is_value = |part: &&Value| match (text(&part["alias"]), text(&part["meta"])) {
            ("", kind) => !kind.is_empty() && kind == text(&parameter["dataType"]),
            (alias, _) => alias == text(&parameter["name"]),
        };
        let (mut samples, mut around) = (Vec::new(), Vec::new());
        for parts in phrases.iter().map(|phrase| list(&phrase["data"])) {
            let Some(value) = parts.iter().find(is_value) else { continue };
            let plain = parts.iter().filter(|part| matches!(text(&part["meta"]), "" | "@sys.ignore"));
            samples.push(text(&value["text"]));
            around.push(plain.map(|part| normalize(text(&part["text"])).split_whitespace().count()).sum::<usize>());
        }
        around.sort_unstable();
        let words_around = *around.get(around.len() / 2).filter(|_| samples.len() * 2 >= phrases.len())?;
        Some(Self { name: value_name(text(&parameter["name"])), samples, stands_alone: around[0] == 0, words_around })
    }

    /// Free text would take "it is 2222" whole, so a narrower type is used where the phrases show one.
    fn narrow_kind(&self) -> Option<AskKind> {
        if self.samples.iter().all(|sample| pattern!(r"^[\w.+-]+@[\w.-]+$").is_match(sample)) {
            Some(AskKind::Email)
        } else if self.samples.iter().all(|sample| pattern!(r"^[\w-]*\d[\w-]*$").is_match(sample)) {
            AskKind::pattern(r"[\w-]*\d[\w-]*")
        } else {
            pattern!(r"(?i)^(?:(?:first|last|full|user|customer|given)[_-]?)?name$")
                .is_match(&self.name)
                .then_some(AskKind::Name)
        }
    }
}

/// A question is empty where the parameter has no prompt.
pub fn asks(intent: &Item, export: &Export, draft: &mut Draft) -> Vec<Ask> {
    let reply = &intent.body["responses"][0];
    let (mut asks, annotated) = (Vec::<Ask>::new(), Annotated::all(intent));
    for parameter in list(&reply["parameters"]) {
        let (name, kind) = (value_name(text(&parameter["name"])), text(&parameter["dataType"]));
        let mut omit = |what: &str| draft.omit(&intent.place, format!("`{name}` of `{}` {what}", intent.name));
        let given = annotated.iter().find(|value| value.name == name);
        if parameter["required"] != true && given.is_none()
            || asks.iter().any(|ask| ask.name.eq_ignore_ascii_case(&name))
        {
            omit("is left out: only required parameters are asked for");
            continue;
        }
        if parameter["isList"] == true {
            omit("takes one value in place of a list");
        }
        let narrowed = given
            .filter(|_| matches!(kind_of(kind, export), None | Some(AskKind::Text)))
            .and_then(Annotated::narrow_kind);
        if narrowed.is_some() {
            omit(&format!("takes values like those in its phrases, in place of {kind}"));
        }
        let kind = narrowed.or_else(|| kind_of(kind, export)).unwrap_or_else(|| {
            omit(&format!("takes any text in place of {kind}"));
            AskKind::Text
        });
        if matches!(kind, AskKind::Text) && given.is_some_and(|value| value.words_around > 0) {
            omit("takes the whole message, with any words around the value");
        }
        let prompts = list(&parameter["prompts"]).iter();
        let prompts = prompts.filter(|prompt| is_language(text(&prompt["lang"]), &export.language));
        let mut prompts =
            prompts.map(|prompt| text(prompt.get("value").unwrap_or(prompt))).filter(|text| !text.is_empty());
        let question = prompts.next().map(|prompt| with_placeholders(prompt, reply)).unwrap_or_default();
        if prompts.next().is_some() {
            omit("keeps only its first prompt");
        }
        asks.push(Ask::new(&name, kind, question));
    }
    asks
}

/// In another language, the first one's question is better than an English one.
pub fn word_missing_questions(export: &Export, draft: &mut Draft) {
    let asks = draft.entries.iter_mut().flat_map(|entry| &mut entry.ask);
    for ask in asks.filter(|ask| ask.question.is_empty() && !export.is_translation) {
        ask.question = plain_question(&ask.name);
    }
}

pub fn plain_question(name: &str) -> String {
    format!("What is the {}?", humanize(name).to_lowercase())
}

fn kind_of(kind: &str, export: &Export) -> Option<AskKind> {
    system_kind(kind).or_else(|| entity_kind(export.entity(kind)?))
}

pub fn system_kind(kind: &str) -> Option<AskKind> {
    Some(match kind {
        "@sys.any" => AskKind::Text,
        "@sys.number" | "@sys.number-integer" | "@sys.cardinal" => AskKind::Number,
        "@sys.number-sequence" => AskKind::pattern(r"\d+")?,
        "@sys.unit-currency" => AskKind::Amount,
        "@sys.email" => AskKind::Email,
        "@sys.phone-number" => AskKind::Phone,
        "@sys.date" => AskKind::Date,
        "@sys.time" => AskKind::Time,
        "@sys.person" | "@sys.given-name" | "@sys.last-name" => AskKind::Name,
        _ => return None,
    })
}

pub fn entity_kind(entity: &Item) -> Option<AskKind> {
    if !is_pattern(entity) {
        return AskKind::list(options(entity));
    }
    let patterns = entity.members.iter().map(|entry| text(&entry["value"]));
    let unanchored = patterns.map(|pattern| pattern.trim_start_matches('^').trim_end_matches('$'));
    AskKind::pattern(&unanchored.collect::<Vec<_>>().join("|"))
}

fn is_pattern(entity: &Item) -> bool {
    entity.body["isRegexp"] == true || entity.body["kind"] == "KIND_REGEXP"
}

/// Each value with its synonyms. Patterns, and entries that are made of other entities, have none.
pub fn options(entity: &Item) -> impl Iterator<Item = (String, Vec<String>)> {
    let is_plain = |entry: &&Value| !is_pattern(entity) && !text(&entry["value"]).contains('@');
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
    let mut used = foldhash::HashSet::default();
    for intent in intents {
        let annotated = Annotated::all(intent);
        let is_given =
            |parameter: &Value| annotated.iter().any(|value| value.name == value_name(text(&parameter["name"])));
        let parameters = list(&intent.body["responses"][0]["parameters"]).iter();
        let asked = parameters.filter(|parameter| parameter["required"] == true || is_given(parameter));
        used.extend(asked.filter_map(|asked| text(&asked["dataType"]).strip_prefix('@')));
    }
    for entity in export.entities.iter().filter(|entity| !used.contains(entity.name.as_str())) {
        draft.omit(&entity.place, format!("the entity `{}` only adds examples: nothing asks for it", entity.name));
    }
}
