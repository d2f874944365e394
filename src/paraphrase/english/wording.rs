//! Puts other words in the place of some: fixed expressions from `wording.txt`, and synonyms.

use std::ops::Range;
use std::sync::LazyLock;

use regex::Regex;

use super::{synonyms, tagger, verbatim, words};
use crate::language::encoder::Encoder;
use crate::language::pattern;
use crate::paraphrase::facts;

const ATTEMPTS: usize = 40;
/// A longer phrase needs more changes to read as another.
const WORDS_PER_CHANGE: usize = 14;

struct Rule {
    /// Spares most patterns from ever being built.
    words: Vec<&'static str>,
    pattern: LazyLock<Regex, Box<dyn FnOnce() -> Regex + Send>>,
    replacements: Vec<&'static str>,
}

static RULES: LazyLock<Vec<Rule>> =
    LazyLock::new(|| super::entries(include_str!("wording.txt")).map(Rule::parse).collect());

impl Rule {
    fn parse(line: &'static str) -> Self {
        let slot = pattern!(r"\[([a-z][A-Za-z' |=>-]*)\]").captures(line).expect("each rule has words in brackets");
        let (mut words, replacements) = parse_choice(slot.get(1).map_or("", |inner| inner.as_str()));
        words.sort_by_key(|word| std::cmp::Reverse(word.len()));
        let (before, after) = (&line[..slot.get_match().start()], &line[slot.get_match().end()..]);
        let source = format!(r"(?:^|\b){before}\b({})\b{after}(?:\b|\W|$)", words.join("|"));
        Self { words, pattern: LazyLock::new(Box::new(move || words::compile(&source))), replacements }
    }
}

/// The words of `a|b` or `a|b => c|d`, and what may replace them.
pub fn parse_choice(choice: &'static str) -> (Vec<&'static str>, Vec<&'static str>) {
    let (from, to) = choice.split_once("=>").unwrap_or((choice, choice));
    let list = |words: &'static str| words.split('|').map(str::trim).filter(|word| !word.is_empty()).collect();
    (list(from), list(to))
}

/// Some words of a text, and what may stand in their place.
pub struct Site {
    pub range: Range<usize>,
    pub options: Vec<String>,
}

/// `text` is tidy.
pub fn rewrite(text: &str, encoder: Option<&Encoder>, random: &mut fastrand::Rng) -> Vec<String> {
    let mut sites = sites(text, encoder);
    if sites.is_empty() {
        return Vec::new();
    }
    let fewest = 1 + text.split(' ').count() / WORDS_PER_CHANGE;
    let attempt = |attempt: usize| {
        random.shuffle(&mut sites);
        let mut chosen: Vec<&Site> = sites.iter().take(fewest + (attempt + 1) % 2).collect();
        chosen.sort_by_key(|site| std::cmp::Reverse(site.range.start));
        let mut text = text.to_owned();
        for site in chosen {
            replace(&mut text, site.range.clone(), &site.options[random.usize(..site.options.len())]);
        }
        text
    };
    (0..ATTEMPTS).map(attempt).collect()
}

/// Of two sites that overlap, the first one found stays.
fn sites(text: &str, encoder: Option<&Encoder>) -> Vec<Site> {
    let tokens = tagger::tag(text);
    let names = facts::names(text);
    let mut taken = verbatim::ranges(text);
    let mut sites = expressions(&tagger::mark_verbs(text, &tokens));
    sites.extend(synonyms::sites(text, &tokens, encoder));
    sites.retain(|Site { range, options }| {
        let (before, after) = (&text[..range.start], &text[range.end..]);
        let is_part = before.ends_with(['-', '/', '@', '_', '#']) || after.starts_with(['-', '/', '@', '_', '\'']);
        let is_name = text[range.clone()].split(' ').any(|word| names.contains(&word.to_ascii_lowercase()));
        if is_part || is_name || taken.iter().any(|other| other.start < range.end && range.start < other.end) {
            return false;
        }
        taken.push(range.clone());
        !options.is_empty()
    });
    sites
}

fn expressions(marked: &str) -> Vec<Site> {
    let lower = marked.to_ascii_lowercase();
    let mut sites = Vec::new();
    for rule in RULES.iter().filter(|rule| rule.words.iter().any(|word| lower.contains(word))) {
        for found in rule.pattern.captures_iter(marked).filter_map(|found| found.get(1)) {
            let others = rule.replacements.iter().filter(|option| !option.eq_ignore_ascii_case(found.as_str()));
            sites.push(Site { range: found.range(), options: others.map(|option| (*option).to_owned()).collect() });
        }
    }
    sites
}

/// Keeps "a" and "an" right. The article's last letter is the only text outside `range` that may change.
fn replace(text: &mut String, range: Range<usize>, words: &str) {
    let start = range.start;
    text.replace_range(range, &pattern!(r"\bi\b").replace_all(words, "I"));
    if let Some(article) = pattern!(r"(?:^| )[Aa](n?) $").captures(&text[..start]).and_then(|found| found.get(1)) {
        let range = article.range();
        let starts_with_vowel = pattern!(r"(?i)^(?:[aeio]|u[^st]|hon)").is_match(words);
        text.replace_range(range, if starts_with_vowel { "n" } else { "" });
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn rewritten(text: &str) -> Vec<String> {
        rewrite(text, None, &mut fastrand::Rng::with_seed(1))
    }

    #[test]
    fn every_rule_is_a_valid_pattern_with_one_group() {
        for rule in RULES.iter() {
            assert_eq!(rule.pattern.captures_len(), 2, "{:?}", rule.words);
        }
    }

    #[test]
    fn articles_follow() {
        assert!(rewritten("there is a problem with it").contains(&"there is an issue with it".to_owned()));
    }

    #[test]
    fn idioms_names_and_words_that_are_talked_about_stay() {
        for text in [
            "it is in the app store",
            "we met at the Big Sofa",
            "the button reads \"choose a movie\"",
            "how do you spell luggage",
            "what does inexpensive mean",
            "a big sofa in Spanish",
        ] {
            assert_eq!(rewritten(text), [""; 0]);
        }
    }
}
