//! Forwards the bot's summaries to another service with the same API, apart from any turn.

use std::time::Duration;

use jiff::Timestamp;
use reqwest::{Client, StatusCode};
use serde::{Deserialize, Serialize};

use super::{Summaries, Summary, SummaryType};
use crate::config::Forward;
use crate::fetch;
use crate::language::pattern;
use crate::metrics::METRICS;
use crate::store::{Batch, Claim, Queue, Result, Store, Tenant, report};

const QUEUE: Queue<Delivery> = Queue::new("outbox");
const PATH: &str = "/api/conversations";
const TIMEOUT: Duration = Duration::from_secs(10);
const LEASE: Duration = Duration::from_secs(15);
const LONGEST_WAIT: Duration = Duration::from_secs(600);
/// About a day of tries.
const MAX_FAILURES: u32 = 170;
const MAX_ANSWER_BYTES: usize = 64 << 10;
const AT_ONCE: usize = 16;

/// It holds no words, so a summary that is erased or expires is never sent.
#[derive(Clone, Serialize, Deserialize)]
struct Delivery {
    tenant: Tenant,
    summary_id: String,
    failures: u32,
}

struct Failure {
    cause: String,
    is_permanent: bool,
}

impl Failure {
    /// None if the receiver has the summary. The body is never quoted, since it may repeat a customer's words.
    fn of(status: StatusCode, body: &str) -> Option<Self> {
        // An earlier try arrived, though its answer did not. The API's own document gives a database's error for that.
        let is_duplicate =
            status == StatusCode::CONFLICT || pattern!(r"(?i)duplicate (?:key|entry)|unique constraint").is_match(body);
        // A wrong key or address is the operator's to mend, and says nothing of this summary.
        let is_setup = matches!(status, StatusCode::UNAUTHORIZED | StatusCode::FORBIDDEN | StatusCode::NOT_FOUND);
        (!status.is_success() && !is_duplicate).then(|| Self {
            cause: format!("the receiver answered {status}"),
            is_permanent: status.is_client_error() && !is_setup && !fetch::is_passing(status),
        })
    }

    /// None if it is time to give up.
    fn wait_after(&self, failures: u32) -> Option<Duration> {
        let wait = Duration::from_secs(1 << failures.min(10)).min(LONGEST_WAIT).mul_f32(0.75 + fastrand::f32() / 4.0);
        (!self.is_permanent && failures < MAX_FAILURES).then_some(wait)
    }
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
        let deliveries = claims.iter().map(async |claim| report("outbox", self.deliver(store, claim).await));
        let delivered = futures_util::future::join_all(deliveries).await;
        Ok(claims.len() == AT_ONCE && delivered.contains(&Some(true)))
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
        if let Err(failure) = &sent {
            let cause = &failure.cause;
            if let Some(wait) = failure.wait_after(*failures) {
                let seconds = wait.as_secs() + 1;
                tracing::warn!(bot = %tenant, "a summary was not forwarded, and is tried again in {seconds} s: {cause}");
                METRICS.count_job_failure("outbox", "retried");
                QUEUE.push(
                    &mut batch,
                    Timestamp::now() + wait,
                    &Delivery { failures: failures + 1, ..claim.job.clone() },
                );
            } else {
                tracing::error!(bot = %tenant, summary_id, "a summary was not forwarded, and is given up: {cause}");
                METRICS.count_job_failure("outbox", "given_up");
            }
        }
        store.commit(batch).await.map(|()| sent.is_ok())
    }

    async fn send(&self, entities: Vec<Summary>) -> std::result::Result<(), Failure> {
        let request = self
            .client
            .post(self.url.clone())
            .header("x-api-key", &self.key)
            .json(&serde_json::json!({ "entities": entities }));
        let response = request.send().await.map_err(|error| Failure {
            cause: format!("{:#}", anyhow::Error::new(error.without_url())),
            is_permanent: false,
        })?;
        let status = response.status();
        let body = fetch::body(response, MAX_ANSWER_BYTES).await.unwrap_or_default();
        Failure::of(status, &String::from_utf8_lossy(&body)).map_or(Ok(()), Err)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn only_what_may_pass_is_tried_again_and_not_for_ever() {
        let failure = |status, body| Failure::of(StatusCode::from_u16(status).unwrap(), body);
        assert!(failure(409, "").is_none());
        assert!(failure(500, r#"{"error": "duplicate key value violates unique constraint"}"#).is_none());
        for status in [400, 413, 422] {
            assert_eq!(failure(status, "").unwrap().wait_after(0), None, "{status}");
        }
        for status in [401, 404, 429, 500, 503] {
            let waits = (0..10_000).map_while(|failures| failure(status, "database error")?.wait_after(failures));
            let hours = waits.sum::<Duration>().as_secs() / 3600;
            assert!((20..28).contains(&hours), "{status}: {hours}");
        }
    }
}
