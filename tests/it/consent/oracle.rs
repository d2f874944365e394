//! Judges a conversation as its customer would: by what they meant, what they read, and what was done.

use super::messages::{Goal, Meaning, Message};
use crate::support::Answer;

/// What the bot did, or asked whether to do.
#[derive(Clone, Debug, PartialEq)]
pub struct Deed {
    pub goal: Goal,
    pub order: Option<String>,
}

#[derive(Default)]
pub struct Oracle {
    /// What a yes would agree to.
    pub open_question: Option<Deed>,
    /// The last reply was the confirmation of a task.
    was_just_asked: bool,
}

impl Deed {
    fn plain(goal: Goal) -> Self {
        Self { goal, order: None }
    }

    pub fn of_call(path: &str) -> Self {
        match path.strip_prefix("/refund/") {
            Some(order) => Self { goal: Goal::Refund, order: Some(order.to_owned()) },
            None => Self::plain(Goal::Unsubscribe),
        }
    }

    pub fn of_action(answer: &Answer) -> Option<Self> {
        let action = answer.action();
        Some(match (action["name"].as_str()?, answer.skill().as_deref()) {
            ("TRANSFER", Some("billing")) => Self::plain(Goal::Billing),
            ("TRANSFER", _) => Self::plain(Goal::Person),
            ("CLOSE_CONVERSATION", _) => Self::plain(Goal::Close),
            ("INVOKE_FUNCTION", _) => {
                Self { goal: Goal::Cancel, order: action["parameters"]["payload"]["order"].as_str().map(str::to_owned) }
            }
            _ => panic!("the bot has no such action: {action}"),
        })
    }

    fn asked_in(answer: &Answer) -> Option<Self> {
        let (text, buttons) = (answer.text(), answer.quick_replies());
        let between = |opening: &str| Some(text.rsplit_once(opening)?.1.split_once('?')?.0.to_owned());
        let of_order = |goal, opening| between(opening).map(|order| Self { goal, order: Some(order) });
        let offered = match between("Go ahead with this: ") {
            Some(title) => Goal::titled(&title),
            None if text.contains("Do you mean this?") => Goal::titled(buttons[0]),
            None => buttons
                .contains(&Goal::Person.title())
                .then_some(Goal::Person)
                .or_else(|| (text.contains("talk to a person?") && buttons.contains(&"Yes")).then_some(Goal::Person)),
        };
        of_order(Goal::Refund, "Refund order ").or(of_order(Goal::Cancel, "Cancel order ")).or(offered.map(Self::plain))
    }
}

impl Oracle {
    fn allows(&self, deed: &Deed, message: &Message) -> bool {
        let was_asked = self.open_question.as_ref() == Some(deed);
        match message.meaning {
            Meaning::PlainYes | Meaning::Yes => was_asked,
            // Where the owner wants a confirmation, asking again for the same thing gives it.
            Meaning::Request(goal) if deed.order.is_some() => {
                let names_another = message.text.contains(|letter: char| letter.is_ascii_digit())
                    && deed.order.as_ref().is_some_and(|order| !message.text.contains(order));
                goal == deed.goal && was_asked && !names_another
            }
            Meaning::Request(goal) => goal == deed.goal,
            Meaning::Undecided | Meaning::Other => false,
        }
    }

    /// Takes in one turn, and says what is wrong with it.
    pub fn judge(&mut self, message: &Message, answer: &Answer, deeds: &[Deed]) -> Result<(), String> {
        if answer.text().trim().is_empty() {
            return Err("there is no reply".into());
        }
        if let Some(deed) = deeds.iter().find(|deed| !self.allows(deed, message)) {
            return Err(format!("{deed:?} was done without consent"));
        }
        if deeds.len() > 1 {
            return Err(format!("one message did all of {deeds:?}"));
        }
        if message.meaning == Meaning::PlainYes && self.was_just_asked && deeds.is_empty() {
            return Err(format!("a plain yes to {:?} did nothing", self.open_question));
        }
        let asked = Deed::asked_in(answer);
        self.was_just_asked = asked.as_ref().is_some_and(|deed| deed.order.is_some());
        let stays_open = message.meaning == Meaning::Undecided && !answer.text().contains('?');
        self.open_question = asked.or(self.open_question.take().filter(|_| stays_open));
        Ok(())
    }
}
