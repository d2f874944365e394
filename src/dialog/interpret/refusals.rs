//! Rules for a message that says what the customer does not want.

use super::evidence::Doubt;
use super::{Ruling, Situation, clarification};
use crate::bot::{Phrase, Response, SlotKind, Stakes};
use crate::dialog::command::{Command, Given};
use crate::dialog::read::yes_no;
use crate::language::pack::Act;
use crate::language::values::Certainty;

/// "Not Leeds" or "any day but Saturday" is no wrong answer. It may even leave only one option.
pub fn value_refused<'a>(now: &Situation<'a>) -> Ruling<'a> {
    let Some(slot) = now.task.and_then(|task| task.asked).filter(|slot| slot.kind.is_chosen()) else { return Ok(None) };
    let named = now.reader().named(slot, now.utterance.text);
    if named.refused.is_empty() || !named.wanted.is_empty() {
        return Ok(None);
    }
    // The value alone makes "not Leeds" look like a request for the Leeds showroom's address.
    if now.utterance.has_question() && now.other_request()?.is_some() {
        return Ok(None);
    }
    if let SlotKind::List(list) = &slot.kind
        && let [only] = Vec::from_iter(list.values.iter().filter(|value| !named.refused.contains(value)))[..]
        && now.classes.insistent_corrections.is_in(&now.utterance.words)
        && !yes_no::is_undecided(now.utterance)
    {
        let mut given = Given::default();
        given.insert(&slot.name, only.clone(), None, Certainty::Guessed);
        return Ok(Some(vec![Command::SetValues(given)]));
    }
    Ok(Some(vec![Command::Say(Phrase::NotThat), Command::ShowPerson]))
}

/// "Don't cancel my order, I only want to know when it comes." The question alone was not enough to go on.
pub fn question_beside_refusal<'a>(now: &Situation<'a>) -> Ruling<'a> {
    let is_refused = |response: &Response| response.stakes() > Stakes::Answer && now.refuses(response);
    let Some(question) = now.last_question().filter(|question| question.start > 0) else { return Ok(None) };
    let has_pronoun = now.classes.pronouns.is_in(&now.utterance.words[question.clone()]);
    let request = if has_pronoun { now.request_in(now.message.subject())? } else { now.request()? };
    let Some(refused) = request.map(|request| request.response).filter(|response| is_refused(response)) else {
        return Ok(None);
    };
    // The question's "it" is what the refused verb applies to.
    let refusal = &now.utterance.words[..question.start];
    let object = refusal.rsplit(|word| now.profile(refused).is_verb(word)).next().unwrap_or_default();
    if now.look_up().is_some() {
        return Ok(None);
    }
    let completed = now.completed(&now.utterance.words[question.clone()], &object.join(" "));
    let answer = match now.request_for(&completed, question.clone())?.filter(|request| !is_refused(request.response)) {
        Some(request) => now.weigh(&request, Doubt::Given)?,
        None => match now.clarification(&completed)? {
            Some(clarification) => vec![clarification],
            None => vec![now.quote_or(&question, Command::MissAside(now.quote()))?],
        },
    };
    Ok(Some([Command::Say(Phrase::Wont)].into_iter().chain(answer).collect()))
}

/// A question beside it never counts towards a hand-over, since that is what was refused.
pub fn person_refused<'a>(now: &Situation<'a>) -> Ruling<'a> {
    if !now.refuses_person() {
        return Ok(None);
    }
    if !now.utterance.free_clauses().any(|clause| clause.is_question) {
        return Ok(Some(vec![Command::Say(Phrase::Declined)]));
    }
    let answer = clarification::clarify(now)?.unwrap_or_else(|| vec![Command::MissAside(now.quote())]);
    Ok(Some([Command::Say(Phrase::Wont)].into_iter().chain(answer).collect()))
}

impl Situation<'_> {
    /// Whether the message says that this response is not what it is about. One that it refuses outright stays in
    /// the ranking, so that the bot can say that it won't.
    pub fn rules_out(&self, response: &Response) -> bool {
        let was_asked_about = self.state.unclear.is_some()
            && self.state.offered.iter().any(|offer| offer.response.as_deref() == Some(&*response.id));
        if !was_asked_about {
            return response.stakes() > Stakes::Answer && self.negates_title(response) && !self.refuses(response);
        }
        let says_no = yes_no::leading(self.utterance) == Some(false) || self.utterance.acts().has(Act::NoneOfThese);
        self.negates_title(response) || says_no && !self.names_verb(response)
    }

    /// "It's not damaged", where the response is "Something is damaged" and its examples never say that.
    pub fn negates_title(&self, response: &Response) -> bool {
        let profile = self.profile(response);
        self.utterance.free_clauses().any(|clause| {
            let words = self.utterance.words_of(clause);
            let mut negated = self
                .classes
                .prohibitions
                .find_all(words)
                .filter_map(|cue| words[cue.end..].iter().find(|word| !self.classes.articles.has(word)));
            negated.any(|word| profile.is_in_title(word) && !profile.negates(word))
        })
    }
}
