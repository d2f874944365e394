//! Completes a message word by word, from the phrases that agents write and the words of this conversation.

use serde::{Deserialize, Serialize};

use super::context::{Context, Mention};
use super::ngrams::{EDGE, FIRST_WORD, MAX_CONTEXT, Ngrams, UNKNOWN, Vocabulary, WordId};
use super::tokens::{self, Kind, Token, ends_sentence, is_mark, is_pronoun};
use super::topics::Topics;
use super::{MAX_WORDS, worth_showing};
use crate::assist::model::ModelFile;
use crate::assist::wording::hash;
use crate::language::text::capitalize;

/// A completion grows while it is at least this likely to be right as a whole.
const CONFIDENCE: f32 = 0.85;
/// The share of names and rare words that come from the conversation.
const COPIED: f32 = 0.3;
/// The chance that an unknown word starts with a given letter.
const FIRST_LETTER: f32 = 0.05;
/// The chance that it goes on with each further letter. This is high because an unknown word is often another form
/// of a known one, as "reserved" is of "reservation". A lower value makes a small corpus overconfident.
const NEXT_LETTER: f32 = 0.55;
/// The chance that the agent goes on as the conversation did after the same word, two words, or name.
const AFTER_ONE: f32 = 0.02;
const AFTER_TWO: f32 = 0.05;
const AFTER_NAME: f32 = 0.5;

#[derive(Default, Serialize, Deserialize)]
pub struct PhraseModel {
    pub vocabulary: Vocabulary,
    pub ngrams: Ngrams,
    pub topics: Topics,
}

/// The message so far.
struct Draft {
    words: Vec<WordId>,
    /// As [`Mention::after`].
    last: [u64; 2],
}

impl Draft {
    fn push(&mut self, id: WordId, key: &str) {
        self.words.push(id);
        self.last = [hash(key), self.last[0]];
    }
}

#[derive(Clone, Copy)]
struct Guess<'a> {
    id: WordId,
    written: &'a str,
    key: &'a str,
    probability: f32,
}

impl Guess<'_> {
    fn spelled(self) -> String {
        if is_pronoun(self.key) { capitalize(self.written) } else { self.written.to_owned() }
    }
}

impl ModelFile for PhraseModel {
    const NAME: &str = "phrases.model";
    const HEADER: &[u8] = b"rejoinder phrase model 1\n";
}

impl PhraseModel {
    /// What very likely follows `query`, up to the end of the sentence.
    pub fn complete(&self, query: &str, context: &Context) -> Option<String> {
        let mut typed = tokens::split(query);
        let begun = typed.pop_if(|last| last.kind == Kind::Word && query.ends_with(last.written));
        if self.vocabulary.is_empty() || begun.is_none() && !query.ends_with(char::is_whitespace) {
            return None;
        }
        let mut draft = Draft { words: vec![EDGE], last: [0; 2] };
        for token in &typed[typed.len().saturating_sub(MAX_CONTEXT)..] {
            draft.push(self.vocabulary.id(token), &token.key);
        }
        let mut guess = self.guess(&draft, begun.as_ref().map_or("", |token| &token.key), context)?;
        let mut added = first_addition(guess, begun.as_ref(), typed.last())?;
        let mut likelihood = guess.probability;
        if likelihood < CONFIDENCE {
            return None;
        }
        for _ in 1..MAX_WORDS {
            draft.push(guess.id, guess.key);
            let Some(next) = self.guess(&draft, "", context) else { break };
            guess = next;
            likelihood *= guess.probability;
            if likelihood < CONFIDENCE {
                break;
            }
            added.extend([if is_mark(guess.written) { "" } else { " " }, &guess.spelled()]);
            if is_mark(guess.written) && ends_sentence(guess.written) {
                break;
            }
        }
        worth_showing(&added)
    }

    /// The likeliest next word that starts with `begun`, unless that is one which cannot be offered.
    fn guess<'a>(&'a self, draft: &Draft, begun: &str, context: &'a Context) -> Option<Guess<'a>> {
        let mut scores = vec![0.0; self.vocabulary.len()];
        self.ngrams.predict(&draft.words, &mut scores);
        scores.iter_mut().zip(&context.lifts).for_each(|(score, lift)| *score *= lift);
        // Part of an unknown word's probability goes to the conversation's own names and rare words.
        let unknown = std::mem::take(scores.get_mut(UNKNOWN as usize)?);
        let own_words = context.mentions.iter().filter(|mention| mention.id == UNKNOWN);
        let copied = unknown * COPIED / (1.0 + own_words.map(|mention| mention.recency).sum::<f32>());
        let mut guesses = Vec::<Guess>::new();
        for mention in context.mentions.iter().filter(|mention| mention.key.starts_with(begun)) {
            let Mention { id, written, key, recency, .. } = mention;
            let probability = recency * echo(draft, mention);
            if *id != UNKNOWN {
                scores[*id as usize] += probability;
            } else if let Some(guess) = guesses.iter_mut().find(|guess| *guess.key == **key) {
                guess.probability += probability + recency * copied;
            } else {
                guesses.push(Guess { id: UNKNOWN, written, key, probability: probability + recency * copied });
            }
        }
        // The rest of it competes with every guess, though it cannot be offered.
        let fitting = self.vocabulary.starting_with(begun);
        let total = scores[fitting.clone()].iter().sum::<f32>()
            + guesses.iter().map(|guess| guess.probability).sum::<f32>()
            + unknown * (1.0 - COPIED) * chance_of_start(begun);
        let best = fitting
            .filter(|id| *id >= FIRST_WORD as usize)
            .max_by(|one, other| scores[*one].total_cmp(&scores[*other]));
        guesses.extend(best.map(|id| {
            let key = self.vocabulary.key(id as WordId);
            Guess { id: id as WordId, written: key, key, probability: scores[id] }
        }));
        let best = guesses.into_iter().max_by(|one, other| one.probability.total_cmp(&other.probability))?;
        Some(Guess { probability: best.probability / total.max(f32::MIN_POSITIVE), ..best })
    }
}

/// The chance that the draft goes on as the conversation did at `mention`.
fn echo(draft: &Draft, mention: &Mention) -> f32 {
    match mention.after {
        [last, _] if last != draft.last[0] => 0.0,
        _ if draft.words.last() == Some(&UNKNOWN) && mention.id == UNKNOWN => AFTER_NAME,
        after if after == draft.last => AFTER_TWO,
        _ => AFTER_ONE,
    }
}

fn chance_of_start(begun: &str) -> f32 {
    match begun.chars().count() {
        0 => 1.0,
        letters => FIRST_LETTER * NEXT_LETTER.powi(letters as i32 - 1),
    }
}

/// The rest of the word that was begun, or else the whole word. A mark does not follow a typed space.
fn first_addition(guess: Guess, begun: Option<&Token>, before: Option<&Token>) -> Option<String> {
    match begun {
        Some(begun) => Some(guess.written.chars().skip(begun.written.chars().count()).collect()),
        None if is_mark(guess.written) => None,
        None if before.is_none_or(|token| ends_sentence(token.written)) => Some(capitalize(guess.written)),
        None => Some(guess.spelled()),
    }
}
