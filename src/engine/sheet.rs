//! Ranks answers that have only a question or two, as the rows of an FAQ sheet do.
//!
//! So few examples cannot train a classifier, and one for thousands of rows would take gigabytes. The rows are
//! searched instead, by their questions and by their answers' text.

use std::path::Path;

use foldhash::HashMap;

use super::ranker::Candidate;
use super::training::{exact_classes, exact_key};
use crate::bot::{Bot, Response, ResponseId, Stakes};
use crate::language::pack::Pack;
use crate::language::passages;
use crate::language::search::{Index, Indexer, Terms, Text};
use crate::language::vector::{Embedding, logistic, top};

const MAX_EXAMPLES: usize = 2;
/// A bot with fewer such responses has no sheet. They are trained with the others.
const MIN_ROWS: usize = 4;
/// What an answer is about shows in its start.
const MAX_PASSAGES: usize = 8;
const CANDIDATES: usize = 5;
/// Beside the cosine, in a row's score.
const WORDS_WEIGHT: f32 = 0.3;
/// From this confidence, a row that is nearer to a message than any other response's example goes first.
const LEADING: f32 = 0.35;
const BEHIND_A_LEADER: f32 = 0.9;
/// The classifier's scores rise by about one for this much of their confidence's log odds.
const LOG_ODDS_PER_SCORE: f32 = 4.0;

/// Odds against a row count only this much, so that one with a chance of about a quarter is still offered.
const DOUBT_KEPT: f32 = 0.7;

/// A logistic regression, fitted on sheets drawn from public training sets. `docs/figures.md` names them.
struct Weights {
    score: f32,
    /// Over the best other response.
    lead: f32,
    log_rows: f32,
    /// Where rows are alike, a message must fit one of them better.
    likeness: f32,
    intercept: f32,
}

const WITH_ENCODER: Weights = Weights { score: 4.99, lead: 6.6, log_rows: 0.0, likeness: -3.67, intercept: -2.35 };
const BY_WORDS: Weights = Weights { score: 4.22, lead: 7.61, log_rows: -0.33, likeness: 0.0, intercept: -1.4 };

pub struct Sheet {
    ids: Vec<ResponseId>,
    index: Index,
    /// See [`Index::likeness`].
    likeness: f32,
    pack: &'static Pack,
    exact: HashMap<u64, Option<usize>>,
}

/// What the encoder made of a message.
#[derive(Clone, Copy)]
pub struct Meaning<'a> {
    pub embedding: &'a Embedding,
    /// Its cosine with the nearest example of a response that is not a row.
    pub nearest_example: f32,
}

/// The bot's rows, if it has enough of them. `person` is the response to a request for a person.
pub fn rows<'a>(bot: &'a Bot, person: &ResponseId) -> Vec<&'a Response> {
    let is_row = |response: &&Response| {
        (1..=MAX_EXAMPLES).contains(&response.examples.len())
            && response.stakes() == Stakes::Answer
            && response.id != *person
    };
    let rows: Vec<&Response> = bot.responses.iter().filter(is_row).collect();
    if rows.len() >= MIN_ROWS { rows } else { Vec::new() }
}

/// A row's questions and its title, and then its answer under the first question.
pub fn text_of(row: &Response) -> Text {
    let mut questions: Vec<String> = row.examples.iter().map(|example| example.text.clone()).collect();
    let title = row.label();
    if questions.iter().all(|question| exact_key(question) != exact_key(&title)) {
        questions.push(title);
    }
    let answer = row.content.fill(&|_| None).transcript();
    let parts = passages::cut(&answer).into_iter().take(MAX_PASSAGES);
    let under_question = parts.map(|part| format!("{} {}", questions[0], &answer[part]));
    Text {
        whole: format!("{} {answer}", questions.join(" ")),
        passages: questions.iter().cloned().chain(under_question).collect(),
    }
}

impl Sheet {
    /// Blocks while it encodes. `texts` are those of the `rows`, and `folder` holds their files.
    pub fn new(rows: &[&Response], texts: &[Text], indexer: Indexer, folder: &Path, previous: Option<&Self>) -> Self {
        let examples = rows.iter().map(|row| row.examples.iter().map(|example| example.text.as_str()));
        let index = indexer.index(texts, folder, previous.map(|sheet| &sheet.index));
        Self {
            ids: rows.iter().map(|row| row.id.clone()).collect(),
            likeness: index.likeness(),
            index,
            pack: indexer.pack,
            exact: exact_classes(examples),
        }
    }

    pub fn has(&self, id: &ResponseId) -> bool {
        self.ids.contains(id)
    }

    /// The one row that has the text as a question, word for word.
    pub fn exact(&self, text: &str) -> Option<&ResponseId> {
        Some(&self.ids[(*self.exact.get(&exact_key(text))?)?])
    }

    /// The best of the rows and of `others`, which are the classifier's candidates.
    pub fn rank_among(&self, mut others: Vec<Candidate>, text: &str, meaning: Option<Meaning>) -> Vec<Candidate> {
        let meaning = meaning.filter(|_| self.index.encoder().is_some());
        let (mut candidates, is_nearest) = self.rank(text, meaning);
        let leader = candidates.first().filter(|best| is_nearest && best.confidence >= LEADING);
        // The classifier has not seen the rows, and would answer their questions with whatever is closest.
        let ceiling = leader.map_or(1.0, |leader| BEHIND_A_LEADER * leader.confidence);
        let shift = others.first().map_or(0.0, |best| score_of(best.confidence.min(ceiling)) - best.score);
        for other in &mut others {
            other.confidence = other.confidence.min(ceiling);
            other.score += shift;
        }
        candidates.extend(others);
        candidates.sort_by(|one, other| other.confidence.total_cmp(&one.confidence));
        candidates.truncate(CANDIDATES);
        candidates
    }

    /// The best rows, and whether the first is nearer to the message than any other response.
    fn rank(&self, text: &str, meaning: Option<Meaning>) -> (Vec<Candidate>, bool) {
        let terms = Terms::of(text, &self.pack.phrasebook.classes.common);
        let fits = self.index.fits(&terms, meaning.map(|meaning| meaning.embedding));
        let (weights, words_weight) = if meaning.is_some() { (WITH_ENCODER, WORDS_WEIGHT) } else { (BY_WORDS, 1.0) };
        let scores: Vec<f32> = fits.iter().map(|fit| fit.cosine + words_weight * fit.words).collect();
        let best = top(&scores, CANDIDATES);
        let lead_over_examples =
            |row: usize| meaning.map_or(f32::MAX, |known| fits[row].cosine - known.nearest_example);
        let mut ceiling = f32::MAX;
        let candidate = |row: &usize| {
            let rival = if *row == best[0] { best[1] } else { best[0] };
            let lead = (scores[*row] - scores[rival]).min(lead_over_examples(*row));
            let log_odds = weights.intercept
                + weights.score * scores[*row]
                + weights.lead * lead
                + weights.likeness * self.likeness
                + weights.log_rows * (self.ids.len() as f32).ln();
            ceiling = ceiling.min(log_odds.max(DOUBT_KEPT * log_odds));
            let confidence = logistic(ceiling);
            Candidate { id: self.ids[*row].clone(), confidence, score: ceiling / LOG_ODDS_PER_SCORE }
        };
        (best.iter().map(candidate).collect(), meaning.is_some() && lead_over_examples(best[0]) > 0.0)
    }
}

fn score_of(confidence: f32) -> f32 {
    let confidence = confidence.clamp(0.001, 0.999);
    (confidence / (1.0 - confidence)).ln() / LOG_ODDS_PER_SCORE
}
