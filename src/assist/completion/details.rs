//! The words of a mined message or a habit that may be a customer's. One who comes back three times makes them frequent.

use super::Context;
use super::ngrams::Vocabulary;
use super::tokens::{self, Kind, Token};
use crate::assist::relevance::is_glue;

/// By their keys.
#[derive(Default)]
pub struct Details(Vec<String>);

impl Details {
    /// Numbers, names and what may be streets, and any word that a learned `vocabulary` lacks.
    pub fn in_text(text: &str, vocabulary: Option<&Vocabulary>) -> Self {
        let is_unlearned = |key: &str| vocabulary.is_some_and(|known| !known.is_empty() && known.find(key).is_none());
        let is_detail = |token: &Token| match token.kind {
            Kind::Value => true,
            Kind::Word if token.is_written_as_name() => true,
            Kind::Word => token.follows_value && !is_glue(&token.key) || is_unlearned(&token.key),
            Kind::Mark | Kind::Placeholder => false,
        };
        Self(tokens::split(text).into_iter().filter(is_detail).map(|token| token.key).collect())
    }

    /// The key of the detail that stands between two spaces, if it is one.
    pub fn find(&self, chunk: &str) -> Option<String> {
        if self.0.is_empty() {
            return None;
        }
        tokens::split(chunk).into_iter().map(|token| token.key).find(|key| self.0.contains(key))
    }

    /// The part of `text` from byte `start` up to the first detail that this conversation has not mentioned.
    pub fn cut<'a>(&self, text: &'a str, start: usize, context: &Context) -> &'a str {
        let mut end = 0;
        for chunk in text.split_inclusive(char::is_whitespace) {
            if end + chunk.trim_end().len() > start && self.find(chunk).is_some_and(|key| !context.has(&key)) {
                break;
            }
            end += chunk.len();
        }
        text.get(start..end).unwrap_or_default()
    }
}
