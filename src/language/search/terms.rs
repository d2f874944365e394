//! The words that a text is searched by.

use xxhash_rust::xxh3::xxh3_64;

use crate::language::pack::WordClass;
use crate::language::text::{is_unspaced, normalize};
use crate::language::tokens::stem;

/// The hash of a stem, or of two that follow each other.
pub type Term = u32;

pub struct Terms {
    /// The content words' stems, in order.
    pub words: Vec<Term>,
}

impl Terms {
    /// `common` are the words that say nothing of a subject.
    pub fn of(text: &str, common: &WordClass) -> Self {
        let normal = normalize(text);
        // In a script without spaces each letter stands for a word, and pairs of them find the real words.
        let words = normal.split(' ').flat_map(|word| word.split_inclusive(is_unspaced));
        let content = words.filter(|word| !common.has(word));
        Self { words: content.map(|word| xxh3_64(stem(word).as_bytes()) as Term).collect() }
    }

    pub fn pairs(&self) -> Vec<Term> {
        self.words.windows(2).map(|pair| pair[0].rotate_left(13) ^ pair[1]).collect()
    }
}
