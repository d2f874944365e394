//! TOML to [`Node`]s.

use std::path::Path;

use toml::de::{DeTable, DeValue};

use super::{Fault, Node, Place, Value, text};

pub fn read(path: &Path) -> Result<Node, Fault> {
    let source = text::read(path)?;
    let file = Place::file(path);
    let place_of = |offset: usize| file.at(source.bytes().take(offset).filter(|byte| *byte == b'\n').count() + 1);
    let table = DeTable::parse(&source).map_err(|error| {
        let start = error.span().map_or(0, |span| span.start);
        let place = place_of(start);
        let line = place.line.and_then(|line| source.lines().nth(line - 1)).unwrap_or_default();
        let at_fault = source.get(error.span().unwrap_or_default()).unwrap_or_default();
        let odd_space = text::odd_space_at_key(line).or_else(|| text::odd_space(at_fault));
        place.error(odd_space.unwrap_or_else(|| format!("is not valid TOML: {}", error.message())))
    })?;
    Ok(convert(&DeValue::Table(table.into_inner()), 0..0, &source, &place_of))
}

fn convert(value: &DeValue, span: std::ops::Range<usize>, source: &str, place_of: &dyn Fn(usize) -> Place) -> Node {
    let place = place_of(span.start);
    let inner = |value: &toml::Spanned<DeValue>| convert(value.get_ref(), value.span(), source, place_of);
    let value = match value {
        DeValue::String(text) => Value::Scalar { text: text.to_string(), quoted: true },
        DeValue::Array(items) => Value::List(items.iter().map(inner).collect()),
        DeValue::Table(table) => Value::Map(
            table
                .iter()
                .map(|(key, value)| (Node::quoted(&place_of(key.span().start), key.get_ref().as_ref()), inner(value)))
                .collect(),
        ),
        _ => Value::Scalar { text: source.get(span).unwrap_or_default().replace('_', ""), quoted: false },
    };
    Node { place, value }
}
