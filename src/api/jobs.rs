//! The work that no request waits for.

use std::time::Duration;

use actix_web::rt;

use super::{Service, Shared, compose, paraphrase};
use crate::liveperson::account::follow::Follower;
use crate::summary::idle;
use crate::summary::outbox::Outbox;
use crate::{retention, store};

const POLL: Duration = Duration::from_millis(500);
/// All that came due meanwhile share one call to LivePerson.
const HISTORY_POLL: Duration = Duration::from_secs(3);

pub fn start(service: &Shared) -> anyhow::Result<()> {
    rt::spawn(compose::work(service.clone()));
    rt::spawn(paraphrase::work(service.clone()));
    repeat(service, "idle", POLL, async |service| idle::work(&service.store, &service.registry, &service.config).await);
    let pause = (service.config.retention / 10).clamp(POLL, Duration::from_secs(600));
    repeat(service, retention::JOB, pause, async |service| {
        retention::expire(&service.store, service.config.retention).await.map(|()| false)
    });
    if let Some(outbox) = service.config.forward.as_ref().map(Outbox::new).transpose()? {
        repeat(service, "outbox", POLL, async move |service| outbox.work(&service.store).await);
    }
    start_for_account(service);
    Ok(())
}

fn start_for_account(service: &Shared) {
    let Some(config) = &service.config.liveperson else { return };
    if config.follow_handovers {
        repeat(service, "handover", HISTORY_POLL, async |service| {
            let Service { account: Some(account), store, registry, config, .. } = &***service else { return Ok(false) };
            Follower { account, store, registry, retention: config.retention }.work().await
        });
    }
    if config.shift_user.is_some() {
        repeat(service, "shifts", config.shift_poll, async |service| {
            if let Some(account) = &service.account {
                service.roster.poll(account).await;
            }
            Ok(false)
        });
    }
}

/// `job` says whether more work is waiting.
fn repeat(
    service: &Shared,
    name: &'static str,
    pause: Duration,
    job: impl AsyncFn(&Shared) -> store::Result<bool> + 'static,
) {
    let service = service.clone();
    rt::spawn(async move {
        service.registry.loaded().await;
        loop {
            match job(&service).await {
                Ok(true) => tokio::task::yield_now().await,
                Ok(false) | Err(store::Error::Conflict) => tokio::time::sleep(pause).await,
                failure => {
                    store::report(name, failure);
                    tokio::time::sleep(pause.max(Duration::from_secs(3))).await;
                }
            }
        }
    });
}
