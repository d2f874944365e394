//! Trains the classifier of a bot's responses.

use std::sync::Arc;

use foldhash::HashMap;
use xxhash_rust::xxh3::xxh3_64;

use super::{Resources, model_cache};
use crate::bot::{Response, ResponseId};
use crate::language::classifier::{Classifier, Example};
use crate::language::encoder::Encoder;
use crate::language::text::title_key;
use crate::language::vector::Embedding;

/// What is known about one response.
pub struct Lesson<'a> {
    pub id: ResponseId,
    pub examples: Vec<&'a str>,
    /// Evidence like an example, but never an exact match.
    pub hints: Vec<String>,
}

impl<'a> Lesson<'a> {
    /// From the response in each of the bot's languages.
    pub fn of(versions: &[&'a Response]) -> Self {
        let examples =
            versions.iter().flat_map(|response| response.own_examples()).map(|example| example.text.as_str());
        let mut hints: Vec<String> = versions.iter().map(|response| response.label()).collect();
        hints.dedup();
        Self { id: versions[0].id.clone(), examples: examples.collect(), hints }
    }
}

#[derive(Clone, Copy, PartialEq)]
pub enum Evidence {
    WordsAndMeaning,
    /// For a language that most responses have no examples in. Its words would only favour the few that have.
    Meaning,
}

/// What is learned from the examples. A bot's languages share it.
pub struct Trained {
    pub classes: Vec<ResponseId>,
    pub classifier: Classifier,
    /// See [`exact_classes`].
    pub exact: HashMap<u64, Option<usize>>,
    /// Of the texts that were trained on, in order.
    text_hashes: Vec<u64>,
}

impl Trained {
    /// `previous` lends its embeddings.
    pub fn new(lessons: &[Lesson], evidence: Evidence, resources: &Resources, previous: Option<&Self>) -> Arc<Self> {
        let (texts, encoder) = (labelled_texts(lessons), resources.encoder.as_deref());
        let cache = resources.cache.as_deref().filter(|_| texts.len() >= model_cache::WORTHWHILE_EXAMPLES);
        let has_words = evidence == Evidence::WordsAndMeaning;
        let classifier =
            model_cache::get_or_train(cache, model_cache::digest(&texts, encoder) ^ u128::from(!has_words), || {
                let embeddings = encoder.map(|encoder| embed(encoder, &texts, previous)).unwrap_or_default();
                let read: Vec<(&str, usize)> =
                    texts.iter().map(|(text, class)| (if has_words { *text } else { "" }, *class)).collect();
                Classifier::train(&Example::all(&read, &embeddings), lessons.len())
            });
        Arc::new(Self {
            classes: lessons.iter().map(|lesson| lesson.id.clone()).collect(),
            classifier,
            exact: exact_classes(lessons.iter().map(|lesson| lesson.examples.iter().copied())),
            text_hashes: texts.iter().map(|(text, _)| xxh3_64(text.as_bytes())).collect(),
        })
    }
}

pub fn exact_key(text: &str) -> u64 {
    xxh3_64(title_key(text).as_bytes())
}

/// From each class's examples, the class by [`exact_key`]; `None` where two classes share an example.
pub fn exact_classes<'a>(classes: impl Iterator<Item = impl Iterator<Item = &'a str>>) -> HashMap<u64, Option<usize>> {
    let mut exact = HashMap::default();
    for (class, examples) in classes.enumerate() {
        for example in examples {
            let known = exact.entry(exact_key(example)).or_insert(Some(class));
            known.take_if(|known| *known != class);
        }
    }
    exact
}

/// Every example and hint, with its class.
pub fn labelled_texts<'a>(lessons: &'a [Lesson]) -> Vec<(&'a str, usize)> {
    let of_lesson = |(class, lesson): (usize, &'a Lesson)| {
        lesson.examples.iter().copied().chain(lesson.hints.iter().map(String::as_str)).map(move |text| (text, class))
    };
    lessons.iter().enumerate().flat_map(of_lesson).collect()
}

fn embed(encoder: &Encoder, texts: &[(&str, usize)], previous: Option<&Trained>) -> Vec<Embedding> {
    let known: HashMap<&u64, &Embedding> =
        previous.iter().flat_map(|trained| trained.text_hashes.iter().zip(trained.classifier.embeddings())).collect();
    let lent = |text: &str| known.get(&xxh3_64(text.as_bytes())).copied();
    let new: Vec<&str> = texts.iter().map(|(text, _)| *text).filter(|text| lent(text).is_none()).collect();
    let mut encoded = encoder.embed_all("Encoding examples", &new).into_iter();
    texts.iter().filter_map(|(text, _)| lent(text).cloned().or_else(|| encoded.next())).collect()
}
