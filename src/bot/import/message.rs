//! What an imported response shows: texts, cards and buttons.

use serde::Serialize;
use serde::ser::SerializeMap;
use serde_json::Value;

use super::draft::non_empty;
use crate::language::text::normalize;

#[derive(Clone)]
pub enum Message {
    Text(String),
    Card(Card),
    Carousel(Vec<Card>),
    Structured(Value),
    Note(String),
}

impl Message {
    pub fn cards(&mut self) -> &mut [Card] {
        match self {
            Self::Card(card) => std::slice::from_mut(card),
            Self::Carousel(cards) => cards,
            _ => &mut [],
        }
    }

    pub fn texts(&mut self) -> Vec<&mut String> {
        match self {
            Self::Text(text) | Self::Note(text) => vec![text],
            other => other
                .cards()
                .iter_mut()
                .flat_map(|card| [&mut card.title].into_iter().chain(&mut card.subtitle))
                .collect(),
        }
    }
}

/// As a map with one key. The derived form would be a YAML tag.
impl Serialize for Message {
    fn serialize<S: serde::Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let mut map = serializer.serialize_map(Some(1))?;
        match self {
            Self::Text(text) => map.serialize_entry("text", text),
            Self::Card(card) => map.serialize_entry("card", card),
            Self::Carousel(cards) => map.serialize_entry("carousel", cards),
            Self::Structured(content) => map.serialize_entry("structured", content),
            Self::Note(text) => map.serialize_entry("note", text),
        }?;
        map.end()
    }
}

#[derive(Clone, Default, Serialize)]
pub struct Card {
    pub title: String,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub subtitle: Option<String>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub image: Option<String>,
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub buttons: Vec<Button>,
}

#[derive(Clone, Default, Serialize)]
pub struct Button {
    pub title: String,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub response: Option<String>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub url: Option<String>,
    /// What the source sends in place of the title.
    #[serde(skip)]
    pub says: Option<String>,
}

impl Button {
    /// `payload` is an address to open, or text to send.
    pub fn new(title: &str, payload: &str) -> Self {
        let url = web_address(payload);
        let says = non_empty(payload).filter(|says| url.is_none() && normalize(says) != normalize(title));
        Self { title: title.to_owned(), response: None, url, says }
    }

    pub fn to(title: &str, response: &str) -> Self {
        Self { title: title.to_owned(), response: Some(response.to_owned()), ..Self::default() }
    }
}

pub fn web_address(text: &str) -> Option<String> {
    let url = url::Url::parse(text).ok().filter(|url| matches!(url.scheme(), "http" | "https"))?;
    (!text.contains('{')).then(|| url.into())
}
