//! Finds typed values in a message. The grammar here is the same for every language, and a pack gives it its words.
//!
//! Numbers, sums, times and dates are read in one pass, so that a number inside one of the others is not also a number.
//! Which value is meant for which question is for the dialog to decide.

mod amount;
mod calendar;
mod contact;
mod cursor;
mod date;
mod folded;
mod lexicon;
mod name;
mod number;
mod option;
mod terms;
#[cfg(test)]
mod tests;
mod time;
mod written_date;

use std::ops::Range;

use jiff::civil::{Date, DateTime, Time};

pub use amount::as_money;
pub use calendar::Anchor;
use calendar::Calendar;
pub use contact::{email_pattern, emails, patterned, phones};
use cursor::{Cursor, meaning};
pub use folded::Folded;
pub use lexicon::{ContextWords, Currency, Lexicon, Meaning};
pub use name::names;
pub use option::options;
use terms::Shape;

use super::pack::WordClasses;
use super::pattern;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Kind {
    Number,
    Amount,
    Date,
    Time,
    Email,
}

#[derive(Clone, Debug, PartialEq)]
pub enum Value {
    Number {
        value: f64,
        /// It is one word that is often no number at all, such as "one".
        is_weak: bool,
        /// A unit follows, as in "3 days" or "5 kg".
        is_measure: bool,
    },
    Amount {
        sum: f64,
        currency: Option<Currency>,
    },
    Date(Date),
    Time {
        time: Time,
        /// It may as well be twelve hours later.
        is_open: bool,
        /// It is a number that only the question makes a time of.
        is_bare: bool,
    },
    Phone(String),
    Email(String),
    /// A name, an option or a pattern's match.
    Text(String),
    /// Something of this kind that is only partly understood, such as "31 February" or "after Friday".
    Unclear(Kind),
}

/// Surest first.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub enum Certainty {
    #[default]
    Sure,
    /// It was worked out, or is the usual one of two readings. The customer should see it.
    Likely,
    /// Another reading is about as good, so nothing may be done with it unconfirmed.
    Guessed,
}

type Reading = (Value, Certainty);
type Parser<'a> = &'a dyn Fn(&mut Cursor) -> Option<Reading>;

#[derive(Clone, Debug, PartialEq)]
pub struct Mention {
    pub span: Range<usize>,
    pub value: Value,
    pub certainty: Certainty,
}

impl Mention {
    fn sure(span: Range<usize>, value: Value) -> Self {
        Self { span, value, certainty: Certainty::Sure }
    }
}

/// What a message is read in the light of.
pub struct Setting<'a> {
    pub lexicon: &'a Lexicon,
    pub classes: &'a WordClasses,
    /// Where the customer is, as far as that is known.
    pub now: DateTime,
    pub knows_time_zone: bool,
    /// Whether "Friday" and "3 May" look back rather than ahead.
    pub looks_back: bool,
    /// What the bot has just asked for. It settles what "7" or "5.12" is.
    pub expected: Option<Kind>,
    pub anchor: Option<Anchor>,
}

impl Setting<'_> {
    fn calendar(&self) -> Calendar {
        Calendar { today: self.now.date(), looks_back: self.looks_back }
    }
}

/// Numbers, sums, times and dates, in the order of the text. The time that it takes grows with the text's length.
pub fn quantities(text: &str, setting: &Setting) -> Vec<Mention> {
    let mut terms = terms::read(text, setting.lexicon);
    let contacts = contact_spans(text);
    for term in terms.iter_mut().filter(|term| contacts.iter().any(|span| overlap(span, &term.span))) {
        term.shape = Shape::Word;
        term.meanings = &[];
    }
    let (mut mentions, mut first_free) = (Vec::new(), 0);
    let mut cursor = Cursor { terms: &terms, at: 0, setting, anchor: setting.anchor };
    while cursor.at < terms.len() {
        let Some((end, (value, certainty))) = longest_reading(cursor, first_free) else {
            cursor = cursor.next();
            continue;
        };
        if let Value::Date(date) = value {
            let after = Cursor { at: end, ..cursor };
            let starts_period =
                [after, after.next()].iter().any(|at| at.is_symbol("-") || at.starts(&setting.lexicon.context.ends));
            cursor.anchor = Some(if starts_period { Anchor::Follows(date) } else { Anchor::Replaces(date) });
        }
        mentions.push(Mention { span: terms[cursor.at].span.start..terms[end - 1].span.end, value, certainty });
        cursor.at = end;
        first_free = end;
    }
    mentions
}

