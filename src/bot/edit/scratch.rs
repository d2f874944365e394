//! A copy of a bot's files on which an edit is tried, so that the bot's own folder never holds a broken one.

use std::collections::{BTreeMap, BTreeSet};
use std::io;
use std::path::{Path, PathBuf};

use super::journal::FileChange;
use crate::bot::{self, Bot, RESPONSES_FOLDER, SETTINGS_FILE, TRANSLATIONS_FOLDER};
use crate::files::{self, Fault, Faults, Place};

pub struct Scratch {
    original: PathBuf,
    copy: tempfile::TempDir,
    /// The file to name if the edit turns out to change nothing.
    pub subject: Option<String>,
    /// What was copied, by its path within the bot's folder.
    before: BTreeMap<PathBuf, Vec<u8>>,
}

impl Scratch {
    /// It holds what a bot loads from. Other files are copied only on request, since documents can be large.
    pub fn of(folder: &Path) -> io::Result<Self> {
        let mut scratch =
            Self { original: folder.to_owned(), copy: tempfile::tempdir()?, subject: None, before: BTreeMap::new() };
        scratch.include(Path::new(SETTINGS_FILE))?;
        for part in [RESPONSES_FOLDER, TRANSLATIONS_FOLDER] {
            scratch.include_all(Path::new(part))?;
        }
        Ok(scratch)
    }

    pub fn folder(&self) -> &Path {
        self.copy.path()
    }

    /// Gives the copy's path. The file need not exist.
    pub fn include(&mut self, name: &Path) -> io::Result<PathBuf> {
        let path = self.folder().join(name);
        path.parent().map_or(Ok(()), std::fs::create_dir_all)?;
        if !self.before.contains_key(name)
            && let Some(content) = files::read_if_there(&self.original.join(name))?
        {
            std::fs::write(&path, &content)?;
            self.before.insert(name.to_owned(), content);
        }
        Ok(path)
    }

    /// The same for every file below one of the bot's folders.
    pub fn include_all(&mut self, folder: &Path) -> io::Result<Vec<PathBuf>> {
        let names = files::walk_relative(&self.original.join(folder))?;
        names.iter().map(|name| self.include(&folder.join(name))).collect()
    }

    pub fn exists_in_original(&self, name: &Path) -> bool {
        self.original.join(name).exists()
    }

    /// The bot as the copy now stands, and its faults.
    pub fn load(&self) -> (Option<Bot>, Vec<Fault>) {
        let faults = Faults::default();
        let bot = bot::load(self.folder(), &faults);
        (bot, faults.into_vec().into_iter().map(|fault| fault.within(self.folder())).collect())
    }

    pub fn name_of(&self, path: &Path) -> String {
        Place::file(path).within(self.folder()).file.to_string()
    }

    pub fn changes(&self) -> io::Result<Vec<FileChange>> {
        let names: BTreeSet<PathBuf> =
            files::walk_relative(self.folder())?.into_iter().chain(self.before.keys().cloned()).collect();
        let mut changes = Vec::new();
        for name in names {
            let (before, after) = (self.before.get(&name).cloned(), files::read_if_there(&self.folder().join(&name))?);
            changes.extend((before != after).then_some(FileChange { name, before, after }));
        }
        Ok(changes)
    }
}
