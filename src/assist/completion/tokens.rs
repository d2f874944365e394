//! Splits a message into the words and marks that phrases are made of, and notes which may be someone's details.

use crate::language::text::is_apostrophe;

const MARKS: [char; 6] = ['.', '!', '?', ',', ';', ':'];
const TITLES: [&str; 4] = ["Dr.", "Mr.", "Mrs.", "Ms."];
const MAX_WORD_CHARS: usize = 30;
/// This many words after a number may be the name of a street.
const STREET_WORDS: usize = 3;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Kind {
    Word,
    Mark,
    /// It stands for a name, as `{NAME}` does.
    Placeholder,
    /// A number, code, link or redaction label.
    Value,
}

pub struct Token<'a> {
    pub written: &'a str,
    /// In lower case, with one kind of apostrophe.
    pub key: String,
    pub kind: Kind,
    pub opens_sentence: bool,
    pub follows_value: bool,
}

impl Token<'_> {
    /// It has a capital that its place does not explain.
    pub fn is_written_as_name(&self) -> bool {
        !is_pronoun(&self.key) && self.written.chars().skip(usize::from(self.opens_sentence)).any(char::is_uppercase)
    }
}

/// "I" and its contractions, which always have a capital.
pub fn is_pronoun(key: &str) -> bool {
    key == "i" || key.starts_with("i'")
}

fn key(word: &str) -> String {
    word.to_lowercase().replace(is_apostrophe, "'")
}

pub fn is_mark(written: &str) -> bool {
    written.starts_with(MARKS)
}

pub fn ends_sentence(written: &str) -> bool {
    written.ends_with(['.', '!', '?']) && !TITLES.contains(&written)
}

pub fn split(text: &str) -> Vec<Token<'_>> {
    let mut tokens = Vec::<Token>::new();
    let mut opens_sentence = true;
    let mut street_words = 0;
    for (written, kind) in text.split_whitespace().flat_map(parts) {
        tokens.push(Token { written, key: key(written), kind, opens_sentence, follows_value: street_words > 0 });
        opens_sentence = kind == Kind::Mark && ends_sentence(written);
        street_words = match kind {
            Kind::Value => STREET_WORDS,
            Kind::Mark if opens_sentence => 0,
            Kind::Mark => street_words,
            Kind::Word | Kind::Placeholder => street_words.saturating_sub(1),
        };
    }
    tokens
}

/// What stands between two spaces, as a word and the mark after it. Brackets, quotes and emoji are left out.
fn parts(chunk: &str) -> impl Iterator<Item = (&str, Kind)> {
    let word = bare(chunk);
    let after = chunk.rfind(char::is_alphanumeric).map_or(chunk, |last| &chunk[last..]);
    let mark = after.matches(MARKS).next().filter(|_| !TITLES.contains(&chunk));
    let is_spelling = |letter: char| letter.is_alphabetic() || letter == '-' || is_apostrophe(letter);
    let is_word = TITLES.contains(&word) || word.chars().all(is_spelling) && word.chars().count() <= MAX_WORD_CHARS;
    let kind = match chunk {
        _ if chunk.contains('{') => Kind::Placeholder,
        _ if chunk.contains(['[', '@', '#']) || !is_word => Kind::Value,
        _ => Kind::Word,
    };
    (!word.is_empty()).then_some((word, kind)).into_iter().chain(mark.map(|mark| (mark, Kind::Mark)))
}

fn bare(chunk: &str) -> &str {
    let start = chunk.trim_end_matches(|letter: char| !letter.is_alphanumeric());
    // Some exports put a space before the apostrophe, as in "I 'll".
    let is_ending = start.starts_with(is_apostrophe) && start.chars().count() <= 3;
    match chunk {
        _ if TITLES.contains(&chunk) => chunk,
        _ if is_ending => start,
        _ => start.trim_start_matches(|letter: char| !letter.is_alphanumeric()),
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn only_plain_words_are_words() {
        let tokens = split("We’ll e-mail (soon), {NAME}: [PHONE] AB12 x.org/a @sam 🙂 Dr. Müller!?");
        let keys = |kind| tokens.iter().filter(|token| token.kind == kind).map(|token| &*token.key).collect::<Vec<_>>();
        assert_eq!(keys(Kind::Word), ["we'll", "e-mail", "soon", "dr.", "müller"]);
        assert_eq!(keys(Kind::Mark), [",", ":", "!"]);
        assert_eq!(keys(Kind::Value), ["phone", "ab12", "x.org/a", "sam"]);
    }

    #[test]
    fn names_and_streets_are_noted() {
        let tokens = split("Sure. I'm told Ada is at 14, old mill lane now. McKay has 2. Done");
        let those = |is: fn(&Token) -> bool| -> Vec<&str> {
            tokens.iter().filter(|token| token.kind == Kind::Word && is(token)).map(|token| token.written).collect()
        };
        assert_eq!(those(|token| token.is_written_as_name()), ["Ada", "McKay"]);
        assert_eq!(those(|token| token.follows_value), ["old", "mill", "lane"]);
    }
}
