//! What a paragraph or a run inherits from its style.

use foldhash::HashMap;
use roxmltree::{Document, Node};

use super::{attribute, child, children, switch, value};

/// Styles can be based on each other in a circle.
const MAX_ANCESTORS: usize = 16;
/// The outline level of body text.
const NO_OUTLINE: u8 = 9;

pub struct Styles<'a>(HashMap<&'a str, Node<'a, 'a>>);

#[derive(Clone, Copy, PartialEq)]
pub enum Role {
    Title,
    Heading(u8),
    TableOfContents,
    Text,
}

impl<'a> Styles<'a> {
    pub fn new(part: &'a Document) -> Self {
        let styles = children(part.root_element(), "style");
        Self(styles.filter_map(|style| Some((attribute(style, "styleId")?, style))).collect())
    }

    /// Word translates a style's id, but keeps its name in English.
    pub fn role(&self, paragraph: Node<'a, 'a>) -> Role {
        let id = child(paragraph, "pPr").and_then(|own| value(own, "pStyle"));
        let name = self.lineage(id).next().and_then(|style| value(style, "name")).or(id).unwrap_or_default();
        let name = name.to_lowercase().replace(' ', "");
        if name == "title" {
            return Role::Title;
        }
        if name.starts_with("toc") || name == "contentsheading" {
            return Role::TableOfContents;
        }
        let outline = self.paragraph_properties(paragraph).find_map(|own| value(own, "outlineLvl")?.parse::<u8>().ok());
        let outlined = outline.filter(|level| *level < NO_OUTLINE).map(|level| level + 1);
        let named = name.strip_prefix("heading").and_then(|level| level.parse().ok());
        named.or(outlined).map_or(Role::Text, Role::Heading)
    }

    /// The paragraph's own first, and then those of its styles.
    pub fn paragraph_properties(&self, paragraph: Node<'a, 'a>) -> impl Iterator<Item = Node<'a, 'a>> {
        let own = child(paragraph, "pPr");
        let styles = self.lineage(own.and_then(|own| value(own, "pStyle")));
        own.into_iter().chain(styles.filter_map(|style| child(style, "pPr")))
    }

    pub fn is_on(&self, run: Node<'a, 'a>, name: &'static str) -> bool {
        let own = child(run, "rPr");
        let paragraph = run.ancestors().find(|outer| outer.tag_name().name() == "p");
        let paragraph_style = paragraph.and_then(|paragraph| value(child(paragraph, "pPr")?, "pStyle"));
        let styles = self.lineage(own.and_then(|own| value(own, "rStyle"))).chain(self.lineage(paragraph_style));
        let mut properties = own.into_iter().chain(styles.filter_map(|style| child(style, "rPr")));
        properties.find_map(|properties| switch(properties, name)).unwrap_or(false)
    }

    fn lineage(&self, id: Option<&'a str>) -> impl Iterator<Item = Node<'a, 'a>> {
        let style = |id: Option<&str>| self.0.get(id?).copied();
        std::iter::successors(style(id), move |last| style(value(*last, "basedOn"))).take(MAX_ANCESTORS)
    }
}
