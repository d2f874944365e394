//! A model on disk: a line that names its format, the model, and a checksum.

use std::path::{Path, PathBuf};

use serde::Serialize;
use serde::de::DeserializeOwned;
use xxhash_rust::xxh3::xxh3_64;

use super::FOLDER;
use crate::files::{Fault, Place};

pub trait ModelFile: Default + Serialize + DeserializeOwned {
    const NAME: &str;
    /// Its number is the format. Raise it whenever the features or the layout change.
    const HEADER: &[u8];

    fn path(bot_folder: &Path) -> PathBuf {
        bot_folder.join(FOLDER).join(Self::NAME)
    }

    /// A bot that has learned nothing has no file. A bad one is only a warning, since the bot works without it.
    fn read(bot_folder: &Path) -> Result<Self, Fault> {
        let path = Self::path(bot_folder);
        let unused = |cause: &str| {
            Place::file(&path).warning(format!("is not used, as it {cause}; run `rejoinder learn` again"))
        };
        let content = match std::fs::read(&path) {
            Err(error) if error.kind() == std::io::ErrorKind::NotFound => return Ok(Self::default()),
            read => read.map_err(|error| unused(&format!("cannot be read ({error})")))?,
        };
        let body = content.strip_prefix(Self::HEADER).ok_or_else(|| unused("is not in the format of this release"))?;
        let intact = body.split_last_chunk().filter(|(model, checksum)| xxh3_64(model).to_le_bytes() == **checksum);
        intact.and_then(|(model, _)| postcard::from_bytes(model).ok()).ok_or_else(|| unused("is damaged"))
    }

    fn to_bytes(&self) -> postcard::Result<Vec<u8>> {
        let model = postcard::to_stdvec(self)?;
        Ok([Self::HEADER, &model, &xxh3_64(&model).to_le_bytes()].concat())
    }
}
