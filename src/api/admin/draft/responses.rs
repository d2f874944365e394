//! Lists, reads, writes and deletes the draft's responses.

use std::collections::BTreeMap;

use actix_web::{delete, get, put, web};
use serde::{Deserialize, Serialize};
use utoipa::{IntoParams, ToSchema};
use validator::Validate;

use super::form::{self, Edit};
use super::saving::{Outcome, Saved, Saving, expect_revision, look, working_bot};
use crate::api::Routes;
use crate::api::admin::{Editor, Viewer};
use crate::api::body::{Json, Query};
use crate::api::error::{ApiError, Result};
use crate::bot::edit::Scratch;
use crate::bot::edit::entry::{Entry, Keys};
use crate::bot::{Bot, Choice, Response, Target};
use crate::engine::lint;
use crate::language::text::{normalize, shorten};

const MAX_LISTED: usize = 500;

pub fn routes(routes: &mut Routes) {
    routes.service(list_responses).service(read_response).service(write_response).service(delete_response);
}

#[derive(Deserialize, IntoParams, Validate)]
#[into_params(parameter_in = Query)]
struct Search {
    /// Words that are all in the id, title, texts or examples, in any of the bot's languages.
    #[validate(length(max = 500))]
    #[param(max_length = 500)]
    search: Option<String>,
}

#[derive(Deserialize, IntoParams, Validate)]
#[into_params(parameter_in = Query)]
struct Revision {
    /// The one that was read.
    revision: String,
}

#[derive(Serialize, ToSchema)]
#[schema(as = DraftResponses)]
struct Listing {
    /// By title, and 500 at most.
    responses: Vec<Listed>,
    /// How many match.
    total: usize,
    /// All of the bot's, with that of its responses first.
    languages: Vec<String>,
}

#[derive(Serialize, ToSchema)]
#[serde(rename_all = "camelCase")]
#[schema(as = ListedResponse)]
struct Listed {
    id: String,
    title: String,
    /// Its start.
    text: String,
    examples: usize,
    /// Otherwise it is for agents only.
    sendable: bool,
    /// One of its examples stands under another response too.
    has_collision: bool,
}

#[derive(Serialize, ToSchema)]
#[schema(as = DraftResponse)]
struct Detail {
    revision: String,
    #[serde(flatten)]
    written: Written,
    /// As an item of a YAML list, with its comments.
    yaml: String,
    /// By language, for those that have one.
    translations: BTreeMap<String, Written>,
}

#[derive(Serialize, ToSchema)]
#[serde(rename_all = "camelCase")]
#[schema(as = WrittenEntry)]
struct Written {
    file: String,
    /// A sheet holds one message, and choices that are only titles.
    is_in_sheet: bool,
    /// All that it says, with every scalar as text.
    #[schema(value_type = BTreeMap<String, Value>)]
    keys: Keys,
}

impl Written {
    fn of(entry: &Entry, scratch: &Scratch) -> Outcome<Self> {
        Ok(Self { file: scratch.name_of(&entry.path), is_in_sheet: entry.is_in_sheet(), keys: entry.keys()? })
    }
}

fn mentions(bot: &Bot, id: &str, words: &str) -> bool {
    let mut texts = vec![id];
    for response in [bot].into_iter().chain(&bot.translations).filter_map(|bot| bot.response(id)) {
        texts.extend(response.title.as_deref());
        texts.extend(response.own_examples().iter().map(|example| example.text.as_str()));
        texts.extend(response.contents().flat_map(|content| content.templates()).map(|template| template.source()));
    }
    let text = normalize(&texts.join(" "));
    words.split(' ').all(|word| text.contains(word))
}

