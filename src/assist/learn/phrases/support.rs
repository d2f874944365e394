//! Which uses of a word count towards the three conversations that show it to be nobody's private detail.

use foldhash::HashSet;

use crate::assist::MIN_CONVERSATIONS;
use crate::assist::completion::tokens::{self, Kind, Token};
use crate::assist::relevance::is_glue;
use crate::assist::wording::hash;

/// A message this short may be the bare answer to "What is your name?".
const BARE_ANSWER_WORDS: usize = 3;
/// What one conversation adds at most to [`Support`]. A doubtful use adds 1, so it takes eight times as many.
pub const FULL: u8 = 8;

/// The conversations that vouch for a word or phrase. They must come in order.
#[derive(Clone, Copy, Default)]
pub struct Support {
    total: u32,
    conversation: u32,
    from_conversation: u8,
}

impl Support {
    pub fn add(&mut self, conversation: u32, weight: u8) {
        if self.conversation != conversation {
            *self = Self { conversation, from_conversation: 0, ..*self };
        }
        self.total += u32::from(weight.saturating_sub(self.from_conversation));
        self.from_conversation = self.from_conversation.max(weight);
    }

    pub fn conversations(self) -> u32 {
        self.total / u32::from(FULL)
    }

    pub fn is_enough(self) -> bool {
        self.conversations() as usize >= MIN_CONVERSATIONS
    }
}

/// Where an agent may have got a word from.
#[derive(Clone, Copy, PartialEq)]
pub enum Source {
    Own,
    /// It opens a sentence, so its capital does not tell whether it is a name.
    Opening,
    /// The customer used it first.
    Echo,
    /// It may be a street that the agent looked up, but is more often a unit.
    AfterNumber,
    /// It is written as a name, or the customer gave it as a name, an address or an answer.
    Detail,
}

/// What the customer, and the bot for them, have written in one conversation so far.
#[derive(Default)]
pub struct Given {
    words: HashSet<u64>,
    details: HashSet<u64>,
}

impl Given {
    pub fn add(&mut self, text: &str) {
        let mut words = tokens::split(text);
        words.retain(|token| token.kind == Kind::Word);
        for token in &words {
            self.words.insert(hash(&token.key));
            if words.len() <= BARE_ANSWER_WORDS || token.follows_value || token.is_written_as_name() {
                self.details.insert(hash(&token.key));
            }
        }
    }

    pub fn source(&self, token: &Token) -> Source {
        let word = hash(&token.key);
        match token {
            _ if token.is_written_as_name() => Source::Detail,
            _ if token.kind != Kind::Word || is_glue(&token.key) => Source::Own,
            _ if self.details.contains(&word) => Source::Detail,
            _ if token.follows_value && self.words.contains(&word) => Source::Detail,
            _ if token.follows_value => Source::AfterNumber,
            _ if self.words.contains(&word) => Source::Echo,
            _ if token.opens_sentence => Source::Opening,
            _ => Source::Own,
        }
    }
}
