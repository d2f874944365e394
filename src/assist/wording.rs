//! When two messages are the same, and when they only say the same.

use xxhash_rust::xxh3::xxh3_64;

use crate::language::text::{normalize, words};
use crate::language::vector::Embedding;

/// Messages that share this much of their words, or whose embeddings are this close, mean the same.
const SHARED_WORDS: f32 = 0.75;
const CLOSE_EMBEDDINGS: f32 = 0.8;
const CONTRACTIONS: [(&str, &str, &str); 9] = [
    ("thank", "you", "thanks"),
    ("i", "am", "im"),
    ("i", "will", "ill"),
    ("i", "have", "ive"),
    ("you", "are", "youre"),
    ("it", "is", "its"),
    ("that", "is", "thats"),
    ("what", "is", "whats"),
    ("do", "not", "dont"),
];

pub fn hash(text: &str) -> u64 {
    xxh3_64(text.as_bytes())
}

/// A hash of hashes, in which their order counts.
pub fn combine(first: u64, second: u64) -> u64 {
    xxh3_64([first, second].map(u64::to_le_bytes).as_flattened())
}

/// The words of normalised text: without politeness, contracted, and with one word for each set of synonyms.
fn plain_words(normal: &str) -> impl Iterator<Item = &str> {
    let is_politeness = |word: &&str| matches!(*word, "" | "please" | "kindly" | "just" | "the" | "very" | "really");
    let mut words = normal.split(' ').filter(move |word| !is_politeness(word)).peekable();
    std::iter::from_fn(move || {
        let word = words.next()?;
        let contraction = CONTRACTIONS.iter().find(|(first, second, _)| *first == word && words.peek() == Some(second));
        Some(match (contraction, word) {
            (Some((.., short)), _) => words.next().map_or(word, |_| short),
            (_, "could" | "may") => "can",
            (_, "hi" | "hey") => "hello",
            (_, "ok" | "alright") => "okay",
            (_, "assist") => "help",
            (_, "glad") => "happy",
            (_, "bye") => "goodbye",
            _ => word,
        })
    })
}

/// Equal for messages that differ only in case, punctuation, politeness and the commonest synonyms.
pub fn signature(text: &str) -> u64 {
    let normal = normalize(text);
    plain_words(&normal)
        .map(hash)
        .reduce(combine)
        .unwrap_or_else(|| hash(if normal.is_empty() { text } else { &normal }))
}

/// What a message says, for keeping suggestions apart.
pub struct Gist {
    words: Vec<u64>,
    /// Numbers, names and negations: a message with other facts means something else, however alike it looks.
    pub facts: Vec<u64>,
    pub embedding: Option<Embedding>,
}

impl Gist {
    pub fn of(text: &str) -> Self {
        let is_fact = |(span, word): &(std::ops::Range<usize>, String)| {
            let opens =
                text[..span.start].trim_end_matches(' ').chars().next_back().is_none_or(|end| ".!?\n".contains(end));
            let is_name = !opens && text[span.clone()].starts_with(char::is_uppercase);
            is_name && !matches!(word.as_str(), "i" | "im" | "id" | "ill" | "ive")
                || word.contains(char::is_numeric)
                || matches!(word.as_str(), "not" | "never" | "cannot" | "cant" | "wont" | "dont" | "doesnt" | "isnt")
        };
        Self {
            words: distinct(plain_words(&normalize(text)).map(hash)),
            facts: distinct(words(text).into_iter().filter(is_fact).map(|(_, word)| hash(&word))),
            embedding: None,
        }
    }

    pub fn means_the_same(&self, other: &Self) -> bool {
        let shared = self.words.iter().filter(|word| other.words.binary_search(word).is_ok()).count();
        let are_close = |(own, other): (&Embedding, _)| own.similarity(other) >= CLOSE_EMBEDDINGS;
        self.facts == other.facts
            && (shared as f32 >= SHARED_WORDS * (self.words.len() + other.words.len() - shared) as f32
                || self.embedding.as_ref().zip(other.embedding.as_ref()).is_some_and(are_close))
    }
}

/// Sorted, and each once.
pub fn distinct<T: Ord>(items: impl Iterator<Item = T>) -> Vec<T> {
    let mut items: Vec<T> = items.collect();
    items.sort_unstable();
    items.dedup();
    items
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn politeness_changes_no_signature_but_a_fact_does() {
        assert_eq!(signature("Hi! May I have your name, please?"), signature("hello, can i have your name"));
        assert_eq!(signature("Thank you, I will check."), signature("Thanks! I'll just check"));
        assert_ne!(signature("It takes 3 days."), signature("It takes 5 days."));
        assert_ne!(signature("🙂"), signature("👍"));
    }

    #[test]
    fn rewordings_mean_the_same_unless_their_facts_differ() {
        let same = |left, right| Gist::of(left).means_the_same(&Gist::of(right));
        assert!(same("How can I help you today?", "How may I assist you?"));
        assert!(!same("I can send you a refund for that today.", "I can not send you a refund for that today."));
        assert!(!same("Our shop in Leeds is open all day today.", "Our shop in York is open all day today."));
    }
}
