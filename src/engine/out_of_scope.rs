//! Keeps a small bot from answering what it was never taught.
//!
//! A classifier learns where a response ends from the other responses' examples, and a small bot has too few of
//! them. This check asks instead how well a message fits a response, compared with how well the response's own
//! examples fit each other and with how well the message fits requests that the bot has no answer to.

use foldhash::HashMap;

use super::acts::ActModel;
use super::profile::content_stems;
use crate::language::classifier::Guess;
use crate::language::pack::Pack;
use crate::language::vector::{Embedding, logistic, top};

/// With more examples than this, the classifier's own confidence is the better guide.
pub const MAX_EXAMPLES: usize = 300;

/// A logistic regression, fitted on small bots drawn from four public training sets. `docs/figures.md` names them.
const FIT_WEIGHT: f32 = 9.4;
const OWN_COHESION_WEIGHT: f32 = -4.1;
const BOT_COHESION_WEIGHT: f32 = -2.3;
const UNTAUGHT_WEIGHT: f32 = -3.0;
const NEARER_UNTAUGHT_WEIGHT: f32 = -4.5;
const LEAD_WEIGHT: f32 = 3.3;
const SIZE_WEIGHT: f32 = -0.38;
const INTERCEPT: f32 = 1.13;
/// The bots of the fit had this many responses at most.
const LARGEST_FITTED: usize = 12;

/// For a bot that has no examples but the built-in ones.
const TYPICAL_COHESION: f32 = 0.6;

/// A common request is one of the bot's own if it fits a response better than this, plus half of its cohesion.
const TAUGHT_FIT: f32 = 0.36;
const UNTAUGHT_NEIGHBOURS: usize = 3;

/// Without an encoder: the most confidence for a response that shares no content word with a message, or one of many.
const NO_WORD_SHARED: f32 = 0.25;
const FEW_WORDS_SHARED: f32 = 0.45;
/// A word that this share of a response's examples has is enough on its own.
const CENTRAL_SHARE: f32 = 0.5;

pub struct ScopeCheck {
    pack: &'static Pack,
    classes: Vec<Class>,
    /// The mean of the owner's responses' cohesion.
    cohesion: f32,
    /// Common requests that no response answers.
    untaught: Vec<Embedding>,
}

struct Class {
    /// For each content word's stem, the share of the examples that have it.
    stems: HashMap<String, f32>,
    embeddings: Vec<Embedding>,
    /// The direction of their mean.
    centre: Embedding,
    /// How well each example fits the others, on average.
    cohesion: f32,
}

impl Class {
    fn new(stems: HashMap<String, f32>, embeddings: Vec<Embedding>) -> Self {
        let fit_to_others = |index: usize| {
            let others = || embeddings.iter().enumerate().filter(|(other, _)| *other != index).map(|(_, other)| other);
            fit(&embeddings[index], others(), &Embedding::mean(others()).0)
        };
        let cohesion = (0..embeddings.len()).map(fit_to_others).sum::<f32>() / embeddings.len().max(1) as f32;
        Self { stems, centre: Embedding::mean(embeddings.iter()).0, cohesion, embeddings }
    }

    fn fit(&self, message: &Embedding) -> f32 {
        fit(message, self.embeddings.iter(), &self.centre)
    }
}

/// Halfway between the cosines with the nearest example and with the examples' centre.
fn fit<'a>(message: &Embedding, examples: impl Iterator<Item = &'a Embedding>, centre: &Embedding) -> f32 {
    let nearest = examples.map(|example| message.similarity(example)).reduce(f32::max);
    nearest.map_or(0.0, |nearest| (nearest + message.similarity(centre)) / 2.0)
}

