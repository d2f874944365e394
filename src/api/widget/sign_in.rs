//! The widget sends the agent's browser to Sentinel for a code, and trades that here for a session.
//!
//! The page makes and checks `state` itself, since a framed page cannot count on cookies.

use std::num::NonZeroU32;
use std::sync::LazyLock;

use actix_web::http::{StatusCode, header};
use actix_web::{HttpResponse, post, web};
use governor::{DefaultDirectRateLimiter, Quota, RateLimiter};
use serde::{Deserialize, Serialize};
use utoipa::ToSchema;
use validator::{Validate, ValidationError};

use super::session;
use crate::api::Shared;
use crate::api::body::{Json, Query};
use crate::api::error::{ApiError, Result};
use crate::liveperson::account::sign_in::Error;

pub const CALLBACK: &str = "/widget/callback";

/// Anyone can begin a sign-in, and each may cause a call to LivePerson. A whole shift can still start at once.
const SIGN_INS: Quota = Quota::per_second(NonZeroU32::new(20).unwrap()).allow_burst(NonZeroU32::new(500).unwrap());
static LIMITER: LazyLock<DefaultDirectRateLimiter> = LazyLock::new(|| RateLimiter::direct(SIGN_INS));

#[derive(Deserialize, Validate)]
#[serde(rename_all = "camelCase")]
pub struct Start {
    #[validate(length(min = 1, max = 200))]
    state: String,
    #[validate(length(max = 2000), custom(function = is_callback))]
    redirect_uri: String,
}

#[derive(Deserialize, ToSchema, Validate)]
#[serde(rename_all = "camelCase")]
struct SessionRequest {
    /// From LivePerson's authorization-code flow.
    #[validate(length(min = 1, max = 4000))]
    #[schema(min_length = 1, max_length = 4000)]
    code: String,
    /// The one that the code was sent to: this service's `/widget/callback`.
    #[validate(length(max = 2000), custom(function = is_callback))]
    #[schema(max_length = 2000, pattern = "^https?://[^/?#]+/widget/callback$")]
    redirect_uri: String,
}

#[derive(Serialize, ToSchema)]
#[serde(rename_all = "camelCase")]
struct Session {
    /// For the header `rejoinder-session`, here and on the compose API's routes for suggestions, responses and checks.
    token: String,
    agent_id: String,
    /// Seconds.
    expires_in: i64,
}

/// Only the page knows the service's public address. Sentinel refuses one that the app does not list.
fn is_callback(uri: &str) -> std::result::Result<(), ValidationError> {
    match url::Url::parse(uri) {
        Ok(url) if matches!(url.scheme(), "http" | "https") && url.path() == CALLBACK => Ok(()),
        _ => Err(ValidationError::new("callback").with_message(format!("must be this service's {CALLBACK}").into())),
    }
}

fn admit() -> Result<()> {
    LIMITER.check().map_err(|_| ApiError::new(StatusCode::TOO_MANY_REQUESTS, "too many sign-ins at once; try again"))
}

fn refusal(error: Error) -> ApiError {
    tracing::warn!("an agent could not sign in: {error}");
    match error {
        Error::Refused(cause) => session::unauthorized(cause),
        Error::Unreachable(_) => ApiError::unavailable("LivePerson's sign-in failed; the service's log says why"),
    }
}

pub async fn redirect(service: Shared, Query(start): Query<Start>) -> Result<HttpResponse> {
    let (account, app) = session::account_and_app(&service)?;
    admit()?;
    let url =
        account.authorize_url(app, &start.redirect_uri, &start.state).await.map_err(|error| refusal(error.into()))?;
    Ok(HttpResponse::Found().insert_header((header::LOCATION, url.as_str())).finish())
}

/// Trade an agent's authorization code for a session of one hour.
#[utoipa::path(request_body = SessionRequest, responses((status = OK, body = Session)), security(()))]
#[post("/widget/v1/sessions")]
pub async fn create_session(service: Shared, Json(request): Json<SessionRequest>) -> Result<web::Json<Session>> {
    let (account, app) = session::account_and_app(&service)?;
    admit()?;
    let trusted = service.sentinel.fixed_keys();
    let agent_id = account.agent_of(app, &request.code, &request.redirect_uri, trusted).await.map_err(refusal)?;
    Ok(web::Json(Session { token: session::issue(&service, &agent_id)?, agent_id, expires_in: session::SECONDS }))
}
