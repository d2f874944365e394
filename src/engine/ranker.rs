//! Ranks a bot's responses for one customer message.

use std::sync::Arc;

use foldhash::HashMap;
use xxhash_rust::xxh3::{xxh3_64, xxh3_128};

use super::acts::{ActGuess, ActModel};
use super::out_of_scope::{self, ScopeCheck};
use super::{Resources, cpu, model_cache, person};
use crate::bot::{Bot, Response, ResponseId};
use crate::language::classifier::{Classifier, Example, Guess};
use crate::language::encoder::Encoder;
use crate::language::pack::Pack;
use crate::language::spelling::Mender;
use crate::language::text::title_key;
use crate::language::vector::Embedding;

const REMEMBERED_MESSAGES: u64 = 10_000;

#[derive(Clone, Debug)]
pub struct Candidate {
    pub id: ResponseId,
    pub confidence: f32,
    /// Tells candidates apart where their confidences are both near 1.
    pub score: f32,
}

#[derive(Clone, Debug, Default)]
pub struct Ranking {
    /// Best first.
    pub candidates: Vec<Candidate>,
    /// The message is word for word an example of the first.
    pub is_exact: bool,
    /// Otherwise it rests on words alone, and the encoder may change it.
    pub is_final: bool,
    /// The text's act, if the encoder has run. It is guessed here so that the encoder need not run twice.
    pub act: Option<ActGuess>,
}

/// What is known about one response.
pub struct Lesson<'a> {
    pub id: ResponseId,
    pub examples: Vec<&'a str>,
    /// Evidence like an example, but never an exact match.
    pub hints: Vec<String>,
}

impl<'a> Lesson<'a> {
    fn of(response: &'a Response) -> Self {
        let examples = response.examples.iter().map(|example| example.text.as_str()).collect();
        Self { id: response.id.clone(), examples, hints: vec![response.label()] }
    }
}

pub struct Ranker {
    /// The response to a request for a person.
    pub person: ResponseId,
    pub acts: Arc<ActModel>,
    classes: Vec<ResponseId>,
    classifier: Classifier,
    /// Only small bots have one.
    scope: Option<ScopeCheck>,
    mender: Mender,
    /// By the normalised example; `None` where two responses share it.
    exact: HashMap<u64, Option<usize>>,
    /// Of the texts that were trained on, in order.
    text_hashes: Vec<u64>,
    encoder: Option<Arc<Encoder>>,
    /// Keyed by a hash, so that no customer's words are held.
    recent: moka::sync::Cache<u128, Ranking>,
}

impl Ranker {
    pub fn for_bot(bot: &Bot, resources: &Resources, previous: Option<&Self>) -> Self {
        let person = person::response_id(bot);
        let taught = bot.responses.iter().filter(|response| !response.examples.is_empty());
        let mut lessons: Vec<Lesson> = taught.map(Lesson::of).collect();
        let person_class = lessons.iter().position(|lesson| lesson.id == person).unwrap_or_else(|| {
            lessons.push(Lesson { id: person.clone(), examples: Vec::new(), hints: Vec::new() });
            lessons.len() - 1
        });
        lessons[person_class].hints.extend(person::examples(bot));
        let pack = bot.settings.words.pack;
        let mut ranker = Self { person, ..Self::train(&lessons, pack, resources, previous) };
        if lessons.iter().map(|lesson| lesson.examples.len()).sum::<usize>() <= out_of_scope::MAX_EXAMPLES {
            let embeddings: Vec<&Embedding> = ranker.classifier.embeddings().collect();
            ranker.scope =
                Some(ScopeCheck::new(&labelled_texts(&lessons), &embeddings, person_class, pack, &ranker.acts));
        }
        ranker
    }

    /// Blocks until trained.
    pub fn train(lessons: &[Lesson], pack: &'static Pack, resources: &Resources, previous: Option<&Self>) -> Self {
        let mut exact = HashMap::default();
        for (class, lesson) in lessons.iter().enumerate() {
            for example in &lesson.examples {
                let known = exact.entry(exact_key(example)).or_insert(Some(class));
                known.take_if(|known| *known != class);
            }
        }
        let texts = labelled_texts(lessons);
        let encoder = resources.encoder.clone();
        let cache = resources.cache.as_deref().filter(|_| texts.len() >= model_cache::WORTHWHILE_EXAMPLES);
        let classifier = model_cache::get_or_train(cache, model_cache::digest(&texts, encoder.as_deref()), || {
            let embeddings = encoder.as_ref().map(|encoder| embed(encoder, &texts, previous)).unwrap_or_default();
            Classifier::train(&Example::all(&texts, &embeddings), lessons.len())
        });
        Self {
            person: ResponseId::HANDOFF.into(),
            acts: ActModel::shared(pack, resources),
            classes: lessons.iter().map(|lesson| lesson.id.clone()).collect(),
            classifier,
            scope: None,
            mender: Mender::new(texts.iter().map(|(text, _)| *text)),
            exact,
            text_hashes: texts.iter().map(|(text, _)| xxh3_64(text.as_bytes())).collect(),
            encoder,
            recent: moka::sync::Cache::new(REMEMBERED_MESSAGES),
        }
    }

