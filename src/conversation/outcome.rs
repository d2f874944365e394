//! How a conversation went. Every commit moves the daily counters along with it, so figures and lists agree.

use serde::{Deserialize, Serialize};

use super::review::Answer;
use super::{Conversation, counters, is_default};
use crate::store::{Batch, Tenant};

/// A conversation counts for its first so many different responses.
const MAX_RESPONSES: usize = 20;
/// The counters' label for a conversation that an agent joined although the bot did not hand it over.
pub const JOINED: &str = "joined";

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize, utoipa::ToSchema)]
#[serde(rename_all = "snake_case")]
#[schema(as = ConversationOutcome)]
pub enum Outcome {
    /// The customer said that the last answer helped.
    Confirmed,
    /// It ended on an answer to which the customer did not object.
    Assumed,
    /// It ended on a miss, a complaint, an open question or an unfinished task, or nothing was asked.
    Abandoned,
    /// The bot handed it over, or an agent joined.
    HandedOver,
    /// It has neither been closed nor gone quiet.
    Open,
    /// A release that kept no outcomes began it, and it was not handed over.
    Unclassified,
}

/// How the conversation would count if it ended now.
#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum Resolution {
    #[default]
    Unresolved,
    Answered,
    Confirmed,
}

/// What the figures and the Review list keep between turns.
#[derive(Clone, Debug, Default, Serialize, Deserialize)]
#[serde(default)]
pub struct Standing {
    pub resolution: Resolution,
    #[serde(skip_serializing_if = "is_default")]
    pub misses: u32,
    /// The answer to which the next message may be a reaction.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub watched: Option<Answer>,
    /// The responses and sections that were sent or begun. The list only grows.
    #[serde(skip_serializing_if = "is_default")]
    responses: Vec<String>,
    /// The label under which the counters hold the conversation, and for how many of `responses`.
    counted: Option<(String, usize)>,
}

impl Standing {
    pub fn responses(&self) -> &[String] {
        &self.responses
    }

    pub fn note_response(&mut self, id: &str) {
        if self.responses.len() < MAX_RESPONSES && !self.responses.iter().any(|known| known == id) {
            self.responses.push(id.to_owned());
        }
    }
}

impl Outcome {
    /// None if the bot took no turn.
    pub fn of(conversation: &Conversation) -> Option<Self> {
        let story = &conversation.dialog.story;
        Some(match conversation.standing.as_ref().map(|standing| standing.resolution) {
            _ if story.turns == 0 => return None,
            _ if story.handed_over.is_some() => Self::HandedOver,
            None => Self::Unclassified,
            Some(_) if conversation.agent.is_some() => Self::HandedOver,
            Some(Resolution::Confirmed) => Self::Confirmed,
            // The summary is written when a conversation is closed or has gone quiet.
            Some(_) if conversation.awaits_summary => Self::Open,
            Some(Resolution::Answered) => Self::Assumed,
            Some(Resolution::Unresolved) => Self::Abandoned,
        })
    }

    pub fn name(self) -> &'static str {
        match self {
            Self::Confirmed => "confirmed",
            Self::Assumed => "assumed",
            Self::Abandoned => "abandoned",
            Self::HandedOver => "handed_over",
            Self::Open => "open",
            Self::Unclassified => "unclassified",
        }
    }
}

/// Moves the conversation's counts from its earlier outcome to its present one.
pub(super) fn recount(conversation: &mut Conversation, tenant: &Tenant, batch: &mut Batch) {
    let label = match Outcome::of(conversation) {
        Some(Outcome::HandedOver) if conversation.dialog.story.handed_over.is_none() => JOINED,
        Some(outcome) => outcome.name(),
        None => return,
    };
    let day = conversation.created;
    let Some(Standing { responses, counted, .. }) = &mut conversation.standing else { return };
    let mut count = |label: &str, has_moved: bool, responses: &[String], amount| {
        if has_moved {
            batch.add(counters::key(tenant, day, counters::OUTCOMES, label), amount);
        }
        for response in responses {
            batch.add(counters::key(tenant, day, counters::RESPONSE_OUTCOMES, &format!("{label} {response}")), amount);
        }
    };
    match counted.replace((label.to_owned(), responses.len())) {
        Some((earlier, known)) if earlier == label => count(label, false, responses.get(known..).unwrap_or(&[]), 1),
        Some((earlier, known)) => {
            count(&earlier, true, responses.get(..known).unwrap_or(&[]), -1);
            count(label, true, responses, 1);
        }
        None => count(label, true, responses, 1),
    }
}
