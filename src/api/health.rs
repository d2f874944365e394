use actix_web::{HttpResponse, get, web};
use serde::Serialize;
use utoipa::ToSchema;

use super::error::{ApiError, Result};
use super::{Routes, Shared};
use crate::metrics::METRICS;

pub fn routes(routes: &mut Routes) {
    routes.service(healthz).service(readyz).service(health_check).service(metrics);
}

#[derive(Serialize, ToSchema)]
struct Health {
    status: &'static str,
}

#[derive(Serialize, ToSchema)]
#[serde(rename_all = "camelCase")]
struct HealthCheck {
    health_check: &'static str,
}

/// The process lives.
#[utoipa::path(responses((status = OK, body = Health)))]
#[get("/healthz")]
async fn healthz() -> web::Json<Health> {
    web::Json(Health { status: "alive" })
}

/// Every bot is trained or known to be broken, and the store takes writes.
#[utoipa::path(responses((status = OK, body = Health)))]
#[get("/readyz")]
async fn readyz(service: Shared) -> Result<web::Json<Health>> {
    if !service.registry.is_loaded() {
        return Err(ApiError::unavailable("the bots are being trained"));
    }
    service.store.check_writable().await?;
    Ok(web::Json(Health { status: "ready" }))
}

/// The process lives, as ASAPP's clients ask it.
#[utoipa::path(responses((status = OK, body = HealthCheck)))]
#[get("/v1/health")]
async fn health_check() -> web::Json<HealthCheck> {
    web::Json(HealthCheck { health_check: "SUCCESS" })
}

/// Prometheus metrics of this node.
#[utoipa::path(responses((status = OK, body = String, content_type = "application/openmetrics-text")))]
#[get("/metrics")]
async fn metrics() -> Result<HttpResponse> {
    let text = METRICS.render().map_err(|error| ApiError::unavailable(error.to_string()))?;
    Ok(HttpResponse::Ok().content_type("application/openmetrics-text; version=1.0.0; charset=utf-8").body(text))
}
