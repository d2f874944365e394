//! Brings a message into the one spelling that the tables match, and back into shape afterwards.

use regex::Captures;

use super::{question, words};
use crate::language::pattern;
use crate::language::text::capitalize;

/// One space between words, "isn't" for "is not" and "isnt", but "I am" and "what is".
pub fn tidy(text: &str) -> String {
    let mut text = text.split_whitespace().collect::<Vec<_>>().join(" ").replace(['’', '`', '´'], "'");
    if text.contains(' ') && !text.contains(char::is_lowercase) {
        text = text.to_lowercase();
    }
    let spellings = [
        (pattern!(r"(?i-u)\b(is|are|was|were|has|have|do|does|did|could|would|should)(?: not|nt)\b"), "${1}n't"),
        (pattern!(r"(?i-u)\b(c)an(?: ?not|t)\b"), "${1}an't"),
        (pattern!(r"(?i-u)\b(w)(?:ill not|ont)\b"), "${1}on't"),
        (pattern!(r"(?i-u)\bi[' ]?m\b"), "I am"),
        (pattern!(r"(^| )u( |\?|$)"), "${1}you$2"),
        (pattern!(r"(?i-u)\b(p)l[sz]\b"), "${1}lease"),
        (pattern!(r"(?i-u)\bi'?ve\b"), "I have"),
        (pattern!(r"(?i-u)\bi'?d (like|love|rather|prefer|appreciate)\b"), "I would $1"),
        (pattern!(r"(?i-u)\b(what|where|how|there|it|that)'s (been|got|happened|gone)\b"), "$1 has $2"),
        (pattern!(r"(?i-u)\b(?:(what|where|how|there|that)'?|(it)')s\b"), "$1$2 is"),
        (pattern!(r"(^| )i( |'|$)"), "${1}I$2"),
        (pattern!(r" ([,.?!]+(?: |$))"), "$1"),
    ];
    spellings.iter().fold(text, |text, (from, to)| from.replace_all(&text, *to).into_owned())
}

/// Gives each sentence its capital and its closing mark.
pub fn finish(text: &str) -> String {
    let is_question = |clause: &str| clause.split(' ').next().is_some_and(question::is_opener);
    let finished = |sentence: &str| {
        let lower = sentence.to_lowercase();
        let mut opening = lower.trim_start_matches("so ").split(' ');
        let mark = match opening.next() {
            _ if !sentence.ends_with(char::is_alphanumeric) => "",
            Some(first) if question::is_opener(first) && !lower.starts_with("when i ") => "?",
            Some("if") if sentence.rsplit(", ").next().is_some_and(is_question) => "?",
            Some(first) if words::is("preposition", first) && opening.next().is_some_and(question::is_opener) => "?",
            _ => ".",
        };
        capitalize(sentence) + mark
    };
    let text = pattern!(r" ([,.?])( |$)").replace_all(text, "$1$2");
    sentences(&text).into_iter().map(finished).collect::<Vec<_>>().join(" ")
}

/// Each with its closing mark.
pub fn sentences(text: &str) -> Vec<&str> {
    let (mut found, mut start) = (Vec::new(), 0);
    for end in pattern!(r"[.?!]+ ").find_iter(text) {
        if !pattern!(r"(?i)(?:\b(?:mr|mrs|ms|dr|st|vs|etc|approx|\pL))$").is_match(&text[start..end.start()]) {
            found.push(text[start..end.end()].trim_end());
            start = end.end();
        }
    }
    found.extend(Some(&text[start..]).filter(|rest| !rest.is_empty()));
    found
}

/// Takes the capital from a first word that has it only for being first.
pub fn uncapitalize(sentence: &str) -> String {
    let lower = |first: &Captures| match first[0].to_lowercase() {
        word if first[0].ends_with(char::is_uppercase) && !words::is_grammar(&word) => first[0].to_owned(),
        word if matches!(word.as_str(), "i" | "i'll" | "i'd") => first[0].to_owned(),
        word if words::is_plain_start(&word, &sentence[first[0].len()..]) => word,
        _ => first[0].to_owned(),
    };
    pattern!(r"^[A-Z][A-Za-z']*").replace(sentence, lower).into_owned()
}
