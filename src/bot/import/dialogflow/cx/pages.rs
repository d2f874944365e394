//! Flows and pages as steps: what a page says on entry, then its form, then its routes.

use serde_json::Value;

use super::{Agent, Flow, fulfillment, phrases};
use crate::bot::import::ask::{Ask, AskKind};
use crate::bot::import::dialogflow::export::Item;
use crate::bot::import::dialogflow::parameters::{entity_kind, plain_question, system_kind};
use crate::bot::import::draft::{Draft, listing, non_empty};
use crate::bot::import::entry::Entry;
use crate::bot::import::json::{list, text, texts};
use crate::bot::import::script::{Answer, Next, Script, Step, Then};
use crate::language::pattern;

/// A route that an intent takes.
pub struct Route {
    pub intent: String,
    pub first: Next,
    /// It holds from the start of a conversation.
    pub is_in_start_flow: bool,
    /// It holds throughout its flow, or only answers and leaves the page as it is.
    pub needs_no_context: bool,
}

pub fn read(agent: &Agent, draft: &mut Draft) -> (Script, Vec<Route>) {
    let mut reader = Reader { agent, draft, script: Script::default(), routes: Vec::new() };
    for flow in agent.flows.values() {
        let Some(start) = &flow.start else { continue };
        for page in [start].into_iter().chain(&flow.pages) {
            reader.page(&Page { flow, start, item: page });
        }
    }
    (reader.script, reader.routes)
}

struct Page<'a> {
    flow: &'a Flow,
    start: &'a Item,
    item: &'a Item,
}

impl Page<'_> {
    fn is_start(&self) -> bool {
        std::ptr::eq(self.start, self.item)
    }

    fn key(&self) -> String {
        if self.is_start() { self.start.name.clone() } else { format!("{}/{}", self.start.name, self.item.name) }
    }

    fn target(&self, route: &Value) -> Next {
        match (text(&route["targetFlow"]), text(&route["targetPage"])) {
            ("", "") if !text(&route["targetPlaybook"]).is_empty() => Next::Stop("a playbook".into()),
            ("", "") => Next::End,
            ("", page) => match page.to_lowercase().replace('_', " ").as_str() {
                "end flow with human escalation" => Next::Act("handoff".into()),
                "start page" => Next::Step(self.start.name.clone()),
                "current page" => Next::Step(self.key()),
                end if end.starts_with("end flow") || end == "end session" || end == "previous page" => Next::End,
                _ => Next::Step(format!("{}/{page}", self.start.name)),
            },
            (flow, _) => Next::Step(flow.to_owned()),
        }
    }
}

struct Reader<'a> {
    agent: &'a Agent,
    draft: &'a mut Draft,
    script: Script,
    routes: Vec<Route>,
}

