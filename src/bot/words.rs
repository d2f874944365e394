//! What a bot understands without examples: its language's pack, and what `words` in `bot.yaml` adds to that.

use super::{Phrase, Phrases};
use crate::files::Fields;
use crate::language::pack::{Act, Pack, Phrasebook, WordClass};
use crate::language::person::{self, Mention};
use crate::language::text::normalize;
use crate::language::utterance::{Clause, Utterance};
use crate::language::values::{Lexicon, Meaning};

const ACT_KEYS: [(&str, Act); 13] = [
    ("yes", Act::Agree),
    ("no", Act::Refuse),
    ("cancel", Act::Cancel),
    ("greeting", Act::Greet),
    ("thanks", Act::Thank),
    ("person", Act::Person),
    ("acknowledge", Act::Acknowledge),
    ("wait", Act::Pause),
    ("goodbye", Act::Leave),
    ("unhelpful", Act::Unhelpful),
    ("no_value", Act::Lack),
    ("hesitate", Act::Hesitate),
    ("filler", Act::Filler),
];
const OTHER_KEYS: [&str; 8] =
    ["negation", "correction", "ordinals", "months", "weekdays", "today", "tomorrow", "yesterday"];

pub struct Words {
    pub pack: &'static Pack,
    pub phrasebook: Phrasebook,
    /// The owner's words for a person, as written.
    pub person: Vec<String>,
    /// The same words, which ask for a person wherever they stand.
    own_people: WordClass,
    pub lexicon: Lexicon,
}

impl Words {
    /// With no words of an owner's.
    pub fn of(language: &str) -> Self {
        let pack = Pack::for_language(language);
        Self {
            pack,
            phrasebook: pack.phrasebook.clone(),
            person: Vec::new(),
            own_people: WordClass::default(),
            lexicon: pack.lexicon.in_region(language.split('-').nth(1)),
        }
    }

    pub(super) fn read_settings(settings: Option<Fields>, phrases: &Phrases, language: &str) -> Self {
        let keys: Vec<&str> = ACT_KEYS.iter().map(|(key, _)| *key).chain(OTHER_KEYS).collect();
        let own = settings.and_then(|settings| settings.map("words", &keys));
        let written = |key| own.map(|own| own.texts(key)).unwrap_or_default();
        let counted = |key, count: usize| {
            if let Some(field) = own.and_then(|own| own.get(key)).filter(|field| field.node.items().len() != count) {
                field.error(format!("must list exactly {count} names"));
            }
            written(key)
        };
        let mut words = Self::of(language);
        for (key, act) in ACT_KEYS {
            for phrase in written(key) {
                words.phrasebook.add(act, &phrase);
            }
        }
        // Whatever a built-in button says must be understood when it is typed.
        for (title, act) in [
            (Phrase::Yes, Act::Agree),
            (Phrase::No, Act::Refuse),
            (Phrase::NoneOfThese, Act::NoneOfThese),
            (Phrase::Person, Act::Person),
        ] {
            words.phrasebook.add(act, phrases.get(title).source());
        }
        let classes = &mut words.phrasebook.classes;
        classes.leading_yes.extend(&written("yes"));
        classes.leading_no.extend(&written("no"));
        classes.negations.extend(&written("negation"));
        classes.unwilling.extend(&written("negation"));
        classes.corrections.extend(&written("correction"));
        classes.own_ordinals.extend(&written("ordinals"));
        for (ordinal, place) in written("ordinals").iter().zip(1..) {
            classes.positions.insert(normalize(ordinal), place);
        }
        words.person = written("person");
        words.own_people = WordClass::of(&words.person);
        let lexicon = &mut words.lexicon;
        for (key, days) in [("today", 0), ("tomorrow", 1), ("yesterday", -1)] {
            for word in written(key) {
                lexicon.add(&word, Meaning::Day(days));
            }
        }
        lexicon.name_months(counted("months", 12));
        lexicon.name_weekdays(counted("weekdays", 7));
        words
    }

    /// The keys of `words` that a bot needs, and that neither its pack nor its owner has given.
    pub fn missing(&self) -> Vec<&'static str> {
        let needed = ["cancel", "greeting", "thanks", "person", "goodbye"];
        let has_act = |key: &str, act: Act| {
            if key == "person" { !self.person.is_empty() } else { self.phrasebook.has_words_for(act) }
        };
        let acts =
            ACT_KEYS.iter().filter(|(key, act)| needed.contains(key) && !has_act(key, *act)).map(|(key, _)| *key);
        let others = [
            ("negation", self.phrasebook.classes.negations.words().next().is_none()),
            ("months", self.lexicon.months.is_empty()),
            ("weekdays", self.lexicon.weekdays.is_empty()),
        ];
        let others = others.into_iter().filter(|(_, is_missing)| *is_missing).map(|(key, _)| key);
        acts.chain(others).filter(|_| !self.pack.has_words()).collect()
    }

    pub fn read<'a>(&'a self, text: &'a str) -> Utterance<'a> {
        Utterance::new(text, &self.phrasebook)
    }

    pub fn person_mention(&self, utterance: &Utterance, clause: &Clause) -> Option<Mention> {
        let words = utterance.words_of(clause);
        if !self.own_people.is_in(words) {
            return person::mention(utterance, clause);
        }
        Some(if self.phrasebook.classes.unwilling.is_in(words) { Mention::Refusal } else { Mention::Request })
    }

    /// By its words alone. That is enough to sort examples by, but the dialog asks the act classifier too.
    pub fn asks_for_person(&self, text: &str) -> bool {
        let utterance = self.read(text);
        let mut mentions = utterance.clauses.iter().filter_map(|clause| self.person_mention(&utterance, clause));
        mentions.any(|mention| matches!(mention, Mention::Request | Mention::Likely { has_verb: true, .. }))
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn asking_for_a_person_is_told_from_mentioning_one() {
        let words = Words::of("en");
        for text in [
            "agent",
            "Human please!",
            "can I speak to a real person?",
            "I need an agent now",
            "put me through to customer service",
            "let me talk to someone about this",
        ] {
            assert!(words.asks_for_person(text), "{text}");
        }
        for text in [
            "can I transfer money to a person",
            "am I talking to a human",
            "I need a personal loan",
            "someone stole my card",
            "I need the agent fee waived",
        ] {
            assert!(!words.asks_for_person(text), "{text}");
        }
    }
}
