//! Responses that ask for values, or for a confirmation, before they answer.

use super::message::Said;
use super::slots::Reader;
use super::turn::Turn;
use super::{Step, story};
use crate::bot::{Action, Phrase, Response, Short, Slot, SlotKind};
use crate::conversation::{HandoffReason, Progress, Task, Values};
use crate::language::pattern;

const MAX_WRONG_ANSWERS: u8 = 3;
const MAX_WAITING_TASKS: usize = 3;

impl<'a> Turn<'a> {
    /// `request` is the message that asked for the response, and may hold values.
    pub(super) fn begin(&mut self, response: &'a Response, request: &str, must_confirm: bool) -> Step {
        self.report(&response.id, 1.0);
        (self.state.misses, self.state.clarifications) = (0, 0);
        if self.is_a_topic(response, request) {
            let asked = self.quote(request);
            story::open(&mut self.state.story, response, asked);
        }
        let mut task = Task {
            response: response.id.to_string(),
            must_confirm: must_confirm || response.confirmation.is_some(),
            ..Task::default()
        };
        if !response.slots.is_empty() {
            let no_values = Values::new();
            let scope = self.scope(&no_values);
            // A second "where is my order" may be about another order, so only `from` brings back an earlier value.
            let known = |slot: &Slot| {
                slot.source.as_ref().and_then(|source| {
                    if *source == slot.name { scope.variables.get(source) } else { scope.raw(source) }
                })
            };
            let reader = self.reader();
            task.values.extend(
                response.slots.iter().filter_map(|slot| Some((slot.name.clone(), reader.answer(slot, &known(slot)?)?))),
            );
            task.values.extend(reader.volunteered(&response.slots.iter().collect::<Vec<_>>(), request, None));
        }
        let tasks = &mut self.state.tasks;
        tasks.retain(|waiting| waiting.response != task.response);
        tasks.drain(..tasks.len().saturating_sub(MAX_WAITING_TASKS));
        tasks.push(task);
        self.advance()
    }

    /// Greetings, goodbyes and a bare request for a person tell an agent nothing.
    fn is_a_topic(&self, response: &Response, request: &str) -> bool {
        let events = &self.bot.settings.events;
        let is_courtesy = [&events.start, &events.close].contains(&&Some(response.id.clone()))
            || matches!(&*response.id, "greeting" | "thanks");
        let only_closes = matches!(response.content.action, Some(Action::Close { .. }))
            && response.slots.is_empty()
            && response.webhook.is_none();
        !is_courtesy && !only_closes && (response.id != *self.facts.person || story::has_a_subject(request))
    }

