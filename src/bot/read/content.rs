//! The keys that make up what a response says and does.

use base64::prelude::*;
use serde_json::Value;

use crate::bot::{Action, Attachments, Card, Choice, Content, Part, Target, Template, Transfer, Ttr};
use crate::files::{Field, Fields};
use crate::language::pattern;

const MESSAGE_KEYS: &[&str] =
    &["delay", "text", "card", "carousel", "structured", "note", "metadata", "encoded_metadata"];
/// LivePerson's limits.
const MAX_ENCODED_METADATA: usize = 5000;
const MAX_STRUCTURED_BYTES: usize = 15_000;
const CAROUSEL_CARDS: std::ops::RangeInclusive<usize> = 2..=10;

/// The content's keys, after those of whatever holds it.
pub fn keys_with(own: &[&'static str]) -> Vec<&'static str> {
    [own, MESSAGE_KEYS, &["messages", "quick_replies", "action"]].concat()
}

/// A text, or a map of the content's keys.
pub fn read_content(field: Field) -> Option<Content> {
    if field.is_map() {
        return field.map(&keys_with(&[])).map(from_fields);
    }
    Some(Content { parts: vec![Part::Text(read_template(field)?, Attachments::default())], ..Content::default() })
}

pub fn from_fields(fields: Fields) -> Content {
    let mut parts = read_parts(fields);
    for message in fields.get("messages").into_iter().flat_map(Field::items) {
        let read = if message.is_map() {
            message.map(MESSAGE_KEYS).map(read_parts)
        } else {
            read_content(message).map(|content| content.parts)
        };
        parts.extend(read.into_iter().flatten());
    }
    let quick_reply = |field: Field| match read_choice(field)? {
        Choice { target: Target::Link(_), .. } => field.refuse("cannot open a `url`; put the link on a card's button"),
        choice => Some(choice),
    };
    Content {
        parts,
        quick_replies: fields.list("quick_replies", quick_reply),
        action: fields.get("action").and_then(read_action),
    }
}

pub fn read_template(field: Field) -> Option<Template> {
    field.text().map(|text| Template::new(&text))
}

fn read_parts(fields: Fields) -> Vec<Part> {
    // They go with the first message that the customer sees.
    let mut attachments = Attachments {
        metadata: fields.list("metadata", read_metadata),
        encoded_metadata: fields.get("encoded_metadata").and_then(read_encoded),
    };
    let mut attach = || std::mem::take(&mut attachments);
    let mut parts = Vec::from_iter(fields.get("delay").and_then(read_delay));
    parts.extend(fields.list("text", read_template).into_iter().map(|text| Part::Text(text, attach())));
    parts.extend(fields.get("card").and_then(read_card).map(|card| Part::Cards(vec![card], attach())));
    if let Some(carousel) = fields.get("carousel") {
        if !CAROUSEL_CARDS.contains(&carousel.node.items().len()) {
            carousel.error(format!("must hold 2 to 10 cards, not {}", carousel.node.items().len()));
        }
        parts.push(Part::Cards(fields.list("carousel", read_card), attach()));
    }
    parts.extend(fields.get("structured").and_then(read_structured).map(|content| Part::Structured(content, attach())));
    parts.extend(fields.list("note", read_template).into_iter().map(Part::Note));
    if !attachments.metadata.is_empty() || attachments.encoded_metadata.is_some() {
        fields.0.error("has metadata, but no `text`, `card`, `carousel` or `structured` beside it to carry it");
    }
    parts
}

fn read_delay(field: Field) -> Option<Part> {
    let fields = if field.is_map() { field.map(&["seconds", "typing"]) } else { None };
    let seconds = fields.map_or(Some(field), |fields| fields.require("seconds"))?.whole_number(1..=600)?;
    Some(Part::Delay { seconds, typing: fields.and_then(|fields| fields.flag("typing")).unwrap_or(true) })
}

fn read_metadata(field: Field) -> Option<Value> {
    let mut entry = field.node.to_json();
    if !entry["type"].is_string() {
        return field.refuse("must list entries with a `type`, such as {type: ExternalId, id: A1}");
    }
    if let Some(id) = field.node.get("id").and_then(|id| id.as_str()) {
        entry["id"] = id.into();
    }
    Some(entry)
}

fn read_encoded(field: Field) -> Option<String> {
    let encoded = match field.node.as_str() {
        Some(text) if BASE64_STANDARD.decode(text.trim()).is_ok() => text.trim().to_owned(),
        Some(_) => return field.refuse("must be base64, or a map that is then encoded for you"),
        None => BASE64_STANDARD.encode(field.node.to_json().to_string()),
    };
    if encoded.len() > MAX_ENCODED_METADATA {
        field.refuse("is over LivePerson's limit of 5 kB once encoded")
    } else {
        Some(encoded)
    }
}

fn read_structured(field: Field) -> Option<Value> {
    let mut content =
        field.node.as_str().and_then(|json| serde_json::from_str(json).ok()).unwrap_or_else(|| field.node.to_json());
    keep_labels_as_text(&mut content);
    match content.to_string().len() {
        _ if !content["type"].is_string() && !content["quickReplies"].is_object() => {
            field.refuse("must be LivePerson structured content, with a `type` or `quickReplies`")
        }
        size @ MAX_STRUCTURED_BYTES.. => {
            field.refuse(format!("has {size} bytes; LivePerson takes fewer than {MAX_STRUCTURED_BYTES}"))
        }
        _ => Some(content),
    }
}

/// An unquoted `title: 10` is a title, not a number.
fn keep_labels_as_text(content: &mut Value) {
    match content {
        Value::Array(items) => items.iter_mut().for_each(keep_labels_as_text),
        Value::Object(entries) => entries.iter_mut().for_each(|(key, value)| match value {
            Value::Number(_) | Value::Bool(_)
                if matches!(key.as_str(), "text" | "title" | "tooltip" | "message" | "id") =>
            {
                *value = value.to_string().into()
            }
            _ => keep_labels_as_text(value),
        }),
        _ => {}
    }
}

fn read_card(field: Field) -> Option<Card> {
    let fields = field.map(&["title", "subtitle", "image", "buttons"])?;
    Some(Card {
        subtitle: fields.get("subtitle").and_then(read_template),
        image: fields.get("image").and_then(|url| read_url(url, &["https"])),
        buttons: fields.list("buttons", read_choice),
        title: read_template(fields.require("title")?)?,
    })
}

fn read_choice(field: Field) -> Option<Choice> {
    let place = Some(field.place().clone());
    if !field.is_map() {
        return Some(Choice { title: read_template(field)?, target: Target::Title, place });
    }
    let fields = field.map(&["title", "response", "url"])?;
    let target = match (fields.text("response"), fields.get("url")) {
        (Some(_), Some(url)) => return url.refuse("and `response` cannot both be on one button"),
        (Some(id), None) => Target::Response(id.as_str().into()),
        (None, Some(url)) => Target::Link(read_url(url, &["https", "http"])?),
        (None, None) => Target::Title,
    };
    Some(Choice { title: read_template(fields.require("title")?)?, target, place })
}

/// Placeholders may stand only after the host, so no value can choose where a request goes.
pub fn read_url(field: Field, schemes: &[&str]) -> Option<Template> {
    let template = read_template(field)?;
    let has_fixed_host =
        template.names().next().is_none() || pattern!(r"^\w+://[^/?#\\]+[/?]").is_match(template.prefix());
    match url::Url::parse(template.prefix()) {
        _ if !has_fixed_host => field.refuse("may hold placeholders only after the host and a `/`"),
        // Parsing encodes the spaces and accents that LivePerson refuses.
        Ok(url) if schemes.contains(&url.scheme()) && url.has_host() => {
            Some(Template::new(&template.source().replacen(template.prefix(), url.as_str(), 1)))
        }
        _ => field.refuse(format!("must be a URL that starts with {}://", schemes.join(":// or "))),
    }
}

pub fn read_transfer(fields: Fields) -> Option<Transfer> {
    Some(Transfer { agent: fields.text("agent"), skill: fields.require("skill")?.text()? })
}

fn read_action(field: Field) -> Option<Action> {
    if !field.is_map() {
        return field.one_of(&[
            ("handoff", Some(Action::Handoff)),
            ("close", Some(Action::Close { survey: true })),
            ("none", None),
        ])?;
    }
    field.map(&["transfer", "close", "ttr", "function"])?;
    let [action] = field.entries().collect::<Vec<_>>()[..] else {
        return field
            .refuse("must hold exactly one of transfer, close, ttr and function: LivePerson takes one action a reply");
    };
    match action.name {
        "transfer" if action.node.as_str().is_some() => {
            Some(Action::Transfer(Transfer { skill: action.text()?, agent: None }))
        }
        "transfer" if action.node.entries().is_empty() => Some(Action::Handoff),
        "transfer" => read_transfer(action.map(&["skill", "agent"])?).map(Action::Transfer),
        "close" => Some(Action::Close { survey: action.map(&["survey"])?.flag("survey").unwrap_or(true) }),
        "ttr" => action.convert(parse_ttr).map(Action::Ttr),
        "function" => read_function(action.map(&["id", "payload", "fail_on_error"])?),
        _ => None,
    }
}

fn parse_ttr(text: &str) -> Result<Ttr, String> {
    match text.to_lowercase().as_str() {
        "urgent" => Ok(Ttr::Urgent),
        "normal" => Ok(Ttr::Normal),
        "prioritized" => Ok(Ttr::Prioritized),
        other => other
            .parse()
            .ok()
            .filter(|seconds| *seconds > 0)
            .map(Ttr::Seconds)
            .ok_or_else(|| format!("must be urgent, normal, prioritized or a number of seconds, not {text:?}")),
    }
}

fn read_function(fields: Fields) -> Option<Action> {
    let payload = match fields.get("payload") {
        Some(payload) if !payload.is_map() => payload.refuse("must hold `name: value` pairs"),
        payload => Some(payload.map_or_else(|| serde_json::json!({}), |payload| payload.node.to_json())),
    };
    let uuid = pattern!(r"^[[:xdigit:]]{8}(?:-[[:xdigit:]]{4}){3}-[[:xdigit:]]{12}$");
    let id = fields
        .require("id")?
        .convert(|id| uuid.is_match(id).then(|| id.to_owned()).ok_or("must be the function's UUID"));
    Some(Action::Function { fail_on_error: fields.flag("fail_on_error").unwrap_or(false), id: id?, payload: payload? })
}
