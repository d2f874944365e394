//! What LivePerson says about the customer's client. Its documents put the same facts in several places.

use serde_json::Value;

use super::channel::from_integration;
use super::event::plain;
use crate::conversation::{CONSUMER_ID, Channel, Conversation, Features, MAX_EXTERNAL_ID_BYTES};
use crate::engine::Variables;

/// `context` is the conversation's, and `clients` describe the sender of one event. What neither says stays as it was.
pub fn read(conversation: &mut Conversation, context: &Value, clients: &[&Value]) {
    let of_conversation = [context, &context["visitor"]];
    // A connector relays messages through a client of its own, so the conversation's word on the channel comes first.
    let integration = text(of_conversation.iter().chain(clients), "integration");
    if context["type"].as_str().is_some_and(|kind| kind.eq_ignore_ascii_case("chat")) {
        conversation.channel = Channel::Chat;
    } else if let Some(name) = integration.filter(|_| conversation.channel != Channel::Chat) {
        conversation.channel = from_integration(&name);
    }
    // A customer can change devices, so the sender's word on the device comes first.
    let by_recency = || clients.iter().chain(&of_conversation);
    if let Some(names) = by_recency().find_map(|place| place["features"].as_array()) {
        let has = |feature: &str| names.iter().filter_map(Value::as_str).any(|name| name.eq_ignore_ascii_case(feature));
        conversation.features = Some(Features {
            quick_replies: has("QUICK_REPLIES"),
            rich_content: has("RICH_CONTENT"),
            markdown_links: has("MARKDOWN_HYPERLINKS"),
        });
    }
    if let Some(zone) = text(by_recency(), "timeZone") {
        Variables::set_timezone(conversation, &zone);
    }
    let is_id = |id: &String| id.len() <= MAX_EXTERNAL_ID_BYTES && !id.contains(char::is_control);
    if let Some(id) = text(of_conversation.iter(), "consumerId").filter(is_id) {
        conversation.sdes.authenticated.insert(CONSUMER_ID.to_owned(), id);
    }
}

/// From the first place that has it.
fn text<'a>(places: impl Iterator<Item = &'a &'a Value>, key: &str) -> Option<String> {
    places.filter_map(|place| plain(&place[key])).map(|text| text.trim().to_owned()).find(|text| !text.is_empty())
}
