//! What the connector sends. It is read leniently, since much of it is undocumented.

use serde::Deserialize;
use serde_json::Value;
use utoipa::ToSchema;
use validator::Validate;

use super::{context, sdes};
use crate::conversation::{Conversation, Purpose};
use crate::dialog::Input;
use crate::ids;
use crate::language::text::{first_chars, shorten};

/// The rest of a longer message is neither read nor stored.
const MAX_MESSAGE_CHARS: usize = 20_000;
const ATTACHMENT_PREFIX: &str = "com.liveperson.bot-connectors.consumer.send-";

/// The body of the `PUT` that opens a conversation.
#[derive(Default, Deserialize, Validate, ToSchema)]
#[serde(default)]
pub struct Opening {
    /// `authenticatedSdes` and `unauthenticatedSdes`.
    #[schema(value_type = Option<Object>)]
    pub sdes: Value,
    /// `type`, and `integration` here or under `visitor`, choose the channel. `purpose: "test"` keeps a new conversation out of the figures.
    #[schema(value_type = Option<Object>)]
    pub context: Value,
}

impl Opening {
    pub(super) fn apply(&self, conversation: &mut Conversation, is_new: bool) {
        sdes::merge(conversation, &self.sdes, &self.context);
        context::read(conversation, &self.context, &[]);
        if is_new {
            conversation.purpose = Purpose::deserialize(&self.context["purpose"]).unwrap_or_default();
        }
    }
}

#[derive(Deserialize, Validate, ToSchema)]
#[schema(as = Event)]
pub struct EventBody {
    /// `TEXT`, `START`, `RICH_CONTENT`, `CLOSE_CONVERSATION`, `CONVERSATION` or `hosted-file`. Any other gets a harmless reply.
    #[serde(rename = "type")]
    #[schema(example = "TEXT")]
    pub kind: String,
    /// A `TEXT` event needs `message`.
    #[serde(default)]
    #[schema(value_type = Option<Object>, example = json!({"message": "When are you open?"}))]
    pub data: Value,
    /// `lpEvent`, whose `sequence` or `serverTimestamp` tells a retry from a new message.
    #[serde(default)]
    #[schema(value_type = Option<Object>)]
    pub context: Value,
}

pub struct Event {
    pub input: Input,
    /// The same for an event and its retries; none if it has nothing that tells it from a new one.
    pub(super) fingerprint: Option<String>,
    lp_event: Value,
}

impl TryFrom<EventBody> for Event {
    type Error = &'static str;

    fn try_from(EventBody { kind, mut data, mut context }: EventBody) -> Result<Self, Self::Error> {
        let lp_event = context.get_mut("lpEvent").map(Value::take).unwrap_or_default();
        let start = || match last_message(&lp_event["lastConsumerMessage"]).map(|text| text_input(&text, &lp_event)) {
            Some(Input::Text { text, .. }) => Input::StartAfter(text),
            other => other.unwrap_or(Input::Start),
        };
        let input = match (kind.as_str(), data["name"].as_str()) {
            ("TEXT", _) if data["message"].is_null() => return Err("`data.message` is required"),
            ("TEXT", _) => text_input(&plain(&data["message"]).ok_or("`data.message` must be text")?, &lp_event),
            ("START", _) | ("CONVERSATION", Some("STARTED")) => start(),
            ("RICH_CONTENT", _) => location(&data["content"]).unwrap_or(Input::Attachment),
            ("hosted-file", _) => data["caption"]
                .as_str()
                .filter(|caption| !caption.trim().is_empty())
                .map_or(Input::Attachment, |caption| text_input(caption, &lp_event)),
            ("CLOSE_CONVERSATION", _) => Input::Closing,
            ("CONVERSATION", Some("CLOSED")) => Input::Closed,
            ("CONVERSATION", _) => Input::Notice,
            _ => {
                tracing::warn!(event_type = ?shorten(&kind, 40), "an event of an unknown type gets no answer");
                Input::Notice
            }
        };
        let [sequence, sequence_id, time, dialog] = ["sequence", "sequenceId", "serverTimestamp", "dialogId"]
            .map(|key| plain(&lp_event[key]).filter(|value| !value.is_empty()));
        data.sort_all_objects();
        let fingerprint = (sequence.is_some() || sequence_id.is_some() || time.is_some()).then(|| {
            ids::fingerprint(serde_json::json!([sequence, sequence_id, time, dialog, kind, data]).to_string())
        });
        Ok(Self { input, fingerprint, lp_event })
    }
}

impl Event {
    pub(super) fn apply_context(&self, conversation: &mut Conversation) {
        let originator = &self.lp_event["originatorMetadata"];
        // An agent's or a bot's client says nothing about the customer's.
        let is_customers = originator["role"].as_str().is_none_or(|role| role.eq_ignore_ascii_case("consumer"));
        let clients = [&self.lp_event["originatorClientProperties"], &originator["clientProperties"]];
        let clients: &[&Value] = if is_customers { &clients } else { &[] };
        context::read(conversation, &self.lp_event["conversationContext"], clients);
    }

    /// The customer's line in the transcript. A location is left out, as it may be their home.
    pub(super) fn transcript(&self) -> Option<&str> {
        match &self.input {
            Input::Text { text, .. } | Input::StartAfter(text) => Some(text),
            Input::Location { .. } => Some("[LOCATION]"),
            Input::Attachment => Some("[ATTACHMENT]"),
            _ => None,
        }
    }
}

/// Text, or a number as text.
pub(super) fn plain(value: &Value) -> Option<String> {
    match value {
        Value::String(text) => Some(text.clone()),
        Value::Number(number) => Some(number.to_string()),
        _ => None,
    }
}

fn text_input(text: &str, lp_event: &Value) -> Input {
    if text.trim().strip_prefix(ATTACHMENT_PREFIX).is_some_and(|kind| !kind.contains(char::is_whitespace)) {
        return Input::Attachment;
    }
    let clicked = lp_event["metadata"]
        .as_array()
        .into_iter()
        .flatten()
        .find(|entry| entry["type"] == "ExternalId")
        .and_then(|entry| plain(&entry["id"]));
    Input::Text { text: first_chars(text, MAX_MESSAGE_CHARS).to_owned(), clicked }
}

/// It comes as text, or as the event that carried it.
fn last_message(value: &Value) -> Option<String> {
    [value, &value["message"], &value["event"]["message"], &value["text"]]
        .into_iter()
        .find_map(plain)
        .filter(|text| !text.trim().is_empty())
}

fn location(content: &Value) -> Option<Input> {
    let degrees = |key, limit: f64| plain(&content[key])?.parse().ok().filter(|degrees: &f64| degrees.abs() <= limit);
    if content["type"] == "map" {
        return Some(Input::Location { latitude: degrees("la", 90.0)?, longitude: degrees("lo", 180.0)? });
    }
    content.as_array().or(content["elements"].as_array())?.iter().find_map(location)
}
