//! `bot.yaml`.

use std::path::Path;

use jiff::tz::TimeZone;

use super::content::read_transfer;
use crate::bot::task::read_pattern;
use crate::bot::{
    Access, Condition, Events, Handoff, Hours, Phrase, Phrases, ResponseId, SETTINGS_FILE, Settings, State, Words,
    is_same_language,
};
use crate::conversation::Channel;
use crate::files::{Faults, Field, Fields, Place, text, yaml};
use crate::language::pack::Pack;
use crate::language::pattern;
use crate::language::profanity::Profanity;
use crate::language::redact::Redactor;

const KEYS: &[&str] = &[
    "version",
    "state",
    "accounts",
    "apps",
    "handoff",
    "timezone",
    "hours",
    "language",
    "languages",
    "translations",
    "phrases",
    "words",
    "events",
    "ask_if_helped",
    "redact",
    "profanity",
    "dictionary",
    "channels",
];

/// The settings for each of the bot's languages. They differ only in phrases and words.
pub fn read(document: Field) -> Vec<Settings> {
    let Some(fields) = document.map(KEYS) else { return Vec::new() };
    let languages = read_languages(fields);
    let mut translations = vec![None; languages.len()];
    for own in fields.entries("translations") {
        match languages.iter().position(|language| is_same_language(language, own.name)) {
            Some(index @ 1..) => translations[index] = own.map(&["phrases", "words"]),
            _ => own.error("must stand second or later under `languages` to have translations"),
        }
    }
    let mut all = vec![read_in(fields, Some(fields), &languages[0], &languages, None)];
    for (language, own) in languages.iter().zip(translations).skip(1) {
        all.push(read_in(fields, own, language, &languages, Some(&all[0].phrases)));
    }
    for settings in &mut all {
        for other in languages.iter().filter(|other| **other != settings.language) {
            settings.words.phrasebook.borrow_from(&Pack::for_language(other).phrasebook);
        }
    }
    all
}

/// There is at least one.
fn read_languages(fields: Fields) -> Vec<String> {
    let mut languages = fields.list("languages", |language| language.convert(parse_language));
    let first = fields.get("language").and_then(|language| language.convert(parse_language));
    match (first, languages.first_mut()) {
        (first, None) => languages.push(first.unwrap_or_else(|| "en".into())),
        // `language: en-GB` beside `languages: [en, es]` gives the region.
        (Some(first), Some(listed)) if first.starts_with(listed.as_str()) && is_same_language(&first, listed) => {
            *listed = first
        }
        (Some(_), Some(_)) => fields.0.error("has a `language` that is not the first of its `languages`; remove it"),
        (None, Some(_)) => {}
    }
    let is_repeated =
        |(index, tag): &(usize, &String)| languages[..*index].iter().any(|other| is_same_language(other, tag));
    if let Some(((_, tag), field)) = languages.iter().enumerate().find(is_repeated).zip(fields.get("languages")) {
        field.error(format!("lists the language of `{tag}` twice; messages cannot tell its regions apart"));
    }
    languages
}

