//! An intent that needs a context follows those that set it: as their follow-up, or as the value that they ask for.

use std::collections::{BTreeMap, BTreeSet};

use serde_json::{Value, json};

use super::export::Item;
use super::parameters::Annotated;
use crate::bot::import::ask::Ask;
use crate::bot::import::draft::{Draft, listing, non_empty};
use crate::bot::import::entry::Entry;
use crate::bot::import::examples::bare_kind;
use crate::bot::import::json::{list, text};

/// Around the value in a reply such as "my ticket number is 4827". With more, it is a request of its own.
const MAX_WORDS_AROUND: usize = 4;
/// The most intents that one response takes over.
const MAX_CHAIN: usize = 20;

/// `intents` are the sources of the draft's entries, in the same order.
pub fn link(intents: &[&Item], draft: &mut Draft) {
    let parents: Vec<Vec<usize>> = (0..intents.len()).map(|child| parents_of(child, intents)).collect();
    let annotated: Vec<Vec<Annotated>> = intents.iter().map(|intent| Annotated::all(intent)).collect();
    let mut children = vec![0; intents.len()];
    parents.iter().flatten().for_each(|parent| children[*parent] += 1);
    // For each intent that asks for a value, the one whose phrases give it.
    let mut replies = BTreeMap::<usize, usize>::new();
    for (child, values) in annotated.iter().enumerate() {
        let Some(value) = values.first() else { continue };
        for parent in &parents[child] {
            let is_only_child = children[*parent] == 1;
            let is_reply = value.stands_alone || is_only_child && value.words_around <= MAX_WORDS_AROUND;
            if is_reply && draft.entries[*parent].action.is_none() {
                replies.entry(*parent).or_insert(child);
            }
        }
    }
    let words = draft.words();
    for (child, intent) in intents.iter().enumerate() {
        let (name, needed) = (&intent.name, list(&intent.body["contexts"]));
        let is_bare = bare_kind(&draft.entries[child].examples, &words).is_some();
        let others = parents[child].iter().copied().filter(|parent| replies.get(parent) != Some(&child));
        let (asking, telling): (Vec<usize>, Vec<usize>) = others.partition(|parent| replies.contains_key(parent));
        for parent in asking.iter().map(|parent| &intents[*parent].name) {
            draft.omit(&intent.place, format!("`{name}` no longer follows `{parent}`, which asks for a value"));
        }
        let asked = match (&parents[child][..], &telling[..]) {
            ([_], [parent]) if !is_bare => draft.entries[*parent].ask.clone(),
            _ => Vec::new(),
        };
        let is_reply = asking.is_empty() && telling.is_empty();
        if parents[child].is_empty() {
            let what = format!("`{name}` now answers at any time, since no intent sets");
            draft.omit_each(&intent.place, &what, needed.iter().map(text));
        } else if !asked.is_empty() {
            depend_on(asked, &mut draft.entries[child]);
        } else if !is_reply && !annotated[child].is_empty() {
            draft.omit(&intent.place, format!("`{name}` now answers at any time, so that it can take its values"));
        } else {
            let phrases = std::mem::take(&mut draft.entries[child].examples);
            telling.into_iter().for_each(|parent| draft.entries[parent].follow_with(&phrases, name, &words));
        }
    }
    take_over(&replies, &annotated, draft);
}

fn parents_of(child: usize, intents: &[&Item]) -> Vec<usize> {
    let needed = list(&intents[child].body["contexts"]);
    let is_needed = |context: &Value| {
        let name = context.as_str().unwrap_or(text(&context["name"]));
        context["lifespan"] != 0 && needed.iter().any(|needed| text(needed).eq_ignore_ascii_case(name))
    };
    let sets = |parent: &Item| list(&parent.body["responses"][0]["affectedContexts"]).iter().any(is_needed);
    (0..intents.len()).filter(|at| !needed.is_empty() && *at != child && sets(intents[*at])).collect()
}

/// Each intent that asks goes on with what its reply says. The replies then have no further use.
fn take_over(replies: &BTreeMap<usize, usize>, annotated: &[Vec<Annotated>], draft: &mut Draft) {
    let originals = draft.entries.clone();
    for first in replies.keys() {
        let mut chain = vec![*first];
        while let Some(next) = chain.last().and_then(|last| replies.get(last)) {
            if chain.contains(next) || chain.len() > MAX_CHAIN {
                break;
            }
            chain.push(*next);
        }
        let mut entry = originals[*first].clone();
        for reply in &chain[1..] {
            continue_with(&mut entry, originals[*reply].clone(), &annotated[*reply][0].name, draft);
        }
        draft.entries[*first] = entry;
    }
    let linked: BTreeSet<String> =
        draft.entries.iter_mut().flat_map(|entry| entry.links().map(|id| id.clone())).collect();
    let taken: BTreeSet<&String> = replies.values().map(|reply| &originals[*reply].id).collect();
    draft
        .entries
        .retain(|entry| !taken.contains(&entry.id) || !entry.examples.is_empty() || linked.contains(&entry.id));
}

/// The entry's text becomes the question for the value `name`.
fn continue_with(entry: &mut Entry, mut reply: Entry, name: &str, draft: &mut Draft) {
    let Some(at) = reply.ask.iter().position(|ask| ask.name == name) else { return };
    let mut ask = reply.ask.remove(at);
    let is_taken = |entry: &Entry, name: &str| entry.ask.iter().any(|own| own.name.eq_ignore_ascii_case(name));
    // Agents often call every step's parameter `number` or `any`.
    if is_taken(entry, name) {
        ask.name = format!("{name}_{}", entry.ask.len() + 1);
        reply.texts().for_each(|text| *text = text.replace(&format!("{{{name}}}"), &format!("{{{}}}", ask.name)));
    }
    if !entry.text.is_empty() {
        let prompt = std::mem::replace(&mut ask.question, entry.text.join("\n"));
        ask.retry = non_empty(&prompt);
    }
    let titles: Vec<&str> = entry.quick_replies.iter().map(|button| button.title.as_str()).collect();
    if !ask.kind.show(&titles) {
        draft.omit_each(&entry.place, &format!("`{}` asks for `{name}` without the buttons", entry.id), titles);
    }
    if !entry.messages.is_empty() {
        draft.omit(&entry.place, format!("`{}` loses a card or image before it asks for `{name}`", entry.id));
    }
    draft.omit(
        &reply.place,
        format!("{} is now part of `{}`, which asks for `{}`", listing([&reply.id]), entry.id, ask.name),
    );
    entry.ask.push(ask);
    reply.ask.retain(|ask| !is_taken(entry, &ask.name));
    entry.ask.extend(reply.ask);
    entry.text = reply.text;
    entry.messages = reply.messages;
    entry.quick_replies = reply.quick_replies;
    entry.follow_ups = reply.follow_ups;
    entry.action = reply.action;
}

/// Lets a follow-up keep its examples. If it speaks of its parent's values it asks for those that are still missing;
/// otherwise it waits until the parent has asked.
fn depend_on(mut asked: Vec<Ask>, child: &mut Entry) {
    if asked.iter().any(|ask| child.text.iter().any(|text| text.contains(&format!("{{{}}}", ask.name)))) {
        asked.retain(|ask| child.ask.iter().all(|own| !own.name.eq_ignore_ascii_case(&ask.name)));
        child.ask.extend(asked);
    } else if let Some(last) = asked.pop() {
        child.only_if.insert(last.name, json!({"set": true}));
    }
}