impl ScopeCheck {
    /// `texts` are the examples with their classes, and `embeddings` are theirs. `person` is the built-in class.
    pub fn new(
        texts: &[(&str, usize)],
        embeddings: &[&Embedding],
        person: usize,
        pack: &'static Pack,
        acts: &ActModel,
    ) -> Self {
        let count = texts.iter().map(|(_, class)| class + 1).max().unwrap_or(0);
        let class = |class: usize| {
            let members = || (0..texts.len()).filter(|index| texts[*index].1 == class);
            let mut stems = HashMap::<String, f32>::default();
            for stem in members().flat_map(|index| content_stems(texts[index].0, &pack.phrasebook)) {
                *stems.entry(stem).or_default() += 1.0 / members().count() as f32;
            }
            Class::new(stems, members().filter_map(|index| embeddings.get(index).copied().cloned()).collect())
        };
        let classes: Vec<Class> = (0..count).map(class).collect();
        let own = (0..count).filter(|class| *class != person).map(|class| classes[class].cohesion);
        let cohesion = if count > 1 { own.sum::<f32>() / (count - 1) as f32 } else { TYPICAL_COHESION };
        let is_untaught =
            |request: &&Embedding| classes.iter().all(|class| class.fit(request) < TAUGHT_FIT + class.cohesion / 2.0);
        let untaught = acts.request_embeddings().filter(is_untaught).cloned().collect();
        Self { pack, classes, cohesion, untaught }
    }

    /// Whether the class's examples have every content word of the text, so that words alone may decide.
    pub fn knows_every_word(&self, text: &str, class: usize) -> bool {
        let stems = content_stems(text, &self.pack.phrasebook);
        stems.len() >= 2 && stems.iter().all(|stem| self.classes[class].stems.contains_key(stem))
    }

    /// For a bot without an encoder. Words outside ASCII may be whole phrases, and are given the benefit of the doubt.
    pub fn limit_by_words(&self, text: &str, guesses: &mut [Guess]) {
        let stems = content_stems(text, &self.pack.phrasebook);
        for guess in guesses {
            let is_known = |stem: &&String| !stem.is_ascii() || self.classes[guess.class].stems.contains_key(*stem);
            let is_central =
                |stem: &String| self.classes[guess.class].stems.get(stem).is_some_and(|share| *share >= CENTRAL_SHARE);
            let limit = match (stems.iter().filter(is_known).count(), stems.len()) {
                (0, 1..) => NO_WORD_SHARED,
                (0, 0) if text.contains(char::is_numeric) => NO_WORD_SHARED,
                (1, 3..) if !stems.iter().any(is_central) => FEW_WORDS_SHARED,
                _ => 1.0,
            };
            guess.confidence = guess.confidence.min(limit);
        }
    }

    /// Replaces the guesses' confidences, and keeps their order.
    pub fn judge(&self, message: &Embedding, guesses: &mut [Guess]) {
        let fits: Vec<f32> = self.classes.iter().map(|class| class.fit(message)).collect();
        let similarities: Vec<f32> = self.untaught.iter().map(|request| message.similarity(request)).collect();
        let untaught: Vec<f32> =
            top(&similarities, UNTAUGHT_NEIGHBOURS).into_iter().map(|index| similarities[index]).collect();
        let responses = (self.classes.len() - 1).clamp(1, LARGEST_FITTED);
        let shared = INTERCEPT
            + BOT_COHESION_WEIGHT * self.cohesion
            + UNTAUGHT_WEIGHT * untaught.iter().sum::<f32>() / UNTAUGHT_NEIGHBOURS as f32
            + SIZE_WEIGHT * (responses as f32).ln();
        let mut ceiling = 1.0_f32;
        for guess in guesses {
            let (class, fit) = (&self.classes[guess.class], fits[guess.class]);
            let rivals = fits.iter().enumerate().filter(|(class, _)| *class != guess.class);
            let lead = fit - rivals.map(|(_, fit)| *fit).fold(0.0, f32::max);
            let nearest = class.embeddings.iter().map(|example| message.similarity(example)).fold(0.0, f32::max);
            let nearer_untaught = untaught.first().map_or(0.0, |untaught| (untaught - nearest).max(0.0));
            let log_odds = shared
                + FIT_WEIGHT * fit
                + OWN_COHESION_WEIGHT * class.cohesion
                + LEAD_WEIGHT * lead
                + NEARER_UNTAUGHT_WEIGHT * nearer_untaught;
            ceiling = ceiling.min(logistic(log_odds));
            guess.confidence = ceiling;
        }
    }
}
