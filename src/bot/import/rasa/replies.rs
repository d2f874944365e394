//! Actions as what a response asks and says.

use foldhash::HashSet;

use super::project::{Project, field, items, name, text};
use crate::bot::import::ask::{Ask, AskKind, value_name};
use crate::bot::import::draft::{Draft, non_empty};
use crate::bot::import::entry::Entry;
use crate::bot::import::message::{Button, Card, Message};
use crate::files::Node;
use crate::language::pattern;
use crate::language::text::humanize;

pub struct Replies<'a> {
    pub project: &'a Project,
    /// The responses, forms and entities that were carried over.
    pub used: HashSet<String>,
    /// The values that became a list's options, along with their synonyms.
    pub options: HashSet<String>,
}

impl<'p> Replies<'p> {
    /// Stops at custom code, since what follows it may claim that something was done.
    /// Gives the last action if all were carried over.
    pub fn perform<'n>(&mut self, actions: &'n [String], entry: &mut Entry, draft: &mut Draft) -> Option<&'n str> {
        for action in actions {
            if self.project.responses.contains_key(action) {
                self.utter(action, entry, draft);
            } else if is_handoff(action) {
                entry.action = Some("handoff".into());
                return None;
            } else if self.project.forms.contains_key(action) {
                self.fill_form(action, actions, entry, draft);
                return None;
            } else {
                let why = if action.starts_with("utter_") { "no domain file defines" } else { "is custom code" };
                draft.omit(&entry.place, format!("`{}` stops before `{action}`, which {why}", entry.id));
                return None;
            }
        }
        actions.last().map(String::as_str)
    }

    pub fn utter(&mut self, action: &str, entry: &mut Entry, draft: &mut Draft) {
        let Some(variant) = self.variant(action, draft) else { return };
        entry.text.extend(self.wording(variant));
        entry.messages.extend(draft.image_card(&variant.place, field(variant, "image")));
        let buttons = items(variant, "buttons").iter().chain(items(variant, "quick_replies"));
        let with_values = buttons.clone().filter(|node| pattern!(r"^/.*[{(]").is_match(field(node, "payload")));
        let titles = with_values.map(|node| field(node, "title"));
        draft.omit_each(&variant.place, &format!("`{action}` loses the values that these buttons set"), titles);
        let (links, replies): (Vec<_>, Vec<_>) = buttons.filter_map(button).partition(|button| button.url.is_some());
        let titles = links.iter().map(|link| link.title.as_str());
        draft.omit_each(&variant.place, &format!("`{action}` shows these links on a card under its title"), titles);
        entry.quick_replies.extend(replies);
        entry.messages.extend((!links.is_empty()).then(|| Message::Card(Card { buttons: links, ..Card::default() })));
        for key in ["custom", "attachment", "elements"].into_iter().filter(|key| variant.get(key).is_some()) {
            draft.omit(&variant.place, format!("`{action}` loses its `{key}` part"));
        }
    }

    /// The first that holds on every channel and under no condition.
    pub fn variant(&mut self, action: &str, draft: &mut Draft) -> Option<&'p Node> {
        let response = self.project.responses.get(action)?;
        self.used.insert(action.to_owned());
        let variants = response.items();
        let is_fixed = |variant: &&Node| variant.get("condition").is_none() && !field(variant, "text").contains("{%");
        let chosen = variants.iter().filter(is_fixed);
        let chosen = chosen.min_by_key(|variant| variant.get("channel").is_some());
        match (chosen, variants.len()) {
            (Some(_), 1) | (_, 0) => {}
            (Some(_), count) => draft.omit(&response.place, format!("`{action}` keeps one of its {count} variations")),
            (None, _) => {
                draft.omit(&response.place, format!("`{action}` is left out: it has only conditional variations"))
            }
        }
        chosen
    }

    /// A slot's initial value becomes its placeholder's default.
    fn wording(&self, variant: &Node) -> Option<String> {
        let source = text(variant.get("text").unwrap_or(variant));
        let source = pattern!(r"\{\{\s*slots\.([\w-]+)\s*\}\}").replace_all(source, "{$1}");
        non_empty(&pattern!(r"\{([\w-]+)\}").replace_all(&source, |found: &regex::Captures| {
            let initial = self.project.slots.get(&found[1]).map(|slot| field(slot, "initial_value"));
            match initial.filter(|value| !matches!(*value, "" | "null")) {
                Some(value) => format!("{{{}|{value}}}", value_name(&found[1])),
                None => format!("{{{}}}", value_name(&found[1])),
            }
        }))
    }

    /// A form is carried over if each slot has a question, and responses alone end it.
    fn fill_form(&mut self, form: &str, started_by: &[String], entry: &mut Entry, draft: &mut Draft) {
        let project = self.project;
        let runs = project.turns.iter().map(|turn| turn.actions.as_slice()).chain([started_by]);
        let mut endings =
            runs.filter_map(|actions| Some(&actions[actions.iter().rposition(|action| action == form)? + 1..]));
        let ending = endings.find(|ending| !ending.is_empty()).unwrap_or_default();
        let slots = required_slots(&project.forms[form]);
        let question = |slot: &String| {
            let names = [format!("utter_ask_{form}_{slot}"), format!("utter_ask_{slot}")];
            names.into_iter().find(|name| project.responses.contains_key(name))
        };
        let questions: Option<Vec<String>> = slots.iter().map(question).collect();
        let needs_code = ending.is_empty() || ending.iter().any(|action| !project.responses.contains_key(action));
        let Some(questions) = questions.filter(|_| !needs_code) else {
            draft.omit(&entry.place, format!("`{}` stops before the form `{form}`, which needs custom code", entry.id));
            return;
        };
        // What was said before the form would otherwise come after its questions.
        let mut lead = std::mem::take(&mut entry.text);
        for (slot, question) in slots.iter().zip(questions) {
            let variant = self.variant(&question, draft);
            lead.push(variant.and_then(|variant| self.wording(variant)).unwrap_or_else(|| humanize(slot) + "?"));
            let buttons = variant.map_or(&[][..], |variant| items(variant, "buttons"));
            let titles: Vec<&str> = buttons.iter().map(|button| field(button, "title")).collect();
            let mut kind = self.kind_of(slot, buttons);
            if !kind.show(&titles) {
                draft.omit_each(&entry.place, &format!("`{}` asks for `{slot}` without the buttons", entry.id), titles);
            }
            let is_free_text = project.slots.get(slot).is_some_and(takes_any_text);
            if is_free_text && !matches!(kind, AskKind::Text) {
                draft.omit(&entry.place, format!("`{}` now checks `{slot}`, which took any text", entry.id));
            }
            entry.ask.push(Ask::new(slot, kind, std::mem::take(&mut lead).join("\n")));
        }
        entry.text = lead;
        self.used.insert(form.to_owned());
        ending.iter().for_each(|action| self.utter(action, entry, draft));
    }
}

pub fn is_handoff(action: &str) -> bool {
    pattern!(r"(?i)^action_.*hand_?(?:off|over)").is_match(action)
}

/// A list in Rasa 3; a map, with or without `required_slots` around it, in Rasa 2.
fn required_slots(form: &Node) -> Vec<String> {
    let slots = form.get("required_slots").unwrap_or(form);
    match slots.entries() {
        [] => slots.items().iter().map(name).collect(),
        entries => entries.iter().map(|(key, _)| name(key)).collect(),
    }
}

fn takes_any_text(slot: &Node) -> bool {
    items(slot, "mappings").iter().any(|mapping| field(mapping, "type") == "from_text")
}

fn button(node: &Node) -> Option<Button> {
    let title = non_empty(field(node, "title"))?;
    let payload = text(node.get("url").or(node.get("payload")).unwrap_or(node));
    Some(match pattern!(r"^/([^{@\s]+)").captures(payload) {
        Some(intent) => Button { title, response: Some(intent[1].to_owned()), ..Button::default() },
        None => Button::new(&title, payload),
    })
}
