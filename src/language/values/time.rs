//! Times of day: "19:30", "7.30pm", "quarter to eight", "halb acht", "las ocho y veinte de la noche".

use jiff::ToSpan;
use jiff::civil::Time;

use super::cursor::{Cursor, meaning};
use super::lexicon::{DayPart, Meaning, Unit};
use super::terms::Shape;
use super::{Certainty, Kind, Reading, Value};

/// "Tonight" tells the half of the day to an hour that stands this many terms away.
const DAY_PART_REACH: usize = 5;

#[derive(Clone, Copy, Default)]
struct Clock {
    hour: i16,
    /// Negative for minutes before the hour.
    minutes: i16,
    /// It is written as only a time is.
    is_marked: bool,
    /// "07:30" and "noon" leave no doubt about the half of the day.
    is_fixed: bool,
}

impl Cursor<'_> {
    pub fn time(&mut self) -> Option<Reading> {
        if let Some(reading) = self.attempt(Cursor::time_from_now) {
            return Some(reading);
        }
        let start = *self;
        let clock = self.attempt(Cursor::minutes_first).or_else(|| self.hour_first())?;
        let has_mark = self.accept(Meaning::HourMark);
        let own_part = self.take(meaning!(DayPart));
        // "8 pm in the evening" says it twice.
        self.step_if(matches!(own_part, Some(DayPart::Am | DayPart::Pm)) && self.is_only_day_part());
        self.accept(Meaning::HourMark);

        let is_marked = clock.is_marked || has_mark || own_part.is_some();
        let counts_something = self.is_unit() || self.peek(meaning!(Month)).is_some() || self.joins_digits("/,.");
        // "Around 6" may be any number, but "at 6" is a time unless a sum is asked for.
        let before = start.previous();
        let is_introduced = before.is(Meaning::At) && !before.is(Meaning::Link) && !self.expects(Kind::Amount);
        let is_asked =
            self.expects(Kind::Time) && !(start.is(Meaning::Weak) && self.at == start.at + 1 && self.term().is_some());
        if !is_marked && (counts_something || self.has_unread_suffix() || !is_introduced && !is_asked) {
            return None;
        }
        // "Viertel acht" depends on the region, and "une heure plus tard" is no hour of the day.
        if before.peek(meaning!(Fraction)).is_some()
            || self.is(Meaning::Later) && self.previous().is(Meaning::Unit(Unit::Hour))
        {
            return Some((Value::Unclear(Kind::Time), Certainty::Sure));
        }
        let is_bare = !is_marked && !before.is(Meaning::At);
        let Some((hour, is_open)) = hour_of_day(clock, own_part.or_else(|| start.day_part_near(*self))) else {
            return is_marked.then_some((Value::Unclear(Kind::Time), Certainty::Sure));
        };
        let time = Time::MIN.wrapping_add((i32::from(hour) * 60 + i32::from(clock.minutes)).minutes());
        let certainty = if before.is(Meaning::Bound) { Certainty::Likely } else { Certainty::Sure };
        Some((Value::Time { time, is_open, is_bare }, certainty))
    }

    fn is_only_day_part(self) -> bool {
        self.term().is_some_and(|term| matches!(term.meanings, [Meaning::DayPart(_)]))
    }

    fn day_part_near(self, end: Self) -> Option<DayPart> {
        let around = self.at.saturating_sub(DAY_PART_REACH)..end.at + DAY_PART_REACH;
        let parts = around.filter_map(|at| Cursor { at, ..self }.peek(meaning!(DayPart)));
        let mut named = parts.filter(|part| !matches!(part, DayPart::Am | DayPart::Pm));
        let first = named.next()?;
        named.all(|part| part == first).then_some(first)
    }

    /// "In two hours". It can be told only where the customer's clock is known.
    fn time_from_now(&mut self) -> Option<Reading> {
        self.accept(Meaning::Ahead).then_some(())?;
        let length = self.linked(|ahead| ahead.length(Unit::Minute..=Unit::Hour))?;
        let now = self.setting.now;
        let value = match now.checked_add(length).ok().filter(|_| self.setting.knows_time_zone) {
            Some(then) => {
                Value::Time { time: Time::new(then.hour(), then.minute(), 0, 0).ok()?, is_open: false, is_bare: false }
            }
            None => Value::Unclear(Kind::Time),
        };
        Some((value, Certainty::Likely))
    }

    /// "Ten past eight".
    fn minutes_first(&mut self) -> Option<Clock> {
        let follows_from = self.previous().is(Meaning::After) || self.previous().starts(&self.lexicon().context.starts);
        let (minutes, is_explicit) = self.minutes()?;
        let sign = self.take(meaning!(MinutesFirst))?;
        // "From 10 to 4" is a range, and "for 2 after 7" a party and a time.
        let is_range = sign < 0 && follows_from && minutes <= 12;
        (is_explicit || minutes % 5 == 0 && minutes <= 25 && !is_range).then_some(())?;
        self.accept(Meaning::At);
        let clock = self.attempt(Cursor::half_hour).or_else(|| self.hour())?;
        let is_whole = !self.joins_digits(":.") && (!self.is_unit() || self.is(Meaning::HourMark));
        let is_marked = is_explicit || sign > 0;
        is_whole.then_some(Clock { minutes: clock.minutes + i16::from(sign) * minutes, is_marked, ..clock })
    }

    /// With whether they can be nothing but minutes.
    fn minutes(&mut self) -> Option<(i16, bool)> {
        self.attempt(|ahead| {
            ahead.step_if(ahead.is(Meaning::Article) && ahead.next().peek(meaning!(Fraction)).is_some());
            if let Some(fraction) = ahead.take(meaning!(Fraction)) {
                return Some(((fraction * 60.0) as i16, true));
            }
            let minutes = ahead.plain_number().filter(|number| !number.is_ordinal)?.whole_in(1..=59)?;
            Some((minutes, ahead.accept(Meaning::Unit(Unit::Minute))))
        })
    }

    /// "Half eight".
    fn half_hour(&mut self) -> Option<Clock> {
        self.accept(Meaning::Fraction(0.5)).then_some(())?;
        let minutes = if self.lexicon().half_is_before { -30 } else { 30 };
        let clock = self.hour().filter(|clock| clock.hour <= 12 && (!self.is_unit() || self.marks_hour()))?;
        Some(Clock { minutes, is_marked: true, ..clock })
    }

    fn hour(&mut self) -> Option<Clock> {
        self.step_if(self.term()?.text == "12" && self.next().peek(meaning!(Hour)).is_some());
        if let Some(hour) = self.take(meaning!(Hour)) {
            return Some(Clock { hour: hour.into(), minutes: 0, is_marked: true, is_fixed: true });
        }
        let is_fixed = self.term()?.text.starts_with('0');
        let number = self
            .plain_number()
            .filter(|number| !number.is_ordinal && number.digits.is_none_or(|digits| digits <= 2))?;
        // "Half a dozen" is not half past twelve.
        self.previous().peek(meaning!(Scale)).is_none().then_some(())?;
        Some(Clock { hour: number.whole_in(0..=24)?, is_fixed, ..Clock::default() })
    }

    fn hour_first(&mut self) -> Option<Clock> {
        if let Some(clock) = self.attempt(Cursor::half_hour).or_else(|| self.attempt(Cursor::run_together)) {
            return Some(clock);
        }
        let mut clock = self.hour()?;
        if self.joins_digits(":.") {
            clock.is_marked = self.is_symbol(":");
            self.at += 1;
            clock.minutes = self.two_digit_minutes()?;
            self.attempt(|ahead| ahead.step_if(ahead.joins_digits(":")).then(|| ahead.two_digit_minutes())?);
            return Some(clock);
        }
        clock.is_marked |= self.accept(Meaning::HourMark);
        let with_sign = self.attempt(|ahead| {
            let sign = ahead.take(meaning!(HourFirst))?;
            let (minutes, is_explicit) = ahead.minutes()?;
            (is_explicit || minutes % 5 == 0 && !ahead.is_unit()).then_some(i16::from(sign) * minutes)
        });
        clock.minutes = with_sign.or_else(|| self.attempt(Cursor::bare_minutes)).unwrap_or(0);
        Some(clock)
    }

    /// "1930" and "730pm".
    fn run_together(&mut self) -> Option<Clock> {
        let digits = self.digits().filter(|digits| matches!(digits.len(), 3 | 4))?;
        let (hour, minutes) = digits.split_at(digits.len() - 2);
        let clock = Clock {
            hour: hour.parse().ok()?,
            minutes: minutes.parse().ok()?,
            is_marked: false,
            is_fixed: hour.starts_with('0'),
        };
        let is_plausible = self.marks_hour() || self.expects(Kind::Time) && clock.minutes % 5 == 0;
        (clock.hour <= 24 && clock.minutes < 60 && is_plausible).then_some(clock)
    }

    fn two_digit_minutes(&mut self) -> Option<i16> {
        self.digits().filter(|digits| digits.len() == 2)?.parse().ok().filter(|minutes| *minutes < 60)
    }

    /// The "30" of "7 30" and of "7h30", or the "thirty" of "seven thirty".
    fn bare_minutes(&mut self) -> Option<i16> {
        let minutes = if self.has_shape(Shape::Digits) {
            self.two_digit_minutes()?
        } else {
            self.plain_number().filter(|number| !number.is_ordinal)?.whole_in(10..=59)?
        };
        self.accept(Meaning::Unit(Unit::Minute));
        let is_something_else = self.is_unit() && !self.marks_hour()
            || self.peek(meaning!(Month)).is_some()
            || self.joins_digits(":/.")
            || self.is_attached() && self.is(Meaning::OrdinalEnding);
        (!is_something_else).then_some(minutes)
    }
}

/// The hour from 0, and whether it may as well be twelve hours later. None if the part of the day cannot have it.
fn hour_of_day(clock: Clock, part: Option<DayPart>) -> Option<(i16, bool)> {
    let hour = match (clock.hour, part) {
        (1..=11, None) => return Some((clock.hour, !clock.is_fixed)),
        (hour, None) => hour % 24,
        (0 | 12 | 24, Some(DayPart::Am | DayPart::Evening | DayPart::Night | DayPart::Morning)) => 0,
        (12, Some(DayPart::Pm | DayPart::Afternoon)) => 12,
        (0 | 24, _) | (13.., Some(DayPart::Am | DayPart::Morning)) => return None,
        (hour @ 13.., _) | (hour, Some(DayPart::Am | DayPart::Morning)) | (hour @ ..=5, Some(DayPart::Night)) => hour,
        (hour, _) => hour + 12,
    };
    Some((hour, false))
}
