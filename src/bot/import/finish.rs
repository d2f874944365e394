//! What every source needs before it can serve: valid ids, links that lead somewhere, and a reply for each intent.

use foldhash::{HashMap, HashSet};

use super::draft::{Draft, listing};
use super::entry::Entry;
use super::examples::bare_kind;
use super::markup;
use crate::bot::{Phrase, Response, ResponseId, Template, Words};
use crate::language::pack::Act;
use crate::language::pattern;
use crate::language::text::normalize;

impl Draft {
    /// `existing` are the responses that the bot has already.
    pub(super) fn finish(&mut self, existing: &[&Response]) {
        self.entries.iter_mut().for_each(tidy_examples);
        self.resolve_buttons();
        self.drop_unreachable();
        self.word_for_customers();
        self.assign_ids(existing);
        let words = self.words();
        self.hand_over_on_request(&words);
        self.entries.iter_mut().filter(|entry| entry.is_silent()).for_each(|entry| stand_in(entry, &words));
        self.list_unfilled_placeholders();
        self.omissions.sort();
        self.omissions.dedup();
    }

    /// Each of a source's languages needs this.
    pub(super) fn word_for_customers(&mut self) {
        let mut changed = Vec::new();
        for entry in &mut self.entries {
            let convert = |text: &mut String| markup::from_markdown(text).map(|plain| *text = plain);
            if entry.texts().filter_map(convert).count() > 0 {
                changed.push(entry.id.clone());
            }
        }
        self.omit_each(&self.source.clone(), "Markdown is reduced to text, with its links, in", changed);
        self.give_titles();
    }

    fn resolve_buttons(&mut self) {
        let ids = self.entries.iter().map(|entry| entry.id.clone());
        let ids: HashSet<String> = ids.chain([ResponseId::HANDOFF.to_owned()]).collect();
        let examples = self.entries.iter().flat_map(|entry| entry.examples.iter().map(move |text| (text, entry)));
        let by_example: HashMap<_, _> = examples.map(|(text, entry)| (normalize(text), entry.id.clone())).collect();
        let mut lost = Vec::new();
        for entry in &mut self.entries {
            let (place, follow_ups) = (entry.place.clone(), entry.follow_ups.clone());
            for button in entry.buttons() {
                if let Some(says) = button.says.as_ref().filter(|_| button.response.is_none()) {
                    let follow_up = follow_ups.iter().find(|(phrase, _)| normalize(phrase) == normalize(says));
                    button.response = follow_up.map(|(_, id)| id).or(by_example.get(&normalize(says))).cloned();
                }
                let target = button.response.take_if(|id| !ids.contains(id));
                if let Some(target) = target.or(button.says.take().filter(|_| button.response.is_none())) {
                    let (title, target) = (listing([&button.title]), listing([target]));
                    lost.push((place.clone(), format!("the button {title} sends its title in place of {target}")));
                }
            }
        }
        lost.into_iter().for_each(|(place, message)| self.omit(&place, message));
    }

    fn drop_unreachable(&mut self) {
        let links = self.entries.iter_mut().flat_map(|entry| entry.links().map(|id| id.clone()));
        let linked: HashSet<String> = links.collect();
        let is_void = |entry: &mut Entry| entry.is_silent() && entry.examples.is_empty() && !linked.contains(&entry.id);
        for entry in self.entries.extract_if(.., is_void).collect::<Vec<_>>() {
            self.omit(&entry.place, format!("`{}` is left out: it has neither examples nor an answer", entry.id));
        }
        self.start.take_if(|id| !self.entries.iter().any(|entry| entry.id == *id && !entry.is_silent()));
    }

