//! A Rasa 2 or 3 project. Each intent becomes a response that says what its rule, or else its story, has the bot say.

mod flows;
mod nlu;
mod project;
mod replies;
mod slots;
mod stories;
mod wrapped;

use foldhash::HashMap;
use project::Project;
use replies::Replies;
use stories::Turn;

use super::bundle::Bundle;
use super::draft::{Draft, non_empty};
use super::entry::Entry;
use super::examples::bare_kind;
use crate::bot::Words;
use crate::files::{Fault, Place};
use crate::language::pack::Act;
use crate::language::text::humanize;

const FALLBACK: &str = "nlu_fallback";

/// Nothing if the files are not Rasa's.
pub fn read(bundle: &Bundle, place: &Place) -> Result<Option<Draft>, Fault> {
    let mut draft = Draft::new("a Rasa project", place);
    let Some(project) = Project::read(bundle, &mut draft)? else { return Ok(None) };
    let replies = Replies { project: &project, used: Default::default(), options: Default::default() };
    let mut import = Import {
        project: &project,
        words: draft.words(),
        replies,
        draft,
        answers: HashMap::default(),
        last_actions: Vec::new(),
    };
    import.add_intents();
    import.add_follow_ups();
    flows::add(&mut import.replies, &mut import.draft);
    import.add_fallback();
    import.add_the_rest();
    Ok(Some(import.draft))
}

struct Import<'a> {
    project: &'a Project,
    replies: Replies<'a>,
    draft: Draft,
    words: Words,
    /// The actions that answer each intent.
    answers: HashMap<&'a str, Vec<String>>,
    /// For each entry of the draft, the action that it ends with.
    last_actions: Vec<Option<String>>,
}

impl<'a> Import<'a> {
    fn add_intents(&mut self) {
        let nlu = &self.project.nlu;
        for intent in &nlu.intents {
            let actions = self.answer(&intent.name);
            let prefix = format!("{}/", intent.name);
            let is_family =
                intent.examples.is_empty() && nlu.intents.iter().any(|other| other.name.starts_with(&prefix));
            let is_built_in =
                matches!(intent.name.as_str(), "restart" | "back" | "session_start") && actions.is_empty();
            if intent.name != FALLBACK && !is_family && !(is_built_in && intent.examples.is_empty()) {
                // Nothing leads to an intent without examples, and one named `handoff` must not take the built-in's place.
                let id =
                    if intent.name == "handoff" && intent.examples.is_empty() { "handoff-event" } else { &intent.name };
                self.add(id, &intent.place, &actions).examples = nlu.with_synonyms(intent);
                let is_greeting =
                    self.draft.start.is_none() && bare_kind(&intent.examples, &self.words) == Some(Act::Greet);
                if is_greeting || intent.name == "session_start" {
                    self.draft.start = Some(intent.name.clone());
                }
            }
            self.answers.insert(&intent.name, actions);
        }
    }

    fn add(&mut self, id: &str, place: &Place, actions: &[String]) -> &mut Entry {
        let (mut entry, index) = (Entry::new(id, place), self.draft.entries.len());
        entry.title = id.strip_prefix("utter_").and_then(|name| name.split('+').next()).map(humanize);
        self.last_actions.push(self.replies.perform(actions, &mut entry, &mut self.draft).map(str::to_owned));
        self.draft.entries.push(entry);
        &mut self.draft.entries[index]
    }

