//! A file's text, and the way back to its own bytes.

use std::ops::Range;
use std::path::Path;

use encoding_rs::{Encoding, UTF_8, UTF_16BE, UTF_16LE, WINDOWS_1252};

use crate::files::{Fault, Place, text};
use crate::language::pattern;

/// Puts `text` in place of a range of [`Source::text`].
pub struct Splice {
    pub range: Range<usize>,
    pub text: String,
}

impl Splice {
    pub fn insert(at: usize, text: String) -> Self {
        Self { range: at..at, text }
    }
}

pub struct Source {
    pub place: Place,
    /// With `\n` ending every line.
    pub text: String,
    /// As saved: byte-order mark, line endings and all.
    saved: String,
    encoding: &'static Encoding,
}

impl Source {
    pub fn empty(path: &Path) -> Self {
        Self { place: Place::file(path), text: String::new(), saved: String::new(), encoding: UTF_8 }
    }

    pub fn read(path: &Path) -> Result<Self, Fault> {
        let (bytes, place) = (text::read_bytes(path)?, Place::file(path));
        text::decode(&bytes, &place)?;
        let unmarked = if str::from_utf8(&bytes).is_ok() { UTF_8 } else { WINDOWS_1252 };
        let encoding = text::marked_encoding(&bytes).unwrap_or(unmarked);
        let saved = encoding.decode_without_bom_handling(&bytes).0.into_owned();
        let text = line_ending().replace_all(saved.trim_start_matches('\u{feff}').trim_end_matches('\u{1a}'), "\n");
        Ok(Self { place, text: text.into_owned(), saved, encoding })
    }

    pub fn can_hold(&self, text: &str) -> bool {
        self.encoding != WINDOWS_1252 || !WINDOWS_1252.encode(text).2
    }

    /// Where a line starts, counting from 1; the end of the text for a line that is not there.
    pub fn line_start(&self, line: usize) -> usize {
        self.text.split_inclusive('\n').take(line.saturating_sub(1)).map(str::len).sum()
    }

    /// The whole lines that a range touches, with the last one's line break.
    pub fn lines_around(&self, range: &Range<usize>) -> Range<usize> {
        let start = self.text[..range.start].rfind('\n').map_or(0, |end| end + 1);
        start..self.text[range.end..].find('\n').map_or(self.text.len(), |end| range.end + end + 1)
    }

    /// Inserts whole lines after the one that holds `at`, or before it if `at` is its start.
    pub fn insert_lines(&self, at: usize, lines: &str) -> Splice {
        if at == 0 || self.text[..at].ends_with('\n') {
            return Splice::insert(at, format!("{lines}\n"));
        }
        Splice::insert(self.text[at..].find('\n').map_or(self.text.len(), |end| at + end), format!("\n{lines}"))
    }

    /// The file's bytes after `splices`, which are in order and do not overlap.
    pub fn apply(&self, splices: &[Splice]) -> Vec<u8> {
        let ending = line_ending().find(&self.saved).map_or("\n", |ending| ending.as_str());
        let mut saved = self.saved.clone();
        for Splice { range, text } in splices.iter().rev() {
            saved.replace_range(self.saved_at(range.start)..self.saved_at(range.end), &text.replace('\n', ending));
        }
        match self.encoding {
            encoding if encoding == UTF_16LE => saved.encode_utf16().flat_map(u16::to_le_bytes).collect(),
            encoding if encoding == UTF_16BE => saved.encode_utf16().flat_map(u16::to_be_bytes).collect(),
            encoding => encoding.encode(&saved).0.into_owned(),
        }
    }

    /// The text that the bot's loader would see after `splices`.
    pub fn read_back(&self, splices: &[Splice]) -> Result<String, Fault> {
        text::decode(&self.apply(splices), &self.place)
    }

    fn saved_at(&self, at: usize) -> usize {
        let mark = self.saved.len() - self.saved.trim_start_matches('\u{feff}').len();
        let endings = line_ending().find_iter(&self.saved).take(self.text[..at].matches('\n').count());
        mark + at + endings.map(|ending| ending.len() - 1).sum::<usize>()
    }
}

fn line_ending() -> &'static regex::Regex {
    pattern!(r"\r\r\n|\r\n|\r|\n")
}