    fn assign_ids(&mut self, existing: &[&Response]) {
        let existing: HashMap<&str, &Response> = existing.iter().map(|response| (&*response.id, *response)).collect();
        let reserved = [ResponseId::CLARIFY, ResponseId::FALLBACK];
        let mut taken: HashSet<String> = existing.keys().chain(&reserved).map(|id| id.to_string()).collect();
        let (mut renamed, mut last_number) = (HashMap::default(), HashMap::<String, usize>::default());
        for mut entry in std::mem::take(&mut self.entries) {
            let wanted = pattern!(r"[\s-]*[\s\p{Cc}][\s-]*").replace_all(entry.id.trim(), "-").into_owned();
            if let Some(twin) = existing.get(wanted.as_str()).filter(|twin| share_an_example(twin, &entry)) {
                self.omit(&entry.place, format!("`{wanted}` is left out: the bot has it already, at {}", twin.place));
                renamed.insert(entry.id, wanted);
                continue;
            }
            let mut id = wanted.clone();
            while !taken.insert(id.clone()) {
                let number = last_number.entry(wanted.clone()).or_insert(1);
                *number += 1;
                id = format!("{wanted}-{number}");
            }
            if id != wanted {
                self.omit(&entry.place, format!("`{wanted}` is named `{id}`, because its id is taken"));
            }
            renamed.entry(std::mem::replace(&mut entry.id, id.clone())).or_insert(id);
            self.entries.push(entry);
        }
        for link in self.entries.iter_mut().flat_map(Entry::links).chain(&mut self.start) {
            *link = renamed.get(link).unwrap_or(link).clone();
        }
    }

    fn hand_over_on_request(&mut self, words: &Words) {
        let mut changed = Vec::new();
        for entry in &mut self.entries {
            let for_person = entry.examples.iter().filter(|text| words.asks_for_person(text)).count();
            let wants_person = entry.id == ResponseId::HANDOFF || for_person * 2 > entry.examples.len();
            if wants_person && entry.action.is_none() && entry.quick_replies.is_empty() && entry.follow_ups.is_empty() {
                entry.action = Some("handoff".into());
                changed.push((entry.place.clone(), format!("`{}` now hands over, as it asks for a person", entry.id)));
            }
        }
        changed.into_iter().for_each(|(place, message)| self.omit(&place, message));
    }

    fn list_unfilled_placeholders(&mut self) {
        let asked = self.entries.iter().flat_map(|entry| &entry.ask).map(|ask| ask.name.to_lowercase());
        let known: HashSet<String> = asked.chain(["name", "agent_name"].map(str::to_owned)).collect();
        let lookup = |name: &str| known.get(&name.to_lowercase()).cloned();
        let is_for_agents = self.entries.iter().all(|entry| entry.examples.is_empty());
        let advice = if is_for_agents { "agents fill it in themselves" } else { "add `ask` or a `webhook`" };
        let mut unfilled = Vec::new();
        for entry in &mut self.entries {
            let template = Template::new(&entry.texts().map(|text| text.as_str()).collect::<Vec<_>>().join("\n"));
            let names: std::collections::BTreeSet<&str> = template.missing(&lookup).collect();
            if !names.is_empty() {
                let message = format!("`{}` has no value for {}; {advice}", entry.id, listing(names));
                unfilled.push((entry.place.clone(), message));
            }
        }
        unfilled.into_iter().for_each(|(place, message)| self.omit(&place, message));
    }
}

fn tidy_examples(entry: &mut Entry) {
    let mut seen = HashSet::default();
    let spaced = entry.examples.iter().map(|text| text.split_whitespace().collect::<Vec<_>>().join(" "));
    entry.examples = spaced.filter(|text| !text.is_empty() && seen.insert(text.to_lowercase())).collect();
}

fn share_an_example(response: &Response, entry: &Entry) -> bool {
    let own: HashSet<String> = response.examples.iter().map(|example| normalize(&example.text)).collect();
    entry.examples.iter().any(|text| own.contains(&normalize(text)))
}

/// An intent without an answer gets a reply that claims nothing.
fn stand_in(entry: &mut Entry, words: &Words) {
    match (entry.id.as_str(), bare_kind(&entry.examples, words)) {
        (ResponseId::GREETING, _) | (_, Some(Act::Greet)) => entry.say_phrase(Phrase::Greeting, words),
        (ResponseId::THANKS, _) | (_, Some(Act::Thank)) => entry.say_phrase(Phrase::Thanks, words),
        (_, Some(_)) => entry.say_phrase(Phrase::Prompt, words),
        (_, None) => entry.admit_no_answer(words),
    }
    entry.is_unanswered = true;
}
