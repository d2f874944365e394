//! The yes or no that a message opens with. That is enough for a plain question, but never for consent.

use std::ops::Range;

use crate::language::pack::{Act, Acts};
use crate::language::utterance::Utterance;

const UNDECIDED: Acts = Acts::of(&[Act::Hesitate, Act::Pause, Act::Lack, Act::Ask, Act::Open]);

pub fn leading(utterance: &Utterance) -> Option<bool> {
    let is_preamble =
        |acts: Acts| acts.has(Act::Filler | Act::Hesitate | Act::Greet) && !acts.has(Act::Agree | Act::Refuse);
    let first = utterance.clauses.iter().position(|clause| !is_preamble(clause.acts))?;
    let (clause, rest) = (&utterance.clauses[first], &utterance.clauses[first + 1..]);
    let later: Acts = rest.iter().map(|clause| clause.acts).collect();
    if clause.acts.has(Act::Refuse) || starts_with_no(utterance) {
        return (!later.has(Act::Pause | Act::Lack) && !clause.is_question).then_some(false);
    }
    // An "ok" in front of other words only acknowledges.
    let is_yes = clause.acts.has(Act::Agree) && (!clause.acts.has(Act::Acknowledge) || utterance.core().is_none());
    (is_yes && !is_qualified(utterance)).then_some(true)
}

/// Whether something in the message would take a yes back, or put a condition on it.
pub fn is_qualified(utterance: &Utterance) -> bool {
    is_undecided(utterance) || utterance.classes().contrasts.is_in(&utterance.words)
}

/// The same, apart from a "but".
pub fn is_undecided(utterance: &Utterance) -> bool {
    utterance.acts().has(UNDECIDED | Act::Refuse | Act::Cancel | Act::Correct) || has_reservation(utterance)
}

/// A question, a condition or something that the customer does not want.
pub fn has_reservation(utterance: &Utterance) -> bool {
    let (classes, words) = (utterance.classes(), &utterance.words);
    let is_number = |word: &String| {
        word.starts_with(char::is_numeric) || classes.positions.contains_key(word) || classes.articles.has(word)
    };
    let rounds_a_number = |hedge: &Range<usize>| {
        classes.approximations.starts(&words[hedge.clone()]) && words.get(hedge.end).is_some_and(is_number)
    };
    utterance.has_question()
        || classes.unwilling.is_in(words)
        || classes.hedges.find_all(words).any(|hedge| !rounds_a_number(&hedge))
}

/// Whether the customer's own words beside a yes put it off or take it back. It is then no yes to an action.
pub fn holds_back(utterance: &Utterance) -> bool {
    let classes = utterance.classes();
    let cues = [&classes.postponements, &classes.reservations, &classes.intentions, &classes.corrections];
    utterance.free_clauses().map(|clause| utterance.words_of(clause)).any(|words| {
        cues.iter().any(|class| class.is_in(words)) || words.last().is_some_and(|last| classes.negations.has(last))
    })
}

/// Whether it opens with a yes or a no, however that is qualified.
pub fn opens(utterance: &Utterance) -> bool {
    utterance.clauses.first().is_some_and(|first| first.acts.has(Act::Agree | Act::Refuse)) || starts_with_no(utterance)
}

/// "No change the date", but not "no idea" or "no one came".
fn starts_with_no(utterance: &Utterance) -> bool {
    let (classes, words) = (utterance.classes(), &utterance.words);
    classes.leading_no.prefix_of(words).is_some_and(|length| {
        utterance.phrasebook.longest_prefix(words) == length
            && !words.get(length).is_some_and(|next| classes.pronouns.has(next))
    })
}
