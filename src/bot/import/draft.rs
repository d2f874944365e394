//! A bot on its way in. The serialised form of these types is the format of a responses file.

use serde::Serialize;
use serde_json::{Map, Value};

use super::examples::bare_kind;
use crate::bot::{Phrase, Words};
use crate::files::Place;
use crate::language::pack::Act;
use crate::language::pattern;
use crate::language::text::normalize;

pub struct Draft {
    /// What the source turned out to be, such as "a Rasa project".
    pub kind: String,
    pub(super) source: Place,
    pub(super) entries: Vec<Entry>,
    pub(super) language: Option<String>,
    pub(super) timezone: Option<String>,
    pub(super) fallback: Option<String>,
    /// The entry that opens a conversation.
    pub(super) start: Option<String>,
    pub(super) omissions: Vec<Omission>,
    /// The same source, read in each of its other languages.
    pub(super) translations: Vec<Draft>,
}

/// Something in the source that was not carried over, or not as it was.
#[derive(PartialEq, Eq, PartialOrd, Ord, Serialize)]
pub struct Omission {
    #[serde(flatten)]
    pub place: Place,
    pub message: String,
}

impl Draft {
    pub(super) fn new(kind: &str, source: &Place) -> Self {
        let (kind, source, entries, omissions) = (kind.to_owned(), source.clone(), Vec::new(), Vec::new());
        Self {
            kind,
            source,
            entries,
            omissions,
            language: None,
            timezone: None,
            fallback: None,
            start: None,
            translations: Vec::new(),
        }
    }

    pub(super) fn words(&self) -> Words {
        Words::of(&self.language.as_deref().unwrap_or("en").to_lowercase())
    }

    pub(super) fn omit(&mut self, place: &Place, message: impl Into<String>) {
        self.omissions.push(Omission { place: place.clone(), message: message.into() });
    }

    /// An image needs a card, and a card a title.
    pub(super) fn image_card(&mut self, place: &Place, title: &str, url: &str) -> Option<Card> {
        let image = self.image(place, url)?;
        Some(Card { title: title.to_owned(), image: Some(image), ..Card::default() })
    }

    pub(super) fn image(&mut self, place: &Place, url: &str) -> Option<String> {
        let image = web_address(url).filter(|url| url.starts_with("https:"));
        if image.is_none() && !url.is_empty() {
            self.omit(place, format!("the image {url} is left out: LivePerson shows only https addresses"));
        }
        image
    }
}

/// A response. Until the draft is finished, ids and the links to them are the source's own names.
#[derive(Serialize)]
pub struct Entry {
    #[serde(skip)]
    pub place: Place,
    pub id: String,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub title: Option<String>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub folder: Option<String>,
    #[serde(skip_serializing_if = "Map::is_empty")]
    pub only_if: Map<String, Value>,
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub ask: Vec<Ask>,
    #[serde(skip_serializing_if = "Vec::is_empty", serialize_with = "one_or_many")]
    pub text: Vec<String>,
    #[serde(skip_serializing_if = "Vec::is_empty", rename = "messages", serialize_with = "as_messages")]
    pub cards: Vec<Card>,
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub quick_replies: Vec<Button>,
    #[serde(skip_serializing_if = "Vec::is_empty", serialize_with = "as_map")]
    pub follow_ups: Vec<(String, String)>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub action: Option<&'static str>,
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub examples: Vec<String>,
    /// The source's own name for it.
    #[serde(skip)]
    pub name: String,
    /// Its text only stands in for an answer.
    #[serde(skip)]
    pub is_unanswered: bool,
}

impl Entry {
    pub fn new(id: &str, place: &Place) -> Self {
        Self {
            place: place.clone(),
            id: id.to_owned(),
            name: id.to_owned(),
            title: None,
            folder: None,
            only_if: Map::new(),
            ask: Vec::new(),
            text: Vec::new(),
            cards: Vec::new(),
            quick_replies: Vec::new(),
            follow_ups: Vec::new(),
            action: None,
            examples: Vec::new(),
            is_unanswered: false,
        }
    }

    pub fn is_silent(&self) -> bool {
        self.text.is_empty() && self.cards.is_empty() && self.quick_replies.is_empty() && self.action.is_none()
    }

    pub fn buttons(&mut self) -> impl Iterator<Item = &mut Button> {
        self.cards.iter_mut().flat_map(|card| &mut card.buttons).chain(&mut self.quick_replies)
    }

