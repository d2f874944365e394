//! How much a response's words have to do with a conversation's: the cosine of their TF-IDF vectors.

use foldhash::HashMap;

use super::wording::{distinct, hash};
use crate::language::text::{first_chars, normalize};

/// Cutting words short makes `refund`, `refunds` and `refunded` one term.
const STEM_CHARS: usize = 5;

/// Whether a lower-case word says nothing of what a text is about.
pub fn is_glue(word: &str) -> bool {
    const GLUE: &[&str] = &[
        "", "a", "an", "the", "i", "im", "me", "my", "you", "your", "we", "our", "it", "is", "are", "am", "be", "was",
        "do", "to", "of", "for", "in", "on", "at", "and", "or", "that", "this", "with", "can", "will", "would", "have",
        "has", "please",
    ];
    GLUE.contains(&word)
}

/// The stems of the words that say what a text is about.
pub fn terms(text: &str) -> Vec<u64> {
    let stem = |word: &str| hash(first_chars(word.strip_suffix('s').unwrap_or(word), STEM_CHARS));
    distinct(normalize(text).split(' ').filter(|word| !is_glue(word)).map(stem))
}

/// In how many of the library's responses each term stands.
pub struct Rarity {
    counts: HashMap<u64, u32>,
    documents: u32,
}

pub struct Vector(Vec<(u64, f32)>);

impl Rarity {
    pub fn of<'a>(documents: impl Iterator<Item = &'a str>) -> Self {
        let mut rarity = Self { counts: HashMap::default(), documents: 0 };
        for document in documents {
            terms(document).into_iter().for_each(|term| *rarity.counts.entry(term).or_default() += 1);
            rarity.documents += 1;
        }
        rarity
    }

    pub fn vector(&self, text: &str) -> Vector {
        let weight =
            |term| (1.0 + (self.documents + 1) as f32 / self.counts.get(&term).map_or(1.0, |count| *count as f32)).ln();
        let mut parts: Vec<(u64, f32)> = terms(text).into_iter().map(|term| (term, weight(term))).collect();
        let length = parts.iter().map(|(_, weight)| weight * weight).sum::<f32>().sqrt();
        parts.iter_mut().for_each(|(_, weight)| *weight /= length);
        Vector(parts)
    }
}

/// What a conversation is about.
#[derive(Default)]
pub struct Subject {
    parts: HashMap<u64, f32>,
    /// A bit for each term. Most of a library's terms are not in the subject, and this spares looking them up.
    filter: [u64; 32],
}

/// A term's word and bit in [`Subject::filter`].
fn place_in_filter(term: u64) -> (usize, u64) {
    ((term / 64 % 32) as usize, 1 << (term % 64))
}

impl Subject {
    pub fn add(&mut self, message: &Vector, weight: f32) {
        for (term, part) in &message.0 {
            let known = self.parts.entry(*term).or_default();
            *known = known.max(part * weight);
            let (word, bit) = place_in_filter(*term);
            self.filter[word] |= bit;
        }
    }

    /// From 0 to 1.
    pub fn similarity(&self, response: &Vector) -> f32 {
        let may_have = |(term, _): &&(u64, f32)| {
            let (word, bit) = place_in_filter(*term);
            self.filter[word] & bit != 0
        };
        let shared = response.0.iter().filter(may_have).filter_map(|(term, part)| Some(self.parts.get(term)? * part));
        shared.sum::<f32>().min(1.0)
    }
}