    fn reader(&self) -> Reader<'a> {
        Reader { settings: &self.bot.settings, today: self.scope(&Values::new()).variables.local_time().date() }
    }

    fn current(&self) -> Option<(&'a Response, Task)> {
        let task = self.state.tasks.last()?;
        Some((self.bot.response(&task.response)?, task.clone()))
    }

    fn update(&mut self, change: impl FnOnce(&mut Task)) {
        self.state.tasks.last_mut().map(change);
    }

    /// Asks the current task's next question, or delivers its response.
    pub(super) fn advance(&mut self) -> Step {
        let Some((response, task)) = self.current() else { return Ok(()) };
        self.report(&response.id, 1.0);
        self.note_values(response, &task.values);
        let slot = response.slots.iter().find(|slot| !task.values.contains_key(&slot.name));
        if slot.is_none() && !task.must_confirm {
            self.state.tasks.pop();
            return self.deliver(response, task);
        }
        self.update(|task| task.asking = slot.map(|slot| slot.name.clone()));
        let yes_or_no = [Phrase::Yes, Phrase::No].map(|phrase| self.phrase(phrase));
        let Some(slot) = slot else {
            let own = response.confirmation.as_ref().filter(|own| !own.source().is_empty());
            let mut values = task.values;
            values.entry("TITLE".into()).or_insert_with(|| response.label());
            self.say_text(self.fill(own.unwrap_or(self.bot.settings.phrases.get(Phrase::Confirm)), &values));
            self.offer(yes_or_no);
            return Ok(());
        };
        let question = slot.retry.as_ref().filter(|_| task.wrong_answers > 0).unwrap_or(&slot.question);
        self.say_text(self.fill(question, &task.values));
        match &slot.kind {
            SlotKind::YesNo => self.offer(yes_or_no),
            SlotKind::List { values, .. } if values.len() <= 12 => self.offer(values.iter().cloned()),
            _ => self.offer([]),
        }
        Ok(())
    }

    /// Out of its sentence a phone number or a location may not look private, but its slot says that it is.
    fn note_values(&mut self, response: &Response, values: &Values) {
        for (slot, value) in response.slots.iter().filter_map(|slot| Some((slot, values.get(&slot.name)?))) {
            let quote = match slot.kind {
                SlotKind::Phone => {
                    self.phones.push(value.clone());
                    "[PHONE]".into()
                }
                SlotKind::Location => "[LOCATION]".into(),
                _ => self.quote(value),
            };
            self.state.story.collected.insert(slot.name.clone(), quote);
        }
    }

    /// Returns to a task that another question interrupted.
    pub(super) fn resume(&mut self) -> Step {
        // A task that the owner has since shortened could otherwise run unasked.
        let has_a_question = |task: &Task| {
            task.must_confirm
                || self
                    .bot
                    .response(&task.response)
                    .is_some_and(|response| response.slots.iter().any(|slot| !task.values.contains_key(&slot.name)))
        };
        self.state.tasks = self.state.tasks.iter().filter(|task| has_a_question(task)).cloned().collect();
        if !self.state.tasks.is_empty() {
            self.say(Phrase::Resume);
        }
        self.advance()
    }

    fn asked(&self) -> Option<&'a Slot> {
        let (response, task) = self.current()?;
        response.slots.iter().find(|slot| Some(&slot.name) == task.asking.as_ref())
    }

    pub(super) fn awaits_location(&self) -> bool {
        self.asked().is_some_and(|slot| matches!(slot.kind, SlotKind::Location))
    }

    pub(super) fn accept_location(&mut self, latitude: f64, longitude: f64) -> Step {
        self.accept(self.asked().map(|slot| (slot.name.clone(), format!("{latitude},{longitude}"))))
    }

    fn accept(&mut self, values: impl IntoIterator<Item = (String, String)>) -> Step {
        self.update(|task| {
            task.values.extend(values);
            task.wrong_answers = 0;
        });
        self.advance()
    }

    pub(super) fn continue_task(&mut self, said: &Said) -> Step {
        let Some((response, task)) = self.current() else { return Ok(()) };
        let (asked, reader, words) = (self.asked(), self.reader(), &self.bot.settings.words);
        let is_option = asked.is_some_and(|slot| {
            matches!(slot.kind, SlotKind::List { .. }) && reader.answer(slot, said.start).is_some()
        });
        let backs_out = said.refusal.as_ref().is_some_and(|refusal| self.is_named_in(&response.id, &refusal.refused));
        if said.short == Some(Short::Cancel) && !is_option || backs_out {
            return self.abandon(response);
        }
        let is_question = said.text.ends_with('?') || pattern!(r"^(?:(?:wait|but|and|also|btw|by the way|actually|first|oh|sorry) )*(?:what|whats|when|where|how|why|who|which|do you|are you|can i|can you|is there)\b").is_match(&said.normal);
        if (is_question || self.ranking.is_exact && said.normal.matches(' ').count() >= 2)
            && !is_option
            && self.digress(response, said)?
        {
            return Ok(());
        }
        let (filled, open): (Vec<&Slot>, Vec<&Slot>) =
            response.slots.iter().partition(|slot| task.values.contains_key(&slot.name));
        if asked.is_none()
            || words.corrects(&said.normal)
            || asked.is_some_and(|slot| reader.answer(slot, said.start).is_none())
        {
            let changes = reader.corrections(&filled, asked, &task.values, said.start, words.corrects(&said.normal));
            if !changes.is_empty() {
                return self.correct(changes);
            }
        }
        let Some(slot) = asked else {
            return match words.leading_answer(&said.normal) {
                Some(true) if said.short == Some(Short::Yes) && !said.text.contains('?') => {
                    self.update(|task| task.must_confirm = false);
                    self.advance()
                }
                Some(false) => self.abandon(response),
                _ => self.handle_other(response, said),
            };
        };
        let values = reader.volunteered(&open, said.start, Some(slot));
        if values.is_empty() { self.handle_other(response, said) } else { self.accept(values) }
    }

    fn correct(&mut self, changes: Values) -> Step {
        let no_values = Values::new();
        let shown: Vec<String> = changes.values().map(|value| self.scope(&no_values).show(value)).collect();
        self.say_text(self.fill(
            self.bot.settings.phrases.get(Phrase::Corrected),
            &Values::from([("VALUE".into(), shown.join(", "))]),
        ));
        self.accept(changes)
    }

    /// Answers another question, if the message surely is one, and then comes back.
    fn digress(&mut self, task: &Response, said: &Said) -> Step<bool> {
        if let Some(other) = self
            .bot
            .button_target(&said.normal)
            .filter(|other| said.short.is_none() && other.id != task.id && self.allows(other))
        {
            return self.begin(other, "", false).map(|()| true);
        }
        match if said.short.is_none() { self.sure_of(said.text)? } else { None } {
            Some(other) if other.id != task.id => self.act_on(other, said).map(|()| true),
            _ => Ok(false),
        }
    }

    /// A message that holds no value.
    fn handle_other(&mut self, response: &'a Response, said: &Said) -> Step {
        if self.digress(response, said)? {
            return Ok(());
        }
        if matches!(said.short, Some(Short::Greeting | Short::Thanks)) {
            return self.advance();
        }
        self.update(|task| task.wrong_answers += 1);
        if self.state.tasks.last().is_some_and(|task| task.wrong_answers >= MAX_WRONG_ANSWERS) {
            self.hand_over(HandoffReason::WrongValues, Phrase::HandoffAfterMisses);
            return Ok(());
        }
        if self.asked().is_none_or(|slot| slot.retry.is_none()) {
            self.say(Phrase::WrongValue);
        }
        self.advance()
    }

    fn abandon(&mut self, response: &Response) -> Step {
        self.report(&response.id, 1.0);
        self.state.tasks.pop();
        story::settle(&mut self.state.story, response, Progress::Cancelled);
        self.say(Phrase::Cancelled);
        self.resume()
    }
}
