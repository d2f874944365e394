//! Turns HTML elements into headings and lines.

use std::mem::take;

use dom_query::NodeRef;
use url::Url;

use crate::knowledge::read::content::LOWEST_LEVEL;
use crate::knowledge::read::{Block, line};
use crate::language::pattern;

const MAX_COLUMNS: usize = 100;

pub fn read(root: NodeRef, base: Option<&Url>) -> Vec<Block> {
    let mut reader = Reader { base, ..Reader::default() };
    reader.block(root);
    reader.blocks
}

#[derive(Default)]
struct Reader<'a> {
    base: Option<&'a Url>,
    blocks: Vec<Block>,
    line: String,
    /// The dash or number of an item whose text has not ended yet.
    marker: String,
}

impl Reader<'_> {
    fn node(&mut self, node: NodeRef) {
        if node.is_text() {
            return self.line.push_str(&node.text());
        }
        match node.node_name().as_deref().unwrap_or_default() {
            "audio" | "canvas" | "del" | "head" | "iframe" | "input" | "object" | "s" | "script" | "select"
            | "strike" | "style" | "svg" | "template" | "textarea" | "title" | "video" => {}
            name @ ("h1" | "h2" | "h3" | "h4" | "h5" | "h6") => self.heading(node, name.as_bytes()[1] - b'0'),
            "summary" | "dt" => self.heading(node, LOWEST_LEVEL),
            "button" if node.is("[aria-expanded], [aria-controls], [class*=accordion], [class*=question]") => {
                self.heading(node, LOWEST_LEVEL);
            }
            // Within a sentence, a button shows what to press.
            "button" if self.line.trim().is_empty() => {}
            "details" | "dl" => {
                self.block(node);
                self.blocks.push(Block::heading(LOWEST_LEVEL, ""));
            }
            "a" => self.link(node),
            "sup" => self.line.push_str(&line::raised(&node.text())),
            "br" if self.marker.is_empty() && line::ends_sentence(&self.line) => self.end_line(),
            "br" => self.line.push(' '),
            "ol" | "ul" => self.list(node),
            "pre" => {
                self.end_line();
                self.blocks.extend(node.text().lines().map(|code| Block::Text(code.into())));
            }
            "table" if !node.is("[role=presentation], :has(table, h1, h2, h3)") => self.table(node),
            "address" | "article" | "aside" | "blockquote" | "caption" | "center" | "dd" | "div" | "fieldset"
            | "figcaption" | "figure" | "footer" | "header" | "hr" | "li" | "main" | "p" | "section" | "table"
            | "td" | "th" => self.block(node),
            _ => self.children(node),
        }
    }

    fn children(&mut self, node: NodeRef) {
        for child in node.children_it(false) {
            self.node(child);
        }
    }

    fn block(&mut self, node: NodeRef) {
        self.end_line();
        self.children(node);
        self.end_line();
    }

    fn end_line(&mut self) {
        let text = take(&mut self.line);
        if !text.trim().is_empty() {
            self.blocks.push(Block::Text(take(&mut self.marker) + &line::with_dash(&text)));
        }
    }

    fn heading(&mut self, node: NodeRef, level: u8) {
        self.end_line();
        let parts = node.descendants_it().filter(|part| part.is_text() || part.has_name("br"));
        let text: String =
            parts.map(|part| if part.is_text() { part.text().to_string() } else { " ".into() }).collect();
        let text = line::tidy(&text);
        // Generators put a link to the heading beside its text.
        let text = text.trim_matches(['¶', '🔗', ' ']).trim_start_matches("# ").trim_end_matches(" #");
        if !text.is_empty() {
            self.marker.clear();
            self.blocks.push(Block::Heading { level, text: text.into(), anchor: anchor(node) });
        }
    }

    fn link(&mut self, node: NodeRef) {
        let start = self.line.len();
        self.children(node);
        let label = self.line.get(start..).unwrap_or_default();
        let suffix = line::link_suffix(label, &node.attr_or("href", ""), self.base);
        self.line.extend(suffix);
    }

    fn list(&mut self, list: NodeRef) {
        self.end_line();
        let mut number: i64 = list.attr("start").and_then(|start| start.parse::<i32>().ok()).unwrap_or(1).into();
        for child in list.children_it(false) {
            if child.has_name("li") {
                self.marker = if list.has_name("ol") { format!("{number}. ") } else { "- ".into() };
                number += 1;
            }
            self.node(child);
            self.marker.clear();
        }
    }

    fn table(&mut self, table: NodeRef) {
        self.end_line();
        let mut labels = Vec::new();
        // For each column, a cell that reaches into later rows, and into how many.
        let mut spanning: Vec<(String, usize)> = vec![Default::default(); MAX_COLUMNS];
        let rows: Vec<NodeRef> = table.descendants_it().filter(|node| node.is("tr, caption")).collect();
        for (index, row) in rows.iter().enumerate() {
            let elements = row.element_children();
            if row.has_name("caption") || elements.len() == 1 && spanning.iter().all(|(_, rows)| *rows == 0) {
                self.block(*row);
                continue;
            }
            let cells = self.cells(&elements, &mut spanning);
            let is_head = row.is("thead > tr") || elements.iter().all(|cell| cell.is("th, :empty"));
            if is_head && index + 1 < rows.len() {
                labels = cells;
            } else {
                self.blocks.push(Block::Text(line::table_row(&labels, &cells)));
            }
        }
    }

    /// A cell that spans columns or rows is given in each, so that values stay under their labels.
    fn cells(&self, elements: &[NodeRef], spanning: &mut [(String, usize)]) -> Vec<String> {
        let span = |cell: &NodeRef, name| cell.attr(name).and_then(|span| span.parse().ok()).unwrap_or(1_usize).max(1);
        let mut own = elements.iter().flat_map(|cell| {
            let parts: Vec<String> = read(*cell, self.base).iter().map(|block| block.text().to_owned()).collect();
            std::iter::repeat_n((parts.join(" "), span(cell, "rowspan")), span(cell, "colspan"))
        });
        let mut cells = Vec::new();
        for column in spanning {
            if column.1 == 0 {
                *column = own.next().unwrap_or_default();
            }
            cells.push(column.0.clone());
            column.1 = column.1.saturating_sub(1);
        }
        cells
    }
}

