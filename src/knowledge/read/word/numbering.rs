//! The dashes and numbers of list items, which Word counts rather than stores.

use foldhash::HashMap;
use roxmltree::{Document, Node};

use super::{attribute, child, children, value};

const LEVELS: usize = 9;

pub struct Numbering {
    lists: HashMap<String, List>,
    /// The last number at each level, by template. Lists of one template count on from each other.
    counters: HashMap<String, [Option<u32>; LEVELS]>,
}

struct List {
    template: String,
    levels: [Level; LEVELS],
}

struct Level {
    format: String,
    start: u32,
    /// The list's first item at this level takes this number instead of counting on.
    restart: Option<u32>,
}

impl Numbering {
    pub fn new(part: &Document) -> Self {
        let root = part.root_element();
        let templates: HashMap<&str, Node> =
            children(root, "abstractNum").filter_map(|node| Some((attribute(node, "abstractNumId")?, node))).collect();
        let lists = children(root, "num").filter_map(|list| {
            let id = value(list, "abstractNumId")?;
            let template = *templates.get(id)?;
            let levels = std::array::from_fn(|depth| level(list, template, depth));
            Some((attribute(list, "numId")?.to_owned(), List { template: id.to_owned(), levels }))
        });
        Self { lists: lists.collect(), counters: HashMap::default() }
    }

    /// `properties` is a paragraph's `numPr`.
    pub fn next_marker(&mut self, properties: Node) -> Option<String> {
        let list = self.lists.get_mut(value(properties, "numId")?)?;
        let depth: usize = value(properties, "ilvl").and_then(|depth| depth.parse().ok()).unwrap_or(0);
        let level = list.levels.get_mut(depth)?;
        let counters = self.counters.entry(list.template.clone()).or_default();
        let number = level.restart.take().or(counters[depth].map(|last| last.saturating_add(1))).unwrap_or(level.start);
        counters[depth..].fill(None);
        counters[depth] = Some(number);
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
    Level {
        format: level.and_then(|level| value(level, "numFmt")).unwrap_or_default().to_owned(),
        start: level.and_then(|level| value(level, "start")?.parse().ok()).unwrap_or(1),
        restart: changes.and_then(|changes| value(changes, "startOverride")?.parse().ok()),
    }
}
