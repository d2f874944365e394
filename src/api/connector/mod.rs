//! LivePerson's Custom Endpoint.

use std::sync::Arc;

use actix_web::http::StatusCode;
use actix_web::http::header::{AUTHORIZATION, ContentType};
use actix_web::{HttpRequest, HttpResponse, get, post, put, rt, web};
use serde::{Deserialize, Serialize};
use tracing::Instrument;
use utoipa::{IntoParams, ToSchema};

use super::body::Body;
use super::error::{ApiError, Result};
use super::{Routes, Service, Shared};
use crate::bot::{Access, State};
use crate::conversation::MAX_EXTERNAL_ID_BYTES;
use crate::engine::Engine;
use crate::liveperson::sentinel::Refusal;
use crate::liveperson::{self, Event, EventBody, Opening, Reply};
use crate::registry::Status;
use crate::store::Tenant;

pub fn routes(routes: &mut Routes) {
    routes.service(take_event).service(open_conversation).service(get_state).service(list_environments);
}

#[derive(Deserialize, IntoParams)]
struct BotPath {
    bot: String,
}

#[derive(Deserialize, IntoParams)]
struct EnvironmentPath {
    bot: String,
    environment: String,
}

#[derive(Deserialize, IntoParams)]
struct ConversationPath {
    bot: String,
    environment: String,
    /// LivePerson's id of the conversation.
    conversation: String,
}

#[derive(Serialize, ToSchema)]
struct BotStatus<'a> {
    state: State,
    version: &'a str,
}

/// The bot's environments.
#[utoipa::path(params(BotPath), responses((status = OK, body = Vec<String>)))]
#[get("/v1/bots/{bot}/environments")]
async fn list_environments(
    service: Shared,
    request: HttpRequest,
    path: web::Path<BotPath>,
) -> Result<web::Json<Vec<String>>> {
    service.registry.loaded().await;
    let mut environments = service.registry.all();
    environments.retain(|(tenant, _)| tenant.bot == path.bot);
    if environments.is_empty() {
        return Err(unknown(&service, &request, &path.bot).await);
    }
    verify(&service, &request, &environments.iter().map(|(_, status)| status.access()).collect::<Vec<_>>()).await?;
    Ok(web::Json(environments.into_iter().map(|(tenant, _)| tenant.environment).collect()))
}

/// Test Connection, which passes when the state is `online`.
#[utoipa::path(params(EnvironmentPath), responses((status = OK, body = BotStatus)))]
#[get("/v1/bots/{bot}/environments/{environment}/state")]
async fn get_state(service: Shared, request: HttpRequest, path: web::Path<EnvironmentPath>) -> Result<HttpResponse> {
    Ok(match admit(&service, &request, &Tenant::new(&path.bot, &path.environment)).await? {
        Status::Ready { engine, .. } => HttpResponse::Ok()
            .json(BotStatus { state: engine.bot.settings.state, version: &engine.bot.settings.version }),
        Status::Broken(_) => HttpResponse::Ok().json(BotStatus { state: State::Error, version: "unknown" }),
    })
}

/// Opens a conversation. Repeating it keeps the state and merges in the new SDES.
#[utoipa::path(params(ConversationPath), request_body = Opening, responses((status = OK, body = Object)))]
#[put("/v1/bots/{bot}/environments/{environment}/conversations/{conversation}")]
async fn open_conversation(
    service: Shared,
    request: HttpRequest,
    path: web::Path<ConversationPath>,
    body: Body,
) -> Result<HttpResponse> {
    let (tenant, _) = admit_to_conversation(&service, &request, &path).await?;
    service.connector(&tenant).open(&path.conversation, &body.json::<Opening>().await?).await?;
    Ok(HttpResponse::Ok().content_type(ContentType::json()).body("{}"))
}