    /// The ids that it leads to.
    pub fn links(&mut self) -> impl Iterator<Item = &mut String> {
        let buttons = self.cards.iter_mut().flat_map(|card| &mut card.buttons).chain(&mut self.quick_replies);
        buttons.filter_map(|button| button.response.as_mut()).chain(self.follow_ups.iter_mut().map(|(_, id)| id))
    }

    /// Makes `id` the response to these phrases, right after this one only.
    pub fn follow_with(&mut self, phrases: &[String], id: &str, words: &Words) {
        let word_for = |phrase| Phrase::wording_in(phrase, words.pack).to_lowercase();
        let phrases = match bare_kind(phrases, words) {
            Some(Act::Agree) => &[word_for(Phrase::Yes)],
            Some(Act::Refuse) => &[word_for(Phrase::No)],
            _ => phrases,
        };
        for phrase in phrases {
            if self.follow_ups.iter().all(|(known, _)| known != phrase) {
                self.follow_ups.push((phrase.clone(), id.to_owned()));
            }
        }
    }
}

#[derive(Clone, Serialize)]
pub struct Ask {
    pub name: String,
    #[serde(flatten)]
    pub kind: AskKind,
    pub question: String,
}

#[derive(Clone, Serialize)]
#[serde(tag = "type", rename_all = "snake_case")]
pub enum AskKind {
    Text,
    Number,
    Amount,
    Email,
    Phone,
    Date,
    Time,
    Name,
    YesNo,
    List {
        /// Each value with its synonyms.
        #[serde(serialize_with = "as_map")]
        options: Vec<(String, Vec<String>)>,
    },
    Pattern {
        pattern: String,
    },
}

impl AskKind {
    /// Nothing if our engine cannot run the expression, as with look-arounds.
    pub fn pattern(source: &str) -> Option<Self> {
        let is_usable = regex::Regex::new(source).is_ok_and(|pattern| !pattern.is_match(""));
        is_usable.then(|| Self::Pattern { pattern: source.to_owned() })
    }

    pub fn list(values: impl Iterator<Item = (String, Vec<String>)>) -> Option<Self> {
        let mut seen = foldhash::HashSet::default();
        let options = values.filter(|(value, _)| !value.is_empty() && seen.insert(value.clone()));
        let without_itself = |(value, mut synonyms): (String, Vec<String>)| {
            synonyms.retain(|synonym| !synonym.is_empty() && !synonym.eq_ignore_ascii_case(&value));
            (value, synonyms)
        };
        let options: Vec<_> = options.map(without_itself).collect();
        (!options.is_empty()).then_some(Self::List { options })
    }
}

#[derive(Default, Serialize)]
pub struct Card {
    pub title: String,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub subtitle: Option<String>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub image: Option<String>,
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub buttons: Vec<Button>,
}

#[derive(Default, Serialize)]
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
}

fn one_or_many<S: serde::Serializer>(texts: &[String], serializer: S) -> Result<S::Ok, S::Error> {
    if let [text] = texts { text.serialize(serializer) } else { texts.serialize(serializer) }
}

fn as_messages<S: serde::Serializer>(cards: &[Card], serializer: S) -> Result<S::Ok, S::Error> {
    serializer.collect_seq(cards.iter().map(|card| std::collections::BTreeMap::from([("card", card)])))
}

fn as_map<S: serde::Serializer>(pairs: &[(String, impl Serialize)], serializer: S) -> Result<S::Ok, S::Error> {
    serializer.collect_map(pairs.iter().map(|(key, value)| (key, value)))
}

fn web_address(text: &str) -> Option<String> {
    let url = url::Url::parse(text).ok().filter(|url| matches!(url.scheme(), "http" | "https"))?;
    (!text.contains('{')).then(|| url.into())
}

pub fn non_empty(text: &str) -> Option<String> {
    Some(text.trim().to_owned()).filter(|text| !text.is_empty())
}

/// A name that can stand in a `{placeholder}`.
pub fn value_name(name: &str) -> String {
    let name = pattern!(r"[^\w-]").replace_all(name, "_");
    if pattern!(r"^\p{L}").is_match(&name) { name.into_owned() } else { format!("value_{name}") }
}

/// Names in backticks, with commas between them.
pub fn listing<T: AsRef<str>>(names: impl IntoIterator<Item = T>) -> String {
    names.into_iter().map(|name| format!("`{}`", name.as_ref())).collect::<Vec<_>>().join(", ")
}
