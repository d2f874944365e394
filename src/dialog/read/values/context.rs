//! What the words around a value say of it: that it is refused, or replaced, or is about something else.

use std::ops::Range;

use super::{Candidate, Reader};
use crate::bot::{Slot, SlotKind};
use crate::language::pack::{Act, WordClass, WordClasses};
use crate::language::text::{has_phrase, normalize};
use crate::language::tokens::{self, stem};
use crate::language::utterance::Utterance;
use crate::language::values::{Certainty, ContextWords};

/// How many words may stand between a negation and the value that it rejects.
const NEGATION_REACH: usize = 3;

pub struct Context<'a> {
    pub reader: &'a Reader<'a>,
    pub utterance: Utterance<'a>,
    pub classes: &'a WordClasses,
    pub cues: &'a ContextWords,
}

/// The stems of the content words in a slot's name and question.
pub fn words_for(slot: &Slot, classes: &WordClasses) -> Vec<String> {
    let words = tokens::split(&slot.name).into_iter().chain(tokens::split(slot.question.source()));
    words.filter(|token| !classes.common.has(&token.word)).map(|token| stem(&token.word).to_owned()).collect()
}

impl<'a> Context<'a> {
    pub fn new(reader: &'a Reader<'a>, text: &'a str) -> Self {
        let words = &reader.settings.words;
        Self { reader, utterance: words.read(text), classes: &words.phrasebook.classes, cues: &words.lexicon.context }
    }

    pub fn words_of(&self, candidate: &Candidate) -> Range<usize> {
        self.utterance.words_at(&candidate.span)
    }

    /// The words of its clause that stand before it and after it.
    pub fn sides(&self, candidate: &Candidate) -> (&[String], &[String]) {
        let (own, words) = (self.words_of(candidate), &self.utterance.words);
        let mut clauses = self.utterance.clauses_in(&own).map(|clause| clause.words.clone());
        let Some(first) = clauses.next() else { return (&[], &[]) };
        let end = clauses.last().map_or(first.end, |last| last.end);
        (&words[first.start.min(own.start)..own.start], &words[own.end..end.max(own.end)])
    }

    /// Like [`Self::sides`], but only as far as an "and".
    fn near_sides(&self, candidate: &Candidate) -> (&[String], &[String]) {
        let (before, after) = self.sides(candidate);
        let start = self.classes.joiners.find_all(before).last().map_or(0, |joiner| joiner.end);
        let end = self.classes.joiners.find_all(after).next().map_or(after.len(), |joiner| joiner.start);
        (&before[start..], &after[..end])
    }

    /// The Monday of "Friday, not Monday", "any day but Monday" and "Monday doesn't work".
    pub fn is_rejected(&self, slot: &Slot, candidate: &Candidate, others: &[Candidate]) -> bool {
        !candidate.span.is_empty()
            && (self.is_rejected_in_front(slot, candidate, others) || self.is_rejected_behind(slot, candidate, others))
    }

    fn is_rejected_in_front(&self, slot: &Slot, candidate: &Candidate, others: &[Candidate]) -> bool {
        let (classes, lexicon, (before, _)) =
            (self.classes, &self.reader.settings.words.lexicon, self.sides(candidate));
        let all_before = &self.utterance.words[..self.words_of(candidate).start];
        // In "I'm working Monday so Tuesday" the refusal is spent, and in "not Monday or Tuesday" it is not.
        let is_spent_at = |end: &usize| {
            all_before
                .get(*end..)
                .is_some_and(|gap| gap.iter().any(|word| !lexicon.is_link(word) && !lexicon.joins(word)))
        };
        let spent = others.iter().map(|other| self.words_of(other).end).filter(is_spent_at).max().unwrap_or(0);
        let start = spent.max(all_before.len() - before.len());
        let before = &all_before[start..];
        // "I haven't received A10023" and "nothing came yesterday" give their value all the same.
        let is_forbidden =
            matches!(slot.kind, SlotKind::Phone | SlotKind::Email) && classes.prohibitions.starts(before);
        let is_choice = slot.kind.is_chosen() || is_forbidden;
        if is_choice && self.cues.refusals_before.find_all(all_before).any(|cue| cue.end >= start) {
            return true;
        }
        let cues = classes.negations.find_all(before).chain(classes.value_refusals.find_all(before));
        // A "no" in front answers the bot: "no Friday".
        let cues = cues.filter(|cue| !classes.leading_no.starts(&before[cue.clone()]));
        cues.max_by_key(|cue| cue.end).is_some_and(|cue| {
            let between = &before[cue.end..];
            let is_glue = |word: &String| classes.articles.has(word) || lexicon.is_link(word);
            between.iter().all(is_glue) || is_choice && between.len() <= NEGATION_REACH
        })
    }

