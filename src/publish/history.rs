//! The versions of `production`, and who put each live.
//!
//! The log goes live inside the folder that it describes, so a crash cannot part them. A copy beside the versions
//! outlasts a `production` that someone replaces by hand.

use std::io;
use std::path::{Path, PathBuf};

use jiff::Timestamp;
use serde::{Deserialize, Serialize};
use utoipa::ToSchema;

use super::{difference, folders};
use crate::bot::HISTORY_FOLDER;
use crate::files;

const LOG_FILE: &str = ".published.json";
/// How many steps back a roll-back can go.
const VERSIONS_KEPT: usize = 20;

#[derive(Clone, Copy, PartialEq, Serialize, Deserialize, ToSchema)]
#[serde(rename_all = "snake_case")]
#[schema(as = PublicationAction)]
pub enum Action {
    Published,
    RolledBack,
    /// `production` had been written by other means. It was kept as a version before it was replaced.
    Found,
}

#[derive(Clone, Serialize, Deserialize, ToSchema)]
#[schema(as = Publication)]
pub struct Event {
    pub action: Action,
    /// The version that went live.
    pub version: u32,
    /// The version that a roll-back from here goes to.
    pub previous: Option<u32>,
    #[schema(value_type = String, format = DateTime)]
    pub time: Timestamp,
    /// A key's id, or the user of the command line.
    pub by: Option<String>,
    pub note: Option<String>,
    /// Those that changed.
    pub files: Vec<String>,
    pub revision: String,
}

pub struct History {
    production: PathBuf,
    folder: PathBuf,
    /// Oldest first.
    pub events: Vec<Event>,
}

impl History {
    pub fn read(production: &Path) -> io::Result<Self> {
        let folder = production.with_file_name(HISTORY_FOLDER);
        let mut events = Vec::new();
        for path in [production.join(LOG_FILE), folder.join(LOG_FILE)] {
            let Some(content) = files::read_if_there(&path)? else { continue };
            let damaged = |_| io::Error::other(format!("{} is damaged; restore or delete it", path.display()));
            let logged: Vec<Event> = serde_json::from_slice(&content).map_err(damaged)?;
            if logged.len() > events.len() {
                events = logged;
            }
        }
        Ok(Self { production: production.to_owned(), folder, events })
    }

    /// For a change, under the bot's lock. Whatever is live is a kept version from here on.
    pub fn open(production: &Path) -> io::Result<Self> {
        folders::recover(production, &production.with_file_name(HISTORY_FOLDER).join("aside"))?;
        let mut history = Self::read(production)?;
        let is_kept = |live: &Event| {
            folders::digest(production).is_ok_and(|digest| digest == live.revision)
                && history.folder_of(live.version).exists()
        };
        if production.exists() && !history.events.last().is_some_and(is_kept) {
            let version = history.keep(production)?;
            let found = history.event(Action::Found, version)?;
            history.events.push(found);
        }
        Ok(history)
    }

    pub fn live_revision(&self) -> Option<&String> {
        self.events.last().map(|live| &live.revision).filter(|_| self.production.exists())
    }

    pub fn folder_of(&self, version: u32) -> PathBuf {
        self.folder.join("versions").join(version.to_string())
    }

    /// Copies a folder as the next version. Until an event names it, a later copy may replace it.
    pub fn keep(&self, folder: &Path) -> io::Result<u32> {
        let version = self.events.iter().map(|event| event.version).max().unwrap_or(0).saturating_add(1);
        folders::copy(folder, &self.folder_of(version)).map(|()| version)
    }

    pub fn event(&self, action: Action, version: u32) -> io::Result<Event> {
        let previous = self.events.last().map(|live| live.version);
        let folder = self.folder_of(version);
        let changed = difference::between(&self.folder_of(previous.unwrap_or(0)), &folder)?;
        let files = changed.into_iter().map(|file| file.file).collect();
        let revision = folders::digest(&folder)?;
        Ok(Event { action, version, previous, time: Timestamp::now(), by: None, note: None, files, revision })
    }

    pub fn go_live(mut self, event: Event) -> io::Result<Event> {
        self.events.push(event.clone());
        let (staged, log) = (self.folder.join("staged"), serde_json::to_vec_pretty(&self.events)?);
        folders::copy(&self.folder_of(event.version), &staged)?;
        files::replace(&staged.join(LOG_FILE), &log)?;
        folders::sync(&staged)?;
        folders::swap_in(&staged, &self.production, &self.folder.join("aside"))?;
        if let Err(error) = files::replace(&self.folder.join(LOG_FILE), &log).and_then(|()| self.prune()) {
            tracing::warn!("version {} is live, but its history could not be tidied: {error}", event.version);
        }
        Ok(event)
    }

    /// Keeps the versions that roll-backs can reach, and the latest ones.
    fn prune(&self) -> io::Result<()> {
        let before = |version: &u32| self.events.iter().find(|event| event.version == *version)?.previous;
        let reachable =
            std::iter::successors(self.events.last().map(|live| live.version), before).take(VERSIONS_KEPT + 1);
        let latest = self.events.iter().rev().take(VERSIONS_KEPT).map(|event| event.version);
        let kept: Vec<PathBuf> = reachable.chain(latest).map(|version| self.folder_of(version)).collect();
        let all = files::list(&self.folder.join("versions"))?;
        all.iter().filter(|folder| !kept.contains(folder)).try_for_each(|folder| folders::remove(folder))
    }
}
