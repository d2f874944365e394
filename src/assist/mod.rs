//! Suggestions for the agent who takes over. `docs/compose.md` says how they are ranked.

pub mod agent;
pub mod catalog;
mod choices;
mod completion;
mod desk;
mod entry;
pub mod learn;
mod model;
mod names;
mod passages;
mod relevance;
mod situation;
mod suggest;
pub mod sweep;
mod typed;
pub mod usage;
mod wording;

use std::cell::RefCell;
use std::sync::Arc;

pub use desk::Desk;
use foldhash::HashMap;
pub use names::Names;
use rayon::prelude::*;
use serde::{Deserialize, Serialize};
pub use suggest::{Suggestion, Suggestions};

use self::catalog::{Catalog, Item};
use self::completion::PhraseModel;
use self::completion::library::LibraryPhrases;
use self::entry::{Entry, Origin, Tools};
use self::model::{Learned, ModelFile};
use self::relevance::Rarity;
use crate::conversation::{Message, Role};
use crate::engine::{Engine, Variables};
use crate::files::Faults;
use crate::language::encoder::Encoder;
use crate::language::progress::Progress;
use crate::language::spelling::Speller;
use crate::language::vector::Embedding;

/// How many of a conversation's latest messages are ranked on.
const HISTORY: usize = 100;
/// A message that was written in fewer conversations may be private, and is never suggested in another.
const MIN_CONVERSATIONS: usize = 3;

/// One version of a bot's library, ready to be suggested.
pub struct Assistant {
    pub engine: Arc<Engine>,
    pub globals: Catalog,
    pub version: String,
    pub speller: Speller,
    entries: Vec<Arc<Entry>>,
    rarity: Rarity,
    library_phrases: LibraryPhrases,
    phrases: PhraseModel,
    learned: Learned,
    has_examples: bool,
    /// Some response can be ranked only by its own text.
    has_unlearned: bool,
    memory: desk::Memory,
    /// For each further language. Only the first has what `learn` wrote.
    translations: Vec<Assistant>,
}

impl Assistant {
    /// If what `learn` wrote cannot be read, it warns and does without.
    pub fn load(engine: Arc<Engine>, previous: Option<&Self>, faults: &Faults) -> Self {
        let learned = faults.keep(Learned::read(&engine.folder)).unwrap_or_default();
        let phrases = faults.keep(PhraseModel::read(&engine.folder)).unwrap_or_default();
        let globals = Catalog::global(&engine.bot.responses);
        let translated = |(index, engine): (usize, &Arc<Engine>)| {
            let previous = previous.and_then(|previous| previous.translations.get(index));
            let globals = Catalog::global(&engine.bot.responses);
            Self::new(engine.clone(), globals, Learned::default(), PhraseModel::default(), previous)
        };
        let translations = engine.translations.iter().enumerate().map(translated).collect();
        Self { translations, ..Self::new(engine, globals, learned, phrases, previous) }
    }

    /// By the language's place among the bot's.
    fn in_language(&self, index: usize) -> &Self {
        index.checked_sub(1).and_then(|index| self.translations.get(index)).unwrap_or(self)
    }

    /// `previous` lends its embeddings.
    fn new(
        engine: Arc<Engine>,
        globals: Catalog,
        mut learned: Learned,
        phrases: PhraseModel,
        previous: Option<&Self>,
    ) -> Self {
        let bot = &engine.bot;
        let texts = || globals.items.iter().map(|item| item.text.as_str());
        let rarity = Rarity::of(texts());
        let tools = Tools { rarity: &rarity, redactor: &bot.settings.redactor };
        let classes: HashMap<&str, usize> = learned.classes.iter().map(|id| &**id).zip(0..).collect();
        let embed = |encoder: &Arc<Encoder>, item: &Item| -> (u64, Embedding) {
            let key = wording::combine(encoder.id, wording::hash(&item.text));
            let known = learned.embeddings.get(&key).or_else(|| previous?.learned.embeddings.get(&key));
            (key, known.cloned().unwrap_or_else(|| encoder.embed(&item.text)))
        };
        let progress = Progress::new("Encoding responses", globals.items.len());
        let embedded = globals.items.par_iter().filter_map(|item| Some(embed(engine.encoder.as_ref()?, item)));
        let embeddings: Vec<_> = embedded.inspect(|_| progress.advance()).collect();
        let entry = |(index, item): (usize, &Item)| {
            let mut entry = Entry::new(Origin::Global(item.id.as_str().into()), item, tools);
            entry.class = classes.get(item.id.as_str()).copied();
            entry.gist.embedding = embeddings.get(index).map(|(_, embedding)| embedding.clone());
            Arc::new(if let Some(response) = bot.response(&item.id) { entry.authored_as(response) } else { entry })
        };
        let entries: Vec<Arc<Entry>> = globals.items.par_iter().enumerate().map(entry).collect();
        learned.embeddings = embeddings.into_iter().collect();
        let examples = bot.responses.iter().flat_map(|response| &response.examples).map(|example| &*example.text);
        let shared = entries.iter().filter(|entry| entry.is_for_all());
        let shared = shared.map(|entry| (entry.template.source(), entry.details(&phrases.vocabulary)));
        Self {
            speller: Speller::new(texts().chain(examples), &bot.settings.dictionary),
            library_phrases: LibraryPhrases::new(shared, &learned.phrases),
            phrases,
            has_examples: entries.iter().any(|entry| entry.has_examples),
            has_unlearned: entries.iter().any(|entry| entry.class.is_none()),
            memory: desk::Memory::default(),
            translations: Vec::new(),
            version: globals.version(),
            globals,
            entries,
            rarity,
            learned,
            engine,
        }
    }
}

/// One message, as far as ranking goes.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Line {
    pub role: Role,
    pub text: String,
}

impl From<Message> for Line {
    fn from(message: Message) -> Self {
        Self { role: message.role, text: message.text }
    }
}

impl Line {
    /// With placeholders for the names in what the agent or the bot wrote.
    fn anonymous(&self, names: &Names) -> Self {
        let text = if self.role == Role::Customer { self.text.clone() } else { names.to_placeholders(&self.text) };
        Self { role: self.role, text }
    }
}

/// A bot and one of its conversations.
#[derive(Clone, Copy)]
struct Scene<'a> {
    assistant: &'a Assistant,
    variables: Variables<'a>,
}

impl Scene<'_> {
    /// The bot's variables, and ASAPP's names for them. Each is worked out once, as thousands of responses may ask.
    fn lookup(&self) -> impl Fn(&str) -> Option<String> {
        let (variables, known) = (self.variables, RefCell::new(HashMap::<String, Option<String>>::default()));
        let conversation = variables.conversation;
        let find = move |name: &str| match name.to_lowercase().as_str() {
            "customer.name" => variables.get("NAME"),
            "agent.name" => variables.get("AGENT_NAME"),
            "customer.externalid" => Some(conversation.customer.external_id.clone()),
            "agent.externalid" => conversation.agent.as_ref().map(|agent| agent.external_id.clone()),
            "last_name" => variables
                .get(name)
                .or_else(|| conversation.customer.name.as_ref()?.split_whitespace().skip(1).last().map(str::to_owned)),
            _ => variables.get(name.strip_prefix("metadata.").unwrap_or(name)),
        };
        move |name| {
            let remembered = known.borrow().get(name).cloned();
            remembered.unwrap_or_else(|| known.borrow_mut().entry(name.to_owned()).or_insert(find(name)).clone())
        }
    }
}
