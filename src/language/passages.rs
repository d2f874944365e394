//! Cuts a text into sentences, and groups those into passages that the encoder can read whole.

use std::ops::Range;

use crate::language::pattern;

/// About 40 words. With a heading, that fills the encoder's 64 tokens.
const MAX_PASSAGE_BYTES: usize = 240;

/// Ranges of `text`, in order and without the white space between them. A line's end also ends a sentence.
pub fn sentences(text: &str) -> Vec<Range<usize>> {
    let mut sentences = Vec::new();
    let mut start = 0;
    for end in pattern!(r#"[.!?]["'”’)]?[^\S\n]+|[。！？\n]"#).find_iter(text) {
        let goes_on = end.as_str().ends_with(' ')
            && (text[end.end()..].starts_with(char::is_lowercase) || is_label(&text[start..end.start()]));
        if !goes_on {
            sentences.push(trimmed(text, start..end.end()));
            start = end.end();
        }
    }
    sentences.push(trimmed(text, start..text.len()));
    sentences.retain(|sentence| !sentence.is_empty());
    sentences
}

/// Whether a full stop after this text belongs to a step's number or to an abbreviation such as "e.g".
fn is_label(before: &str) -> bool {
    let mut last_letters = before.chars().rev();
    let is_abbreviation = last_letters.next().is_some_and(char::is_alphabetic) && last_letters.next() == Some('.');
    is_abbreviation || before.len() <= 3 && before.bytes().all(|byte| byte.is_ascii_digit())
}

fn trimmed(text: &str, range: Range<usize>) -> Range<usize> {
    let end = range.start + text[range.clone()].trim_end().len();
    end - text[range.start..end].trim_start().len()..end
}

/// The longest start of `range` that has at most `limit` bytes. It ends with a word, if the text has spaces.
pub fn start_of(text: &str, range: Range<usize>, limit: usize) -> Range<usize> {
    if range.len() <= limit {
        return range;
    }
    let end = text.floor_char_boundary(range.start + limit);
    let space = text[range.start..end].rfind(char::is_whitespace).filter(|at| *at > limit / 2);
    trimmed(text, range.start..space.map_or(end, |at| range.start + at))
}

/// Whole sentences, except where one is too long for a passage.
pub fn cut(text: &str) -> Vec<Range<usize>> {
    let mut passages: Vec<Range<usize>> = Vec::new();
    for mut rest in sentences(text) {
        while !rest.is_empty() {
            let piece = start_of(text, rest.clone(), MAX_PASSAGE_BYTES);
            rest.start = rest.end - text[piece.end..rest.end].trim_start().len();
            match passages.last_mut() {
                Some(last) if piece.end - last.start <= MAX_PASSAGE_BYTES => last.end = piece.end,
                _ => passages.push(piece),
            }
        }
    }
    passages
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;

    use super::*;

    #[test]
    fn numbers_and_abbreviations_end_no_sentence() {
        let text = "It costs £4.95, e.g. in Leeds. Really? Use e.g. Visa.\n1. Press \"On.\" Wait\n好。行";
        let found: Vec<&str> = sentences(text).into_iter().map(|sentence| &text[sentence]).collect();
        let expected =
            ["It costs £4.95, e.g. in Leeds.", "Really?", "Use e.g. Visa.", "1. Press \"On.\"", "Wait", "好。", "行"];
        assert_eq!(found, expected);
    }

    proptest! {
        #![proptest_config(crate::language::seeded())]
        #[test]
        fn passages_are_short_and_lose_nothing(text in "([aé好]{1,150}|[ \u{a0}]{1,200}|[A1.?。 \n]){0,30}") {
            let passages = cut(&text);
            prop_assert!(passages.iter().all(|passage| (1..=MAX_PASSAGE_BYTES).contains(&passage.len())));
            let kept: String = passages.into_iter().flat_map(|passage| text[passage].split_whitespace()).collect();
            prop_assert_eq!(kept, text.split_whitespace().collect::<String>());
        }
    }
}
