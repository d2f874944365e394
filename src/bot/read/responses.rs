//! The files in `responses/`.

use std::path::Path;

use foldhash::HashMap;

use super::content::{from_fields, keys_with, read_template};
use crate::bot::{Choice, Condition, Content, Example, Response, ResponseId, Slot, Target, Template, Webhook};
use crate::files::sheet::{Row, Sheet};
use crate::files::{self, Fault, Faults, Field, Fields, Node, Place, Value, did_you_mean, yaml};

const KEYS: &[&str] =
    &["id", "title", "examples", "only_if", "when", "ask", "confirm", "webhook", "follow_ups", "folder", "filters"];
const COLUMNS: Columns =
    Columns { single: &["title", "text", "note", "folder", "skill"], lists: &["examples", "quick_replies"] };

/// Those of a sheet, beside `id`. A list has an item on each line of its cells.
pub struct Columns {
    pub single: &'static [&'static str],
    pub lists: &'static [&'static str],
}

pub fn read_file(path: &Path, faults: &Faults) -> Vec<Response> {
    read_document(path, &COLUMNS, faults)
        .map(|document| Field::new("response", &document, faults).items().filter_map(read_response).collect())
        .unwrap_or_default()
}

/// A YAML file, or a sheet in the form that it would have in YAML.
pub fn read_document(path: &Path, columns: &Columns, faults: &Faults) -> Option<Node> {
    faults.keep(match files::extension(path).as_str() {
        "yaml" | "yml" => yaml::read_with_warnings(path, faults),
        "csv" | "tsv" => read_sheet(path, columns, faults),
        "xlsx" | "xls" | "ods" | "json" | "txt" => {
            Err(Place::file(path).warning("is not read: responses are .yaml or .csv files"))
        }
        _ => return None,
    })
}

fn read_response(field: Field) -> Option<Response> {
    let fields = field.map(&keys_with(KEYS))?;
    let content = from_fields(fields);
    let says_nothing = !field
        .node
        .entries()
        .iter()
        .any(|(key, _)| key.as_str().is_some_and(|key| !KEYS.contains(&key) && fields.get(key).is_some()));
    if says_nothing {
        field.error("says nothing; give it a `text`");
    }
    let slots = fields.list("ask", Slot::read);
    if let Some((_, slot)) = slots
        .iter()
        .enumerate()
        .find(|(index, slot)| slots[..*index].iter().any(|other| other.name.eq_ignore_ascii_case(&slot.name)))
    {
        field.error(format!("asks for `{}` twice", slot.name));
    }
    let example = |field: Field| Some(Example { text: field.text()?, place: field.place().clone() });
    let follow_up = |entry: Field| {
        Some(Choice {
            title: Template::new(entry.name),
            target: Target::Response(entry.text()?.as_str().into()),
            place: Some(entry.place().clone()),
        })
    };
    Some(Response {
        place: field.place().clone(),
        title: fields.text("title"),
        examples: fields.list("examples", example),
        is_linked: false,
        only_if: fields.get("only_if").map(Condition::read).unwrap_or_default(),
        variants: fields.list("when", |variant| read_variant(variant, &content)),
        content,
        slots,
        confirmation: fields.get("confirm").and_then(read_confirmation),
        webhook: fields.get("webhook").and_then(Webhook::read),
        follow_ups: fields.entries("follow_ups").filter_map(follow_up).collect(),
        folder: fields.text("folder"),
        filters: fields.entries("filters").map(|entry| (entry.name.to_owned(), entry.texts())).collect(),
        translation: None,
        id: fields.require("id")?.convert(parse_id)?,
    })
}

fn parse_id(id: &str) -> Result<ResponseId, String> {
    match id {
        ResponseId::CLARIFY | ResponseId::FALLBACK => {
            Err(format!("cannot be `{id}`, which is built in; set its wording under `phrases` in bot.yaml"))
        }
        _ if id.contains(char::is_whitespace) => {
            Err(format!("must hold no white space: try `{}`", id.split_whitespace().collect::<Vec<_>>().join("-")))
        }
        _ => Ok(id.into()),
    }
}

/// `true` is the empty template, which stands for the `confirm` phrase.
fn read_confirmation(field: Field) -> Option<Template> {
    match field.text()?.to_lowercase().as_str() {
        "true" | "yes" => Some(Template::new("")),
        "false" | "no" => None,
        _ => read_template(field),
    }
}

