//! Says why a proposal is no paraphrase of a phrase.

use serde::{Deserialize, Serialize};

use super::english::sentence::tidy;
use super::english::words::topics;
use super::facts::Facts;
use crate::language::encoder::Encoder;
use crate::language::profanity::Profanity;
use crate::language::text::normalize;
use crate::language::vector::Embedding;

/// The least cosine between a phrase and its paraphrase.
const SAME_MEANING: f32 = 0.72;
/// Without an encoder, the least share of topic words in common.
const SAME_TOPICS: f32 = 0.5;
/// The share of letters in common from which two texts are all but the same.
const SAME_LETTERS: f64 = 0.95;
/// Adding, dropping or swapping these makes no new example.
pub const FILLERS: [&str; 15] =
    ["a", "an", "the", "please", "pls", "kindly", "just", "hi", "hello", "hey", "thanks", "can", "could", "ok", "so"];

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize, utoipa::ToSchema)]
#[serde(rename_all = "kebab-case")]
pub enum Filter {
    Copy,
    NearDuplicate,
    Profanity,
    FlippedNegation,
    ChangedNumber,
    ChangedName,
    MeaningDrift,
}

impl Filter {
    pub fn name(self) -> &'static str {
        ["copy", "near-duplicate", "profanity", "flipped-negation", "changed-number", "changed-name", "meaning-drift"]
            [self as usize]
    }
}

#[derive(Clone, Copy)]
pub struct Standards<'a> {
    pub encoder: Option<&'a Encoder>,
    pub profanity: &'a Profanity,
}

pub struct Judge<'a> {
    pub standards: Standards<'a>,
    normal: String,
    facts: Facts,
    pub embedding: Option<Embedding>,
    /// Of the phrase, and of each rewrite of it.
    topics: Vec<Vec<String>>,
    /// Of the phrase, and of each proposal that has passed.
    skeletons: Vec<String>,
}

impl<'a> Judge<'a> {
    /// Where meaning is judged by words, those of `rewrites` count as the phrase's own.
    pub fn new<'b>(phrase: &'b str, rewrites: impl Iterator<Item = &'b str>, standards: Standards<'a>) -> Self {
        Self {
            standards,
            normal: normalize(phrase),
            facts: Facts::of(phrase),
            embedding: standards.encoder.map(|encoder| encoder.embed(phrase)),
            topics: [phrase].into_iter().chain(rewrites).map(topics).collect(),
            skeletons: vec![skeleton(phrase)],
        }
    }

    /// A text that passes makes later ones like it near-duplicates.
    pub fn admit(&mut self, text: &str) -> Result<(), Filter> {
        let require = |holds: bool, filter| if holds { Ok(()) } else { Err(filter) };
        let (facts, skeleton) = (Facts::of(text), skeleton(text));
        require(normalize(text) != self.normal, Filter::Copy)?;
        require(!self.standards.profanity.is_profane(text), Filter::Profanity)?;
        require(facts.has_same_polarity(&self.facts), Filter::FlippedNegation)?;
        require(facts.has_same_numbers(&self.facts), Filter::ChangedNumber)?;
        require(facts.has_same_names(&self.facts), Filter::ChangedName)?;
        require(!self.skeletons.iter().any(|known| is_near(known, &skeleton)), Filter::NearDuplicate)?;
        require(facts.has_same_owners(&self.facts) && self.means_the_same(text), Filter::MeaningDrift)?;
        self.skeletons.push(skeleton);
        Ok(())
    }

    /// From 0 to 1: how many of these topic words the phrase shares.
    pub fn overlap(&self, topics: &[String]) -> f32 {
        let share = |own: &Vec<String>| {
            let shared = topics.iter().filter(|topic| own.contains(topic)).count();
            2.0 * shared as f32 / (own.len() + topics.len()).max(1) as f32
        };
        self.topics.iter().map(share).fold(0.0, f32::max)
    }

    fn means_the_same(&self, text: &str) -> bool {
        match self.standards.encoder.zip(self.embedding.as_ref()) {
            Some((encoder, phrase)) => encoder.embed(text).similarity(phrase) >= SAME_MEANING,
            None => self.overlap(&topics(text)) > SAME_TOPICS,
        }
    }
}

fn skeleton(text: &str) -> String {
    let normal = normalize(&tidy(text));
    let words: Vec<&str> = normal.split(' ').filter(|word| !FILLERS.contains(word)).collect();
    if words.is_empty() { normal } else { words.join(" ") }
}

fn is_near(one: &str, other: &str) -> bool {
    let allowed = (one.len().max(other.len()) as f64 * (1.0 - SAME_LETTERS)).clamp(1.0, 4.0) as usize;
    one.len().abs_diff(other.len()) <= allowed && strsim::levenshtein(one, other) <= allowed
}

#[cfg(test)]
mod tests {
    use super::Filter::{ChangedName, ChangedNumber, Copy, FlippedNegation, MeaningDrift, NearDuplicate};
    use super::*;

    #[test]
    fn each_fault_is_named() {
        let profanity = Profanity::new(&[], &[]);
        let transfer = "I can't send $50 from London to Maria";
        for (phrase, proposal, verdict) in [
            (transfer, "I'm unable to send Maria $50 from London.", Ok(())),
            (transfer, "i cant send $50 from london to maria!", Err(Copy)),
            (transfer, "Hi, I cannot send the $50 from London to Maria", Err(NearDuplicate)),
            (transfer, "I can't send the fucking $50 from London to Maria", Err(Filter::Profanity)),
            (transfer, "I want to send $50 from London to Maria", Err(FlippedNegation)),
            (transfer, "I'm unable to send $500 from London to Maria", Err(ChangedNumber)),
            (transfer, "I'm unable to send €50 from London to Maria", Err(ChangedNumber)),
            (transfer, "I'm unable to send $50 from Paris to Maria", Err(ChangedName)),
            (transfer, "I'm unable to send $50 to London from Maria", Err(ChangedName)),
            ("I want the black car", "I would like the dark car", Err(ChangedName)),
            ("My van is over 6 metres long", "The length of my van is 6 metres", Err(ChangedNumber)),
            ("My van is over 6 metres long", "My van is more than six metres long", Ok(())),
            ("Call me after 3 pm", "At 3 pm, call me", Err(ChangedNumber)),
            ("I paid £85 but was only refunded £40", "I was refunded £40, but I only paid £85", Err(ChangedNumber)),
            ("I paid £85 but was only refunded £40", "I was refunded only £40, but I paid £85", Ok(())),
            ("Mrs Patel travels instead of Mr Jones", "Mr Jones travels in place of Mrs Patel", Err(ChangedName)),
            ("Mrs Patel travels instead of Mr Jones", "Instead of Mr Jones, Mrs Patel travels", Ok(())),
            ("Your staff scratched my car", "The car was scratched by my staff", Err(MeaningDrift)),
            ("Your staff scratched my car", "My car was scratched by your staff", Ok(())),
            ("John has my ticket", "Peter has got my ticket", Err(ChangedName)),
            ("I was billed twice for my order", "You billed me 2 times for my order", Ok(())),
            ("how do I lock my card", "how can I unlock my card", Err(FlippedNegation)),
            ("how do I lock my card", "how can I replace my card", Err(MeaningDrift)),
            ("I don't know how to pay my bill", "How do I pay my bill?", Ok(())),
        ] {
            let mut judge = Judge::new(phrase, [].into_iter(), Standards { encoder: None, profanity: &profanity });
            assert_eq!(judge.admit(proposal), verdict, "{proposal}");
        }
    }
}
