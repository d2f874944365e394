//! Finds each word's part of speech, from how common its readings are and how well they fit its neighbours.

use std::ops::Range;

use super::lexicon::{self, Form, Lexeme, Part};
use super::words::{is, is_grammar};
use crate::language::pattern;

/// A reading that scores this many times less than the best one is ruled out.
const MARGIN: f32 = 2.5;

/// A word, a number or a punctuation mark.
pub struct Token {
    pub range: Range<usize>,
    /// In lower case.
    pub text: String,
    /// The likeliest reading. Words of grammar and unknown words have none.
    pub lexeme: Option<&'static Lexeme>,
    /// The forms that it may be here: "I put" is both present and past.
    pub forms: Vec<Form>,
    pub is_sure: bool,
}

impl Token {
    pub fn is(&self, part: Part) -> bool {
        self.lexeme.is_some_and(|lexeme| lexeme.part == part)
    }

    pub fn lemma(&self) -> &str {
        self.lexeme.map_or(&self.text, |lexeme| lexeme.lemma)
    }

    /// Unknown words are mostly names, so they count.
    pub fn is_noun(&self) -> bool {
        self.is(Part::Noun) || self.lexeme.is_none() && is_content(&self.text)
    }
}

/// What a word follows.
#[derive(Clone, Copy, PartialEq)]
enum After {
    Start,
    Link,
    Subject,
    Auxiliary,
    To,
    BeOrHave,
    Modifier,
    Preposition,
    Singular,
    Plural,
    Verb,
}

#[derive(Clone, Copy)]
struct Context {
    after: After,
    /// "Does" or "can" has come, and its verb has not.
    awaits_verb: bool,
}

/// `text` is tidy.
pub fn tag(text: &str) -> Vec<Token> {
    let lower = text.to_ascii_lowercase();
    let found: Vec<_> = pattern!(r"\w+(?:['/@.:-]\w+)*|\S").find_iter(&lower).collect();
    let mut context = Context { after: After::Start, awaits_verb: false };
    let mut tokens = Vec::<Token>::new();
    for (index, word) in found.iter().enumerate() {
        let next = found.get(index + 1).map_or("", |next| next.as_str());
        let token = read(word, context, next);
        context = advance(context, &token, tokens.last());
        tokens.push(token);
    }
    tokens
}

/// The text in lower case, but with a capital on each verb in its base form, for `<verb>` in a table's pattern.
pub fn mark_verbs(text: &str, tokens: &[Token]) -> String {
    let mut marked = text.to_ascii_lowercase();
    for verb in tokens.iter().filter(|token| token.is(Part::Verb) && token.forms.contains(&Form::Base)) {
        marked[verb.range.start..=verb.range.start].make_ascii_uppercase();
    }
    marked
}

fn is_content(word: &str) -> bool {
    word.starts_with(char::is_alphabetic) && !is_grammar(word)
}

fn read(word: &regex::Match, context: Context, next: &str) -> Token {
    let text = word.as_str();
    let score = |(lexeme, form): (&'static Lexeme, Form)| {
        let fit = fit_after(lexeme.part, form, context) * fit_before(lexeme.part, next, context.after);
        (lexeme, form, (lexeme.uses + 1.0).sqrt() * fit)
    };
    let mut readings: Vec<_> = lexicon::readings(text).filter(|_| is_content(text)).map(score).collect();
    readings.sort_by(|one, other| other.2.total_cmp(&one.2));
    let least = readings.first().map_or(0.0, |(.., best)| best / MARGIN);
    readings.retain(|(.., score)| *score >= least);
    let lexeme = readings.first().map(|(lexeme, ..)| *lexeme);
    let is_best = |other: &Lexeme| lexeme.is_some_and(|best| std::ptr::eq(best, other));
    Token {
        range: word.range(),
        text: text.to_owned(),
        lexeme,
        forms: readings.iter().filter(|(lexeme, ..)| is_best(lexeme)).map(|(_, form, _)| *form).collect(),
        is_sure: readings.iter().all(|(other, ..)| lexeme.is_some_and(|best| best.part == other.part)),
    }
}

