//! Says what the answer to a message should have been.

use std::path::{Path, PathBuf};

use actix_web::{post, web};
use jiff::Timestamp;
use serde::Deserialize;
use serde_json::{Value, json};
use utoipa::ToSchema;
use validator::Validate;

use super::additions::{file_stem, write_test};
use super::changes::undo;
use super::saving::{Outcome, Saved, Saving, working_bot};
use crate::api::Routes;
use crate::api::admin::recording::{self, Step};
use crate::api::admin::{Editor, working_engine};
use crate::api::body::Json;
use crate::api::error::{ApiError, Result};
use crate::bot::edit::entry::{Entry, Keys};
use crate::bot::edit::{self, Scratch};
use crate::conversation::Conversation;
use crate::files;
use crate::language::signature::request_in;
use crate::language::text::normalize;
use crate::owner_tests;

pub fn routes(routes: &mut Routes) {
    routes.service(correct_answer);
}

#[derive(Deserialize, ToSchema, Validate)]
struct Correction {
    /// The customer's message. A name or a sign-off at either end is left out.
    #[validate(length(min = 1, max = 500), custom(function = crate::api::compose::wire::not_blank))]
    #[schema(min_length = 1, max_length = 500)]
    text: String,
    /// The id of the response that should have answered.
    response: String,
}

/// Make a message an example of the right response, and keep that as a test in `tests/corrections/`.
///
/// The example leaves any other response that had it, and an earlier correction of the message is replaced.
#[utoipa::path(request_body = Correction, responses((status = OK, body = Saved)))]
#[post("/admin/v1/draft/corrections")]
async fn correct_answer(editor: Editor, Json(request): Json<Correction>) -> Result<web::Json<Saved>> {
    let (text, id) = (request_in(&request.text).to_owned(), request.response);
    let what = format!("Made {text:?} lead to `{id}`");
    let lesson = (text.clone(), id.clone());
    let taught =
        Saving::new(&editor, what.clone()).run(move |scratch| move_example(scratch, &lesson.0, &lesson.1)).await?;
    if !taught.written {
        return Ok(taught);
    }
    let conversation = Conversation { created: Timestamp::now(), ..Conversation::default() };
    let test =
        recording::record(&*working_engine(&editor).await?, conversation, &text, &[Step::Say(text.clone())]).await;
    let sent = &test["turns"][0]["response"];
    if *sent != id {
        if let Some(change_id) = taught.0.change_id {
            undo(&editor, change_id).await?;
        }
        return Err(ApiError::unprocessable(format!(
            "even with this example the bot would answer with {sent}, so nothing was changed; the message needs what \
             came before it, or the response has a condition"
        )));
    }
    let saving = Saving::new(&editor, what).within_change(taught.change_id.clone());
    let kept = saving.run(move |scratch| keep_test(scratch, &text, &test)).await?;
    Ok(if taught.change_id.is_some() { taught } else { kept })
}

fn move_example(scratch: &mut Scratch, text: &str, id: &str) -> Outcome {
    let bot = working_bot(scratch)?;
    edit::add_examples(&bot, id, &[text.to_owned()])?.write()?;
    let wanted = normalize(text);
    let is_same = |example: &str| !wanted.is_empty() && normalize(example) == wanted;
    for other in bot.responses.iter().filter(|other| *other.id != *id) {
        let kept: Vec<&str> =
            other.examples.iter().map(|example| example.text.as_str()).filter(|text| !is_same(text)).collect();
        if let Some(entry) = Entry::of_response(&bot, &other.id).filter(|_| kept.len() < other.examples.len()) {
            let examples = if kept.is_empty() { Value::Null } else { json!(kept) };
            entry.set(&Keys::from_iter([("examples".to_owned(), examples)]))?;
        }
    }
    Ok(())
}

/// Removes the tests that corrections to a response left, since they would fail without it.
pub fn forget_corrections_to(scratch: &mut Scratch, id: &str) -> Outcome {
    for path in scratch.include_all(&folder())? {
        let Ok(tests) = files::yaml::read(&path) else { continue };
        if matches!(tests.items(), [test] if test.to_json()["turns"][0]["response"] == id) {
            std::fs::remove_file(path)?;
        }
    }
    Ok(())
}

fn folder() -> PathBuf {
    Path::new(owner_tests::FOLDER).join("corrections")
}

/// The file is named after the message, so that a second correction of it replaces the first.
fn keep_test(scratch: &mut Scratch, text: &str, test: &Value) -> Outcome {
    let digest =
        crate::ids::fingerprint(Some(normalize(text)).filter(|words| !words.is_empty()).unwrap_or(text.into()));
    let file = folder().join(format!("{}-{}.yaml", file_stem(text), &digest[..6]));
    write_test(scratch, &file, test)
}
