//! A turn from event to committed reply.

mod assess;
mod call;
mod record;

use std::cell::Cell;
use std::sync::Arc;

pub use assess::wording_of;
pub use record::decided_turn;
use serde_json::value::RawValue;

use super::account::follow;
use super::turn::{Taken, Turn};
use super::{Event, Opening};
use crate::bot::Action;
use crate::config::Config;
use crate::conversation::{Conversations, Edit, Ending, Locks, MAX_MESSAGES, Values};
use crate::dialog::{Input, Shifts, webhook};
use crate::engine::Engine;
use crate::metrics::METRICS;
use crate::store::{self, Key, MayConflict, retrying};
use crate::summary;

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
    pub shifts: Arc<Shifts>,
}

pub struct Committed {
    /// A [`super::Reply`].
    pub reply: Box<RawValue>,
    /// `answered`, `asked`, `missed`, `handed_over` or `replayed`.
    pub outcome: &'static str,
    /// The dialog's rule that decided; none for a replay.
    pub rule: Option<&'static str>,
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
    pub async fn take(&self, engine: &Engine, external_id: &str, event: &Event) -> Result<Committed, Error> {
        let _turn = self.locks.hold(self.conversations.tenant, external_id).await;
        retrying(async || self.try_to_take(engine, external_id, event).await).await
    }

    async fn try_to_take(&self, engine: &Engine, external_id: &str, event: &Event) -> Result<Committed, Error> {
        let mut watch = call::Watch::default();
        let edit = loop {
            let edit = self.read(external_id, event).await?;
            if let Some(replay) = self.replay(&edit, event).await? {
                return Ok(replay);
            }
            match &edit.conversation.dialog.call {
                Some(call) if event.input != Input::Notice && watch.waits_for(call).await => {}
                _ => break edit,
            }
        };
        if !edit.has_room_for(2) {
            return Err(Error::Full);
        }
        let announced_key = Cell::new(None);
        let call = async |mut request: webhook::Request| {
            let Some(under_way) = request.under_way.take() else { return Ok(self.webhooks.call(request).await) };
            let key = request.idempotency_key().unwrap_or_default().to_owned();
            self.announce(&edit, engine, event, under_way).await?;
            let outcome = self.call_with_heartbeat(external_id, &key, request).await;
            announced_key.set(Some(key));
            Ok::<_, Error>(outcome)
        };
        let turn = Turn::new(engine, &edit.conversation, &event.input, edit.now).with_shifts(&self.shifts);
        let taken = turn.try_to_take(call).await?;
        match announced_key.take() {
            // The call has been made, so a conflict must not decide the turn again.
            Some(key) => {
                retrying(async || self.commit_after_call(engine, external_id, event, &taken, &key).await).await
            }
            None => {
                let mut edit = edit;
                record::gap(&mut edit, &taken.outcome);
                record::customers_side(&mut edit, engine, event, &taken.outcome.phones);
                self.commit(edit, engine, event, &taken).await
            }
        }
    }

    async fn read(&self, external_id: &str, event: &Event) -> Result<Edit, Error> {
        let mut edit = self.conversations.edit(external_id).await?;
        if edit.is_new() {
            return Err(Error::UnknownConversation);
        }
        event.apply_context(&mut edit.conversation);
        Ok(edit)
    }

    /// It is read after the head: if another node takes the event meanwhile, either this finds it or the commit conflicts.
    async fn replay(&self, edit: &Edit, event: &Event) -> Result<Option<Committed>, Error> {
        let Some(fingerprint) = &event.fingerprint else { return Ok(None) };
        let Some(reply) = self.conversations.store.get(&replay_key(edit, fingerprint)).await? else { return Ok(None) };
        METRICS.count_turn("replayed");
        Ok(Some(Committed { reply, outcome: "replayed", rule: None, values: Values::new() }))
    }

    async fn commit_after_call(
        &self,
        engine: &Engine,
        external_id: &str,
        event: &Event,
        taken: &Taken,
        key: &str,
    ) -> Result<Committed, Error> {
        let edit = self.read(external_id, event).await?;
        // Another node took this one for dead, and has finished the call.
        if let Some(replay) = self.replay(&edit, event).await? {
            return Ok(replay);
        }
        if edit.conversation.dialog.call.as_ref().is_some_and(|call| call.idempotency_key != key) {
            // The conversation has moved on to another call, whose record must stay.
            return Ok(Committed {
                reply: to_raw(&taken.reply)?,
                outcome: "answered",
                rule: Some(taken.outcome.rule),
                values: Values::new(),
            });
        }
        self.commit(edit, engine, event, taken).await
    }

    async fn commit(&self, mut edit: Edit, engine: &Engine, event: &Event, taken: &Taken) -> Result<Committed, Error> {
        let (store, outcome) = (self.conversations.store, &taken.outcome);
        let reply = to_raw(&taken.reply)?;
        if let Some(fingerprint) = &event.fingerprint {
            edit.batch.put(replay_key(&edit, fingerprint), &reply);
        }
        // A retry of the event that began the call hears its result too, but the action is not sent twice.
        let finished = edit.conversation.dialog.call.as_ref().filter(|_| outcome.state.call.is_none());
        if let Some(first) =
            finished.and_then(|call| call.event.as_ref()).filter(|first| Some(*first) != event.fingerprint.as_ref())
        {
            edit.batch.put(replay_key(&edit, first), &to_raw(&taken.reply.without_action())?);
        }
        if outcome.state.call.is_none() {
            edit.conversation.call_taken_over_by = None;
        }
        record::bots_side(&mut edit, engine, outcome);
        edit.conversation.dialog = outcome.state.clone();
        match &taken.description {
            Some(description) => {
                summary::write(store, &mut edit, &engine.bot.settings, description, self.config.forward.is_some())
                    .await?
            }
            None if outcome.state.story.ending.is_none() => summary::idle::watch(&mut edit, self.config.idle_after),
            None => {}
        }
        if outcome.content.action.as_ref().is_some_and(Action::is_transfer) {
            follow::watch(&mut edit, self.config, &engine.bot.settings.access);
        }
        edit.commit(store).await?;

        let name = match (&taken.description, &outcome.state.story.ending) {
            (Some(_), Some(Ending::Transferred { reason, .. })) => {
                METRICS.count_handoff(reason.name());
                "handed_over"
            }
            _ if !outcome.answered.is_empty() => "answered",
            _ if outcome.missed.is_some() => "missed",
            _ => "asked",
        };
        METRICS.count_turn(name);
        Ok(Committed { reply, outcome: name, rule: Some(outcome.rule), values: outcome.values.clone() })
    }
}

fn replay_key(edit: &Edit, fingerprint: &str) -> Key {
    edit.conversation.key(&edit.tenant).and("reply").and(fingerprint)
}

fn to_raw(reply: &impl serde::Serialize) -> store::Result<Box<RawValue>> {
    serde_json::value::to_raw_value(reply).map_err(|error| store::Error::Unreadable(error.to_string()))
}
