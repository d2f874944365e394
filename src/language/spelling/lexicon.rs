//! Word lists with frequencies, packed so that all of English takes a few megabytes.

use std::collections::BTreeMap;
use std::io::Read;
use std::sync::LazyLock;

/// Ten times the decimal logarithm of a word's uses in a billion words: `the` is 76, `refund` 45.
/// A word of level 0 is spelled right, but too rare to offer.
pub type Level = u8;

const EVERYDAY: Level = 45;

pub static ENGLISH: LazyLock<Lexicon> = LazyLock::new(|| {
    let mut text = String::new();
    flate2::read::GzDecoder::new(&include_bytes!("../../../data/english.txt.gz")[..])
        .read_to_string(&mut text)
        .expect("the built-in word list is valid");
    let listed = text.lines().filter_map(|line| {
        let (word, level) = line.split_once(' ')?;
        Some((word, level.parse().ok()?))
    });
    let everyday = list(include_str!("../../../data/everyday.txt")).map(|word| (word, EVERYDAY));
    let informal = list(include_str!("../../../data/informal.txt")).map(|word| (word, 0));
    Lexicon::new(listed.chain(everyday).chain(informal))
});

pub static FOREIGN: LazyLock<Lexicon> =
    LazyLock::new(|| Lexicon::new(list(include_str!("../../../data/foreign.txt")).map(|word| (word, 0))));

fn list(text: &str) -> impl Iterator<Item = &str> {
    text.lines().filter(|line| !line.starts_with('#')).flat_map(str::split_whitespace)
}

pub struct Lexicon {
    /// The words in order, end to end.
    text: String,
    entries: Vec<Entry>,
}

struct Entry {
    start: u32,
    letters: u32,
    length: u8,
    level: Level,
}

impl Lexicon {
    /// A word that comes twice keeps its higher level.
    pub fn new<'a>(words: impl Iterator<Item = (&'a str, Level)>) -> Self {
        let mut words: Vec<_> = words.collect();
        words.sort_by(|one, other| one.0.cmp(other.0).then(other.1.cmp(&one.1)));
        words.dedup_by_key(|(word, _)| *word);
        let (mut text, mut entries) = (String::new(), Vec::with_capacity(words.len()));
        for (word, level) in words {
            if let (Ok(start), Ok(length)) = (text.len().try_into(), word.len().try_into()) {
                entries.push(Entry { start, letters: letter_set(word), length, level });
                text.push_str(word);
            }
        }
        text.shrink_to_fit();
        Self { text, entries }
    }

    /// Levels follow from how often each word occurs, starting at `once`.
    pub fn count(words: impl Iterator<Item = String>, once: Level) -> Self {
        let mut counts = BTreeMap::<String, f32>::new();
        words.for_each(|word| *counts.entry(word).or_default() += 1.0);
        Self::new(counts.iter().map(|(word, count)| (word.as_str(), once + (4.0 * count.log10()) as Level)))
    }

    pub fn level(&self, word: &str) -> Option<Level> {
        let index = self.entries.binary_search_by(|entry| self.word(entry).cmp(word)).ok()?;
        Some(self.entries[index].level)
    }

    /// The words worth offering that have about the length and the letters of `typed`.
    pub fn near(&self, typed: &str) -> impl Iterator<Item = (&str, Level)> {
        let (letters, length) = (letter_set(typed), typed.len());
        let slack = if length < 7 { 2 } else { 3 };
        let is_near = move |entry: &&Entry| {
            entry.level > 0
                && usize::from(entry.length).abs_diff(length) <= slack
                && (entry.letters & !letters).count_ones() <= 2
                && (letters & !entry.letters).count_ones() <= 2
        };
        self.entries.iter().filter(is_near).map(|entry| (self.word(entry), entry.level))
    }

    fn word(&self, entry: &Entry) -> &str {
        &self.text[entry.start as usize..][..entry.length.into()]
    }
}

fn letter_set(word: &str) -> u32 {
    word.bytes().filter(u8::is_ascii_lowercase).fold(0, |set, letter| set | 1 << (letter - b'a'))
}
