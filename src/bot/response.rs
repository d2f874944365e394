use std::borrow::Borrow;
use std::collections::BTreeMap;
use std::fmt;
use std::ops::Deref;
use std::sync::Arc;

use serde::{Deserialize, Serialize};

use super::{Choice, Condition, Content, Part, Slot, Template, Webhook};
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

pub struct Example {
    pub text: String,
    pub place: Place,
}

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
}

impl Response {
    /// Otherwise it is for agents only.
    pub fn is_sendable(&self) -> bool {
        self.is_linked || !self.examples.is_empty()
    }

    pub fn label(&self) -> String {
        self.title.clone().unwrap_or_else(|| crate::language::text::humanize(&self.id))
    }

    /// Whether sending it does more than say something.
    pub fn acts(&self) -> bool {
        self.webhook.is_some() || !self.slots.is_empty() || self.contents().any(|content| content.action.is_some())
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
