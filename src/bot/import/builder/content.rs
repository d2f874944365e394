//! What an interaction shows.

use serde_json::Value;

use super::left_behind::STEERING;
use super::{Export, is_starter, kind, name, rules};
use crate::bot::Template;
use crate::bot::import::ask::value_name;
use crate::bot::import::draft::{Draft, listing, non_empty};
use crate::bot::import::entry::Entry;
use crate::bot::import::json::{list, text, texts};
use crate::bot::import::markup;
use crate::bot::import::message::{Button, Card, Message};
use crate::bot::import::script::{Next, Then};
use crate::language::pattern;

/// LivePerson's limits.
const MAX_CAROUSEL_CARDS: usize = 10;
const MAX_STRUCTURED_BYTES: usize = 15_000;

/// Fills `reply`. Gives what comes next where the interaction itself decides that, and not its rules.
pub fn read(interaction: &Value, export: &Export, reply: &mut Entry, draft: &mut Draft) -> Option<Then> {
    // A starter's text is a sample of what the customer writes.
    if is_starter(interaction) {
        return None;
    }
    let (place, id) = (reply.place.clone(), reply.id.clone());
    if let Some(integration) = non_empty(text(&interaction["content"]["responderId"])) {
        let known = list(&export.json["responder"]).iter().find(|known| text(&known["id"]) == integration);
        return Some(Then::Go(Next::Stop(format!("the integration `{}`", known.map_or(&*id, name)))));
    }
    let tiles = list(&interaction["content"]["results"]["tile"]["tileData"]);
    let tile = tiles.first().unwrap_or(&Value::Null);
    match (kind(interaction), text(&tile["text"])) {
        (_, "LP_CLOSEDIALOG") => return Some(Then::Go(rules::close_dialog())),
        (_, "LP_CLOSECONVERSATION") => return Some(Then::Go(rules::close_conversation())),
        ("TEXT" | "TEXT_QUESTION" | "QUICK_REPLY" | "MULTIPLE_CHOICE_QUESTION" | "BUTTON" | "ESCALATION", said) => {
            let parts = pattern!(r"tag::breakWithDelay=\d+").split(said).filter(|part| part.trim() != "BLANK_MESSAGE");
            reply.text = parts.filter_map(|part| wording(part, reply, draft)).collect();
        }
        ("PRIVATE_MESSAGE", said) => {
            let note = wording(said, reply, draft);
            reply.messages.extend(note.map(Message::Note));
        }
        ("IMAGE", _) => {
            reply.messages.extend(draft.image_card(&place, text(tile.get("url").unwrap_or(&tile["image"]))))
        }
        ("STRUCTURED", _) => {
            let cards: Vec<Card> = tiles.iter().map(|tile| card(tile, reply, draft)).collect();
            reply.messages.extend(cards.chunks(MAX_CAROUSEL_CARDS).map(|cards| match cards {
                [card] => Message::Card(card.clone()),
                _ => Message::Carousel(cards.to_vec()),
            }));
        }
        ("UNIVERSAL", _) => match structured(text(&tile["universalWidget"]["leMessageJson"])) {
            Some(content) => reply.messages.push(Message::Structured(content)),
            None => return Some(Then::Refuse("whose tile is not fixed structured content".into())),
        },
        (other, _) => return Some(Then::Refuse(format!("an interaction of the type {}", listing([other])))),
    }
    if kind(interaction) == "ESCALATION" {
        let skill = &tile["escalation"]["agentSkillId"];
        let skill = skill.as_str().map_or_else(|| skill.to_string(), str::to_owned);
        let advice = "to keep it, write its name as `action: {transfer: NAME}`";
        draft.omit(
            &place,
            format!("`{id}` hands over as bot.yaml says, not to the skill {}; {advice}", listing([skill])),
        );
        return Some(Then::Go(Next::Act("handoff".into())));
    }
    if kind(interaction) != "STRUCTURED" {
        add_buttons(interaction, tile, reply, draft);
    }
    // A greeting reads well without a name, but "we {willOrWont} refund you" turns false.
    let is_name = pattern!(r"(?i)^(?:first|last|full|user|customer|consumer)?_?(?:first_?)?name$");
    let template = Template::new(&reply.texts().map(|text| text.as_str()).collect::<Vec<_>>().join("\n"));
    if let Some(unknown) = template.names().find(|name| !export.variables.contains(*name) && !is_name.is_match(name)) {
        return Some(Then::Refuse(format!("whose {} comes from code or an integration", listing([unknown]))));
    }
    let code = ["preProcessMessage", "postProcessMessage"].map(|key| text(&interaction[key])).concat();
    let is_last = || rules::after_statement(interaction, export) == Next::End;
    let is_only_code = reply.is_silent() && !code.is_empty() && (code.contains(STEERING) || is_last());
    is_only_code.then(|| Then::Refuse("which only runs JavaScript".into()))
}

