//! SentencePiece's unigram model in a few megabytes. The `tokenizers` crate keeps a trie, which for a multilingual
//! vocabulary takes more memory than the network.

use serde::Deserialize;
use tokenizers::Token;
use xxhash_rust::xxh3::xxh3_64;

use super::compact::Pieces;

/// What SentencePiece takes off the lowest score for a character that no piece has.
const UNKNOWN_PENALTY: f32 = 10.0;

#[derive(Deserialize)]
struct Stored {
    unk_id: u32,
    vocab: Vec<(String, f32)>,
}

#[derive(Deserialize)]
#[serde(from = "Stored")]
pub struct Unigram {
    /// Each piece's id and log-probability, by its hash.
    pieces: foldhash::HashMap<u64, (u32, f32)>,
    unknown: (u32, f32),
    longest_bytes: usize,
}

impl From<Stored> for Unigram {
    fn from(Stored { unk_id, vocab }: Stored) -> Self {
        let lowest = vocab.iter().map(|(_, score)| *score).fold(0.0, f32::min);
        Self {
            pieces: vocab
                .iter()
                .zip(0..)
                .map(|((piece, score), id)| (xxh3_64(piece.as_bytes()), (id, *score)))
                .collect(),
            unknown: (unk_id, lowest - UNKNOWN_PENALTY),
            longest_bytes: vocab.iter().map(|(piece, _)| piece.len()).max().unwrap_or(0),
        }
    }
}

impl Pieces for Unigram {
    /// The likeliest pieces, by Viterbi's algorithm.
    fn cut(&self, word: &str) -> Vec<Token> {
        // For each end, the best score up to there, and the start and id of its last piece.
        let mut best = vec![(f32::NEG_INFINITY, 0, 0); word.len() + 1];
        best[0].0 = 0.0;
        for (start, first) in word.char_indices() {
            let ends = word[start..].char_indices().map(|(at, letter)| start + at + letter.len_utf8());
            for end in ends.take_while(|end| end - start <= self.longest_bytes.max(first.len_utf8())) {
                let unknown = (end == start + first.len_utf8()).then_some(&self.unknown);
                if let Some((id, score)) = self.pieces.get(&xxh3_64(&word.as_bytes()[start..end])).or(unknown)
                    && best[start].0 + score > best[end].0
                {
                    best[end] = (best[start].0 + score, start, *id);
                }
            }
        }
        let (mut tokens, mut end) = (Vec::<Token>::new(), word.len());
        while end > 0 {
            let (_, start, id) = best[end];
            // A run of unknown characters is one token.
            if id != self.unknown.0 || tokens.last().is_none_or(|next| next.id != id) {
                tokens.push(Token::new(id, word[start..end].to_owned(), (start, end)));
            }
            end = start;
        }
        tokens.reverse();
        tokens
    }

    fn id_of(&self, piece: &str) -> Option<u32> {
        self.pieces.get(&xxh3_64(piece.as_bytes())).map(|(id, _)| *id)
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

    proptest! {
        #![proptest_config(crate::language::seeded())]
        #[test]
        fn it_cuts_as_the_crates_own_model_does(word in "[abcé日]{1,12}") {
            let vocab = [("<unk>", 0.0), ("a", -3.1), ("b", -3.3), ("ab", -4.7), ("bab", -6.23), ("é", -5.9), ("éa", -7.01)];
            let ours = Unigram::from(Stored { unk_id: 0, vocab: vocab.map(|(piece, score)| (piece.into(), score as f32)).into() });
            let theirs = tokenizers::models::unigram::Unigram::from(vocab.map(|(piece, score)| (piece.into(), score)).into(), Some(0), false);
            let ids = |tokens: Vec<Token>| tokens.into_iter().map(|token| token.id).collect::<Vec<_>>();
            prop_assert_eq!(ids(ours.cut(&word)), ids(theirs.unwrap().tokenize(&word).unwrap()));
        }
    }
}
