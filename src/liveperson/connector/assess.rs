//! Follows how well a conversation goes: whether it stands resolved, and which answers were probably wrong.

use foldhash::HashSet;

use crate::bot::ResponseId;
use crate::conversation::outcome::Resolution;
use crate::conversation::review::{self, Answer, Reason};
use crate::conversation::{DialogState, Edit, Ending, HandoffReason, Message};
use crate::dialog::Outcome;
use crate::engine::Engine;
use crate::ids;
use crate::language::tokens::stem;

/// The bot answers from a confidence of 0.5.
const BARELY_SURE: f32 = 0.6;

/// Call it before the edit has the turn's state. It reads nothing from the store.
pub fn turn(edit: &mut Edit, engine: &Engine, outcome: &Outcome, reply: Option<&Message>) {
    let Some(mut standing) = edit.conversation.standing.take() else { return };
    let signals = &outcome.signals;
    standing.resolution = resolution(standing.resolution, outcome);
    standing.misses = standing.misses.saturating_add(outcome.missed.is_some().into());
    for id in signals.request.iter().map(|request| &request.response).chain(&signals.answers) {
        standing.note_response(id);
    }
    if let Some(answer) = &mut standing.watched {
        let spoken = engine.in_language(engine.language_of(&edit.conversation).index);
        if let Some(reason) = reaction(spoken, answer, outcome) {
            flag(edit, engine, answer, reason);
        }
    }
    if new_question(outcome).is_some() || signals.confirms || outcome.state.story.ending.is_some() {
        standing.watched = None;
    }
    if let Some(mut answer) = reply.and_then(|reply| new_answer(&edit.conversation.dialog, outcome, reply)) {
        if answer.intent == ResponseId::CLARIFY {
            flag(edit, engine, &mut answer, Reason::Clarified);
        } else if answer.confidence < BARELY_SURE {
            flag(edit, engine, &mut answer, Reason::Unsure);
        }
        standing.watched = Some(answer).filter(|_| outcome.state.story.ending.is_none());
    }
    edit.conversation.standing = Some(standing);
}

/// Small talk changes nothing, so "thanks, bye" after a miss is no resolution.
fn resolution(before: Resolution, outcome: &Outcome) -> Resolution {
    let (signals, state) = (&outcome.signals, &outcome.state);
    let leaves_something_open = outcome.missed.is_some()
        || outcome.trouble.is_some()
        || signals.is_left_to_team
        || !state.tasks.is_empty()
        || state.unclear.as_ref().is_some_and(|message| !message.is_empty());
    if leaves_something_open {
        Resolution::Unresolved
    } else if !signals.answers.is_empty() {
        Resolution::Answered
    } else if signals.complains || signals.request.is_some() {
        Resolution::Unresolved
    } else if signals.confirms && before == Resolution::Answered {
        Resolution::Confirmed
    } else {
        before
    }
}

/// The customer's words, if they asked for something, whether or not the bot understood.
fn new_question(outcome: &Outcome) -> Option<&str> {
    let understood = outcome.signals.request.as_ref().map(|request| &request.asked);
    understood.or(outcome.missed.as_ref()).or(outcome.state.unclear.as_ref()).map(String::as_str)
}

/// A button says what it stands for, so its answer cannot be a misunderstanding.
fn new_answer(before: &DialogState, outcome: &Outcome, reply: &Message) -> Option<Answer> {
    let request = outcome.signals.request.as_ref().filter(|request| !request.asked.is_empty())?;
    let was_picked = before.clarifications > 0 && before.unclear.as_ref() == Some(&request.asked);
    Some(Answer {
        message_id: reply.id.clone(),
        asked: outcome.phones.hide(&request.asked).to_string(),
        response: request.response.to_string(),
        confidence: request.confidence,
        intent: if was_picked { ResponseId::CLARIFY.to_owned() } else { reply.intent.clone()? },
        context: before.last_answer.clone(),
        ..Answer::default()
    })
}

fn reaction(engine: &Engine, answer: &Answer, outcome: &Outcome) -> Option<Reason> {
    if outcome.signals.complains {
        Some(Reason::Complaint)
    } else if let Some(Ending::Transferred { reason: HandoffReason::Requested, .. }) = outcome.state.story.ending {
        Some(Reason::Person)
    } else {
        is_reworded(engine, answer, outcome).then_some(Reason::Rewording)
    }
}

fn is_reworded(engine: &Engine, answer: &Answer, outcome: &Outcome) -> bool {
    let Some(question) = new_question(outcome).filter(|words| !words.is_empty()) else { return false };
    // The same response in other words, such as for a second order, answers a new question.
    if outcome.signals.request.as_ref().is_some_and(|request| *request.response == answer.response) {
        let is_repeated = outcome.state.last_answer.as_ref().is_some_and(|last| last.times > 1);
        return is_repeated && !outcome.signals.answers.is_empty();
    }
    let [first, second] = [answer.asked.as_str(), question].map(|text| {
        let utterance = engine.bot.settings.words.read(text);
        utterance.content_words(&utterance.words).map(|word| stem(word).to_owned()).collect::<HashSet<_>>()
    });
    let shared = first.intersection(&second).count();
    outcome.signals.corrects
        || shared >= 2 && 2 * shared >= first.len().min(second.len())
        || shared > 0 && first == second
}

fn flag(edit: &mut Edit, engine: &Engine, answer: &mut Answer, reason: Reason) {
    if !answer.reasons.contains(&reason) {
        answer.reasons.push(reason);
        answer.wording = answer.wording.take().or_else(|| wording_of(engine, &answer.response));
        review::record(edit, answer);
    }
}

/// A digest of what the owner wrote in a response or a section.
pub fn wording_of(engine: &Engine, id: &str) -> Option<String> {
    match engine.bot.response(id) {
        Some(response) => response.text().map(ids::fingerprint),
        None => engine.knowledge.public_section(id).map(|section| ids::fingerprint(&section.text)),
    }
}