/// Takes a turn. A retried event gets the same reply and changes nothing.
#[utoipa::path(params(ConversationPath), request_body = EventBody, responses((status = OK, body = Reply)))]
#[post("/v1/bots/{bot}/environments/{environment}/conversations/{conversation}/events")]
async fn take_event(
    service: Shared,
    request: HttpRequest,
    path: web::Path<ConversationPath>,
    body: Body,
) -> Result<HttpResponse> {
    let (tenant, engine) = admit_to_conversation(&service, &request, &path).await?;
    let event = Event::try_from(body.json::<EventBody>().await?).map_err(ApiError::bad_request)?;
    // A task of its own finishes the turn even if the connector hangs up, so that its retry finds the reply.
    let turn = async move { service.connector(&tenant).take(&engine, &path.conversation, &event).await };
    let taken = rt::spawn(turn.in_current_span()).await;
    let reply: Box<str> =
        taken.map_err(|_| ApiError::new(StatusCode::INTERNAL_SERVER_ERROR, "the turn failed"))??.reply.into();
    Ok(HttpResponse::Ok().content_type(ContentType::json()).body(reply.into_string()))
}

impl From<liveperson::Error> for ApiError {
    fn from(error: liveperson::Error) -> Self {
        match error {
            liveperson::Error::UnknownConversation => Self::not_found(error.to_string()),
            liveperson::Error::Full => Self::unprocessable(error.to_string()),
            liveperson::Error::Store(error) => error.into(),
        }
    }
}

async fn admit_to_conversation(
    service: &Service,
    request: &HttpRequest,
    path: &ConversationPath,
) -> Result<(Tenant, Arc<Engine>)> {
    let tenant = Tenant::new(&path.bot, &path.environment);
    match admit(service, request, &tenant).await? {
        _ if path.conversation.len() > MAX_EXTERNAL_ID_BYTES => Err(ApiError::bad_request(format!(
            "the conversation's id is over the limit of {MAX_EXTERNAL_ID_BYTES} bytes"
        ))),
        Status::Ready { engine, .. } => Ok((tenant, engine)),
        Status::Broken(_) => Err(ApiError::unavailable("the bot's files have errors; `rejoinder check` lists them")),
    }
}

async fn admit(service: &Service, request: &HttpRequest, tenant: &Tenant) -> Result<Status> {
    let status = match service.registry.status(tenant) {
        None => {
            service.registry.loaded().await;
            service.registry.status(tenant)
        }
        known => known,
    };
    let Some(status) = status else { return Err(unknown(service, request, &tenant.to_string()).await) };
    match &status {
        // Its files do not even say who may call it, so anyone that another bot admits is told `error`.
        Status::Broken(access) if access.accounts.is_empty() => verify_for_any_bot(service, request).await?,
        status => verify(service, request, &[status.access()]).await?,
    }
    Ok(status)
}

/// Only an account that is served here learns which bots exist.
async fn unknown(service: &Service, request: &HttpRequest, name: &str) -> ApiError {
    verify_for_any_bot(service, request)
        .await
        .err()
        .unwrap_or_else(|| ApiError::not_found(format!("there is no bot {name:?}")))
}

async fn verify_for_any_bot(service: &Service, request: &HttpRequest) -> Result<()> {
    let bots = service.registry.all();
    verify(service, request, &bots.iter().map(|(_, status)| status.access()).collect::<Vec<_>>()).await
}

async fn verify(service: &Service, request: &HttpRequest, callers: &[&Access]) -> Result<()> {
    let header = request
        .headers()
        .get(AUTHORIZATION)
        .and_then(|value| value.to_str().ok())
        .and_then(|value| value.split_once(' '));
    let verdict = match header.filter(|(scheme, _)| scheme.eq_ignore_ascii_case("bearer")) {
        Some((_, token)) => service.sentinel.verify(token.trim(), callers).await,
        None => Err("send a Sentinel token as `Authorization: Bearer`".into()),
    };
    verdict.map_err(|refusal| match refusal {
        Refusal::Invalid(cause) => ApiError::new(StatusCode::UNAUTHORIZED, cause),
        Refusal::NoKeys => {
            ApiError::unavailable("Sentinel's keys cannot be fetched yet, so the token cannot be checked")
        }
    })
}
