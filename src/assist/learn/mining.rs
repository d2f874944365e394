//! Finds the messages that agents send often, and merges those that are nearly the same.

use std::cmp::Reverse;

use foldhash::HashMap;

use crate::assist::MIN_CONVERSATIONS;
use crate::assist::wording::{hash, signature};
use crate::bot::Settings;
use crate::language::spelling::Speller;
use crate::language::text::normalize;

pub const MAX_CHARS: usize = 2000;
const MAX_SPELLINGS: usize = 8;

#[derive(Default)]
struct Count {
    conversations: u32,
    turns: u32,
    last_conversation: u32,
}

/// Counts messages by their words. Until one is frequent, only its hash is held.
#[derive(Default)]
pub struct Miner {
    counts: HashMap<u64, Count>,
    /// The ways in which each frequent message was capitalised and punctuated, and how often.
    spellings: HashMap<u64, Vec<(String, u32)>>,
}

/// One frequent message, with its near-duplicates.
pub struct Group {
    /// The same in every run.
    pub key: u64,
    /// The commonest of them.
    pub text: String,
    pub signatures: Vec<u64>,
    pub conversations: u32,
    pub turns: u32,
}

impl Miner {
    /// Conversations are numbered from 1.
    pub fn count(&mut self, message: &str, conversation: u32) {
        let normal = normalize(message);
        if normal.is_empty() || message.chars().count() > MAX_CHARS {
            return;
        }
        let count = self.counts.entry(hash(&normal)).or_default();
        count.turns += 1;
        count.conversations += u32::from(std::mem::replace(&mut count.last_conversation, conversation) != conversation);
        if count.conversations as usize >= MIN_CONVERSATIONS {
            let spellings = self.spellings.entry(hash(&normal)).or_default();
            match spellings.iter().position(|(known, _)| known == message) {
                Some(index) => spellings[index].1 += 1,
                None => spellings.extend((spellings.len() < MAX_SPELLINGS).then(|| (message.to_owned(), 1))),
            }
        }
    }

    /// The commonest first. Each wording in a group is frequent on its own, so rare ones never add up to a response.
    pub fn groups(self, settings: &Settings) -> Vec<Group> {
        let commonest = |(key, spellings): (u64, Vec<(String, u32)>)| {
            Some((spellings.into_iter().max_by_key(|(_, times)| *times)?.0, self.counts.get(&key)?))
        };
        let mut frequent: Vec<(String, &Count)> = self.spellings.into_iter().filter_map(commonest).collect();
        frequent.retain(|(text, _)| !settings.profanity.is_profane(text));
        frequent.sort_by(|left, right| (right.1.conversations, &left.0).cmp(&(left.1.conversations, &right.0)));

        let speller = settings.is_english().then(|| Speller::new(std::iter::empty(), &settings.dictionary));
        let (mut groups, mut by_key) = (Vec::<Group>::new(), HashMap::default());
        for (text, count) in frequent {
            let own = signature(&text);
            let key = speller.as_ref().map_or(own, |speller| signature(&speller.correct_all(&text)));
            let index = *by_key.entry(key).or_insert(groups.len());
            if index == groups.len() {
                groups.push(Group { key, text, signatures: Vec::new(), conversations: 0, turns: 0 });
            }
            groups[index].signatures.push(own);
            groups[index].conversations += count.conversations;
            groups[index].turns += count.turns;
        }
        groups.sort_by_key(|group| Reverse(group.conversations));
        groups
    }
}
