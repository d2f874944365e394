//! Asking for a person, which every bot understands without its owner's examples.

use crate::bot::{Bot, Phrase, Response, ResponseId};
use crate::language::pack::Act;
use crate::language::text::normalize;

/// More would outweigh a small bot's own examples.
const BUILT_IN_EXAMPLES: usize = 20;

pub fn examples(bot: &Bot) -> impl Iterator<Item = String> {
    let words = &bot.settings.words;
    let built_in = words.pack.examples_of(Act::Person).take(BUILT_IN_EXAMPLES).map(str::to_owned);
    let title = normalize(bot.settings.phrases.get(Phrase::Person).source());
    built_in.chain(words.person.iter().cloned()).chain([title])
}

/// The owner's own response for it, or the built-in one.
pub fn response_id(bot: &Bot) -> ResponseId {
    let share = |response: &Response| {
        let asking = response.examples.iter().filter(|example| bot.settings.words.asks_for_person(&example.text));
        let share = asking.count() as f32 / response.examples.len().max(1) as f32;
        if response.transfers() && share > 0.0 { share + 0.2 } else { share }
    };
    let shares =
        bot.responses.iter().rev().map(|response| (share(response), response)).filter(|(share, _)| *share >= 0.4);
    let own =
        bot.response(ResponseId::HANDOFF).or_else(|| Some(shares.max_by(|left, right| left.0.total_cmp(&right.0))?.1));
    own.map_or_else(|| ResponseId::HANDOFF.into(), |response| response.id.clone())
}
