//! Rules for a reply to the bot's yes-or-no question that says more than a plain yes or no.

use super::clarification::MAX_CLARIFICATIONS;
use super::requests::Request;
use super::{Ruling, Situation};
use crate::bot::{Phrase, Response, Stakes};
use crate::conversation::Trouble;
use crate::dialog::command::Command;
use crate::dialog::read::yes_no;
use crate::language::pack::Act;
use crate::language::utterance::Clause;

/// A longer message has something of its own to say.
const MAX_REPLY_WORDS: usize = 12;

/// What the last reply asked, where a yes would answer it.
#[derive(Clone, Copy)]
pub enum Question<'a> {
    /// Whether to act.
    Check(&'a Response),
    Person,
    /// One that the owner wrote, with follow-ups or buttons for its answers.
    Owners,
}

/// "Yes, two weeks now" or "no, just wondering", unless the rest asks for something new.
pub fn loose_yes_or_no<'a>(now: &Situation<'a>) -> Ruling<'a> {
    // The `yes-or-no` rule has passed over an "ok" with good reason.
    let leading = yes_no::leading(now.utterance).filter(|_| !now.utterance.is_only(Act::Acknowledge | Act::Thank));
    let Some(is_yes) = leading.or_else(|| now.says_yes_in_passing().then_some(true)) else { return Ok(None) };
    let offer = now.offer_for(if is_yes { Act::Agree } else { Act::Refuse });
    let Some(id) = offer.and_then(|offer| offer.response.as_deref()).or_else(|| now.yes_leads_to()) else {
        return Ok(None);
    };
    if is_yes && !matches!(now.question(), Some(Question::Owners)) && yes_no::holds_back(now.utterance) {
        return Ok(None);
    }
    // After a yes to "Shall I?", the rest usually describes the same problem.
    let agrees_to_act = is_yes && matches!(now.question(), Some(Question::Check(_)));
    let is_new = |request: Request| {
        &*request.response.id != id
            && !now.has_just_sent(request.response)
            && !now.is_slight(&request)
            && (!agrees_to_act || now.classes.wanting.is_in(&now.utterance.words))
    };
    let is_for_person = offer.is_some() && now.is_person(id);
    if !is_for_person && now.request()?.is_some_and(is_new) {
        return Ok(None);
    }
    if let Some(offer) = offer {
        return Ok(now.follow_loosely(offer));
    }
    let asks_for_more = now.utterance.has_question() || now.classes.wanting.is_in(&now.utterance.words);
    let phrase = match now.question() {
        // After "let me check first", the no of "no, they haven't got it" reports on that.
        Some(question @ Question::Check(_))
            if now.state.is_waiting && now.utterance.core().is_some() && !now.is_unwilling() =>
        {
            return Ok(Some(vec![now.ask_again(question)]));
        }
        Some(Question::Check(_)) if !now.utterance.has_question() => Phrase::Declined,
        Some(Question::Person | Question::Owners) if !asks_for_more && now.sure_sections()?.is_none() => {
            Phrase::Acknowledge
        }
        _ => return Ok(None),
    };
    Ok(Some(vec![Command::Say(phrase)]))
}

/// "Yes please, that would be kind" in a task, or "still nothing?! Yes, get me someone", where a person was offered.
pub fn person_accepted<'a>(now: &Situation<'a>) -> Ruling<'a> {
    let utterance = now.utterance;
    if !now.has_offered_person() || yes_no::holds_back(utterance) || now.classes.negations.is_in(&utterance.words) {
        return Ok(None);
    }
    // Beside another question, the "transfer" of "yes, transfer it" may be about money.
    let is_asked = matches!(now.question(), Some(Question::Person));
    // "Yes, here it is: A10023" gives the value.
    let gives_value = |slot| now.reader().answer(slot, utterance.text).is_some();
    let answers_offer = now.task.is_some_and(|task| !task.asked.is_some_and(gives_value))
        && is_asked
        && yes_no::leading(utterance) == Some(true)
        && !utterance.acts().has(Act::Acknowledge);
    let asks_for_one = |clause: &Clause| {
        let words = utterance.words_of(clause);
        let names_one = now.classes.people.is_in(words) || now.classes.anybody.is_in(words);
        !clause.is_question
            && !now.classes.hedges.is_in(words)
            && (now.classes.contact.is_in(words) && (names_one || is_asked)
                || names_one && now.classes.wanting.is_in(words))
    };
    let takes_it_up =
        matches!(&utterance.clauses[..], [.., yes, request] if is_explicit_yes(yes) && asks_for_one(request));
    Ok((answers_offer || takes_it_up).then(|| vec![now.reach_person("")]))
}