/// The digits of an address or of a full phone number are no quantity.
fn contact_spans(text: &str) -> Vec<Range<usize>> {
    let is_full = |phone: &Mention| matches!(&phone.value, Value::Phone(number) if number.len() >= 10 && number.starts_with(['+', '0']));
    let addresses = pattern!(r"\S+@\S+").find_iter(text).map(|found| found.range());
    phones(text).into_iter().filter(is_full).map(|phone| phone.span).chain(addresses).collect()
}

/// With the index of the term after it. Of equally long readings, the first below wins.
fn longest_reading(start: Cursor, first_free: usize) -> Option<(usize, Reading)> {
    let parsers: [Parser; 5] =
        [&|at| at.date(first_free), &|at| at.amount(), &|at| at.time(), &bare_number, &|at| at.dangling_distance()];
    let parsers = if is_in_code(start, first_free) { &parsers[..1] } else { &parsers[..] };
    let readings = parsers.iter().filter_map(|parse| {
        let mut end = start;
        parse(&mut end).map(|reading| (end.at, reading))
    });
    readings.rev().max_by_key(|(end, _)| *end)
}

/// The digits of "A10023" and "AB-12", and the later parts of a compound word that is no number.
fn is_in_code(at: Cursor, first_free: usize) -> bool {
    let before = at.previous();
    let is_latin_word = |at: Cursor| at.term().is_some_and(|term| term.shape == Shape::Word && term.text.is_ascii());
    let is_glued = is_latin_word(before) && !before.is(Meaning::At)
        || before.is_symbol("-#") && before.is_attached() && is_latin_word(before.previous());
    at.at > first_free && at.is_attached() && at.has_shape(Shape::Digits) && is_glued
}

fn bare_number(at: &mut Cursor) -> Option<Reading> {
    let unclear = (Value::Unclear(Kind::Number), Certainty::Sure);
    let follows_distortion = at.previous().is(Meaning::Distortion);
    let Some(number) = at.number() else {
        // "1.2.3" is passed over whole, so that its end is not read as a number.
        at.digits()?;
        while at.step_if(at.joins_digits(".,'")) {
            at.digits();
        }
        return Some(unclear);
    };
    let is_measure = at.peek(meaning!(Unit)).is_some() || at.starts(&at.lexicon().context.measures);
    if number.is_ordinal || at.has_unread_suffix() && !at.is_unit() {
        return None;
    }
    let is_part = at.joins_digits("-/:")
        || at.is(Meaning::Distortion)
        || at.is_symbol("%")
        || at.peek(meaning!(Fraction)).is_some();
    // "Two more people", "dos personas más", "mais duas pessoas".
    let is_a_change = follows_distortion
        || at.has_shape(Shape::Word)
            && !is_measure
            && at.next().is(Meaning::Distortion)
            && !at.next().next().has_shape(Shape::Digits);
    if is_a_change || is_part && !number.is_weak {
        while at.step_if(at.joins_digits("-/:")) {
            at.digits();
        }
        return Some(unclear);
    }
    let certainty = if number.has_unclear_mark { Certainty::Guessed } else { Certainty::Sure };
    Some((Value::Number { value: number.value, is_weak: number.is_weak, is_measure: is_measure || is_part }, certainty))
}

pub fn overlap(left: &Range<usize>, right: &Range<usize>) -> bool {
    left.start < right.end && right.start < left.end
}
