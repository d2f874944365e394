//! Transfers to a person.

use jiff::SignedDuration;

use super::Turn;
use crate::bot::{Action, Phrase, Transfer};
use crate::conversation::{Ending, HandoffReason, Values};

/// A conversation that comes back later than this is a new request, not a loop.
const LOOP_WINDOW: SignedDuration = SignedDuration::from_hours(1);

impl Turn<'_> {
    pub(super) fn hand_over(&mut self, reason: HandoffReason, phrase: Phrase) {
        if !self.refuse_another_transfer() {
            self.say(phrase);
            self.transfer(None, reason, false);
        }
    }

    /// Says so if the conversation keeps coming back.
    pub(super) fn refuse_another_transfer(&mut self) -> bool {
        if self.state.last_transfer.is_some_and(|last| self.facts.now.duration_since(last) > LOOP_WINDOW) {
            self.state.transfers = 0;
        }
        let is_looping = self.state.transfers >= self.bot.settings.handoff.max_transfers;
        if is_looping {
            self.say(Phrase::HandoffExhausted);
            self.state.tasks.clear();
            self.shows_person = false;
        }
        is_looping
    }

    /// Without `to`, `bot.yaml` chooses the skill.
    pub(super) fn transfer(&mut self, to: Option<Transfer>, reason: HandoffReason, has_mentioned_hours: bool) {
        let (handoff, no_values) = (&self.bot.settings.handoff, Values::new());
        let scope = self.scope(self.state.tasks.last().map_or(&no_values, |task| &task.values));
        let route = || {
            handoff
                .routes
                .iter()
                .find(|(condition, _)| condition.holds(&|name| scope.raw(name)))
                .map_or(&handoff.transfer, |(_, to)| to)
        };
        let to = to.unwrap_or_else(|| route().clone());
        if !scope.variables.is_open() && !has_mentioned_hours {
            self.say(Phrase::HandoffClosed);
        }
        let state = &mut self.state;
        state.transfers = state.transfers.saturating_add(1);
        state.last_transfer = Some(self.facts.now);
        state.misses = 0;
        state.clarifications = 0;
        state.tasks.clear();
        state.story.handed_over.get_or_insert(reason);
        state.story.ending = Some(Ending::Transferred { skill: to.skill.clone(), reason });
        self.content.action = Some(Action::Transfer(to));
    }
}
