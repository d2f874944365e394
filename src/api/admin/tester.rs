//! Turns taken by the owner, through the same code as LivePerson's.

use actix_web::{post, web};
use serde::{Deserialize, Serialize};
use serde_json::value::RawValue;
use serde_json::{Value, json};
use utoipa::ToSchema;
use validator::Validate;

use super::{ApiError, Editor, Result, Routes, conversation, working_engine};
use crate::api::body::Json;
use crate::conversation::{Channel, Conversation, Purpose, Values};
use crate::ids;
use crate::liveperson::{Event, EventBody, Opening, Reply, integration_name};

pub fn routes(routes: &mut Routes) {
    routes.service(open_test).service(take_test_turn);
}

#[derive(Deserialize, ToSchema, Validate)]
struct TestOpening {
    channel: Option<Channel>,
    /// As LivePerson sends them: `authenticatedSdes` and `unauthenticatedSdes`.
    #[schema(value_type = Option<Object>)]
    sdes: Option<serde_json::Map<String, Value>>,
}

#[derive(Serialize, ToSchema)]
struct TestOpened {
    id: String,
}

#[derive(Deserialize, ToSchema, Validate)]
struct TestEvent {
    event: EventBody,
    /// The key's own environment answers, and not the draft.
    live: Option<bool>,
}

#[derive(Serialize, ToSchema)]
struct TestTurn {
    /// What LivePerson would get.
    #[schema(value_type = Reply)]
    reply: Box<RawValue>,
    /// `answered`, `asked`, `missed`, `handed_over` or `replayed`.
    outcome: &'static str,
    /// The dialog's rule that decided the turn; none for a replay.
    rule: Option<&'static str>,
    /// What tasks have collected.
    #[schema(value_type = BTreeMap<String, String>)]
    values: Values,
}

pub async fn test_conversation(admin: &Editor, id: &str) -> Result<Conversation> {
    let found = Some(conversation(admin, id).await?).filter(|conversation| conversation.purpose == Purpose::Test);
    found
        .ok_or_else(|| ApiError::not_found("this is not a test conversation; open one at /admin/v1/test-conversations"))
}

/// Open a test conversation. It leaves no counts, gaps or summaries.
#[utoipa::path(request_body = TestOpening, responses((status = OK, body = TestOpened)))]
#[post("/admin/v1/test-conversations")]
async fn open_test(admin: Editor, Json(request): Json<TestOpening>) -> Result<web::Json<TestOpened>> {
    let (channel, external_id) = (request.channel.unwrap_or_default(), format!("test-{}", ids::random(20)));
    let kind = if channel == Channel::Chat { "CHAT" } else { "MESSAGING" };
    let context = json!({ "type": kind, "integration": integration_name(channel), "purpose": Purpose::Test });
    let opening = Opening { sdes: request.sdes.unwrap_or_default().into(), context };
    admin.service.connector(&admin.tenant).open(&external_id, &opening).await?;
    let opened = admin.conversations().by_external_id(&external_id).await?;
    Ok(web::Json(TestOpened { id: opened.ok_or_else(|| ApiError::not_found("it was erased as it opened"))?.id }))
}

/// Take a turn in a test conversation. Webhooks are really called.
#[utoipa::path(request_body = TestEvent, responses((status = OK, body = TestTurn)))]
#[post("/admin/v1/test-conversations/{conversationId}/events")]
async fn take_test_turn(
    admin: Editor,
    id: web::Path<String>,
    Json(request): Json<TestEvent>,
) -> Result<web::Json<TestTurn>> {
    let event = Event::try_from(request.event).map_err(ApiError::bad_request)?;
    let conversation = test_conversation(&admin, &id).await?;
    let engine = if request.live == Some(true) { admin.engine().await? } else { working_engine(&admin).await? };
    let taken = admin.service.connector(&admin.tenant).take(&engine, &conversation.external_id, &event).await?;
    Ok(web::Json(TestTurn { reply: taken.reply, outcome: taken.outcome, rule: taken.rule, values: taken.values }))
}
