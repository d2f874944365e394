//! Searching conversations. A page reads a bounded number of records, however many there are.

use actix_web::{get, web};
use jiff::Timestamp;
use jiff::civil::Date;
use jiff::tz::TimeZone;
use serde::{Deserialize, Serialize};
use utoipa::{IntoParams, ToSchema};
use validator::Validate;

use super::conversations::summaries_of;
use super::head::{Head, Status};
use super::{Result, Viewer};
use crate::api::body::Query;
use crate::conversation::outcome::Outcome;
use crate::conversation::{Channel, Conversation, HandoffReason, Purpose};
use crate::ids;
use crate::language::text::normalize;
use crate::store::Order;

const CHUNK: usize = 50;
const MAX_RECORDS_READ: u64 = 5000;
/// Of a longer conversation, only the end is searched.
const MESSAGES_SEARCHED: u64 = 1000;
const MAX_FOUND_BY_ID: usize = 100;

#[derive(Deserialize, IntoParams, Validate)]
#[serde(rename_all = "camelCase")]
#[into_params(parameter_in = Query)]
pub struct Filter {
    /// Words that are all in the transcript, summaries or names. The whole id of a conversation or a customer is looked
    /// up directly, and what it finds is added to the top of the first page.
    #[validate(length(max = 500))]
    #[param(max_length = 500)]
    search: Option<String>,
    status: Option<Status>,
    handed_over: Option<bool>,
    /// Whether the bot took a turn. The figures count those in which it did.
    with_bot: Option<bool>,
    outcome: Option<Outcome>,
    /// The reason for the first hand-over.
    handoff_reason: Option<HandoffReason>,
    /// The id of a response or a section that was sent or begun.
    response: Option<String>,
    /// Whether it has a message that the bot could not answer.
    missed: Option<bool>,
    /// An augmentation type with which an agent wrote, `assisted` for any but `FREEHAND`, or `sent` for any.
    written_with: Option<String>,
    /// Whether an agent has finished it at the desk.
    finished: Option<bool>,
    channel: Option<Channel>,
    /// Without it, all but tests.
    purpose: Option<Purpose>,
    /// The first day on which it may have begun, in UTC.
    #[param(value_type = Option<String>, format = Date)]
    from: Option<Date>,
    /// The last such day.
    #[param(value_type = Option<String>, format = Date)]
    to: Option<Date>,
    #[validate(range(min = 1, max = 200))]
    #[param(minimum = 1, maximum = 200, default = 50)]
    limit: Option<usize>,
    #[validate(length(max = 64))]
    #[param(max_length = 64)]
    pub page_token: Option<String>,
}

#[derive(Serialize, ToSchema)]
#[serde(rename_all = "camelCase")]
#[schema(as = ConversationPage)]
pub struct Page {
    pub conversations: Vec<Head>,
    /// Present while there may be more, even after a short or empty page.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub next_page_token: Option<String>,
}

/// Conversations, the newest first.
#[utoipa::path(params(Filter), responses((status = OK, body = Page)))]
#[get("/admin/v1/conversations")]
pub async fn list_conversations(admin: Viewer, Query(filter): Query<Filter>) -> Result<web::Json<Page>> {
    Ok(web::Json(page(&admin, &filter).await?))
}

pub async fn page(admin: &Viewer, filter: &Filter) -> Result<Page> {
    let search = filter.search.as_deref().unwrap_or_default().trim();
    let mut found = by_id(admin, search).await?;
    found.retain(|conversation| filter.admits(conversation));
    let found_by_id: Vec<String> = found.iter().map(|conversation| conversation.id.clone()).collect();
    found.retain(|_| filter.page_token.is_none());
    let (full, mut read) = (found.len() + filter.limit.unwrap_or(CHUNK), 0);
    let (first_id, end_id) = (filter.from.map(first_id_of), filter.to.and_then(|day| day.tomorrow().ok()));
    let mut after = filter.page_token.clone().or(end_id.map(first_id_of));
    let next_page_token = 'page: loop {
        let chunk = admin.conversations().list(after.as_deref(), Order::Descending, CHUNK).await?;
        if chunk.is_empty() {
            break None;
        }
        for conversation in chunk {
            if first_id.as_ref().is_some_and(|first| conversation.id < *first) {
                break 'page None;
            }
            if found.len() == full || read >= MAX_RECORDS_READ {
                break 'page after;
            }
            (after, read) = (Some(conversation.id.clone()), read + 1);
            if filter.admits(&conversation) && !found_by_id.contains(&conversation.id) {
                read += if search.is_empty() { 0 } else { conversation.message_count.min(MESSAGES_SEARCHED) };
                if search.is_empty() || mentions(admin, &conversation, search).await? {
                    found.push(conversation);
                }
            }
        }
        tokio::task::yield_now().await;
    };
    Ok(Page { conversations: found.into_iter().map(Head::from).collect(), next_page_token })
}

