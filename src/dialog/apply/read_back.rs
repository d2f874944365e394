//! Shows the customer the values that were not asked for, or that could be read in another way.

use std::mem::discriminant;

use super::Turn;
use crate::bot::{Attachments, Part, Phrase, Response, Slot, SlotKind};
use crate::conversation::Values;
use crate::dialog::command::Given;
use crate::language::text::{has_phrase, humanize, normalize};

pub struct ReadBack {
    /// If the reply has this anyway, nothing is added.
    sign: String,
    alone: String,
}

impl Turn<'_> {
    pub(super) fn note_doubts(&mut self, response: &Response, given: &Given) {
        let scope = self.scope(&given.values);
        let doubtful = response.slots.iter().filter(|slot| given.doubts.contains_key(&slot.name));
        let read_back = |slot: &Slot| {
            let alone = scope.read_back(slot)?;
            // A placeholder may lack a date's year.
            let sign =
                if matches!(slot.kind, SlotKind::Date { .. }) { alone.clone() } else { scope.shown(&slot.name)? };
            // Of two slots of one type, the value alone would not say which it went to.
            let has_twin =
                response.slots.iter().filter(|other| discriminant(&other.kind) == discriminant(&slot.kind)).count() > 1;
            let is_named = has_twin && response.translation.is_none();
            Some(ReadBack {
                sign,
                alone: if is_named { format!("{alone} ({})", humanize(&slot.name).to_lowercase()) } else { alone },
            })
        };
        let doubts: Vec<ReadBack> = doubtful.filter_map(read_back).collect();
        self.to_read_back.extend(doubts);
    }

    /// Opens the reply with those that it does not show yet.
    pub(super) fn read_back(&mut self) {
        if self.to_read_back.is_empty() {
            return;
        }
        let said = normalize(&self.content.transcript());
        let unshown = self.to_read_back.drain(..).filter(|value| !has_phrase(&said, &normalize(&value.sign)));
        let values: Vec<String> = unshown.map(|value| value.alone).collect();
        if !values.is_empty() {
            let values = Values::from([("VALUE".to_owned(), values.join("; "))]);
            let text = self.fill(self.bot.settings.phrases.get(Phrase::Understood), &values);
            self.content.parts.insert(0, Part::Text(text, Attachments::default()));
        }
    }
}
