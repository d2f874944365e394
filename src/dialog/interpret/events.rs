//! Rules for what is not a customer's new message.

use super::evidence::Doubt;
use super::{Ruling, Situation};
use crate::bot::{Phrase, ResponseId, SlotKind, Stakes, State};
use crate::conversation::{Ending, HandoffReason, Trouble};
use crate::dialog::Input;
use crate::dialog::command::{Command, Given};

pub fn notice<'a>(now: &Situation<'a>) -> Ruling<'a> {
    Ok((*now.facts.input == Input::Notice).then(Vec::new))
}

pub fn closing<'a>(now: &Situation<'a>) -> Ruling<'a> {
    let farewell = match now.facts.input {
        Input::Closing => now.bot.settings.events.close.as_ref().and_then(|id| now.available(id)),
        Input::Closed => None,
        _ => return Ok(None),
    };
    Ok(Some([Command::End].into_iter().chain(farewell.map(|response| now.send(response))).collect()))
}

/// The customer must hear how the call ended, whatever they have written since.
pub fn unfinished_call<'a>(now: &Situation<'a>) -> Ruling<'a> {
    let Some(call) = &now.state.call else { return Ok(None) };
    let mut commands = vec![Command::FinishCall];
    if now.facts.input.text().is_some() && !now.facts.input.repeats_last_message(now.state) {
        if now.bot.response(&call.task.response).is_some_and(|response| now.objects_to(response)) {
            commands.push(Command::OfferPerson(Trouble::Unhelpful));
        } else {
            commands.extend(now.plain_answer()?);
        }
    }
    Ok(Some(commands))
}

pub fn offline<'a>(now: &Situation<'a>) -> Ruling<'a> {
    let is_offline = now.bot.settings.state != State::Online;
    Ok(is_offline.then(|| vec![Command::HandOver { reason: HandoffReason::Offline, asked: now.quote() }]))
}

/// The message that comes with a transfer back has been dealt with, or was written to an agent.
pub fn came_back<'a>(now: &Situation<'a>) -> Ruling<'a> {
    let was_transferred = matches!(now.state.story.ending, Some(Ending::Transferred { .. }));
    let is_old = now.facts.input.repeats_last_message(now.state);
    if !matches!(now.facts.input, Input::StartAfter(_)) || !was_transferred && !is_old {
        return Ok(None);
    }
    if now.task.is_some() {
        return Ok(Some(Vec::new()));
    }
    // A conversation from a release that kept no hash of its last message may be repeating it.
    let request = if is_old || now.state.last_message.is_none() { None } else { now.request()? };
    Ok(Some(match request.filter(|request| request.response.stakes() != Stakes::Close) {
        Some(request) => now.weigh(&request, Doubt::Given)?,
        None => vec![now.greet()],
    }))
}

pub fn event<'a>(now: &Situation<'a>) -> Ruling<'a> {
    let events = &now.bot.settings.events;
    let respond = |id: &Option<ResponseId>| {
        let own = id.as_ref().and_then(|id| now.available(id));
        own.map_or(Command::Say(Phrase::Attachment), |response| now.send(response))
    };
    let location_slot = now.task.and_then(|task| task.asked).filter(|slot| matches!(slot.kind, SlotKind::Location));
    Ok(Some(match (now.facts.input, location_slot) {
        (Input::Start, _) if now.task.is_some() => Vec::new(),
        (Input::Start, _) => vec![now.greet()],
        (Input::Location { latitude, longitude }, Some(slot)) => {
            vec![Command::SetValues(Given::sure(&slot.name, format!("{latitude},{longitude}")))]
        }
        (Input::Location { .. }, None) => vec![respond(&events.location)],
        (Input::Attachment, _) => vec![respond(&events.file)],
        _ => return Ok(None),
    }))
}
