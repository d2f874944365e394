//! The conversation analytics API.

mod entity;
pub mod list;

use actix_web::http::StatusCode;
use actix_web::{delete, get, post, web};
use serde::Serialize;
use utoipa::ToSchema;

use super::Routes;
use super::body::Json;
use super::caller::{self, role};
use super::error::{ApiError, Result};
use crate::store::{Batch, retrying};
use crate::summary::{self, Summaries, Summary};

type Caller = caller::Caller<role::Summaries>;

pub fn routes(routes: &mut Routes) {
    routes.service(create_summaries).service(list::list_summaries).service(get_summary).service(delete_summary);
}

fn summaries_of(caller: &Caller) -> Summaries<'_> {
    Summaries { store: caller.store(), tenant: &caller.tenant }
}

#[derive(Serialize, ToSchema)]
struct Created {
    success: bool,
    inserted: usize,
    conversations: Vec<Inserted>,
}

#[derive(Serialize, ToSchema)]
#[serde(rename_all = "camelCase")]
struct Inserted {
    id: u64,
    summary_id: String,
}

#[derive(Serialize, ToSchema)]
pub struct Family {
    #[serde(flatten)]
    summary: Summary,
    children: Vec<Summary>,
}

#[derive(Serialize, ToSchema)]
struct Deleted {
    success: bool,
    deleted: usize,
}

/// Stores a batch of summaries, whole or not at all.
#[utoipa::path(request_body = entity::Entities, responses((status = OK, body = Created)))]
#[post("/api/conversations")]
async fn create_summaries(caller: Caller, Json(body): Json<entity::Entities>) -> Result<web::Json<Created>> {
    let summaries = body.into_summaries()?;
    let ids = retrying(async || {
        let mut batch = Batch::default();
        let ids = summaries_of(&caller).insert(summaries.clone(), &mut batch).await?;
        caller.store().commit(batch).await?;
        Ok::<_, ApiError>(ids)
    });
    let conversations: Vec<_> = ids
        .await?
        .into_iter()
        .zip(&summaries)
        .map(|(id, summary)| Inserted { id, summary_id: summary.summary_id.clone() })
        .collect();
    Ok(web::Json(Created { success: true, inserted: conversations.len(), conversations }))
}

/// A summary with its children.
#[utoipa::path(params(("summaryId" = String, Path)), responses((status = OK, body = Family)))]
#[get("/api/conversations/{summaryId}")]
async fn get_summary(caller: Caller, id: web::Path<String>) -> Result<web::Json<Family>> {
    Ok(web::Json(family(summaries_of(&caller), &id).await?))
}

pub async fn family(summaries: Summaries<'_>, id: &str) -> Result<Family> {
    let (summary, children) = summaries.get(id).await?.ok_or_else(unknown)?;
    Ok(Family { summary, children })
}

/// Deletes a summary and its children.
#[utoipa::path(params(("summaryId" = String, Path)), responses((status = OK, body = Deleted)))]
#[delete("/api/conversations/{summaryId}")]
async fn delete_summary(caller: Caller, id: web::Path<String>) -> Result<web::Json<Deleted>> {
    retrying(async || {
        let mut batch = Batch::default();
        let deleted =
            std::num::NonZero::new(summaries_of(&caller).delete(&id, &mut batch).await?).ok_or_else(unknown)?;
        caller.store().commit(batch).await?;
        Ok(web::Json(Deleted { success: true, deleted: deleted.get() }))
    })
    .await
}

fn unknown() -> ApiError {
    ApiError::not_found("there is no summary with this summaryId")
}

impl From<summary::Error> for ApiError {
    fn from(error: summary::Error) -> Self {
        match error {
            summary::Error::Duplicate(_) => Self::new(StatusCode::CONFLICT, error.to_string()),
            summary::Error::UnknownParent(_) | summary::Error::TooManyChildren(_) => {
                Self::bad_request(error.to_string())
            }
            summary::Error::Store(error) => error.into(),
        }
    }
}
