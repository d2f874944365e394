//! One conversation as the Messaging Interactions API gives it. No real reply was at hand, so it is read leniently.

use jiff::Timestamp;
use serde_json::Value;

use super::{items, text};
use crate::assist::learn::Transcript;
use crate::assist::{Line as Spoken, Names};
use crate::bot::texts_in;
use crate::conversation::{Conversation, Participant, Role};
use crate::liveperson::transcript::{Author, Line, plain_text};

pub struct Record {
    pub id: String,
    pub is_closed: bool,
    pub is_partial: bool,
    pub customer_name: Option<String>,
    /// Oldest first, without private notes and surveys.
    pub lines: Vec<Line>,
    /// The full names and nicknames of the people among its agents.
    agent_names: Vec<String>,
}

fn is(value: &Value, word: &str) -> bool {
    value.as_str().is_some_and(|text| text.eq_ignore_ascii_case(word))
}

impl Record {
    pub fn read(record: &Value) -> Option<Self> {
        let info = &record["info"];
        let id = text(&info["conversationId"])?;
        let agents = items(&record["agentParticipants"]);
        let mut messages: Vec<&Value> = items(&record["messageRecords"]).iter().collect();
        messages.retain(|message| is_public(message) && is_in_main_dialog(message, record, &id));
        messages.sort_by_key(|message| (message["timeL"].as_i64(), message["seq"].as_i64()));
        let people = agents.iter().filter(|agent| is(&agent["userTypeName"], "human"));
        let names = people.flat_map(|agent| ["agentFullName", "agentNickname"].map(|key| text(&agent[key])));
        Some(Self {
            is_closed: is(&info["status"], "close"),
            is_partial: info["isPartial"] == true || is(&info["isPartial"], "true"),
            customer_name: customer_name(record),
            lines: messages.into_iter().filter_map(|message| read_line(message, agents)).collect(),
            agent_names: names.flatten().collect(),
            id,
        })
    }

    /// Several agents may have taken part, so their names are replaced here and not by the learner.
    pub fn into_transcript(self) -> Transcript {
        let without_names = |text: String| {
            let known = |agent: &String| Names { customer: self.customer_name.clone(), agent: Some(agent.clone()) };
            self.agent_names.iter().fold(text, |text, agent| known(agent).to_placeholders(&text))
        };
        let line = |Line { author, text, .. }| match author {
            Author::Customer => Spoken { role: Role::Customer, text },
            Author::Agent(_) => Spoken { role: Role::Agent, text: without_names(text) },
            Author::Bot | Author::Other => Spoken { role: Role::System, text },
        };
        let lines = self.lines.into_iter().map(line).collect();
        let customer = Participant { external_id: String::new(), name: self.customer_name };
        Transcript { head: Conversation { external_id: self.id, customer, ..Conversation::default() }, lines }
    }
}

fn is_public(message: &Value) -> bool {
    text(&message["audience"]).is_none_or(|audience| audience.eq_ignore_ascii_case("all"))
}

fn is_in_main_dialog(message: &Value, record: &Value, conversation_id: &str) -> bool {
    let Some(id) = text(&message["dialogId"]) else { return true };
    match items(&record["dialogs"]).iter().find(|dialog| text(&dialog["dialogId"]).as_ref() == Some(&id)) {
        Some(dialog) if text(&dialog["dialogType"]).is_some() => is(&dialog["dialogType"], "main"),
        _ => id == conversation_id,
    }
}

fn customer_name(record: &Value) -> Option<String> {
    let listed = record.get("consumerParticipants").or(record.get("consumerParticipant"))?;
    let customer = listed.get(0).unwrap_or(listed);
    let parts: Vec<String> = ["firstName", "lastName"].iter().filter_map(|key| text(&customer[key])).collect();
    (!parts.is_empty()).then(|| parts.join(" "))
}

fn read_line(message: &Value, agents: &[Value]) -> Option<Line> {
    let data = &message["messageData"];
    let mut author = author(message, agents);
    let text = match crate::liveperson::event::plain(&data["msg"]["text"]).or_else(|| text(&data["file"]["caption"])) {
        Some(text) if author == Author::Customer && !is(&message["type"], "TEXT_HTML") => text.trim().to_owned(),
        Some(text) => plain_text(&text, is(&message["type"], "TEXT_HTML")),
        None => {
            // Nobody typed a card, so it is context even when an agent sent it.
            author = if author == Author::Bot { author } else { Author::Other };
            texts_in(&serde_json::from_str(data["richContent"]["content"].as_str()?).ok()?).join("\n")
        }
    };
    let time = message["timeL"].as_i64().and_then(|time| Timestamp::from_millisecond(time).ok());
    (!matches!(text.as_str(), "" | "undefined" | "null")).then_some(Line { author, text, time })
}

/// Bots also send as `Agent`, so only a participant who is listed as human counts as one.
fn author(message: &Value, agents: &[Value]) -> Author {
    if is(&message["sentBy"], "consumer") {
        return Author::Customer;
    }
    let Some(id) = text(&message["participantId"]) else { return Author::Other };
    let sender = agents.iter().find(|agent| text(&agent["agentId"]).is_some_and(|own| user_id(&own) == user_id(&id)));
    match sender {
        Some(agent) if is(&agent["userTypeName"], "human") => Author::Agent(Participant {
            external_id: user_id(&id).to_owned(),
            name: text(&agent["agentNickname"]).or_else(|| text(&agent["agentFullName"])),
        }),
        Some(agent) if is(&agent["userTypeName"], "bot") => Author::Bot,
        _ => Author::Other,
    }
}

/// Some APIs write the account's id and a dot before it.
fn user_id(id: &str) -> &str {
    id.split_once('.')
        .filter(|(account, _)| account.ends_with(|last: char| last.is_ascii_digit()))
        .map_or(id, |(_, user)| user)
}
