//! Turns a reply's content into the messages that a channel can show.

use serde_json::{Value, json};

use super::channel::{CardAbilities, Layout, abilities};
use super::limits::{cards_fit, quick_replies_fit};
use super::reply::{Action, Analytics, Intent, Message, Metadata, Reply};
use crate::bot::{Attachments, Bot, Card, Choice, Part, Phrase, Response, Target, texts_in};
use crate::conversation::{Channel, Offer};
use crate::dialog::Outcome;
use crate::language::text::{humanize, shorten};

const MAX_STRUCTURED_BYTES: usize = 15_000;
const MAX_TOOLTIP_CHARS: usize = 120;
const MAX_PER_ROW: usize = 8;

pub struct Rendered {
    pub reply: Reply,
    /// The choices that the channel could show only as numbered text, in that order.
    pub numbered: Vec<Offer>,
}

pub fn render(outcome: &Outcome, bot: &Bot, channel: Channel) -> Rendered {
    let mut renderer = Renderer { bot, channel, messages: Vec::new(), numbered: Vec::new() };
    outcome.content.parts.iter().for_each(|part| renderer.part(part));
    renderer.quick_replies(&outcome.content.quick_replies);
    renderer.explain_numbers();
    let Renderer { messages: mut response, numbered, .. } = renderer;
    response.extend(outcome.content.action.as_ref().and_then(Action::of).map(Message::Action));
    if response.is_empty() {
        // The connector takes an empty reply for an error.
        response.push(Message::Delay { seconds: 1, typing: false });
    }
    let intent = |intent: &crate::dialog::Intent| Intent {
        id: intent.id.to_string(),
        description: bot.response(&intent.id).map_or_else(|| humanize(&intent.id), Response::label),
        confidence_score: (f64::from(intent.confidence).clamp(0.0, 1.0) * 1e4).round() / 1e4,
    };
    let analytics = Analytics { intents: outcome.intents.iter().map(intent).collect() };
    Rendered { reply: Reply { response, analytics }, numbered }
}

struct Renderer<'a> {
    bot: &'a Bot,
    channel: Channel,
    messages: Vec<Message>,
    numbered: Vec<Offer>,
}

