//! Chooses the reader for a file or a web page. An error's text completes "it …".

use std::path::Path;

use anyhow::{bail, ensure};
use serde::{Deserialize, Serialize};

use super::{Content, audience, encoding, html, markdown, pdf, plain, word, worker};
use crate::files;

/// Larger Markdown and text are read by a worker, since parsing can take fifty times their size.
const MAX_BYTES_IN_PROCESS: usize = 512 << 10;

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub enum Format {
    Markdown,
    Text,
    Html,
    Pdf,
    Word,
}

impl Format {
    pub fn of(path: &Path) -> anyhow::Result<Self> {
        Ok(match files::extension(path).as_str() {
            "md" | "markdown" => Self::Markdown,
            "txt" | "text" => Self::Text,
            "html" | "htm" | "xhtml" => Self::Html,
            "pdf" => Self::Pdf,
            "docx" => Self::Word,
            "doc" | "odt" | "pages" | "rtf" => bail!("is of a kind that cannot be read; save it as .docx or PDF"),
            "csv" | "xlsx" => bail!("is a sheet; give it to `rejoinder import` to make responses of its rows"),
            _ => bail!("is not a Markdown (.md), HTML, text (.txt), PDF or Word (.docx) file"),
        })
    }
}

/// What is known of some bytes before they are read.
#[derive(Serialize, Deserialize)]
pub struct Source {
    pub format: Format,
    /// Where a web page was fetched from.
    pub address: Option<String>,
    /// The encoding that its server named.
    pub charset: Option<String>,
}

impl Source {
    pub fn file(format: Format) -> Self {
        Self { format, address: None, charset: None }
    }

    /// Takes bounded time and memory, whatever the bytes are.
    pub fn read(&self, bytes: &[u8]) -> anyhow::Result<Content> {
        let is_simple = self.format == Format::Text || self.format == Format::Markdown && !bytes.contains(&b'<');
        // The binary of the unit tests has no worker to start.
        if is_simple && bytes.len() <= MAX_BYTES_IN_PROCESS || cfg!(test) {
            self.parse(bytes)
        } else {
            worker::parse(self, bytes)
        }
    }

    pub(super) fn parse(&self, bytes: &[u8]) -> anyhow::Result<Content> {
        ensure!(!bytes.is_empty(), "is empty");
        let mut content = match self.format {
            Format::Markdown => markdown::read(&encoding::decode(bytes, None)?)?,
            Format::Text => plain::read(&encoding::decode(bytes, None)?)?,
            Format::Html => {
                let charset = self.charset.clone().or_else(|| encoding::declared_in_html(bytes));
                html::read(&encoding::decode(bytes, charset.as_deref())?, self.address.as_deref())?
            }
            Format::Pdf => pdf::read(bytes)?,
            Format::Word => word::read(bytes)?,
        };
        content.is_for_agents |= audience::is_marked_in_text(&content.blocks);
        content.finish()
    }
}
