//! A paragraph's text as it is gathered from its runs, with the addresses of its links.

use roxmltree::Node;

use super::attribute;
use crate::knowledge::read::line;
use crate::language::pattern;

#[derive(Default)]
pub struct Gathered<'a> {
    pub text: String,
    pub has_regular_weight: bool,
    /// Each open field's instruction, and where its result starts in `text`.
    fields: Vec<(String, usize)>,
    /// Text boxes and footnotes, which are read after the paragraph.
    pub asides: Vec<Node<'a, 'a>>,
}

impl Gathered<'_> {
    pub fn take_field_part(&mut self, part: Node) {
        match attribute(part, "fldCharType") {
            Some("begin") => self.fields.push((String::new(), self.text.len())),
            Some("end") => {
                if let Some((instruction, start)) = self.fields.pop() {
                    self.end_field(start, &instruction);
                }
            }
            _ => {
                if let Some((instruction, _)) = self.fields.last_mut() {
                    instruction.push_str(part.text().unwrap_or_default());
                }
            }
        }
    }

    pub fn end_field(&mut self, start: usize, instruction: &str) {
        if let Some(link) = pattern!(r#"HYPERLINK\s+"([^"]+)""#).captures(instruction) {
            self.end_link(start, &link[1]);
        }
    }

    pub fn end_link(&mut self, start: usize, address: &str) {
        let suffix = line::link_suffix(&self.text[start..], address, None);
        self.text.extend(suffix);
    }
}
