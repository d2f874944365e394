//! Which of the last reply's choices a message picks.

use crate::bot::{Short, Words};
use crate::conversation::Offer;
use crate::language::entities;
use crate::language::text::normalize;

pub enum Pick<'a> {
    Offer(&'a Offer),
    /// "7", when there were three.
    OutOfRange,
}

/// A click, a title or a position: picks that leave no doubt.
pub fn pick<'a>(
    offered: &'a [Offer],
    words: &Words,
    text: &str,
    normal: &str,
    clicked: Option<&str>,
) -> Option<Pick<'a>> {
    if offered.is_empty() {
        return None;
    }
    let titled: Vec<(String, &Offer)> = offered.iter().map(|offer| (normalize(&offer.title), offer)).collect();
    let find = |is_meant: &dyn Fn(&str, &Offer) -> bool| {
        titled.iter().find(|(title, offer)| is_meant(title, offer)).map(|(_, offer)| Pick::Offer(offer))
    };
    let by_position = || {
        let shown: Vec<&Offer> = offered.iter().filter(|offer| !offer.hidden).collect();
        let is_number = |text: &str| text.parse::<u32>().is_ok();
        let digits_are_values = is_number(normal) && titled.iter().any(|(title, _)| is_number(title));
        let position = words.position(normal, shown.len()).filter(|_| !shown.is_empty() && !digits_are_values)?;
        Some(
            position
                .checked_sub(1)
                .and_then(|index| shown.get(index))
                .map_or(Pick::OutOfRange, |offer| Pick::Offer(offer)),
        )
    };
    find(&|_, offer| clicked.is_some() && offer.response.as_deref() == clicked)
        .or_else(|| find(&|_, offer| offer.title == text))
        .or_else(|| find(&|title, _| !normal.is_empty() && title == normal))
        .or_else(|| {
            let said =
                words.short(normal).filter(|said| matches!(said, Short::Yes | Short::No | Short::NoneOfThese))?;
            answer(offered, words, said).map(Pick::Offer)
        })
        .or_else(by_position)
}

/// For a message that nothing else explains: it starts with a yes or a no, or holds one title.
pub fn pick_loosely<'a>(offered: &'a [Offer], words: &Words, text: &str, normal: &str) -> Option<&'a Offer> {
    if let Some(is_yes) = words.leading_answer(normal) {
        return answer(offered, words, if is_yes { Short::Yes } else { Short::No });
    }
    let titles: Vec<(String, &str)> = offered
        .iter()
        .map(|offer| (normalize(&offer.title), offer.title.as_str()))
        .filter(|(title, _)| words.short(title).is_none())
        .collect();
    let [found] = &entities::options(titles.iter().map(|(spelling, title)| (spelling.as_str(), *title)), text)[..]
    else {
        return None;
    };
    offered.iter().find(|offer| offer.title == found.value)
}

/// "Sure" picks "Yes", and also "Yes, cancel it".
fn answer<'a>(offered: &'a [Offer], words: &Words, said: Short) -> Option<&'a Offer> {
    offered.iter().find(|offer| {
        let title = normalize(&offer.title);
        words.short(&title).or_else(|| words.short(title.split(' ').next()?)) == Some(said)
    })
}
