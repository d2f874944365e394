//! Which of the last reply's choices a message picks beyond doubt: by a click, its title or its position.

use crate::conversation::Offer;
use crate::language::pack::Act;
use crate::language::text::{normalize, title_key};
use crate::language::tokens::is_emoji;
use crate::language::utterance::Utterance;

#[derive(Clone, Copy)]
pub enum Pick<'a> {
    Offer(&'a Offer),
    /// "7", when there were three.
    OutOfRange,
}

pub fn pick<'a>(offered: &'a [Offer], utterance: &Utterance, clicked: Option<&str>) -> Option<Pick<'a>> {
    if offered.is_empty() {
        return None;
    }
    let key = title_key(utterance.text);
    // "Yes?", "yes…" and "yes 🤔" are not the title "Yes".
    let has_emoji = utterance.text.contains(is_emoji);
    let is_doubtful =
        utterance.acts().has(Act::Agree) && (utterance.has_question() || utterance.trails_off || has_emoji);
    let by_click = || offered.iter().find(|offer| clicked.is_some() && offer.response.as_deref() == clicked);
    let by_title = || offered.iter().find(|offer| offer.title == utterance.text);
    let by_key = || offered.iter().find(|offer| !is_doubtful && !key.is_empty() && title_key(&offer.title) == key);
    by_click().or_else(by_title).or_else(by_key).map(Pick::Offer).or_else(|| by_position(offered, utterance))
}

fn by_position<'a>(offered: &'a [Offer], utterance: &Utterance) -> Option<Pick<'a>> {
    let shown: Vec<&Offer> = offered.iter().filter(|offer| !offer.hidden).collect();
    let is_number = |text: &str| text.parse::<u32>().is_ok();
    // Where a title is a number, so is the message.
    let digits_are_values = shown.iter().any(|offer| is_number(&normalize(&offer.title)));
    if shown.is_empty() || digits_are_values && utterance.words.iter().any(|word| is_number(word)) {
        return None;
    }
    let index = position(utterance, shown.len())?.checked_sub(1);
    Some(index.and_then(|index| shown.get(index)).map_or(Pick::OutOfRange, |offer| Pick::Offer(offer)))
}

/// The place, from 1, that "2", "the second one" or "the last" names. It may be out of range.
fn position(utterance: &Utterance, count: usize) -> Option<usize> {
    let classes = utterance.classes();
    let place = |word: &String| {
        let ending = word.trim_start_matches(|letter: char| letter.is_ascii_digit());
        let digits = &word[..word.len() - ending.len()];
        let in_digits = digits
            .parse()
            .ok()
            .filter(|_| digits.len() <= 2 && (ending.is_empty() || classes.ordinal_endings.has(ending)));
        in_digits.or_else(|| classes.positions.get(word).copied()).or_else(|| classes.last.has(word).then_some(count))
    };
    let telling: Vec<&String> = utterance.words.iter().filter(|word| !classes.pick_words.has(word)).collect();
    let is_own_ordinal = |word: &&String| classes.own_ordinals.has(word);
    match (&telling[..], &utterance.words[..]) {
        ([word], _) => place(word),
        // "One" is a place only at the end and on its own, as in "number one". In "the one" it is a pronoun.
        ([], [word]) => place(word),
        ([], [before, word]) if !classes.common.has(before) => place(word),
        // The pack does not know the words around an owner's ordinal, as in "die zweite".
        (_, words) if words.len() <= 3 => place(words.iter().find(is_own_ordinal)?),
        _ => None,
    }
}
