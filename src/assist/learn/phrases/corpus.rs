//! Agents' messages as numbered words, and the vocabulary that may be offered in any conversation.

use std::cmp::Reverse;

use foldhash::HashMap;

use super::support::{FULL, Given, Source, Support};
use crate::assist::completion::ngrams::{EDGE, UNKNOWN, VALUE, Vocabulary, WordId};
use crate::assist::completion::tokens::{self, Kind, Token};
use crate::language::spelling::is_everyday_english;

/// A word is ordinary once agents have brought it up themselves in this many conversations, and in this share of all.
const ORDINARY_CONVERSATIONS: u32 = 20;
const ORDINARY_ONE_IN: u32 = 200;
const MAX_VOCABULARY: usize = 20_000;

#[derive(Default)]
struct Word {
    support: Support,
    /// Where the customer had not used it.
    unprompted: Support,
    is_ordinary: bool,
    /// Its uses inside a sentence, with and without a capital.
    as_name: u32,
    as_word: u32,
}

/// One token of one message.
#[derive(Clone, Copy)]
enum Use {
    /// By its place in [`Collector::words`].
    Word(u32, Source),
    Placeholder,
    Value,
}

#[derive(Default)]
pub struct Collector {
    places: HashMap<Box<str>, u32>,
    words: Vec<Word>,
    /// Each with the number of its conversation.
    messages: Vec<(u32, Vec<Use>)>,
}

/// It starts and ends with [`EDGE`].
pub struct Message {
    pub conversation: u32,
    pub words: Vec<WordId>,
    /// What each word adds to the [`Support`] of the phrases that end in it.
    pub weights: Vec<u8>,
}

impl Word {
    fn weight(&self, source: Source) -> u8 {
        match source {
            Source::Own => FULL,
            Source::Opening | Source::Echo if self.is_ordinary => FULL,
            Source::Opening if self.as_word > 0 => FULL,
            Source::AfterNumber => 1,
            Source::Opening | Source::Echo | Source::Detail => 0,
        }
    }
}

impl Collector {
    /// Conversations are numbered from 1, and come in order.
    pub fn add(&mut self, conversation: u32, message: &str, given: &Given) {
        let as_use = |token: &Token| match token.kind {
            Kind::Word | Kind::Mark => self.note(conversation, token, given.source(token)),
            Kind::Placeholder => Use::Placeholder,
            Kind::Value => Use::Value,
        };
        let uses = tokens::split(message).iter().map(as_use).collect();
        self.messages.push((conversation, uses));
    }

    fn note(&mut self, conversation: u32, token: &Token, source: Source) -> Use {
        let place = *self.places.entry(token.key.as_str().into()).or_insert(self.words.len() as u32);
        self.words.resize_with(self.places.len(), Word::default);
        let word = &mut self.words[place as usize];
        if matches!(source, Source::Own | Source::Opening) {
            word.unprompted.add(conversation, FULL);
        }
        word.as_name += u32::from(token.is_written_as_name());
        word.as_word += u32::from(!token.is_written_as_name() && !token.opens_sentence);
        Use::Word(place, source)
    }

    /// The words that may be offered anywhere, and the messages in the order in which they were added.
    pub fn finish(mut self, conversations: u32) -> (Vocabulary, Vec<Message>) {
        self.weigh_words(conversations);
        let vocabulary = self.vocabulary();
        let mut ids = vec![None; self.words.len()];
        for (key, place) in &self.places {
            ids[*place as usize] = vocabulary.find(key);
        }
        let weighed = |token: Use| match token {
            Use::Word(place, source) => {
                ids[place as usize].map_or((UNKNOWN, FULL), |id| (id, self.words[place as usize].weight(source)))
            }
            Use::Placeholder => (UNKNOWN, FULL),
            Use::Value => (VALUE, FULL),
        };
        let message = |(conversation, uses): (u32, Vec<Use>)| {
            let edge = [(EDGE, FULL)];
            let (words, weights) = edge.into_iter().chain(uses.into_iter().map(weighed)).chain(edge).unzip();
            Message { conversation, words, weights }
        };
        (vocabulary, self.messages.into_iter().map(message).collect())
    }

    fn weigh_words(&mut self, conversations: u32) {
        let often = ORDINARY_CONVERSATIONS.max(conversations / ORDINARY_ONE_IN);
        for (key, place) in &self.places {
            let word = &mut self.words[*place as usize];
            word.is_ordinary = word.unprompted.conversations() >= often || is_everyday_english(key);
        }
        for (conversation, uses) in &self.messages {
            for token in uses {
                if let Use::Word(place, source) = *token {
                    let word = &mut self.words[place as usize];
                    word.support.add(*conversation, word.weight(source));
                }
            }
        }
    }

    /// A word that mostly has a capital is a name, even where someone left the capital out.
    fn vocabulary(&self) -> Vocabulary {
        let words = self.places.iter().map(|(key, place)| (key, &self.words[*place as usize]));
        let mut kept: Vec<_> =
            words.filter(|(_, word)| word.support.is_enough() && word.as_name <= word.as_word).collect();
        kept.sort_unstable_by_key(|(key, word)| (Reverse(word.support.conversations()), *key));
        Vocabulary::new(kept.into_iter().take(MAX_VOCABULARY).map(|(key, _)| key.clone()).collect())
    }
}
