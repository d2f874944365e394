//! Corrects the word that was just typed. Each reading of it is scored by how common the meant word is and how likely
//! the slip; "it is a word that we do not know" competes too, and a correction needs most of the probability.

mod lexicon;
mod mender;
mod slips;
mod word;

use lexicon::{ENGLISH, FOREIGN, Level, Lexicon};
pub use mender::Mender;
use slips::Slips;
use word::{Case, Word};

use super::pattern;
use super::profanity::Profanity;

/// The level of a word that the bot uses once, and of the brand's words.
const OWN_LEVEL: Level = 48;
/// The share of the probability that a correction needs.
const CONFIDENCE: f32 = 0.5;
/// No word is further than this from what was typed: about three common slips.
const MAX_COST: f32 = 13.0;
/// A reading that scores this much below the best no longer matters.
const NEGLIGIBLE: f32 = 4.0;

/// Words that get run together with a neighbour, but form no compounds.
const GLUED: &[&str] = &["a", "the", "of", "to", "you", "your", "and", "is", "for", "that", "this", "can", "my", "at"];
const PREFIXES: &[&str] = &["re", "un", "pre", "non", "de", "mis", "auto", "multi", "co", "sub", "e"];
const SUFFIXES: &[&str] = &["s", "ed", "ing", "er", "able", "less", "ish", "ness"];

/// Whether a lower-case word is among the 260 or so commonest in English.
pub fn is_everyday_english(word: &str) -> bool {
    const COMMONEST: Level = 57;
    ENGLISH.level(word).is_some_and(|level| level >= COMMONEST)
}

/// Whether a lower-case word is too rare in English to be likelier than a name.
pub fn is_rare_in_english(word: &str) -> bool {
    const RAREST_ORDINARY: Level = 28;
    ENGLISH.level(word).is_none_or(|level| level < RAREST_ORDINARY)
}

#[derive(Debug, PartialEq)]
pub struct Correction {
    /// In bytes.
    pub start: usize,
    pub misspelled: String,
    pub corrected: String,
}

pub struct Speller {
    vocabulary: Lexicon,
    dictionary: Lexicon,
}