/// `{$botContext.size}` and `{$botContext.slot.size}` become `{size}`.
fn wording(source: &str, reply: &Entry, draft: &mut Draft) -> Option<String> {
    let plain = markup::from_html(source);
    if plain.is_some() {
        draft.omit(&reply.place, format!("`{}` has its HTML reduced to text", reply.id));
    }
    let placeholder = |found: &regex::Captures| format!("{{{}}}", value_name(&found[1]));
    non_empty(&variable().replace_all(plain.as_deref().unwrap_or(source), placeholder))
}

fn variable() -> &'static regex::Regex {
    pattern!(r"\{\$(?:botContext\.(?:slot\.)?)?([^{}]+)\}")
}

pub fn shown_variables(interaction: &Value) -> Vec<String> {
    variable().captures_iter(&interaction["content"].to_string()).map(|found| value_name(&found[1])).collect()
}

fn card(tile: &Value, reply: &Entry, draft: &mut Draft) -> Card {
    Card {
        title: wording(text(&tile["title"]), reply, draft).unwrap_or_default(),
        subtitle: wording(text(&tile["subTitle"]), reply, draft),
        image: draft.image(&reply.place, text(&tile["image"])),
        buttons: buttons(tile, reply, draft),
    }
}

fn buttons(tile: &Value, reply: &Entry, draft: &mut Draft) -> Vec<Button> {
    let mut kept = Vec::new();
    for source in list(&tile["buttons"]) {
        let Some(title) = wording(text(&source["name"]), reply, draft) else { continue };
        let button = Button::new(&title, text(&source["callback"]));
        if matches!(text(&source["type"]), "postback" | "") || button.url.is_some() {
            kept.push(button);
        } else {
            draft.omit(
                &reply.place,
                format!("`{}` loses the button `{title}`: it opens no fixed web address", reply.id),
            );
        }
    }
    kept
}

/// Only a card can hold links, so a text with links becomes one.
fn add_buttons(interaction: &Value, tile: &Value, reply: &mut Entry, draft: &mut Draft) {
    let mut all = buttons(tile, reply, draft);
    all.extend(
        texts(&tile["multipleChoice"]["multipleChoices"])
            .filter_map(|title| Some(Button::new(&wording(title, reply, draft)?, ""))),
    );
    for source in list(&interaction["quickReplies"]) {
        let Some(title) = wording(text(&source["title"]), reply, draft) else { continue };
        if matches!(text(&source["type"]), "text" | "") {
            all.push(Button::new(&title, text(&source["payload"])));
        } else {
            draft.omit(&reply.place, format!("`{}` loses the button `{title}`: it sends no text", reply.id));
        }
    }
    let (links, choices): (Vec<_>, Vec<_>) = all.into_iter().partition(|button| button.url.is_some());
    reply.quick_replies = choices;
    if !links.is_empty() {
        let title = reply.text.pop().unwrap_or_default();
        reply.messages.push(Message::Card(Card { title, buttons: links, ..Card::default() }));
    }
}

fn structured(source: &str) -> Option<Value> {
    let content: Value = serde_json::from_str(source).ok().filter(|_| !source.contains("{$"))?;
    let is_typed = content["type"].is_string() || content["quickReplies"].is_object();
    (is_typed && content.to_string().len() < MAX_STRUCTURED_BYTES).then_some(content)
}
