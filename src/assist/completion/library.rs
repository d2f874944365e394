//! Completes with the library's wording. How often agents go on that way comes from transcripts.

use foldhash::HashMap;
use serde::{Deserialize, Serialize};

use super::tokens::ends_sentence;
use super::{Context, Details, MAX_WORDS, worth_showing};
use crate::assist::wording::{combine, hash};
use crate::language::text::{first_chars, normalize};

/// How many words before the cursor make a context, the most telling first. A sentence's start counts as a word.
const CONTEXTS: [usize; 3] = [6, 4, 3];
/// A completion grows while it is at least this likely to be right as a whole.
const CONFIDENCE: f32 = 0.82;
/// Added to the count of other ways to go on, so that a phrase seen once is not taken as certain.
const DOUBT: f32 = 0.2;
const SENTENCE_START: u64 = 0;

struct Token<'a> {
    written: &'a str,
    normal: String,
}

/// The sentences of a text; the last is empty if the text ends with one. Lone punctuation is no token.
fn sentences(text: &str) -> Vec<Vec<Token<'_>>> {
    let (mut sentences, mut sentence) = (Vec::new(), Vec::new());
    for written in text.split_whitespace() {
        let normal = normalize(written);
        sentence.extend((!normal.is_empty()).then_some(Token { written, normal }));
        if ends_sentence(written) {
            sentences.push(std::mem::take(&mut sentence));
        }
    }
    sentences.push(sentence);
    sentences
}

fn hashes(tokens: &[Token]) -> Vec<u64> {
    [SENTENCE_START].into_iter().chain(tokens.iter().map(|token| hash(&token.normal))).collect()
}

/// The keys of the contexts that end `words`, longest first.
fn contexts(words: &[u64]) -> impl Iterator<Item = u64> {
    let mut lengths = CONTEXTS.map(|length| length.min(words.len())).to_vec();
    lengths.dedup();
    lengths.retain(|length| *length >= CONTEXTS[2]);
    lengths.into_iter().filter_map(|length| words[words.len() - length..].iter().copied().reduce(combine))
}

/// Calls `visit` with each context in `text` and the token that follows it, if its sentence goes on.
fn each_step(text: &str, mut visit: impl FnMut(u64, Option<&Token>)) {
    for sentence in sentences(text) {
        let words = hashes(&sentence);
        for end in 1..=words.len() {
            contexts(&words[..end]).for_each(|context| visit(context, sentence.get(end - 1)));
        }
    }
}

/// In this order, so that it is not the key of the context that is one word longer.
fn word_key(context: u64, word: &str) -> u64 {
    combine(hash(word), context)
}

fn initial_key(context: u64, word: &str) -> u64 {
    combine(!context, hash(first_chars(word, 1)))
}

/// The counts that one step adds to: its context, and that with the next word and with that word's first letter.
fn keys(context: u64, next: Option<&Token>) -> impl Iterator<Item = u64> {
    let next = next.map(|next| [word_key(context, &next.normal), initial_key(context, &next.normal)]);
    [context].into_iter().chain(next.into_iter().flatten())
}

/// How often agents wrote the library's phrases, and how often they went on otherwise. It holds no words.
#[derive(Clone, Default, Serialize, Deserialize)]
pub struct Counts(HashMap<u64, u32>);

impl Counts {
    pub fn for_library<'a>(texts: impl Iterator<Item = &'a str>) -> Self {
        let mut counts = HashMap::default();
        texts.for_each(|text| each_step(text, |context, next| counts.extend(keys(context, next).map(|key| (key, 0)))));
        Self(counts)
    }

    pub fn count(&mut self, message: &str) {
        each_step(message, |context, next| {
            if self.0.contains_key(&context) {
                for key in keys(context, next) {
                    self.0.entry(key).and_modify(|count| *count += 1);
                }
            }
        });
    }
}

struct Next {
    written: Box<str>,
    normal: Box<str>,
    /// Its key, if it may be offered only in a conversation that has mentioned it.
    detail: Option<String>,
}

pub struct LibraryPhrases {
    /// By context.
    next: HashMap<u64, Vec<Next>>,
    counts: HashMap<u64, u32>,
}

