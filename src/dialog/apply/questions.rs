//! The bot's own questions: which was meant, whether to act, and whether a person should take over.

use super::{Turn, story};
use crate::bot::{Choice, Phrase, Response, ResponseId, SlotKind, Stakes, Target};
use crate::conversation::{HandoffReason, Offer, Trouble};
use crate::dialog::Intent;

impl Turn<'_> {
    pub(super) fn ask(&mut self, phrase: Phrase) {
        self.say(phrase);
        self.has_asked = true;
    }

    pub(super) fn wait(&mut self) {
        self.say_aside(Phrase::Wait);
        let before = &self.facts.conversation.dialog;
        self.state.offered = before.offered.clone();
        self.state.is_waiting = true;
        self.state.quoted = before.quoted.clone();
        self.state.unclear = before.unclear.clone();
        self.has_asked = true;
    }

    pub(super) fn check(&mut self, response: &Response, confidence: f32, asked: &str) {
        self.report(&response.id, confidence);
        let phrase = match response.stakes() {
            Stakes::Close => Phrase::ConfirmClose,
            _ if response.transfers() => Phrase::ConfirmTransfer,
            _ => Phrase::Confirm,
        };
        self.say_with(phrase, "TITLE", response.label());
        self.content.quick_replies = vec![
            Choice::new(self.phrase(Phrase::Yes), Target::Response(response.id.clone())),
            Choice::new(self.phrase(Phrase::No), Target::Title),
        ];
        self.hidden_offers.clear();
        self.leave_unclear(asked);
    }

    pub(super) fn clarify(&mut self, candidates: &[Intent], asked: &str) {
        self.report(ResponseId::CLARIFY, candidates.first().map_or(0.0, |best| best.confidence));
        self.say(if candidates.len() == 1 { Phrase::ClarifyOne } else { Phrase::Clarify });
        let title =
            |id: &ResponseId| self.bot.response(id).map_or_else(|| self.phrase(Phrase::Person), Response::label);
        let choices = candidates.iter().map(|candidate| (title(&candidate.id), candidate.id.clone()));
        self.offer_choices(choices.collect(), asked);
    }

    /// Each choice is a title and where it leads. A yes picks a sole one.
    pub(super) fn offer_choices(&mut self, choices: Vec<(String, ResponseId)>, asked: &str) {
        if let [(_, only)] = &choices[..] {
            self.take_yes_for(only);
        }
        let choices = choices.into_iter().map(|(title, id)| Choice::new(title, Target::Response(id)));
        self.content.quick_replies =
            choices.chain([Choice::new(self.phrase(Phrase::NoneOfThese), Target::Title)]).collect();
        self.state.clarifications = self.state.clarifications.saturating_add(1);
        self.leave_unclear(asked);
    }

    /// The message counts as unanswered until a choice is picked.
    fn leave_unclear(&mut self, asked: &str) {
        story::note_miss(&mut self.state.story, asked);
        self.state.unclear = Some(asked.to_owned());
        self.has_asked = true;
    }

    fn take_yes_for(&mut self, id: &str) {
        self.hidden_offers.push(Offer { title: self.phrase(Phrase::Yes), response: Some(id.to_owned()), hidden: true });
    }

    pub(super) fn offer_again(&mut self, phrase: Phrase) {
        self.ask(phrase);
        self.state.clarifications = self.state.clarifications.saturating_add(1);
        let before = &self.facts.conversation.dialog;
        let choice = |offer: &Offer| {
            Choice::new(
                offer.title.clone(),
                offer.response.as_deref().map_or(Target::Title, |id| Target::Response(id.into())),
            )
        };
        self.content.quick_replies = before.offered.iter().filter(|offer| !offer.hidden).map(choice).collect();
        self.hidden_offers = before.offered.iter().filter(|offer| offer.hidden).cloned().collect();
        self.state.unclear = before.unclear.clone();
        self.state.quoted = before.quoted.clone();
    }

    pub(super) fn offer_topics(&mut self, responses: &[&Response]) {
        self.report(ResponseId::SMALL_TALK, 1.0);
        self.ask(Phrase::Topics);
        let choice = |response: &&Response| Choice::new(response.label(), Target::Response(response.id.clone()));
        self.content.quick_replies = responses.iter().map(choice).collect();
        self.shows_person = true;
    }

    pub(super) fn miss(&mut self, asked: &str, phrases: &[Phrase]) {
        self.note_miss(asked);
        self.state.misses = self.state.misses.saturating_add(1);
        if self.state.misses >= self.bot.settings.handoff.after_misses {
            self.hand_over(HandoffReason::Misses, Phrase::HandoffAfterMisses);
        } else {
            for phrase in phrases {
                self.say(*phrase);
            }
        }
    }

    /// A miss that does not count towards a hand-over.
    pub(super) fn admit(&mut self, phrase: Phrase, asked: &str) {
        self.note_miss(asked);
        self.say(phrase);
    }

    /// The message is answered, or its task begins.
    pub(super) fn note_understood(&mut self, asked: &str) {
        self.state.misses = 0;
        self.state.clarifications = 0;
        self.state.story.missed.retain(|missed| missed != asked);
    }

    pub(super) fn note_miss(&mut self, asked: &str) {
        self.missed = Some(asked.to_owned());
        story::note_miss(&mut self.state.story, asked);
        self.trouble = Some(Trouble::Fallback);
        self.shows_person = true;
    }

    /// Asks outright, unless the reply has a question of its own. Then there is only the button.
    pub(super) fn offer_person(&mut self, trouble: Trouble) {
        self.trouble.get_or_insert(trouble);
        self.shows_person = true;
        if !self.has_asked && !self.is_on_task && self.hidden_offers.is_empty() {
            self.ask(Phrase::OfferPerson);
            self.take_yes_for(&self.facts.engine.ranker.person);
        }
    }

    pub(super) fn add_person_choice(&mut self) {
        let person = &self.facts.engine.ranker.person;
        let title = self.phrase(Phrase::Person);
        let is_shown = self
            .content
            .choices()
            .any(|choice| choice.title == title || matches!(&choice.target, Target::Response(id) if id == person));
        // Where choices are numbered, its "1" could not be told from the number that is asked for.
        let asks_for_number = !self.has_asked
            && self.asked_slot().is_some_and(|slot| {
                matches!(slot.kind, SlotKind::Number(_) | SlotKind::Amount { .. } | SlotKind::Time(_) | SlotKind::Text)
            });
        if !is_shown && !asks_for_number && !title.is_empty() {
            self.content.quick_replies.push(Choice::new(title, Target::Response(person.clone())));
        }
    }
}
