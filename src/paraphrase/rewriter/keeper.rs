//! Loads the local model when it is first wanted, and frees its memory once nobody has asked for a while.

use std::path::{Path, PathBuf};
use std::sync::Arc;
use std::time::{Duration, Instant};

use parking_lot::Mutex;
use tokio::sync::watch;

use super::Rewriter;
use crate::config::LocalModel;
use crate::language::download::{Download, Part};

/// A failure is remembered for as long, so that not every request waits for the same one.
const KEPT_FOR: Duration = Duration::from_secs(300);

/// It is under the Apache 2.0 licence.
const BASE_MODEL: Download = Download {
    name: "the local model for paraphrases",
    repository: "HuggingFaceTB/SmolLM2-360M-Instruct",
    revision: "a10cc1512eabd3dde888204e902eca88bddb4951",
    parts: &[
        Part {
            path: "config.json",
            bytes: 846,
            sha256: "224f72354f10d617a359cc82ad15a3c96e866b9b2ffadb81997eeea9e88e22ee",
        },
        Part {
            path: "tokenizer.json",
            bytes: 2_104_556,
            sha256: "9ca9acddb6525a194ec8ac7a87f24fbba7232a9a15ffa1af0c1224fcd888e47c",
        },
        Part {
            path: "model.safetensors",
            bytes: 723_674_912,
            sha256: "e6bffe7435d7ddc10fd3b9a9efd429dafbacb1cb17015fb5562664e7532bf86e",
        },
    ],
};

/// The model, or why it cannot be had.
type Loaded = Result<Arc<Rewriter>, String>;

#[derive(Clone)]
pub struct Keeper {
    /// The owner's own copy. Without one, the model is downloaded into `cache`.
    folder: Option<PathBuf>,
    cache: PathBuf,
    slot: Arc<Mutex<Option<Slot>>>,
}

struct Slot {
    /// None until loading has ended.
    loaded: watch::Receiver<Option<Loaded>>,
    last_wanted: Instant,
}

impl Keeper {
    /// None if there is to be no local model.
    pub fn new(source: &LocalModel, cache: &Path) -> Option<Self> {
        let folder = match source {
            LocalModel::None => return None,
            LocalModel::Default => None,
            LocalModel::Folder(folder) => Some(folder.clone()),
        };
        Some(Self { folder, cache: cache.to_owned(), slot: Arc::default() })
    }

    /// Loading goes on if the caller stops waiting.
    pub async fn get(&self) -> Loaded {
        let mut loaded = {
            let mut slot = self.slot.lock();
            let slot = slot.get_or_insert_with(|| self.start());
            slot.last_wanted = Instant::now();
            slot.loaded.clone()
        };
        let outcome = loaded.wait_for(Option::is_some).await.ok().and_then(|outcome| outcome.clone());
        outcome.unwrap_or_else(|| Err("the thread that loads the local model has stopped".into()))
    }

    /// On a thread of its own, which neither holds up requests nor delays the end of the process.
    fn start(&self) -> Slot {
        let (sender, loaded) = watch::channel(None);
        let keeper = self.clone();
        std::thread::spawn(move || {
            let outcome = keeper.load().map(Arc::new).map_err(|error| format!("{error:#}"));
            crate::allocator::release_unused();
            if let Err(cause) = &outcome {
                tracing::warn!("{cause}; `local_model = \"none\"` under [paraphrase] stops these attempts");
            }
            let is_loaded = outcome.is_ok();
            sender.send_replace(Some(outcome));
            keeper.clear_when_idle(is_loaded);
            drop(sender);
            crate::allocator::release_unused();
        });
        Slot { loaded, last_wanted: Instant::now() }
    }

    fn load(&self) -> anyhow::Result<Rewriter> {
        let folder = match &self.folder {
            Some(folder) => BASE_MODEL.check(folder).map(|()| folder.clone())?,
            None => {
                let runtime = tokio::runtime::Builder::new_current_thread().enable_all().build()?;
                runtime.block_on(BASE_MODEL.ensure(&self.cache))?
            }
        };
        Rewriter::load(&folder)
    }

    fn clear_when_idle(&self, is_loaded: bool) {
        loop {
            std::thread::sleep(KEPT_FOR);
            let is_idle = |slot: &mut Slot| !is_loaded || slot.last_wanted.elapsed() >= KEPT_FOR;
            if self.slot.lock().take_if(is_idle).is_some() {
                return;
            }
        }
    }
}
