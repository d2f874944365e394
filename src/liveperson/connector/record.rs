//! What a turn leaves in the store beside its state: the transcript, the counts, the gap and the assessment.

use super::assess;
use crate::conversation::outcome::Standing;
use crate::conversation::{Edit, Message, NewMessage, Purpose, Role, counters, gaps};
use crate::dialog::{Input, Outcome, Phones};
use crate::engine::Engine;
use crate::liveperson::Event;

/// Call it before the edit has the turn's state.
pub fn customers_side(edit: &mut Edit, engine: &Engine, event: &Event, phones: &Phones) {
    let state = &edit.conversation.dialog;
    let began_call = state.call.as_ref().is_some_and(|call| call.event == event.fingerprint);
    let took_over_call = edit.conversation.call_taken_over_by == event.fingerprint;
    let is_retry = event.fingerprint.is_some() && (began_call || took_over_call);
    let is_resent = matches!(event.input, Input::StartAfter(_)) && event.input.repeats_last_message(state);
    customers_words(edit, engine, event.transcript().filter(|_| !is_retry && !is_resent), phones);
}

/// Records a whole turn that was decided elsewhere, as the demo's past weeks are.
pub fn decided_turn(edit: &mut Edit, engine: &Engine, text: &str, outcome: &Outcome) {
    gap(edit, outcome);
    customers_words(edit, engine, Some(text), &outcome.phones);
    bots_side(edit, engine, outcome);
    edit.conversation.dialog = outcome.state.clone();
}

fn customers_words(edit: &mut Edit, engine: &Engine, text: Option<&str>, phones: &Phones) {
    if edit.conversation.dialog.story.turns == 0 && edit.conversation.purpose != Purpose::Test {
        edit.count(counters::CONVERSATIONS, "");
        edit.conversation.standing = Some(Standing::default());
    }
    if let Some(text) = text {
        let sender = edit.conversation.customer.external_id.clone();
        let line =
            NewMessage { role: Role::Customer, sender: &sender, text: &phones.hide(text), ..NewMessage::default() };
        edit.append(line, &engine.bot.settings.redactor);
    }
}

/// A gap is numbered as the message that was missed, so call this before that is appended.
pub fn gap(edit: &mut Edit, outcome: &Outcome) {
    if let Some(text) = &outcome.missed {
        edit.count(counters::MISSES, "");
        if text.contains(char::is_alphabetic) {
            gaps::record(edit, text);
        }
    }
}

/// Call it before the edit has the turn's state.
pub fn bots_side(edit: &mut Edit, engine: &Engine, outcome: &Outcome) {
    if let (None, Some(reason)) = (edit.conversation.dialog.story.handed_over, outcome.state.story.handed_over) {
        edit.count(counters::HANDOFFS, reason.name());
    }
    for id in &outcome.answered {
        edit.count(counters::RESPONSES, id);
    }
    let reply = bots_words(edit, engine, outcome);
    assess::turn(edit, engine, outcome, reply.as_ref());
}

fn bots_words(edit: &mut Edit, engine: &Engine, outcome: &Outcome) -> Option<Message> {
    let said = outcome.content.transcript();
    if said.is_empty() {
        return None;
    }
    let sender = edit.tenant.bot.clone();
    let line = NewMessage {
        role: Role::System,
        sender: &sender,
        text: &outcome.phones.hide(&said),
        intent: outcome.intents.first().map(|intent| &*intent.id),
        rule: Some(outcome.rule),
        trouble: outcome.trouble,
        ..NewMessage::default()
    };
    Some(edit.append(line, &engine.bot.settings.redactor))
}
