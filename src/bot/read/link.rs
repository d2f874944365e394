//! Joins responses into a bot: ids are unique, and buttons and events lead somewhere.

use foldhash::HashMap;

use crate::bot::{Bot, Choice, Part, Response, ResponseId, Settings, Target};
use crate::files::{Faults, Node, Place, did_you_mean};
use crate::language::text::title_key;

pub fn link(
    settings: Option<Settings>,
    events: Option<&Node>,
    mut responses: Vec<Response>,
    faults: &Faults,
) -> Option<Bot> {
    let mut by_id = HashMap::<ResponseId, usize>::default();
    for (index, response) in responses.iter().enumerate() {
        let first = *by_id.entry(response.id.clone()).or_insert(index);
        if first != index {
            faults.push(
                response.place.error(format!("the id `{}` is already used at {}", response.id, responses[first].place)),
            );
        }
    }
    resolve_titles(&mut responses);

    let choices = responses.iter().flat_map(|response| {
        response.choices().map(move |choice| (choice, choice.place.as_ref().unwrap_or(&response.place)))
    });
    let mut links: Vec<(&str, &Place)> =
        choices.filter_map(|(choice, place)| Some((&**target_of(choice)?, place))).collect();
    links.extend(
        events.iter().flat_map(|events| events.entries()).filter_map(|(_, id)| Some((id.as_str()?.trim(), &id.place))),
    );
    let mut linked = Vec::new();
    for (id, place) in links {
        match by_id.get(id) {
            Some(index) => linked.push(*index),
            None if id == ResponseId::HANDOFF => {}
            None => {
                let hint =
                    did_you_mean(id, by_id.keys().map(|id| &**id)).unwrap_or_else(|| "add it or correct the id".into());
                faults.push(place.error(format!("no response has the id `{id}`; {hint}")));
            }
        }
    }
    linked.into_iter().for_each(|index| responses[index].is_linked = true);

    Some(Bot { settings: settings?, buttons: buttons_of(&responses), responses, by_id, translations: Vec::new() })
}

/// The titles that lead to the same response wherever they stand.
pub fn buttons_of(responses: &[Response]) -> HashMap<String, ResponseId> {
    let shown = responses.iter().flat_map(Response::contents).flat_map(|content| content.choices());
    unique(shown.filter_map(|choice| Some((title_key(choice.title.source()), target_of(choice)?.clone()))))
}

fn target_of(choice: &Choice) -> Option<&ResponseId> {
    if let Target::Response(id) = &choice.target { Some(id) } else { None }
}

/// The names that stand for one response only.
fn unique(names: impl Iterator<Item = (String, ResponseId)>) -> HashMap<String, ResponseId> {
    let mut found = HashMap::<String, Option<ResponseId>>::default();
    for (name, id) in names.filter(|(name, _)| !name.is_empty()) {
        let known = found.entry(name).or_insert_with(|| Some(id.clone()));
        known.take_if(|known| *known != id);
    }
    found.into_iter().filter_map(|(name, id)| Some((name, id?))).collect()
}

/// Points each plain button at the response that has its words as title, id or example.
fn resolve_titles(responses: &mut [Response]) {
    let named = |names: fn(&Response) -> Vec<&str>| {
        unique(
            responses
                .iter()
                .flat_map(|response| names(response).into_iter().map(|name| (title_key(name), response.id.clone()))),
        )
    };
    let tables = [
        named(|response| response.title.as_deref().into_iter().collect()),
        named(|response| response.examples.iter().map(|example| example.text.as_str()).collect()),
        named(|response| vec![&response.id]),
    ];
    for response in responses {
        let follow_ups = unique(
            response
                .follow_ups
                .iter()
                .filter_map(|choice| Some((title_key(choice.title.source()), target_of(choice)?.clone()))),
        );
        let on_error = response.webhook.iter_mut().filter_map(|webhook| webhook.on_error.as_mut());
        for content in [&mut response.content]
            .into_iter()
            .chain(response.variants.iter_mut().map(|(_, content)| content))
            .chain(on_error)
        {
            let cards = content
                .parts
                .iter_mut()
                .flat_map(|part| if let Part::Cards(cards, _) = part { cards.as_mut_slice() } else { &mut [] });
            for choice in cards.flat_map(|card| &mut card.buttons).chain(&mut content.quick_replies) {
                let title = title_key(choice.title.source());
                if let (Target::Title, Some(id)) =
                    (&choice.target, [&follow_ups].into_iter().chain(&tables).find_map(|table| table.get(&title)))
                {
                    choice.target = Target::Response(id.clone());
                }
            }
        }
    }
}
