//! One response, or one translation of it, in whichever kind of file holds it. These functions write at once, so they
//! are for a [`super::Scratch`] copy.

use std::path::{Path, PathBuf};

use serde_json::{Map, Value, json};

use super::source::{Source, Splice};
use super::{ADDED_FILE, sheet_cells, yaml_entries};
use crate::bot::{Bot, RESPONSES_FOLDER, TRANSLATIONS_FOLDER};
use crate::files::{self, Fault, Place};

/// What an entry says, with every scalar as text.
pub type Keys = Map<String, Value>;

pub struct Entry {
    pub path: PathBuf,
    id: String,
}

impl Entry {
    pub fn of_response(bot: &Bot, id: &str) -> Option<Self> {
        Some(Self::at(&bot.response(id)?.place, id))
    }

    /// `translated` is one of a bot's translations.
    pub fn of_translation(translated: &Bot, id: &str) -> Option<Self> {
        Some(Self::at(translated.response(id)?.translation.as_ref()?.place.as_ref()?, id))
    }

    fn at(place: &Place, id: &str) -> Self {
        Self { path: PathBuf::from(&*place.file), id: id.to_owned() }
    }

    /// A new response, or with a language a new translation, that has only its id so far.
    pub fn create(folder: &Path, language: Option<&str>, id: &str) -> Result<Self, Fault> {
        let path = match language {
            Some(language) => folder.join(TRANSLATIONS_FOLDER).join("added").join(format!("{language}.yaml")),
            None => folder.join(RESPONSES_FOLDER).join(ADDED_FILE),
        };
        let entry = Self { path, id: id.to_owned() };
        let keys = Keys::from_iter([("id".to_owned(), json!(id))]);
        entry.append(&yaml_entries::item(&entry.source()?, &keys))?;
        Ok(entry)
    }

    pub fn is_in_sheet(&self) -> bool {
        matches!(files::extension(&self.path).as_str(), "csv" | "tsv")
    }

    fn source(&self) -> Result<Source, Fault> {
        if self.path.exists() { Source::read(&self.path) } else { Ok(Source::empty(&self.path)) }
    }

    fn write(&self, content: &[u8]) -> Result<(), Fault> {
        let write = || {
            self.path.parent().map_or(Ok(()), std::fs::create_dir_all)?;
            std::fs::write(&self.path, content)
        };
        write().map_err(|error| Place::file(&self.path).error(format!("cannot be written: {error}")))
    }

    fn append(&self, item: &str) -> Result<Place, Fault> {
        let (content, line) = yaml_entries::append(&self.source()?, item);
        self.write(&content).map(|()| Place::file(&self.path).at(line))
    }

    pub fn keys(&self) -> Result<Keys, Fault> {
        let read = if self.is_in_sheet() { sheet_cells::keys } else { yaml_entries::keys };
        read(&self.source()?, &self.id)
    }

    /// As it is written, with its comments. An entry without lines of its own is written anew.
    pub fn yaml(&self) -> Result<String, Fault> {
        let source = self.source()?;
        Ok(match self.own_lines(&source)? {
            Some(lines) => source.text[lines].to_owned(),
            None => yaml_entries::item(&Source::empty(&self.path), &self.keys()?),
        })
    }

    fn own_lines(&self, source: &Source) -> Result<Option<std::ops::Range<usize>>, Fault> {
        if self.is_in_sheet() { Ok(None) } else { yaml_entries::lines(source, &self.id) }
    }

    /// A null removes its key, and a key that is not named stays as it is.
    pub fn set(&self, changes: &Keys) -> Result<(), Fault> {
        let set = if self.is_in_sheet() { sheet_cells::set } else { yaml_entries::set };
        let old = self.keys()?;
        for (key, value) in changes.iter().filter(|(key, value)| old.get(*key).unwrap_or(&Value::Null) != *value) {
            self.write(&set(&self.source()?, &self.id, key, value)?)?;
        }
        Ok(())
    }

    /// Gives where `yaml` then starts. A response without lines of its own moves to the file of added responses.
    pub fn replace(&self, folder: &Path, yaml: &str) -> Result<Place, Fault> {
        let (source, text) = (self.source()?, format!("{}\n", yaml.replace("\r\n", "\n").trim_end()));
        let Some(range) = self.own_lines(&source)? else {
            self.remove()?;
            return Self { path: folder.join(RESPONSES_FOLDER).join(ADDED_FILE), id: self.id.clone() }.append(&text);
        };
        if !source.can_hold(&text) {
            return Err(source.place.error("is Windows-1252 text, which cannot hold this; save it as UTF-8"));
        }
        let line = source.text[..range.start].matches('\n').count() + 1;
        self.write(&source.apply(&[Splice { range, text }])).map(|()| source.place.at(line))
    }

    pub fn remove(&self) -> Result<(), Fault> {
        let remove = if self.is_in_sheet() { sheet_cells::remove } else { yaml_entries::remove };
        self.write(&remove(&self.source()?, &self.id)?)
    }
}
