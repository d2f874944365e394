//! CALM flows, as a script of their responses, `collect` steps and conditions.

mod collect;
mod conditions;

use foldhash::HashMap;

use super::project::{field, items, text};
use super::replies::{Replies, is_handoff};
use crate::bot::import::ask::AskKind;
use crate::bot::import::draft::{Draft, non_empty};
use crate::bot::import::entry::Entry;
use crate::bot::import::script::{Next, Script, Step, Then};
use crate::files::Node;
use crate::language::text::humanize;

/// A `call` copies the steps of the flow that it calls, so both depth and number need a bound.
const MAX_CALL_DEPTH: usize = 4;
const MAX_STEPS: usize = 20_000;

pub fn add(replies: &mut Replies, draft: &mut Draft) {
    let project = replies.project;
    let (patterns, flows): (Vec<_>, Vec<_>) = project.flows.iter().partition(|(id, _)| id.starts_with("pattern_"));
    let what = "the bot's own rules take the place of the conversation patterns";
    draft.omit_each(&draft.source.clone(), what, patterns.iter().map(|(id, _)| id));
    let mut reader = Reader { replies, draft, script: Script::default(), kinds: HashMap::default(), unnamed: 0 };
    for (id, flow) in flows {
        let first = reader.flow(flow, &Scope { flow: id, key: id.clone(), after: Next::End, depth: 0 });
        match field(flow, "if").to_lowercase().as_str() {
            "" | "true" => reader.open(id, flow, first),
            "false" => {}
            _ => reader
                .draft
                .omit(&flow.place, format!("the flow `{id}` does not start on its own: its guard is left out")),
        }
    }
    reader.script.add_to(reader.draft);
}

/// One run of a flow: on its own, or for one `call`.
struct Scope<'a> {
    flow: &'a str,
    key: String,
    after: Next,
    depth: usize,
}

struct Reader<'a, 'p> {
    replies: &'a mut Replies<'p>,
    draft: &'a mut Draft,
    script: Script,
    /// Of each slot that has been collected.
    kinds: HashMap<String, AskKind>,
    unnamed: usize,
}

impl Reader<'_, '_> {
    /// A flow takes the place of the intents that trigger it, unless a rule answers those.
    fn open(&mut self, id: &str, flow: &Node, first: Next) {
        let mut entry = Entry::new(id, &flow.place);
        let triggers = items(flow, "nlu_trigger").iter().filter_map(|trigger| trigger.get("intent"));
        for intent in triggers.map(|intent| text(intent.get("name").unwrap_or(intent))).chain([id]) {
            let is_trigger = |other: &mut Entry| other.id == intent && other.is_silent() && other.ask.is_empty();
            let Some(trigger) = self.draft.entries.extract_if(.., is_trigger).next() else { continue };
            entry.examples.extend(trigger.examples);
            let links = self.draft.entries.iter_mut().flat_map(Entry::links).chain(&mut self.draft.start);
            links.filter(|link| *link == intent).for_each(|link| *link = id.to_owned());
        }
        if entry.examples.is_empty() {
            self.draft.omit(
                &flow.place,
                format!("`{id}` has only its name and description as examples; add what customers write"),
            );
        }
        // Rasa shows a flow's name to customers too.
        let name = humanize(non_empty(field(flow, "name")).as_deref().unwrap_or(id));
        entry.examples.extend([name.clone(), field(flow, "description").to_owned()]);
        entry.title = Some(name);
        self.script.openings.push((entry, first));
    }

    fn flow(&mut self, flow: &Node, scope: &Scope) -> Next {
        let first = self.steps(items(flow, "steps"), scope);
        // A `link` names only the flow.
        let start = Step { reply: Entry::new(scope.flow, &flow.place), then: Then::Go(first) };
        self.script.steps.insert(scope.key.clone(), start);
        Next::Step(scope.key.clone())
    }

