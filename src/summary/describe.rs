//! Words a conversation's story. Each sentence states one thing that happened.

use super::{Insight, InsightType};
use crate::bot::{Phrase, Settings};
use crate::conversation::{Ending, HandoffReason, Progress, Story, Topic};
use crate::files::html;
use crate::language::text::{humanize, shorten};

pub struct Description {
    pub text: String,
    pub insights: Vec<Insight>,
    /// For the agent who takes over, as HTML.
    pub note: String,
}

impl Description {
    /// A story with no ending is that of a conversation gone idle.
    pub fn of(story: &Story, settings: &Settings) -> Self {
        let say = |phrase, values: &[(&str, &str)]| {
            settings.phrases.get(phrase).fill_closing_gaps(&|name| {
                values.iter().find(|(key, _)| key.eq_ignore_ascii_case(name)).map(|(_, value)| (*value).to_owned())
            })
        };
        let tell = |topic: &Topic| say(phrase_for(topic.progress), &[("TITLE", &topic.title), ("ASKED", &topic.asked)]);
        let missed: Vec<String> =
            story.missed.iter().map(|asked| say(Phrase::SummaryMissed, &[("ASKED", asked)])).collect();
        let mut asked: Vec<String> = story.topics.iter().map(tell).chain(missed.iter().cloned()).collect();
        if asked.is_empty() {
            asked.push(say(Phrase::SummaryNoTopic, &[]));
        }
        let values: Vec<String> =
            story.collected.iter().map(|(name, value)| format!("{}: {value}", humanize(name).to_lowercase())).collect();
        let collected = (!values.is_empty()).then(|| say(Phrase::SummaryCollected, &[("VALUES", &values.join("; "))]));
        let ending = match &story.ending {
            Some(Ending::Transferred { skill, reason }) => {
                say(Phrase::SummaryTransferred, &[("SKILL", skill), ("REASON", &say(phrase_for_reason(*reason), &[]))])
            }
            Some(Ending::Closed) => say(Phrase::SummaryClosed, &[]),
            None => say(Phrase::SummaryIdle, &[]),
        };
        let lines: Vec<String> = asked.iter().cloned().chain(collected.clone()).chain([ending.clone()]).collect();

        let is_open = |topic: &&Topic| !matches!(topic.progress, Progress::Answered | Progress::Cancelled);
        let open: Vec<String> = story.topics.iter().filter(is_open).map(tell).chain(missed).collect();
        let is_transfer = matches!(story.ending, Some(Ending::Transferred { .. }));
        let outcome = match (story.topics.iter().any(|topic| topic.progress == Progress::Answered), open.is_empty()) {
            _ if is_transfer => "Pending",
            (true, true) => "Resolved",
            (true, false) => "Partially resolved",
            (false, _) => "Unresolved",
        };
        let insight = |kind, title: &str, description: String| Insight {
            kind,
            title: shorten(title.trim_end_matches('.'), 120),
            description,
            outcome: None,
        };
        let reason = story.topics.first().map(|topic| &topic.title).or(story.missed.first()).unwrap_or(&asked[0]);
        let resolution =
            Insight { outcome: Some(outcome.into()), ..insight(InsightType::Resolution, &ending, lines.join(" ")) };
        let mut insights = vec![insight(InsightType::Reason, reason, asked.join(" ")), resolution];
        if is_transfer || !open.is_empty() {
            let to_do: Vec<String> = open.into_iter().chain(collected).chain([ending]).collect();
            insights.push(insight(InsightType::ActionItem, &say(Phrase::SummaryFollowUp, &[]), to_do.join(" ")));
        }
        let text = lines.join("\n");
        // The note has no attributes, so its quotes can stay as they are.
        let escaped = html::escape(&text).replace("&quot;", "\"");
        Self { note: format!("{}\n{escaped}", say(Phrase::SummaryHeading, &[])), text, insights }
    }
}

fn phrase_for(progress: Progress) -> Phrase {
    match progress {
        Progress::Unfinished => Phrase::SummaryUnfinished,
        Progress::Answered => Phrase::SummaryAnswered,
        Progress::Cancelled => Phrase::SummaryCancelled,
        Progress::Failed => Phrase::SummaryFailed,
        Progress::HandedOver => Phrase::SummaryForAgent,
    }
}

fn phrase_for_reason(reason: HandoffReason) -> Phrase {
    match reason {
        HandoffReason::Requested => Phrase::ReasonRequested,
        HandoffReason::Misses => Phrase::ReasonMisses,
        HandoffReason::Response => Phrase::ReasonResponse,
        HandoffReason::WrongValues => Phrase::ReasonWrongValues,
        HandoffReason::WebhookFailed => Phrase::ReasonWebhookFailed,
        HandoffReason::Offline => Phrase::ReasonOffline,
    }
}
