//! Adds responses and examples to YAML, in the style that the owner chose.

use saphyr_parser::ScalarStyle;
use serde_json::{Value as Json, json};

use super::outline::{Outline, Shape};
use super::source::{Source, Splice};
use super::{NewResponse, gone, unseen};
use crate::files::{Fault, Node, Value, yaml};
use crate::language::pattern;

pub fn add_examples(source: &Source, id: &str, examples: &[String]) -> Result<Vec<u8>, Fault> {
    let before = read_back(source, &[])?;
    let index = position(&before, id).ok_or_else(|| gone(&source.place, id))?;
    let response = &before.items()[index];
    let known = response.get("examples").map(Node::items).unwrap_or_default();
    let new = unseen(known.iter().filter_map(Node::as_str), examples);
    if new.is_empty() {
        return Ok(source.apply(&[]));
    }
    let mut expected: Vec<Json> = before.items().iter().map(content).collect();
    expected[index]["examples"] = known.iter().map(content).chain(new.iter().map(|text| json!(text))).collect();
    let splice = Outline::of(&source.text).and_then(|outline| extend(source, outline.items().get(index)?, &new));
    splice.and_then(|splice| verified(source, splice, &expected)).ok_or_else(|| {
        response.place.error(format!(
            "the examples of `{id}` cannot be added to without changing something else; give it an `examples` list \
             of its own, with no anchor or alias"
        ))
    })
}

pub fn add_response(source: &Source, response: &NewResponse) -> Result<Vec<u8>, Fault> {
    let before = read_back(source, &[])?;
    if let Some(index) = position(&before, &response.id) {
        return Err(before.items()[index]
            .place
            .error(format!("the id `{}` is already used; choose another", response.id)));
    }
    let indent = Outline::of(&source.text).map_or("", |list| indentation(source, list.range.start));
    let mut added = json!({"id": response.id});
    let mut lines = vec![format!("{indent}- id: {}", scalar(source, &response.id))];
    if let Some(title) = &response.title {
        added["title"] = json!(title);
        lines.push(format!("{indent}  title: {}", scalar(source, title)));
    }
    if !response.examples.is_empty() {
        added["examples"] = json!(response.examples);
        lines.push(block_entry(source, &format!("{indent}  "), &response.examples));
    }
    added["text"] = json!(response.text);
    lines.push(format!("{indent}  text: {}", scalar(source, &response.text)));

    let gap = if before.items().is_empty() || source.text.ends_with("\n\n") { "" } else { "\n" };
    let splice = source.insert_lines(source.text.len(), &format!("{gap}{}", lines.join("\n")));
    let expected: Vec<Json> = before.items().iter().map(content).chain([added]).collect();
    verified(source, splice, &expected).ok_or_else(|| {
        source.place.error("cannot be added to; make it a list with `- ` before each response, or rename it")
    })
}

pub fn read_back(source: &Source, splices: &[Splice]) -> Result<Node, Fault> {
    yaml::parse(&source.read_back(splices)?, &source.place)
}

fn verified(source: &Source, splice: Splice, expected: &[Json]) -> Option<Vec<u8>> {
    let splices = [splice];
    let after: Vec<Json> = read_back(source, &splices).ok()?.items().iter().map(content).collect();
    (after == expected).then(|| source.apply(&splices))
}

fn position(document: &Node, id: &str) -> Option<usize> {
    document.items().iter().position(|response| response.get("id").and_then(Node::as_str).map(str::trim) == Some(id))
}

/// What a node says, whatever its quotes.
pub fn content(node: &Node) -> Json {
    match &node.value {
        Value::Empty => Json::Null,
        Value::Scalar { text, .. } => json!(text),
        Value::List(items) => items.iter().map(content).collect(),
        Value::Map(entries) => {
            entries.iter().map(|(key, node)| (key.as_str().unwrap_or_default(), content(node))).collect()
        }
    }
}

