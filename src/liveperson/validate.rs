//! The rules by which the connector accepts a reply, for `probe` to hold any bot to.

use base64::prelude::*;
use serde_json::Value;

use crate::conversation::Channel;

/// Everything that is wrong with a reply.
pub fn problems(reply: &Value, channel: Channel) -> Vec<String> {
    let messages = reply["response"].as_array().map_or(&[][..], Vec::as_slice);
    let intents = reply["analytics"]["intents"].as_array().map_or(&[][..], Vec::as_slice);
    let mut problems = Vec::new();
    let mut add = |place: String, rules: Rules| {
        problems.extend(rules.into_iter().filter(|(holds, _)| !holds).map(|(_, rule)| format!("{place} {rule}")))
    };
    add("response".into(), vec![(!messages.is_empty(), "must be a list with at least one message")]);
    add("analytics.intents".into(), vec![(!intents.is_empty(), "must be a list with at least one intent")]);
    for (index, message) in messages.iter().enumerate() {
        add(format!("response[{index}]"), message_rules(message, index + 1 == messages.len(), channel));
    }
    for (index, intent) in intents.iter().enumerate() {
        let rules = vec![
            (
                intent["id"].as_str().is_some_and(|id| !id.is_empty() && !id.contains(char::is_whitespace)),
                "needs an `id` without white space",
            ),
            (intent["description"].is_string(), "needs a `description`"),
            (
                intent["confidenceScore"].as_f64().is_some_and(|score| (0.0..=1.0).contains(&score)),
                "needs a `confidenceScore` from 0 to 1",
            ),
        ];
        add(format!("analytics.intents[{index}]"), rules);
    }
    problems
}

/// Whether each rule holds, and its wording.
type Rules = Vec<(bool, &'static str)>;

fn has_text(value: &Value) -> bool {
    value.as_str().is_some_and(|text| !text.trim().is_empty())
}

fn message_rules(message: &Value, is_last: bool, channel: Channel) -> Rules {
    let data = &message["data"];
    let is_encoded =
        |text: &str| text.len() <= 5000 && BASE64_STANDARD.decode(text).is_ok() && channel != Channel::Chat;
    let mut rules = match message["type"].as_str() {
        Some("TEXT") => vec![
            (has_text(&data["message"]), "needs a `message`"),
            (
                matches!(data["messageAudience"].as_str(), None | Some("ALL" | "AGENTS_AND_MANAGERS")),
                "has an unknown `messageAudience`",
            ),
        ],
        Some("DELAY") => vec![(
            data["seconds"].as_u64().is_some_and(|seconds| seconds >= 1),
            "needs `seconds`, a whole number from 1",
        )],
        Some("STRUCTURED_CONTENT") => structured_rules(&data["structuredContent"], channel),
        Some("ACTION") => vec![(is_last, "is an action, of which there may be one, at the end"), action_rule(data)],
        _ => vec![(false, "needs a `type`: TEXT, STRUCTURED_CONTENT, DELAY or ACTION")],
    };
    rules.push((data["metadata"].is_null() || data["metadata"].is_array(), "has `metadata` that is not a list"));
    rules.push((
        data["encodedMetadata"].is_null() || data["encodedMetadata"].as_str().is_some_and(is_encoded),
        "has `encodedMetadata` that is not base64 of at most 5 kB, or is in a chat",
    ));
    rules
}

fn structured_rules(content: &Value, channel: Channel) -> Rules {
    let mut rules = vec![
        (content.to_string().len() < 15_000, "is 15,000 bytes or more"),
        (has_secure_images(content), "has an image that does not use https"),
    ];
    let (quick_replies, count) = (&content["quickReplies"], |list: &Value| list.as_array().map_or(0, Vec::len));
    if quick_replies.is_null() {
        rules.push((has_text(&content["type"]), "needs `structuredContent` with a `type` or `quickReplies`"));
        rules.push((
            content["type"] != "carousel" || (2..=10).contains(&count(&content["elements"])),
            "is a carousel that does not hold 2 to 10 cards",
        ));
    } else {
        let allowed = 1..=super::channel::abilities(channel).quick_replies;
        rules.push((has_text(&content["message"]), "has quick replies without a `message`"));
        rules.push((
            allowed.contains(&count(&quick_replies["replies"])),
            "has no quick replies, or more than the channel shows",
        ));
        rules.push((
            quick_replies["itemsPerRow"].as_u64().is_some_and(|count| (1..=8).contains(&count)),
            "needs `itemsPerRow`, from 1 to 8",
        ));
    }
    rules
}

fn has_secure_images(content: &Value) -> bool {
    let is_secure =
        content["type"] != "image" || content["url"].as_str().is_some_and(|url| url.starts_with("https://"));
    is_secure && content["elements"].as_array().into_iter().flatten().all(has_secure_images)
}

fn action_rule(action: &Value) -> (bool, &'static str) {
    let parameters = &action["parameters"];
    match (action["name"].as_str(), parameters["ttrType"].as_str()) {
        (Some("TRANSFER"), _) => (
            has_text(&parameters["skillName"]) || has_text(&parameters["agentId"]),
            "needs a `skillName` or an `agentId`",
        ),
        (Some("CLOSE_CONVERSATION"), _) => (
            parameters["withoutPcs"].is_null() || parameters["withoutPcs"].is_boolean(),
            "has a `withoutPcs` that is not true or false",
        ),
        (Some("CHANGE_TTR"), Some("CUSTOM")) => {
            (parameters["value"].is_number() || has_text(&parameters["value"]), "needs a `value`")
        }
        (Some("CHANGE_TTR"), kind) => (
            matches!(kind, Some("URGENT" | "NORMAL" | "PRIORITIZED")),
            "needs a `ttrType`: URGENT, NORMAL, PRIORITIZED or CUSTOM",
        ),
        (Some("INVOKE_FUNCTION"), _) => (has_text(&parameters["lambdaUuid"]), "needs a `lambdaUuid`"),
        _ => (false, "needs a `name`: TRANSFER, CLOSE_CONVERSATION, CHANGE_TTR or INVOKE_FUNCTION"),
    }
}
