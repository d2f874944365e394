//! Ranks a bot's responses for one customer message.

use std::borrow::Cow;
use std::cell::LazyCell;
use std::path::Path;
use std::sync::Arc;

use foldhash::HashSet;
use xxhash_rust::xxh3::xxh3_128;

use super::acts::{ActGuess, ActModel};
use super::batching::Batcher;
use super::out_of_scope::{self, ScopeCheck};
use super::sheet::{self, Meaning, Sheet};
use super::training::{Evidence, Lesson, Trained, exact_key, labelled_texts};
use super::{Resources, person};
use crate::bot::{Bot, RESPONSES_FOLDER, ResponseId};
use crate::language::classifier::Guess;
use crate::language::pack::Pack;
use crate::language::search::Text;
use crate::language::spelling::Mender;
use crate::language::vector::Embedding;

const REMEMBERED_MESSAGES: u64 = 4000;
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
    /// The responses that have too few examples to be trained on.
    sheet: Option<Sheet>,
    /// Only for English, since it must know which words are spelled right.
    mender: Option<Mender>,
    has_encoder: bool,
    pub(super) batcher: Batcher,
    /// Keyed by a hash, so that no customer's words are held.
    recent: moka::sync::Cache<u128, Ranking>,
    recent_by_words: moka::sync::Cache<u128, Ranking>,
}

impl Ranker {
    /// One for each of `bots`, which are one bot in its languages. Blocks until trained.
    pub fn for_bots(bots: &[&Bot], folder: &Path, resources: &Resources, previous: Option<&Self>) -> Vec<Self> {
        let person = person::response_id(bots[0]);
        let versions = |index: usize| bots.iter().map(|bot| &bot.responses[index]).collect::<Vec<_>>();
        // Across languages only the classifier can compare a message with an example.
        let rows = if let [bot] = bots { sheet::rows(bot, &person) } else { Vec::new() };
        let row_texts: Vec<Text> = rows.iter().map(|row| sheet::text_of(row)).collect();
        let row_ids: HashSet<&ResponseId> = rows.iter().map(|row| &row.id).collect();
        let taught = bots[0].responses.iter().enumerate();
        let taught = taught.filter(|(_, response)| !response.examples.is_empty() && !row_ids.contains(&response.id));
        let is_small =
            taught.clone().map(|(_, response)| response.examples.len()).sum::<usize>() <= out_of_scope::MAX_EXAMPLES;
        let mut lessons: Vec<Lesson> = taught.map(|(index, _)| Lesson::of(&versions(index))).collect();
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
        let in_language = |(bot, goes_by_words): (&&Bot, bool)| {
            let pack = bot.settings.words.pack;
            let examples = labelled_texts(&lessons).into_iter().map(|(text, _)| text);
            let texts = examples.chain(row_texts.iter().map(|text| text.whole.as_str()));
            let ranker = Self::new(if goes_by_words { &trained } else { &*by_meaning }.clone(), texts, pack, resources);
            let embeddings: Vec<&Embedding> = trained.classifier.embeddings().collect();
            let scope = is_small
                .then(|| ScopeCheck::new(&labelled_texts(&lessons), &embeddings, person_class, pack, &ranker.acts));
            let sheet = (!rows.is_empty()).then(|| {
                let previous = previous.and_then(|ranker| ranker.sheet.as_ref());
                Sheet::new(&rows, &row_texts, resources.indexer(bot), &folder.join(RESPONSES_FOLDER), previous)
            });
            Self { person: person.clone(), scope, sheet, ..ranker }
        };
        bots.iter().zip(goes_by_words).map(in_language).collect()
    }

    /// For English. Blocks until trained.
    pub fn train(lessons: &[Lesson], resources: &Resources) -> Self {
        Self::new(
            Trained::new(lessons, Evidence::WordsAndMeaning, resources, None),
            labelled_texts(lessons).into_iter().map(|(text, _)| text),
            Pack::english(),
            resources,
        )
    }

