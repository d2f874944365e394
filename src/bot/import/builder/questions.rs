//! A question becomes a value to ask for if its answer is kept or does not matter, and otherwise a choice.

use serde_json::{Map, Value, json};

use super::rules::{MESSAGE, Rule, Test};
use super::{Export, kind};
use crate::bot::import::ask::{Ask, AskKind};
use crate::bot::import::draft::Draft;
use crate::bot::import::entry::Entry;
use crate::bot::import::json::text;
use crate::bot::import::message::Button;
use crate::bot::import::script::{Answer, Next, Then};
use crate::language::pattern;
use crate::language::text::{humanize, normalize};

pub fn is_question(interaction: &Value) -> bool {
    match kind(interaction) {
        "TEXT_QUESTION" | "QUICK_REPLY" | "MULTIPLE_CHOICE_QUESTION" | "BUTTON" | "STRUCTURED" => true,
        "UNIVERSAL" => interaction["userInputRequired"] == true,
        _ => false,
    }
}

pub fn read(interaction: &Value, export: &Export, reply: &mut Entry, draft: &mut Draft) -> Then {
    let itself = Next::Step(text(&interaction["id"]).to_owned());
    let is_anything = |rule: &Rule| matches!(rule.test, Test::Anything { .. });
    let (fallbacks, rules): (Vec<_>, Vec<_>) = Rule::all(interaction, export).into_iter().partition(is_anything);
    let hint =
        fallbacks.iter().find_map(|rule| if let Test::Anything { hint } = &rule.test { hint.clone() } else { None });
    let question = Question {
        buttons: reply.buttons().filter(|button| button.url.is_none()).map(|button| button.clone()).collect(),
        otherwise: fallbacks.into_iter().find(|rule| rule.next != itself),
        reply,
        rules,
        hint,
    };
    let as_value = if question.reply.messages.is_empty() { question.as_value(draft) } else { None };
    as_value.unwrap_or_else(|| question.as_choice(export, draft))
}

struct Question<'a> {
    reply: &'a Entry,
    buttons: Vec<Button>,
    /// Those that name an answer.
    rules: Vec<Rule>,
    /// The rule for any other answer, unless that only asks again.
    otherwise: Option<Rule>,
    /// What is said after an answer that fits no rule.
    hint: Option<String>,
}

