//! Puts other words in the place of some, where `wording.txt` says that they fit.

use std::ops::Range;
use std::sync::LazyLock;

use regex::Regex;

use super::words;
use crate::language::pattern;
use crate::paraphrase::facts;

const ATTEMPTS: usize = 40;
/// A longer phrase needs more changes to read as another.
const WORDS_PER_CHANGE: usize = 9;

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
        let (whole, inner) = (slot.get_match(), slot.get(1).map_or("", |inner| inner.as_str()));
        let (from, to) = inner.split_once("=>").unwrap_or((inner, inner));
        let list = |words: &'static str| words.split('|').map(str::trim).filter(|word| !word.is_empty()).collect();
        let mut words: Vec<&str> = list(from);
        words.sort_by_key(|word| std::cmp::Reverse(word.len()));
        let (before, after) = (&line[..whole.start()], &line[whole.end()..]);
        let source = format!(r"(?:^|\b){before}\b({})\b{after}(?:\b|\W|$)", words.join("|"));
        Self { words, pattern: LazyLock::new(Box::new(move || words::compile(&source))), replacements: list(to) }
    }
}

struct Site {
    range: Range<usize>,
    options: Vec<&'static str>,
}

/// `text` is tidy.
pub fn rewrite(text: &str, random: &mut fastrand::Rng) -> Vec<String> {
    let mut sites = sites(text);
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
            replace(&mut text, site.range.clone(), site.options[random.usize(..site.options.len())]);
        }
        text
    };
    (0..ATTEMPTS).map(attempt).collect()
}

fn sites(text: &str) -> Vec<Site> {
    let (lower, names) = (text.to_ascii_lowercase(), facts::names(text));
    let mut sites = Vec::<Site>::new();
    for rule in RULES.iter().filter(|rule| rule.words.iter().any(|word| lower.contains(word))) {
        for found in rule.pattern.captures_iter(&lower).filter_map(|found| found.get(1)) {
            let (before, after) = (&text[..found.start()], &text[found.end()..]);
            let is_part = before.ends_with(['-', '/', '@', '_', '{']) || after.starts_with(['-', '/', '@', '_', '\'']);
            let is_name = found.as_str().split(' ').any(|word| names.iter().any(|name| name == word));
            let is_taken = sites.iter().any(|site| site.range.start < found.end() && found.start() < site.range.end);
            if !(is_part || is_name || is_taken) {
                let options = rule.replacements.iter().copied().filter(|option| *option != found.as_str());
                sites.push(Site { range: found.range(), options: options.collect() });
            }
        }
    }
    sites.retain(|site| !site.options.is_empty());
    sites
}

/// Keeps "a" and "an" right. The article's last letter is the only text outside `range` that may change.
fn replace(text: &mut String, range: Range<usize>, words: &str) {
    let start = range.start;
    text.replace_range(range, &pattern!(r"\bi\b").replace_all(words, "I"));
    if let Some(article) = pattern!(r"(?:^| )[Aa](n?) $").captures(&text[..start]).and_then(|found| found.get(1)) {
        let range = article.range();
        text.replace_range(range, if words.starts_with(['a', 'e', 'i', 'o', 'u', 'A']) { "n" } else { "" });
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_rule_is_a_valid_pattern_with_one_group() {
        for rule in RULES.iter() {
            assert_eq!(rule.pattern.captures_len(), 2, "{:?}", rule.words);
        }
    }

    #[test]
    fn articles_follow_and_idioms_stay() {
        let rewritten = |text| rewrite(text, &mut fastrand::Rng::with_seed(1));
        assert!(rewritten("I have a problem with it").contains(&"I have an issue with it".to_owned()));
        assert_eq!(rewritten("it is in the app store"), [""; 0]);
    }
}
