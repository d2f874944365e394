//! Figures from the daily counters.

use std::cmp::Reverse;
use std::collections::BTreeMap;

use actix_web::{get, web};
use jiff::{Timestamp, ToSpan};
use serde::{Deserialize, Serialize};
use utoipa::{IntoParams, ToSchema};
use validator::Validate;

use super::{Result, Viewer};
use crate::api::body::Query;
use crate::conversation::counters;

const TOP_RESPONSES: usize = 10;

#[derive(Deserialize, IntoParams, Validate)]
#[into_params(parameter_in = Query)]
struct Period {
    /// How many days, ending with today in UTC.
    #[validate(range(min = 1, max = 366))]
    #[param(minimum = 1, maximum = 366, default = 30)]
    days: Option<u16>,
}

#[derive(Serialize, ToSchema)]
#[serde(rename_all = "camelCase")]
struct Overview {
    /// Every day of the period, in order. A conversation counts on the day on which it began.
    days: Vec<DayFigures>,
    /// The ten that were sent most.
    top_responses: Vec<ResponseCount>,
}

#[derive(Default, Serialize, ToSchema)]
struct DayFigures {
    #[schema(format = Date)]
    day: String,
    /// Those in which the bot took a turn.
    conversations: i64,
    /// Those that it did not hand over.
    resolved: i64,
    /// Conversations by the reason for their first hand-over.
    handoffs: BTreeMap<String, i64>,
    /// Messages that the bot could not answer.
    misses: i64,
}

#[derive(Serialize, ToSchema)]
struct ResponseCount {
    id: String,
    title: String,
    count: i64,
}

/// Daily figures. Test conversations are in none of them.
#[utoipa::path(params(Period), responses((status = OK, body = Overview)))]
#[get("/admin/v1/overview")]
pub async fn get_overview(admin: Viewer, Query(period): Query<Period>) -> Result<web::Json<Overview>> {
    let (length, today) = (period.days.unwrap_or(30), counters::day_of(Timestamp::now()));
    let first = today.saturating_sub((i32::from(length) - 1).days());
    let read = async |metric| counters::read(admin.store(), &admin.tenant, metric, first..=today).await;
    let mut days: BTreeMap<String, DayFigures> =
        first.series(1.day()).take(length.into()).map(|day| (day.to_string(), DayFigures::default())).collect();
    for count in read(counters::CONVERSATIONS).await? {
        days.entry(count.day).or_default().conversations += count.count;
    }
    for count in read(counters::HANDOFFS).await? {
        days.entry(count.day).or_default().handoffs.insert(count.label, count.count);
    }
    for count in read(counters::MISSES).await? {
        days.entry(count.day).or_default().misses += count.count;
    }
    let mut sent = BTreeMap::<String, i64>::new();
    for count in read(counters::RESPONSES).await? {
        *sent.entry(count.label).or_default() += count.count;
    }
    let mut sent = Vec::from_iter(sent);
    sent.sort_by_key(|(_, count)| Reverse(*count));
    let engine = admin.engine().await?;
    let titled = |(id, count): (String, i64)| {
        let title = engine.label_of(&id);
        ResponseCount { id, title, count }
    };
    let completed = |(day, figures): (String, DayFigures)| {
        let resolved = (figures.conversations - figures.handoffs.values().sum::<i64>()).max(0);
        DayFigures { day, resolved, ..figures }
    };
    Ok(web::Json(Overview {
        days: days.into_iter().map(completed).collect(),
        top_responses: sent.into_iter().take(TOP_RESPONSES).map(titled).collect(),
    }))
}