impl LibraryPhrases {
    pub fn new<'a>(texts: impl Iterator<Item = (&'a str, Details)>, learned: &Counts) -> Self {
        let (mut next, mut counts) = (HashMap::<u64, Vec<Next>>::default(), HashMap::default());
        for (text, details) in texts {
            each_step(text, |context, token| {
                for key in keys(context, token) {
                    *counts.entry(key).or_insert_with(|| learned.0.get(&key).copied().unwrap_or(0)) += 1;
                }
                let Some(token) = token.filter(|token| !token.written.contains(['{', '}'])) else { return };
                let known = next.entry(context).or_default();
                let new = Next {
                    written: token.written.into(),
                    normal: token.normal.as_str().into(),
                    detail: details.find(token.written),
                };
                match known.iter_mut().find(|known| known.normal == new.normal) {
                    Some(known) if known.detail.is_some() && new.detail.is_none() => *known = new,
                    Some(_) => {}
                    None => known.push(new),
                }
            });
        }
        Self { next, counts }
    }

    /// The likeliest word after `words` that starts with `begun`, and its probability.
    fn next_word(&self, words: &[u64], begun: &str, doubt: f32) -> Option<(&Next, f32)> {
        let count = |key: u64| self.counts.get(&key).copied().unwrap_or(0);
        let context = contexts(words).find(|context| self.counts.contains_key(context))?;
        let fitting = self.next.get(&context)?.iter().filter(|next| next.normal.starts_with(begun));
        let (best, times) =
            fitting.map(|next| (next, count(word_key(context, &next.normal)))).max_by_key(|(_, times)| *times)?;
        let total = count(if begun.is_empty() { context } else { initial_key(context, begun) });
        Some((best, times as f32 / (total as f32 + doubt)))
    }

    /// What very likely follows `query`, up to the end of the sentence.
    pub fn complete(&self, query: &str, context: &Context) -> Option<String> {
        let is_private = |next: &Next| next.detail.as_ref().is_some_and(|key| !context.has(key));
        let mut sentence = sentences(query).pop()?;
        let begun = if query.ends_with(char::is_whitespace) { None } else { sentence.pop() };
        let (typed, begun) = begun.as_ref().map_or(("", ""), |token| (token.written, token.normal.as_str()));
        let mut words = hashes(&sentence);
        let (mut next, mut likelihood) = self.next_word(&words, begun, DOUBT).filter(|_| query.ends_with(typed))?;
        let rest = next.written.split_at_checked(typed.len()).filter(|(start, _)| start.eq_ignore_ascii_case(typed))?.1;
        let mut added = vec![rest];
        if likelihood < CONFIDENCE || is_private(next) {
            return None;
        }
        while added.len() < MAX_WORDS && !ends_sentence(&next.written) {
            words.push(hash(&next.normal));
            let Some((word, probability)) = self.next_word(&words, "", 0.0) else { break };
            (next, likelihood) = (word, likelihood * probability);
            if likelihood < CONFIDENCE || is_private(next) {
                break;
            }
            added.push(&next.written);
        }
        worth_showing(&added.join(" "))
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    const LIBRARY: [&str; 3] =
        ["Let me look into that for you. One moment.", "I can send you a label.", "I can send you a refund, {NAME}."];

    fn completed(query: &str, counts: &Counts) -> Option<String> {
        let phrases = LibraryPhrases::new(LIBRARY.into_iter().map(|text| (text, Details::default())), counts);
        Some(format!("{query}{}", phrases.complete(query, &Context::default())?))
    }

    #[test]
    fn a_phrase_is_completed_as_far_as_it_is_sure() {
        for (query, expected) in [
            ("Okay. let me LOOK ", Some("Okay. let me LOOK into that for you.")),
            ("Well, I can se", None),
            ("I can se", Some("I can send you a")),
            ("I can send you a ", None),
            ("I can send you a r", Some("I can send you a refund")),
            ("Let me look around ", None),
        ] {
            assert_eq!(completed(query, &Counts::default()).as_deref(), expected, "{query}");
        }
    }

    #[test]
    fn a_phrase_that_agents_often_end_otherwise_is_not_completed() {
        let mut counts = Counts::for_library(LIBRARY.into_iter());
        ["Let me look up your order.", "Let me look again."].iter().for_each(|message| counts.count(message));
        assert_eq!(completed("Let me look ", &counts), None);
    }
}
