//! The compose API, as an agent's desk uses it.

mod asapp;
mod certification;
mod completions;
mod conversations;
mod learning;
mod responses;
mod suggestions;

use serde_json::{Value, json};

use crate::support::{Project, Reply, Server};

const NOW: &str = "2026-03-02T09:30:00.25Z";
const CONVERSATIONS: &str = "/conversation/v1/conversations";
const CUSTOMS: &str = "/autocompose/v1/responses/customs";
const MESSAGE_SENT: &str = "/autocompose/v1/analytics/message-sent";

/// Model-written.
const LIBRARY: &str = r#"
- {id: refund, title: Refund timing, folder: Billing/Refunds, examples: [when do I get my money back, where is my refund],
   text: Refunds reach your account within five working days.}
- {id: parcel, examples: [where is my parcel, my delivery is late], text: I will trace the parcel with the courier now.}
- {id: upgrade, title: Fibre upgrade, folder: Sales, text: The fibre plan is our fastest upgrade.}
- {id: sure-name, folder: Courtesy, text: "Sure {NAME}, leave that with me."}
- {id: sure-account, folder: Courtesy, text: "Sure, what is the number on your account?"}
- {id: help-1, folder: Courtesy, text: How can I help you today?}
- {id: help-2, folder: Courtesy, text: How may I assist you?}
- {id: look, text: Let me look into that for you.}
- {id: intro, text: "Good {TIME_OF_DAY}, this is {AGENT_NAME}."}
- {id: order, text: "Order {ORDER_ID} has left our warehouse."}
- {id: lounge, text: Members like you may use the private lounge., filters: {tier: [gold, platinum], queue: [travel]}}
"#;

fn project() -> Project {
    Project::new().with_responses(LIBRARY)
}

fn message(role: &str, sender: &str, text: &str) -> Value {
    json!({"text": text, "sender": {"role": role, "externalId": sender}, "timestamp": NOW})
}

fn texts(list: &Value) -> Vec<String> {
    list.as_array().unwrap().iter().map(|item| item["text"].as_str().unwrap().to_owned()).collect()
}

fn id_of(reply: Reply) -> String {
    reply.ok()["id"].as_str().unwrap().to_owned()
}

/// One conversation at an agent's desk.
struct Chat<'a> {
    server: &'a Server<'a>,
    id: String,
    agent: String,
}

impl<'a> Chat<'a> {
    /// Between the agent `ann` and Sam Reed.
    fn open(server: &'a Server, external_id: &str) -> Self {
        Self::with(server, external_id, json!({}))
    }

    /// `fields` replace those of the usual request.
    fn with(server: &'a Server, external_id: &str, fields: Value) -> Self {
        let mut body = json!({
            "externalId": external_id,
            "customer": {"externalId": "c1", "name": "Sam Reed"},
            "agent": {"externalId": "ann", "name": "Ann Lee"},
            "timestamp": NOW,
        });
        body.as_object_mut().unwrap().extend(fields.as_object().unwrap().clone());
        let agent = body["agent"]["externalId"].as_str().unwrap_or_default().to_owned();
        Self { server, agent, id: id_of(server.post(CONVERSATIONS, body)) }
    }

    fn messages_path(&self) -> String {
        format!("{CONVERSATIONS}/{}/messages", self.id)
    }

    fn customer(&self, text: &str) -> String {
        id_of(self.server.post(&self.messages_path(), message("customer", "c1", text)))
    }

    fn agent(&self, text: &str) -> String {
        id_of(self.server.post(&self.messages_path(), message("agent", &self.agent, text)))
    }

    fn request(&self, body: Value) -> Reply {
        self.server.post(&format!("/autocompose/v1/conversations/{}/suggestions", self.id), body)
    }

    fn typing(&self, query: &str) -> Value {
        self.request(json!({"query": query})).ok()
    }

    fn suggested(&self, query: &str) -> Vec<String> {
        texts(&self.typing(query)["suggestions"])
    }

    /// Sends the agent's message and reports how it was written.
    fn send(&self, text: &str, used: &[&str]) -> String {
        let id = self.agent(text);
        let event = json!({"conversationId": self.id, "messageId": id, "augmentationType": used});
        assert_eq!(self.server.post(MESSAGE_SENT, event).ok(), Value::Null);
        id
    }
}
