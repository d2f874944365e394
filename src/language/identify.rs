//! Tells which of a few languages a message is in, by naive Bayes over its words and their letters.

use foldhash::HashMap;
use xxhash_rust::xxh3::xxh3_64_with_seed;

use super::text::first_chars;

const MAX_CHARS: usize = 300;
const GRAM_LENGTHS: std::ops::RangeInclusive<usize> = 1..=4;
const SMOOTHING: f32 = 0.3;
/// A word's letters overlap, so each run of them counts for little beside the word itself.
const GRAM_WEIGHT: f32 = 0.25;
/// The chance that a word is a name or a loan. It keeps one word from outweighing a sentence.
const STRAY_WORD: f32 = 0.05;

pub struct Identifier {
    /// For each feature, its log-likelihood in each language.
    likelihoods: HashMap<u64, Vec<f32>>,
    languages: usize,
}

pub struct Evidence {
    /// For each language. A word that is surely of one puts it about 3 ahead.
    pub scores: Vec<f32>,
    pub words: usize,
}

/// Addresses and codes are in no language.
fn words(text: &str) -> impl Iterator<Item = String> {
    let plain = text
        .split_whitespace()
        .filter(|chunk| !chunk.contains(|letter: char| letter == '@' || letter.is_numeric()) && !chunk.contains("://"));
    let words = plain
        .flat_map(|chunk| chunk.split(|letter: char| !letter.is_alphabetic() && !super::text::is_apostrophe(letter)));
    words.map(super::text::normalize).filter(|word| !word.is_empty())
}

fn features(word: &str) -> Vec<(u64, f32)> {
    let padded = format!(" {word} ");
    let starts: Vec<usize> = padded.char_indices().map(|(at, _)| at).chain([padded.len()]).collect();
    let grams = GRAM_LENGTHS.flat_map(|length| starts.windows(length + 1).map(move |gram| gram[0]..gram[length]));
    let grams = grams.map(|gram| (xxh3_64_with_seed(&padded.as_bytes()[gram], 0), GRAM_WEIGHT));
    grams.chain([(xxh3_64_with_seed(word.as_bytes(), 1), 1.0)]).collect()
}

impl Identifier {
    /// `samples` has some texts of each language.
    pub fn train(samples: &[Vec<&str>]) -> Self {
        let languages = samples.len();
        let (mut counts, mut totals) = (HashMap::<u64, Vec<f32>>::default(), vec![1.0_f32; languages]);
        for (language, texts) in samples.iter().enumerate() {
            for (feature, _) in texts.iter().flat_map(|text| words(text)).flat_map(|word| features(&word)) {
                counts.entry(feature).or_insert_with(|| vec![0.0; languages])[language] += 1.0;
                totals[language] += 1.0;
            }
        }
        // The floor is the same for all, or a language with few samples would win every rare feature.
        let floor = SMOOTHING / totals.iter().copied().fold(1.0, f32::max);
        for row in counts.values_mut() {
            for (count, total) in row.iter_mut().zip(&totals) {
                *count = (*count / total + floor).ln();
            }
        }
        Self { likelihoods: counts, languages }
    }

    pub fn weigh(&self, text: &str) -> Evidence {
        let mut evidence = Evidence { scores: vec![0.0; self.languages], words: 0 };
        for word in words(first_chars(text, MAX_CHARS)) {
            let mut sums = vec![0.0_f32; self.languages];
            for (feature, weight) in features(&word) {
                for (sum, likelihood) in sums.iter_mut().zip(self.likelihoods.get(&feature).into_iter().flatten()) {
                    *sum += weight * likelihood;
                }
            }
            // Without spaces, two characters make about one word.
            let count = 1.max(word.chars().filter(|letter| super::text::is_unspaced(*letter)).count() / 2);
            let best = sums.iter().copied().fold(f32::MIN, f32::max);
            for (score, sum) in evidence.scores.iter_mut().zip(sums) {
                *score += count as f32 * ((sum - best).exp() + STRAY_WORD).ln();
            }
            evidence.words += count;
        }
        evidence
    }
}