    fn turns_of(&self, intent: &str) -> impl Iterator<Item = &'a Turn> + Clone {
        let turns = self.project.turns.iter();
        turns.filter(move |turn| turn.intents.iter().any(|name| name == intent) && !turn.actions.is_empty())
    }

    /// The actions that answer an intent whatever came before it.
    fn answer(&self, intent: &str) -> Vec<String> {
        let namesake = Some(format!("utter_{intent}")).filter(|name| self.project.responses.contains_key(name));
        // Responses such as `utter_faq/hours` are chosen by their name.
        if intent.contains('/') && namesake.is_some() {
            return Vec::from_iter(namesake);
        }
        let turns = self.turns_of(intent).filter(|turn| !turn.is_conditional);
        let opening = turns.clone().filter(|turn| turn.after.is_none()).min_by_key(|turn| !turn.is_rule);
        let is_reply =
            matches!(bare_kind(self.project.nlu.examples_of(intent), &self.words), Some(Act::Agree | Act::Refuse));
        let is_usual = |first: &&Turn| {
            let is_in_form =
                first.actions.iter().any(|action| self.project.forms.contains_key(action)) && intent == "inform";
            !is_reply && !is_in_form && turns.clone().all(|turn| turn.actions.first() == first.actions.first())
        };
        match opening.or_else(|| turns.clone().min_by_key(|turn| turn.actions.len()).filter(is_usual)) {
            Some(turn) => turn.actions.clone(),
            None => Vec::from_iter(namesake.filter(|_| self.turns_of(intent).next().is_none())),
        }
    }

    /// Where a story answers an intent differently after a certain response, that becomes a follow-up of it.
    fn add_follow_ups(&mut self) {
        let mut pending: Vec<(&Turn, &String)> = Vec::new();
        for turn in self.project.turns.iter().filter(|turn| !turn.actions.is_empty()) {
            let differs = |intent: &&String| self.answers.get(intent.as_str()) != Some(&turn.actions);
            pending.extend(turn.intents.iter().filter(differs).map(|intent| (turn, intent)));
        }
        let (mut made, mut carried, mut index) = (HashMap::<&[String], String>::default(), Vec::new(), 0);
        while let Some(last) = self.last_actions.get(index).cloned() {
            let mut answered = Vec::new();
            for (at, (turn, intent)) in pending.iter().enumerate() {
                if last.is_none() || turn.after != last || turn.is_conditional {
                    continue;
                }
                let id = made
                    .entry(&turn.actions)
                    .or_insert_with(|| self.add(&turn.actions.join("+"), &turn.place, &turn.actions).id.clone());
                if answered.iter().all(|(known, other)| known != intent || other == id) {
                    answered.push((*intent, id.clone()));
                    carried.push(at);
                }
            }
            let entry = &mut self.draft.entries[index];
            for (intent, id) in answered {
                entry.follow_with(self.project.nlu.examples_of(intent), &id, &self.words);
                let buttons = entry.buttons().filter(|button| button.response.as_ref() == Some(intent));
                buttons.for_each(|button| button.response = Some(id.clone()));
            }
            index += 1;
        }
        let mut lost = std::collections::BTreeMap::<_, std::collections::BTreeSet<&str>>::new();
        for (_, (turn, intent)) in pending.iter().enumerate().filter(|(at, _)| !carried.contains(at)) {
            lost.entry(&turn.place.file).or_default().insert(intent);
        }
        for (file, intents) in lost {
            let what = "answers that depend on what came before are left out, for";
            self.draft.omit_each(&Place::file(&**file), what, intents);
        }
    }

    fn add_fallback(&mut self) {
        let mut actions = self.answer(FALLBACK);
        actions.retain(|action| self.project.responses.contains_key(action));
        let mut entry = Entry::new(FALLBACK, &self.draft.source);
        self.replies.utter(actions.first().map_or("utter_default", String::as_str), &mut entry, &mut self.draft);
        self.draft.fallback = non_empty(&entry.text.join("\n"));
    }

    /// Keeps the responses that nothing leads to, for agents, and lists what has no place in a bot.
    fn add_the_rest(&mut self) {
        let Project { responses, forms, actions, nlu, .. } = self.project;
        let mut unused = Vec::new();
        for (name, node) in responses {
            if !self.replies.used.contains(name) {
                self.add(name, &node.place, std::slice::from_ref(name));
                unused.push(name);
            }
        }
        let (source, draft) = (self.draft.source.clone(), &mut self.draft);
        let is_left = |name: &&String| !self.replies.used.contains(*name);
        draft.omit_each(&source, "responses that no carried rule leads to are kept for agents only", unused);
        draft.omit_each(&source, "custom actions are left out", actions.iter().filter(is_left));
        draft.omit_each(&source, "forms are left out", forms.keys().filter(is_left));
        draft.omit_each(&source, "look-up tables are left out", nlu.lookups.keys().filter(is_left));
        draft.omit_each(&source, "patterns are left out", nlu.patterns.keys().filter(is_left));
        draft.omit_each(
            &source,
            "entities are plain words in the examples",
            nlu.entities().into_iter().filter(is_left),
        );
        let synonyms = nlu.unused_synonyms().filter(|value| !self.replies.options.contains(*value));
        draft.omit_each(&source, "synonyms that no example uses are left out", synonyms);
    }
}