fn anchor(heading: NodeRef) -> Option<String> {
    let inner = || heading.descendants_it().find_map(|node| node.id_attr().or_else(|| node.attr("name")));
    let outer = || {
        let parent = heading.parent().filter(|parent| parent.is("section, details, .section"))?;
        parent.id_attr().filter(|_| heading.prev_element_sibling().is_none())
    };
    let id = heading.id_attr().or_else(inner).or_else(outer)?;
    pattern!(r"^[\w.:~%-]{1,200}$").is_match(&id).then(|| id.to_string())
}

#[cfg(test)]
mod tests {
    use crate::knowledge::read::{Format, outline};

    #[test]
    fn elements_become_lines_of_text() {
        for (html, expected) in [
            (
                "<h2>Fees <a href=#f>¶</a></h2>Fish &amp; <b>chips</b><p>cost <del>£9</del> £4",
                "## Fees\nFish & chips\ncost £4",
            ),
            ("<ol start=3><li><p>One<ul><li>Inner</ul><li>Two</ol>", "3. One\n- Inner\n4. Two"),
            ("<details><summary>Abroad?</summary>Yes.</details>More", "###### Abroad?\nYes.\n###### \nMore"),
            ("<p>It costs £5<sup>1</sup>.", "It costs £5¹."),
            ("<table><tr><th>Monday<td>9 to 5</table>", "Monday | 9 to 5"),
            (
                "<table><tr><th>Zone<th>By<th>Fee<tr><td rowspan=2>UK<td>Post<td>£3<tr><td>Van<td>£9</table>",
                "Zone: UK; By: Post; Fee: £3\nZone: UK; By: Van; Fee: £9",
            ),
        ] {
            assert_eq!(outline(Format::Html, html), expected);
        }
    }
}
