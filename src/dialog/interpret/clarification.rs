//! Asks which response was meant, when the bot is sure of none.

use super::replies::Question;
use super::requests::{PLAUSIBLE, SURE};
use super::{Ruling, Situation};
use crate::dialog::Intent;
use crate::dialog::command::Command;
use crate::dialog::read::Step;
use crate::dialog::signals::only_sets_time;
use crate::engine::Candidate;

pub const MAX_CLARIFICATIONS: u8 = 2;
/// The least confidence of a second and of a third choice.
const WORTH_OFFERING: [f32; 2] = [0.2, 0.25];
/// Below this, a small bot's guess needs examples that have most of the message's content words.
const PLAUSIBLE_WITHOUT_WORDS: f32 = 0.42;

pub fn clarify<'a>(now: &Situation<'a>) -> Ruling<'a> {
    let text = now.utterance.text_of(&now.message.subject());
    // "It's not a visit, it's my delivery" corrects the bot's reading of the message before.
    let corrects = matches!(now.question(), Some(Question::Check(response)) if now.negates_title(response));
    let joined = now.state.unclear.as_ref().filter(|_| corrects).map(|unclear| format!("{unclear} {text}"));
    Ok(now.clarification(joined.as_deref().unwrap_or(text))?.map(|command| vec![command]))
}

impl<'a> Situation<'a> {
    /// Offers the responses that `text`, which stands for the message, may ask for.
    pub fn clarification(&self, text: &str) -> Step<Option<Command<'a>>> {
        if self.state.clarifications >= MAX_CLARIFICATIONS || !self.utterance.text.contains(char::is_alphabetic) {
            return Ok(None);
        }
        let ranking = self.message.ranking(text)?;
        let floors = [PLAUSIBLE].into_iter().chain(WORTH_OFFERING);
        let candidates: Vec<Intent> =
            (self.candidates(&ranking).filter(|best| self.is_worth_offering(best)).zip(floors))
                .take_while(|(candidate, floor)| candidate.confidence >= *floor)
                .map(|(candidate, _)| Intent { id: candidate.id.clone(), confidence: candidate.confidence })
                .collect();
        // A task that is named by its verb, and that will ask for a confirmation anyway, needs no question before it.
        if let [sole] = &candidates[..]
            && let Some(task) = self.available(&sole.id).filter(|task| task.confirmation.is_some())
            && self.utterance.words.iter().any(|word| self.is_plain_verb(word, task))
            && ![&self.classes.hedges, &self.classes.negations].iter().any(|class| class.is_in(&self.utterance.words))
        {
            return Ok(Some(Command::Start(self.start(task, sole.confidence, self.utterance.text))));
        }
        Ok((!candidates.is_empty()).then(|| Command::Clarify { candidates, asked: self.quote() }))
    }

    fn is_worth_offering(&self, candidate: &Candidate) -> bool {
        let Some(response) = self.bot.response(&candidate.id) else { return true };
        if self.refuses(response) || only_sets_time(response) {
            return false;
        }
        if !self.facts.engine.ranker.is_small() {
            return true;
        }
        let (known, unknown) = self.familiarity(response, &self.utterance.words);
        // After an answer, an unclear message is more often a further question about it than a new request.
        let enough = if self.is_after_answer() { SURE } else { PLAUSIBLE_WITHOUT_WORDS };
        candidate.confidence >= enough || known > unknown && !self.points_to_last_answer()
    }
}
