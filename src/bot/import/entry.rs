//! A response on its way in. The serialised form of these types is the format of a responses file.

use serde::Serialize;
use serde_json::{Map, Value};

use super::ask::Ask;
use super::examples::bare_kind;
use super::message::{Button, Card, Message};
use crate::bot::{Phrase, ResponseId, Template, Words};
use crate::files::Place;
use crate::language::pack::Act;

/// A response. Until the draft is finished, ids and the links to them are the source's own names.
#[derive(Clone, Serialize)]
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
    /// They follow `text`.
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub messages: Vec<Message>,
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub quick_replies: Vec<Button>,
    #[serde(skip_serializing_if = "Vec::is_empty", serialize_with = "as_map")]
    pub follow_ups: Vec<(String, String)>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub action: Option<Value>,
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub when: Vec<Variant>,
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub examples: Vec<String>,
    /// The source's own name for it.
    #[serde(skip)]
    pub name: String,
    /// Some of its text only stands in for an answer.
    #[serde(skip)]
    pub is_unanswered: bool,
}

/// It names all of its parts, so that it inherits none.
#[derive(Clone, Serialize)]
pub struct Variant {
    #[serde(rename = "if")]
    pub condition: Map<String, Value>,
    #[serde(skip_serializing_if = "Vec::is_empty", serialize_with = "one_or_many")]
    pub text: Vec<String>,
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub messages: Vec<Message>,
    pub quick_replies: Vec<Button>,
    pub action: Value,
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
            messages: Vec::new(),
            quick_replies: Vec::new(),
            follow_ups: Vec::new(),
            action: None,
            when: Vec::new(),
            examples: Vec::new(),
            is_unanswered: false,
        }
    }

    pub fn has_messages(&self) -> bool {
        !self.text.is_empty() || !self.messages.is_empty()
    }

    pub fn is_silent(&self) -> bool {
        !self.has_messages() && self.quick_replies.is_empty() && self.action.is_none()
    }

    /// Adds a text after all that it says so far.
    pub fn say(&mut self, text: String) {
        if self.messages.is_empty() { self.text.push(text) } else { self.messages.push(Message::Text(text)) }
    }

    pub fn say_phrase(&mut self, phrase: Phrase, words: &Words) {
        self.say(Template::new(phrase.wording_in(words.pack)).without_values());
    }

    /// Ends it with a reply that claims nothing, and offers a person.
    pub fn admit_no_answer(&mut self, words: &Words) {
        self.say_phrase(Phrase::NoAnswer, words);
        self.quick_replies.push(Button::to(Phrase::Person.wording_in(words.pack), ResponseId::HANDOFF));
        self.is_unanswered = true;
    }

    /// All that may hold a placeholder.
    pub fn texts(&mut self) -> impl Iterator<Item = &mut String> {
        let variants = self.when.iter_mut().map(|variant| (&mut variant.text, &mut variant.messages));
        let said = [(&mut self.text, &mut self.messages)].into_iter().chain(variants);
        let said =
            said.flat_map(|(text, messages)| text.iter_mut().chain(messages.iter_mut().flat_map(Message::texts)));
        self.ask.iter_mut().map(|ask| &mut ask.question).chain(said)
    }

    pub fn cards(&mut self) -> impl Iterator<Item = &mut Card> {
        let variants = self.when.iter_mut().flat_map(|variant| &mut variant.messages);
        self.messages.iter_mut().chain(variants).flat_map(Message::cards)
    }

    pub fn buttons(&mut self) -> impl Iterator<Item = &mut Button> {
        buttons_in(&mut self.messages, &mut self.quick_replies, &mut self.when)
    }

    /// The ids that it leads to.
    pub fn links(&mut self) -> impl Iterator<Item = &mut String> {
        let buttons = buttons_in(&mut self.messages, &mut self.quick_replies, &mut self.when);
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

fn buttons_in<'a>(
    messages: &'a mut [Message],
    quick_replies: &'a mut [Button],
    variants: &'a mut [Variant],
) -> impl Iterator<Item = &'a mut Button> {
    let variants = variants.iter_mut().map(|variant| (&mut variant.messages[..], &mut variant.quick_replies[..]));
    [(messages, quick_replies)].into_iter().chain(variants).flat_map(|(messages, quick_replies)| {
        messages.iter_mut().flat_map(Message::cards).flat_map(|card| &mut card.buttons).chain(quick_replies)
    })
}

fn one_or_many<S: serde::Serializer>(texts: &[String], serializer: S) -> Result<S::Ok, S::Error> {
    if let [text] = texts { text.serialize(serializer) } else { texts.serialize(serializer) }
}

pub fn as_map<S: serde::Serializer>(pairs: &[(String, impl Serialize)], serializer: S) -> Result<S::Ok, S::Error> {
    serializer.collect_map(pairs.iter().map(|(key, value)| (key, value)))
}
