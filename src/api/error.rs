//! Handlers return an [`ApiError`]; the gate puts it in the envelope of the API that was called.

use actix_web::http::{StatusCode, header};
use actix_web::{HttpResponse, ResponseError};
use serde::Serialize;
use utoipa::ToSchema;

use super::Api;
use crate::store;

pub type Result<T> = std::result::Result<T, ApiError>;

#[derive(Clone, Debug, thiserror::Error)]
#[error("{message}")]
pub struct ApiError {
    status: StatusCode,
    /// What follows the status in a code such as `400-03`.
    detail: u8,
    message: String,
    is_conflict: bool,
}

impl ApiError {
    pub fn new(status: StatusCode, message: impl Into<String>) -> Self {
        Self { status, detail: 1, message: message.into(), is_conflict: false }
    }

    pub fn bad_request(message: impl Into<String>) -> Self {
        Self::new(StatusCode::BAD_REQUEST, message)
    }

    pub fn bad_timestamp(message: impl Into<String>) -> Self {
        Self { detail: 3, ..Self::bad_request(message) }
    }

    pub fn not_found(message: impl Into<String>) -> Self {
        Self::new(StatusCode::NOT_FOUND, message)
    }

    pub fn unprocessable(message: impl Into<String>) -> Self {
        Self::new(StatusCode::UNPROCESSABLE_ENTITY, message)
    }

    pub fn unavailable(message: impl Into<String>) -> Self {
        Self::new(StatusCode::SERVICE_UNAVAILABLE, message)
    }

    pub(super) fn respond(&self, api: Api, request_id: &str) -> HttpResponse {
        let status = if api == Api::Paraphrase && self.status == StatusCode::FORBIDDEN {
            StatusCode::UNAUTHORIZED
        } else {
            self.status
        };
        let mut response = HttpResponse::build(status);
        if matches!(status, StatusCode::TOO_MANY_REQUESTS | StatusCode::SERVICE_UNAVAILABLE) {
            response.insert_header((header::RETRY_AFTER, 1));
        }
        let message = self.message.as_str();
        match (api, status) {
            (Api::Summaries, StatusCode::UNAUTHORIZED) => response.json(SummariesError { error: "Unauthorized" }),
            (Api::Summaries, _) => response.json(SummariesError { error: message }),
            (Api::Paraphrase, StatusCode::UNAUTHORIZED) => {
                response.json(ParaphraseError { http_result: "authentication".into(), reason: message })
            }
            (Api::Paraphrase, _) => response.json(ParaphraseError {
                http_result: status.canonical_reason().unwrap_or("error").to_lowercase(),
                reason: message,
            }),
            _ => response.json(ErrorEnvelope {
                error: ErrorDetail { request_id, code: format!("{}-{:02}", status.as_u16(), self.detail), message },
            }),
        }
    }
}

impl ResponseError for ApiError {
    fn status_code(&self) -> StatusCode {
        self.status
    }
}

impl From<store::Error> for ApiError {
    fn from(error: store::Error) -> Self {
        if error == store::Error::Conflict {
            return Self {
                is_conflict: true,
                ..Self::unavailable("too many requests are changing the same record; try again")
            };
        }
        // The cause may name hosts and paths, which are for the operator.
        tracing::error!("{error}");
        match error {
            store::Error::Unreadable(_) => Self::new(
                StatusCode::INTERNAL_SERVER_ERROR,
                "a stored record cannot be read; the service's log names it",
            ),
            _ => Self::unavailable("the store is unavailable; try again"),
        }
    }
}

impl store::MayConflict for ApiError {
    fn is_conflict(&self) -> bool {
        self.is_conflict
    }
}

#[derive(Serialize, ToSchema)]
pub(super) struct ErrorEnvelope<'a> {
    #[schema(inline)]
    error: ErrorDetail<'a>,
}

#[derive(Serialize, ToSchema)]
#[serde(rename_all = "camelCase")]
struct ErrorDetail<'a> {
    request_id: &'a str,
    #[schema(example = "400-01")]
    code: String,
    message: &'a str,
}

#[derive(Serialize, ToSchema)]
pub(super) struct SummariesError<'a> {
    error: &'a str,
}

#[derive(Serialize, ToSchema)]
#[serde(rename_all = "camelCase")]
pub(super) struct ParaphraseError<'a> {
    http_result: String,
    reason: &'a str,
}
