use std::sync::atomic::{AtomicU64, Ordering};

use jsonwebtoken::{Algorithm, EncodingKey, Header};
use serde_json::{Value, json};

use super::{Call, Project, Reply, Server};

pub const ENVIRONMENT: &str = "/v1/bots/support/environments/draft";

/// A customer's conversation, as LivePerson's connector relays it.
pub struct Chat<'a> {
    pub server: &'a Server<'a>,
    pub id: String,
    token: String,
}

/// The bot's reply to one event.
#[derive(Debug, PartialEq)]
pub struct Answer(pub Value);

pub fn now() -> i64 {
    jiff::Timestamp::now().as_second()
}

impl Project {
    pub fn token(&self) -> String {
        self.token_with(None, json!({}))
    }

    /// `changes` replace the claims of a good token; a null removes one.
    pub fn token_with(&self, kid: Option<&str>, changes: Value) -> String {
        let mut claims = json!({"iss": "Sentinel", "aud": "12345678", "azp": "app", "scope": "thirdpartybots.customendpoint.bot", "exp": now() + 3600});
        let claims = claims.as_object_mut().unwrap();
        claims.extend(changes.as_object().unwrap().clone());
        claims.retain(|_, value| !value.is_null());
        let header = Header { kid: kid.map(str::to_owned), ..Header::new(Algorithm::RS256) };
        jsonwebtoken::encode(&header, claims, &EncodingKey::from_rsa_pem(self.read("dev.pem").as_bytes()).unwrap())
            .unwrap()
    }
}

impl Call {
    pub fn bearer(self, token: &str) -> Self {
        self.header("authorization", &format!("Bearer {token}"))
    }
}

impl Server<'_> {
    pub fn chat(&self, id: &str) -> Chat<'_> {
        self.chat_with(id, json!({"sdes": {}, "context": {"type": "MESSAGING"}}))
    }

    pub fn chat_with(&self, id: &str, opening: Value) -> Chat<'_> {
        let chat = self.rejoin(id);
        chat.call("PUT", "").json(opening).send().ok();
        chat
    }

    /// A conversation that is not opened here.
    pub fn rejoin(&self, id: &str) -> Chat<'_> {
        Chat { server: self, id: id.to_owned(), token: self.project.token() }
    }
}

/// A text event that no other equals.
pub fn text_event(text: &str) -> Value {
    static SEQUENCE: AtomicU64 = AtomicU64::new(1);
    json!({"type": "TEXT", "data": {"message": text}, "context": {"lpEvent": {"sequence": SEQUENCE.fetch_add(1, Ordering::Relaxed)}}})
}

impl Chat<'_> {
    pub fn call(&self, method: &str, suffix: &str) -> Call {
        self.server.call(method, &format!("{ENVIRONMENT}/conversations/{}{suffix}", self.id)).bearer(&self.token)
    }

    pub fn post(&self, event: Value) -> Reply {
        self.call("POST", "/events").json(event).send()
    }

    #[track_caller]
    pub fn send(&self, event: Value) -> Answer {
        let answer = Answer(self.post(event).ok());
        assert!(
            !answer.messages().is_empty() && answer.0["analytics"]["intents"].as_array().unwrap().len() >= 2,
            "{answer:?}"
        );
        answer
    }

    #[track_caller]
    pub fn say(&self, text: &str) -> Answer {
        self.send(text_event(text))
    }

    /// Each stored message as `role: text`.
    pub fn transcript(&self) -> Vec<String> {
        let messages = self.server.get(&format!("/conversation/v1/conversation/messages?externalId={}", self.id)).ok();
        let line = |message: &Value| {
            format!("{}: {}", message["sender"]["role"].as_str().unwrap(), message["text"].as_str().unwrap())
        };
        messages["items"].as_array().unwrap().iter().map(line).collect()
    }
}

impl Answer {
    pub fn messages(&self) -> &[Value] {
        self.0["response"].as_array().unwrap()
    }

    pub fn intent(&self) -> &str {
        self.0["analytics"]["intents"][0]["id"].as_str().unwrap()
    }

    fn texts(&self, is_note: bool) -> String {
        let data = self
            .messages()
            .iter()
            .map(|message| &message["data"])
            .filter(|data| data["messageAudience"].is_string() == is_note);
        data.filter_map(|data| data["message"].as_str().or(data["structuredContent"]["message"].as_str()))
            .collect::<Vec<_>>()
            .join("\n")
    }

    /// What the customer reads.
    pub fn text(&self) -> String {
        self.texts(false)
    }

    pub fn notes(&self) -> String {
        self.texts(true)
    }

    pub fn quick_replies(&self) -> Vec<&str> {
        let lists = self
            .messages()
            .iter()
            .filter_map(|message| message["data"]["structuredContent"]["quickReplies"]["replies"].as_array());
        lists.flatten().map(|reply| reply["title"].as_str().unwrap()).collect()
    }

    /// Null if there is none.
    pub fn action(&self) -> Value {
        self.messages()
            .iter()
            .find(|message| message["type"] == "ACTION")
            .map(|message| message["data"].clone())
            .unwrap_or_default()
    }

    pub fn skill(&self) -> Option<String> {
        self.action()["parameters"]["skillName"].as_str().map(str::to_owned)
    }

    #[track_caller]
    pub fn is(self, intent: &str) -> Self {
        assert_eq!(self.intent(), intent, "{self:?}");
        self
    }

    #[track_caller]
    pub fn says(self, words: &str) -> Self {
        assert!(self.text().contains(words), "{words:?} is not in {:?}", self.text());
        self
    }
}
