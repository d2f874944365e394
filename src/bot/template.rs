//! Text with `{PLACEHOLDER}` and `{PLACEHOLDER|default}`. A value is inserted once and never read as a template.

use percent_encoding::{AsciiSet, NON_ALPHANUMERIC, utf8_percent_encode};
use serde_json::Value;

use crate::language::pattern;
use crate::language::text::capitalize;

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
    default: Option<String>,
}

impl Placeholder {
    fn value(&self, lookup: Lookup) -> Option<String> {
        lookup(&self.name).filter(|value| !value.trim().is_empty()).or_else(|| self.default.clone())
    }
}

/// The name of a placeholder that has no usable value.
#[derive(Debug, PartialEq, thiserror::Error)]
#[error("{{{0}}} has no usable value")]
pub struct Missing(pub String);

impl Template {
    /// Braces around anything but a name are plain text. Doubled braces, as other tools write them, count as single.
    pub fn new(source: &str) -> Self {
        let found = pattern!(r"\{\{\s*(\p{L}[\w.-]*)\s*(?:\|([^{}]*))?\}\}|\{\s*(\p{L}[\w.-]*)\s*(?:\|([^{}]*))?\}")
            .captures_iter(source);
        let placeholders = found.filter_map(|found| {
            let (name, default) = (found.get(1).or(found.get(3))?, found.get(2).or(found.get(4)));
            Some(Placeholder {
                span: found.get_match().range(),
                name: name.as_str().to_owned(),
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

    /// Closes the sentence over a missing value: "Thanks, {NAME}!" becomes "Thanks!".
    pub fn fill(&self, lookup: Lookup) -> String {
        let mut text = self.prefix().to_owned();
        for (placeholder, after) in self.pieces() {
            match placeholder.value(lookup).filter(|value| !value.is_empty()) {
                Some(value) => text.extend([&value, after]),
                None => close_gap(&mut text, after),
            }
        }
        text.trim().to_owned()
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

fn close_gap(text: &mut String, after: &str) {
    const PUNCTUATION: [char; 6] = [',', '.', '!', '?', ':', ';'];
    let mut after = after.strip_prefix("'s").unwrap_or(after);
    for (open, close) in [('(', ')'), ('"', '"'), ('“', '”')] {
        if text.ends_with(open) && after.starts_with(close) {
            text.pop();
            after = &after[close.len_utf8()..];
        }
    }
    let before = text.trim_end_matches(' ');
    if before.is_empty() || before.ends_with(['.', '!', '?', '\n']) {
        text.push_str(&capitalize(after.trim_start_matches(PUNCTUATION).trim_start()));
    } else if after.is_empty() || after.starts_with(PUNCTUATION) {
        text.truncate(text.trim_end_matches([' ', ',', '#']).len());
        text.push_str(after);
    } else {
        text.push_str(if text.ends_with(' ') { after.trim_start_matches(' ') } else { after });
    }
}

/// Fills every string in a JSON value; a missing value leaves a gap.
pub fn fill_json(value: &Value, lookup: Lookup) -> Value {
    fill_json_with(value, lookup, &|_, template| template.fill(lookup))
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
    filled.unwrap_or_else(|_| map_strings(value, &|_, template| Ok(template.fill(&|_| None))).unwrap_or_default())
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

#[cfg(test)]
mod tests {
    use proptest::prelude::*;

    use super::*;

    #[test]
    fn a_missing_value_leaves_a_whole_sentence() {
        for (template, expected) in [
            ("Hi {NAME}, welcome!", "Hi, welcome!"),
            ("Thanks, {NAME}!", "Thanks!"),
            ("{NAME}, your order {ORDER_ID} is late.", "Your order is late."),
            ("Your order ({ORDER_ID}) is late, {{ NAME }}", "Your order is late"),
            ("Hi {NAME|there} {1} {}", "Hi there {1} {}"),
        ] {
            assert_eq!(Template::new(template).fill(&|_| None), expected);
        }
    }

    #[test]
    fn a_value_cannot_leave_its_place_in_a_url() {
        let url = Template::new("https://shop.example/orders/{id}?a=1");
        assert_eq!(
            url.fill_url(&|_| Some("../x?b=2#".into())).unwrap(),
            "https://shop.example/orders/..%2Fx%3Fb%3D2%23?a=1"
        );
        assert_eq!(url.fill_url(&|_| Some("..".into())), Err(Missing("id".into())));
    }

    proptest! {
        #[test]
        fn customer_text_is_never_expanded(value in "x(\\{SECRET\\}|\\{|\\}|\\$1|\\PC){0,6}x") {
            let lookup = |name: &str| Some(if name == "SECRET" { "leaked".into() } else { value.clone() });
            prop_assert_eq!(Template::new("<{NAME}>").fill(&lookup), format!("<{value}>"));
        }

        #[test]
        fn no_placeholder_survives(source in "(\\{NAME\\}|\\{a\\.b\\|é\\}|[ ,.(\")“”é's#\n])*") {
            let filled = Template::new(&source).fill(&|_| None);
            prop_assert!(!filled.contains('{'), "{}", filled);
        }
    }
}
