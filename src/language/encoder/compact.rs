//! Tokenizers' models that only encode. They keep hashes in place of their pieces' texts, which saves most of the memory.

use std::collections::HashMap;
use std::path::{Path, PathBuf};

use serde::Deserialize;
use tokenizers::models::unigram::UnigramTrainer;
use tokenizers::{Model, Token};

pub trait Pieces {
    fn cut(&self, word: &str) -> Vec<Token>;
    fn id_of(&self, piece: &str) -> Option<u32>;
    fn count(&self) -> usize;
}

/// Lets the `tokenizers` crate use them.
#[derive(Deserialize)]
#[serde(transparent)]
pub struct Compact<P>(P);

impl<P: Pieces> Model for Compact<P> {
    /// The trait needs one, and it is never used.
    type Trainer = UnigramTrainer;

    fn tokenize(&self, word: &str) -> tokenizers::Result<Vec<Token>> {
        Ok(self.0.cut(word))
    }

    fn token_to_id(&self, token: &str) -> Option<u32> {
        self.0.id_of(token)
    }

    fn get_vocab_size(&self) -> usize {
        self.0.count()
    }

    fn id_to_token(&self, _: u32) -> Option<String> {
        None
    }

    fn get_vocab(&self) -> HashMap<String, u32> {
        HashMap::new()
    }

    fn save(&self, _: &Path, _: Option<&str>) -> tokenizers::Result<Vec<PathBuf>> {
        Err("this model only encodes".into())
    }

    fn get_trainer(&self) -> UnigramTrainer {
        UnigramTrainer::default()
    }
}
