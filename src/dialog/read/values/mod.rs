//! Chooses which of a message's values are meant for which slots. In doubt it takes none, and the bot asks.

mod candidates;
mod context;
mod party;
mod roles;
#[cfg(test)]
mod tests;

use std::mem::discriminant;
use std::ops::Range;

use jiff::civil::DateTime;

pub use candidates::Candidate;
use context::Context;
pub use context::words_for;

use crate::bot::{Response, Settings, Slot, SlotKind};
use crate::conversation::Values;
use crate::dialog::command::Given;
use crate::engine::Profile;
use crate::language::values::{Certainty, overlap};

/// Where free text is asked for, a longer message is that text, even if it starts with "actually".
const MAX_CORRECTION_WORDS: usize = 5;

#[derive(Clone, Copy)]
pub struct Reader<'a> {
    pub settings: &'a Settings,
    pub now: DateTime,
    pub knows_time_zone: bool,
    /// The response that the values are for.
    pub task: Option<(&'a Response, &'a Profile)>,
    /// The values that it has so far.
    pub current: Option<&'a Values>,
    /// The message says that it brings a new value, so one that was not asked for needs less support.
    pub is_announced: bool,
}

/// The different values of one type that a message holds.
#[derive(Default)]
pub struct Named {
    pub wanted: Vec<String>,
    pub refused: Vec<String>,
}

impl Reader<'_> {
    /// The value in a reply to the slot's own question.
    pub fn answer(&self, slot: &Slot, text: &str) -> Option<String> {
        self.volunteered(&[slot], text, Some(slot)).values.remove(&slot.name)
    }

    /// The usable values of the slot's type, whatever the words around them say.
    pub fn find(&self, slot: &Slot, text: &str, is_asked: bool) -> Vec<Candidate> {
        let mut found = self.candidates(slot, text, is_asked);
        found.retain(|candidate| !candidate.is_unusable);
        found
    }

    /// Whether the message tries to give the value, even if that cannot be used.
    pub fn has_unusable(&self, slot: &Slot, text: &str, is_asked: bool) -> bool {
        self.candidates(slot, text, is_asked).iter().any(|candidate| candidate.is_unusable)
    }

    /// Whether the message refuses this value, as "I can't do Friday" does.
    pub fn rejects(&self, slot: &Slot, text: &str, value: &str) -> bool {
        let found = self.find(slot, text, false);
        let mut same = found.iter().filter(|candidate| candidate.value == value);
        same.any(|candidate| Context::new(self, text).is_rejected(slot, candidate, &found))
    }

    /// For a reply to the slot's own question.
    pub fn named(&self, slot: &Slot, text: &str) -> Named {
        let (found, mut named) = (self.find(slot, text, true), Named::default());
        for candidate in &found {
            let is_refused = Context::new(self, text).is_rejected(slot, candidate, &found);
            let values = if is_refused { &mut named.refused } else { &mut named.wanted };
            if !candidate.is_weak && !values.contains(&candidate.value) {
                values.push(candidate.value.clone());
            }
        }
        named
    }

    /// Values for any of `slots`. No words serve two of them, and the more distinctive types choose first.
    pub fn volunteered(&self, slots: &[&Slot], text: &str, asked: Option<&Slot>) -> Given {
        let is_asked = |slot: &Slot| asked.is_some_and(|asked| asked.name == slot.name);
        let is_one_word = text.split_whitespace().count() == 1;
        let mut waiting = slots.to_vec();
        // A bare "1234567" answers the question, even if it also looks like a phone number.
        waiting.sort_by_key(|slot| (!(is_asked(slot) && is_one_word), distinctiveness(&slot.kind), !is_asked(slot)));
        let (mut given, mut taken, mut context) = (Given::default(), Vec::<Range<usize>>::new(), None);
        for slot in &waiting {
            let all = self.candidates(slot, text, is_asked(slot));
            if all.is_empty() {
                continue;
            }
            let context = context.get_or_insert_with(|| Context::new(self, text));
            let is_open = |other: &&Slot| other.name != slot.name && !given.values.contains_key(&other.name);
            let others: Vec<&Slot> = waiting.iter().copied().filter(is_open).collect();
            let choice = Choice { context, slot, is_asked: is_asked(slot), others: &others, all: &all };
            if let Some(candidate) = choice.make(&taken) {
                // A pattern's match is taken letter for letter, so there is nothing to read back.
                let is_plain = is_asked(slot) || matches!(slot.kind, SlotKind::Pattern(_));
                let least = if is_plain { Certainty::Sure } else { Certainty::Likely };
                given.insert(&slot.name, candidate.value, candidate.currency, candidate.certainty.max(least));
                taken.push(candidate.span);
            }
        }
        given
    }

    /// New values for slots that have one. Without words such as "I meant", only a value that could be nothing else counts.
    pub fn corrections(&self, filled: &[&Slot], asked: Option<&Slot>, text: &str, is_announced: bool) -> Given {
        let utterance = self.settings.words.read(text);
        let is_insistent = utterance.classes().insistent_corrections.is_in(&utterance.words);
        let answers_question = asked.is_some_and(|slot| {
            !matches!(slot.kind, SlotKind::Text | SlotKind::YesNo) && self.answer(slot, text).is_some()
        });
        if answers_question && !is_insistent {
            return Given::default();
        }
        let is_free_text = asked.is_some_and(|slot| matches!(slot.kind, SlotKind::Text));
        // "2nd January then", when a number is asked for.
        let may_be_correction =
            (is_announced || asked.is_none() || asked.is_some_and(|slot| matches!(slot.kind, SlotKind::Number(_))))
                && (!is_free_text || is_insistent || utterance.words.len() <= MAX_CORRECTION_WORDS);
        // The latest value is the likeliest to be meant.
        let slots = filled.iter().rev().copied().filter(|slot| slot.kind.is_identifier() || may_be_correction);
        Reader { is_announced, ..*self }.changes(&slots.collect::<Vec<_>>(), text)
    }

    /// Whether a date or time lies before that of the task's earlier slot of its type, as an end before its start.
    fn precedes_its_start(&self, slot: &Slot, value: &str) -> bool {
        let (Some((response, _)), Some(current)) = (self.task, self.current) else { return false };
        let earlier = response.slots.iter().take_while(|other| other.name != slot.name);
        let mut starts = earlier
            .filter(|other| discriminant(&other.kind) == discriminant(&slot.kind))
            .filter_map(|other| current.get(&other.name));
        matches!(slot.kind, SlotKind::Date { past: false, .. } | SlotKind::Time(_))
            && starts.any(|start| value < start.as_str())
    }

    /// The values for `slots` that differ from those that the task has.
    pub fn changes(&self, slots: &[&Slot], text: &str) -> Given {
        let mut changes = self.volunteered(slots, text, None);
        changes.remove_unchanged(self.current.unwrap_or(&Values::new()));
        changes
    }
}

