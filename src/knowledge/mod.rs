//! Answers from the documents in a bot's `knowledge/` folder. `docs/knowledge.md` says how they are ranked.

mod bm25;
pub mod crawl;
mod embeddings;
mod passages;
mod quote;
pub mod read;
mod search;
mod section;
mod sources;
mod terms;

use std::path::Path;
use std::sync::Arc;

use foldhash::HashMap;

pub use quote::without_markup;
pub use search::{Audience, Hit};
pub use section::Section;
pub use sources::stamp;

use self::bm25::Bm25;
use self::embeddings::Embeddings;
use self::sources::Source;
use self::terms::Terms;
use crate::files::Faults;
use crate::language::encoder::Encoder;
use crate::language::pack::Pack;
use crate::language::spelling::Mender;

pub const FOLDER: &str = "knowledge";
/// What the id of every section starts with.
pub const ID_PREFIX: &str = "knowledge:";

/// One version of a bot's documents, ready to be searched.
pub struct Knowledge {
    sources: Vec<Arc<Source>>,
    language: &'static str,
    sections: Vec<Arc<Section>>,
    by_id: HashMap<String, usize>,
    /// These two and the embeddings have an entry for each passage, in the order of the sections.
    words: Bm25,
    word_pairs: Bm25,
    embeddings: Option<Embeddings>,
    /// It has an entry for each section.
    section_words: Bm25,
    /// Only for English, since it must know which words are spelled right.
    mender: Option<Mender>,
}

/// What loading needs besides the files.
#[derive(Clone, Copy)]
pub struct Loader<'a> {
    /// Of the bot's first language.
    pub pack: &'static Pack,
    pub encoder: Option<&'a Arc<Encoder>>,
    /// Where embeddings are kept between runs.
    pub cache: Option<&'a Path>,
    /// It lends the files and passages that have not changed.
    pub previous: Option<&'a Arc<Knowledge>>,
}

impl Loader<'_> {
    /// Blocks while it encodes. A file that cannot be used gives a warning, and is left out.
    pub fn load(self, bot_folder: &Path, faults: &Faults) -> Arc<Knowledge> {
        let folder = bot_folder.join(FOLDER);
        let known = self.previous.map_or(&[][..], |previous| &previous.sources);
        let sources = sources::read_all(&folder, known, faults);
        let is_unchanged =
            sources.len() == known.len() && sources.iter().zip(known).all(|(new, old)| Arc::ptr_eq(new, old));
        match self.previous {
            Some(previous) if is_unchanged && previous.language == self.pack.language => previous.clone(),
            _ => Arc::new(self.index(&folder, sources)),
        }
    }

    fn index(self, folder: &Path, sources: Vec<Arc<Source>>) -> Knowledge {
        let sections: Vec<Arc<Section>> = sources.iter().flat_map(|source| source.sections()).cloned().collect();
        let passages: Vec<String> = sections.iter().flat_map(|section| section.passages_in_context()).collect();
        let terms_of = |text: &str| Terms::of(text, &self.pack.phrasebook.classes.common);
        let terms: Vec<Terms> = passages.iter().map(|passage| terms_of(passage)).collect();
        let is_english = self.pack.language == "en";
        // To the default encoder, any two texts in another language look alike.
        let encoder = self.encoder.filter(|encoder| !passages.is_empty() && (is_english || !encoder.is_default));
        Knowledge {
            language: self.pack.language,
            by_id: sections.iter().map(|section| section.id.clone()).zip(0..).collect(),
            words: Bm25::new(terms.iter().map(|terms| terms.words.clone())),
            word_pairs: Bm25::new(terms.iter().map(Terms::pairs)),
            section_words: Bm25::new(sections.iter().map(|section| terms_of(&section.in_context()).words)),
            embeddings: encoder.map(|encoder| Embeddings::obtain(&passages, encoder, folder, self)),
            mender: (is_english && !passages.is_empty()).then(|| Mender::new(passages.iter().map(String::as_str))),
            sections,
            sources,
        }
    }
}

impl Knowledge {
    pub fn is_empty(&self) -> bool {
        self.sections.is_empty()
    }

    pub fn section_count(&self) -> usize {
        self.sections.len()
    }

    pub fn passage_count(&self) -> usize {
        self.words.len()
    }

    /// None for a section that is for agents only, so that no id that a customer sends can reach one.
    pub fn public_section(&self, id: &str) -> Option<&Arc<Section>> {
        self.by_id.get(id).map(|index| &self.sections[*index]).filter(|section| !section.is_for_agents)
    }
}
