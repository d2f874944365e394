//! Rewords a phrase: engines propose, filters remove, and feedback decides each engine's share of what is left.

mod english;
mod facts;
mod filters;
pub mod jobs;
mod mail;
mod messages;
mod padding;
pub mod requests;
mod rewriter;
mod selection;
mod server;
mod shares;
#[cfg(test)]
mod tests;

use std::sync::Arc;
use std::time::{Duration, Instant};

use serde::{Deserialize, Serialize};

pub use filters::Standards;
pub use messages::Messages;
pub use padding::Rewordings;
pub use rewriter::{Keeper, Rewriter};
pub use selection::{Sources, paraphrase};
pub use shares::Shares;

use crate::config::{Config, ModelServer};
use crate::conversation::Conversations;
use crate::engine::{Engine, in_background};
use crate::language::spelling::Speller;

pub const MAX_PHRASE_CHARS: usize = 500;
/// After this long, the rest of a batch goes without either model.
const MODEL_BUDGET: Duration = Duration::from_secs(60);

/// The engine that proposed a paraphrase.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize, utoipa::ToSchema)]
#[serde(rename_all = "kebab-case")]
pub enum Label {
    CustomerMessages,
    ModelServer,
    SentenceForm,
    WordChoice,
}

impl Label {
    pub fn name(self) -> &'static str {
        ["customer-messages", "model-server", "sentence-form", "word-choice"][self as usize]
    }
}

#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct Paraphrase {
    pub label: Label,
    pub text: String,
    /// The id of the customer's message that this is.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub message: Option<String>,
}

/// A proposal that a filter dropped.
#[derive(Clone, Debug, Serialize, Deserialize, utoipa::ToSchema)]
pub struct Removal {
    pub label: Label,
    pub reason: filters::Filter,
    /// Withheld where it is a customer's message.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub value: Option<String>,
}

#[derive(Default)]
pub struct Outcome {
    pub kept: Vec<Paraphrase>,
    pub removed: Vec<Removal>,
}

/// The language models that a project may have.
#[derive(Default)]
pub struct Models {
    server: Option<ModelServer>,
    local: Option<Keeper>,
}

impl Models {
    pub fn of(config: &Config) -> Self {
        Self { server: config.model_server.clone(), local: Keeper::new(&config.local_model, &config.cache) }
    }
}

/// Rewords one batch of phrases for one bot.
pub struct Paraphraser<'a> {
    engine: Arc<Engine>,
    server: Option<&'a ModelServer>,
    keeper: Option<&'a Keeper>,
    rewriter: Option<Arc<Rewriter>>,
    messages: Arc<Messages>,
    shares: Shares,
    started: Instant,
    /// Why an engine is missing from some of the outcomes.
    pub failures: Vec<String>,
    /// Why the built-in engines had only their tables for some of the phrases.
    pub notes: Vec<String>,
}

impl<'a> Paraphraser<'a> {
    pub async fn new(engine: Arc<Engine>, models: &'a Models, stored: Option<Conversations<'_>>) -> Self {
        let keeper = models.local.as_ref().filter(|_| engine.bot.settings.is_english());
        let mut paraphraser = Self {
            engine,
            server: models.server.as_ref(),
            keeper,
            rewriter: None,
            messages: Arc::default(),
            shares: Shares::default(),
            started: Instant::now(),
            failures: Vec::new(),
            notes: Vec::new(),
        };
        if let Some(stored) = stored {
            match tokio::try_join!(Messages::read(stored), Shares::read(stored.store, stored.tenant)) {
                Ok((messages, (shares, _))) => (paraphraser.messages, paraphraser.shares) = (messages.into(), shares),
                Err(error) => {
                    tracing::error!("{error}");
                    paraphraser.fail(Label::CustomerMessages, "the store cannot be read");
                }
            }
        }
        paraphraser
    }

    /// False if the local model is still being downloaded or loaded after `patience`. Phrases then go without it.
    pub async fn wait_for_local_model(&mut self, patience: Duration) -> bool {
        let Some(keeper) = self.keeper else { return true };
        let loaded = tokio::time::timeout(patience, keeper.get()).await;
        self.started = Instant::now();
        match &loaded {
            Ok(Ok(rewriter)) => self.rewriter = Some(rewriter.clone()),
            // The cause names this machine's files, so it goes only to the log.
            Ok(Err(_)) => self.go_without_local_model("it cannot be downloaded or loaded; the log says why"),
            Err(_) => self.go_without_local_model("it is still being downloaded; ask again in a few minutes"),
        }
        loaded.is_ok()
    }

    pub async fn reword(&mut self, phrase: &str) -> Outcome {
        let written = self.ask_server(phrase).await;
        if self.rewriter.is_some() && self.started.elapsed() >= MODEL_BUDGET {
            self.go_without_local_model("it is too slow for this many phrases at once; send fewer, or use `async`");
        }
        let (engine, messages, shares) = (self.engine.clone(), self.messages.clone(), self.shares.clone());
        let rewriter = self.rewriter.clone();
        let phrase = phrase.to_owned();
        in_background(move || {
            let settings = &engine.bot.settings;
            let standards = Standards { encoder: engine.encoder.as_deref(), profanity: &settings.profanity };
            let speller = settings.is_english().then(|| Speller::new([].into_iter(), &settings.dictionary));
            let sources = Sources {
                speller: speller.as_ref(),
                rewriter: rewriter.as_deref(),
                messages: &messages,
                redactor: &settings.redactor,
                written,
            };
            paraphrase(&phrase, sources, standards, &shares)
        })
        .await
    }

    /// A server that has failed is not asked again, so it delays a batch only once.
    async fn ask_server(&mut self, phrase: &str) -> Vec<String> {
        let Some(server) = self.server else { return Vec::new() };
        let answer = if self.started.elapsed() < MODEL_BUDGET {
            server::ask(server, phrase).await
        } else {
            Err("it is too slow for this many phrases at once".into())
        };
        answer.unwrap_or_else(|cause| {
            self.server = None;
            self.fail(Label::ModelServer, &cause);
            Vec::new()
        })
    }

    fn go_without_local_model(&mut self, cause: &str) {
        self.rewriter = None;
        let note = format!("phrases were reworded without the local model: {cause}");
        tracing::warn!("{note}");
        self.notes.push(note);
    }

    fn fail(&mut self, engine: Label, cause: &str) {
        let failure = format!("the engine {} failed: {cause}", engine.name());
        tracing::warn!("{failure}");
        self.failures.push(failure);
    }
}
