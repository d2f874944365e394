//! What a response's title and examples say about the words that customers use for it.

use foldhash::{HashMap, HashSet};

use crate::bot::{Response, Words};
use crate::language::pack::{Act, Acts, Phrasebook};
use crate::language::tokens::{self, stem};

/// Later examples add little but time.
const MAX_EXAMPLES: usize = 100;

#[derive(Default)]
pub struct Profile {
    /// The stems of the content words of its title and examples.
    stems: HashSet<String>,
    /// Those of its title and id.
    title_stems: Vec<String>,
    /// The first or last of each, which is usually what it does: "cancel" for "Cancel an order".
    verbs: Vec<String>,
    /// The title's, as it is written.
    pub verb: Option<String>,
    /// Those that its examples negate, as "the lamp doesn't work" does "work".
    negated: HashSet<String>,
    /// Its most frequent content word, such as "delivery".
    pub subject: Option<String>,
    /// The acts of those examples that are only set phrases.
    pub small_talk: Acts,
}

/// Of one stem.
struct Count {
    word: String,
    first_seen: usize,
    times: usize,
}

impl Profile {
    /// `original` is the response's profile in the bot's first language. A goodbye is one in every language.
    pub fn of(response: &Response, words: &Words, original: Option<&Self>) -> Self {
        let label = response.label();
        let names = [&*label, &*response.id].map(|name| content_stems(name, &words.phrasebook));
        let is_verb_last = words.phrasebook.classes.is_verb_last;
        let title = words.read(&label);
        let mut title_words = title.content_words(&title.words);
        let mut profile = Self {
            verb: if is_verb_last { title_words.last() } else { title_words.next() }.map(str::to_owned),
            verbs: names
                .iter()
                .filter_map(|stems| if is_verb_last { stems.last() } else { stems.first() }.cloned())
                .collect(),
            title_stems: names.concat(),
            small_talk: original.map(|original| original.small_talk).unwrap_or_default(),
            ..Self::default()
        };
        let mut counts = HashMap::<String, Count>::default();
        let examples = response.own_examples().iter().take(MAX_EXAMPLES).map(|example| example.text.as_str());
        for (index, text) in [label.as_str()].into_iter().chain(examples).enumerate() {
            let utterance = words.read(text);
            for word in utterance.content_words(&utterance.words) {
                let first_seen = counts.len();
                let new = || Count { word: word.to_owned(), first_seen, times: 0 };
                counts.entry(stem(word).to_owned()).or_insert_with(new).times += 1;
            }
            for negation in utterance.classes().negations.find_all(&utterance.words) {
                let negated = utterance.content_words(&utterance.words[negation.end..]).next();
                profile.negated.extend(negated.map(|word| stem(word).to_owned()));
            }
            if index > 0 && utterance.core().is_none() {
                profile.small_talk = profile.small_talk | utterance.acts();
            }
        }
        let most_frequent = counts.values().max_by_key(|count| (count.times, std::cmp::Reverse(count.first_seen)));
        profile.subject = most_frequent.map(|count| count.word.clone());
        profile.stems = counts.into_keys().collect();
        profile
    }

    pub fn knows(&self, word: &str) -> bool {
        self.stems.contains(stem(word))
    }

    pub fn is_in_title(&self, word: &str) -> bool {
        self.title_stems.iter().any(|own| own == stem(word))
    }

    pub fn is_verb(&self, word: &str) -> bool {
        self.verbs.iter().any(|own| own == stem(word))
    }

    pub fn negates(&self, word: &str) -> bool {
        self.negated.contains(stem(word))
    }

    pub fn is_farewell(&self) -> bool {
        self.small_talk.has(Act::Leave | Act::WrongChat)
    }
}

/// Numbers and codes are values, and say nothing of the subject.
pub fn content_stems(text: &str, phrasebook: &Phrasebook) -> Vec<String> {
    let content = tokens::split(text)
        .into_iter()
        .filter(|token| !phrasebook.classes.common.has(&token.word) && !token.word.contains(char::is_numeric));
    content.map(|token| stem(&token.word).to_owned()).collect()
}