/// "Yes, but tomorrow" and "yes, is it free?" agree to nothing yet. The bot answers what it can, and asks again.
pub fn qualified_yes<'a>(now: &Situation<'a>) -> Ruling<'a> {
    let opens_with_yes = now.utterance.clauses.first().is_some_and(is_explicit_yes);
    let Some(question) = now.question().filter(|_| opens_with_yes) else { return Ok(None) };
    let is_other = |response: &Response| Some(&*response.id) != now.yes_leads_to() && !now.has_just_sent(response);
    let other = now.request()?.filter(|request| is_other(request.response));
    let aside = match (other, question) {
        (_, Question::Check(response)) if response.stakes() == Stakes::Close => return Ok(None),
        (Some(request), Question::Check(_) | Question::Person) if request.response.stakes() == Stakes::Answer => {
            now.plain_answer()?
        }
        (Some(_), Question::Owners) => return Ok(None),
        (Some(request), _) if now.is_outright(&request) => return Ok(None),
        _ if now.sure_sections()?.is_some() => return Ok(None),
        _ if now.utterance.has_question() => Some(Command::MissAside(now.quote())),
        (_, Question::Owners) => None,
        _ => Some(Command::Say(Phrase::YesOrNo)),
    };
    Ok(Some(aside.into_iter().chain([now.ask_again(question)]).collect()))
}

/// "Three weeks!" answers the owner's "Has it been longer than that?", but the bot cannot tell how.
pub fn unclear_reply<'a>(now: &Situation<'a>) -> Ruling<'a> {
    let applies = matches!(now.question(), Some(Question::Owners))
        && now.offer_for(Act::Refuse).is_some()
        && now.utterance.words.len() <= MAX_REPLY_WORDS
        && !now.utterance.has_question()
        && !now.classes.wanting.is_in(&now.utterance.words)
        && now.state.clarifications < MAX_CLARIFICATIONS;
    Ok(applies.then(|| vec![Command::OfferAgain(Phrase::WhichAnswer)]))
}

pub fn is_explicit_yes(clause: &Clause) -> bool {
    clause.acts.has(Act::Agree) && !clause.acts.has(Act::Acknowledge | Act::Leave)
}

impl<'a> Situation<'a> {
    /// None also if the last reply asked what was meant.
    pub fn question(&self) -> Option<Question<'a>> {
        let id = self.yes_leads_to().filter(|_| !self.has_asked_which())?;
        Some(match self.available(id) {
            _ if self.is_person(id) => Question::Person,
            Some(response) if self.state.unclear.is_some() => Question::Check(response),
            _ => Question::Owners,
        })
    }

    pub fn has_asked_which(&self) -> bool {
        self.offer_titles().iter().any(|title| title.is_only(Act::NoneOfThese))
    }

    fn ask_again(&self, question: Question<'a>) -> Command<'a> {
        match question {
            Question::Check(response) => {
                Command::Check { response, confidence: 1.0, asked: self.state.unclear.clone().unwrap_or_default() }
            }
            Question::Person => Command::OfferPerson(Trouble::Fallback),
            Question::Owners => Command::OfferAgain(Phrase::WhichAnswer),
        }
    }

    /// "Yes longer" starts with the title of the yes button, and "it's missing, not damaged, but yes" ends in it.
    fn says_yes_in_passing(&self) -> bool {
        let (utterance, Some(offer)) = (self.utterance, self.offer_for(Act::Agree)) else { return false };
        let title = self.bot.settings.words.read(&offer.title).words;
        let runs_on = utterance.words.starts_with(&title)
            && !self.classes.negations.is_in(&utterance.words)
            && !yes_no::is_qualified(utterance);
        let last = utterance.clauses.iter().rfind(|clause| !clause.acts.has(Act::Filler));
        let ends_in_yes = last
            .is_some_and(|last| self.classes.leading_yes.starts(utterance.words_of(last)) && !last.is_free())
            && !yes_no::has_reservation(utterance)
            && !utterance.acts().has(Act::Pause | Act::Refuse | Act::Cancel)
            && !utterance.trails_off
            && !utterance.words.iter().rev().nth(1).is_some_and(|before| self.classes.negations.has(before));
        // Where it only answers a question, a yes counts anywhere: "well yeah" or "I posted it in May, so yes I think so".
        let is_within = self.classes.leading_yes.is_in(&utterance.words)
            && matches!(self.question(), Some(Question::Owners))
            && !yes_no::has_reservation(utterance)
            && !self.classes.negations.is_in(&utterance.words)
            && !self.classes.contrasts.is_in(&utterance.words);
        utterance.core().is_some() && (runs_on || ends_in_yes || is_within)
    }
}
