//! Rules for a message outside a task: its request is answered, or the bot owns up to having no answer.

use std::cell::LazyCell;

use super::acts::has_code;
use super::evidence::{BEYOND_DOUBT, Doubt};
use super::requests::{Request, SURE};
use super::{Ruling, Situation};
use crate::bot::{Phrase, Response, Stakes};
use crate::dialog::command::Command;
use crate::dialog::read::yes_no;
use crate::language::tokens::has_stem;

/// Below this, a small bot's answer to a question with words that it does not know comes with the offer of a person.
const SURE_OF_ANSWER: f32 = 0.7;
/// A shorter message that the bot does not understand may be helped by rewording.
const MIN_QUESTION_WORDS: usize = 3;
const MIN_SENTENCE_WORDS: usize = 6;

pub fn answer<'a>(now: &Situation<'a>) -> Ruling<'a> {
    let Some(request) = now.request()? else { return Ok(None) };
    // "Don't cancel A10024, just tell me where it is" goes on to the look-up.
    let says_more = now.utterance.free_clauses().count() > 1;
    if says_more
        && request.response.stakes() > Stakes::Answer
        && now.refuses(request.response)
        && now.look_up().is_some()
    {
        return Ok(None);
    }
    // "Does that include sale items?" is about the last answer, whatever else its words suggest.
    if now.points_to_last_answer() && !now.has_just_sent(request.response) && now.is_loose_fit(&request) {
        return Ok(Some(vec![now.quote_or(&now.message.subject(), Command::MissAside(now.quote()))?]));
    }
    let mut commands = now.weigh(&request, Doubt::FromWords)?;
    // A response that the bot would have to ask about first gives way to a passage that fits better.
    let is_doubtful = matches!(commands[..], [Command::Check { .. } | Command::Clarify { .. }]);
    if is_doubtful && now.sure_sections()?.is_some_and(|hits| hits[0].confidence > request.confidence) {
        return Ok(None);
    }
    if could_mislead(now, &request) {
        commands.insert(0, Command::Restate(request.response));
    }
    let only_answers = request.response.stakes() == Stakes::Answer;
    if only_answers && let Some(question) = now.open_question(request.response)? {
        commands.push(now.answer_open_question(&question, request.response)?);
    }
    match only_answers.then(|| now.task_before_question()).flatten() {
        Some(start) => commands.push(now.start_doubtfully(start)),
        None => commands.extend(now.admit_limit(&request)),
    }
    commands.extend(now.offer_beside_answer()?);
    Ok(Some(commands))
}

/// A row's "Yes" is true of its own question. The customer may have asked a similar one, about bitcoin and not cards.
fn could_mislead(now: &Situation, request: &Request) -> bool {
    let response = request.response;
    now.facts.engine.ranker.is_row(&response.id)
        && !now.is_covered(request)
        && yes_no::opens(&now.bot.settings.words.read(&response.content.fill(&|_| None).transcript()))
}

/// A message that is otherwise unclear, and that holds an order number or the like.
pub fn look_up<'a>(now: &Situation<'a>) -> Ruling<'a> {
    // "Sorry, it's 10451" is a second try that does not fit the pattern, so the question is asked again.
    let is_retry = |last: &&Response| {
        let words = &now.utterance.words;
        last.is_look_up() && now.is_after_answer() && has_code(words) && !now.utterance.has_question()
    };
    if let Some(start) = now.look_up() {
        return Ok(Some([Command::Start(start)].into_iter().chain(now.offer_beside_answer()?).collect()));
    }
    let last = now.last_response().filter(is_retry);
    Ok(last.map(|last| vec![Command::Start(now.start(last, SURE, "")), Command::RejectAnswer]))
}

pub fn miss<'a>(now: &Situation<'a>) -> Ruling<'a> {
    let asks = now.utterance.has_question() || now.classes.wanting.is_in(&now.utterance.words);
    let enough_words = if asks { MIN_QUESTION_WORDS } else { MIN_SENTENCE_WORDS };
    let command = if now.state.misses == 0
        && now.is_after_answer()
        && (now.fragment().is_some() || now.points_to_last_answer())
    {
        // "And on bank holidays?" is understood as a further question, so it does not count towards a hand-over.
        Command::MissAside(now.quote())
    } else if now.utterance.words.len() >= enough_words {
        Command::MissSubject(now.quote())
    } else {
        Command::Miss(now.quote())
    };
    Ok(Some(vec![command]))
}

impl<'a> Situation<'a> {
    /// Whether the response's examples or its text have each content word of the request.
    pub fn is_covered(&self, request: &Request) -> bool {
        let profile = self.profile(request.response);
        let answer = LazyCell::new(|| {
            let text = request.response.content.fill(&|_| None).transcript();
            self.bot.settings.words.read(&text).words
        });
        let mut asked = self.utterance.content_words(&self.utterance.words[request.words.clone()]);
        request.is_exact || asked.all(|word| profile.knows(word) || has_stem(&answer, word))
    }

    /// A small bot's answer that it is not quite sure of, to words of which its examples lack half or more.
    fn is_loose_fit(&self, request: &Request) -> bool {
        if !self.facts.engine.ranker.is_small() || request.response.stakes() != Stakes::Answer {
            return false;
        }
        let (known, unknown) = self.familiarity(request.response, &self.utterance.words[request.words.clone()]);
        request.confidence < SURE_OF_ANSWER && unknown >= known.max(1)
            || request.confidence < BEYOND_DOUBT && unknown > known.max(1)
    }

    /// What follows an answer that may not be to the question, since that has words which the answer lacks.
    pub fn admit_limit(&self, request: &Request) -> Vec<Command<'a>> {
        let response = request.response;
        let only_answers = response.stakes() == Stakes::Answer && response.follow_ups.is_empty();
        if !only_answers || !self.utterance.has_question() {
            return Vec::new();
        }
        let phrase = match self.has_sent(response) {
            true => Phrase::AllIKnow,
            false if self.is_loose_fit(request) => Phrase::IfNot,
            false => return Vec::new(),
        };
        if self.is_covered(request) { Vec::new() } else { vec![Command::Say(phrase), Command::ShowPerson] }
    }
}
