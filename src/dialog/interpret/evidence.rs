//! Weighs a request against what a mistake would cost. Asking is always allowed.

use std::ops::Range;

use super::Situation;
use super::replies::Question;
use super::requests::Request;
use crate::bot::{Phrase, Response, Stakes};
use crate::dialog::Intent;
use crate::dialog::command::{Command, Start};
use crate::dialog::read::Step;
use crate::language::pack::{Act, Acts, WordClass};

/// The least confidence at which an action is taken without asking.
pub const SURE_ENOUGH_TO_ACT: f32 = 0.75;
/// From this confidence, a request is meant even if it is put indirectly, or in the middle of something else.
pub const BEYOND_DOUBT: f32 = 0.9;
/// A question this short, as in "which courier?", is about the last answer.
const MAX_TERSE_WORDS: usize = 3;
/// After a request, these take it back.
const SECOND_THOUGHTS: Acts = Acts::of(&[Act::Refuse, Act::Cancel, Act::Hesitate, Act::Pause]);

#[derive(Clone, Copy, PartialEq)]
pub enum Doubt {
    /// Only what the message itself gives cause for.
    FromWords,
    /// The way in which the request was found does not allow an action.
    Given,
}

impl<'a> Situation<'a> {
    pub fn weigh(&self, request: &Request<'a>, doubt: Doubt) -> Step<Vec<Command<'a>>> {
        let (response, stakes) = (request.response, request.response.stakes());
        let start = self.start(response, request.confidence, self.utterance.text_of(&request.values_in));
        let is_owners_wording =
            request.is_exact && doubt == Doubt::FromWords && request.words.len() == self.utterance.words.len();
        let command = match stakes {
            Stakes::Answer => Command::Start(start),
            Stakes::Close => {
                Command::Start(Start { stays_open: !is_owners_wording || self.utterance.has_question(), ..start })
            }
            _ if is_owners_wording => Command::Start(start),
            _ if self.refuses(response) => Command::Say(Phrase::Declined),
            Stakes::Task if self.is_unwilling_in(&request.words) && response.webhook.is_some() => {
                self.start_doubtfully(start)
            }
            Stakes::Action if doubt == Doubt::Given || !self.is_enough_to_act(request)? => {
                // A task's first question would not tell the customer what the bot has understood.
                if !response.slots.is_empty() && self.may_only_mention(request) {
                    let candidates = vec![Intent { id: response.id.clone(), confidence: request.confidence }];
                    Command::Clarify { candidates, asked: start.asked }
                } else if self.only_queries_last_answer(response) {
                    Command::MissAside(start.asked)
                } else {
                    self.start_doubtfully(start)
                }
            }
            Stakes::Task | Stakes::Action => Command::Start(start),
        };
        Ok(vec![command])
    }

    /// Makes sure that the customer confirms before anything is done.
    pub fn start_doubtfully(&self, start: Start<'a>) -> Command<'a> {
        if start.response.confirmation.is_some() || !start.response.slots.is_empty() {
            return Command::Start(Start { must_confirm: true, ..start });
        }
        Command::Check { response: start.response, confidence: start.confidence, asked: start.asked }
    }

    fn is_enough_to_act(&self, request: &Request) -> Step<bool> {
        let words = &self.utterance.words;
        let mut later = self.utterance.clauses_in(&(request.words.start..words.len()));
        if self.is_unwilling()
            || self.classes.hedges.is_in(words)
            || later.any(|clause| clause.acts.has(SECOND_THOUGHTS))
        {
            return Ok(false);
        }
        // One noun, as in "it's just a lamp", or one sentence of several asks for an action only if it names that.
        let own = &words[request.words.clone()];
        let is_slight = self.utterance.content_words(own).count() < 2 || request.words != self.message.subject();
        if is_slight && !request.is_exact && !own.iter().any(|word| self.profile(request.response).is_in_title(word)) {
            return Ok(false);
        }
        // A word that the examples lack could mean anything, above all without the encoder.
        let (known, unknown) = self.familiarity(request.response, own);
        if self.facts.engine.encoder.is_none() && unknown > known
            || request.confidence < BEYOND_DOUBT && unknown >= known
        {
            return Ok(false);
        }
        let id = &*request.response.id;
        if self.yes_leads_to() == Some(id) {
            return Ok(self.only_repeats(request.response));
        }
        // A reply to the owner's question often picks up its words, as in "what parcel?".
        if matches!(self.question(), Some(Question::Owners)) && !self.names_verb(request.response) {
            return Ok(false);
        }
        if !self.has_unexplained_negation(&request.words, request.response) {
            return Ok(request.confidence >= SURE_ENOUGH_TO_ACT);
        }
        // In "it did not arrive, cancel my order", the last clause asks for it on its own.
        let last = self.utterance.clauses_in(&request.words).filter(|clause| clause.is_free()).last();
        let Some(last) = last.filter(|clause| !self.has_unexplained_negation(&clause.words, request.response)) else {
            return Ok(false);
        };
        Ok(self
            .request_in(last.words.clone())?
            .is_some_and(|own| &*own.response.id == id && own.confidence >= SURE_ENOUGH_TO_ACT))
    }

    /// Any reply to "Shall I?" is on the same subject, so only one that adds nothing of its own stands for a yes.
    fn only_repeats(&self, response: &Response) -> bool {
        let words = &self.utterance.words;
        !self.utterance.acts().has(SECOND_THOUGHTS)
            && !self.utterance.has_question()
            && !self.classes.contrasts.is_in(words)
            && !self.has_unexplained_negation(&(0..words.len()), response)
            && self.utterance.content_words(words).all(|word| self.profile(response).knows(word))
    }

    /// The negation in "it doesn't work" is explained if the response's own examples negate "work".
    fn has_unexplained_negation(&self, range: &Range<usize>, response: &Response) -> bool {
        let words = &self.utterance.words[range.clone()];
        self.classes.negations.find_all(words).any(|negation| {
            !self
                .utterance
                .content_words(&words[negation.end..])
                .next()
                .is_some_and(|word| self.profile(response).negates(word))
        })
    }

    /// "It's not cancelled, is it?" and "can I park at the showroom?" speak of a task without asking for it.
    fn may_only_mention(&self, request: &Request) -> bool {
        let words = &self.utterance.words[request.words.clone()];
        let is_vague_question =
            self.utterance.has_question() && request.confidence < BEYOND_DOUBT && !self.names_verb(request.response);
        // In "how do I send back a lamp I don't like", the request is complete before the negation.
        let negation = self.classes.negations.find_all(words).next().map_or(0, |negation| negation.start);
        let (known_before, _) = self.familiarity(request.response, &words[..negation]);
        let is_negated = self.has_unexplained_negation(&request.words, request.response) && known_before < 2;
        self.task.is_none() && (is_vague_question || is_negated || self.classes.hedges.is_in(words))
    }

    fn only_queries_last_answer(&self, response: &Response) -> bool {
        let words = &self.utterance.words;
        self.is_after_answer()
            && words.len() <= MAX_TERSE_WORDS
            && self.classes.question_openers.starts(words)
            && !words.iter().any(|word| self.profile(response).is_in_title(word))
    }

    /// Whether the request is meant even though the message could be a reaction to the last reply.
    pub fn is_outright(&self, request: &Request) -> bool {
        request.is_exact || request.confidence >= BEYOND_DOUBT || self.names_verb(request.response)
    }

    /// How many of the content words the response's examples have, and how many they lack.
    pub fn familiarity(&self, response: &Response, words: &[String]) -> (usize, usize) {
        let known = self.utterance.content_words(words).filter(|word| self.profile(response).knows(word)).count();
        (known, self.utterance.content_words(words).count() - known)
    }

    /// "I need to cancel it", for "Cancel an order". It counts only for a task that will ask for a confirmation.
    pub fn wants_to(&self, response: &Response) -> bool {
        let (classes, words) = (self.classes, &self.utterance.words);
        let cues = classes.wanting.find_all(words).chain(classes.requesting.find_all(words));
        let mut wanted = cues.flat_map(|cue| words[cue.end..].iter().take(2));
        response.confirmation.is_some() && wanted.any(|word| self.is_plain_verb(word, response)) && !self.is_unwilling()
    }

    /// Whether the response's title or id starts with a word of the message.
    pub fn names_verb(&self, response: &Response) -> bool {
        self.utterance.words.iter().any(|word| self.profile(response).is_verb(word))
    }

    /// Whether the customer says that they do not want something, whatever it is.
    pub fn is_unwilling(&self) -> bool {
        self.is_unwilling_in(&(0..self.utterance.words.len()))
    }

    fn is_unwilling_in(&self, range: &Range<usize>) -> bool {
        let words = &self.utterance.words[range.clone()];
        self.classes.unwilling.is_in(words) || self.classes.denials.is_in(words)
    }

    /// Whether they say so of this response, by the word that its title or id starts with.
    pub fn refuses(&self, response: &Response) -> bool {
        self.is_named_after(&self.classes.denials, response) || self.no_longer_wants(response)
    }

    /// Like [`Self::refuses`], without "I never asked for…", which may be a customer's story.
    pub fn no_longer_wants(&self, response: &Response) -> bool {
        let forbids = self.utterance.free_clauses().any(|clause| {
            let words = self.utterance.words_of(clause);
            let forbidden = self.classes.prohibitions.prefix_of(words).map_or(&[][..], |length| &words[length..]);
            forbidden.iter().take(2).any(|word| self.profile(response).is_verb(word))
        });
        forbids || self.is_named_after(&self.classes.unwilling, response)
    }

    fn is_named_after(&self, cues: &WordClass, response: &Response) -> bool {
        let profile = self.profile(response);
        self.utterance.free_clauses().any(|clause| {
            let words = self.utterance.words_of(clause);
            cues.find_all(words).any(|cue| {
                // "Don't want my order cancelled" reaches the verb, and "don't want it so cancel it" does not.
                let is_on_the_way = |word: &&String| {
                    !self.classes.openers.has(word) && (self.classes.common.has(word) || profile.is_in_title(word))
                };
                words[cue.end..].iter().take_while(is_on_the_way).any(|word| profile.is_verb(word))
            })
        })
    }

    /// Whether the message tries to stop what the response has just done.
    pub fn objects_to(&self, response: &Response) -> bool {
        let acts = self.utterance.acts();
        // A no may answer the response's own "Anything else?".
        let asked_something = response.text().is_some_and(|text| text.trim_end().ends_with('?'));
        let says_no = acts.has(Act::Refuse) && !acts.has(Act::Thank | Act::Leave) && !asked_something;
        self.utterance.core().is_none() && (says_no || acts.has(Act::Cancel | Act::Correct)) || self.refuses(response)
    }
}