    fn is_rejected_behind(&self, slot: &Slot, candidate: &Candidate, others: &[Candidate]) -> bool {
        let (own, (_, after)) = (self.words_of(candidate), self.sides(candidate));
        let cues = self
            .cues
            .refusals_after
            .find_all(after)
            .chain(self.classes.negations.find_all(after).filter(|cue| cue.start <= 1));
        // In "Friday not Monday", the negation is for the second.
        let is_for_another = |cue: &Range<usize>| {
            others.iter().any(|other| (own.end + cue.end..=own.end + cue.end + 1).contains(&self.words_of(other).start))
        };
        // "The colour is wrong" is the option "Wrong colour".
        let is_its_own_word = |cue: &Range<usize>| has_phrase(&normalize(&candidate.value), &after[cue.end - 1]);
        let is_last = own.end + after.len();
        let takes_it_back = matches!(&self.utterance.clauses[..], [.., last] if last.words.start == is_last && last.acts.has(Act::Refuse) && !last.acts.has(Act::Thank));
        slot.kind.is_chosen()
            && (takes_it_back
                || cues.into_iter().any(|cue| {
                    cue.start <= NEGATION_REACH
                        && !(cue.end < after.len() && is_for_another(&cue))
                        && !is_its_own_word(&cue)
                }))
    }

    /// "The new one is…", "… instead".
    pub fn replaces_another(&self, candidate: &Candidate) -> bool {
        let (before, after) = self.near_sides(candidate);
        let start = self.words_of(candidate).start - before.len();
        let earlier = self.utterance.clauses.iter().rev().skip_while(|clause| clause.words.end > start);
        // "No, wait, Tuesday".
        let mut lead_in =
            earlier.take_while(|clause| !clause.is_free()).map(|clause| (clause.acts, self.utterance.words_of(clause)));
        let announces = |words: &[String]| self.cues.replacing.is_in(words) || self.classes.corrections.is_in(words);
        announces(before)
            || self.cues.replacing.is_in(after)
            || lead_in.any(|(acts, words)| acts.has(Act::Refuse | Act::Correct) || announces(words))
            || self.classes.leading_no.starts(before)
    }

    /// The number of "1 sec" or "give me 5 minutes".
    pub fn asks_for_time(&self, slot: &Slot, candidate: &Candidate) -> bool {
        let (before, after) = self.sides(candidate);
        let is_of_pause = |word: &String| self.utterance.phrasebook.knows(word, Act::Pause | Act::Filler);
        let has_unit = after.first().is_some_and(|unit| {
            !self.classes.common.has(unit) && self.utterance.phrasebook.knows(unit, Act::Pause.into())
        });
        let is_bare =
            !self.utterance.text[candidate.span.clone()].contains(' ') && !matches!(slot.kind, SlotKind::Date { .. });
        slot.kind.is_quantity()
            && is_bare
            && has_unit
            && before.iter().chain(after).all(is_of_pause)
            && !self.counts_for(slot, candidate)
    }

    /// "My old number is…", or a day to come in a clause about the past.
    pub fn is_bygone(&self, slot: &Slot, candidate: &Candidate) -> bool {
        let (before, _) = self.near_sides(candidate);
        let is_to_come = match slot.kind {
            SlotKind::Date { past, .. } => !past && candidate.value != self.reader.now.date().to_string(),
            SlotKind::Time(_) => true,
            _ => false,
        };
        self.cues.replaced.is_in(before) || is_to_come && self.cues.past_tense.is_in(before)
    }

    pub fn is_in_past_tense(&self, candidate: &Candidate) -> bool {
        self.cues.past_tense.is_in(self.near_sides(candidate).0)
    }

    /// The digits of "my order is 12345678" are no phone number.
    pub fn is_a_reference(&self, candidate: &Candidate) -> bool {
        let (before, _) = self.sides(candidate);
        let last = |class: &WordClass| class.find_all(before).last().map(|cue| cue.end);
        last(&self.cues.references) > last(&self.cues.calling)
    }

    /// A content word that the task's examples and questions lack.
    fn is_foreign(&self, word: &str) -> bool {
        let is_asked_about = |slot: &Slot| words_for(slot, self.classes).iter().any(|own| own == stem(word));
        let is_own = self
            .reader
            .task
            .is_some_and(|(response, profile)| profile.knows(word) || response.slots.iter().any(is_asked_about));
        let is_plain = self.classes.common.has(word)
            || self.reader.settings.words.lexicon.knows(word)
            || self.utterance.phrasebook.knows(word, Act::Agree | Act::Filler)
            || word.contains(char::is_numeric);
        !is_own && !is_plain && !self.cues.heads.has(word)
    }

