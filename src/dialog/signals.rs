//! What a turn shows about how well the customer is served. The figures and the Review list are made from it.

use super::command::{Command, Decision};
use super::read::yes_no;
use super::{Facts, Input, Outcome};
use crate::bot::{Bot, Response, ResponseId, Stakes};
use crate::conversation::Trouble;
use crate::engine::Engine;
use crate::language::pack::{Act, Acts};
use crate::language::utterance::Utterance;

/// A response that has such set phrases among its examples solves nothing.
const CHATTER: Acts = Acts::of(&[Act::Greet, Act::Thank, Act::Leave, Act::Acknowledge, Act::Pause, Act::Anger]);

#[derive(Default)]
pub struct Signals {
    /// The first answer or task that the message led to.
    pub request: Option<Request>,
    /// The responses and sections that were given in full, without small talk.
    pub answers: Vec<ResponseId>,
    /// The customer said yes to "Did that help?".
    pub confirms: bool,
    /// The customer said no to it, or complained.
    pub complains: bool,
    /// The message opens as in "No, I meant…", and goes on.
    pub corrects: bool,
    /// The customer sent a file, which the bot cannot read, or the reply only changed their place in the queue.
    pub is_left_to_team: bool,
}

pub struct Request {
    pub response: ResponseId,
    pub confidence: f32,
    /// Redacted. It is empty for a button, and the unclear message for a clarification's choice.
    pub asked: String,
}

/// Greetings, thanks and goodbyes.
pub fn is_courtesy(bot: &Bot, response: &Response) -> bool {
    let events = &bot.settings.events;
    [&events.start, &events.close].iter().any(|id| id.as_ref() == Some(&response.id))
        || matches!(&*response.id, ResponseId::GREETING | ResponseId::THANKS)
        || response.stakes() == Stakes::Close
}

/// Whether the response or section could solve a customer's problem.
pub fn is_answer(engine: &Engine, id: &str) -> bool {
    let Some(response) = engine.bot.response(id) else { return true };
    let is_chatter = only_sets_time(response)
        || response.stakes() == Stakes::Answer && engine.profile(response).small_talk.has(CHATTER);
    !is_courtesy(&engine.bot, response) && !is_chatter && response.id != engine.ranker.person
}

/// It changes the time to respond, and does nothing else.
pub fn only_sets_time(response: &Response) -> bool {
    response.stakes() == Stakes::Task && response.slots.is_empty() && response.confirmation.is_none()
}

impl Signals {
    pub(super) fn of(facts: Facts, utterance: &Utterance, decision: &Decision, outcome: &Outcome) -> Self {
        let (engine, before) = (facts.engine, &facts.conversation.dialog);
        let leading = yes_no::leading(utterance);
        let feedback = leading.filter(|_| before.quoted.is_some());
        // An "ok" is taken politely, but it confirms nothing.
        let says_yes =
            utterance.clauses.iter().any(|clause| clause.acts.has(Act::Agree) && !clause.acts.has(Act::Acknowledge));
        let answered = || outcome.answered.iter().filter_map(|id| engine.bot.response(id));
        let opens_with_correction = utterance.clauses.first().is_some_and(|first| first.acts.has(Act::Correct));
        Self {
            request: decision.commands.iter().filter_map(request).find(|request| is_answer(engine, &request.response)),
            answers: outcome.answered.iter().filter(|id| is_answer(engine, id)).cloned().collect(),
            confirms: feedback == Some(true) && says_yes,
            complains: feedback == Some(false)
                || matches!(outcome.trouble, Some(Trouble::Unhelpful | Trouble::Anger))
                || answered().any(|response| engine.profile(response).small_talk.has(Act::Anger)),
            corrects: (leading == Some(false) || opens_with_correction)
                && utterance.core().is_some()
                && before.tasks.is_empty(),
            is_left_to_team: *facts.input == Input::Attachment || answered().any(only_sets_time),
        }
    }
}

fn request(command: &Command) -> Option<Request> {
    let (response, confidence, asked) = match command {
        Command::Start(start) => (start.response.id.clone(), start.confidence, &start.asked),
        Command::Quote { passage, asked, .. } => (passage.section.id.as_str().into(), passage.confidence, asked),
        _ => return None,
    };
    Some(Request { response, confidence, asked: asked.clone() })
}
