//! Turns a message into commands. The rules are tried from top to bottom, and the first that applies decides.

mod acts;
mod answers;
mod choices;
mod clarification;
mod consent;
mod documents;
mod elaboration;
mod events;
mod evidence;
mod farewell;
mod follow_up;
mod naming;
mod objection;
mod person;
mod refusals;
mod relevance;
mod replies;
mod requests;
mod several_values;
mod sign_off;
mod situation;
mod small_talk;
mod task;
mod task_values;
mod two_questions;

use situation::Situation;

use super::Facts;
use super::command::{Command, Decision};
use super::read::{Message, Step};

/// Nothing, if the rule does not apply.
type Ruling<'a> = Step<Option<Vec<Command<'a>>>>;

type Rule = (&'static str, When, for<'a> fn(&Situation<'a>) -> Ruling<'a>);

#[derive(Clone, Copy)]
enum When {
    Always,
    /// A task has asked for a value or a confirmation.
    InTask,
    NoTask,
}

/// `docs/dialog.md` says what each does.
#[rustfmt::skip]
const RULES: [Rule; 51] = [
    ("notice",             When::Always, events::notice),
    ("closing",            When::Always, events::closing),
    ("unfinished-call",    When::Always, events::unfinished_call),
    ("offline",            When::Always, events::offline),
    ("came-back",          When::Always, events::came_back),
    ("event",              When::Always, events::event),

    ("choice",             When::Always, choices::picked),
    ("yes-or-no",          When::Always, choices::yes_or_no),
    ("choices-declined",   When::Always, choices::declined),
    ("earlier-button",     When::Always, choices::earlier_button),
    ("option",             When::InTask, task_values::option),
    ("person",             When::Always, person::requested),
    ("person-accepted",    When::Always, replies::person_accepted),

    ("consent",            When::InTask, consent::consent),
    ("feedback",           When::NoTask, documents::feedback),
    ("farewell",           When::Always, farewell::farewell),
    ("correction",         When::InTask, task_values::correction),
    ("change-request",     When::InTask, task_values::change_request),
    ("stop",               When::InTask, task::stop),
    ("several-values",     When::Always, several_values::several_values),
    ("value",              When::InTask, task_values::value),
    ("value-refused",      When::InTask, refusals::value_refused),
    ("no-value",           When::InTask, task::no_value),
    ("hesitation",         When::InTask, task::hesitation),
    ("too-late",           When::NoTask, small_talk::too_late),
    ("complaint",          When::Always, person::complaint),
    ("interruption",       When::InTask, task::interruption),
    ("document-aside",     When::InTask, documents::document_aside),
    ("aside",              When::InTask, task::aside),
    ("wrong-answer",       When::InTask, task::wrong_answer),

    ("choice-again",       When::NoTask, choices::out_of_range),
    ("small-talk",         When::NoTask, small_talk::small_talk),
    ("loose-yes-or-no",    When::NoTask, replies::loose_yes_or_no),
    ("qualified-yes",      When::NoTask, replies::qualified_yes),
    ("new-value",          When::NoTask, follow_up::new_value),
    ("elaboration",        When::NoTask, elaboration::elaboration),
    ("follow-up",          When::NoTask, follow_up::follow_up),
    ("two-questions",      When::NoTask, two_questions::two_questions),
    ("refusal-aside",      When::NoTask, refusals::question_beside_refusal),
    ("answer",             When::NoTask, answers::answer),
    ("look-up",            When::NoTask, answers::look_up),
    ("document-follow-up", When::NoTask, follow_up::document_follow_up),
    ("document",           When::NoTask, documents::document),
    ("loose-choice",       When::NoTask, choices::named_in_passing),
    ("person-refused",     When::NoTask, refusals::person_refused),
    ("maybe-person",       When::NoTask, person::possibly_requested),
    ("maybe-farewell",     When::NoTask, farewell::possible_farewell),
    ("unclear-reply",      When::NoTask, replies::unclear_reply),
    ("clarify",            When::NoTask, clarification::clarify),
    ("maybe-document",     When::NoTask, documents::possible_document),
    ("miss",               When::Always, answers::miss),
];

pub fn interpret<'a>(facts: Facts<'a>, message: &'a Message<'a>) -> Step<Decision<'a>> {
    let situation = Situation::new(facts, message);
    for (rule, when, decide) in RULES {
        let applies = match when {
            When::Always => true,
            When::InTask => situation.task.is_some(),
            When::NoTask => situation.task.is_none(),
        };
        if applies && let Some(commands) = decide(&situation)? {
            return Ok(Decision { rule, commands });
        }
    }
    unreachable!("the last rule always applies")
}

#[cfg(test)]
mod tests {
    #[test]
    fn the_manual_lists_every_rule_in_order() {
        let mut manual = include_str!("../../../docs/dialog.md");
        for (name, ..) in super::RULES {
            manual = manual
                .split_once(&format!("\n| `{name}` |"))
                .unwrap_or_else(|| panic!("docs/dialog.md lacks {name}"))
                .1;
        }
    }
}
