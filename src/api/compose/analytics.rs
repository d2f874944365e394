//! What agents did with the suggestions, and the sums of it.

use actix_web::{HttpResponse, get, post, web};
use jiff::civil::Date;
use jiff::{Timestamp, ToSpan};
use serde::Deserialize;
use utoipa::{IntoParams, ToSchema};
use validator::Validate;

use super::{ApiError, Caller, Client, Result, Routes, change, conversation, desk, messages, role};
use crate::api::body::{Json, Query};
use crate::assist::usage::{self, AugmentationType, DeskEvent, Usage};
use crate::conversation::{Purpose, Role, counters};

const DEFAULT_DAYS: i32 = 30;
const MAX_DAYS: i32 = 3660;

pub fn routes(routes: &mut Routes) {
    routes.service(message_sent).service(message_analytic_event).service(get_usage);
}

/// ASAPP's other fields, such as `selectedSuggestionsId`, are accepted and not kept.
#[derive(Deserialize, ToSchema, Validate)]
#[serde(rename_all = "camelCase")]
struct MessageSent {
    /// Not needed, since `messageId` finds it.
    conversation_id: Option<String>,
    /// Of an agent's message.
    message_id: String,
    augmentation_type: Vec<AugmentationType>,
    /// The suggestion that the message began as; it rises even if the agent then changed it.
    #[validate(length(max = 20_000))]
    #[schema(max_length = 20_000)]
    selected_suggestion_text: Option<String>,
    /// Counts from 1.
    #[validate(range(min = 1, max = 3))]
    #[schema(minimum = 1, maximum = 3)]
    selected_suggestion_index: Option<u32>,
}

#[derive(Deserialize, ToSchema, Validate)]
#[serde(rename_all = "camelCase")]
struct AnalyticEvent {
    #[validate(length(min = 1))]
    #[schema(min_length = 1)]
    suggestions_id: String,
    #[serde(rename = "type")]
    kind: DeskEvent,
}

#[derive(Deserialize, IntoParams, Validate)]
#[into_params(parameter_in = Query)]
struct Days {
    /// The first day, in UTC. By default the range has 30 days; it may have 3,660.
    #[param(value_type = Option<String>, format = Date)]
    from: Option<Date>,
    /// The last day; today by default.
    #[param(value_type = Option<String>, format = Date)]
    to: Option<Date>,
}

/// Report how a sent message was written.
///
/// The response that it used rises in like conversations. A second event for one message changes nothing.
#[utoipa::path(request_body = MessageSent, responses((status = OK, description = "It was taken in")))]
#[post("/autocompose/v1/analytics/message-sent")]
async fn message_sent(client: Client, Json(event): Json<MessageSent>) -> Result<HttpResponse> {
    let (read, message) = messages::message(&client, &event.message_id, event.conversation_id.as_deref()).await?;
    if message.role != Role::Agent {
        return Err(ApiError::unprocessable("`messageId` names a message that no agent sent"));
    }
    client.may_act_for(&message.sender)?;
    let desk = desk(&client).await?;
    change(&client, &read, async |edit| {
        if usage::count_message(client.store(), edit, &message, &event.augmentation_type).await? {
            desk.note_chosen(edit, &message, event.selected_suggestion_text.as_deref()).await?;
        }
        Ok(())
    })
    .await?;
    Ok(HttpResponse::Ok().finish())
}

/// Report one thing that the agent did while writing.
#[utoipa::path(request_body = AnalyticEvent, responses((status = OK, description = "It was taken in")))]
#[post("/autocompose/v1/conversations/{conversationId}/message-analytic-events")]
async fn message_analytic_event(
    client: Client,
    id: web::Path<String>,
    Json(event): Json<AnalyticEvent>,
) -> Result<HttpResponse> {
    if conversation(&client, &id).await?.purpose != Purpose::Test {
        usage::count_event(client.store(), &client.tenant, event.kind).await?;
    }
    Ok(HttpResponse::Ok().finish())
}

/// Sum up usage by augmentation type, by agent and by day. It needs the `viewer` role.
#[utoipa::path(params(Days), responses((status = OK, body = Usage)))]
#[get("/admin/v1/usage")]
async fn get_usage(caller: Caller<role::Viewer>, Query(days): Query<Days>) -> Result<web::Json<Usage>> {
    let to = days.to.unwrap_or_else(|| counters::day_of(Timestamp::now()));
    let from = days.from.unwrap_or_else(|| to.saturating_sub((DEFAULT_DAYS - 1).days()));
    if !(0..MAX_DAYS).contains(&(to - from).get_days()) {
        return Err(ApiError::bad_request(format!("`from` must be at or before `to`, by less than {MAX_DAYS} days")));
    }
    Ok(web::Json(Usage::read(caller.store(), &caller.tenant, from..=to).await?))
}
