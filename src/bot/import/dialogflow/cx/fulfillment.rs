//! What a route or a page says.

use serde_json::Value;

use crate::bot::import::ask::value_name;
use crate::bot::import::dialogflow::export::is_language;
use crate::bot::import::draft::Draft;
use crate::bot::import::entry::Entry;
use crate::bot::import::json::{list, text, texts};
use crate::bot::import::message::{Button, Card, Message};
use crate::bot::import::script::{Next, Then};
use crate::language::pattern;

/// Fills `reply`. Gives what comes next where the fulfillment ends the response.
pub fn read(fulfillment: &Value, language: &str, reply: &mut Entry, draft: &mut Draft) -> Option<Then> {
    let (place, id) = (reply.place.clone(), reply.id.clone());
    if !list(&fulfillment["setParameterActions"]).is_empty() {
        draft.omit(&place, format!("`{id}` no longer sets parameters itself"));
    }
    let mut end = None;
    let all = list(&fulfillment["messages"]);
    let is_exact = |message: &Value| text(&message["languageCode"]).eq_ignore_ascii_case(language);
    // `en-gb` stands in for `en` only where that has no messages.
    let has_exact = all.iter().any(is_exact);
    let is_own = |message: &&Value| match text(&message["languageCode"]) {
        tag if tag.is_empty() || !has_exact => is_language(tag, language),
        _ => is_exact(message),
    };
    if !all.is_empty() && !all.iter().any(|message| is_own(&message)) {
        draft.omit(&place, format!("`{id}` loses its messages: none is in `{language}`"));
    }
    for message in all.iter().filter(is_own) {
        let wordings: Vec<&str> = texts(&message["text"]["text"]).collect();
        if !text(&message["channel"]).is_empty() {
            draft.omit(&place, format!("`{id}` loses a message for the channel {}", text(&message["channel"])));
        } else if let Some(first) = wordings.first() {
            let reference =
                pattern!(r"\$(?:session|page|intent|flow)\.(?:params\.)?([\w-]*\w)(?:\.(?:original|resolved|name)\b)?");
            reply.say(
                reference
                    .replace_all(first, |found: &regex::Captures| format!("{{{}}}", value_name(&found[1])))
                    .into_owned(),
            );
            if wordings.len() > 1 {
                draft.omit(&place, format!("`{id}` keeps the first of {} wordings", wordings.len()));
            }
            if first.contains("$sys.func") {
                draft.omit(&place, format!("`{id}` holds a system function, which is sent as it stands"));
            }
        } else if message.get("liveAgentHandoff").is_some() {
            end = Some(Then::Go(Next::Act("handoff".into())));
        } else if !add_chips(&message["payload"], reply) && message.get("text").is_none() {
            draft.omit(&place, format!("`{id}` loses a custom payload, or another message that is not text"));
        }
    }
    // Its messages may claim that the call went through, or show its result.
    if !text(&fulfillment["webhook"]).is_empty() || !list(&fulfillment["generators"]).is_empty() {
        return Some(Then::Refuse("which calls a webhook or a generator".into()));
    }
    let has_cases = !list(&fulfillment["conditionalCases"]).is_empty();
    end.or(has_cases.then(|| Then::Go(Next::Stop(format!("the conditional response of `{id}`")))))
}

/// Says whether the payload held nothing but Dialogflow Messenger's chips.
fn add_chips(payload: &Value, reply: &mut Entry) -> bool {
    let elements: Vec<&Value> = list(&payload["richContent"]).iter().flat_map(list).collect();
    let options =
        elements.iter().filter(|element| element["type"] == "chips").flat_map(|chips| list(&chips["options"]));
    let buttons = options.filter(|option| !text(&option["text"]).is_empty()).map(|option| {
        Button::new(text(&option["text"]), text(option.get("link").unwrap_or(&option["anchor"]["href"])))
    });
    let (links, choices): (Vec<_>, Vec<_>) = buttons.partition(|button| button.url.is_some());
    reply.quick_replies.extend(choices);
    reply.messages.extend((!links.is_empty()).then(|| Message::Card(Card { buttons: links, ..Card::default() })));
    !elements.is_empty() && elements.iter().all(|element| element["type"] == "chips")
}
