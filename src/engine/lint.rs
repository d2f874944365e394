//! What loads and runs, but is probably not what the owner meant.

use std::path::Path;

use foldhash::HashMap;

use super::{Engine, Variables};
use crate::bot::{Bot, Choice, Example, Phrase, Response, SETTINGS_FILE, TRANSLATIONS_FOLDER, Target};
use crate::files::{Faults, Place, did_you_mean};
use crate::language::pack::Pack;
use crate::language::text::{normalize, shorten};

const QUOTED_CHARS: usize = 50;

/// Each example that stands under a second response, and then its first place.
pub fn collisions(bot: &Bot) -> Vec<[(&Response, &Example); 2]> {
    let mut seen = HashMap::<String, (&Response, &Example)>::default();
    let mut collisions = Vec::new();
    for response in &bot.responses {
        for example in response.examples.iter().filter(|example| example.text.contains(char::is_alphanumeric)) {
            let first = *seen.entry(normalize(&example.text)).or_insert((response, example));
            collisions.extend((first.0.id != response.id).then_some([(response, example), first]));
        }
    }
    collisions
}

pub fn check(bot: &Bot, faults: &Faults) {
    for [(response, example), (first, same)] in collisions(bot) {
        let message = format!(
            "the example {:?} stands under both `{}` and `{}` ({}); keep it under one",
            example.text, response.id, first.id, same.place
        );
        faults.push(example.place.warning(message));
    }
    let slots = bot.responses.iter().flat_map(|response| &response.slots).map(|slot| slot.name.as_str());
    let known: Vec<&str> = Variables::NAMES.into_iter().chain(["location", "TITLE"]).chain(slots).collect();
    // Agents' responses may also name the desk's metadata, which is not known here.
    bot.responses
        .iter()
        .filter(|response| response.is_sendable())
        .for_each(|response| check_names(response, &known, faults));
}

/// What a customer would still get in another language than their own.
pub fn check_languages(bot: &Bot, folder: &Path, faults: &Faults) {
    let settings_file = Place::file(folder.join(SETTINGS_FILE));
    let has_documents = folder.join(crate::knowledge::FOLDER).is_dir();
    for settings in [bot].into_iter().chain(&bot.translations).map(|bot| &bot.settings) {
        let used = Phrase::ALL.iter().filter(|phrase| has_documents || !phrase.is_for_documents());
        let phrases = used.filter(|phrase| !settings.phrases.is_in_own_language(**phrase));
        for (key, missing) in
            [("words", settings.words.missing()), ("phrases", phrases.map(|phrase| phrase.key()).collect())]
        {
            let under = if settings.language == bot.settings.language {
                key.to_owned()
            } else {
                format!("translations.{}.{key}", settings.language)
            };
            if !missing.is_empty() {
                faults.push(settings_file.warning(format!(
                    "`{}` has no language pack ({} have one), and `{under}` lacks {}",
                    settings.language,
                    Pack::languages().join(", "),
                    missing.join(", ")
                )));
            }
        }
    }
    let routed = bot.settings.handoff.routes.iter().flat_map(|(condition, _)| condition.values_of("LANGUAGE"));
    for tag in routed.filter(|tag| {
        !bot.translations.is_empty() && !bot.settings.languages.iter().any(|own| own.eq_ignore_ascii_case(tag))
    }) {
        faults.push(settings_file.warning(format!(
            "`handoff` tests LANGUAGE for {tag:?}, but it is always one of {}",
            bot.settings.languages.join(", ")
        )));
    }
    for translated in &bot.translations {
        check_translations(translated, folder, faults);
    }
}

fn check_translations(bot: &Bot, folder: &Path, faults: &Faults) {
    let (language, first) = (&bot.settings.language, &bot.settings.languages[0]);
    let mut untranslated = Vec::new();
    for (response, translation) in
        bot.responses.iter().filter_map(|response| Some((response, response.translation.as_ref()?)))
    {
        let Some(place) = &translation.place else {
            untranslated.extend((!translation.missing.is_empty()).then_some(&*response.id));
            continue;
        };
        if !translation.missing.is_empty() {
            let texts: Vec<String> =
                translation.missing.iter().map(|text| format!("{:?}", shorten(text, QUOTED_CHARS))).collect();
            faults.push(place.warning(format!(
                "`{}` has no translation into `{language}` of {}",
                response.id,
                texts.join(", ")
            )));
        }
        for name in translation
            .strange_names
            .iter()
            .filter(|name| !Variables::NAMES.iter().any(|known| known.eq_ignore_ascii_case(name)))
        {
            faults.push(place.warning(format!(
                "`{}` uses {{{name}}}, which its original does not; a placeholder's name is not translated",
                response.id
            )));
        }
        for name in translation
            .lost_names
            .iter()
            .filter(|name| response.slots.iter().any(|slot| slot.name.eq_ignore_ascii_case(name)))
        {
            faults.push(place.warning(format!("`{}` no longer shows {{{name}}}, as its original does", response.id)));
        }
    }
    if !untranslated.is_empty() {
        let message = format!(
            "these have no translation into `{language}`, and are sent in `{first}`: {}",
            untranslated.join(", ")
        );
        faults.push(Place::file(folder.join(TRANSLATIONS_FOLDER)).warning(message));
    }
}

