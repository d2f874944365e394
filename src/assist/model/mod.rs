//! What `learn` leaves in a bot's folder, besides the mined responses.

pub mod features;
mod file;
mod network;
pub mod train;

pub use file::ModelFile;
use foldhash::HashMap;
pub use network::Network;
use serde::{Deserialize, Serialize};

use super::completion::library::Counts;
use crate::bot::ResponseId;
use crate::language::vector::Embedding;

pub const FOLDER: &str = "learned";

#[derive(Default, Serialize, Deserialize)]
pub struct Learned {
    /// By id, so that a response keeps what was learned about it when its owner rewords it.
    pub classes: Vec<ResponseId>,
    pub network: Network,
    pub phrases: Counts,
    /// Of the library's texts, by a hash of encoder and text, which spares each start seconds of encoding.
    pub embeddings: HashMap<u64, Embedding>,
}

impl ModelFile for Learned {
    const NAME: &str = "next-message.model";
    const HEADER: &[u8] = b"rejoinder next-message model 1\n";
}
