//! Responses and folders as an agent browses them.

use std::collections::BTreeMap;

use serde::{Deserialize, Serialize};
use utoipa::ToSchema;
use validator::Validate;

use super::wording::distinct;
use crate::bot::{Response, Template};
use crate::ids;
use crate::language::text::normalize;

/// The id of the top folder.
pub const ROOT: &str = "__root";

/// Whether a text has the form of the ids that we give out. No other is worth looking up.
pub fn could_be_id(text: &str) -> bool {
    text.len() <= 64 && text.bytes().all(|byte| byte.is_ascii_alphanumeric())
}

#[derive(Clone, Debug, Default, Serialize, Deserialize, ToSchema)]
#[serde(rename_all = "camelCase")]
// Client generators have a type of their own named `Response`.
#[schema(as = LibraryResponse)]
pub struct Item {
    pub id: String,
    pub text: String,
    pub title: String,
    pub folder_id: String,
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub metadata: Vec<Metadata>,
}

/// The source of the placeholder with this name or, if the text has none, a filter.
#[derive(Clone, Debug, Serialize, Deserialize, ToSchema, Validate)]
#[serde(rename_all = "camelCase")]
#[schema(as = ResponseMetadata)]
pub struct Metadata {
    #[validate(length(min = 1, max = 256))]
    #[schema(min_length = 1, max_length = 256)]
    pub name: String,
    /// Without any, the entry has no effect.
    #[serde(default)]
    #[validate(length(max = 200))]
    #[schema(max_items = 200)]
    pub allowed_values: Vec<String>,
}

#[derive(Clone, Debug, Serialize, Deserialize, ToSchema)]
#[serde(rename_all = "camelCase")]
pub struct Folder {
    pub id: String,
    pub name: String,
    pub parent_folder_id: String,
}

#[derive(Default)]
pub struct Catalog {
    pub folders: Vec<Folder>,
    pub items: Vec<Item>,
}

impl Item {
    /// `None` for a response without words, such as a lone card.
    pub fn of(response: &Response) -> Option<Self> {
        let text = response.text()?;
        let template = Template::new(&text);
        let source = |name: &str| {
            let source = match name.to_uppercase().as_str() {
                "NAME" => "customer.name",
                "AGENT_NAME" => "agent.name",
                _ => name,
            };
            (name.to_owned(), vec![source.to_owned()])
        };
        let metadata = distinct(template.names()).into_iter().map(source).chain(response.filters.clone());
        Some(Self {
            id: response.id.to_string(),
            title: response.title.clone().unwrap_or_default(),
            folder_id: folder_id(&path_of(response)),
            metadata: metadata.map(|(name, allowed_values)| Metadata { name, allowed_values }).collect(),
            text,
        })
    }
}

fn path_of(response: &Response) -> Vec<&str> {
    response.folder.iter().flat_map(|path| path.split('/')).map(str::trim).filter(|name| !name.is_empty()).collect()
}

/// The same on every node and after every reload.
fn folder_id(path: &[&str]) -> String {
    if path.is_empty() { ROOT.to_owned() } else { ids::fingerprint(path.join("/"))[..16].to_uppercase() }
}

impl Catalog {
    /// The bot's library, in the order of its texts.
    pub fn global(responses: &[Response]) -> Self {
        let mut folders = BTreeMap::new();
        for path in responses.iter().filter(|response| response.text().is_some()).map(path_of) {
            for (depth, name) in path.iter().enumerate() {
                let id = folder_id(&path[..=depth]);
                folders.insert(
                    id.clone(),
                    Folder { id, name: (*name).to_owned(), parent_folder_id: folder_id(&path[..depth]) },
                );
            }
        }
        Self::sorted(folders.into_values().collect(), responses.iter().filter_map(Item::of).collect(), |item| {
            &item.text
        })
    }

    pub fn sorted(mut folders: Vec<Folder>, mut items: Vec<Item>, by: fn(&Item) -> &String) -> Self {
        folders.sort_by_cached_key(|folder| (folder.name.to_lowercase(), folder.id.clone()));
        items.sort_by_cached_key(|item| (by(item).to_lowercase(), item.id.clone()));
        Self { folders, items }
    }

    pub fn has_folder(&self, id: &str) -> bool {
        id == ROOT || self.folders.iter().any(|folder| folder.id == id)
    }

    /// What lies directly in the folder `within` (or anywhere) and holds every word of `search`.
    pub fn find(&self, within: Option<&str>, search: &str) -> (Vec<&Folder>, Vec<&Item>) {
        let wanted = normalize(search);
        let is_found = |parent: &str, texts: &[&str]| {
            let holds_search = || {
                let text = texts.join(" ");
                let normal = normalize(&text);
                if wanted.is_empty() {
                    text.contains(search.trim())
                } else {
                    wanted.split(' ').all(|word| normal.contains(word))
                }
            };
            within.is_none_or(|within| within == parent) && (search.is_empty() || holds_search())
        };
        (
            self.folders.iter().filter(|folder| is_found(&folder.parent_folder_id, &[&folder.name])).collect(),
            self.items.iter().filter(|item| is_found(&item.folder_id, &[&item.title, &item.text])).collect(),
        )
    }

    /// Changes whenever the content does.
    pub fn version(&self) -> String {
        ids::fingerprint(serde_json::to_vec(&(&self.folders, &self.items)).unwrap_or_default())[..16].to_uppercase()
    }
}
