//! The values that a response asks for before it answers.

use std::ops::RangeInclusive;

use jiff::civil::Time;
use regex::{Regex, RegexBuilder};

use super::Template;
use super::hours::parse_days;
use crate::files::{Field, Fields};
use crate::language::pattern;
use crate::language::values::Currency;

#[derive(Clone)]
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
    Amount {
        bounds: Bounds,
        /// The only one that is taken, and that of a bare number.
        currency: Option<Currency>,
    },
    /// The range runs over midnight if it ends before it starts.
    Time(RangeInclusive<Time>),
    Name,
    Email,
    Phone,
    Date {
        past: bool,
        /// Those that are taken, from Monday, which is 0.
        weekdays: Vec<usize>,
    },
    YesNo,
    List(Options),
    Pattern(Regex),
    Location,
}

#[derive(Clone)]
pub struct Options {
    pub values: Vec<String>,
    /// What the customer sees of each value.
    pub titles: Vec<String>,
    /// Pairs each way of saying an option with its value.
    pub spellings: Vec<(String, String)>,
    /// Whether the question comes with a button for each.
    pub has_buttons: bool,
}

pub type Bounds = RangeInclusive<f64>;

impl SlotKind {
    /// Whether its values can hardly be anything else.
    pub fn is_identifier(&self) -> bool {
        matches!(self, Self::Email | Self::Pattern(_) | Self::Phone)
    }

    /// Whether sentences about other things often hold such values too.
    pub fn is_quantity(&self) -> bool {
        matches!(self, Self::Number(_) | Self::Amount { .. } | Self::Date { .. } | Self::Time(_))
    }

    /// Whether the customer chooses the value, and so may refuse one, or only reports it.
    pub fn is_chosen(&self) -> bool {
        !self.is_identifier() && !matches!(self, Self::Date { past: true, .. } | Self::Name)
    }
}

impl Slot {
    pub(super) fn read(field: Field) -> Option<Self> {
        let fields = field.map(&[
            "name", "type", "question", "retry", "from", "options", "pattern", "min", "max", "past", "days",
            "currency", "buttons",
        ])?;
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
    let kinds: [(&str, (&[&str], Reader)); 12] = [
        ("text", (&[], |_| Some(SlotKind::Text))),
        ("number", (&["min", "max"], |fields| Some(SlotKind::Number(read_bounds(fields))))),
        ("amount", (&["min", "max", "currency"], |fields| Some(read_amount(fields)))),
        ("time", (&["min", "max"], |fields| Some(read_time(fields)))),
        ("name", (&[], |_| Some(SlotKind::Name))),
        ("email", (&[], |_| Some(SlotKind::Email))),
        ("phone", (&[], |_| Some(SlotKind::Phone))),
        ("date", (&["past", "days"], |fields| Some(read_date(fields)))),
        ("yes_no", (&[], |_| Some(SlotKind::YesNo))),
        ("list", (&["options", "buttons"], read_list)),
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
    let misplaced = ["options", "buttons", "pattern", "min", "max", "past", "days", "currency"]
        .into_iter()
        .filter(|key| !own_keys.contains(key));
    misplaced.filter_map(|key| fields.get(key)).for_each(|field| field.error("does not go with this `type`"));
    read(fields)
}

fn read_bounds(fields: Fields) -> Bounds {
    let bound = |key| fields.get(key).and_then(|field| field.parse("a number"));
    bound("min").unwrap_or(f64::MIN)..=bound("max").unwrap_or(f64::MAX)
}

fn read_amount(fields: Fields) -> SlotKind {
    let parse = |code: &str| Currency::parse(code).ok_or_else(|| format!("must be a code such as EUR, not {code:?}"));
    SlotKind::Amount {
        bounds: read_bounds(fields),
        currency: fields.get("currency").and_then(|code| code.convert(parse)),
    }
}

fn read_date(fields: Fields) -> SlotKind {
    let parse = |text: &str| {
        let days = parse_days(text).map(Vec::from_iter);
        days.ok_or_else(|| format!("must be a day (`monday`) or a range of days (`monday-friday`), not {text:?}"))
    };
    let listed = fields.list("days", |days| days.convert(parse)).concat();
    SlotKind::Date {
        past: fields.flag("past").unwrap_or(false),
        weekdays: if listed.is_empty() { (0..7).collect() } else { listed },
    }
}

fn read_time(fields: Fields) -> SlotKind {
    let parse =
        |text: &str| Time::strptime("%H:%M", text).map_err(|_| format!("must be a time such as 09:30, not {text:?}"));
    let bound = |key| fields.get(key).and_then(|field| field.convert(parse));
    SlotKind::Time(bound("min").unwrap_or(Time::MIN)..=bound("max").unwrap_or(Time::MAX))
}

/// `[Small, Large]`, or `{Small: [s, little], Large: [l, big]}`.
fn read_list(fields: Fields) -> Option<SlotKind> {
    let options = fields.require("options")?;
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
    let values: Vec<String> = read.into_iter().map(|(value, _)| value).collect();
    let has_buttons = fields.flag("buttons").unwrap_or(true);
    Some(SlotKind::List(Options { titles: values.clone(), values, spellings, has_buttons }))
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
