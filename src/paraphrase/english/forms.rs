//! Recasts one sentence of a message, as `forms.txt` says.

use std::sync::LazyLock;

use regex::{Captures, Regex};

use super::sentence::{sentences, uncapitalize};
use super::{question, words};
use crate::language::pattern;

/// From one pattern, so that those below it get their turn.
const FIRST_CHOICES: usize = 3;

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
}

static RULES: LazyLock<Vec<Rule>> = LazyLock::new(|| {
    let mut rules = Vec::<Rule>::new();
    for line in super::entries(include_str!("forms.txt")) {
        if let (Some(template), Some(rule)) = (line.strip_prefix("  "), rules.last_mut()) {
            rule.templates.push(template);
            continue;
        }
        let (position, source) = match line.split_once(": ") {
            Some(("first", source)) => (Position::First, source),
            Some(("only", source)) => (Position::Only, source),
            _ => (Position::Any, line),
        };
        rules.push(Rule { position, pattern: words::compile(&format!("^(?:{source})$")), templates: Vec::new() });
    }
    rules
});

/// `text` is tidy.
pub fn rewrite(text: &str, random: &mut fastrand::Rng) -> Vec<String> {
    let greeting = pattern!(r"(?i)^(?:hi|hello|hey)(?: there)?[,.!]+ ").find(text).map_or(0, |greeting| greeting.end());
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
            r"^((?:<pronoun>|<det>) [^,]+),(?: so| and| but)? ",
            r"(?:<wh> (?:\w+ )?(?:<be>|<do>|<have>|<modal>) |(?:<be>|<do>|<modal>) <pronoun> |please )"
        ))
    });
    let split = |sentence: &str| {
        let end = RUN_ON.captures(&sentence.to_ascii_lowercase()).map(|found| found[1].len());
        end.map_or_else(|| sentence.to_owned(), |end| format!("{}.{}", &sentence[..end], &sentence[end + 1..]))
    };
    sentences(text).into_iter().map(split).collect::<Vec<_>>().join(" ")
}

fn recast(sentence: &str, position: Position, random: &mut fastrand::Rng) -> Vec<String> {
    let body = uncapitalize(sentence.trim_end_matches(['.', '?', '!', ',', ' ']));
    let (lower, indirect) = (body.to_ascii_lowercase(), question::indirect(&body));
    let (mut first, mut later) = (Vec::new(), Vec::new());
    for rule in RULES.iter().filter(|rule| rule.position <= position) {
        let Some(found) = rule.pattern.captures(&lower) else { continue };
        if rule.templates.is_empty() {
            break;
        }
        let value = |name: &str| match name {
            "indirect" => indirect.as_deref(),
            "plain" => Some(indirect.as_deref()?.split_once(' ')?.1),
            group => Some(&body[found.get(group.parse().ok()?)?.range()]),
        };
        let mut filled: Vec<String> = rule.templates.iter().filter_map(|template| fill(template, value)).collect();
        filled.retain(|text| !text[..text.len() - 1].eq_ignore_ascii_case(&body));
        random.shuffle(&mut filled);
        later.extend(filled.drain(FIRST_CHOICES.min(filled.len())..));
        // What fits any sentence says least, so it comes last.
        if rule.position == Position::Any { &mut first } else { &mut later }.extend(filled);
    }
    [first, later].concat()
}

fn fill<'a>(template: &str, value: impl Fn(&str) -> Option<&'a str>) -> Option<String> {
    let name = pattern!(r"\{([a-z0-9]+)\}");
    name.captures_iter(template)
        .all(|found| value(&found[1]).is_some())
        .then(|| name.replace_all(template, |found: &Captures| value(&found[1]).unwrap_or_default()).into_owned())
}
