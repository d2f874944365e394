//! What each channel can show. The figures are those of LivePerson's documentation and validator.

use crate::conversation::{Channel, Features};

const INTEGRATIONS: [(&str, Channel); 11] = [
    ("WEB_SDK", Channel::Web),
    ("MOBILE_SDK", Channel::Web),
    ("FacebookContext", Channel::Facebook),
    ("WhatsApp Business", Channel::Whatsapp),
    ("Apple Business Chat", Channel::Apple),
    ("RCS Business Messaging", Channel::Rcs),
    ("Google", Channel::Google),
    ("LINE", Channel::Line),
    ("Twilio", Channel::Sms),
    ("SMS", Channel::Sms),
    ("BRAND_SDK", Channel::Other),
];

pub fn from_integration(name: &str) -> Channel {
    INTEGRATIONS
        .iter()
        .find(|(known, _)| known.eq_ignore_ascii_case(name))
        .map_or(Channel::Other, |(_, channel)| *channel)
}

pub fn integration_name(channel: Channel) -> &'static str {
    INTEGRATIONS.iter().find(|(_, known)| *known == channel).unwrap_or(&INTEGRATIONS[0]).0
}

#[derive(Clone, Copy)]
pub struct Abilities {
    pub quick_replies: usize,
    pub quick_reply_chars: usize,
    /// Whether a button may have a tooltip and say which response it leads to.
    pub has_click_data: bool,
    pub cards: Option<CardAbilities>,
}

impl Abilities {
    /// A client can lack what its channel allows. One that claims more still gets no more.
    pub fn narrowed_to(mut self, features: Option<Features>) -> Self {
        if let Some(features) = features {
            self.quick_replies = if features.quick_replies { self.quick_replies } else { 0 };
            self.cards = self.cards.filter(|_| features.rich_content);
        }
        self
    }
}

#[derive(Clone, Copy)]
pub struct CardAbilities {
    pub layout: Layout,
    pub title_chars: usize,
    pub subtitle_chars: usize,
    pub buttons: usize,
    pub button_chars: usize,
    pub link_chars: usize,
    pub image_chars: usize,
    pub needs_subtitle: bool,
    pub needs_button: bool,
    /// Buttons on each card of a carousel; none if there are no carousels.
    pub carousel_buttons: Option<usize>,
}

#[derive(Clone, Copy, PartialEq)]
pub enum Layout {
    Plain,
    /// With `tag: "generic"`, and a tagged title and subtitle.
    Tagged,
    /// As `Tagged`, inside another `vertical`.
    Nested,
}

pub fn abilities(channel: Channel) -> Abilities {
    let web = CardAbilities {
        layout: Layout::Plain,
        title_chars: 5000,
        subtitle_chars: 5000,
        buttons: 24,
        button_chars: 128,
        link_chars: 1024,
        image_chars: 2048,
        needs_subtitle: false,
        needs_button: false,
        carousel_buttons: Some(24),
    };
    let tagged = CardAbilities {
        layout: Layout::Tagged,
        buttons: 4,
        button_chars: 25,
        link_chars: 256,
        image_chars: 1000,
        carousel_buttons: Some(4),
        ..web
    };
    let nested = CardAbilities {
        layout: Layout::Nested,
        button_chars: 20,
        link_chars: 1000,
        needs_button: true,
        carousel_buttons: Some(3),
        ..tagged
    };
    let (quick_replies, quick_reply_chars, cards) = match channel {
        Channel::Web => (24, 128, Some(web)),
        Channel::Chat => (0, 0, Some(web)),
        Channel::Facebook => {
            (11, 20, Some(CardAbilities { title_chars: 80, subtitle_chars: 80, buttons: 3, ..nested }))
        }
        Channel::Whatsapp => (
            3,
            20,
            Some(CardAbilities {
                title_chars: 100,
                subtitle_chars: 924,
                buttons: 3,
                button_chars: 20,
                link_chars: 0,
                carousel_buttons: None,
                ..tagged
            }),
        ),
        Channel::Apple | Channel::Sms | Channel::Other => (0, 0, None),
        Channel::Rcs => (11, 25, Some(CardAbilities { title_chars: 200, subtitle_chars: 640, ..tagged })),
        Channel::Google => (13, 25, Some(CardAbilities { title_chars: 200, subtitle_chars: 2000, ..tagged })),
        Channel::Line => {
            (13, 128, Some(CardAbilities { title_chars: 40, subtitle_chars: 60, needs_subtitle: true, ..nested }))
        }
    };
    Abilities { quick_replies, quick_reply_chars, has_click_data: channel != Channel::Whatsapp, cards }
}
