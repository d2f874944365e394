//! Carries commands out, which gives the reply and the next state. Nothing here reads the customer's words.

mod deliver;
mod documents;
mod feedback;
mod handoff;
mod questions;
mod read_back;
mod story;
mod task;

use std::rc::Rc;

use read_back::ReadBack;

use super::command::{Command, Decision};
use super::scope::Scope;
use super::{Facts, Input, Intent, Outcome, Phones, Signals, short_hash, webhook};
use crate::bot::{Attachments, Bot, Choice, Content, Part, Phrase, ResponseId, Target, Template};
use crate::conversation::{Confirmation, DialogState, Ending, HandoffReason, Offer, Trouble, Values};
use crate::engine::{Ranking, SECTIONS_RANKED};
use crate::knowledge::{self, Hit};

/// Beside the sections of documents.
const MAX_INTENTS: usize = 5;

/// What a reply names among its intents, after what it sent.
pub struct Rankings {
    pub responses: Rc<Ranking>,
    pub sections: Vec<Hit>,
}

/// An error is the call that must be made first.
type Applied = Result<(), Box<webhook::Request>>;

/// A reply and the next state, while they are being built.
struct Turn<'a> {
    facts: Facts<'a>,
    bot: &'a Bot,
    /// Of the calls that have been made, those that no delivery has used yet.
    webhook_results: std::slice::Iter<'a, webhook::Outcome>,
    state: DialogState,
    content: Content<String>,
    /// Choices that the next message may pick, beside those that are shown.
    hidden_offers: Vec<Offer>,
    intents: Vec<Intent>,
    answered: Vec<ResponseId>,
    missed: Option<String>,
    trouble: Option<Trouble>,
    finished_values: Values,
    phones: Phones,
    /// Values that the customer must see in this reply.
    to_read_back: Vec<ReadBack>,
    /// The reply ends in a question of its own, so an open task waits.
    has_asked: bool,
    /// The open task was started or given a value in this turn, so the reply need not lead back to it.
    is_on_task: bool,
    /// The reply's choices end in one for a person.
    shows_person: bool,
}

pub fn apply<'a>(
    facts: Facts<'a>,
    decision: &Decision<'a>,
    rankings: &Rankings,
    webhook_results: &'a [webhook::Outcome],
) -> Result<Outcome, Box<webhook::Request>> {
    let mut turn = Turn::new(facts, webhook_results);
    if *facts.input != Input::Notice {
        turn.forget_last_reply(&decision.commands);
        for command in &decision.commands {
            // Nothing follows a transfer or a close, except the owner's response to the close.
            if turn.state.story.ending.is_none() || *facts.input == Input::Closing {
                turn.apply(command)?;
            }
        }
        turn.ask_tasks_question();
        turn.read_back();
        turn.ask_if_response_helped();
        turn.remember_offers();
    }
    Ok(turn.into_outcome(decision.rule, rankings))
}

impl<'a> Turn<'a> {
    fn new(facts: Facts<'a>, webhook_results: &'a [webhook::Outcome]) -> Self {
        let mut state = facts.conversation.dialog.clone();
        state.story.turns = state.story.turns.saturating_add(1);
        // The bot may have changed since the last turn.
        state.tasks.retain(|task| facts.bot().response(&task.response).is_some());
        Self {
            facts,
            bot: facts.bot(),
            webhook_results: webhook_results.iter(),
            state,
            content: Content::default(),
            hidden_offers: Vec::new(),
            intents: Vec::new(),
            answered: Vec::new(),
            missed: None,
            trouble: None,
            finished_values: Values::new(),
            phones: Phones::default(),
            to_read_back: Vec::new(),
            has_asked: false,
            is_on_task: false,
            shows_person: false,
        }
    }

    fn forget_last_reply(&mut self, commands: &[Command]) {
        let state = &mut self.state;
        state.offered.clear();
        state.unclear = None;
        state.quoted = None;
        state.is_waiting = false;
        state.story.ending = None;
        state.last_message = self.facts.input.text().map(short_hash).or(state.last_message);
        let is_small_talk = commands.iter().all(|command| matches!(command, Command::Say(_) | Command::Wait));
        if let Some(last) = &mut state.last_answer {
            last.is_superseded |= !is_small_talk;
        }
        // A confirmation holds only while it is the last thing that was asked.
        for task in &mut state.tasks {
            task.confirmation = Confirmation::NotAsked;
        }
    }

