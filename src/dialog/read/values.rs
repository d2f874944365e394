//! Finds slots' values in a message.

use std::ops::Range;

use jiff::civil::Date;

use super::yes_no;
use crate::bot::{Settings, Slot, SlotKind};
use crate::conversation::Values;
use crate::language::entities::{self, Calendar, Found};
use crate::language::pattern;
use crate::language::text::{first_chars, shorten};

const MAX_TEXT_CHARS: usize = 500;
/// Values are looked for no further into a message than this.
const MAX_READ_CHARS: usize = 2000;
/// Each one that is found is weighed against its clause, so this bounds the cost of a message full of numbers.
const MAX_FOUND: usize = 12;
/// How many words may stand between a negation and the value that it rejects.
const NEGATION_REACH: usize = 3;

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
                !taken.iter().any(|span| entities::overlap(span, &found.span)) && !self.is_rejected(slot, text, found)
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
        let is_insistent = {
            let utterance = self.settings.words.read(text);
            utterance.classes().insistent_corrections.is_in(&utterance.words)
        };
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

    /// The Monday in "Friday, not Monday" and in "I can't make Monday".
    pub fn is_rejected(&self, slot: &Slot, text: &str, found: &Found) -> bool {
        if found.span.is_empty() {
            return false;
        }
        let utterance = self.settings.words.read(text);
        let (classes, value) = (utterance.classes(), utterance.words_at(&found.span));
        let Some(clause) = utterance.clauses_in(&value).next() else { return false };
        let before = &utterance.words[clause.words.start.min(value.start)..value.start];
        let cues = classes.negations.find_all(before).chain(classes.value_refusals.find_all(before));
        // A "no" in front answers the bot: "no Friday".
        let Some(cue) = cues.filter(|cue| !classes.leading_no.starts(&before[cue.clone()])).max_by_key(|cue| cue.end)
        else {
            return false;
        };
        let between = &before[cue.end..];
        // "I haven't received A10023" gives the number all the same.
        let is_identifier = distinctiveness(&slot.kind) <= 2;
        between.len() <= NEGATION_REACH && (!is_identifier || between.iter().all(|word| classes.articles.has(word)))
    }

    /// The values of the slot's kind, whatever the words around it say.
    pub fn find(&self, slot: &Slot, text: &str, is_asked: bool) -> Vec<Found> {
        let mut found = self.find_all(slot, text, is_asked);
        found.truncate(MAX_FOUND);
        found
    }

    /// "Just me" is one, and "me and my wife" is two.
    fn head_count(&self, text: &str) -> Option<String> {
        let utterance = self.settings.words.read(text);
        let (classes, words) = (utterance.classes(), &utterance.words);
        let is_whole = words.iter().all(|word| {
            [&classes.speaker, &classes.companions, &classes.party_words].iter().any(|class| class.has(word))
        });
        (is_whole && classes.speaker.is_in(words)).then(|| (1 + classes.companions.find_all(words).count()).to_string())
    }

    fn find_all(&self, slot: &Slot, text: &str, is_asked: bool) -> Vec<Found> {
        let (settings, text) = (self.settings, first_chars(text, MAX_READ_CHARS));
        let whole =
            |value: Option<String>| Vec::from_iter(value.filter(|_| is_asked).map(|value| Found { span: 0..0, value }));
        let within = |bounds: &std::ops::RangeInclusive<f64>, found: &Found| {
            found.value.parse().is_ok_and(|number| bounds.contains(&number))
        };
        match &slot.kind {
            SlotKind::Text => whole(Some(shorten(text.trim(), MAX_TEXT_CHARS)).filter(|text| !text.is_empty())),
            SlotKind::YesNo => whole(
                yes_no::leading(&settings.words.read(text)).map(|is_yes| if is_yes { "yes" } else { "no" }.into()),
            ),
            SlotKind::Location => whole(coordinates(text)),
            SlotKind::Email => entities::emails(text),
            SlotKind::Phone => entities::phones(text),
            SlotKind::Pattern(pattern) => entities::patterned(pattern, text),
            SlotKind::List { spellings, .. } => {
                entities::options(spellings, text, &settings.words.phrasebook.classes.symbols)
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
                let mut numbers = entities::numbers(text, settings.decimal_comma());
                numbers.extend(whole(self.head_count(text).filter(|_| numbers.is_empty())));
                numbers.into_iter().filter(counts).collect()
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

fn coordinates(text: &str) -> Option<String> {
    let found = pattern!(r"(-?[0-9]{1,2}\.[0-9]+)\s*[, ]\s*(-?[0-9]{1,3}\.[0-9]+)").captures(text)?;
    let (latitude, longitude): (f64, f64) = (found[1].parse().ok()?, found[2].parse().ok()?);
    (latitude.abs() <= 90.0 && longitude.abs() <= 180.0).then(|| format!("{latitude},{longitude}"))
}