    /// Runs the encoder, when it is needed, off the async threads.
    pub async fn rank(self: &Arc<Self>, text: &str) -> Ranking {
        let glance = self.glance(text);
        if glance.is_final { glance } else { self.look_closer(text).await }
    }

    pub fn rank_blocking(&self, text: &str) -> Ranking {
        Some(self.glance(text)).filter(|glance| glance.is_final).unwrap_or_else(|| self.rank_with_encoder(text))
    }

    /// For a text whose [`Self::glance`] was not final.
    pub async fn look_closer(self: &Arc<Self>, text: &str) -> Ranking {
        let (ranker, text) = (self.clone(), text.to_owned());
        cpu::for_customer(move || ranker.rank_with_encoder(&text)).await
    }

    /// Takes microseconds, because it never runs the encoder.
    pub fn glance(&self, text: &str) -> Ranking {
        let key = xxh3_128(text.as_bytes());
        self.recent.get(&key).unwrap_or_else(|| {
            let ranking = self.rank_by_words(text);
            if ranking.is_final {
                self.recent.insert(key, ranking.clone());
            }
            ranking
        })
    }

    /// For a text whose act is unclear from its words, and whose ranking did not need the encoder.
    pub async fn encode_act(self: &Arc<Self>, text: &str) -> ActGuess {
        let (ranker, text) = (self.clone(), text.to_owned());
        cpu::for_customer(move || ranker.acts.guess(&text, &ranker.embed(&text))).await
    }

    pub fn is_small(&self) -> bool {
        self.scope.is_some()
    }

    /// Whether the text is, word for word, an example of one response.
    pub fn is_example(&self, text: &str) -> bool {
        self.exact.get(&exact_key(text)).is_some_and(Option::is_some)
    }

    /// Unlike a glance, it is the same on every node, whatever that has ranked before.
    pub fn rank_by_words(&self, text: &str) -> Ranking {
        let mended = self.mender.mend(text);
        let (mut guesses, mut is_decisive) = self.classifier.guess_lexically(&mended);
        if let Some(Some(class)) = self.exact.get(&exact_key(text)) {
            let score = guesses.first().map_or(0.0, |best| best.score) + 1.0;
            guesses.retain(|guess| guess.class != *class);
            guesses.insert(0, Guess { class: *class, score, confidence: 1.0 });
            return Ranking { is_exact: true, ..self.ranking(guesses) };
        }
        match (&self.scope, &self.encoder) {
            (Some(scope), Some(_)) => is_decisive = is_decisive && scope.knows_every_word(&mended, guesses[0].class),
            (Some(scope), None) => scope.limit_by_words(&mended, &mut guesses),
            (None, _) => {}
        }
        Ranking { is_final: is_decisive || !text.contains(char::is_alphabetic), ..self.ranking(guesses) }
    }

    fn rank_with_encoder(&self, text: &str) -> Ranking {
        let mended = self.mender.mend(text);
        let embedding = self.embed(&mended);
        let mut guesses = self.classifier.guess(&mended, &embedding);
        if let Some(scope) = &self.scope {
            scope.judge(&embedding, &mut guesses);
        }
        let ranking = Ranking { act: Some(self.acts.guess(&mended, &embedding)), ..self.ranking(guesses) };
        self.recent.insert(xxh3_128(text.as_bytes()), ranking.clone());
        ranking
    }

    fn embed(&self, text: &str) -> Embedding {
        self.encoder.as_ref().map(|encoder| encoder.embed(text)).unwrap_or_default()
    }

    fn ranking(&self, guesses: Vec<Guess>) -> Ranking {
        let candidate = |guess: Guess| Candidate {
            id: self.classes[guess.class].clone(),
            confidence: guess.confidence,
            score: guess.score,
        };
        Ranking { candidates: guesses.into_iter().map(candidate).collect(), is_exact: false, is_final: true, act: None }
    }
}

fn exact_key(text: &str) -> u64 {
    xxh3_64(title_key(text).as_bytes())
}

/// Every example and hint, with its class.
fn labelled_texts<'a>(lessons: &'a [Lesson]) -> Vec<(&'a str, usize)> {
    let of_lesson = |(class, lesson): (usize, &'a Lesson)| {
        lesson.examples.iter().copied().chain(lesson.hints.iter().map(String::as_str)).map(move |text| (text, class))
    };
    lessons.iter().enumerate().flat_map(of_lesson).collect()
}

fn embed(encoder: &Encoder, texts: &[(&str, usize)], previous: Option<&Ranker>) -> Vec<Embedding> {
    use rayon::prelude::*;
    let known: HashMap<&u64, &Embedding> =
        previous.iter().flat_map(|ranker| ranker.text_hashes.iter().zip(ranker.classifier.embeddings())).collect();
    texts
        .par_iter()
        .map(|(text, _)| {
            known.get(&xxh3_64(text.as_bytes())).map_or_else(|| encoder.embed(text), |known| (*known).clone())
        })
        .collect()
}