    fn apply(&mut self, command: &Command<'a>) -> Applied {
        match command {
            Command::Start(start) => return self.start(start),
            Command::Check { response, confidence, asked } => self.check(response, *confidence, asked),
            Command::Clarify { candidates, asked } => self.clarify(candidates, asked),
            Command::Restate(response) => self.say_text(response.label()),
            Command::Quote { passage, others, asked } => self.quote(passage, others, asked),
            Command::OfferSections { passages, asked } => self.offer_sections(passages, asked),
            Command::WithdrawQuote { others, asked } => self.withdraw_quote(others, asked),
            Command::OfferAgain(phrase) => self.offer_again(*phrase),
            Command::OfferTopics(responses) => self.offer_topics(responses),
            Command::Say(phrase) => self.say_aside(*phrase),
            Command::Wait => self.wait(),
            Command::Report(intent) => self.report(&intent.id, intent.confidence),
            Command::SetValues(given) => return self.set_values(given),
            Command::Correct(given) => return self.correct(given),
            Command::AskAgainFor(slot) => self.ask_again_for(slot),
            Command::AskWhatToChange => self.ask(Phrase::WhatToChange),
            Command::AskWhatIsWanted => self.ask(Phrase::Prompt),
            Command::ExplainValue => self.explain_value(),
            Command::RejectAnswer => self.reject_answer(),
            Command::Confirm => return self.confirm(),
            Command::Stop => self.stop(),
            Command::FinishCall => return self.finish_call(),
            Command::Miss(asked) => self.miss(asked, &[Phrase::Fallback, Phrase::OrPerson]),
            Command::MissSubject(asked) => self.miss(asked, &[Phrase::Unknown]),
            Command::MissAside(asked) => self.admit(Phrase::CannotAnswer, asked),
            Command::MissRest(asked) => self.admit(Phrase::RestUnanswered, asked),
            Command::OfferPerson(trouble) => self.offer_person(*trouble),
            Command::ShowPerson => self.shows_person = true,
            Command::HandOver { reason, asked } => {
                if *reason == HandoffReason::Requested {
                    self.report(ResponseId::HANDOFF, 1.0);
                }
                story::note_miss(&mut self.state.story, asked);
                self.hand_over(*reason, Phrase::Handoff);
            }
            Command::End => {
                self.state.tasks.clear();
                self.state.call = None;
                self.state.story.ending = Some(Ending::Closed);
            }
        }
        Ok(())
    }

    fn scope<'s>(&'s self, values: &'s Values) -> Scope<'s> {
        Scope::new(self.facts, values, &self.state.values)
    }

    /// Names an intent of the reply. The first to be named leads.
    fn report(&mut self, id: &str, confidence: f32) {
        if self.intents.iter().all(|intent| &*intent.id != id) {
            self.intents.push(Intent { id: id.into(), confidence });
        }
    }

    fn fill(&self, template: &Template, values: &Values) -> String {
        template.fill(&|name| self.scope(values).shown(name))
    }

    fn phrase(&self, phrase: Phrase) -> String {
        self.fill(self.bot.settings.phrases.get(phrase), &Values::new())
    }

    fn say(&mut self, phrase: Phrase) {
        self.say_text(self.phrase(phrase));
    }

    /// Says a phrase that has one placeholder of its own.
    fn say_with(&mut self, phrase: Phrase, name: &str, value: String) {
        self.say_text(self.fill(self.bot.settings.phrases.get(phrase), &Values::from([(name.to_owned(), value)])));
    }

    fn say_text(&mut self, text: String) {
        if !text.is_empty() {
            self.content.parts.push(Part::Text(text, Attachments::default()));
        }
    }

    fn say_aside(&mut self, phrase: Phrase) {
        if let Some((response, _)) = self.current() {
            return self.say_with(phrase, "TITLE", response.label());
        }
        match phrase {
            Phrase::Greeting => self.report(ResponseId::GREETING, 1.0),
            Phrase::Thanks => self.report(ResponseId::THANKS, 1.0),
            Phrase::Acknowledge | Phrase::Goodbye | Phrase::Helped | Phrase::Wait | Phrase::Identity => {
                self.report(ResponseId::SMALL_TALK, 1.0)
            }
            _ => {}
        }
        self.say(phrase);
    }

    fn remember_offers(&mut self) {
        if self.shows_person && self.state.story.ending.is_none() {
            self.add_person_choice();
        }
        let shown = self.content.choices().filter_map(|choice| offer(choice, false));
        self.state.offered.extend(shown.chain(self.hidden_offers.drain(..)));
    }

    fn complete_intents(&mut self, rankings: &Rankings) {
        let ranking = &rankings.responses;
        if let Some((response, _)) = self.current().filter(|_| self.intents.is_empty() && self.trouble.is_none()) {
            self.report(&response.id, 1.0);
        }
        if self.intents.is_empty() {
            self.report(ResponseId::FALLBACK, 1.0 - ranking.candidates.first().map_or(0.0, |best| best.confidence));
        }
        let count_sections =
            |intents: &[Intent]| intents.iter().filter(|intent| intent.id.starts_with(knowledge::ID_PREFIX)).count();
        for hit in &rankings.sections {
            if count_sections(&self.intents) < SECTIONS_RANKED {
                self.report(&hit.section.id, hit.confidence);
            }
        }
        for candidate in &ranking.candidates {
            self.report(&candidate.id, candidate.confidence);
        }
        self.intents.truncate(MAX_INTENTS + count_sections(&self.intents));
        if self.intents.len() == 1 {
            self.intents.push(Intent { id: ResponseId::FALLBACK.into(), confidence: 0.0 });
        }
    }

    fn into_outcome(mut self, rule: &'static str, rankings: &Rankings) -> Outcome {
        self.complete_intents(rankings);
        let mut values = self.state.values.clone();
        values.extend(self.finished_values);
        values.extend(self.state.tasks.iter().flat_map(|task| task.values.clone()));
        Outcome {
            rule,
            content: self.content,
            intents: self.intents,
            state: self.state,
            answered: self.answered,
            missed: self.missed,
            trouble: self.trouble,
            signals: Signals::default(),
            values,
            phones: self.phones,
        }
    }
}

/// LivePerson sends no event when a link is clicked, so links are not kept as offers.
fn offer(choice: &Choice<String>, hidden: bool) -> Option<Offer> {
    let response = match &choice.target {
        Target::Link(_) => return None,
        Target::Title => None,
        Target::Response(id) => Some(id.to_string()),
    };
    Some(Offer { title: choice.title.clone(), response, hidden })
}
