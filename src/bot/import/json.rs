//! Forgiving access to an export's JSON: what is missing, or of another type, is empty.

use serde_json::Value;

pub fn text(value: &Value) -> &str {
    value.as_str().unwrap_or_default().trim()
}

/// One value counts as a list of one.
pub fn list(value: &Value) -> &[Value] {
    match value {
        Value::Array(items) => items,
        Value::Null => &[],
        _ => std::slice::from_ref(value),
    }
}

/// Those of a list that are not empty.
pub fn texts(value: &Value) -> impl Iterator<Item = &str> {
    list(value).iter().map(text).filter(|text| !text.is_empty())
}
