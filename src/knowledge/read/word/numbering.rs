//! The dashes and numbers of list items, which Word counts rather than stores.

use foldhash::HashMap;
use roxmltree::{Document, Node};

use super::{attribute, child, children, value};

const LEVELS: usize = 9;

/// The levels of each list, by its id.
pub struct Numbering(HashMap<String, [Level; LEVELS]>);

#[derive(Clone, Default)]
struct Level {
    format: String,
    start: u32,
    /// How many items it has had since the last one of an outer level.
    count: u32,
}

impl Numbering {
    pub fn new(part: &Document) -> Self {
        let root = part.root_element();
        let templates: HashMap<&str, Node> =
            children(root, "abstractNum").filter_map(|node| Some((attribute(node, "abstractNumId")?, node))).collect();
        let lists = children(root, "num").filter_map(|list| {
            let template = templates.get(value(list, "abstractNumId")?)?;
            Some((attribute(list, "numId")?.to_owned(), std::array::from_fn(|depth| level(list, *template, depth))))
        });
        Self(lists.collect())
    }

    /// `properties` is a paragraph's `numPr`.
    pub fn next_marker(&mut self, properties: Node) -> Option<String> {
        let levels = self.0.get_mut(value(properties, "numId")?)?;
        let depth = value(properties, "ilvl").and_then(|depth| depth.parse().ok()).unwrap_or(0);
        let (level, inner) = levels.get_mut(depth..)?.split_first_mut()?;
        for inner in inner {
            inner.count = 0;
        }
        let number = level.start.saturating_add(level.count);
        level.count += 1;
        match (level.format.as_str(), number) {
            ("none", _) => None,
            ("bullet" | "", _) => Some("- ".into()),
            ("lowerLetter", 1..=26) => Some(format!("{}. ", char::from(b'a' + number as u8 - 1))),
            ("upperLetter", 1..=26) => Some(format!("{}. ", char::from(b'A' + number as u8 - 1))),
            _ => Some(format!("{number}. ")),
        }
    }
}

fn level<'a>(list: Node<'a, 'a>, template: Node<'a, 'a>, depth: usize) -> Level {
    let is_this = |node: &Node| attribute(*node, "ilvl").and_then(|own| own.parse().ok()) == Some(depth);
    let changes = children(list, "lvlOverride").find(is_this);
    let level = changes.and_then(|changes| child(changes, "lvl")).or_else(|| children(template, "lvl").find(is_this));
    let start = changes.and_then(|changes| value(changes, "startOverride")).or_else(|| value(level?, "start"));
    Level {
        format: level.and_then(|level| value(level, "numFmt")).unwrap_or_default().to_owned(),
        start: start.and_then(|start| start.parse().ok()).unwrap_or(1),
        count: 0,
    }
}
