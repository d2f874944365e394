//! Finds the response that a message asks for, also at the end of a long story.

use std::ops::Range;

use super::Situation;
use super::evidence::{BEYOND_DOUBT, SURE_ENOUGH_TO_ACT};
use crate::bot::{Response, Slot, SlotKind, Stakes};
use crate::dialog::command::{Command, Start};
use crate::dialog::read::Step;
use crate::dialog::signals::only_sets_time;
use crate::engine::{Candidate, Ranking};
use crate::language::text::{has_phrase, normalize};

pub const SURE: f32 = 0.5;
pub const PLAUSIBLE: f32 = 0.3;
/// Two scores closer than this are a tie.
const TIE: f32 = 0.08;
/// A message with one content word, such as "I need to cancel something", also ties with a runner-up this likely.
const RIVAL: f32 = 0.6;
/// From this many words, a message's parts are ranked even if their words alone suggest nothing.
const STORY_WORDS: usize = 25;
/// The encoder reads about this many, so the ranking of a longer message may have missed its question.
const ENCODED_WORDS: usize = 45;
const MAX_QUESTION_WORDS: usize = 14;
const MAX_PARTS_TRIED: usize = 3;

/// A response that the bot is sure of.
#[derive(Clone)]
pub struct Request<'a> {
    pub response: &'a Response,
    pub confidence: f32,
    /// The words that ask for it.
    pub words: Range<usize>,
    /// The words that may hold its values.
    pub values_in: Range<usize>,
    /// The words are one of its examples.
    pub is_exact: bool,
}

