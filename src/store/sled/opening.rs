//! Opens sled without trusting it: faced with a damaged log, it drops what it cannot read and carries on.
//!
//! Each flush has a number, which is stored both in sled and in a file beside it. A store that has lost
//! flushes is refused.

use std::fs::{self, File, TryLockError};
use std::io::{self, Read, Seek, Write};
use std::path::Path;

use crate::store::{Error, Result};

/// Sorts before every [`crate::store::Key`].
pub const FLUSH_KEY: &[u8] = b"\0flush";
pub const LOG_FILE: &str = "db";
const COUNT_FILE: &str = "flushes";
const TRIAL_FOLDER: &str = ".trial";
/// Sled counts serialised bytes; its pages take several times that in memory.
const CACHE_BYTES: u64 = 8 << 20;
/// Up to this size a copy is opened first, so that a damaged store is left exactly as it was found.
const MAX_TRIAL_BYTES: u64 = 128 << 20;

/// Holds the store's lock for as long as it lives.
pub struct FlushCount {
    file: File,
    pub count: u64,
}

impl FlushCount {
    /// It needs no sync of its own: a count that lags refuses nothing.
    pub fn save(&mut self) -> io::Result<()> {
        self.file.rewind()?;
        self.file.write_all(format!("{:020}\n", self.count).as_bytes())
    }
}

pub fn open(folder: &Path) -> Result<(sled::Db, FlushCount)> {
    let refusal = |cause: String| Error::Unreadable(format!("{}: {cause}", folder.display()));
    let mut flushes = lock(folder).map_err(|error| match error {
        TryLockError::WouldBlock => Error::Locked(folder.display().to_string()),
        TryLockError::Error(error) => refusal(format!("the store cannot be opened: {error}")),
    })?;
    let damaged = |cause: String| {
        refusal(format!(
            "the store is damaged: {cause}. Restore a backup into a new folder; or, to go on with what is left, delete the file `{COUNT_FILE}` in it"
        ))
    };
    let size = fs::metadata(folder.join(LOG_FILE)).map_or(0, |file| file.len());
    if flushes.count > 0 && size <= MAX_TRIAL_BYTES {
        let trial = folder.join(TRIAL_FOLDER);
        let _ = fs::remove_dir_all(&trial);
        // A disk too full for the copy is no reason to refuse.
        let verdict = copy_folder(folder, &trial).map(|()| open_checked(&trial, flushes.count, true).map(drop));
        let _ = fs::remove_dir_all(&trial);
        verdict.unwrap_or(Ok(())).map_err(damaged)?;
    }
    let (db, count) = open_checked(folder, flushes.count, false).map_err(|cause| {
        if flushes.count > 0 { damaged(cause) } else { refusal(format!("the store cannot be opened: {cause}")) }
    })?;
    flushes.count = count;
    // Sled syncs its files, but not the folder that names them.
    #[cfg(unix)]
    File::open(folder).and_then(|folder| folder.sync_all()).map_err(|error| refusal(error.to_string()))?;
    Ok((db, flushes))
}

fn lock(folder: &Path) -> std::result::Result<FlushCount, TryLockError> {
    let mut builder = fs::DirBuilder::new();
    #[cfg(unix)]
    std::os::unix::fs::DirBuilderExt::mode(&mut builder, 0o700);
    let open = builder.recursive(true).create(folder).and_then(|()| {
        File::options().read(true).write(true).create(true).truncate(false).open(folder.join(COUNT_FILE))
    });
    let (mut file, mut bytes) = (open.map_err(TryLockError::Error)?, Vec::new());
    file.try_lock()?;
    file.read_to_end(&mut bytes).map_err(TryLockError::Error)?;
    // A count that cannot be read still shows that there was a store.
    let count = String::from_utf8_lossy(&bytes).trim().parse().unwrap_or(u64::from(!bytes.is_empty()));
    Ok(FlushCount { file, count })
}

fn open_checked(folder: &Path, acknowledged: u64, read_all: bool) -> std::result::Result<(sled::Db, u64), String> {
    let open = || -> sled::Result<_> {
        let db = sled::Config::new().path(folder).cache_capacity(CACHE_BYTES).flush_every_ms(None).open()?;
        let count = db.get(FLUSH_KEY)?.and_then(|count| count.as_ref().try_into().ok()).map_or(0, u64::from_be_bytes);
        db.iter().take_while(|_| read_all).try_for_each(|pair| pair.map(drop))?;
        Ok((db, count))
    };
    match without_panic(open).ok_or("its files cannot be parsed")?.map_err(|error| error.to_string())? {
        (_, count) if count < acknowledged => {
            Err(format!("it holds {count} of the {acknowledged} flushes that were made"))
        }
        opened => Ok(opened),
    }
}

/// Sled asserts its way through recovery.
fn without_panic<T>(work: impl FnOnce() -> T) -> Option<T> {
    let hook = std::panic::take_hook();
    std::panic::set_hook(Box::new(|_| {}));
    let outcome = std::panic::catch_unwind(std::panic::AssertUnwindSafe(work));
    std::panic::set_hook(hook);
    outcome.ok()
}

fn copy_folder(from: &Path, to: &Path) -> io::Result<()> {
    fs::create_dir(to)?;
    crate::files::list(from)?.iter().try_for_each(|path| {
        let copy = to.join(crate::files::name(path));
        if path.is_dir() { copy_folder(path, &copy) } else { fs::copy(path, copy).map(drop) }
    })
}
