//! Lists of words that play one part in a sentence. `packs/en/words.yaml` says what each is for.

use std::ops::Range;

use foldhash::HashMap;

use crate::files::Field;
use crate::language::text::normalize;

/// Entries of one word or more, by their first word. All words here are normalised.
#[derive(Clone, Default)]
pub struct WordClass(HashMap<String, Vec<Vec<String>>>);

impl WordClass {
    pub fn of(entries: &[String]) -> Self {
        let mut class = Self::default();
        class.extend(entries);
        class
    }

    pub fn extend(&mut self, entries: &[String]) {
        for entry in entries {
            let words: Vec<String> = normalize(entry).split_whitespace().map(str::to_owned).collect();
            if let Some(first) = words.first() {
                self.0.entry(first.clone()).or_default().push(words);
            }
        }
    }

    pub fn words(&self) -> impl Iterator<Item = &str> {
        self.0.values().flatten().flatten().map(String::as_str)
    }

    pub fn has(&self, word: &str) -> bool {
        self.0.get(word).is_some_and(|entries| entries.iter().any(|entry| entry.len() == 1))
    }

    /// The length of the longest entry that `words` start with.
    pub fn prefix_of(&self, words: &[String]) -> Option<usize> {
        self.0.get(words.first()?)?.iter().filter(|entry| words.starts_with(entry)).map(Vec::len).max()
    }

    pub fn starts(&self, words: &[String]) -> bool {
        self.prefix_of(words).is_some()
    }

    pub fn find_all<'a>(&'a self, words: &'a [String]) -> impl Iterator<Item = Range<usize>> + 'a {
        (0..words.len()).filter_map(|start| Some(start..start + self.prefix_of(&words[start..])?))
    }

    pub fn is_in(&self, words: &[String]) -> bool {
        self.find_all(words).next().is_some()
    }
}

macro_rules! word_classes {
    ($($name:ident),*) => {
        #[derive(Clone, Default)]
        pub struct WordClasses {
            $(pub $name: WordClass,)*
            /// "First", "one" and their like, each with the place that it names, from 1.
            pub positions: HashMap<String, usize>,
            /// Those of them that a bot's owner added.
            pub own_ordinals: WordClass,
            /// Each contraction with its words in full.
            pub contractions: Vec<(String, Vec<String>)>,
            /// The symbol that a word stands for, such as `+` for "plus".
            pub symbols: HashMap<String, String>,
            pub is_verb_last: bool,
        }

        impl WordClasses {
            pub(super) fn read(file: Field) -> Self {
                let keys = [$(stringify!($name),)* "ordinals", "cardinals", "symbols", "contractions", "verb_last"];
                let fields = file.map(&keys).expect("a pack's words are a map");
                let list = |key| fields.require(key).map(Field::texts).unwrap_or_default();
                let places = |key| list(key).into_iter().map(|word| normalize(&word)).zip(1..);
                let spoken = |symbol: Field| {
                    let written = symbol.name.to_owned();
                    symbol.texts().into_iter().map(move |word| (normalize(&word), written.clone()))
                };
                Self {
                    $($name: WordClass::of(&list(stringify!($name))),)*
                    positions: places("ordinals").chain(places("cardinals")).collect(),
                    own_ordinals: WordClass::default(),
                    is_verb_last: fields.flag("verb_last") == Some(true),
                    contractions: fields.entries("contractions").map(|entry| (entry.name.to_owned(), entry.texts())).collect(),
                    symbols: fields.entries("symbols").flat_map(spoken).collect(),
                }
            }
        }
    };
}

word_classes! {
    additions, speaker, companions, party_words,
    openers, open_ends, articles, subjects, reservations, leading_yes, leading_no, joiners, contrasts, question_openers, indirect_questions, follow_up_openers,
    impersonal_openers, pronouns, negations, unwilling, denials, prohibitions, hedges, postponements, approximations, intentions, corrections, insistent_corrections,
    value_refusals, people, anybody, contact, wanting, requesting, bots, subject_markers, purpose_markers, question_requests,
    ordinal_endings, last, pick_words, date_names, number_names, amount_names, email_names, phone_names,
    location_names, common
}
