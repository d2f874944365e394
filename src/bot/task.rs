//! The values that a response asks for before it answers.

use regex::{Regex, RegexBuilder};

use super::Template;
use crate::files::{Field, Fields};
use crate::language::pattern;

pub struct Slot {
    pub name: String,
    pub kind: SlotKind,
    pub question: Template,
    /// Said in place of the question after a wrong value.
    pub retry: Option<Template>,
    /// The variable that spares the question when it has a value.
    pub source: Option<String>,
}

#[derive(Clone)]
pub enum SlotKind {
    Text,
    Number(Bounds),
    Amount(Bounds),
    Email,
    Phone,
    Date {
        past: bool,
    },
    YesNo,
    /// `spellings` pairs each way of saying an option with its value.
    List {
        values: Vec<String>,
        spellings: Vec<(String, String)>,
    },
    Pattern(Regex),
    Location,
}

pub type Bounds = std::ops::RangeInclusive<f64>;

impl Slot {
    pub(super) fn read(field: Field) -> Option<Self> {
        let fields =
            field.map(&["name", "type", "question", "retry", "from", "options", "pattern", "min", "max", "past"])?;
        let valid = pattern!(r"^\p{L}[\w-]*$");
        let name = fields.require("name").and_then(|name| {
            name.convert(|name| {
                valid.is_match(name).then(|| name.to_owned()).ok_or("must be one word, such as order_number")
            })
        });
        let (kind, question) = (read_kind(fields), fields.require("question").and_then(Field::text));
        let (name, kind) = (name?, kind?);
        let source = match (fields.text("from"), &kind) {
            (Some(source), _) => Some(source).filter(|source| source != "none"),
            (None, SlotKind::Email) => Some("EMAIL".into()),
            (None, SlotKind::Phone) => Some("PHONE".into()),
            (None, _) => Some(name.clone()),
        };
        Some(Self {
            name,
            kind,
            question: Template::new(&question?),
            retry: fields.text("retry").map(|text| Template::new(&text)),
            source,
        })
    }
}

fn read_kind(fields: Fields) -> Option<SlotKind> {
    type Reader = fn(Fields) -> Option<SlotKind>;
    let kinds: [(&str, (&[&str], Reader)); 10] = [
        ("text", (&[], |_| Some(SlotKind::Text))),
        ("number", (&["min", "max"], |fields| Some(SlotKind::Number(read_bounds(fields))))),
        ("amount", (&["min", "max"], |fields| Some(SlotKind::Amount(read_bounds(fields))))),
        ("email", (&[], |_| Some(SlotKind::Email))),
        ("phone", (&[], |_| Some(SlotKind::Phone))),
        ("date", (&["past"], |fields| Some(SlotKind::Date { past: fields.flag("past").unwrap_or(false) }))),
        ("yes_no", (&[], |_| Some(SlotKind::YesNo))),
        ("list", (&["options"], |fields| read_list(fields.require("options")?))),
        ("pattern", (&["pattern"], |fields| read_pattern(fields.require("pattern")?).map(SlotKind::Pattern))),
        ("location", (&[], |_| Some(SlotKind::Location))),
    ];
    let (own_keys, read) = match fields.get("type") {
        Some(kind) => kind.one_of(&kinds)?,
        None => {
            kinds
                .iter()
                .find(|(name, (keys, _))| matches!(*name, "list" | "pattern") && fields.get(keys[0]).is_some())
                .unwrap_or(&kinds[0])
                .1
        }
    };
    let misplaced = ["options", "pattern", "min", "max", "past"].into_iter().filter(|key| !own_keys.contains(key));
    misplaced.filter_map(|key| fields.get(key)).for_each(|field| field.error("does not go with this `type`"));
    read(fields)
}

fn read_bounds(fields: Fields) -> Bounds {
    let bound = |key| fields.get(key).and_then(|field| field.parse("a number"));
    bound("min").unwrap_or(f64::MIN)..=bound("max").unwrap_or(f64::MAX)
}

/// `[Small, Large]`, or `{Small: [s, little], Large: [l, big]}`.
fn read_list(options: Field) -> Option<SlotKind> {
    let with_synonyms = |option: Field| -> Vec<(String, Vec<String>)> {
        if option.is_map() {
            option.entries().map(|entry| (entry.name.to_owned(), entry.texts())).collect()
        } else {
            option.text().map(|value| (value, Vec::new())).into_iter().collect()
        }
    };
    let read: Vec<_> = options.items().flat_map(with_synonyms).collect();
    if read.is_empty() {
        return options.refuse("must list at least one option");
    }
    let spellings = read.iter().flat_map(|(value, synonyms)| {
        synonyms.iter().chain([value]).map(move |spelling| (spelling.clone(), value.clone()))
    });
    let spellings = spellings.collect();
    Some(SlotKind::List { values: read.into_iter().map(|(value, _)| value).collect(), spellings })
}

/// Case is ignored, and `^…$` is dropped: the value is looked for anywhere in a message.
pub(super) fn read_pattern(field: Field) -> Option<Regex> {
    field.convert(|source| {
        let source = source.strip_prefix('^').unwrap_or(source);
        let source = source.strip_suffix('$').filter(|rest| !rest.ends_with('\\')).unwrap_or(source);
        match RegexBuilder::new(source).case_insensitive(true).build() {
            Ok(pattern) if pattern.is_match("") => Err("must not match empty text".to_owned()),
            built => built.map_err(|error| {
                format!("is not a regular expression: {}", error.to_string().lines().last().unwrap_or_default())
            }),
        }
    })
}
