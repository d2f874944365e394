//! The figures of a period, beside those of the period before.

use std::cmp::Reverse;
use std::collections::BTreeMap;
use std::ops::RangeInclusive;

use actix_web::{get, web};
use jiff::civil::Date;
use jiff::{Timestamp, ToSpan};
use serde::{Deserialize, Serialize};
use utoipa::{IntoParams, ToSchema};
use validator::Validate;

use super::figures::{self, DayFigures, Figures, ResponseFigures};
use super::{Result, Viewer};
use crate::api::body::Query;
use crate::conversation::counters;

const TOP_RESPONSES: usize = 10;

#[derive(Deserialize, IntoParams, Validate)]
#[into_params(parameter_in = Query)]
pub struct Period {
    /// How many days, ending with today in UTC.
    #[validate(range(min = 1, max = 366))]
    #[param(minimum = 1, maximum = 366, default = 30)]
    days: Option<u16>,
}

impl Period {
    pub fn until_today(&self) -> RangeInclusive<Date> {
        self.until(counters::day_of(Timestamp::now()))
    }

    fn until(&self, last: Date) -> RangeInclusive<Date> {
        last.saturating_sub((i32::from(self.days.unwrap_or(30)) - 1).days())..=last
    }
}

#[derive(Serialize, ToSchema)]
#[serde(rename_all = "camelCase")]
struct Overview {
    /// Every day of the period, in order. A conversation counts on the day on which it began.
    days: Vec<DayFigures>,
    total: Figures,
    /// The total of as many days just before the period.
    previous: Figures,
    /// The ten that were sent most.
    top_responses: Vec<ResponseCount>,
    /// How the conversations that had each response went. Small talk is left out.
    responses: Vec<ResponseFigures>,
    /// The same for the days of `previous`.
    previous_responses: Vec<ResponseFigures>,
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
pub async fn get_overview(viewer: Viewer, Query(period): Query<Period>) -> Result<web::Json<Overview>> {
    let current = period.until_today();
    let before = period.until(current.start().saturating_sub(1.day()));
    let (days, total) = figures::of_days(&viewer, current.clone()).await?;
    Ok(web::Json(Overview {
        days,
        total,
        previous: figures::of_days(&viewer, before.clone()).await?.1,
        top_responses: top_responses(&viewer, current.clone()).await?,
        responses: figures::of_responses(&viewer, current).await?,
        previous_responses: figures::of_responses(&viewer, before).await?,
    }))
}

async fn top_responses(viewer: &Viewer, period: RangeInclusive<Date>) -> Result<Vec<ResponseCount>> {
    let mut sent = BTreeMap::<String, i64>::new();
    for count in counters::read(viewer.store(), &viewer.tenant, counters::RESPONSES, period).await? {
        *sent.entry(count.label).or_default() += count.count;
    }
    let mut sent = Vec::from_iter(sent);
    sent.sort_by_key(|(_, count)| Reverse(*count));
    let engine = viewer.engine().await?;
    let titled = |(id, count): (String, i64)| ResponseCount { title: engine.label_of(&id), id, count };
    Ok(sent.into_iter().take(TOP_RESPONSES).map(titled).collect())
}
