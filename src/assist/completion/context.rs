//! What one conversation says about the words that its agent will type.

use super::PhraseModel;
use super::ngrams::{FIRST_WORD, WordId};
use super::tokens::{self, Kind};
use crate::assist::Line;
use crate::assist::model::features::Features;
use crate::assist::wording::hash;
use crate::conversation::Role;
use crate::language::text::first_chars;

const MAX_MENTIONS: usize = 400;
const MAX_CHARS_A_MESSAGE: usize = 1000;
/// A rare word that the conversation has used is much likelier to be used again; a common one hardly so.
const REPEAT_CHANCE: f32 = 0.0005;
const MAX_REPEAT_LIFT: f32 = 20.0;
/// A word counts this much less for each message that has followed it.
const FADING: f32 = 0.85;
const AGENTS_WORD: f32 = 0.7;

/// One use of a word in the conversation.
pub struct Mention {
    pub written: Box<str>,
    pub key: Box<str>,
    pub id: WordId,
    /// The hashes of the two keys before it, the nearer first.
    pub after: [u64; 2],
    /// From 0 to 1.
    pub recency: f32,
}

#[derive(Default)]
pub struct Context {
    /// The latest message's first.
    pub mentions: Vec<Mention>,
    /// The factor by which each word's probability changes, by its id.
    pub lifts: Vec<f32>,
}

impl Context {
    pub fn new(model: &PhraseModel, history: &[Line], features: &Features) -> Self {
        let of_line = |(line, age): (&Line, i32)| mentions(model, line, age);
        let mentions: Vec<Mention> = history.iter().rev().zip(0..).flat_map(of_line).take(MAX_MENTIONS).collect();
        let mut lifts = vec![0.0; model.vocabulary.len()];
        model.ngrams.predict(&[], &mut lifts);
        let mut recencies = vec![0.0_f32; lifts.len()];
        for mention in mentions.iter().filter(|mention| mention.id >= FIRST_WORD) {
            recencies[mention.id as usize] = recencies[mention.id as usize].max(mention.recency);
        }
        for (lift, recency) in lifts.iter_mut().zip(recencies) {
            *lift = 1.0 + recency * (REPEAT_CHANCE / *lift).min(MAX_REPEAT_LIFT);
        }
        for (word, factor) in model.topics.lifts(features) {
            if let Some(lift) = lifts.get_mut(word as usize) {
                *lift *= factor;
            }
        }
        Self { mentions, lifts }
    }

    pub fn has(&self, key: &str) -> bool {
        self.mentions.iter().any(|mention| *mention.key == *key)
    }

    /// Roughly, in memory.
    pub fn bytes(&self) -> usize {
        self.mentions.len() * (size_of::<Mention>() + 32) + size_of_val(&*self.lifts)
    }
}

fn mentions(model: &PhraseModel, line: &Line, age: i32) -> Vec<Mention> {
    let recency = FADING.powi(age) * if line.role == Role::Agent { AGENTS_WORD } else { 1.0 };
    let mut mentions = Vec::new();
    let mut after = [0; 2];
    for token in tokens::split(first_chars(&line.text, MAX_CHARS_A_MESSAGE)) {
        if token.kind == Kind::Word {
            let written = if token.is_written_as_name() { token.written } else { &token.key }.into();
            let id = model.vocabulary.id(&token);
            mentions.push(Mention { written, key: token.key.as_str().into(), id, after, recency });
        }
        after = [hash(&token.key), after[0]];
    }
    mentions
}
