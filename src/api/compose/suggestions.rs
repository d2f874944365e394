//! Suggestions, the phrase completion and the autopilot greeting.

use actix_web::{post, web};
use serde::{Deserialize, Serialize};
use utoipa::ToSchema;
use validator::Validate;

use super::messages::{self, Arrival, MessageRequest};
use super::wire::Created;
use super::{ApiError, Client, Result, Routes, change, conversation, desk};
use crate::api::body::Json;
use crate::api::widget::session;
use crate::assist::Suggestion;
use crate::ids;

/// Time enough for the agent to read the greeting and stop it.
const GREETING_DELAY_SECONDS: u32 = 5;

pub fn routes(routes: &mut Routes) {
    routes.service(get_suggestions);
}

#[derive(Deserialize, ToSchema, Validate)]
struct SuggestionsRequest {
    /// What the agent has typed so far.
    #[validate(length(max = 20_000))]
    #[schema(max_length = 20_000)]
    query: Option<String>,
    /// A message to add to the conversation first.
    #[validate(nested)]
    message: Option<MessageRequest>,
}

#[derive(Serialize, ToSchema)]
#[serde(rename_all = "camelCase")]
struct SuggestionsResult {
    /// For analytics events.
    id: String,
    #[serde(skip_serializing_if = "Option::is_none")]
    message: Option<Created>,
    /// Best first.
    #[schema(max_items = 3)]
    suggestions: Vec<Suggestion>,
    #[serde(skip_serializing_if = "Option::is_none")]
    phrase_completion: Option<PhraseCompletion>,
    #[serde(skip_serializing_if = "Option::is_none")]
    autopilot_message: Option<AutopilotMessage>,
}

#[derive(Serialize, ToSchema)]
struct PhraseCompletion {
    /// Starts with the query.
    text: String,
}

#[derive(Serialize, ToSchema)]
#[serde(rename_all = "camelCase")]
struct AutopilotMessage {
    #[serde(flatten)]
    greeting: Suggestion,
    /// How long the desk shows it before sending it.
    delay_seconds: u32,
    /// How long the desk waits before showing it.
    trigger_after_seconds: u32,
}

/// Suggest the agent's next message.
///
/// Call it when an agent joins, after each message, and at each keystroke. It answers 422 until an agent has joined.
#[utoipa::path(request_body = SuggestionsRequest, responses((status = OK, body = SuggestionsResult)))]
#[post("/autocompose/v1/conversations/{conversationId}/suggestions")]
async fn get_suggestions(
    client: Client,
    id: web::Path<String>,
    Json(request): Json<SuggestionsRequest>,
) -> Result<web::Json<SuggestionsResult>> {
    let (read, desk) = (conversation(&client, &id).await?, desk(&client).await?);
    let no_agent = || ApiError::unprocessable("the conversation has no `agent` yet; update it when one joins");
    let assignee = read.agent.as_ref().map(|agent| agent.external_id.clone());
    let agent_id = client.agent_id.as_ref().or(assignee.as_ref()).ok_or_else(no_agent)?;
    let profile = desk.profile(agent_id).await?;
    let (conversation, message) = match request.message {
        Some(_) if client.agent_id.is_some() => return Err(session::only_as_self()),
        Some(message) => {
            messages::append(&client, &read, &[message], Arrival::Live).await.map(|(now, added)| (now, Some(added)))?
        }
        None => (read, None),
    };
    let query = request.query.unwrap_or_default();
    let suggestions = desk.suggest(&conversation, &profile, &query).await?;
    let mut greeting = None;
    let is_assignee = assignee.as_ref() == Some(agent_id);
    if is_assignee && query.trim().is_empty() && desk.greeting(&conversation, &profile).await?.is_some() {
        let offer = change(&client, &conversation, async |edit| Ok(desk.offer_greeting(edit, &profile).await?));
        greeting = offer.await?.1;
    }
    Ok(web::Json(SuggestionsResult {
        id: ids::random(26),
        message,
        suggestions: suggestions.responses,
        phrase_completion: suggestions.completion.map(|text| PhraseCompletion { text }),
        autopilot_message: greeting.map(|greeting| AutopilotMessage {
            greeting,
            delay_seconds: GREETING_DELAY_SECONDS,
            trigger_after_seconds: 0,
        }),
    }))
}
