//! Ranks a bot's responses for one customer message.

use std::borrow::Cow;
use std::cell::LazyCell;
use std::sync::Arc;

use xxhash_rust::xxh3::xxh3_128;

use super::acts::{ActGuess, ActModel};
use super::out_of_scope::{self, ScopeCheck};
use super::training::{Evidence, Lesson, Trained, exact_key, labelled_texts};
use super::{Resources, cpu, person};
use crate::bot::{Bot, ResponseId};
use crate::language::classifier::Guess;
use crate::language::encoder::Encoder;
use crate::language::pack::Pack;
use crate::language::spelling::Mender;
use crate::language::vector::Embedding;

const REMEMBERED_MESSAGES: u64 = 10_000;
const REMEMBERED_PARTS: u64 = 2000;
/// A language's words count if this share of the responses have examples in it.
const COVERED_SHARE: f32 = 0.8;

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

pub struct Ranker {
    /// The response to a request for a person.
    pub person: ResponseId,
    pub acts: Arc<ActModel>,
    trained: Arc<Trained>,
    /// Only small bots have one.
    scope: Option<ScopeCheck>,
    /// Only for English, since it must know which words are spelled right.
    mender: Option<Mender>,
    encoder: Option<Arc<Encoder>>,
    /// Keyed by a hash, so that no customer's words are held.
    recent: moka::sync::Cache<u128, Ranking>,
    recent_by_words: moka::sync::Cache<u128, Ranking>,
}

impl Ranker {
    /// One for each of `bots`, which are one bot in its languages. Blocks until trained.
    pub fn for_bots(bots: &[&Bot], resources: &Resources, previous: Option<&Self>) -> Vec<Self> {
        let person = person::response_id(bots[0]);
        let versions = |index: usize| bots.iter().map(|bot| &bot.responses[index]).collect::<Vec<_>>();
        let taught = (0..bots[0].responses.len()).filter(|index| !bots[0].responses[*index].examples.is_empty());
        let mut lessons: Vec<Lesson> = taught.map(|index| Lesson::of(&versions(index))).collect();
        let person_class = lessons.iter().position(|lesson| lesson.id == person).unwrap_or_else(|| {
            lessons.push(Lesson { id: person.clone(), examples: Vec::new(), hints: Vec::new() });
            lessons.len() - 1
        });
        let has_own_examples = |bot: &Bot| {
            let covered = bot.responses.iter().filter(|response| !response.own_examples().is_empty()).count();
            covered as f32 >= COVERED_SHARE * (lessons.len() - 1) as f32
        };
        let may_be_multilingual = resources.encoder.as_ref().is_some_and(|encoder| !encoder.is_default);
        let goes_by_words: Vec<bool> = bots.iter().map(|bot| !may_be_multilingual || has_own_examples(bot)).collect();
        let with_words = bots.iter().zip(&goes_by_words).filter(|(_, goes_by_words)| **goes_by_words);
        lessons[person_class].hints.extend(with_words.flat_map(|(bot, _)| person::examples(bot)));
        let trained =
            Trained::new(&lessons, Evidence::WordsAndMeaning, resources, previous.map(|ranker| &*ranker.trained));
        let by_meaning = LazyCell::new(|| Trained::new(&lessons, Evidence::Meaning, resources, Some(&trained)));
        let is_small = bots[0].responses.iter().map(|response| response.examples.len()).sum::<usize>()
            <= out_of_scope::MAX_EXAMPLES;
        let in_language = |(bot, goes_by_words): (&&Bot, bool)| {
            let pack = bot.settings.words.pack;
            let ranker =
                Self::new(if goes_by_words { &trained } else { &*by_meaning }.clone(), &lessons, pack, resources);
            let embeddings: Vec<&Embedding> = trained.classifier.embeddings().collect();
            let scope = is_small
                .then(|| ScopeCheck::new(&labelled_texts(&lessons), &embeddings, person_class, pack, &ranker.acts));
            Self { person: person.clone(), scope, ..ranker }
        };
        bots.iter().zip(goes_by_words).map(in_language).collect()
    }

    /// For English. Blocks until trained.
    pub fn train(lessons: &[Lesson], resources: &Resources) -> Self {
        Self::new(
            Trained::new(lessons, Evidence::WordsAndMeaning, resources, None),
            lessons,
            Pack::english(),
            resources,
        )
    }

    fn new(trained: Arc<Trained>, lessons: &[Lesson], pack: &'static Pack, resources: &Resources) -> Self {
        let mender = || Mender::new(labelled_texts(lessons).into_iter().map(|(text, _)| text));
        Self {
            person: ResponseId::HANDOFF.into(),
            acts: ActModel::shared(pack, resources),
            trained,
            scope: None,
            mender: (pack.language == "en").then(mender),
            encoder: resources.encoder.clone(),
            recent: moka::sync::Cache::new(REMEMBERED_MESSAGES),
            recent_by_words: moka::sync::Cache::new(REMEMBERED_PARTS),
        }
    }

    fn mend<'t>(&self, text: &'t str) -> Cow<'t, str> {
        self.mender.as_ref().map_or(text.into(), |mender| mender.mend(text))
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
            let ranking = self.weigh_words(text);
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
        self.trained.exact.get(&exact_key(text)).is_some_and(Option::is_some)
    }

    /// Unlike a glance, it is the same on every node, whatever that has ranked before.
    pub fn rank_by_words(&self, text: &str) -> Ranking {
        self.recent_by_words.get_with(xxh3_128(text.as_bytes()), || self.weigh_words(text))
    }

    fn weigh_words(&self, text: &str) -> Ranking {
        let mended = self.mend(text);
        let (mut guesses, mut is_decisive) = self.trained.classifier.guess_lexically(&mended);
        if let Some(Some(class)) = self.trained.exact.get(&exact_key(text)) {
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
        let mended = self.mend(text);
        let embedding = self.embed(&mended);
        let mut guesses = self.trained.classifier.guess(&mended, &embedding);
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
            id: self.trained.classes[guess.class].clone(),
            confidence: guess.confidence,
            score: guess.score,
        };
        Ranking { candidates: guesses.into_iter().map(candidate).collect(), is_exact: false, is_final: true, act: None }
    }
}
