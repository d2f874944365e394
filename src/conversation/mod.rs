//! The record of a conversation, shared by the bot and the agent's desk.
//!
//! A conversation's head, messages and whatever else is keyed below [`Conversation::key`] are erased together.

mod channel;
pub mod counters;
mod edit;
pub mod gaps;
mod locks;
mod message;
pub mod outcome;
mod records;
pub mod review;
mod state;
mod timeline;

use std::collections::{BTreeMap, BTreeSet};

pub use channel::{Channel, Features};
pub use edit::Edit;
use jiff::Timestamp;
pub use locks::Locks;
pub use message::{Message, NewMessage, Role, Trouble};
pub use records::Conversations;
use serde::{Deserialize, Serialize};
pub use state::{
    Call, Confirmation, DialogState, Ending, FoundSection, HandoffReason, LastAnswer, Offer, Progress, Story, Task,
    Topic, Values,
};

use crate::store::{Key, Tenant};

pub const MAX_MESSAGES: u64 = 20_000;
pub const MAX_EXTERNAL_ID_BYTES: usize = 256;
/// Its name among the authenticated engagement attributes.
pub const CONSUMER_ID: &str = "CONSUMER_ID";

#[derive(Clone, Debug, Default, Serialize, Deserialize)]
#[serde(default)]
pub struct Conversation {
    /// A ULID, so ids sort by when their conversations began.
    pub id: String,
    /// LivePerson's conversation id, or the desk's.
    pub external_id: String,
    pub customer: Participant,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub agent: Option<Participant>,
    #[serde(skip_serializing_if = "is_default")]
    pub metadata: Values,
    #[serde(skip_serializing_if = "is_default")]
    pub sdes: Sdes,
    #[serde(alias = "newer_channel", skip_serializing_if = "Channel::is_web_or_newer")]
    pub channel: Channel,
    /// A node of the first release cannot read a `channel` that it does not know, so a commit writes those here.
    #[serde(skip_deserializing, skip_serializing_if = "Option::is_none")]
    pub newer_channel: Option<Channel>,
    /// None until the customer's client has listed them.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub features: Option<Features>,
    #[serde(skip_serializing_if = "is_default")]
    pub purpose: Purpose,
    pub created: Timestamp,
    pub updated: Timestamp,
    pub message_count: u64,
    #[serde(skip_serializing_if = "is_default")]
    pub dialog: DialogState,
    /// The fingerprint of the event that last took over `dialog.call`. Its message is stored, but its reply is not yet.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub call_taken_over_by: Option<String>,
    /// The bot has said something that no summary covers yet, and an idle check is queued.
    #[serde(skip_serializing_if = "is_default")]
    pub awaits_summary: bool,
    /// How many summaries the bot has written.
    #[serde(skip_serializing_if = "is_default")]
    pub summaries: u32,
    /// None in a test, and in a conversation that a release without outcomes began.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub standing: Option<outcome::Standing>,
    /// How agents wrote their messages, under the names that the usage counters have.
    #[serde(skip_serializing_if = "is_default")]
    pub written_with: BTreeSet<String>,
    /// When an agent took it off the desk's queue. The customer's next message puts it back.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub finished: Option<Timestamp>,
}

impl Conversation {
    pub fn key(&self, tenant: &Tenant) -> Key {
        key_of(tenant, &self.external_id)
    }

    /// LivePerson's own id for the customer.
    pub fn consumer_id(&self) -> Option<&str> {
        self.sdes.authenticated.get(CONSUMER_ID).map(String::as_str)
    }

    /// Whether the brand's sign-in vouches for the customer's id. A visitor's browser can claim any other.
    pub fn customer_is_authenticated(&self) -> bool {
        self.sdes.authenticated.get("CUSTOMER_ID") == Some(&self.customer.external_id)
    }

    /// The ids by which the customer's conversations are found.
    fn customer_ids(&self) -> Vec<String> {
        [self.customer.external_id.as_str()].into_iter().chain(self.consumer_id()).map(str::to_owned).collect()
    }

    /// The desk's metadata over the SDES, of which authenticated values win.
    pub fn all_metadata(&self) -> Values {
        let sdes = self.sdes.unauthenticated.iter().chain(&self.sdes.authenticated);
        sdes.chain(&self.metadata).map(|(name, value)| (name.clone(), value.clone())).collect()
    }
}

fn key_of(tenant: &Tenant, external_id: &str) -> Key {
    tenant.key("conversation").and(external_id)
}

fn is_default<T: Default + PartialEq>(value: &T) -> bool {
    *value == T::default()
}

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Participant {
    pub external_id: String,
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub name: Option<String>,
}

/// Engagement attributes by their path, such as `cartStatus.total`, and by their short name, such as `NAME`.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(default)]
pub struct Sdes {
    pub authenticated: BTreeMap<String, String>,
    /// These come from the visitor's browser, so the visitor can choose them.
    pub unauthenticated: BTreeMap<String, String>,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize, utoipa::ToSchema)]
#[serde(rename_all = "lowercase")]
pub enum Purpose {
    #[default]
    Real,
    /// Played by `demo`. It counts like a real one, but is marked.
    Sample,
    /// An owner trying the bot. It leaves no counts, gaps or summaries.
    Test,
}
