//! An interaction's rules: what each matches, what it stores and where it leads.

use regex::Regex;
use serde_json::{Value, json};

use super::{Export, name, patterns};
use crate::bot::import::ask::value_name;
use crate::bot::import::draft::non_empty;
use crate::bot::import::json::{list, text, texts};
use crate::bot::import::script::Next;
use crate::language::pattern;

/// As a variable's value, it stands for what the customer wrote.
pub const MESSAGE: &str = "{$userMessage}";

pub struct Rule {
    pub name: String,
    pub test: Test,
    pub next: Next,
    pub variables: Vec<(String, String)>,
}

pub enum Test {
    /// It takes whatever no other rule does, perhaps with a text that says what was expected.
    Anything {
        hint: Option<String>,
    },
    Phrases {
        phrases: Vec<String>,
        patterns: Vec<Regex>,
    },
    Expression(String),
    /// It tests variables, an intent or an integration's result.
    Unknown,
}

impl Rule {
    pub fn all(interaction: &Value, export: &Export) -> Vec<Self> {
        let read = |(rule, number): (&Value, usize)| Self {
            name: non_empty(text(&rule["name"])).unwrap_or_else(|| format!("#{number}")),
            test: test(rule),
            next: target(&rule["action"], interaction, export),
            variables: variables(rule).collect(),
        };
        match list(&interaction["responseMatches"]) {
            [] => vec![read((&Value::Null, 1))],
            rules => rules.iter().zip(1..).map(read).collect(),
        }
    }

    /// Whether it names this message. A rule for anything does not.
    pub fn matches(&self, message: &str) -> bool {
        match &self.test {
            Test::Phrases { phrases, patterns } => {
                phrases.iter().any(|phrase| phrase.eq_ignore_ascii_case(message))
                    || patterns.iter().any(|pattern| pattern.is_match(message))
            }
            Test::Expression(source) => Regex::new(source).is_ok_and(|expression| expression.is_match(message)),
            Test::Anything { .. } | Test::Unknown => false,
        }
    }

    /// The variable that it puts the customer's message in.
    pub fn stores(&self) -> Option<&str> {
        self.variables.iter().find(|(_, value)| value == MESSAGE).map(|(name, _)| name.as_str())
    }
}

fn test(rule: &Value) -> Test {
    let condition = match list(&rule["conditions"]) {
        _ if !list(&rule["contextConditions"]).is_empty() => return Test::Unknown,
        [] => return Test::Anything { hint: None },
        [condition] => condition,
        _ => return Test::Unknown,
    };
    let written: Vec<&str> = texts(&condition["patternMatch"]["patterns"]).collect();
    let expression = text(&condition["regexMatch"]["regexText"]);
    let spelled_out = |sources: &[&str]| Test::Phrases {
        phrases: sources.iter().flat_map(|source| patterns::phrases(source).0).collect(),
        patterns: sources.iter().filter_map(|source| patterns::to_regex(source)).collect(),
    };
    match text(&condition["matchType"]) {
        "NO_MATCH" => Test::Anything { hint: non_empty(text(&condition["noMatch"]["fallbackMessage"])) },
        "PATTERN" if written.contains(&"*") => Test::Anything { hint: None },
        "PATTERN" => spelled_out(&written),
        "EVAL_OPTION" => Test::Phrases {
            phrases: texts(&condition["evaluateOptionMatch"]["value"]).map(str::to_owned).collect(),
            patterns: Vec::new(),
        },
        "REGEX" if pattern!(r"^\^?\(?\.[*+]\)?\$?$").is_match(expression) => Test::Anything { hint: None },
        "REGEX" => match pattern!(r"^(?:\(\?i\))?\^?([\w '(|)]+)\$?$").captures(expression) {
            Some(words) => spelled_out(&[&words[1]]),
            None => Test::Expression(expression.to_owned()),
        },
        _ => Test::Unknown,
    }
}

pub fn variables(rule: &Value) -> impl Iterator<Item = (String, String)> {
    let named = list(&rule["contextDataVariables"]).iter().filter(|variable| !text(&variable["name"]).is_empty());
    named.map(|variable| (value_name(text(&variable["name"])), text(&variable["value"]).replace("{$query}", MESSAGE)))
}

fn target(action: &Value, interaction: &Value, export: &Export) -> Next {
    match text(&action["value"]) {
        "next" | "" => non_empty(text(&interaction["nextMessageId"])).map_or(Next::End, Next::Step),
        "none" => Next::End,
        "close_dialog" => close_dialog(),
        "close_conversation" => close_conversation(),
        id => Next::Step(export.beginnings.get(id).unwrap_or(&id).to_string()),
    }
}

/// A survey follows this, but not the close of the whole conversation.
pub fn close_dialog() -> Next {
    Next::Act("close".into())
}

pub fn close_conversation() -> Next {
    Next::Act(json!({"close": {"survey": false}}))
}

/// A statement waits for no message, so rules that lead to different places depend on something that is not carried over.
pub fn after_statement(interaction: &Value, export: &Export) -> Next {
    let rules = Rule::all(interaction, export);
    match &rules[..] {
        [first, others @ ..]
            if others.iter().all(|other| other.next == first.next)
                && rules.iter().any(|rule| matches!(rule.test, Test::Anything { .. })) =>
        {
            first.next.clone()
        }
        _ => Next::Stop(format!("the rules of `{}`, which test variables or code", name(interaction))),
    }
}
