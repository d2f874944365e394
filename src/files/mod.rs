//! Reads files the way people save them, and says where they are wrong.

mod comments;
mod fault;
mod field;
pub mod html;
mod node;
pub mod sheet;
pub mod text;
pub mod toml;
pub mod yaml;

use std::io::{self, Write};
use std::path::{Path, PathBuf};

pub use fault::{Fault, Faults, Place};
pub use field::{Field, Fields, did_you_mean};
pub use node::{Node, Value};

/// A complete new file that replaces its target only on `publish`.
pub struct Staged {
    file: tempfile::NamedTempFile,
    target: PathBuf,
}

impl Staged {
    pub fn write(target: &Path, fill: impl FnOnce(&mut dyn Write) -> io::Result<()>) -> io::Result<Self> {
        let folder = target.parent().filter(|folder| !folder.as_os_str().is_empty()).unwrap_or(Path::new("."));
        std::fs::create_dir_all(folder)?;
        // The leading dot keeps the bot loader away from a half-written file.
        let mut file = tempfile::Builder::new().prefix(".").make_in(folder, |path| std::fs::File::create_new(path))?;
        if let Ok(old) = std::fs::metadata(target) {
            file.as_file().set_permissions(old.permissions())?;
        }
        let mut writer = io::BufWriter::new(&mut file);
        fill(&mut writer)?;
        writer.flush()?;
        drop(writer);
        file.as_file().sync_all()?;
        Ok(Self { file, target: target.to_owned() })
    }

    pub fn publish(self) -> io::Result<()> {
        self.file.persist(self.target).map(drop).map_err(|failure| failure.error)
    }
}

/// Replaces a file so that readers see all of the old content or all of the new.
pub fn replace(target: &Path, content: &[u8]) -> io::Result<()> {
    Staged::write(target, |file| file.write_all(content))?.publish()
}

/// Writes a file that only its owner can read.
pub fn write_private(path: &Path, content: &[u8]) -> io::Result<()> {
    let mut options = std::fs::OpenOptions::new();
    options.write(true).create(true).truncate(true);
    #[cfg(unix)]
    std::os::unix::fs::OpenOptionsExt::mode(&mut options, 0o600);
    options.open(path)?.write_all(content)
}

/// A folder's entries by name, without the hidden and lock files that editors leave behind.
pub fn list(folder: &Path) -> io::Result<Vec<PathBuf>> {
    let mut paths = Vec::new();
    for entry in std::fs::read_dir(folder)? {
        let entry = entry?;
        if !entry.file_name().to_string_lossy().starts_with(['.', '~', '#']) {
            paths.push(entry.path());
        }
    }
    paths.sort();
    Ok(paths)
}

/// Every file at or below `folder`; none if it does not exist.
pub fn walk(folder: &Path) -> io::Result<Vec<PathBuf>> {
    // Bounded, because symbolic links can form a loop.
    const MAX_DEPTH: usize = 8;
    let mut files = Vec::new();
    let mut folders = Vec::from_iter(folder.exists().then(|| (folder.to_owned(), 0)));
    while let Some((folder, depth)) = folders.pop() {
        for path in list(&folder)? {
            if !path.is_dir() {
                files.push(path);
            } else if depth < MAX_DEPTH {
                folders.push((path, depth + 1));
            }
        }
    }
    files.sort();
    Ok(files)
}

/// The same, with each path from `folder` on.
pub fn walk_relative(folder: &Path) -> io::Result<Vec<PathBuf>> {
    Ok(walk(folder)?.iter().filter_map(|path| Some(path.strip_prefix(folder).ok()?.to_owned())).collect())
}

pub fn read_if_there(path: &Path) -> io::Result<Option<Vec<u8>>> {
    match std::fs::read(path) {
        Err(error) if error.kind() == io::ErrorKind::NotFound => Ok(None),
        read => read.map(Some),
    }
}

pub fn is_read_only(error: &io::Error) -> bool {
    matches!(error.kind(), io::ErrorKind::PermissionDenied | io::ErrorKind::ReadOnlyFilesystem)
}

pub fn extension(path: &Path) -> String {
    path.extension().unwrap_or_default().to_string_lossy().to_lowercase()
}

pub fn name(path: &Path) -> String {
    path.file_name().unwrap_or_default().to_string_lossy().into_owned()
}
