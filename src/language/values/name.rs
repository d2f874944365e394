//! People's names, found by their capitals and by the words around them. No list of names could be complete.

use std::ops::Range;

use super::lexicon::{ContextWords, Lexicon};
use super::{Certainty, Mention, Value};
use crate::language::pack::{Act, Acts, WordClass};
use crate::language::utterance::Utterance;

const MAX_WORDS: usize = 6;
/// Without capitals, more words than this are a sentence.
const MAX_LOWER_CASE_WORDS: usize = 4;

/// How firmly the words around a name say that it is one. Only the firmest are given.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Support {
    OneCapital,
    Capitals,
    /// It is introduced as a name, or is the whole message.
    Stated,
}

struct Finder<'a> {
    utterance: &'a Utterance<'a>,
    lexicon: &'a Lexicon,
    cues: &'a ContextWords,
}

/// A name that was not asked for must be introduced as one.
pub fn names(utterance: &Utterance, lexicon: &Lexicon, is_asked: bool) -> Vec<Mention> {
    let finder = Finder { utterance, lexicon, cues: &lexicon.context };
    let (mut found, mut at) = (Vec::new(), 0);
    while at < utterance.words.len() {
        match finder.name_at(at, is_asked) {
            Some((words, support)) => {
                at = words.end;
                found.push((words, support));
            }
            None => at += 1,
        }
    }
    let firmest = found.iter().map(|(_, support)| *support).max();
    let mention = |(words, support): (Range<usize>, Support)| {
        let span = utterance.span_of(&words);
        let name = utterance.text[span.clone()].split_whitespace().collect::<Vec<_>>().join(" ");
        let is_plain = support == Support::Stated && !name.starts_with(char::is_lowercase);
        Mention {
            span,
            value: Value::Text(name),
            certainty: if is_plain { Certainty::Sure } else { Certainty::Likely },
        }
    };
    // "My name is Tom, but put it under Jenkins" has two.
    let follows_contrast = |words: &Range<usize>| utterance.classes().contrasts.is_in(&utterance.words[..words.start]);
    found
        .into_iter()
        .filter(|(words, support)| Some(*support) == firmest || follows_contrast(words))
        .map(mention)
        .collect()
}

