//! Everything that the bot says on its own. Each phrase can be replaced under `phrases` in `bot.yaml`.

use super::Template;
use crate::files::Fields;

macro_rules! phrases {
    ($($variant:ident $key:literal $default:literal,)*) => {
        #[derive(Clone, Copy)]
        pub enum Phrase { $($variant),* }

        const DEFAULTS: &[(&str, &str)] = &[$(($key, $default)),*];
    };
}

phrases! {
    Greeting "greeting" "Hi {NAME}! How can I help you today?",
    Prompt "prompt" "What can I help you with?",
    Thanks "thanks" "You're welcome!",
    Fallback "fallback" "Sorry, I didn't get that. Could you put it another way?",
    Clarify "clarify" "Just to be sure, which of these do you mean?",
    NoneOfThese "none_of_these" "None of these",
    Choose "choose" "Please choose:",
    ReplyWithNumber "reply_with_number" "Reply with a number.",
    Attachment "attachment" "I can't open that here. Could you tell me in words what you need?",
    Person "person" "Talk to a person",
    Handoff "handoff" "I'll pass you to a member of our team.",
    HandoffAfterMisses "handoff_after_misses" "Sorry, I'm not getting this right. I'll pass you to a member of our team.",
    HandoffClosed "handoff_closed" "Our team is away right now, as we are outside opening hours. They will reply here once they are back.",
    HandoffExhausted "handoff_exhausted" "Sorry, I can't reach anyone on our team right now. Please try again later.",
    Declined "declined" "Okay, I won't do that. What can I help you with?",
    Confirm "confirm" "Just to confirm: {TITLE}. Shall I go ahead?",
    Yes "yes" "Yes",
    No "no" "No",
    Cancelled "cancelled" "Okay, I've stopped that. Is there anything else I can help with?",
    WrongValue "wrong_value" "Sorry, I couldn't use that.",
    Corrected "corrected" "Okay, I've changed that to {VALUE}.",
    Resume "resume" "Now, back to where we were.",
    WebhookFailed "webhook_failed" "Sorry, I can't do that right now.",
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
    pub(super) fn read(settings: Fields) -> Self {
        let keys: Vec<&str> = DEFAULTS.iter().map(|(key, _)| *key).collect();
        let own = settings.map("phrases", &keys);
        Self(
            DEFAULTS
                .iter()
                .map(|(key, default)| Template::new(own.and_then(|own| own.text(key)).as_deref().unwrap_or(default)))
                .collect(),
        )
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
