//! Writes a test conversation down as a bot test.

use std::cell::Cell;

use serde::{Deserialize, Serialize};
use serde_json::{Value, json};
use utoipa::ToSchema;

use crate::conversation::{Conversation, DialogState, Values};
use crate::dialog::Input;
use crate::dialog::webhook::{Answer, Request};
use crate::engine::Engine;
use crate::liveperson::Turn;
use crate::owner_tests;

/// What the customer did.
#[derive(Deserialize, Serialize, ToSchema)]
#[serde(rename_all = "lowercase")]
#[schema(as = TestStep)]
pub enum Step {
    Say(String),
    Event(StepEvent),
}

#[derive(Deserialize, Serialize, ToSchema)]
#[serde(rename_all = "lowercase")]
pub enum StepEvent {
    Start,
    File,
    Close,
}

impl Step {
    fn input(&self) -> Input {
        match self {
            Self::Say(text) => Input::typed(text),
            Self::Event(StepEvent::Start) => Input::Start,
            Self::Event(StepEvent::File) => Input::Attachment,
            Self::Event(StepEvent::Close) => Input::Closing,
        }
    }
}

/// The steps are played again the way `check` plays them, with every webhook succeeding, so the test passes.
pub async fn record(engine: &Engine, mut conversation: Conversation, name: &str, steps: &[Step]) -> Value {
    let (mut turns, mut known) = (Vec::new(), Values::new());
    let now = jiff::Timestamp::from_second(conversation.created.as_second()).unwrap_or_default();
    conversation.dialog = DialogState::default();
    for step in steps {
        let canned = Cell::new(None);
        let call = async |request: Request| {
            let body = owner_tests::example_result(&engine.bot, &request);
            canned.set(Some(json!({ "result": body })));
            request.judge(Answer { status: 200, body })
        };
        let outcome = Turn::new(engine, &conversation, &step.input(), now).take(call).await.outcome;
        let (action, skill) = owner_tests::describe(outcome.content.action.as_ref());
        let mut learned = outcome.values.clone();
        learned.retain(|name, value| known.get(name) != Some(value));
        let expected = json!({
            "webhook": canned.take(),
            "response": outcome.intents.first().map(|intent| &intent.id),
            "values": learned,
            "action": outcome.content.action.is_some().then_some(action),
            "skill": skill,
        });
        turns.push(without_blanks([json!(step), expected]));
        (conversation.dialog, known) = (outcome.state, outcome.values);
    }
    without_blanks([json!({
        "name": name,
        "channel": conversation.channel,
        "now": now,
        "sdes": conversation.sdes.unauthenticated,
        "authenticated": conversation.sdes.authenticated,
        "turns": turns,
    })])
}

/// The objects as one, without the entries that say nothing.
fn without_blanks<const N: usize>(objects: [Value; N]) -> Value {
    let entries = objects.iter().filter_map(Value::as_object).flatten();
    let said = entries.filter(|(_, value)| !value.is_null() && **value != json!({}));
    Value::Object(said.map(|(name, value)| (name.clone(), value.clone())).collect())
}
