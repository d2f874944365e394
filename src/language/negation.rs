//! Finds where a customer says that they do *not* want something. "It did not arrive" is no such place.

use super::pattern;
use super::text::{has_phrase, normalize};

/// A message split into normalised clauses.
#[derive(Debug, PartialEq)]
pub struct Refusal {
    pub refused: String,
    pub rest: String,
}

/// `extra` holds normalised phrases that mean "don't want" in the bot's language.
pub fn find(text: &str, extra: &[String]) -> Option<Refusal> {
    let clauses = pattern!(r"(?i)[.,;:!?\n]|\s-+\s|\b(?:but|just want|only want|instead)\b")
        .split(text)
        .map(normalize)
        .filter(|clause| !clause.is_empty());
    let (refused, rest): (Vec<String>, Vec<String>) =
        clauses.partition(|clause| refuses(clause) || extra.iter().any(|phrase| has_phrase(clause, phrase)));
    (!refused.is_empty()).then(|| Refusal { refused: refused.join(" "), rest: rest.join(" ") })
}

fn refuses(clause: &str) -> bool {
    let unwilling = pattern!(
        r"(?x)\b(?:
          (?:dont|didnt|doesnt|wont|wouldnt|never|not|no\ longer)\ (?:(?:really|even|actually|ever|be|going\ to)\ )*
            (?:want|wanna|wanted|wanting|need|needing|wish|intend|mean|meant|ask|asked|asking|request|requested|trying|looking|say|said|plan|planning|going\ to|gonna|like\ to|interested|ready\ to|have\ to)
        | no\ (?:need|wish|intention|plans?)|rather\ (?:\w+\ )?(?:not|didnt)|(?:decided|prefer|chose)\ (?:not|against)|(?:isnt|not)\ (?:necessary|needed|required)
        | (?:i|we)\ (?:wont|will\ not|shouldnt|should\ not)|(?:im|i\ am|we\ are)\ not\ \w+ing\ (?:my|the|it|this)|changed\ my\ mind\ about\ \w+ing
        )\b"
    );
    let forbids = pattern!(
        r"(?:^|\b(?:please|pls|so|and|just|no|wait|actually|you do|said) )(?:no )?(?:please )?(?:dont|do not|never|stop|not|no|without) (\w+)"
    );
    let is_report = pattern!(
        r"^(?:know|understand|have|has|see|remember|think|recogni[sz]e|get|got|sure|able|working|received?|one|i|im|my|its?|thanks?|please|mind|like|delivered|arrived|yet|problem)$"
    );
    unwilling.is_match(clause) || forbids.captures_iter(clause).any(|found| !is_report.is_match(&found[1]))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn refusals_are_told_from_complaints() {
        for text in [
            "I don't want to cancel my order",
            "no need for an agent",
            "Please do not close this",
            "I never asked for a refund",
            "no please don't cancel",
            "I'd rather not return it",
            "no agent please",
        ] {
            assert!(find(text, &[]).is_some(), "{text}");
        }
        for text in [
            "my order has not arrived",
            "I can't cancel my order",
            "don't know how to cancel",
            "No, cancel it",
            "I did not get my order",
            "no I want to return it",
        ] {
            assert_eq!(find(text, &[]), None, "{text}");
        }
        assert_eq!(
            find("No quiero cancelar, gracias", &["no quiero".into()]),
            Some(Refusal { refused: "no quiero cancelar".into(), rest: "gracias".into() })
        );
    }
}
