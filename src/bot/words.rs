//! What every bot understands without examples. `words` in `bot.yaml` adds to the English built in here.

use super::{Phrase, Phrases};
use crate::files::Fields;
use crate::language::entities::DateWords;
use crate::language::pattern;
use crate::language::text::{has_phrase, normalize};

/// A message that is nothing but one of these.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Short {
    Yes,
    No,
    Cancel,
    Greeting,
    Thanks,
    NoneOfThese,
}

const SHORT_KEYS: [(&str, Short); 5] = [
    ("yes", Short::Yes),
    ("no", Short::No),
    ("cancel", Short::Cancel),
    ("greeting", Short::Greeting),
    ("thanks", Short::Thanks),
];
const ORDINALS: [&str; 10] =
    ["first", "second", "third", "fourth", "fifth", "sixth", "seventh", "eighth", "ninth", "tenth"];
const CARDINALS: [&str; 10] = ["one", "two", "three", "four", "five", "six", "seven", "eight", "nine", "ten"];

#[derive(Default)]
pub struct Words {
    short: Vec<(String, Short)>,
    pub person: Vec<String>,
    pub negation: Vec<String>,
    correction: Vec<String>,
    ordinals: Vec<String>,
    pub dates: DateWords,
}

impl Words {
    pub(super) fn read(settings: Fields, phrases: &Phrases) -> Self {
        let keys = [
            "yes",
            "no",
            "cancel",
            "greeting",
            "thanks",
            "person",
            "negation",
            "correction",
            "ordinals",
            "months",
            "weekdays",
            "today",
            "tomorrow",
            "yesterday",
        ];
        let own = settings.map("words", &keys);
        let written = |key| own.map(|own| own.texts(key)).unwrap_or_default();
        let normal =
            |key| written(key).iter().map(|word| normalize(word)).filter(|word| !word.is_empty()).collect::<Vec<_>>();
        let counted = |key, count: usize| {
            if let Some(field) = own.and_then(|own| own.get(key)).filter(|field| field.node.items().len() != count) {
                field.error(format!("must list exactly {count} names"));
            }
            written(key)
        };
        // Whatever a built-in button says must be understood when it is typed.
        let titles = [(Phrase::Yes, Short::Yes), (Phrase::No, Short::No), (Phrase::NoneOfThese, Short::NoneOfThese)];
        let titles = titles.map(|(phrase, kind)| (normalize(phrases.get(phrase).source()), kind));
        Self {
            short: SHORT_KEYS
                .iter()
                .flat_map(|(key, kind)| normal(key).into_iter().map(|word| (word, *kind)))
                .chain(titles)
                .filter(|(word, _)| !word.is_empty())
                .collect(),
            person: normal("person").into_iter().chain([normalize(phrases.get(Phrase::Person).source())]).collect(),
            negation: normal("negation"),
            correction: normal("correction"),
            ordinals: normal("ordinals"),
            dates: DateWords {
                months: counted("months", 12),
                weekdays: counted("weekdays", 7),
                today: written("today"),
                tomorrow: written("tomorrow"),
                yesterday: written("yesterday"),
            },
        }
    }

    /// `text` is normalised, here and below.
    pub fn short(&self, text: &str) -> Option<Short> {
        let own = |text: &str| self.short.iter().find(|(word, _)| word == text).map(|(_, kind)| *kind);
        let politely = || {
            text.split_once(' ').filter(|(_, rest)| own(rest) == Some(Short::Thanks)).and_then(|(first, _)| own(first))
        };
        own(text).or_else(|| english_short(text)).or_else(politely)
    }

    /// A yes or a no at the start of a longer message. "Yes, but…" is neither.
    pub fn leading_answer(&self, text: &str) -> Option<bool> {
        let kind = self.short(text).or_else(|| self.short(text.split(' ').next()?))?;
        let hedges = pattern!(r"\b(?:but|wait|not|dont|no|if|unless|actually|before|first|what|how|when|why|where)\b")
            .is_match(text)
            || self.corrects(text);
        match kind {
            Short::Yes
                if self.short(text).is_some()
                    || !hedges && !self.negation.iter().any(|phrase| has_phrase(text, phrase)) =>
            {
                Some(true)
            }
            Short::No if !pattern!(r"^no (?:idea|problem|worries|one)\b").is_match(text) => Some(false),
            _ => None,
        }
    }

    pub fn corrects(&self, text: &str) -> bool {
        pattern!(r"^no\b|\b(?:actually|sorry|meant|i mean|change|instead|wrong|oops|make (?:it|that)|should be|rather|correction)\b").is_match(text)
            || self.correction.iter().any(|phrase| has_phrase(text, phrase))
    }

