//! Scores every response for one point of a conversation. The work is done once, and each keystroke reuses it.

use std::sync::Arc;

use foldhash::{HashMap, HashSet};

use super::agent::Profile;
use super::choices::Cues;
use super::completion::Context;
use super::entry::{Entry, Origin};
use super::model::features::{Features, Words};
use super::names::Names;
use super::passages::Found;
use super::relevance::Subject;
use super::wording::{hash, signature};
use super::{Line, Scene};
use crate::bot::{Lookup, ResponseId};
use crate::conversation::Role;
use crate::language::text::{has_phrase, normalize};
use crate::language::vector::Embedding;

/// Each earlier customer message counts this much of the next one.
const FADING: f32 = 0.6;
/// Any passage that answers the last question goes before those for an earlier one.
const PASSAGE_FADING: f32 = 0.4;
const FAINTEST: f32 = 0.2;
/// How many customer messages are matched against the bot's examples.
const RANKED_MESSAGES: usize = 4;
/// Scores are on the scale of the model's probabilities. These weigh the other evidence against them.
const EXAMPLES_WEIGHT: f32 = 0.8;
const DOCUMENT_WEIGHT: f32 = 0.6;
const SIMILARITY_WEIGHT: f32 = 0.6;
const CUSTOM_FLOOR: f32 = 0.02;
const HABIT_FLOOR: f32 = 0.01;
const GLOBAL_FLOOR: f32 = 0.0001;
const SAID_EARLIER: f32 = 0.3;
const UNTRANSLATED: f32 = 0.3;
const ALL_FACTS_MENTIONED: f32 = 1.65;
/// Sentence embeddings of unrelated texts are about this similar.
const UNRELATED: f32 = 0.15;
/// Up to this many responses can resemble a conversation equally and keep their full scores.
const UNCROWDED: f32 = 3.0;

pub struct Situation {
    /// Its place among the bot's languages.
    pub(super) language: usize,
    pub(super) candidates: Vec<Candidate>,
    pub(super) profile: Arc<Profile>,
    pub(super) cues: Cues,
    pub(super) just_said: Said,
    pub(super) context: Context,
}

/// An entry that the conversation allows.
pub(super) struct Candidate {
    pub entry: Arc<Entry>,
    pub score: f32,
    /// Its words here, where they are not the template's.
    filled: Option<Box<str>>,
}

impl Candidate {
    pub fn normal(&self) -> &str {
        self.filled.as_deref().unwrap_or(&self.entry.normal)
    }
}

impl From<Found> for Candidate {
    fn from(found: Found) -> Self {
        let novelty = if found.was_sent { SAID_EARLIER } else { 1.0 };
        let score = DOCUMENT_WEIGHT * found.confidence * PASSAGE_FADING.powi(found.age as i32) * novelty;
        Self { entry: found.entry, score, filled: None }
    }
}

/// The latest run of messages from the agent or the bot.
pub(super) struct Said {
    signatures: Vec<u64>,
    normal: String,
}

impl Said {
    fn last_in(history: &[Line]) -> Self {
        let is_customer = |line: &&Line| line.role == Role::Customer;
        let mut run: Vec<&str> = history
            .iter()
            .rev()
            .skip_while(is_customer)
            .take_while(|line| !is_customer(line))
            .map(|line| &*line.text)
            .collect();
        run.reverse();
        Self { signatures: run.iter().map(|text| signature(text)).collect(), normal: normalize(&run.join(" ")) }
    }

    pub fn covers(&self, redacted: &str) -> bool {
        let normal = normalize(redacted);
        self.signatures.contains(&signature(redacted))
            || normal.split(' ').count() > 3 && has_phrase(&self.normal, &normal)
    }
}

/// All that the conversation says about which response comes next.
struct Evidence {
    features: Features,
    /// By class.
    probabilities: Vec<f32>,
    confidences: HashMap<ResponseId, f32>,
    subject: Subject,
    embedding: Option<Embedding>,
    words: HashSet<u64>,
    said: HashSet<u64>,
}

impl Evidence {
    fn gather(Scene { assistant, variables }: Scene, history: &[Line]) -> Self {
        let ranker = &assistant.engine.ranker;
        let (mut confidences, mut subject, mut question) = (HashMap::default(), Subject::default(), None);
        let mut weight = 1.0;
        for (age, line) in history.iter().rev().filter(|line| line.role == Role::Customer).enumerate() {
            let is_ranked = age < RANKED_MESSAGES && assistant.has_examples;
            let ranked = if is_ranked { ranker.rank_blocking(&line.text).candidates } else { Vec::new() };
            for candidate in ranked.into_iter().filter(|candidate| candidate.id != ranker.person) {
                let known: &mut f32 = confidences.entry(candidate.id).or_default();
                *known = known.max(candidate.confidence.powi(2) * weight);
            }
            subject.add(&assistant.rarity.vector(&line.text), weight);
            // The agent has joined, so asking for one does not replace what was asked before.
            if !variables.settings.words.asks_for_person(&line.text) {
                question.get_or_insert(&line.text);
                weight = (weight * FADING).max(FAINTEST);
            }
        }
        let names = Names::of(variables.conversation);
        let lines: Vec<Line> = history.iter().map(|line| line.anonymous(&names)).collect();
        let words: Vec<Words> = lines.iter().map(Words::of).collect();
        let encoder = assistant.engine.encoder.as_ref().filter(|_| assistant.has_unlearned);
        let features = Features::of(&words);
        Self {
            probabilities: assistant.learned.network.predict(&features),
            features,
            embedding: encoder.zip(question).map(|(encoder, question)| encoder.embed(question)),
            words: history
                .iter()
                .flat_map(|line| normalize(&line.text).split(' ').map(hash).collect::<Vec<_>>())
                .collect(),
            said: lines.iter().filter(|line| line.role != Role::Customer).map(|line| signature(&line.text)).collect(),
            confidences,
            subject,
        }
    }

