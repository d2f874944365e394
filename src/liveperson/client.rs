//! Plays the connector against a Custom Endpoint.

use std::time::Duration;

use anyhow::{Context, ensure};
use jiff::Timestamp;
use reqwest::Method;
use serde_json::{Value, json};
use url::Url;

use super::channel::integration_name;
use crate::conversation::{Channel, Purpose};
use crate::language::text::shorten;
use crate::store::Tenant;
use crate::{config, fetch, ids};

/// As long as the connector waits.
const TIMEOUT: Duration = Duration::from_secs(60);

pub struct Client {
    http: reqwest::Client,
    base: Url,
    tenant: Tenant,
    token: String,
}

pub struct Chat<'a> {
    client: &'a Client,
    pub id: String,
    channel: Channel,
    sequence: u64,
}

impl Client {
    pub fn new(base: Url, tenant: Tenant, token: String) -> reqwest::Result<Self> {
        let http = reqwest::Client::builder().timeout(TIMEOUT).redirect(reqwest::redirect::Policy::none());
        let http = if config::is_loopback(&base) { http.no_proxy() } else { http };
        Ok(Self { http: http.build()?, base, tenant, token })
    }

    pub async fn environments(&self) -> anyhow::Result<Value> {
        self.call(Method::GET, &[], None).await
    }

    pub async fn state(&self) -> anyhow::Result<Value> {
        self.call(Method::GET, &[&self.tenant.environment, "state"], None).await
    }

    pub async fn open(&self, channel: Channel, purpose: Purpose, sdes: Value) -> anyhow::Result<Chat<'_>> {
        let chat = Chat { client: self, id: ids::random(20).to_lowercase(), channel, sequence: 0 };
        let kind = if channel == Channel::Chat { "CHAT" } else { "MESSAGING" };
        let context = json!({ "type": kind, "skillId": 1, "engagementId": 1, "integration": integration_name(channel), "purpose": purpose });
        self.call(
            Method::PUT,
            &[&self.tenant.environment, "conversations", &chat.id],
            Some(json!({ "sdes": sdes, "context": context })),
        )
        .await?;
        Ok(chat)
    }

    async fn call(&self, method: Method, path: &[&str], body: Option<Value>) -> anyhow::Result<Value> {
        let mut url = self.base.clone();
        url.path_segments_mut()
            .ok()
            .context("the URL must start with http:// or https://")?
            .pop_if_empty()
            .extend(["v1", "bots", &self.tenant.bot, "environments"])
            .extend(path);
        let request = self.http.request(method.clone(), url.clone()).bearer_auth(&self.token);
        let response = if let Some(body) = body { request.json(&body) } else { request }.send().await?;
        let (status, bytes) = (response.status(), fetch::body(response, 1 << 20).await?);
        ensure!(
            status.is_success(),
            "{method} {url} answered {status}: {}",
            shorten(&String::from_utf8_lossy(&bytes), 300)
        );
        Ok(serde_json::from_slice(&bytes).unwrap_or_default())
    }
}

impl Chat<'_> {
    pub async fn say(&mut self, text: &str) -> anyhow::Result<Value> {
        self.send("TEXT", json!({ "message": text })).await
    }

    pub async fn send(&mut self, kind: &str, data: Value) -> anyhow::Result<Value> {
        self.sequence += 1;
        let lp_event = json!({
            "sequence": self.sequence,
            "serverTimestamp": Timestamp::now().as_millisecond(),
            "conversationId": self.id,
            "dialogId": self.id,
            "conversationContext": { "integration": integration_name(self.channel) },
        });
        let event = json!({ "type": kind, "source": "CONSUMER", "data": data, "context": { "lpEvent": lp_event } });
        self.client
            .call(Method::POST, &[&self.client.tenant.environment, "conversations", &self.id, "events"], Some(event))
            .await
    }
}
