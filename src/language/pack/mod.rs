//! What a bot knows of a language without its owner's help. A pack is the data in `packs/<language>/`.

mod act;
mod phrasebook;
mod word_class;

use std::sync::LazyLock;

use include_dir::{Dir, include_dir};

pub use act::{Act, Acts};
pub use phrasebook::Phrasebook;
pub use word_class::{WordClass, WordClasses};

use crate::files::{Faults, Field, Place, yaml};

static FILES: Dir = include_dir!("$CARGO_MANIFEST_DIR/packs");
static ENGLISH: LazyLock<Pack> = LazyLock::new(|| Pack::read("en"));

pub struct Pack {
    pub language: &'static str,
    /// In the order of the file.
    pub examples: Vec<(Act, String)>,
    /// What customers of all kinds of brands commonly ask for.
    pub requests: Vec<String>,
    pub phrasebook: Phrasebook,
}

impl Pack {
    /// English is the only pack, so every bot gets it, and adds its own `words`.
    pub fn for_language(_tag: &str) -> &'static Self {
        &ENGLISH
    }

    pub fn examples_of(&self, act: Act) -> impl Iterator<Item = &str> {
        self.examples.iter().filter(move |(own, _)| *own == act).map(|(_, text)| text.as_str())
    }

    fn read(language: &'static str) -> Self {
        let faults = Faults::default();
        let [acts, words, requests] = ["acts", "words", "requests"].map(|name| {
            let file = FILES.get_file(format!("{language}/{name}.yaml")).expect("a pack has three files");
            let source = file.contents_utf8().expect("packs are UTF-8");
            yaml::parse(source, &Place::file(file.path())).unwrap_or_else(|fault| panic!("{fault}"))
        });
        let mut examples = Vec::new();
        for entry in Field::new("acts", &acts, &faults).entries() {
            match Act::named(entry.name) {
                Some(act) => examples.extend(entry.texts().into_iter().map(|text| (act, text))),
                None => entry.error("is not an act"),
            }
        }
        let classes = WordClasses::read(Field::new("words", &words, &faults));
        let requests = Field::new("requests", &requests, &faults).entries().flat_map(Field::texts).collect();
        faults.into_result().expect("built-in packs are valid");
        Self { language, phrasebook: Phrasebook::new(&examples, classes), examples, requests }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_act_has_examples() {
        for (name, act) in Act::ALL {
            assert!(ENGLISH.examples_of(act).count() >= 10, "{name}");
        }
    }
}
