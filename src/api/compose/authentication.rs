//! A customer who signs in during a conversation.

use actix_web::{HttpResponse, post, web};
use serde::Deserialize;
use serde_json::{Map, Value};
use utoipa::ToSchema;
use validator::{Validate, ValidationError};

use super::wire::ExternalId;
use super::{Client, Result, Routes, change, conversation};
use crate::api::body::Json;

pub fn routes(routes: &mut Routes) {
    routes.service(authenticate);
}

#[derive(Deserialize, ToSchema, Validate)]
#[serde(rename_all = "camelCase")]
struct AuthenticationRequest {
    customer_external_id: ExternalId,
    /// At least one of `token`, `headers`, `cookies` and `body`. They are neither checked nor stored.
    #[validate(custom(function = is_not_empty))]
    #[schema(value_type = Object)]
    auth: Map<String, Value>,
}

fn is_not_empty(auth: &Map<String, Value>) -> std::result::Result<(), ValidationError> {
    let empty = || ValidationError::new("empty").with_message("must hold a credential, such as `token`".into());
    (!auth.is_empty()).then_some(()).ok_or_else(empty)
}

/// Say who the customer has signed in as.
///
/// The conversation's customer gets this `externalId`. Nothing here calls another system as the customer, so the
/// credentials are dropped.
#[utoipa::path(request_body = AuthenticationRequest, responses((status = NO_CONTENT, description = "It was noted")))]
#[post("/conversation/v1/conversations/{conversationId}/authenticate")]
async fn authenticate(
    client: Client,
    id: web::Path<String>,
    Json(request): Json<AuthenticationRequest>,
) -> Result<HttpResponse> {
    let read = conversation(&client, &id).await?;
    change(&client, &read, async |edit| {
        edit.conversation.customer.external_id.clone_from(&request.customer_external_id.0);
        Ok(())
    })
    .await?;
    Ok(HttpResponse::NoContent().finish())
}
