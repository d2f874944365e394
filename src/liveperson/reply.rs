//! What the connector is sent.

use serde::Serialize;
use serde_json::Value;
use utoipa::ToSchema;

use crate::bot::{self, Attachments, Ttr};

#[derive(Serialize, ToSchema)]
#[schema(as = BotReply)]
pub struct Reply {
    /// Never empty. An action comes last.
    pub response: Vec<Message>,
    pub analytics: Analytics,
}

#[derive(Serialize, ToSchema)]
pub struct Analytics {
    /// What was sent (or `clarify` or `fallback`), then the best other candidates.
    pub intents: Vec<Intent>,
}

#[derive(Serialize, ToSchema)]
#[serde(rename_all = "camelCase")]
pub struct Intent {
    pub id: String,
    pub description: String,
    #[schema(minimum = 0, maximum = 1)]
    pub confidence_score: f64,
}

#[derive(Serialize, ToSchema)]
#[serde(tag = "type", content = "data", rename_all = "SCREAMING_SNAKE_CASE")]
#[schema(as = BotMessage)]
pub enum Message {
    Text(Text),
    StructuredContent(StructuredContent),
    Delay { seconds: u32, typing: bool },
    Action(Action),
}

#[derive(Serialize, ToSchema)]
#[serde(rename_all = "camelCase")]
pub struct Text {
    pub message: String,
    /// `AGENTS_AND_MANAGERS` makes it a private note.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub message_audience: Option<&'static str>,
    #[serde(flatten)]
    pub metadata: Metadata,
}

#[derive(Serialize, ToSchema)]
#[serde(rename_all = "camelCase")]
pub struct StructuredContent {
    #[schema(value_type = Object)]
    pub structured_content: Value,
    #[serde(flatten)]
    pub metadata: Metadata,
}

#[derive(Default, Serialize, ToSchema)]
#[serde(rename_all = "camelCase")]
pub struct Metadata {
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    #[schema(value_type = Vec<Object>)]
    pub metadata: Vec<Value>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub encoded_metadata: Option<String>,
}

#[derive(Serialize, ToSchema)]
#[serde(tag = "name", content = "parameters", rename_all = "SCREAMING_SNAKE_CASE")]
pub enum Action {
    #[serde(rename_all = "camelCase")]
    Transfer {
        skill_name: String,
        #[serde(skip_serializing_if = "Option::is_none")]
        agent_id: Option<String>,
    },
    #[serde(rename_all = "camelCase")]
    CloseConversation {
        #[serde(skip_serializing_if = "Option::is_none")]
        without_pcs: Option<bool>,
    },
    #[serde(rename_all = "camelCase")]
    ChangeTtr {
        ttr_type: &'static str,
        #[serde(skip_serializing_if = "Option::is_none")]
        value: Option<u32>,
    },
    #[serde(rename_all = "camelCase")]
    InvokeFunction {
        lambda_uuid: String,
        #[schema(value_type = Object)]
        payload: Value,
        fail_on_error: bool,
    },
}

impl Reply {
    pub fn without_action(&self) -> Value {
        let mut reply = serde_json::json!(self);
        if let Some(messages) = reply["response"].as_array_mut().filter(|messages| messages.len() > 1) {
            messages.retain(|message| message["type"] != "ACTION");
        }
        reply
    }
}

impl Message {
    pub fn text(message: String, metadata: Metadata) -> Self {
        Self::Text(Text { message, message_audience: None, metadata })
    }

    pub fn note(message: String) -> Self {
        Self::Text(Text { message, message_audience: Some("AGENTS_AND_MANAGERS"), metadata: Metadata::default() })
    }

    pub fn structured(structured_content: Value, metadata: Metadata) -> Self {
        Self::StructuredContent(StructuredContent { structured_content, metadata })
    }
}

impl From<&Attachments> for Metadata {
    fn from(attachments: &Attachments) -> Self {
        Self { metadata: attachments.metadata.clone(), encoded_metadata: attachments.encoded_metadata.clone() }
    }
}

impl Action {
    pub fn of(action: &bot::Action) -> Option<Self> {
        let ttr = |ttr_type, value| Self::ChangeTtr { ttr_type, value };
        Some(match action.clone() {
            bot::Action::Handoff => return None,
            bot::Action::Transfer(to) => Self::Transfer { skill_name: to.skill, agent_id: to.agent },
            bot::Action::Close { survey } => Self::CloseConversation { without_pcs: (!survey).then_some(true) },
            bot::Action::Ttr(Ttr::Urgent) => ttr("URGENT", None),
            bot::Action::Ttr(Ttr::Normal) => ttr("NORMAL", None),
            bot::Action::Ttr(Ttr::Prioritized) => ttr("PRIORITIZED", None),
            bot::Action::Ttr(Ttr::Seconds(seconds)) => ttr("CUSTOM", Some(seconds)),
            bot::Action::Function { id, payload, fail_on_error } => {
                Self::InvokeFunction { lambda_uuid: id, payload, fail_on_error }
            }
        })
    }
}
