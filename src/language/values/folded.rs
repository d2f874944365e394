//! A text with one spelling for each digit, space, dash and apostrophe, so that patterns need know only that one.

use std::borrow::Cow;
use std::ops::Range;

use crate::language::text::{ascii_digit, is_apostrophe};

pub struct Folded<'a> {
    pub text: Cow<'a, str>,
    /// For each of its bytes and for its end, the place in the original. Empty if the two are the same.
    origins: Vec<usize>,
}

impl<'a> Folded<'a> {
    pub fn new(original: &'a str) -> Self {
        if original.chars().all(|letter| fold(letter) == Some(letter)) {
            return Self { text: original.into(), origins: Vec::new() };
        }
        let (mut text, mut origins) = (String::new(), Vec::new());
        for (at, letter) in original.char_indices() {
            text.extend(fold(letter));
            origins.resize(text.len(), at);
        }
        origins.push(original.len());
        Self { text: text.into(), origins }
    }

    /// Where a part of the folded text stands in the original.
    pub fn original(&self, span: Range<usize>) -> Range<usize> {
        if self.origins.is_empty() { span } else { self.origins[span.start]..self.origins[span.end] }
    }
}

/// None for a character that cannot be seen.
fn fold(letter: char) -> Option<char> {
    Some(match letter {
        _ if letter.is_ascii() => letter,
        '\u{ad}' | '\u{200b}' | '\u{200e}' | '\u{200f}' | '\u{202a}'..='\u{202e}' | '\u{2060}' | '\u{feff}' => {
            return None;
        }
        '\u{2010}'..='\u{2015}' | '\u{2212}' => '-',
        '\u{ff01}'..='\u{ff5e}' => char::from_u32(letter as u32 - 0xfee0)?,
        '\u{66b}' => '.',
        '\u{66c}' => ',',
        _ if letter.is_whitespace() => ' ',
        _ if is_apostrophe(letter) => '\'',
        _ => ascii_digit(letter).unwrap_or(letter),
    })
}
