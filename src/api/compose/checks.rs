//! Spelling and profanity.

use actix_web::{post, web};
use serde::{Deserialize, Serialize};
use utoipa::ToSchema;
use validator::Validate;

use super::{ApiError, Client, Result, Routes};
use crate::api::body::Json;
use crate::engine::on_cpu;
use crate::ids;

pub fn routes(routes: &mut Routes) {
    routes.service(evaluate_profanity).service(correct_spelling);
}

#[derive(Deserialize, ToSchema, Validate)]
struct ProfanityRequest {
    #[validate(length(max = 20_000))]
    #[schema(max_length = 20_000)]
    text: String,
}

#[derive(Serialize, ToSchema)]
#[serde(rename_all = "camelCase")]
struct ProfanityResult {
    has_profanity: bool,
}

#[derive(Deserialize, ToSchema, Validate)]
#[serde(rename_all = "camelCase")]
struct SpellingRequest {
    #[validate(length(max = 20_000))]
    #[schema(max_length = 20_000)]
    text: String,
    typing_event: TypingEvent,
    /// Words to leave alone.
    #[validate(length(max = 10_000))]
    #[schema(max_items = 10_000)]
    user_dictionary: Option<Vec<String>>,
    /// A tag such as `en-US`; the bot's by default. Only English is corrected.
    language: Option<String>,
}

/// Where the cursor was before and after the keystroke, in UTF-16 code units.
#[derive(Deserialize, ToSchema)]
#[serde(rename_all = "camelCase")]
struct TypingEvent {
    /// After a deletion it may lie beyond the text.
    #[serde(rename = "cursorStart")]
    _cursor_start: u32,
    /// It must lie within the text.
    cursor_end: u32,
}

/// Only `id` is there when nothing is misspelled.
#[derive(Serialize, ToSchema)]
#[serde(rename_all = "camelCase")]
struct SpellingResult {
    id: String,
    #[serde(skip_serializing_if = "Option::is_none")]
    misspelled_text: Option<String>,
    #[serde(skip_serializing_if = "Option::is_none")]
    corrected_text: Option<String>,
    /// Where the misspelled word starts, in UTF-16 code units.
    #[serde(skip_serializing_if = "Option::is_none")]
    position: Option<usize>,
}

/// The byte offset of a position in UTF-16 code units.
fn byte_offset(text: &str, position: u32) -> Result<usize> {
    let mut units = 0;
    for (offset, letter) in text.char_indices().chain([(text.len(), ' ')]) {
        if units == position as usize {
            return Ok(offset);
        }
        units += letter.len_utf16();
    }
    Err(ApiError::bad_request(format!(
        "`typingEvent.cursorEnd` is beyond the text or inside a character; it counts UTF-16 code units, and the text has {}",
        units - 1
    )))
}

/// Say whether a text holds profanity.
#[utoipa::path(request_body = ProfanityRequest, responses((status = OK, body = ProfanityResult)))]
#[post("/autocompose/v1/profanity/evaluation")]
async fn evaluate_profanity(
    client: Client,
    Json(request): Json<ProfanityRequest>,
) -> Result<web::Json<ProfanityResult>> {
    let engine = client.engine().await?;
    let has_profanity = on_cpu(move || engine.bot.settings.profanity.is_profane(&request.text)).await;
    Ok(web::Json(ProfanityResult { has_profanity }))
}

/// Correct the last word that is complete before the cursor.
#[utoipa::path(request_body = SpellingRequest, responses((status = OK, body = SpellingResult)))]
#[post("/autocompose/v1/spellcheck/correction")]
async fn correct_spelling(client: Client, Json(request): Json<SpellingRequest>) -> Result<web::Json<SpellingResult>> {
    let SpellingRequest { text, typing_event, user_dictionary, language } = request;
    let cursor = byte_offset(&text, typing_event.cursor_end)?;
    let assistant = client.assistant().await?;
    let is_english = match language.as_deref().and_then(|tag| tag.split(['-', '_']).next()) {
        None | Some("") => assistant.engine.bot.settings.is_english(),
        Some(language) => language.eq_ignore_ascii_case("en"),
    };
    let correct = move || {
        let found =
            is_english.then(|| assistant.speller.correct(&text[..cursor], &user_dictionary.unwrap_or_default()));
        let found = found.flatten();
        let position = found.as_ref().map(|found| text[..found.start].encode_utf16().count());
        let (misspelled_text, corrected_text) = found.map(|found| (found.misspelled, found.corrected)).unzip();
        SpellingResult { id: ids::random(26), misspelled_text, corrected_text, position }
    };
    Ok(web::Json(on_cpu(correct).await))
}
