//! A bot on its way in, and the list of what it loses.

use serde::Serialize;

use super::entry::Entry;
use super::message::{Card, Message, web_address};
use crate::bot::Words;
use crate::files::Place;
use crate::language::text::shorten;

/// How much of a list of names, or of one name or address, goes into one line of the report.
const LISTED_CHARS: usize = 160;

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
    /// Its ids are a sheet's labels, which people wrote for people.
    pub(super) has_plain_names: bool,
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
            has_plain_names: false,
            translations: Vec::new(),
        }
    }

    pub(super) fn words(&self) -> Words {
        Words::of(&self.language.as_deref().unwrap_or("en").to_lowercase())
    }

    pub(super) fn omit(&mut self, place: &Place, message: impl Into<String>) {
        // Names from the source must not break the report's lines, or steer a terminal.
        let message = message.into().replace(char::is_control, " ");
        self.omissions.push(Omission { place: place.clone(), message });
    }

    /// Lists every name, in as many lines as it takes.
    pub(super) fn omit_each<T: AsRef<str>>(&mut self, place: &Place, what: &str, names: impl IntoIterator<Item = T>) {
        let mut lines = Vec::<String>::new();
        for name in names.into_iter().map(|name| listing([name])) {
            match lines.last_mut().filter(|line| line.len() + name.len() < LISTED_CHARS) {
                Some(line) => line.extend([", ", &name]),
                None => lines.push(name),
            }
        }
        for line in lines {
            self.omit(place, format!("{what}: {line}"));
        }
    }

    /// An image needs a card. That gets its title when the draft is finished.
    pub(super) fn image_card(&mut self, place: &Place, url: &str) -> Option<Message> {
        Some(Message::Card(Card { image: Some(self.image(place, url)?), ..Card::default() }))
    }

    pub(super) fn image(&mut self, place: &Place, url: &str) -> Option<String> {
        let image = web_address(url).filter(|url| url.starts_with("https:"));
        if image.is_none() && !url.is_empty() {
            let url = shorten(url, LISTED_CHARS);
            self.omit(place, format!("the image {url} is left out: it is not a fixed https address"));
        }
        image
    }
}

pub fn non_empty(text: &str) -> Option<String> {
    Some(text.trim().to_owned()).filter(|text| !text.is_empty())
}

/// Names in backticks, with commas between them.
pub fn listing<T: AsRef<str>>(names: impl IntoIterator<Item = T>) -> String {
    names.into_iter().map(|name| format!("`{}`", shorten(name.as_ref(), LISTED_CHARS))).collect::<Vec<_>>().join(", ")
}
