//! The figures and their conversations as CSV, in which no cell can run as a formula.

use std::io;

use actix_web::body::{BodyStream, MessageBody};
use actix_web::http::header::ContentDisposition;
use actix_web::web::Bytes;
use actix_web::{HttpResponse, get};
use futures_util::{StreamExt, stream};

use super::figures::{self, Outcomes};
use super::head::Head;
use super::listing::{self, Filter};
use super::overview::Period;
use super::{Result, Routes, Viewer};
use crate::api::body::Query;
use crate::assist::usage::Usage;
use crate::conversation::HandoffReason;
use crate::files::sheet::to_csv;

const BYTE_ORDER_MARK: &str = "\u{feff}";

pub fn routes(routes: &mut Routes) {
    routes.service(export_days).service(export_responses).service(export_conversations);
}

/// The figures of each day.
#[utoipa::path(params(Period), responses((status = OK, body = String, content_type = "text/csv")))]
#[get("/admin/v1/exports/days.csv")]
async fn export_days(viewer: Viewer, Query(period): Query<Period>) -> Result<HttpResponse> {
    let period = period.until_today();
    let (days, _) = figures::of_days(&viewer, period.clone()).await?;
    let usage = Usage::read(viewer.store(), &viewer.tenant, period).await?;
    let mut header = outcome_columns(&["day"]);
    header.extend(HandoffReason::ALL.map(|reason| format!("handoff_{}", reason.name())));
    header.extend(["missed_messages", "agent_messages", "agent_messages_with_help"].map(String::from));
    let mut rows = vec![header];
    for (day, agents) in days.into_iter().zip(usage.by_day) {
        let figures = day.figures;
        let handoffs = HandoffReason::ALL.map(|reason| figures.handoffs.get(reason.name()).copied().unwrap_or(0));
        let others = handoffs.into_iter().chain([figures.misses, agents.tally.messages, agents.tally.assisted]);
        let mut row = outcome_cells(vec![day.day], figures.conversations, figures.outcomes);
        row.extend(others.map(|count| count.to_string()));
        rows.push(row);
    }
    Ok(download("days.csv", in_memory(rows)))
}

/// The outcomes for each response.
#[utoipa::path(params(Period), responses((status = OK, body = String, content_type = "text/csv")))]
#[get("/admin/v1/exports/responses.csv")]
async fn export_responses(viewer: Viewer, Query(period): Query<Period>) -> Result<HttpResponse> {
    let mut rows = vec![outcome_columns(&["id", "title"])];
    for response in figures::of_responses(&viewer, period.until_today()).await? {
        rows.push(outcome_cells(vec![response.id, response.title], response.conversations, response.outcomes));
    }
    Ok(download("responses.csv", in_memory(rows)))
}

/// Every conversation that the filter admits, the newest first. `limit` only sets how many are read at once.
#[utoipa::path(params(Filter), responses((status = OK, body = String, content_type = "text/csv")))]
#[get("/admin/v1/exports/conversations.csv")]
async fn export_conversations(viewer: Viewer, Query(filter): Query<Filter>) -> HttpResponse {
    let header = in_memory(vec![Head::COLUMNS.map(String::from).into()]);
    // An error breaks the connection, so a part of the file is never taken for the whole.
    let pages = stream::try_unfold(Some((viewer, filter)), async |next| -> Result<_> {
        let Some((viewer, mut filter)) = next else { return Ok(None) };
        let page = listing::page(&viewer, &filter).await?;
        let rows = in_memory(page.conversations.into_iter().map(Head::into_row).collect());
        filter.page_token = page.next_page_token;
        Ok(Some((rows.slice(BYTE_ORDER_MARK.len()..), filter.page_token.is_some().then_some((viewer, filter)))))
    });
    let file = stream::iter([Ok(header)]).chain(pages);
    download(
        "conversations.csv",
        BodyStream::new(file.map(|part| part.map_err(|error| io::Error::other(error.to_string())))),
    )
}

fn outcome_columns(first: &[&str]) -> Vec<String> {
    let outcomes = Outcomes::default().by_name().map(|(name, _)| name);
    first.iter().copied().chain(["conversations"]).chain(outcomes).map(String::from).collect()
}

fn outcome_cells(mut first: Vec<String>, conversations: i64, outcomes: Outcomes) -> Vec<String> {
    first.push(conversations.to_string());
    first.extend(outcomes.by_name().map(|(_, count)| count.to_string()));
    first
}

fn in_memory(rows: Vec<Vec<String>>) -> Bytes {
    to_csv(rows).expect("writing to memory cannot fail").into()
}

fn download(name: &str, body: impl MessageBody + 'static) -> HttpResponse {
    HttpResponse::Ok()
        .content_type("text/csv; charset=utf-8")
        .insert_header(ContentDisposition::attachment(name))
        .body(body)
}
