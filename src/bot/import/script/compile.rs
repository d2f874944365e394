//! Cuts a script into responses.

use std::collections::VecDeque;

use foldhash::{HashMap, HashSet};

use super::{Answer, Next, Script, Step, Then};
use crate::bot::import::draft::Draft;
use crate::bot::import::entry::Entry;
use crate::bot::{Phrase, Words};
use crate::language::text::{normalize, title_key};

/// In one response.
const MAX_STEPS: usize = 50;

type Values = Vec<(String, String)>;

impl Script {
    pub fn add_to(mut self, draft: &mut Draft) {
        let openings = std::mem::take(&mut self.openings);
        let known = draft.entries.iter().chain(openings.iter().map(|(entry, _)| entry));
        let mut compiler = Compiler {
            script: &self,
            words: draft.words(),
            ids: known.map(|entry| (entry.id.clone(), 1)).collect(),
            started: openings
                .iter()
                .filter(|(_, next)| matches!(next, Next::Step(_)))
                .map(|(entry, next)| ((next.clone(), Values::new()), entry.id.clone()))
                .collect(),
            pending: openings.into_iter().map(|(entry, next)| (entry, next, Values::new())).collect(),
            reached: HashSet::default(),
            draft,
        };
        while let Some((mut entry, next, values)) = compiler.pending.pop_front() {
            compiler.walk(&mut entry, &next, Room::Response);
            for (name, value) in &values {
                entry.texts().for_each(|text| *text = text.replace(&format!("{{{name}}}"), value));
            }
            compiler.draft.entries.push(entry);
        }
        compiler.keep_the_rest();
    }
}

/// What is being filled. A variant can neither ask for a value nor have variants or follow-ups of its own.
#[derive(Clone, Copy, PartialEq)]
pub enum Room {
    Response,
    Variant,
}

pub struct Compiler<'a> {
    script: &'a Script,
    pub draft: &'a mut Draft,
    pub words: Words,
    /// How often each id has been wanted.
    ids: HashMap<String, usize>,
    /// The id of the response for each answer.
    started: HashMap<(Next, Values), String>,
    pending: VecDeque<(Entry, Next, Values)>,
    reached: HashSet<&'a str>,
}

impl<'a> Compiler<'a> {
    pub fn walk(&mut self, entry: &mut Entry, first: &Next, room: Room) {
        let (mut next, mut seen) = (first, HashSet::default());
        while let Next::Step(key) = next {
            let Some((key, step)) = self.script.steps.get_key_value(key) else {
                self.draft
                    .omit(&entry.place, format!("`{}` ends early: it leads to a step that does not exist", entry.id));
                break;
            };
            if seen.len() == MAX_STEPS {
                return self.stop(entry, &format!("`{}`: one response takes {MAX_STEPS} steps at most", step.reply.id));
            }
            if !seen.insert(key) {
                self.draft.omit(
                    &entry.place,
                    format!("`{}` ends where it would go on to `{}` again", entry.id, step.reply.id),
                );
                break;
            }
            let fits_a_variant = match &step.then {
                Then::Refuse(why) => return self.stop(entry, &format!("`{}`, {why}", step.reply.id)),
                Then::Go(_) => true,
                Then::Choose(_) => !step.reply.quick_replies.is_empty(),
                Then::Ask(..) | Then::Branch(..) | Then::AskAndBranch(..) => false,
            };
            if room == Room::Variant && !fits_a_variant {
                return self.stop(entry, &format!("`{}`, a question or condition within a condition", step.reply.id));
            }
            self.reached.insert(key);
            step.reply.text.iter().for_each(|text| entry.say(text.clone()));
            entry.messages.extend(step.reply.messages.iter().cloned());
            entry.quick_replies.extend(step.reply.quick_replies.iter().cloned());
            next = match &step.then {
                Then::Go(next) => next,
                Then::Refuse(_) => return,
                Then::Ask(ask, next) => {
                    self.ask(entry, ask.clone());
                    next
                }
                Then::Choose(answers) => return self.choose(entry, step, answers),
                Then::Branch(cases, otherwise) => return self.branch(entry, cases, otherwise),
                Then::AskAndBranch(ask, cases, otherwise) => {
                    self.ask(entry, ask.clone());
                    return self.branch(entry, cases, otherwise);
                }
            };
        }
        match next {
            Next::Act(action) => entry.action = Some(action.clone()),
            Next::Stop(what) => self.stop(entry, what),
            Next::End | Next::Step(_) => {}
        }
        // The customer has answered something, so silence would look like a fault.
        if entry.is_silent() && (entry.examples.is_empty() || !entry.ask.is_empty()) {
            entry.say_phrase(Phrase::Acknowledge, &self.words);
            self.draft
                .omit(&entry.place, format!("`{}` acknowledges the answer, where the source says nothing", entry.id));
        }
    }

