//! The Messaging Interactions API.

use std::time::Duration;

use anyhow::{Context, bail};
use foldhash::HashSet;
use indicatif::ProgressBar;
use jiff::{SignedDuration, Timestamp};
use serde_json::{Value, json};

pub use super::record::Record;
use super::{Account, Api, RETRY_SECONDS};

pub(super) const API: Api = Api {
    name: "The Messaging Interactions API",
    service: "msgHist",
    permission: "Conversation History / Messaging Interactions",
};
/// LivePerson keeps 13 months.
pub const MAX_DAYS: u16 = 400;
/// The most that one call gives, or takes as ids.
pub const PAGE: usize = 100;
/// Shorter than any three months, even once LivePerson has rounded its ends outwards.
const WINDOW: SignedDuration = SignedDuration::from_hours(24 * 88);
/// The default content lacks `dialogs`, which tells a survey from the conversation.
const CONTENT: [&str; 5] = ["info", "messageRecords", "agentParticipants", "consumerParticipants", "dialogs"];
const CONVERSATIONS: &str = "/messaging_history/api/account/{account}/conversations";
const QUERY: &str = "v=2&source=rejoinder";
/// The bar's steps for one window.
const STEPS: usize = 1000;

struct Page {
    records: Vec<Record>,
    /// How many there are on this page, and on all, counting those that cannot be read.
    length: usize,
    total: Option<usize>,
}

impl Account {
    /// Gives `take` each conversation of the last `days` once, oldest first.
    pub async fn read_history(
        &self,
        days: u16,
        progress: &ProgressBar,
        mut take: impl FnMut(Record) -> anyhow::Result<()>,
    ) -> anyhow::Result<()> {
        let windows = windows(Timestamp::now(), days);
        progress.set_length((windows.len() * STEPS) as u64);
        // Neighbouring windows overlap, and a page can repeat the end of the one before.
        let mut seen = HashSet::default();
        for (index, (from, to)) in windows.into_iter().enumerate() {
            let body = json!({"start": {"from": from.as_millisecond(), "to": to.as_millisecond()}, "contentToRetrieve": CONTENT});
            let mut offset = 0;
            loop {
                let path = format!("{CONVERSATIONS}/search?offset={offset}&limit={PAGE}&sort=start:asc&{QUERY}");
                let mut page = self.page(&path, &body).await?;
                page.records.retain(|record| seen.insert(record.id.clone()));
                for record in self.completed(page.records).await? {
                    take(record)?;
                }
                offset += page.length;
                let total = page.total.unwrap_or(offset + 1).max(1);
                progress.set_position((index * STEPS + STEPS * offset.min(total) / total) as u64);
                if page.length == 0 || offset >= total {
                    break;
                }
            }
        }
        Ok(())
    }

    /// At most [`PAGE`]. One that LivePerson does not have yet is left out.
    pub async fn conversations(&self, ids: &[&str]) -> anyhow::Result<Vec<Record>> {
        let path = format!("{CONVERSATIONS}/conversation/search?{QUERY}");
        let body = match ids {
            [id] => json!({"conversationId": id, "contentToRetrieve": CONTENT}),
            _ => json!({"conversationIds": ids, "contentToRetrieve": CONTENT}),
        };
        Ok(self.page(&path, &body).await?.records)
    }

    /// A search cuts very long conversations short, and only their ids give them whole.
    async fn completed(&self, mut records: Vec<Record>) -> anyhow::Result<Vec<Record>> {
        for record in records.iter_mut().filter(|record| record.is_partial) {
            let fetched = self.conversations(&[&record.id]).await?;
            if let Some(whole) = fetched.into_iter().find(|whole| whole.id == record.id) {
                *record = whole;
            }
        }
        Ok(records)
    }

    /// An answer to which some of LivePerson's shards did not contribute would shift every later page.
    async fn page(&self, path: &str, body: &Value) -> anyhow::Result<Page> {
        let mut retries = RETRY_SECONDS.into_iter();
        loop {
            let answer = self.call(API, path, Some(body)).await?;
            let metadata = &answer["_metadata"];
            if metadata["shardsStatusResult"]["partialResult"] != true {
                let total = metadata["count"].as_u64().map(|count| count as usize);
                let records = answer["conversationHistoryRecords"].as_array().map(Vec::as_slice);
                let records = records.or((total == Some(0)).then_some(&[]));
                let records = records.with_context(|| format!("{} answered without conversations", API.name))?;
                return Ok(Page {
                    records: records.iter().filter_map(Record::read).collect(),
                    length: records.len(),
                    total,
                });
            }
            let Some(seconds) = retries.next() else { bail!("{} keeps giving partial results; try later", API.name) };
            tracing::warn!("LivePerson gave a partial result; trying again in {seconds} s");
            tokio::time::sleep(Duration::from_secs(seconds)).await;
        }
    }
}

fn windows(now: Timestamp, days: u16) -> Vec<(Timestamp, Timestamp)> {
    let first = now - SignedDuration::from_hours(24 * i64::from(days));
    let starts = std::iter::successors(Some(first), |start| Some(*start + WINDOW)).take_while(|start| *start < now);
    starts.map(|start| (start, now.min(start + WINDOW))).collect()
}
