//! Finds profanity by whole words, so that Scunthorpe passes, after undoing disguises.

mod disguise;

use std::sync::LazyLock;

use disguise::{Word, words};
use foldhash::{HashMap, HashSet};

use super::pattern;

/// The most words that one term is split into, and the longest of them.
const MAX_PIECES: usize = 4;
const MAX_JOINED: usize = 32;

static BUILT_IN: LazyLock<BuiltIn> = LazyLock::new(|| BuiltIn {
    terms: Terms::new(section("strong").chain(section("names")).chain(section("words")), section("strong")),
    innocent: Terms::new(section("innocent"), std::iter::empty()),
    first_in_clause: Terms::new(section("first-in-clause"), std::iter::empty()),
    last_in_clause: Terms::new(section("last-in-clause"), std::iter::empty()),
    openers: section("openers").collect(),
    closers: section("closers").collect(),
    names: section("names").collect(),
    anywhere: section("anywhere").collect(),
    heads: section("heads").collect(),
    tails: section("tails").collect(),
});

fn section(name: &str) -> impl Iterator<Item = &'static str> {
    let lines = include_str!("../../../data/profanity.txt").lines().filter(|line| !line.starts_with('#'));
    let body =
        lines.skip_while(move |line| line.strip_prefix('[').and_then(|line| line.strip_suffix(']')) != Some(name));
    let terms = body.skip(1).take_while(|line| !line.starts_with('[')).flat_map(|line| line.split(','));
    terms.map(str::trim).filter(|term| !term.is_empty())
}

pub struct Profanity {
    block: Terms,
    allow: Terms,
}

impl Profanity {
    /// The owner's words and phrases. `allow` wins over `block` and over the built-in list.
    pub fn new(block: &[String], allow: &[String]) -> Self {
        let [block, allow] = [block, allow].map(|terms| terms.iter().map(String::as_str));
        Self { block: Terms::new(block.clone(), block), allow: Terms::new(allow, std::iter::empty()) }
    }

    pub fn is_profane(&self, text: &str) -> bool {
        let lower = self.allow.literal.iter().fold(text.to_lowercase(), |text, allowed| text.replace(allowed, " "));
        let mut literal = self.block.literal.iter().chain(&BUILT_IN.terms.literal);
        if literal.any(|term| lower.contains(term)) {
            return true;
        }
        let all = words(text);
        let has_term = self.allow.around(&all).into_iter().any(|words| {
            tails(words).any(|words| self.block.starts(words))
                || BUILT_IN.innocent.around(words).into_iter().flat_map(tails).any(|words| BUILT_IN.starts(words))
        });
        let has_phrase = |clause: &[Word]| {
            let mut stretches = self.allow.around(clause).into_iter().flat_map(|words| BUILT_IN.innocent.around(words));
            stretches.any(|words| BUILT_IN.has_phrase(words))
        };
        let clause_ends = pattern!(r"[,.;:!?…]+\s|\s[-–—]\s|[\n()]");
        // Most messages are one clause, which need not be read again.
        if clause_ends.is_match(text) {
            has_term || clause_ends.split(text).any(|clause| has_phrase(&words(clause)))
        } else {
            has_term || has_phrase(&all)
        }
    }
}

fn tails(words: &[Word]) -> impl Iterator<Item = &[Word]> {
    (0..words.len()).map(|at| &words[at..])
}

fn singulars(reading: &str) -> impl Iterator<Item = &str> + Clone {
    [reading].into_iter().chain(reading.strip_suffix('s').filter(|stem| !stem.ends_with('s')))
}

struct BuiltIn {
    terms: Terms,
    innocent: Terms,
    first_in_clause: Terms,
    last_in_clause: Terms,
    openers: HashSet<&'static str>,
    closers: HashSet<&'static str>,
    names: HashSet<&'static str>,
    anywhere: Vec<&'static str>,
    heads: HashSet<&'static str>,
    tails: HashSet<&'static str>,
}

impl BuiltIn {
    fn starts(&self, words: &[Word]) -> bool {
        let mut readings = words[0].readings.iter().flat_map(|reading| singulars(reading));
        let is_name = words[0].is_capitalized && readings.clone().any(|reading| self.names.contains(reading));
        !is_name
            && (self.terms.starts(words)
                || readings.any(|word| self.anywhere.iter().any(|term| word.contains(term)) || self.is_compound(word)))
    }

