//! Engagement attributes, flattened to paths and given short names.

use serde_json::Value;

use super::event::plain;
use crate::conversation::{Conversation, Values};
use crate::language::text::shorten;

const MAX_VALUES: usize = 200;
const MAX_CHARS: usize = 256;

/// The first path that has a value gives it to the short name.
const SHORT_NAMES: [(&str, &[&str]); 11] = [
    ("NAME", &["personalInfo.firstname", "personalInfo.name", "authenticatedPersonalInfo.name"]),
    ("LAST_NAME", &["personalInfo.lastname", "personalInfo.surname", "authenticatedPersonalInfo.surname"]),
    ("CUSTOMER_ID", &["customerInfo.customerId", "authenticatedParticipantInfo.customerId"]),
    (
        "CUSTOMER_TYPE",
        &["customerInfo.customerType", "customerInfo.ctype", "authenticatedParticipantInfo.customerType"],
    ),
    ("LANGUAGE", &["personalInfo.language"]),
    (
        "EMAIL",
        &["personalInfo.contacts.0.email", "personalInfo.contacts.0.personalContact.email", "personalInfo.email"],
    ),
    (
        "PHONE",
        &["personalInfo.contacts.0.phone", "personalInfo.contacts.0.personalContact.phone", "personalInfo.phone"],
    ),
    ("ORDER_ID", &["purchase.orderId"]),
    ("CART_TOTAL", &["cartStatus.total"]),
    ("CART_ITEMS", &["cartStatus.numItems"]),
    ("CURRENCY", &["cartStatus.currency", "purchase.currency"]),
];

/// A null or an empty string never replaces a value.
pub fn merge(conversation: &mut Conversation, sdes: &Value, context: &Value) {
    let known = &mut conversation.sdes;
    for (half, values) in
        [("authenticatedSdes", &mut known.authenticated), ("unauthenticatedSdes", &mut known.unauthenticated)]
    {
        let mut new = Values::new();
        flatten(&sdes[half], "", &mut new);
        let short: Vec<_> = SHORT_NAMES
            .iter()
            .filter_map(|(name, paths)| {
                Some(((*name).to_owned(), paths.iter().find_map(|path| new.get(*path))?.clone()))
            })
            .collect();
        values.extend(short);
        for (path, value) in new {
            if values.len() < MAX_VALUES || values.contains_key(&path) {
                values.insert(path, value);
            }
        }
    }
    if let Some(language) = text(&context["visitor"]["language"]) {
        known.unauthenticated.entry("LANGUAGE".into()).or_insert(language);
    }
    let best = |name: &str| known.authenticated.get(name).or(known.unauthenticated.get(name)).cloned();
    let name: Vec<String> = ["NAME", "LAST_NAME"].into_iter().filter_map(best).collect();
    if !name.is_empty() {
        conversation.customer.name = Some(name.join(" "));
    }
    if let Some(id) = best("CUSTOMER_ID") {
        conversation.customer.external_id = id;
    }
}

fn text(value: &Value) -> Option<String> {
    let text = plain(value).or_else(|| value.as_bool().map(|flag| flag.to_string()))?;
    Some(shorten(text.trim(), MAX_CHARS)).filter(|text| !text.is_empty())
}

/// `personalInfo.personalInfo.name` becomes `personalInfo.name`.
fn flatten(value: &Value, path: &str, values: &mut Values) {
    if path.len() > MAX_CHARS {
        return;
    }
    let below = |step: &str| if path.is_empty() || path == step { step.to_owned() } else { format!("{path}.{step}") };
    match value {
        Value::Object(entries) => entries
            .iter()
            .filter(|(key, _)| !key.ends_with("TimeStamp"))
            .for_each(|(key, value)| flatten(value, &below(key), values)),
        // A type that was reported several times: the latest report wins.
        Value::Array(reports) if !path.contains('.') => reports.iter().for_each(|report| flatten(report, path, values)),
        Value::Array(items) => items
            .iter()
            .take(20)
            .enumerate()
            .for_each(|(index, item)| flatten(item, &below(&index.to_string()), values)),
        // Paths have a dot and short names have none, so neither can pose as the other.
        _ => values.extend(text(value).filter(|_| path.contains('.')).map(|text| (path.to_owned(), text))),
    }
}
