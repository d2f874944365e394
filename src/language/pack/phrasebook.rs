//! Looks phrases up word for word. This needs no training, and leaves no doubt.

use std::ops::Range;

use foldhash::HashMap;

use super::{Act, Acts, WordClasses};
use crate::language::text::normalize;
use crate::language::tokens;

/// A longer clause is never only set phrases.
const MAX_WORDS: usize = 24;

#[derive(Clone)]
pub struct Phrasebook {
    pub classes: WordClasses,
    phrases: HashMap<Vec<String>, Acts>,
    /// For each word, the acts in whose examples it stands.
    vocabulary: HashMap<String, Acts>,
}

impl Phrasebook {
    pub(super) fn new(examples: &[(Act, String)], classes: WordClasses) -> Self {
        let mut phrasebook = Self { classes, phrases: HashMap::default(), vocabulary: HashMap::default() };
        for (act, text) in examples.iter().filter(|(act, _)| *act != Act::Other) {
            phrasebook.add(*act, text);
            for respelled in phrasebook.respellings(text) {
                phrasebook.add(*act, &respelled);
            }
        }
        phrasebook
    }

    /// "That is all" for "that's all", and the other way round. A phrase's last words are never contracted.
    fn respellings(&self, phrase: &str) -> Vec<String> {
        let padded = format!(" {}", normalize(phrase));
        let swaps = self
            .classes
            .contractions
            .iter()
            .flat_map(|(short, full)| [(short.clone(), full.join(" ")), (full.join(" "), short.clone())]);
        let respelled = swaps.map(|(from, to)| padded.replace(&format!(" {from} "), &format!(" {to} ")));
        respelled.filter(|respelled| *respelled != padded).collect()
    }

    pub fn add(&mut self, act: Act, phrase: &str) {
        let words: Vec<String> = tokens::split(phrase).into_iter().map(|token| token.word).collect();
        for word in &words {
            let acts = self.vocabulary.entry(word.clone()).or_default();
            *acts = *acts | act;
        }
        if !words.is_empty() {
            let acts = self.phrases.entry(words).or_default();
            *acts = *acts | act;
        }
    }

    pub fn words(&self) -> impl Iterator<Item = &str> {
        self.vocabulary.iter().filter(|(_, acts)| !acts.is_empty()).map(|(word, _)| word.as_str())
    }

    /// Takes in another of the bot's languages' hellos, thanks, refusals and plain yeses, which are too short to change
    /// the conversation's language. A word that this language has keeps its own meaning.
    pub fn borrow_from(&mut self, other: &Self) {
        let is_foreign = |word: &String| !self.knows(word, Acts::ALL) && !self.classes.common.has(word);
        let is_wanted = |words: &[String], acts: Acts| {
            acts.has(Act::Greet | Act::Thank | Act::Refuse | Act::Person | Act::Filler)
                && !acts.has(Act::Agree | Act::Leave)
                || other.classes.leading_yes.prefix_of(words) == Some(words.len())
        };
        let borrowed =
            other.phrases.iter().filter(|(words, acts)| is_wanted(words, **acts) && words.iter().any(is_foreign));
        for (words, acts) in borrowed.collect::<Vec<_>>() {
            for word in words {
                self.vocabulary.entry(word.clone()).or_default();
            }
            self.phrases.entry(words.clone()).or_insert(*acts);
        }
    }

    /// Emoji aside.
    pub fn has_words_for(&self, act: Act) -> bool {
        self.vocabulary.iter().any(|(word, acts)| acts.has(act) && !word.starts_with(tokens::is_emoji))
    }

    /// Whether the word stands in an example of one of these acts.
    pub fn knows(&self, word: &str, acts: Acts) -> bool {
        self.vocabulary.get(word).is_some_and(|own| own.has(acts))
    }

    pub fn acts_of(&self, words: &[String]) -> Acts {
        self.phrases.get(words).copied().unwrap_or_default()
    }

    /// The length of the longest phrase that `words` start with.
    pub fn longest_prefix(&self, words: &[String]) -> usize {
        (1..=words.len().min(MAX_WORDS)).rev().find(|length| self.phrases.contains_key(&words[..*length])).unwrap_or(0)
    }

    /// Cuts the words into the fewest phrases, as "ok thanks bye" into three. None if a word is left over.
    pub fn segment(&self, words: &[String]) -> Option<Vec<Range<usize>>> {
        if words.len() > MAX_WORDS || !words.iter().all(|word| self.vocabulary.contains_key(word)) {
            return None;
        }
        // For each start, the fewest phrases that reach the end, and where the first of them stops.
        let mut best: Vec<Option<(usize, usize)>> = vec![None; words.len() + 1];
        best[words.len()] = Some((0, words.len()));
        for start in (0..words.len()).rev() {
            best[start] = (start + 1..=words.len())
                .rev()
                .filter_map(|end| Some((best[end]?.0 + 1, end)))
                .filter(|(_, end)| self.phrases.contains_key(&words[start..*end]))
                .min_by_key(|(count, _)| *count);
        }
        let mut phrases = Vec::new();
        let mut start = 0;
        while start < words.len() {
            let (_, end) = best[start]?;
            phrases.push(start..end);
            start = end;
        }
        let runs_on = |pair: &[Range<usize>]| self.runs_on(&words[pair[0].clone()], &words[pair[1].clone()]);
        (!phrases.windows(2).any(runs_on)).then_some(phrases)
    }

    /// "I do" and "I don't want to" are whole on their own, but they may also be the start of a sentence.
    pub fn is_open_ended(&self, phrase: &[String]) -> bool {
        phrase.last().is_some_and(|last| self.classes.open_ends.has(last) || self.classes.negations.has(last))
    }

    /// Whether two phrases in a row are one sentence, as "don't" and "end the chat" are, or "no" and "agent".
    fn runs_on(&self, first: &[String], second: &[String]) -> bool {
        if self.classes.leading_no.prefix_of(first) == Some(first.len()) {
            return self.classes.people.starts(second)
                || second.len() == 1 && self.acts_of(second).has(Act::Person | Act::Correct);
        }
        // "No quiero" and "hablar con un agente".
        let refuses_person =
            self.acts_of(first).has(Act::Refuse | Act::Cancel) && self.acts_of(second).has(Act::Person);
        refuses_person
            || self.is_open_ended(first) && !self.acts_of(second).has(self.acts_of(first) | Act::Filler | Act::Thank)
    }

    /// "Yesss" as "yes", and "coool" as "cool".
    pub fn without_stretching(&self, word: String) -> String {
        let letters = word.as_bytes();
        let is_stretched = letters.windows(3).any(|run| run[0] == run[1] && run[1] == run[2])
            || matches!(letters, [.., before, last] if before == last);
        if !is_stretched || !letters.iter().all(u8::is_ascii_lowercase) || self.vocabulary.contains_key(&word) {
            return word;
        }
        let shortened = |longest_run: usize| -> String {
            letters
                .chunk_by(u8::eq)
                .flat_map(|run| run.iter().take(longest_run))
                .map(|byte| char::from(*byte))
                .collect()
        };
        let is_phrase = |word: &String| self.phrases.contains_key(std::slice::from_ref(word));
        [1, 2].map(shortened).into_iter().find(is_phrase).unwrap_or(word)
    }
}
