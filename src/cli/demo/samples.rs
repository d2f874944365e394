//! Plays the sample conversations through the running service, as LivePerson and an agent's desk would.

use anyhow::Context;
use futures_util::{StreamExt, TryStreamExt, stream};
use jiff::Timestamp;
use serde::Deserialize;
use serde_json::{Value, json};

use super::Demo;
use crate::bot::ResponseId;
use crate::conversation::{Channel, Purpose};
use crate::files::{Place, yaml};
use crate::language::text::normalize;
use crate::liveperson::client::Client;

const SAMPLES: &str = include_str!("../../../fixtures/samples.yaml");
/// Conversations that run together share the store's flushes.
const AT_ONCE: usize = 8;

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
struct Sample {
    customer: String,
    #[serde(default)]
    channel: Channel,
    /// What the customer tells the bot.
    says: Vec<String>,
    /// Who takes over.
    agent: Option<String>,
    #[serde(default)]
    then: Vec<Line>,
}

#[derive(Deserialize)]
#[serde(rename_all = "lowercase")]
enum Line {
    Customer(String),
    Typed(String),
    Suggested(String),
    Completed(String),
    Library(String),
}

struct Player<'a> {
    demo: &'a Demo,
    connector: Client,
    desk: reqwest::Client,
}

pub async fn play(demo: &Demo) -> anyhow::Result<()> {
    let samples: Vec<Sample> = serde_json::from_value(yaml::parse(SAMPLES, &Place::file("samples.yaml"))?.to_json())?;
    let connector = Client::new(demo.url.parse()?, demo.tenant.clone(), demo.token.clone())?;
    let player = Player { demo, connector, desk: reqwest::Client::builder().no_proxy().build()? };
    let played = stream::iter(&samples).map(|sample| player.play(sample)).buffer_unordered(AT_ONCE);
    played.try_collect().await.context("the sample conversations could not be played; try --no-samples")
}

pub fn id_of(name: &str) -> String {
    normalize(name).replace(' ', ".")
}

fn hands_over(reply: &Value) -> bool {
    reply["response"].as_array().into_iter().flatten().any(|message| message["data"]["name"] == "TRANSFER")
}

impl Player<'_> {
    async fn play(&self, sample: &Sample) -> anyhow::Result<()> {
        let (first, last) = sample.customer.split_once(' ').unwrap_or((&sample.customer, ""));
        let sdes = json!({ "authenticatedSdes": {
            "personalInfo": { "firstname": first, "lastname": last },
            "customerInfo": { "customerId": id_of(&sample.customer) },
        }});
        let mut chat = self.connector.open(sample.channel, Purpose::Sample, sdes).await?;
        // How far the bot gets depends on the encoder, so the customer reacts to what it does.
        let last_resort = sample.agent.as_ref().map(|_| "Can I talk to a person?");
        for text in sample.says.iter().map(String::as_str).chain(last_resort) {
            let mut reply = chat.say(text).await?;
            if reply["analytics"]["intents"][0]["id"] == ResponseId::CLARIFY {
                reply = chat.say("None of these").await?;
            }
            if hands_over(&reply) {
                break;
            }
        }
        match &sample.agent {
            Some(agent) => self.take_over(sample, &chat.id, agent).await,
            None => Ok(()),
        }
    }

    async fn take_over(&self, sample: &Sample, external_id: &str, agent: &str) -> anyhow::Result<()> {
        let person = |name: &str| json!({ "externalId": id_of(name), "name": name });
        let joined = json!({
            "externalId": external_id,
            "customer": person(&sample.customer),
            "agent": person(agent),
            "timestamp": Timestamp::now(),
        });
        let id = self.post("/conversation/v1/conversations", joined).await?;
        for line in &sample.then {
            let (text, augmentation) = match line {
                Line::Customer(text) => (text, None),
                Line::Typed(text) => (text, Some("FREEHAND")),
                Line::Suggested(text) => (text, Some("AUTOSUGGEST")),
                Line::Completed(text) => (text, Some("PHRASE_AUTOCOMPLETE")),
                Line::Library(text) => (text, Some("GLOBAL_INSERT")),
            };
            let (role, name) = if augmentation.is_some() { ("agent", agent) } else { ("customer", &*sample.customer) };
            let sender = json!({ "role": role, "externalId": id_of(name) });
            let message = json!({ "text": text, "sender": sender, "timestamp": Timestamp::now() });
            let message_id = self.post(&format!("/conversation/v1/conversations/{id}/messages"), message).await?;
            if let Some(augmentation) = augmentation {
                let event = json!({ "messageId": message_id, "augmentationType": [augmentation] });
                self.post("/autocompose/v1/analytics/message-sent", event).await?;
            }
        }
        Ok(())
    }

    /// Gives the id of what was made, if anything was.
    async fn post(&self, path: &str, body: Value) -> anyhow::Result<String> {
        let request = self.desk.post(format!("{}{path}", self.demo.url)).header("x-api-key", &self.demo.secret);
        let made: Value = request.json(&body).send().await?.error_for_status()?.json().await.unwrap_or_default();
        Ok(made["id"].as_str().unwrap_or_default().to_owned())
    }
}
