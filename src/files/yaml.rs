//! YAML to [`Node`]s, within limits on size, depth and alias expansion.

use std::collections::{HashMap, HashSet};
use std::path::Path;

use saphyr_parser::{Event, Parser, ScalarStyle, ScanError, StrInput};

use super::{Fault, Faults, Node, Place, Value, comments, text};

const MAX_BYTES: usize = 16 << 20;
const MAX_DEPTH: usize = 40;
/// What anchors and aliases may copy in all, counting a value as its text plus `NODE_BYTES`.
const MAX_COPIED_BYTES: usize = 32 << 20;
const NODE_BYTES: usize = 64;
/// How far above an error its cause is looked for.
const LINES_BACK: usize = 5;

pub fn read(path: &Path) -> Result<Node, Fault> {
    parse(&text::read(path)?, &Place::file(path))
}

/// For files that owners write by hand.
pub fn read_with_warnings(path: &Path, faults: &Faults) -> Result<Node, Fault> {
    let (source, place) = (text::read(path)?, Place::file(path));
    let document = parse(&source, &place)?;
    comments::warn_of_cut_texts(&source, &place, faults);
    Ok(document)
}

pub fn parse(source: &str, place: &Place) -> Result<Node, Fault> {
    if source.len() > MAX_BYTES {
        return Err(place.error(format!("is larger than the limit of {} MB for YAML; split it", MAX_BYTES >> 20)));
    }
    let mut reader = Reader { parser: Parser::new_from_str(source), source, place, anchors: HashMap::new(), copied: 0 };
    let mut document = Node { place: place.at(1), value: Value::Empty };
    loop {
        match reader.next()? {
            (Event::StreamEnd, _) => return Ok(document),
            (Event::DocumentStart(_), start) => match (reader.node(0)?, &document.value) {
                (None | Some(Node { value: Value::Empty, .. }), _) => {}
                (Some(node), Value::Empty) => document = node,
                _ => return Err(start.error("starts a second YAML document; remove the `---` or use another file")),
            },
            _ => {}
        }
    }
}

struct Reader<'a> {
    parser: Parser<'a, StrInput<'a>>,
    source: &'a str,
    place: &'a Place,
    anchors: HashMap<usize, Node>,
    copied: usize,
}

impl<'a> Reader<'a> {
    fn next(&mut self) -> Result<(Event<'a>, Place), Fault> {
        match self.parser.next_event() {
            Some(Ok((event, span))) => Ok((event, self.place.at(span.start.line()))),
            Some(Err(error)) => Err(self.invalid(&error)),
            None => Ok((Event::StreamEnd, self.place.clone())),
        }
    }

    fn invalid(&self, error: &ScanError) -> Fault {
        let line = error.marker().line();
        // A key that is followed by an odd space is read as text, so the parser stumbles only further down.
        let mut near = (1..).zip(self.source.lines()).take(line).skip(line.saturating_sub(LINES_BACK));
        if let Some(fault) = near.find_map(|(at, line)| Some(self.place.at(at).error(text::odd_space_at_key(line)?))) {
            return fault;
        }
        let advice = "indent with spaces, and put quotes around text that starts with `{` or holds `: `";
        self.place.at(line).error(format!("is not valid YAML: {}; {advice}", error.info()))
    }

    /// The next value, or `None` at the end of the enclosing list or map.
    fn node(&mut self, depth: usize) -> Result<Option<Node>, Fault> {
        let (event, place) = self.next()?;
        let (value, anchor) = match event {
            _ if depth > MAX_DEPTH => return Err(too_deep(&place)),
            Event::Scalar(text, ScalarStyle::Plain, anchor, _) if matches!(&*text, "" | "~") => (Value::Empty, anchor),
            Event::Scalar(text, style, anchor, _) => {
                (Value::Scalar { text: text.into_owned(), quoted: style != ScalarStyle::Plain }, anchor)
            }
            Event::SequenceStart(anchor, _) => {
                let items = std::iter::from_fn(|| self.node(depth + 1).transpose()).collect::<Result<_, _>>()?;
                (Value::List(items), anchor)
            }
            Event::MappingStart(anchor, _) => (self.map(depth + 1)?, anchor),
            Event::Alias(anchor) => {
                let node =
                    self.anchors.get(&anchor).ok_or_else(|| place.error("has an alias that refers to itself"))?;
                return copy(node, depth, &mut self.copied, &place).map(Some);
            }
            _ => return Ok(None),
        };
        let node = Node { place, value };
        if anchor != 0 {
            self.anchors.insert(anchor, copy(&node, depth, &mut self.copied, &node.place)?);
        }
        Ok(Some(node))
    }

