//! What a response says and does. Each type holds [`Template`]s as written and `String`s once filled.

use serde::Serialize;
use serde_json::Value;

use super::ResponseId;
use super::template::{Lookup, Template, fill_json, fill_json_with, templates_in};
use crate::files::{Place, html};

/// The keys of structured content whose values LivePerson's web renderer reads as HTML.
pub const SHOWN_KEYS: [&str; 4] = ["text", "title", "subtitle", "caption"];

#[derive(Clone, Debug)]
pub struct Content<T = Template> {
    pub parts: Vec<Part<T>>,
    pub quick_replies: Vec<Choice<T>>,
    pub action: Option<Action>,
}

#[derive(Clone, Debug)]
pub enum Part<T = Template> {
    Text(T, Attachments),
    /// Seen by agents and managers only.
    Note(T),
    Delay {
        seconds: u32,
        typing: bool,
    },
    /// More than one make a carousel.
    Cards(Vec<Card<T>>, Attachments),
    /// LivePerson structured content, as the owner wrote it.
    Structured(Value, Attachments),
}

#[derive(Clone, Debug, Default)]
pub struct Attachments {
    pub metadata: Vec<Value>,
    /// Base64.
    pub encoded_metadata: Option<String>,
}

#[derive(Clone, Debug)]
pub struct Card<T = Template> {
    pub title: T,
    pub subtitle: Option<T>,
    pub image: Option<T>,
    pub buttons: Vec<Choice<T>>,
}

#[derive(Clone, Debug)]
pub struct Choice<T = Template> {
    pub title: T,
    pub target: Target<T>,
    pub place: Option<Place>,
}

#[derive(Clone, Debug)]
pub enum Target<T = Template> {
    /// The title is understood as if the customer had typed it.
    Title,
    Response(ResponseId),
    Link(T),
}

#[derive(Clone, Debug, PartialEq, Serialize)]
#[serde(rename_all = "snake_case")]
pub enum Action {
    Transfer(Transfer),
    /// A transfer to wherever `bot.yaml` says.
    Handoff,
    Close {
        survey: bool,
    },
    Ttr(Ttr),
    Function {
        id: String,
        payload: Value,
        fail_on_error: bool,
    },
}

#[derive(Clone, Debug, Default, PartialEq, Serialize)]
pub struct Transfer {
    pub skill: String,
    pub agent: Option<String>,
}

#[derive(Clone, Copy, Debug, PartialEq, Serialize)]
#[serde(rename_all = "snake_case")]
pub enum Ttr {
    Urgent,
    Normal,
    Prioritized,
    Seconds(u32),
}

impl Action {
    pub fn is_transfer(&self) -> bool {
        matches!(self, Self::Transfer(_) | Self::Handoff)
    }
}

impl<T> Default for Content<T> {
    fn default() -> Self {
        Self { parts: Vec::new(), quick_replies: Vec::new(), action: None }
    }
}

impl<T> Content<T> {
    /// Cards' buttons in order, then the quick replies.
    pub fn choices(&self) -> impl Iterator<Item = &Choice<T>> {
        self.cards().flat_map(|card| &card.buttons).chain(&self.quick_replies)
    }

    pub fn cards(&self) -> impl Iterator<Item = &Card<T>> {
        self.parts.iter().flat_map(|part| if let Part::Cards(cards, _) = part { cards.as_slice() } else { &[] })
    }
}

