//! Reading one conversation, and erasing it or its customer.

use actix_web::{delete, get, web};
use jiff::Timestamp;
use serde::{Deserialize, Serialize};
use utoipa::ToSchema;

use super::{Admin, ApiError, Result, Routes, Viewer, conversation};
use crate::conversation::{
    Channel, Conversation, Ending, HandoffReason, MAX_MESSAGES, Message, Participant, Purpose, Role, Trouble, Values,
};
use crate::retention;
use crate::summary::{Summaries, Summary};

pub fn routes(routes: &mut Routes) {
    routes.service(read_conversation).service(erase_conversation).service(erase_customer);
}

/// `bot` and `closed` were never handed over. `waiting` was, and no agent has joined.
#[derive(Clone, Copy, PartialEq, Serialize, Deserialize, ToSchema)]
#[serde(rename_all = "lowercase")]
#[schema(as = ConversationStatus)]
pub enum Status {
    Bot,
    Closed,
    Waiting,
    Agent,
}

impl Status {
    pub fn of(conversation: &Conversation) -> Self {
        let story = &conversation.dialog.story;
        match (&conversation.agent, story.handed_over, &story.ending) {
            (Some(_), ..) => Self::Agent,
            (None, Some(_), _) => Self::Waiting,
            (None, None, Some(Ending::Closed)) => Self::Closed,
            (None, None, _) => Self::Bot,
        }
    }
}

#[derive(Serialize, ToSchema)]
#[serde(rename_all = "camelCase")]
struct ParticipantView {
    external_id: String,
    name: Option<String>,
}

#[derive(Serialize, ToSchema)]
#[serde(rename_all = "camelCase")]
#[schema(as = ConversationHead)]
pub struct Head {
    id: String,
    external_id: String,
    customer: ParticipantView,
    /// Whether the brand's sign-in vouches for the customer's `externalId`. Otherwise the visitor may have chosen it.
    customer_is_authenticated: bool,
    /// LivePerson's own id for the customer.
    consumer_id: Option<String>,
    agent: Option<ParticipantView>,
    channel: Channel,
    purpose: Purpose,
    status: Status,
    handoff_reason: Option<HandoffReason>,
    /// What it was handed over to.
    skill: Option<String>,
    /// The first thing that the customer asked the bot.
    subject: Option<String>,
    message_count: u64,
    #[schema(value_type = String, format = DateTime)]
    created: Timestamp,
    #[schema(value_type = String, format = DateTime)]
    updated: Timestamp,
}

impl From<Conversation> for Head {
    fn from(conversation: Conversation) -> Self {
        let status = Status::of(&conversation);
        let customer_is_authenticated = conversation.customer_is_authenticated();
        let consumer_id = conversation.consumer_id().map(str::to_owned);
        let story = conversation.dialog.story;
        let view = |Participant { external_id, name }| ParticipantView { external_id, name };
        let asked =
            story.topics.into_iter().map(|topic| if topic.asked.is_empty() { topic.title } else { topic.asked });
        Self {
            id: conversation.id,
            external_id: conversation.external_id,
            customer: view(conversation.customer),
            customer_is_authenticated,
            consumer_id,
            agent: conversation.agent.map(view),
            channel: conversation.channel,
            purpose: conversation.purpose,
            status,
            handoff_reason: story.handed_over,
            skill: if let Some(Ending::Transferred { skill, .. }) = story.ending { Some(skill) } else { None },
            subject: story.missed.into_iter().chain(asked).next(),
            message_count: conversation.message_count,
            created: conversation.created,
            updated: conversation.updated,
        }
    }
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

/// Erase a conversation with its messages, summaries and gaps.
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
