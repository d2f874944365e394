//! A flow's `collect` steps, and the conditions on what they collect.

use super::Reader;
use super::conditions::Condition;
use crate::bot::Phrase;
use crate::bot::import::ask::{Ask, AskKind, value_name};
use crate::bot::import::draft::{listing, non_empty};
use crate::bot::import::entry::Entry;
use crate::bot::import::message::Button;
use crate::bot::import::rasa::project::{field, items};
use crate::bot::import::script::{Answer, Next, Step, Then};
use crate::files::Node;
use crate::language::text::humanize;

impl Reader<'_, '_> {
    pub(super) fn question(&mut self, slot: &str, step: &Node, reply: &mut Entry) -> Result<Ask, Next> {
        let response = non_empty(field(step, "utter")).unwrap_or_else(|| format!("utter_ask_{slot}"));
        let variant = self.replies.variant(&response, self.draft);
        let variant =
            variant.ok_or_else(|| Next::Stop(format!("the question for `{slot}`, which no response asks")))?;
        self.replies.utter(&response, reply, self.draft);
        if step.get("rejections").is_some() {
            self.draft.omit(&step.place, format!("`{slot}` is taken without its `rejections`"));
        }
        let kind = self.replies.kind_of(slot, items(variant, "buttons"));
        self.kinds.insert(slot.to_owned(), kind.clone());
        Ok(Ask::new(slot, kind, format!("{}?", humanize(slot))))
    }

    /// A question with few answers is a choice, if the next step depends on nothing but its answer.
    pub(super) fn answers(
        &self,
        ask: &Ask,
        cases: &[(&str, Next)],
        otherwise: &Next,
        reply: &mut Entry,
    ) -> Option<Vec<Answer>> {
        let words = self.draft.words();
        let word = |phrase: Phrase, value: &str| (phrase.wording_in(words.pack).to_owned(), vec![value.to_owned()]);
        let options = match &ask.kind {
            AskKind::YesNo => vec![word(Phrase::Yes, "yes"), word(Phrase::No, "no")],
            AskKind::List { options, .. } => options.clone(),
            _ => return None,
        };
        let conditions =
            cases.iter().map(|(source, _)| Condition::parse(source).filter(|test| value_name(&test.slot) == ask.name));
        let conditions: Vec<Condition> = conditions.collect::<Option<_>>().filter(|_| !cases.is_empty())?;
        let mut variants = self.replies.project.responses.values().flat_map(Node::items);
        let is_shown = variants.any(|variant| field(variant, "text").contains(&format!("{}}}", ask.name)));
        let mut answers = Vec::new();
        for (title, mut phrases) in options {
            let is_false = matches!(ask.kind, AskKind::YesNo) && phrases == ["no"];
            phrases.insert(0, title.clone());
            let verdicts: Vec<bool> =
                conditions.iter().map(|test| test.holds_for(&phrases, is_false)).collect::<Option<_>>()?;
            let next = verdicts.iter().position(|holds| *holds).map_or(otherwise, |at| &cases[at].1).clone();
            answers.push(Answer { phrases, next, values: Vec::from_iter(is_shown.then(|| (ask.name.clone(), title))) });
        }
        if matches!(ask.kind, AskKind::YesNo) {
            reply.quick_replies = answers.iter().map(|answer| Button::new(&answer.phrases[0], "")).collect();
        }
        reply.quick_replies.iter_mut().for_each(|button| button.response = None);
        Some(answers)
    }

    /// Adds a step for the conditions, if there are any.
    pub(super) fn branch(&mut self, key: &str, reply: &Entry, cases: &[(&str, Next)], otherwise: Next) -> Next {
        let mut converted = Vec::new();
        for (source, next) in cases {
            let condition =
                Condition::parse(source).and_then(|test| Some(test.for_response(self.kinds.get(&test.slot)?)));
            let Some(condition) = condition else { return Next::Stop(format!("the condition {}", listing([source]))) };
            converted.push((condition, next.clone()));
        }
        if converted.is_empty() {
            return otherwise;
        }
        let key = format!("{key}/next");
        self.script.steps.insert(
            key.clone(),
            Step { reply: Entry::new(&reply.id, &reply.place), then: Then::Branch(converted, otherwise) },
        );
        Next::Step(key)
    }
}
