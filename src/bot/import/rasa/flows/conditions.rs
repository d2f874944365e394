//! The simple ones of a flow's conditions: one slot, on its own or compared with one value.

use serde_json::{Map, Value, json};

use crate::bot::import::ask::{AskKind, value_name};
use crate::language::pattern;

pub struct Condition {
    pub slot: String,
    /// `=`, `!=`, `<` and their like; `true` or `false` for the slot alone; `set` or `unset` for a test of null.
    operator: String,
    /// `yes` and `no` stand for true and false.
    value: String,
}

impl Condition {
    pub fn parse(source: &str) -> Option<Self> {
        if let Some(found) = pattern!(r"^(not +)?slots\.([\w-]+)$").captures(source) {
            let operator = if found.get(1).is_some() { "false" } else { "true" };
            return Some(Self { slot: found[2].to_owned(), operator: operator.into(), value: String::new() });
        }
        let comparison =
            pattern!(r#"^slots\.([\w-]+) *(==?|!=|[<>]=?|is not\b|is\b) *(?:"([^"]+)"|'([^']+)'|([\w.-]+))$"#);
        let found = comparison.captures(source)?;
        let operator = match &found[2] {
            "==" | "is" => "=",
            "is not" => "!=",
            other => other,
        };
        let (operator, value) = match (operator, found.get(5).map(|word| word.as_str().to_lowercase()).as_deref()) {
            (_, Some(word)) if word.starts_with("slots.") => return None,
            ("=", Some("null" | "none" | "undefined")) => ("unset", ""),
            ("!=", Some("null" | "none" | "undefined")) => ("set", ""),
            (_, Some("true")) => (operator, "yes"),
            (_, Some("false")) => (operator, "no"),
            _ => (operator, found.get(3).or(found.get(4)).or(found.get(5))?.as_str()),
        };
        Some(Self { slot: found[1].to_owned(), operator: operator.to_owned(), value: value.to_owned() })
    }

    /// For the answer that has these spellings. Nothing if it cannot be told, as for `>`.
    pub fn holds_for(&self, spellings: &[String], is_false: bool) -> Option<bool> {
        let is_value = spellings.iter().any(|spelling| spelling.eq_ignore_ascii_case(&self.value));
        Some(match self.operator.as_str() {
            "true" => !is_false,
            "false" => is_false,
            "set" => true,
            "unset" => false,
            "=" => is_value,
            "!=" => !is_value,
            _ => return None,
        })
    }

    /// As a response's condition on a value of this kind.
    pub fn for_response(&self, kind: &AskKind) -> Map<String, Value> {
        let options = if let AskKind::List { options, .. } = kind { options.as_slice() } else { &[] };
        let option =
            options.iter().find(|(_, synonyms)| synonyms.iter().any(|own| own.eq_ignore_ascii_case(&self.value)));
        let value = option.map_or(&self.value, |(name, _)| name);
        let test = match (self.operator.as_str(), kind) {
            ("true", AskKind::YesNo) => json!("yes"),
            ("false", AskKind::YesNo) => json!("no"),
            ("set" | "true", _) => json!({"set": true}),
            ("unset" | "false", _) => json!({"set": false}),
            ("!=", _) => json!({"not": value}),
            (">", _) => json!({"above": value}),
            (">=", _) => json!({"at_least": value}),
            ("<", _) => json!({"below": value}),
            ("<=", _) => json!({"at_most": value}),
            _ => json!(value),
        };
        Map::from_iter([(value_name(&self.slot), test)])
    }
}