fn fit_after(part: Part, form: Form, Context { after, awaits_verb }: Context) -> f32 {
    use After::{Auxiliary, BeOrHave, Link, Modifier, Plural, Preposition, Singular, Start, Subject, To};
    match (part, form, after) {
        (Part::Verb, Form::Base, Subject | Auxiliary) | (Part::Verb, Form::WithS | Form::Past, Subject) => 30.0,
        (Part::Verb, Form::Base, Start | To) => 5.0,
        (Part::Verb, Form::Base, Singular | Plural) if awaits_verb => 1.5,
        (Part::Verb, Form::Base, Plural | Link) => 1.0,
        (Part::Verb, Form::WithS | Form::Past, Singular | Plural | Link) if !awaits_verb => 0.7,
        (Part::Verb, Form::Participle | Form::Gerund, BeOrHave) => 10.0,
        (Part::Verb, Form::Participle | Form::Gerund, Singular | Plural) => 0.7,
        (Part::Verb, Form::Gerund, Start | Link | Preposition | After::Verb) => 1.5,
        (Part::Verb, ..) => 0.01,
        (Part::Adjective, _, BeOrHave | Modifier) => 2.0,
        (Part::Adjective, _, Singular | Plural) => 0.3,
        (Part::Adverb, _, Modifier) => 0.05,
        _ => 1.0,
    }
}

fn fit_before(part: Part, next: &str, after: After) -> f32 {
    match part {
        Part::Verb if is("det", next) || is("object", next) => 5.0,
        Part::Verb if next == "of" || is("be", next) || is("modal", next) => 0.1,
        Part::Adjective if after == After::Modifier && !is_content(next) => 0.1,
        _ => 1.0,
    }
}

fn advance(context: Context, token: &Token, previous: Option<&Token>) -> Context {
    let word = token.text.as_str();
    let follows = |lemmas: &[&str]| previous.is_some_and(|previous| lemmas.contains(&previous.lemma()));
    let after = match word {
        "." | "?" | "!" | "please" | "let's" => After::Start,
        "to" => After::To,
        "been" | "being" | "be" => After::BeOrHave,
        "wanna" | "gotta" | "i'll" | "i'd" => After::Auxiliary,
        "me" | "us" if follows(&["help", "let"]) => After::Auxiliary,
        // In a question, the subject stands between the auxiliary and its verb.
        _ if is("pronoun", word) && matches!(context.after, After::Auxiliary | After::BeOrHave) => context.after,
        _ if is("object", word) && matches!(context.after, After::Verb | After::Preposition | After::To) => After::Verb,
        _ if is("pronoun", word) => After::Subject,
        _ if is("do", word) || is("modal", word) => After::Auxiliary,
        _ if is("be", word) || is("have", word) => After::BeOrHave,
        _ if is("adverb", word) || token.is(Part::Adverb) => context.after,
        _ if is("det", word) || word.ends_with("'s") || token.is(Part::Adjective) => After::Modifier,
        _ if word.starts_with(char::is_numeric) => After::Modifier,
        _ if is("preposition", word) => After::Preposition,
        _ if token.is(Part::Verb) => After::Verb,
        _ if token.is_noun() && token.forms.contains(&Form::WithS) => After::Plural,
        _ if token.is_noun() => After::Singular,
        _ => After::Link,
    };
    let is_settled = matches!(after, After::Verb | After::BeOrHave | After::Start);
    Context { after, awaits_verb: after == After::Auxiliary || context.awaits_verb && !is_settled }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn neighbours_decide_the_part_of_speech() {
        for (text, marked) in [
            ("book a table and order the book", "Book a table and Order the book"),
            ("can I change my order", "can i Change my order"),
            ("does the price change at night", "does the price Change at night"),
            ("I need to check my oil change", "i Need to Check my oil change"),
            ("help me set the list", "Help me Set the list"),
        ] {
            assert_eq!(mark_verbs(text, &tag(text)), marked);
        }
    }
}
