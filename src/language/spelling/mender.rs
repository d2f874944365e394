//! Mends customers' typos towards the words of a bot's examples. The encoder makes little of a misspelled word.

use std::borrow::Cow;
use std::cmp::Reverse;
use std::sync::LazyLock;

use super::lexicon::{ENGLISH, Level, Lexicon};
use super::lower_words;
use crate::language::pattern;

const MIN_LETTERS: usize = 4;
/// From this length, a word may hold two slips.
const LONG_WORD: usize = 7;
/// Bounds the cost of a long message, or of one in another language.
const MAX_WORDS_READ: usize = 100;
const MAX_SEARCHES: usize = 8;
/// A word below this level, such as "oder", is a slip if an example's word that is far more common lies one slip away.
const RARE: Level = 32;
/// About 300 times as common.
const FAR_MORE_COMMON: Level = 25;

pub struct Mender(Lexicon);

impl Mender {
    pub fn new<'a>(examples: impl Iterator<Item = &'a str>) -> Self {
        // Here, so that no customer waits for it.
        LazyLock::force(&ENGLISH);
        Self(Lexicon::count(examples.flat_map(lower_words), 1))
    }

    /// Common English words and the examples' own stay as they are.
    pub fn mend<'t>(&self, text: &'t str) -> Cow<'t, str> {
        let words = pattern!(r"[\w'’]+").find_iter(text).take(MAX_WORDS_READ);
        let plain = words.filter(|word| {
            word.len() >= MIN_LETTERS && word.as_str().bytes().all(|letter| letter.is_ascii_alphabetic())
        });
        let unknown = plain.map(|word| (word.range(), word.as_str().to_ascii_lowercase())).filter(|(_, typed)| {
            self.0.level(typed).is_none() && ENGLISH.level(typed).is_none_or(|level| (1..RARE).contains(&level))
        });
        let repairs: Vec<_> =
            unknown.take(MAX_SEARCHES).filter_map(|(place, typed)| Some((place, self.nearest(&typed)?))).collect();
        let mut text = Cow::from(text);
        repairs.into_iter().rev().for_each(|(place, meant)| text.to_mut().replace_range(place, meant));
        text
    }

    fn nearest(&self, typed: &str) -> Option<&str> {
        let own_level = ENGLISH.level(typed);
        let allowed = 1 + usize::from(typed.len() >= LONG_WORD && own_level.is_none());
        let is_likelier = |word: &&str| own_level.is_none_or(|own| ENGLISH.level(word) >= Some(own + FAR_MORE_COMMON));
        let readings =
            self.0.near(typed).map(|(word, level)| (strsim::osa_distance(typed, word), Reverse(level), word));
        readings.min().filter(|(slips, ..)| *slips <= allowed).map(|(.., word)| word).filter(is_likelier)
    }
}

#[cfg(test)]
mod tests {
    #[test]
    fn only_unknown_words_near_an_examples_word_are_changed() {
        let mender = super::Mender::new(["Track my delivery", "unlock my card", "is the Zorbex in stock"].into_iter());
        assert_eq!(mender.mend("é, Trcak delevary of a zorbx!"), "é, track delivery of a zorbex!");
        assert_eq!(super::Mender::new(["where is my order"].into_iter()).mend("wher is my oder"), "where is my order");
        for kept in ["unblock my cart", "Zorbex qwzzk", "stok9 or stök"] {
            assert_eq!(mender.mend(kept), kept);
        }
    }
}