    /// The place that "2", "the second one" or "the last" picks among `count` choices, from 1. It may be out of range.
    pub fn position(&self, text: &str, count: usize) -> Option<usize> {
        let own = self.ordinals.iter().position(|ordinal| has_phrase(text, ordinal) && text.split(' ').count() <= 3);
        let english = || {
            let pick = pattern!(
                r"^(?:(?:ill take|i want|id like|i mean|go with|ok|yes) )?(?:the )?(?:(?:number|option|choice) )?(\w+)(?: (?:one|option|choice))?(?: (?:please|pls|thanks))?$"
            );
            match pick.captures(text)?.get(1)?.as_str() {
                "last" => Some(count),
                word => {
                    let named = ORDINALS
                        .iter()
                        .position(|name| *name == word)
                        .or_else(|| CARDINALS.iter().position(|name| *name == word));
                    named
                        .map(|index| index + 1)
                        .or_else(|| pattern!(r"^([0-9]{1,2})(?:st|nd|rd|th)?$").captures(word)?[1].parse().ok())
                }
            }
        };
        own.map(|index| index + 1).or_else(english)
    }

    pub fn asks_for_person(&self, text: &str) -> bool {
        let english = pattern!(concat!(
            r"(?x)^(?:(?:hi|hello|hey|please|pls|just|no|ok|a|an|the|real|live|actual|human|customer|support)\ )*",
            r"(?:agent|human|person|representative|rep|operator|advis[eo]r|supervisor|manager|customer\ (?:service|support|care)|live\ chat)(?:\ (?:being|please|pls|now|agent|help|support))*$",
            r"|\b(?:(?:talk|speak|chat)\ (?:to|with)|(?:connect|transfer|put|pass|switch|hand|escalate)\ (?:me|this)\ (?:through\ |over\ )?(?:to|with)|connect\ (?:to|with)|(?:get|give)\ me|i\ (?:want|need)|id\ like|can\ i\ (?:get|have))",
            r"\ (?:(?:an?|the|your|some|one\ of\ your|real|live|actual|human|customer|service|support|\w+ing|damn)\ )*",
            r"(?:agents?|humans?|person|people|representatives?|rep|operator|advis[eo]r|supervisor|manager|staff|customer\ (?:service|support|care))(?:$|\ (?:being|please|pls|now|right|about|regarding|asap|instead|who|not|to|for|and|i|immediately|here|on|at|in|from|because|thanks)\b)",
            r"|\b(?:talk|speak|chat)\ (?:to|with)\ (?:someone|somebody|anyone|support)\b",
        ));
        english.is_match(text) || self.person.iter().any(|phrase| has_phrase(text, phrase))
    }
}

fn english_short(text: &str) -> Option<Short> {
    let kinds = [
        (
            Short::Yes,
            pattern!(
                r"^(?:(?:yes+|yeah|yea|yep|yup|y|sure|ok|okay|alright|correct|right|confirm|confirmed|absolutely|definitely|of course|go ahead|do it|please do|sounds good|thats (?:right|correct|fine)|fine)(?: (?:please|pls|thanks|thank you|i do|i am|it is))?(?: |$))+$"
            ),
        ),
        (
            Short::No,
            pattern!(
                r"^(?:(?:no+|nope|nah|n|not really|not now|not yet|negative|dont|do not)(?: (?:thanks|thank you|please|i dont|im not|it isnt))?(?: |$))+$"
            ),
        ),
        (
            Short::Cancel,
            pattern!(
                r"^(?:(?:no|ok|oh|actually|please|just|sorry|i want to|lets) )*(?:(?:cancel|stop|quit|abort|never ?mind|nvm|forget (?:about )?(?:it|that)|start over|i(?:ve)? changed my mind|leave it)(?: (?:that|this|it|please|thanks))*(?: |$))+$"
            ),
        ),
        (
            Short::Greeting,
            pattern!(
                r"^(?:hi+|hello+|hey+|hiya|howdy|greetings|good (?:morning|afternoon|evening|day))(?: (?:there|again|team|bot))?$"
            ),
        ),
        (
            Short::Thanks,
            pattern!(
                r"^(?:(?:ok|okay|great|perfect|cool|many) )?(?:thanks?|thank you|thx|ty|cheers)(?: (?:a lot|so much|very much|for (?:your|the) help))?$"
            ),
        ),
        (
            Short::NoneOfThese,
            pattern!(r"^(?:no )?(?:none|neither|something else)(?: of (?:these|those|them|the above)| one)?$"),
        ),
    ];
    kinds.into_iter().find(|(_, pattern)| pattern.is_match(text)).map(|(kind, _)| kind)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn asking_for_a_person_is_told_from_mentioning_one() {
        let asks = |text| Words::default().asks_for_person(&normalize(text));
        for text in [
            "agent",
            "Human please!",
            "can I speak to a real person?",
            "I need an agent now",
            "put me through to customer service",
            "let me talk to someone about this",
        ] {
            assert!(asks(text), "{text}");
        }
        for text in [
            "can I transfer money to a person",
            "am I talking to a human",
            "I need a personal loan",
            "someone stole my card",
            "I need the agent fee waived",
        ] {
            assert!(!asks(text), "{text}");
        }
    }

    #[test]
    fn a_hedged_yes_is_no_answer() {
        let answer = |text| Words::default().leading_answer(&normalize(text));
        assert_eq!(
            ["Yes please", "yes, book it", "yes but not yet", "ok what does it cost", "no way", "no idea"].map(answer),
            [Some(true), Some(true), None, None, Some(false), None]
        );
    }
}
