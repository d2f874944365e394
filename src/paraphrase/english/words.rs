//! What little grammar the rewrites and filters need: classes of words.

use std::sync::LazyLock;

use foldhash::{HashMap, HashSet};
use regex::{Captures, Regex, RegexBuilder};

use super::lexicon::{self, Form, Lexeme, Part};
use super::sentence::tidy;
use crate::language::pattern;
use crate::language::text::normalize;

const GRAMMAR: [&str; 11] =
    ["det", "pronoun", "be", "have", "do", "modal", "wh", "preposition", "link", "adverb", "other"];

static CLASSES: LazyLock<HashMap<&str, Vec<&str>>> = LazyLock::new(|| {
    let mut classes = HashMap::<_, Vec<_>>::default();
    for (name, words) in super::entries(include_str!("classes.txt")).filter_map(|line| line.split_once(':')) {
        classes.entry(name).or_default().extend(words.split_whitespace());
    }
    classes
});

pub fn class(name: &str) -> &'static [&'static str] {
    &CLASSES[name]
}

/// A class whose entries are written `one/other`.
pub fn pairs(name: &str) -> impl Iterator<Item = (&'static str, &'static str)> {
    class(name).iter().filter_map(|pair| pair.split_once('/'))
}

/// `word` is in lower case, here and below.
pub fn is(name: &str, word: &str) -> bool {
    class(name).contains(&word)
}

pub fn is_grammar(word: &str) -> bool {
    GRAMMAR.iter().any(|name| is(name, word))
}

/// Whether a sentence's first word has its capital only for being first. `rest` follows it.
pub fn is_plain_start(word: &str, rest: &str) -> bool {
    if is_common(word) {
        return true;
    }
    // Many names are also words, as in "Mark has my ticket". But a bare singular is seldom a subject.
    let next = rest.split_whitespace().next().unwrap_or_default();
    let is_finite = |(lexeme, form): (&Lexeme, Form)| {
        lexeme.part == Part::Verb && matches!(form, Form::WithS | Form::Past) && lexicon::verb_share(lexeme.lemma) > 0.5
    };
    let is_subject = ["be", "have", "do", "modal"].iter().any(|name| is(name, next))
        || next == "and"
        || lexicon::readings(next).any(is_finite);
    let is_plural = lexicon::readings(word).any(|(_, form)| form == Form::WithS);
    lexicon::readings(word).next().is_some() && !next.starts_with(char::is_uppercase) && (is_plural || !is_subject)
}

/// Whether any table has the word, which makes it no name.
fn is_common(word: &str) -> bool {
    static COMMON: LazyLock<HashSet<&str>> = LazyLock::new(|| {
        let classes = CLASSES.iter().filter(|(name, _)| **name != "date").flat_map(|(_, words)| words.iter().copied());
        let wording = [include_str!("wording.txt"), include_str!("thesaurus.txt")].into_iter().flat_map(super::entries);
        classes.chain(wording.flat_map(|line| line.split(|letter: char| !letter.is_ascii_lowercase()))).collect()
    });
    COMMON.contains(word) || word.strip_suffix('s').is_some_and(|one| one.len() > 2 && COMMON.contains(one))
}

/// The starts of the words that say what a text is about, sorted.
pub fn topics(text: &str) -> Vec<String> {
    static EMPTY: LazyLock<HashSet<String>> = LazyLock::new(|| {
        GRAMMAR.iter().chain(&["frame"]).flat_map(|name| class(name)).map(|word| normalize(word)).collect()
    });
    let normal = normalize(&tidy(text));
    let is_all_empty = normal.split(' ').all(|word| EMPTY.contains(word));
    let stem = |word: &str| {
        let bare = ["ing", "ed", "s"].iter().find_map(|end| word.strip_suffix(end).filter(|bare| bare.len() > 2));
        bare.unwrap_or(word).trim_end_matches('e').chars().take(6).collect::<String>()
    };
    let mut stems: Vec<String> =
        normal.split_whitespace().filter(|word| is_all_empty || !EMPTY.contains(*word)).map(stem).collect();
    stems.sort();
    stems.dedup();
    stems
}

/// A pattern from a table, in which `<class>` stands for any word of that class. It is matched against the result of
/// `tagger::mark_verbs`, so only `<verb>` heeds case.
pub(super) fn compile(source: &str) -> Regex {
    let expanded = pattern!(r"<([a-z]+)>").replace_all(source, |name: &Captures| match &name[1] {
        "verb" => "(?-i:[A-Z][a-z]*)".to_owned(),
        name => format!("(?:{})", class(name).join("|")),
    });
    // ASCII classes keep several hundred patterns small and quick to build.
    let ascii = expanded.replace(r"\b", r"(?-u:\b)").replace(r"[\w", "[a-z0-9").replace(r"\w", "[a-z0-9]");
    RegexBuilder::new(&ascii)
        .case_insensitive(true)
        .dfa_size_limit(1 << 16)
        .build()
        .expect("built-in patterns are valid")
}
