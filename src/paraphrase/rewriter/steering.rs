//! Steers the model towards a phrase's own details, and away from its order of words. All amounts are in nats.

use tokenizers::Tokenizer;

use crate::paraphrase::english::words::is_grammar;
use crate::paraphrase::facts;

/// For two tokens that follow each other in the phrase too.
const COPY_PENALTY: f32 = 0.3;
/// For the first use of a token of the phrase's content words. With more, the model tacks words on to earn it.
const CONTENT_BONUS: f32 = 0.2;
/// The same for a name, a day or a colour, without which a candidate would be thrown away.
const NAME_BONUS: f32 = 2.0;

pub struct Steering<'a> {
    tokenizer: &'a Tokenizer,
    /// Of the phrase's tokens.
    pieces: Vec<String>,
    names: Vec<String>,
}

impl<'a> Steering<'a> {
    pub fn new(phrase: &str, tokens: &[u32], tokenizer: &'a Tokenizer) -> Self {
        let pieces = tokens.iter().map(|token| piece(tokenizer, *token)).collect();
        Self { tokenizer, pieces, names: facts::names(phrase) }
    }

    /// A bonus is a negative penalty.
    pub fn penalty(&self, so_far: &[u32], next: u32) -> f32 {
        let next = piece(self.tokenizer, next);
        if !self.pieces.contains(&next) {
            return 0.0;
        }
        let earlier: Vec<String> = so_far.iter().map(|token| piece(self.tokenizer, *token)).collect();
        let is_copied = self.pieces.windows(2).any(|pair| Some(&pair[0]) == earlier.last() && pair[1] == next);
        let bonus = if earlier.contains(&next) || !next.contains(char::is_alphanumeric) {
            0.0
        } else if self.names.contains(&next) {
            NAME_BONUS
        } else if is_grammar(&next) {
            0.0
        } else {
            CONTENT_BONUS
        };
        if is_copied { COPY_PENALTY - bonus } else { -bonus }
    }
}

/// A token's letters in lower case, without the mark for a space before it.
fn piece(tokenizer: &Tokenizer, token: u32) -> String {
    tokenizer.id_to_token(token).unwrap_or_default().trim_start_matches('Ġ').to_lowercase()
}
