//! What a bot knows of a language without its owner's help. A pack is the data in `packs/<language>/`.

mod act;
mod phrasebook;
mod word_class;

use std::sync::{LazyLock, OnceLock};

use foldhash::HashMap;
use include_dir::{Dir, include_dir};

pub use act::{Act, Acts};
pub use phrasebook::Phrasebook;
pub use word_class::{WordClass, WordClasses};

use super::values::Lexicon;
use crate::files::{Faults, Field, Node, Place, yaml};

/// The folder that every pack builds on. Alone, it serves the languages that have none.
const SHARED: &str = "any";

static FILES: Dir = include_dir!("$CARGO_MANIFEST_DIR/packs");
/// By folder. A pack is read when a bot first needs it.
static PACKS: LazyLock<HashMap<&str, OnceLock<Pack>>> =
    LazyLock::new(|| FILES.dirs().filter_map(|folder| Some((folder.path().to_str()?, OnceLock::new()))).collect());

pub struct Pack {
    pub language: &'static str,
    /// In the order of the file.
    pub examples: Vec<(Act, String)>,
    /// What customers of all kinds of brands commonly ask for.
    pub requests: Vec<String>,
    /// What the bot says on its own, by key.
    pub phrases: HashMap<String, String>,
    pub phrasebook: Phrasebook,
    pub lexicon: Lexicon,
}

impl Pack {
    pub fn english() -> &'static Self {
        Self::for_language("en")
    }

    /// For a tag such as `de` or `es-MX`. A language without a pack gets one that has no words.
    pub fn for_language(tag: &str) -> &'static Self {
        let own = PACKS.get_key_value(tag.split('-').next().unwrap_or_default());
        let (language, pack) = own.or_else(|| PACKS.get_key_value(SHARED)).expect("the shared pack is built in");
        pack.get_or_init(|| Self::read(language))
    }

    /// Those that have a pack, in order.
    pub fn languages() -> Vec<&'static str> {
        let mut languages: Vec<&str> = PACKS.keys().copied().filter(|language| *language != SHARED).collect();
        languages.sort_unstable();
        languages
    }

    pub fn has_words(&self) -> bool {
        self.language != SHARED
    }

    pub fn examples_of(&self, act: Act) -> impl Iterator<Item = &str> {
        self.examples.iter().filter(move |(own, _)| *own == act).map(|(_, text)| text.as_str())
    }

    fn read(language: &'static str) -> Self {
        let faults = Faults::default();
        let documents = |name: &str| -> Vec<Node> {
            let folders = [SHARED].into_iter().chain((language != SHARED).then_some(language));
            let files = folders.filter_map(|folder| FILES.get_file(format!("{folder}/{name}.yaml")));
            let parse = |file: &include_dir::File| {
                yaml::parse(file.contents_utf8().expect("packs are UTF-8"), &Place::file(file.path()))
            };
            files.filter_map(|file| faults.keep(parse(file))).collect()
        };
        let [acts, words, requests, phrases, values] =
            ["acts", "words", "requests", "phrases", "values"].map(documents);
        let field = |document| Field::new(language, document, &faults);

        let mut examples = Vec::new();
        for entry in acts.iter().map(field).flat_map(Field::entries) {
            match Act::named(entry.name) {
                Some(act) => examples.extend(entry.texts().into_iter().map(|text| (act, text))),
                None => entry.error("is not an act"),
            }
        }
        let classes = words.first().map(field).map(WordClasses::read).unwrap_or_default();
        let requests = requests.iter().map(field).flat_map(Field::entries).flat_map(Field::texts).collect();
        let phrases = phrases.iter().map(field).flat_map(Field::entries);
        let phrases = phrases.filter_map(|phrase| Some((phrase.name.to_owned(), phrase.text()?))).collect();
        let mut lexicon = Lexicon::default();
        for document in &values {
            lexicon.read(field(document));
        }
        faults.into_result().expect("built-in packs are valid");
        Self { language, phrasebook: Phrasebook::new(&examples, classes), examples, requests, phrases, lexicon }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_pack_has_every_act_and_every_name_of_a_day() {
        assert!(["de", "en", "es", "fr", "it", "nl", "pt"].iter().all(|tag| Pack::for_language(tag).has_words()));
        for pack in Pack::languages().into_iter().map(Pack::for_language) {
            for (name, act) in Act::ALL {
                assert!(pack.examples_of(act).count() >= 10, "{}: {name}", pack.language);
            }
            assert_eq!((pack.lexicon.months.len(), pack.lexicon.weekdays.len()), (12, 7), "{}", pack.language);
        }
    }
}
