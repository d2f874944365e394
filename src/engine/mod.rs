//! A bot that is loaded and trained. Its ranking of responses serves both the dialog and the agent's suggestions.

mod acts;
mod batching;
mod cpu;
mod documents;
mod languages;
pub mod lint;
mod model_cache;
mod out_of_scope;
mod person;
mod profile;
mod ranker;
mod sheet;
mod training;
pub mod variables;

use std::path::PathBuf;
use std::sync::Arc;

use foldhash::HashMap;
use xxhash_rust::xxh3::xxh3_128;

pub use acts::ActGuess;
pub use cpu::{in_background, on_cpu};
pub use documents::SECTIONS_RANKED;
pub use languages::{Basis, Spoken};
pub use profile::Profile;
pub use ranker::{Candidate, Ranker, Ranking};
pub use training::Lesson;
pub use variables::Variables;

use crate::bot::{self, Bot, Response, ResponseId};
use crate::files::Faults;
use crate::knowledge::Knowledge;
use crate::language::encoder::Encoder;
use crate::language::identify::Identifier;
use crate::language::search::Indexer;

const REMEMBERED_MESSAGES: u64 = 1000;

/// What training needs besides a bot.
#[derive(Clone, Default)]
pub struct Resources {
    pub encoder: Option<Arc<Encoder>>,
    /// Where trained models are kept; without it, nothing is.
    pub cache: Option<PathBuf>,
}

impl Resources {
    fn indexer(&self, bot: &Bot) -> Indexer<'_> {
        Indexer { pack: bot.settings.words.pack, encoder: self.encoder.as_ref(), cache: self.cache.as_deref() }
    }
}

/// One version of one bot in one language, trained and ready.
pub struct Engine {
    pub folder: PathBuf,
    pub bot: Bot,
    pub ranker: Arc<Ranker>,
    /// A bot's languages share it.
    pub knowledge: Arc<Knowledge>,
    pub encoder: Option<Arc<Encoder>>,
    /// The first language's engine holds those of the others, and tells them apart.
    pub translations: Vec<Arc<Engine>>,
    identifier: Option<Identifier>,
    profiles: HashMap<ResponseId, Profile>,
    /// Keyed by a hash, so that no customer's words are held.
    recent_profanity: moka::sync::Cache<u128, bool>,
}

impl Engine {
    /// Blocks while it trains. There is no engine if `faults` has errors. `previous` lends its embeddings.
    pub fn load(folder: PathBuf, resources: &Resources, previous: Option<&Self>, faults: &Faults) -> Option<Self> {
        let mut bot = bot::load(&folder, faults).filter(|_| !faults.has_errors())?;
        let translated = std::mem::take(&mut bot.translations);
        let bots: Vec<&Bot> = [&bot].into_iter().chain(&translated).collect();
        let identifier = (bots.len() > 1).then(|| languages::train(&bots));
        let mut rankers =
            Ranker::for_bots(&bots, &folder, resources, previous.map(|engine| &*engine.ranker)).into_iter();
        let known = previous.map(|engine| &engine.knowledge);
        let knowledge = Knowledge::load(&folder, resources.indexer(&bot), known, faults);
        let engine = |bot: Bot, ranker: Ranker, original: Option<&Self>| {
            let profile = |response: &Response| {
                let original = original.map(|engine| engine.profile(response));
                (response.id.clone(), Profile::of(response, &bot.settings.words, original))
            };
            let profiles = bot.responses.iter().map(profile).collect();
            let (folder, encoder) = (folder.clone(), resources.encoder.clone());
            Self {
                folder,
                bot,
                ranker: Arc::new(ranker),
                knowledge: knowledge.clone(),
                encoder,
                translations: Vec::new(),
                identifier: None,
                profiles,
                recent_profanity: moka::sync::Cache::new(REMEMBERED_MESSAGES),
            }
        };
        let first = engine(bot, rankers.next()?, None);
        let translations =
            translated.into_iter().zip(rankers).map(|(bot, ranker)| Arc::new(engine(bot, ranker, Some(&first))));
        Some(Self { translations: translations.collect(), identifier, ..first })
    }

    /// The verdict is remembered, since the check is a twentieth of a repeated turn's work.
    pub fn is_profane(&self, text: &str) -> bool {
        self.recent_profanity.get_with(xxh3_128(text.as_bytes()), || self.bot.settings.profanity.is_profane(text))
    }

    /// Of one of this bot's responses.
    pub fn profile(&self, response: &Response) -> &Profile {
        &self.profiles[&response.id]
    }
}
