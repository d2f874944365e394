//! One thing that may be suggested, whether it is the bot's, an agent's own, or an agent's habit.

use super::catalog::Item;
use super::completion::Details;
use super::completion::ngrams::Vocabulary;
use super::relevance::{Rarity, Vector};
use super::wording::{Gist, signature};
use crate::bot::{Condition, Lookup, Part, Response, ResponseId, Template};
use crate::language::redact::{self, Redactor};
use crate::language::text::normalize;

/// Starts the id of each response that `learn` wrote.
pub const MINED_PREFIX: &str = "mined-";

#[derive(Clone, Debug, PartialEq)]
pub enum Origin {
    Global(ResponseId),
    Custom,
    Habit,
    /// A passage of one of the bot's documents.
    Document,
}

pub struct Entry {
    pub origin: Origin,
    pub title: String,
    pub template: Template,
    /// The template's words; see [`Entry::is_fixed`].
    pub normal: String,
    pub normal_title: String,
    /// Of the template as a stored message would hold it.
    pub signature: u64,
    pub gist: Gist,
    pub vector: Vector,
    /// Its place in the next-message model, if that knows it.
    pub class: Option<usize>,
    pub has_examples: bool,
    /// It is not in the conversation's language.
    pub lacks_translation: bool,
    /// It still holds a label where redaction removed something, so it cannot be sent as it is.
    has_gap: bool,
    only_if: Condition,
    variants: Vec<(Condition, Template)>,
    filters: Vec<(String, Vec<String>)>,
    /// Placeholders, each with the variables that may fill it.
    sources: Vec<(String, Vec<String>)>,
}

/// What every entry of one bot is built with.
#[derive(Clone, Copy)]
pub struct Tools<'a> {
    pub rarity: &'a Rarity,
    pub redactor: &'a Redactor,
}

impl Entry {
    pub fn new(origin: Origin, item: &Item, tools: Tools) -> Self {
        let template = Template::new(&item.text);
        let metadata = item
            .metadata
            .iter()
            .filter(|entry| !entry.allowed_values.is_empty())
            .map(|entry| (entry.name.clone(), entry.allowed_values.clone()));
        let (sources, filters) =
            metadata.partition(|(key, _)| template.names().any(|name| name.eq_ignore_ascii_case(key)));
        let labels = redact::LABELS.into_iter().chain(tools.redactor.extra.iter().map(|(_, label)| &**label));
        let bare = template.without_values();
        Self {
            has_gap: !matches!(origin, Origin::Custom | Origin::Document)
                && labels.into_iter().any(|label| item.text.contains(&format!("[{label}]"))),
            origin,
            title: item.title.clone(),
            normal: normalize(&item.text),
            normal_title: normalize(&item.title),
            signature: signature(&tools.redactor.redact(&item.text)),
            gist: Gist::of(&bare),
            vector: tools.rarity.vector(&format!("{} {bare}", item.title)),
            class: None,
            has_examples: false,
            lacks_translation: false,
            only_if: Condition::default(),
            variants: Vec::new(),
            template,
            filters,
            sources,
        }
    }

    /// Adds what only the bot's own responses have.
    pub fn authored_as(self, response: &Response) -> Self {
        let variants = response.variants.iter().map(|(condition, content)| {
            let texts = content.parts.iter().filter_map(|part| match part {
                Part::Text(text, _) => Some(text.source()),
                _ => None,
            });
            (condition.clone(), Template::new(&texts.collect::<Vec<_>>().join("\n")))
        });
        Self {
            has_examples: !response.examples.is_empty(),
            lacks_translation: response.lacks_translation(),
            only_if: response.only_if.clone(),
            variants: variants.collect(),
            filters: response.filters.clone().into_iter().collect(),
            ..self
        }
    }

    /// It reads the same in every conversation.
    pub fn is_fixed(&self) -> bool {
        self.variants.is_empty() && self.template.names().next().is_none()
    }

    /// Its wording suits every conversation and every agent.
    pub fn is_for_all(&self) -> bool {
        matches!(self.origin, Origin::Global(_))
            && !self.has_gap
            && self.filters.is_empty()
            && self.variants.is_empty()
            && self.only_if.names().next().is_none()
    }

    /// What someone wrote for the library holds no customer's details. What was taken from conversations may.
    pub fn details(&self, vocabulary: &Vocabulary) -> Details {
        match &self.origin {
            Origin::Global(id) if id.starts_with(MINED_PREFIX) => {
                Details::in_text(self.template.source(), Some(vocabulary))
            }
            // A habit may be newer than the vocabulary.
            Origin::Habit => Details::in_text(self.template.source(), None),
            Origin::Global(_) | Origin::Custom | Origin::Document => Details::default(),
        }
    }

    pub fn is_allowed(&self, lookup: Lookup) -> bool {
        let passes = |(key, allowed): &(String, Vec<String>)| {
            let value = lookup(key).map(|value| value.trim().to_lowercase());
            allowed.iter().any(|allowed| value.as_ref() == Some(&allowed.trim().to_lowercase()))
        };
        !self.has_gap && self.filters.iter().all(passes) && self.only_if.holds(lookup)
    }

    pub fn template_for(&self, lookup: Lookup) -> &Template {
        self.variants.iter().find(|(condition, _)| condition.holds(lookup)).map_or(&self.template, |(_, text)| text)
    }

    /// `None` if a placeholder has no value.
    pub fn fill(&self, lookup: Lookup) -> Option<String> {
        let sourced = |name: &str| {
            let sources = self.sources.iter().filter(|(key, _)| key.eq_ignore_ascii_case(name));
            sources.flat_map(|(_, sources)| sources).find_map(|source| lookup(source)).or_else(|| lookup(name))
        };
        self.template_for(lookup).fill_all(&sourced, Some).ok().filter(|text| !text.is_empty())
    }
}
