//! Learns conversational acts from a language pack, for wordings that the pack does not have word for word.

use std::sync::{Arc, LazyLock};

use foldhash::{HashMap, HashSet};
use parking_lot::Mutex;
use xxhash_rust::xxh3::xxh3_128;

use super::{Resources, model_cache};
use crate::language::classifier::{Classifier, Example, Guess};
use crate::language::pack::{Act, Pack};
use crate::language::vector::Embedding;

const REMEMBERED_CLAUSES: u64 = 2000;

pub struct ActModel {
    /// None for a language without a pack.
    classifier: Option<Classifier>,
    /// How many of the classifier's first examples are the pack's requests.
    requests: usize,
    /// Keyed by a hash, so that no customer's words are held.
    recent: moka::sync::Cache<u128, (ActGuess, bool)>,
}

#[derive(Clone, Copy, Debug)]
pub struct ActGuess {
    pub act: Act,
    pub confidence: f32,
}

const UNKNOWN: ActGuess = ActGuess { act: Act::Other, confidence: 1.0 };

impl ActModel {
    /// Trained once for each pack and encoder, however many bots use them.
    pub fn shared(pack: &'static Pack, resources: &Resources) -> Arc<Self> {
        type Key = (&'static str, Option<u64>);
        static TRAINED: LazyLock<Mutex<HashMap<Key, Arc<ActModel>>>> = LazyLock::new(Mutex::default);
        let key = (pack.language, resources.encoder.as_ref().map(|encoder| encoder.id));
        TRAINED.lock().entry(key).or_insert_with(|| Arc::new(Self::train(pack, resources))).clone()
    }

    fn train(pack: &Pack, resources: &Resources) -> Self {
        let class_of = |act: Act| Act::ALL.iter().position(|(_, own)| *own == act).expect("every act is listed");
        let mut texts: Vec<(&str, usize)> = pack.requests.iter().map(|text| (&**text, class_of(Act::Other))).collect();
        // A phrase of several acts is learned as the first. Fillers and emoji are only ever looked up.
        let mut seen = HashSet::default();
        let learned = pack
            .examples
            .iter()
            .filter(|(act, text)| *act != Act::Filler && text.contains(char::is_alphabetic) && seen.insert(text));
        texts.extend(learned.map(|(act, text)| (text.as_str(), class_of(*act))));

        let encoder = resources.encoder.as_deref();
        let cache = resources.cache.as_deref().filter(|_| encoder.is_some());
        let train = || {
            let plain: Vec<&str> = texts.iter().map(|(text, _)| *text).collect();
            let embeddings =
                encoder.map(|encoder| encoder.embed_all("Encoding the language pack", &plain)).unwrap_or_default();
            Classifier::train_uncalibrated(&Example::all(&texts, &embeddings), Act::ALL.len())
        };
        let classifier =
            pack.has_words().then(|| model_cache::get_or_train(cache, model_cache::digest(&texts, encoder), train));
        Self { classifier, requests: pack.requests.len(), recent: moka::sync::Cache::new(REMEMBERED_CLAUSES) }
    }

    /// From words alone, and whether an embedding is unlikely to change it.
    pub fn glance(&self, text: &str) -> (ActGuess, bool) {
        let Some(classifier) = &self.classifier else { return (UNKNOWN, true) };
        self.recent.get_with(xxh3_128(text.as_bytes()), || {
            let (guesses, is_decisive) = classifier.guess_lexically(text);
            (best(&guesses), is_decisive)
        })
    }

    pub fn guess(&self, text: &str, embedding: &Embedding) -> ActGuess {
        self.classifier.as_ref().map_or(UNKNOWN, |classifier| best(&classifier.guess(text, embedding)))
    }

    /// Empty without an encoder.
    pub fn request_embeddings(&self) -> impl Iterator<Item = &Embedding> {
        self.classifier.iter().flat_map(Classifier::embeddings).take(self.requests)
    }
}

fn best(guesses: &[Guess]) -> ActGuess {
    ActGuess { act: Act::ALL[guesses[0].class].1, confidence: guesses[0].confidence }
}
