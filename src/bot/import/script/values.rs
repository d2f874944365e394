//! The steps that ask for a value, or depend on one.

use super::compile::{Compiler, Room};
use super::{Case, Next};
use crate::bot::Phrase;
use crate::bot::import::ask::Ask;
use crate::bot::import::draft::listing;
use crate::bot::import::entry::{Entry, Variant};
use crate::bot::import::message::Message;

impl Compiler<'_> {
    /// A response asks before it says anything, so all that was to be said so far goes into the question.
    pub fn ask(&mut self, entry: &mut Entry, mut ask: Ask) {
        let mut lines = std::mem::take(&mut entry.text);
        for mut message in std::mem::take(&mut entry.messages) {
            if !matches!(message, Message::Text(_)) {
                let lost = format!("`{}` loses a card, image or note before it asks for `{}`", entry.id, ask.name);
                self.draft.omit(&entry.place, lost);
            }
            if !matches!(message, Message::Note(_)) {
                lines.extend(message.texts().into_iter().filter(|text| !text.is_empty()).map(|text| text.clone()));
            }
        }
        let buttons = std::mem::take(&mut entry.quick_replies);
        let titles: Vec<&str> = buttons.iter().map(|button| button.title.as_str()).collect();
        if !ask.kind.show(&titles) {
            self.draft.omit_each(
                &entry.place,
                &format!("`{}` asks for `{}` without the buttons", entry.id, ask.name),
                titles,
            );
        }
        if !lines.is_empty() {
            ask.question = lines.join("\n");
        }
        // The later answer is the one that the texts mean.
        let count = entry.ask.len();
        for earlier in entry.ask.iter_mut().filter(|earlier| earlier.name.eq_ignore_ascii_case(&ask.name)) {
            earlier.name = format!("{}_{count}", ask.name);
        }
        entry.ask.push(ask);
    }

    pub fn branch(&mut self, entry: &mut Entry, cases: &[Case], otherwise: &Next) {
        let mut tested = cases.iter().flat_map(|(condition, _)| condition.keys());
        if let Some(name) = tested.find(|name| entry.ask.iter().all(|ask| ask.name != **name)) {
            return self.stop(entry, &format!("a condition on {}, which it has not asked for", listing([name])));
        }
        let mut variants = Vec::new();
        for (condition, next) in cases {
            let mut arm = entry.clone();
            self.walk(&mut arm, next, Room::Variant);
            if !arm.has_messages() {
                arm.say_phrase(
                    if arm.action == Some("handoff".into()) { Phrase::Handoff } else { Phrase::Goodbye },
                    &self.words,
                );
            }
            let lost = arm.follow_ups.iter().map(|(phrase, _)| phrase);
            self.draft.omit_each(&entry.place, &format!("`{}` keeps its buttons, but not the answers", entry.id), lost);
            entry.is_unanswered |= arm.is_unanswered;
            let Entry { text, messages, quick_replies, action, .. } = arm;
            variants.push(Variant {
                condition: condition.clone(),
                text,
                messages,
                quick_replies,
                action: action.unwrap_or("none".into()),
            });
        }
        self.walk(entry, otherwise, Room::Variant);
        // Follow-ups would hold after every variant.
        let lost = std::mem::take(&mut entry.follow_ups).into_iter().map(|(phrase, _)| phrase);
        self.draft.omit_each(&entry.place, &format!("`{}` keeps its buttons, but not the answers", entry.id), lost);
        entry.when = variants;
    }
}
