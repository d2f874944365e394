//! ASAPP's Conversation and AutoCompose APIs, and the usage that they report.

mod analytics;
mod authentication;
mod checks;
mod conversations;
mod customs;
mod listing;
mod messages;
mod preferences;
mod suggestions;
pub mod wire;

use std::time::Duration;

use jiff::Timestamp;

use super::caller::{Caller, role};
use super::error::{ApiError, Result};
use super::{Routes, Service, Shared};
use crate::assist::agent::Agent;
use crate::assist::catalog::could_be_id;
use crate::assist::{Desk, sweep};
use crate::conversation::{Conversation, Edit};
use crate::store::{report, retrying};

const SWEEP_EVERY: Duration = Duration::from_secs(60 * 60);

pub fn routes(routes: &mut Routes) {
    let parts = [conversations::routes, messages::routes, suggestions::routes, listing::routes, customs::routes];
    parts
        .iter()
        .chain(&[preferences::routes, checks::routes, analytics::routes, authentication::routes])
        .for_each(|add| add(routes));
}

/// Runs for the life of the service.
pub async fn work(service: Shared) {
    service.registry.loaded().await;
    loop {
        let tenants: Vec<_> = service.registry.all().into_iter().map(|(tenant, _)| tenant).collect();
        report("habits", sweep::sweep(&service.store, &tenants, kept_since(&service)).await);
        tokio::time::sleep(SWEEP_EVERY.min(service.config.retention)).await;
    }
}

fn kept_since(service: &Service) -> Timestamp {
    Timestamp::now() - service.config.retention
}

pub type Client = Caller<role::Compose>;

fn unknown(field: &str) -> ApiError {
    ApiError::not_found(format!("no conversation has this `{field}`"))
}

pub async fn desk(client: &Client) -> Result<Desk<'_>> {
    Ok(Desk {
        assistant: client.assistant().await?,
        conversations: client.conversations(),
        since: kept_since(&client.service),
    })
}

fn agent<'a>(client: &'a Client, query: &'a wire::AgentQuery) -> Agent<'a> {
    Agent { store: client.store(), tenant: &client.tenant, id: &query.agent_id.0 }
}

async fn conversation(client: &Client, id: &str) -> Result<Conversation> {
    let found = if could_be_id(id) { client.conversations().by_id(id).await? } else { None };
    found.ok_or_else(|| unknown("conversationId"))
}

/// Changes a conversation that was read before, taking turns with its other writers.
async fn change<T>(
    client: &Client,
    read: &Conversation,
    apply: impl AsyncFn(&mut Edit) -> Result<T>,
) -> Result<(Conversation, T)> {
    let _turn = client.service.locks.hold(&client.tenant, &read.external_id).await;
    retrying(async || {
        let mut edit = client.conversations().edit(&read.external_id).await?;
        if edit.conversation.id != read.id {
            return Err(unknown("conversationId"));
        }
        let outcome = apply(&mut edit).await?;
        Ok((edit.commit(client.store()).await?, outcome))
    })
    .await
}
