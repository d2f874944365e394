//! Browsing and searching the global and custom responses, a page at a time.

use actix_web::{get, web};
use aws_lc_rs::hmac;
use base64::Engine;
use base64::prelude::BASE64_URL_SAFE_NO_PAD;
use serde::{Deserialize, Serialize};
use utoipa::{IntoParams, ToSchema};
use validator::Validate;

use super::wire::AgentQuery;
use super::{ApiError, Client, Result, Routes, desk};
use crate::api::body::Query;
use crate::assist::catalog::{Catalog, Folder, Item};
use crate::engine::on_cpu;

const DEFAULT_PAGE: u32 = 1000;
const TAG_BYTES: usize = 32;

pub fn routes(routes: &mut Routes) {
    routes.service(list_globals).service(list_customs);
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Deserialize, ToSchema)]
#[serde(rename_all = "lowercase")]
enum ResourceType {
    Folders,
    Responses,
    #[default]
    All,
}

#[derive(Deserialize, IntoParams, Validate)]
#[serde(rename_all = "camelCase")]
#[into_params(parameter_in = Query)]
struct ListQuery {
    /// Only what lies directly in this folder; `__root` is the top.
    folder_id: Option<String>,
    #[param(inline)]
    resource_type: Option<ResourceType>,
    /// Only what holds each of these words in its title, text or name.
    #[validate(length(max = 500))]
    #[param(max_length = 500)]
    search_term: Option<String>,
    /// From the page before, with the same other parameters.
    page_token: Option<String>,
    /// Folders and responses together.
    #[validate(range(min = 1, max = 1_000_000))]
    #[param(minimum = 1, maximum = 1_000_000, default = 1000)]
    max_per_page: Option<u32>,
}

#[derive(Serialize, ToSchema)]
#[serde(rename_all = "camelCase")]
struct Collection {
    responses_list: Vec<Item>,
    folder_list: Vec<Folder>,
    /// Present while there is another page.
    #[serde(skip_serializing_if = "Option::is_none")]
    page_token: Option<String>,
}

#[derive(Serialize, ToSchema)]
struct Globals {
    responses: Collection,
    version: LibraryVersion,
}

#[derive(Serialize, ToSchema)]
struct LibraryVersion {
    /// Changes whenever the library does.
    id: String,
    /// The `version` in bot.yaml.
    description: String,
}

/// Signs where a page ended, for one list only. The key comes from the configuration, so every node accepts the token.
struct Tokens(hmac::Key);

impl Tokens {
    fn new(client: &Client, list: impl std::fmt::Debug) -> Self {
        let own = client.service.config.api_keys.iter().filter(|key| key.tenant == client.tenant);
        let secret = own.map(|key| &key.secret).min();
        Self(hmac::Key::new(hmac::HMAC_SHA256, format!("{:?}", (secret, list)).as_bytes()))
    }

    fn issue(&self, position: usize, id: &str) -> String {
        let place = format!("{position} {id}");
        BASE64_URL_SAFE_NO_PAD.encode([hmac::sign(&self.0, place.as_bytes()).as_ref(), place.as_bytes()].concat())
    }

    fn read(&self, token: &str) -> Option<(usize, String)> {
        let bytes = BASE64_URL_SAFE_NO_PAD.decode(token).ok()?;
        let (tag, place) = bytes.split_at_checked(TAG_BYTES)?;
        hmac::verify(&self.0, place, tag).ok()?;
        let (position, id) = str::from_utf8(place).ok()?.split_once(' ')?;
        Some((position.parse().ok()?, id.to_owned()))
    }
}

/// What one list is drawn from.
struct Shelf<'a> {
    catalog: &'a Catalog,
    /// The agent whose own responses these are.
    owner: Option<&'a str>,
    /// What the search found in the bot's documents.
    passages: &'a [Item],
}

/// Folders come first, then responses, then passages.
fn page(client: &Client, Shelf { catalog, owner, passages }: Shelf, query: &ListQuery) -> Result<Collection> {
    let (within, kind) =
        (query.folder_id.as_deref().filter(|id| !id.is_empty()), query.resource_type.unwrap_or_default());
    if within.is_some_and(|id| !catalog.has_folder(id)) {
        return Err(ApiError::not_found("no folder here has this `folderId`"));
    }
    let search = query.search_term.as_deref().unwrap_or_default();
    let (mut folders, mut items) = catalog.find(within, search);
    items.extend(passages.iter().filter(|_| within.is_none()));
    folders.retain(|_| kind != ResourceType::Responses);
    items.retain(|_| kind != ResourceType::Folders);
    let ids: Vec<&String> = folders.iter().map(|folder| &folder.id).chain(items.iter().map(|item| &item.id)).collect();
    let tokens = Tokens::new(client, (owner, within, kind, search));
    let start = match query.page_token.as_deref().filter(|token| !token.is_empty()) {
        None => 0,
        Some(token) => {
            let forged = || ApiError::bad_request("`pageToken` is not one that this list gave with these parameters");
            let (position, last) = tokens.read(token).ok_or_else(forged)?;
            // Going by the id skips and repeats nothing when the list has changed before it.
            ids.iter().position(|id| **id == last).map_or(position, |found| found + 1)
        }
    };
    let shown = start..start + query.max_per_page.unwrap_or(DEFAULT_PAGE) as usize;
    Ok(Collection {
        page_token: (shown.end < ids.len()).then(|| tokens.issue(shown.end - 1, ids[shown.end - 1])),
        responses_list: part(&items, folders.len(), &shown),
        folder_list: part(&folders, 0, &shown),
    })
}

/// Those of `all`, which is numbered from `first`, that are `shown`.
fn part<T: Clone>(all: &[&T], first: usize, shown: &std::ops::Range<usize>) -> Vec<T> {
    all.iter().zip(first..).filter(|(_, number)| shown.contains(number)).map(|(one, _)| (*one).clone()).collect()
}

/// List the responses that all agents share, by text.
///
/// A search without a `folderId` also finds passages of the bot's documents. They come last, the best first, and their
/// ids start with `knowledge:`.
#[utoipa::path(
    params(ListQuery, ("agentId" = Option<String>, Query, description = "Accepted, but not needed")),
    responses((status = OK, body = Globals))
)]
#[get("/autocompose/v1/responses/globals")]
async fn list_globals(client: Client, Query(query): Query<ListQuery>) -> Result<web::Json<Globals>> {
    let assistant = client.assistant().await?;
    let version =
        LibraryVersion { id: assistant.version.clone(), description: assistant.engine.bot.settings.version.clone() };
    let passages = match query.search_term.clone().filter(|_| !assistant.engine.knowledge.is_empty()) {
        Some(search) => {
            let assistant = assistant.clone();
            on_cpu(move || assistant.search_documents(&search)).await
        }
        None => Vec::new(),
    };
    let shelf = Shelf { catalog: &assistant.globals, owner: None, passages: &passages };
    Ok(web::Json(Globals { responses: page(&client, shelf, &query)?, version }))
}

/// List an agent's own responses, by title.
#[utoipa::path(params(AgentQuery, ListQuery), responses((status = OK, body = Collection)))]
#[get("/autocompose/v1/responses/customs")]
async fn list_customs(
    client: Client,
    Query(agent): Query<AgentQuery>,
    Query(query): Query<ListQuery>,
) -> Result<web::Json<Collection>> {
    let profile = desk(&client).await?.profile(&agent.agent_id.0).await?;
    let shelf = Shelf { catalog: &profile.customs, owner: Some(&agent.agent_id.0), passages: &[] };
    Ok(web::Json(page(&client, shelf, &query)?))
}
