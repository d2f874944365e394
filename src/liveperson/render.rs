//! Turns a reply's content into the messages that a channel can show.

use serde_json::{Value, json};

use super::channel::{Abilities, CardAbilities, Layout, abilities};
use super::limits::{cards_fit, quick_replies_fit};
use super::markup::Markup;
use super::reply::{Action, Analytics, Intent, Message, Metadata, Reply};
use crate::bot::{Attachments, Bot, Card, Choice, Content, Part, Phrase, Response, Target};
use crate::conversation::{Channel, Features, Offer};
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

/// The messages that show `content` on a channel, and the choices among them that became numbered text.
pub fn messages(
    content: &Content<String>,
    bot: &Bot,
    channel: Channel,
    features: Option<Features>,
) -> (Vec<Message>, Vec<Offer>) {
    let can = abilities(channel).narrowed_to(features);
    let mut renderer = Renderer {
        bot,
        channel,
        can,
        markup: Markup::of(channel, features),
        messages: Vec::new(),
        numbered: Vec::new(),
    };
    content.parts.iter().for_each(|part| renderer.part(part));
    renderer.quick_replies(&content.quick_replies);
    renderer.explain_numbers();
    let Renderer { messages: mut response, numbered, .. } = renderer;
    response.extend(content.action.as_ref().and_then(Action::of).map(Message::Action));
    (response, numbered)
}

pub fn render(outcome: &Outcome, bot: &Bot, channel: Channel, features: Option<Features>) -> Rendered {
    let (mut response, numbered) = messages(&outcome.content, bot, channel, features);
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

fn is_small_enough(content: &Value) -> bool {
    content.to_string().len() < MAX_STRUCTURED_BYTES
}

struct Renderer<'a> {
    bot: &'a Bot,
    channel: Channel,
    can: Abilities,
    markup: Markup,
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
        let message = match part {
            Part::Text(text, attachments) => Message::text(self.markup.links(text).into(), self.metadata(attachments)),
            // Agents read a note as HTML, whatever the customer's channel.
            Part::Note(text) => Message::note(Markup::of(Channel::Chat, None).links(text).into()),
            Part::Delay { seconds, typing } => Message::Delay { seconds: *seconds, typing: *typing },
            Part::Cards(cards, attachments) => self.cards_message(cards, self.metadata(attachments)),
            Part::Structured(content, attachments) => {
                self.structured_message(content.clone(), self.metadata(attachments))
            }
        };
        self.messages.push(message);
    }

    fn cards_message(&mut self, cards: &[Card<String>], metadata: Metadata) -> Message {
        let shown: Vec<_> = cards.iter().map(|card| self.markup.card(card)).collect();
        match cards_fit(&shown, self.channel, self.can).ok().map(|can| self.cards(&shown, can)).filter(is_small_enough)
        {
            Some(content) => Message::structured(content, metadata),
            None => {
                let texts: Vec<_> = cards.iter().map(|card| self.card_as_text(&Markup::PLAIN.card(card))).collect();
                Message::text(texts.join("\n\n"), metadata)
            }
        }
    }

    fn structured_message(&mut self, mut content: Value, metadata: Metadata) -> Message {
        let is_shown = match content["quickReplies"]["replies"].as_array() {
            Some(replies) => replies.len() <= self.can.quick_replies,
            // Apple has templates of its own, which only an owner's structured content can use.
            None => self.can.cards.is_some() || self.channel == Channel::Apple,
        };
        if let Some(Value::String(lead)) = content.get_mut("message") {
            *lead = self.markup.links(lead).into();
        }
        if is_shown && is_small_enough(&content) {
            self.markup.structured(&mut content);
            Message::structured(content, metadata)
        } else {
            Markup::PLAIN.structured(&mut content);
            let lines = self.structured_as_lines(&content);
            Message::text(if lines.is_empty() { self.phrase(Phrase::Prompt) } else { lines.join("\n") }, metadata)
        }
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
        let message = if !has_numbers && quick_replies_fit(choices, self.can).is_ok() && is_small_enough(&content) {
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
        let mut button = json!({ "type": "button", "title": self.markup.button_title(&choice.title), "click": { "actions": [action] } });
        if self.can.has_click_data {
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

    fn structured_as_lines(&mut self, element: &Value) -> Vec<String> {
        let actions = element["click"]["actions"].as_array().map_or(&[][..], Vec::as_slice);
        let action = |key: &str| actions.iter().find_map(|action| action[key].as_str());
        let own = ["message", "text", "title"].into_iter().filter_map(|key| element[key].as_str());
        let mut lines: Vec<String> = match (element["title"].as_str(), action("text"), action("uri")) {
            (Some(title), Some(sent), _) => vec![self.number(title, sent.to_owned(), None)],
            (Some(title), None, Some(url)) => vec![format!("{title}: {url}")],
            (Some(title), None, None) if element["type"] == "button" => {
                vec![self.number(title, title.to_owned(), None)]
            }
            _ => own.map(str::to_owned).collect(),
        };
        let children = [&element["elements"], &element["quickReplies"]["replies"]];
        for child in children.into_iter().filter_map(Value::as_array).flatten() {
            lines.extend(self.structured_as_lines(child));
        }
        lines
    }
}
