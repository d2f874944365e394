//! A Word document's paragraphs and tables, as they read with every tracked change accepted.

use foldhash::HashMap;
use roxmltree::Node;

use super::gathered::Gathered;
use super::numbering::Numbering;
use super::styles::{Role, Styles};
use super::{attribute, child, children, switch, value};
use crate::knowledge::read::content::{LOWEST_LEVEL, settle_headings};
use crate::knowledge::read::{Block, line};

/// Word's own limit.
const MAX_COLUMNS: usize = 63;

pub struct Reader<'a> {
    pub links: HashMap<String, String>,
    pub styles: Styles<'a>,
    pub numbering: Numbering,
    pub footnotes: HashMap<&'a str, Node<'a, 'a>>,
}

impl<'a> Reader<'a> {
    pub fn read(mut self, body: Node<'a, 'a>) -> Vec<Block> {
        let mut blocks = Vec::new();
        self.container(body, &mut blocks);
        settle_headings(&mut blocks);
        blocks
    }

    fn container(&mut self, container: Node<'a, 'a>, blocks: &mut Vec<Block>) {
        for node in container.children() {
            match node.tag_name().name() {
                "p" => self.paragraph(node, blocks),
                "tbl" => self.table(node, blocks),
                "del" | "moveFrom" => {}
                _ => self.container(node, blocks),
            }
        }
    }

    fn paragraph(&mut self, paragraph: Node<'a, 'a>, blocks: &mut Vec<Block>) {
        let mut gathered = Gathered::default();
        self.gather(paragraph, &mut gathered);
        let Gathered { text, has_regular_weight, asides, .. } = gathered;
        let role = self.styles.role(paragraph);
        if !text.trim().is_empty() && role != Role::TableOfContents {
            let list = self.styles.paragraph_properties(paragraph).find_map(|own| child(own, "numPr"));
            let marker = list.and_then(|list| self.numbering.next_marker(list));
            blocks.push(match (role, marker) {
                (Role::Title, _) => Block::heading(1, text),
                (Role::Heading(level), _) => Block::heading(level.saturating_add(1), text),
                (_, Some(marker)) => Block::Text(marker + &text),
                // Many writers make a heading with the bold button.
                _ if !has_regular_weight && line::could_be_heading(&text) => Block::heading(LOWEST_LEVEL, text),
                _ => Block::Text(line::with_dash(&text)),
            });
        }
        for aside in asides {
            self.container(aside, blocks);
        }
    }

    fn gather(&mut self, parent: Node<'a, 'a>, into: &mut Gathered<'a>) {
        for node in parent.children() {
            let start = into.text.len();
            match node.tag_name().name() {
                "pPr" | "rPr" | "del" | "moveFrom" | "Fallback" => {}
                "r" if self.styles.is_on(node, "vanish") || self.styles.is_on(node, "strike") => {}
                "t" => {
                    let text = node.text().unwrap_or_default();
                    into.has_regular_weight |= !text.trim().is_empty() && !self.styles.is_on(parent, "b");
                    let position = child(parent, "rPr").and_then(|own| value(own, "vertAlign"));
                    into.text += &if position == Some("superscript") { line::raised(text) } else { text.to_owned() };
                }
                "tab" | "br" | "cr" => into.text.push(' '),
                "noBreakHyphen" => into.text.push('-'),
                "txbxContent" => into.asides.push(node),
                // Each is read once, so that one which refers to itself ends.
                "footnoteReference" => {
                    into.asides.extend(attribute(node, "id").and_then(|id| self.footnotes.remove(id)))
                }
                "hyperlink" => {
                    self.gather(node, into);
                    if let Some(address) = attribute(node, "id").and_then(|id| self.links.get(id)) {
                        into.end_link(start, address);
                    }
                }
                "fldSimple" => {
                    self.gather(node, into);
                    into.end_field(start, attribute(node, "instr").unwrap_or_default());
                }
                "fldChar" | "instrText" => into.take_field_part(node),
                _ => self.gather(node, into),
            }
        }
    }

    fn table(&mut self, table: Node<'a, 'a>, blocks: &mut Vec<Block>) {
        let is_deleted = |row: &Node| child(*row, "trPr").is_some_and(|own| child(own, "del").is_some());
        let rows: Vec<Node> = parts(table, "tr").filter(|row| !is_deleted(row)).collect();
        let mut labels = Vec::new();
        let mut above: Vec<String> = Vec::new();
        for (index, row) in rows.iter().enumerate() {
            let elements: Vec<Node> = parts(*row, "tc").collect();
            if let [only] = elements[..] {
                self.container(only, blocks);
                continue;
            }
            let is_repeated = child(*row, "trPr").and_then(|own| switch(own, "tblHeader")).unwrap_or(false);
            let is_head = index == 0 && rows.len() > 1 && (is_repeated || self.is_bold(*row));
            above = self.cells(&elements, &above);
            if is_head {
                labels = above.clone();
            } else {
                blocks.push(Block::Text(line::table_row(&labels, &above)));
            }
        }
    }

    fn is_bold(&self, row: Node<'a, 'a>) -> bool {
        let mut runs = row.descendants().filter(|node| node.tag_name().name() == "r" && child(*node, "t").is_some());
        runs.all(|run| self.styles.is_on(run, "b"))
    }

    /// A merged cell is given in each of its rows and columns, so that values stay under their labels.
    fn cells(&mut self, elements: &[Node<'a, 'a>], above: &[String]) -> Vec<String> {
        let mut cells = Vec::new();
        for cell in elements.iter().take(MAX_COLUMNS) {
            let properties = child(*cell, "tcPr");
            let merge = properties.and_then(|own| child(own, "vMerge"));
            let text = if merge.is_some_and(|merge| attribute(merge, "val") != Some("restart")) {
                above.get(cells.len()).cloned().unwrap_or_default()
            } else {
                let mut blocks = Vec::new();
                self.container(*cell, &mut blocks);
                blocks.iter().map(Block::text).collect::<Vec<_>>().join(" ")
            };
            let span = properties.and_then(|own| value(own, "gridSpan")?.parse().ok()).unwrap_or(1_usize);
            cells.extend(std::iter::repeat_n(text, span.clamp(1, MAX_COLUMNS)));
        }
        cells
    }
}

/// A table's rows or a row's cells, any of which a content control may wrap.
fn parts<'a>(parent: Node<'a, 'a>, name: &'static str) -> impl Iterator<Item = Node<'a, 'a>> {
    parent.children().flat_map(move |node| {
        let wrapped = child(node, "sdtContent").into_iter().flat_map(move |content| children(content, name));
        Some(node).filter(|node| node.tag_name().name() == name).into_iter().chain(wrapped)
    })
}
