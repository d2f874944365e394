//! Sends a response whose values are all there and which needs no confirmation: its webhook, content and action.

use jiff::SignedDuration;

use super::{Applied, Turn, offer, story};
use crate::bot::{Action, Content, Part, Phrase, Response, Webhook};
use crate::conversation::{Call, DialogState, Ending, HandoffReason, LastAnswer, Progress, Task, Trouble, Values};
use crate::dialog::command::currency_key;
use crate::dialog::{short_hash, webhook};

/// The third time that an answer is sent in the same words, it comes with the offer of a person.
const REPEATS_BEFORE_OFFER: u8 = 3;
/// After this long a receiver may have forgotten an idempotency key, and the customer may have changed their plans.
const REPEAT_WINDOW: SignedDuration = SignedDuration::from_mins(15);

pub struct Delivery<'a> {
    pub response: &'a Response,
    pub task: Task,
    pub stays_open: bool,
    pub is_topic: bool,
    /// The call that a node began and did not finish.
    pub unfinished: Option<Call>,
}

impl<'a> Delivery<'a> {
    pub fn of(response: &'a Response, task: Task) -> Self {
        Self { response, task, stays_open: false, is_topic: true, unfinished: None }
    }

    /// Whether its webhook must not run twice.
    fn changes_something(&self) -> bool {
        self.response
            .webhook
            .as_ref()
            .is_some_and(|webhook| !webhook.is_read_only() || self.response.confirmation.is_some())
    }
}

impl<'a> Turn<'a> {
    /// Repeats the call under its key, which is the only way to learn how it ended.
    pub(super) fn finish_call(&mut self) -> Applied {
        let Some(call) = self.state.call.take() else { return Ok(()) };
        let response = self.bot.response(&call.task.response);
        if let Some(response) = response {
            self.report(&response.id, 1.0);
            self.note_values(response, &call.task.values);
        }
        match response.filter(|response| {
            response.webhook.is_some() && self.facts.now.duration_since(call.started) <= REPEAT_WINDOW
        }) {
            Some(response) => {
                self.deliver(Delivery { unfinished: Some(call.clone()), ..Delivery::of(response, call.task) })
            }
            None => {
                self.say(Phrase::WebhookUnknown);
                self.hand_over(HandoffReason::WebhookFailed, Phrase::Handoff);
                Ok(())
            }
        }
    }

    pub(super) fn deliver(&mut self, delivery: Delivery<'a>) -> Applied {
        let response = delivery.response;
        let result = match &response.webhook {
            Some(webhook) => Some(self.webhook_results.next().ok_or_else(|| self.request(webhook, &delivery))?),
            None => None,
        };
        let mut scope = self.scope(&delivery.task.values);
        scope.webhook = result.and_then(|result| result.as_ref().ok());
        let variant = response.variants.iter().find(|(condition, _)| condition.holds(&|name| scope.raw(name)));
        let chosen = variant.map_or(&response.content, |(_, content)| content);
        if let Some(webhook) = response.webhook.as_ref().filter(|_| !scope.has_result_for(chosen)) {
            let on_error = webhook.on_error.as_ref().map(|content| scope.fill(content));
            self.fail(delivery, result, on_error);
            return Ok(());
        }
        let mut content = scope.fill(chosen);
        content.action.take_if(|action| delivery.stays_open && matches!(action, Action::Close { .. }));
        let follow_ups = response.follow_ups.iter().filter_map(|choice| choice.fill(&|name| scope.shown(name)));
        let follow_ups = follow_ups.filter_map(|choice| offer(&choice, true)).collect();
        let has_acted = match scope.webhook {
            Some(answer) => delivery.changes_something() && answer.is_success(),
            None => response.confirmation.is_some() || matches!(content.action, Some(Action::Function { .. })),
        };
        self.hidden_offers = follow_ups;
        let has_words = |part: &Part<String>| !matches!(part, Part::Note(_) | Part::Delay { .. });
        let had_words = chosen.parts.iter().any(|part| matches!(part, Part::Text(..) | Part::Cards(..)));
        if had_words && !content.parts.iter().any(has_words) {
            tracing::warn!(response = %response.id, "a response's text needs a value that is missing");
            self.replace_lost_text(content.action.as_ref(), has_acted);
        }

        let is_person = response.id == self.facts.engine.ranker.person;
        let hands_over = is_person || content.action.as_ref().is_some_and(Action::is_transfer);
        story::settle(
            &mut self.state.story,
            &response.topic(),
            if hands_over { Progress::HandedOver } else { Progress::Answered },
        );
        self.answered.push(response.id.clone());
        self.remember(delivery.task.values);
        let times =
            if delivery.is_topic { self.count_answer(&response.id, &content.transcript(), has_acted) } else { 0 };
        let reason = if is_person { HandoffReason::Requested } else { HandoffReason::Response };
        let speaks_of_hours =
            variant.is_some_and(|(condition, _)| condition.names().any(|name| name.eq_ignore_ascii_case("open")));
        self.send(content, reason, speaks_of_hours);
        if !has_acted {
            self.offer_person_if_repeated(times);
        }
        Ok(())
    }

