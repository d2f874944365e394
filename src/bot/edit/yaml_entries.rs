//! Reads, changes and removes one entry of a YAML file: an item with an `id`, or in a translation a key that is the id.

use std::ops::Range;

use serde_json::{Map, Value, json};

use super::entry::Keys;
use super::gone;
use super::outline::{Outline, Shape};
use super::source::{Source, Splice};
use super::yaml::{content, indentation, read_back};
use super::yaml_keys::{block, flow, ways_to_set};
use crate::files::Fault;

/// A file's entries by id. An entry that is only text counts as one with that `text`.
fn entries(source: &Source, splices: &[Splice]) -> Result<Vec<(String, Keys)>, Fault> {
    let document = content(&read_back(source, splices)?);
    let keys = |value: Value| match value {
        Value::Object(keys) => keys.into_iter().filter(|(_, value)| !value.is_null()).collect(),
        text => Map::from_iter([("text".to_owned(), text)]),
    };
    let by_id = |item: Value| (item["id"].as_str().unwrap_or_default().trim().to_owned(), keys(item));
    Ok(match document {
        Value::Null => Vec::new(),
        Value::Array(items) => items.into_iter().map(by_id).collect(),
        Value::Object(named) if !named.contains_key("id") => {
            named.into_iter().map(|(id, value)| (id, keys(value))).collect()
        }
        only => vec![by_id(only)],
    })
}

struct Found {
    document: Outline,
    all: Vec<(String, Keys)>,
    index: usize,
}

impl Found {
    fn new(source: &Source, id: &str) -> Result<Self, Fault> {
        let all = entries(source, &[])?;
        let found = all.iter().position(|(own, _)| own == id).zip(Outline::of(&source.text));
        let (index, document) = found.ok_or_else(|| gone(&source.place, id))?;
        Ok(Self { document, all, index })
    }

    /// Each entry's start, and its value.
    fn outlines(&self) -> Vec<(usize, &Outline)> {
        match &self.document.shape {
            Shape::Map(pairs) if self.document.entry("id").is_none() => {
                pairs.chunks_exact(2).map(|pair| (pair[0].range.start, &pair[1])).collect()
            }
            _ => self.document.items().iter().map(|item| (item.range.start, item)).collect(),
        }
    }

    fn span(&self, index: usize) -> Option<Range<usize>> {
        self.outlines().get(index).map(|(start, value)| *start..value.range.end.max(*start))
    }

    /// None where entries share their lines.
    fn lines(&self, source: &Source) -> Option<Range<usize>> {
        let span = self.span(self.index).filter(|_| !self.document.is_flow(&source.text))?;
        // The dash of an item may stand alone on the line above it.
        let before = source.text[..span.start].trim_end();
        let start = if before.rsplit('\n').next().is_some_and(|line| line.trim() == "-") {
            before.len() - 1
        } else {
            span.start
        };
        Some(source.lines_around(&(start..span.end)))
    }

    /// The first way after which the file says what `all` says.
    fn first_that_works(&self, source: &Source, ways: Vec<Vec<Splice>>) -> Option<Vec<u8>> {
        let works = |splices: &Vec<Splice>| entries(source, splices).is_ok_and(|after| after == self.all);
        ways.into_iter().find(works).map(|splices| source.apply(&splices))
    }
}

pub fn keys(source: &Source, id: &str) -> Result<Keys, Fault> {
    let mut found = Found::new(source, id)?;
    Ok(found.all.swap_remove(found.index).1)
}

/// The entry's own lines.
pub fn lines(source: &Source, id: &str) -> Result<Option<Range<usize>>, Fault> {
    Ok(Found::new(source, id)?.lines(source))
}

/// A null removes the key.
pub fn set(source: &Source, id: &str, key: &str, new: &Value) -> Result<Vec<u8>, Fault> {
    let mut found = Found::new(source, id)?;
    let keys = &mut found.all[found.index].1;
    let old = if new.is_null() { keys.shift_remove(key) } else { keys.insert(key.to_owned(), new.clone()) };
    let whole = json!(keys);
    let ways = match found.outlines().get(found.index) {
        Some((_, value)) if matches!(value.shape, Shape::Map(_)) => {
            ways_to_set(source, value, key, &old.unwrap_or_default(), new)
        }
        Some((_, value)) => vec![vec![Splice { range: value.range.clone(), text: flow(source, &whole) }]],
        None => Vec::new(),
    };
    found.first_that_works(source, ways).ok_or_else(|| {
        source
            .place
            .error(format!("`{key}` of `{id}` cannot be changed without changing something else; edit it as YAML"))
    })
}

pub fn remove(source: &Source, id: &str) -> Result<Vec<u8>, Fault> {
    let mut found = Found::new(source, id)?;
    let index = found.index;
    let range = match (found.lines(source), found.span(index)) {
        (Some(lines), _) => Some(lines.start..lines.end + usize::from(source.text[lines.end..].starts_with('\n'))),
        // In a flow list, a comma goes with it.
        (None, Some(own)) => {
            Some(match (found.span(index + 1), index.checked_sub(1).and_then(|before| found.span(before))) {
                (Some(next), _) => own.start..next.start,
                (None, Some(before)) => before.end..own.end,
                (None, None) => own,
            })
        }
        (None, None) => None,
    };
    found.all.remove(index);
    let ways = range.into_iter().map(|range| vec![Splice { range, text: String::new() }]).collect();
    found.first_that_works(source, ways).ok_or_else(|| {
        source.place.error(format!("`{id}` cannot be removed without changing something else; edit the whole file"))
    })
}

/// An entry as an item of a list.
pub fn item(source: &Source, keys: &Keys) -> String {
    let mut lines = String::new();
    for (key, value) in keys {
        lines += &format!("{} {key}:{}\n", if lines.is_empty() { "-" } else { " " }, block(source, value, "  "));
    }
    lines
}

/// Gives the content, and the number of the first new line.
pub fn append(source: &Source, item: &str) -> (Vec<u8>, usize) {
    let indent = Outline::of(&source.text).map_or("", |list| indentation(source, list.range.start));
    let gap = match &source.text {
        text if text.is_empty() || text.ends_with("\n\n") => "",
        text if text.ends_with('\n') => "\n",
        _ => "\n\n",
    };
    let lines: String = item.lines().map(|line| format!("{indent}{line}\n")).collect();
    let first_line = source.text.matches('\n').count() + gap.len() + 1;
    (source.apply(&[Splice::insert(source.text.len(), format!("{gap}{lines}"))]), first_line)
}
