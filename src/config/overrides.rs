//! `REJOINDER_LISTEN` replaces `listen`; `REJOINDER_TLS_KEY` replaces `key` under `[tls]`.

use super::{SECTIONS, TOP_KEYS};
use crate::files::{Node, Place, Value};

pub fn apply(document: &mut Node, variable: &dyn Fn(&str) -> Option<String>) {
    let nested = SECTIONS.iter().flat_map(|(section, keys)| keys.iter().map(|key| vec![*section, *key]));
    for path in TOP_KEYS.iter().map(|key| vec![*key]).chain(nested) {
        let name = format!("REJOINDER_{}", path.join("_").to_uppercase());
        let Some(text) = variable(&name).filter(|text| !text.is_empty()) else { continue };
        let place = Place::file(&name);
        let mut node = Node::quoted(&place, &text);
        if matches!(path[..], [.., "public_keys" | "frame_ancestors"]) {
            node.value = Value::List(text.split(',').map(|item| Node::quoted(&place, item)).collect());
        }
        set(document, &path, node);
    }
}

fn set(parent: &mut Node, path: &[&str], node: Node) {
    let Some((key, rest)) = path.split_first() else { return *parent = node };
    let Value::Map(entries) = &mut parent.value else { return };
    let index = entries.iter().position(|(name, _)| name.as_str() == Some(key)).unwrap_or_else(|| {
        entries
            .push((Node::quoted(&node.place, *key), Node { place: node.place.clone(), value: Value::Map(Vec::new()) }));
        entries.len() - 1
    });
    set(&mut entries[index].1, rest, node);
}
