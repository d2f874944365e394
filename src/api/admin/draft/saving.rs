//! Every change to the draft goes through here: it is made on a copy, checked, and then written with its undo.

use std::io;
use std::path::{Path, PathBuf};

use actix_web::http::StatusCode;
use actix_web::web;
use base64::prelude::{BASE64_STANDARD, Engine as _};
use serde::Serialize;
use utoipa::ToSchema;

use crate::api::admin::{Editor, draft_of};
use crate::api::caller::Caller;
use crate::api::error::{ApiError, Result};
use crate::bot::edit::Scratch;
use crate::bot::edit::journal::{Journal, Record};
use crate::bot::{self, Bot};
use crate::engine::on_cpu;
use crate::files::{self, Fault};

#[derive(Serialize, ToSchema)]
#[serde(rename_all = "camelCase")]
pub struct Saved {
    /// Below the draft's folder. Of several, it is the first, or the one that was uploaded.
    pub file: String,
    /// The change is on disk and live.
    pub written: bool,
    /// Where the folder is read-only: the file's whole new content, in base 64.
    #[serde(skip_serializing_if = "Option::is_none")]
    download: Option<String>,
    /// For undoing it. It is absent if nothing changed.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub change_id: Option<String>,
}

pub enum Failure {
    Refused(ApiError),
    /// It may name paths in the copy.
    Fault(Fault),
}

pub type Outcome<T = ()> = std::result::Result<T, Failure>;

impl From<ApiError> for Failure {
    fn from(error: ApiError) -> Self {
        Self::Refused(error)
    }
}

impl From<Fault> for Failure {
    fn from(fault: Fault) -> Self {
        Self::Fault(fault)
    }
}

impl From<io::Error> for Failure {
    fn from(error: io::Error) -> Self {
        Self::Refused(unusable(error))
    }
}

pub fn unusable(error: io::Error) -> ApiError {
    ApiError::unavailable(format!("the draft's files cannot be read or written: {error}"))
}

pub fn conflict(message: impl Into<String>) -> ApiError {
    ApiError::new(StatusCode::CONFLICT, message)
}

/// Refuses an edit that was made on other content than is there now. No revision means that nothing should be there.
pub fn expect_revision(name: &str, sent: Option<&str>, present: Option<&str>) -> Result<()> {
    match (sent, present) {
        _ if sent == present => Ok(()),
        (None, _) => Err(conflict(format!("{name} exists already; choose another name, or send its `revision`"))),
        (_, None) => Err(conflict(format!("{name} was deleted meanwhile, so nothing was saved"))),
        _ => {
            Err(conflict(format!("{name} was changed by someone else meanwhile, so nothing was saved; open it again")))
        }
    }
}

pub fn folder_of<R>(caller: &Caller<R>) -> Result<PathBuf> {
    let folder = bot::folder(&caller.service.config.bots, &draft_of(caller));
    if folder.is_dir() {
        Ok(folder)
    } else {
        Err(conflict("this bot has no `draft` folder; copy its present environment to one"))
    }
}

/// The bot in the copy, which must have no errors.
pub fn working_bot(scratch: &Scratch) -> Result<Bot> {
    let (bot, faults) = scratch.load();
    match faults.iter().find(|fault| fault.is_error()) {
        Some(fault) => Err(conflict(format!("mend the draft first: {fault}"))),
        None => bot.ok_or_else(|| conflict("mend the draft first: `rejoinder check` says why it does not load")),
    }
}

fn on_copy<T>(folder: &Path, work: impl FnOnce(&mut Scratch) -> Outcome<T>) -> Result<T> {
    let mut scratch = Scratch::of(folder).map_err(unusable)?;
    work(&mut scratch).map_err(|failure| match failure {
        Failure::Refused(error) => error,
        Failure::Fault(fault) => ApiError::unprocessable(fault.within(scratch.folder()).to_string()),
    })
}

/// Looks at a copy of the draft, and saves nothing.
pub async fn look<R, T: Send + 'static>(
    caller: &Caller<R>,
    work: impl FnOnce(&mut Scratch) -> Outcome<T> + Send + 'static,
) -> Result<web::Json<T>> {
    let folder = folder_of(caller)?;
    on_cpu(move || on_copy(&folder, work)).await.map(web::Json)
}

pub struct Saving<'a> {
    editor: &'a Editor,
    what: String,
    /// An earlier change that this one is undone with.
    part_of: Option<String>,
}

impl<'a> Saving<'a> {
    pub fn new(editor: &'a Editor, what: String) -> Self {
        Self { editor, what, part_of: None }
    }

    pub fn within_change(self, change_id: Option<String>) -> Self {
        Self { part_of: change_id, ..self }
    }

    /// Returns once the change is live in the draft.
    pub async fn run(self, edit: impl FnOnce(&mut Scratch) -> Outcome + Send + 'static) -> Result<web::Json<Saved>> {
        let Self { editor, what, part_of } = self;
        let (folder, by) = (folder_of(editor)?, editor.key_id.clone());
        let save = move || {
            let _lock = bot::lock(&folder).map_err(unusable)?;
            let journal = Journal { draft: &folder };
            let earlier = part_of.and_then(|id| journal.records().into_iter().find(|record| record.id == id));
            let record = earlier.unwrap_or_else(|| Record::new(&by, what));
            on_copy(&folder, |scratch| {
                let known = errors(scratch);
                edit(scratch)?;
                refuse_new_errors(&known, &errors(scratch))?;
                write(scratch, &journal, record)
            })
        };
        let saved = on_cpu(save).await?;
        editor.service.registry.reload().await;
        Ok(web::Json(saved))
    }
}

fn errors(scratch: &Scratch) -> Vec<Fault> {
    scratch.load().1.into_iter().filter(Fault::is_error).collect()
}

/// A broken draft is mended one file at a time, so the errors that it had may stay.
fn refuse_new_errors(known: &[Fault], now: &[Fault]) -> Result<()> {
    let is_new =
        |fault: &&Fault| !known.iter().any(|old| old.place.file == fault.place.file && old.message == fault.message);
    match now.iter().find(is_new).filter(|_| known.is_empty() || now.len() > known.len()) {
        Some(fault) => Err(ApiError::unprocessable(format!("nothing was changed, because of this: {fault}"))),
        None => Ok(()),
    }
}

fn write(scratch: &Scratch, journal: &Journal, mut record: Record) -> Outcome<Saved> {
    let changes = scratch.changes()?;
    let Some(first) = changes.first() else {
        return Ok(Saved {
            file: scratch.subject.clone().unwrap_or_default(),
            written: true,
            download: None,
            change_id: None,
        });
    };
    let file = first.name.display().to_string();
    match (journal.commit(&mut record, &changes), &changes[..], &first.after) {
        (Ok(()), ..) => Ok(Saved { file, written: true, download: None, change_id: Some(record.id) }),
        (Err(error), [_], Some(content)) if files::is_read_only(&error) => {
            Ok(Saved { file, written: false, download: Some(BASE64_STANDARD.encode(content)), change_id: None })
        }
        (Err(error), ..) if files::is_read_only(&error) => Err(conflict("the draft's files are read-only here").into()),
        (Err(error), ..) => Err(error.into()),
    }
}
