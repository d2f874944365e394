//! Recasts one sentence of a message, as `forms.txt` says.

use std::sync::LazyLock;

use regex::{Captures, Regex};

use super::sentence::{sentences, uncapitalize};
use super::{question, words};
use crate::language::pattern;

/// A pattern's rewrites are much alike, so only some are used.
const PER_PATTERN: usize = 3;
/// Patterns that fit any sentence say little, and only fill up to this many.
const ENOUGH: usize = 4;

#[derive(Clone, Copy, PartialEq, PartialOrd)]
enum Position {
    Any,
    First,
    Only,
}

struct Rule {
    position: Position,
    pattern: Regex,
    templates: Vec<&'static str>,
    is_last: bool,
}

static RULES: LazyLock<Vec<Rule>> = LazyLock::new(|| {
    let mut rules = Vec::<Rule>::new();
    for line in super::entries(include_str!("forms.txt")) {
        if let (Some(template), Some(rule)) = (line.strip_prefix("  "), rules.last_mut()) {
            rule.is_last = template == "stop";
            rule.templates.extend((!rule.is_last).then_some(template));
            continue;
        }
        let (position, source) = match line.split_once(": ") {
            Some(("first", source)) => (Position::First, source),
            Some(("only", source)) => (Position::Only, source),
            _ => (Position::Any, line),
        };
        rules.push(Rule {
            position,
            pattern: words::compile(&format!("^(?:{source})$")),
            templates: Vec::new(),
            is_last: false,
        });
    }
    rules
});

/// `text` is tidy.
pub fn rewrite(text: &str, random: &mut fastrand::Rng) -> Vec<String> {
    let greeting = pattern!(r"(?i)^(?:(?:hi|hello|hey)(?: there)?[,.!]* |(?:and|so|but|ok|okay),? )")
        .find(text)
        .map_or(0, |greeting| greeting.end());
    let text = split_run_ons(&text[greeting..]);
    let sentences = sentences(&text);
    let of_sentence = |(index, sentence): (usize, &&str)| {
        let position = match index {
            0 if sentences.len() == 1 => Position::Only,
            0 => Position::First,
            _ => Position::Any,
        };
        let whole = |recast: String| [&sentences[..index], &[&recast], &sentences[index + 1..]].concat().join(" ");
        recast(sentence, position, random).into_iter().map(whole).collect()
    };
    super::interleave(sentences.iter().enumerate().map(of_sentence).collect())
}

/// "My order is late, where is it?" is two sentences.
fn split_run_ons(text: &str) -> String {
    static RUN_ON: LazyLock<Regex> = LazyLock::new(|| {
        words::compile(concat!(
            r"^(\S+ [^,]+)(?:,(?: so| and| but)?| so) ",
            r"(?:(?:what|why|how)\b|<wh> (?:\w+ )?(?:<be>|<do>|<have>|<modal>) |(?:<be>|<do>|<modal>) <pronoun> |please )"
        ))
    });
    let split = |sentence: &str| {
        let lower = sentence.to_ascii_lowercase();
        let first = lower.split(' ').next().unwrap_or_default();
        let is_clause = !question::is_opener(first) && !["link", "preposition"].iter().any(|it| words::is(it, first));
        let end = RUN_ON.captures(&lower).filter(|_| is_clause).map(|found| found[1].len());
        end.map_or_else(
            || sentence.to_owned(),
            |end| format!("{}.{}", &sentence[..end], sentence[end..].trim_start_matches(',')),
        )
    };
    sentences(text).into_iter().map(split).collect::<Vec<_>>().join(" ")
}

fn recast(sentence: &str, position: Position, random: &mut fastrand::Rng) -> Vec<String> {
    let sentence = sentence.trim_end_matches(['.', '?', '!', ',', ' ']);
    let body = uncapitalize(
        &pattern!(r"(?i)^(?:(?:so|and|but) |please,? ((?:can|could|may|how|what|why|where|when|is|i) ))")
            .replace(sentence, "$1"),
    );
    let (lower, indirect) = (body.to_ascii_lowercase(), question::indirect(&body));
    let mut recasts = Vec::new();
    for rule in RULES.iter().filter(|rule| rule.position <= position) {
        let Some(found) = rule.pattern.captures(&lower) else { continue };
        let value = |name: &str| match name {
            "indirect" => indirect.as_deref(),
            "plain" => Some(indirect.as_deref()?.split_once(' ')?.1),
            group => Some(&body[found.get(group.parse().ok()?)?.range()]),
        };
        let mut filled: Vec<String> = rule.templates.iter().filter_map(|template| fill(template, value)).collect();
        filled.retain(|text| !text[..text.len() - 1].eq_ignore_ascii_case(&body));
        random.shuffle(&mut filled);
        let room = if rule.position == Position::Any { PER_PATTERN } else { ENOUGH.saturating_sub(recasts.len()) };
        recasts.extend(filled.into_iter().take(room));
        if rule.is_last {
            break;
        }
    }
    recasts
}

fn fill<'a>(template: &str, value: impl Fn(&str) -> Option<&'a str>) -> Option<String> {
    let name = pattern!(r"\{([a-z0-9]+)\}");
    name.captures_iter(template)
        .all(|found| value(&found[1]).is_some())
        .then(|| name.replace_all(template, |found: &Captures| value(&found[1]).unwrap_or_default()).into_owned())
}
