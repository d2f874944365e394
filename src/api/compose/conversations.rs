//! A conversation's head: who takes part, and its metadata.

use std::collections::BTreeMap;

use actix_web::{get, post, web};
use serde::{Deserialize, Serialize};
use serde_json::Value;
use utoipa::ToSchema;
use validator::{Validate, ValidationError};

use super::wire::{ClientTime, Created, ExternalId, ExternalIdQuery};
use super::{ApiError, Client, Result, Routes};
use crate::api::body::{Json, Query};
use crate::conversation::{Conversation, Participant};
use crate::language::text::shorten;
use crate::store::retrying;

const MAX_METADATA_ENTRIES: usize = 200;
const MAX_METADATA_CHARS: usize = 2000;

pub fn routes(routes: &mut Routes) {
    routes.service(save_conversation).service(find_conversations).service(get_conversation);
}

#[derive(Serialize, Deserialize, ToSchema, Validate)]
#[serde(rename_all = "camelCase")]
struct Person {
    external_id: ExternalId,
    #[serde(skip_serializing_if = "Option::is_none")]
    #[validate(length(max = 500))]
    #[schema(max_length = 500)]
    name: Option<String>,
}

impl Person {
    fn or_named(&self, name: Option<String>) -> Participant {
        let given = self.name.clone().filter(|name| !name.trim().is_empty());
        Participant { external_id: self.external_id.0.clone(), name: given.or(name) }
    }
}

impl From<Participant> for Person {
    fn from(participant: Participant) -> Self {
        Self { external_id: ExternalId(participant.external_id), name: participant.name }
    }
}

/// A number or a boolean is stored as its text, and null removes the entry.
#[derive(Serialize, Deserialize, ToSchema)]
#[serde(untagged, expecting = "must be a string, a number, a boolean or null")]
enum MetadataValue {
    Text(String),
    #[schema(value_type = f64)]
    Number(serde_json::Number),
    Flag(bool),
    Removed,
}

impl MetadataValue {
    fn text(&self) -> Option<String> {
        match serde_json::json!(self) {
            Value::Null => None,
            Value::String(text) => Some(text),
            other => Some(other.to_string()),
        }
    }
}

#[derive(Deserialize, ToSchema, Validate)]
#[serde(rename_all = "camelCase")]
struct ConversationRequest {
    external_id: ExternalId,
    #[validate(nested)]
    customer: Person,
    /// Once one has joined.
    #[validate(nested)]
    agent: Option<Person>,
    /// Merged into what is there. At most 200 entries, each name and value of at most 2,000 characters.
    #[validate(custom(function = are_short))]
    metadata: Option<BTreeMap<String, MetadataValue>>,
    /// Checked, but the service goes by its own clock.
    #[serde(rename = "timestamp")]
    _began: ClientTime,
}

fn are_short(metadata: &BTreeMap<String, MetadataValue>) -> std::result::Result<(), ValidationError> {
    let is_long = |text: &str| text.chars().count() > MAX_METADATA_CHARS;
    match metadata.iter().find(|(name, value)| is_long(name) || value.text().is_some_and(|text| is_long(&text))) {
        None => Ok(()),
        Some((name, _)) => Err(ValidationError::new("length")
            .with_message(format!("has more than {MAX_METADATA_CHARS} characters in `{}`", shorten(name, 40)).into())),
    }
}

impl ConversationRequest {
    fn apply(&self, conversation: &mut Conversation) -> Result<()> {
        // The desk may know the bot's customer by another id, and not by name.
        conversation.customer = self.customer.or_named(conversation.customer.name.take());
        if let Some(agent) = &self.agent {
            let same = conversation.agent.take().filter(|known| known.external_id == agent.external_id.0);
            conversation.agent = Some(agent.or_named(same.and_then(|known| known.name)));
        }
        for (name, value) in self.metadata.iter().flatten() {
            match value.text() {
                Some(text) => conversation.metadata.insert(name.clone(), text),
                None => conversation.metadata.remove(name),
            };
        }
        if conversation.metadata.len() > MAX_METADATA_ENTRIES {
            return Err(ApiError::bad_request(format!(
                "`metadata` would have more than {MAX_METADATA_ENTRIES} entries"
            )));
        }
        Ok(())
    }
}

#[derive(Serialize, ToSchema)]
#[serde(rename_all = "camelCase")]
#[schema(as = Conversation)]
struct ConversationView {
    id: String,
    external_id: String,
    #[serde(skip_serializing_if = "Option::is_none")]
    agent: Option<Person>,
    customer: Person,
    /// Whether the brand's sign-in vouches for the customer's `externalId`. Otherwise the visitor may have chosen it.
    /// Absent when LivePerson gave the bot no id for the customer.
    #[serde(skip_serializing_if = "Option::is_none")]
    customer_is_authenticated: Option<bool>,
    /// LivePerson's own id for the customer.
    #[serde(skip_serializing_if = "Option::is_none")]
    consumer_id: Option<String>,
    /// The desk's, and the engagement attributes that LivePerson gave the bot.
    metadata: BTreeMap<String, String>,
}

impl From<Conversation> for ConversationView {
    fn from(conversation: Conversation) -> Self {
        let metadata = conversation.all_metadata();
        let customer_is_authenticated =
            metadata.contains_key("CUSTOMER_ID").then(|| conversation.customer_is_authenticated());
        let consumer_id = conversation.consumer_id().map(str::to_owned);
        let Conversation { id, external_id, agent, customer, .. } = conversation;
        Self {
            id,
            external_id,
            agent: agent.map(Person::from),
            customer: customer.into(),
            customer_is_authenticated,
            consumer_id,
            metadata,
        }
    }
}

#[derive(Serialize, ToSchema)]
struct ConversationList {
    items: Vec<ConversationView>,
}

/// Create a conversation, or update the one with this `externalId`.
#[utoipa::path(request_body = ConversationRequest, responses((status = OK, body = Created)))]
#[post("/conversation/v1/conversations")]
async fn save_conversation(client: Client, Json(request): Json<ConversationRequest>) -> Result<web::Json<Created>> {
    let _turn = client.service.locks.hold(&client.tenant, &request.external_id.0).await;
    retrying(async || {
        let mut edit = client.conversations().edit(&request.external_id.0).await?;
        request.apply(&mut edit.conversation)?;
        Ok(web::Json(Created { id: edit.commit(client.store()).await?.id }))
    })
    .await
}

/// Find a conversation by the desk's id, or by LivePerson's.
#[utoipa::path(params(ExternalIdQuery), responses((status = OK, body = ConversationList)))]
#[get("/conversation/v1/conversations")]
async fn find_conversations(
    client: Client,
    Query(query): Query<ExternalIdQuery>,
) -> Result<web::Json<ConversationList>> {
    let found = client.conversations().by_external_id(&query.external_id.0).await?;
    Ok(web::Json(ConversationList { items: found.into_iter().map(Into::into).collect() }))
}

/// Read a conversation.
#[utoipa::path(responses((status = OK, body = ConversationView)))]
#[get("/conversation/v1/conversations/{conversationId}")]
async fn get_conversation(client: Client, id: web::Path<String>) -> Result<web::Json<ConversationView>> {
    Ok(web::Json(super::conversation(&client, &id).await?.into()))
}
