//! Rewords English with a small language model, which an adapter from `data/rewriter` has taught that one job.
//!
//! The model writes some twenty candidates. One is kept if it is likely, if the encoder finds it close to the phrase,
//! and if the model can get the phrase back from it, which fails when a detail was dropped or changed.

mod keeper;
mod steering;

use std::path::Path;

use anyhow::anyhow;
use foldhash::HashSet;
pub use keeper::Keeper;
use rejoinder_kernels::Kernel;
use rejoinder_kernels::llama::{Llama, Search, Written};
use tokenizers::Tokenizer;

use self::steering::Steering;
use super::Rewordings;
use super::english::Rewrites;
use super::facts::Facts;
use crate::language::encoder::Encoder;
use crate::language::text::normalize;

const ADAPTER: &[u8] = include_bytes!("../../../data/rewriter/adapter.safetensors");
/// The adapter was trained with these around the phrase, and a line break after the rewording.
const BEFORE_PHRASE: &str = "Text: ";
const AFTER_PHRASE: &str = "\nIn other words:";

/// The time grows with a phrase's length, and the model loses track of a longer one.
const MAX_PHRASE_TOKENS: usize = 50;
const BEAM_WIDTH: usize = 12;
/// So many of the best candidates are read back. That takes as long as writing them.
const MAX_READ_BACK: usize = 10;
const MAX_PROPOSED: usize = 6;
const MIN_FIDELITY: f32 = 0.7;
/// What a candidate's fidelity loses for each nat by which the model finds it less likely than the likeliest.
const LOSS_IN_WRITING: f32 = 0.03;
/// What it loses for each nat by which it gives the phrase back worse than the best one does.
const LOSS_IN_READING_BACK: f32 = 0.012;

pub struct Rewriter {
    model: Llama,
    tokenizer: Tokenizer,
    end_token: u32,
}

struct Candidate {
    text: String,
    /// Its cosine with the phrase, less the two losses.
    fidelity: f32,
}

impl Rewriter {
    /// The folder's files must have been checked, since the adapter fits one model only.
    fn load(folder: &Path) -> anyhow::Result<Self> {
        let mut tokenizer = Tokenizer::from_file(folder.join("tokenizer.json")).map_err(|error| anyhow!(error))?;
        // A phrase that spells a control token is still text.
        tokenizer.set_encode_special_tokens(true);
        let end_token = tokenizer.encode_fast("\n", false).map_err(|error| anyhow!(error))?.get_ids()[0];
        Ok(Self { model: Llama::load(folder, ADAPTER, Kernel::best())?, tokenizer, end_token })
    }

    /// Blocks for about a second. The most faithful are first, and the same phrase always gives the same ones.
    pub(super) fn rewrite(&self, phrase: &str, encoder: &Encoder) -> Rewrites {
        let phrase = super::messages::one_line(phrase);
        let mut candidates = shortlist(&phrase, self.write(&phrase), encoder);
        self.read_back(&phrase, &mut candidates);
        keep_faithful(&mut candidates);

        // One that opens as the phrase does has usually kept its form, and changed some words.
        let first_word = |text: &str| normalize(text).split(' ').next().map(str::to_owned);
        let texts = candidates.into_iter().take(MAX_PROPOSED).map(|candidate| candidate.text);
        let (wording, forms) = texts.partition(|text| first_word(text) == first_word(&phrase));
        Rewrites { wording, forms }
    }

    fn write(&self, phrase: &str) -> Vec<Candidate> {
        let own_tokens = self.encode(&format!(" {phrase}"));
        if own_tokens.len() > MAX_PHRASE_TOKENS || !phrase.contains(char::is_alphabetic) {
            return Vec::new();
        }
        let steering = Steering::new(phrase, &own_tokens, &self.tokenizer);
        let search = Search {
            width: BEAM_WIDTH,
            alike: BEAM_WIDTH / 3,
            wanted: 2 * BEAM_WIDTH,
            max_tokens: own_tokens.len() * 3 / 2 + 8,
            end_token: self.end_token,
            penalty: &|so_far, next| steering.penalty(so_far, next),
        };
        let written = self.model.write(&self.prompt(phrase), &search);
        let best = written.first().map_or(0.0, |text| text.log_probability);
        let candidate = |written: &Written| {
            let text = self.tokenizer.decode(&written.tokens, true).ok()?;
            // A character that was cut between two tokens decodes as a replacement.
            let is_whole = !text.contains(['\n', char::REPLACEMENT_CHARACTER]);
            let fidelity = -LOSS_IN_WRITING * (best - written.log_probability);
            is_whole.then(|| Candidate { text: text.trim().to_owned(), fidelity })
        };
        written.iter().filter_map(candidate).collect()
    }

    fn read_back(&self, phrase: &str, candidates: &mut [Candidate]) {
        let original = self.encode(&format!(" {phrase}\n"));
        let pairs: Vec<_> = candidates.iter().map(|it| (self.prompt(&it.text), original.clone())).collect();
        let scores = self.model.score(&pairs);
        let best = scores.iter().copied().fold(f32::MIN, f32::max);
        for (candidate, score) in candidates.iter_mut().zip(scores) {
            candidate.fidelity -= LOSS_IN_READING_BACK * (best - score);
        }
    }

    fn prompt(&self, phrase: &str) -> Vec<u32> {
        self.encode(&[BEFORE_PHRASE, phrase, AFTER_PHRASE].concat())
    }

    /// A tokenizer of bytes refuses no text.
    fn encode(&self, text: &str) -> Vec<u32> {
        self.tokenizer.encode_fast(text, false).map_or_else(|_| vec![self.end_token], |it| it.get_ids().to_vec())
    }
}

/// Adds each candidate's cosine to its fidelity, and keeps those that are worth reading back.
fn shortlist(phrase: &str, mut candidates: Vec<Candidate>, encoder: &Encoder) -> Vec<Candidate> {
    let rewordings = Rewordings::of(phrase);
    let facts = Facts::of(phrase);
    let mut seen = HashSet::default();
    candidates.retain(|Candidate { text, .. }| {
        seen.insert(normalize(text)) && !rewordings.is_padding(text) && Facts::of(text).agree(&facts)
    });
    let embedding = encoder.embed(phrase);
    for candidate in &mut candidates {
        candidate.fidelity += encoder.embed(&candidate.text).similarity(&embedding);
    }
    keep_faithful(&mut candidates);
    candidates.truncate(MAX_READ_BACK);
    candidates
}

/// The most faithful come first.
fn keep_faithful(candidates: &mut Vec<Candidate>) {
    candidates.retain(|candidate| candidate.fidelity >= MIN_FIDELITY);
    candidates.sort_by(|one, other| other.fidelity.total_cmp(&one.fidelity));
}