impl Question<'_> {
    fn as_value(&self, draft: &mut Draft) -> Option<Then> {
        let expression = self.rules.iter().find_map(|rule| match &rule.test {
            Test::Expression(source) if self.buttons.is_empty() => Some((rule, source)),
            _ => None,
        });
        if let Some((rule, source)) = expression {
            let Some(kind) = kind_of(source) else {
                return Some(Then::Refuse("whose regular expression cannot be run".into()));
            };
            let others = self.rules.iter().chain(&self.otherwise).filter(|other| !std::ptr::eq(*other, rule));
            self.omit_rules(others, draft);
            return Some(Then::Ask(self.ask(rule, kind), rule.next.clone()));
        }
        let is_unknown = |rule: &Rule| matches!(rule.test, Test::Unknown);
        let open = self.otherwise.as_ref().filter(|_| self.buttons.is_empty());
        if let Some(open) =
            open.filter(|open| open.stores().is_some() || self.rules.is_empty() && open.next != Next::End)
        {
            let ask = self.ask(open, AskKind::Text);
            return Some(match &self.rules[..] {
                [] => Then::Ask(ask, open.next.clone()),
                rules if rules.iter().any(is_unknown) => Then::Ask(
                    ask,
                    Next::Stop(format!("the rules of `{}`, which test variables or intents", self.reply.id)),
                ),
                rules => {
                    let cases = rules.iter().filter_map(|rule| match &rule.test {
                        Test::Phrases { phrases, .. } if !phrases.is_empty() => {
                            Some((Map::from_iter([(ask.name.clone(), json!(phrases))]), rule.next.clone()))
                        }
                        _ => None,
                    });
                    let cases = cases.collect();
                    Then::AskAndBranch(ask, cases, open.next.clone())
                }
            });
        }
        self.as_list(draft)
    }

    /// Where every answer is kept in a variable and leads to the same place.
    fn as_list(&self, draft: &mut Draft) -> Option<Then> {
        let first = self.rules.iter().chain(&self.otherwise).next().filter(|first| first.stores().is_some())?;
        let is_alike = |rule: &Rule| {
            rule.next == first.next && rule.stores() == first.stores() && !matches!(rule.test, Test::Unknown)
        };
        let is_taken = |button: &Button| self.rule_for(button).or(self.otherwise.as_ref()).is_some_and(is_alike);
        if !self.rules.iter().all(is_alike) || !self.buttons.iter().all(is_taken) {
            return None;
        }
        let mut options: Vec<_> =
            self.buttons.iter().map(|button| (button.title.clone(), Vec::from_iter(button.says.clone()))).collect();
        for rule in &self.rules {
            let Test::Phrases { phrases, .. } = &rule.test else { continue };
            // A rule for one button holds its synonyms.
            let own: Vec<usize> = (0..self.buttons.len()).filter(|at| names(rule, &self.buttons[*at])).collect();
            match own[..] {
                [at] => options[at].1.extend(phrases.iter().cloned()),
                [] if self.buttons.is_empty() => {
                    options.extend(phrases.iter().map(|phrase| (phrase.clone(), Vec::new())))
                }
                _ => {}
            }
        }
        if self.otherwise.is_some() || self.rules.iter().any(|rule| matches!(rule.test, Test::Expression(_))) {
            draft.omit(&self.reply.place, format!("`{}` now takes only its choices as an answer", self.reply.id));
        }
        Some(Then::Ask(self.ask(first, AskKind::list(options.into_iter())?), first.next.clone()))
    }

    fn as_choice(&self, export: &Export, draft: &mut Draft) -> Then {
        let (place, id) = (&self.reply.place, &self.reply.id);
        let mut answers = Vec::new();
        for button in &self.buttons {
            let said = button.says.as_ref().unwrap_or(&button.title);
            let phrases = vec![button.title.clone()];
            // A message that no rule names starts another dialog if it can.
            answers.extend(match (self.rule_for(button), export.starter_for(said)) {
                (Some(rule), _) => Some(answer(rule, phrases, export)),
                (None, Some(starter)) => Some(Answer::new(phrases, Next::Step(starter.to_owned()))),
                (None, None) => self
                    .otherwise
                    .as_ref()
                    .filter(|rule| rule.next != Next::End)
                    .map(|rule| answer(rule, phrases, export)),
            });
        }
        let mut lost = Vec::new();
        for rule in &self.rules {
            match &rule.test {
                Test::Phrases { phrases, .. } if rule.stores().is_some() => {
                    answers.extend(phrases.iter().map(|phrase| answer(rule, vec![phrase.clone()], export)));
                }
                Test::Phrases { phrases, .. } => answers.push(answer(rule, phrases.clone(), export)),
                _ => lost.push(rule),
            }
        }
        self.omit_rules(lost.iter().copied(), draft);
        if self.otherwise.as_ref().is_some_and(|rule| rule.next != Next::End) {
            draft.omit(place, format!("after `{id}`, a message that is none of its choices is taken as a new request"));
        }
        if self.hint.is_some() {
            draft.omit(place, format!("`{id}` loses its text for an answer that fits no rule"));
        }
        if answers.is_empty() && !lost.is_empty() {
            return Then::Refuse("whose rules test variables, intents or expressions".into());
        }
        Then::Choose(answers)
    }

    fn rule_for(&self, button: &Button) -> Option<&Rule> {
        self.rules.iter().find(|rule| names(rule, button))
    }

    fn ask(&self, rule: &Rule, kind: AskKind) -> Ask {
        let name = rule.stores().map_or_else(|| normalize(&self.reply.id), str::to_owned);
        Ask { retry: self.hint.clone(), ..Ask::new(&name, kind, format!("{}?", humanize(&name))) }
    }

    fn omit_rules<'r>(&self, rules: impl Iterator<Item = &'r Rule>, draft: &mut Draft) {
        draft.omit_each(
            &self.reply.place,
            &format!("`{}` loses the rules", self.reply.id),
            rules.map(|rule| &rule.name),
        );
    }
}

fn names(rule: &Rule, button: &Button) -> bool {
    button.says.iter().chain([&button.title]).any(|said| rule.matches(said))
}

/// It keeps only the values that some text shows, so that answers which differ in no other way share a response.
fn answer(rule: &Rule, phrases: Vec<String>, export: &Export) -> Answer {
    let said = phrases.first().map_or("", String::as_str);
    let shown = rule.variables.iter().filter(|(name, _)| export.shown.contains(name));
    let values = shown.map(|(name, value)| (name.clone(), value.replace(MESSAGE, said)));
    Answer { values: values.filter(|(_, value)| !value.contains('{')).collect(), next: rule.next.clone(), phrases }
}

/// Conversation Builder looks for an expression anywhere in a message, and a `pattern` must match whole words.
fn kind_of(expression: &str) -> Option<AskKind> {
    if pattern!(r"[+*)}]\\?@").is_match(expression) {
        return Some(AskKind::Email);
    }
    let expression = expression.strip_prefix("(?i)").unwrap_or(expression);
    let body = expression.strip_prefix('^').unwrap_or(expression);
    let core = body.strip_suffix('$').filter(|core| !core.ends_with('\\')).unwrap_or(body);
    let padding = |is_anchored: bool| if is_anchored { "" } else { r"\w*" };
    let (before, after) = (padding(body != expression), padding(core != body));
    AskKind::pattern(&if before.is_empty() && after.is_empty() {
        core.to_owned()
    } else {
        format!("{before}(?:{core}){after}")
    })
}
