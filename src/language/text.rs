//! Comparing texts without regard to case, accents or punctuation.

use std::ops::Range;

use unicode_normalization::UnicodeNormalization;

const SYMBOLS: [char; 9] = ['+', '-', '#', '%', '$', '€', '£', '¥', '₹'];

pub fn is_apostrophe(letter: char) -> bool {
    matches!(letter, '\'' | '’' | '`' | '´')
}

/// The ASCII digit for a decimal digit of another script.
pub fn ascii_digit(letter: char) -> Option<char> {
    // Each script's digits follow its zero.
    const ZEROS: [u32; 19] = [
        0x660, 0x6f0, 0x966, 0x9e6, 0xa66, 0xae6, 0xb66, 0xbe6, 0xc66, 0xce6, 0xd66, 0xde6, 0xe50, 0xed0, 0xf20,
        0x1040, 0x17e0, 0x1810, 0xff10,
    ];
    let zero = ZEROS.iter().rfind(|zero| **zero <= letter as u32)?;
    char::from_digit(letter as u32 - zero, 10)
}

/// Whether the letter is of a script that puts no spaces between words.
pub fn is_unspaced(letter: char) -> bool {
    matches!(letter, '\u{e00}'..='\u{eff}' | '\u{1000}'..='\u{109f}' | '\u{1780}'..='\u{17ff}' | '\u{3040}'..='\u{30ff}' | '\u{3400}'..='\u{9fff}')
}

/// Lower-case words with one space between them: `"Don't, José!"` becomes `"dont jose"`.
pub fn normalize(text: &str) -> String {
    let mut normal = String::with_capacity(text.len());
    let mut push = |letter: char| match letter {
        _ if letter.is_ascii_alphanumeric() => normal.push(letter.to_ascii_lowercase()),
        _ if letter.is_alphanumeric() => normal.extend(letter.to_lowercase()),
        '\u{300}'..='\u{36f}' | '\u{3099}' | '\u{309a}' => {}
        _ if normal.is_empty() || normal.ends_with(' ') => {}
        _ => normal.push(' '),
    };
    let letters = text.chars().filter(|letter| !is_apostrophe(*letter));
    if text.is_ascii() {
        letters.for_each(&mut push)
    } else {
        letters.nfkd().map(|letter| ascii_digit(letter).unwrap_or(letter)).for_each(&mut push)
    }
    normal.truncate(normal.trim_end().len());
    normal
}

/// Each word, normalised, with its place in the text.
pub fn words(text: &str) -> Vec<(Range<usize>, String)> {
    let found = super::pattern!(r"[\p{Alphabetic}\p{N}\p{M}]+(?:['’][\p{Alphabetic}]+)*").find_iter(text);
    found.map(|word| (word.range(), normalize(word.as_str()))).collect()
}

/// Like [`words`], with the symbols that tell one option from another, as in `C++`, `O-` and `$10`.
pub fn words_and_symbols(text: &str) -> Vec<(Range<usize>, String)> {
    let ends_word =
        |at: usize| text[..at].ends_with(char::is_alphanumeric) && !text[at + 1..].starts_with(char::is_alphanumeric);
    let symbols = text.match_indices(SYMBOLS).filter(|(at, symbol)| *symbol != "-" || ends_word(*at));
    let mut found = words(text);
    found.extend(symbols.map(|(at, symbol)| (at..at + symbol.len(), symbol.to_owned())));
    found.sort_by_key(|(span, _)| span.start);
    found
}

/// What titles and examples are compared by: like [`normalize`], but `Basic+` is not `Basic`, and an emoji is itself.
pub fn title_key(text: &str) -> String {
    let mut key = normalize(text);
    if key.is_empty() {
        return text.trim().to_owned();
    }
    if text.contains(SYMBOLS) {
        key = words_and_symbols(text).into_iter().map(|(_, word)| word).collect::<Vec<_>>().join(" ");
    }
    key
}

/// Whether normalised `text` holds normalised `phrase` as whole words.
pub fn has_phrase(text: &str, phrase: &str) -> bool {
    !phrase.is_empty()
        && text.match_indices(phrase).any(|(at, _)| {
            (at == 0 || text[..at].ends_with(' '))
                && matches!(text.as_bytes().get(at + phrase.len()), None | Some(b' '))
        })
}

pub fn first_chars(text: &str, limit: usize) -> &str {
    text.char_indices().nth(limit).map_or(text, |(at, _)| &text[..at])
}

/// At most `limit` characters, ending in `…` where something was cut.
pub fn shorten(text: &str, limit: usize) -> String {
    if first_chars(text, limit).len() == text.len() {
        return text.to_owned();
    }
    format!("{}…", first_chars(text, limit.saturating_sub(1)).trim_end())
}

/// `1 line` or `2 lines`.
pub fn counted(count: usize, noun: &str) -> String {
    format!("{count} {noun}{}", if count == 1 { "" } else { "s" })
}

pub fn capitalize(text: &str) -> String {
    let mut letters = text.chars();
    letters.next().map(|first| first.to_uppercase().chain(letters).collect()).unwrap_or_default()
}

/// `card_arrival` as `Card arrival`.
pub fn humanize(id: &str) -> String {
    let (mut spaced, mut follows_lower_case) = (String::with_capacity(id.len() + 4), false);
    for letter in id.chars() {
        let is_gap = letter.is_whitespace() || matches!(letter, '_' | '-' | '.' | '/');
        if (is_gap || follows_lower_case && letter.is_uppercase()) && !spaced.ends_with(' ') {
            spaced.push(' ');
        }
        spaced.extend((!is_gap).then_some(letter));
        follows_lower_case = letter.is_lowercase();
    }
    let title = capitalize(&spaced.trim().to_lowercase());
    if title.is_empty() { id.to_owned() } else { title }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn an_id_reads_as_a_title() {
        let titles = ["card_arrival", "_faq/orderStatus..EMI", "größeÄndern", "--"].map(humanize);
        assert_eq!(titles, ["Card arrival", "Faq order status emi", "Größe ändern", "--"]);
    }

    #[test]
    fn normalizing_drops_case_accents_and_punctuation() {
        assert_eq!(normalize("  Don’t, JOSÉ!! Ｎo 🙂"), "dont jose no");
        assert!(has_phrase("a real person", "real person") && !has_phrase("personal", "person"));
    }
}
