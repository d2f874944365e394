//! Edits an owner's files, leaving comments, layout, encoding and line endings alone.
//!
//! Each edit is read back before it is offered, and refused unless exactly the wanted change happened.

pub mod entry;
pub mod journal;
mod outline;
mod scratch;
mod sheet;
mod sheet_cells;
mod source;
#[cfg(test)]
mod tests;
mod yaml;
mod yaml_entries;
mod yaml_keys;

use std::io;
use std::path::{Path, PathBuf};

use foldhash::HashSet;
use unicode_normalization::UnicodeNormalization;

use super::{Bot, RESPONSES_FOLDER, ResponseId};
use crate::files::{self, Fault, Place, did_you_mean};
use crate::language::text::normalize;
pub use scratch::Scratch;
use source::{Source, Splice};

const ADDED_FILE: &str = "added.yaml";

/// A file's whole new content.
#[derive(Debug)]
pub struct Change {
    pub path: PathBuf,
    pub content: Vec<u8>,
}

impl Change {
    pub fn write(&self) -> io::Result<()> {
        // Where the file is a symbolic link, its target is what the owner keeps.
        files::replace(&self.path.canonicalize().unwrap_or_else(|_| self.path.clone()), &self.content)
    }
}

pub struct NewResponse {
    pub id: String,
    pub title: Option<String>,
    pub text: String,
    pub examples: Vec<String>,
}

/// Examples that the response has already are skipped, so the content may be what it was.
pub fn add_examples(bot: &Bot, id: &str, examples: &[String]) -> Result<Change, Fault> {
    let path = PathBuf::from(&*find(bot, id)?.place.file);
    let source = Source::read(&path)?;
    let content = match files::extension(&path).as_str() {
        "csv" | "tsv" => sheet::add_examples(&source, id, examples),
        _ => yaml::add_examples(&source, id, examples),
    }?;
    Ok(Change { path, content })
}

/// The response with this id, or a fault that names a similar one.
pub fn find<'a>(bot: &'a Bot, id: &str) -> Result<&'a super::Response, Fault> {
    bot.response(id).ok_or_else(|| {
        let hint = did_you_mean(id, bot.responses.iter().map(|response| &*response.id));
        let hint = hint.unwrap_or_else(|| "add it or correct the id".into());
        Place::file(RESPONSES_FOLDER).error(format!("no response has the id `{id}`; {hint}"))
    })
}

/// Appends to `responses/added.yaml` in the bot's `folder`.
pub fn add_response(folder: &Path, bot: &Bot, response: NewResponse) -> Result<Change, Fault> {
    let path = folder.join(RESPONSES_FOLDER).join(ADDED_FILE);
    let source = if path.exists() { Source::read(&path)? } else { Source::empty(&path) };
    let response = NewResponse {
        id: response.id.trim().nfc().collect(),
        title: response.title.as_deref().map(one_line).filter(|title| !title.is_empty()),
        text: response.text.trim().replace("\r\n", "\n").nfc().collect(),
        examples: unseen([], &response.examples),
    };
    let id = response.id.as_str();
    let problem = match bot.response(id) {
        Some(other) => format!("the id `{id}` is already used at {}; choose another", other.place),
        None if id.is_empty() || id.contains(|letter: char| letter.is_whitespace() || letter.is_control()) => {
            format!("{id:?} is no id; use one word without white space, such as `opening-hours`")
        }
        None if matches!(id, ResponseId::CLARIFY | ResponseId::FALLBACK) => {
            format!("the id `{id}` is built in; choose another")
        }
        None if response.text.is_empty() => format!("`{id}` says nothing; give it a text"),
        None => return Ok(Change { content: yaml::add_response(&source, &response)?, path }),
    };
    Err(source.place.error(problem))
}

fn one_line(text: &str) -> String {
    let text = text.replace('\u{feff}', "");
    let words = text.split(|letter: char| letter.is_whitespace() || letter.is_control() || letter == '\u{200b}');
    words.filter(|word| !word.is_empty()).collect::<Vec<_>>().join(" ").nfc().collect()
}

/// The `wanted` examples, each on one line, that differ in more than case and punctuation from the others.
pub fn unseen<'a>(known: impl IntoIterator<Item = &'a str>, wanted: &[String]) -> Vec<String> {
    let key = |text: &str| Some(normalize(text)).filter(|key| !key.is_empty()).unwrap_or_else(|| text.to_owned());
    let mut seen: HashSet<String> = known.into_iter().map(key).collect();
    wanted.iter().map(|text| one_line(text)).filter(|text| !text.is_empty() && seen.insert(key(text))).collect()
}

fn gone(place: &Place, id: &str) -> Fault {
    place.error(format!("no longer holds `{id}`; try again once the bot has reloaded"))
}

/// A text file's new content, in the encoding and with the line endings that it has now.
pub fn replace_text(path: &Path, text: &str) -> Change {
    let text = text.replace("\r\n", "\n");
    let source = Source::read(path).ok().filter(|source| source.can_hold(&text)).unwrap_or_else(|| Source::empty(path));
    Change { path: path.to_owned(), content: source.apply(&[Splice { range: 0..source.text.len(), text }]) }
}
