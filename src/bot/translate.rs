//! Makes a bot in another language from the first. Whatever has no translation stays as it is.

use foldhash::HashMap;
use serde_json::Value;

use super::{Bot, Choice, Content, Example, Part, Phrase, Response, ResponseId, Settings, SlotKind, Template};
use crate::files::Place;
use crate::language::text::title_key;

/// Translations by their original text.
pub type Dictionary = HashMap<String, String>;

/// What a file says of one response.
pub struct Entry {
    pub place: Place,
    pub title: Option<String>,
    pub examples: Vec<Example>,
    pub dictionary: Dictionary,
    /// By slot and value: the option's title, and then other ways of saying it.
    pub options: HashMap<(String, String), Vec<String>>,
}

impl Entry {
    pub fn new(place: &Place) -> Self {
        let (dictionary, options) = Default::default();
        Self { place: place.clone(), title: None, examples: Vec::new(), dictionary, options }
    }
}

/// What a response has in a language other than the first.
#[derive(Clone)]
pub struct Translation {
    /// None if no file names the response.
    pub place: Option<Place>,
    pub original_label: String,
    pub examples: Vec<Example>,
    /// The texts that customers would still get in the first language.
    pub missing: Vec<String>,
    /// Placeholders that the translation has and the original lacks.
    pub strange_names: Vec<String>,
    /// Those that the original has and the translation lacks.
    pub lost_names: Vec<String>,
}

struct Translator<'a> {
    own: &'a Dictionary,
    /// Buttons' titles, which are the same wherever they stand.
    titles: &'a Dictionary,
    missing: Vec<String>,
}

impl Bot {
    pub(super) fn translated(&self, settings: Settings, mut entries: HashMap<ResponseId, Entry>) -> Self {
        let mut titles = Dictionary::default();
        for phrase in [Phrase::Yes, Phrase::No, Phrase::Person, Phrase::NoneOfThese] {
            titles.insert(
                title_key(self.settings.phrases.get(phrase).source()),
                settings.phrases.get(phrase).source().to_owned(),
            );
        }
        for response in &self.responses {
            let Some(entry) = entries.get(&response.id) else { continue };
            titles.extend(entry.title.clone().map(|title| (title_key(&response.label()), title)));
            for title in response.choices().map(|choice| choice.title.source()) {
                titles.extend(entry.dictionary.get(title).map(|translated| (title_key(title), translated.clone())));
            }
        }
        let responses: Vec<Response> =
            self.responses.iter().map(|response| translate(response, entries.remove(&response.id), &titles)).collect();
        let mut buttons = self.buttons.clone();
        buttons.extend(super::read::buttons_of(&responses));
        Self { settings, responses, by_id: self.by_id.clone(), buttons, translations: Vec::new() }
    }
}

fn translate(original: &Response, entry: Option<Entry>, titles: &Dictionary) -> Response {
    let place = entry.as_ref().map(|entry| entry.place.clone());
    let entry = entry.unwrap_or_else(|| Entry::new(&original.place));
    let mut translator = Translator { own: &entry.dictionary, titles, missing: Vec::new() };
    let mut response = original.clone();
    let on_error = response.webhook.iter_mut().filter_map(|webhook| webhook.on_error.as_mut());
    let variants = response.variants.iter_mut().map(|(_, content)| content);
    for content in [&mut response.content].into_iter().chain(variants).chain(on_error) {
        translator.content(content);
    }
    for follow_up in &mut response.follow_ups {
        translator.title(follow_up);
    }
    if let Some(confirmation) = &mut response.confirmation {
        translator.require(confirmation);
    }
    for slot in &mut response.slots {
        let is_translated = translator.require(&mut slot.question);
        // The question in the customer's language helps more than a hint in another.
        slot.retry.take_if(|retry| !translator.require(retry) && is_translated);
        if let SlotKind::List(list) = &mut slot.kind {
            for (value, title) in list.values.iter().zip(&mut list.titles) {
                let spellings = entry.options.get(&(slot.name.clone(), value.clone())).map_or(&[][..], Vec::as_slice);
                if spellings.is_empty() {
                    translator.note_missing(&Template::new(value));
                }
                *title = spellings.first().unwrap_or(value).clone();
                list.spellings.extend(spellings.iter().map(|spelling| (spelling.clone(), value.clone())));
            }
        }
    }
    let names = |texts: &mut dyn Iterator<Item = &String>| -> Vec<String> {
        texts.flat_map(|text| Template::new(text).names().map(str::to_lowercase).collect::<Vec<_>>()).collect()
    };
    let known = names(&mut entry.dictionary.keys());
    let used = names(&mut entry.dictionary.values());
    let lacking =
        |all: &[String], in_those: &[String]| all.iter().filter(|name| !in_those.contains(name)).cloned().collect();
    let (strange_names, lost_names) = (lacking(&used, &known), lacking(&known, &used));
    let missing = translator.missing;
    response.title = entry.title.or(response.title);
    response.translation = Some(Translation {
        place,
        original_label: original.label(),
        examples: entry.examples,
        missing,
        strange_names,
        lost_names,
    });
    response
}

impl Translator<'_> {
    fn offer(&self, template: &mut Template) -> bool {
        self.own.get(template.source()).map(|translated| *template = Template::new(translated)).is_some()
    }

    /// Like [`Self::offer`], and notes a text that has no translation.
    fn require(&mut self, template: &mut Template) -> bool {
        let is_translated = self.offer(template);
        if !is_translated {
            self.note_missing(template);
        }
        is_translated
    }

    fn note_missing(&mut self, template: &Template) {
        let has_words = template.without_values().contains(char::is_alphabetic);
        if has_words && !self.missing.iter().any(|known| known == template.source()) {
            self.missing.push(template.source().to_owned());
        }
    }

    fn title(&self, choice: &mut Choice) -> bool {
        let shared = self.titles.get(&title_key(choice.title.source()));
        self.offer(&mut choice.title) || shared.map(|title| choice.title = Template::new(title)).is_some()
    }

    fn choices(&mut self, choices: &mut [Choice]) {
        for choice in choices {
            if !self.title(choice) {
                self.note_missing(&choice.title);
            }
        }
    }

    fn content(&mut self, content: &mut Content) {
        for part in &mut content.parts {
            match part {
                Part::Text(text, _) => drop(self.require(text)),
                Part::Note(note) => drop(self.offer(note)),
                Part::Cards(cards, _) => {
                    for card in cards {
                        // A card's title is often a name.
                        self.offer(&mut card.title);
                        if let Some(subtitle) = &mut card.subtitle {
                            self.require(subtitle);
                        }
                        self.choices(&mut card.buttons);
                    }
                }
                Part::Structured(structured, _) => self.structured(structured),
                Part::Delay { .. } => {}
            }
        }
        self.choices(&mut content.quick_replies);
    }

    fn structured(&mut self, content: &mut Value) {
        match content {
            Value::Array(items) => items.iter_mut().for_each(|item| self.structured(item)),
            Value::Object(entries) => {
                for (key, value) in entries {
                    match value {
                        Value::String(text) if matches!(key.as_str(), "text" | "title" | "message" | "tooltip") => {
                            let mut template = Template::new(text);
                            self.require(&mut template);
                            *text = template.source().to_owned();
                        }
                        _ => self.structured(value),
                    }
                }
            }
            _ => {}
        }
    }
}
