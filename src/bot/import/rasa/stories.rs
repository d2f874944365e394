//! Rules and stories, cut into turns.

use super::project::{field, items};
use crate::files::{Node, Place, Value};

/// What the bot does after one message, or after a form.
pub struct Turn {
    pub place: Place,
    /// Any of these starts it. There are none where a rule starts with an action.
    pub intents: Vec<String>,
    /// The action that came before the message.
    pub after: Option<String>,
    pub actions: Vec<String>,
    pub is_rule: bool,
    /// It depends on a slot, an entity, a checkpoint or a running form.
    pub is_conditional: bool,
}

/// Rasa's own actions that only keep its dialog in order, which ours does by itself.
pub fn is_bookkeeping(action: &str) -> bool {
    matches!(
        action.strip_prefix("action_").unwrap_or_default(),
        "listen"
            | "deactivate_loop"
            | "deactivate_form"
            | "session_start"
            | "extract_slots"
            | "unlikely_intent"
            | "revert_fallback_events"
            | "two_stage_fallback"
            | "default_ask_affirmation"
            | "clean_stack"
            | "reset_routing"
    )
}

pub fn turns(story: &Node, is_rule: bool) -> Vec<Turn> {
    let is_none = |node: &Node| matches!(node.value, Value::Empty) || node.as_str() == Some("null");
    let has_condition = items(story, "condition").iter().any(|test| !test.get("active_loop").is_some_and(is_none));
    let first = items(story, "steps").first();
    let is_continued = first.is_some_and(|step| step.get("checkpoint").is_some() || step.get("slot_was_set").is_some());
    let mut turns = Vec::<Turn>::new();
    for step in items(story, "steps") {
        let choices = items(step, "or").iter().chain([step]);
        let intents = choices.map(|choice| field(choice, "intent")).filter(|intent| !intent.is_empty());
        let intents: Vec<String> = intents.map(str::to_owned).collect();
        if !intents.is_empty() || turns.is_empty() {
            let after = turns.last().and_then(|turn| turn.actions.last().cloned());
            let is_conditional = has_condition || step.get("entities").is_some() || is_continued && after.is_none();
            turns.push(Turn {
                place: step.place.clone(),
                intents,
                after,
                actions: Vec::new(),
                is_rule,
                is_conditional,
            });
        }
        let Some(turn) = turns.last_mut() else { continue };
        turn.is_conditional |= turn.actions.is_empty() && step.get("slot_was_set").is_some();
        let action = field(step, "action");
        if !action.is_empty() && !is_bookkeeping(action) {
            turn.actions.push(action.to_owned());
        }
    }
    turns
}