impl Reader<'_> {
    fn page(&mut self, page: &Page) {
        let (key, Item { name, place, body, .. }) = (page.key(), page.item);
        let mut next = self.routes(page);
        for (at, parameter) in list(&body["form"]["parameters"]).iter().enumerate().rev() {
            let value = text(&parameter["displayName"]);
            if parameter["required"] != true {
                self.draft
                    .omit(place, format!("`{value}` of `{name}` is left out: only required parameters are asked for"));
                continue;
            }
            let kind = text(&parameter["entityType"]);
            let entity = self.agent.entities.iter().find(|entity| kind.strip_prefix('@') == Some(&entity.name));
            let kind = system_kind(kind).or_else(|| entity_kind(entity?)).unwrap_or_else(|| {
                self.draft.omit(place, format!("`{value}` of `{name}` takes any text in place of {kind}"));
                AskKind::Text
            });
            if parameter["isList"] == true {
                self.draft.omit(place, format!("`{value}` of `{name}` takes one value in place of a list"));
            }
            let ask = Ask::new(value, kind, plain_question(value));
            let prompt = &parameter["fillBehavior"]["initialPromptFulfillment"];
            next = self.add(
                format!("{key}/form/{at}"),
                Entry::new(&format!("{name} {value}"), place),
                prompt,
                Then::Ask(ask, next),
            );
        }
        self.add(key, Entry::new(name, place), &body["entryFulfillment"], Then::Go(next));
        self.events(page);
    }

    fn add(&mut self, key: String, mut reply: Entry, fulfillment: &Value, then: Then) -> Next {
        let end = fulfillment::read(fulfillment, &self.agent.language, &mut reply, self.draft);
        self.script.steps.insert(key.clone(), Step { reply, then: end.unwrap_or(then) });
        Next::Step(key)
    }

    /// What follows the page's form: the route that is then always taken, or else a choice between its intents.
    fn routes(&mut self, page: &Page) -> Next {
        let (agent, key, Item { name, place, body, .. }) = (self.agent, page.key(), page.item);
        let group = |name: &str| page.flow.groups.iter().chain(&agent.shared_groups).find(|group| group.name == name);
        let grouped = texts(&body["transitionRouteGroups"])
            .filter_map(group)
            .flat_map(|group| list(&group.body["transitionRoutes"]));
        let is_in_start_flow = page.is_start() && *name == agent.start_flow;
        let (mut answers, mut unconditional, mut tested) = (Vec::new(), None, Vec::new());
        for (at, route) in list(&body["transitionRoutes"]).iter().chain(grouped).enumerate() {
            let (intent, condition, target) = (text(&route["intent"]), text(&route["condition"]), page.target(route));
            let only_answers = target == Next::End && text(&route["targetPage"]).is_empty();
            let reply = Entry::new(format!("{name} {intent}").trim(), place);
            let first = self.add(format!("{key}/route/{at}"), reply, &route["triggerFulfillment"], Then::Go(target));
            let always_holds = pattern!(r#"(?i)^(?:true|\$page\.params\.status *= *"?FINAL"?)?$"#).is_match(condition);
            if !always_holds {
                tested.push((intent, condition));
            } else if intent.is_empty() {
                // An earlier condition may have held, so this route is not certain.
                if tested.iter().all(|(intent, _)| !intent.is_empty()) {
                    unconditional.get_or_insert(first);
                }
            } else if tested.iter().all(|(other, _)| *other != intent) {
                let source = agent.intents.iter().find(|known| known.name == intent);
                if source.is_none() {
                    self.draft.omit(
                        place,
                        format!("`{name}` loses its route for `{intent}`, which is no intent of the export"),
                    );
                }
                answers.push(Answer::new(source.map(phrases).unwrap_or_default(), first.clone()));
                let needs_no_context = page.is_start() || only_answers;
                self.routes.push(Route { intent: intent.to_owned(), first, is_in_start_flow, needs_no_context });
            }
        }
        let conditions = tested.iter().map(|(_, condition)| condition);
        self.draft.omit_each(place, &format!("`{name}` loses its routes for the conditions"), conditions);
        match unconditional {
            Some(next) => next,
            None if answers.is_empty() && !tested.is_empty() => {
                Next::Stop(format!("the conditions of {}", listing([name])))
            }
            None if answers.is_empty() || is_in_start_flow => Next::End,
            None => self.add(format!("{key}/routes"), Entry::new(name, place), &Value::Null, Then::Choose(answers)),
        }
    }

    fn events(&mut self, page: &Page) {
        let mut lost = Vec::new();
        let prompts = list(&page.item.body["form"]["parameters"])
            .iter()
            .flat_map(|parameter| list(&parameter["fillBehavior"]["repromptEventHandlers"]));
        for handler in list(&page.item.body["eventHandlers"]).iter().chain(prompts) {
            let event = text(&handler["event"]);
            if event == "sys.no-match-default" && page.is_start() && page.start.name == self.agent.start_flow {
                let mut reply = Entry::new(event, &page.item.place);
                fulfillment::read(&handler["triggerFulfillment"], &self.agent.language, &mut reply, self.draft);
                self.draft.fallback = non_empty(&reply.text.join("\n"));
            } else {
                lost.push(event);
            }
        }
        self.draft.omit_each(
            &page.item.place,
            &format!("`{}` loses its handlers for the events", page.item.name),
            lost,
        );
    }
}
