//! Writes links and HTML in the form that a channel shows.

use std::borrow::Cow;

use regex::Captures;
use serde_json::Value;

use crate::bot::{Card, SHOWN_KEYS};
use crate::conversation::{Channel, Features};
use crate::files::html;
use crate::language::pattern;

#[derive(Clone, Copy)]
pub struct Markup {
    /// LivePerson's web renderer reads the texts of cards and buttons as HTML.
    shows_html: bool,
    /// Whether `#md#` makes a link. None on a web client that has not said.
    shows_markdown_links: Option<bool>,
}

impl Markup {
    pub const PLAIN: Self = Self { shows_html: false, shows_markdown_links: Some(false) };

    pub fn of(channel: Channel, features: Option<Features>) -> Self {
        match channel {
            Channel::Web => Self { shows_html: true, shows_markdown_links: features.map(|can| can.markdown_links) },
            Channel::Chat => Self { shows_html: true, ..Self::PLAIN },
            _ => Self::PLAIN,
        }
    }

    /// An owner may write a link as `[label](address)`, as LivePerson's `#md#[label](address)#/md#`, or in HTML.
    pub fn links(self, text: &str) -> Cow<'_, str> {
        let link = pattern!(
            r#"(?xi) (?<marked>\#md\#)? \[(?<label>[^\[\]\n]*)\]
                \((?<address>(?:https?://|mailto:|tel:)(?:[^\s()]|\([^\s()]*\))+)\) (?:\#/md\#)?
            | <a\s[^<>]*?href=["'](?<href>(?:https?://|mailto:|tel:)[^\s"'<>]+)["'][^<>]*>(?<inner>[^<>]*)</a>"#
        );
        link.replace_all(text, |found: &Captures| {
            let part = |name| found.name(name).map(|part| html::unescape(part.as_str().trim()));
            let label = part("label").or_else(|| part("inner")).unwrap_or_default();
            let address = part("address").or_else(|| part("href")).unwrap_or_default();
            let is_html = found.name("href").is_some();
            match self.shows_markdown_links {
                Some(true) if !label.is_empty() => format!("#md#[{label}]({address})#/md#"),
                // Its owner knows whether the account has such links switched on.
                None if found.name("marked").is_some() => found[0].to_owned(),
                _ if is_html && self.shows_html => found[0].to_owned(),
                _ => plain_link(&label, &address),
            }
        })
    }

    /// A card's texts are HTML in which values are already escaped.
    pub fn card(self, card: &Card<String>) -> Card<String> {
        let text = |text: &str| {
            let text = Self { shows_markdown_links: Some(false), ..self }.links(text);
            match self.shows_html {
                true => text.into_owned(),
                false if html::has_markup(&text) => html::to_text(&text.replace('\n', "<br>")),
                false => text.into_owned(),
            }
        };
        Card { title: text(&card.title), subtitle: card.subtitle.as_deref().map(text), ..card.clone() }
    }

    /// A title is plain text, because a click sends it back. Without a `<` it is safe as it is.
    pub fn button_title(self, title: &str) -> String {
        if self.shows_html && title.contains('<') { html::escape(title) } else { title.to_owned() }
    }

    /// Takes the escapes out of an owner's structured content wherever it is not shown as HTML.
    pub fn structured(self, content: &mut Value) {
        match content {
            Value::Array(items) => items.iter_mut().for_each(|item| self.structured(item)),
            Value::Object(entries) => {
                for (key, value) in entries {
                    match value {
                        Value::String(text) if !self.shows_html && SHOWN_KEYS.contains(&key.as_str()) => {
                            *text = html::unescape(text)
                        }
                        _ if key == "click" => Self::PLAIN.structured(value),
                        _ => self.structured(value),
                    }
                }
            }
            _ => {}
        }
    }
}

fn plain_link(label: &str, address: &str) -> String {
    let shown = address.strip_prefix("mailto:").or(address.strip_prefix("tel:")).unwrap_or(address);
    if label.is_empty() || label == shown { shown.to_owned() } else { format!("{label} ({shown})") }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn each_way_of_writing_a_link_is_shown_in_the_channels_form() {
        let forms = [
            "See [terms](https://example.com/a_(b)).",
            "See #md#[terms](https://example.com/a_(b))#/md#.",
            r#"See <a href="https://example.com/a_(b)" target="_blank">terms</a>."#,
        ];
        let plain = "See terms (https://example.com/a_(b)).";
        let [with_links, without] =
            [true, false].map(|markdown_links| Some(Features { markdown_links, ..Features::default() }));
        for (channel, features, expected) in [
            (Channel::Web, with_links, [forms[1]; 3]),
            (Channel::Web, without, [plain, plain, forms[2]]),
            (Channel::Web, None, [plain, forms[1], forms[2]]),
            (Channel::Whatsapp, with_links, [plain; 3]),
            (Channel::Sms, None, [plain; 3]),
        ] {
            assert_eq!(
                forms.map(|text| Markup::of(channel, features).links(text)),
                expected,
                "{channel:?} {features:?}"
            );
        }
    }

    #[test]
    fn brackets_that_are_no_link_stay() {
        let text = "Press [OK](twice), or see https://example.com/[1].";
        assert_eq!(Markup::PLAIN.links(text), text);
        assert_eq!(Markup::PLAIN.links("[a@example.com](mailto:a@example.com)"), "a@example.com");
    }
}
