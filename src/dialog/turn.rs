//! A reply and the next state, while they are being built.

use super::scope::Scope;
use super::{Facts, Input, Intent, Need, Outcome, Step, story, webhook};
use crate::bot::{
    Action, Attachments, Bot, Choice, Content, Part, Phrase, Response, ResponseId, State, Target, Template,
};
use crate::conversation::{DialogState, Ending, HandoffReason, Offer, Progress, Task, Values};
use crate::engine::{Ranking, Variables};
use crate::language::text::shorten;

const MAX_QUOTE_CHARS: usize = 200;
const MAX_OTHER_INTENTS: usize = 4;

pub struct Turn<'a> {
    pub facts: &'a Facts<'a>,
    pub bot: &'a Bot,
    pub state: DialogState,
    pub content: Content<String>,
    follow_ups: Vec<Offer>,
    intent: Option<Intent>,
    /// The ranking that the reply was chosen from.
    pub ranking: &'a Ranking,
    answered: Option<ResponseId>,
    pub missed: Option<String>,
    finished_values: Values,
    pub phones: Vec<String>,
}

impl<'a> Turn<'a> {
    pub fn new(facts: &'a Facts<'a>) -> Self {
        let mut state = facts.conversation.dialog.clone();
        state.story.turns = state.story.turns.saturating_add(1);
        // The bot may have changed since the last turn.
        state.tasks.retain(|task| facts.bot.response(&task.response).is_some());
        let (content, ranking) = (Content::default(), &facts.ranking);
        Self {
            facts,
            bot: facts.bot,
            state,
            content,
            follow_ups: Vec::new(),
            intent: None,
            ranking,
            answered: None,
            missed: None,
            finished_values: Values::new(),
            phones: Vec::new(),
        }
    }

    pub fn take(&mut self) -> Step {
        let (input, events) = (self.facts.input, &self.bot.settings.events);
        if *input == Input::Notice {
            return Ok(());
        }
        let (offered, unclear) = (std::mem::take(&mut self.state.offered), self.state.unclear.take());
        self.state.story.ending = None;
        match input {
            Input::Closing | Input::Closed | Input::Notice => {
                self.state.tasks.clear();
                self.state.story.ending = Some(Ending::Closed);
                self.respond_to_event(events.close.as_ref().filter(|_| *input == Input::Closing), None)
            }
            _ if self.bot.settings.state != State::Online => {
                let quote = self.quote_message();
                story::note_miss(&mut self.state.story, quote);
                self.hand_over(HandoffReason::Offline, Phrase::Handoff);
                Ok(())
            }
            Input::Text { clicked, .. } => self.read_message(input.text(), clicked.as_deref(), offered, unclear),
            Input::Location { latitude, longitude } if self.awaits_location() => {
                self.accept_location(*latitude, *longitude)
            }
            Input::Start if self.state.tasks.is_empty() => self.greet(),
            Input::Start => self.advance(),
            Input::Location { .. } => self.respond_to_event(events.location.as_ref(), Some(Phrase::Attachment)),
            Input::Attachment => self.respond_to_event(events.file.as_ref(), Some(Phrase::Attachment)),
        }
    }

    pub fn greet(&mut self) -> Step {
        let own = self.bot.settings.events.start.as_deref().unwrap_or(ResponseId::GREETING);
        self.respond_or_say(own, Phrase::Greeting)
    }

    /// The owner's response with a built-in id, or else the built-in phrase.
    pub fn respond_or_say(&mut self, id: &str, phrase: Phrase) -> Step {
        if let Some(response) = self.bot.response(id).filter(|response| response.is_sendable() && self.allows(response))
        {
            return self.begin(response, "", false);
        }
        self.report(id, 1.0);
        self.say(phrase);
        Ok(())
    }

    fn respond_to_event(&mut self, id: Option<&ResponseId>, otherwise: Option<Phrase>) -> Step {
        if let Some(response) = id.and_then(|id| self.bot.response(id)).filter(|response| self.allows(response)) {
            return self.begin(response, "", false);
        }
        otherwise.into_iter().for_each(|phrase| self.say(phrase));
        if self.state.tasks.is_empty() { Ok(()) } else { self.advance() }
    }

    pub fn scope<'s>(&'s self, values: &'s Values) -> Scope<'s> {
        let variables =
            Variables { settings: &self.bot.settings, conversation: self.facts.conversation, now: self.facts.now };
        Scope {
            bot: self.bot,
            variables,
            input: self.facts.input,
            values,
            remembered: &self.state.values,
            webhook: None,
        }
    }

    pub fn allows(&self, response: &Response) -> bool {
        response.only_if.holds(&|name| self.scope(&Values::new()).raw(name))
    }