impl Renderer<'_> {
    fn phrase(&self, phrase: Phrase) -> String {
        self.bot.settings.phrases.get(phrase).fill(&|_| None)
    }

    fn metadata(&self, attachments: &Attachments) -> Metadata {
        let mut metadata = Metadata::from(attachments);
        metadata.encoded_metadata.take_if(|_| self.channel == Channel::Chat);
        metadata
    }

    fn part(&mut self, part: &Part<String>) {
        let fits = |content: &Value| content.to_string().len() < MAX_STRUCTURED_BYTES;
        let message = match part {
            Part::Text(text, attachments) => Message::text(text.clone(), self.metadata(attachments)),
            Part::Note(text) => Message::note(text.clone()),
            Part::Delay { seconds, typing } => Message::Delay { seconds: *seconds, typing: *typing },
            Part::Cards(cards, attachments) => {
                match cards_fit(cards, self.channel).ok().map(|can| self.cards(cards, can)).filter(fits) {
                    Some(content) => Message::structured(content, self.metadata(attachments)),
                    None => Message::text(
                        cards.iter().map(|card| self.card_as_text(card)).collect::<Vec<_>>().join("\n\n"),
                        self.metadata(attachments),
                    ),
                }
            }
            Part::Structured(content, attachments) => {
                let replies = content["quickReplies"]["replies"].as_array().map_or(&[][..], Vec::as_slice);
                if fits(content) && replies.len() <= abilities(self.channel).quick_replies {
                    Message::structured(content.clone(), self.metadata(attachments))
                } else {
                    Message::text(self.structured_as_text(content, replies), self.metadata(attachments))
                }
            }
        };
        self.messages.push(message);
    }

    /// They join the last text, and come after everything else that the customer sees.
    fn quick_replies(&mut self, choices: &[Choice<String>]) {
        if choices.is_empty() {
            return;
        }
        let has_numbers = !self.numbered.is_empty();
        let last_seen = self
            .messages
            .iter()
            .rposition(|message| !matches!(message, Message::Text(text) if text.message_audience.is_some()));
        let joined = last_seen
            .filter(|index| matches!(self.messages[*index], Message::Text(_)))
            .map(|index| self.messages.remove(index));
        let (lead, metadata) = if let Some(Message::Text(text)) = joined {
            (text.message, text.metadata)
        } else {
            (self.phrase(Phrase::Choose), Metadata::default())
        };
        let replies: Vec<Value> = choices.iter().map(|choice| self.button(choice)).collect();
        let content = json!({ "quickReplies": { "type": "quickReplies", "itemsPerRow": replies.len().min(MAX_PER_ROW), "replies": replies }, "message": lead });
        let message = if !has_numbers
            && quick_replies_fit(choices, self.channel).is_ok()
            && content.to_string().len() < MAX_STRUCTURED_BYTES
        {
            Message::structured(content, metadata)
        } else {
            let lines: Vec<String> = choices.iter().map(|choice| self.choice_as_text(choice)).collect();
            Message::text(format!("{lead}\n\n{}", lines.join("\n")), metadata)
        };
        self.messages.push(message);
    }

    fn explain_numbers(&mut self) {
        if self.numbered.is_empty() {
            return;
        }
        let hint = self.phrase(Phrase::ReplyWithNumber);
        let mut seen = self.messages.iter_mut().filter_map(|message| {
            if let Message::Text(text) = message { text.message_audience.is_none().then_some(text) } else { None }
        });
        if let Some(text) = seen.next_back() {
            text.message.extend(["\n\n", &hint]);
        }
    }

    fn cards(&self, cards: &[Card<String>], can: CardAbilities) -> Value {
        let mut elements: Vec<Value> = cards.iter().map(|card| self.card(card, can)).collect();
        let mut content = match (elements.len(), can.layout) {
            (1, Layout::Nested) => json!({ "type": "vertical", "tag": "generic", "elements": elements }),
            (1, _) => elements.remove(0),
            _ if self.channel == Channel::Google => json!({ "type": "carousel", "elements": elements }),
            _ => json!({ "type": "carousel", "padding": 10, "elements": elements }),
        };
        if let (Channel::Line, Some(first)) = (self.channel, cards.first()) {
            content["alt"] = first.title.as_str().into();
        }
        if let (Layout::Nested, [_, _, ..], Some(elements)) = (can.layout, cards, content["elements"].as_array_mut()) {
            elements
                .iter_mut()
                .for_each(|card| *card = json!({ "type": "vertical", "tag": "generic", "elements": [card.take()] }));
        }
        content
    }

    fn card(&self, card: &Card<String>, can: CardAbilities) -> Value {
        let text = |text: &str, tag: &str| match can.layout {
            Layout::Plain if tag == "title" => json!({ "type": "text", "text": text, "style": { "bold": true } }),
            Layout::Plain => json!({ "type": "text", "text": text }),
            _ => json!({ "type": "text", "text": text, "tag": tag }),
        };
        let mut elements = Vec::from_iter(card.image.as_ref().map(|url| json!({ "type": "image", "url": url })));
        elements.push(text(&card.title, "title"));
        elements.extend(card.subtitle.as_ref().map(|subtitle| text(subtitle, "subtitle")));
        elements.extend(card.buttons.iter().map(|choice| self.button(choice)));
        if can.layout == Layout::Tagged {
            json!({ "type": "vertical", "tag": "generic", "elements": elements })
        } else {
            json!({ "type": "vertical", "elements": elements })
        }
    }

    fn button(&self, choice: &Choice<String>) -> Value {
        let action = match &choice.target {
            Target::Link(url) => json!({ "type": "link", "uri": url }),
            _ => json!({ "type": "publishText", "text": choice.title }),
        };
        let mut button = json!({ "type": "button", "title": choice.title, "click": { "actions": [action] } });
        if abilities(self.channel).has_click_data {
            button["tooltip"] = shorten(&choice.title, MAX_TOOLTIP_CHARS).into();
            if let Target::Response(id) = &choice.target {
                button["click"]["metadata"] = json!([{ "type": "ExternalId", "id": id }]);
            }
        }
        button
    }

    fn card_as_text(&mut self, card: &Card<String>) -> String {
        let mut lines: Vec<String> = [&card.title].into_iter().chain(&card.subtitle).cloned().collect();
        lines.extend(card.buttons.iter().map(|choice| self.choice_as_text(choice)));
        lines.join("\n")
    }

    fn choice_as_text(&mut self, choice: &Choice<String>) -> String {
        match &choice.target {
            Target::Link(url) => format!("{}: {url}", choice.title),
            Target::Response(id) => self.number(&choice.title, choice.title.clone(), Some(id.to_string())),
            Target::Title => self.number(&choice.title, choice.title.clone(), None),
        }
    }

    fn number(&mut self, shown: &str, title: String, response: Option<String>) -> String {
        self.numbered.push(Offer { title, response, hidden: false });
        // "1. 2" would leave it open which number to send.
        if shown.parse::<u32>().is_ok() { format!("• {shown}") } else { format!("{}. {shown}", self.numbered.len()) }
    }

    fn structured_as_text(&mut self, content: &Value, replies: &[Value]) -> String {
        let mut lines = if replies.is_empty() {
            texts_in(content)
        } else {
            Vec::from_iter(content["message"].as_str().map(str::to_owned))
        };
        for (reply, title) in replies.iter().filter_map(|reply| Some((reply, reply["title"].as_str()?))) {
            lines.push(self.number(
                title,
                reply["click"]["actions"][0]["text"].as_str().unwrap_or(title).to_owned(),
                None,
            ));
        }
        if lines.is_empty() { self.phrase(Phrase::Prompt) } else { lines.join("\n") }
    }
}
