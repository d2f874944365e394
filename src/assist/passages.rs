//! Passages of the bot's documents, in the form of responses that an agent can find and send.

use std::sync::Arc;

use super::catalog::{Item, ROOT};
use super::entry::{Entry, Origin, Tools};
use super::{Assistant, Line};
use crate::bot::{Phrase, Template};
use crate::conversation::Role;
use crate::knowledge::Hit;
use crate::language::text::{first_chars, normalize};

const QUOTE_BYTES: usize = 520;
const SUGGESTED: usize = 3;
const SEARCH_RESULTS: usize = 10;
/// How many of the customer's latest questions are searched for.
const QUESTIONS: usize = 2;
/// A passage counts as sent if a message holds this much of its start.
const TELLING_CHARS: usize = 80;

/// A passage for one of the customer's questions.
pub(super) struct Found {
    pub entry: Arc<Entry>,
    pub confidence: f32,
    /// How many questions the customer has asked since.
    pub age: usize,
    /// The bot or an agent has sent it already.
    pub was_sent: bool,
}

impl Assistant {
    /// The passages that hold each word of `search` or may answer it, best first. Blocks for milliseconds.
    pub fn search_documents(&self, search: &str) -> Vec<Item> {
        let hits = self.engine.find_sections_for_agent(search, SEARCH_RESULTS);
        hits.iter().filter(|hit| hit.has_every_word || hit.is_plausible()).map(|hit| self.item(hit)).collect()
    }

    /// Blocks for milliseconds.
    pub(super) fn passages_for(&self, history: &[Line]) -> Vec<Found> {
        if self.engine.knowledge.is_empty() {
            return Vec::new();
        }
        let settings = &self.engine.bot.settings;
        let tools = Tools { rarity: &self.rarity, redactor: &settings.redactor };
        let (asked, said): (Vec<&Line>, Vec<&Line>) = history.iter().partition(|line| line.role == Role::Customer);
        let said: Vec<String> = said.into_iter().map(|line| normalize(&line.text)).collect();
        let is_question =
            |text: &&str| settings.words.read(text).core().is_some() && !settings.words.asks_for_person(text);
        let questions = asked.iter().rev().map(|line| line.text.as_str()).filter(is_question).take(QUESTIONS);
        let mut found = Vec::new();
        for (age, question) in questions.enumerate() {
            for hit in self.engine.find_sections_for_agent(question, SUGGESTED).into_iter().filter(Hit::is_plausible) {
                let entry = Arc::new(Entry::new(Origin::Document, &self.item(&hit), tools));
                let was_sent = said.iter().any(|text| text.contains(first_chars(&entry.normal, TELLING_CHARS)));
                found.push(Found { entry, confidence: hit.confidence, age, was_sent });
            }
        }
        found
    }

    fn item(&self, hit: &Hit) -> Item {
        let section = &hit.section;
        let mut text = section.quote(hit.passage, QUOTE_BYTES);
        // A desk would fill in whatever looks like a placeholder.
        if Template::new(&text).names().next().is_some() {
            text = text.replace('{', "‹").replace('}', "›");
        }
        let mut title = section.heading.clone();
        if section.is_for_agents {
            title = format!("{}: {title}", self.engine.bot.settings.phrases.get(Phrase::AgentsOnly).source());
        } else if let Some(url) = &section.url {
            text = format!("{text}\n{}", url.replace('{', "%7B").replace('}', "%7D"));
        }
        Item { id: section.id.clone(), text, title, folder_id: ROOT.to_owned(), metadata: Vec::new() }
    }
}
