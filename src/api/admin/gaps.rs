//! The questions that the bot still cannot answer.

use actix_web::{HttpResponse, get, post, web};
use jiff::Timestamp;
use serde::{Deserialize, Serialize};
use utoipa::ToSchema;
use validator::Validate;

use super::{Editor, Result, Routes, Viewer, working_engine};
use crate::api::body::Json;
use crate::bot::{ResponseId, State};
use crate::conversation::{self, Conversation};
use crate::dialog::Input;
use crate::engine::Engine;
use crate::gaps::dismissed::{self, Dismissed};
use crate::gaps::{self, Group};
use crate::liveperson::Turn;

const MISSES_READ: usize = 1000;

pub fn routes(routes: &mut Routes) {
    routes.service(list_gaps).service(dismiss_gaps);
}

#[derive(Serialize, ToSchema)]
struct Gaps {
    /// At most 100, the largest first.
    groups: Vec<Group>,
    /// How many misses were read: the latest 1,000 at most.
    misses: usize,
    /// Those of them that the draft now answers, which are in no group.
    answered: usize,
}

#[derive(Deserialize, ToSchema, Validate)]
struct Dismissal {
    #[validate(length(min = 1, max = 1000))]
    #[schema(min_items = 1, max_items = 1000)]
    messages: Vec<String>,
    /// `false` brings them back.
    dismissed: Option<bool>,
}

/// Missed messages, grouped by meaning, with what agents replied.
#[utoipa::path(responses((status = OK, body = Gaps)))]
#[get("/admin/v1/gaps")]
async fn list_gaps(admin: Viewer) -> Result<web::Json<Gaps>> {
    let (engine, dismissed) = (working_engine(&admin).await?, Dismissed::read(admin.store(), &admin.tenant).await?);
    let latest = conversation::gaps::latest(admin.store(), &admin.tenant, MISSES_READ).await?;
    let (misses, mut answered, mut open) = (latest.len(), 0, Vec::new());
    for question in gaps::questions(latest).into_iter().filter(|question| !dismissed.holds(&question.text)) {
        if answers(&engine, &question.text).await {
            answered += question.count;
        } else {
            open.push(question);
        }
        tokio::task::yield_now().await;
    }
    Ok(web::Json(Gaps { groups: gaps::group(&engine, admin.conversations(), open).await?, misses, answered }))
}

/// Whether the text, as a customer's first message, reaches a response or a passage. Nothing is stored or called.
async fn answers(engine: &Engine, text: &str) -> bool {
    let (conversation, input) = (Conversation::default(), Input::typed(text));
    let outcome = Turn::new(engine, &conversation, &input, Timestamp::now()).take_without_calls().await.outcome;
    let sent = outcome.intents.first().map(|intent| &*intent.id);
    let is_answer = |id: &str| engine.bot.response(id).is_some() || engine.knowledge.public_section(id).is_some();
    engine.bot.settings.state == State::Online
        && outcome.missed.is_none()
        && sent.is_some_and(|id| id != ResponseId::HANDOFF && is_answer(id))
}

/// Keep these messages off the list, also when they are sent again.
#[utoipa::path(request_body = Dismissal, responses((status = NO_CONTENT, description = "It is noted")))]
#[post("/admin/v1/gaps/dismissals")]
async fn dismiss_gaps(admin: Editor, Json(request): Json<Dismissal>) -> Result<HttpResponse> {
    dismissed::set(admin.store(), &admin.tenant, &request.messages, request.dismissed.unwrap_or(true)).await?;
    Ok(HttpResponse::NoContent().finish())
}
