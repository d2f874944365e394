//! Turns a question into what follows "Can you tell me". Where the subject's end is in doubt, it gives up.

use super::lexicon::{self, Form, Part};
use super::words::{is, is_grammar};

const MAX_ASKING_WORDS: usize = 4;
const MAX_SUBJECT_WORDS: usize = 5;
/// The shares of its uses from which a word is taken for a verb, and from which it may be one.
const SURELY_VERB: f32 = 0.8;
const MAYBE_VERB: f32 = 0.15;

/// "why did my order fail" becomes "why my order failed", and "is it open" becomes "if it is open".
pub fn indirect(question: &str) -> Option<String> {
    let lower = question.to_ascii_lowercase();
    let (written, words): (Vec<&str>, Vec<&str>) = (question.split(' ').collect(), lower.split(' ').collect());
    let at = words.iter().take(MAX_ASKING_WORDS + 1).position(|word| is_auxiliary(word))?;
    let (asking, auxiliary, rest) = (&words[..at], words[at], &words[at + 1..]);
    if let [first, others @ ..] = asking
        && (!is("wh", first) || others.iter().any(|word| is_grammar(word) && *word != "of" || *word == "happens"))
    {
        return None;
    }
    if asking.is_empty() && auxiliary.ends_with("n't") {
        return None;
    }
    // In "which cards are accepted", what is asked for is the subject.
    if matches!(asking.first(), Some(&("what" | "which" | "who"))) && starts_predicate(auxiliary, rest.first()?) {
        return Some(question.to_owned());
    }
    if rest.contains(&"please") {
        return None;
    }
    let length = subject_length(asking, auxiliary, rest)?;
    let (subject, predicate) = written[at + 1..].split_at(length);
    let mut predicate: Vec<String> = predicate.iter().map(|word| (*word).to_owned()).collect();
    let verb = rest[length..].iter().position(|word| *word == "not" || *word == "be" || !is("adverb", word));
    match (auxiliary, verb.map(|verb| (verb, rest[length + verb]))) {
        ("do" | "does" | "did", None) => return None,
        ("do", Some((_, word))) if word != "not" => {}
        ("does" | "did", Some((verb, word))) if word != "not" => {
            let form = if auxiliary == "does" { Form::WithS } else { Form::Past };
            predicate[verb] = lexicon::inflect(word, Part::Verb, form)?.to_owned();
        }
        _ => predicate.insert(0, auxiliary.to_owned()),
    }
    let opening = if asking.is_empty() { &["if"] } else { &written[..at] };
    let words = opening.iter().chain(subject).copied().chain(predicate.iter().map(String::as_str));
    Some(words.collect::<Vec<_>>().join(" "))
}

/// Whether a sentence that starts with this word is likely a question.
pub fn is_opener(word: &str) -> bool {
    is("wh", word) || is_auxiliary(word)
}

fn is_auxiliary(word: &str) -> bool {
    ["be", "do", "have", "modal"].iter().any(|class| is(class, word))
}

fn starts_predicate(auxiliary: &str, word: &str) -> bool {
    if is("do", auxiliary) || is("modal", auxiliary) {
        return lexicon::verb_share(word) >= SURELY_VERB;
    }
    is("state", word) || word.len() > 4 && (word.ends_with("ed") || word.ends_with("ing")) && !is("thing", word)
}

/// How many of the words after the auxiliary are the subject.
fn subject_length(asking: &[&str], auxiliary: &str, rest: &[&str]) -> Option<usize> {
    let first = *rest.first()?;
    if is("pronoun", first) {
        return Some(1 + usize::from(matches!(rest.get(1), Some(&("guys" | "else")))));
    }
    let is_predicate = |word: &str| starts_predicate(auxiliary, word) || is("adverb", word);
    if matches!(first, "this" | "that") && rest.get(1).is_none_or(|next| is_predicate(next) || is("det", next)) {
        return Some(1);
    }
    let start = usize::from(is("det", first));
    let is_content = |word: &&&str| !is_grammar(word) && !is("time", word) && !word.ends_with(',');
    let end = start + rest[start..].iter().take(MAX_SUBJECT_WORDS).take_while(is_content).count();
    let mut places = (start + 1..=end).filter(|at| *at < rest.len() && !is("modifier", rest[at - 1]));
    if let Some(at) = places.clone().find(|at| is_predicate(rest[*at])) {
        return Some(at);
    }
    if !is("be", auxiliary) {
        let may_be_verb = |at: &usize| lexicon::verb_share(rest[*at]) >= MAYBE_VERB;
        let verb = places.find(may_be_verb)?;
        let is_sure = !is("have", auxiliary) && !places.any(|at| may_be_verb(&at));
        return (is_sure
            && !rest[verb + 1..].iter().any(|word| lexicon::verb_share(word) >= SURELY_VERB || is("be", word)))
        .then_some(verb);
    }
    let is_bare = !rest[end..].iter().any(|word| is_predicate(word) || is_auxiliary(word));
    let has_no_predicate = end > start && is_bare && !matches!(asking, [] | ["why" | "how"]);
    (has_no_predicate && matches!(rest.get(end), None | Some(&("for" | "on" | "in" | "at")))).then_some(end)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_subject_moves_before_the_verb() {
        for (question, expected) in [
            ("why did my card payment fail", Some("why my card payment failed")),
            ("is my hotel booking confirmed", Some("if my hotel booking is confirmed")),
            ("how long does a transfer take", Some("how long a transfer takes")),
            ("why hasn't my parcel arrived", Some("why my parcel hasn't arrived")),
            ("do you ship to Spain", Some("if you ship to Spain")),
            ("what is the fee for roaming", Some("what the fee is for roaming")),
            ("which sizes are available", Some("which sizes are available")),
            ("is the card I ordered on its way", None),
        ] {
            assert_eq!(indirect(question).as_deref(), expected);
        }
    }
}
