//! Finds the day that a partial date means.

use jiff::ToSpan;
use jiff::civil::Date;

use super::lexicon::Which;

/// A year of two digits that looks ahead is taken to be at most this far off.
const YEARS_AHEAD: i16 = 30;

#[derive(Clone, Copy)]
pub struct Calendar {
    pub today: Date,
    /// Whether "Friday" and "3 May" look back rather than ahead.
    pub looks_back: bool,
}

/// A date that "the 6th" or "Friday" is read beside, in place of today.
#[derive(Clone, Copy)]
pub enum Anchor {
    /// It is being corrected.
    Replaces(Date),
    /// It starts the period that the new date ends.
    Follows(Date),
}

pub fn weekday_of(date: Date) -> i8 {
    date.weekday().to_monday_zero_offset()
}

/// The weekday in the same week as `date`. Weeks start on Monday.
pub fn in_week_of(date: Date, weekday: i8) -> Date {
    date.saturating_add((weekday - weekday_of(date)).days())
}

pub fn date(year: i16, month: i16, day: i16) -> Option<Date> {
    Date::new(year, month.try_into().ok()?, day.try_into().ok()?).ok()
}

impl Which {
    pub fn steps(self) -> i16 {
        match self {
            Self::Last => -1,
            Self::This => 0,
            Self::Next => 1,
            Self::AfterNext => 2,
        }
    }
}

impl Calendar {
    fn step(self) -> i16 {
        if self.looks_back { -1 } else { 1 }
    }

    fn is_in_view(self, date: &Date) -> bool {
        *date == self.today || (*date < self.today) == self.looks_back
    }

    pub fn day_beside(self, anchor: Option<Anchor>, day: i16) -> Option<Date> {
        let anchored = match anchor {
            Some(Anchor::Replaces(old)) => date(old.year(), old.month().into(), day),
            Some(Anchor::Follows(start)) => Self { today: start, looks_back: false }.days_numbered(day).next(),
            None => None,
        };
        anchored.filter(|date| self.is_in_view(date)).or_else(|| self.days_numbered(day).next())
    }

    pub fn weekday_beside(self, anchor: Option<Anchor>, weekday: i8) -> Date {
        let anchored = match anchor {
            Some(Anchor::Replaces(old)) if old != self.weekday(weekday_of(old)) => Some(in_week_of(old, weekday)),
            Some(Anchor::Follows(start)) => Some(Self { today: start, looks_back: false }.weekday(weekday)),
            _ => None,
        };
        anchored.filter(|date| *date != self.today && self.is_in_view(date)).unwrap_or_else(|| self.weekday(weekday))
    }

    /// The nearest of the dates that `in_year` gives.
    pub fn nearest(self, in_year: impl Fn(i16) -> Option<Date>) -> Option<Date> {
        (0..=8).filter_map(|years| in_year(self.today.year() + self.step() * years)).find(|date| self.is_in_view(date))
    }

    /// The dates with this day of the month, nearest first, for a year.
    pub fn days_numbered(self, day: i16) -> impl Iterator<Item = Date> {
        let months = (0..=12).map(move |months| self.today.saturating_add((self.step() * months).months()));
        months
            .filter_map(move |month| date(month.year(), month.month().into(), day))
            .filter(move |date| self.is_in_view(date))
    }

    /// The nearest such weekday, other than today.
    pub fn weekday(self, weekday: i8) -> Date {
        let distance = (i16::from(weekday - weekday_of(self.today)) * self.step() - 1).rem_euclid(7) + 1;
        self.today.saturating_add((distance * self.step()).days())
    }

    /// With whether people also use the words for another day. "Next Friday" is the Friday of next week, but to some
    /// it is the first Friday to come.
    pub fn which_weekday(self, which: Which, weekday: i8) -> (Date, bool) {
        let by_week = in_week_of(self.today.saturating_add(which.steps().weeks()), weekday);
        let nearest = |looks_back| Self { looks_back, ..self }.weekday(weekday);
        match which {
            Which::This if by_week == self.today => (by_week, true),
            Which::This => (self.weekday(weekday), false),
            Which::Last => (by_week, by_week != nearest(true)),
            Which::Next => (by_week, by_week != nearest(false)),
            Which::AfterNext => (nearest(false).saturating_add(1.weeks()), true),
        }
    }

    pub fn full_year(self, two_digits: i16) -> i16 {
        let latest = self.today.year() + if self.looks_back { 0 } else { YEARS_AHEAD };
        latest - (latest - two_digits).rem_euclid(100)
    }
}

/// Easter Sunday in the Western churches, by the algorithm of Meeus, Jones and Butcher.
pub fn easter(year: i16) -> Option<Date> {
    let (golden, century, rest) = (year % 19, year / 100, year % 100);
    let lunar = (century - (century + 8) / 25 + 1) / 3;
    let epact = (19 * golden + century - century / 4 - lunar + 15) % 30;
    let to_sunday = (32 + 2 * (century % 4) + 2 * (rest / 4) - epact - rest % 4) % 7;
    let days = epact + to_sunday - 7 * ((golden + 11 * epact + 22 * to_sunday) / 451) + 114;
    date(year, days / 31, days % 31 + 1)
}
