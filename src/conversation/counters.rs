//! Daily counts, so that figures cost the same however many conversations there are. Days are UTC.

use std::ops::RangeInclusive;

use jiff::Timestamp;
use jiff::civil::Date;
use jiff::tz::TimeZone;

use crate::store::{Batch, Key, Order, Result, Store, Tenant};

/// Conversations in which the bot took a turn.
pub const CONVERSATIONS: &str = "conversations";
/// Conversations that were handed over, by the reason for their first hand-over.
pub const HANDOFFS: &str = "handoffs";
/// Responses sent, by id.
pub const RESPONSES: &str = "responses";
/// Messages that the bot could not answer.
pub const MISSES: &str = "misses";
/// Conversations by their present outcome.
pub const OUTCOMES: &str = "outcomes";
/// The same for each response that they had. The label is the outcome, a space, and the response's id.
pub const RESPONSE_OUTCOMES: &str = "response-outcomes";

pub struct Count {
    pub day: String,
    pub label: String,
    pub count: i64,
}

pub fn day_of(time: Timestamp) -> Date {
    TimeZone::UTC.to_datetime(time).date()
}

pub(super) fn key(tenant: &Tenant, time: Timestamp, metric: &str, label: &str) -> Key {
    tenant.key("count").and(metric).and(&day_of(time).to_string()).and(label)
}

pub fn add(batch: &mut Batch, tenant: &Tenant, time: Timestamp, metric: &str, label: &str) {
    batch.add(key(tenant, time, metric, label), 1);
}

pub async fn read(store: &Store, tenant: &Tenant, metric: &str, days: RangeInclusive<Date>) -> Result<Vec<Count>> {
    let key = |day: &Date| tenant.key("count").and(metric).and(&day.to_string());
    let entries = store.scan(key(days.start())..key(days.end()).end(), Order::Ascending, usize::MAX).await?;
    Ok(entries
        .iter()
        .map(|entry| Count { day: entry.key.part_from_end(1), label: entry.key.part_from_end(0), count: entry.count() })
        .collect())
}
