//! Rules for a message that answers the last reply's choices.

use super::consent::Agreement;
use super::{Ruling, Situation};
use crate::bot::{Phrase, SlotKind, Stakes};
use crate::conversation::Offer;
use crate::dialog::command::{Command, Given};
use crate::dialog::read::Pick;
use crate::language::pack::{Act, Acts};
use crate::language::text::first_chars;
use crate::language::values::{self, Value};

const MAX_CHARS_SEARCHED: usize = 2000;
/// What may stand beside a plain no.
const BESIDE_NO: Acts = Acts::of(&[Act::Refuse, Act::Thank, Act::Hesitate, Act::Acknowledge]);

pub fn picked<'a>(now: &Situation<'a>) -> Ruling<'a> {
    let Some(Pick::Offer(offer)) = now.message.pick else { return Ok(None) };
    if offer.response.is_some() {
        return Ok(now.follow(offer, ""));
    }
    let Some(slot) = now.task.and_then(|task| task.asked) else { return Ok(None) };
    let SlotKind::List(list) = &slot.kind else { return Ok(None) };
    let picked = list.titles.iter().zip(&list.values).find(|(title, _)| **title == offer.title);
    Ok(picked.map(|(_, value)| vec![Command::SetValues(Given::sure(&slot.name, value.clone()))]))
}

/// "Sure" picks "Yes", and also "Yes, cancel it".
pub fn yes_or_no<'a>(now: &Situation<'a>) -> Ruling<'a> {
    if now.is_plain_no() {
        return Ok(now.offer_for(Act::Refuse).and_then(|offer| now.follow(offer, "")));
    }
    let Some(offer) = now.offer_for(Act::Agree) else { return Ok(None) };
    let response = offer.response.as_deref().and_then(|id| now.bot.response(id));
    let is_yes = match now.agreement(response)? {
        Some(Agreement::Explicit) => true,
        // "Ok thanks" is for the answer that came before the question.
        Some(Agreement::Weak) => !now.state.is_waiting && !now.utterance.acts().has(Act::Thank),
        None => false,
    };
    Ok(now.follow(offer, "").filter(|_| is_yes))
}

/// A no to the bot's own question, or "none of these".
pub fn declined<'a>(now: &Situation<'a>) -> Ruling<'a> {
    if !now.is_plain_no() && !now.says_only(Act::NoneOfThese) {
        return Ok(None);
    }
    if let Some(unclear) = now.state.unclear.as_ref().filter(|_| now.has_asked_which()) {
        return Ok(Some(vec![Command::MissSubject(unclear.clone())]));
    }
    let Some(id) = now.yes_leads_to() else { return Ok(None) };
    let phrase = match now.bot.response(id) {
        _ if now.task.is_some() => Phrase::Resume,
        Some(response) if response.stakes() == Stakes::Close => Phrase::Prompt,
        _ if now.state.unclear.is_some() => Phrase::Declined,
        _ => Phrase::Acknowledge,
    };
    Ok(Some(vec![Command::Say(phrase)]))
}

/// A button of any earlier reply, clicked or typed.
pub fn earlier_button<'a>(now: &Situation<'a>) -> Ruling<'a> {
    if let Some(quote) = now.message.clicked.and_then(|id| now.quote_picked(id)) {
        return Ok(Some(vec![quote]));
    }
    let clicked = now.message.clicked.and_then(|id| now.available(id)).filter(|response| response.is_linked);
    let typed = || {
        let is_another_answer = now.utterance.core().is_none() || now.task.is_some() || now.message.is_example;
        now.available(&now.bot.button_target(now.utterance.text).filter(|_| !is_another_answer)?.id)
    };
    Ok(clicked.or_else(typed).map(|response| vec![now.send(response)]))
}

pub fn out_of_range<'a>(now: &Situation<'a>) -> Ruling<'a> {
    let was_a_list = now.state.offered.iter().filter(|offer| !offer.hidden).count() > 1;
    let applies = matches!(now.message.pick, Some(Pick::OutOfRange)) && was_a_list && !now.message.is_example;
    Ok(applies.then(|| vec![Command::OfferAgain(Phrase::Choose)]))
}

/// A message that nothing else explains, and that holds one choice's title.
pub fn named_in_passing<'a>(now: &Situation<'a>) -> Ruling<'a> {
    let is_wording = |offer: &&Offer| now.bot.settings.words.read(&offer.title).core().is_some();
    let titles: Vec<(String, String)> =
        now.state.offered.iter().filter(is_wording).map(|offer| (offer.title.clone(), offer.title.clone())).collect();
    if titles.is_empty() || now.classes.negations.is_in(&now.utterance.words) {
        return Ok(None);
    }
    let [found] =
        &values::options(&titles, first_chars(now.utterance.text, MAX_CHARS_SEARCHED), &now.classes.symbols)[..]
    else {
        return Ok(None);
    };
    Ok(now
        .state
        .offered
        .iter()
        .find(|offer| found.value == Value::Text(offer.title.clone()))
        .and_then(|offer| now.follow_loosely(offer)))
}

impl<'a> Situation<'a> {
    /// Whether the message is only set phrases, of this act and of those that may stand beside a no.
    fn says_only(&self, act: Act) -> bool {
        self.utterance.acts().has(act) && self.utterance.is_only(BESIDE_NO | act) && !self.utterance.has_question()
    }

    fn is_plain_no(&self) -> bool {
        self.says_only(Act::Refuse)
    }

    /// The choice that leads to a response and whose title starts with this act.
    pub fn offer_for(&self, act: Act) -> Option<&'a Offer> {
        let has_act =
            |index: usize| self.offer_titles()[index].clauses.first().is_some_and(|first| first.acts.has(act));
        let mut offers = self.state.offered.iter().enumerate();
        offers.find(|(index, offer)| offer.response.is_some() && has_act(*index)).map(|(_, offer)| offer)
    }

    /// The id of the response that a yes would pick.
    pub fn yes_leads_to(&self) -> Option<&'a str> {
        self.offer_for(Act::Agree)?.response.as_deref()
    }

    /// `said` may hold values, as may the message that the choices were about.
    fn follow(&self, offer: &Offer, said: &str) -> Option<Vec<Command<'a>>> {
        let id = offer.response.as_deref()?;
        let request = self.state.unclear.as_deref().unwrap_or(said);
        let command = match self.available(id) {
            Some(response) => Command::Start(self.start(response, 1.0, request)),
            None if self.is_person(id) => self.reach_person(request),
            None => self.quote_picked(id).unwrap_or_else(|| Command::Miss(self.quote())),
        };
        Some(vec![command])
    }

    /// Words are left over, so only a transfer, of all actions, goes ahead unasked.
    pub fn follow_loosely(&self, offer: &Offer) -> Option<Vec<Command<'a>>> {
        match offer.response.as_deref().and_then(|id| self.available(id)) {
            Some(response) if response.stakes() == Stakes::Close => None,
            Some(response) if response.stakes() == Stakes::Action && !response.transfers() => {
                Some(vec![self.start_doubtfully(self.start(response, 1.0, self.utterance.text))])
            }
            _ => self.follow(offer, self.utterance.text),
        }
    }
}