impl Speller {
    /// `vocabulary` is the bot's texts and examples; `dictionary` is the brand's words.
    pub fn new<'a>(vocabulary: impl Iterator<Item = &'a str>, dictionary: &[String]) -> Self {
        Self {
            vocabulary: Lexicon::count(vocabulary.flat_map(lower_words), OWN_LEVEL),
            dictionary: Lexicon::count(dictionary.iter().flat_map(|entry| lower_words(entry)), OWN_LEVEL),
        }
    }

    pub fn correct(&self, text_before_cursor: &str, user_dictionary: &[String]) -> Option<Correction> {
        let word = Word::last(text_before_cursor)?;
        let typed = word.text.to_ascii_lowercase();
        let is_known = [&*ENGLISH, &*FOREIGN, &self.dictionary].iter().any(|list| list.level(&typed).is_some())
            || user_dictionary.iter().flat_map(|entry| lower_words(entry)).any(|entry| entry == typed);
        if is_known || word.is_announced() || !word.is_among_english() {
            return None;
        }
        let unlisted = self.score_as_unlisted(&typed, &word);
        let readings = self.readings(&typed, unlisted);
        let (meant, best) = readings.iter().max_by(|one, other| one.1.total_cmp(&other.1))?;
        let odds: f32 =
            readings.iter().map(|(_, score)| score).chain([&unlisted]).map(|score| (score - best).exp()).sum();
        let may_replace = match word.case {
            _ if self.dictionary.level(meant).is_some() || is_calendar_word(meant) => true,
            Case::Name => false,
            // One name is easily taken for another, rare one.
            Case::Opening => typed.len() > 8 || ENGLISH.level(meant).is_none_or(|level| level >= 38),
            Case::Lower | Case::Upper => true,
        };
        let is_rude = || Profanity::new(&[], &[]).is_profane(meant);
        (may_replace && 1.0 / odds >= CONFIDENCE && !is_rude()).then(|| Correction {
            start: word.start,
            misspelled: word.text.to_owned(),
            corrected: word.in_same_case(meant),
        })
    }

    /// Corrects each word of a finished text.
    pub fn correct_all(&self, text: &str) -> String {
        let mut corrected = text.to_owned();
        for (span, _) in super::text::words(text).into_iter().rev() {
            if let Some(fix) =
                self.correct(&format!("{} ", &text[..span.end]), &[]).filter(|fix| fix.start == span.start)
            {
                corrected.replace_range(span, &fix.corrected);
            }
        }
        corrected
    }

    /// What may have been meant, each with its score.
    fn readings(&self, typed: &str, mut best: f32) -> Vec<(String, f32)> {
        let mut slips = Slips::new(typed);
        let mut readings = Vec::<(String, f32)>::new();
        // Examples hold customers' typos, so the bot's use of a word raises it only if it is English.
        let own = self
            .vocabulary
            .near(typed)
            .filter_map(|(word, level)| Some((word, level.max(ENGLISH.level(word)?.saturating_add(5)))));
        for (word, level) in self.dictionary.near(typed).chain(own).chain(ENGLISH.near(typed)) {
            let limit = (prior(level) - best + NEGLIGIBLE).min(MAX_COST);
            let Some(score) = slips.cost(word, limit).map(|cost| prior(level) - cost) else { continue };
            best = best.max(score);
            match readings.iter_mut().find(|(known, _)| known == word) {
                Some((_, known)) => *known = known.max(score),
                None => readings.push((word.to_owned(), score)),
            }
        }
        for (first, second) in halves(typed).filter(|(first, second)| GLUED.contains(first) || GLUED.contains(second)) {
            let common = |word: &str| ENGLISH.level(word).filter(|level| *level >= 48 && word.len() > 1 || word == "a");
            if let (Some(one), Some(other), false) = (common(first), common(second), second == "a") {
                readings.push((format!("{first} {second}"), prior(one) + prior(other) - 3.0));
            }
        }
        readings
    }

    /// The score of "it is meant as typed": a name, a code, or a word built from known parts.
    fn score_as_unlisted(&self, typed: &str, word: &Word) -> f32 {
        let likely_name = match word.case {
            Case::Lower => 0.0,
            Case::Upper if word.is_shouted() => 1.0,
            Case::Opening | Case::Name => 4.0,
            Case::Upper if typed.len() <= 4 => 12.0,
            Case::Upper => 5.0,
        };
        let any_string = likely_name - 10.5 - 1.15 * typed.len() as f32;
        let part = |part: &str| ENGLISH.level(part).filter(|level| part.len() >= 4 && *level >= 30).map(prior);
        let built = halves(typed).filter_map(|(first, second)| match (part(first), part(second)) {
            (_, Some(stem)) if PREFIXES.contains(&first) => Some(stem - 6.0),
            (Some(stem), _) if SUFFIXES.contains(&second) && !changes_before(first, second) => Some(stem - 6.5),
            (Some(one), Some(other)) if !GLUED.contains(&first) && !GLUED.contains(&second) => Some(one + other - 1.0),
            _ => None,
        });
        // One use may be a typo in an example, so it must outweigh only doubtful corrections.
        let own = self.vocabulary.level(typed).map(|level| prior(level) - if level > OWN_LEVEL { 0.0 } else { 3.0 });
        built.chain(own).fold(any_string, f32::max)
    }
}

/// The logarithm of a word's chance, flattened because rare words are misspelled more often than common ones.
fn prior(level: Level) -> f32 {
    0.8 * (f32::from(level) / 10.0 - 9.0) * std::f32::consts::LN_10
}

/// Whether English respells `stem` before `suffix`: `having`, `stopped`, `deliveries`.
fn changes_before(stem: &str, suffix: &str) -> bool {
    let (start, last) = stem.split_at(stem.len() - 1);
    let respelled = match last {
        "e" => format!("{start}{suffix}"),
        "y" if suffix == "s" => format!("{start}ies"),
        "y" => format!("{start}i{suffix}"),
        _ if suffix == "s" => format!("{stem}es"),
        _ => format!("{stem}{last}{suffix}"),
    };
    ENGLISH.level(&respelled).is_some()
}

fn halves(word: &str) -> impl Iterator<Item = (&str, &str)> {
    (1..word.len()).map(|at| word.split_at(at))
}

fn lower_words(text: &str) -> impl Iterator<Item = String> {
    let words = text.split(|letter: char| !letter.is_alphanumeric());
    words
        .filter(|word| word.len() > 2 && word.bytes().all(|letter| letter.is_ascii_alphabetic()))
        .map(str::to_lowercase)
}

/// The capitalised words that are safe to offer within a sentence.
fn is_calendar_word(word: &str) -> bool {
    pattern!("^(?:(?:mon|tues|wednes|thurs|fri|satur|sun)day|(?:jan|febr)uary|(?:septem|octo|novem|decem)ber)$")
        .is_match(word)
}

#[cfg(test)]
mod tests;