    /// Every sentence has gone with a missing value, and the customer must not be met with silence.
    fn replace_lost_text(&mut self, action: Option<&Action>, has_acted: bool) {
        match action {
            Some(action) if action.is_transfer() => self.say(Phrase::Handoff),
            Some(Action::Close { .. }) => self.say(Phrase::Goodbye),
            _ if has_acted => self.say(Phrase::Acknowledge),
            _ => {
                self.say(Phrase::CannotAnswer);
                self.shows_person = true;
            }
        }
    }

    pub(super) fn offer_person_if_repeated(&mut self, times: u8) {
        if times > 1 && self.state.story.ending.is_none() && self.state.tasks.is_empty() {
            self.shows_person = true;
            if times >= REPEATS_BEFORE_OFFER {
                self.offer_person(Trouble::Repeated);
            }
        }
    }

    fn request(&self, webhook: &Webhook, delivery: &Delivery) -> webhook::Request {
        let earlier_key = delivery.unfinished.as_ref().map(|call| call.idempotency_key.as_str());
        let mut request =
            webhook::Request::build(webhook, &delivery.response.id, &self.scope(&delivery.task.values), earlier_key);
        if let Some(key) = request.idempotency_key().filter(|_| delivery.changes_something()) {
            let call = delivery.unfinished.clone().unwrap_or_else(|| Call {
                task: delivery.task.clone(),
                idempotency_key: key.to_owned(),
                started: self.facts.now,
                event: None,
                heartbeat: 0,
            });
            let state = DialogState { call: Some(call), ..self.state.clone() };
            request.under_way = Some(webhook::UnderWay { state, phones: self.phones.clone() });
        }
        request
    }

    fn fail(&mut self, delivery: Delivery, result: Option<&webhook::Outcome>, on_error: Option<Content<String>>) {
        // An answer that lacks a field of the reply still means that the call went through.
        let may_have_run = match result {
            Some(Err(failure)) => failure.may_have_run || delivery.unfinished.is_some(),
            _ => true,
        };
        let is_unknown = may_have_run && (delivery.response.confirmation.is_some() || delivery.unfinished.is_some());
        let reason = HandoffReason::WebhookFailed;
        story::settle(
            &mut self.state.story,
            &delivery.response.topic(),
            if is_unknown { Progress::HandedOver } else { Progress::Failed },
        );
        self.remember(delivery.task.values);
        self.hidden_offers.clear();
        if is_unknown {
            self.say(Phrase::WebhookUnknown);
        } else if on_error.is_none() {
            self.say(Phrase::WebhookFailed);
        }
        match on_error {
            Some(content) => self.send(content, reason, false),
            None => self.hand_over(reason, Phrase::Handoff),
        }
        if self.state.story.ending.is_none() && !self.state.tasks.is_empty() {
            self.say(Phrase::Resume);
        }
    }

    fn send(&mut self, content: Content<String>, reason: HandoffReason, speaks_of_hours: bool) {
        if content.action.as_ref().is_some_and(Action::is_transfer) && self.refuse_another_transfer() {
            return;
        }
        self.content.parts.extend(content.parts);
        if !content.quick_replies.is_empty() || content.action.is_some() {
            self.content.quick_replies = content.quick_replies;
        }
        match content.action {
            Some(Action::Handoff) => self.transfer(None, reason, speaks_of_hours),
            Some(Action::Transfer(to)) => self.transfer(Some(to), reason, speaks_of_hours),
            Some(close @ Action::Close { .. }) => {
                self.content.action = Some(close);
                self.state.story.ending = Some(Ending::Closed);
                self.state.tasks.clear();
            }
            Some(action) => self.content.action = Some(action),
            None => {}
        }
    }

    /// How often in a row the response or section has now been sent in these words.
    pub(super) fn count_answer(&mut self, id: &str, words: &str, has_acted: bool) -> u8 {
        let wording = short_hash(words);
        let last = self.state.last_answer.as_ref().filter(|last| last.response == id && last.wording == wording);
        let times = last.map_or(1, |last| last.times.saturating_add(1));
        self.state.last_answer =
            Some(LastAnswer { response: id.to_owned(), wording, times, has_acted, is_superseded: false });
        times
    }

    fn remember(&mut self, values: Values) {
        for name in values.keys() {
            self.state.values.remove(&currency_key(name));
        }
        for (name, value) in &values {
            if self.bot.settings.redactor.redact(value) == *value && !self.phones.0.contains(value) {
                self.state.values.insert(name.clone(), value.clone());
            } else {
                self.state.values.remove(name);
            }
        }
        self.finished_values.extend(values);
    }
}