    fn steps(&mut self, steps: &[Node], scope: &Scope) -> Next {
        let mut key_of = |step: &Node| {
            self.unnamed += 1;
            format!("{}/{}", scope.key, non_empty(field(step, "id")).unwrap_or_else(|| format!("#{:05}", self.unnamed)))
        };
        let keys: Vec<String> = steps.iter().map(&mut key_of).collect();
        let next_at = |at: usize| keys.get(at).map_or(scope.after.clone(), |key| Next::Step(key.clone()));
        for (at, step) in steps.iter().enumerate() {
            let step = self.step(step, &keys[at], next_at(at + 1), scope);
            self.script.steps.insert(keys[at].clone(), step);
        }
        next_at(0)
    }

    fn target(&mut self, target: &Node, scope: &Scope) -> Next {
        match target.as_str() {
            Some("END") => scope.after.clone(),
            Some(id) => Next::Step(format!("{}/{}", scope.key, id.trim())),
            None => self.steps(target.items(), scope),
        }
    }

    fn step(&mut self, step: &Node, key: &str, following: Next, scope: &Scope) -> Step {
        let name = ["id", "collect", "action", "call", "link"].into_iter().find_map(|key| non_empty(field(step, key)));
        let name = name.unwrap_or_else(|| "step".into());
        let mut reply = Entry::new(&format!("{}-{}", scope.flow, name.trim_start_matches("utter_")), &step.place);
        // What a step collects must be known before the steps under its `next` are read.
        let ask = non_empty(field(step, "collect")).map(|slot| self.question(&slot, step, &mut reply));
        let is_case = |item: &Node| item.get("if").is_some() || item.get("else").is_some();
        let mut cases = Vec::new();
        let mut otherwise = following;
        match step.get("next") {
            Some(next) if next.items().iter().any(is_case) => {
                otherwise = scope.after.clone();
                for case in next.items() {
                    match (case.get("then"), case.get("else")) {
                        (Some(then), _) => cases.push((field(case, "if"), self.target(then, scope))),
                        (_, Some(other)) => otherwise = self.target(other, scope),
                        _ => {}
                    }
                }
            }
            Some(next) => otherwise = self.target(next, scope),
            None => {}
        }
        if let Some(Ok(ask)) = &ask
            && let Some(answers) = self.answers(ask, &cases, &otherwise, &mut reply)
        {
            return Step { reply, then: Then::Choose(answers) };
        }
        let next = self.branch(key, &reply, &cases, otherwise);
        let then = match ask {
            Some(Ok(ask)) => Then::Ask(ask, next),
            Some(Err(stop)) => Then::Go(stop),
            None => Then::Go(self.perform(step, key, next, scope, &mut reply)),
        };
        Step { reply, then }
    }

    fn perform(&mut self, step: &Node, key: &str, next: Next, scope: &Scope, reply: &mut Entry) -> Next {
        let project = self.replies.project;
        if let Some(id) = non_empty(field(step, "link")) {
            return Next::Step(id);
        }
        if let Some(id) = non_empty(field(step, "call")) {
            let has_room = scope.depth < MAX_CALL_DEPTH && self.script.steps.len() < MAX_STEPS;
            return match project.flows.get(&id).filter(|_| has_room) {
                Some(flow) => self
                    .flow(flow, &Scope { flow: &id, key: format!("{key}/{id}"), after: next, depth: scope.depth + 1 }),
                None => Next::Stop(format!("the call of `{id}`, which is no flow or lies too deep")),
            };
        }
        if step.get("set_slots").is_some() {
            self.draft.omit(&step.place, format!("the flow `{}` no longer sets slots itself", scope.flow));
        }
        match non_empty(field(step, "action")).and_then(|action| project.resolve(&action)) {
            None => next,
            Some(action) if project.responses.contains_key(&action) => {
                self.replies.utter(&action, reply, self.draft);
                next
            }
            Some(action) if is_handoff(&action) => Next::Act("handoff".into()),
            Some(action) if action.starts_with("utter_") => {
                Next::Stop(format!("`{action}`, which no domain file defines"))
            }
            Some(action) => Next::Stop(format!("`{action}`, which is custom code")),
        }
    }
}