    /// Whether a value that was not asked for is meant for the task.
    pub fn belongs(&self, slot: &Slot, candidate: &Candidate) -> bool {
        if !slot.kind.is_quantity() {
            return !self.cues.replaced.is_in(self.near_sides(candidate).0);
        }
        let (before, after) = self.near_sides(candidate);
        let phrasebook = self.utterance.phrasebook;
        // "See you tomorrow", "thanks for your help today".
        let opening = &before[..phrasebook.longest_prefix(before)];
        let is_courtesy = opening.len() > 1 && phrasebook.acts_of(opening).has(Act::Thank | Act::Leave);
        let is_in_digits = !self.utterance.text[candidate.span.clone()].contains(char::is_alphabetic);
        // "My 3/4 inch pipe", "3 dogs".
        let describes_something = (is_in_digits || matches!(slot.kind, SlotKind::Number(_)))
            && !self.counts_for(slot, candidate)
            && after
                .first()
                .is_some_and(|word| self.is_foreign(word) || candidate.is_measure || self.cues.measures.has(word));
        let is_own = |word: &String| !self.classes.common.has(word) && !self.is_foreign(word);
        let is_other_subject = !self.reader.is_announced
            && !self.counts_for(slot, candidate)
            && before.iter().any(|word| self.is_foreign(word))
            && !before.iter().chain(after).any(is_own);
        let is_too_weak = candidate.is_weak && !self.counts_for(slot, candidate);
        !(is_courtesy || describes_something || is_other_subject || is_too_weak || self.is_bygone(slot, candidate))
    }

    pub fn asks_for_heads(&self, slot: &Slot) -> bool {
        let question: Vec<String> = tokens::split(slot.question.source()).into_iter().map(|token| token.word).collect();
        self.cues.heads.is_in(&question) || self.cues.heads.has(&slot.name)
    }

    /// Whether the word after a number is in the slot's name or question.
    pub fn is_named_for(&self, slot: &Slot, candidate: &Candidate) -> bool {
        let own = words_for(slot, self.classes);
        self.sides(candidate).1.first().is_some_and(|noun| own.iter().any(|word| word == stem(noun)))
    }

    /// Whether the word after a number says that it counts what the slot asks for.
    pub fn counts_for(&self, slot: &Slot, candidate: &Candidate) -> bool {
        self.is_named_for(slot, candidate) || self.cues.heads.starts(self.sides(candidate).1)
    }

    /// Whether a number counts something of its own, as the second does in "2 adults and 2 children".
    pub fn counts_something_else(&self, candidate: &Candidate) -> bool {
        self.sides(candidate).1.first().is_some_and(|noun| self.is_foreign(noun) && !self.cues.not_plural.has(noun))
    }

    /// How sure it is that a number answers "how many?". None if it does not.
    pub fn as_count(&self, slot: &Slot, candidate: &Candidate) -> Option<Certainty> {
        let (classes, (before, after)) = (self.classes, self.sides(candidate));
        let is_for_heads = self.asks_for_heads(slot) || self.cues.heads.starts(after);
        // "Me and 3 friends", "2 adults and a baby".
        let follows_speaker = matches!(before, [.., speaker, and] if classes.speaker.has(speaker) && classes.party_words.has(and) && classes.joiners.has(and));
        let adds_somebody = matches!(after, [_, and, article, noun, ..] | [and, article, noun, ..]
            if classes.joiners.has(and) && (classes.articles.has(article) || classes.party_words.has(article)) && (self.is_foreign(noun) || classes.companions.has(noun)));
        if follows_speaker || is_for_heads && adds_somebody && !self.is_named_for(slot, candidate) {
            return None;
        }
        if self.counts_for(slot, candidate) {
            return Some(Certainty::Sure);
        }
        if candidate.is_weak {
            // "Table for one", but not "the blue one" or "one moment".
            let is_pronoun = before.last().is_some_and(|word| {
                classes.articles.has(word)
                    || classes.pronouns.has(word) && word != &before[0]
                    || classes.negations.has(word)
                    || !classes.common.has(word)
            });
            let is_set_phrase = self.utterance.clauses_in(&self.words_of(candidate)).any(|clause| !clause.is_free());
            let is_article = after.first().is_some_and(|word| !classes.common.has(word));
            return (!is_pronoun && !is_set_phrase && !is_article).then_some(Certainty::Sure);
        }
        let is_plural = |noun: &String| self.cues.plural_endings.iter().any(|ending| noun.ends_with(ending));
        let is_other =
            candidate.is_measure || self.counts_something_else(candidate) && after.first().is_some_and(is_plural);
        match is_other {
            true if is_for_heads || self.utterance.has_question() => None,
            true => Some(Certainty::Likely),
            // "Room 12" is no count, but "that sleeps 12" is.
            false if before.last().is_some_and(|word| self.is_foreign(word)) => Some(Certainty::Guessed),
            false => Some(Certainty::Sure),
        }
    }
}
