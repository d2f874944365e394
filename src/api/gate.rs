//! What every request passes through.

use actix_web::HttpRequest;
use actix_web::body::BoxBody;
use actix_web::dev::{ServiceRequest, ServiceResponse};
use actix_web::http::header::{HeaderName, HeaderValue};
use actix_web::middleware::Next;

use super::error::ApiError;
use super::{Api, Shared};

pub fn service_of(request: &HttpRequest) -> Shared {
    request.app_data::<Shared>().cloned().expect("the app is built with the service")
}

pub async fn pass(request: ServiceRequest, next: Next<BoxBody>) -> actix_web::Result<ServiceResponse> {
    let service = service_of(request.request());
    let api = Api::of(request.path(), &service.config.base_path);
    let request_id = format!("{:032x}", fastrand::u128(..));
    let mut response = next.call(request).await?;
    if let Some(error) = response.response().error() {
        let error = error
            .as_error::<ApiError>()
            .cloned()
            .unwrap_or_else(|| ApiError::new(response.status(), error.to_string()));
        response = response.into_response(error.respond(api, &request_id));
    }
    response.headers_mut().insert(HeaderName::from_static("x-request-id"), HeaderValue::try_from(request_id)?);
    Ok(response)
}
