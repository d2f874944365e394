//! Forwards the bot's summaries to another service with the same API, apart from any turn.

use std::time::Duration;

use jiff::Timestamp;
use reqwest::{Client, StatusCode};
use serde::{Deserialize, Serialize};

use super::{Summaries, Summary, SummaryType};
use crate::config::Forward;
use crate::store::{Batch, Claim, Queue, Result, Store, Tenant};

const QUEUE: Queue<Delivery> = Queue::new("outbox");
const PATH: &str = "/api/conversations";
const TIMEOUT: Duration = Duration::from_secs(10);
const LEASE: Duration = Duration::from_secs(15);
const LONGEST_WAIT: Duration = Duration::from_secs(600);
const AT_ONCE: usize = 16;

/// It holds no words, so a summary that is erased or expires is never sent.
#[derive(Clone, Serialize, Deserialize)]
struct Delivery {
    tenant: Tenant,
    summary_id: String,
    failures: u32,
}

pub(super) fn push(batch: &mut Batch, tenant: &Tenant, summary_id: String) {
    QUEUE.push(batch, Timestamp::now(), &Delivery { tenant: tenant.clone(), summary_id, failures: 0 });
}

pub struct Outbox {
    client: Client,
    url: url::Url,
    key: String,
}

impl Outbox {
    pub fn new(forward: &Forward) -> reqwest::Result<Self> {
        let mut url = forward.url.clone();
        url.set_path(&format!("{}{PATH}", forward.url.path().trim_end_matches('/').trim_end_matches(PATH)));
        // A redirect would carry the key to another host.
        let client = Client::builder().timeout(TIMEOUT).redirect(reqwest::redirect::Policy::none()).build()?;
        Ok(Self { client, url, key: forward.key.clone() })
    }

    /// Sends what is due, and says whether more may be.
    pub async fn work(&self, store: &Store) -> Result<bool> {
        let claims = QUEUE.claim(store, LEASE, AT_ONCE).await?;
        let delivered = futures_util::future::join_all(claims.iter().map(|claim| self.deliver(store, claim))).await;
        Ok(claims.len() == AT_ONCE && delivered.contains(&Ok(true)))
    }

    async fn deliver(&self, store: &Store, claim: &Claim<Delivery>) -> Result<bool> {
        let Delivery { tenant, summary_id, failures } = &claim.job;
        let mut batch = Batch::default();
        claim.finish(&mut batch);
        let sent = match (Summaries { store, tenant }).get(summary_id).await? {
            Some((parent, children)) => {
                self.send(
                    [parent]
                        .into_iter()
                        .chain(children)
                        .filter(|summary| summary.summary_type != SummaryType::Agent)
                        .collect(),
                )
                .await
            }
            None => Ok(()),
        };
        if let Err(cause) = &sent {
            let wait =
                Duration::from_secs(1 << failures.min(&10)).min(LONGEST_WAIT).mul_f32(0.75 + fastrand::f32() / 4.0);
            tracing::warn!(bot = %tenant, "a summary was not forwarded, and is tried again in {} s: {cause}", wait.as_secs() + 1);
            QUEUE.push(
                &mut batch,
                Timestamp::now() + wait,
                &Delivery { failures: failures.saturating_add(1), ..claim.job.clone() },
            );
        }
        store.commit(batch).await.map(|()| sent.is_ok())
    }

    async fn send(&self, entities: Vec<Summary>) -> std::result::Result<(), String> {
        let request = self
            .client
            .post(self.url.clone())
            .header("x-api-key", &self.key)
            .json(&serde_json::json!({ "entities": entities }));
        match request.send().await.map_err(|error| format!("{:#}", anyhow::Error::new(error.without_url())))?.status() {
            // A conflict means that an earlier try arrived, though its answer did not.
            status if status.is_success() || status == StatusCode::CONFLICT => Ok(()),
            status => Err(format!("the receiver answered {status}")),
        }
    }
}
