//! Changes to the files of the bot's `draft` environment.

use std::io::{self, ErrorKind};
use std::path::{MAIN_SEPARATOR, Path};

use actix_web::http::StatusCode;
use actix_web::{post, web};
use base64::prelude::{BASE64_STANDARD, Engine as _};
use serde::{Deserialize, Serialize};
use utoipa::ToSchema;
use validator::{Validate, ValidationError};

use super::recording::{self, Step};
use super::tester::test_conversation;
use super::{ApiError, Editor, Result, Routes, draft_of, working_engine};
use crate::api::body::Json;
use crate::bot::edit::{self, Change, NewResponse};
use crate::bot::{self, Bot};
use crate::engine::on_cpu;
use crate::files::{Fault, Faults};
use crate::language::text::{first_chars, normalize};
use crate::owner_tests;

const MAX_EXAMPLE_CHARS: usize = 500;

pub fn routes(routes: &mut Routes) {
    routes.service(add_response).service(add_examples).service(add_test);
}

#[derive(Deserialize, ToSchema, Validate)]
struct ResponseAddition {
    /// Any text without white space.
    #[validate(length(min = 1, max = 200))]
    #[schema(min_length = 1, max_length = 200)]
    id: String,
    #[validate(length(max = 200))]
    #[schema(max_length = 200)]
    title: Option<String>,
    #[validate(length(min = 1, max = 5000))]
    #[schema(min_length = 1, max_length = 5000)]
    text: String,
    /// None blank, and each of at most 500 characters.
    #[validate(length(min = 1, max = 200), custom(function = are_examples))]
    #[schema(min_items = 1, max_items = 200)]
    examples: Vec<String>,
}

#[derive(Deserialize, ToSchema, Validate)]
struct ExampleAddition {
    /// The id of the response.
    response: String,
    /// None blank, and each of at most 500 characters. Those that it has already are skipped.
    #[validate(length(min = 1, max = 200), custom(function = are_examples))]
    #[schema(min_items = 1, max_items = 200)]
    examples: Vec<String>,
}

#[derive(Deserialize, ToSchema, Validate)]
#[serde(rename_all = "camelCase")]
struct TestAddition {
    #[validate(length(min = 1, max = 200))]
    #[schema(min_length = 1, max_length = 200)]
    name: String,
    /// The test conversation whose channel, attributes and time the test gets.
    conversation_id: String,
    #[validate(length(min = 1, max = 200))]
    #[schema(min_items = 1, max_items = 200)]
    turns: Vec<Step>,
}

#[derive(Serialize, ToSchema)]
struct Saved {
    /// Below the draft's folder.
    file: String,
    /// The change is on disk and live.
    written: bool,
    /// Where the folder is read-only: the file's whole new content, in base 64.
    #[serde(skip_serializing_if = "Option::is_none")]
    download: Option<String>,
}

fn are_examples(examples: &[String]) -> std::result::Result<(), ValidationError> {
    let fits = |text: &String| (1..=MAX_EXAMPLE_CHARS).contains(&text.trim().chars().count());
    let message = || format!("must each have 1 to {MAX_EXAMPLE_CHARS} characters").into();
    examples.iter().all(fits).then_some(()).ok_or_else(|| ValidationError::new("example").with_message(message()))
}

/// Add a response to the draft's `responses/added.yaml`.
#[utoipa::path(request_body = ResponseAddition, responses((status = OK, body = Saved)))]
#[post("/admin/v1/draft/responses")]
async fn add_response(admin: Editor, Json(request): Json<ResponseAddition>) -> Result<web::Json<Saved>> {
    let ResponseAddition { id, title, text, examples } = request;
    save(&admin, |folder, bot| edit::add_response(folder, bot, NewResponse { id, title, text, examples })).await
}

/// Add examples to one of the draft's responses, in the file that holds it.
#[utoipa::path(request_body = ExampleAddition, responses((status = OK, body = Saved)))]
#[post("/admin/v1/draft/examples")]
async fn add_examples(admin: Editor, Json(request): Json<ExampleAddition>) -> Result<web::Json<Saved>> {
    save(&admin, move |_, bot| edit::add_examples(bot, &request.response, &request.examples)).await
}

