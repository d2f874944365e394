//! Adds responses, examples and tests to the draft.

use std::path::Path;

use actix_web::{post, web};
use serde::Deserialize;
use serde_json::Value;
use utoipa::ToSchema;
use validator::{Validate, ValidationError};

use super::saving::{Outcome, Saved, Saving, working_bot};
use crate::api::Routes;
use crate::api::admin::recording::{self, Step};
use crate::api::admin::tester::test_conversation;
use crate::api::admin::{Editor, working_engine};
use crate::api::body::Json;
use crate::api::error::{ApiError, Result};
use crate::bot::edit::{self, NewResponse, Scratch};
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
    let saving = Saving::new(&admin, format!("Added `{}`", id.trim()));
    let response = NewResponse { id, title, text, examples };
    saving.run(|scratch| Ok(edit::add_response(scratch.folder(), &working_bot(scratch)?, response)?.write()?)).await
}

/// Add examples to one of the draft's responses, in the file that holds it.
#[utoipa::path(request_body = ExampleAddition, responses((status = OK, body = Saved)))]
#[post("/admin/v1/draft/examples")]
async fn add_examples(admin: Editor, Json(request): Json<ExampleAddition>) -> Result<web::Json<Saved>> {
    let ExampleAddition { response, examples } = request;
    let saving = Saving::new(&admin, format!("Added examples to `{response}`"));
    let add = move |scratch: &mut Scratch| {
        let change = edit::add_examples(&working_bot(scratch)?, &response, &examples)?;
        scratch.subject = Some(scratch.name_of(&change.path));
        Ok(change.write()?)
    };
    saving.run(add).await
}

/// Add a file to the draft's `tests/` that expects what the draft now does in these turns.
#[utoipa::path(request_body = TestAddition, responses((status = OK, body = Saved)))]
#[post("/admin/v1/draft/tests")]
async fn add_test(admin: Editor, Json(request): Json<TestAddition>) -> Result<web::Json<Saved>> {
    let (conversation, engine) =
        (test_conversation(&admin, &request.conversation_id).await?, working_engine(&admin).await?);
    let test = recording::record(&engine, conversation, &request.name, &request.turns).await;
    let saving = Saving::new(&admin, format!("Added the test {:?}", request.name));
    let add = move |scratch: &mut Scratch| {
        let stem = file_stem(&request.name);
        let named = |suffix: &str| Path::new(owner_tests::FOLDER).join(format!("{stem}{suffix}.yaml"));
        let (mut file, mut number) = (named(""), 1);
        while scratch.exists_in_original(&file) {
            number += 1;
            file = named(&format!("-{number}"));
        }
        write_test(scratch, &file, &test)
    };
    saving.run(add).await
}

pub fn file_stem(name: &str) -> String {
    let words = first_chars(&normalize(name), 50).trim().replace(' ', "-");
    if words.is_empty() { "test".into() } else { words }
}

pub fn write_test(scratch: &mut Scratch, file: &Path, test: &Value) -> Outcome {
    let content = serde_saphyr::to_string(&[test]).map_err(|error| ApiError::unprocessable(error.to_string()))?;
    Ok(std::fs::write(scratch.include(file)?, content)?)
}
