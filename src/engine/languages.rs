//! Follows the language of a conversation, for a bot that has several.

use std::sync::Arc;

use super::Engine;
use super::variables::find;
use crate::bot::{Bot, Example, Phrase};
use crate::conversation::Conversation;
use crate::language::identify::Identifier;
use crate::language::utterance::Utterance;
use crate::language::vector::top;

/// The lead that a message needs to set the language: with nothing to go by, against a hint, and against earlier messages.
const FIRST_LEAD: f32 = 1.0;
const LEAD_OVER_HINT: f32 = 4.0;
const LEAD_OVER_EARLIER: f32 = 5.0;
const MIN_WORDS_TO_CHANGE: usize = 3;
/// "Sí, por favor" changes nothing, but a whole sentence does, even one that the pack has word for word.
const MIN_SET_PHRASE_WORDS: usize = 5;
/// More of a large bot's examples would drown the pack's everyday words.
const MAX_EXAMPLES: usize = 2000;

/// Where a conversation stands.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Spoken {
    /// Among the bot's `languages`.
    pub index: usize,
    pub basis: Basis,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Basis {
    Default,
    Hint,
    Messages,
}

pub fn train(bots: &[&Bot]) -> Identifier {
    let own_texts: Vec<Vec<String>> = (bots.iter())
        .map(|bot| {
            bot.responses
                .iter()
                .filter(|response| !response.lacks_translation())
                .filter_map(|response| response.text())
                .collect()
        })
        .collect();
    let samples = bots.iter().zip(&own_texts).map(|(bot, texts)| {
        let (words, examples) =
            (&bot.settings.words, bot.responses.iter().flat_map(|response| response.own_examples()));
        let examples: Vec<&Example> = examples.collect();
        let examples = examples.iter().step_by(examples.len() / MAX_EXAMPLES + 1).map(|example| example.text.as_str());
        let phrases = Phrase::ALL.iter().filter(|phrase| bot.settings.phrases.is_in_own_language(**phrase));
        let phrases = phrases.map(|phrase| bot.settings.phrases.get(*phrase).source());
        let pack = words
            .pack
            .requests
            .iter()
            .map(String::as_str)
            .chain(words.pack.examples.iter().map(|(_, text)| text.as_str()));
        let vocabulary =
            words.phrasebook.words().chain(words.phrasebook.classes.common.words()).chain(words.lexicon.words());
        pack.chain(phrases).chain(vocabulary).chain(examples).chain(texts.iter().map(String::as_str)).collect()
    });
    Identifier::train(&samples.collect::<Vec<Vec<&str>>>())
}

impl Engine {
    /// The bot in the language with this index.
    pub fn in_language(&self, index: usize) -> &Self {
        index.checked_sub(1).and_then(|index| self.translations.get(index)).map_or(self, Arc::as_ref)
    }

    /// By what the customer has written, or else by LivePerson's or the desk's hint.
    pub fn language_of(&self, conversation: &Conversation) -> Spoken {
        let settings = &self.bot.settings;
        let by_messages = conversation.dialog.language.as_ref().and_then(|tag| settings.language_index(tag));
        let hint = || {
            let sources =
                [&conversation.metadata, &conversation.sdes.authenticated, &conversation.sdes.unauthenticated];
            settings.language_index(&sources.into_iter().find_map(|values| find(values, "LANGUAGE"))?)
        };
        let spoken = |basis| move |index| Spoken { index, basis };
        (by_messages.map(spoken(Basis::Messages)))
            .or_else(|| hint().map(spoken(Basis::Hint)))
            .unwrap_or(Spoken { index: 0, basis: Basis::Default })
    }

    /// The language once the customer has written `text` too.
    pub fn language_after(&self, before: Spoken, text: &str) -> Spoken {
        let Some(identifier) = &self.identifier else { return before };
        let evidence = identifier.weigh(text);
        let [best, second] = top(&evidence.scores, 2)[..] else { return before };
        let lead = evidence.scores[best] - evidence.scores[if best == before.index { second } else { before.index }];
        let is_enough = match before.basis {
            Basis::Default => {
                // "No" is Spanish, but it is English too.
                let own = &self.in_language(before.index).bot.settings.words.pack.phrasebook;
                lead >= FIRST_LEAD && (best == before.index || Utterance::new(text, own).core().is_some())
            }
            Basis::Hint => lead >= LEAD_OVER_HINT,
            Basis::Messages => {
                let is_set_phrase = || self.in_language(best).bot.settings.words.read(text).core().is_none();
                lead >= LEAD_OVER_EARLIER
                    && evidence.words >= MIN_WORDS_TO_CHANGE
                    && (evidence.words >= MIN_SET_PHRASE_WORDS || !is_set_phrase())
            }
        };
        if is_enough { Spoken { index: best, basis: Basis::Messages } } else { before }
    }
}
