//! A bot that is loaded and trained. Its ranking of responses serves both the dialog and the agent's suggestions.

mod acts;
mod cpu;
pub mod lint;
mod model_cache;
mod out_of_scope;
mod person;
mod profile;
mod ranker;
pub mod variables;

use std::path::PathBuf;
use std::sync::Arc;

use foldhash::HashMap;

pub use acts::ActGuess;
pub use cpu::on_cpu;
pub use profile::Profile;
pub use ranker::{Candidate, Lesson, Ranker, Ranking};
pub use variables::Variables;

use crate::bot::{self, Bot, Response, ResponseId};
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
    pub encoder: Option<Arc<Encoder>>,
    profiles: HashMap<ResponseId, Profile>,
}

impl Engine {
    /// Blocks while it trains. There is no engine if `faults` has errors. `previous` lends its embeddings.
    pub fn load(folder: PathBuf, resources: &Resources, previous: Option<&Self>, faults: &Faults) -> Option<Self> {
        let bot = bot::load(&folder, faults).filter(|_| !faults.has_errors())?;
        let ranker = Arc::new(Ranker::for_bot(&bot, resources, previous.map(|engine| &*engine.ranker)));
        let profile = |response: &Response| (response.id.clone(), Profile::of(response, &bot.settings.words));
        let profiles = bot.responses.iter().map(profile).collect();
        Some(Self { folder, bot, ranker, encoder: resources.encoder.clone(), profiles })
    }

    /// Of one of this bot's responses.
    pub fn profile(&self, response: &Response) -> &Profile {
        &self.profiles[&response.id]
    }
}