/// The draft's responses, as far as its files can be read.
#[utoipa::path(params(Search), responses((status = OK, body = Listing)))]
#[get("/admin/v1/draft/responses")]
async fn list_responses(viewer: Viewer, Query(query): Query<Search>) -> Result<web::Json<Listing>> {
    let words = normalize(&query.search.unwrap_or_default());
    look(&viewer, move |scratch| {
        let bot = scratch.load().0.map_or_else(|| working_bot(scratch), Ok)?;
        let collisions = lint::collisions(&bot);
        let listed = |response: &Response| Listed {
            id: response.id.to_string(),
            title: response.label(),
            text: shorten(response.content.templates().next().map_or("", |first| first.source()), 200),
            examples: response.examples.len(),
            sendable: response.is_sendable(),
            has_collision: collisions.iter().any(|pair| pair.iter().any(|(own, _)| own.id == response.id)),
        };
        let found = bot.responses.iter().filter(|response| words.is_empty() || mentions(&bot, &response.id, &words));
        let mut responses: Vec<Listed> = found.map(listed).collect();
        responses.sort_by_cached_key(|response| response.title.to_lowercase());
        let total = responses.len();
        responses.truncate(MAX_LISTED);
        Ok(Listing { responses, total, languages: bot.settings.languages.clone() })
    })
    .await
}

fn unknown() -> ApiError {
    ApiError::not_found("the draft has no response with this id")
}

/// One response as it is written, with its translations.
#[utoipa::path(responses((status = OK, body = Detail)))]
#[get("/admin/v1/draft/responses/{responseId}")]
async fn read_response(viewer: Viewer, id: web::Path<String>) -> Result<web::Json<Detail>> {
    look(&viewer, move |scratch| {
        let bot = scratch.load().0.map_or_else(|| working_bot(scratch), Ok)?;
        let entry = Entry::of_response(&bot, &id).ok_or_else(unknown)?;
        let mut translations = BTreeMap::new();
        for translated in &bot.translations {
            if let Some(entry) = Entry::of_translation(translated, &id) {
                translations.insert(translated.settings.language.clone(), Written::of(&entry, scratch)?);
            }
        }
        let revision = form::revision(&bot, &id)?.unwrap_or_default();
        Ok(Detail { revision, written: Written::of(&entry, scratch)?, yaml: entry.yaml()?, translations })
    })
    .await
}

/// Create a response, or change it in the file that holds it. It answers 409 if that has changed since it was read.
#[utoipa::path(request_body = Edit, responses((status = OK, body = Saved)))]
#[put("/admin/v1/draft/responses/{responseId}")]
async fn write_response(editor: Editor, id: web::Path<String>, Json(edit): Json<Edit>) -> Result<web::Json<Saved>> {
    let what = format!("{} `{id}`", if edit.revision.is_some() { "Edited" } else { "Added" });
    let write = move |scratch: &mut Scratch| {
        let bot = working_bot(scratch)?;
        expect_revision(&format!("`{id}`"), edit.revision.as_deref(), form::revision(&bot, &id)?.as_deref())?;
        edit.apply(scratch, &bot, &id).map(drop)
    };
    Saving::new(&editor, what).run(write).await
}

/// Delete a response, its translations and the tests of its corrections. It is refused while a button or an event leads to it.
#[utoipa::path(params(Revision), responses((status = OK, body = Saved)))]
#[delete("/admin/v1/draft/responses/{responseId}")]
async fn delete_response(
    editor: Editor,
    id: web::Path<String>,
    Query(read): Query<Revision>,
) -> Result<web::Json<Saved>> {
    let what = format!("Deleted `{id}`");
    let delete = move |scratch: &mut Scratch| {
        let bot = working_bot(scratch)?;
        let own = Entry::of_response(&bot, &id).ok_or_else(unknown)?;
        expect_revision(&format!("`{id}`"), Some(&read.revision), form::revision(&bot, &id)?.as_deref())?;
        let is_target = |choice: &Choice| matches!(&choice.target, Target::Response(target) if **target == **id);
        if let Some(other) = bot.responses.iter().find(|other| *other.id != **id && other.choices().any(is_target)) {
            let cause = format!("a choice of \"{}\" leads here; remove that choice first", other.label());
            return Err(ApiError::unprocessable(cause).into());
        }
        super::corrections::forget_corrections_to(scratch, &id)?;
        let translations = bot.translations.iter().filter_map(|translated| Entry::of_translation(translated, &id));
        Ok(translations.chain([own]).try_for_each(|entry| entry.remove())?)
    };
    Saving::new(&editor, what).run(delete).await
}
