//! TF-IDF over word 1-2-grams and character 2-5-grams.

use foldhash::HashMap;
use serde::{Deserialize, Serialize};
use xxhash_rust::xxh3::xxh3_64_with_seed;

use crate::language::text::{first_chars, normalize};

const MAX_CHARS: usize = 1000;

/// Feature indices with their weights; of length one at most.
pub type Sparse = Vec<(u32, f32)>;

/// The product of a sparse vector and a full one. Four sums at once keep each addition from waiting for the last.
pub fn weighted_sum(sparse: &Sparse, full: &[f32]) -> f32 {
    let term = |(index, weight): &(u32, f32)| full[*index as usize] * weight;
    let ((fours, rest), mut sums) = (sparse.as_chunks::<4>(), [0.0; 4]);
    for [first, second, third, fourth] in fours {
        sums = [sums[0] + term(first), sums[1] + term(second), sums[2] + term(third), sums[3] + term(fourth)];
    }
    sums.into_iter().chain(rest.iter().map(term)).sum()
}

/// Hashed terms with their damped counts. The lowest bit tells letters (1) from words (0).
pub struct Terms(Vec<(u64, f32)>);

impl Terms {
    pub fn of(text: &str) -> Self {
        let text = normalize(first_chars(text, MAX_CHARS));
        let mut hashes = Vec::with_capacity(text.len() * 5);
        let (mut previous, mut padded, mut starts) = (None, String::new(), Vec::new());
        for word in text.split_whitespace() {
            let hash = xxh3_64_with_seed(word.as_bytes(), 0);
            hashes.push(hash & !1);
            hashes.extend(previous.replace(hash).map(|previous| xxh3_64_with_seed(word.as_bytes(), previous) & !1));
            padded.clear();
            padded.extend([" ", word, " "]);
            starts.clear();
            starts.extend(padded.char_indices().map(|(at, _)| at).chain([padded.len()]));
            for length in 2..=5 {
                hashes.extend(
                    starts
                        .windows(length + 1)
                        .map(|gram| xxh3_64_with_seed(&padded.as_bytes()[gram[0]..gram[length]], 0) | 1),
                );
            }
        }
        hashes.sort_unstable();
        let damped = |count: usize| if count == 1 { 1.0 } else { 1.0 + (count as f32).ln() };
        Self(hashes.chunk_by(u64::eq).map(|run| (run[0], damped(run.len()))).collect())
    }
}

#[derive(Serialize, Deserialize)]
pub struct Vocabulary {
    /// A term's index and inverse document frequency.
    terms: HashMap<u64, (u32, f32)>,
    unseen_weight: f32,
}

impl Vocabulary {
    pub fn fit(documents: &[Terms]) -> Self {
        let mut terms = HashMap::<u64, (u32, f32)>::default();
        for (hash, _) in documents.iter().flat_map(|document| &document.0) {
            let index = terms.len() as u32;
            terms.entry(*hash).or_insert((index, 0.0)).1 += 1.0;
        }
        let rarity = |count: f32| ((1.0 + documents.len() as f32) / (1.0 + count)).ln() + 1.0;
        terms.values_mut().for_each(|(_, count)| *count = rarity(*count));
        // Unknown terms dilute the known ones, or "the" alone would make a text look like an example.
        Self { terms, unseen_weight: rarity(0.0) * 0.5 }
    }

    pub fn len(&self) -> usize {
        self.terms.len()
    }

    pub fn vector(&self, terms: &Terms) -> Sparse {
        let mut squares = [0.0_f32; 2];
        let mut known = Vec::with_capacity(terms.0.len());
        for (hash, count) in &terms.0 {
            let (kind, term) = ((hash & 1) as usize, self.terms.get(hash));
            let weight = count * term.map_or(self.unseen_weight, |(_, rarity)| *rarity);
            squares[kind] += weight * weight;
            known.extend(term.map(|(index, _)| (*index, kind, weight)));
        }
        let scales = squares.map(|square| (2.0 * square).sqrt().recip());
        known.into_iter().map(|(index, kind, weight)| (index, weight * scales[kind])).collect()
    }
}
