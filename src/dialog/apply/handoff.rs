//! Transfers to a person.

use jiff::tz::TimeZone;
use jiff::{SignedDuration, Timestamp};

use super::Turn;
use crate::bot::{Action, Phrase, Transfer};
use crate::conversation::{Ending, HandoffReason, Values};
use crate::engine::variables::find;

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
        let to = to.unwrap_or_else(|| self.avoiding_closed_skill(route().clone()));
        let shift = self.facts.shifts.of(&to.skill, self.facts.now);
        if !shift.map_or_else(|| scope.variables.is_open(), |shift| shift.is_on) && !has_mentioned_hours {
            self.say(Phrase::HandoffClosed);
            if let Some(time) = shift.and_then(|shift| shift.next_on) {
                self.say_when_back(time);
            }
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

    fn avoiding_closed_skill(&self, to: Transfer) -> Transfer {
        let is_on = |skill: &str| self.facts.shifts.of(skill, self.facts.now).map(|shift| shift.is_on);
        match &self.bot.settings.handoff.if_closed {
            Some(other) if is_on(&to.skill) == Some(false) && is_on(other) == Some(true) => {
                Transfer { skill: other.clone(), agent: None }
            }
            _ => to,
        }
    }

    /// In the customer's time zone if that is known. The zone is named, since the customer may be in another.
    fn say_when_back(&mut self, time: Timestamp) {
        let settings = &self.bot.settings;
        let zone = self.facts.variables().customer_timezone().or_else(|| settings.timezone.clone());
        let time = time.to_zoned_datetime(zone.unwrap_or(TimeZone::UTC));
        let values = Values::from([
            ("DAY".to_owned(), settings.show_date(time.date(), false)),
            ("TIME".to_owned(), time.strftime("%H:%M %Z").to_string()),
        ]);
        if settings.phrases.is_in_own_language(Phrase::HandoffReopens) {
            self.say_text(settings.phrases.get(Phrase::HandoffReopens).fill(&|name| find(&values, name)));
        }
    }
}
