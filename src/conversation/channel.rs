//! Where a customer writes from.

use serde::{Deserialize, Serialize};

#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize, clap::ValueEnum, utoipa::ToSchema)]
#[serde(rename_all = "lowercase")]
pub enum Channel {
    #[default]
    Web,
    /// LivePerson's older live chat, as opposed to messaging.
    Chat,
    Facebook,
    Whatsapp,
    Apple,
    Rcs,
    Google,
    Line,
    Sms,
    /// Any that Rejoinder does not know. It gets plain text.
    Other,
}

impl Channel {
    pub const ALL: [Self; 10] = [
        Self::Web,
        Self::Chat,
        Self::Facebook,
        Self::Whatsapp,
        Self::Apple,
        Self::Rcs,
        Self::Google,
        Self::Line,
        Self::Sms,
        Self::Other,
    ];

    pub fn name(self) -> &'static str {
        match self {
            Self::Web => "web",
            Self::Chat => "chat",
            Self::Facebook => "facebook",
            Self::Whatsapp => "whatsapp",
            Self::Apple => "apple",
            Self::Rcs => "rcs",
            Self::Google => "google",
            Self::Line => "line",
            Self::Sms => "sms",
            Self::Other => "other",
        }
    }

    /// Whether it is unknown to the first release.
    pub(super) fn is_newer(&self) -> bool {
        matches!(self, Self::Sms | Self::Other)
    }

    pub(super) fn is_web_or_newer(&self) -> bool {
        *self == Self::Web || self.is_newer()
    }
}

/// What the customer's client says that it can show.
#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(default)]
pub struct Features {
    pub quick_replies: bool,
    pub rich_content: bool,
    pub markdown_links: bool,
}
