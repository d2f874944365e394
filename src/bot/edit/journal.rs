//! Writes edits to a draft, and keeps what they replaced so that each can be undone.

use std::io::{self, ErrorKind};
use std::path::{Path, PathBuf};

use jiff::Timestamp;
use serde::{Deserialize, Serialize};

use crate::bot::HISTORY_FOLDER;
use crate::files::{self, Staged};
use crate::ids;

const KEPT: usize = 100;
const RECORD_FILE: &str = "edit.json";

pub struct FileChange {
    /// Within the draft's folder.
    pub name: PathBuf,
    /// None where there is no such file.
    pub before: Option<Vec<u8>>,
    pub after: Option<Vec<u8>>,
}

#[derive(Serialize, Deserialize)]
pub struct Record {
    pub id: String,
    pub time: Timestamp,
    /// The key's id.
    pub by: String,
    pub what: String,
    pub files: Vec<ChangedFile>,
}

/// Its old content is kept beside the record, in a file that is named after its place in the list.
#[derive(Serialize, Deserialize)]
pub struct ChangedFile {
    pub name: PathBuf,
    /// The digest of what was written, or none if the file was removed.
    after: Option<String>,
}

pub struct Journal<'a> {
    pub draft: &'a Path,
}

impl Record {
    pub fn new(by: &str, what: String) -> Self {
        let time = Timestamp::now();
        Self { id: ids::timed(time), time, by: by.to_owned(), what, files: Vec::new() }
    }
}

impl Journal<'_> {
    fn folder(&self) -> PathBuf {
        self.draft.with_file_name(HISTORY_FOLDER).join("edits")
    }

    /// The newest first.
    pub fn records(&self) -> Vec<Record> {
        let folders = files::list(&self.folder()).unwrap_or_default();
        let read = |folder: &PathBuf| serde_json::from_slice(&std::fs::read(folder.join(RECORD_FILE)).ok()?).ok();
        folders.iter().rev().filter_map(read).collect()
    }

    /// Adds the changes to `record`, which may be an earlier one. No file is replaced until all are written in full.
    pub fn commit(&self, record: &mut Record, changes: &[FileChange]) -> io::Result<()> {
        let staged = changes.iter().map(|change| self.stage(change)).collect::<io::Result<Vec<_>>>()?;
        let folder = self.folder().join(&record.id);
        for FileChange { name, before, after } in changes {
            if let Some(content) = before {
                files::replace(&folder.join(record.files.len().to_string()), content)?;
            }
            record.files.push(ChangedFile { name: name.clone(), after: after.as_ref().map(ids::fingerprint) });
        }
        files::replace(&folder.join(RECORD_FILE), &serde_json::to_vec(record)?)?;
        for (change, staged) in changes.iter().zip(staged) {
            staged.map_or_else(|| std::fs::remove_file(self.draft.join(&change.name)), Staged::publish)?;
        }
        for old in files::list(&self.folder())?.iter().rev().skip(KEPT) {
            std::fs::remove_dir_all(old)?;
        }
        Ok(())
    }

    /// A rename would replace a file that its owner has made read-only, so the mode is looked at first.
    fn stage(&self, change: &FileChange) -> io::Result<Option<Staged>> {
        let path = self.draft.join(&change.name);
        let is_protected = |path: &Path| path.metadata().is_ok_and(|entry| entry.permissions().readonly());
        if path.ancestors().take_while(|path| path.starts_with(self.draft)).any(is_protected) {
            return Err(ErrorKind::PermissionDenied.into());
        }
        // Where the file is a symbolic link, its target is what the owner keeps.
        let target = path.canonicalize().unwrap_or(path);
        change.after.as_ref().map(|content| Staged::write(&target, |file| file.write_all(content))).transpose()
    }

    /// The first of its files that has changed since, which undoing it would overwrite.
    pub fn changed_since<'r>(&self, record: &'r Record) -> Option<&'r Path> {
        let now = |file: &ChangedFile| std::fs::read(self.draft.join(&file.name)).ok().map(ids::fingerprint);
        record.files.iter().find(|file| now(file) != file.after).map(|file| file.name.as_path())
    }

    /// Each of its files with the content that it had before, if it existed.
    pub fn contents_before(&self, record: &Record) -> io::Result<Vec<(PathBuf, Option<Vec<u8>>)>> {
        let kept = |index: usize| files::read_if_there(&self.folder().join(&record.id).join(index.to_string()));
        record.files.iter().enumerate().map(|(index, file)| Ok((file.name.clone(), kept(index)?))).collect()
    }
}
