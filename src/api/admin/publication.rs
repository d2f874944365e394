//! Publishing the draft, and rolling back.

use std::sync::LazyLock;

use actix_web::http::StatusCode;
use actix_web::{get, post, web};
use serde::Deserialize;
use tokio::runtime::Handle;
use tokio::sync::Semaphore;
use utoipa::ToSchema;
use validator::Validate;

use super::{Admin, ApiError, Caller, Result, Routes, Viewer, draft_of};
use crate::api::body::Json;
use crate::publish::{self, Error, Event, Preview, Publisher, replay};

pub fn routes(routes: &mut Routes) {
    routes.service(list_publications).service(preview_publication).service(publish_draft).service(roll_back);
}

#[derive(Deserialize, ToSchema, Validate)]
struct PublicationRequest {
    /// From the preview. With it, a draft that has changed since is refused.
    revision: Option<String>,
    /// Why, for the history.
    #[validate(length(max = 500))]
    #[schema(max_length = 500)]
    note: Option<String>,
}

#[derive(Deserialize, ToSchema, Validate)]
struct RollbackRequest {
    /// The version that is believed to be live. With it, a second click does not go back twice.
    version: Option<u32>,
}

/// One at a time, since each may train two bots. It is not `on_cpu`, because the turns that it plays need that.
async fn with_publisher<R, T: Send + 'static>(
    caller: &Caller<R>,
    work: impl AsyncFnOnce(Publisher) -> std::result::Result<T, Error> + Send + 'static,
) -> Result<web::Json<T>> {
    static ONE: LazyLock<Semaphore> = LazyLock::new(|| Semaphore::new(1));
    let registry = &caller.service.registry;
    let mut publisher = Publisher::new(&caller.service.config.bots, &caller.tenant.bot, registry.resources.clone());
    publisher.loaded = registry.engine(&draft_of(caller));
    let turn = ONE.acquire().await;
    let done = tokio::task::spawn_blocking(move || {
        let _held_until_done = turn;
        Handle::current().block_on(work(publisher))
    });
    match done.await.map_err(|_| ApiError::unavailable("the work was interrupted; look at the history"))? {
        Ok(outcome) => Ok(web::Json(outcome)),
        Err(Error::Refused(cause)) => Err(ApiError::new(StatusCode::CONFLICT, cause)),
        Err(error) => Err(ApiError::unavailable(error.to_string())),
    }
}

/// What was published and rolled back, and by which key. The first is live.
#[utoipa::path(responses((status = OK, body = Vec<Event>)))]
#[get("/admin/v1/publications")]
async fn list_publications(viewer: Viewer) -> Result<web::Json<Vec<Event>>> {
    with_publisher(&viewer, async |publisher| publisher.history()).await
}

/// What publishing would change: the files, the faults and tests, and the answers to this key's recent messages.
#[utoipa::path(responses((status = OK, body = Preview)))]
#[get("/admin/v1/publications/preview")]
async fn preview_publication(viewer: Viewer) -> Result<web::Json<Preview>> {
    let samples = replay::recent(viewer.conversations()).await?;
    with_publisher(&viewer, async move |publisher| publisher.preview(&samples).await).await
}

/// Put the draft live as `production`. It answers 409 if the draft has an error or a failing test.
#[utoipa::path(request_body = PublicationRequest, responses((status = OK, body = Event)))]
#[post("/admin/v1/publications")]
async fn publish_draft(admin: Admin, Json(request): Json<PublicationRequest>) -> Result<web::Json<Event>> {
    let by = admin.key_id.clone();
    let work = async move |publisher: Publisher| {
        let preview = publisher.preview(&[]).await?;
        if request.revision.is_some_and(|revision| revision != preview.revision) {
            return Err(publish::changed_meanwhile());
        }
        publisher.publish(&preview, &by, request.note.filter(|note| !note.trim().is_empty()))
    };
    let published = with_publisher(&admin, work).await?;
    admin.service.registry.reload().await;
    Ok(published)
}

/// Put the version before the present one live again. The draft stays as it is.
#[utoipa::path(request_body = RollbackRequest, responses((status = OK, body = Event)))]
#[post("/admin/v1/publications/rollback")]
async fn roll_back(admin: Admin, Json(request): Json<RollbackRequest>) -> Result<web::Json<Event>> {
    let by = admin.key_id.clone();
    let restored = with_publisher(&admin, async move |publisher| publisher.roll_back(&by, request.version)).await?;
    admin.service.registry.reload().await;
    Ok(restored)
}
