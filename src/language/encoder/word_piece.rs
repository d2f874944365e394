//! BERT's WordPiece model in a megabyte. The `tokenizers` crate keeps every piece's text twice, which takes five.

use std::collections::HashMap;

use serde::Deserialize;
use tokenizers::Token;
use xxhash_rust::xxh3::xxh3_64;

use super::compact::Pieces;

#[derive(Deserialize)]
struct Stored {
    unk_token: String,
    continuing_subword_prefix: String,
    max_input_chars_per_word: usize,
    vocab: HashMap<String, u32>,
}

#[derive(Deserialize)]
#[serde(try_from = "Stored")]
pub struct WordPiece {
    /// Each piece's id, by its hash.
    pieces: foldhash::HashMap<u64, u32>,
    unknown: u32,
    /// It marks the pieces that go on a word.
    prefix: String,
    longest_word: usize,
}

impl TryFrom<Stored> for WordPiece {
    type Error = &'static str;

    fn try_from(stored: Stored) -> Result<Self, Self::Error> {
        Ok(Self {
            pieces: stored.vocab.iter().map(|(piece, id)| (xxh3_64(piece.as_bytes()), *id)).collect(),
            unknown: *stored.vocab.get(&stored.unk_token).ok_or("the vocabulary lacks its `unk_token`")?,
            prefix: stored.continuing_subword_prefix,
            longest_word: stored.max_input_chars_per_word,
        })
    }
}

impl WordPiece {
    /// The longest piece first, and so on. None if some part of the word is in no piece.
    fn cut_greedily(&self, word: &str) -> Option<Vec<Token>> {
        let mut tokens = Vec::new();
        let mut start = 0;
        while start < word.len() {
            let prefix = if start == 0 { "" } else { &self.prefix };
            let mut piece = [prefix, &word[start..]].concat();
            let id = loop {
                match self.id_of(&piece) {
                    Some(id) => break id,
                    None => piece.pop().filter(|_| piece.len() > prefix.len())?,
                };
            };
            let end = start + piece.len() - prefix.len();
            tokens.push(Token::new(id, piece, (start, end)));
            start = end;
        }
        Some(tokens)
    }
}

impl Pieces for WordPiece {
    fn cut(&self, word: &str) -> Vec<Token> {
        let pieces = Some(word)
            .filter(|word| word.chars().count() <= self.longest_word)
            .and_then(|word| self.cut_greedily(word));
        pieces.unwrap_or_else(|| vec![Token::new(self.unknown, word.to_owned(), (0, word.len()))])
    }

    fn id_of(&self, piece: &str) -> Option<u32> {
        self.pieces.get(&xxh3_64(piece.as_bytes())).copied()
    }

    fn count(&self) -> usize {
        self.pieces.len()
    }
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;
    use tokenizers::Model;

    use super::*;

    const STORED: &str = r###"{"type": "WordPiece", "unk_token": "[UNK]", "continuing_subword_prefix": "##",
        "max_input_chars_per_word": 6,
        "vocab": {"[UNK]": 0, "a": 1, "ab": 2, "é": 3, "##a": 4, "##b": 5, "##bé": 6, "##aab": 7, "#": 8}}"###;

    proptest! {
        #![proptest_config(crate::language::seeded())]
        #[test]
        fn it_cuts_as_the_crates_own_model_does(word in "[aaabbé#]{1,8}") {
            let ours: WordPiece = serde_json::from_str(STORED).unwrap();
            let theirs: tokenizers::models::wordpiece::WordPiece = serde_json::from_str(STORED).unwrap();
            let ids = |tokens: Vec<Token>| tokens.into_iter().map(|token| token.id).collect::<Vec<_>>();
            prop_assert_eq!(ids(ours.cut(&word)), ids(theirs.tokenize(&word).unwrap()));
        }
    }
}
