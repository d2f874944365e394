//! Everything that the bot says on its own. The wording is a pack's, and `phrases` in `bot.yaml` replaces it.

use super::Template;
use crate::files::Fields;
use crate::language::pack::Pack;

macro_rules! phrases {
    ($($variant:ident $key:literal $(like $like:literal)?,)*) => {
        #[derive(Clone, Copy, Debug, PartialEq)]
        pub enum Phrase { $($variant),* }

        impl Phrase {
            pub const ALL: &[Self] = &[$(Self::$variant),*];

            pub fn key(self) -> &'static str {
                match self { $(Self::$variant => $key,)* }
            }
        }

        /// In a language without a pack, the owner's phrase for the second key stands in for the first.
        const STAND_INS: &[(&str, &str)] = &[$($(($key, $like),)?)*];
    };
}

phrases! {
    Greeting "greeting",
    Prompt "prompt",
    Thanks "thanks",
    Acknowledge "acknowledge" like "prompt",
    Wait "wait" like "prompt",
    Goodbye "goodbye" like "thanks",
    Identity "identity" like "prompt",
    Topics "topics" like "choose",
    Fallback "fallback",
    OrPerson "or_person" like "choose",
    NoAnswer "no_answer" like "fallback",
    Unknown "unknown" like "fallback",
    IfNot "if_not" like "choose",
    AllIKnow "all_i_know" like "choose",
    Clarify "clarify",
    ClarifyOne "clarify_one" like "clarify",
    NoneOfThese "none_of_these",
    Choose "choose",
    ReplyWithNumber "reply_with_number",
    ReadMore "read_more",
    DidThatHelp "did_that_help",
    Helped "helped" like "prompt",
    OtherSections "other_sections" like "choose",
    AgentsOnly "agents_only",
    Attachment "attachment",
    Person "person",
    Sorry "sorry" like "fallback",
    OfferPerson "offer_person" like "choose",
    Handoff "handoff",
    HandoffAfterMisses "handoff_after_misses",
    HandoffClosed "handoff_closed",
    HandoffReopens "handoff_reopens",
    HandoffExhausted "handoff_exhausted",
    Declined "declined",
    Wont "wont" like "declined",
    Confirm "confirm",
    ConfirmTransfer "confirm_transfer" like "confirm",
    ConfirmClose "confirm_close" like "confirm",
    Yes "yes",
    No "no",
    NotYet "not_yet" like "resume",
    YesOrNo "yes_or_no" like "wrong_value",
    OnlyAsShown "only_as_shown" like "wrong_value",
    WhichAnswer "which_answer" like "choose",
    WhatToChange "what_to_change" like "prompt",
    CannotAnswer "cannot_answer" like "wrong_value",
    RestUnanswered "rest_unanswered" like "choose",
    WhyAsked "why_asked" like "resume",
    NoValue "no_value" like "wrong_value",
    Cancelled "cancelled",
    WrongValue "wrong_value",
    OnlyOne "only_one" like "wrong_value",
    NotThat "not_that" like "resume",
    Corrected "corrected",
    Understood "understood",
    Resume "resume",
    WebhookFailed "webhook_failed",
    WebhookUnknown "webhook_unknown" like "webhook_failed",
    TooLate "too_late" like "webhook_failed",
    Morning "morning",
    Afternoon "afternoon",
    Evening "evening",
    SummaryHeading "summary_heading",
    SummaryAnswered "summary_answered",
    SummaryUnfinished "summary_unfinished",
    SummaryCancelled "summary_cancelled",
    SummaryFailed "summary_failed",
    SummaryForAgent "summary_for_agent",
    SummaryMissed "summary_missed",
    SummaryCollected "summary_collected",
    SummaryNoTopic "summary_no_topic",
    SummaryTransferred "summary_transferred",
    SummaryClosed "summary_closed",
    SummaryIdle "summary_idle",
    SummaryFollowUp "summary_follow_up",
    ReasonRequested "reason_requested",
    ReasonMisses "reason_misses",
    ReasonResponse "reason_response",
    ReasonWrongValues "reason_wrong_values",
    ReasonWebhookFailed "reason_webhook_failed",
    ReasonOffline "reason_offline",
    DateFormat "date_format",
    DateFormatWithYear "date_format_with_year" like "date_format",
}

impl Phrase {
    /// A bot without documents never says it.
    pub fn is_for_documents(self) -> bool {
        matches!(self, Self::ReadMore | Self::DidThatHelp | Self::Helped | Self::OtherSections | Self::AgentsOnly)
    }

    /// In English, if the pack has no words.
    pub fn wording_in(self, pack: &'static Pack) -> &'static str {
        pack.phrases.get(self.key()).unwrap_or_else(|| &Pack::english().phrases[self.key()])
    }
}

/// In the order of [`Phrase::ALL`].
pub struct Phrases(Vec<Wording>);

struct Wording {
    template: Template,
    is_in_own_language: bool,
}

impl Phrases {
    /// What neither the owner nor the pack has is said as in `first`, the bot's first language, or else in English.
    pub(super) fn read(settings: Option<Fields>, pack: &Pack, first: Option<&Self>) -> Self {
        let keys: Vec<&str> = Phrase::ALL.iter().map(|phrase| phrase.key()).collect();
        let own = settings.and_then(|settings| settings.map("phrases", &keys));
        let wording = |phrase: &Phrase| {
            let key = phrase.key();
            // An owner's one date format serves for every date.
            let may_stand_in = !pack.has_words() || *phrase == Phrase::DateFormatWithYear;
            let stand_in = || own?.text(STAND_INS.iter().find(|(phrase, _)| *phrase == key && may_stand_in)?.1);
            let text = own.and_then(|own| own.text(key)).or_else(stand_in).or_else(|| pack.phrases.get(key).cloned());
            let borrowed = || {
                first.map_or_else(
                    || Template::new(phrase.wording_in(Pack::english())),
                    |first| first.get(*phrase).clone(),
                )
            };
            Wording {
                is_in_own_language: text.is_some(),
                template: text.map_or_else(borrowed, |text| Template::new(&text)),
            }
        };
        Self(Phrase::ALL.iter().map(wording).collect())
    }

    pub fn get(&self, phrase: Phrase) -> &Template {
        &self.0[phrase as usize].template
    }

    pub fn is_in_own_language(&self, phrase: Phrase) -> bool {
        self.0[phrase as usize].is_in_own_language
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_reference_lists_every_phrase() {
        let reference = include_str!("../../docs/bots.md");
        for key in Phrase::ALL.iter().map(|phrase| phrase.key()) {
            let row = format!("| `{key}` | {} |", Pack::english().phrases[key]);
            assert!(reference.contains(&row), "docs/bots.md lacks: {row}");
        }
    }

    #[test]
    fn every_pack_has_every_phrase_with_its_placeholders() {
        let names = |pack: &Pack, phrase: &Phrase| {
            let text = pack.phrases.get(phrase.key()).unwrap_or_else(|| panic!("{} lacks {phrase:?}", pack.language));
            Template::new(text).names().map(str::to_owned).collect::<std::collections::BTreeSet<_>>()
        };
        for pack in Pack::languages().into_iter().map(Pack::for_language) {
            for phrase in Phrase::ALL {
                assert_eq!(names(pack, phrase), names(Pack::english(), phrase), "{}: {phrase:?}", pack.language);
            }
        }
    }
}
