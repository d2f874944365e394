//! Ranks sections for a question, and says how likely each is to answer it.

use std::sync::Arc;

use super::{Knowledge, Section};
use crate::language::pack::WordClass;
use crate::language::search::{Fit, Terms};
use crate::language::text::first_chars;
use crate::language::vector::{Embedding, logistic, top};

/// Shared words tell sections apart well, but say less than the cosine about whether any of them answers.
const WORDS_IN_RELEVANCE: f32 = 0.25;
const WITH_ENCODER: Threshold = Threshold { base: 0.35, growth: 0.041 };
const BY_WORDS: Threshold = Threshold { base: 0.2, growth: 0.062 };
const HIGHEST_THRESHOLD: f32 = 0.7;
const CONFIDENCE_SLOPE: f32 = 12.0;
const SURE: f32 = 0.5;
const PLAUSIBLE: f32 = 0.35;
/// Without the encoder, one word could be meant in any sense.
const SURE_OF_ONE_WORD: f32 = 0.45;
/// Two scores closer than this are a tie.
const TIE: f32 = 0.03;
const MAX_QUERY_CHARS: usize = 1000;
/// Sections with the same headings count as one, so this many times more are ranked than are wanted.
const SPARE: usize = 4;

/// The relevance at which a confidence is a half. It grows with the logarithm of the number of passages, as does
/// the best that an unrelated message reaches by chance.
struct Threshold {
    base: f32,
    growth: f32,
}

#[derive(Clone, Copy, PartialEq)]
pub enum Audience {
    Customers,
    Agents,
}

pub struct Query {
    /// With its typos mended.
    pub text: String,
    terms: Terms,
}

#[derive(Clone)]
pub struct Hit {
    pub section: Arc<Section>,
    /// The index of the passage that fits best.
    pub passage: usize,
    /// It never rises from one hit to the next.
    pub confidence: f32,
    /// The section has each of the query's content words.
    pub has_every_word: bool,
    score: f32,
}

impl Hit {
    pub fn is_sure(&self) -> bool {
        self.confidence >= SURE
    }

    pub fn is_plausible(&self) -> bool {
        self.confidence >= PLAUSIBLE
    }

    /// Whether the next hit is as good, and says something else.
    pub fn is_tied_with(&self, next: &Self) -> bool {
        next.is_plausible() && self.score - next.score < TIE && self.words() != next.words()
    }

    fn words(&self) -> &str {
        &self.section.text[self.section.passages[self.passage].clone()]
    }
}

impl Knowledge {
    /// `common` are the words that say nothing of a subject in the asker's language.
    pub fn query(&self, text: &str, common: &WordClass) -> Query {
        let text = first_chars(text, MAX_QUERY_CHARS);
        let text = self.mender.as_ref().map_or(text.into(), |mender| mender.mend(text)).into_owned();
        Query { terms: Terms::of(&text, common), text }
    }

    /// The best `count` sections, however poor they are. Blocks for milliseconds.
    pub fn search(&self, query: &Query, audience: Audience, count: usize) -> Vec<Hit> {
        let embedding = self.index.encoder().map(|encoder| encoder.embed(&query.text));
        self.rank(query, embedding.as_ref(), audience, count)
    }

    /// Otherwise it is searched by words alone.
    pub fn is_encoded(&self) -> bool {
        self.index.encoder().is_some()
    }

    /// Like [`Self::search`], with the embedding of the query's text or else by its words. It never runs the encoder.
    pub fn rank(&self, query: &Query, embedding: Option<&Embedding>, audience: Audience, count: usize) -> Vec<Hit> {
        let fits = self.index.fits(&query.terms, embedding);
        let is_allowed = |index: &usize| audience == Audience::Agents || !self.sections[*index].is_for_agents;
        let allowed: Vec<usize> = (0..self.sections.len()).filter(is_allowed).collect();
        let scores: Vec<f32> = allowed.iter().map(|index| fits[*index].cosine + fits[*index].words).collect();
        let mut hits: Vec<Hit> = Vec::new();
        for place in top(&scores, SPARE * count) {
            let index = allowed[place];
            let section = &self.sections[index];
            if hits.iter().any(|hit| hit.section.heading == section.heading && hit.section.parent == section.parent) {
                continue;
            }
            let confidence = self.confidence(&fits[index], query.terms.words.len(), embedding.is_some());
            hits.push(Hit {
                section: section.clone(),
                passage: fits[index].passage,
                confidence: hits.last().map_or(confidence, |better| confidence.min(better.confidence)),
                has_every_word: self.index.has_every_word(index, &query.terms),
                score: scores[place],
            });
        }
        hits.truncate(count);
        hits
    }

    fn confidence(&self, fit: &Fit, content_words: usize, is_encoded: bool) -> f32 {
        let (relevance, Threshold { base, growth }) = if is_encoded {
            (fit.cosine + WORDS_IN_RELEVANCE * fit.words, WITH_ENCODER)
        } else {
            (fit.words, BY_WORDS)
        };
        let threshold = (base + growth * (self.passage_count() as f32).ln()).min(HIGHEST_THRESHOLD);
        let confidence = logistic(CONFIDENCE_SLOPE * (relevance - threshold));
        match content_words {
            0 => 0.0,
            1 if !is_encoded => confidence.min(SURE_OF_ONE_WORD),
            _ => confidence,
        }
    }
}