    pub fn stop(&mut self, entry: &mut Entry, what: &str) {
        self.draft.omit(&entry.place, format!("`{}` stops before {what}", entry.id));
        entry.admit_no_answer(&self.words);
    }

    fn choose(&mut self, entry: &mut Entry, step: &Step, answers: &[Answer]) {
        let mut taken = HashSet::default();
        for answer in answers.iter().filter(|answer| !answer.phrases.is_empty()) {
            let id = self.response_for(answer, step);
            let keys: HashSet<String> = answer.phrases.iter().map(|phrase| title_key(phrase)).collect();
            for button in entry.buttons().filter(|button| button.response.is_none() && button.url.is_none()) {
                if button.says.iter().chain([&button.title]).any(|text| keys.contains(&title_key(text))) {
                    button.response = Some(id.clone());
                    taken.insert(title_key(&button.title));
                }
            }
            let hidden = answer.phrases.iter().filter(|phrase| taken.insert(title_key(phrase)));
            entry.follow_ups.extend(hidden.map(|phrase| (phrase.clone(), id.clone())));
        }
        if !entry.has_messages() {
            entry.say_phrase(Phrase::Prompt, &self.words);
        }
    }

    fn response_for(&mut self, answer: &Answer, question: &Step) -> String {
        let key = (answer.next.clone(), answer.values.clone());
        if let Some(id) = self.started.get(&key) {
            return id.clone();
        }
        let first = if let Next::Step(key) = &answer.next { self.script.steps.get(key) } else { None };
        let name = match first {
            Some(step) => step.reply.id.clone(),
            None => format!("{} {}", question.reply.id, normalize(&answer.phrases[0])),
        };
        let entry = Entry::new(&self.free_id(&name), &first.unwrap_or(question).reply.place);
        self.started.insert(key, entry.id.clone());
        self.pending.push_back((entry.clone(), answer.next.clone(), answer.values.clone()));
        entry.id
    }

    fn free_id(&mut self, name: &str) -> String {
        let times = self.ids.entry(name.to_owned()).or_default();
        *times += 1;
        if *times == 1 { name.to_owned() } else { format!("{name} {times}") }
    }

    /// The owner will want these texts once the code before them is replaced. Nothing leads to them, or on from them.
    fn keep_the_rest(&mut self) {
        let (reached, others): (Vec<_>, Vec<_>) =
            self.script.steps.iter().partition(|(key, _)| self.reached.contains(key.as_str()));
        let mut said: HashSet<&[String]> = reached.iter().map(|(_, step)| step.reply.text.as_slice()).collect();
        let mut kept = Vec::new();
        for (_, Step { reply, .. }) in others {
            if !reply.messages.is_empty() || !reply.text.is_empty() && said.insert(&reply.text) {
                let id = self.free_id(&reply.id);
                let mut entry = Entry { id: id.clone(), quick_replies: Vec::new(), ..reply.clone() };
                entry.cards().for_each(|card| card.buttons.retain(|button| button.url.is_some()));
                self.draft.entries.push(entry);
                kept.push(id);
            }
        }
        let source = self.draft.source.clone();
        self.draft.omit_each(&source, "steps that nothing leads to lose their choices, and are for agents only", kept);
    }
}