impl<'a> Situation<'a> {
    /// The request in the message as a whole, or else in one of its parts.
    pub fn request(&self) -> Step<Option<Request<'a>>> {
        if let Some(request) = self.request.get() {
            return Ok(request.clone());
        }
        let all = 0..self.utterance.words.len();
        let request = self.find_request()?.map(|request| Request { values_in: all, ..request });
        Ok(self.request.get_or_init(|| request).clone())
    }

    /// The command for the message's request, if that does nothing but answer.
    pub fn plain_answer(&self) -> Step<Option<Command<'a>>> {
        let request = self.request()?.filter(|request| request.response.stakes() == Stakes::Answer);
        Ok(request.map(|request| Command::Start(self.start(request.response, request.confidence, self.utterance.text))))
    }

    /// One content word beside a yes or a thanks, as in "ok, Saturday then", is too little to be a new request.
    pub fn is_slight(&self, request: &Request) -> bool {
        let free = self.utterance.free_clauses().map(|clause| self.utterance.words_of(clause));
        free.flat_map(|words| self.utterance.content_words(words)).count() <= 1
            && !request.is_exact
            && !self.utterance.has_question()
            && !self.names_verb(request.response)
    }

    /// The bot's one task that only reads, and whose pattern the message holds.
    pub fn look_up(&self) -> Option<Start<'a>> {
        let response = self.sole_look_up(|response| self.holds_pattern_of(response))?;
        Some(self.start(response, SURE, self.utterance.text))
    }

    pub fn sole_look_up(&self, fits: impl Fn(&'a Response) -> bool) -> Option<&'a Response> {
        let responses = self.bot.responses.iter();
        let mut look_ups =
            responses.filter(|response| response.is_look_up() && !response.examples.is_empty() && fits(response));
        let (response, None) = (look_ups.next()?, look_ups.next()) else { return None };
        self.available(&response.id).filter(|response| !self.refuses(response) && self.utterance.words.len() > 1)
    }

    fn find_request(&self) -> Step<Option<Request<'a>>> {
        let subject = self.message.subject();
        let is_example = self.message.is_example;
        if !is_example && let Some((response, words)) = self.ordered_task() {
            return Ok(Some(Request { response, confidence: SURE, words, values_in: subject, is_exact: false }));
        }
        if self.utterance.core().is_none() && !is_example {
            return Ok(None);
        }
        if !is_example
            && let Some(rest) = self.without_reference()
            && let Some(request) = self.request_in(rest)?.filter(|request| request.response.stakes() > Stakes::Answer)
            && !self.refuses(request.response)
        {
            return Ok(Some(request));
        }
        let whole = self.request_in(subject.clone())?;
        if !is_example
            && let Some(response) = self.named_with_its_value()
            && whole.as_ref().is_none_or(|whole| whole.response.id != response.id)
        {
            let words = subject.clone();
            return Ok(Some(Request { response, confidence: SURE, words, values_in: subject, is_exact: false }));
        }
        let is_wanted =
            |request: &Request| request.response.stakes() == Stakes::Answer || !self.refuses(request.response);
        let is_read_whole = subject.len() <= ENCODED_WORDS || is_example;
        if is_read_whole && whole.as_ref().is_some_and(is_wanted) {
            return Ok(whole);
        }
        let is_promising = |part: &Range<usize>| {
            let glance = || self.message.glance(self.utterance.text_of(part));
            subject.len() >= STORY_WORDS || glance().candidates.first().is_some_and(|best| best.confidence >= PLAUSIBLE)
        };
        let (questions, statements) = self.parts();
        // Only a question outweighs a whole that the bot is sure of.
        let statements = statements.into_iter().filter(|_| !whole.as_ref().is_some_and(is_wanted));
        let parts = questions.into_iter().chain(statements).filter(|part| *part != subject);
        for part in parts.take(2 * MAX_PARTS_TRIED).filter(is_promising).take(MAX_PARTS_TRIED) {
            if let Some(request) = self.request_in(part)?.filter(is_wanted) {
                return Ok(Some(request));
            }
        }
        Ok(whole)
    }

    /// It may be the whole message.
    pub fn last_question(&self) -> Option<Range<usize>> {
        self.parts().0.into_iter().next()
    }

    /// The questions and the other parts that could be a request on their own, each from last to first.
    fn parts(&self) -> (Vec<Range<usize>>, Vec<Range<usize>>) {
        let (mut questions, mut statements) = (Vec::new(), Vec::new());
        let clauses: Vec<_> = self.utterance.free_clauses().collect();
        for sentence in clauses.chunk_by(|one, other| one.sentence == other.sentence).rev() {
            let end = sentence[sentence.len() - 1].words.end;
            let question = sentence.iter().find(|clause| clause.is_question).map(|clause| clause.words.start);
            let near_end =
                (sentence[0].words.start..end).skip((end - sentence[0].words.start).saturating_sub(MAX_QUESTION_WORDS));
            let mut openers =
                near_end.filter(|at| self.classes.question_openers.starts(&self.utterance.words[*at..end]));
            match question {
                Some(start) if end - start < STORY_WORDS => {
                    questions.push(start..end);
                    // "I bought a bed and I'm wondering when it'll come" also asks from the "when".
                    let words = &self.utterance.words[start..end];
                    let indirect = self.classes.indirect_questions.find_all(words).find(|found| found.start > 0);
                    let is_opened = |at: &usize| self.classes.question_openers.starts(&words[*at..]);
                    let own = indirect.and_then(|found| [found.start, found.end].into_iter().find(is_opened));
                    questions.extend(own.map(|at| start + at..end));
                }
                // A story without punctuation ends in its question.
                _ if end - sentence[0].words.start >= STORY_WORDS => {
                    questions.extend(openers.next().map(|start| start..end))
                }
                _ => statements.extend(sentence.iter().rev().map(|clause| clause.words.clone())),
            }
        }
        let says_enough = |part: &Range<usize>| part.len() >= 3;
        questions.retain(says_enough);
        statements.retain(says_enough);
        (questions, statements)
    }

    pub fn request_in(&self, words: Range<usize>) -> Step<Option<Request<'a>>> {
        self.request_for(self.utterance.text_of(&words), words)
    }

    /// `text` stands for the words.
    pub fn request_for(&self, text: &str, words: Range<usize>) -> Step<Option<Request<'a>>> {
        let ranking = self.message.ranking(text)?;
        let mut candidates = self.candidates(&ranking).skip(self.place_of_wish(&ranking).unwrap_or(0));
        let Some(best) = candidates.next().filter(|best| self.is_sure(best, text)) else { return Ok(None) };
        let is_vague = best.confidence < BEYOND_DOUBT
            && text == self.utterance.text_of(&words)
            && self.utterance.content_words(&self.utterance.words[words.clone()]).count() <= 1;
        let is_tied = candidates
            .next()
            .is_some_and(|second| best.score - second.score < TIE || is_vague && second.confidence >= RIVAL);
        // A number or an emoji says too little to be trusted.
        let needs_example = !text.contains(char::is_alphabetic);
        // Behind a goodbye or a request for a person, a response must at least share a word with the message.
        let has_own_support = |response: &&Response| {
            let mut content = self.utterance.content_words(&self.utterance.words[words.clone()]);
            ranking.candidates[0].id == response.id || content.any(|word| self.profile(response).knows(word))
        };
        let response = self.available(&best.id).filter(|_| !is_tied && (ranking.is_exact || !needs_example));
        let response = response.filter(has_own_support);
        Ok(response.map(|response| Request {
            response,
            confidence: best.confidence,
            values_in: words.clone(),
            words,
            is_exact: ranking.is_exact && ranking.candidates[0].id == response.id,
        }))
    }

    /// "Can you cancel the second one" wants it done, though the policy on cancelling may rank first.
    fn place_of_wish(&self, ranking: &Ranking) -> Option<usize> {
        let best = self.candidates(ranking).next().filter(|best| best.confidence < BEYOND_DOUBT)?;
        let words = &self.utterance.words;
        let has_object = self.classes.pronouns.is_in(words) || self.utterance.content_words(words).count() > 1;
        if self.bot.response(&best.id)?.stakes() != Stakes::Answer || !has_object {
            return None;
        }
        let mut plausible = self.candidates(ranking).take_while(|candidate| candidate.confidence >= PLAUSIBLE);
        plausible.position(|candidate| self.bot.response(&candidate.id).is_some_and(|task| self.wants_to(task)))
    }

    fn is_sure(&self, best: &Candidate, text: &str) -> bool {
        let Some(response) = self.bot.response(&best.id) else { return false };
        if best.confidence >= SURE {
            // Nothing later would show that a change of the time to respond was a mistake.
            let needed = if self.utterance.has_question() { BEYOND_DOUBT } else { SURE_ENOUGH_TO_ACT };
            return !only_sets_time(response) || best.confidence >= needed;
        }
        // One of its values, as in "track A10091", its whole title or a wish for its verb makes up for a lower confidence.
        let holds_its_value = || {
            let is_telling = |slot: &&Slot| match slot.kind {
                SlotKind::Pattern(_) => true,
                SlotKind::List(_) => !self.utterance.has_question(),
                _ => false,
            };
            let mut telling = response.slots.iter().filter(is_telling);
            self.task.is_none()
                && self.utterance.words.len() > 1
                && telling.any(|slot| self.reader().answer(slot, text).is_some())
        };
        let holds_its_title = || {
            let title = normalize(&response.label());
            self.facts.engine.ranker.is_small() && title.contains(' ') && has_phrase(&normalize(text), &title)
        };
        best.confidence >= PLAUSIBLE && (holds_its_value() || holds_its_title() || self.wants_to(response))
    }

    /// Without those that `only_if` rules out or that the customer turns down.
    /// Goodbyes that close and requests for a person have rules of their own.
    pub fn candidates<'r>(&'r self, ranking: &'r Ranking) -> impl Iterator<Item = &'r Candidate> {
        ranking.candidates.iter().filter(|candidate| match self.bot.response(&candidate.id) {
            _ if self.is_person(&candidate.id) && !ranking.is_exact => false,
            Some(response) => {
                self.available(&response.id).is_some()
                    && !self.is_closing_farewell(response)
                    && (ranking.is_exact || !self.rules_out(response))
            }
            None => true,
        })
    }
}
