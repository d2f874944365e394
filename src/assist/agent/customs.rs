//! An agent's own responses and folders. Their keys hold the agent's id, so no other agent can reach them.

use jiff::Timestamp;
use serde::{Deserialize, Serialize};

use super::Agent;
use crate::assist::catalog::{Folder, Item, Metadata, ROOT, could_be_id};
use crate::ids;
use crate::store::{self, Batch, Key, MayConflict, Order, retrying};

const MAX_RESPONSES: usize = 5000;
const MAX_FOLDERS: usize = 1000;

#[derive(Debug, thiserror::Error)]
pub enum Refusal {
    /// Names the field that holds the id.
    #[error("`{0}` is not one of this agent's")]
    Unknown(&'static str),
    #[error("`parentFolderId` would put the folder inside itself")]
    Cycle,
    #[error("an agent can have at most {0} custom {1}; delete some")]
    Full(usize, &'static str),
    #[error(transparent)]
    Store(#[from] store::Error),
}

impl MayConflict for Refusal {
    fn is_conflict(&self) -> bool {
        matches!(self, Self::Store(error) if error.is_conflict())
    }
}

type Result<T> = std::result::Result<T, Refusal>;

/// A response as it is saved. What is absent stays as it was.
pub struct Draft {
    pub text: String,
    pub title: String,
    pub folder_id: Option<String>,
    pub metadata: Option<Vec<Metadata>>,
}

/// Every change rewrites this record under a guard, so two at once can make neither a cycle nor an orphan.
#[derive(Default, Serialize, Deserialize)]
struct Head {
    responses: usize,
    changes: u64,
}

/// One change to an agent's customs; see [`Agent::change`].
pub struct Change<'a> {
    agent: Agent<'a>,
    head: Head,
    batch: Batch,
}

impl<'a> Agent<'a> {
    /// Oldest first.
    pub(super) async fn responses(self) -> store::Result<Vec<Item>> {
        self.store.records(self.key("response").range(), Order::Ascending, usize::MAX).await
    }

    pub(super) async fn folders(self) -> store::Result<Vec<Folder>> {
        self.store.records(self.key("folder").range(), Order::Ascending, usize::MAX).await
    }

    pub async fn change<T>(self, apply: impl AsyncFn(&mut Change<'a>) -> Result<T>) -> Result<T> {
        retrying(async || {
            let key = self.key("customs");
            let (head, version) = self.store.get_versioned(&key).await?;
            let mut change = Change { agent: self, head: head.unwrap_or_default(), batch: Batch::default() };
            let outcome = apply(&mut change).await?;
            let Change { head, mut batch, .. } = change;
            batch.guard(&key, version);
            batch.put(key, &Head { changes: head.changes + 1, ..head });
            self.restamp(&mut batch);
            self.store.commit(batch).await?;
            Ok(outcome)
        })
        .await
    }
}

impl Change<'_> {
    fn key(&self, kind: &str, id: &str) -> Key {
        self.agent.key(kind).and(id)
    }

    async fn existing<T: serde::de::DeserializeOwned>(&self, kind: &str, id: &str, field: &'static str) -> Result<T> {
        let found = if could_be_id(id) { self.agent.store.get(&self.key(kind, id)).await? } else { None };
        found.ok_or(Refusal::Unknown(field))
    }

    /// The id of the folder that is asked for, which must exist, or else `current`.
    async fn destination(&self, asked: Option<&str>, current: &str, field: &'static str) -> Result<String> {
        match asked {
            None => Ok(current.to_owned()),
            Some("" | ROOT) => Ok(ROOT.to_owned()),
            Some(id) => Ok(self.existing::<Folder>("folder", id, field).await?.id),
        }
    }

    /// Without an id, the response is new.
    pub async fn save_response(&mut self, id: Option<&str>, draft: &Draft) -> Result<Item> {
        let old = match id {
            Some(id) => self.existing("response", id, "responseId").await?,
            None if self.head.responses >= MAX_RESPONSES => return Err(Refusal::Full(MAX_RESPONSES, "responses")),
            None => Item { id: ids::timed(Timestamp::now()), folder_id: ROOT.into(), ..Item::default() },
        };
        let item = Item {
            folder_id: self.destination(draft.folder_id.as_deref(), &old.folder_id, "folderId").await?,
            text: draft.text.clone(),
            title: draft.title.clone(),
            metadata: draft.metadata.clone().unwrap_or(old.metadata),
            id: old.id,
        };
        self.head.responses += usize::from(id.is_none());
        self.batch.put(self.key("response", &item.id), &item);
        Ok(item)
    }

    pub async fn delete_response(&mut self, id: &str) -> Result<()> {
        self.existing::<Item>("response", id, "responseId").await?;
        self.head.responses = self.head.responses.saturating_sub(1);
        self.batch.delete(self.key("response", id));
        Ok(())
    }

    /// Without an id, the folder is new.
    pub async fn save_folder(&mut self, id: Option<&str>, name: &str, parent: Option<&str>) -> Result<Folder> {
        let folders = self.agent.folders().await?;
        let old = match id {
            Some(id) => self.existing("folder", id, "folderId").await?,
            None if folders.len() >= MAX_FOLDERS => return Err(Refusal::Full(MAX_FOLDERS, "folders")),
            None => Folder { id: ids::timed(Timestamp::now()), name: String::new(), parent_folder_id: ROOT.into() },
        };
        let parent_folder_id = self.destination(parent, &old.parent_folder_id, "parentFolderId").await?;
        let parent_of =
            |id: &&String| folders.iter().find(|folder| folder.id == **id).map(|folder| &folder.parent_folder_id);
        if std::iter::successors(Some(&parent_folder_id), parent_of).take(MAX_FOLDERS).any(|above| *above == old.id) {
            return Err(Refusal::Cycle);
        }
        let folder = Folder { id: old.id, name: name.to_owned(), parent_folder_id };
        self.batch.put(self.key("folder", &folder.id), &folder);
        Ok(folder)
    }

    /// What it holds moves to its parent.
    pub async fn delete_folder(&mut self, id: &str) -> Result<()> {
        let parent = self.existing::<Folder>("folder", id, "folderId").await?.parent_folder_id;
        for folder in self.agent.folders().await?.into_iter().filter(|folder| folder.parent_folder_id == id) {
            self.batch.put(self.key("folder", &folder.id), &Folder { parent_folder_id: parent.clone(), ..folder });
        }
        for item in self.agent.responses().await?.into_iter().filter(|item| item.folder_id == id) {
            self.batch.put(self.key("response", &item.id), &Item { folder_id: parent.clone(), ..item });
        }
        self.batch.delete(self.key("folder", id));
        Ok(())
    }
}
