//! Rules for messages that ask for nothing. None of them counts towards a hand-over.

use super::evidence::Doubt;
use super::{Ruling, Situation};
use crate::bot::{Phrase, Response, ResponseId, Slot, Stakes};
use crate::conversation::Trouble;
use crate::dialog::command::Command;
use crate::dialog::read::Step;
use crate::dialog::read::values::Reader;
use crate::dialog::signals::is_answer;
use crate::language::pack::{Act, Acts};
use crate::language::tokens::is_emoji;

/// Of a message with several acts, the first of these is answered.
const BY_WEIGHT: [Act; 19] = [
    Act::Identity,
    Act::Topics,
    Act::Open,
    Act::Pause,
    Act::WrongChat,
    Act::Leave,
    Act::Cancel,
    Act::Thank,
    Act::Greet,
    Act::Ask,
    Act::Correct,
    Act::Lack,
    Act::Refuse,
    Act::Hesitate,
    Act::Acknowledge,
    Act::Agree,
    Act::NoneOfThese,
    Act::Person,
    Act::Filler,
];
/// With words left over, these are more often a problem that the bot has no answer to.
const ONLY_IF_FIRM: Acts = Acts::of(&[
    Act::Cancel,
    Act::Ask,
    Act::Correct,
    Act::Lack,
    Act::Refuse,
    Act::Agree,
    Act::NoneOfThese,
    Act::WrongChat,
    Act::Identity,
    Act::Topics,
]);
/// From this confidence, an answer wins over an act that is not a set phrase.
const VERY_SURE: f32 = 0.8;
const MAX_WORDS_AFTER_GOODBYE: usize = 2;
const MAX_TOPICS_SHOWN: usize = 5;

pub fn too_late<'a>(now: &Situation<'a>) -> Ruling<'a> {
    let has_just_acted = now.state.last_answer.as_ref().is_some_and(|last| last.has_acted && !last.is_superseded);
    let applies = has_just_acted
        && now.last_response().is_some_and(|response| now.objects_to(response) || now.would_change(response));
    Ok(applies.then(|| vec![Command::Say(Phrase::TooLate), Command::OfferPerson(Trouble::Unhelpful)]))
}

pub fn small_talk<'a>(now: &Situation<'a>) -> Ruling<'a> {
    let Some(act) = now.small_talk_act()?.filter(|_| now.ordered_task().is_none()) else { return Ok(None) };
    if let Some(commands) = now.owners_small_talk(act)? {
        return Ok(Some(commands));
    }
    let has_answered = now.state.last_answer.is_some();
    let command = match act {
        Act::Identity => return Ok(Some(vec![Command::Say(Phrase::Identity), Command::ShowPerson])),
        Act::Topics => now.offer_topics(),
        Act::Greet => now.greet(),
        Act::Thank => now.send_or_say(ResponseId::THANKS, Phrase::Thanks),
        Act::Pause => Command::Wait,
        Act::Leave | Act::WrongChat => match now.closing_farewell(act.into()) {
            Some(response) => now.check_farewell(response),
            None => Command::Say(Phrase::Goodbye),
        },
        Act::Ask | Act::Correct if has_answered => {
            return Ok(Some(vec![Command::Say(Phrase::Sorry), Command::OfferPerson(Trouble::Unhelpful)]));
        }
        Act::Person if now.refuses_person() || !now.names_person() => return Ok(None),
        Act::Person => Command::OfferPerson(Trouble::Fallback),
        // A yes to a fallback may be for its offer of a person.
        Act::Agree if now.state.misses > 0 && !now.state.offered.is_empty() => Command::OfferPerson(Trouble::Fallback),
        Act::Acknowledge | Act::Cancel | Act::Refuse | Act::Hesitate => Command::Say(Phrase::Acknowledge),
        _ => Command::Say(Phrase::Prompt),
    };
    Ok(Some(vec![command]))
}