/// `own` holds the language's `phrases` and `words`, and `first` are the phrases of the bot's first language.
fn read_in(
    fields: Fields,
    own: Option<Fields>,
    language: &str,
    languages: &[String],
    first: Option<&Phrases>,
) -> Settings {
    let states = [("online", State::Online), ("offline", State::Offline), ("maintenance", State::Maintenance)];
    let phrases = Phrases::read(own, Pack::for_language(language), first);
    for format in [Phrase::DateFormat, Phrase::DateFormatWithYear] {
        if jiff::fmt::strtime::format(phrases.get(format).source(), jiff::civil::Date::ZERO).is_err()
            && let Some(field) =
                own.and_then(|own| own.get("phrases")).filter(|field| field.node.get(format.key()).is_some())
        {
            field.error(format!("has a `{}` that is not a strftime format for a date, such as %d.%m.%Y", format.key()));
        }
    }
    let timezone = fields.get("timezone");
    if let (Some(hours), None) = (fields.get("hours"), timezone) {
        hours.error("needs a `timezone` beside it, such as Europe/London");
    }
    let events = fields.map("events", &["start", "file", "location", "close"]);
    let event = |key| events?.text(key).map(|id| ResponseId::from(id.as_str()));
    let profanity = fields.map("profanity", &["block", "allow"]);
    let [block, allow] = ["block", "allow"].map(|key| profanity.map(|lists| lists.texts(key)).unwrap_or_default());
    Settings {
        profanity: Profanity::new(&block, &allow),
        channels: fields
            .list("channels", |channel| channel.one_of(&Channel::ALL.map(|channel| (channel.name(), channel.name())))),
        ask_if_helped: fields.flag("ask_if_helped").unwrap_or(false),
        dictionary: fields.texts("dictionary"),
        version: fields.text("version").unwrap_or_else(|| "1.0.0".into()),
        state: fields.get("state").and_then(|state| state.one_of(&states)).unwrap_or(State::Online),
        access: access(fields),
        handoff: handoff(fields),
        timezone: timezone.and_then(|zone| {
            zone.convert(|name| {
                TimeZone::get(name).map_err(|_| format!("must be an IANA name such as America/New_York, not {name:?}"))
            })
        }),
        hours: fields.get("hours").map(Hours::read),
        words: Words::read_settings(own, &phrases, language),
        language: language.to_owned(),
        languages: languages.to_vec(),
        phrases,
        events: Events {
            start: event("start"),
            file: event("file"),
            location: event("location"),
            close: event("close"),
        },
        redactor: Redactor::new(
            languages,
            fields
                .entries("redact")
                .filter_map(|entry| Some((read_pattern(entry)?, entry.name.to_uppercase())))
                .collect(),
        ),
    }
}

fn parse_language(tag: &str) -> Result<String, String> {
    let parts = pattern!(r"^([A-Za-z]{2,3})(?:[-_]([A-Za-z0-9]{2,4}))?$")
        .captures(tag)
        .ok_or_else(|| format!("must be a tag such as en, en-GB or de, not {tag:?}"))?;
    Ok(parts[1].to_lowercase()
        + &parts.get(2).map(|region| format!("-{}", region.as_str().to_uppercase())).unwrap_or_default())
}

fn access(fields: Fields) -> Access {
    let accounts = fields.texts("accounts");
    if accounts.is_empty() {
        fields.0.error("needs `accounts`: the LivePerson account ids that may call this bot");
    }
    Access { accounts, apps: fields.texts("apps") }
}

fn handoff(settings: Fields) -> Handoff {
    let fields = settings
        .require("handoff")
        .and_then(|field| field.map(&["skill", "agent", "when", "if_closed", "after_misses", "max_transfers"]));
    let route = |field: Field| {
        let route = field.map(&["if", "skill", "agent"])?;
        Some((Condition::read(route.require("if")?), read_transfer(route)?))
    };
    Handoff {
        transfer: fields.and_then(read_transfer).unwrap_or_default(),
        routes: fields.map(|fields| fields.list("when", route)).unwrap_or_default(),
        if_closed: fields.and_then(|fields| fields.text("if_closed")),
        after_misses: fields.and_then(|fields| fields.number("after_misses", 1..=20)).unwrap_or(2),
        max_transfers: fields.and_then(|fields| fields.number("max_transfers", 1..=20)).unwrap_or(3),
    }
}

/// Who may call a bot, read block by block, so that even a broken `bot.yaml` can report `error` to its owner.
pub fn read_access(folder: &Path) -> Access {
    let source = text::read(&folder.join(SETTINGS_FILE)).unwrap_or_default();
    let blocks = pattern!(r"(?m)^(?:accounts|apps):.*(?:\n[ -].*)*").find_iter(&source).map(|block| block.as_str());
    let document = yaml::parse(&blocks.collect::<Vec<_>>().join("\n"), &Place::file(folder));
    document
        .map(|document| access(Fields(Field::new(SETTINGS_FILE, &document, &Faults::default()))))
        .unwrap_or_default()
}
