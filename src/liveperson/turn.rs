//! One whole turn, from input to reply and next state. The connector, `chat`, owners' tests and `eval` all take it here.

use std::convert::Infallible;

use jiff::Timestamp;

use super::Reply;
use super::render::{Rendered, render};
use crate::bot::{Action, Part, Settings};
use crate::conversation::{Channel, Conversation, Ending, Offer};
use crate::dialog::{self, Facts, Input, Outcome, webhook};
use crate::engine::{Basis, Engine, Spoken};
use crate::knowledge;
use crate::summary::Description;

pub struct Turn<'a> {
    /// Its engine is the one of the customer's language.
    facts: Facts<'a>,
    spoken: Spoken,
    /// Of the bot's first language, which summaries are written in.
    first: &'a Settings,
    /// The channel that the reply is rendered for.
    screen: Channel,
}

pub struct Taken {
    pub outcome: Outcome,
    pub reply: Reply,
    /// What to summarise, if the turn ended the bot's part.
    pub description: Option<Description>,
}

impl<'a> Turn<'a> {
    pub fn new(engine: &'a Engine, conversation: &'a Conversation, input: &'a Input, now: Timestamp) -> Self {
        let spoken = dialog::language(engine, conversation, input);
        let facts = Facts {
            engine: engine.in_language(spoken.index),
            conversation,
            input,
            shifts: &dialog::UNKNOWN_SHIFTS,
            now,
        };
        Self { facts, spoken, first: &engine.bot.settings, screen: conversation.channel }
    }

    pub fn with_shifts(self, shifts: &'a dialog::Shifts) -> Self {
        Self { facts: Facts { shifts, ..self.facts }, ..self }
    }

    /// Conditions still see the conversation's own channel.
    pub fn rendered_for(self, screen: Channel) -> Self {
        Self { screen, ..self }
    }

    pub async fn take(self, call: impl AsyncFn(webhook::Request) -> webhook::Outcome) -> Taken {
        let Ok(taken) = self.try_to_take(async |request| Ok::<_, Infallible>(call(request).await)).await;
        taken
    }

    /// Every webhook fails.
    pub async fn take_without_calls(self) -> Taken {
        self.take(async |_| Err(webhook::Failure::not_run("it was not called"))).await
    }

    /// An error from `call` abandons the turn.
    pub async fn try_to_take<E>(
        self,
        call: impl AsyncFn(webhook::Request) -> Result<webhook::Outcome, E>,
    ) -> Result<Taken, E> {
        let bot = &self.facts.engine.bot;
        let mut outcome = dialog::decide(self.facts, call).await?;
        outcome.state.language = (self.spoken.basis == Basis::Messages).then(|| bot.settings.language.clone());
        let description = self.ends_bots_part(&outcome).then(|| Description::of(&outcome.state.story, self.first));
        if let (Some(description), Some(Ending::Transferred { .. })) = (&description, &outcome.state.story.ending) {
            outcome.content.parts.push(Part::Note(description.note.clone()));
        }
        let Rendered { mut reply, numbered } = render(&outcome, bot, self.screen, self.facts.conversation.features);
        for intent in reply.analytics.intents.iter_mut().filter(|intent| intent.id.starts_with(knowledge::ID_PREFIX)) {
            intent.description = self.facts.engine.label_of(&intent.id);
        }
        renumber(&mut outcome.state.offered, numbered);
        Ok(Taken { outcome, reply, description })
    }

    fn ends_bots_part(&self, outcome: &Outcome) -> bool {
        let transfers = outcome.content.action.as_ref().is_some_and(Action::is_transfer);
        let is_news = match self.facts.input {
            Input::Notice => false,
            // LivePerson's word that a conversation has closed adds nothing to a summary that is already written.
            Input::Closed | Input::Closing => self.facts.conversation.awaits_summary || transfers,
            _ => true,
        };
        is_news && outcome.state.story.ending.is_some()
    }
}

/// Puts the offers in the order in which the customer sees them numbered.
fn renumber(offered: &mut Vec<Offer>, mut numbered: Vec<Offer>) {
    if !numbered.is_empty() {
        let unnumbered: Vec<Offer> = offered.drain(..).filter(|offer| !numbered.contains(offer)).collect();
        numbered.extend(unnumbered.into_iter().map(|offer| Offer { hidden: true, ..offer }));
        *offered = numbered;
    }
}
