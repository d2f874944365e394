//! Tells which of a task's slots of one type a value is for: "to York from Leeds", "2 adults and 1 child".

use super::Candidate;
use super::context::{Context, words_for};
use crate::bot::{Slot, SlotKind};
use crate::language::tokens::{self, stem};

/// How many words in front of a value may name its slot.
const CUE_REACH: usize = 3;

#[derive(Clone, Copy, PartialEq)]
enum Side {
    Start,
    End,
}

impl Context<'_> {
    /// The one of `rivals` that the words around the candidate name. `others` are the message's other candidates.
    pub fn role<'s>(&self, rivals: &[&'s Slot], candidate: &Candidate, others: &[Candidate]) -> Option<&'s Slot> {
        let own = self.words_of(candidate);
        let earlier = others.iter().map(|other| self.words_of(other).end).filter(|end| *end <= own.start).max();
        let (before, after) = self.sides(candidate);
        let before = &before[before.len().saturating_sub(CUE_REACH.min(own.start - earlier.unwrap_or(0)))..];
        let named_by = |word: &String| {
            let mut named =
                rivals.iter().filter(|slot| words_for(slot, self.classes).iter().any(|own| own == stem(word)));
            named.next().filter(|_| named.next().is_none()).copied()
        };
        if matches!(rivals[0].kind, SlotKind::Number(_)) {
            return after
                .first()
                .and_then(named_by)
                .or_else(|| before.last().filter(|_| earlier.is_none()).and_then(named_by));
        }
        (0..before.len()).rev().find_map(|at| {
            let (word, rest) = (&before[at], &before[at + 1..]);
            let is_function_word = self.classes.common.has(word);
            let is_adjacent = rest.iter().all(|word| self.classes.articles.has(word));
            let side = self.side_of(&before[at..]).filter(|_| !is_function_word || is_adjacent);
            // The "to" of "change it to Friday" ends no stay, and that of "Monday to Friday" does.
            let is_vague = side == Some(Side::End)
                && is_function_word
                && earlier.is_none()
                && rivals[0].kind.is_quantity()
                && word.len() <= 2;
            named_by(word).or_else(|| self.on_side(rivals, side.filter(|_| !is_vague)?))
        })
    }

    fn side_of(&self, words: &[String]) -> Option<Side> {
        match (self.cues.starts.starts(words), self.cues.ends.starts(words)) {
            (true, false) => Some(Side::Start),
            (false, true) => Some(Side::End),
            _ => None,
        }
    }

    /// By the slots' own words, or else by their order.
    fn on_side<'s>(&self, rivals: &[&'s Slot], side: Side) -> Option<&'s Slot> {
        let [first, second] = rivals else { return None };
        let is_turned = self.side_of_slot(first) == Some(Side::End) || self.side_of_slot(second) == Some(Side::Start);
        Some(if (side == Side::Start) != is_turned { first } else { second })
    }

    fn side_of_slot(&self, slot: &Slot) -> Option<Side> {
        [slot.name.as_str(), slot.question.source()].into_iter().find_map(|text| {
            let words: Vec<String> = tokens::split(text).into_iter().map(|token| token.word).collect();
            // The "to" of "where do you want to start?" says nothing, unlike that of "where to?".
            let is_telling = |at: &usize| *at == 0 || *at == words.len() - 1 || !self.classes.common.has(&words[*at]);
            (0..words.len()).rev().filter(is_telling).find_map(|at| self.side_of(&words[at..]))
        })
    }
}
