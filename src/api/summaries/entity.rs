//! The body of `POST /api/conversations`.

use jiff::Timestamp;
use jiff::tz::TimeZone;
use serde::de::Error;
use serde::{Deserialize, Deserializer};
use serde_json::Value;
use utoipa::ToSchema;
use validator::Validate;

use crate::api::error::{ApiError, Result};
use crate::summary::{Insight, MediaType, Summary, SummaryType};

const MAX_ENTITIES: usize = 1000;

#[derive(Deserialize, Validate, ToSchema)]
pub struct Entities {
    /// 1 to 1,000. A parent may stand earlier in the same batch.
    #[validate(nested)]
    #[schema(required = true)]
    entities: Option<Vec<Entity>>,
}

#[derive(Deserialize, Validate, ToSchema)]
#[serde(rename_all = "camelCase")]
struct Entity {
    summary_type: SummaryType,
    media_type: MediaType,
    #[validate(length(min = 1, max = 35))]
    language: String,
    #[validate(length(min = 1, max = 300))]
    summary_id: String,
    #[validate(length(max = 300))]
    agent_id: Option<String>,
    #[validate(length(min = 1, max = 300))]
    source_id: String,
    #[validate(length(min = 1, max = 100_000))]
    summary: String,
    generated: bool,
    /// ISO 8601; UTC if it has no zone.
    #[schema(example = "2026-01-05T15:30:00.000Z")]
    date_created: String,
    /// The parent's `summaryId`. Empty is the same as absent.
    #[validate(length(max = 300))]
    conversation_id: Option<String>,
    /// An array, or a string that holds one.
    #[serde(default, deserialize_with = "array_or_text")]
    #[validate(nested)]
    insights: Vec<Insight>,
}

fn array_or_text<'de, D: Deserializer<'de>>(deserializer: D) -> std::result::Result<Vec<Insight>, D::Error> {
    let value = match Value::deserialize(deserializer)? {
        Value::String(text) if text.trim().is_empty() => Value::Null,
        Value::String(text) => serde_json::from_str(&text)
            .map_err(|error| D::Error::custom(format!("the string does not hold a JSON array: {error}")))?,
        value => value,
    };
    serde_path_to_error::deserialize(value).map(Option::unwrap_or_default).map_err(D::Error::custom)
}

pub fn parse_time(text: &str) -> Option<Timestamp> {
    text.parse().or_else(|_| text.parse().and_then(|time| TimeZone::UTC.to_timestamp(time))).ok()
}

impl Entities {
    pub fn into_summaries(self) -> Result<Vec<Summary>> {
        match self.entities.unwrap_or_default() {
            entities if entities.is_empty() => Err(ApiError::bad_request("No entities provided")),
            entities if entities.len() > MAX_ENTITIES => {
                Err(ApiError::bad_request(format!("`entities` is over the limit of {MAX_ENTITIES} in a batch")))
            }
            entities => entities
                .into_iter()
                .enumerate()
                .map(|(index, entity)| entity.into_summary(index).map_err(ApiError::bad_request))
                .collect(),
        }
    }
}

impl Entity {
    fn into_summary(self, index: usize) -> std::result::Result<Summary, String> {
        let Self {
            summary_type,
            media_type,
            language,
            summary_id,
            agent_id,
            source_id,
            summary,
            generated,
            date_created,
            conversation_id,
            insights,
        } = self;
        let [agent_id, conversation_id] = [agent_id, conversation_id].map(|id| id.filter(|id| !id.trim().is_empty()));
        match (summary_type, &conversation_id, &agent_id) {
            (SummaryType::VirtualAgent, None, _) | (SummaryType::Agent, None, None) => {
                return Err("Agent and VirtualAgent summaryTypes require a conversationId".into());
            }
            _ if parse_time(&date_created).is_none() => {
                return Err(format!(
                    "`entities[{index}].dateCreated` must be an ISO 8601 time, such as 2026-01-05T15:30:00.000Z"
                ));
            }
            _ => {}
        }
        // A template that fills every field gives a Conversation one too, but it has no parent.
        let conversation_id = conversation_id.filter(|_| summary_type != SummaryType::Conversation);
        Ok(Summary {
            id: 0,
            summary_type,
            media_type,
            language,
            summary_id,
            agent_id,
            source_id,
            summary,
            generated,
            date_created,
            conversation_id,
            insights,
        })
    }
}
