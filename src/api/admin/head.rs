//! A conversation as lists show it.

use jiff::Timestamp;
use serde::{Deserialize, Serialize};
use utoipa::ToSchema;

use crate::conversation::outcome::Outcome;
use crate::conversation::{Channel, Conversation, Ending, HandoffReason, Participant, Purpose};

/// `bot` and `closed` were never handed over. `waiting` was, and no agent has joined.
#[derive(Clone, Copy, PartialEq, Serialize, Deserialize, ToSchema)]
#[serde(rename_all = "lowercase")]
#[schema(as = ConversationStatus)]
pub enum Status {
    Bot,
    Closed,
    Waiting,
    Agent,
}

impl Status {
    pub fn of(conversation: &Conversation) -> Self {
        let story = &conversation.dialog.story;
        match (&conversation.agent, story.handed_over, &story.ending) {
            (Some(_), ..) => Self::Agent,
            (None, Some(_), _) => Self::Waiting,
            (None, None, Some(Ending::Closed)) => Self::Closed,
            (None, None, _) => Self::Bot,
        }
    }
}

#[derive(Serialize, ToSchema)]
#[serde(rename_all = "camelCase")]
struct ParticipantView {
    external_id: String,
    name: Option<String>,
}

#[derive(Serialize, ToSchema)]
#[serde(rename_all = "camelCase")]
#[schema(as = ConversationHead)]
pub struct Head {
    id: String,
    external_id: String,
    customer: ParticipantView,
    /// Whether the brand's sign-in vouches for the customer's `externalId`. Otherwise the visitor may have chosen it.
    customer_is_authenticated: bool,
    /// LivePerson's own id for the customer.
    consumer_id: Option<String>,
    agent: Option<ParticipantView>,
    channel: Channel,
    purpose: Purpose,
    status: Status,
    /// None if the bot took no turn.
    outcome: Option<Outcome>,
    /// The ids of the responses and sections that were sent or begun, without small talk.
    responses: Vec<String>,
    /// When an agent finished it at the desk.
    #[schema(value_type = Option<String>, format = DateTime)]
    finished: Option<Timestamp>,
    handoff_reason: Option<HandoffReason>,
    /// What it was handed over to.
    skill: Option<String>,
    /// The first thing that the customer asked the bot.
    subject: Option<String>,
    message_count: u64,
    #[schema(value_type = String, format = DateTime)]
    created: Timestamp,
    #[schema(value_type = String, format = DateTime)]
    updated: Timestamp,
}

impl From<Conversation> for Head {
    fn from(conversation: Conversation) -> Self {
        let status = Status::of(&conversation);
        let outcome = Outcome::of(&conversation);
        let customer_is_authenticated = conversation.customer_is_authenticated();
        let consumer_id = conversation.consumer_id().map(str::to_owned);
        let story = conversation.dialog.story;
        let view = |Participant { external_id, name }| ParticipantView { external_id, name };
        let asked =
            story.topics.into_iter().map(|topic| if topic.asked.is_empty() { topic.title } else { topic.asked });
        Self {
            id: conversation.id,
            external_id: conversation.external_id,
            customer: view(conversation.customer),
            customer_is_authenticated,
            consumer_id,
            agent: conversation.agent.map(view),
            channel: conversation.channel,
            purpose: conversation.purpose,
            status,
            outcome,
            responses: conversation.standing.map(|standing| standing.responses().to_vec()).unwrap_or_default(),
            finished: conversation.finished,
            handoff_reason: story.handed_over,
            skill: if let Some(Ending::Transferred { skill, .. }) = story.ending { Some(skill) } else { None },
            subject: story.missed.into_iter().chain(asked).next(),
            message_count: conversation.message_count,
            created: conversation.created,
            updated: conversation.updated,
        }
    }
}

impl Head {
    pub const COLUMNS: [&str; 14] = [
        "id",
        "external_id",
        "began",
        "channel",
        "kind",
        "customer_id",
        "customer_name",
        "subject",
        "outcome",
        "handoff_reason",
        "skill",
        "agent",
        "responses",
        "messages",
    ];

    pub fn into_row(self) -> Vec<String> {
        vec![
            self.id,
            self.external_id,
            format!("{:.0}", self.created),
            self.channel.name().to_owned(),
            format!("{:?}", self.purpose).to_lowercase(),
            self.customer.external_id,
            self.customer.name.unwrap_or_default(),
            self.subject.unwrap_or_default(),
            self.outcome.map_or("", Outcome::name).to_owned(),
            self.handoff_reason.map_or("", HandoffReason::name).to_owned(),
            self.skill.unwrap_or_default(),
            self.agent.map(|agent| agent.name.unwrap_or(agent.external_id)).unwrap_or_default(),
            self.responses.join("\n"),
            self.message_count.to_string(),
        ]
    }
}