impl Content {
    /// Whatever is left empty by a missing value is left out. Cards and notes are HTML, so values are escaped there.
    pub fn fill(&self, lookup: Lookup) -> Content<String> {
        let escaped = |name: &str| lookup(name).map(|value| html::escape(&value));
        let text = |template: &Template| Some(template.fill(lookup)).filter(|text| !text.is_empty());
        let label = |template: &Template| Some(template.fill_label(&escaped)).filter(|text| !text.is_empty());
        // An agent is better served by the other values in a sentence than by its grammar.
        let note = |template: &Template| {
            let or_dash = |name: &str| {
                escaped(name).or_else(|| template.missing(lookup).any(|missing| missing == name).then(|| "–".into()))
            };
            let text = if template.is_whole(lookup) { template.fill(&escaped) } else { template.fill(&or_dash) };
            Some(text).filter(|text| !text.is_empty())
        };
        let choices = |choices: &[Choice]| choices.iter().filter_map(|choice| choice.fill(lookup)).collect();
        let card = |card: &Card| {
            let (subtitle, image) =
                (card.subtitle.as_ref().and_then(label), card.image.as_ref().and_then(|url| url.fill_url(lookup).ok()));
            Some(Card { title: label(&card.title)?, subtitle, image, buttons: choices(&card.buttons) })
        };
        let attach = |attachments: &Attachments| Attachments {
            metadata: attachments.metadata.iter().map(|entry| fill_json(entry, lookup)).collect(),
            encoded_metadata: attachments.encoded_metadata.clone(),
        };
        let parts = self.parts.iter().filter_map(|part| match part {
            Part::Text(template, attachments) => Some(Part::Text(text(template)?, attach(attachments))),
            Part::Note(template) => note(template).map(Part::Note),
            Part::Delay { seconds, typing } => Some(Part::Delay { seconds: *seconds, typing: *typing }),
            Part::Cards(cards, attachments) => {
                let cards: Vec<_> = cards.iter().filter_map(card).collect();
                (!cards.is_empty()).then(|| Part::Cards(cards, attach(attachments)))
            }
            Part::Structured(content, attachments) => {
                let fill = |key: &str, template: Template| {
                    if SHOWN_KEYS.contains(&key) { template.fill_label(&escaped) } else { template.fill_label(lookup) }
                };
                Some(Part::Structured(fill_json_with(content, lookup, &fill), attach(attachments)))
            }
        });
        let mut action = self.action.clone();
        if let Some(Action::Function { payload, .. }) = &mut action {
            *payload = fill_json(payload, lookup);
        }
        Content { parts: parts.collect(), quick_replies: choices(&self.quick_replies), action }
    }

    /// The templates that people read.
    pub fn templates(&self) -> impl Iterator<Item = &Template> {
        let texts = self
            .parts
            .iter()
            .filter_map(|part| if let Part::Text(text, _) | Part::Note(text) = part { Some(text) } else { None });
        texts
            .chain(self.cards().flat_map(|card| [&card.title].into_iter().chain(&card.subtitle)))
            .chain(self.choices().map(|choice| &choice.title))
    }

    /// Also those in links, images, structured content, metadata and a function's payload.
    pub fn all_templates(&self) -> Vec<Template> {
        let links =
            self.choices().filter_map(|choice| if let Target::Link(url) = &choice.target { Some(url) } else { None });
        let images = self.cards().filter_map(|card| card.image.as_ref());
        let mut json: Vec<&Value> = Vec::new();
        for part in &self.parts {
            match part {
                Part::Text(_, attachments) | Part::Cards(_, attachments) => json.extend(&attachments.metadata),
                Part::Structured(content, attachments) => json.extend(attachments.metadata.iter().chain([content])),
                Part::Note(_) | Part::Delay { .. } => {}
            }
        }
        if let Some(Action::Function { payload, .. }) = &self.action {
            json.push(payload);
        }
        self.templates().chain(links).chain(images).cloned().chain(json.into_iter().flat_map(templates_in)).collect()
    }
}

impl Content<String> {
    /// The words that the customer sees, a line for each message or card.
    pub fn transcript(&self) -> String {
        let card = |card: &Card<String>| {
            card.subtitle.as_ref().map_or_else(|| card.title.clone(), |subtitle| format!("{}: {subtitle}", card.title))
        };
        let lines = self.parts.iter().flat_map(|part| match part {
            Part::Text(text, _) => vec![text.clone()],
            Part::Cards(cards, _) => cards.iter().map(|one| html::unescape(&card(one))).collect(),
            Part::Structured(content, _) => texts_in(content).iter().map(|text| html::unescape(text)).collect(),
            Part::Note(_) | Part::Delay { .. } => Vec::new(),
        });
        lines.collect::<Vec<_>>().join("\n")
    }
}

/// The texts and titles in LivePerson structured content.
pub fn texts_in(content: &Value) -> Vec<String> {
    let own = ["message", "text", "title"].into_iter().filter_map(|key| content[key].as_str()).map(str::to_owned);
    let children =
        [&content["elements"], &content["quickReplies"]["replies"]].into_iter().filter_map(Value::as_array).flatten();
    own.chain(children.flat_map(texts_in)).collect()
}

impl Choice {
    pub fn fill(&self, lookup: Lookup) -> Option<Choice<String>> {
        let target = match &self.target {
            Target::Title => Target::Title,
            Target::Response(id) => Target::Response(id.clone()),
            Target::Link(url) => Target::Link(url.fill_url(lookup).ok()?),
        };
        Some(Choice::new(self.title.fill_label(lookup), target)).filter(|choice| !choice.title.is_empty())
    }
}

impl Choice<String> {
    pub fn new(title: String, target: Target<String>) -> Self {
        Self { title, target, place: None }
    }
}
