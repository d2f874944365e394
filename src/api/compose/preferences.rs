//! An agent's settings and autopilot greetings.

use actix_web::{get, put, web};
use serde::{Deserialize, Serialize};
use utoipa::ToSchema;
use validator::Validate;

use super::wire::AgentQuery;
use super::{Client, Result, Routes, agent};
use crate::api::body::{Json, Query};
use crate::assist::agent::{Greetings, Settings};

pub fn routes(routes: &mut Routes) {
    routes.service(get_settings).service(put_settings).service(get_greetings).service(put_greetings);
    routes.service(get_greetings_status).service(put_greetings_status);
}

#[derive(Serialize, Deserialize, ToSchema, Validate)]
struct GreetingsStatus {
    enabled: bool,
}

/// Read which features an agent has switched off.
#[utoipa::path(params(AgentQuery), responses((status = OK, body = Settings)))]
#[get("/autocompose/v1/settings")]
async fn get_settings(client: Client, Query(query): Query<AgentQuery>) -> Result<web::Json<Settings>> {
    Ok(web::Json(agent(&client, &query).preferences().await?.settings))
}

/// Switch features off for an agent. Those that are not named are switched on.
#[utoipa::path(params(AgentQuery), request_body = Settings, responses((status = OK, body = Settings)))]
#[put("/autocompose/v1/settings")]
async fn put_settings(
    client: Client,
    Query(query): Query<AgentQuery>,
    Json(settings): Json<Settings>,
) -> Result<web::Json<Settings>> {
    agent(&client, &query).prefer(|stored| stored.settings = settings).await?;
    Ok(web::Json(settings))
}

/// Read an agent's greetings.
#[utoipa::path(params(AgentQuery), responses((status = OK, body = Greetings)))]
#[get("/autocompose/v1/autopilot/greetings")]
async fn get_greetings(client: Client, Query(query): Query<AgentQuery>) -> Result<web::Json<Greetings>> {
    Ok(web::Json(agent(&client, &query).preferences().await?.greetings))
}

/// Set an agent's greetings.
#[utoipa::path(params(AgentQuery), request_body = Greetings, responses((status = OK, body = Greetings)))]
#[put("/autocompose/v1/autopilot/greetings")]
async fn put_greetings(
    client: Client,
    Query(query): Query<AgentQuery>,
    Json(greetings): Json<Greetings>,
) -> Result<web::Json<Greetings>> {
    agent(&client, &query).prefer(|stored| stored.greetings = greetings.clone()).await?;
    Ok(web::Json(greetings))
}

/// Read whether an agent is offered a greeting on joining.
#[utoipa::path(params(AgentQuery), responses((status = OK, body = GreetingsStatus)))]
#[get("/autocompose/v1/autopilot/greetings/status")]
async fn get_greetings_status(client: Client, Query(query): Query<AgentQuery>) -> Result<web::Json<GreetingsStatus>> {
    let settings = agent(&client, &query).preferences().await?.settings;
    Ok(web::Json(GreetingsStatus { enabled: !settings.autopilot_greetings_disabled }))
}

/// Switch an agent's greeting on or off.
#[utoipa::path(params(AgentQuery), request_body = GreetingsStatus, responses((status = OK, body = GreetingsStatus)))]
#[put("/autocompose/v1/autopilot/greetings/status")]
async fn put_greetings_status(
    client: Client,
    Query(query): Query<AgentQuery>,
    Json(status): Json<GreetingsStatus>,
) -> Result<web::Json<GreetingsStatus>> {
    agent(&client, &query).prefer(|stored| stored.settings.autopilot_greetings_disabled = !status.enabled).await?;
    Ok(web::Json(status))
}
