//! Sends what a document says. Its words only ever become plain text: they are never filled in or acted on.

use super::{Turn, story};
use crate::bot::{Phrase, ResponseId};
use crate::conversation::{Channel, FoundSection, Progress, Trouble};
use crate::dialog::command::Passage;
use crate::knowledge::{Section, without_markup};
use crate::language::text::shorten;

const MAX_TITLE_CHARS: usize = 80;

/// A window has room for a paragraph, a messaging app for less, and plain text is paid for by its length.
fn quote_bytes(channel: Channel) -> usize {
    use Channel::{Apple, Chat, Facebook, Google, Line, Rcs, Web, Whatsapp};
    if matches!(channel, Web | Chat) {
        520
    } else if matches!(channel, Apple | Facebook | Google | Line | Rcs | Whatsapp) {
        400
    } else {
        280
    }
}

impl Turn<'_> {
    pub(super) fn quote(&mut self, passage: &Passage, others: &[Passage], asked: &str) {
        let section = &passage.section;
        self.report(&section.id, passage.confidence);
        self.note_understood(asked);
        story::open(&mut self.state.story, &section.heading, asked);
        story::settle(&mut self.state.story, &section.heading, Progress::Answered);
        self.answered.push(section.id.as_str().into());
        self.remember_sections(others);

        let words = section.quote(passage.index, quote_bytes(self.facts.conversation.channel));
        let link = section.url.as_ref().map(|url| format!("\n[{}]({url})", self.phrase(Phrase::ReadMore)));
        let times = self.count_answer(&section.id, &words, false);
        self.say_text(format!("{}\n{words}{}", without_markup(&section.heading), link.unwrap_or_default()));
        self.offer_person_if_repeated(times);
        self.ask_if_helped(asked);
    }

    pub(super) fn offer_sections(&mut self, passages: &[Passage], asked: &str) {
        self.say(if passages.len() == 1 { Phrase::ClarifyOne } else { Phrase::Clarify });
        self.offer_headings(passages, asked);
    }

    /// The last quote did not help, so its question is open again.
    pub(super) fn withdraw_quote(&mut self, others: &[Passage], asked: &str) {
        let last = self.last_label();
        self.state.story.topics.retain(|topic| Some(&topic.title) != last.as_ref());
        if others.is_empty() {
            self.note_miss(asked);
        } else {
            self.say(Phrase::OtherSections);
            self.offer_headings(others, asked);
        }
        self.trouble = Some(Trouble::Unhelpful);
    }

    fn offer_headings(&mut self, passages: &[Passage], asked: &str) {
        self.report(ResponseId::CLARIFY, passages.first().map_or(0.0, |best| best.confidence));
        self.remember_sections(passages);
        let title = |section: &Section| {
            let is_shared = passages.iter().filter(|other| other.section.heading == section.heading).count() > 1
                || self.last_label().as_ref() == Some(&section.heading);
            let heading = if is_shared { section.full_heading() } else { section.heading.clone() };
            without_markup(&shorten(&heading, MAX_TITLE_CHARS))
        };
        let choices = passages.iter().map(|passage| (title(&passage.section), passage.section.id.as_str().into()));
        self.offer_choices(choices.collect(), asked);
    }

    /// The title or heading of the last answer.
    fn last_label(&self) -> Option<String> {
        self.state.last_answer.as_ref().map(|last| self.facts.engine.label_of(&last.response))
    }

    fn remember_sections(&mut self, passages: &[Passage]) {
        let found = |passage: &Passage| FoundSection { id: passage.section.id.clone(), passage: passage.index };
        self.state.sections = passages.iter().map(found).collect();
    }
}
