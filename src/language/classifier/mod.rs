//! Says which class a text belongs to, and how sure that is.
//!
//! Two one-against-the-rest SVMs form a cascade. The lexical one sees words and letters only and takes
//! microseconds; when it is not decisive, the semantic one adds a kernel over sentence embeddings.

mod calibration;
mod features;
mod model;
mod svm;
mod weights;

use serde::{Deserialize, Serialize};

use super::vector::{Embedding, top};
use calibration::Calibration;

use model::Model;

/// The lexical answer stands when it leads by this much…
const DECISIVE_LEAD: f32 = 0.7;
/// …and scores at least this.
const DECISIVE_SCORE: f32 = 0.0;
/// The semantic model's nearest-example term for a typical decisive text, which puts both on one scale.
const TYPICAL_NEAREST: f32 = 0.9;
const CANDIDATES: usize = 5;

#[derive(Clone)]
pub struct Example<'a> {
    pub text: &'a str,
    pub class: usize,
    /// Present for all examples or for none.
    pub embedding: Option<&'a Embedding>,
}

impl<'a> Example<'a> {
    /// `texts` come with their classes. `embeddings` are theirs, or none.
    pub fn all(texts: &[(&'a str, usize)], embeddings: &'a [Embedding]) -> Vec<Self> {
        let example = |(index, &(text, class))| Self { text, class, embedding: embeddings.get::<usize>(index) };
        texts.iter().enumerate().map(example).collect()
    }
}

#[derive(Clone, Copy, Debug)]
pub struct Guess {
    pub class: usize,
    pub score: f32,
    /// From 0 to 1; at 0.5 the class is as likely right as not.
    pub confidence: f32,
}

#[derive(Serialize, Deserialize)]
pub struct Classifier {
    model: Model,
    calibration: Calibration,
}

impl Classifier {
    pub fn train(examples: &[Example], classes: usize) -> Self {
        Self { model: Model::train(examples, classes, true), calibration: Calibration::fit(examples, classes) }
    }

    /// With the default curve of confidence, which saves most of the time.
    pub fn train_uncalibrated(examples: &[Example], classes: usize) -> Self {
        Self { model: Model::train(examples, classes, true), calibration: Calibration::default_for(examples) }
    }

    /// Best first, from words alone, and whether an embedding is unlikely to change the answer.
    pub fn guess_lexically(&self, text: &str) -> (Vec<Guess>, bool) {
        let mut scores = self.model.lexical_scores(text);
        if !self.model.is_semantic() {
            return (self.guesses(&scores), true);
        }
        let best: Vec<f32> = top(&scores, 2).into_iter().map(|class| scores[class]).collect();
        let decisive =
            matches!(best[..], [first, second] if first >= DECISIVE_SCORE && first - second >= DECISIVE_LEAD);
        scores.iter_mut().for_each(|score| *score += TYPICAL_NEAREST * (*score + 1.0).clamp(0.0, 1.0));
        (self.guesses(&scores), decisive)
    }

    pub fn guess(&self, text: &str, embedding: &Embedding) -> Vec<Guess> {
        self.guesses(&self.model.scores(text, Some(embedding)))
    }

    /// In the order of the examples; empty when they had none.
    pub fn embeddings(&self) -> impl Iterator<Item = &Embedding> {
        self.model.embeddings()
    }

    fn guesses(&self, scores: &[f32]) -> Vec<Guess> {
        let guess = |class: usize| Guess {
            class,
            score: scores[class],
            confidence: self.calibration.confidence(scores[class]),
        };
        top(scores, CANDIDATES).into_iter().map(guess).collect()
    }
}