    /// Whether a phrase of everyday words stands where it is meant as a curse.
    fn has_phrase(&self, clause: &[Word]) -> bool {
        (0..clause.len()).any(|at| {
            let is_first = clause[..at].last().is_none_or(|before| self.openers.contains(&*before.plain));
            let is_last =
                |length: usize| clause.get(at + length).is_none_or(|after| self.closers.contains(&*after.plain));
            is_first && self.first_in_clause.length_at(&clause[at..]).is_some()
                || self.last_in_clause.length_at(&clause[at..]).is_some_and(is_last)
        })
    }

    fn is_compound(&self, word: &str) -> bool {
        let mut halves = (3..word.len().min(MAX_JOINED)).filter_map(|at| word.split_at_checked(at));
        halves.any(|(first, second)| {
            self.heads.contains(first) && self.terms.strong.contains(second)
                || self.tails.contains(second) && self.terms.strong.contains(first)
        })
    }
}

#[derive(Default)]
struct Terms {
    /// By first word, the words that follow it in each term.
    phrases: HashMap<String, Vec<Vec<String>>>,
    /// Those that are found behind masks and spaces too.
    strong: HashSet<String>,
    /// Emoji, and scripts that put no spaces between words.
    literal: Vec<String>,
}

impl Terms {
    fn new<'a>(all: impl Iterator<Item = &'a str>, strong: impl Iterator<Item = &'a str>) -> Self {
        let plain = |term| words(term).into_iter().map(|word| word.plain);
        let is_literal = |term: &str| pattern!(r"[\p{Han}\p{Hiragana}\p{Katakana}\p{Thai}\p{S}--$]").is_match(term);
        let strong = strong.filter(|term| !is_literal(term)).map(|term| plain(term).collect()).collect();
        let mut terms = Self { strong, ..Self::default() };
        for term in all {
            let mut words = plain(term);
            match words.next().filter(|_| !is_literal(term)) {
                Some(first) => terms.phrases.entry(first).or_default().push(words.collect()),
                None => terms.literal.extend(Some(term.trim().to_lowercase()).filter(|term| !term.is_empty())),
            }
        }
        terms
    }

    /// How many words the longest term at the start of `words` has.
    fn length_at(&self, words: &[Word]) -> Option<usize> {
        let firsts = words.first()?.readings.iter().flat_map(|reading| singulars(reading));
        let follows = |rest: &&Vec<String>| {
            let is_there = |(term, word): (&String, &Word)| word.reads_as(term) || word.reads_as(&format!("{term}s"));
            rest.len() < words.len() && rest.iter().zip(&words[1..]).all(is_there)
        };
        firsts.filter_map(|first| self.phrases.get(first)).flatten().filter(follows).map(|rest| 1 + rest.len()).max()
    }

    /// The stretches of `words` that are none of these terms.
    fn around<'a>(&self, words: &'a [Word]) -> Vec<&'a [Word]> {
        let (mut stretches, mut start, mut at) = (Vec::new(), 0, 0);
        while at < words.len() {
            if let Some(length) = self.length_at(&words[at..]) {
                stretches.push(&words[start..at]);
                start = at + length;
            }
            at = start.max(at + 1);
        }
        stretches.push(&words[start..]);
        stretches
    }

    fn starts(&self, words: &[Word]) -> bool {
        self.length_at(words).is_some()
            || words[0].is_masked() && self.strong.iter().any(|term| words[0].masks(term))
            || self.is_split(words)
    }

    /// Whether the first few words spell a term, as `sh it` does.
    fn is_split(&self, words: &[Word]) -> bool {
        if self.strong.is_empty() {
            return false;
        }
        let mut joined = String::with_capacity(MAX_JOINED);
        words.iter().take(MAX_PIECES).take_while(|word| word.plain.len() <= MAX_JOINED).enumerate().any(|(at, word)| {
            joined.push_str(&word.readings[0]);
            at > 0 && self.strong.contains(&joined)
        })
    }
}

#[cfg(test)]
mod tests;
