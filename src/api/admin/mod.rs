//! The admin API, on which the console is built.

mod conversations;
mod draft;
mod exports;
mod figures;
mod gaps;
mod head;
mod listing;
mod overview;
mod publication;
mod recording;
mod review;
mod summaries;
mod tester;

use std::sync::Arc;

use actix_web::{get, web};
use serde::Serialize;
use utoipa::ToSchema;

use super::Routes;
use super::caller::{Caller, role};
use super::error::{ApiError, Result};
use crate::assist::catalog::could_be_id;
use crate::bot::{Response, State};
use crate::config::ApiKey;
use crate::conversation::{Conversation, Purpose};
use crate::engine::Engine;
use crate::files::Fault;
use crate::registry::Status;
use crate::store::{Order, Tenant};

type Viewer = Caller<role::Viewer>;
type Editor = Caller<role::Editor>;
type Admin = Caller<role::Admin>;

pub fn routes(routes: &mut Routes) {
    routes.service(get_bot).service(overview::get_overview).service(listing::list_conversations);
    [conversations::routes, tester::routes, gaps::routes, draft::routes].iter().for_each(|add| add(routes));
    [publication::routes, review::routes, exports::routes, summaries::routes].iter().for_each(|add| add(routes));
}

fn draft_of<R>(admin: &Caller<R>) -> Tenant {
    Tenant::new(&admin.tenant.bot, "draft")
}

/// The version that the owner is working on: the draft or, if the bot has none, the key's own.
async fn working_engine<R>(admin: &Caller<R>) -> Result<Arc<Engine>> {
    admin.service.registry.loaded().await;
    match admin.service.registry.engine(&draft_of(admin)) {
        Some(draft) => Ok(draft),
        None => admin.engine().await,
    }
}

async fn conversation<R>(admin: &Caller<R>, id: &str) -> Result<Conversation> {
    let found = if could_be_id(id) { admin.conversations().by_id(id).await? } else { None };
    found.ok_or_else(|| ApiError::not_found("no conversation has this id; it may have expired or been erased"))
}

#[derive(Serialize, ToSchema)]
#[serde(rename_all = "camelCase")]
struct BotView {
    bot: String,
    environment: String,
    version: String,
    state: State,
    /// The key's, with those that they include.
    roles: Vec<&'static str>,
    has_draft: bool,
    /// Why the draft's present files do not load. Its last good version answers meanwhile, if it had one.
    draft_errors: Vec<Fault>,
    has_encoder: bool,
    /// The figures include the conversations that `demo` played.
    has_samples: bool,
    /// The draft's, if there is one.
    responses: Vec<ResponseView>,
}

#[derive(Serialize, ToSchema)]
struct ResponseView {
    id: String,
    title: String,
    text: String,
    /// Otherwise it is for agents only.
    sendable: bool,
}

/// The key's bot and its responses.
#[utoipa::path(responses((status = OK, body = BotView)))]
#[get("/admin/v1/bot")]
async fn get_bot(admin: Viewer) -> Result<web::Json<BotView>> {
    let (registry, working) = (&admin.service.registry, working_engine(&admin).await.ok());
    // A bot that has never loaded is still described, so that the console can open and mend it.
    let is_broken = matches!(registry.status(&admin.tenant), Some(Status::Broken(_)));
    let own = if is_broken { None } else { Some(admin.engine().await?) };
    let key = admin.service.config.api_keys.iter().find(|key| key.id == admin.key_id);
    let oldest = admin.conversations().list(None, Order::Ascending, 1).await?;
    let view = |response: &Response| ResponseView {
        id: response.id.to_string(),
        title: response.label(),
        text: response.text().unwrap_or_default(),
        sendable: response.is_sendable(),
    };
    Ok(web::Json(BotView {
        bot: admin.tenant.bot.clone(),
        environment: admin.tenant.environment.clone(),
        version: own.as_ref().map(|own| own.bot.settings.version.clone()).unwrap_or_default(),
        state: own.as_ref().map_or(State::Error, |own| own.bot.settings.state),
        roles: key.map(ApiKey::role_names).unwrap_or_default(),
        has_draft: registry.engine(&draft_of(&admin)).is_some(),
        draft_errors: registry.errors(&draft_of(&admin)),
        has_encoder: registry.resources.encoder.is_some(),
        has_samples: oldest.iter().any(|conversation| conversation.purpose == Purpose::Sample),
        responses: working.iter().flat_map(|working| &working.bot.responses).map(view).collect(),
    }))
}
