//! Finds the texts that fit a question, by their words and by their meaning. Nothing is trained.

mod bm25;
mod embeddings;
mod terms;

use std::path::Path;
use std::sync::Arc;

pub use terms::Terms;

use self::bm25::Bm25;
use self::embeddings::Embeddings;
use super::encoder::Encoder;
use super::pack::Pack;
use super::vector::Embedding;

/// The shares of three BM25 scores in [`Fit::words`].
const WORDS_WEIGHT: f32 = 0.7;
const WORD_PAIRS_WEIGHT: f32 = 0.3;
const WHOLE_TEXT_WEIGHT: f32 = 0.5;
const LIKENESS_SAMPLE: usize = 200;

/// One thing to be found.
pub struct Text {
    pub whole: String,
    /// Each is short enough for the encoder to read all of it. Never empty.
    pub passages: Vec<String>,
}

/// How well one text fits a question.
#[derive(Default)]
pub struct Fit {
    /// With its nearest passage; 0 without the encoder.
    pub cosine: f32,
    /// From 0 to 1.5.
    pub words: f32,
    /// The index of the passage that fits best by both.
    pub passage: usize,
}

pub struct Index {
    /// These two have an entry for each text.
    passage_counts: Vec<usize>,
    whole_texts: Bm25,
    /// These three have one for each passage.
    words: Bm25,
    word_pairs: Bm25,
    embeddings: Option<Embeddings>,
}

/// What an index is built with.
#[derive(Clone, Copy)]
pub struct Indexer<'a> {
    /// Of the texts' language.
    pub pack: &'static Pack,
    pub encoder: Option<&'a Arc<Encoder>>,
    /// Where embeddings are kept between runs.
    pub cache: Option<&'a Path>,
}

impl Indexer<'_> {
    /// Blocks while it encodes the passages that neither `previous` nor the cache has. `folder` holds the texts' files.
    pub fn index(self, texts: &[Text], folder: &Path, previous: Option<&Index>) -> Index {
        let passages: Vec<&str> = texts.iter().flat_map(|text| &text.passages).map(String::as_str).collect();
        let terms_of = |text: &str| Terms::of(text, &self.pack.phrasebook.classes.common);
        let terms: Vec<Terms> = passages.iter().map(|passage| terms_of(passage)).collect();
        // To the default encoder, any two texts in another language look alike.
        let is_of_use = |encoder: &&Arc<Encoder>| self.pack.language == "en" || !encoder.is_default;
        let embed = |encoder| {
            let file = self.cache.map(|cache| embeddings::file_for(cache, folder));
            Embeddings::obtain(
                &passages,
                encoder,
                file.as_deref(),
                previous.and_then(|index| index.embeddings.as_ref()),
            )
        };
        Index {
            passage_counts: texts.iter().map(|text| text.passages.len()).collect(),
            whole_texts: Bm25::new(texts.iter().map(|text| terms_of(&text.whole).words)),
            words: Bm25::new(terms.iter().map(|terms| terms.words.clone())),
            word_pairs: Bm25::new(terms.iter().map(Terms::pairs)),
            embeddings: self.encoder.filter(is_of_use).filter(|_| !passages.is_empty()).map(embed),
        }
    }
}

impl Index {
    pub fn passage_count(&self) -> usize {
        self.words.len()
    }

    /// None if the index goes by words alone.
    pub fn encoder(&self) -> Option<&Encoder> {
        self.embeddings.as_ref().map(|embeddings| &*embeddings.encoder)
    }

    /// The mean cosine of a text's first passage with the nearest other text's; 0 without the encoder.
    pub fn likeness(&self) -> f32 {
        let Some(embeddings) = &self.embeddings else { return 0.0 };
        let mut firsts = Vec::new();
        let mut first_passage = 0;
        for count in &self.passage_counts {
            firsts.push(&embeddings.passages[first_passage].1);
            first_passage += count;
        }
        let nearest = |text: usize| {
            let others = (0..firsts.len()).filter(|other| *other != text);
            others.map(|other| firsts[text].similarity(firsts[other])).fold(0.0, f32::max)
        };
        let sample = (0..firsts.len()).step_by(firsts.len().div_ceil(LIKENESS_SAMPLE));
        sample.clone().map(nearest).sum::<f32>() / sample.len() as f32
    }

    pub fn has_every_word(&self, text: usize, terms: &Terms) -> bool {
        !terms.words.is_empty() && terms.words.iter().all(|word| self.whole_texts.has(text, *word))
    }

    /// One for each text. `embedding` is the question's, from [`Self::encoder`].
    pub fn fits(&self, terms: &Terms, embedding: Option<&Embedding>) -> Vec<Fit> {
        let by_words = self.words.scores(&terms.words);
        let by_pairs = self.word_pairs.scores(&terms.pairs());
        let both = embedding.zip(self.embeddings.as_ref());
        let mut first_passage = 0;
        let mut fits = Vec::with_capacity(self.passage_counts.len());
        for (count, by_whole) in self.passage_counts.iter().zip(self.whole_texts.scores(&terms.words)) {
            let mut fit = Fit::default();
            let mut best = f32::MIN;
            for (passage, index) in (first_passage..first_passage + count).enumerate() {
                let cosine = both.map_or(0.0, |(asked, known)| asked.similarity(&known.passages[index].1));
                let words = WORDS_WEIGHT * by_words[index] + WORD_PAIRS_WEIGHT * by_pairs[index];
                fit.cosine = fit.cosine.max(cosine);
                fit.words = fit.words.max(words);
                if cosine + words > best {
                    best = cosine + words;
                    fit.passage = passage;
                }
            }
            fit.words += WHOLE_TEXT_WEIGHT * by_whole;
            first_passage += count;
            fits.push(fit);
        }
        fits
    }
}
