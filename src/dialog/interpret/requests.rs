//! Finds the response that a message asks for, also at the end of a long story.

use std::ops::Range;

use super::evidence::Doubt;
use super::{Ruling, Situation};
use crate::bot::{Response, SlotKind, Stakes};
use crate::dialog::Intent;
use crate::dialog::command::Command;
use crate::dialog::read::Step;
use crate::engine::{Candidate, Ranking};

const SURE: f32 = 0.5;
const PLAUSIBLE: f32 = 0.3;
/// The least confidence of a second and of a third choice.
const WORTH_OFFERING: [f32; 2] = [0.2, 0.25];
const PLAUSIBLE_WITHOUT_WORDS: f32 = 0.34;
/// Two scores closer than this are a tie.
const TIE: f32 = 0.08;
const MAX_CLARIFICATIONS: u8 = 2;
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

pub fn answer<'a>(now: &Situation<'a>) -> Ruling<'a> {
    let Some(request) = now.request()? else { return Ok(None) };
    let mut commands = now.weigh(&request, Doubt::FromWords)?;
    commands.extend(now.offer_beside_answer()?);
    Ok(Some(commands))
}

pub fn clarify<'a>(now: &Situation<'a>) -> Ruling<'a> {
    if now.state.clarifications >= MAX_CLARIFICATIONS || !now.utterance.text.contains(char::is_alphabetic) {
        return Ok(None);
    }
    let ranking = now.message.ranking(now.utterance.text_of(&now.message.subject()))?;
    let is_refused =
        |candidate: &&Candidate| now.bot.response(&candidate.id).is_some_and(|response| now.refuses(response));
    // A small bot's weak guess that shares no word with the message is not worth offering.
    let is_wild = |candidate: &&Candidate| {
        let knows_a_word =
            |response| now.utterance.content_words(&now.utterance.words).any(|word| now.profile(response).knows(word));
        now.facts.engine.ranker.is_small()
            && candidate.confidence < PLAUSIBLE_WITHOUT_WORDS
            && !now.bot.response(&candidate.id).is_some_and(knows_a_word)
    };
    let floors = [PLAUSIBLE].into_iter().chain(WORTH_OFFERING);
    let candidates: Vec<Intent> =
        (now.candidates(&ranking).filter(|candidate| !is_refused(candidate) && !is_wild(candidate)).zip(floors))
            .take_while(|(candidate, floor)| candidate.confidence >= *floor)
            .map(|(candidate, _)| Intent { id: candidate.id.clone(), confidence: candidate.confidence })
            .collect();
    Ok((!candidates.is_empty()).then(|| vec![Command::Clarify { candidates, asked: now.quote() }]))
}

pub fn miss<'a>(now: &Situation<'a>) -> Ruling<'a> {
    Ok(Some(vec![Command::Miss(now.quote())]))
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

    fn find_request(&self) -> Step<Option<Request<'a>>> {
        let subject = self.message.subject();
        let is_example = self.facts.engine.ranker.is_example(self.utterance.text);
        if self.utterance.core().is_none() && !is_example {
            return Ok(None);
        }
        let whole = self.request_in(subject.clone())?;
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
                Some(start) if end - start < STORY_WORDS => questions.push(start..end),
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
        let mut candidates = self.candidates(&ranking);
        let Some(best) = candidates.next().filter(|best| self.is_sure(best, text)) else { return Ok(None) };
        let is_tied = candidates.next().is_some_and(|second| best.score - second.score < TIE);
        // A number or an emoji says too little to be trusted.
        let needs_example = !text.contains(char::is_alphabetic);
        let response = self.available(&best.id).filter(|_| !is_tied && (ranking.is_exact || !needs_example));
        Ok(response.map(|response| Request {
            response,
            confidence: best.confidence,
            values_in: words.clone(),
            words,
            is_exact: ranking.is_exact && ranking.candidates[0].id == response.id,
        }))
    }

    /// A value that only this task asks for makes up for a lower confidence, as in "track A10091".
    fn is_sure(&self, best: &Candidate, text: &str) -> bool {
        let holds_its_value = || {
            let slots = self.bot.response(&best.id).into_iter().flat_map(|response| &response.slots);
            let mut telling = slots.filter(|slot| matches!(slot.kind, SlotKind::Pattern(_) | SlotKind::List { .. }));
            telling.any(|slot| self.reader().answer(slot, text).is_some())
        };
        let says_more = || text.split_whitespace().nth(1).is_some();
        best.confidence >= SURE
            || best.confidence >= PLAUSIBLE && self.task.is_none() && says_more() && holds_its_value()
    }

    /// Without those that `only_if` rules out. Goodbyes that close and requests for a person have rules of their own.
    pub fn candidates<'r>(&'r self, ranking: &'r Ranking) -> impl Iterator<Item = &'r Candidate> {
        ranking.candidates.iter().filter(|candidate| match self.bot.response(&candidate.id) {
            _ if self.is_person(&candidate.id) && !ranking.is_exact => false,
            Some(response) => self.available(&response.id).is_some() && !self.is_closing_farewell(response),
            None => true,
        })
    }
}
