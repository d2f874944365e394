//! Puts a bot's draft live, and takes that back.

mod difference;
mod folders;
mod history;
pub mod replay;

use std::path::{Path, PathBuf};
use std::sync::Arc;

use serde::Serialize;
use utoipa::ToSchema;

use self::difference::FileDifference;
use self::history::History;
pub use self::history::{Action, Event};
use self::replay::{Replay, Sample};
use crate::bot;
use crate::check::check;
use crate::engine::{Engine, Resources};
use crate::files::{Fault, Faults};
use crate::store::Tenant;

pub const DRAFT: &str = "draft";
pub const PRODUCTION: &str = "production";

#[derive(Debug, thiserror::Error)]
pub enum Error {
    /// Nothing was changed.
    #[error("{0}")]
    Refused(String),
    #[error("the bot's folder cannot be read or written: {0}")]
    Files(#[from] std::io::Error),
}

/// One bot's folders. Every method blocks.
pub struct Publisher {
    draft: PathBuf,
    production: PathBuf,
    resources: Resources,
    /// Any loaded version of the bot, which lends its embeddings.
    pub loaded: Option<Arc<Engine>>,
}

/// What publishing now would do.
#[derive(Serialize, ToSchema)]
#[serde(rename_all = "camelCase")]
#[schema(as = PublicationPreview)]
pub struct Preview {
    /// Stands for the draft as it was looked at.
    pub revision: String,
    /// There is no `production` yet.
    pub is_first: bool,
    pub files: Vec<FileDifference>,
    /// An error stops publishing, and a warning does not.
    pub faults: Vec<Fault>,
    pub tests: usize,
    pub tests_passed: usize,
    pub replay: Replay,
}

impl Publisher {
    pub fn new(bots: &Path, bot: &str, resources: Resources) -> Self {
        let [draft, production] =
            [DRAFT, PRODUCTION].map(|environment| bot::folder(bots, &Tenant::new(bot, environment)));
        Self { draft, production, resources, loaded: None }
    }

    /// The newest first.
    pub fn history(&self) -> Result<Vec<Event>, Error> {
        Ok(History::read(&self.production)?.events.into_iter().rev().collect())
    }

    pub async fn preview(&self, samples: &[Sample]) -> Result<Preview, Error> {
        if !self.draft.is_dir() {
            return Err(Error::Refused("this bot has no `draft` folder".into()));
        }
        let (revision, faults) = (folders::digest(&self.draft)?, Faults::default());
        let checked = check(&self.draft, Some(&self.resources), self.loaded.as_deref(), &faults).await;
        let load_live = |draft| Engine::load(self.production.clone(), &self.resources, Some(draft), &Faults::default());
        let draft = checked.engine.as_deref().filter(|_| !samples.is_empty());
        let replay = match draft.and_then(|draft| Some((load_live(draft)?, draft))) {
            Some((live, draft)) => replay::compare(&live, draft, samples).await,
            None => Replay::default(),
        };
        Ok(Preview {
            revision,
            is_first: !self.production.exists(),
            files: difference::between(&self.production, &self.draft)?,
            faults: faults.into_vec().into_iter().map(|fault| fault.within(&self.draft)).collect(),
            tests: checked.tests,
            tests_passed: checked.passed,
            replay,
        })
    }

    /// Publishes the draft that `preview` was made of, and no other.
    pub fn publish(&self, preview: &Preview, by: &str, note: Option<String>) -> Result<Event, Error> {
        let errors: Vec<String> =
            preview.faults.iter().filter(|fault| fault.is_error()).map(Fault::to_string).collect();
        if !errors.is_empty() {
            return Err(Error::Refused(format!(
                "the draft has errors, so nothing was published:\n{}",
                errors.join("\n")
            )));
        }
        let _lock = bot::lock(&self.draft)?;
        let history = History::open(&self.production)?;
        if history.live_revision() == Some(&preview.revision) {
            return Err(Error::Refused("production is already the same as the draft".into()));
        }
        let version = history.keep(&self.draft)?;
        if folders::digest(&history.folder_of(version))? != preview.revision {
            return Err(changed_meanwhile());
        }
        let event = Event { by: Some(by.to_owned()), note, ..history.event(Action::Published, version)? };
        Ok(history.go_live(event)?)
    }

    /// The draft stays as it is. With `expected`, it refuses if another version has gone live meanwhile.
    pub fn roll_back(&self, by: &str, expected: Option<u32>) -> Result<Event, Error> {
        let _lock = bot::lock(&self.draft)?;
        if expected.is_some() && expected != History::read(&self.production)?.events.last().map(|event| event.version) {
            return Err(Error::Refused("another version has gone live meanwhile; look at the history again".into()));
        }
        let history = History::open(&self.production)?;
        let version = history.events.last().and_then(|live| live.previous);
        let version = version.ok_or_else(|| Error::Refused("there is no earlier version to go back to".into()))?;
        let (folder, faults) = (history.folder_of(version), Faults::default());
        bot::load(&folder, &faults);
        if let Some(fault) = faults.into_vec().into_iter().find(Fault::is_error) {
            let cause = if folder.exists() { fault.within(&folder).to_string() } else { "it is no longer kept".into() };
            return Err(Error::Refused(format!("version {version} cannot go live: {cause}")));
        }
        let previous = history.events.iter().find(|event| event.version == version).and_then(|event| event.previous);
        let event = Event { by: Some(by.to_owned()), previous, ..history.event(Action::RolledBack, version)? };
        Ok(history.go_live(event)?)
    }
}

pub fn changed_meanwhile() -> Error {
    Error::Refused("the draft has changed since it was checked, so nothing was published; look at it again".into())
}
