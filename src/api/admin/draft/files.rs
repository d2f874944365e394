//! Whole files of the draft: settings, responses, translations and tests as text, and documents as uploads.

use std::path::{Component, Path, PathBuf};

use actix_web::{delete, get, put, web};
use serde::{Deserialize, Serialize};
use utoipa::{IntoParams, ToSchema};
use validator::Validate;

use super::saving::{Outcome, Saved, Saving, expect_revision, folder_of, look, unusable};
use crate::api::Routes;
use crate::api::admin::{Editor, Viewer};
use crate::api::body::{Body, Json, Query};
use crate::api::error::{ApiError, Result};
use crate::bot::edit::{self, Scratch};
use crate::bot::{RESPONSES_FOLDER, SETTINGS_FILE, TRANSLATIONS_FOLDER};
use crate::engine::on_cpu;
use crate::files::{self, Fault, text};
use crate::{ids, knowledge, owner_tests};

const MAX_DOCUMENT_BYTES: usize = 32 << 20;
/// With its escapes it must fit the body that saves it.
const MAX_TEXT_BYTES: u64 = 700 << 10;
const MAX_DEPTH: usize = 6;

pub fn routes(routes: &mut Routes) {
    routes.service(list_files).service(read_file).service(write_file).service(upload_document).service(delete_file);
}

#[derive(Deserialize, IntoParams, Validate)]
#[into_params(parameter_in = Query)]
struct Named {
    /// Below the draft's folder, such as `knowledge/returns.md`.
    #[validate(length(min = 1, max = 200))]
    #[param(min_length = 1, max_length = 200)]
    file: String,
    /// The one that was read. Without it the file must be new.
    revision: Option<String>,
}

#[derive(Serialize, ToSchema)]
#[serde(rename_all = "camelCase")]
#[schema(as = DraftFile)]
struct Listed {
    file: String,
    bytes: u64,
    revision: String,
    /// It can be read and written as text here.
    is_text: bool,
}

#[derive(Serialize, Deserialize, ToSchema, Validate)]
#[schema(as = FileText)]
struct Text {
    text: String,
}

#[derive(Serialize, ToSchema)]
#[schema(as = FileContent)]
struct Content {
    text: String,
    revision: String,
    faults: Vec<Fault>,
}

impl Named {
    /// Only a file that a bot reads, so that no name leads out of the draft or to a hidden file.
    fn path(&self) -> Result<PathBuf> {
        let path = PathBuf::from(&self.file);
        let is_plain = |part: Component| matches!(part, Component::Normal(name) if !name.to_string_lossy().starts_with(['.', '~', '#']));
        let is_plain = path.components().all(is_plain)
            && path.components().count() <= MAX_DEPTH
            && !self.file.contains(|letter: char| letter.is_control() || letter == '\\');
        if is_plain && is_editable(&path) {
            return Ok(path);
        }
        Err(ApiError::bad_request(
            "`file` must be bot.yaml, a .yaml or .csv file in responses/, translations/ or tests/, or a file in knowledge/",
        ))
    }

    /// The file's place in the copy, once it is known to be as the caller read it.
    fn unchanged(&self, scratch: &mut Scratch) -> Outcome<PathBuf> {
        let path = scratch.include(&self.path()?)?;
        let present = files::read_if_there(&path)?.map(ids::fingerprint);
        expect_revision(&self.file, self.revision.as_deref(), present.as_deref())?;
        Ok(path)
    }
}

fn is_editable(name: &Path) -> bool {
    let is_below = |folder: &str| name.parent().is_some_and(|parent| parent.starts_with(folder));
    let is_data = matches!(&*files::extension(name), "yaml" | "yml" | "csv" | "tsv");
    name == Path::new(SETTINGS_FILE)
        || is_below(knowledge::FOLDER) && !files::extension(name).is_empty()
        || is_data && [RESPONSES_FOLDER, TRANSLATIONS_FOLDER, owner_tests::FOLDER].into_iter().any(is_below)
}

fn is_text(name: &Path, bytes: u64) -> bool {
    bytes <= MAX_TEXT_BYTES
        && matches!(
            &*files::extension(name),
            "yaml" | "yml" | "csv" | "tsv" | "md" | "markdown" | "txt" | "html" | "htm"
        )
}

/// The draft's files that can be changed here.
#[utoipa::path(responses((status = OK, body = Vec<Listed>)))]
#[get("/admin/v1/draft/files")]
async fn list_files(viewer: Viewer) -> Result<web::Json<Vec<Listed>>> {
    let folder = folder_of(&viewer)?;
    let list = move || {
        let listed = |name: PathBuf| {
            let content = std::fs::read(folder.join(&name))?;
            let bytes = content.len() as u64;
            Ok(Listed {
                file: name.display().to_string(),
                bytes,
                revision: ids::fingerprint(content),
                is_text: is_text(&name, bytes),
            })
        };
        files::walk_relative(&folder)?
            .into_iter()
            .filter(|name| is_editable(name))
            .map(listed)
            .collect::<std::io::Result<_>>()
    };
    on_cpu(list).await.map(web::Json).map_err(unusable)
}

