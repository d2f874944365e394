//! Cuts a text into runs of digits, words and symbols, and gives each what the lexicon says of it.

use std::ops::Range;

use unicode_normalization::char::is_combining_mark;

use super::folded::Folded;
use super::lexicon::{Lexicon, Meaning};
use crate::language::text::normalize;

/// A longer word is not tried as a compound of number words.
const MAX_COMPOUND_BYTES: usize = 90;
const MAX_PART_BYTES: usize = 24;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Shape {
    Digits,
    Word,
    Symbol,
}

#[derive(Clone, Debug)]
pub struct Term<'a> {
    pub span: Range<usize>,
    /// Normalised.
    pub text: String,
    pub shape: Shape,
    /// No space stands before it.
    pub is_attached: bool,
    pub meanings: &'a [Meaning],
}

/// Without meanings. A hyphen or an apostrophe between two words only parts them.
pub fn split(original: &str) -> Vec<Term<'static>> {
    let folded = Folded::new(original);
    let text = &*folded.text;
    let mut runs: Vec<(Range<usize>, Shape)> = Vec::new();
    for (at, letter) in text.char_indices().filter(|(_, letter)| !letter.is_whitespace()) {
        let shape = match letter {
            '0'..='9' => Shape::Digits,
            _ if letter.is_alphabetic() || is_combining_mark(letter) => Shape::Word,
            _ => Shape::Symbol,
        };
        let end = at + letter.len_utf8();
        let joins_words = matches!(letter, '-' | '\'')
            && text[..at].ends_with(char::is_alphabetic)
            && text[end..].starts_with(char::is_alphabetic);
        match runs.last_mut() {
            _ if joins_words => {}
            Some((run, last)) if *last == shape && run.end == at && shape != Shape::Symbol => run.end = end,
            _ => runs.push((at..end, shape)),
        }
    }
    let term = |(run, shape): (Range<usize>, Shape)| Term {
        text: if shape == Shape::Word { normalize(&text[run.clone()]) } else { text[run.clone()].to_owned() },
        shape,
        is_attached: text[..run.start].ends_with(|letter: char| !letter.is_whitespace()),
        meanings: &[],
        span: folded.original(run),
    };
    runs.into_iter().map(term).collect()
}

/// The longest entry that fits becomes one term.
pub fn read<'a>(text: &str, lexicon: &'a Lexicon) -> Vec<Term<'a>> {
    let plain = split(text);
    let (mut terms, mut rest) = (Vec::new(), &plain[..]);
    while let Some(first) = rest.first() {
        let (mut term, mut length, mut key) = (first.clone(), 1, String::new());
        for (last, count) in rest.iter().zip(1..) {
            key += if key.is_empty() { "" } else { " " };
            key += &last.text;
            let Some(meanings) = lexicon.meanings(&key) else { break };
            // The "24/7" of "24/7/2027" is no entry.
            let runs_on = last.shape == Shape::Digits
                && matches!(rest.get(count..count + 2), Some([mark, next]) if mark.is_attached && next.is_attached);
            if !meanings.is_empty() && !runs_on {
                let shape = if count == 1 { first.shape } else { Shape::Word };
                term =
                    Term { span: first.span.start..last.span.end, text: key.clone(), shape, meanings, ..first.clone() };
                length = count;
            }
        }
        match number_parts(&term, lexicon) {
            Some(parts) => terms.extend(parts),
            None => terms.push(term),
        }
        rest = &rest[length..];
    }
    terms
}

/// "Einundzwanzig" as "ein", "und" and "zwanzig". Each part has the whole word's span.
fn number_parts<'a>(term: &Term<'a>, lexicon: &'a Lexicon) -> Option<Vec<Term<'a>>> {
    let word = &term.text;
    if !lexicon.has_compounds
        || term.shape != Shape::Word
        || !term.meanings.is_empty()
        || word.len() > MAX_COMPOUND_BYTES
    {
        return None;
    }
    let part = |span: Range<usize>| {
        let meanings = lexicon.meanings(word.get(span.clone())?)?;
        let fits = |meaning: &Meaning| match meaning {
            Meaning::Cardinal(_) => true,
            Meaning::Scale(_) => span.len() > 2,
            Meaning::And => span.start > 0 && span.end < word.len(),
            Meaning::Ordinal(_) | Meaning::Fraction(_) => span.start > 0 && span.end == word.len(),
            _ => false,
        };
        meanings.iter().any(fits).then_some(meanings)
    };
    // For each start, the end of the longest part after which the rest can be read too.
    let mut ends = vec![None; word.len() + 1];
    ends[word.len()] = Some(word.len());
    for start in (0..word.len()).rev() {
        let mut candidates = (start + 1..=word.len().min(start + MAX_PART_BYTES)).rev();
        ends[start] = candidates.find(|end| ends[*end].is_some() && part(start..*end).is_some());
    }
    let (mut parts, mut start) = (Vec::new(), 0);
    while start < word.len() {
        let end = ends[start]?;
        let is_attached = term.is_attached || start > 0;
        parts.push(Term {
            text: word[start..end].to_owned(),
            meanings: part(start..end)?,
            is_attached,
            ..term.clone()
        });
        start = end;
    }
    Some(parts).filter(|parts| !parts.is_empty())
}
