//! Rules for a customer who asks for a person, or who should be offered one.

use super::acts::SURE_ACT;
use super::{Ruling, Situation};
use crate::bot::{Phrase, SlotKind};
use crate::conversation::Trouble;
use crate::dialog::command::Command;
use crate::dialog::read::Step;
use crate::language::pack::{Act, Acts};
use crate::language::person::Mention;
use crate::language::text::first_chars;

/// A complaint or a wish for a person that has words left over counts only from this confidence.
const SURE_IN_PASSING: f32 = 0.7;
const MAX_CHARS_CHECKED: usize = 2000;

pub fn requested<'a>(now: &Situation<'a>) -> Ruling<'a> {
    if !now.asks_for_person()? {
        return Ok(None);
    }
    // An owner's response wins if it has these very words, or is sure and also leads to a person.
    let own = now.request()?.filter(|request| {
        request.is_exact && request.words.len() == now.utterance.words.len()
            || request.response.transfers() && !now.is_unwilling()
    });
    Ok(Some(vec![match own {
        Some(request) => Command::Start(now.start(request.response, request.confidence, now.utterance.text)),
        None => now.reach_person(now.utterance.text),
    }]))
}

pub fn possibly_requested<'a>(now: &Situation<'a>) -> Ruling<'a> {
    Ok(now.may_want_person()?.then(|| vec![Command::OfferPerson(Trouble::Fallback)]))
}

/// A complaint that asks for nothing else.
pub fn complaint<'a>(now: &Situation<'a>) -> Ruling<'a> {
    let firm = now.firm_acts()?;
    // A complaint in set phrases must not be taken for a report: "it didn't work" is not about a faulty lamp.
    let is_all_complaint = !firm.has(Act::Other) && !now.message.is_example;
    if !is_all_complaint && let Some(request) = now.request()? {
        let rejects = now.rejects_answer(&request);
        return Ok(rejects.then(|| vec![Command::Say(Phrase::Sorry), Command::OfferPerson(Trouble::Unhelpful)]));
    }
    if !is_all_complaint && now.task.is_none() && now.look_up().is_some() {
        return Ok(None);
    }
    let trouble = trouble_in(now.likely_acts()?).or_else(|| now.swears().then_some(Trouble::Anger));
    Ok(trouble.map(|trouble| vec![Command::Say(Phrase::Sorry), Command::OfferPerson(trouble)]))
}

fn trouble_in(acts: Acts) -> Option<Trouble> {
    match (acts.has(Act::Anger), acts.has(Act::Unhelpful)) {
        (true, _) => Some(Trouble::Anger),
        (false, true) => Some(Trouble::Unhelpful),
        (false, false) => None,
    }
}

impl<'a> Situation<'a> {
    fn mentions(&self) -> impl Iterator<Item = Mention> {
        self.utterance
            .clauses
            .iter()
            .filter_map(|clause| self.bot.settings.words.person_mention(self.utterance, clause))
    }

    /// As a question or as a button.
    pub fn has_offered_person(&self) -> bool {
        let title = self.bot.settings.phrases.get(Phrase::Person).source();
        let mut offers = self.state.offered.iter();
        offers.any(|offer| offer.title == title || offer.response.as_ref().is_some_and(|id| self.is_person(id)))
    }

    pub fn refuses_person(&self) -> bool {
        self.mentions().any(|mention| mention == Mention::Refusal)
    }

    fn asks_for_person(&self) -> Step<bool> {
        let is_answer = self.task.is_some_and(|task| task.asks_for_text()) && self.utterance.core().is_some();
        // "Thanks, agent" and "Sam Lee, manager" only name one.
        let only_names =
            is_answer || self.utterance.clauses.first().is_some_and(|first| first.acts.has(Act::Thank | Act::Leave));
        let is_taken_back =
            self.utterance.clauses.last().is_some_and(|last| last.acts.has(Act::Cancel | Act::Hesitate | Act::Refuse));
        if is_taken_back || self.refuses_person() {
            return Ok(false);
        }
        let has_verb = |words: &[String]| self.classes.contact.is_in(words) || self.classes.wanting.is_in(words);
        // "One person" answers "how many?".
        let count_slot = self.task.and_then(|task| task.asked).filter(|slot| matches!(slot.kind, SlotKind::Number(_)));
        if !has_verb(&self.utterance.words)
            && count_slot.is_some_and(|slot| self.reader().answer(slot, self.utterance.text).is_some())
        {
            return Ok(false);
        }
        for mention in self.mentions() {
            let asks = match mention {
                Mention::Request => !only_names || has_verb(&self.utterance.words),
                // "Who is your manager?" asks about one. At most, it gets the offer of a person.
                Mention::Likely { has_verb: false, .. } if self.utterance.has_question() => false,
                Mention::Likely { words, .. } => {
                    let guess = self.message.act(&words)?;
                    guess.act == Act::Person && guess.confidence >= SURE_ACT
                }
                Mention::Refusal | Mention::Passing => false,
            };
            if asks {
                return Ok(true);
            }
        }
        Ok(false)
    }

    /// It sounds like a request for a person, but words are left over.
    pub fn may_want_person(&self) -> Step<bool> {
        let ranking = self.message.ranking(self.utterance.text_of(&self.message.subject()))?;
        let leads = ranking
            .candidates
            .first()
            .is_some_and(|best| self.is_person(&best.id) && best.confidence >= SURE_IN_PASSING);
        Ok(leads || self.names_person() && self.likely_acts()?.has(Act::Person))
    }

    pub fn names_person(&self) -> bool {
        let classes = self.classes;
        [&classes.people, &classes.anybody, &classes.contact, &classes.bots]
            .iter()
            .any(|class| class.is_in(&self.utterance.words))
    }

    fn swears(&self) -> bool {
        self.facts.engine.is_profane(first_chars(self.utterance.text, MAX_CHARS_CHECKED))
    }

    /// For a message that is answered, and that also complains or may ask for a person.
    pub fn offer_beside_answer(&self) -> Step<Option<Command<'a>>> {
        let encoded = self.message.ranking_so_far().act.filter(|guess| guess.confidence >= SURE_IN_PASSING);
        let acts = self.firm_acts()? | encoded.map_or(Act::Other, |guess| guess.act);
        // Before any answer, "it didn't work" describes the problem.
        let trouble = trouble_in(acts).filter(|trouble| *trouble == Trouble::Anger || self.state.last_answer.is_some());
        let trouble = trouble.or_else(|| self.swears().then_some(Trouble::Anger));
        Ok(trouble
            .or((acts.has(Act::Person) && self.names_person()).then_some(Trouble::Fallback))
            .map(Command::OfferPerson))
    }
}
