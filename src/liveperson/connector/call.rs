//! Makes a webhook that changes something run once, whatever else reaches the conversation meanwhile.
//!
//! The call is committed as under way before it is made, and its node then raises a heartbeat. Any other turn waits
//! for the call to end. If the heartbeat stops, the waiting turn takes the call over and repeats it under its key.

use std::time::{Duration, Instant};

use super::{Connector, record};
use crate::conversation::{Call, Edit};
use crate::dialog::webhook::{self, UnderWay};
use crate::engine::Engine;
use crate::liveperson::Event;
use crate::store;

const HEARTBEAT: Duration = Duration::from_secs(1);
/// A node whose heartbeat stands still for this long counts as dead.
const SILENCE: Duration = Duration::from_secs(6);
const POLL: Duration = Duration::from_millis(50);

/// Watches another node's call. It uses this node's clock alone, so clocks need not agree.
#[derive(Default)]
pub struct Watch(Option<(Call, Instant)>);

impl Watch {
    /// Waits a moment and says so, unless the call's node has died.
    pub async fn waits_for(&mut self, call: &Call) -> bool {
        self.0.take_if(|(seen, _)| seen != call);
        let (_, since) = self.0.get_or_insert_with(|| (call.clone(), Instant::now()));
        let is_alive = since.elapsed() < SILENCE;
        if is_alive {
            tokio::time::sleep(POLL).await;
        }
        is_alive
    }
}

impl Connector<'_> {
    /// Commits the customer's message and the call. It conflicts if the conversation has changed since `edit` was read.
    pub(super) async fn announce(
        &self,
        edit: &Edit,
        engine: &Engine,
        event: &Event,
        under_way: UnderWay,
    ) -> store::Result<()> {
        let UnderWay { mut state, phones } = under_way;
        let mut edit = edit.fork();
        if let Some(call) = &mut state.call {
            match edit.conversation.dialog.call {
                Some(_) => call.heartbeat = call.heartbeat.wrapping_add(1),
                None => call.event = event.fingerprint.clone(),
            }
        }
        record::customers_side(&mut edit, engine, event, &phones);
        if edit.conversation.dialog.call.is_some() {
            edit.conversation.call_taken_over_by = event.fingerprint.clone();
        }
        edit.conversation.dialog = state;
        edit.commit(self.conversations.store).await.map(drop)
    }

    pub(super) async fn call_with_heartbeat(
        &self,
        external_id: &str,
        key: &str,
        request: webhook::Request,
    ) -> webhook::Outcome {
        let beat = async {
            loop {
                tokio::time::sleep(HEARTBEAT).await;
                // A beat that is lost to a conflict or an outage is made up for by the next.
                let _ = self.beat(external_id, key).await;
            }
        };
        tokio::select! {
            outcome = self.webhooks.call(request) => outcome,
            never = beat => never,
        }
    }

    async fn beat(&self, external_id: &str, key: &str) -> store::Result<()> {
        let mut edit = self.conversations.edit(external_id).await?;
        let Some(call) = edit.conversation.dialog.call.as_mut().filter(|call| call.idempotency_key == key) else {
            return Ok(());
        };
        call.heartbeat = call.heartbeat.wrapping_add(1);
        edit.commit(self.conversations.store).await.map(drop)
    }
}
