//! Weighs the words that are left over beside a value. They may show that it is not meant for the task.

use std::ops::Range;

use super::Situation;
use super::situation::OpenTask;
use crate::bot::{Slot, SlotKind, Stakes};
use crate::dialog::command::Given;
use crate::dialog::read::Step;
use crate::dialog::read::values::words_for;
use crate::language::pack::Act;
use crate::language::tokens::stem;
use crate::language::utterance::Clause;

/// From this confidence, a statement is another request even though it holds a number or a day.
const VERY_SURE: f32 = 0.8;
/// From this one, a question is.
const PLAUSIBLE_ANSWER: f32 = 0.3;

/// How surely a message's values are meant for the task.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Relevance {
    /// They stand in a request for something else.
    None,
    /// They stand in a question or a story that the bot does not understand.
    Doubtful,
    /// One word beside them is not understood.
    Likely,
    Clear,
}

impl Situation<'_> {
    /// "The delivery cost for 3 chairs" is no party of three.
    pub fn relevance(&self, task: OpenTask, given: &Given) -> Step<Relevance> {
        let (profile, reader, utterance) = (self.profile(task.response), self.reader(), self.utterance);
        let may_stray = |slot: &&Slot| {
            given.values.contains_key(&slot.name)
                && !matches!(slot.kind, SlotKind::Text | SlotKind::YesNo | SlotKind::Location | SlotKind::Pattern(_))
        };
        let questions: Vec<String> =
            task.response.slots.iter().flat_map(|slot| words_for(slot, self.classes)).collect();
        let found: Vec<_> =
            task.response.slots.iter().flat_map(|slot| reader.find(slot, utterance.text, true)).collect();
        let lexicon = &self.bot.settings.words.lexicon;
        let is_left_over = |at: &usize| {
            let word = &utterance.words[*at];
            let is_known = self.classes.common.has(word)
                || self.classes.insistent_corrections.has(word)
                || profile.knows(word)
                || lexicon.knows(word)
                || self.classes.corrections.has(word)
                || utterance.phrasebook.knows(word, Act::Agree | Act::Filler)
                || lexicon.context.heads.has(word)
                || questions.iter().any(|own| own == stem(word));
            !is_known && !found.iter().any(|found| utterance.words_at(&found.span).contains(at))
        };
        let left_over =
            |clause: &Clause| if clause.is_free() { clause.words.clone().filter(is_left_over).count() } else { 0 };
        let mut relevance = Relevance::Clear;
        for slot in task.response.slots.iter().filter(may_stray) {
            let Some(own) = found.iter().rfind(|found| found.value == given.values[&slot.name]) else { continue };
            let own = utterance.words_at(&own.span);
            // "There were 6 of us, but one dropped out."
            let contrast = self.classes.contrasts.find_all(&utterance.words).find(|contrast| contrast.start >= own.end);
            let qualifies = |clause: &Clause| !clause.is_question && left_over(clause) > 0;
            if contrast
                .is_some_and(|contrast| utterance.clauses_in(&(contrast.end..utterance.words.len())).any(qualifies))
            {
                relevance = relevance.min(Relevance::Doubtful);
            }
            let is_ordinary = slot.kind.is_quantity() || matches!(slot.kind, SlotKind::List(_));
            for clause in utterance.clauses_in(&own).filter(|clause| is_ordinary && left_over(clause) > 0) {
                if self.only_hedges(clause, &own) {
                    relevance = relevance.min(Relevance::Doubtful);
                    continue;
                }
                if self.is_about_something_else(slot, clause)? {
                    return Ok(Relevance::None);
                }
                let is_slight = left_over(clause) == 1 && !clause.is_question;
                relevance = relevance.min(if is_slight { Relevance::Likely } else { Relevance::Doubtful });
            }
        }
        Ok(relevance)
    }

    /// "Bristol I guess" and "probably Monday": the rest of the clause is a set phrase of hesitation.
    fn only_hedges(&self, clause: &Clause, value: &Range<usize>) -> bool {
        let sides = [clause.words.start..value.start, value.end..clause.words.end];
        let is_hedge = |side: &Range<usize>| {
            self.utterance.phrasebook.acts_of(&self.utterance.words[side.clone()]).has(Act::Hesitate)
        };
        sides.iter().filter(|side| !side.is_empty()).all(is_hedge)
    }

    /// For a clause that holds a value, and words that the task does not know.
    fn is_about_something_else(&self, slot: &Slot, clause: &Clause) -> Step<bool> {
        let (other, is_list) = (self.other_request()?, matches!(slot.kind, SlotKind::List(_)));
        if clause.is_question {
            let is_outright = self.classes.question_openers.starts(self.utterance.words_of(clause));
            return Ok(other.is_some() || is_list && is_outright || self.may_have_an_answer()?);
        }
        if !is_list {
            return Ok(other.is_some_and(|request| request.confidence >= VERY_SURE));
        }
        // "Let me double check" picks no double room.
        let guess = self.message.act(&clause.words)?;
        Ok(matches!(guess.act, Act::Pause | Act::Hesitate) && guess.confidence >= VERY_SURE)
    }

    fn may_have_an_answer(&self) -> Step<bool> {
        let ranking = self.message.ranking(self.utterance.text_of(&self.message.subject()))?;
        let best = self.candidates(&ranking).next().filter(|best| best.confidence >= PLAUSIBLE_ANSWER);
        Ok(best
            .and_then(|best| self.bot.response(&best.id))
            .is_some_and(|response| response.stakes() == Stakes::Answer))
    }
}
