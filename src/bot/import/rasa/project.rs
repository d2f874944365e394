//! Gathers a Rasa project from its files, each of which may hold any of the top-level keys.

use std::collections::{BTreeMap, BTreeSet};

use super::nlu::Nlu;
use super::stories::{Turn, is_bookkeeping, turns};
use super::wrapped;
use crate::bot::import::bundle::Bundle;
use crate::bot::import::draft::{Draft, non_empty};
use crate::files::{Fault, Node};
use crate::language::pattern;

#[derive(Default)]
pub struct Project {
    pub nlu: Nlu,
    pub turns: Vec<Turn>,
    pub responses: BTreeMap<String, Node>,
    pub slots: BTreeMap<String, Node>,
    pub forms: BTreeMap<String, Node>,
    pub flows: BTreeMap<String, Node>,
    pub actions: BTreeSet<String>,
}

impl Project {
    /// Nothing if no file is Rasa's.
    pub fn read(bundle: &Bundle, draft: &mut Draft) -> Result<Option<Self>, Fault> {
        let (mut project, mut is_rasa, mut outdated) = (Self::default(), false, Vec::new());
        let own_keys =
            pattern!(r"(?m)^(?:nlu|rules|stories|responses|templates|intents|forms|slots|flows|pipeline) *:");
        let older = pattern!(r#"(?m)^## *(?:intent|synonym):|^\* \w+.*\n\s+- (?:utter|action)_|"rasa_nlu_data""#);
        for file in &bundle.files {
            if pattern!(r"(?i)\.ya?ml$").is_match(&file.name) {
                let source = file.text()?;
                if own_keys.is_match(&source) {
                    project.add(&wrapped::parse(&source, &file.place)?, draft);
                    is_rasa = true;
                }
            } else if file.text().is_ok_and(|source| older.is_match(&source)) {
                outdated.push(&file.place);
            }
        }
        let advice = "is training data in Rasa 1's format; convert it to YAML with Rasa 2's `rasa data convert`";
        for place in outdated {
            if project.nlu.intents.iter().all(|intent| intent.examples.is_empty()) {
                return Err(place.error(advice));
            }
            draft.omit(place, advice);
        }
        let mut turns = std::mem::take(&mut project.turns);
        for turn in &mut turns {
            turn.actions = turn.actions.iter().filter_map(|action| project.resolve(action)).collect();
            turn.after = turn.after.as_ref().map(|action| project.resolve(action).unwrap_or_else(|| action.clone()));
        }
        Ok(is_rasa.then_some(Self { turns, ..project }))
    }

    /// One of Rasa's own actions stands for the response that it utters, or for nothing. Any other stands for itself.
    pub fn resolve(&self, action: &str) -> Option<String> {
        let response = match action {
            _ if is_bookkeeping(action) => return None,
            "action_default_fallback" => "utter_default",
            "action_default_ask_rephrase" => "utter_ask_rephrase",
            "action_restart" => "utter_restart",
            "action_back" => "utter_back",
            _ => return Some(action.to_owned()),
        };
        self.responses.contains_key(response).then(|| response.to_owned())
    }

    fn add(&mut self, document: &Node, draft: &mut Draft) {
        for (key, node) in document.entries() {
            let named = || node.entries().iter().map(|(name, node)| (text(name).to_owned(), at(name, node)));
            match text(key) {
                "nlu" => node.items().iter().for_each(|item| self.nlu.add(item)),
                "rules" | "stories" => {
                    self.turns.extend(node.items().iter().flat_map(|story| turns(story, text(key) == "rules")));
                }
                "responses" | "templates" => self.responses.extend(named()),
                "slots" => self.slots.extend(named()),
                "forms" => self.forms.extend(named()),
                "actions" => self.actions.extend(node.items().iter().map(name)),
                "intents" => node.items().iter().for_each(|item| self.nlu.declare(&name(item), &item.place)),
                "language" => draft.language = non_empty(text(node)),
                "flows" => self.flows.extend(named()),
                _ => {}
            }
        }
    }
}

/// A value, placed at its key.
fn at(key: &Node, node: &Node) -> Node {
    Node { place: key.place.clone(), value: node.value.clone() }
}

/// Of a list item that is `name` or `name: {…}`.
pub fn name(item: &Node) -> String {
    text(item.entries().first().map_or(item, |(key, _)| key)).to_owned()
}

pub fn text(node: &Node) -> &str {
    node.as_str().unwrap_or_default().trim()
}

pub fn field<'a>(node: &'a Node, key: &str) -> &'a str {
    node.get(key).map_or("", text)
}

pub fn items<'a>(node: &'a Node, key: &str) -> &'a [Node] {
    node.get(key).map_or(&[], Node::items)
}
