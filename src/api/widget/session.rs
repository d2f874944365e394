//! An agent's session. It is signed with a key made from the app's secret, so every node accepts it and none stores it.

use std::num::NonZeroU32;
use std::sync::LazyLock;

use actix_web::HttpRequest;
use actix_web::http::StatusCode;
use governor::{DefaultKeyedRateLimiter, Quota, RateLimiter};
use jiff::Timestamp;
use jsonwebtoken::{Algorithm, DecodingKey, EncodingKey, Header, Validation};
use serde::{Deserialize, Serialize};

use crate::api::Service;
use crate::api::error::{ApiError, Result};
use crate::config::liveperson::App;
use crate::ids;
use crate::liveperson::account::Account;
use crate::store::Tenant;

pub const SECONDS: i64 = 3600;
const SESSION_HEADER: &str = "rejoinder-session";
/// `support/production`.
const BOT_HEADER: &str = "rejoinder-bot";
/// The routes of the compose API that a session may call. None of them adds a message or reads a transcript.
const COMPOSE_ROUTES: [&str; 6] = [
    "/autocompose/v1/conversations/",
    "/autocompose/v1/responses/",
    "/autocompose/v1/spellcheck/",
    "/autocompose/v1/profanity/",
    "/autocompose/v1/analytics/",
    "/autocompose/v1/settings",
];
const RATE: NonZeroU32 = NonZeroU32::new(100).unwrap();

/// By agent.
static LIMITER: LazyLock<DefaultKeyedRateLimiter<String>> =
    LazyLock::new(|| RateLimiter::keyed(Quota::per_second(RATE)));

#[derive(Serialize, Deserialize)]
struct Claims {
    /// The agent's id.
    sub: String,
    exp: i64,
}

pub fn account_and_app(service: &Service) -> Result<(&Account, &App)> {
    let found = service.account.as_ref().and_then(|account| Some((account, account.config.app.as_ref()?)));
    found.ok_or_else(|| {
        unauthorized(
            "agents cannot sign in until rejoinder.toml has `client_id` and `client_secret` under [liveperson]",
        )
    })
}

fn key(service: &Service) -> Result<String> {
    let (account, app) = account_and_app(service)?;
    Ok(ids::sha256(format!("session {} {} {}", account.config.account, app.client_id, app.client_secret).as_bytes()))
}

pub fn unauthorized(message: &str) -> ApiError {
    ApiError::new(StatusCode::UNAUTHORIZED, message)
}

pub fn only_as_self() -> ApiError {
    ApiError::new(StatusCode::FORBIDDEN, "a widget's session can do only its own agent's work")
}

pub fn issue(service: &Service, agent_id: &str) -> Result<String> {
    let claims = Claims { sub: agent_id.to_owned(), exp: Timestamp::now().as_second() + SECONDS };
    EncodingKey::from_secret(key(service)?.as_bytes())
        .and_then(|key| jsonwebtoken::encode(&Header::new(Algorithm::HS256), &claims, &key))
        .map_err(|error| ApiError::unavailable(format!("the session cannot be signed: {error}")))
}

fn header<'a>(request: &'a HttpRequest, name: &str) -> Option<&'a str> {
    request.headers().get(name)?.to_str().ok()
}

pub fn is_offered(request: &HttpRequest) -> bool {
    request.headers().contains_key(SESSION_HEADER)
}

/// The id of the agent whose session the request carries.
pub fn agent_id(service: &Service, request: &HttpRequest) -> Result<String> {
    let mut validation = Validation::new(Algorithm::HS256);
    validation.leeway = 0;
    let token = header(request, SESSION_HEADER).unwrap_or_default();
    let session = DecodingKey::from_secret(key(service)?.as_bytes())
        .and_then(|key| jsonwebtoken::decode::<Claims>(token, &key, &validation));
    let agent_id =
        session.map_err(|_| unauthorized("the session is not valid, or has expired; sign in again"))?.claims.sub;
    LIMITER.check_key(&agent_id).map_err(|_| {
        ApiError::new(
            StatusCode::TOO_MANY_REQUESTS,
            format!("the session is over its rate of {RATE} requests a second"),
        )
    })?;
    Ok(agent_id)
}

/// The account's bots, the likeliest first: the one that the request names, then those in production.
pub fn tenants(service: &Service, request: &HttpRequest) -> Vec<Tenant> {
    let named = header(request, BOT_HEADER);
    let mut tenants: Vec<Tenant> = service.registry.all().into_iter().map(|(tenant, _)| tenant).collect();
    tenants.retain(|tenant| service.is_accounts(tenant));
    tenants.sort_by_key(|tenant| (Some(tenant.to_string().as_str()) != named, tenant.environment != "production"));
    tenants
}

pub fn no_bot() -> ApiError {
    ApiError::unavailable("no bot that has loaded lists the account of [liveperson] under its `accounts`")
}

/// The bot and the agent, for a session that calls the compose API.
pub fn admit_to_compose(service: &Service, request: &HttpRequest) -> Result<(Tenant, String)> {
    let agent_id = agent_id(service, request)?;
    let route = request.match_pattern().unwrap_or_default();
    let mut query = url::form_urlencoded::parse(request.query_string().as_bytes());
    if !COMPOSE_ROUTES.iter().any(|allowed| route.starts_with(allowed))
        || query.any(|(name, value)| name == "agentId" && value != agent_id)
    {
        return Err(only_as_self());
    }
    Ok((tenants(service, request).into_iter().next().ok_or_else(no_bot)?, agent_id))
}
