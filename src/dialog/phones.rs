//! Phone numbers that a task asked for. Out of their sentences, redaction alone would pass over them.

use std::borrow::Cow;

use crate::language::values::{self, Mention, Value};

#[derive(Clone, Default)]
pub struct Phones(pub(super) Vec<String>);

impl Phones {
    pub fn hide<'t>(&self, text: &'t str) -> Cow<'t, str> {
        let mut text = Cow::from(text);
        if self.0.is_empty() {
            return text;
        }
        let is_known = |phone: &Mention| matches!(&phone.value, Value::Phone(number) if self.0.contains(number));
        for phone in values::phones(&text).into_iter().rev().filter(is_known) {
            text.to_mut().replace_range(phone.span, "[PHONE]");
        }
        // The bot's own echo may stand beside other numbers, and then does not look like a phone.
        self.0.iter().fold(text, |text, phone| text.replace(phone, "[PHONE]").into())
    }
}
