use std::cmp::Ordering;

use super::Lookup;
use crate::files::Field;

/// Tests on variables, all of which must hold.
#[derive(Clone, Debug, Default)]
pub struct Condition(Vec<(String, Test)>);

#[derive(Clone, Debug)]
enum Test {
    OneOf(Vec<String>),
    NoneOf(Vec<String>),
    IsSet(bool),
    Compares(&'static [Ordering], String),
}

const COMPARISONS: [(&str, &[Ordering]); 4] = [
    ("above", &[Ordering::Greater]),
    ("below", &[Ordering::Less]),
    ("at_least", &[Ordering::Greater, Ordering::Equal]),
    ("at_most", &[Ordering::Less, Ordering::Equal]),
];

impl Condition {
    pub(super) fn read(field: Field) -> Self {
        let mut tests = Vec::new();
        for variable in field.entries() {
            let mut add = |test: Option<Test>| tests.extend(test.map(|test| (variable.name.to_owned(), test)));
            if !variable.is_map() {
                let wanted = variable.texts();
                add(if wanted.is_empty() {
                    variable.refuse("needs a value to compare with")
                } else {
                    Some(Test::OneOf(wanted))
                });
            } else if let Some(fields) = variable.map(&["not", "set", "above", "below", "at_least", "at_most"]) {
                add(fields.get("not").map(|field| Test::NoneOf(field.texts())));
                add(fields.flag("set").map(Test::IsSet));
                COMPARISONS
                    .iter()
                    .for_each(|(key, orderings)| add(fields.text(key).map(|bound| Test::Compares(orderings, bound))));
            }
        }
        Self(tests)
    }

    pub fn names(&self) -> impl Iterator<Item = &str> {
        self.0.iter().map(|(name, _)| name.as_str())
    }

    /// The values that `variable` is tested to be, or not to be.
    pub fn values_of<'a>(&'a self, variable: &'a str) -> impl Iterator<Item = &'a String> {
        let tests = self.0.iter().filter(move |(name, _)| name.eq_ignore_ascii_case(variable));
        tests.flat_map(
            |(_, test)| if let Test::OneOf(values) | Test::NoneOf(values) = test { values.as_slice() } else { &[] },
        )
    }

    pub fn holds(&self, lookup: Lookup) -> bool {
        self.0.iter().all(|(name, test)| {
            let value = lookup(name);
            let against = |other: &String| compare(value.as_deref()?, other);
            match test {
                Test::OneOf(wanted) => wanted.iter().any(|wanted| against(wanted) == Some(Ordering::Equal)),
                Test::NoneOf(unwanted) => unwanted.iter().all(|unwanted| against(unwanted) != Some(Ordering::Equal)),
                Test::IsSet(wanted) => value.is_some() == *wanted,
                Test::Compares(orderings, bound) => {
                    against(bound).is_some_and(|ordering| orderings.contains(&ordering))
                }
            }
        })
    }
}

/// As numbers where the bound is one; else as text without case, which also orders ISO dates.
fn compare(value: &str, bound: &str) -> Option<Ordering> {
    // Long ids would lose digits as floats.
    let number = |text: &str| text.parse::<f64>().ok().filter(|number| number.abs() < 1e15);
    let plain = |text: &str| match text.to_lowercase().as_str() {
        "true" => "yes".to_owned(),
        "false" => "no".to_owned(),
        other => other.to_owned(),
    };
    match number(bound) {
        Some(bound) => number(value)?.partial_cmp(&bound),
        None => Some(plain(value).cmp(&plain(bound))),
    }
}
