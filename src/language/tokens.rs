//! Cuts a text into words and emoji, and notes the punctuation between them.

use std::ops::Range;

use unicode_normalization::char::is_combining_mark;

use super::text::{is_apostrophe, normalize};

pub struct Token {
    pub span: Range<usize>,
    /// Normalised; an emoji is without its skin tone.
    pub word: String,
    pub followed_by: Punctuation,
}

/// Weakest first.
#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
pub enum Punctuation {
    None,
    Comma,
    FullStop,
    Ellipsis,
    QuestionMark,
}

pub fn split(text: &str) -> Vec<Token> {
    let mut spans: Vec<Range<usize>> = Vec::new();
    let mut is_in_word = false;
    for (at, letter) in text.char_indices() {
        let end = at + letter.len_utf8();
        let continues =
            letter.is_alphanumeric() || is_apostrophe(letter) || !letter.is_ascii() && is_combining_mark(letter);
        match spans.last_mut() {
            Some(word) if is_in_word && continues => word.end = end,
            _ => {
                is_in_word = letter.is_alphanumeric();
                if is_in_word || is_emoji(letter) {
                    spans.push(at..end);
                }
            }
        }
    }
    let token = |(index, span): (usize, &Range<usize>)| {
        let written = &text[span.clone()];
        let next = spans.get(index + 1).map_or(text.len(), |next| next.start);
        Token {
            span: span.clone(),
            word: if written.starts_with(is_emoji) { written.to_owned() } else { normalize(written) },
            followed_by: punctuation(written, &text[span.end..next], &text[next..]),
        }
    };
    spans.iter().enumerate().map(token).collect()
}

pub fn is_emoji(letter: char) -> bool {
    let is_skin_tone = matches!(letter, '\u{1f3fb}'..='\u{1f3ff}');
    matches!(letter, '\u{2300}'..='\u{23ff}' | '\u{2600}'..='\u{27bf}' | '\u{2b00}'..='\u{2bff}' | '\u{1f000}'..='\u{1faff}')
        && !is_skin_tone
        && !letter.is_alphanumeric()
}

fn punctuation(before: &str, gap: &str, after: &str) -> Punctuation {
    // The marks inside "3.50", "1,200" and "shop.example" part nothing, but the one in "Yes.Please" does.
    let is_inner = gap.len() == 1 && !after.is_empty();
    let is_in_number = is_inner && before.ends_with(char::is_numeric) && after.starts_with(char::is_numeric);
    let is_in_name = is_inner && gap == "." && !after.starts_with(char::is_uppercase);
    if gap == " " || is_in_number || is_in_name {
        Punctuation::None
    } else if gap.contains(['?', '？', '؟']) {
        Punctuation::QuestionMark
    } else if gap.contains("..") || gap.contains('…') {
        Punctuation::Ellipsis
    } else if gap.contains(['.', '!', '\n', '。', '！']) {
        Punctuation::FullStop
    } else if gap.contains([',', ';', ':', '(', ')', '—', '–', '，']) || gap.contains("- ") {
        Punctuation::Comma
    } else {
        Punctuation::None
    }
}

/// The start of a word, by which "cancelled" meets "cancel" and "returns" meets "return".
pub fn stem(word: &str) -> &str {
    let start = super::text::first_chars(word, 5);
    let bare = ["ing", "ed", "es", "s", "e"]
        .iter()
        .filter_map(|ending| word.strip_suffix(ending))
        .find(|bare| bare.len() >= 3);
    bare.filter(|bare| bare.len() < start.len()).unwrap_or(start)
}

pub fn has_stem(words: &[String], wanted: &str) -> bool {
    words.iter().any(|word| stem(word) == stem(wanted))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn marks_inside_numbers_and_addresses_part_nothing() {
        let tokens = split("It's £1,200.50, a@b.co.Ok?👍🏽");
        let parted = tokens.iter().filter(|token| token.followed_by != Punctuation::None).map(|token| &token.word);
        assert_eq!(parted.collect::<Vec<_>>(), ["50", "co", "ok"]);
        assert_eq!([&tokens[0].word, &tokens[tokens.len() - 1].word], ["its", "👍"]);
    }

    #[test]
    fn forms_of_a_word_share_a_stem() {
        for [one, other] in [["cancel", "cancelled"], ["book", "booking"], ["close", "closed"], ["cost", "costs"]] {
            assert_eq!(stem(one), stem(other));
        }
    }
}
