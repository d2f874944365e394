//! What the next-message model sees of a conversation.

use crate::assist::Line;
use crate::assist::wording::{combine, distinct, hash};
use crate::conversation::Role;
use crate::language::text::{first_chars, normalize};

const MAX_WORDS_A_MESSAGE: usize = 60;
const MAX_WORDS_OF_HISTORY: usize = 120;
const MAX_COUNTED_TURNS: usize = 12;

/// One message as hashes.
pub struct Words {
    is_customer: bool,
    words: Vec<u64>,
    stems: Vec<u64>,
}

impl Words {
    pub fn of(line: &Line) -> Self {
        let normal = normalize(&line.text);
        let words = || normal.split(' ').take(MAX_WORDS_A_MESSAGE);
        Self {
            is_customer: line.role == Role::Customer,
            words: words().map(hash).collect(),
            stems: words()
                .map(
                    |word| {
                        if word.starts_with(char::is_numeric) { word.len() as u64 } else { hash(first_chars(word, 4)) }
                    },
                )
                .collect(),
        }
    }

    /// The message as a whole, and its two ends, which stay the same when a detail in it changes.
    fn outline(&self) -> impl Iterator<Item = u64> {
        let ends = self.words.len().min(3);
        [&self.words[..], &self.words[..ends], &self.words[self.words.len() - ends..]]
            .into_iter()
            .zip(0..)
            .map(|(words, part)| words.iter().copied().fold(part, combine))
    }

    fn pairs(&self) -> impl Iterator<Item = u64> {
        self.words.windows(2).map(|pair| combine(pair[0], pair[1]))
    }
}

/// Hashed features with their weights.
#[derive(Default)]
pub struct Features(pub Vec<(u32, f32)>);

impl Features {
    pub fn of(history: &[Words]) -> Self {
        let mut features = Self::default();
        let latest_first = || history.iter().rev();
        let asked = || latest_first().take_while(|line| line.is_customer).take(3);
        let customer = || latest_first().filter(|line| line.is_customer);
        let ours = || latest_first().filter(|line| !line.is_customer);
        let words = |line: &'_ Words| line.words.clone();

        features.add("asked", 1.0, asked().flat_map(words));
        features.add("asked stems", 0.7, asked().flat_map(|line| line.stems.iter().copied()));
        features.add("asked pairs", 0.7, asked().flat_map(Words::pairs));
        features.add("asked before", 0.5, customer().skip(asked().count()).take(1).flat_map(words));
        features.add("all asked", 1.0, customer().flat_map(words).take(MAX_WORDS_OF_HISTORY));
        features.add("first asked", 0.5, customer().next_back().into_iter().flat_map(words));
        for (line, (name, weight)) in ours().zip([("said", 1.0), ("said before", 0.6), ("said before that", 0.4)]) {
            features.add(name, weight, line.outline());
        }
        features.add("said words", 0.7, ours().take(1).flat_map(words));
        features.add("all said", 1.0, ours().take(MAX_COUNTED_TURNS).flat_map(Words::outline));
        let turn = combine(ours().count().min(MAX_COUNTED_TURNS) as u64, asked().count() as u64);
        features.add("turn", 0.4, [turn].into_iter());
        features.0.shrink_to_fit();
        features
    }

    /// A group has the length `weight` however many members it has, so long messages drown out nothing.
    fn add(&mut self, group: &str, weight: f32, members: impl Iterator<Item = u64>) {
        let (group, members) = (hash(group), distinct(members));
        let weight = weight / (members.len() as f32).sqrt();
        self.0.extend(members.into_iter().map(|member| (combine(group, member) as u32, weight)));
    }
}
