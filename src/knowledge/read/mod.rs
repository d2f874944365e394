//! Reads a file into sections of plain text.

mod markdown;

use std::path::Path;

use crate::files::{self, Fault, Place};

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Document {
    /// The document's own title, or else its file's name.
    pub title: String,
    /// Where customers can read it.
    pub url: Option<String>,
    /// Customers are never shown it.
    pub is_for_agents: bool,
    pub sections: Vec<Section>,
}

/// The text between one heading and the next.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Section {
    /// From the outermost heading to the section's own. Text before any heading has none.
    pub headings: Vec<String>,
    /// The fragment that leads to the section within the document's `url`.
    pub anchor: Option<String>,
    /// Paragraphs, list items with their dash or number, and table rows, each on one line. Never empty.
    pub blocks: Vec<String>,
}

/// `folder` is the bot's `knowledge/`, and `path` a file at or below it. The fault is a warning that says why the file
/// is skipped.
pub fn read(folder: &Path, path: &Path) -> Result<Document, Fault> {
    let text = files::text::read(path).map_err(|fault| Place::file(path).warning(fault.message))?;
    let is_for_agents = path.starts_with(folder.join("agents"));
    Ok(Document { title: files::name(path), url: None, is_for_agents, sections: markdown::sections(&text) })
}
