//! Reading one conversation, finishing it, and erasing it or its customer.

use actix_web::{HttpResponse, delete, get, put, web};
use jiff::Timestamp;
use serde::{Deserialize, Serialize};
use utoipa::ToSchema;
use validator::Validate;

use super::head::Head;
use super::{Admin, ApiError, Result, Routes, Viewer, conversation};
use crate::api::body::Json;
use crate::api::caller::{Caller, role};
use crate::conversation::{Conversation, Edit, MAX_MESSAGES, Message, Role, Trouble, Values};
use crate::retention;
use crate::store::retrying;
use crate::summary::{Summaries, Summary};

pub fn routes(routes: &mut Routes) {
    routes.service(read_conversation).service(finish_conversation).service(erase_conversation).service(erase_customer);
}

#[derive(Serialize, ToSchema)]
struct Transcript {
    #[serde(flatten)]
    head: Head,
    /// The desk's metadata and LivePerson's engagement attributes.
    #[schema(value_type = BTreeMap<String, String>)]
    metadata: Values,
    /// Oldest first, as are `summaries`.
    messages: Vec<Line>,
    summaries: Vec<Summary>,
}

#[derive(Serialize, ToSchema)]
#[schema(as = TranscriptLine)]
struct Line {
    id: String,
    role: Role,
    text: String,
    /// On the bot's messages: the response that was sent, or `clarify` or `fallback`.
    intent: Option<String>,
    /// On the bot's messages: the dialog's rule that decided the turn.
    rule: Option<String>,
    /// On the bot's messages: the sign of failure that made it offer a person.
    trouble: Option<Trouble>,
    #[schema(value_type = String, format = DateTime)]
    created: Timestamp,
}

#[derive(Serialize, ToSchema)]
struct Erased {
    /// How many conversations.
    erased: usize,
}

pub fn summaries_of(admin: &Viewer) -> Summaries<'_> {
    Summaries { store: admin.store(), tenant: &admin.tenant }
}

/// A conversation with its messages and the bot's summaries.
#[utoipa::path(responses((status = OK, body = Transcript)))]
#[get("/admin/v1/conversations/{conversationId}")]
async fn read_conversation(admin: Viewer, id: web::Path<String>) -> Result<web::Json<Transcript>> {
    let conversation = conversation(&admin, &id).await?;
    let messages = admin.conversations().messages(&conversation, MAX_MESSAGES).await?;
    let line = |Message { id, role, text, intent, rule, trouble, created, .. }| Line {
        id,
        role,
        text,
        intent,
        rule,
        trouble,
        created,
    };
    Ok(web::Json(Transcript {
        metadata: conversation.all_metadata(),
        messages: messages.into_iter().map(line).collect(),
        summaries: summaries_of(&admin).of_conversation(&conversation).await?,
        head: conversation.into(),
    }))
}

#[derive(Deserialize, ToSchema, Validate)]
struct Finishing {
    /// `false` puts it back.
    finished: bool,
}

/// Take a conversation off the desk's queue until the customer writes again. It needs the `compose` role.
#[utoipa::path(request_body = Finishing, responses((status = NO_CONTENT, description = "It is noted")))]
#[put("/admin/v1/conversations/{conversationId}/finished")]
async fn finish_conversation(
    desk: Caller<role::Compose>,
    id: web::Path<String>,
    Json(request): Json<Finishing>,
) -> Result<HttpResponse> {
    let found = conversation(&desk, &id).await?;
    if found.agent.is_none() && found.dialog.story.handed_over.is_none() {
        return Err(ApiError::unprocessable("the conversation was never handed over, so it is not at the desk"));
    }
    change(&desk, &found, |edit| edit.conversation.finished = request.finished.then_some(edit.now)).await?;
    Ok(HttpResponse::NoContent().finish())
}

/// Does nothing if the conversation has been erased since it was read.
pub async fn change<R>(caller: &Caller<R>, read: &Conversation, apply: impl Fn(&mut Edit)) -> Result<()> {
    let _turn = caller.service.locks.hold(&caller.tenant, &read.external_id).await;
    retrying(async || {
        let mut edit = caller.conversations().edit(&read.external_id).await?;
        if edit.conversation.id == read.id {
            apply(&mut edit);
            edit.commit(caller.store()).await?;
        }
        Ok(())
    })
    .await
}

/// Erase a conversation with its messages, summaries, gaps and Review entries.
///
/// It is found by our id, or else by LivePerson's or the desk's. The daily counts, which name nobody, stay.
#[utoipa::path(responses((status = OK, body = Erased)))]
#[delete("/admin/v1/conversations/{conversationId}")]
async fn erase_conversation(admin: Admin, id: web::Path<String>) -> Result<web::Json<Erased>> {
    let external_id = admin.conversations().external_id(&id).await?.unwrap_or_else(|| id.into_inner());
    erase(&admin, vec![external_id], "no conversation has this id").await
}

/// Erase every conversation of one customer, by the brand's id for them or by LivePerson's `consumerId`.
#[utoipa::path(responses((status = OK, body = Erased)))]
#[delete("/admin/v1/customers/{customerId}")]
async fn erase_customer(admin: Admin, id: web::Path<String>) -> Result<web::Json<Erased>> {
    let conversations = admin.conversations().of_customer(&id).await?;
    let external_ids = conversations.into_iter().map(|conversation| conversation.external_id).collect();
    erase(&admin, external_ids, "no conversation has a customer with this id").await
}

async fn erase(admin: &Admin, external_ids: Vec<String>, if_none: &str) -> Result<web::Json<Erased>> {
    let mut erased = 0;
    for external_id in external_ids {
        let _turn = admin.service.locks.hold(&admin.tenant, &external_id).await;
        if retention::erase(admin.conversations(), &external_id).await? {
            erased += 1;
            if admin.service.is_accounts(&admin.tenant) {
                crate::api::widget::erased::note(admin.conversations(), &external_id).await?;
            }
        }
    }
    if erased == 0 { Err(ApiError::not_found(if_none)) } else { Ok(web::Json(Erased { erased })) }
}
