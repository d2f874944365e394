//! Counts a party that is given by its members.

use super::context::{Context, words_for};
use super::{Candidate, Reader};
use crate::bot::{Slot, SlotKind};
use crate::language::pack::Act;
use crate::language::tokens::stem;

impl Reader<'_> {
    /// "None" is nought, "just me" is one, and "2 adults and a child" is three. `numbers` are those in the text.
    pub(super) fn head_count(&self, slot: &Slot, text: &str, numbers: &[Candidate]) -> Option<u16> {
        let context = Context::new(self, text);
        let (classes, cues, words) = (context.classes, context.cues, &context.utterance.words);
        if words.len() == 1 && context.utterance.is_only(Act::NoneOfThese) && classes.negations.is_in(words) {
            return Some(0);
        }
        let has_speaker = classes.speaker.is_in(words);
        let (mut groups, mut number) = (Vec::from_iter(has_speaker.then_some(1_u8)), None);
        // "3, two adults and a toddler" gives the total first.
        let mut total = None;
        for (at, word) in words.iter().enumerate() {
            if let Some(found) = numbers.iter().find(|found| context.words_of(found).contains(&at)) {
                if let Some(earlier) = number.replace(found.value.parse::<u8>().ok()?) {
                    (groups.is_empty() && total.replace(u16::from(earlier)).is_none()).then_some(())?;
                }
            } else if cues.many_people.has(word) {
                groups.push(number.take()?);
            } else if cues.one_person.has(word) || classes.companions.has(word) && has_speaker {
                groups.push(number.take().unwrap_or(1));
            } else if number.is_some() || !classes.speaker.has(word) && !classes.party_words.has(word) {
                return None;
            }
        }
        let is_companions_only = has_speaker && numbers.is_empty();
        let is_sum = groups.len() > 1 && number.is_none() && self.wants_everybody(slot, &context);
        let sum = groups.into_iter().fold(0, |sum: u16, group| sum.saturating_add(group.into()));
        ((is_companions_only || is_sum) && total.is_none_or(|total| total == sum)).then_some(sum)
    }

    /// "2 adults and some children" counts only one of its groups.
    pub(super) fn counts_part_of_party(&self, slot: &Slot, text: &str, numbers: &[Candidate]) -> bool {
        let [number] = numbers else { return false };
        let context = Context::new(self, text);
        let words = &context.utterance.words;
        let is_group = |word: &String| context.cues.many_people.has(word) || context.cues.one_person.has(word);
        words.get(context.words_of(number).end).is_some_and(is_group)
            && words.iter().filter(|word| is_group(word)).count() > 1
            && self.wants_everybody(slot, &context)
    }

    /// Not so if the slot is for one of the groups, or if another slot may be.
    fn wants_everybody(&self, slot: &Slot, context: &Context) -> bool {
        let own = words_for(slot, context.classes);
        let is_for_a_group = context.cues.many_people.words().any(|group| own.iter().any(|word| word == stem(group)));
        let slots = self.task.iter().flat_map(|(response, _)| &response.slots);
        let counts = slots.filter(|slot| matches!(slot.kind, SlotKind::Number(_))).count();
        context.asks_for_heads(slot) && !is_for_a_group && counts <= 1
    }
}