impl<'a> Situation<'a> {
    /// The first in the owner's files.
    fn offer_topics(&self) -> Command<'a> {
        let is_topic = |response: &&Response| {
            !response.examples.is_empty()
                && response.stakes() <= Stakes::Task
                && self.profile(response).small_talk.is_empty()
                && is_answer(self.facts.engine, &response.id)
                && self.available(&response.id).is_some()
        };
        let topics: Vec<_> = self.bot.responses.iter().filter(is_topic).take(MAX_TOPICS_SHOWN).collect();
        if topics.is_empty() { Command::Say(Phrase::Prompt) } else { Command::OfferTopics(topics) }
    }

    /// "Can I change it to Monday?", just after a booking.
    fn would_change(&self, response: &'a Response) -> bool {
        let words = &self.utterance.words;
        let slots: Vec<&Slot> = response.slots.iter().collect();
        let reader = Reader { is_announced: true, ..self.reader_for(Some(response)) };
        self.classes.insistent_corrections.is_in(words)
            && self.classes.pronouns.is_in(words)
            && !reader.volunteered(&slots, self.utterance.text, None).is_empty()
    }

    fn small_talk_act(&self) -> Step<Option<Act>> {
        let words = &self.utterance.words;
        if self.utterance.core().is_some() && words.iter().all(|word| word.starts_with(is_emoji)) {
            return Ok(Some(Act::Acknowledge));
        }
        let (firm, acts) = (self.firm_acts()?, self.likely_acts()?);
        if acts.has(Act::Anger | Act::Unhelpful) {
            return Ok(None);
        }
        if firm.has(Act::Other) && self.takes_leave() && self.request()?.is_none() {
            return Ok(Some(Act::Leave));
        }
        if firm.has(Act::Other)
            && let Some(act) = self.sign_off()?
        {
            return Ok(Some(act));
        }
        if acts.has(Act::Other) {
            return Ok(None);
        }
        let act = BY_WEIGHT.into_iter().find(|act| acts.has(*act));
        if self.utterance.core().is_none() {
            return Ok(act);
        }
        let holds_more = |words| self.classes.negations.is_in(words);
        let has_problem = self
            .utterance
            .free_clauses()
            .any(|clause| clause.is_question || holds_more(self.utterance.words_of(clause)));
        let is_doubtful = firm.has(Act::Other)
            && (acts.has(ONLY_IF_FIRM) || has_problem && !acts.has(Act::Open | Act::Pause | Act::Greet));
        // "Morning or afternoon?" has only the words of a greeting.
        let is_doubtful = is_doubtful || act == Some(Act::Greet) && has_problem && self.is_after_answer();
        let is_answered = self.request()?.is_some_and(|request| request.is_exact || request.confidence >= VERY_SURE);
        Ok(act.filter(|_| !is_doubtful && !is_answered))
    }

    /// "See you tomorrow": a goodbye with a word or two after it.
    fn takes_leave(&self) -> bool {
        let utterance = self.utterance;
        utterance.free_clauses().all(|clause| {
            let words = utterance.words_of(clause);
            let (opening, rest) = words.split_at(utterance.phrasebook.longest_prefix(words));
            let acts = utterance.phrasebook.acts_of(opening);
            acts.has(Act::Leave)
                && !acts.has(Act::Agree)
                && rest.len() <= MAX_WORDS_AFTER_GOODBYE
                && !clause.is_question
                && !self.classes.negations.is_in(words)
                && self.state.last_answer.is_some()
        })
    }

    /// An owner's response takes over if it has these very words, or is for this kind of thing.
    fn owners_small_talk(&self, act: Act) -> Step<Option<Vec<Command<'a>>>> {
        let all = 0..self.utterance.words.len();
        if let Some(request) = self.request_in(all)? {
            let (response, only_answers) = (request.response, request.response.stakes() == Stakes::Answer);
            let is_bare_yes = self.utterance.is_only(Act::Agree)
                && (self.classes.leading_yes.is_in(&self.utterance.words)
                    || self.utterance.acts().has(Act::Acknowledge));
            if request.is_exact && (only_answers || !is_bare_yes) {
                return self.weigh(&request, Doubt::FromWords).map(Some);
            }
            // "Cancel" may ask to cancel an order, and "I forgot" to reset a password.
            let names_it = self.names_verb(response) && self.state.unclear.is_none();
            // A small bot's greeting is nearest to all small talk, for want of anything else.
            let is_small_talk =
                !self.profile(response).small_talk.is_empty() && only_answers && !self.facts.engine.ranker.is_small();
            if is_small_talk && request.confidence >= VERY_SURE
                || matches!(act, Act::Identity | Act::Topics) && only_answers && !self.facts.engine.ranker.is_small()
                || matches!(act, Act::Cancel | Act::Lack | Act::Correct) && names_it
            {
                return self.weigh(&request, Doubt::Given).map(Some);
            }
        }
        let ranking = self.message.ranking(self.utterance.text)?;
        let is_of_its_kind =
            |response: &&Response| self.profile(response).small_talk.has(act) && response.stakes() == Stakes::Answer;
        let mut responses = ranking.candidates.iter().filter_map(|candidate| self.available(&candidate.id));
        Ok(responses.find(is_of_its_kind).map(|response| vec![self.send(response)]))
    }
}
