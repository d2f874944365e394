//! Dates that name their month: "2027-03-05", "5/3", "the 5th of March", "14-Mar-85".

use jiff::civil::Date;

use super::calendar::date;
use super::cursor::{Cursor, meaning};
use super::lexicon::{Meaning, Unit};
use super::terms::Shape;
use super::{Certainty, Kind};

/// The date is None if it has the form of one, and the calendar has no such day.
pub type Day = (Option<Date>, Certainty);

#[derive(Clone, Copy, PartialEq)]
enum Part {
    Day,
    Month,
    Year,
}

/// Longer ones first.
const ORDERS: [&[Part]; 8] = [
    &[Part::Day, Part::Month, Part::Year],
    &[Part::Month, Part::Day, Part::Year],
    &[Part::Year, Part::Month, Part::Day],
    &[Part::Year, Part::Day, Part::Month],
    &[Part::Month, Part::Year, Part::Day],
    &[Part::Day, Part::Year, Part::Month],
    &[Part::Day, Part::Month],
    &[Part::Month, Part::Day],
];
const YEARS: std::ops::RangeInclusive<i16> = 1700..=2199;

impl Cursor<'_> {
    pub fn written_date(&mut self) -> Option<Day> {
        self.attempt(Cursor::date_in_digits)
            .or_else(|| ORDERS.iter().find_map(|order| self.attempt(|ahead| ahead.date_in_order(order))))
    }

    fn complete(self, year: Option<i16>, month: i16, day: i16) -> Option<Date> {
        match year {
            Some(year) => date(year, month, day),
            None => self.setting.calendar().nearest(|year| date(year, month, day)),
        }
    }

    fn date_in_digits(&mut self) -> Option<Day> {
        let is_asked = self.expects(Kind::Date);
        let first = self.digits()?;
        if first.len() == 8 && is_asked {
            let year = first[..4].parse().ok().filter(|year| YEARS.contains(year))?;
            return Some((Some(date(year, first[4..6].parse().ok()?, first[6..].parse().ok()?)?), Certainty::Likely));
        }
        let mark = if self.is_symbol("/.-") { self.term()?.text.as_str() } else { "" };
        let next_part = |ahead: &mut Self| {
            let has_mark = ahead.step_if(ahead.is_symbol(mark) && (ahead.joins_digits(mark) || is_asked));
            ahead
                .digits()
                .filter(|_| (has_mark || mark.is_empty() && is_asked) && !ahead.marks_hour() && !ahead.is_unit())
        };
        let second = self.attempt(next_part).filter(|digits| digits.len() <= 2)?;
        let third = self.attempt(next_part);
        // In "at 7.30" and "4-5" two numbers are something else. German writes "28.10." with a second stop.
        let has_second_stop = self.is_symbol(".") && self.lexicon().formats.decimal_comma == Some(true);
        let is_date = third.is_some() || mark == "/" || mark == "." && (is_asked || has_second_stop);
        let is_dutch_form = mark == "-" && is_asked && self.lexicon().has_units_first && !self.has_shape(Shape::Word);
        (is_date || is_dutch_form).then_some(())?;
        let (one, other): (i16, i16) = (first.parse().ok()?, second.parse().ok()?);
        if first.len() == 4 {
            return Some((date(one, other, third?.parse().ok()?), Certainty::Sure));
        }
        let year = match third.map(|digits| (digits.len(), digits.parse::<i16>())) {
            None => None,
            Some((2, Ok(year))) => Some(self.setting.calendar().full_year(year)),
            Some((4, Ok(year))) => Some(year),
            Some(_) => return None,
        };
        let day_first = one > 12 || other <= 12 && self.lexicon().formats.day_first;
        let found = if day_first { self.complete(year, other, one) } else { self.complete(year, one, other) };
        (found.is_some() || mark == "/" || third.is_some() && !mark.is_empty()).then_some(())?;
        let may_be_turned = one <= 12 && other <= 12 && one != other;
        Some((found, if may_be_turned || mark.is_empty() { Certainty::Likely } else { Certainty::Sure }))
    }

    fn date_in_order(&mut self, order: &[Part]) -> Option<Day> {
        let (mut day, mut month, mut year) = (0, 0, None);
        let (start, mut is_everyday) = (*self, false);
        for (index, part) in order.iter().enumerate() {
            let before_links = self.at;
            if index > 0 {
                self.skip_links();
            }
            match part {
                Part::Day => day = self.day_of_month()?,
                Part::Year => year = Some(self.year(index == 2)?),
                Part::Month => {
                    is_everyday = self.is(Meaning::Everyday);
                    let follows_word = self.at > before_links && self.previous().has_shape(Shape::Word)
                        || self.previous().is_symbol(",");
                    month = self.take(meaning!(Month)).map(i16::from).or_else(|| self.numbered_month(start))?;
                    // The 6 of "for 6 on May 7" is no day.
                    let mut after = *self;
                    after.accept(Meaning::DayMark);
                    after.step_if(after.is_symbol(".") && after.next().has_shape(Shape::Digits));
                    (day == 0 || !follows_word || after.day_of_month().is_none()).then_some(())?;
                }
            }
        }
        // Only "September-2020-23" and its like have the year in the middle.
        let is_one_word = self.terms[start.at + 1..self.at].iter().all(|term| term.is_attached);
        (order[1] != Part::Year || is_one_word).then_some(())?;
        // "For 2 may I book" has no date.
        let has_bare_day = start.clone().plain_number().is_some_and(|number| !number.is_ordinal);
        let runs_on = order.len() == 2 && has_bare_day && self.starts(&self.setting.classes.subjects);
        (!is_everyday || !runs_on).then_some(())?;
        Some((self.complete(year, month, day), Certainty::Sure))
    }

    /// The "vierten" of "am siebten vierten", where ordinals are written with a stop.
    fn numbered_month(&mut self, mut day: Self) -> Option<i16> {
        let is_ordinal_day = day.at < self.at && (day.plain_number()?.is_ordinal || day.is_symbol("."));
        self.step_if(self.is_symbol("."));
        let month = self.plain_number().filter(|month| month.is_ordinal || self.is_symbol("."))?;
        month.whole_in(1..=12).filter(|_| is_ordinal_day && self.lexicon().has_units_first)
    }

    /// It is not one if what follows makes it an hour or a count.
    pub fn day_of_month(&mut self) -> Option<i16> {
        let number = self.plain_number()?;
        let is_other = self.joins_digits(":.")
            || self.is_unit()
            || self.has_unread_suffix() && self.peek(meaning!(Month)).is_none();
        let is_hour =
            self.is(Meaning::HourMark) || self.peek(meaning!(DayPart)).is_some() && self.peek(meaning!(Day)).is_none();
        (number.is_ordinal || !is_other && !is_hour).then_some(())?;
        // German writes an ordinal with a stop.
        self.step_if(self.is_symbol(".") && self.is_attached() && self.next().peek(meaning!(Month)).is_some());
        number.whole_in(1..=31)
    }

    /// Two digits are a year only at the end of a date.
    pub fn year(&mut self, is_last: bool) -> Option<i16> {
        let calendar = self.setting.calendar();
        if let Some(which) = self.which(Unit::Year) {
            return Some(calendar.today.year() + which.steps());
        }
        let is_marked = self.step_if(self.is_symbol("'")) || self.previous().is_symbol("-/") && self.is_attached();
        let number = self.plain_number().filter(|number| !number.is_ordinal)?;
        (!self.marks_hour() || number.digits == Some(4) && !self.is_attached()).then_some(())?;
        (!self.is_unit() && !self.joins_digits(".,")).then_some(())?;
        match (number.digits, number.whole_in(0..=99)) {
            (Some(2), Some(short)) if is_last => {
                // In "5 March, 12" it is likelier an hour or a party.
                let year = calendar.full_year(short);
                let is_near = (0..=2).contains(&(year - calendar.today.year()));
                let ends_there = !self.is_content_word()
                    && !self.has_shape(Shape::Digits)
                    && self.peek(meaning!(MinutesFirst)).is_none();
                (is_marked || ends_there && (short > 31 || calendar.looks_back || is_near)).then_some(year)
            }
            // "Nineteen eighty six".
            (None, Some(century @ 17..=21)) => Some(century * 100 + self.plain_number()?.whole_in(10..=99)?),
            _ => number.whole_in(YEARS),
        }
    }
}
