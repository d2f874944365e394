//! Finds a task by its verb or its value, where the classifier would be misled by the words around them.

use std::ops::Range;

use super::Situation;
use super::acts::has_code;
use super::requests::SURE;
use crate::bot::{Response, SlotKind};
use crate::dialog::command::Start;
use crate::language::pack::Act;
use crate::language::utterance::Clause;

/// "My order number is A10738" has this many content words.
const MAX_REFERENCE_WORDS: usize = 3;

impl<'a> Situation<'a> {
    /// The one task that the last clause gives the order for, with that clause's words: "that's too late, cancel it"
    /// when there is no task to stop, or "ok, I'll return it then".
    pub fn ordered_task(&self) -> Option<(&'a Response, Range<usize>)> {
        let (utterance, classes) = (self.utterance, self.classes);
        let last = utterance.clauses.iter().rfind(|clause| !clause.acts.has(Act::Filler | Act::Thank))?;
        let words = utterance.words_of(last);
        let verb = match classes.intentions.prefix_of(words) {
            Some(length) => words.get(length)?,
            None if last.acts.has(Act::Cancel) && words.len() > 1 => &words[0],
            None => return None,
        };
        let doubts = [&classes.negations, &classes.hedges, &classes.postponements];
        if self.task.is_some() || self.state.unclear.is_some() || doubts.iter().any(|class| class.is_in(words)) {
            return None;
        }
        let mut named = self.tasks().filter(|task| self.is_plain_verb(verb, task));
        let (response, None) = (named.next()?, named.next()) else { return None };
        // Any other content word may call for another response, as in "I'll cancel my visit".
        let is_bare = utterance.content_words(words).all(|word| word == verb.as_str());
        Some((self.available(&response.id).filter(|_| is_bare)?, last.words.clone()))
    }

    /// The task in "I want to return A27731. Also, when do you close?", which the question outweighs in the ranking.
    pub fn task_before_question(&self) -> Option<Start<'a>> {
        let statement = self.utterance.free_clauses().take_while(|clause| !clause.is_question).last()?;
        let before = 0..statement.words.end;
        let words = &self.utterance.words[before.clone()];
        if !self.utterance.has_question() || self.classes.hedges.is_in(words) || self.classes.negations.is_in(words) {
            return None;
        }
        let is_named = |task: &&Response| {
            words.iter().any(|word| self.is_plain_verb(word, task))
                && self.wants_to(task)
                && self.holds_pattern_of(task)
        };
        let response = self.available(&self.tasks().find(is_named)?.id)?;
        Some(self.start(response, SURE, self.utterance.text_of(&before)))
    }

    /// The words beside a clause such as "order A10738", which would make any message look like a look-up.
    pub fn without_reference(&self) -> Option<Range<usize>> {
        let is_reference = |clause: &Clause| {
            let words = self.utterance.words_of(clause);
            let names_a_task = |response: &Response| words.iter().any(|word| self.profile(response).is_verb(word));
            has_code(words)
                && !clause.is_question
                && self.utterance.content_words(words).count() <= MAX_REFERENCE_WORDS
                && !self.tasks().any(names_a_task)
        };
        let rest = match Vec::from_iter(self.utterance.free_clauses())[..] {
            [first, ref rest @ ..] if is_reference(first) => rest.first()?.words.start..rest.last()?.words.end,
            [ref rest @ .., last] if is_reference(last) => rest.first()?.words.start..rest.last()?.words.end,
            _ => return None,
        };
        (rest.len() > MAX_REFERENCE_WORDS).then_some(rest)
    }

    /// "Return A10023" or "I want to return order A10023": the verb of one task, a value that fits its pattern, and
    /// nothing foreign to it. The classifier would go by whichever response has such a value in an example.
    pub fn named_with_its_value(&self) -> Option<&'a Response> {
        let words = &self.utterance.words[self.message.subject()];
        let content: Vec<&str> = self.utterance.content_words(words).collect();
        let [verb, ref between @ .., _] = content[..] else { return None };
        let is_plain =
            !self.utterance.has_question() && !self.classes.negations.is_in(words) && !self.classes.hedges.is_in(words);
        let is_named = |task: &Response| {
            let profile = self.profile(task);
            profile.is_verb(verb)
                && (words.len() == 2
                    || is_plain && self.is_plain_verb(verb, task) && between.iter().all(|word| profile.knows(word)))
        };
        let mut named = self.tasks().filter(|task| is_named(task) && self.holds_pattern_of(task));
        let (response, None) = (named.next()?, named.next()) else { return None };
        self.available(&response.id)
    }

    pub fn holds_pattern_of(&self, response: &Response) -> bool {
        let mut patterns = response.slots.iter().filter(|slot| matches!(slot.kind, SlotKind::Pattern(_)));
        patterns.any(|slot| self.reader().answer(slot, self.utterance.text).is_some())
    }

    /// The responses that ask for values, and that a customer can ask for.
    fn tasks(&self) -> impl Iterator<Item = &'a Response> + use<'a> {
        self.bot.responses.iter().filter(|response| !response.slots.is_empty() && !response.examples.is_empty())
    }
}
