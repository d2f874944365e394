//! Asking for a person, which every bot understands without its owner's examples.

use crate::bot::{Bot, Response, ResponseId};
use crate::language::text::normalize;

/// Model-written.
pub const EXAMPLES: [&str; 20] = [
    "I want to talk to a human",
    "can I speak with a real person",
    "connect me to an agent",
    "live agent please",
    "get me a representative",
    "is there a human I can chat with",
    "is there anyone real there",
    "I need to speak to someone",
    "put me through to your staff",
    "let me talk to your manager",
    "I don't want a bot, I want a person",
    "stop, you are a useless robot, get a human",
    "can a real human help me",
    "could somebody from your team take over this chat",
    "I would rather deal with an employee",
    "escalate this to a supervisor",
    "hand me over to customer service",
    "are there any agents available",
    "operator",
    "I'd like a live person instead of this chatbot",
];

/// The owner's own response for it, or the built-in one.
pub fn response_id(bot: &Bot) -> ResponseId {
    let share = |response: &Response| {
        let asking =
            response.examples.iter().filter(|example| bot.settings.words.asks_for_person(&normalize(&example.text)));
        let share = asking.count() as f32 / response.examples.len().max(1) as f32;
        let transfers =
            response.contents().any(|content| content.action.as_ref().is_some_and(|action| action.is_transfer()));
        if transfers && share > 0.0 { share + 0.2 } else { share }
    };
    let shares =
        bot.responses.iter().rev().map(|response| (share(response), response)).filter(|(share, _)| *share >= 0.4);
    let own =
        bot.response(ResponseId::HANDOFF).or_else(|| Some(shares.max_by(|left, right| left.0.total_cmp(&right.0))?.1));
    own.map_or_else(|| ResponseId::HANDOFF.into(), |response| response.id.clone())
}
