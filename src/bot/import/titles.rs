//! Customers see a response's title when the bot asks what they meant, so a developer's name for it must not be that.

use foldhash::HashSet;

use super::draft::{Draft, listing};
use super::entry::Entry;
use crate::bot::Words;
use crate::language::pattern;
use crate::language::text::{capitalize, has_phrase, humanize, normalize, shorten};
use crate::language::tokens::stem;

const TITLE_CHARS: usize = 60;
const IDEAL_WORDS: usize = 4;
const MAX_VALUE_WORDS: usize = 8;
/// The first examples are the most typical ones.
const EXAMPLES_TRIED: usize = 30;

impl Draft {
    pub(super) fn give_titles(&mut self) {
        self.yield_shared_examples();
        let words = self.words();
        let is_english = self.language.as_deref().is_none_or(|tag| tag.to_lowercase().starts_with("en"));
        let asks = self.entries.iter().flat_map(|entry| &entry.ask);
        let values: HashSet<String> = asks.flat_map(|ask| ask.kind.spellings()).map(|value| normalize(value)).collect();
        for entry in &mut self.entries {
            if entry.title.is_none() && !entry.examples.is_empty() {
                if is_catch_all(&entry.id) && is_english {
                    entry.title = Some("Something else".into());
                } else if is_internal(entry, self.has_plain_names, &words) {
                    entry.title = typical_example(entry, &values).or_else(|| opening_words(entry));
                }
            } else if entry.title.is_none() && !entry.ask.is_empty() {
                entry.title = opening_words(entry);
            }
            let label = || entry.title.clone().unwrap_or_else(|| humanize(&entry.id));
            let heading = opening_words(entry).filter(|_| entry.examples.is_empty()).unwrap_or_else(label);
            entry.cards().filter(|card| card.title.is_empty()).for_each(|card| card.title = heading.clone());
        }
    }

    /// An example of a real topic would otherwise tie with the same example of "out of scope".
    fn yield_shared_examples(&mut self) {
        let topics = self.entries.iter().filter(|entry| !is_catch_all(&entry.id));
        let taken: HashSet<String> = topics.flat_map(|entry| &entry.examples).map(|text| normalize(text)).collect();
        let mut lost = Vec::new();
        for entry in self.entries.iter_mut().filter(|entry| is_catch_all(&entry.id)) {
            let shared: Vec<_> = entry.examples.extract_if(.., |text| taken.contains(&normalize(text))).collect();
            lost.push((entry.place.clone(), listing([&entry.id]), shared));
        }
        for (place, id, shared) in lost {
            self.omit_each(&place, &format!("{id} loses the examples that another intent has too"), shared);
        }
    }
}

fn is_catch_all(id: &str) -> bool {
    pattern!(
        r"^(?:out of (?:scope|domain)|off ?topic|oos|(?:nlu |default )?fallback|none|others?|unknown|irrelevant)\b"
    )
    .find(&humanize(id).to_lowercase())
    .is_some_and(|found| found.as_str().contains(' ') || found.len() == id.len())
}

/// A sheet's label is, if it looks like a code. A project's name is, unless customers or the answer use all its words.
fn is_internal(entry: &Entry, is_label: bool, words: &Words) -> bool {
    if is_label {
        return pattern!(r"[\d/.]").is_match(&entry.id) || is_catch_all(&entry.id);
    }
    let used: Vec<String> = entry.examples.iter().chain(&entry.text).map(|text| normalize(text)).collect();
    let stems: HashSet<&str> = used.iter().flat_map(|text| text.split(' ')).map(stem).collect();
    let label = humanize(&entry.id);
    let name = words.read(&label);
    let is_used = name.content_words(&name.words).all(|word| stems.contains(stem(word)));
    !is_used || entry.id.contains(" - ")
}

/// A short one that shares most with the others. It gives away none of a list's `values`, which may be secret.
fn typical_example(entry: &Entry, values: &HashSet<String>) -> Option<String> {
    let examples: Vec<(&String, String)> =
        entry.examples.iter().take(EXAMPLES_TRIED).map(|text| (text, normalize(text))).collect();
    let others_with = |word: &str| examples.iter().filter(|(_, other)| has_phrase(other, word)).count();
    let safe = examples.iter().filter(|(_, plain)| !holds_any(plain, values));
    let (text, _) = safe.min_by_key(|(text, plain)| {
        let length = plain.split(' ').count();
        let is_unfit = plain.is_empty() || text.len() > TITLE_CHARS || pattern!(r"[\d@{/]").is_match(text);
        let shared = plain.split(' ').map(others_with).sum::<usize>() * 10 / length;
        (is_unfit, length.abs_diff(IDEAL_WORDS) / 3, std::cmp::Reverse(shared))
    })?;
    Some(capitalize(&shorten(text, TITLE_CHARS)))
}

/// An entity may have many thousands of values, so the example's runs of words are looked up among them.
fn holds_any(example: &str, values: &HashSet<String>) -> bool {
    let words: Vec<&str> = example.split(' ').collect();
    (1..=MAX_VALUE_WORDS).any(|length| words.windows(length).any(|run| values.contains(&run.join(" "))))
}

fn opening_words(entry: &Entry) -> Option<String> {
    let mut said = entry.ask.iter().map(|ask| &ask.question).chain(&entry.text).flat_map(|text| text.lines());
    Some(shorten(said.find(|line| !line.trim().is_empty() && !line.contains('{'))?, TITLE_CHARS))
}
