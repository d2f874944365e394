//! Whole folders: their digest, a durable copy, and a swap that no reader or crash sees half done.

use std::fs::{self, File};
use std::io;
use std::path::Path;

use crate::{files, ids};

/// Of the names and contents of the files that a bot can read.
pub fn digest(folder: &Path) -> io::Result<String> {
    let mut listing = String::new();
    for name in files::walk_relative(folder)? {
        listing += &format!("{} {}\n", ids::sha256_of_file(&folder.join(&name))?, name.display());
    }
    Ok(ids::fingerprint(listing))
}

/// Replaces `to`. Symbolic links become files, so that a later edit of their targets cannot change the copy.
pub fn copy(from: &Path, to: &Path) -> io::Result<()> {
    remove(to)?;
    fs::create_dir_all(to)?;
    for name in files::walk_relative(from)? {
        let target = to.join(&name);
        let folder = target.parent().unwrap_or(to);
        fs::create_dir_all(folder)?;
        fs::copy(from.join(&name), &target)?;
        sync(&target)?;
        sync(folder)?;
    }
    sync(to)
}

pub fn remove(folder: &Path) -> io::Result<()> {
    if folder.symlink_metadata().is_ok() { fs::remove_dir_all(folder) } else { Ok(()) }
}

pub fn sync(path: &Path) -> io::Result<()> {
    if cfg!(unix) { File::open(path)?.sync_all() } else { Ok(()) }
}

/// Puts `new` in the place of `target`.
///
/// Some network file systems cannot exchange two folders in one step. There `target` waits at `aside` for a moment,
/// and [`recover`] brings it back after a crash.
pub fn swap_in(new: &Path, target: &Path, aside: &Path) -> io::Result<()> {
    if !target.exists() {
        fs::rename(new, target)?;
    } else if exchange(new, target).is_err() {
        fs::rename(target, aside)?;
        fs::rename(new, target).inspect_err(|_| drop(recover(target, aside)))?;
    }
    target.parent().map_or(Ok(()), sync)?;
    remove(new).and(remove(aside))
}

pub fn recover(target: &Path, aside: &Path) -> io::Result<()> {
    if aside.exists() && !target.exists() { fs::rename(aside, target) } else { remove(aside) }
}

#[cfg(any(target_os = "linux", target_os = "macos"))]
fn exchange(one: &Path, other: &Path) -> io::Result<()> {
    use rustix::fs::{CWD, RenameFlags, renameat_with};
    Ok(renameat_with(CWD, one, CWD, other, RenameFlags::EXCHANGE)?)
}

#[cfg(not(any(target_os = "linux", target_os = "macos")))]
fn exchange(_: &Path, _: &Path) -> io::Result<()> {
    Err(io::ErrorKind::Unsupported.into())
}
