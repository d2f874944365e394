//! Responses that ask for values, or for a confirmation, before they answer.

use super::deliver::Delivery;
use super::{Applied, Turn, story};
use crate::bot::{Choice, Phrase, Response, Slot, SlotKind, Target, Template};
use crate::conversation::{Confirmation, HandoffReason, Progress, Task, Values};
use crate::dialog::command::{Given, Start, currency_key};
use crate::dialog::scope::quote;
use crate::language::text::humanize;

const MAX_WRONG_ANSWERS: u8 = 3;
const MAX_WAITING_TASKS: usize = 3;
const MAX_OPTIONS_SHOWN: usize = 12;

fn next_slot<'a>(response: &'a Response, task: &Task) -> Option<&'a Slot> {
    response.slots.iter().find(|slot| !task.values.contains_key(&slot.name))
}

fn has_a_question(response: &Response, task: &Task) -> bool {
    task.must_confirm || next_slot(response, task).is_some()
}

impl<'a> Turn<'a> {
    pub(super) fn current(&self) -> Option<(&'a Response, &Task)> {
        let task = self.state.tasks.last()?;
        Some((self.bot.response(&task.response)?, task))
    }

    pub(super) fn asked_slot(&self) -> Option<&'a Slot> {
        let (response, task) = self.current()?;
        response.slots.iter().find(|slot| Some(&slot.name) == task.asking.as_ref())
    }

    fn update(&mut self, change: impl FnOnce(&mut Task)) {
        if let Some(task) = self.state.tasks.last_mut() {
            change(task);
        }
    }

    pub(super) fn start(&mut self, start: &Start<'a>) -> Applied {
        let response = start.response;
        self.report(&response.id, start.confidence);
        self.note_understood(&start.asked);
        if start.is_topic {
            story::open(&mut self.state.story, &response.topic(), &start.asked);
        }
        let task = Task {
            response: response.id.to_string(),
            values: start.given.values.clone(),
            must_confirm: start.must_confirm
                || start.given.needs_confirming(response)
                || response.confirmation.is_some(),
            ..Task::default()
        };
        self.state.tasks.retain(|waiting| waiting.response != task.response);
        self.note_values(response, &task.values);
        self.note_doubts(response, &start.given);
        if !start.has_a_question() {
            return self.deliver(Delivery {
                stays_open: start.stays_open,
                is_topic: start.is_topic,
                ..Delivery::of(response, task)
            });
        }
        let tasks = &mut self.state.tasks;
        tasks.drain(..tasks.len().saturating_sub(MAX_WAITING_TASKS));
        tasks.push(task);
        self.is_on_task = true;
        Ok(())
    }

    pub(super) fn set_values(&mut self, given: &Given) -> Applied {
        self.take_values(given);
        self.deliver_if_complete()
    }

    /// It is followed by the task's question, or by more values.
    pub(super) fn correct(&mut self, given: &Given) -> Applied {
        let Some((response, _)) = self.current() else { return Ok(()) };
        let shown: Vec<String> =
            response.slots.iter().filter_map(|slot| self.scope(&given.values).read_back(slot)).collect();
        self.say_with(Phrase::Corrected, "VALUE", shown.join(", "));
        self.set_values(given)
    }

    fn take_values(&mut self, given: &Given) {
        let Some((response, _)) = self.current() else { return };
        self.note_doubts(response, given);
        self.update(|task| {
            task.values.extend(given.values.clone());
            task.must_confirm |= given.needs_confirming(response);
            task.wrong_answers = 0;
        });
    }

    pub(super) fn confirm(&mut self) -> Applied {
        self.update(|task| task.must_confirm = false);
        self.deliver_if_complete()
    }

    pub(super) fn ask_again_for(&mut self, slot: &str) {
        self.update(|task| {
            task.values.remove(slot);
            task.values.remove(&currency_key(slot));
            task.wrong_answers = 0;
        });
        self.state.story.collected.remove(slot);
        self.is_on_task = true;
    }

    pub(super) fn explain_value(&mut self) {
        let retry = self.asked_slot().and_then(|slot| slot.retry.as_ref());
        if let Some((retry, (_, task))) = retry.zip(self.current()) {
            self.say_text(self.fill(retry, &task.values));
        }
    }

    pub(super) fn reject_answer(&mut self) {
        self.update(|task| task.wrong_answers = task.wrong_answers.saturating_add(1));
        let Some((response, task)) = self.current() else { return };
        let is_last_try = task.wrong_answers >= MAX_WRONG_ANSWERS;
        match self.asked_slot() {
            _ if is_last_try => return self.hand_over(HandoffReason::WrongValues, Phrase::HandoffAfterMisses),
            Some(slot) if slot.retry.is_some() => {}
            Some(_) => self.say(Phrase::WrongValue),
            None => self.say(Phrase::YesOrNo),
        }
        self.report(&response.id, 1.0);
        self.shows_person = true;
    }

    pub(super) fn stop(&mut self) {
        let Some((response, _)) = self.current() else { return };
        self.report(&response.id, 1.0);
        self.state.tasks.pop();
        story::settle(&mut self.state.story, &response.topic(), Progress::Cancelled);
        self.say(Phrase::Cancelled);
        if !self.state.tasks.is_empty() {
            self.say(Phrase::Resume);
        }
    }

    fn deliver_if_complete(&mut self) -> Applied {
        let Some((response, task)) = self.current() else { return Ok(()) };
        let task = task.clone();
        self.report(&response.id, 1.0);
        self.note_values(response, &task.values);
        self.is_on_task = has_a_question(response, &task);
        if self.is_on_task {
            return Ok(());
        }
        self.state.tasks.pop();
        self.deliver(Delivery::of(response, task))
    }

    /// Ends the reply with the open task's next question, unless it has asked another.
    pub(super) fn ask_tasks_question(&mut self) {
        // A task that the owner has since shortened could otherwise run unasked.
        let bot = self.bot;
        self.state
            .tasks
            .retain(|task| bot.response(&task.response).is_some_and(|response| has_a_question(response, task)));
        let Some((response, task)) = self.current().filter(|_| !self.has_asked) else { return };
        let task = task.clone();
        self.note_values(response, &task.values);
        if !self.is_on_task && !self.answered.is_empty() {
            self.say(Phrase::Resume);
        }
        let follows_aside = !self.content.parts.is_empty() && (!self.is_on_task || !self.answered.is_empty());
        let slot = next_slot(response, &task);
        let yes_or_no = [Phrase::Yes, Phrase::No].map(|phrase| self.phrase(phrase)).to_vec();
        let titles = match slot.map(|slot| &slot.kind) {
            None | Some(SlotKind::YesNo) => yes_or_no,
            Some(SlotKind::List(list)) if list.has_buttons && list.titles.len() <= MAX_OPTIONS_SHOWN => {
                list.titles.clone()
            }
            Some(_) => Vec::new(),
        };
        self.say_text(self.question(response, slot, task));
        self.content.quick_replies = titles.into_iter().map(|title| Choice::new(title, Target::Title)).collect();
        self.hidden_offers.clear();
        self.update(|task| {
            task.asking = slot.map(|slot| slot.name.clone());
            task.confirmation = if follows_aside { Confirmation::AskedAfterAside } else { Confirmation::Asked };
        });
    }

    /// For the slot, or else for the confirmation.
    fn question(&self, response: &Response, slot: Option<&Slot>, mut task: Task) -> String {
        let Some(slot) = slot else {
            task.values.entry("TITLE".into()).or_insert_with(|| response.label());
            // What is left of a question that has lost a sentence may not say what a yes agrees to.
            let is_whole = |own: &&Template| own.is_whole(&|name| self.scope(&task.values).shown(name));
            let own = response.confirmation.as_ref().filter(|own| !own.source().is_empty()).filter(is_whole);
            return self.fill(own.unwrap_or(self.bot.settings.phrases.get(Phrase::Confirm)), &task.values);
        };
        let template = slot.retry.as_ref().filter(|_| task.wrong_answers > 0).unwrap_or(&slot.question);
        let text = self.fill(template, &task.values);
        let is_lost = text.is_empty() || template.source().contains('?') && !text.contains('?');
        if is_lost { format!("{text} {}?", humanize(&slot.name)).trim_start().to_owned() } else { text }
    }

    pub(super) fn note_values(&mut self, response: &Response, values: &Values) {
        for (slot, value) in response.slots.iter().filter_map(|slot| Some((slot, values.get(&slot.name)?))) {
            if matches!(slot.kind, SlotKind::Phone) {
                self.phones.0.push(value.clone());
            }
            let stored = match (slot.kind.private_label(), values.get(&currency_key(&slot.name))) {
                (Some(label), _) => label.to_owned(),
                (None, Some(currency)) => format!("{value} {currency}"),
                (None, None) => quote(&self.bot.settings, value),
            };
            self.state.story.collected.insert(slot.name.clone(), stored);
        }
    }
}
