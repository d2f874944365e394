//! An intent's replies: the default ones, filled up from one platform's.

use serde_json::Value;

use super::export::is_language;
use super::parameters::with_placeholders;
use crate::bot::import::draft::{Draft, non_empty};
use crate::bot::import::entry::Entry;
use crate::bot::import::json::{list, text};
use crate::bot::import::message::{Button, Card, Message};

#[derive(Clone, Copy, PartialEq)]
enum Kind {
    Text,
    Card,
    QuickReplies,
    Image,
    Other,
}

fn kind(message: &Value) -> Kind {
    match message["type"].to_string().trim_matches('"') {
        "0" | "message" | "simple_response" | "null" => Kind::Text,
        "1" => Kind::Card,
        "2" => Kind::QuickReplies,
        "3" => Kind::Image,
        _ => Kind::Other,
    }
}

/// The wordings of a text message, of which Dialogflow picks one.
fn wordings(message: &Value) -> Vec<&str> {
    let items = if message["items"].is_array() { list(&message["items"]) } else { std::slice::from_ref(message) };
    let spoken = items.iter().filter_map(|item| {
        [&item["displayText"], &item["textToSpeech"]].into_iter().find(|wording| !text(wording).is_empty())
    });
    list(&message["speech"]).iter().chain(spoken).map(text).filter(|wording| !wording.is_empty()).collect()
}

pub fn add(reply: &Value, language: &str, entry: &mut Entry, draft: &mut Draft) {
    let has_content = |message: &&Value| kind(message) != Kind::Text || !wordings(message).is_empty();
    let all = list(&reply["messages"]).iter().filter(|message| is_language(text(&message["lang"]), language));
    let mut messages: Vec<&Value> = all.filter(has_content).collect();
    // The oldest exports have `speech` and no messages.
    messages.extend(Some(reply).filter(|reply| messages.is_empty() && has_content(reply)));
    for message in &messages {
        let alike = messages.iter().filter(|other| kind(other) == kind(message));
        let preferred = alike.map(|other| text(&other["platform"])).min();
        let (id, platform) = (&entry.id, text(&message["platform"]));
        if kind(message) == Kind::Other || preferred != Some(platform) {
            let what = if message["payload"].is_null() { "a message" } else { "a custom payload" };
            let platform = non_empty(platform).map(|platform| format!(" for {platform}")).unwrap_or_default();
            draft.omit(&entry.place, format!("`{id}` loses {what}{platform}"));
        } else {
            add_message(message, reply, entry, draft);
        }
    }
}

fn add_message(message: &Value, reply: &Value, entry: &mut Entry, draft: &mut Draft) {
    let field = |key: &str| non_empty(&with_placeholders(text(&message[key]), reply));
    let (place, image) = (&entry.place, text(&message["imageUrl"]));
    match kind(message) {
        Kind::Text => {
            let wordings = wordings(message);
            entry.text.extend(wordings.first().map(|wording| with_placeholders(wording, reply)));
            if wordings.len() > 1 {
                draft.omit(place, format!("`{}` keeps the first of {} wordings", entry.id, wordings.len()));
            }
        }
        Kind::QuickReplies => {
            entry.text.extend(field("title"));
            let titles = list(&message["replies"]).iter().map(text).filter(|title| !title.is_empty());
            entry.quick_replies.extend(titles.map(|title| Button::new(title, "")));
        }
        Kind::Card => {
            let buttons = list(&message["buttons"]).iter().filter(|button| !text(&button["text"]).is_empty());
            entry.messages.push(Message::Card(Card {
                title: field("title").unwrap_or_default(),
                subtitle: field("subtitle"),
                image: draft.image(place, image),
                buttons: buttons.map(|button| Button::new(text(&button["text"]), text(&button["postback"]))).collect(),
            }));
        }
        Kind::Image => entry.messages.extend(draft.image_card(place, image)),
        Kind::Other => {}
    }
}
