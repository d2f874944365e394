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
    /// Oldest first, without surveys.
    pub lines: Vec<Line>,
    /// Agents' messages whose sender is not listed, and so may be a bot.
    pub unattributed: usize,
    /// The people among its agents, once with each of their names.
    agent_names: Vec<Participant>,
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
        messages.retain(|message| is_in_main_dialog(message, record, &id));
        messages.sort_by_key(|message| (message["timeL"].as_i64(), message["seq"].as_i64()));
        let people = agents.iter().filter(|agent| is(&agent["userTypeName"], "human"));
        let named = |agent: &Value, key| {
            Some(Participant { external_id: user_id(&text(&agent["agentId"])?).to_owned(), name: text(&agent[key]) })
        };
        let names = people.flat_map(|agent| ["agentFullName", "agentNickname"].map(|key| named(agent, key)));
        let is_unlisted = |message: &&&Value| is(&message["sentBy"], "agent") && sender(message, agents).is_none();
        Some(Self {
            is_closed: is(&info["status"], "close"),
            is_partial: info["isPartial"] == true || is(&info["isPartial"], "true"),
            customer_name: customer_name(record),
            unattributed: messages.iter().filter(is_unlisted).count(),
            lines: messages.into_iter().filter_map(|message| read_line(message, agents)).collect(),
            agent_names: names.flatten().collect(),
            id,
        })
    }

    /// Several agents may have taken part, so their names are replaced here and not by the learner.
    pub fn into_transcript(self) -> Transcript {
        let without_names = |text: String, sender: &Participant| {
            let replace = |text: String, is_senders: bool| {
                let agents =
                    self.agent_names.iter().filter(|agent| (agent.external_id == sender.external_id) == is_senders);
                agents.fold(text, |text, agent| {
                    Names { customer: self.customer_name.clone(), agent: agent.name.clone() }.to_placeholders(&text)
                })
            };
            // A colleague's name must not turn into that of whoever picks the suggestion.
            replace(replace(text, false).replace("{AGENT_NAME}", "[COLLEAGUE]"), true)
        };
        let line = |Line { author, text, .. }| match author {
            Author::Customer => Some(Spoken { role: Role::Customer, text }),
            Author::Agent(sender) => Some(Spoken { role: Role::Agent, text: without_names(text, &sender) }),
            Author::Bot | Author::Other => Some(Spoken { role: Role::System, text }),
            Author::PrivateNote => None,
        };
        let lines = self.lines.into_iter().filter_map(line).collect();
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
    let mut author = if is_public(message) { author(message, agents) } else { Author::PrivateNote };
    let text = match crate::liveperson::event::plain(&data["msg"]["text"]).or_else(|| text(&data["file"]["caption"])) {
        Some(text) if author == Author::Customer && !is(&message["type"], "TEXT_HTML") => text.trim().to_owned(),
        Some(text) => plain_text(&text, is(&message["type"], "TEXT_HTML")),
        None => {
            // Nobody typed a card, so it is context even when an agent sent it.
            author = if matches!(author, Author::Bot | Author::PrivateNote) { author } else { Author::Other };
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
    match sender(message, agents) {
        Some(agent) if is(&agent["userTypeName"], "human") => Author::Agent(Participant {
            external_id: user_id(&text(&agent["agentId"]).unwrap_or_default()).to_owned(),
            name: text(&agent["agentNickname"]).or_else(|| text(&agent["agentFullName"])),
        }),
        Some(agent) if is(&agent["userTypeName"], "bot") => Author::Bot,
        _ => Author::Other,
    }
}

fn sender<'a>(message: &Value, agents: &'a [Value]) -> Option<&'a Value> {
    let id = text(&message["participantId"])?;
    agents.iter().find(|agent| text(&agent["agentId"]).is_some_and(|own| user_id(&own) == user_id(&id)))
}

/// Some APIs write the account's id and a dot before it.
fn user_id(id: &str) -> &str {
    id.split_once('.')
        .filter(|(account, _)| account.ends_with(|last: char| last.is_ascii_digit()))
        .map_or(id, |(_, user)| user)
}