/// A variant replaces the messages, the quick replies or the action, and inherits the rest.
fn read_variant(field: Field, base: &Content) -> Option<(Condition, Content)> {
    let fields: Fields = field.map(&keys_with(&["if"]))?;
    let own = from_fields(fields);
    let content = Content {
        parts: if own.parts.is_empty() { base.parts.clone() } else { own.parts },
        quick_replies: if fields.get("quick_replies").is_some() {
            own.quick_replies
        } else {
            base.quick_replies.clone()
        },
        action: if fields.get("action").is_some() { own.action } else { base.action.clone() },
    };
    Some((Condition::read(fields.require("if")?), content))
}

fn read_sheet(path: &Path, columns: &Columns, faults: &Faults) -> Result<Node, Fault> {
    let file = Place::file(path);
    let sheet = Sheet::read(path, |keys| keys.iter().any(|key| key == "id") && keys.iter().any(|key| key == "text"))?;
    if let Some(first) = sheet.rows.first().filter(|_| sheet.header.is_empty()) {
        return Err(first
            .place
            .error("has no header with the columns id and text (and, optionally, title and examples)"));
    }
    if sheet.rows.is_empty() && !sheet.header.is_empty() {
        faults.push(file.warning("has a header, but no rows under it"));
    }
    let unused = || columns.single.iter().chain(columns.lists).copied().filter(|name| sheet.column(&[name]).is_none());
    for (name, hint) in sheet.header.iter().filter_map(|name| Some((name, did_you_mean(name, unused())?))) {
        faults.push(file.at(1).warning(format!("the column `{name}` is not read; {hint}")));
    }
    let (mut groups, mut by_id): (Vec<Vec<&Row>>, _) = (Vec::new(), HashMap::default());
    let (id_column, text_column, mut current) = (sheet.column(&["id"]), sheet.column(&["text"]), None);
    for row in &sheet.rows {
        // Merged cells leave the id and the text in the first row only.
        if !row.cell(id_column).is_empty() {
            current = Some(*by_id.entry(row.cell(id_column)).or_insert(groups.len()));
        } else if current.is_none() || !row.cell(text_column).is_empty() {
            faults.push(row.place.error("has no id"));
            continue;
        }
        match current.and_then(|index| groups.get_mut(index)) {
            Some(group) => group.push(row),
            None => groups.push(vec![row]),
        }
    }
    Ok(Node {
        place: file,
        value: Value::List(groups.iter().map(|rows| rows_to_node(&sheet, rows, columns, faults)).collect()),
    })
}

fn rows_to_node(sheet: &Sheet, rows: &[&Row], columns: &Columns, faults: &Faults) -> Node {
    let place = &rows[0].place;
    let map = |entries: Vec<(&str, Node)>| Node {
        place: place.clone(),
        value: Value::Map(entries.into_iter().map(|(key, node)| (Node::quoted(place, key), node)).collect()),
    };
    let cells = |name: &str| {
        let column = sheet.column(&[name]);
        rows.iter().map(move |row| (&row.place, row.cell(column))).filter(|(_, cell)| !cell.is_empty())
    };
    let mut entries = Vec::new();
    for name in ["id"].into_iter().chain(columns.single.iter().copied()) {
        let Some((first_place, first)) = cells(name).next() else { continue };
        if let Some((other, _)) = cells(name).find(|(_, cell)| *cell != first) {
            faults.push(other.error(format!(
                "has another `{name}` than {first_place}, with the same id; leave it empty or use a new id"
            )));
        }
        let node = Node::quoted(first_place, first);
        entries.push(if name == "skill" { ("action", map(vec![("transfer", node)])) } else { (name, node) });
    }
    for &name in columns.lists {
        let mut seen = foldhash::HashSet::default();
        let lines = cells(name)
            .flat_map(|(place, cell)| cell.lines().map(move |line| (place, line.trim())))
            .filter(|(_, line)| !line.is_empty() && seen.insert(*line));
        let lines: Vec<Node> = lines.map(|(place, line)| Node::quoted(place, line)).collect();
        entries.extend((!lines.is_empty()).then(|| (name, Node { place: place.clone(), value: Value::List(lines) })));
    }
    map(entries)
}
