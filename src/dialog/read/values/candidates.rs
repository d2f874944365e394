//! Everything in a message that is of a slot's type, in the form in which it is stored.

use std::ops::{Range, RangeInclusive};

use jiff::ToSpan;
use jiff::civil::Time;

use super::Reader;
use crate::bot::{Bounds, Slot, SlotKind};
use crate::dialog::read::yes_no;
use crate::language::pattern;
use crate::language::text::{first_chars, shorten};
use crate::language::values::{self, Anchor, Certainty, Currency, Folded, Kind, Mention, Setting, Value};

const MAX_TEXT_CHARS: usize = 500;
/// Values are looked for no further into a message than this, which bounds the time that they take.
const MAX_READ_CHARS: usize = 1000;
/// Each is weighed against its clause. A message with more is not understood anyway.
const MAX_CANDIDATES: usize = 12;

#[derive(Clone, Default)]
pub struct Candidate {
    /// Empty if the whole message is the value.
    pub span: Range<usize>,
    pub value: String,
    pub currency: Option<Currency>,
    pub certainty: Certainty,
    /// It is of the type, but is only partly understood or not allowed. While it stands, no other is taken.
    pub is_unusable: bool,
    /// It gives way to any other, as a bare number does to a sum with its currency.
    pub is_weak: bool,
    pub is_measure: bool,
}

impl Candidate {
    fn of(value: String) -> Self {
        Self { value, ..Self::default() }
    }

    fn unusable() -> Self {
        Self { is_unusable: true, ..Self::default() }
    }
}

