//! A turn from event to committed reply.

use serde_json::value::RawValue;

use super::{Event, Opening, render};
use crate::bot::Part;
use crate::config::Config;
use crate::conversation::{Conversations, Edit, Ending, Locks, MAX_MESSAGES, NewMessage, Role, Values, counters, gaps};
use crate::dialog::{self, Input, Outcome, webhook};
use crate::engine::Engine;
use crate::metrics::METRICS;
use crate::store::{self, MayConflict, retrying};
use crate::summary::{self, Description};

#[derive(Debug, thiserror::Error)]
pub enum Error {
    #[error("there is no such conversation; open it with PUT first")]
    UnknownConversation,
    #[error("the conversation has reached the limit of {MAX_MESSAGES} messages")]
    Full,
    #[error(transparent)]
    Store(#[from] store::Error),
}

impl MayConflict for Error {
    fn is_conflict(&self) -> bool {
        matches!(self, Self::Store(store::Error::Conflict))
    }
}

pub struct Connector<'a> {
    pub conversations: Conversations<'a>,
    pub config: &'a Config,
    pub locks: &'a Locks,
    pub webhooks: &'a webhook::Caller,
}

pub struct Taken {
    /// A [`super::Reply`].
    pub reply: Box<RawValue>,
    /// `answered`, `asked`, `missed`, `handed_over` or `replayed`.
    pub outcome: &'static str,
    /// What tasks have collected; empty for a replay.
    pub values: Values,
}

impl Connector<'_> {
    /// Opening a known conversation keeps its state and merges in the new SDES.
    pub async fn open(&self, external_id: &str, opening: &Opening) -> store::Result<()> {
        let _turn = self.locks.hold(self.conversations.tenant, external_id).await;
        retrying(async || {
            let mut edit = self.conversations.edit(external_id).await?;
            let is_new = edit.is_new();
            opening.apply(&mut edit.conversation, is_new);
            edit.commit(self.conversations.store).await.map(drop)
        })
        .await
    }

    /// Returns once the turn is on disk.
    pub async fn take(&self, engine: &Engine, external_id: &str, event: &Event) -> Result<Taken, Error> {
        let _turn = self.locks.hold(self.conversations.tenant, external_id).await;
        retrying(async || self.try_to_take(engine, external_id, event).await).await
    }

    async fn try_to_take(&self, engine: &Engine, external_id: &str, event: &Event) -> Result<Taken, Error> {
        let Conversations { store, tenant } = self.conversations;
        let mut edit = self.conversations.edit(external_id).await?;
        if edit.is_new() {
            return Err(Error::UnknownConversation);
        }
        // Read after the head: if another node takes this event meanwhile, either this finds it or the commit conflicts.
        let replay_key =
            event.fingerprint.as_ref().map(|fingerprint| edit.conversation.key(tenant).and("reply").and(fingerprint));
        if let Some(key) = &replay_key
            && let Some(reply) = store.get(key).await?
        {
            METRICS.count_turn("replayed");
            return Ok(Taken { reply, outcome: "replayed", values: Values::new() });
        }
        if !edit.has_room_for(2) {
            return Err(Error::Full);
        }
        event.apply_context(&mut edit.conversation);
        let mut outcome = dialog::take_turn(engine, &edit.conversation, &event.input, edit.now, async |request| {
            self.webhooks.call(request).await
        })
        .await;

        let settings = &engine.bot.settings;
        let ending = outcome.state.story.ending.as_ref().filter(|_| has_ended(&edit, event, &outcome));
        let description = ending.map(|_| Description::of(&outcome.state.story, settings));
        let is_transfer = matches!(ending, Some(Ending::Transferred { .. }));
        outcome.content.parts.extend(
            description.as_ref().filter(|_| is_transfer).map(|description| Part::Note(description.note.clone())),
        );
        let reply = render(&mut outcome, &engine.bot, edit.conversation.channel);
        let reply =
            serde_json::value::to_raw_value(&reply).map_err(|error| store::Error::Unreadable(error.to_string()))?;
        let name = if is_transfer { "handed_over" } else { name_of(&outcome) };

        record(&mut edit, engine, event, &outcome);
        edit.conversation.dialog = outcome.state;
        match description {
            Some(description) => {
                summary::write(store, &mut edit, settings, description, self.config.forward.is_some()).await?
            }
            None if edit.conversation.dialog.story.ending.is_none() => {
                summary::idle::watch(&mut edit, self.config.idle_after)
            }
            None => {}
        }
        replay_key.into_iter().for_each(|key| edit.batch.put(key, &reply));
        let story = edit.commit(store).await?.dialog.story;
        METRICS.count_turn(name);
        if let (true, Some(Ending::Transferred { reason, .. })) = (is_transfer, story.ending) {
            METRICS.count_handoff(reason.name());
        }
        Ok(Taken { reply, outcome: name, values: outcome.values })
    }
}

/// LivePerson's word that a conversation has closed adds nothing to a summary that is already written.
fn has_ended(edit: &Edit, event: &Event, outcome: &Outcome) -> bool {
    match event.input {
        Input::Notice => false,
        Input::Closed | Input::Closing => {
            edit.conversation.awaits_summary
                || outcome.content.action.as_ref().is_some_and(|action| action.is_transfer())
        }
        _ => true,
    }
}

fn name_of(outcome: &Outcome) -> &'static str {
    match (&outcome.answered, &outcome.missed) {
        (Some(_), _) => "answered",
        (None, Some(_)) => "missed",
        (None, None) => "asked",
    }
}

/// The transcript, the counts and the gap.
fn record(edit: &mut Edit, engine: &Engine, event: &Event, outcome: &Outcome) {
    let redactor = &engine.bot.settings.redactor;
    let (before, after) = (edit.conversation.dialog.story.handed_over, outcome.state.story.handed_over);
    if edit.conversation.dialog.story.turns == 0 {
        edit.count(counters::CONVERSATIONS, "");
    }
    if let (None, Some(reason)) = (before, after) {
        edit.count(counters::HANDOFFS, reason.name());
    }
    if let Some(id) = &outcome.answered {
        edit.count(counters::RESPONSES, id);
    }
    if let Some(text) = &outcome.missed {
        edit.count(counters::MISSES, "");
        if text.contains(char::is_alphabetic) {
            gaps::record(edit, text);
        }
    }
    // A phone number that was asked for may have a shape that redaction alone would pass over.
    if let Some(text) = event.transcript() {
        let sender = edit.conversation.customer.external_id.clone();
        edit.append(
            NewMessage {
                role: Role::Customer,
                sender: &sender,
                text: &outcome.hide_phones(text),
                ..NewMessage::default()
            },
            redactor,
        );
    }
    let (said, bot) = (outcome.content.transcript(), edit.tenant.bot.clone());
    if !said.is_empty() {
        let intent = outcome.intents.first().map(|intent| &*intent.id);
        edit.append(
            NewMessage {
                role: Role::System,
                sender: &bot,
                text: &outcome.hide_phones(&said),
                intent,
                client_time: None,
            },
            redactor,
        );
    }
}
