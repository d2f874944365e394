//! Values that several routes read.

use jiff::Timestamp;
use jiff::civil::DateTime;
use jiff::tz::TimeZone;
use serde::de::Error;
use serde::{Deserialize, Deserializer, Serialize};
use serde_json::Value;
use utoipa::openapi::RefOr;
use utoipa::openapi::schema::{ObjectBuilder, OneOfBuilder, Schema, Type};
use utoipa::{IntoParams, PartialSchema, ToSchema};
use validator::{Validate, ValidationError};

use crate::conversation::MAX_EXTERNAL_ID_BYTES;

/// An id in the desk's own system. A number is read as its digits.
#[derive(Clone, Serialize)]
pub struct ExternalId(pub String);

impl<'de> Deserialize<'de> for ExternalId {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        let id = match Value::deserialize(deserializer)? {
            Value::String(text) => text,
            Value::Number(number) if !number.is_f64() => number.to_string(),
            _ => return Err(D::Error::custom("must be a string, or a whole number of up to 19 digits")),
        };
        if id.is_empty() || id.len() > MAX_EXTERNAL_ID_BYTES || id.contains(char::is_control) {
            return Err(D::Error::custom(format!(
                "must be 1 to {MAX_EXTERNAL_ID_BYTES} bytes, without control characters"
            )));
        }
        Ok(Self(id))
    }
}

impl PartialSchema for ExternalId {
    fn schema() -> RefOr<Schema> {
        let text = ObjectBuilder::new().schema_type(Type::String).pattern(Some(r"^[^\x00-\x1f\x7f-\x9f]+$"));
        let text = text.min_length(Some(1)).max_length(Some(MAX_EXTERNAL_ID_BYTES));
        let either = OneOfBuilder::new().item(text).item(i64::schema());
        either.description(Some("An id in the desk's own system, of at most 256 bytes")).into()
    }
}

impl ToSchema for ExternalId {}

/// RFC 3339. Without a zone it is UTC.
#[derive(Clone, Copy, Serialize, ToSchema)]
#[schema(value_type = String, format = DateTime)]
pub struct ClientTime(pub Timestamp);

impl<'de> Deserialize<'de> for ClientTime {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        let text = String::deserialize(deserializer)?;
        let without_zone =
            || TimeZone::UTC.to_timestamp(text.parse::<DateTime>().ok().filter(|_| text.contains(':'))?).ok();
        let time = text.parse().ok().or_else(without_zone);
        time.map(Self).ok_or_else(|| D::Error::custom("must be a time such as 2026-01-31T09:30:00Z"))
    }
}

#[derive(Deserialize, IntoParams, Validate)]
#[serde(rename_all = "camelCase")]
#[into_params(parameter_in = Query)]
pub struct AgentQuery {
    #[param(value_type = String, min_length = 1, max_length = 256, pattern = r"^[^\x00-\x1f\x7f-\x9f]+$")]
    pub agent_id: ExternalId,
}

#[derive(Deserialize, IntoParams, Validate)]
#[serde(rename_all = "camelCase")]
#[into_params(parameter_in = Query)]
pub struct ExternalIdQuery {
    #[param(value_type = String, min_length = 1, max_length = 256, pattern = r"^[^\x00-\x1f\x7f-\x9f]+$")]
    pub external_id: ExternalId,
}

#[derive(Serialize, ToSchema)]
pub struct Created {
    #[schema(pattern = "^[A-Z0-9]+$")]
    pub id: String,
}

pub fn not_blank(text: &str) -> Result<(), ValidationError> {
    if text.trim().is_empty() {
        Err(ValidationError::new("blank").with_message("must not be blank".into()))
    } else {
        Ok(())
    }
}
