//! Finds the last word, and reads from its shape and surroundings whether it may be corrected at all.

use super::lexicon::{ENGLISH, FOREIGN};
use crate::language::pattern;
use crate::language::text::capitalize;

const LENGTHS: std::ops::RangeInclusive<usize> = 3..=28;
/// How many words back the language is judged.
const CONTEXT_WORDS: usize = 12;

#[derive(Clone, Copy, PartialEq)]
pub enum Case {
    Lower,
    /// Capitalised at the start of a sentence, where a name looks like any word.
    Opening,
    /// Capitalised within a sentence.
    Name,
    Upper,
}

pub struct Word<'a> {
    pub start: usize,
    pub text: &'a str,
    pub case: Case,
    before: &'a str,
}

impl<'a> Word<'a> {
    /// Nothing unless it is plain letters: codes, addresses, contractions and `camelCase` are not.
    pub fn last(text: &'a str) -> Option<Self> {
        let text = text.trim_end_matches(|letter: char| letter.is_whitespace() || ".,!?;:)]\"”'’…".contains(letter));
        let before = text.trim_end_matches(|letter: char| letter.is_ascii_alphabetic());
        let word = &text[before.len()..];
        let lead = before.trim_end_matches(['(', '"', '“', '\'', '‘']);
        let stands_alone = lead.is_empty() || lead.ends_with(char::is_whitespace);
        let is_drawn_out = matches!(word.as_bytes(), [.., a, b, c] if a == b && b == c);
        if !stands_alone || is_drawn_out || !LENGTHS.contains(&word.len()) {
            return None;
        }
        let capitals = word.bytes().filter(u8::is_ascii_uppercase).count();
        let case = match capitals {
            0 => Case::Lower,
            1 if word.starts_with(char::is_uppercase) && opens_sentence(lead) => Case::Opening,
            1 if word.starts_with(char::is_uppercase) => Case::Name,
            _ if capitals == word.len() => Case::Upper,
            _ => return None,
        };
        Some(Self { start: before.len(), text: word, case, before: lead })
    }

    pub fn in_same_case(&self, other: &str) -> String {
        match self.case {
            Case::Lower => other.to_owned(),
            Case::Opening | Case::Name => capitalize(other),
            Case::Upper => other.to_uppercase(),
        }
    }

    /// Whether the words before it announce a name or a code, whatever its case.
    pub fn is_announced(&self) -> bool {
        let announcement = pattern!(
            r"(?i)\b(?:(?:mr|mrs|ms|mx|dr|prof)\.?|(?:user|sur|nick)?name(?: is|'s|:)|(?:code|password|id)(?: is|:)|(?:promo|coupon|discount) code|hi|hello|hey|dear),? +$"
        );
        announcement.is_match(self.before)
    }

    /// Whether the word before it is in capitals too, so that capitals mark no code.
    pub fn is_shouted(&self) -> bool {
        self.earlier().next().is_some_and(|word| word.len() > 1 && !word.contains(char::is_lowercase))
    }

    pub fn is_among_english(&self) -> bool {
        let (mut english, mut foreign, mut unknown) = (0, 0, 0);
        for word in self.earlier().take(CONTEXT_WORDS) {
            let lower = word.to_lowercase();
            match ENGLISH.level(&lower) {
                _ if FOREIGN.level(&lower).is_some() => foreign += 1,
                Some(40..) if word.len() > 1 => english += 1,
                None if !word.is_ascii() => foreign += 1,
                None => unknown += 1,
                _ => {}
            }
        }
        (foreign == 0 || foreign < english) && (unknown < 3 || unknown <= english)
    }

    fn earlier(&self) -> impl Iterator<Item = &'a str> {
        self.before.rsplit(|letter: char| !letter.is_alphabetic()).filter(|word| !word.is_empty())
    }
}

fn opens_sentence(before: &str) -> bool {
    let before = before.trim_end_matches(' ');
    before.is_empty() || before.ends_with(['.', '!', '?', '\n'])
}
