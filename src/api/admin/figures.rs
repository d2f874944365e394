//! Sums up the daily counters.

use std::cmp::Reverse;
use std::collections::BTreeMap;
use std::ops::RangeInclusive;

use jiff::ToSpan;
use jiff::civil::Date;
use serde::Serialize;
use utoipa::ToSchema;

use super::{Result, Viewer};
use crate::conversation::counters;
use crate::conversation::outcome::{JOINED, Outcome};

/// Each conversation is in exactly one.
#[derive(Default, Serialize, ToSchema)]
#[serde(rename_all = "camelCase")]
pub struct Outcomes {
    confirmed: i64,
    assumed: i64,
    abandoned: i64,
    handed_over: i64,
    open: i64,
    /// Begun by a release that kept no outcomes, and not handed over.
    unclassified: i64,
}

impl Outcomes {
    fn each(&mut self) -> [(Outcome, &mut i64); 6] {
        [
            (Outcome::Confirmed, &mut self.confirmed),
            (Outcome::Assumed, &mut self.assumed),
            (Outcome::Abandoned, &mut self.abandoned),
            (Outcome::HandedOver, &mut self.handed_over),
            (Outcome::Open, &mut self.open),
            (Outcome::Unclassified, &mut self.unclassified),
        ]
    }

    pub fn by_name(mut self) -> [(&'static str, i64); 6] {
        self.each().map(|(outcome, count)| (outcome.name(), *count))
    }

    fn add(&mut self, label: &str, count: i64) {
        let name = if label == JOINED { Outcome::HandedOver.name() } else { label };
        if let Some((_, total)) = self.each().into_iter().find(|(outcome, _)| outcome.name() == name) {
            *total += count;
        }
    }
}

#[derive(Default, Serialize, ToSchema)]
pub struct Figures {
    /// Those in which the bot took a turn.
    pub conversations: i64,
    /// Those that it did not hand over, however they ended. `outcomes` tells them apart.
    resolved: i64,
    /// Conversations by the reason for their first hand-over.
    pub handoffs: BTreeMap<String, i64>,
    /// Messages that the bot could not answer.
    pub misses: i64,
    pub outcomes: Outcomes,
}

impl Figures {
    fn add(&mut self, metric: &str, label: &str, count: i64) {
        match metric {
            counters::CONVERSATIONS => self.conversations += count,
            counters::MISSES => self.misses += count,
            counters::HANDOFFS => {
                *self.handoffs.entry(label.to_owned()).or_default() += count;
                self.outcomes.handed_over += count;
            }
            // Hand-overs are taken from their own counter, which every release has kept.
            _ if label == Outcome::HandedOver.name() => {}
            _ => self.outcomes.add(label, count),
        }
    }

    fn completed(mut self) -> Self {
        self.resolved = (self.conversations - self.handoffs.values().sum::<i64>()).max(0);
        let classified: i64 = self.outcomes.each().into_iter().map(|(_, count)| *count).sum();
        self.outcomes.unclassified = (self.conversations - classified).max(0);
        self
    }
}

#[derive(Serialize, ToSchema)]
pub struct DayFigures {
    #[schema(format = Date)]
    pub day: String,
    #[serde(flatten)]
    pub figures: Figures,
}

#[derive(Default, Serialize, ToSchema)]
pub struct ResponseFigures {
    pub id: String,
    pub title: String,
    /// Those in which it was sent or begun.
    pub conversations: i64,
    pub outcomes: Outcomes,
}

/// Every day's figures in order, and their sum.
pub async fn of_days(viewer: &Viewer, period: RangeInclusive<Date>) -> Result<(Vec<DayFigures>, Figures)> {
    let each_day = period.start().series(1.day()).take_while(|day| day <= period.end());
    let mut days: BTreeMap<String, Figures> = each_day.map(|day| (day.to_string(), Figures::default())).collect();
    let mut total = Figures::default();
    for metric in [counters::CONVERSATIONS, counters::HANDOFFS, counters::MISSES, counters::OUTCOMES] {
        for count in counters::read(viewer.store(), &viewer.tenant, metric, period.clone()).await? {
            total.add(metric, &count.label, count.count);
            days.entry(count.day).or_default().add(metric, &count.label, count.count);
        }
    }
    let days = days.into_iter().map(|(day, figures)| DayFigures { day, figures: figures.completed() });
    Ok((days.collect(), total.completed()))
}

/// The response with the most conversations is first.
pub async fn of_responses(viewer: &Viewer, period: RangeInclusive<Date>) -> Result<Vec<ResponseFigures>> {
    let mut by_id = BTreeMap::<String, ResponseFigures>::new();
    for count in counters::read(viewer.store(), &viewer.tenant, counters::RESPONSE_OUTCOMES, period).await? {
        let Some((label, id)) = count.label.split_once(' ') else { continue };
        let figures = by_id.entry(id.to_owned()).or_default();
        figures.conversations += count.count;
        figures.outcomes.add(label, count.count);
    }
    let engine = viewer.engine().await?;
    let mut responses: Vec<_> =
        by_id.into_iter().map(|(id, figures)| ResponseFigures { title: engine.label_of(&id), id, ..figures }).collect();
    responses.sort_by_key(|response| Reverse(response.conversations));
    Ok(responses)
}
