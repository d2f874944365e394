//! What placeholders and conditions see during a turn.

use serde_json::Value;

use super::command::currency_key;
use super::{Facts, Input, Shifts, webhook};
use crate::bot::{Action, Bot, Content, Settings, Slot};
use crate::conversation::Values;
use crate::engine::variables::{Variables, find};
use crate::language::pattern;
use crate::language::text::shorten;

const MAX_RESULT_CHARS: usize = 2000;
const MAX_QUOTE_CHARS: usize = 200;

pub struct Scope<'a> {
    pub bot: &'a Bot,
    pub variables: Variables<'a>,
    pub input: &'a Input,
    shifts: &'a Shifts,
    /// The task's own.
    pub values: &'a Values,
    pub remembered: &'a Values,
    pub webhook: Option<&'a webhook::Answer>,
}

impl<'a> Scope<'a> {
    pub fn new(facts: Facts<'a>, values: &'a Values, remembered: &'a Values) -> Self {
        Self {
            bot: facts.bot(),
            variables: facts.variables(),
            input: facts.input,
            shifts: facts.shifts,
            values,
            remembered,
            webhook: None,
        }
    }

    /// As conditions, webhooks and functions get it.
    pub fn raw(&self, name: &str) -> Option<String> {
        // Nothing that a visitor supplies may pose as the brand's own data.
        if let Some(path) = name.strip_prefix("result").filter(|path| path.is_empty() || path.starts_with('.')) {
            return field(&self.webhook?.body, path);
        }
        if name == "webhook.status" {
            return Some(self.webhook?.status.to_string());
        }
        let coordinate =
            |suffix: &str, index| Some(self.collected(name.strip_suffix(suffix)?)?.split(',').nth(index)?.to_owned());
        self.collected(name)
            .or_else(|| coordinate(".latitude", 0))
            .or_else(|| coordinate(".longitude", 1))
            .or_else(|| self.open_by_shift(name))
            .or_else(|| self.variables.get(name))
    }

    /// `OPEN` follows the shift of the hand-over's own skill while that is known, and `hours` otherwise.
    fn open_by_shift(&self, name: &str) -> Option<String> {
        let shift = self.shifts.of(&self.bot.settings.handoff.transfer.skill, self.variables.now)?;
        name.eq_ignore_ascii_case("open").then(|| if shift.is_on { "yes" } else { "no" }.to_owned())
    }

    /// As a customer reads it.
    pub fn shown(&self, name: &str) -> Option<String> {
        let value = match self.collected(name) {
            Some(value) => self.display(name, value),
            None => self.raw(name)?,
        };
        // Only the brand's own systems may supply a link that hides its address behind a label.
        let is_brands = name.split('.').next() == Some("result");
        Some(if is_brands {
            value
        } else {
            pattern!(r"(?i)(\])(\((?:https?|mailto|tel):)|(<)(a\s[^<>]*href)")
                .replace_all(&value, "$1$3 $2$4")
                .into_owned()
        })
    }

    fn collected(&self, name: &str) -> Option<String> {
        match self.input {
            Input::Location { latitude, longitude } if name.eq_ignore_ascii_case("location") => {
                Some(format!("{latitude},{longitude}"))
            }
            // An earlier task's currency is not that of this task's bare sum.
            _ if name.split_once('.').is_some_and(|(slot, _)| find(self.values, slot).is_some()) => {
                find(self.values, name)
            }
            _ => find(self.values, name).or_else(|| find(self.remembered, name)),
        }
    }

    /// The value may be from an earlier task, so any slot of this name may show it.
    fn display(&self, name: &str, value: String) -> String {
        let slots = self.bot.responses.iter().flat_map(|response| &response.slots);
        let mut named = slots.filter(|slot| slot.name.eq_ignore_ascii_case(name));
        named
            .find_map(|slot| slot.kind.display(&value, &self.bot.settings, self.variables.local_time().date()))
            .unwrap_or(value)
    }

    /// The slot's value as the bot says it back.
    pub fn read_back(&self, slot: &Slot) -> Option<String> {
        let currency = self.values.get(&currency_key(&slot.name)).map(String::as_str);
        let today = self.variables.local_time().date();
        Some(slot.kind.read_back(self.values.get(&slot.name)?, currency, &self.bot.settings, today))
    }

    pub fn fill(&self, content: &Content) -> Content<String> {
        let mut filled = content.fill(&|name| self.shown(name));
        if let Some(Action::Function { .. }) = content.action {
            filled.action = content.fill(&|name| self.raw(name)).action;
        }
        filled
    }

    /// "Your order is {result.status}" with a gap would mislead, so a missing field is a failed call.
    pub fn has_result_for(&self, content: &Content) -> bool {
        let lookup = |name: &str| self.raw(name);
        let lacks_field = content
            .all_templates()
            .iter()
            .any(|template| template.missing(&lookup).any(|name| name.split('.').next() == Some("result")));
        if self.webhook.is_some() && lacks_field {
            tracing::warn!("a webhook's result lacks a field that the reply needs");
        }
        self.webhook.is_some() && !lacks_field
    }
}

/// A text as it may be stored.
pub fn quote(settings: &Settings, text: &str) -> String {
    shorten(&settings.redactor.redact(text).split_whitespace().collect::<Vec<_>>().join(" "), MAX_QUOTE_CHARS)
}

/// `.items.0.name`. A list of plain values reads as one text.
fn field(body: &Value, path: &str) -> Option<String> {
    let found = path.split('.').skip(1).try_fold(body, |value, step| {
        if value.is_array() { value.get(step.parse::<usize>().ok()?) } else { value.get(step) }
    })?;
    let plain = |value: &Value| match value {
        Value::String(text) => Some(text.clone()),
        Value::Number(_) | Value::Bool(_) => Some(value.to_string()),
        _ => None,
    };
    let text = match found {
        Value::Array(items) => items.iter().map(plain).collect::<Option<Vec<_>>>()?.join(", "),
        other => plain(other)?,
    };
    Some(shorten(&text, MAX_RESULT_CHARS)).filter(|text| !text.trim().is_empty())
}
