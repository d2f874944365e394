//! Whether a message is wholly agreement. Any word that is not understood as part of a yes means that it is not.

use super::{Ruling, Situation};
use crate::bot::Response;
use crate::conversation::Confirmation;
use crate::dialog::command::Command;
use crate::dialog::read::Step;
use crate::language::pack::{Act, Acts};
use crate::language::tokens;
use crate::language::utterance::Clause;

/// The least confidence in the act of a clause that is not a set phrase.
const SURE_AGREEMENT: f32 = 0.6;
const AGAINST: Acts = Acts::of(&[Act::Refuse, Act::Hesitate, Act::Unhelpful]);

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Agreement {
    /// "Ok" or "great", which may also just acknowledge.
    Weak,
    Explicit,
}

/// What one clause adds.
#[derive(Clone, Copy, PartialEq)]
enum Part {
    Agrees(Agreement),
    /// "Please", "thanks".
    Courtesy,
    /// "I see" or "bye", which go with a yes but not with an "ok".
    BesideExplicit,
    /// "Cancel it", when asked whether to cancel an order. Alone, it may mean the task.
    BesideAny,
    Other,
}

pub fn consent<'a>(now: &Situation<'a>) -> Ruling<'a> {
    let Some(task) = now.task.filter(|task| task.asked.is_none()) else { return Ok(None) };
    let goes_ahead = matches!(
        (task.stored.confirmation, now.agreement(Some(task.response))?),
        (Confirmation::Asked, Some(_)) | (Confirmation::AskedAfterAside, Some(Agreement::Explicit))
    );
    Ok(goes_ahead.then(|| vec![Command::Confirm]))
}

impl Situation<'_> {
    /// The message may repeat the name of the response that it agrees to, and the task's values.
    pub fn agreement(&self, response: Option<&Response>) -> Step<Option<Agreement>> {
        let utterance = self.utterance;
        if utterance.has_question() || utterance.trails_off || self.classes.contrasts.is_in(&utterance.words) {
            return Ok(None);
        }
        let mut parts = Vec::new();
        for clause in &utterance.clauses {
            let part =
                if clause.is_free() { self.free_part(clause, response)? } else { self.set_part(clause, response) };
            if part == Part::Other {
                return Ok(None);
            }
            parts.push(part);
        }
        let has = |part| parts.contains(&part);
        Ok(if has(Part::Agrees(Agreement::Explicit)) {
            Some(Agreement::Explicit)
        } else if !has(Part::Agrees(Agreement::Weak)) || has(Part::BesideExplicit) {
            None
        } else {
            Some(if has(Part::BesideAny) { Agreement::Explicit } else { Agreement::Weak })
        })
    }

    fn set_part(&self, clause: &Clause, response: Option<&Response>) -> Part {
        match clause.acts {
            acts if acts.has(AGAINST) => Part::Other,
            // "I did" and "it is" answer some other question.
            acts if acts.has(Act::Agree)
                && self.utterance.phrasebook.is_open_ended(self.utterance.words_of(clause)) =>
            {
                Part::BesideExplicit
            }
            acts if acts.has(Act::Agree) => Part::Agrees(strength(acts)),
            acts if acts.has(Act::Acknowledge | Act::Leave | Act::Greet) => Part::BesideExplicit,
            acts if acts.has(Act::Filler | Act::Thank) => Part::Courtesy,
            _ if response.is_some_and(|response| self.starts_with_verb(clause, response)) => Part::BesideAny,
            _ => Part::Other,
        }
    }

    fn free_part(&self, clause: &Clause, response: Option<&Response>) -> Step<Part> {
        let (classes, words) = (self.classes, self.utterance.words_of(clause));
        let is_inverted = classes.question_openers.find_all(words).any(|opener| opener.len() > 1);
        if is_inverted
            || [&classes.negations, &classes.hedges, &classes.reservations].iter().any(|class| class.is_in(words))
        {
            return Ok(Part::Other);
        }
        let ranking = self.message.glance(self.utterance.text_of(&clause.words));
        if ranking.is_exact && response.is_some_and(|response| ranking.candidates[0].id == response.id) {
            return Ok(Part::BesideExplicit);
        }
        let values = self.task.iter().flat_map(|task| task.stored.values.values());
        let value_words: Vec<String> = values.flat_map(|value| tokens::split(value)).map(|token| token.word).collect();
        let is_echo = |word: &String| {
            value_words.contains(word) || response.is_some_and(|response| self.profile(response).is_in_title(word))
        };
        let own: Vec<String> = words.iter().filter(|word| !is_echo(word)).cloned().collect();
        if !self.utterance.is_covered(&own, Act::Agree | Act::Thank) {
            return Ok(Part::Other);
        }
        let phrasebook = self.utterance.phrasebook;
        let is_agreement =
            |phrase: &[String]| phrasebook.acts_of(phrase).has(Act::Agree) && !phrasebook.is_open_ended(phrase);
        let (opening, rest) = words.split_at(phrasebook.longest_prefix(words));
        let names_it = words.iter().any(|word| {
            value_words.contains(word) || response.is_some_and(|response| self.profile(response).is_verb(word))
        });
        if names_it && rest.iter().all(|word| is_echo(word) || classes.common.has(word)) {
            // "Book it" and "go ahead and book it" give the order, and "I booked it" does not.
            let gives_order =
                is_agreement(opening) || response.is_some_and(|response| self.starts_with_verb(clause, response));
            return Ok(if gives_order { Part::Agrees(Agreement::Explicit) } else { Part::BesideExplicit });
        }
        // "I want my order" repeats a word of "Cancel an order", and means the opposite.
        let has_agreement = (0..words.len())
            .any(|start| is_agreement(&words[start..start + phrasebook.longest_prefix(&words[start..])]));
        if own.len() < words.len() && !has_agreement {
            return Ok(Part::Other);
        }
        let guess = self.message.act(&clause.words)?;
        Ok(match guess.act {
            Act::Agree if has_agreement && guess.confidence >= SURE_AGREEMENT => Part::Agrees(Agreement::Weak),
            Act::Agree | Act::Acknowledge => Part::BesideExplicit,
            Act::Thank => Part::Courtesy,
            _ => Part::Other,
        })
    }

    pub fn starts_with_verb(&self, clause: &Clause, response: &Response) -> bool {
        self.is_plain_verb(&self.utterance.words_of(clause)[0], response)
    }

    /// As in an order: "cancel", not "cancelled".
    pub fn is_plain_verb(&self, word: &str, response: &Response) -> bool {
        let title = tokens::split(&response.label());
        self.profile(response).is_verb(word)
            && title.iter().chain(&tokens::split(&response.id)).any(|token| token.word == word)
    }
}

fn strength(acts: Acts) -> Agreement {
    if acts.has(Act::Acknowledge) { Agreement::Weak } else { Agreement::Explicit }
}
