//! The compose engine: one library of responses, ranked for the bot and for the agent.

pub mod assist;
pub mod gaps;
pub mod lint;
mod model_cache;
mod person;
mod ranker;
mod registry;
pub mod variables;

use std::path::PathBuf;
use std::sync::Arc;

pub use ranker::{Candidate, Lesson, Ranker, Ranking};
pub use registry::{Registry, Status};
pub use variables::Variables;

use crate::bot::{self, Bot};
use crate::files::Faults;
use crate::language::encoder::Encoder;

/// What training needs besides a bot.
#[derive(Clone, Default)]
pub struct Resources {
    pub encoder: Option<Arc<Encoder>>,
    /// Where trained models are kept; without it, nothing is.
    pub cache: Option<PathBuf>,
}

/// One version of one bot, trained and ready.
pub struct Engine {
    pub folder: PathBuf,
    pub bot: Bot,
    pub ranker: Arc<Ranker>,
    pub assistant: assist::Assistant,
    pub encoder: Option<Arc<Encoder>>,
}

impl Engine {
    /// Blocks while it trains. There is no engine if `faults` has errors. `previous` lends its embeddings.
    pub fn load(folder: PathBuf, resources: &Resources, previous: Option<&Self>, faults: &Faults) -> Option<Self> {
        let bot = bot::load(&folder, faults).filter(|_| !faults.has_errors())?;
        let ranker = Arc::new(Ranker::for_bot(&bot, resources, previous.map(|engine| &*engine.ranker)));
        let assistant =
            assist::Assistant::build(&bot, &folder, resources, previous.map(|engine| &engine.assistant), faults);
        (!faults.has_errors()).then(|| Self { folder, bot, ranker, assistant, encoder: resources.encoder.clone() })
    }
}

/// Runs CPU work off the async threads, no more of it at once than there are cores.
pub async fn on_cpu<T: Send + 'static>(work: impl FnOnce() -> T + Send + 'static) -> T {
    static CORES: std::sync::LazyLock<tokio::sync::Semaphore> = std::sync::LazyLock::new(|| {
        tokio::sync::Semaphore::new(std::thread::available_parallelism().map_or(1, usize::from))
    });
    let permit = CORES.acquire().await;
    let work = move || {
        let _held_until_done = permit;
        work()
    };
    match tokio::task::spawn_blocking(work).await.map_err(|error| error.try_into_panic()) {
        Ok(result) => result,
        Err(Ok(panic)) => std::panic::resume_unwind(panic),
        // Cancelled, which happens only while the runtime that polls this shuts down.
        Err(Err(_)) => std::future::pending().await,
    }
}
