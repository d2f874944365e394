//! Conversation summaries: those that other systems post, and those that the bot writes.

mod describe;
pub mod idle;
pub mod outbox;
mod records;

pub use describe::Description;
pub use records::{Error, Summaries};
use serde::{Deserialize, Serialize};
use utoipa::ToSchema;
use validator::Validate;

use crate::bot::Settings;
use crate::conversation::{Edit, Purpose};
use crate::store::{self, Store};

#[derive(Clone, Debug, Serialize, Deserialize, ToSchema)]
#[serde(rename_all = "camelCase")]
pub struct Summary {
    /// Given when it is stored; later summaries have larger ones.
    pub id: u64,
    pub summary_type: SummaryType,
    pub media_type: MediaType,
    pub language: String,
    pub summary_id: String,
    pub agent_id: Option<String>,
    pub source_id: String,
    pub summary: String,
    pub generated: bool,
    /// ISO 8601, as it was sent.
    pub date_created: String,
    /// The parent's `summaryId`.
    pub conversation_id: Option<String>,
    pub insights: Vec<Insight>,
}

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize, ToSchema)]
pub enum SummaryType {
    Conversation,
    Agent,
    VirtualAgent,
}

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize, ToSchema)]
pub enum MediaType {
    Call,
    Email,
    Message,
    Unknown,
}

#[derive(Clone, Debug, Serialize, Deserialize, ToSchema, Validate)]
pub struct Insight {
    #[serde(rename = "type")]
    pub kind: InsightType,
    #[validate(length(min = 1, max = 1000))]
    pub title: String,
    #[validate(length(min = 1, max = 50_000))]
    pub description: String,
    #[validate(length(max = 1000))]
    pub outcome: Option<String>,
}

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize, ToSchema)]
pub enum InsightType {
    Reason,
    Resolution,
    ActionItem,
}

/// Adds the bot's two summaries of a conversation to the edit's commit.
pub async fn write(
    store: &Store,
    edit: &mut Edit,
    settings: &Settings,
    description: &Description,
    is_forwarded: bool,
) -> store::Result<()> {
    let conversation = &mut edit.conversation;
    conversation.awaits_summary = false;
    if conversation.purpose == Purpose::Test {
        return Ok(());
    }
    conversation.summaries += 1;
    let round = if conversation.summaries == 1 { String::new() } else { format!("-{}", conversation.summaries) };
    let summaries = Summaries { store, tenant: &edit.tenant };
    // LivePerson's id is the one that other systems know. If one of them has used it, ours is free.
    for id in [&conversation.external_id, &conversation.id, &crate::ids::timed(edit.now)] {
        let parent = Summary {
            id: 0,
            summary_type: SummaryType::Conversation,
            media_type: MediaType::Message,
            language: settings.language.clone(),
            summary_id: format!("{id}{round}"),
            agent_id: None,
            source_id: edit.tenant.bot.clone(),
            summary: description.text.clone(),
            generated: true,
            date_created: format!("{:.3}", edit.now),
            conversation_id: None,
            insights: description.insights.clone(),
        };
        let parent_id = parent.summary_id.clone();
        let child = Summary {
            summary_type: SummaryType::VirtualAgent,
            summary_id: format!("{parent_id}-bot"),
            conversation_id: Some(parent_id.clone()),
            ..parent.clone()
        };
        match summaries.insert(vec![parent, child], &mut edit.batch).await {
            Ok(_) => {
                edit.batch.put(
                    records::written_key(&edit.tenant, conversation).and_number(conversation.summaries.into()),
                    &parent_id,
                );
                if is_forwarded {
                    outbox::push(&mut edit.batch, &edit.tenant, parent_id);
                }
                break;
            }
            Err(Error::Store(error)) => return Err(error),
            Err(_) => {}
        }
    }
    Ok(())
}
