//! What a paraphrase must leave as it is: numbers, names, negations and whose things are whose.

use std::collections::BTreeSet;

use super::english::sentence::{sentences, tidy};
use super::english::words::{class, is, is_grammar, is_plain_start, pairs};
use crate::language::pattern;
use crate::language::text::{has_phrase, normalize, words};
use crate::language::values::email_pattern;

/// A cue such as "only" reaches this many words ahead.
const CUE_REACH: usize = 3;
const BOUNDS: [&str; 12] =
    ["over", "above", "under", "below", "than", "at least", "at most", "up to", "within", "exceeds", "after", "before"];
const REPLACEMENTS: [&str; 3] = ["instead of", "rather than", "in place of"];

pub struct Facts {
    normal: String,
    numbers: BTreeSet<String>,
    names: Vec<String>,
    negations: usize,
}

impl Facts {
    pub fn of(text: &str) -> Self {
        let text = tidy(text);
        let normal = normalize(&text);
        Self { numbers: numbers(&text), names: names(&text), negations: negations(&normal), normal }
    }

    pub fn agree(&self, other: &Self) -> bool {
        self.has_same_polarity(other)
            && self.has_same_numbers(other)
            && self.has_same_names(other)
            && self.has_same_owners(other)
    }

    /// "Over 6" is not "6", and "paid 85 but only got 40" is not "got 40 but only paid 85".
    pub fn has_same_numbers(&self, other: &Self) -> bool {
        let is_bounded = |facts: &Self| facts.after(&BOUNDS, 1).any(|word| !numbers(word).is_empty());
        let after_only = |facts: &Self| facts.after(&["only"], CUE_REACH).flat_map(numbers).next();
        self.numbers == other.numbers
            && is_bounded(self) == is_bounded(other)
            && after_only(self).zip(after_only(other)).is_none_or(|(one, other)| one == other)
    }

    /// "From Paris" is not "to Paris", and "instead of Ben" is not "instead of Anna".
    pub fn has_same_names(&self, other: &Self) -> bool {
        let keeps = |one: &Self, other: &Self| {
            one.names.iter().all(|name| {
                let [from, to] = ["from", "to"].map(|word| format!("{word} {name}"));
                let turns = one.has(&from) && !one.has(&to) && other.has(&to) && !other.has(&from);
                other.has(name) && !turns
            })
        };
        let replaced = |facts: &Self| {
            facts
                .after(&REPLACEMENTS, CUE_REACH)
                .find(|word| facts.names.iter().any(|name| name == word))
                .map(str::to_owned)
        };
        keeps(self, other)
            && keeps(other, self)
            && replaced(self).zip(replaced(other)).is_none_or(|(one, other)| one == other)
    }

    /// "Your driver" is not "my driver".
    pub fn has_same_owners(&self, other: &Self) -> bool {
        let changes_hands = |from: &[&str], to: &[&str]| {
            let has = |facts: &Self, owners: &[&str], thing: &str| facts.after(owners, 1).any(|word| word == thing);
            self.after(from, 1).any(|thing| has(other, to, thing) && !has(self, to, thing))
        };
        !changes_hands(&["my", "our"], &["your"]) && !changes_hands(&["your"], &["my", "our"])
    }

    /// Opposites count too, since encoders find "lock" and "unlock" much alike.
    pub fn has_same_polarity(&self, other: &Self) -> bool {
        let flips = |one: &Self, other: &Self| {
            let trades = |word: &str, opposite: &str| {
                one.has(word) && !one.has(opposite) && other.has(opposite) && !other.has(word)
            };
            let undoes = |word: &str| ["un", "de", "dis"].iter().any(|prefix| trades(word, &format!("{prefix}{word}")));
            one.normal.split(' ').any(|word| word.len() > 3 && word != "able" && undoes(word))
                || pairs("opposite").chain([("turn on", "turn off")]).any(|(word, opposite)| trades(word, opposite))
        };
        self.negations == other.negations && !flips(self, other) && !flips(other, self)
    }

    /// The `count` words that follow each use of a cue.
    fn after<'a>(&'a self, cues: &'a [&str], count: usize) -> impl Iterator<Item = &'a str> {
        let starts = [0].into_iter().chain(self.normal.match_indices(' ').map(|(at, _)| at + 1));
        let rests =
            starts.filter_map(|at| cues.iter().find_map(|cue| self.normal[at..].strip_prefix(cue)?.strip_prefix(' ')));
        rests.flat_map(move |rest| rest.split(' ').take(count))
    }

    fn has(&self, phrase: &str) -> bool {
        has_phrase(&self.normal, phrase)
    }
}

fn numbers(text: &str) -> BTreeSet<String> {
    let written = pattern!(r"[\pL\pN]*\pN(?:[.,:/-]?\pN|\pL)*|\p{Sc}|%").find_iter(text);
    let spelled = words(text).into_iter().filter_map(|(_, word)| match word.as_str() {
        // As often a pronoun as a number.
        "one" => None,
        "twice" => Some("2".to_owned()),
        word if is("large", word) => Some(word.to_owned()),
        word => class("number").iter().position(|number| *number == word).map(|number| number.to_string()),
    });
    written.map(|number| number.as_str().to_lowercase()).chain(spelled).collect()
}

/// Normalised: days, months, colours, e-mail addresses, and words whose capitals grammar does not explain.
pub fn names(text: &str) -> Vec<String> {
    let mut names: Vec<String> = email_pattern().find_iter(text).map(|address| normalize(address.as_str())).collect();
    for sentence in sentences(text) {
        for (index, (range, word)) in words(sentence).into_iter().enumerate() {
            let written = &sentence[range.clone()];
            let lower = written.to_lowercase();
            if lower.split_once('\'').is_some_and(|(first, _)| is_grammar(first)) {
                continue;
            }
            let is_ordinary = if index == 0 {
                let is_opener = ["ly", "ing", "ed"].iter().any(|end| lower.ends_with(end));
                let rest = &sentence[range.end..];
                is_plain_start(&lower, rest) || is_opener || !is_english_after(rest)
            } else {
                is_grammar(&lower) || is("plain", &lower) || is("frame", &lower)
            };
            if is("date", &lower) || is("colour", &lower) || written != lower && !is_ordinary {
                names.push(word);
            }
        }
    }
    names
}

/// Only where the tables know the language can they tell a first word that is a name from one that is not.
fn is_english_after(rest: &str) -> bool {
    rest.starts_with(' ') && rest.split(' ').any(|word| word.len() > 2 && is_grammar(word) || word == "is")
}

fn negations(normal: &str) -> usize {
    // "I don't know how to pay" asks what "how do I pay" asks, and "it isn't right" says what "it is wrong" says.
    let neutral = pattern!(
        r"(?x)\b(?: dont\ (?:know|understand) | not\ sure | no\ idea | or\ not | isnt\ (?:right|correct)
          | didnt\ go\ through | no\ (?:cost|fee)\ \w+ )\b"
    );
    let negation = pattern!(
        r"(?x)\b(?: not|no|never|nothing|none|nobody|neither|without|unable|yet\ to
          | (?:is|are|was|were|has|have|do|does|did|could|would|should|ca|wo)nt )\b"
    );
    negation.find_iter(&neutral.replace_all(normal, "")).count()
}
