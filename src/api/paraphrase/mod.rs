//! The paraphrase API, as LevelFish's clients call it.

mod request;
mod response;

use std::time::Duration;

use actix_web::http::StatusCode;
use actix_web::{post, web};
use tokio::sync::Semaphore;

use super::body::Json;
use super::caller::{Caller, role};
use super::error::{ApiError, Result};
use super::{Routes, Shared};
use crate::language::text::shorten;
use crate::paraphrase::requests::{Feedback, Request, Requests};
use crate::paraphrase::{Paraphraser, jobs};
use request::{Choices, Collection, Invocation};
use response::{Answer, Success};

/// Synchronous requests on this node. They take turns on one core, so more would only wait longer.
static PLACES: Semaphore = Semaphore::const_new(32);
/// Time enough to load the local model, and on a fast line to download it.
const MODEL_PATIENCE: Duration = Duration::from_secs(20);

pub fn routes(routes: &mut Routes) {
    routes.service(invoke).service(collect).service(feedback);
}

/// Runs for the life of the service.
pub async fn work(service: Shared) {
    jobs::work(&service.store, &service.registry, &service.config, &service.paraphrase_models).await;
}

/// Paraphrases each phrase, at once or for `collect`.
#[utoipa::path(request_body = Invocation, responses((status = OK, body = Answer)))]
#[post("/api/v1/invocation/invoke")]
async fn invoke(caller: Caller<role::Paraphrase>, Json(body): Json<Invocation>) -> Result<web::Json<Answer>> {
    let config = &caller.service.config;
    if body.api_identifier != caller.tenant.bot {
        return Err(ApiError::not_found(format!("`apiIdentifier` must be this key's bot id, `{}`", caller.tenant.bot)));
    }
    let recipients = body.recipients().map_err(ApiError::bad_request)?;
    if !recipients.is_empty() && config.smtp.is_none() {
        return Err(ApiError::bad_request(
            "`options.emailAddresses` cannot be mailed, because no SMTP server is configured; leave it out, or add \
             [smtp] to rejoinder.toml",
        ));
    }
    let busy = |message: String| ApiError::new(StatusCode::TOO_MANY_REQUESTS, message);
    let mut request = Request::new(serde_json::json!(body), body.phrases(), recipients, config.retention);
    if !body.is_async() {
        let _place =
            PLACES.try_acquire().map_err(|_| busy("too many requests are waiting; set `options.async`".into()))?;
        let (engine, stored) = (caller.engine().await?, Some(caller.conversations()));
        let mut paraphraser = Paraphraser::new(engine, &caller.service.paraphrase_models, stored).await;
        paraphraser.wait_for_local_model(MODEL_PATIENCE).await;
        request.advance(paraphraser, usize::MAX).await;
    }
    if !jobs::submit(requests(&caller), &request).await? {
        return Err(busy(format!("this bot has {} requests pending, which is the limit", jobs::MAX_PENDING)));
    }
    Ok(web::Json(request.into()))
}

/// The status or the results of an earlier request.
#[utoipa::path(request_body = Collection, responses((status = OK, body = Answer)))]
#[post("/api/v1/invocation/collect")]
async fn collect(caller: Caller<role::Paraphrase>, Json(body): Json<Collection>) -> Result<web::Json<Answer>> {
    let request = requests(&caller).collect(&body.api_response_identifier).await?;
    Ok(web::Json(request.ok_or_else(unknown_request)?.into()))
}

/// Reports which paraphrases were chosen. Their engines get a larger share of later results.
#[utoipa::path(request_body = Choices, responses((status = OK, body = Success)))]
#[post("/api/v1/invocation/feedback")]
async fn feedback(caller: Caller<role::Paraphrase>, Json(body): Json<Choices>) -> Result<web::Json<Success>> {
    match requests(&caller).feedback(&body.api_response_identifier, &body.item_identifier).await? {
        Feedback::Counted => Ok(web::Json(Success::default())),
        Feedback::UnknownRequest => Err(unknown_request()),
        Feedback::Pending => Err(ApiError::bad_request("the request is still pending; collect its results first")),
        Feedback::UnknownItem(id) => Err(ApiError::bad_request(format!(
            "`itemIdentifier` holds {:?}, which is no item of this response",
            shorten(&id, 60)
        ))),
    }
}

fn requests(caller: &Caller<role::Paraphrase>) -> Requests<'_> {
    Requests { store: caller.store(), tenant: &caller.tenant }
}

fn unknown_request() -> ApiError {
    ApiError::not_found("no request has this `apiResponseIdentifier`; it may have expired")
}
