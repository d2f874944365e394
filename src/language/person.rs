//! Tells asking for a person from refusing one and from mentioning one, by the shape of a clause.

use std::ops::Range;

use super::pack::Act;
use super::utterance::{Clause, Utterance};

const MAX_WORDS_TO_NEGATION: usize = 3;

#[derive(Debug, PartialEq)]
pub enum Mention {
    /// A set phrase that asks for a person.
    Request,
    /// These words may ask for one, and what follows them only says why. The act classifier must agree.
    Likely { words: Range<usize>, has_verb: bool },
    /// "No need for an agent."
    Refusal,
    /// "The agent said so."
    Passing,
}

pub fn mention(utterance: &Utterance, clause: &Clause) -> Option<Mention> {
    if !clause.is_free() {
        return clause.acts.has(Act::Person).then_some(Mention::Request);
    }
    let (classes, words) = (utterance.classes(), utterance.words_of(clause));
    let has_contact = |words: &[String]| classes.contact.is_in(words);
    let anybody = classes
        .anybody
        .find_all(words)
        .filter(|noun| has_contact(&words[..noun.start]) || has_contact(&words[noun.end..]));
    let Some(mut noun) = classes.people.find_all(words).chain(anybody).min_by_key(|noun| noun.start) else {
        return (has_contact(words) && classes.prohibitions.starts(words)).then_some(Mention::Refusal);
    };
    while let Some(length) = classes.people.prefix_of(&words[noun.end..]) {
        noun.end += length;
    }
    // In "I don't want a bot I want a human", the negation ends at the bot.
    let after_bot = classes.bots.find_all(&words[..noun.start]).last().map_or(0, |bot| bot.end);
    let before = &words[after_bot..noun.start];
    // Some languages negate at the end: "Mitarbeiter brauche ich nicht".
    let ends_in_negation = words[noun.end..].last().is_some_and(|last| classes.negations.has(last));
    if ends_in_negation && words.len() - noun.end <= MAX_WORDS_TO_NEGATION {
        return Some(Mention::Refusal);
    }
    if classes.negations.is_in(before) || classes.unwilling.is_in(before) {
        let refuses =
            classes.unwilling.is_in(before) || classes.denials.is_in(before) || classes.prohibitions.starts(before);
        return Some(if refuses { Mention::Refusal } else { Mention::Passing });
    }
    let request_from = |start: usize| {
        let (head, tail) = (&words[start..noun.end], &words[noun.end..]);
        let says_why =
            classes.subject_markers.starts(tail) || has_contact(head) && classes.purpose_markers.starts(tail);
        let says_nothing =
            utterance.content_words(tail).all(|word| utterance.phrasebook.knows(word, Act::Person | Act::Filler));
        let end = if says_nothing { words.len() } else { says_why.then_some(noun.end)? };
        let request = &words[start..end];
        let has_verb = has_contact(request) || classes.wanting.is_in(request);
        // Without such a verb, a sentence such as "sono un operatore" only speaks of one.
        let is_sentence = head.iter().any(|word| {
            classes.common.has(word)
                && !classes.articles.has(word)
                && !utterance.phrasebook.knows(word, Act::Filler.into())
        });
        let words = clause.words.start + start..clause.words.start + end;
        (utterance.is_covered(head, Act::Person) && (has_verb || !is_sentence))
            .then_some(Mention::Likely { words, has_verb })
    };
    // People leave out commas, as in "my lamp is broken and I want to talk to a human".
    let lead_in = &words[..noun.start];
    let restarts = classes.joiners.find_all(lead_in).map(|joiner| joiner.end);
    let restarts = restarts.chain(classes.indirect_questions.find_all(lead_in).map(|question| question.start));
    let is_conditional = classes.hedges.is_in(lead_in);
    Some([0].into_iter().chain(restarts).find_map(request_from).filter(|_| !is_conditional).unwrap_or(Mention::Passing))
}
