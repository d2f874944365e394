//! An edit of one response, as the console's form or its YAML box sends it.

use std::collections::BTreeMap;

use serde::Deserialize;
use serde_json::Value;
use utoipa::ToSchema;
use validator::{Validate, ValidationError};

use super::saving::Outcome;
use crate::api::error::ApiError;
use crate::bot::Bot;
use crate::bot::edit::Scratch;
use crate::bot::edit::entry::{Entry, Keys};
use crate::files::{Fault, Place};
use crate::ids;

const FORM_KEYS: [&str; 6] = ["title", "text", "examples", "quick_replies", "choices", "folder"];

#[derive(Deserialize, ToSchema, Validate)]
#[schema(as = ResponseEdit)]
pub struct Edit {
    /// The one that was read. Without it the response is new.
    pub revision: Option<String>,
    /// Any of `title`, `text`, `examples`, `quick_replies` and `folder`, as they are in YAML. A null removes one, and one
    /// that is left out stays as it is.
    #[serde(default)]
    #[validate(custom(function = are_form_keys))]
    #[schema(value_type = BTreeMap<String, Value>)]
    keys: Keys,
    /// The whole response as an item of a YAML list, in place of `keys`.
    yaml: Option<String>,
    /// By language, the same keys as in `keys`.
    #[serde(default)]
    #[validate(custom(function = are_translated_keys))]
    #[schema(value_type = BTreeMap<String, BTreeMap<String, Value>>)]
    translations: BTreeMap<String, Keys>,
}

fn are_form_keys(keys: &Keys) -> Result<(), ValidationError> {
    fn is_text(value: &Value) -> bool {
        match value {
            Value::Array(items) => items.iter().all(is_text),
            Value::Object(entries) => entries.values().all(Value::is_string),
            other => other.is_string(),
        }
    }
    if keys.iter().all(|(key, value)| FORM_KEYS.contains(&key.as_str()) && (value.is_null() || is_text(value))) {
        return Ok(());
    }
    Err(ValidationError::new("key").with_message(format!("may hold only texts, under {}", FORM_KEYS.join(", ")).into()))
}

fn are_translated_keys(translations: &BTreeMap<String, Keys>) -> Result<(), ValidationError> {
    translations.values().try_for_each(are_form_keys)
}

/// It changes with the response and its translations, and with nothing else in their files.
pub fn revision(bot: &Bot, id: &str) -> Result<Option<String>, Fault> {
    let Some(own) = Entry::of_response(bot, id) else { return Ok(None) };
    let translations = bot.translations.iter().filter_map(|translated| Entry::of_translation(translated, id));
    let written = [own].into_iter().chain(translations).map(|entry| entry.yaml()).collect::<Result<String, _>>()?;
    Ok(Some(ids::fingerprint(written)))
}

impl Edit {
    pub fn yaml_lines(&self) -> usize {
        self.yaml.as_ref().map_or(0, |yaml| yaml.trim_end().lines().count())
    }

    /// Gives where `yaml` starts in its file, if it was sent.
    pub fn apply(&self, scratch: &Scratch, bot: &Bot, id: &str) -> Outcome<Option<Place>> {
        let folder = scratch.folder();
        if id.is_empty() || id.contains(|letter: char| letter.is_whitespace() || letter.is_control()) {
            return Err(ApiError::bad_request("an id is one word without white space, such as `opening-hours`").into());
        }
        let entry = Entry::of_response(bot, id).map_or_else(|| Entry::create(folder, None, id), Ok)?;
        let start = match &self.yaml {
            Some(yaml) => Some(entry.replace(folder, yaml)?.within(folder)),
            None => entry.set(&self.keys).map(|()| None)?,
        };
        for (language, keys) in &self.translations {
            let translated = bot.translations.iter().find(|translated| translated.settings.language == *language);
            let unknown = || ApiError::bad_request(format!("{language:?} is not one of the bot's further languages"));
            let entry = match Entry::of_translation(translated.ok_or_else(unknown)?, id) {
                Some(entry) => entry,
                None if keys.values().all(Value::is_null) => continue,
                None => Entry::create(folder, Some(language), id)?,
            };
            entry.set(keys)?;
        }
        Ok(start)
    }
}