impl Reader<'_> {
    pub(super) fn candidates(&self, slot: &Slot, whole_text: &str, is_asked: bool) -> Vec<Candidate> {
        let (words, text) = (&self.settings.words, first_chars(whole_text, MAX_READ_CHARS));
        let whole = |value: Option<String>| Vec::from_iter(value.filter(|_| is_asked).map(Candidate::of));
        let mentions = match &slot.kind {
            SlotKind::Text => {
                return whole(Some(shorten(text.trim(), MAX_TEXT_CHARS)).filter(|text| !text.is_empty()));
            }
            SlotKind::YesNo => {
                return whole(
                    yes_no::leading(&words.read(text)).map(|is_yes| if is_yes { "yes" } else { "no" }.into()),
                );
            }
            SlotKind::Location => return whole(coordinates(text)),
            SlotKind::Email => values::emails(text, &words.phrasebook),
            SlotKind::Phone => values::phones(text),
            SlotKind::Name => values::names(&words.read(text), &words.lexicon, is_asked),
            SlotKind::Pattern(pattern) => values::patterned(pattern, text),
            SlotKind::List(list) => values::options(&list.spellings, text, &words.phrasebook.classes.symbols),
            SlotKind::Number(_) => self.quantities(text, Kind::Number, is_asked, slot),
            SlotKind::Amount { .. } => self.quantities(text, Kind::Amount, is_asked, slot),
            SlotKind::Time(_) => self.quantities(text, Kind::Time, is_asked, slot),
            SlotKind::Date { .. } => self.quantities(text, Kind::Date, is_asked, slot),
        };
        let candidate = |mention: Mention| {
            let read = self.candidate(slot, &mention.value, &text[mention.span.clone()], is_asked)?;
            // The limit may have cut it short.
            let is_unusable = read.is_unusable || text.len() < whole_text.len() && mention.span.end == text.len();
            Some(Candidate {
                span: mention.span,
                certainty: read.certainty.max(mention.certainty),
                is_unusable,
                ..read
            })
        };
        let found: Vec<Candidate> = mentions.into_iter().filter_map(candidate).take(MAX_CANDIDATES + 1).collect();
        if found.len() > MAX_CANDIDATES {
            return vec![Candidate::unusable()];
        }
        if let SlotKind::Number(bounds) = &slot.kind
            && is_asked
            && let Some(count) = self.head_count(slot, text, &found)
        {
            let certainty = if found.is_empty() { Certainty::Sure } else { Certainty::Guessed };
            let is_unusable = !bounds.contains(&f64::from(count));
            return vec![Candidate { certainty, is_unusable, ..Candidate::of(count.to_string()) }];
        }
        if matches!(slot.kind, SlotKind::Number(_)) && self.counts_part_of_party(slot, text, &found) {
            return vec![Candidate::unusable()];
        }
        found
    }

    fn quantities(&self, text: &str, kind: Kind, is_asked: bool, slot: &Slot) -> Vec<Mention> {
        let words = &self.settings.words;
        let setting = Setting {
            lexicon: &words.lexicon,
            classes: &words.phrasebook.classes,
            now: self.now,
            knows_time_zone: self.knows_time_zone,
            looks_back: matches!(slot.kind, SlotKind::Date { past: true, .. }),
            anchor: self.anchor(slot),
            expected: is_asked.then_some(kind),
        };
        values::quantities(text, &setting)
    }

    /// The slot's own date if it has one, or else that of the last slot before it that looks ahead too.
    fn anchor(&self, slot: &Slot) -> Option<Anchor> {
        let date_of = |slot: &Slot| self.current?.get(&slot.name)?.parse().ok();
        let looks_ahead = |slot: &&Slot| matches!(slot.kind, SlotKind::Date { past: false, .. });
        let earlier = self.task?.0.slots.iter().take_while(|other| other.name != slot.name).filter(looks_ahead).last();
        let start = earlier.filter(|_| looks_ahead(&slot)).and_then(date_of);
        date_of(slot).map(Anchor::Replaces).or(start.map(Anchor::Follows))
    }

    /// None if the value is of another type, or is a day that the question does not look towards.
    fn candidate(&self, slot: &Slot, value: &Value, written: &str, is_asked: bool) -> Option<Candidate> {
        Some(match (&slot.kind, value) {
            (SlotKind::Number(bounds), Value::Number { value, is_weak, is_measure }) => Candidate {
                is_weak: *is_weak,
                is_measure: *is_measure,
                is_unusable: !bounds.contains(value),
                ..Candidate::of(plain_number(written, *value))
            },
            (SlotKind::Amount { bounds, currency }, Value::Amount { sum, currency: named }) => {
                let is_foreign = currency.zip(*named).is_some_and(|(own, named)| own != named);
                Candidate { currency: named.or(*currency), ..amount(Some(*sum).filter(|_| !is_foreign), bounds) }
            }
            (SlotKind::Amount { bounds, currency }, Value::Number { value, is_weak: false, is_measure: false })
                if is_asked =>
            {
                // "1,500" is not 1.50.
                let has_three_decimals = value.fract() != 0.0 && pattern!(r"[.,]\d{3}$").is_match(written)
                    || *value < 1000.0 && pattern!(r"[.,]000$").is_match(written);
                let sum = values::as_money(*value).filter(|_| !has_three_decimals);
                Candidate { currency: *currency, is_weak: true, ..amount(sum, bounds) }
            }
            (SlotKind::Amount { .. }, Value::Unclear(Kind::Number)) if is_asked => {
                Candidate { is_weak: true, ..Candidate::unusable() }
            }
            (SlotKind::Date { past, weekdays }, Value::Date(date)) => {
                let today = self.now.date();
                (if *past { *date <= today } else { *date >= today }).then(|| Candidate {
                    is_unusable: !weekdays.contains(&(date.weekday().to_monday_zero_offset() as usize)),
                    ..Candidate::of(date.to_string())
                })?
            }
            (SlotKind::Time(bounds), Value::Time { time, is_open, is_bare }) => {
                Candidate { is_weak: *is_bare, ..self.time(slot, bounds, *time, *is_open) }
            }
            (SlotKind::Number(_), Value::Unclear(Kind::Number))
            | (SlotKind::Amount { .. }, Value::Unclear(Kind::Amount))
            | (SlotKind::Date { .. }, Value::Unclear(Kind::Date))
            | (SlotKind::Time(_), Value::Unclear(Kind::Time))
            | (SlotKind::Email, Value::Unclear(Kind::Email)) => Candidate::unusable(),
            (_, Value::Phone(text) | Value::Email(text) | Value::Text(text)) => Candidate::of(text.clone()),
            _ => return None,
        })
    }

    /// "At 7" is whichever of 07:00 and 19:00 the slot allows. If it allows both, the one near the time that is being
    /// corrected, or the one within the brand's hours, is a guess.
    fn time(&self, slot: &Slot, bounds: &RangeInclusive<Time>, time: Time, is_open: bool) -> Candidate {
        let readings = [Some(time), is_open.then(|| time.wrapping_add(12.hours()))];
        // A range such as 18:00 to 02:00 runs over midnight.
        let is_allowed = |time: &Time| {
            bounds.contains(time) || bounds.is_empty() && (time >= bounds.start() || time <= bounds.end())
        };
        let allowed: Vec<Time> = readings.into_iter().flatten().filter(is_allowed).collect();
        let current = self.current.and_then(|values| values.get(&slot.name)?.parse::<Time>().ok());
        let is_outside_hours =
            |time: &Time| !self.settings.hours.as_ref().is_some_and(|hours| hours.is_ever_open_at(*time));
        let distance = |time: &Time| current.map(|current| current.duration_until(*time).abs());
        let Some(best) = allowed.iter().min_by_key(|time| (distance(time), is_outside_hours(time))) else {
            return Candidate::unusable();
        };
        let certainty = match allowed.len() {
            2 => Certainty::Guessed,
            _ if is_open => Certainty::Likely,
            _ => Certainty::Sure,
        };
        Candidate { certainty, ..Candidate::of(best.strftime("%H:%M").to_string()) }
    }
}

fn amount(sum: Option<f64>, bounds: &Bounds) -> Candidate {
    sum.filter(|sum| bounds.contains(sum)).map_or_else(Candidate::unusable, |sum| Candidate::of(format!("{sum:.2}")))
}

/// Plain digits stay as they were typed, since "007" or twenty digits may be a reference.
fn plain_number(written: &str, value: f64) -> String {
    let typed = Folded::new(written).text.replace(',', ".");
    let is_plain = pattern!(r"^-?[0-9]+(?:\.[0-9]+)?$").is_match(&typed) && typed.parse() == Ok(value);
    if is_plain { typed } else { ((value * 1e6).round() / 1e6).to_string() }
}

fn coordinates(text: &str) -> Option<String> {
    let found = pattern!(r"(-?[0-9]{1,2}\.[0-9]+)\s*[, ]\s*(-?[0-9]{1,3}\.[0-9]+)").captures(text)?;
    let (latitude, longitude): (f64, f64) = (found[1].parse().ok()?, found[2].parse().ok()?);
    (latitude.abs() <= 90.0 && longitude.abs() <= 180.0).then(|| format!("{latitude},{longitude}"))
}