    fn map(&mut self, depth: usize) -> Result<Value, Fault> {
        let (mut entries, mut merged, mut seen) = (Vec::new(), Vec::new(), HashSet::new());
        while let Some(key) = self.node(depth)? {
            let Some(mut node) = self.node(depth)? else { break };
            // Tools write `key: null` for no value. In a list it stays a word, such as German for zero.
            if matches!(&node.value, Value::Scalar { text, quoted: false } if text == "null") {
                node.value = Value::Empty;
            }
            match key.as_str() {
                None => {
                    return Err(key
                        .place
                        .error("has a key that is not text; put quotes around text that starts with `{`"));
                }
                Some("<<") => merged.extend(node.items().iter().flat_map(Node::entries).cloned()),
                Some(name) if !seen.insert(name.to_owned()) => {
                    return Err(key
                        .place
                        .error(format!("has the key `{name}` twice; remove one, or start a new item with `- `")));
                }
                Some(_) => entries.push((key, node)),
            }
        }
        entries.extend(merged.into_iter().filter(|(key, _)| seen.insert(key.as_str().unwrap_or_default().to_owned())));
        Ok(Value::Map(entries))
    }
}

fn copy(node: &Node, depth: usize, copied: &mut usize, place: &Place) -> Result<Node, Fault> {
    let mut pending = vec![(node, depth)];
    while let Some((node, depth)) = pending.pop() {
        *copied += NODE_BYTES + node.as_str().map_or(0, str::len);
        if *copied > MAX_COPIED_BYTES {
            return Err(place.error(format!("has aliases that expand past the limit of {} MB", MAX_COPIED_BYTES >> 20)));
        }
        match &node.value {
            _ if depth > MAX_DEPTH => return Err(too_deep(place)),
            Value::List(items) => pending.extend(items.iter().map(|item| (item, depth + 1))),
            Value::Map(entries) => {
                pending.extend(entries.iter().flat_map(|(key, value)| [(key, depth + 1), (value, depth + 1)]))
            }
            _ => {}
        }
    }
    Ok(node.clone())
}

fn too_deep(place: &Place) -> Fault {
    place.error(format!("nests deeper than the limit of {MAX_DEPTH} levels"))
}

#[cfg(test)]
mod tests {
    use super::*;

    fn parsed(source: &str) -> Result<Node, String> {
        parse(source, &Place::file("a.yaml")).map_err(|fault| fault.to_string())
    }

    #[test]
    fn unquoted_scalars_stay_as_written() {
        let node = parsed("[no, 1.0, 007, null]").unwrap();
        assert_eq!(node.items().iter().filter_map(Node::as_str).collect::<Vec<_>>(), ["no", "1.0", "007", "null"]);
        assert_eq!(parsed("subtitle: null").unwrap().get("subtitle").unwrap().as_str(), None);
    }

    #[test]
    fn merge_keys_give_way_to_the_maps_own() {
        let node = parsed("a: &base {x: 1, y: 2}\nb: {<<: *base, y: 3}").unwrap();
        assert_eq!(node.get("b").unwrap().to_json(), serde_json::json!({"y": 3, "x": 1}));
    }

    #[test]
    fn bombs_depth_and_repeated_keys_are_refused() {
        let mut bomb = "a0: &a0 [x, x]\n".to_owned();
        for level in 1..30 {
            bomb += &format!("a{level}: &a{level} [*a{0}, *a{0}, *a{0}]\n", level - 1);
        }
        assert!(parsed(&bomb).unwrap_err().contains("expand past the limit"));
        assert!(parsed(&format!("{}x", "- ".repeat(100))).unwrap_err().contains("nests deeper"));
        assert!(parsed("id: a\nid: b").unwrap_err().starts_with("a.yaml:2: has the key `id` twice"));
    }
}
