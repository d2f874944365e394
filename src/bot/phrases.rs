//! Everything that the bot says on its own. Each phrase can be replaced under `phrases` in `bot.yaml`.

use super::Template;
use crate::files::Fields;

macro_rules! phrases {
    ($($variant:ident $key:literal $default:literal $(like $like:literal)?,)*) => {
        #[derive(Clone, Copy, Debug, PartialEq)]
        pub enum Phrase { $($variant),* }

        const DEFAULTS: &[(&str, &str)] = &[$(($key, $default)),*];
        /// A bot in another language that has not translated the first key says its own phrase for the second.
        const STAND_INS: &[(&str, &str)] = &[$($(($key, $like),)?)*];
    };
}

phrases! {
    Greeting "greeting" "Hi {NAME}! How can I help you today?",
    Prompt "prompt" "What can I help you with?",
    Thanks "thanks" "You're welcome!",
    Acknowledge "acknowledge" "Okay. Let me know if there's anything else I can help with." like "prompt",
    Wait "wait" "Take your time." like "prompt",
    Goodbye "goodbye" "Thanks for getting in touch. Goodbye!" like "thanks",
    Fallback "fallback" "Sorry, I didn't get that. Could you put it another way?",
    OrPerson "or_person" "Or, if it's something I don't know about, a person on our team can help." like "choose",
    Clarify "clarify" "Just to be sure, which of these do you mean?",
    ClarifyOne "clarify_one" "Just to be sure, is this what you mean?" like "clarify",
    NoneOfThese "none_of_these" "None of these",
    Choose "choose" "Please choose:",
    ReplyWithNumber "reply_with_number" "Reply with a number.",
    Attachment "attachment" "I can't open that here. Could you tell me in words what you need?",
    Person "person" "Talk to a person",
    Sorry "sorry" "I'm sorry about that." like "fallback",
    OfferPerson "offer_person" "Would you like to talk to a person?" like "choose",
    Handoff "handoff" "I'll pass you to a member of our team.",
    HandoffAfterMisses "handoff_after_misses" "Sorry, I'm not getting this right. I'll pass you to a member of our team.",
    HandoffClosed "handoff_closed" "Our team is away right now, as we are outside opening hours. They will reply here once they are back.",
    HandoffExhausted "handoff_exhausted" "Sorry, I can't reach anyone on our team right now. Please try again later.",
    Declined "declined" "Okay, I won't do that. What can I help you with?",
    Confirm "confirm" "Just to confirm: {TITLE}. Shall I go ahead?",
    ConfirmTransfer "confirm_transfer" "That sounds like one for our team: {TITLE}. Shall I pass you to them?" like "confirm",
    ConfirmClose "confirm_close" "Is that everything for today?" like "confirm",
    Yes "yes" "Yes",
    No "no" "No",
    NotYet "not_yet" "No rush. I haven't done anything yet." like "resume",
    YesOrNo "yes_or_no" "I need a clear yes or no before I go ahead." like "wrong_value",
    WhatToChange "what_to_change" "What would you like to change?" like "prompt",
    CannotAnswer "cannot_answer" "Sorry, I can't answer that one." like "wrong_value",
    RestUnanswered "rest_unanswered" "I'm sorry, I can't answer your other question." like "choose",
    WhyAsked "why_asked" "I'm asking so that I can help with this: {TITLE}." like "resume",
    NoValue "no_value" "If you can't give me that, our team may be able to help." like "wrong_value",
    Cancelled "cancelled" "Okay, I've stopped that. Nothing has been changed. Is there anything else I can help with?",
    WrongValue "wrong_value" "Sorry, I couldn't use that.",
    Corrected "corrected" "Okay, I've changed that to {VALUE}.",
    Resume "resume" "Now, back to where we were.",
    WebhookFailed "webhook_failed" "Sorry, I can't do that right now.",
    WebhookUnknown "webhook_unknown" "Our systems gave me no clear answer, so I can't tell whether that went through." like "webhook_failed",
    TooLate "too_late" "That has already gone through, and I can't undo it here." like "webhook_failed",
    Morning "morning" "morning",
    Afternoon "afternoon" "afternoon",
    Evening "evening" "evening",
    SummaryHeading "summary_heading" "Summary from the bot",
    SummaryAnswered "summary_answered" "Answered: {TITLE} (“{ASKED}”).",
    SummaryUnfinished "summary_unfinished" "Not finished: {TITLE} (“{ASKED}”).",
    SummaryCancelled "summary_cancelled" "Stopped by the customer: {TITLE} (“{ASKED}”).",
    SummaryFailed "summary_failed" "Not done, as a call to our systems failed: {TITLE} (“{ASKED}”).",
    SummaryForAgent "summary_for_agent" "For an agent: {TITLE} (“{ASKED}”).",
    SummaryMissed "summary_missed" "Not answered: “{ASKED}”.",
    SummaryCollected "summary_collected" "Collected: {VALUES}.",
    SummaryNoTopic "summary_no_topic" "The customer has not said what they need.",
    SummaryTransferred "summary_transferred" "Handed over to {SKILL}: {REASON}.",
    SummaryClosed "summary_closed" "The conversation was closed.",
    SummaryIdle "summary_idle" "The customer stopped writing.",
    SummaryFollowUp "summary_follow_up" "Follow up with the customer",
    ReasonRequested "reason_requested" "the customer asked for a person",
    ReasonMisses "reason_misses" "the bot did not understand",
    ReasonResponse "reason_response" "this topic goes to an agent",
    ReasonWrongValues "reason_wrong_values" "the bot did not get a value that it needs",
    ReasonWebhookFailed "reason_webhook_failed" "a call to our systems failed",
    ReasonOffline "reason_offline" "the bot is not online",
    DateFormat "date_format" "%A, %B %-d",
}

pub struct Phrases(Vec<Template>);

impl Phrases {
    pub(super) fn read(settings: Fields, is_english: bool) -> Self {
        let keys: Vec<&str> = DEFAULTS.iter().map(|(key, _)| *key).collect();
        let own = settings.map("phrases", &keys);
        let text = |key: &'static str| {
            let stand_in = STAND_INS.iter().find(|(phrase, _)| *phrase == key && !is_english);
            own?.text(key).or_else(|| own?.text(stand_in?.1))
        };
        Self(DEFAULTS.iter().map(|(key, default)| Template::new(text(key).as_deref().unwrap_or(default))).collect())
    }

    pub fn get(&self, phrase: Phrase) -> &Template {
        &self.0[phrase as usize]
    }
}

#[cfg(test)]
mod tests {
    #[test]
    fn the_reference_lists_every_phrase() {
        let reference = include_str!("../../docs/bots.md");
        for (key, default) in super::DEFAULTS {
            assert!(
                reference.contains(&format!("| `{key}` | {default} |")),
                "docs/bots.md lacks: | `{key}` | {default} |"
            );
        }
    }
}