/// Chooses one slot's value.
struct Choice<'a> {
    context: &'a Context<'a>,
    slot: &'a Slot,
    is_asked: bool,
    /// The slots that the message may also be for, and that have no value from it yet.
    others: &'a [&'a Slot],
    all: &'a [Candidate],
}

impl Choice<'_> {
    fn make(&self, taken: &[Range<usize>]) -> Option<Candidate> {
        let (context, slot) = (self.context, self.slot);
        if let [whole] = self.all
            && whole.span.is_empty()
        {
            return Some(whole.clone()).filter(|whole| !whole.is_unusable);
        }
        let is_open = |candidate: &&Candidate| {
            let is_for_another = taken.iter().any(|span| overlap(span, &candidate.span))
                || matches!(slot.kind, SlotKind::Phone) && context.is_a_reference(candidate)
                || context.asks_for_time(slot, candidate)
                || !self.is_asked && !context.belongs(slot, candidate);
            !is_for_another && !context.is_rejected(slot, candidate, self.all)
        };
        let mut found = self.among_rivals(self.all.iter().filter(is_open).collect());
        // In "I got £50, now let's do 80" the bare number may be the one.
        let is_firm = |candidate: &Candidate| !candidate.is_weak || context.counts_for(slot, candidate);
        let has_later_sum = matches!(found[..], [first, .., last] if context.is_in_past_tense(first) && context.sides(last).1.is_empty() && !last.is_unusable && !context.is_in_past_tense(last));
        if !has_later_sum || !matches!(slot.kind, SlotKind::Amount { .. }) {
            prefer(&mut found, is_firm);
        }
        prefer(&mut found, |candidate| !context.is_bygone(slot, candidate));
        // In "that's Christmas Day, can we do the 28th?" the first date only repeats the one that is to be replaced.
        let current = context.reader.current.and_then(|values| values.get(&slot.name));
        if slot.kind.is_quantity() && matches!(found[..], [first, _] if Some(&first.value) == current) {
            found.remove(0);
        }
        if matches!(slot.kind, SlotKind::Number(_)) {
            self.narrow_counts(&mut found)?;
        }
        let last = *found.last()?;
        let are_alike = found.iter().all(|candidate| candidate.value == last.value);
        let replaces = || {
            found.iter().filter(|candidate| context.replaces_another(candidate)).count() == 1
                && context.replaces_another(last)
        };
        if found.iter().any(|candidate| candidate.is_unusable) || !are_alike && !replaces() {
            return None;
        }
        let mut certainty = last.certainty;
        if matches!(slot.kind, SlotKind::Number(_)) {
            certainty = certainty.max(context.as_count(slot, last)?);
        }
        if self.all.iter().any(|candidate| candidate.value != last.value) {
            certainty = certainty.max(Certainty::Likely);
        }
        if context.is_bygone(slot, last) || context.reader.precedes_its_start(slot, &last.value) {
            certainty = Certainty::Guessed;
        }
        Some(Candidate { certainty, ..last.clone() })
    }

    /// None if the numbers count different things that may all be meant.
    fn narrow_counts(&self, found: &mut Vec<&Candidate>) -> Option<()> {
        let (context, slot) = (self.context, self.slot);
        prefer(found, |candidate| !candidate.is_measure || context.counts_for(slot, candidate));
        let adds_up = found.len() > 1 && found.iter().any(|candidate| context.counts_something_else(candidate));
        // "2 people and 2 children" are not 2, where no other slot takes the children.
        (!adds_up || !found.iter().any(|candidate| context.cues.heads.starts(context.sides(candidate).1)))
            .then_some(())?;
        prefer(found, |candidate| context.counts_for(slot, candidate) || context.replaces_another(candidate));
        Some(())
    }

    /// Where the task has several slots of this type, the candidates that are for this one.
    fn among_rivals<'c>(&self, found: Vec<&'c Candidate>) -> Vec<&'c Candidate> {
        let Some((response, _)) = self.context.reader.task.filter(|_| !found.is_empty()) else { return found };
        let is_rival = |other: &&Slot| match (&other.kind, &self.slot.kind) {
            (SlotKind::List(one), SlotKind::List(own)) => one.values.iter().any(|value| own.values.contains(value)),
            (one, own) => discriminant(one) == discriminant(own) && own.is_quantity(),
        };
        let rivals: Vec<&Slot> = response.slots.iter().filter(is_rival).collect();
        if rivals.len() < 2 {
            return found;
        }
        let role = |candidate: &Candidate| self.context.role(&rivals, candidate, self.all).map(|slot| &slot.name);
        let named: Vec<&Candidate> =
            found.iter().copied().filter(|candidate| role(candidate) == Some(&self.slot.name)).collect();
        if !named.is_empty() {
            return named;
        }
        let mut unnamed: Vec<&Candidate> =
            found.iter().copied().filter(|candidate| role(candidate).is_none()).collect();
        let is_served = |slot: &Slot| found.iter().any(|candidate| role(candidate) == Some(&slot.name));
        let unserved = self.others.iter().copied().filter(is_rival).filter(|slot| !is_served(slot)).count();
        let is_first = rivals[0].name == self.slot.name;
        let is_in_time = matches!(self.slot.kind, SlotKind::Date { .. } | SlotKind::Time(_));
        // Two days in order are a start and an end.
        let is_period = is_in_time && is_first && matches!(unnamed[..], [start, end] if start.value < end.value);
        match unnamed.len() {
            _ if unserved == 0 => {}
            1 if self.is_asked || is_in_time && is_first => {}
            _ if is_period => unnamed.truncate(1),
            _ => unnamed.clear(),
        }
        unnamed
    }
}

/// Keeps the preferred ones, if there are any.
fn prefer(found: &mut Vec<&Candidate>, is_preferred: impl Fn(&Candidate) -> bool) {
    if found.iter().any(|candidate| is_preferred(candidate)) {
        found.retain(|candidate| is_preferred(candidate));
    }
}

/// Low for types whose values can hardly be anything else.
fn distinctiveness(kind: &SlotKind) -> u8 {
    match kind {
        SlotKind::Email => 0,
        SlotKind::Pattern(_) => 1,
        SlotKind::Phone => 2,
        SlotKind::Date { .. } => 3,
        SlotKind::Time(_) => 4,
        SlotKind::Amount { .. } => 5,
        SlotKind::List(_) => 6,
        SlotKind::Number(_) => 7,
        SlotKind::Name => 8,
        SlotKind::Location | SlotKind::YesNo | SlotKind::Text => 9,
    }
}
