use std::borrow::Borrow;
use std::collections::BTreeMap;
use std::fmt;
use std::ops::Deref;
use std::sync::Arc;

use serde::{Deserialize, Serialize};

use super::translate::Translation;
use super::{Action, Choice, Condition, Content, Part, Slot, Template, Webhook};
use crate::files::Place;

#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize)]
pub struct ResponseId(Arc<str>);

impl ResponseId {
    /// The intents of replies that no response gave.
    pub const CLARIFY: &str = "clarify";
    pub const FALLBACK: &str = "fallback";
    /// Built-in responses. An owner's response with the same id takes their place.
    pub const HANDOFF: &str = "handoff";
    pub const GREETING: &str = "greeting";
    pub const THANKS: &str = "thanks";
    /// The intent of the built-in reply to "got it", "one sec" and their like.
    pub const SMALL_TALK: &str = "small-talk";
}

impl From<&str> for ResponseId {
    fn from(id: &str) -> Self {
        Self(id.into())
    }
}

impl Deref for ResponseId {
    type Target = str;

    fn deref(&self) -> &str {
        &self.0
    }
}

impl Borrow<str> for ResponseId {
    fn borrow(&self) -> &str {
        &self.0
    }
}

impl fmt::Display for ResponseId {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.0)
    }
}

/// What it would cost to send a response by mistake, cheapest first.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Stakes {
    Answer,
    /// It asks for values, looks something up with them, or sets the time to respond.
    Task,
    /// It transfers, invokes a function or changes something through a webhook.
    Action,
    /// All that it does is to close the conversation.
    Close,
}

#[derive(Clone)]
pub struct Example {
    pub text: String,
    pub place: Place,
}

#[derive(Clone)]
pub struct Response {
    pub id: ResponseId,
    pub place: Place,
    pub title: Option<String>,
    pub examples: Vec<Example>,
    /// A button or an event points here.
    pub is_linked: bool,
    /// The bot passes over the response while this does not hold.
    pub only_if: Condition,
    pub content: Content,
    /// The first that holds replaces `content`.
    pub variants: Vec<(Condition, Content)>,
    pub slots: Vec<Slot>,
    pub confirmation: Option<Template>,
    pub webhook: Option<Webhook>,
    /// Choices that are understood right after this response, but not shown.
    pub follow_ups: Vec<Choice>,
    /// Where agents find it, as `Parent/Child`.
    pub folder: Option<String>,
    /// It is suggested only where each of these metadata keys has one of its values.
    pub filters: BTreeMap<String, Vec<String>>,
    /// None in the bot's first language. `examples` are always in that.
    pub translation: Option<Translation>,
}

impl Response {
    /// Otherwise it is for agents only.
    pub fn is_sendable(&self) -> bool {
        self.is_linked || !self.examples.is_empty()
    }

    pub fn label(&self) -> String {
        self.title.clone().unwrap_or_else(|| crate::language::text::humanize(&self.id))
    }

    /// Its label in the bot's first language, which summaries are written in.
    pub fn topic(&self) -> String {
        self.translation.as_ref().map_or_else(|| self.label(), |translation| translation.original_label.clone())
    }

    /// Those in this language.
    pub fn own_examples(&self) -> &[Example] {
        self.translation.as_ref().map_or(&self.examples, |translation| &translation.examples)
    }

    /// Whether its text is still that of the first language.
    pub fn lacks_translation(&self) -> bool {
        let is_missing = |text: &String| self.content.templates().next().is_some_and(|first| first.source() == text);
        self.translation.as_ref().is_some_and(|translation| translation.missing.iter().any(is_missing))
    }

    /// Whether it calls a webhook that only reads, and needs no confirmation.
    pub fn is_look_up(&self) -> bool {
        self.webhook.is_some() && self.stakes() == Stakes::Task && self.confirmation.is_none()
    }

    pub fn stakes(&self) -> Stakes {
        let has_steps = !self.slots.is_empty() || self.confirmation.is_some() || self.webhook.is_some();
        let of_action = |action: &Action| match action {
            Action::Ttr(_) => Stakes::Task,
            Action::Close { .. } if !has_steps => Stakes::Close,
            _ => Stakes::Action,
        };
        let is_look_up = |webhook: &Webhook| webhook.is_read_only() && !self.slots.is_empty();
        let of_steps = match &self.webhook {
            Some(webhook) if !is_look_up(webhook) => Stakes::Action,
            _ if has_steps => Stakes::Task,
            _ => Stakes::Answer,
        };
        self.actions().map(of_action).fold(of_steps, Stakes::max)
    }

    pub fn transfers(&self) -> bool {
        self.actions().any(Action::is_transfer)
    }

    /// Those that it may take when nothing goes wrong.
    fn actions(&self) -> impl Iterator<Item = &Action> {
        let variants = self.variants.iter().map(|(_, content)| content);
        [&self.content].into_iter().chain(variants).filter_map(|content| content.action.as_ref())
    }

    pub fn contents(&self) -> impl Iterator<Item = &Content> {
        let on_error = self.webhook.iter().filter_map(|webhook| webhook.on_error.as_ref());
        [&self.content].into_iter().chain(self.variants.iter().map(|(_, content)| content)).chain(on_error)
    }

    pub fn choices(&self) -> impl Iterator<Item = &Choice> {
        self.contents().flat_map(Content::choices).chain(&self.follow_ups)
    }

    /// What an agent would type to say the same.
    pub fn text(&self) -> Option<String> {
        let texts = self
            .content
            .parts
            .iter()
            .filter_map(|part| if let Part::Text(text, _) = part { Some(text.source()) } else { None });
        Some(texts.collect::<Vec<_>>().join("\n")).filter(|text| !text.is_empty())
    }
}
