//! What `learn` leaves in a bot's folder, besides the mined responses.

pub mod features;
mod network;
pub mod train;

use std::path::{Path, PathBuf};

use foldhash::HashMap;
pub use network::Network;
use serde::{Deserialize, Serialize};
use xxhash_rust::xxh3::xxh3_64;

use super::phrases::Counts;
use crate::bot::ResponseId;
use crate::files::{Fault, Place};
use crate::language::vector::Embedding;

pub const FOLDER: &str = "learned";
/// Its number is the format. Raise it whenever the features or the layout change.
const HEADER: &[u8] = b"rejoinder next-message model 1\n";

#[derive(Default, Serialize, Deserialize)]
pub struct Learned {
    /// By id, so that a response keeps what was learned about it when its owner rewords it.
    pub classes: Vec<ResponseId>,
    pub network: Network,
    pub phrases: Counts,
    /// Of the library's texts, by a hash of encoder and text, which spares each start seconds of encoding.
    pub embeddings: HashMap<u64, Embedding>,
}

impl Learned {
    pub fn path(bot_folder: &Path) -> PathBuf {
        bot_folder.join(FOLDER).join("next-message.model")
    }

    /// A bot that has learned nothing has no file. A bad one is only a warning, since the bot works without it.
    pub fn read(bot_folder: &Path) -> Result<Self, Fault> {
        let path = Self::path(bot_folder);
        let unused = |cause: &str| {
            Place::file(&path).warning(format!("is not used, as it {cause}; run `rejoinder learn` again"))
        };
        let content = match std::fs::read(&path) {
            Err(error) if error.kind() == std::io::ErrorKind::NotFound => return Ok(Self::default()),
            read => read.map_err(|error| unused(&format!("cannot be read ({error})")))?,
        };
        let body = content.strip_prefix(HEADER).ok_or_else(|| unused("is not in the format of this release"))?;
        let intact = body.split_last_chunk().filter(|(model, checksum)| xxh3_64(model).to_le_bytes() == **checksum);
        intact.and_then(|(model, _)| postcard::from_bytes(model).ok()).ok_or_else(|| unused("is damaged"))
    }

    pub fn to_bytes(&self) -> postcard::Result<Vec<u8>> {
        let model = postcard::to_stdvec(self)?;
        Ok([HEADER, &model, &xxh3_64(&model).to_le_bytes()].concat())
    }
}
