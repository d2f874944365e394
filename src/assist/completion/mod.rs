//! Phrase completion: from the library's wording, and from the phrases that `learn` found in agents' messages.

mod context;
mod details;
pub mod library;
pub mod ngrams;
mod phrases;
pub mod tokens;
pub mod topics;

pub use context::Context;
pub use details::Details;
pub use phrases::PhraseModel;

pub const MIN_TYPED_WORDS: usize = 3;
const MAX_WORDS: usize = 12;
/// Accepting costs a keystroke too.
const MIN_ADDED_LETTERS: usize = 3;

/// What a completion adds, without a mark that leaves it hanging.
pub fn worth_showing(added: &str) -> Option<String> {
    let added = added.trim_end().trim_end_matches([',', ';', ':']);
    (added.chars().filter(|letter| letter.is_alphanumeric()).count() >= MIN_ADDED_LETTERS).then(|| added.to_owned())
}
