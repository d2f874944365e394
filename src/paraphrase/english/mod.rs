//! Rewrites of English that need no set-up: word choice and sentence form.

mod forms;
pub mod lexicon;
mod passive;
mod question;
pub mod sentence;
mod synonyms;
mod tagger;
mod verbatim;
mod wording;
pub mod words;

use xxhash_rust::xxh3::xxh3_64;

use crate::language::encoder::Encoder;

/// Of each kind.
const MAX_REWRITES: usize = 24;
/// How many of the phrase's other wordings are also recast.
const RECAST_WORDINGS: usize = 2;

/// The same phrase always gives the same rewrites, and different phrases favour different ones.
#[derive(Default)]
pub struct Rewrites {
    pub wording: Vec<String>,
    pub forms: Vec<String>,
}

impl Rewrites {
    pub fn of(phrase: &str, encoder: Option<&Encoder>) -> Self {
        let mut random = fastrand::Rng::with_seed(xxh3_64(phrase.as_bytes()));
        let text = sentence::tidy(phrase);
        let wording = distinct(wording::rewrite(&text, encoder, &mut random));
        let starts = wording.iter().take(RECAST_WORDINGS).map(|reworded| sentence::tidy(reworded)).chain([text]);
        let forms = interleave(starts.map(|start| forms::rewrite(&start, &mut random)).collect());
        Self { wording, forms: distinct(forms) }
    }
}

/// The first of each list, then the second of each, and so on.
fn interleave(lists: Vec<Vec<String>>) -> Vec<String> {
    let mut ranked: Vec<(usize, String)> = lists.into_iter().flat_map(|list| list.into_iter().enumerate()).collect();
    ranked.sort_by_key(|(rank, _)| *rank);
    ranked.into_iter().map(|(_, text)| text).collect()
}

fn distinct(texts: Vec<String>) -> Vec<String> {
    let mut seen = foldhash::HashSet::default();
    texts
        .iter()
        .map(|text| sentence::finish(text))
        .filter(|text| seen.insert(text.clone()))
        .take(MAX_REWRITES)
        .collect()
}

/// A table's lines, without comments and empty ones.
fn entries(table: &'static str) -> impl Iterator<Item = &'static str> {
    table.lines().filter(|line| !line.is_empty() && !line.starts_with('#'))
}
