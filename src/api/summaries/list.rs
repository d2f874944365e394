use actix_web::{get, web};
use jiff::Timestamp;
use serde::{Deserialize, Serialize};
use utoipa::{IntoParams, ToSchema};
use validator::Validate;

use super::entity::parse_time;
use super::{Caller, summaries_of};
use crate::api::body::Query;
use crate::api::error::{ApiError, Result};
use crate::store::Order;
use crate::summary::{MediaType, Summaries, Summary, SummaryType};

const CHUNK: usize = 100;
/// A page ends after looking at this many, so that a rare filter cannot hold the service.
const MAX_EXAMINED: usize = 5000;

#[derive(Deserialize, Validate, IntoParams)]
#[serde(rename_all = "camelCase")]
#[into_params(parameter_in = Query)]
pub struct Filter {
    summary_type: Option<SummaryType>,
    media_type: Option<MediaType>,
    language: Option<String>,
    agent_id: Option<String>,
    source_id: Option<String>,
    /// The children of this parent.
    conversation_id: Option<String>,
    generated: Option<bool>,
    /// Whether another system posted it, which is so unless its `sourceId` is the bot's id.
    posted: Option<bool>,
    /// The earliest `dateCreated`.
    from: Option<String>,
    /// `dateCreated` is before this.
    to: Option<String>,
    /// Words in the summary, its id or its insights.
    search: Option<String>,
    /// 100 unless given.
    #[validate(range(min = 1, max = 1000))]
    #[param(minimum = 1, maximum = 1000)]
    limit: Option<usize>,
    page_token: Option<u64>,
}

#[derive(Serialize, ToSchema)]
#[serde(rename_all = "camelCase")]
#[schema(as = SummaryPage)]
pub struct Page {
    conversations: Vec<Summary>,
    /// Present while there may be more, even after a short page.
    #[serde(skip_serializing_if = "Option::is_none")]
    next_page_token: Option<String>,
}

/// Summaries, the latest to be stored first.
#[utoipa::path(params(Filter), responses((status = OK, body = Page)))]
#[get("/api/conversations")]
pub async fn list_summaries(caller: Caller, Query(filter): Query<Filter>) -> Result<web::Json<Page>> {
    Ok(web::Json(page(summaries_of(&caller), &filter).await?))
}

pub async fn page(summaries: Summaries<'_>, filter: &Filter) -> Result<Page> {
    let bound = |name: &str, text: &Option<String>, default| {
        text.as_deref()
            .map_or(Some(default), parse_time)
            .ok_or_else(|| ApiError::bad_request(format!("`{name}` must be an ISO 8601 date or time")))
    };
    let period = bound("from", &filter.from, Timestamp::MIN)?..bound("to", &filter.to, Timestamp::MAX)?;
    let (mut conversations, mut before) = (Vec::new(), filter.page_token.unwrap_or(u64::MAX));
    'page: for _ in 0..MAX_EXAMINED / CHUNK {
        let chunk = summaries.list(before, Order::Descending, CHUNK).await?;
        if chunk.is_empty() {
            return Ok(Page { conversations, next_page_token: None });
        }
        for summary in chunk {
            let id = summary.id;
            let is_in_period = parse_time(&summary.date_created).is_some_and(|time| period.contains(&time));
            if is_in_period && filter.admits(&summary, &summaries.tenant.bot) {
                if conversations.len() == filter.limit.unwrap_or(100) {
                    break 'page;
                }
                conversations.push(summary);
            }
            before = id;
        }
        tokio::task::yield_now().await;
    }
    Ok(Page { conversations, next_page_token: Some(before.to_string()) })
}

impl Filter {
    fn admits(&self, summary: &Summary, bot: &str) -> bool {
        fn equals<T: PartialEq>(wanted: &Option<T>, actual: Option<&T>) -> bool {
            wanted.is_none() || wanted.as_ref() == actual
        }
        let mentions = |words: String| {
            let insights = summary.insights.iter().flat_map(|insight| [&insight.title, &insight.description]);
            [&summary.summary, &summary.summary_id]
                .into_iter()
                .chain(insights)
                .any(|text| text.to_lowercase().contains(&words))
        };
        equals(&self.summary_type, Some(&summary.summary_type))
            && equals(&self.media_type, Some(&summary.media_type))
            && equals(&self.language, Some(&summary.language))
            && equals(&self.agent_id, summary.agent_id.as_ref())
            && equals(&self.source_id, Some(&summary.source_id))
            && equals(&self.conversation_id, summary.conversation_id.as_ref())
            && equals(&self.generated, Some(&summary.generated))
            && self.posted.is_none_or(|posted| posted == (summary.source_id != bot))
            && self.search.as_deref().map(str::to_lowercase).is_none_or(mentions)
    }
}
