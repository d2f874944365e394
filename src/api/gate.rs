//! What every request passes through: an id, admission, the error envelope, a log line and the metrics.

use std::time::Instant;

use actix_web::HttpRequest;
use actix_web::body::BoxBody;
use actix_web::dev::{ServiceRequest, ServiceResponse};
use actix_web::http::ConnectionType;
use actix_web::http::header::{CONTENT_LENGTH, HeaderName, HeaderValue, TRANSFER_ENCODING};
use actix_web::middleware::Next;
use tracing::Instrument;

use super::admission::KeepAlive;
use super::error::ApiError;
use super::{Api, Shared};
use crate::metrics::METRICS;

const REQUEST_ID: HeaderName = HeaderName::from_static("x-request-id");

pub fn service_of(request: &HttpRequest) -> Shared {
    request.app_data::<Shared>().cloned().expect("the app is built with the service")
}

pub async fn pass(request: ServiceRequest, next: Next<BoxBody>) -> actix_web::Result<ServiceResponse> {
    let (start, service, request_id) = (Instant::now(), service_of(request.request()), request_id(&request));
    let api = Api::of(request.path(), &service.config.base_path);
    let mut response = match service.admission.enter(api, body_bytes(&request)) {
        Some(_seat) => next.call(request).instrument(tracing::error_span!("request", request_id)).await?,
        None => request.error_response(ApiError::unavailable("the service is overloaded; try again")),
    };
    if let Some(error) = response.response().error() {
        let error = error
            .as_error::<ApiError>()
            .cloned()
            .unwrap_or_else(|| ApiError::new(response.status(), error.to_string()));
        response = response.into_response(error.respond(api, &request_id));
    }
    let status = response.status().as_u16();
    METRICS.count_request(api.name(), status);
    METRICS.request_seconds.since(api.name(), start);
    if api != Api::Health {
        // The route's pattern, since a path or a query may hold a customer's id or an agent's words.
        let (method, route) = (response.request().method().as_str(), response.request().match_pattern());
        tracing::info!(
            request_id,
            method,
            route,
            status,
            microseconds = start.elapsed().as_micros() as u64,
            "answered"
        );
    }
    if response.request().conn_data::<KeepAlive>().is_none() {
        response.response_mut().head_mut().set_connection_type(ConnectionType::Close);
    }
    response.headers_mut().insert(REQUEST_ID, HeaderValue::try_from(request_id)?);
    Ok(response)
}

/// A proxy's id is kept, so that its log and ours can be joined.
fn request_id(request: &ServiceRequest) -> String {
    let is_plain = |id: &&str| {
        (1..=64).contains(&id.len()) && id.bytes().all(|byte| byte.is_ascii_alphanumeric() || b"-_".contains(&byte))
    };
    let given = request.headers().get(REQUEST_ID).and_then(|id| id.to_str().ok()).filter(is_plain);
    given.map_or_else(|| format!("{:032x}", fastrand::u128(..)), str::to_owned)
}

/// None when the body's length is not announced.
fn body_bytes(request: &ServiceRequest) -> Option<usize> {
    let announced = request.headers().get(CONTENT_LENGTH).and_then(|length| length.to_str().ok()?.parse().ok());
    announced.or((!request.headers().contains_key(TRANSFER_ENCODING)).then_some(0))
}
