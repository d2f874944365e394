//! Tells an objection to an answer from a new request. It uses the answer's words, so the classifier takes it for one.

use super::Situation;
use super::acts::has_code;
use super::requests::Request;
use crate::bot::{Response, Stakes};
use crate::language::pack::Act;
use crate::language::tokens::has_stem;

impl Situation<'_> {
    /// Whether the message says that an answer did not help, though it reads like a request for one.
    pub fn rejects_answer(&self, request: &Request) -> bool {
        let (utterance, response) = (self.utterance, request.response);
        if self.task.is_some() || self.offer_for(Act::Refuse).is_some() {
            return false;
        }
        let is_negated =
            utterance.free_clauses().any(|clause| self.classes.negations.is_in(utterance.words_of(clause)));
        // Reading the last answer again is spared where nothing turns on it.
        let may_object = !utterance.has_question() && (is_negated || self.has_offered_person());
        let (echoed, content) = if may_object { self.echo_of_last_answer() } else { (0, 0) };
        let is_echo = echoed > 0 && 3 * echoed >= content;
        let asks_for_something = utterance.has_question()
            || request.is_exact
            || self.classes.wanting.is_in(&utterance.words)
            || has_code(&utterance.words);
        // The answer left the rest to a person, and the customer explains why it does not fit them.
        if self.has_offered_person() && is_echo && !asks_for_something && !self.names_verb(response) {
            return true;
        }
        if response.stakes() != Stakes::Answer {
            // "I looked in spam, and I have no account" is no request for a trade account.
            return is_negated
                && echoed > 0
                && !asks_for_something
                && !self.is_outright(request)
                && response.transfers();
        }
        // "No, not that" must not bring the same answer again.
        if self.has_just_sent(response) && self.classes.leading_no.starts(&utterance.words) {
            return !utterance.has_question() || !self.is_covered(request);
        }
        // "I did join, and the code is not valid".
        let objects = is_negated
            && !self.is_covered(request)
            && (self.has_sent(response) || is_echo || echoed > 0 && !self.is_outright(request));
        // "Tried that, no e-mail came".
        let has_failed = self.is_after_answer()
            && utterance.clauses.first().is_some_and(|first| first.acts.has(Act::Unhelpful))
            && !self.is_outright(request);
        (objects || has_failed) && !utterance.has_question()
    }

    /// How many of the message's content words stand in the last answer's text, and how many it has.
    fn echo_of_last_answer(&self) -> (usize, usize) {
        let Some(text) = self.last_response().filter(|_| self.is_after_answer()).and_then(Response::text) else {
            return (0, 0);
        };
        let answer = self.bot.settings.words.read(&text).words;
        let content: Vec<&str> = self.utterance.content_words(&self.utterance.words).collect();
        (content.iter().filter(|word| has_stem(&answer, word)).count(), content.len())
    }
}
