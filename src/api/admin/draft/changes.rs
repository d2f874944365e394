//! The changes that were made to the draft here, and their undoing.

use actix_web::{get, post, web};
use jiff::Timestamp;
use serde::Serialize;
use utoipa::ToSchema;

use super::saving::{Saved, Saving, conflict, folder_of};
use crate::api::Routes;
use crate::api::admin::{Editor, Viewer};
use crate::api::error::{ApiError, Result};
use crate::bot::edit::Scratch;
use crate::bot::edit::journal::{Journal, Record};
use crate::engine::on_cpu;

pub fn routes(routes: &mut Routes) {
    routes.service(list_changes).service(undo_change);
}

#[derive(Serialize, ToSchema)]
#[serde(rename_all = "camelCase")]
#[schema(as = DraftChange)]
struct Change {
    id: String,
    #[schema(value_type = String, format = DateTime)]
    time: Timestamp,
    /// The key's id.
    by: String,
    what: String,
    files: Vec<String>,
    /// None of its files has changed since.
    can_undo: bool,
}

/// The latest 100 changes to the draft, the newest first.
#[utoipa::path(responses((status = OK, body = Vec<Change>)))]
#[get("/admin/v1/draft/changes")]
async fn list_changes(viewer: Viewer) -> Result<web::Json<Vec<Change>>> {
    let draft = folder_of(&viewer)?;
    let list = move || {
        let journal = Journal { draft: &draft };
        let change = |record: Record| Change {
            can_undo: journal.changed_since(&record).is_none(),
            files: record.files.iter().map(|file| file.name.display().to_string()).collect(),
            id: record.id,
            time: record.time,
            by: record.by,
            what: record.what,
        };
        journal.records().into_iter().map(change).collect()
    };
    Ok(web::Json(on_cpu(list).await))
}

/// Put a change's files back as they were. It answers 409 while a later change to one of them stands.
#[utoipa::path(responses((status = OK, body = Saved)))]
#[post("/admin/v1/draft/changes/{changeId}/undo")]
async fn undo_change(editor: Editor, id: web::Path<String>) -> Result<web::Json<Saved>> {
    undo(&editor, id.into_inner()).await
}

pub async fn undo(editor: &Editor, id: String) -> Result<web::Json<Saved>> {
    let draft = folder_of(editor)?;
    let listed = draft.clone();
    let found = on_cpu(move || Journal { draft: &listed }.records().into_iter().find(|record| record.id == id)).await;
    let record = found.ok_or_else(|| ApiError::not_found("no change that is still kept has this id"))?;
    let saving = Saving::new(editor, format!("Undid: {}", record.what));
    let restore = move |scratch: &mut Scratch| {
        let journal = Journal { draft: &draft };
        if let Some(file) = journal.changed_since(&record) {
            return Err(conflict(format!("{} has changed since; undo the later change first", file.display())).into());
        }
        for (name, content) in journal.contents_before(&record)? {
            let path = scratch.include(&name)?;
            content.map_or_else(|| std::fs::remove_file(&path), |content| std::fs::write(&path, content))?;
        }
        Ok(())
    };
    saving.run(restore).await
}
