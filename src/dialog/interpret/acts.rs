//! How far a clause's learned act is trusted.
//!
//! An act is *firm* if the clause is a set phrase, or if the classifier names the act and no word is left over that
//! its examples lack. With words left over it is only *likely*, and gives way to any answer that the bot is sure of.

use super::Situation;
use crate::dialog::read::Step;
use crate::engine::ActGuess;
use crate::language::pack::{Act, Acts};
use crate::language::utterance::Clause;

pub const SURE_ACT: f32 = 0.5;
const SURE_BY_WORDS: f32 = 0.8;
/// Fewer words that are no set phrase give the classifier too little to go on, as in "the day".
const MIN_FIRM_WORDS: usize = 3;
/// A longer clause has something of its own to say.
const MAX_ACT_WORDS: usize = 16;
const MIN_CODE_DIGITS: usize = 4;
/// This bounds the encoder's work on one message.
const MAX_CLASSIFIED_CLAUSES: usize = 3;

impl Situation<'_> {
    /// [`Act::Other`] is among them if a clause has no firm act.
    pub fn firm_acts(&self) -> Step<Acts> {
        if let Some(acts) = self.firm_acts.get() {
            return Ok(*acts);
        }
        let mut acts = self.utterance.acts();
        for (index, clause) in self.utterance.free_clauses().enumerate() {
            acts = acts | if index < MAX_CLASSIFIED_CLAUSES { self.firm_act(clause)? } else { Act::Other };
        }
        Ok(*self.firm_acts.get_or_init(|| acts))
    }

    pub fn firm_act(&self, clause: &Clause) -> Step<Act> {
        if !self.may_be_firm(clause) {
            return Ok(Act::Other);
        }
        // Beside a clause that has something of its own to say, an act decides little, so its words will do.
        let is_worth_encoding =
            self.task.is_some() || self.utterance.free_clauses().all(|clause| self.may_be_firm(clause));
        let act = sure(if is_worth_encoding {
            self.message.act(&clause.words)?
        } else {
            self.message.glance_at_act(&clause.words)
        });
        Ok(if self.is_in_words_of(clause, act) { act } else { Act::Other })
    }

    fn may_be_firm(&self, clause: &Clause) -> bool {
        (MIN_FIRM_WORDS..=MAX_ACT_WORDS).contains(&clause.words.len())
            && Act::ALL.iter().any(|(_, act)| self.is_in_words_of(clause, *act))
    }

    fn is_in_words_of(&self, clause: &Clause, act: Act) -> bool {
        let mut content = self.utterance.content_words(self.utterance.words_of(clause));
        content.all(|word| self.utterance.phrasebook.knows(word, act | Act::Filler))
    }

    /// [`Act::Other`] is among them if a clause has no likely act.
    pub fn likely_acts(&self) -> Step<Acts> {
        let firm = self.firm_acts()?;
        if !firm.has(Act::Other) || self.request()?.is_some() || self.sure_sections()?.is_some() {
            return Ok(firm);
        }
        self.learned_acts()
    }

    /// Whatever the classifier is sure of, with or without words left over.
    pub fn learned_acts(&self) -> Step<Acts> {
        // A sole clause has been through the encoder already.
        let may_encode = self.task.is_some() || self.utterance.free_clauses().count() == 1;
        let mut acts = self.utterance.acts();
        for (index, clause) in self.utterance.free_clauses().enumerate() {
            acts = acts
                | match clause.words.len() {
                    length if length > MAX_ACT_WORDS || index >= MAX_CLASSIFIED_CLAUSES => Act::Other,
                    _ if !self.utterance.text_of(&clause.words).contains(char::is_alphabetic) => Act::Other,
                    // "Try A10031" is about that order, whatever it sounds like.
                    _ if has_code(self.utterance.words_of(clause)) => Act::Other,
                    _ if may_encode => sure(self.message.act(&clause.words)?),
                    _ => Some(self.message.glance_at_act(&clause.words))
                        .filter(|guess| guess.confidence >= SURE_BY_WORDS)
                        .map_or(Act::Other, sure),
                };
        }
        Ok(acts)
    }
}

pub fn has_code(words: &[String]) -> bool {
    words.iter().any(|word| word.chars().filter(char::is_ascii_digit).count() >= MIN_CODE_DIGITS)
}

fn sure(guess: ActGuess) -> Act {
    if guess.confidence >= SURE_ACT { guess.act } else { Act::Other }
}