    /// Responses that differ only in a day or a number are too rare for the model to tell apart.
    fn fit_of_facts(&self, facts: &[u64]) -> f32 {
        match facts.iter().filter(|fact| self.words.contains(fact)).count() {
            0 => 1.0,
            mentioned if mentioned == facts.len() => ALL_FACTS_MENTIONED,
            _ => ALL_FACTS_MENTIONED.recip(),
        }
    }

    fn probability(&self, entry: &Entry) -> Option<f32> {
        self.probabilities.get(entry.class?).copied()
    }

    /// Stands in for the probability of a response that the model does not know.
    fn resemblance(&self, entry: &Entry) -> f32 {
        if self.probability(entry).is_some() {
            return 0.0;
        }
        let lexical = self.subject.similarity(&entry.vector);
        let semantic = self.embedding.as_ref().zip(entry.gist.embedding.as_ref());
        let semantic = semantic.map_or(0.0, |(asked, said)| (asked.similarity(said) - UNRELATED).max(0.0));
        let similarity = lexical.max(semantic);
        SIMILARITY_WEIGHT * similarity * similarity.sqrt()
    }

    fn score(&self, entry: &Entry, resemblance: f32) -> f32 {
        let (floor, confidence) = match &entry.origin {
            Origin::Global(id) => (GLOBAL_FLOOR, self.confidences.get(id).copied().unwrap_or(0.0)),
            Origin::Custom => (CUSTOM_FLOOR, 0.0),
            Origin::Habit | Origin::Document => (HABIT_FLOOR, 0.0),
        };
        let by_examples = EXAMPLES_WEIGHT * confidence;
        let novelty = if self.said.contains(&entry.signature) { SAID_EARLIER } else { 1.0 };
        match self.probability(entry) {
            Some(probability) => probability * self.fit_of_facts(&entry.gist.facts) + by_examples * novelty,
            None => {
                (floor + by_examples + resemblance) * novelty * if entry.lacks_translation { UNTRANSLATED } else { 1.0 }
            }
        }
    }

    fn candidates(&self, library: &[Arc<Entry>], lookup: Lookup) -> Vec<Candidate> {
        let allowed = library.iter().filter(|entry| entry.is_allowed(lookup)).filter_map(|entry| {
            let filled = if entry.is_fixed() { None } else { Some(normalize(&entry.fill(lookup)?).into()) };
            Some(Candidate { entry: entry.clone(), score: self.resemblance(entry), filled })
        });
        // No score is final until every resemblance is known, so until then `score` holds the resemblance alone.
        let mut candidates = Vec::with_capacity(library.len());
        candidates.extend(allowed);
        let has_model = !self.probabilities.is_empty();
        let crowding = if has_model { crowding(candidates.iter().map(|candidate| candidate.score)) } else { 1.0 };
        for candidate in &mut candidates {
            candidate.score = self.score(&candidate.entry, candidate.score / crowding);
        }
        candidates
    }
}

/// Where many responses resemble a conversation, each is unlikely to be the one. Undivided, their resemblances would
/// let a large library push out what the model has learned.
fn crowding(resemblances: impl Iterator<Item = f32> + Clone) -> f32 {
    let best = resemblances.clone().fold(f32::MIN_POSITIVE, f32::max);
    let rivals: f32 = resemblances.map(|resemblance| (resemblance / best).powi(2)).sum();
    (rivals / UNCROWDED).max(1.0)
}

impl Situation {
    /// Blocks for a few milliseconds. `history` is redacted.
    pub fn new(scene: Scene, history: &[Line], profile: Arc<Profile>) -> Self {
        let evidence = Evidence::gather(scene, history);
        let lookup = scene.lookup();
        // Scored apart, so that the bot's library cannot crowd out the agent's own responses.
        let mut candidates = evidence.candidates(&profile.entries, &lookup);
        candidates.extend(evidence.candidates(&scene.assistant.entries, &lookup));
        candidates.extend(scene.assistant.passages_for(history).into_iter().map(Candidate::from));
        let settings = scene.variables.settings;
        let language = settings.language_index(&settings.language).unwrap_or(0);
        let context = Context::new(&scene.assistant.phrases, history, &evidence.features);
        Self { language, candidates, cues: Cues::of(history), just_said: Said::last_in(history), context, profile }
    }

    /// Roughly, in memory.
    pub fn bytes(&self) -> usize {
        let filled = self.candidates.iter().filter_map(|candidate| candidate.filled.as_deref()).map(str::len);
        let texts = filled.sum::<usize>() + self.just_said.normal.len();
        1024 + self.candidates.capacity() * size_of::<Candidate>() + texts + self.context.bytes()
    }
}
