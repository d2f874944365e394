//! Searches a bot's documents in the language of one of its engines.

use super::Engine;
use crate::bot::Response;
use crate::knowledge::{Audience, Hit};
use crate::language::pack::WordClass;
use crate::language::text::humanize;

/// How many sections a turn considers, and names among its intents.
pub const SECTIONS_RANKED: usize = 3;

impl Engine {
    fn common_words(&self) -> &WordClass {
        &self.bot.settings.words.phrasebook.classes.common
    }

    /// For a customer. The encoder runs off the async threads.
    pub async fn find_sections(&self, text: &str) -> Vec<Hit> {
        if !self.knowledge.is_encoded() {
            return self.glance_at_sections(text);
        }
        let (knowledge, query) = (self.knowledge.clone(), self.knowledge.query(text, self.common_words()));
        let mended = query.text.clone();
        let rank =
            move |_: &str, embedding| knowledge.rank(&query, Some(&embedding), Audience::Customers, SECTIONS_RANKED);
        self.ranker.batcher.with_embedding(mended, rank).await
    }

    /// For a customer, without the encoder.
    pub fn glance_at_sections(&self, text: &str) -> Vec<Hit> {
        let query = self.knowledge.query(text, self.common_words());
        self.knowledge.rank(&query, None, Audience::Customers, SECTIONS_RANKED)
    }

    /// Blocks for milliseconds.
    pub fn find_sections_for_agent(&self, text: &str, count: usize) -> Vec<Hit> {
        self.knowledge.search(&self.knowledge.query(text, self.common_words()), Audience::Agents, count)
    }

    /// What an intent is called: a response's title, a section's heading, or else the id as words.
    pub fn label_of(&self, id: &str) -> String {
        let heading = || Some(self.knowledge.public_section(id)?.heading.clone());
        self.bot.response(id).map(Response::label).or_else(heading).unwrap_or_else(|| humanize(id))
    }
}
