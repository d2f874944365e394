//! A message that gives several values where a task takes one.

use std::time::Duration;

use super::evidence::Doubt;
use super::requests::SURE;
use super::{Ruling, Situation};
use crate::bot::{Phrase, Response, Slot, SlotKind};
use crate::dialog::command::{Command, Given, Start};
use crate::dialog::read::yes_no;

const MAX_LOOK_UPS: usize = 3;
/// Together they may take no longer than the longest `timeout` of one webhook.
const MAX_WAIT: Duration = Duration::from_secs(30);

/// A look-up runs for each of them. Any other task asks for one.
pub fn several_values<'a>(now: &Situation<'a>) -> Ruling<'a> {
    let has_several = |slot: &&Slot| !now.several_values_for(slot).is_empty();
    if let Some(task) = now.task {
        let Some(slot) = task.asked.filter(has_several) else { return Ok(None) };
        let fills_other_slots =
            !now.reader().volunteered(&task.open_slots(), now.utterance.text, Some(slot)).is_empty();
        if fills_other_slots || now.other_request()?.is_some() {
            return Ok(None);
        }
        let ask_for_one = || vec![Command::Say(Phrase::OnlyOne), Command::ShowPerson];
        return Ok(Some(now.look_up_each(task.response, slot).unwrap_or_else(ask_for_one)));
    }
    let slot_of = |response: &'a Response| {
        response.slots.iter().filter(|slot| matches!(slot.kind, SlotKind::Pattern(_))).find(has_several)
    };
    if !now.bot.responses.iter().any(|response| slot_of(response).is_some()) {
        return Ok(None);
    }
    let request = now.request()?;
    let response =
        request.as_ref().map(|request| request.response).or_else(|| now.sole_look_up(|own| slot_of(own).is_some()));
    let Some((response, slot)) = response.and_then(|response| Some((response, slot_of(response)?))) else {
        return Ok(None);
    };
    if let Some(commands) = now.look_up_each(response, slot) {
        return Ok(Some(commands));
    }
    let Some(request) = request else { return Ok(None) };
    let mut commands = now.weigh(&request, Doubt::FromWords)?;
    if matches!(commands[..], [Command::Start(_)]) {
        commands.insert(0, Command::Say(Phrase::OnlyOne));
    }
    Ok(Some(commands))
}

impl<'a> Situation<'a> {
    /// Empty unless there are several, and the message singles none of them out.
    fn several_values_for(&self, slot: &Slot) -> Vec<String> {
        let (reader, text) = (self.reader(), self.utterance.text);
        let wanted = reader.named(slot, text).wanted;
        if wanted.len() > 1 && reader.answer(slot, text).is_none() { wanted } else { Vec::new() }
    }

    fn look_up_each(&self, response: &'a Response, slot: &Slot) -> Option<Vec<Command<'a>>> {
        let values = self.several_values_for(slot);
        let is_allowed = response.is_look_up()
            && response.slots.len() == 1
            && matches!(slot.kind, SlotKind::Pattern(_))
            && values.len() <= MAX_LOOK_UPS
            && response.webhook.as_ref()?.timeout * values.len() as u32 <= MAX_WAIT
            && !self.refuses(response)
            && yes_no::leading(self.utterance) != Some(false);
        let start = |value| {
            Command::Start(Start {
                given: Given::sure(&slot.name, value),
                ..self.start(response, SURE, self.utterance.text)
            })
        };
        is_allowed.then(|| values.into_iter().map(start).collect())
    }
}
