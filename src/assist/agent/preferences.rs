//! An agent's switches and greetings.

use serde::{Deserialize, Serialize};
use utoipa::ToSchema;
use validator::{Validate, ValidationError};

use super::Agent;
use crate::bot::Template;
use crate::store::{Batch, Result, retrying};

#[derive(Clone, Default, Serialize, Deserialize)]
#[serde(default)]
pub struct Preferences {
    pub settings: Settings,
    pub greetings: Greetings,
}

#[derive(Clone, Copy, Default, Serialize, Deserialize, ToSchema, Validate)]
#[serde(default, rename_all = "camelCase")]
#[schema(as = AgentSettings)]
pub struct Settings {
    pub suggestions_while_typing_disabled: bool,
    pub phrase_completions_disabled: bool,
    /// For the desk to honour, since a spelling request names no agent.
    pub spellcheck_disabled: bool,
    pub autopilot_greetings_disabled: bool,
    pub autocompose_disabled: bool,
}

#[derive(Clone, Serialize, Deserialize, ToSchema, Validate)]
#[serde(rename_all = "camelCase")]
pub struct Greetings {
    /// For a customer whose name is not known.
    #[validate(length(min = 1, max = 10_000))]
    #[schema(min_length = 1, max_length = 10_000)]
    pub greeting_generic: String,
    #[validate(length(max = 10_000), custom(function = holds_name))]
    #[schema(max_length = 10_000, pattern = r"\{NAME\}")]
    pub greeting_customer_name: String,
}

fn holds_name(greeting: &str) -> std::result::Result<(), ValidationError> {
    let holds = Template::new(greeting).names().any(|name| name.eq_ignore_ascii_case("NAME"));
    holds.then_some(()).ok_or_else(|| ValidationError::new("name").with_message("must hold {NAME}".into()))
}

impl Default for Greetings {
    fn default() -> Self {
        Self {
            greeting_generic: "Hello, thanks for waiting. I'm here to help.".into(),
            greeting_customer_name: "Hello {NAME}, thanks for waiting. I'm here to help.".into(),
        }
    }
}

impl Agent<'_> {
    pub async fn preferences(self) -> Result<Preferences> {
        Ok(self.store.get(&self.key("preferences")).await?.unwrap_or_default())
    }

    pub async fn prefer(self, change: impl Fn(&mut Preferences)) -> Result<()> {
        retrying(async || {
            let (key, mut batch) = (self.key("preferences"), Batch::default());
            let (stored, version) = self.store.get_versioned(&key).await?;
            let mut preferences = stored.unwrap_or_default();
            change(&mut preferences);
            batch.guard(&key, version);
            batch.put(key, &preferences);
            self.restamp(&mut batch);
            self.store.commit(batch).await
        })
        .await
    }
}