/// Ids sort by time, so a day is a place to start or stop scanning.
fn first_id_of(day: Date) -> String {
    let beyond = if day.year() < 0 { Timestamp::MIN } else { Timestamp::MAX };
    ids::time_prefix(TimeZone::UTC.to_timestamp(day.into()).unwrap_or(beyond))
}

async fn by_id(admin: &Viewer, id: &str) -> Result<Vec<Conversation>> {
    if id.is_empty() {
        return Ok(Vec::new());
    }
    let conversations = admin.conversations();
    let mut found = conversations.of_customer(id).await?;
    found.extend(conversations.by_external_id(id).await?);
    found.extend(conversations.by_id(id).await?);
    found.sort_by(|one, other| other.id.cmp(&one.id));
    found.dedup_by(|one, other| one.id == other.id);
    found.truncate(MAX_FOUND_BY_ID);
    Ok(found)
}

async fn mentions(admin: &Viewer, conversation: &Conversation, search: &str) -> Result<bool> {
    let messages = admin.conversations().messages(conversation, MESSAGES_SEARCHED).await?;
    let summaries = summaries_of(admin).of_conversation(conversation).await?;
    let people = conversation.agent.iter().chain([&conversation.customer]);
    let texts: Vec<&str> = (messages.iter().map(|message| message.text.as_str()))
        .chain(summaries.iter().map(|summary| summary.summary.as_str()))
        .chain(people.flat_map(|person| person.name.as_deref().into_iter().chain([person.external_id.as_str()])))
        .collect();
    let (text, wanted) = (texts.join("\n"), normalize(search));
    // Emoji and punctuation normalise to nothing, so they are looked for as written.
    if wanted.is_empty() {
        return Ok(text.contains(search));
    }
    let text = normalize(&text);
    Ok(wanted.split(' ').all(|word| text.contains(word)))
}

impl Filter {
    fn admits(&self, conversation: &Conversation) -> bool {
        let (status, day) = (Status::of(conversation), crate::conversation::counters::day_of(conversation.created));
        self.purpose.map_or(conversation.purpose != Purpose::Test, |purpose| purpose == conversation.purpose)
            && self.status.is_none_or(|wanted| wanted == status)
            && self.handed_over.is_none_or(|wanted| wanted == matches!(status, Status::Waiting | Status::Agent))
            && self.channel.is_none_or(|channel| channel == conversation.channel)
            && (self.from.unwrap_or(Date::MIN)..=self.to.unwrap_or(Date::MAX)).contains(&day)
            && self.finished.is_none_or(|wanted| wanted == conversation.finished.is_some())
            && self.is_behind_figure(conversation)
    }

    fn is_behind_figure(&self, conversation: &Conversation) -> bool {
        let (story, standing) = (&conversation.dialog.story, conversation.standing.as_ref());
        let outcome = Outcome::of(conversation);
        let has_missed = standing.map_or(!story.missed.is_empty(), |standing| standing.misses > 0);
        self.with_bot.is_none_or(|wanted| wanted == outcome.is_some())
            && self.outcome.is_none_or(|wanted| Some(wanted) == outcome)
            && self.handoff_reason.is_none_or(|wanted| Some(wanted) == story.handed_over)
            && self
                .response
                .as_ref()
                .is_none_or(|id| standing.is_some_and(|standing| standing.responses().contains(id)))
            && self.missed.is_none_or(|wanted| wanted == has_missed)
            && self.written_with.as_ref().is_none_or(|kind| conversation.written_with.contains(kind))
    }
}
