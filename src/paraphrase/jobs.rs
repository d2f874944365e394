//! What happens to a request after it is taken: it is worked off in steps, mailed, and in the end removed.

use std::time::Duration;

use jiff::Timestamp;
use serde::{Deserialize, Serialize};

use super::requests::{Request, Requests, Status};
use super::{Models, Paraphraser, mail, server};
use crate::config::Config;
use crate::registry::Registry;
use crate::store::{Batch, Claim, Queue, Result, Store, Tenant, retrying};

pub const MAX_PENDING: u32 = 100;
/// Steps are short, so that a restart repeats little and tenants take turns.
const PHRASES_PER_STEP: usize = 10;
const STEP_LEASE: Duration = Duration::from_secs(10);
/// After this, a step that waits for the local model ends, and is queued again.
const MODEL_PATIENCE: Duration = Duration::from_secs(3);
const IDLE: Duration = Duration::from_millis(250);
const AFTER_FAILURE: Duration = Duration::from_secs(5);

const STEPS: Queue<Job> = Queue::new("paraphrase");
const EXPIRIES: Queue<Job> = Queue::new("paraphrase-expiry");

#[derive(Clone, Serialize, Deserialize)]
pub(super) struct Job {
    pub tenant: Tenant,
    pub id: String,
}

/// Stores a new request, and queues it if it is pending. False if the tenant has too many of those.
pub async fn submit(requests: Requests<'_>, request: &Request) -> Result<bool> {
    let job = Job { tenant: requests.tenant.clone(), id: request.id.clone() };
    retrying(async || {
        let mut batch = Batch::default();
        if request.status == Status::Pending && count_pending(requests, &mut batch, 1).await? > MAX_PENDING {
            return Ok(false);
        }
        EXPIRIES.push(&mut batch, request.expires, &job);
        save(requests, &mut batch, &job, request);
        requests.store.commit(batch).await.map(|()| true)
    })
    .await
}

/// Runs for the life of the service. A slow mail server holds up no paraphrases.
pub async fn work(store: &Store, registry: &Registry, config: &Config, models: &Models) {
    registry.loaded().await;
    tokio::join!(
        repeat(async || take_step(store, registry, models).await),
        repeat(async || mail::send_next(store, config.smtp.as_ref()).await),
        repeat(async || remove_expired(store).await),
    );
}

/// `step` says whether it found work.
async fn repeat(step: impl AsyncFn() -> Result<bool>) {
    loop {
        match step().await {
            Ok(true) => {}
            Ok(false) => tokio::time::sleep(IDLE).await,
            failure => {
                crate::store::report("paraphrase", failure);
                tokio::time::sleep(AFTER_FAILURE).await;
            }
        }
    }
}

async fn take_step(store: &Store, registry: &Registry, models: &Models) -> Result<bool> {
    let has_model = models.server.is_some() || models.local.is_some();
    let lease = STEP_LEASE + if has_model { server::TIMEOUT } else { Duration::ZERO };
    let Some(claim) = STEPS.claim(store, lease, 1).await?.pop() else { return Ok(false) };
    let requests = Requests { store, tenant: &claim.job.tenant };
    let mut request = requests.stored(&claim.job.id).await?.map(|(request, _)| request);
    match (&mut request, registry.engine(requests.tenant)) {
        (Some(request), Some(engine)) => {
            let mut paraphraser = Paraphraser::new(engine, models, Some(requests.conversations())).await;
            paraphraser.server = paraphraser.server.filter(|_| request.messages.is_empty());
            if paraphraser.wait_for_local_model(MODEL_PATIENCE).await {
                let is_slow = paraphraser.server.is_some() || paraphraser.rewriter.is_some();
                request.advance(paraphraser, if is_slow { 1 } else { PHRASES_PER_STEP }).await;
            }
        }
        (Some(request), None) => {
            request
                .messages
                .push(format!("the bot {} is missing or broken; `rejoinder check` says why", requests.tenant));
            request.finish(Status::Error);
        }
        (None, _) => {}
    }
    retrying(async || end_step(requests, &claim, request.as_ref()).await).await.map(|()| true)
}

async fn end_step(requests: Requests<'_>, claim: &Claim<Job>, request: Option<&Request>) -> Result<()> {
    let mut batch = Batch::default();
    claim.finish(&mut batch);
    // One that has expired meanwhile must not be stored again.
    let request = request.filter(|request| request.expires > Timestamp::now());
    if request.is_none_or(|request| request.status != Status::Pending) {
        count_pending(requests, &mut batch, -1).await?;
    }
    if let Some(request) = request {
        save(requests, &mut batch, &claim.job, request);
    }
    requests.store.commit(batch).await
}

/// Along with whatever comes next for it.
fn save(requests: Requests, batch: &mut Batch, job: &Job, request: &Request) {
    match request.status {
        Status::Pending => STEPS.push(batch, Timestamp::now(), job),
        _ => mail::queue(batch, job, &request.recipients),
    }
    requests.put(batch, request.clone());
}

/// The tenant's pending requests once `batch` is committed.
async fn count_pending(requests: Requests<'_>, batch: &mut Batch, change: i32) -> Result<u32> {
    let key = requests.tenant.key("paraphrase-pending");
    let (count, version) = requests.store.get_versioned::<u32>(&key).await?;
    let count = count.unwrap_or(0).saturating_add_signed(change);
    batch.guard(&key, version);
    batch.put(key, &count);
    Ok(count)
}

async fn remove_expired(store: &Store) -> Result<bool> {
    let claims = EXPIRIES.claim(store, STEP_LEASE, 100).await?;
    if claims.is_empty() {
        return Ok(false);
    }
    let mut batch = Batch::default();
    for claim in claims {
        claim.finish(&mut batch);
        batch.delete(Requests { store, tenant: &claim.job.tenant }.key(&claim.job.id));
    }
    store.commit(batch).await.map(|()| true)
}
