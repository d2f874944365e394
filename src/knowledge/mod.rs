//! Answers from the documents in a bot's `knowledge/` folder.

pub mod crawl;
pub mod read;

pub const FOLDER: &str = "knowledge";
