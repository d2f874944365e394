//! Finds slots' values in a message.

use std::ops::Range;

use jiff::civil::Date;

use crate::bot::{Settings, Slot, SlotKind};
use crate::conversation::Values;
use crate::language::entities::{self, Calendar, Found};
use crate::language::text::{normalize, shorten};
use crate::language::{negation, pattern};

const MAX_TEXT_CHARS: usize = 500;

pub struct Reader<'a> {
    pub settings: &'a Settings,
    pub today: Date,
}

impl Reader<'_> {
    /// The value in a reply to the slot's own question.
    pub fn answer(&self, slot: &Slot, text: &str) -> Option<String> {
        self.volunteered(&[slot], text, Some(slot)).pop_first().map(|(_, value)| value)
    }

    /// Values for any of `slots`. No words serve two of them, and the more distinctive kinds choose first.
    pub fn volunteered(&self, slots: &[&Slot], text: &str, asked: Option<&Slot>) -> Values {
        let is_asked = |slot: &Slot| asked.is_some_and(|asked| asked.name == slot.name);
        let mut slots = slots.to_vec();
        // A bare answer belongs to the question, whatever else it could be.
        slots.sort_by_key(|slot| {
            (!(is_asked(slot) && text.split_whitespace().count() == 1), distinctiveness(&slot.kind), !is_asked(slot))
        });
        let (mut values, mut taken) = (Values::new(), Vec::<Range<usize>>::new());
        for slot in &slots {
            let mut found = self.find(slot, text, is_asked(slot));
            found.retain(|found| {
                !taken.iter().any(|span| entities::overlap(span, &found.span)) && !is_rejected(text, found)
            });
            let rivals = slots
                .iter()
                .filter(|other| {
                    distinctiveness(&other.kind) == distinctiveness(&slot.kind) && !values.contains_key(&other.name)
                })
                .count();
            let differ = found.iter().any(|other| other.value != found[0].value);
            let is_ambiguous = match slot.kind {
                SlotKind::Number(_) if !is_asked(slot) => differ || rivals > 1,
                SlotKind::Date { .. } | SlotKind::List { .. } | SlotKind::Number(_) => differ && rivals == 1,
                _ => false,
            };
            if let Some(found) = found.into_iter().next().filter(|_| !is_ambiguous) {
                taken.push(found.span);
                values.insert(slot.name.clone(), found.value);
            }
        }
        values
    }

    /// New values for slots that have one. Without words such as "I meant", only a value that could be nothing else counts.
    pub fn corrections(
        &self,
        filled: &[&Slot],
        asked: Option<&Slot>,
        current: &Values,
        text: &str,
        is_announced: bool,
    ) -> Values {
        let is_insistent = pattern!(r"(?i)\b(?:meant|change|wrong|should be|correction)\b").is_match(text);
        let answers_question = asked.is_some_and(|slot| {
            !matches!(slot.kind, SlotKind::Text | SlotKind::YesNo) && self.answer(slot, text).is_some()
        });
        if answers_question && !is_insistent {
            return Values::new();
        }
        let is_free_text = asked.is_some_and(|slot| matches!(slot.kind, SlotKind::Text));
        let may_change = |slot: &&Slot| {
            distinctiveness(&slot.kind) <= 2
                || (is_announced || asked.is_none())
                    && (!is_free_text || is_insistent || text.split_whitespace().count() <= 5)
        };
        // The latest value is the likeliest to be meant.
        let candidates: Vec<&Slot> = filled.iter().rev().copied().filter(may_change).collect();
        let mut changes = self.volunteered(&candidates, text, None);
        changes.retain(|name, value| current.get(name) != Some(value));
        changes
    }

    fn find(&self, slot: &Slot, text: &str, is_asked: bool) -> Vec<Found> {
        let settings = self.settings;
        let whole =
            |value: Option<String>| Vec::from_iter(value.filter(|_| is_asked).map(|value| Found { span: 0..0, value }));
        let within = |bounds: &std::ops::RangeInclusive<f64>, found: &Found| {
            found.value.parse().is_ok_and(|number| bounds.contains(&number))
        };
        match &slot.kind {
            SlotKind::Text => whole(Some(shorten(text.trim(), MAX_TEXT_CHARS)).filter(|text| !text.is_empty())),
            SlotKind::YesNo => whole(
                settings.words.leading_answer(&normalize(text)).map(|is_yes| if is_yes { "yes" } else { "no" }.into()),
            ),
            SlotKind::Location => whole(coordinates(text)),
            SlotKind::Email => entities::emails(text),
            SlotKind::Phone => entities::phones(text),
            SlotKind::Pattern(pattern) => entities::patterned(pattern, text),
            SlotKind::List { spellings, .. } => {
                entities::options(spellings.iter().map(|(spelling, value)| (spelling.as_str(), value.as_str())), text)
            }
            SlotKind::Date { past } => {
                let calendar = Calendar {
                    today: self.today,
                    day_first: settings.day_first(),
                    looks_back: *past,
                    words: &settings.words.dates,
                };
                let is_possible = |found: &Found| {
                    found
                        .value
                        .parse::<Date>()
                        .is_ok_and(|date| if *past { date <= self.today } else { date >= self.today })
                };
                entities::dates(text, calendar).into_iter().filter(is_possible).collect()
            }
            SlotKind::Amount(bounds) => {
                let amounts = entities::amounts(text, settings.decimal_comma());
                let needs_currency = !is_asked || amounts.iter().any(|(_, has_currency)| *has_currency);
                amounts
                    .into_iter()
                    .filter(|(found, has_currency)| (*has_currency || !needs_currency) && within(bounds, found))
                    .map(|(found, _)| found)
                    .collect()
            }
            SlotKind::Number(bounds) => {
                // Unasked, "one" is more often a pronoun.
                let counts = |found: &Found| {
                    within(bounds, found) && (is_asked || !text[found.span.clone()].eq_ignore_ascii_case("one"))
                };
                entities::numbers(text, settings.decimal_comma()).into_iter().filter(counts).collect()
            }
        }
    }
}

/// Low for kinds whose values can hardly be anything else.
fn distinctiveness(kind: &SlotKind) -> u8 {
    match kind {
        SlotKind::Email => 0,
        SlotKind::Pattern(_) => 1,
        SlotKind::Phone => 2,
        SlotKind::Date { .. } => 3,
        SlotKind::Amount(_) => 4,
        SlotKind::List { .. } => 5,
        SlotKind::Number(_) => 6,
        SlotKind::Location | SlotKind::YesNo | SlotKind::Text => 7,
    }
}

/// The Monday in "Friday, not Monday".
fn is_rejected(text: &str, found: &Found) -> bool {
    let before = &text[..found.span.start];
    let clause = before.rsplit([',', '.', ';']).next().unwrap_or_default();
    pattern!(r"(?i)(?:\bnot|n['’]t|\binstead of|\brather than|\bexcept)(?: (?:on|the|a|do|for|want))* $")
        .is_match(before)
        || pattern!(r"(?i)\b(?:want|need) (?:the |a )?$").is_match(clause) && negation::find(clause, &[]).is_some()
}

fn coordinates(text: &str) -> Option<String> {
    let found = pattern!(r"(-?[0-9]{1,2}\.[0-9]+)\s*[, ]\s*(-?[0-9]{1,3}\.[0-9]+)").captures(text)?;
    let (latitude, longitude): (f64, f64) = (found[1].parse().ok()?, found[2].parse().ok()?);
    (latitude.abs() <= 90.0 && longitude.abs() <= 180.0).then(|| format!("{latitude},{longitude}"))
}
