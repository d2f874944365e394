//! Why a channel cannot show something. Rendering then falls back to text, and `check` tells the owner.

use super::channel::{Abilities, CardAbilities, abilities};
use crate::bot::{Bot, Card, Choice, Part, Target};
use crate::conversation::Channel;
use crate::files::Faults;

/// The web window cuts longer titles short.
const WEB_SHOWN_CHARS: usize = 25;

type Fit = Result<(), String>;

fn at_most(what: &str, count: usize, limit: usize) -> Fit {
    if count <= limit { Ok(()) } else { Err(format!("{count} {what} are over the limit of {limit}")) }
}

/// LivePerson's services count as JavaScript does.
fn short_enough(what: &str, text: &str, limit: usize) -> Fit {
    at_most(
        &format!("characters in the {what} {:?}", crate::language::text::shorten(text, 40)),
        text.encode_utf16().count(),
        limit,
    )
}

pub fn quick_replies_fit(choices: &[Choice<String>], can: Abilities) -> Fit {
    at_most("quick replies", choices.len(), can.quick_replies)?;
    choices.iter().try_for_each(|choice| short_enough("quick reply", &choice.title, can.quick_reply_chars))
}

pub(super) fn cards_fit(cards: &[Card<String>], channel: Channel, can: Abilities) -> Result<CardAbilities, String> {
    let can = can.cards.ok_or("it has no cards")?;
    let buttons = if cards.len() == 1 { can.buttons } else { can.carousel_buttons.ok_or("it has no carousels")? };
    for card in cards {
        short_enough("title", &card.title, can.title_chars)?;
        short_enough("subtitle", card.subtitle.as_deref().unwrap_or_default(), can.subtitle_chars)?;
        short_enough("image URL", card.image.as_deref().unwrap_or_default(), can.image_chars)?;
        at_most("buttons on a card", card.buttons.len(), buttons)?;
        if can.needs_subtitle && card.subtitle.is_none() || can.needs_button && card.buttons.is_empty() {
            return Err(format!("a card needs {}a button", if can.needs_subtitle { "a subtitle and " } else { "" }));
        }
        if channel == Channel::Facebook && cards.len() > 1 && card.subtitle.is_some() && card.image.is_none() {
            return Err("a carousel's card with a subtitle needs an image".into());
        }
        for button in &card.buttons {
            short_enough("button", &button.title, can.button_chars)?;
            match &button.target {
                Target::Link(_) if can.link_chars == 0 => return Err("its buttons cannot open links".into()),
                Target::Link(url) => short_enough("link", url, can.link_chars)?,
                _ => {}
            }
        }
    }
    Ok(can)
}

/// What the web cannot show, no channel can, so that is an error. The bot's other channels give warnings.
pub fn check(bot: &Bot, faults: &Faults) {
    for (response, content) in
        bot.responses.iter().flat_map(|response| response.contents().map(move |content| (response, content)))
    {
        let place = content.quick_replies.first().and_then(|choice| choice.place.as_ref()).unwrap_or(&response.place);
        let content = content.fill(&|_| Some("x".into()));
        for channel in Channel::ALL
            .into_iter()
            .filter(|channel| *channel == Channel::Web || bot.settings.channels.contains(&channel.name()))
        {
            let can = abilities(channel);
            let cards = content.parts.iter().filter_map(|part| {
                if let Part::Cards(cards, _) = part { cards_fit(cards, channel, can).err() } else { None }
            });
            let cards = cards.filter(|_| can.cards.is_some()).map(|problem| (&response.place, problem));
            let quick_replies = quick_replies_fit(&content.quick_replies, can).err().filter(|_| can.quick_replies > 0);
            for (place, problem) in cards.chain(quick_replies.map(|problem| (place, problem))) {
                let message = format!("`{}` becomes numbered text on {}: {problem}", response.id, channel.name());
                faults.push(if channel == Channel::Web { place.error(message) } else { place.warning(message) });
            }
        }
        if let Some(problem) = content
            .quick_replies
            .iter()
            .find_map(|choice| short_enough("quick reply", &choice.title, WEB_SHOWN_CHARS).err())
        {
            faults.push(place.warning(format!("the web window cuts a title short: {problem}")));
        }
    }
}