/// A file as text, with its faults.
#[utoipa::path(params(Named), responses((status = OK, body = Content)))]
#[get("/admin/v1/draft/file")]
async fn read_file(viewer: Viewer, Query(named): Query<Named>) -> Result<web::Json<Content>> {
    look(&viewer, move |scratch| {
        let path = scratch.include(&named.path()?)?;
        let content = files::read_if_there(&path)?.ok_or_else(|| ApiError::not_found("the draft has no such file"))?;
        if !is_text(&path, content.len() as u64) {
            return Err(ApiError::unprocessable("this file is not text, or is too large to edit here").into());
        }
        let mut faults = scratch.load().1;
        faults.retain(|fault| *fault.place.file == named.file);
        Ok(Content { text: text::read(&path)?, revision: ids::fingerprint(content), faults })
    })
    .await
}

/// Write a file as text. It keeps its encoding and line endings. It answers 409 if it has changed since it was read.
#[utoipa::path(params(Named), request_body = Text, responses((status = OK, body = Saved)))]
#[put("/admin/v1/draft/file")]
async fn write_file(editor: Editor, Query(named): Query<Named>, Json(body): Json<Text>) -> Result<web::Json<Saved>> {
    let saving = Saving::new(&editor, format!("Edited {}", named.file));
    let write = move |scratch: &mut Scratch| {
        let path = named.unchanged(scratch)?;
        edit::replace_text(&path, &body.text).write()?;
        if Path::new(&named.file).starts_with(owner_tests::FOLDER) {
            files::yaml::read(&path)?;
        }
        check_document(scratch, &path)
    };
    saving.run(write).await
}

/// Upload a document of up to 32 MB to `knowledge/`. One that cannot be read is refused with the reason.
///
/// The same change removes its copy for the other audience: `knowledge/a.md` and `knowledge/agents/a.md` replace each other.
#[utoipa::path(
    params(Named),
    request_body(content = String, content_type = "application/octet-stream"),
    responses((status = OK, body = Saved))
)]
#[put("/admin/v1/draft/document")]
async fn upload_document(editor: Editor, Query(named): Query<Named>, body: Body) -> Result<web::Json<Saved>> {
    if !named.path()?.starts_with(knowledge::FOLDER) {
        return Err(ApiError::bad_request("a document's `file` starts with knowledge/"));
    }
    let content = body.bytes_up_to(MAX_DOCUMENT_BYTES).await?;
    let saving = Saving::new(&editor, format!("Uploaded {}", named.file));
    let (draft, file) = (folder_of(&editor)?, named.file.clone());
    let upload = move |scratch: &mut Scratch| {
        let path = named.unchanged(scratch)?;
        std::fs::write(&path, content)?;
        check_document(scratch, &path)?;
        remove_twins(scratch, &draft, &named.path()?)
    };
    let mut saved = saving.run(upload).await?;
    saved.file = file;
    Ok(saved)
}

/// A public copy that stayed behind would go on being quoted to customers.
fn remove_twins(scratch: &mut Scratch, draft: &Path, document: &Path) -> Outcome {
    let is_twin = |name: &&PathBuf| name.starts_with(knowledge::FOLDER) && knowledge::read::are_twins(name, document);
    for name in files::walk_relative(draft)?.iter().filter(is_twin) {
        std::fs::remove_file(scratch.include(name)?)?;
    }
    Ok(())
}

fn check_document(scratch: &Scratch, path: &Path) -> Outcome {
    let folder = scratch.folder().join(knowledge::FOLDER);
    let Some(Err(fault)) = path.starts_with(&folder).then(|| knowledge::read::read(&folder, path)) else {
        return Ok(());
    };
    let cause = fault.message.trim_start_matches("is skipped: it ");
    Err(ApiError::unprocessable(format!("the file {} was not saved: it {cause}", files::name(path))).into())
}

/// Delete a file. It answers 409 if it has changed since it was read.
#[utoipa::path(params(Named), responses((status = OK, body = Saved)))]
#[delete("/admin/v1/draft/file")]
async fn delete_file(editor: Editor, Query(named): Query<Named>) -> Result<web::Json<Saved>> {
    if named.revision.is_none() {
        return Err(ApiError::bad_request("`revision` is required"));
    }
    let saving = Saving::new(&editor, format!("Deleted {}", named.file));
    saving.run(move |scratch| Ok(std::fs::remove_file(named.unchanged(scratch)?)?)).await
}
