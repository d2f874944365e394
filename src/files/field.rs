//! Typed reading of a [`Node`] that records each fault and goes on.

use std::fmt::Display;
use std::ops::RangeInclusive;
use std::str::FromStr;

use super::{Faults, Node, Place, Value, text};

#[derive(Clone, Copy)]
pub struct Field<'a> {
    pub name: &'a str,
    pub node: &'a Node,
    faults: &'a Faults,
}

impl<'a> Field<'a> {
    pub fn new(name: &'a str, node: &'a Node, faults: &'a Faults) -> Self {
        Self { name, node, faults }
    }

    pub fn place(self) -> &'a Place {
        &self.node.place
    }

    pub fn error(self, problem: impl Display) {
        self.faults.push(self.place().error(format!("`{}` {problem}", self.name)));
    }

    pub fn warning(self, problem: impl Display) {
        self.faults.push(self.place().warning(format!("`{}` {problem}", self.name)));
    }

    /// Records the error, for use as a reader's result.
    pub fn refuse<T>(self, problem: impl Display) -> Option<T> {
        self.error(problem);
        None
    }

    pub fn is_map(self) -> bool {
        matches!(self.node.value, Value::Map(_))
    }

    pub fn text(self) -> Option<String> {
        match self.node.as_str().map(str::trim) {
            None if self.is_map() => {
                self.refuse("must be text; put quotes around text that starts with `{` or holds `: `")
            }
            None if !self.node.items().is_empty() => self.refuse("must be one text, not a list"),
            None | Some("") => self.refuse("must not be empty"),
            Some(text) => Some(text.to_owned()),
        }
    }

    pub fn texts(self) -> Vec<String> {
        self.items().filter_map(Field::text).collect()
    }

    /// Reads text through `convert`, whose error completes the sentence "`name` …".
    pub fn convert<T, E: Display>(self, convert: impl FnOnce(&str) -> Result<T, E>) -> Option<T> {
        convert(&self.text()?).map_err(|problem| self.error(problem)).ok()
    }

    pub fn parse<T: FromStr>(self, expected: &str) -> Option<T> {
        self.convert(|text| text.parse().map_err(|_| format!("must be {expected}, not {text:?}")))
    }

    pub fn whole_number<T: FromStr + PartialOrd + Display>(self, range: RangeInclusive<T>) -> Option<T> {
        self.convert(|text| {
            let number = text.parse().ok().filter(|number| range.contains(number));
            number.ok_or_else(|| {
                format!("must be a whole number from {} to {}, not {text:?}", range.start(), range.end())
            })
        })
    }

    pub fn one_of<T: Clone>(self, options: &[(&str, T)]) -> Option<T> {
        self.convert(|text| {
            let found = options.iter().find(|(name, _)| name.eq_ignore_ascii_case(text));
            found.map(|(_, value)| value.clone()).ok_or_else(|| {
                let names: Vec<&str> = options.iter().map(|(name, _)| *name).collect();
                format!("must be one of {}, not {text:?}", names.join(", "))
            })
        })
    }

    pub fn flag(self) -> Option<bool> {
        self.one_of(&[("true", true), ("false", false), ("yes", true), ("no", false)])
    }

    /// A list's items, or the one value that stands in place of a list.
    pub fn items(self) -> impl Iterator<Item = Field<'a>> {
        self.node
            .items()
            .iter()
            .filter(|node| !matches!(node.value, Value::Empty))
            .map(move |node| Self { node, ..self })
    }

    /// A map whose keys the owner chooses.
    pub fn entries(self) -> impl Iterator<Item = Field<'a>> {
        if !self.is_map() {
            self.error(self.odd_space().unwrap_or_else(|| "must hold `name: value` pairs".into()));
        }
        self.node.entries().iter().map(move |(key, node)| Self { name: key.as_str().unwrap_or_default(), node, ..self })
    }

    /// A map with a fixed set of keys.
    pub fn map(self, keys: &[&str]) -> Option<Fields<'a>> {
        if !matches!(self.node.value, Value::Map(_) | Value::Empty) {
            let no_pairs = || format!("must hold `key: value` pairs; its keys are {}", keys.join(", "));
            return self.refuse(self.odd_space().unwrap_or_else(no_pairs));
        }
        for (key, _) in self.node.entries() {
            let name = key.as_str().unwrap_or_default();
            if !keys.contains(&name) {
                let hint = text::odd_space(name)
                    .map(|problem| format!("it {problem}"))
                    .or_else(|| did_you_mean(name, keys.iter().copied()))
                    .unwrap_or_else(|| format!("the keys are {}", keys.join(", ")));
                self.faults.push(key.place.error(format!("unknown key `{name}` in `{}`; {hint}", self.name)));
            }
        }
        Some(Fields(self))
    }

    /// With one after its colon, `key: value` is read as one text.
    fn odd_space(self) -> Option<String> {
        text::odd_space_at_key(self.node.as_str()?)
    }
}

#[derive(Clone, Copy)]
pub struct Fields<'a>(pub Field<'a>);

impl<'a> Fields<'a> {
    /// A key with nothing after it counts as absent.
    pub fn get(self, key: &'a str) -> Option<Field<'a>> {
        let node = self.0.node.get(key).filter(|node| !matches!(node.value, Value::Empty))?;
        Some(Field { name: key, node, ..self.0 })
    }

    pub fn require(self, key: &'a str) -> Option<Field<'a>> {
        self.get(key).or_else(|| self.0.refuse(format!("needs `{key}`")))
    }

    pub fn text(self, key: &'a str) -> Option<String> {
        self.get(key)?.text()
    }

    pub fn texts(self, key: &'a str) -> Vec<String> {
        self.get(key).map(Field::texts).unwrap_or_default()
    }

    pub fn flag(self, key: &'a str) -> Option<bool> {
        self.get(key)?.flag()
    }

    pub fn number<T: FromStr + PartialOrd + Display>(self, key: &'a str, range: RangeInclusive<T>) -> Option<T> {
        self.get(key)?.whole_number(range)
    }

    pub fn map(self, key: &'a str, keys: &[&str]) -> Option<Fields<'a>> {
        self.get(key)?.map(keys)
    }

    pub fn list<T>(self, key: &'a str, read: impl FnMut(Field<'a>) -> Option<T>) -> Vec<T> {
        self.get(key).into_iter().flat_map(Field::items).filter_map(read).collect()
    }

    pub fn entries(self, key: &'a str) -> impl Iterator<Item = Field<'a>> {
        self.get(key).into_iter().flat_map(Field::entries)
    }
}

pub fn did_you_mean<'a>(typed: &str, known: impl Iterator<Item = &'a str>) -> Option<String> {
    let typed = typed.to_lowercase();
    let (distance, name) = known.map(|name| (strsim::osa_distance(&typed, &name.to_lowercase()), name)).min()?;
    (distance <= 1 + typed.len() / 6).then(|| format!("did you mean `{name}`?"))
}
