//! Answers that were probably wrong, and that the draft would still give.

use std::cmp::Reverse;

use actix_web::{HttpResponse, get, post, web};
use jiff::Timestamp;
use serde::{Deserialize, Serialize};
use utoipa::ToSchema;
use validator::Validate;

use super::conversations::change;
use super::{ApiError, Editor, Result, Routes, Viewer, working_engine};
use crate::api::body::Json;
use crate::assist::catalog::could_be_id;
use crate::bot::State;
use crate::conversation::review::{self, Entry, Reason};
use crate::conversation::{Conversation, DialogState};
use crate::dialog::Input;
use crate::engine::Engine;
use crate::language::text::normalize;
use crate::liveperson::{Turn, wording_of};

/// The dismissed ones among them cost no further read.
const INDEX_READ: usize = 5000;
const ANSWERS_READ: usize = 1000;
const MAX_ENTRIES: usize = 100;

pub fn routes(routes: &mut Routes) {
    routes.service(list_review).service(dismiss_review);
}

#[derive(Serialize, ToSchema)]
#[serde(rename_all = "camelCase")]
struct Review {
    /// At most 100. Those with the gravest reason are first, and among them the most frequent.
    entries: Vec<ReviewEntry>,
    /// There may be others, which appear as these are dealt with.
    has_more: bool,
}

/// One response to the same words. What is singular here is of the latest time.
#[derive(Serialize, ToSchema)]
#[serde(rename_all = "camelCase")]
struct ReviewEntry {
    /// The bot's message each time, the latest first.
    message_ids: Vec<String>,
    conversation_id: String,
    /// The customer's words, redacted.
    text: String,
    /// The id of the response or section.
    response: String,
    title: String,
    /// What the bot wrote.
    answer: String,
    confidence: f32,
    /// The gravest first.
    reasons: Vec<Reason>,
    #[schema(value_type = String, format = DateTime)]
    time: Timestamp,
}

#[derive(Deserialize, ToSchema, Validate)]
#[serde(rename_all = "camelCase")]
struct ReviewDismissal {
    #[validate(length(min = 1, max = 1000))]
    #[schema(min_items = 1, max_items = 1000)]
    message_ids: Vec<String>,
    /// `false` brings them back.
    dismissed: Option<bool>,
}

/// The times that one response was given to the same words.
struct Group {
    words: String,
    latest: Entry,
    message_ids: Vec<String>,
    reasons: Vec<Reason>,
}

/// Answers that were probably wrong, among the latest 1,000 that are not dismissed.
#[utoipa::path(responses((status = OK, body = Review)))]
#[get("/admin/v1/review")]
async fn list_review(viewer: Viewer) -> Result<web::Json<Review>> {
    let engine = working_engine(&viewer).await?;
    let mut ids = review::latest(viewer.conversations(), INDEX_READ).await?;
    let mut list = Review { entries: Vec::new(), has_more: ids.len() > ANSWERS_READ };
    ids.truncate(ANSWERS_READ);
    for Group { latest, message_ids, reasons, .. } in group(&viewer, ids).await? {
        if list.entries.len() == MAX_ENTRIES {
            list.has_more = true;
            break;
        }
        if !is_answered_differently(&engine, &latest).await {
            let Entry { conversation, reply, answer } = latest;
            list.entries.push(ReviewEntry {
                message_ids,
                conversation_id: conversation.id,
                text: answer.asked,
                title: engine.label_of(&answer.response),
                response: answer.response,
                answer: reply.text,
                confidence: answer.confidence,
                reasons,
                time: reply.created,
            });
        }
        tokio::task::yield_now().await;
    }
    Ok(web::Json(list))
}

async fn group(viewer: &Viewer, message_ids: Vec<String>) -> Result<Vec<Group>> {
    let mut groups: Vec<Group> = Vec::new();
    for id in message_ids {
        let Some(entry) = review::read(viewer.conversations(), &id).await? else { continue };
        let (words, answer) = (normalize(&entry.answer.asked), &entry.answer);
        // What was given before the owner's last change must not come back with a later complaint.
        let is_same = |group: &&mut Group| {
            let known = &group.latest.answer;
            group.words == words
                && (&known.response, &known.intent, &known.wording)
                    == (&answer.response, &answer.intent, &answer.wording)
        };
        match groups.iter_mut().find(is_same) {
            Some(group) => {
                group.message_ids.push(id);
                group.reasons.extend(&answer.reasons);
            }
            None => groups.push(Group { words, message_ids: vec![id], reasons: answer.reasons.clone(), latest: entry }),
        }
    }
    for group in &mut groups {
        group.reasons.sort();
        group.reasons.dedup();
    }
    groups.sort_by_key(|group| (group.reasons.first().copied(), Reverse(group.message_ids.len())));
    Ok(groups)
}

/// Asks again as the same customer, after the same answer. Nothing is stored or called.
async fn is_answered_differently(engine: &Engine, Entry { conversation, answer, .. }: &Entry) -> bool {
    if wording_of(engine, &answer.response) != answer.wording {
        return true;
    }
    // A bot that is not online answers nothing, which corrects nothing.
    if engine.bot.settings.state != State::Online {
        return false;
    }
    let dialog = DialogState {
        last_answer: answer.context.clone(),
        language: conversation.dialog.language.clone(),
        values: conversation.dialog.values.clone(),
        ..DialogState::default()
    };
    let (asking, input) = (Conversation { dialog, ..conversation.clone() }, Input::typed(&answer.asked));
    let outcome = Turn::new(engine, &asking, &input, conversation.created).take_without_calls().await.outcome;
    outcome.intents.first().is_none_or(|intent| *intent.id != answer.intent)
}

/// Take these answers off the list.
#[utoipa::path(request_body = ReviewDismissal, responses((status = NO_CONTENT, description = "It is noted")))]
#[post("/admin/v1/review/dismissals")]
async fn dismiss_review(editor: Editor, Json(request): Json<ReviewDismissal>) -> Result<HttpResponse> {
    let mut entries = Vec::new();
    for id in request.message_ids.iter().filter(|id| could_be_id(id)) {
        entries.extend(review::read(editor.conversations(), id).await?);
    }
    if entries.is_empty() {
        return Err(ApiError::not_found("none of `messageIds` is on the Review list; they may have been erased"));
    }
    let is_dismissed = request.dismissed.unwrap_or(true);
    for Entry { conversation, reply, .. } in entries {
        change(&editor, &conversation, |edit| review::set_dismissed(edit, &reply.id, is_dismissed)).await?;
    }
    Ok(HttpResponse::NoContent().finish())
}
