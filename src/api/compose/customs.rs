//! Changing an agent's own responses and folders.

use actix_web::{HttpResponse, delete, post, put, web};
use serde::Deserialize;
use utoipa::ToSchema;
use validator::{Validate, ValidationError};

use super::wire::{AgentQuery, not_blank};
use super::{ApiError, Client, Result, Routes, agent};
use crate::api::body::{Json, Query};
use crate::assist::agent::{Change, Draft, Refusal};
use crate::assist::catalog::{Folder, Item, Metadata};

const MAX_METADATA_BYTES: usize = 10_000;

pub fn routes(routes: &mut Routes) {
    routes.service(create_response).service(update_response).service(delete_response);
    routes.service(create_folder).service(update_folder).service(delete_folder);
}

#[derive(Deserialize, ToSchema, Validate)]
#[serde(rename_all = "camelCase")]
struct ResponseRequest {
    #[validate(length(max = 10_000), custom(function = not_blank))]
    #[schema(min_length = 1, max_length = 10_000, pattern = r"\S")]
    text: String,
    #[validate(length(max = 500))]
    #[schema(max_length = 500)]
    title: String,
    /// Without it, a new response is in `__root`, and an old one stays where it is.
    folder_id: Option<String>,
    /// At most 10,000 bytes of names and values. Without it, an old response keeps what it has.
    #[validate(custom(function = is_small), nested)]
    metadata: Option<Vec<Metadata>>,
}

fn is_small(metadata: &[Metadata]) -> std::result::Result<(), ValidationError> {
    let texts = metadata.iter().flat_map(|entry| entry.allowed_values.iter().chain([&entry.name]));
    let too_large = || ValidationError::new("size").with_message(format!("is over {MAX_METADATA_BYTES} bytes").into());
    (texts.map(|text| text.len().max(1)).sum::<usize>() <= MAX_METADATA_BYTES).then_some(()).ok_or_else(too_large)
}

impl From<ResponseRequest> for Draft {
    fn from(ResponseRequest { text, title, folder_id, metadata }: ResponseRequest) -> Self {
        Self { text, title, folder_id, metadata }
    }
}

#[derive(Deserialize, ToSchema, Validate)]
#[serde(rename_all = "camelCase")]
struct FolderRequest {
    #[validate(length(max = 500), custom(function = not_blank))]
    #[schema(min_length = 1, max_length = 500, pattern = r"\S")]
    name: String,
    /// Without it, a new folder is in `__root`, and an old one stays where it is.
    parent_folder_id: Option<String>,
}

async fn change<T>(
    client: &Client,
    query: &AgentQuery,
    apply: impl AsyncFn(&mut Change) -> std::result::Result<T, Refusal>,
) -> Result<T> {
    // No conversation's id holds a control character, so this turn is the agent's alone.
    let _turn = client.service.locks.hold(&client.tenant, &format!("\n{}", query.agent_id.0)).await;
    agent(client, query).change(apply).await.map_err(|refusal| match refusal {
        Refusal::Unknown(_) => ApiError::not_found(refusal.to_string()),
        Refusal::Cycle => ApiError::bad_request(refusal.to_string()),
        Refusal::Full(..) => ApiError::unprocessable(refusal.to_string()),
        Refusal::Store(error) => error.into(),
    })
}

/// Add a custom response. It is suggested at once.
#[utoipa::path(params(AgentQuery), request_body = ResponseRequest, responses((status = OK, body = Item)))]
#[post("/autocompose/v1/responses/customs/response")]
async fn create_response(
    client: Client,
    Query(query): Query<AgentQuery>,
    Json(request): Json<ResponseRequest>,
) -> Result<web::Json<Item>> {
    let draft = request.into();
    change(&client, &query, async |customs| customs.save_response(None, &draft).await).await.map(web::Json)
}

/// Change a custom response.
#[utoipa::path(
    params(("responseId" = String, Path), AgentQuery),
    request_body = ResponseRequest,
    responses((status = CREATED, description = "It was changed", body = Item))
)]
#[put("/autocompose/v1/responses/customs/response/{responseId}")]
async fn update_response(
    client: Client,
    id: web::Path<String>,
    Query(query): Query<AgentQuery>,
    Json(request): Json<ResponseRequest>,
) -> Result<HttpResponse> {
    let draft = request.into();
    let item = change(&client, &query, async |customs| customs.save_response(Some(&id), &draft).await).await?;
    Ok(HttpResponse::Created().json(item))
}

/// Delete a custom response.
#[utoipa::path(params(("responseId" = String, Path), AgentQuery), responses((status = OK, description = "It is gone")))]
#[delete("/autocompose/v1/responses/customs/response/{responseId}")]
async fn delete_response(
    client: Client,
    id: web::Path<String>,
    Query(query): Query<AgentQuery>,
) -> Result<HttpResponse> {
    change(&client, &query, async |customs| customs.delete_response(&id).await).await?;
    Ok(HttpResponse::Ok().finish())
}

/// Add a folder.
#[utoipa::path(params(AgentQuery), request_body = FolderRequest, responses((status = OK, body = Folder)))]
#[post("/autocompose/v1/responses/customs/folder")]
async fn create_folder(
    client: Client,
    Query(query): Query<AgentQuery>,
    Json(request): Json<FolderRequest>,
) -> Result<web::Json<Folder>> {
    let parent = request.parent_folder_id.as_deref();
    change(&client, &query, async |customs| customs.save_folder(None, &request.name, parent).await).await.map(web::Json)
}

/// Rename or move a folder.
#[utoipa::path(
    params(("folderId" = String, Path), AgentQuery),
    request_body = FolderRequest,
    responses((status = OK, description = "It was changed"))
)]
#[put("/autocompose/v1/responses/customs/folder/{folderId}")]
async fn update_folder(
    client: Client,
    id: web::Path<String>,
    Query(query): Query<AgentQuery>,
    Json(request): Json<FolderRequest>,
) -> Result<HttpResponse> {
    let parent = request.parent_folder_id.as_deref();
    change(&client, &query, async |customs| customs.save_folder(Some(&id), &request.name, parent).await).await?;
    Ok(HttpResponse::Ok().finish())
}

/// Delete a folder. What it holds moves to its parent.
#[utoipa::path(params(("folderId" = String, Path), AgentQuery), responses((status = OK, description = "It is gone")))]
#[delete("/autocompose/v1/responses/customs/folder/{folderId}")]
async fn delete_folder(client: Client, id: web::Path<String>, Query(query): Query<AgentQuery>) -> Result<HttpResponse> {
    change(&client, &query, async |customs| customs.delete_folder(&id).await).await?;
    Ok(HttpResponse::Ok().finish())
}
