//! The type of value that a slot holds.

use super::project::{field, items, name};
use super::replies::Replies;
use crate::bot::import::ask::AskKind;
use crate::files::Node;
use crate::language::pattern;

impl Replies<'_> {
    /// `buttons` are those of the slot's question.
    pub fn kind_of(&mut self, slot_name: &str, buttons: &[Node]) -> AskKind {
        let (nlu, slot) = (&self.project.nlu, self.project.slots.get(slot_name));
        let mappings = slot.map_or(&[][..], |slot| items(slot, "mappings"));
        let entity = mappings.iter().map(|mapping| field(mapping, "entity")).find(|entity| !entity.is_empty());
        let entity = entity.unwrap_or(slot_name);
        match (slot.map_or("", |slot| field(slot, "type")), entity) {
            ("bool", _) => return AskKind::YesNo,
            (_, "amount-of-money") => return AskKind::Amount,
            ("float", _) | (_, "number") => return AskKind::Number,
            (_, "email") => return AskKind::Email,
            (_, "phone-number" | "phone") => return AskKind::Phone,
            (_, "date") => return AskKind::Date,
            _ => {}
        }
        let mut values: Vec<String> = slot.iter().flat_map(|slot| items(slot, "values")).map(name).collect();
        values.extend(nlu.lookups.get(entity).into_iter().flatten().cloned());
        let offered: Vec<(String, &str)> = buttons.iter().filter_map(offered_value).collect();
        values.extend(offered.iter().map(|(value, _)| value.clone()));
        // Synonyms show that the examples name a closed set of values.
        let mentioned = nlu.mentions().filter(|mention| mention.entity == entity).map(|mention| mention.value.clone());
        if values.is_empty() && mentioned.clone().any(|value| nlu.synonyms.contains_key(&value)) {
            values.extend(mentioned);
        }
        let is_spelling = |value: &String| nlu.synonyms.values().flatten().any(|spelling| spelling == value);
        let options =
            values.iter().filter(|value| nlu.synonyms.contains_key(*value) || !is_spelling(value)).map(|value| {
                let spellings = nlu.synonyms.get(value).into_iter().flatten().chain([value]).cloned();
                // Customers see an option's name, so that is its button's title.
                let button = offered.iter().find(|(offered, _)| offered.eq_ignore_ascii_case(value));
                (button.map_or(value.as_str(), |(_, title)| title).to_owned(), spellings.collect())
            });
        let pattern = || AskKind::pattern(&nlu.patterns.get(entity)?.join("|"));
        let Some(kind) = AskKind::list(options).or_else(pattern) else { return AskKind::Text };
        self.used.insert(entity.to_owned());
        self.options.extend(values);
        kind
    }
}

/// The value and the title of a button whose payload is `/inform{"size": "small"}`, `/SetSlots(size=small)` or `small`.
pub fn offered_value(button: &Node) -> Option<(String, &str)> {
    let payload = pattern!(r#"\{\s*"[^"]+"\s*:\s*"?([^"{}]+)|^/SetSlots\([^=]+=([^,)]+)|^([^/].*)"#);
    let value = payload.captures(field(button, "payload"))?.iter().skip(1).flatten().next()?;
    Some((value.as_str().trim().to_owned(), field(button, "title")))
}