fn check_names(response: &Response, known: &[&str], faults: &Faults) {
    let warn = |message: String| faults.push(response.place.warning(format!("`{}` {message}", response.id)));
    let questions = response
        .slots
        .iter()
        .flat_map(|slot| [&slot.question].into_iter().chain(&slot.retry))
        .chain(&response.confirmation);
    let shown = response
        .contents()
        .flat_map(|content| content.templates())
        .chain(questions)
        .flat_map(|template| template.names());
    let tested = response
        .variants
        .iter()
        .map(|(condition, _)| condition)
        .chain([&response.only_if])
        .flat_map(|condition| condition.names());
    let sent = response.webhook.as_ref().map(|webhook| webhook.names()).unwrap_or_default();
    let names = shown.chain(tested).map(|name| (name, false)).chain(sent.iter().map(|name| (name.as_str(), true)));
    for (name, is_in_webhook) in names {
        let (source, rest) = name.split_once('.').unwrap_or((name, ""));
        match source {
            "env" if !is_in_webhook => warn(format!("uses {{{name}}} outside a webhook, where it is always empty")),
            "env" if std::env::var_os(rest).is_none() => {
                warn(format!("needs the variable {rest}, which is not set here"))
            }
            "result" | "webhook" if response.webhook.is_none() => warn(format!("uses `{name}`, but has no webhook")),
            "env" | "result" | "webhook" | "sdes" | "authenticated" | "unauthenticated" => {}
            _ if !rest.is_empty() || known.iter().any(|known| known.eq_ignore_ascii_case(name)) => {}
            _ => warn(format!(
                "uses `{name}`, which never has a value; {}",
                did_you_mean(name, known.iter().copied()).unwrap_or_else(|| "ask for it, or remove it".into())
            )),
        }
    }
    for (slot, (condition, _)) in
        response.slots.iter().flat_map(|slot| response.variants.iter().map(move |variant| (slot, variant)))
    {
        if let crate::bot::SlotKind::List(list) = &slot.kind {
            let unknown = condition
                .values_of(&slot.name)
                .filter(|tested| !list.values.iter().any(|value| value.eq_ignore_ascii_case(tested)));
            unknown.for_each(|tested| {
                warn(format!("tests `{}` for {tested:?}, which is not one of its options", slot.name))
            });
        }
    }
}

/// Only a multilingual encoder lets examples in one language serve another.
pub fn check_encoder(engine: &Engine, faults: &Faults) {
    if engine.encoder.as_ref().is_some_and(|encoder| !encoder.is_default) {
        return;
    }
    for bot in engine.translations.iter().map(|translated| &translated.bot) {
        let lacks_examples = |response: &&Response| !response.examples.is_empty() && response.own_examples().is_empty();
        let count = bot.responses.iter().filter(lacks_examples).count();
        if count > 0 {
            faults.push(Place::file(engine.folder.join(SETTINGS_FILE)).warning(format!(
                "{count} of the responses have no examples in `{}`; add some, or set encoder = \"multilingual\" in rejoinder.toml",
                bot.settings.language
            )));
        }
    }
}

/// A button that names no response is understood like a message, so it must be one that the bot is sure of.
pub fn check_buttons(engine: &Engine, response: &Response, faults: &Faults) {
    let is_typed = |choice: &&Choice| matches!(choice.target, Target::Title) && choice.title.names().next().is_none();
    for choice in response.choices().filter(is_typed) {
        let title = choice.title.source();
        let is_understood =
            engine.ranker.rank_blocking(title).candidates.first().is_some_and(|best| best.confidence >= 0.5);
        if !is_understood && !engine.bot.settings.words.asks_for_person(title) {
            let message = format!(
                "the button {title:?} of `{}` leads nowhere; give it a `response`, or make its title an example",
                response.id
            );
            faults.push(choice.place.as_ref().unwrap_or(&response.place).warning(message));
        }
    }
}
