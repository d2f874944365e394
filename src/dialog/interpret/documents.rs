//! Rules for answers from the bot's documents. They come after the owner's own responses.

use std::ops::Range;

use super::clarification::MAX_CLARIFICATIONS;
use super::requests::SURE;
use super::{Ruling, Situation};
use crate::bot::Phrase;
use crate::conversation::Trouble;
use crate::dialog::command::{Command, Passage};
use crate::dialog::read::{Step, yes_no};
use crate::knowledge::Hit;
use crate::language::pack::Act;
use crate::language::text::title_key;

pub fn document<'a>(now: &Situation<'a>) -> Ruling<'a> {
    let Some(hits) = now.sure_sections()? else { return Ok(None) };
    // "No, the other kind" must not bring the same section again.
    let is_same = now.state.last_answer.as_ref().is_some_and(|last| last.response == hits[0].section.id);
    if is_same && now.state.quoted.is_some() && yes_no::leading(now.utterance) == Some(false) {
        return Ok(Some(now.did_not_help()));
    }
    let is_named = title_key(&hits[0].section.heading) == title_key(now.utterance.text);
    let is_torn = hits.get(1).is_some_and(|second| hits[0].is_tied_with(second)) && !is_named;
    if is_torn && now.state.clarifications < MAX_CLARIFICATIONS {
        return Ok(Some(vec![now.offer_sections(&hits)]));
    }
    Ok(Some([now.quote_best(&hits)].into_iter().chain(now.offer_beside_answer()?).collect()))
}

/// The task then asks again.
pub fn document_aside<'a>(now: &Situation<'a>) -> Ruling<'a> {
    if !now.utterance.free_clauses().any(|clause| clause.is_question) {
        return Ok(None);
    }
    Ok(now.sure_sections()?.map(|hits| vec![now.quote_best(&hits)]))
}

pub fn possible_document<'a>(now: &Situation<'a>) -> Ruling<'a> {
    if now.state.clarifications >= MAX_CLARIFICATIONS || now.utterance.core().is_none() {
        return Ok(None);
    }
    let hits = now.sections_for(&now.message.subject())?;
    Ok(hits.first().is_some_and(Hit::is_plausible).then(|| vec![now.offer_sections(&hits)]))
}

/// The answer to "Did that help?". Whatever asks for something else is left to the later rules.
pub fn feedback<'a>(now: &Situation<'a>) -> Ruling<'a> {
    if now.state.quoted.is_none() {
        return Ok(None);
    }
    let acts = now.likely_acts()?;
    let takes_leave =
        now.utterance.clauses.iter().any(|clause| clause.acts.has(Act::Leave) && !clause.acts.has(Act::Agree));
    if takes_leave || acts.has(Act::Anger | Act::Pause) || now.utterance.has_question() {
        return Ok(None);
    }
    if now.request()?.is_some() && now.firm_acts()?.has(Act::Other) || now.sure_sections()?.is_some() {
        return Ok(None);
    }
    let answer = yes_no::leading(now.utterance);
    Ok(if answer == Some(false) || acts.has(Act::Unhelpful) {
        Some(now.did_not_help())
    } else {
        answer.map(|_| vec![Command::Say(Phrase::Helped)])
    })
}

impl<'a> Situation<'a> {
    fn sections_for(&self, words: &Range<usize>) -> Step<Vec<Hit>> {
        self.message.sections(self.utterance.text_of(words))
    }

    /// The best sections for the message or else for its last question, if the first answers it and no response does.
    pub fn sure_sections(&self) -> Step<Option<Vec<Hit>>> {
        if self.facts.engine.knowledge.is_empty() || self.utterance.core().is_none() {
            return Ok(None);
        }
        let subject = self.message.subject();
        // Two responses that tie leave the bot unsure which is meant, but one of them is.
        let ranking = self.message.ranking(self.utterance.text_of(&subject))?;
        if self.candidates(&ranking).take(2).filter(|candidate| candidate.confidence >= SURE).count() == 2 {
            return Ok(None);
        }
        for words in [subject].into_iter().chain(self.last_question()) {
            let hits = self.sections_for(&words)?;
            if hits.first().is_some_and(Hit::is_sure) {
                return Ok(Some(hits));
            }
        }
        Ok(None)
    }

    /// For a part of the message that no response answers.
    pub fn quote_or(&self, question: &Range<usize>, admission: Command<'a>) -> Step<Command<'a>> {
        let hits = self.sections_for(question)?;
        Ok(if hits.first().is_some_and(Hit::is_sure) { self.quote_best(&hits) } else { admission })
    }

    pub fn quote_best(&self, hits: &[Hit]) -> Command<'a> {
        Command::Quote { passage: (&hits[0]).into(), others: plausible(&hits[1..]), asked: self.quote() }
    }

    fn offer_sections(&self, hits: &[Hit]) -> Command<'a> {
        Command::OfferSections { passages: plausible(hits), asked: self.quote() }
    }

    /// Those of the last search that have not been quoted, as far as the documents still have them.
    fn unquoted_passages(&self) -> impl Iterator<Item = Passage> {
        self.state.sections.iter().filter_map(|found| {
            let section = self.facts.engine.knowledge.public_section(&found.id)?.clone();
            Some(Passage { section, index: found.passage, confidence: SURE })
        })
    }

    /// For a heading that the customer has picked, from the last reply or an earlier one.
    pub fn quote_picked(&self, id: &str) -> Option<Command<'a>> {
        let section = self.facts.engine.knowledge.public_section(id)?.clone();
        let (own, others): (Vec<Passage>, Vec<Passage>) =
            self.unquoted_passages().partition(|passage| passage.section.id == id);
        let passage = Passage { section, index: own.first().map_or(0, |own| own.index), confidence: 1.0 };
        let others = if own.is_empty() { Vec::new() } else { others };
        Some(Command::Quote { passage, others, asked: self.state.unclear.clone().unwrap_or_else(|| self.quote()) })
    }

    fn did_not_help(&self) -> Vec<Command<'a>> {
        if self.last_response().is_some() {
            return vec![Command::Say(Phrase::Sorry), Command::OfferPerson(Trouble::Unhelpful)];
        }
        let asked = self.state.quoted.clone().unwrap_or_default();
        vec![
            Command::Say(Phrase::Sorry),
            Command::WithdrawQuote { others: self.unquoted_passages().collect(), asked },
            Command::OfferPerson(Trouble::Unhelpful),
        ]
    }
}

fn plausible(hits: &[Hit]) -> Vec<Passage> {
    hits.iter().filter(|hit| hit.is_plausible()).map(Passage::from).collect()
}
