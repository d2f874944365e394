//! A conversation's messages.

use actix_web::{get, post, web};
use jiff::Timestamp;
use serde::{Deserialize, Serialize};
use utoipa::{IntoParams, ToSchema};
use validator::Validate;

use super::wire::{ClientTime, Created, ExternalId, ExternalIdQuery};
use super::{ApiError, Client, Result, Routes, change, conversation, desk, unknown};
use crate::api::body::{Json, Query};
use crate::assist::catalog::could_be_id;
use crate::conversation::{Conversation, MAX_MESSAGES, Message, NewMessage, Role};

pub fn routes(routes: &mut Routes) {
    routes
        .service(add_message)
        .service(add_messages)
        .service(list_messages)
        .service(find_messages)
        .service(get_message);
}

#[derive(Serialize, Deserialize, ToSchema)]
#[serde(rename_all = "camelCase")]
struct Sender {
    role: Role,
    external_id: ExternalId,
}

#[derive(Serialize, Deserialize, ToSchema, Validate)]
pub struct MessageRequest {
    /// It is redacted before it is stored.
    #[validate(length(min = 1, max = 20_000))]
    #[schema(min_length = 1, max_length = 20_000)]
    text: String,
    sender: Sender,
    timestamp: ClientTime,
}

#[derive(Deserialize, ToSchema, Validate)]
struct BatchRequest {
    #[validate(length(min = 1, max = 300), nested)]
    #[schema(min_items = 1, max_items = 300)]
    messages: Vec<MessageRequest>,
}

#[derive(Serialize, ToSchema)]
struct BatchResult {}

#[derive(Serialize, ToSchema)]
#[serde(rename_all = "camelCase")]
#[schema(as = Message)]
struct MessageView {
    message_id: String,
    text: String,
    sender: Sender,
    /// When it was stored.
    #[schema(value_type = String, format = DateTime)]
    created_timestamp: Timestamp,
    /// When its sender said that it was sent.
    client_timestamp: ClientTime,
}

impl From<Message> for MessageView {
    fn from(message: Message) -> Self {
        Self {
            message_id: message.id,
            text: message.text,
            sender: Sender { role: message.role, external_id: ExternalId(message.sender) },
            created_timestamp: message.created,
            client_timestamp: ClientTime(message.client_time.unwrap_or(message.created)),
        }
    }
}

#[derive(Serialize, ToSchema)]
struct MessageList {
    /// Oldest first, without those that have no text.
    items: Vec<MessageView>,
}

#[derive(Clone, Copy, PartialEq, Deserialize, ToSchema)]
#[serde(rename_all = "lowercase")]
enum MessageOrder {
    Added,
    Chronological,
}

#[derive(Deserialize, IntoParams, Validate)]
#[into_params(parameter_in = Query)]
struct OrderQuery {
    /// As they were added, which is the default, or by `clientTimestamp`.
    #[param(inline)]
    order: Option<MessageOrder>,
}

/// How messages reach the service.
#[derive(Clone, Copy, PartialEq)]
pub enum Arrival {
    Live,
    /// It may be history from before the messages that are stored.
    Batch,
}

/// Stores all of the messages or none. Gives the conversation as it then is, and the id of the last.
pub async fn append(
    client: &Client,
    read: &Conversation,
    messages: &[MessageRequest],
    arrival: Arrival,
) -> Result<(Conversation, Created)> {
    let desk = desk(client).await?;
    change(client, read, async |edit| {
        if !edit.has_room_for(messages.len()) {
            return Err(ApiError::unprocessable(format!("a conversation holds at most {MAX_MESSAGES} messages")));
        }
        let mut id = String::new();
        for MessageRequest { text, sender, timestamp } in messages {
            let new = NewMessage {
                role: sender.role,
                sender: &sender.external_id.0,
                text,
                client_time: Some(timestamp.0),
                is_imported: arrival == Arrival::Batch,
                ..NewMessage::default()
            };
            let message = edit.append(new, &desk.assistant.engine.bot.settings.redactor);
            desk.note_written(edit, &message).await?;
            id = message.id;
        }
        Ok(Created { id })
    })
    .await
}

/// A message with its conversation, which must be `within` if that is given.
pub async fn message(client: &Client, id: &str, within: Option<&str>) -> Result<(Conversation, Message)> {
    if let Some(within) = within {
        conversation(client, within).await?;
    }
    let found = if could_be_id(id) { client.conversations().message(id).await? } else { None };
    let found = found.filter(|(conversation, _)| within.is_none_or(|within| within == conversation.id));
    found.ok_or_else(|| ApiError::not_found("no message here has this `messageId`"))
}

async fn all_of(client: &Client, conversation: &Conversation, query: &OrderQuery) -> Result<web::Json<MessageList>> {
    let mut messages = client.conversations().messages(conversation, MAX_MESSAGES).await?;
    // LivePerson relays empty messages, which ASAPP's schema does not allow.
    messages.retain(|message| !message.text.is_empty());
    if query.order == Some(MessageOrder::Chronological) {
        messages.sort_by_key(|message| message.client_time.unwrap_or(message.created));
    }
    Ok(web::Json(MessageList { items: messages.into_iter().map(Into::into).collect() }))
}

/// Add a message.
#[utoipa::path(request_body = MessageRequest, responses((status = OK, body = Created)))]
#[post("/conversation/v1/conversations/{conversationId}/messages")]
async fn add_message(
    client: Client,
    id: web::Path<String>,
    Json(request): Json<MessageRequest>,
) -> Result<web::Json<Created>> {
    Ok(web::Json(append(&client, &conversation(&client, &id).await?, &[request], Arrival::Live).await?.1))
}

/// Add several messages, in order: all of them or none.
#[utoipa::path(request_body = BatchRequest, responses((status = OK, body = BatchResult)))]
#[post("/conversation/v1/conversations/{conversationId}/messages/batch")]
async fn add_messages(
    client: Client,
    id: web::Path<String>,
    Json(request): Json<BatchRequest>,
) -> Result<web::Json<BatchResult>> {
    append(&client, &conversation(&client, &id).await?, &request.messages, Arrival::Batch).await?;
    Ok(web::Json(BatchResult {}))
}

/// List a conversation's messages.
#[utoipa::path(params(("conversationId" = String, Path), OrderQuery), responses((status = OK, body = MessageList)))]
#[get("/conversation/v1/conversations/{conversationId}/messages")]
async fn list_messages(
    client: Client,
    id: web::Path<String>,
    Query(order): Query<OrderQuery>,
) -> Result<web::Json<MessageList>> {
    all_of(&client, &conversation(&client, &id).await?, &order).await
}

/// List the messages of the conversation with this `externalId`.
#[utoipa::path(params(ExternalIdQuery, OrderQuery), responses((status = OK, body = MessageList)))]
#[get("/conversation/v1/conversation/messages")]
async fn find_messages(
    client: Client,
    Query(query): Query<ExternalIdQuery>,
    Query(order): Query<OrderQuery>,
) -> Result<web::Json<MessageList>> {
    let found = client.conversations().by_external_id(&query.external_id.0).await?;
    all_of(&client, &found.ok_or_else(|| unknown("externalId"))?, &order).await
}

/// Read one message.
#[utoipa::path(responses((status = OK, body = MessageView)))]
#[get("/conversation/v1/conversations/{conversationId}/messages/{messageId}")]
async fn get_message(client: Client, ids: web::Path<(String, String)>) -> Result<web::Json<MessageView>> {
    Ok(web::Json(message(&client, &ids.1, Some(&ids.0)).await?.1.into()))
}
