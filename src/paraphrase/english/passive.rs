//! Turns an order into what follows "I'd like": "set an alarm for six" becomes "an alarm set for six".

use super::lexicon::{self, Form, Part};
use super::tagger::{Token, tag};
use super::words::is;

pub fn result(order: &str) -> Option<String> {
    let tokens = tag(order);
    let [verb, article, rest @ ..] = &tokens[..] else { return None };
    if !is("action", &verb.text) || !is("det", &article.text) {
        return None;
    }
    let length = rest.iter().take_while(|token| token.is_noun() || token.is(Part::Adjective)).count();
    let (object, rest) = rest.split_at(length);
    let head = object.last().filter(|head| head.is_noun() && !is("time", &head.text) && !is("particle", &head.text))?;
    // A second verb or clause would be left without its subject.
    let is_clause = |token: &Token| token.is(Part::Verb) || is("link", &token.text) || is("pronoun", &token.text);
    let ends_object = rest.first().is_none_or(|next| matches!(&*next.text, "for" | "to" | "from" | "on" | "at" | "in"));
    if !ends_object || rest.iter().any(is_clause) {
        return None;
    }
    let participle = lexicon::inflect(&verb.text, Part::Verb, Form::Participle)?;
    Some(format!("{} {participle}{}", &order[article.range.start..head.range.end], &order[head.range.end..]))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_verb_moves_behind_a_plain_object() {
        for (order, expected) in [
            ("freeze my savings account", Some("my savings account frozen")),
            ("set an alarm for 6 am", Some("an alarm set for 6 am")),
            ("cancel my order and refund it", None),
            ("tell my bank", None),
        ] {
            assert_eq!(result(order).as_deref(), expected);
        }
    }
}
