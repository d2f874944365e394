//! Answers from the documents in a bot's `knowledge/` folder. `docs/knowledge.md` says how they are ranked.

pub mod crawl;
mod quote;
pub mod read;
mod search;
mod section;
mod sources;

use std::path::Path;
use std::sync::Arc;

use foldhash::HashMap;

pub use quote::without_markup;
pub use search::{Audience, Hit};
pub use section::Section;
pub use sources::stamp;

use self::sources::Source;
use crate::files::Faults;
use crate::language::search::{Index, Indexer, Text};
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
    /// Its texts are the sections, in their order.
    index: Index,
    /// Only for English, since it must know which words are spelled right.
    mender: Option<Mender>,
}

impl Knowledge {
    /// Blocks while it encodes. A file that cannot be used gives a warning, and is left out. `previous` lends the
    /// files and passages that have not changed.
    pub fn load(bot_folder: &Path, indexer: Indexer, previous: Option<&Arc<Self>>, faults: &Faults) -> Arc<Self> {
        let (folder, language) = (bot_folder.join(FOLDER), indexer.pack.language);
        let known = previous.map_or(&[][..], |previous| &previous.sources);
        let sources = sources::read_all(&folder, known, faults);
        let is_unchanged =
            sources.len() == known.len() && sources.iter().zip(known).all(|(new, old)| Arc::ptr_eq(new, old));
        if let Some(previous) = previous.filter(|previous| is_unchanged && previous.language == language) {
            return previous.clone();
        }
        let sections: Vec<Arc<Section>> = sources.iter().flat_map(|source| source.sections()).cloned().collect();
        let texts: Vec<Text> = sections.iter().map(|section| section.in_context()).collect();
        let mender = || Mender::new(texts.iter().map(|text| text.whole.as_str()));
        Arc::new(Self {
            by_id: sections.iter().map(|section| section.id.clone()).zip(0..).collect(),
            index: indexer.index(&texts, &folder, previous.map(|previous| &previous.index)),
            mender: (language == "en" && !texts.is_empty()).then(mender),
            language,
            sections,
            sources,
        })
    }

    pub fn is_empty(&self) -> bool {
        self.sections.is_empty()
    }

    pub fn section_count(&self) -> usize {
        self.sections.len()
    }

    pub fn passage_count(&self) -> usize {
        self.index.passage_count()
    }

    /// None for a section that is for agents only, so that no id that a customer sends can reach one.
    pub fn public_section(&self, id: &str) -> Option<&Arc<Section>> {
        self.by_id.get(id).map(|index| &self.sections[*index]).filter(|section| !section.is_for_agents)
    }
}
