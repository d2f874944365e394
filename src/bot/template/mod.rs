//! Text with `{PLACEHOLDER}`, `{PLACEHOLDER|default}` and `{PLACEHOLDER:money}`. A value is inserted once and never
//! read as a template.

mod gaps;
pub mod money;
#[cfg(test)]
mod tests;

use percent_encoding::{AsciiSet, NON_ALPHANUMERIC, utf8_percent_encode};
use serde_json::Value;

use crate::language::pattern;

/// Gives a variable's value by its name.
pub type Lookup<'a> = &'a dyn Fn(&str) -> Option<String>;

pub const URL_RESERVED: &AsciiSet = &NON_ALPHANUMERIC.remove(b'-').remove(b'_').remove(b'.').remove(b'~');

#[derive(Clone, Debug)]
pub struct Template {
    source: String,
    placeholders: Vec<Placeholder>,
}

#[derive(Clone, Debug)]
struct Placeholder {
    span: std::ops::Range<usize>,
    name: String,
    is_money: bool,
    default: Option<String>,
}

impl Placeholder {
    fn value(&self, lookup: Lookup) -> Option<String> {
        let value = lookup(&self.name).filter(|value| !value.trim().is_empty());
        value
            .map(|value| if self.is_money { money::show(&value, lookup) } else { value })
            .or_else(|| self.default.clone())
    }
}

/// The name of a placeholder that has no usable value.
#[derive(Debug, PartialEq, thiserror::Error)]
#[error("{{{0}}} has no usable value")]
pub struct Missing(pub String);

impl Template {
    /// Braces around anything but a name are plain text. Doubled braces, as other tools write them, count as single.
    pub fn new(source: &str) -> Self {
        let found = pattern!(
            r"(?x) \{\{ \s* (\p{L}[\w.-]*) (:\s*money)? \s* (?:\|([^{}]*))? \}\}
                 |   \{ \s* (\p{L}[\w.-]*) (:\s*money)? \s* (?:\|([^{}]*))? \}"
        )
        .captures_iter(source);
        let placeholders = found.filter_map(|found| {
            let (name, default) = (found.get(1).or(found.get(4))?, found.get(3).or(found.get(6)));
            Some(Placeholder {
                span: found.get_match().range(),
                name: name.as_str().to_owned(),
                is_money: found.get(2).or(found.get(5)).is_some(),
                default: default.map(|text| text.as_str().trim().to_owned()),
            })
        });
        Self { source: source.to_owned(), placeholders: placeholders.collect() }
    }

    pub fn source(&self) -> &str {
        &self.source
    }

    pub fn names(&self) -> impl Iterator<Item = &str> {
        self.placeholders.iter().map(|placeholder| placeholder.name.as_str())
    }

    /// The names that have neither a value nor a default.
    pub fn missing<'a>(&'a self, lookup: Lookup<'a>) -> impl Iterator<Item = &'a str> {
        self.placeholders
            .iter()
            .filter(move |placeholder| placeholder.value(lookup).is_none())
            .map(|placeholder| placeholder.name.as_str())
    }

    /// The text before the first placeholder.
    pub fn prefix(&self) -> &str {
        self.placeholders.first().map_or(&self.source, |first| &self.source[..first.span.start])
    }

    /// Each placeholder with the text that follows it.
    fn pieces(&self) -> impl Iterator<Item = (&Placeholder, &str)> {
        let ends = self.placeholders.iter().skip(1).map(|next| next.span.start).chain([self.source.len()]);
        self.placeholders
            .iter()
            .zip(ends)
            .map(|(placeholder, end)| (placeholder, &self.source[placeholder.span.end..end]))
    }

    /// Every placeholder needs a value, which `encode` may still refuse.
    pub fn fill_all(&self, lookup: Lookup, encode: impl Fn(String) -> Option<String>) -> Result<String, Missing> {
        let mut text = self.prefix().to_owned();
        for (placeholder, after) in self.pieces() {
            text.extend([
                &placeholder.value(lookup).and_then(&encode).ok_or_else(|| Missing(placeholder.name.clone()))?,
                after,
            ]);
        }
        Ok(text)
    }

    pub fn fill_url(&self, lookup: Lookup) -> Result<String, Missing> {
        // URL parsers resolve `.` and `..` even when they are percent-encoded.
        self.fill_all(lookup, |value| {
            (!matches!(value.as_str(), "." | "..")).then(|| utf8_percent_encode(&value, URL_RESERVED).to_string())
        })
    }
}

/// Fills every string in a JSON value; a missing value leaves a gap.
pub fn fill_json(value: &Value, lookup: Lookup) -> Value {
    fill_json_with(value, lookup, &|_, template| template.fill_closing_gaps(lookup))
}

/// `fill_text` gets each string that is not a URL, and the key that it stands under.
pub fn fill_json_with(value: &Value, lookup: Lookup, fill_text: &dyn Fn(&str, Template) -> String) -> Value {
    let filled = map_strings(value, &|key, template| {
        let is_url = matches!(key, "url" | "uri") && !template.prefix().is_empty();
        Ok(if is_url {
            template.fill_url(&|name| lookup(name).or(Some("-".into())))?
        } else {
            fill_text(key, template)
        })
    });
    filled.unwrap_or_else(|_| map_strings(value, &|_, template| Ok(template.without_values())).unwrap_or_default())
}

/// Replaces each string that has a placeholder. `fill` also gets the key that it stands under.
pub fn map_strings(value: &Value, fill: &dyn Fn(&str, Template) -> Result<String, Missing>) -> Result<Value, Missing> {
    fn under(
        key: &str,
        value: &Value,
        fill: &dyn Fn(&str, Template) -> Result<String, Missing>,
    ) -> Result<Value, Missing> {
        match value {
            Value::String(text) if text.contains('{') => fill(key, Template::new(text)).map(Value::String),
            Value::Array(items) => items.iter().map(|item| under(key, item, fill)).collect(),
            Value::Object(entries) => entries.iter().map(|(key, value)| Ok((key, under(key, value, fill)?))).collect(),
            other => Ok(other.clone()),
        }
    }
    under("", value, fill)
}

/// Each string that may have a placeholder.
pub fn templates_in(value: &Value) -> Vec<Template> {
    match value {
        Value::String(text) if text.contains('{') => vec![Template::new(text)],
        Value::Array(items) => items.iter().flat_map(templates_in).collect(),
        Value::Object(entries) => entries.values().flat_map(templates_in).collect(),
        _ => Vec::new(),
    }
}
