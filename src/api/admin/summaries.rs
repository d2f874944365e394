//! Summaries for the console, whose viewers lack the role that may also post and delete them.

use actix_web::{get, web};

use super::conversations::summaries_of;
use super::{Result, Routes, Viewer};
use crate::api::body::Query;
use crate::api::summaries::list::{self, Filter, Page};
use crate::api::summaries::{Family, family};

pub fn routes(routes: &mut Routes) {
    routes.service(browse_summaries).service(read_summary);
}

/// Summaries, the latest to be stored first.
#[utoipa::path(params(Filter), responses((status = OK, body = Page)))]
#[get("/admin/v1/summaries")]
async fn browse_summaries(viewer: Viewer, Query(filter): Query<Filter>) -> Result<web::Json<Page>> {
    Ok(web::Json(list::page(summaries_of(&viewer), &filter).await?))
}

/// A summary with its children.
#[utoipa::path(params(("summaryId" = String, Path)), responses((status = OK, body = Family)))]
#[get("/admin/v1/summaries/{summaryId}")]
async fn read_summary(viewer: Viewer, id: web::Path<String>) -> Result<web::Json<Family>> {
    Ok(web::Json(family(summaries_of(&viewer), &id).await?))
}
