//! A few words in reply to "Which do you mean?", which only make sense with that question.

use super::evidence::Doubt;
use super::{Ruling, Situation};
use crate::bot::Stakes;
use crate::conversation::Offer;
use crate::language::tokens::has_stem;

const MAX_CONTENT_WORDS: usize = 3;

/// "The policy" names one of the choices. After "I need to cancel something", "my visit" completes that request.
pub fn elaboration<'a>(now: &Situation<'a>) -> Ruling<'a> {
    let Some(unclear) = now.state.unclear.as_ref().filter(|_| now.has_asked_which()) else { return Ok(None) };
    let (utterance, subject) = (now.utterance, now.message.subject());
    let content: Vec<&str> = utterance.content_words(&utterance.words[subject.clone()]).collect();
    if !(1..=MAX_CONTENT_WORDS).contains(&content.len())
        || utterance.has_question()
        || now.message.is_example
        || now.classes.negations.is_in(&utterance.words)
    {
        return Ok(None);
    }
    let has_the_words = |offer: &&Offer| {
        let title = now.bot.settings.words.read(&offer.title).words;
        offer.response.is_some() && content.iter().all(|word| has_stem(&title, word))
    };
    if let [offer] = Vec::from_iter(now.state.offered.iter().filter(has_the_words))[..] {
        return Ok(now.follow_loosely(offer));
    }
    let stands_alone = now
        .request()?
        .is_some_and(|request| request.response.stakes() == Stakes::Answer || now.names_verb(request.response));
    if stands_alone {
        return Ok(None);
    }
    let joined = now.request_for(&format!("{unclear} {}", utterance.text_of(&subject)), subject)?;
    let request = joined.filter(|request| content.iter().any(|word| now.profile(request.response).knows(word)));
    request.map(|request| now.weigh(&request, Doubt::Given)).transpose()
}
