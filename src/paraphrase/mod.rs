//! Rewords a phrase: engines propose, filters remove, and feedback decides each engine's share of what is left.

mod english;
mod facts;
mod filters;
pub mod jobs;
mod mail;
mod messages;
mod model;
mod padding;
pub mod requests;
mod selection;
mod shares;
#[cfg(test)]
mod tests;

use std::sync::Arc;
use std::time::{Duration, Instant};

use serde::{Deserialize, Serialize};
use tokio::sync::Semaphore;

pub use filters::Standards;
pub use messages::Messages;
pub use padding::Rewordings;
pub use selection::{Sources, paraphrase};
pub use shares::Shares;

use crate::config::ModelServer;
use crate::conversation::Conversations;
use crate::engine::{Engine, on_cpu};

pub const MAX_PHRASE_CHARS: usize = 500;
/// After this long, the rest of a batch goes without the model server.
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

/// Rewords one batch of phrases for one bot.
pub struct Paraphraser<'a> {
    engine: Arc<Engine>,
    model: Option<&'a ModelServer>,
    messages: Arc<Messages>,
    shares: Shares,
    started: Instant,
    /// Why an engine is missing from some of the outcomes.
    pub failures: Vec<String>,
}

impl<'a> Paraphraser<'a> {
    pub async fn new(engine: Arc<Engine>, model: Option<&'a ModelServer>, stored: Option<Conversations<'_>>) -> Self {
        let (messages, shares, started) = (Arc::default(), Shares::default(), Instant::now());
        let mut paraphraser = Self { engine, model, messages, shares, started, failures: Vec::new() };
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

    pub async fn reword(&mut self, phrase: &str) -> Outcome {
        // Customers' turns need the other cores.
        static ONE_AT_A_TIME: Semaphore = Semaphore::const_new(1);
        let written = self.ask_model(phrase).await;
        let (engine, messages, shares) = (self.engine.clone(), self.messages.clone(), self.shares.clone());
        let (phrase, turn) = (phrase.to_owned(), ONE_AT_A_TIME.acquire().await);
        on_cpu(move || {
            let _held_until_done = turn;
            let settings = &engine.bot.settings;
            let standards = Standards { encoder: engine.encoder.as_deref(), profanity: &settings.profanity };
            let sources = Sources {
                is_english: settings.is_english(),
                messages: &messages,
                redactor: &settings.redactor,
                written,
            };
            paraphrase(&phrase, sources, standards, &shares)
        })
        .await
    }

    /// A server that has failed is not asked again, so it delays a batch only once.
    async fn ask_model(&mut self, phrase: &str) -> Vec<String> {
        let Some(server) = self.model else { return Vec::new() };
        let answer = if self.started.elapsed() < MODEL_BUDGET {
            model::ask(server, phrase).await
        } else {
            Err("it is too slow for this many phrases at once".into())
        };
        answer.unwrap_or_else(|cause| {
            self.model = None;
            self.fail(Label::ModelServer, &cause);
            Vec::new()
        })
    }

    fn fail(&mut self, engine: Label, cause: &str) {
        let failure = format!("the engine {} failed: {cause}", engine.name());
        tracing::warn!("{failure}");
        self.failures.push(failure);
    }
}