impl Finder<'_> {
    fn written(&self, at: usize) -> &str {
        &self.utterance.text[self.utterance.span_of(&(at..at + 1))]
    }

    fn gap_before(&self, at: usize) -> &str {
        let start = at.checked_sub(1).map_or(0, |before| self.utterance.span_of(&(before..at)).end);
        self.utterance.text.get(start..self.utterance.span_of(&(at..at + 1)).start).unwrap_or_default()
    }

    fn is_capitalised(&self, at: usize) -> bool {
        let written = self.written(at);
        // "I" and "I'm" always are.
        let is_pronoun = self.utterance.classes().subjects.has(&self.utterance.words[at]) && written.starts_with('I');
        written.split(['\'', '’']).any(|part| part.starts_with(char::is_uppercase)) && !is_pronoun
    }

    fn is_function_word(&self, at: usize) -> bool {
        let (word, classes) = (&self.utterance.words[at], self.utterance.classes());
        let is_first_name = self.cues.everyday_names.has(word)
            && self.utterance.words.get(at + 1).is_none_or(|next| !classes.common.has(next));
        classes.common.has(word) && !is_first_name || classes.negations.has(word) || self.cues.name_names.has(word)
    }

    /// A word that customers use for other things, and that is a name only with good cause.
    fn is_everyday(&self, at: usize) -> bool {
        let word = &self.utterance.words[at];
        self.is_function_word(at) || self.utterance.phrasebook.knows(word, Acts::ALL) || self.lexicon.knows(word)
    }

    fn is_day(&self, at: usize) -> bool {
        use super::Meaning::{Day, Everyday, Weekday};
        let meanings = self.lexicon.meanings(&self.utterance.words[at]).unwrap_or_default();
        let precedes_number = self.utterance.words.get(at + 1).is_some_and(|next| next.starts_with(char::is_numeric));
        !meanings.contains(&Everyday) && meanings.iter().any(|meaning| matches!(meaning, Day(_) | Weekday(_)))
            || !meanings.is_empty() && precedes_number
    }

    fn follows(&self, cues: &WordClass, at: usize) -> bool {
        let is_parted = self.gap_before(at).contains(['.', '?', '!']);
        !is_parted && cues.find_all(&self.utterance.words[..at]).any(|cue| cue.end == at)
    }

    /// Whether the word goes on the name that the one before belongs to.
    fn continues(&self, at: usize) -> bool {
        let before = &self.utterance.words[at - 1];
        let is_abbreviated = before.chars().count() == 1 || self.cues.titles.has(before);
        matches!(self.gap_before(at), " " | "-") || is_abbreviated && self.gap_before(at).trim() == "."
    }

    fn name_at(&self, start: usize, is_asked: bool) -> Option<(Range<usize>, Support)> {
        let words = &self.utterance.words;
        let is_word =
            |at: usize| !words[at].is_empty() && words[at].chars().all(char::is_alphabetic) && !self.is_day(at);
        let is_introduced = self.follows(&self.cues.name_cues, start);
        let has_capital = self.is_capitalised(start);
        let is_shouted = !self.utterance.text.contains(char::is_lowercase);
        let by_capitals = has_capital && !is_shouted;
        let is_particle = |at: usize| self.cues.name_particles.has(&words[at]);
        let ends_name = |at: usize| self.cues.name_endings.starts(&words[at..]);
        let belongs = |at: usize| {
            let fits = if by_capitals { self.is_capitalised(at) } else { !self.is_function_word(at) };
            is_word(at) && (fits || is_particle(at)) && !ends_name(at)
        };
        let mut end = (start..words.len().min(start + MAX_WORDS + 1))
            .take_while(|at| belongs(*at) && (*at == start || self.continues(*at)))
            .last()?
            + 1;
        while end > start && is_particle(end - 1) && !self.is_capitalised(end - 1) {
            end -= 1;
        }
        let name = start..end;
        let is_courtesy = |at: usize| !self.utterance.clauses_in(&(at..at + 1)).any(|clause| clause.is_free());
        let is_lead_in = |at: usize| {
            is_courtesy(at)
                || self.is_function_word(at)
                || self.utterance.phrasebook.acts_of(&words[at..=at]).has(Act::Agree)
        };
        let is_weakly_introduced = self.follows(&self.cues.weak_name_cues, start);
        let ends_message = (end..words.len())
            .all(|at| is_courtesy(at) || self.utterance.phrasebook.knows(&words[at], Act::Filler | Act::Thank));
        let is_whole_message = is_asked
            && ends_message
            && ((0..start).all(is_courtesy) || is_weakly_introduced && (0..start).all(is_lead_in));
        let is_stated = is_introduced || is_whole_message || is_asked && end < words.len() && ends_name(end);

        let everyday = name.clone().filter(|at| self.is_everyday(*at)).count();
        // The first word of a sentence has a capital anyway: "Hi Sam Lee", "Cancel Sam Lee".
        let opens_sentence = start == 0 || self.gap_before(start).contains(['.', '!', '?']);
        let is_ordinary_opening = opens_sentence && self.is_everyday(start) && (!is_stated || is_courtesy(start));
        let is_possible = match by_capitals {
            true => {
                name.len() <= MAX_WORDS
                    && !is_ordinary_opening
                    && (everyday < name.len() || is_stated && !name.clone().all(is_courtesy))
            }
            false => {
                name.len() <= MAX_LOWER_CASE_WORDS
                    && is_stated
                    && everyday < name.len().max(2 * usize::from(is_introduced))
                    && !is_courtesy(start)
            }
        };
        let support = match name.len() {
            _ if is_stated => Support::Stated,
            1 if is_weakly_introduced && is_asked => Support::OneCapital,
            2.. if is_asked => Support::Capitals,
            _ => return None,
        };
        (is_possible && !name.is_empty()).then_some((name, support))
    }
}