/// Add a file to the draft's `tests/` that expects what the draft now does in these turns.
#[utoipa::path(request_body = TestAddition, responses((status = OK, body = Saved)))]
#[post("/admin/v1/draft/tests")]
async fn add_test(admin: Editor, Json(request): Json<TestAddition>) -> Result<web::Json<Saved>> {
    let (conversation, engine) =
        (test_conversation(&admin, &request.conversation_id).await?, working_engine(&admin).await?);
    let test = recording::record(&engine, conversation, &request.name, &request.turns).await;
    let content = serde_saphyr::to_string(&[test]).map_err(|error| ApiError::unprocessable(error.to_string()))?;
    let words = first_chars(&normalize(&request.name), 50).trim().replace(' ', "-");
    save(&admin, move |folder, _| {
        let stem = if words.is_empty() { "test" } else { &words };
        let named = |suffix: &str| folder.join(owner_tests::FOLDER).join(format!("{stem}{suffix}.yaml"));
        let (mut path, mut number) = (named(""), 1);
        while path.exists() {
            number += 1;
            path = named(&format!("-{number}"));
        }
        Ok(Change { path, content: content.into_bytes() })
    })
    .await
}

async fn save(
    admin: &Editor,
    prepare: impl FnOnce(&Path, &Bot) -> std::result::Result<Change, Fault> + Send + 'static,
) -> Result<web::Json<Saved>> {
    let (service, draft) = (&admin.service, draft_of(admin));
    let folder = bot::folder(&service.config.bots, &draft);
    // No conversation has an empty id, so this turn is the files' alone.
    let _turn = service.locks.hold(&draft, "").await;
    let saved = on_cpu(move || apply(&folder, prepare)).await?;
    service.registry.reload().await;
    Ok(web::Json(saved))
}

/// Goes by the files as they are now, and leaves them as they were if the bot would no longer load.
fn apply(folder: &Path, prepare: impl FnOnce(&Path, &Bot) -> std::result::Result<Change, Fault>) -> Result<Saved> {
    let within = |text: String| text.replace(&format!("{}{MAIN_SEPARATOR}", folder.display()), "");
    let conflict = |message| ApiError::new(StatusCode::CONFLICT, message);
    if !folder.is_dir() {
        return Err(conflict("this bot has no `draft` folder; copy its present environment to one".to_owned()));
    }
    let bot = load(folder).map_err(|fault| conflict(format!("mend the draft first: {}", within(fault))))?;
    let change = prepare(folder, &bot).map_err(|fault| ApiError::unprocessable(within(fault.to_string())))?;
    let (file, before) = (within(change.path.display().to_string()), std::fs::read(&change.path).ok());
    let failed = |error| ApiError::unavailable(format!("{file} cannot be written: {error}"));
    match write(&change) {
        Err(error) if matches!(error.kind(), ErrorKind::PermissionDenied | ErrorKind::ReadOnlyFilesystem) => {
            return Ok(Saved { file, written: false, download: Some(BASE64_STANDARD.encode(&change.content)) });
        }
        written => written.map_err(failed)?,
    }
    if let Err(fault) = load(folder) {
        let undone = match before {
            Some(content) => Change { content, ..change }.write(),
            None => std::fs::remove_file(&change.path),
        };
        undone.map_err(failed)?;
        return Err(ApiError::unprocessable(format!("nothing was changed, because of this: {}", within(fault))));
    }
    Ok(Saved { file, written: true, download: None })
}

/// The bot, or its first error.
fn load(folder: &Path) -> std::result::Result<Bot, String> {
    let faults = Faults::default();
    let bot = bot::load(folder, &faults);
    match faults.into_vec().iter().find(|fault| fault.is_error()) {
        Some(fault) => Err(fault.to_string()),
        None => bot.ok_or_else(|| "it does not load; `rejoinder check` says why".to_owned()),
    }
}

/// A rename would replace a file that its owner has made read-only, so the mode is looked at first.
fn write(change: &Change) -> io::Result<()> {
    let is_protected = |path: &Path| path.metadata().is_ok_and(|entry| entry.permissions().readonly());
    if change.path.ancestors().take(3).any(is_protected) {
        return Err(ErrorKind::PermissionDenied.into());
    }
    change.write()
}
