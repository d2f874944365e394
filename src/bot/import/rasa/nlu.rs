//! Intents, synonyms, look-up tables and patterns.

use std::collections::{BTreeMap, BTreeSet};

use foldhash::{HashMap, HashSet};
use serde_json::Value;

use super::project::{field, items, text};
use crate::bot::import::draft::non_empty;
use crate::bot::import::examples::add_synonyms;
use crate::files::{Node, Place};
use crate::language::pattern;

#[derive(Default)]
pub struct Nlu {
    /// In the order of the files.
    pub intents: Vec<Intent>,
    positions: HashMap<String, usize>,
    /// By value.
    pub synonyms: BTreeMap<String, Vec<String>>,
    /// These two are by entity.
    pub lookups: BTreeMap<String, Vec<String>>,
    pub patterns: BTreeMap<String, Vec<String>>,
}

pub struct Intent {
    pub name: String,
    pub place: Place,
    /// Without their annotations.
    pub examples: Vec<String>,
    pub mentions: Vec<Mention>,
}

/// An entity in an example.
pub struct Mention {
    pub entity: String,
    pub value: String,
    example: usize,
    span: std::ops::Range<usize>,
}

impl Nlu {
    pub fn declare(&mut self, name: &str, place: &Place) {
        if !name.is_empty() && !self.positions.contains_key(name) {
            self.positions.insert(name.to_owned(), self.intents.len());
            self.intents.push(Intent { name: name.into(), place: place.clone(), examples: vec![], mentions: vec![] });
        }
    }

    pub fn add(&mut self, item: &Node) {
        let lines = lines(item);
        if let Some(name) = non_empty(field(item, "intent")) {
            self.declare(&name, &item.place);
            lines.for_each(|line| self.add_example(self.positions[&name], &line));
        } else if let Some(value) = non_empty(field(item, "synonym")) {
            lines.for_each(|line| self.add_synonym(&value, &line));
        } else {
            let (key, tables) = if item.get("lookup").is_some() {
                ("lookup", &mut self.lookups)
            } else {
                ("regex", &mut self.patterns)
            };
            tables.entry(field(item, key).to_owned()).or_default().extend(lines);
        }
    }

    pub fn examples_of(&self, name: &str) -> &[String] {
        self.positions.get(name).map_or(&[], |at| &self.intents[*at].examples)
    }

    pub fn mentions(&self) -> impl Iterator<Item = &Mention> + Clone {
        self.intents.iter().flat_map(|intent| &intent.mentions)
    }

    pub fn entities(&self) -> BTreeSet<&String> {
        self.mentions().map(|mention| &mention.entity).collect()
    }

    pub fn unused_synonyms(&self) -> impl Iterator<Item = &String> {
        let used: HashSet<String> = self.mentions().map(|mention| mention.value.to_lowercase()).collect();
        let is_unused = move |(value, spellings): &(&String, &Vec<String>)| {
            !spellings.iter().chain([*value]).any(|spelling| used.contains(&spelling.to_lowercase()))
        };
        self.synonyms.iter().filter(is_unused).map(|(value, _)| value)
    }

    /// The intent's examples, and more that teach the synonyms of the values in them.
    pub fn with_synonyms(&self, intent: &Intent) -> Vec<String> {
        let (mut examples, mut seen) = (intent.examples.clone(), HashSet::default());
        for mention in &intent.mentions {
            let is_meant = |(value, spellings): &(&String, &Vec<String>)| {
                spellings.iter().chain([*value]).any(|spelling| spelling.eq_ignore_ascii_case(&mention.value))
            };
            if !seen.insert(mention.value.to_lowercase()) {
                continue;
            }
            if let Some((value, spellings)) = self.synonyms.iter().find(is_meant) {
                let example = &intent.examples[mention.example];
                let spellings = spellings.iter().chain([value]).cloned();
                add_synonyms(&mut examples, &example[..mention.span.start], spellings, &example[mention.span.end..]);
            }
        }
        examples
    }

    /// Reads `[text](entity)`, `[text](entity:value)`, `[text]{"entity": …}` and `[text][{…}, {…}]`.
    fn add_example(&mut self, intent: usize, line: &str) {
        let annotation =
            pattern!(r"\[([^\[\]]+)\](?:\(([^():]+)(?::([^()]*))?\)|(\{[^{}]*\})|\[\s*(\{[^{}]*\})[^\]]*\])");
        let (mut plain, mut done) = (String::new(), 0);
        for found in annotation.captures_iter(line) {
            let json = found.get(4).or(found.get(5)).and_then(|json| serde_json::from_str(json.as_str()).ok());
            let json: Value = json.unwrap_or_default();
            let part = |group: usize, key: &str| found.get(group).map(|part| part.as_str()).or(json[key].as_str());
            let (entity, value) = (part(2, "entity").unwrap_or_default(), part(3, "value").unwrap_or(&found[1]));
            plain.push_str(&line[done..found.get_match().start()]);
            let span = plain.len()..plain.len() + found[1].len();
            plain.push_str(&found[1]);
            done = found.get_match().end();
            self.add_synonym(value, &found[1]);
            let Intent { mentions, examples, .. } = &mut self.intents[intent];
            mentions.push(Mention { entity: entity.into(), value: value.into(), example: examples.len(), span });
        }
        self.intents[intent].examples.push(plain + &line[done..]);
    }

    fn add_synonym(&mut self, value: &str, spelling: &str) {
        if value != spelling {
            let spellings = self.synonyms.entry(value.to_owned()).or_default();
            spellings.extend((!spellings.iter().any(|known| known == spelling)).then(|| spelling.to_owned()));
        }
    }
}

/// `examples` is a block of `- ` lines, or a list of texts or of `text:` maps.
fn lines(item: &Node) -> impl Iterator<Item = String> {
    let blocks = items(item, "examples").iter().map(|example| text(example.get("text").unwrap_or(example)));
    let lines = blocks.flat_map(str::lines).map(str::trim).filter(|line| !line.starts_with("# "));
    lines.filter_map(|line| non_empty(line.strip_prefix('-').unwrap_or(line)))
}
