//! A value that an imported response asks for.

use serde::Serialize;

use super::entry::as_map;
use crate::language::pattern;

/// The dialog shows no buttons for a longer list.
const MAX_BUTTONS: usize = 12;

#[derive(Clone, Serialize)]
pub struct Ask {
    pub name: String,
    #[serde(flatten)]
    pub kind: AskKind,
    pub question: String,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub retry: Option<String>,
}

impl Ask {
    pub fn new(name: &str, kind: AskKind, question: String) -> Self {
        Self { name: value_name(name), kind, question, retry: None }
    }
}

#[derive(Clone, Serialize)]
#[serde(tag = "type", rename_all = "snake_case")]
pub enum AskKind {
    Text,
    Number,
    Amount,
    Email,
    Phone,
    Date,
    Time,
    Name,
    YesNo,
    List {
        /// Each value with its synonyms.
        #[serde(serialize_with = "as_map")]
        options: Vec<(String, Vec<String>)>,
        buttons: bool,
    },
    Pattern {
        pattern: String,
    },
}

impl AskKind {
    /// Nothing if our engine cannot run the expression, as with look-arounds.
    pub fn pattern(source: &str) -> Option<Self> {
        let is_usable = regex::Regex::new(source).is_ok_and(|pattern| !pattern.is_match(""));
        is_usable.then(|| Self::Pattern { pattern: source.to_owned() })
    }

    /// It has no buttons, since its values may be secret.
    pub fn list(values: impl Iterator<Item = (String, Vec<String>)>) -> Option<Self> {
        let mut seen = foldhash::HashSet::default();
        let options = values.filter(|(value, _)| !value.is_empty() && seen.insert(value.clone()));
        let without_itself = |(value, mut synonyms): (String, Vec<String>)| {
            synonyms.retain(|synonym| !synonym.is_empty() && !synonym.eq_ignore_ascii_case(&value));
            (value, synonyms)
        };
        let options: Vec<_> = options.map(without_itself).collect();
        (!options.is_empty()).then_some(Self::List { options, buttons: false })
    }

    /// Gives a list its buttons if the source showed one for each option. Says whether `titles` are now shown.
    pub fn show(&mut self, titles: &[&str]) -> bool {
        let Self::List { options, buttons } = self else { return matches!(self, Self::YesNo) };
        let is_title = |spelling: &String| titles.iter().any(|title| title.eq_ignore_ascii_case(spelling));
        *buttons = options.len() <= MAX_BUTTONS && options.iter().all(|(value, _)| is_title(value));
        *buttons
    }

    /// Every way to say one of a list's options.
    pub fn spellings(&self) -> impl Iterator<Item = &String> {
        let options = if let Self::List { options, .. } = self { options.as_slice() } else { &[] };
        options.iter().flat_map(|(value, synonyms)| synonyms.iter().chain([value]))
    }
}

/// A name that can stand in a `{placeholder}`.
pub fn value_name(name: &str) -> String {
    let name = pattern!(r"[^\w-]").replace_all(name, "_");
    if pattern!(r"^\p{L}").is_match(&name) { name.into_owned() } else { format!("value_{name}") }
}