    /// The final ranking of the message, or of another text.
    pub fn rank(&self, text: &str) -> Step<&'a Ranking> {
        let facts = self.facts;
        if text == facts.input.text() {
            return if facts.ranking.is_final { Ok(&facts.ranking) } else { Err(Need::CloserLook) };
        }
        facts
            .other_rankings
            .iter()
            .find(|(ranked, _)| ranked == text)
            .map(|(_, ranking)| ranking)
            .ok_or_else(|| Need::Ranking(text.to_owned()))
    }

    /// Names the reply's intent. The first to be named stands.
    pub fn report(&mut self, id: &str, confidence: f32) {
        self.intent.get_or_insert_with(|| Intent { id: id.into(), confidence });
    }

    pub fn phrase(&self, phrase: Phrase) -> String {
        self.fill(self.bot.settings.phrases.get(phrase), &Values::new())
    }

    pub fn fill(&self, template: &Template, values: &Values) -> String {
        template.fill(&|name| self.scope(values).shown(name))
    }

    pub fn say(&mut self, phrase: Phrase) {
        self.say_text(self.phrase(phrase));
    }

    pub fn say_text(&mut self, text: String) {
        self.content.parts.extend((!text.is_empty()).then(|| Part::Text(text, Attachments::default())));
    }

    pub fn offer(&mut self, titles: impl IntoIterator<Item = String>) {
        self.follow_ups.clear();
        self.content.quick_replies = titles.into_iter().map(|title| Choice::new(title, Target::Title)).collect();
    }

    /// A text as it may be stored.
    pub fn quote(&self, text: &str) -> String {
        shorten(
            &self.bot.settings.redactor.redact(text).split_whitespace().collect::<Vec<_>>().join(" "),
            MAX_QUOTE_CHARS,
        )
    }

    pub fn quote_message(&self) -> String {
        self.quote(self.facts.input.text())
    }

    /// Sends a response whose values are all there and which needs no confirmation.
    pub fn deliver(&mut self, response: &'a Response, task: Task) -> Step {
        let mut scope = self.scope(&task.values);
        if let Some(webhook) = &response.webhook {
            scope.webhook = match (&self.facts.webhook, webhook::Request::build(webhook, &response.id, &scope)) {
                (Some(outcome), _) => outcome.as_ref().ok(),
                (None, request) => return Err(Need::Webhook(Box::new(request))),
            };
        }
        let variant = response.variants.iter().find(|(condition, _)| condition.holds(&|name| scope.raw(name)));
        let chosen = variant.map_or(&response.content, |(_, content)| content);
        let speaks_of_hours =
            variant.is_some_and(|(condition, _)| condition.names().any(|name| name.eq_ignore_ascii_case("open")));
        let on_error = response
            .webhook
            .as_ref()
            .filter(|_| !scope.has_result_for(chosen))
            .map(|webhook| webhook.on_error.as_ref());
        let content = on_error.unwrap_or(Some(chosen)).map(|content| scope.fill(content));
        let follow_ups = response
            .follow_ups
            .iter()
            .filter(|_| on_error.is_none())
            .filter_map(|choice| choice.fill(&|name| scope.shown(name)));
        self.follow_ups = follow_ups.filter_map(|choice| offer(&choice, true)).collect();

        let transfers = content.as_ref().and_then(|content| content.action.as_ref()).is_some_and(Action::is_transfer);
        let (progress, reason) = match on_error {
            Some(_) => (Progress::Failed, HandoffReason::WebhookFailed),
            None if response.id == *self.facts.person => (Progress::HandedOver, HandoffReason::Requested),
            None if transfers => (Progress::HandedOver, HandoffReason::Response),
            None => (Progress::Answered, HandoffReason::Response),
        };
        story::settle(&mut self.state.story, response, progress);
        self.remember(task.values);
        self.answered = on_error.is_none().then(|| response.id.clone());
        let Some(content) = content else {
            self.say(Phrase::WebhookFailed);
            self.hand_over(reason, Phrase::Handoff);
            return Ok(());
        };
        if transfers && self.refuse_another_transfer() {
            return Ok(());
        }
        self.content.parts.extend(content.parts);
        self.content.quick_replies = content.quick_replies;
        match content.action {
            Some(Action::Handoff) => self.transfer(None, reason, speaks_of_hours),
            Some(Action::Transfer(to)) => self.transfer(Some(to), reason, speaks_of_hours),
            Some(close @ Action::Close { .. }) => {
                (self.content.action, self.state.story.ending) = (Some(close), Some(Ending::Closed));
                self.state.tasks.clear();
            }
            action => self.content.action = action,
        }
        self.resume()
    }

    fn remember(&mut self, values: Values) {
        for (name, value) in &values {
            if self.bot.settings.redactor.redact(value) == *value && !self.phones.contains(value) {
                self.state.values.insert(name.clone(), value.clone());
            } else {
                self.state.values.remove(name);
            }
        }
        self.finished_values = values;
    }

    pub fn into_outcome(mut self) -> Outcome {
        if *self.facts.input != Input::Notice {
            self.state.offered =
                self.content.choices().filter_map(|choice| offer(choice, false)).chain(self.follow_ups).collect();
        }
        let candidates = self
            .ranking
            .candidates
            .iter()
            .map(|candidate| Intent { id: candidate.id.clone(), confidence: candidate.confidence });
        let doubt = 1.0 - self.ranking.candidates.first().map_or(0.0, |best| best.confidence);
        let first = self.intent.unwrap_or_else(|| Intent { id: ResponseId::FALLBACK.into(), confidence: doubt });
        let mut intents = vec![first.clone()];
        intents.extend(candidates.filter(|other| other.id != first.id).take(MAX_OTHER_INTENTS));
        if intents.len() == 1 {
            intents.push(Intent { id: ResponseId::FALLBACK.into(), confidence: 0.0 });
        }
        let mut values = self.state.values.clone();
        values.extend(
            self.finished_values.into_iter().chain(self.state.tasks.iter().flat_map(|task| task.values.clone())),
        );
        Outcome {
            content: self.content,
            intents,
            state: self.state,
            answered: self.answered,
            missed: self.missed,
            values,
            phones: self.phones,
        }
    }
}

/// A link is nothing that the bot hears of again.
fn offer(choice: &Choice<String>, hidden: bool) -> Option<Offer> {
    let response = match &choice.target {
        Target::Link(_) => return None,
        Target::Title => None,
        Target::Response(id) => Some(id.to_string()),
    };
    Some(Offer { title: choice.title.clone(), response, hidden })
}
