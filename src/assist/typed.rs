//! Whether a response fits what the agent has typed so far.

use crate::language::text::{is_apostrophe, normalize};

/// Beyond this many words the agent is writing a sentence, not searching.
const MAX_KEYWORDS: usize = 4;
const MIN_KEYWORD_BYTES: usize = 3;

/// How closely a response must fit. A looser fit is tried only when no response has a closer one.
#[derive(Clone, Copy)]
pub enum Fit {
    /// It starts with what was typed, or has that as its title.
    Start,
    /// It starts that way but for one slip, or holds each typed word.
    Near,
    TwoSlips,
}

impl Fit {
    pub const ALL: [Self; 3] = [Self::Start, Self::Near, Self::TwoSlips];
}

pub struct Typed {
    /// Normalised, and ending in a space once its last word is complete.
    start: String,
    /// Without that space.
    whole: String,
    /// Its words, unless it is too long or too short to be a search.
    keywords: Vec<String>,
    pub words: usize,
}

impl Typed {
    pub fn new(query: &str) -> Self {
        let whole = normalize(query);
        let words = whole.split_whitespace().count();
        let is_search = words <= MAX_KEYWORDS && whole.len() >= MIN_KEYWORD_BYTES;
        let keywords = whole.split_whitespace().filter(|_| is_search).map(str::to_owned).collect();
        let mut start = whole.clone();
        if words > 0 && query.ends_with(|letter: char| !letter.is_alphanumeric() && !is_apostrophe(letter)) {
            start.push(' ');
        }
        Self { start, whole, keywords, words }
    }

    /// There is nothing left of normalised `text` to suggest.
    pub fn is_all_of(&self, text: &str) -> bool {
        self.words > 0 && self.whole == text
    }

    pub fn starts(&self, text: &str) -> bool {
        // Most texts differ in their first letter, and comparing that costs no call.
        self.start
            .as_bytes()
            .first()
            .is_none_or(|first| text.as_bytes().first() == Some(first) && text.starts_with(&self.start))
    }

    /// `text` and `title` are normalised.
    pub fn fits(&self, fit: Fit, text: &str, title: &str) -> bool {
        let (typed, whole) = (self.start.as_bytes(), text.as_bytes());
        let slips = |allowed| {
            typed.len() < whole.len() && has_letters(whole, typed, allowed) && starts_within(whole, typed, allowed)
        };
        match (fit, typed) {
            (Fit::Start, _) => self.starts(text) || self.is_all_of(title) || self.is_all_of(text),
            (Fit::Near, [] | [_] | [_, _]) | (Fit::TwoSlips, _) if typed.len() < 8 => false,
            // One slip in three letters would fit too much, unless it is a swap.
            (Fit::Near, [a, b, c]) => {
                whole.starts_with(&[*b, *a, *c]) || whole.starts_with(&[*a, *c, *b]) || self.is_search_for(text, title)
            }
            (Fit::Near, _) => slips(1) || self.is_search_for(text, title),
            (Fit::TwoSlips, _) => slips(2),
        }
    }

    fn is_search_for(&self, text: &str, title: &str) -> bool {
        let starts_a_word = |text: &str, word: &str| {
            text.contains(word) && text.match_indices(word).any(|(at, _)| at == 0 || text[..at].ends_with(' '))
        };
        !self.keywords.is_empty()
            && self.keywords.iter().all(|word| starts_a_word(text, word) || starts_a_word(title, word))
    }
}

/// A quick test that most texts fail: each slip explains at most one typed letter that the start of `text` lacks.
fn has_letters(text: &[u8], typed: &[u8], slips: u8) -> bool {
    const COMPARED: usize = 8;
    let set = |letters: &[u8], count| letters.iter().take(count).fold(0_u32, |set, letter| set | 1 << (letter % 32));
    (set(typed, COMPARED) & !set(text, COMPARED + usize::from(slips))).count_ones() <= u32::from(slips)
}

/// Whether `text` starts with `typed`, given a number of wrong, extra, missing or swapped letters.
fn starts_within(text: &[u8], typed: &[u8], slips: u8) -> bool {
    let same = text.iter().zip(typed).take_while(|(left, right)| left == right).count();
    let (text, typed) = (&text[same..], &typed[same..]);
    let after = |in_text: usize, in_typed: usize| {
        text.get(in_text..)
            .zip(typed.get(in_typed..))
            .is_some_and(|(text, typed)| starts_within(text, typed, slips - 1))
    };
    let is_swap = matches!((text, typed), ([a, b, ..], [c, d, ..]) if a == d && b == c);
    typed.is_empty() || slips > 0 && (after(1, 1) || after(0, 1) || after(1, 0) || is_swap && after(2, 2))
}

#[cfg(test)]
mod tests {
    use super::*;

    proptest::proptest! {
        #[test]
        fn the_quick_test_drops_no_text_that_fits(text in "[a-f ]{0,12}", typed in "[a-f ]{0,10}", slips in 1..=2_u8) {
            let (text, typed) = (text.as_bytes(), typed.as_bytes());
            assert!(has_letters(text, typed, slips) || !starts_within(text, typed, slips));
        }
    }

    #[test]
    fn case_and_slips_are_forgiven() {
        let closest =
            |query| Fit::ALL.iter().position(|fit| Typed::new(query).fits(*fit, "thanks for waiting", "hold"));
        for (query, expected) in [
            ("", Some(0)),
            ("THANKS, f", Some(0)),
            ("Hold", Some(0)),
            ("hta", Some(1)),
            ("thnaks", Some(1)),
            ("thaks for", Some(1)),
            ("wait", Some(1)),
            ("tahnks fro w", Some(2)),
            ("th ", None),
            ("sorry", None),
        ] {
            assert_eq!(closest(query), expected, "{query}");
        }
    }
}
