//! Every bot that is served, kept in step with its files.

use std::collections::BTreeMap;
use std::hash::{DefaultHasher, Hash, Hasher};
use std::path::{Path, PathBuf};
use std::sync::Arc;
use std::time::Duration;

use parking_lot::{Mutex, RwLock};
use tokio::sync::watch;

use crate::assist::Assistant;
use crate::bot::{self, Access};
use crate::engine::{Engine, Resources};
use crate::files::{self, Fault, Faults};
use crate::knowledge;
use crate::store::Tenant;

/// Polling, unlike file events, also works on network disks and through the links that orchestrators swap.
const POLL: Duration = Duration::from_millis(400);

#[derive(Clone)]
pub enum Status {
    Ready {
        engine: Arc<Engine>,
        assistant: Arc<Assistant>,
    },
    /// No version of it has loaded. Whoever may call it is told so.
    Broken(Arc<Access>),
}

impl Status {
    pub fn access(&self) -> &Access {
        match self {
            Self::Ready { engine, .. } => &engine.bot.settings.access,
            Self::Broken(access) => access,
        }
    }
}

pub struct Registry {
    folder: PathBuf,
    pub resources: Resources,
    bots: RwLock<BTreeMap<Tenant, Status>>,
    /// Why the files on disk are not what is live.
    errors: RwLock<BTreeMap<Tenant, Vec<Fault>>>,
    /// Held for the length of a refresh.
    stamps: Mutex<BTreeMap<Tenant, Stamps>>,
    is_loaded: watch::Sender<bool>,
}

#[derive(Default)]
struct Stamps {
    seen: Option<u64>,
    loaded: Option<u64>,
}

impl Registry {
    pub fn new(folder: PathBuf, resources: Resources) -> Arc<Self> {
        Arc::new(Self {
            folder,
            resources,
            bots: RwLock::default(),
            errors: RwLock::default(),
            stamps: Mutex::default(),
            is_loaded: watch::Sender::new(false),
        })
    }

    pub fn status(&self, tenant: &Tenant) -> Option<Status> {
        self.bots.read().get(tenant).cloned()
    }

    pub fn engine(&self, tenant: &Tenant) -> Option<Arc<Engine>> {
        if let Status::Ready { engine, .. } = self.status(tenant)? { Some(engine) } else { None }
    }

    pub fn assistant(&self, tenant: &Tenant) -> Option<Arc<Assistant>> {
        if let Status::Ready { assistant, .. } = self.status(tenant)? { Some(assistant) } else { None }
    }

    /// Those that kept the bot's present files from loading.
    pub fn errors(&self, tenant: &Tenant) -> Vec<Fault> {
        self.errors.read().get(tenant).cloned().unwrap_or_default()
    }

    pub fn all(&self) -> Vec<(Tenant, Status)> {
        self.bots.read().clone().into_iter().collect()
    }

    pub fn is_loaded(&self) -> bool {
        *self.is_loaded.borrow()
    }

    /// Waits until every bot has been trained or found broken.
    pub async fn loaded(&self) {
        if !self.is_loaded() {
            let _ = self.is_loaded.subscribe().wait_for(|is_loaded| *is_loaded).await;
        }
    }

    /// Loads every bot, then each again whenever its files change. It runs for the life of the process.
    pub fn watch(self: Arc<Self>) -> std::io::Result<()> {
        let watch = move || {
            self.refresh(true);
            self.is_loaded.send_replace(true);
            loop {
                std::thread::sleep(POLL);
                self.refresh(false);
            }
        };
        std::thread::Builder::new().name("bot-loader".into()).spawn(watch).map(drop)
    }

    /// Returns once what is on disk now is live.
    pub async fn reload(self: &Arc<Self>) {
        let registry = self.clone();
        let _ = tokio::task::spawn_blocking(move || registry.refresh(true)).await;
    }

    /// Unless `at_once`, a change is loaded only when it is seen twice, so a file is not read in mid-save.
    fn refresh(&self, at_once: bool) {
        let mut stamps = self.stamps.lock();
        // A folder that cannot be listed just now is no reason to stop answering.
        let Ok(mut tenants) = bot::discover(&self.folder) else { return };
        tenants.extend(stamps.keys().filter(|known| !tenants.contains(known)).cloned().collect::<Vec<_>>());
        for tenant in tenants {
            let folder = bot::folder(&self.folder, &tenant);
            let (known, stamp) = (stamps.entry(tenant.clone()).or_default(), stamp(&folder));
            let is_settled = std::mem::replace(&mut known.seen, stamp) == stamp || at_once;
            if is_settled && stamp.is_none() {
                tracing::info!(bot = %tenant, "removed");
                stamps.remove(&tenant);
                self.errors.write().remove(&tenant);
                self.bots.write().remove(&tenant);
            } else if is_settled && std::mem::replace(&mut known.loaded, stamp) != stamp {
                let files_held_still = self.load(tenant, folder, stamp);
                known.loaded = stamp.filter(|_| files_held_still);
            }
        }
    }

    /// Says whether the files stayed as they were at `read_at`. If not, it is to be tried again.
    fn load(&self, tenant: Tenant, folder: PathBuf, read_at: Option<u64>) -> bool {
        let faults = Faults::default();
        let previous = self.assistant(&tenant);
        let engine = Engine::load(folder.clone(), &self.resources, self.engine(&tenant).as_deref(), &faults);
        let assistant = engine.map(|engine| Assistant::load(Arc::new(engine), previous.as_deref(), &faults));
        crate::allocator::release_unused();
        // A publication may have replaced the folder in mid-read, and half of each version must never answer.
        if previous.is_some() && stamp(&folder) != read_at {
            return false;
        }
        let faults = faults.into_vec();
        let errors = faults.iter().filter(|fault| fault.is_error()).map(|fault| fault.clone().within(&folder));
        self.errors.write().insert(tenant.clone(), errors.collect());
        for fault in faults {
            if fault.is_error() {
                tracing::error!(bot = %tenant, "{fault}")
            } else {
                tracing::warn!(bot = %tenant, "{fault}")
            }
        }
        let status = match (assistant, previous) {
            (Some(assistant), _) => {
                let engine = assistant.engine.clone();
                let (responses, passages) = (engine.bot.responses.len(), engine.knowledge.passage_count());
                tracing::info!(bot = %tenant, responses, passages, "loaded");
                Status::Ready { engine, assistant: Arc::new(assistant) }
            }
            (None, Some(_)) => {
                tracing::error!(bot = %tenant, "the change is not live; the last good version keeps answering");
                return true;
            }
            (None, None) => Status::Broken(Arc::new(bot::read_access(&folder))),
        };
        self.bots.write().insert(tenant, status);
        true
    }
}

/// Changes whenever a file in the folder does; `None` if the folder is gone.
fn stamp(folder: &Path) -> Option<u64> {
    let mut hasher = DefaultHasher::new();
    for path in files::walk(folder).unwrap_or_default() {
        knowledge::stamp(&path).hash(&mut hasher);
    }
    folder.is_dir().then(|| hasher.finish())
}
