//! Rules for closing. A close cannot be taken back, so it needs a message that is nothing but a goodbye.

use super::{Ruling, Situation};
use crate::bot::{Response, Stakes};
use crate::dialog::command::Command;
use crate::dialog::read::Step;
use crate::language::pack::{Act, Acts};
use crate::language::tokens::is_emoji;
use crate::language::utterance::Clause;

const FAREWELLS: [Act; 2] = [Act::WrongChat, Act::Leave];
/// What may stand beside a goodbye.
const COURTESIES: Acts = Acts::of(&[Act::Thank, Act::Acknowledge, Act::Agree, Act::Refuse, Act::Filler, Act::Greet]);
const SURE_FAREWELL: f32 = 0.7;

pub fn farewell<'a>(now: &Situation<'a>) -> Ruling<'a> {
    // At a task's question, "that's it" and "ok bye" are answers of some kind.
    let may_answer_task = now.task.is_some_and(|task| {
        task.asks_for_text()
            || now.utterance.acts().has(Act::Agree)
            || now.utterance.acts().has(Act::Refuse) && task.asked.is_none()
    });
    let goes_on =
        now.utterance.trails_off || now.utterance.words.last().is_some_and(|last| now.classes.contrasts.has(last));
    if may_answer_task || goes_on || now.utterance.has_question() {
        return Ok(None);
    }
    if let Some(response) = now.farewell_example() {
        return Ok(Some(vec![now.send(response)]));
    }
    let mut acts = Acts::default();
    let mut previous = Acts::default();
    for clause in &now.utterance.clauses {
        let own = if clause.is_free() && now.is_wholly_thanks(clause)? { Act::Thank.into() } else { clause.acts };
        // "That is all splendid" praises something, and "yes, that's it" agrees with something.
        let praises = previous.has(Act::Leave) && own.has(Act::Agree);
        // "Bye… actually no".
        let takes_back = acts.has(Act::Leave | Act::WrongChat) && own.has(Act::Refuse);
        if praises
            || takes_back
            || own.has(Act::Unhelpful | Act::Hesitate)
            || !own.has(COURTESIES | Act::Leave | Act::WrongChat)
        {
            return Ok(None);
        }
        if !own.has(Act::Agree) || now.utterance.acts().has(Act::Refuse | Act::Thank) {
            acts = acts | own;
        }
        previous = own;
    }
    Ok(now.closing_farewell(acts).map(|response| vec![now.send(response)]))
}

/// It may be a goodbye, but words are left over.
pub fn possible_farewell<'a>(now: &Situation<'a>) -> Ruling<'a> {
    let words = &now.utterance.words;
    if now.utterance.has_question()
        || now.utterance.free_clauses().any(|clause| now.classes.negations.is_in(now.utterance.words_of(clause)))
    {
        return Ok(None);
    }
    let ranking = now.message.ranking(now.utterance.text)?;
    let best = ranking
        .candidates
        .first()
        .filter(|best| best.confidence >= SURE_FAREWELL)
        .and_then(|best| now.available(&best.id));
    let is_in_its_words =
        |response: &&Response| now.utterance.content_words(words).all(|word| now.profile(response).knows(word));
    let response = best.filter(|response| now.is_closing_farewell(response)).filter(is_in_its_words);
    Ok(response.map(|response| vec![now.check_farewell(response)]))
}

impl<'a> Situation<'a> {
    pub fn is_closing_farewell(&self, response: &Response) -> bool {
        self.profile(response).is_farewell() && response.stakes() == Stakes::Close
    }

    pub fn check_farewell(&self, response: &'a Response) -> Command<'a> {
        Command::Check { response, confidence: 1.0, asked: String::new() }
    }

    /// The owner's response that closes on one of these acts.
    pub fn closing_farewell(&self, acts: Acts) -> Option<&'a Response> {
        let act = FAREWELLS.into_iter().find(|act| acts.has(*act))?;
        let mut closing = self.bot.responses.iter().filter(|response| self.is_closing_farewell(response));
        closing.find(|response| self.profile(response).small_talk.has(act) && self.available(&response.id).is_some())
    }

    /// The response that has the message as an example, word for word.
    fn farewell_example(&self) -> Option<&'a Response> {
        // Examples are compared without their emoji, and "bye 😡" is no plain goodbye.
        let text = Some(self.utterance.text).filter(|text| self.message.is_example && !text.contains(is_emoji))?;
        let response = self.available(&self.message.glance(text).candidates.first()?.id)?;
        // An owner may list "thanks" or "no" under a goodbye, but a bare yes never closes.
        (self.is_closing_farewell(response) && !self.utterance.is_only(Act::Agree) && self.task.is_none())
            .then_some(response)
    }

    /// Thanks may be in the customer's own words, but the goodbye itself must be a set phrase.
    fn is_wholly_thanks(&self, clause: &Clause) -> Step<bool> {
        let is_covered = self.utterance.is_covered(self.utterance.words_of(clause), Act::Thank);
        Ok(is_covered && self.firm_act(clause)? == Act::Thank)
    }
}