fn extend(source: &Source, response: &Outline, new: &[String]) -> Option<Splice> {
    let is_flow = |value: &Outline| value.is_flow(&source.text);
    let flow = |separator: &str| new.iter().map(|text| flow_scalar(source, text)).collect::<Vec<_>>().join(separator);
    let Some((key, value)) = response.entry("examples") else {
        let (key, id) = response.entry("id")?;
        if is_flow(response) {
            return Some(Splice::insert(id.range.end, format!(", examples: [{}]", flow(", "))));
        }
        let indent = " ".repeat(line_before(source, key.range.start).chars().count());
        let last = response.entry("title").map_or(id, |(_, title)| title);
        return Some(source.insert_lines(last.range.end, &block_entry(source, &indent, new)));
    };
    let after_colon = key.range.end + source.text[key.range.end..].find(':')? + 1;
    match &value.shape {
        Shape::List(items) if is_flow(value) => Some(match items.last() {
            None => Splice::insert(value.range.start + 1, flow(", ")),
            Some(last) => {
                let before = line_before(source, last.range.start);
                let separator = if before.trim().is_empty() { format!(",\n{before}") } else { ", ".to_owned() };
                Splice::insert(last.range.end, format!("{separator}{}", flow(&separator)))
            }
        }),
        Shape::List(_) => {
            let items = block_items(source, indentation(source, value.range.start), new);
            Some(source.insert_lines(value.range.end, &items))
        }
        Shape::Scalar(text, ScalarStyle::Plain) if matches!(text.as_str(), "" | "~") => {
            let tilde = pattern!(r"^ *~").find(&source.text[after_colon..]).map_or(0, |tilde| tilde.len());
            Some(Splice { range: after_colon..after_colon + tilde, text: format!(" [{}]", flow(", ")) })
        }
        Shape::Scalar(text, style) => {
            let list = format!("[{}, {}]", flow_scalar(source, text), flow(", "));
            Some(match style {
                ScalarStyle::Literal | ScalarStyle::Folded => {
                    Splice { range: after_colon..value.range.end, text: format!(" {list}") }
                }
                _ => Splice { range: value.range.clone(), text: list },
            })
        }
        Shape::Map(_) | Shape::Alias => None,
    }
}

pub fn line_before(source: &Source, at: usize) -> &str {
    source.text[..at].rsplit('\n').next().unwrap_or_default()
}

pub fn indentation(source: &Source, at: usize) -> &str {
    let before = line_before(source, at);
    &before[..before.len() - before.trim_start().len()]
}

fn block_entry(source: &Source, indent: &str, examples: &[String]) -> String {
    format!("{indent}examples:\n{}", block_items(source, &format!("{indent}  "), examples))
}

fn block_items(source: &Source, indent: &str, texts: &[String]) -> String {
    texts.iter().map(|text| format!("{indent}- {}", scalar(source, text))).collect::<Vec<_>>().join("\n")
}

pub fn flow_scalar(source: &Source, text: &str) -> String {
    if text.contains([',', '?']) { quoted(source, text) } else { scalar(source, text) }
}

/// Bare only where every YAML reader takes it for this text.
pub fn scalar(source: &Source, text: &str) -> String {
    let is_bare = pattern!(r"^[A-Za-z](?:[A-Za-z0-9 _'.,?!-]*[A-Za-z0-9.?!])?$").is_match(text)
        && !pattern!(r"(?i)^(?:y|n|yes|no|on|off|true|false|null)$").is_match(text);
    if is_bare { text.to_owned() } else { quoted(source, text) }
}

pub fn quoted(source: &Source, text: &str) -> String {
    let json = json!(text).to_string();
    let written = json.chars().map(|letter| {
        let is_hidden =
            letter.is_control() || matches!(letter, '\u{2028}' | '\u{2029}' | '\u{feff}' | '\u{fffd}'..='\u{ffff}');
        match letter.to_string() {
            text if !is_hidden && source.can_hold(&text) => text,
            _ => format!("\\U{:08X}", u32::from(letter)),
        }
    });
    written.collect()
}
