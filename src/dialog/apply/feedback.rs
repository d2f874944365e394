//! "Did that help?"

use super::Turn;
use crate::bot::{Choice, Phrase, Target};
use crate::dialog::signals::is_answer;

const QUESTION_MARKS: [char; 3] = ['?', '？', '؟'];

impl Turn<'_> {
    /// `asked` is the message that was answered.
    pub(super) fn ask_if_helped(&mut self, asked: &str) {
        // Beside another question, a yes or a no could be meant for either.
        let has_question = self.has_asked || !self.content.quick_replies.is_empty() || !self.hidden_offers.is_empty();
        if !has_question && self.state.tasks.is_empty() {
            self.ask(Phrase::DidThatHelp);
            self.content.quick_replies =
                [Phrase::Yes, Phrase::No].map(|answer| Choice::new(self.phrase(answer), Target::Title)).into();
            self.state.quoted = Some(asked.to_owned());
        }
    }

    /// Documents always ask. After an action the bot does not, since a no could be a wish to take it back.
    pub(super) fn ask_if_response_helped(&mut self) {
        let Some(last) = self.state.last_answer.as_ref().filter(|_| self.bot.settings.ask_if_helped) else { return };
        let is_plain_answer = self.answered.last().is_some_and(|id| **id == last.response)
            && is_answer(self.facts.engine, &last.response)
            && !last.has_acted
            && self.content.action.is_none()
            && !self.shows_person
            && !self.content.transcript().trim_end().ends_with(QUESTION_MARKS);
        if is_plain_answer {
            self.ask_if_helped("");
        }
    }
}
