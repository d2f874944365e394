//! Reads a file into sections of plain text.

mod audience;
mod content;
mod encoding;
mod front_matter;
mod html;
mod line;
mod markdown;
mod pdf;
mod plain;
mod source;
mod word;
pub mod worker;

use std::path::Path;

use serde::Serialize;

pub use audience::are_twins;
pub use content::{Block, Content};
pub use source::{Format, Source};

use crate::files::{self, Fault, Place};

#[derive(Clone, Debug, Default, PartialEq, Serialize)]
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
#[derive(Clone, Debug, Default, PartialEq, Serialize)]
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
    let skipped = |reason: String| Place::file(path).warning(format!("is skipped: it {reason}"));
    let format = Format::of(path).map_err(|reason| skipped(reason.to_string()))?;
    // Opening a named pipe would wait for ever.
    if path.metadata().is_ok_and(|metadata| !metadata.is_file()) {
        return Err(skipped("is not a regular file".into()));
    }
    let bytes = files::text::read_bytes(path).map_err(|fault| skipped(fault.message))?;
    let content = Source::file(format).read(&bytes).map_err(|reason| skipped(reason.to_string()))?;
    let sections = content::sections(content.blocks);
    if sections.is_empty() {
        return Err(skipped("has no text to answer from".into()));
    }
    Ok(Document {
        title: content.title.unwrap_or_else(|| path.file_stem().unwrap_or_default().to_string_lossy().into_owned()),
        url: content.url,
        is_for_agents: content.is_for_agents || audience::is_in_agents_folder(folder, path),
        sections,
    })
}

/// A file's blocks with `#` before headings, a line each, or the reason why it is skipped.
#[cfg(test)]
fn outline(format: Format, bytes: impl AsRef<[u8]>) -> String {
    let show = |block: Block| match block {
        Block::Heading { level, text, .. } => format!("{} {text}", "#".repeat(level.into())),
        Block::Text(text) => text,
    };
    match Source::file(format).parse(bytes.as_ref()) {
        Ok(content) => content.blocks.into_iter().map(show).collect::<Vec<_>>().join("\n"),
        Err(reason) => reason.to_string(),
    }
}