    /// Typos are mended towards the words of `texts`.
    fn new<'a>(
        trained: Arc<Trained>,
        texts: impl Iterator<Item = &'a str>,
        pack: &'static Pack,
        resources: &Resources,
    ) -> Self {
        Self {
            person: ResponseId::HANDOFF.into(),
            acts: ActModel::shared(pack, resources),
            trained,
            scope: None,
            sheet: None,
            mender: (pack.language == "en").then(|| Mender::new(texts)),
            has_encoder: resources.encoder.is_some(),
            batcher: Batcher::new(resources.encoder.clone()),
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
        let glance = self.glance(text);
        if glance.is_final {
            return glance;
        }
        let mended = self.mend(text);
        self.rank_by_meaning(xxh3_128(text.as_bytes()), &mended, &self.batcher.embed_now(&mended))
    }

    /// For a text whose [`Self::glance`] was not final.
    pub async fn look_closer(self: &Arc<Self>, text: &str) -> Ranking {
        let (ranker, key) = (self.clone(), xxh3_128(text.as_bytes()));
        let rank = move |mended: &str, embedding| ranker.rank_by_meaning(key, mended, &embedding);
        self.batcher.with_embedding(self.mend(text).into_owned(), rank).await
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
    pub async fn encode_act(&self, text: &str) -> ActGuess {
        let acts = self.acts.clone();
        self.batcher.with_embedding(text.to_owned(), move |text, embedding| acts.guess(text, &embedding)).await
    }

    pub fn is_small(&self) -> bool {
        self.scope.is_some()
    }

    /// Whether the text is, word for word, an example of one response.
    pub fn is_example(&self, text: &str) -> bool {
        self.exact(text).is_some()
    }

    /// Whether the response is found by search, for want of examples to train on.
    pub fn is_row(&self, id: &ResponseId) -> bool {
        self.sheet.as_ref().is_some_and(|sheet| sheet.has(id))
    }

    fn exact(&self, text: &str) -> Option<&ResponseId> {
        let of_row = || self.sheet.as_ref()?.exact(text);
        self.trained.exact.get(&exact_key(text)).map_or_else(of_row, |class| Some(&self.trained.classes[(*class)?]))
    }

    /// Unlike a glance, it is the same on every node, whatever that has ranked before.
    pub fn rank_by_words(&self, text: &str) -> Ranking {
        self.recent_by_words.get_with(xxh3_128(text.as_bytes()), || self.weigh_words(text))
    }

    fn weigh_words(&self, text: &str) -> Ranking {
        let mended = self.mend(text);
        let (mut guesses, mut is_decisive) = self.trained.classifier.guess_lexically(&mended);
        if let Some(id) = self.exact(text) {
            let mut ranking = self.ranking(guesses, &mended, None);
            let score = ranking.candidates.first().map_or(0.0, |best| best.score) + 1.0;
            ranking.candidates.retain(|candidate| candidate.id != *id);
            ranking.candidates.insert(0, Candidate { id: id.clone(), score, confidence: 1.0 });
            return Ranking { is_exact: true, ..ranking };
        }
        // The classifier's lead says nothing about the sheet's rows.
        is_decisive &= self.sheet.is_none() || !self.has_encoder;
        match (&self.scope, self.has_encoder) {
            (Some(scope), true) => is_decisive = is_decisive && scope.knows_every_word(&mended, guesses[0].class),
            (Some(scope), false) => scope.limit_by_words(&mended, &mut guesses),
            (None, _) => {}
        }
        Ranking { is_final: is_decisive || !text.contains(char::is_alphabetic), ..self.ranking(guesses, &mended, None) }
    }

    /// `key` is the hash of the text as it was typed.
    fn rank_by_meaning(&self, key: u128, mended: &str, embedding: &Embedding) -> Ranking {
        let mut guesses = self.trained.classifier.guess(mended, embedding);
        if let Some(scope) = &self.scope {
            scope.judge(embedding, &mut guesses);
        }
        let act = Some(self.acts.guess(mended, embedding));
        let ranking = Ranking { act, ..self.ranking(guesses, mended, Some(embedding)) };
        self.recent.insert(key, ranking.clone());
        ranking
    }

    /// The classifier's guesses for a text, with the sheet's rows among them.
    fn ranking(&self, guesses: Vec<Guess>, text: &str, embedding: Option<&Embedding>) -> Ranking {
        let candidate = |guess: Guess| Candidate {
            id: self.trained.classes[guess.class].clone(),
            confidence: guess.confidence,
            score: guess.score,
        };
        let mut candidates: Vec<Candidate> = guesses.into_iter().map(candidate).collect();
        if let Some(sheet) = &self.sheet {
            let meaning = embedding.map(|embedding| {
                let cosines = self.trained.classifier.embeddings().map(|example| embedding.similarity(example));
                Meaning { embedding, nearest_example: cosines.fold(0.0, f32::max) }
            });
            candidates = sheet.rank_among(candidates, text, meaning);
        }
        Ranking { candidates, is_exact: false, is_final: true, act: None }
    }
}
