//! Recasts one sentence of a message, as `forms.txt` says.

use std::sync::LazyLock;

use regex::{Captures, Regex};

use super::sentence::{sentences, uncapitalize};
use super::{passive, question, tagger, words};
use crate::language::pattern;

struct Rule {
    /// It applies only to a message of one sentence.
    is_for_whole_message: bool,
    pattern: Regex,
    templates: Vec<&'static str>,
    is_last: bool,
}

static RULES: LazyLock<Vec<Rule>> = LazyLock::new(|| {
    let mut rules = Vec::<Rule>::new();
    let mut definitions = Vec::<(&str, &str)>::new();
    for line in super::entries(include_str!("forms.txt")) {
        if let (Some(template), Some(rule)) = (line.strip_prefix("  "), rules.last_mut()) {
            rule.is_last = template == "stop";
            rule.templates.extend((!rule.is_last).then_some(template));
        } else if let Some(definition) = line.split_once(" = ") {
            definitions.push(definition);
        } else {
            let source = line.trim_start_matches("only: ").to_owned();
            let source = definitions.iter().fold(source, |source, (name, pattern)| source.replace(name, pattern));
            rules.push(Rule {
                is_for_whole_message: line.starts_with("only: "),
                pattern: words::compile(&format!("^(?:{source})$")),
                templates: Vec::new(),
                is_last: false,
            });
        }
    }
    rules
});

/// `text` is tidy.
pub fn rewrite(text: &str, random: &mut fastrand::Rng) -> Vec<String> {
    let greeting =
        pattern!(r"(?i)^(?:(?:hi|hello|hey)(?: there)?[,.!]* |(?:and|so|but|ok|okay|also),? |(?:now|well), )")
            .find(text)
            .map_or(0, |greeting| greeting.end());
    let text = split_run_ons(&text[greeting..]);
    let sentences = sentences(&text);
    let of_sentence = |(index, sentence): (usize, &&str)| {
        let whole = |recast: String| [&sentences[..index], &[&recast], &sentences[index + 1..]].concat().join(" ");
        recast(sentence, sentences.len() == 1, random).into_iter().map(whole).collect()
    };
    super::interleave(sentences.iter().enumerate().map(of_sentence).collect())
}

/// "My order is late, where is it?" is two sentences.
fn split_run_ons(text: &str) -> String {
    static RUN_ON: LazyLock<Regex> = LazyLock::new(|| {
        words::compile(concat!(
            r"^(\S+ [^,]+)(?:[,;](?: so| and| but)?| so) ",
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
            |end| format!("{}.{}", &sentence[..end], sentence[end..].trim_start_matches([',', ';'])),
        )
    };
    sentences(text).into_iter().map(split).collect::<Vec<_>>().join(" ")
}

fn recast(sentence: &str, is_whole_message: bool, random: &mut fastrand::Rng) -> Vec<String> {
    let sentence = sentence.trim_end_matches(['.', '?', '!', ',', ' ']);
    let courtesy =
        pattern!(r"(?i)^(?:(?:so|and|but) |please,? ((?:can|could|may|how|what|why|where|when|is|i) ))|,? please$");
    let body = uncapitalize(&courtesy.replace_all(sentence, "$1"));
    let marked = tagger::mark_verbs(&body, &tagger::tag(&body));
    let indirect = question::indirect(&body);
    let mut recasts = Vec::new();
    for rule in RULES.iter().filter(|rule| is_whole_message || !rule.is_for_whole_message) {
        let Some(found) = rule.pattern.captures(&marked) else { continue };
        let group = |number: &str| Some(&body[found.get(number.parse().ok()?)?.range()]);
        let value = |name: &str| match name.split_once(' ') {
            Some(("indirect", skipped)) => {
                let words: Vec<&str> = indirect.as_deref()?.split(' ').skip(skipped.parse().ok()?).collect();
                Some(words.join(" "))
            }
            Some(("done", number)) => passive::result(group(number)?),
            _ if name == "indirect" => indirect.clone(),
            _ => group(name).map(str::to_owned),
        };
        let mut filled: Vec<String> = rule.templates.iter().filter_map(|template| fill(template, value)).collect();
        filled.retain(|text| !text[..text.len() - 1].eq_ignore_ascii_case(&body));
        random.shuffle(&mut filled);
        recasts.push(filled);
        if rule.is_last {
            break;
        }
    }
    super::interleave(recasts)
}

fn fill(template: &str, value: impl Fn(&str) -> Option<String>) -> Option<String> {
    let name = pattern!(r"\{([a-z0-9 ]+)\}");
    name.captures_iter(template)
        .all(|found| value(&found[1]).is_some())
        .then(|| name.replace_all(template, |found: &Captures| value(&found[1]).unwrap_or_default()).into_owned())
}
