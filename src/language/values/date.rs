//! Days that are told by a weekday, a feast or a distance: "next Friday", "the 12th", "a week from tomorrow".

use std::ops::RangeInclusive;

use jiff::civil::{Date, Weekday};
use jiff::{Span, ToSpan};

use super::calendar::{date, easter, in_week_of, weekday_of};
use super::cursor::{Cursor, meaning};
use super::lexicon::{Meaning, Unit, Which};
use super::terms::Shape;
use super::written_date::Day;
use super::{Certainty, Kind, Reading, Value};

const DATE_UNITS: RangeInclusive<Unit> = Unit::Day..=Unit::Year;

impl Cursor<'_> {
    /// `first_free` is the first term that no earlier value has taken.
    pub fn date(&mut self, first_free: usize) -> Option<Reading> {
        let start = *self;
        let (day, certainty) = self.attempt(Cursor::day_at_a_distance).or_else(|| self.named_day())?;
        let is_whole = !start.follows_a_modifier(first_free) && !self.precedes_a_modifier();
        Some((day.filter(|_| is_whole).map_or(Value::Unclear(Kind::Date), Value::Date), certainty))
    }

    /// Whether words in front make it some other day, as in "after Friday" and "the second to last Friday".
    fn follows_a_modifier(mut self, first_free: usize) -> bool {
        while self.at > first_free {
            self = self.previous();
            let counts_weekdays =
                self.peek(meaning!(Ordinal)).is_some() && self.next().peek(meaning!(Weekday)).is_some();
            if self.is(Meaning::Bound) || self.is_modifier() || counts_weekdays {
                return true;
            }
            if !self.is(Meaning::Link) && !self.is(Meaning::DayMark) {
                break;
            }
        }
        false
    }

    fn precedes_a_modifier(mut self) -> bool {
        // "This" and "past" may start the next words, as in "Friday, this time".
        let is_counted = |at: Self| {
            at.peek(meaning!(Which)).is_some_and(|which| which == Which::AfterNext || at.next().is_modifier())
        };
        let is_right_after = is_counted(self);
        let follows_link = self.is(Meaning::Link);
        self.skip_links();
        let first_word = self.term().and_then(|term| self.lexicon().meanings(term.text.split_once(' ')?.0));
        let names_week = first_word.is_some_and(|meanings| meanings.contains(&Meaning::Unit(Unit::Week)));
        let names_month = follows_link && self.peek(meaning!(Month)).is_some();
        is_right_after
            || names_week
            || names_month
            || is_counted(self)
            || self.is_modifier() && self.peek(meaning!(Which)).is_none()
    }

    fn is_modifier(self) -> bool {
        let modifies = |meaning| match meaning {
            Meaning::Which(which) => Some(which != Which::This),
            Meaning::Unit(unit) => Some(unit > Unit::Day),
            Meaning::Month(_) => Some(!self.is(Meaning::Everyday)),
            _ => None,
        };
        // "An" is a year in French, but only after a number.
        self.peek(modifies) == Some(true)
            && !self.term().is_some_and(|term| self.setting.classes.common.has(&term.text) && term.text.len() < 3)
    }

    fn named_day(&mut self) -> Option<Day> {
        self.attempt(Cursor::nth_weekday)
            .or_else(|| self.attempt(Cursor::by_weekday))
            .or_else(|| self.written_date())
            .or_else(|| self.attempt(Cursor::directed_date))
            .or_else(|| self.attempt(Cursor::start_of_range))
            .or_else(|| self.attempt(Cursor::feast))
            .or_else(|| self.attempt(Cursor::bare_day))
            .or_else(|| {
                Some((self.setting.now.date().checked_add(self.take(meaning!(Day))?.days()).ok(), Certainty::Sure))
            })
    }

    /// "The day before" or "an hour later", without what it counts from. Any other day or time in the message is then
    /// not the one that is meant.
    pub fn dangling_distance(&mut self) -> Option<Reading> {
        let is_ordered = self.accept(Meaning::Which(Which::Next)) || self.accept(Meaning::Which(Which::Last));
        let unit = self.take(meaning!(Unit))?;
        let is_moved = [Meaning::After, Meaning::Before, Meaning::Later].into_iter().any(|word| self.is(word));
        let kind = if unit <= Unit::Hour { Kind::Time } else { Kind::Date };
        (is_moved && !self.starts(&self.lexicon().context.starts) || is_ordered && unit == Unit::Day)
            .then_some((Value::Unclear(kind), Certainty::Sure))
    }

    /// "Next 6 April" or "last 6 April", where the question looks that way too.
    fn directed_date(&mut self) -> Option<Day> {
        self.accept(Meaning::Which(if self.setting.looks_back { Which::Last } else { Which::Next })).then_some(())?;
        self.written_date()
    }

    /// "Two weeks and a day".
    pub fn length(&mut self, units: RangeInclusive<Unit>) -> Option<Span> {
        let (mut minutes, mut days, mut months) = (0.0, 0.0, 0.0);
        let start = self.at;
        while let Some((count, unit)) = self.attempt(|ahead| {
            ahead.step_if(ahead.at > start && ahead.is(Meaning::And));
            ahead.counted_unit().filter(|(_, unit)| units.contains(unit))
        }) {
            match unit {
                Unit::Minute => minutes += count,
                Unit::Hour => minutes += count * 60.0,
                Unit::Day => days += count,
                Unit::Week => days += count * 7.0,
                Unit::Fortnight => days += count * 14.0,
                Unit::Month => months += count,
                Unit::Year => months += count * 12.0,
            }
        }
        let is_whole = [minutes, days, months].iter().all(|count| count.fract() == 0.0);
        let span = Span::new().try_minutes(minutes as i64).ok()?.try_days(days as i64).ok()?;
        span.try_months(months as i64).ok().filter(|_| is_whole && self.at > start)
    }

    fn counted_unit(&mut self) -> Option<(f64, Unit)> {
        let counted = self.attempt(|ahead| ahead.number().filter(|number| !number.is_ordinal && number.value > 0.0));
        let mut count = match counted {
            Some(number) => number.value,
            None if self.is(Meaning::Unit(Unit::Fortnight)) => 1.0,
            // "The day after Boxing Day".
            None if self.previous().is(Meaning::DayMark)
                && (self.next().is(Meaning::After) || self.next().is(Meaning::Before)) =>
            {
                1.0
            }
            None => {
                let fraction = self.take(meaning!(Fraction));
                let has_article = self.accept(Meaning::Article);
                fraction.or(has_article.then_some(1.0))?
            }
        };
        // "Three more days".
        self.step_if(self.is(Meaning::Distortion) && self.peek(meaning!(Unit)).is_none());
        let unit = self.take(meaning!(Unit))?;
        let and_a_half = self.attempt(|ahead| {
            ahead.accept(Meaning::And).then_some(())?;
            ahead.accept(Meaning::Article);
            ahead.take(meaning!(Fraction))
        });
        count += and_a_half.unwrap_or(0.0);
        Some((count, unit))
    }

    /// "In 3 days", "3 days ago", "hace 3 días", "3 days after Friday".
    fn day_at_a_distance(&mut self) -> Option<Day> {
        let today = self.setting.now.date();
        let before = [(Meaning::Ahead, 1), (Meaning::Ago, -1)].into_iter().find(|(word, _)| self.is(*word));
        let length = if self.step_if(before.is_some()) {
            self.linked(|ahead| ahead.length(DATE_UNITS))?
        } else {
            self.length(DATE_UNITS)?
        };
        let from_a_day = self.attempt(|ahead| {
            // "A week on Friday".
            let is_weeks_on = before.is_none()
                && length.get_days() % 7 == 0
                && ahead.is(Meaning::Link)
                && ahead.next().peek(meaning!(Weekday)).is_some();
            let sign = if ahead.accept(Meaning::Before) {
                -1
            } else {
                (ahead.accept(Meaning::After) || is_weeks_on).then_some(1)?
            };
            Some((ahead.linked(Cursor::named_day)?, sign))
        });
        let ((origin, certainty), sign) = match from_a_day {
            Some(found) => found,
            None => {
                let after = [(Meaning::Later, 1), (Meaning::Ago, -1)].into_iter().find(|(word, _)| self.is(*word));
                // "In two weeks from the delivery" counts from a day that is not known.
                let has_unknown_origin = after.is_none()
                    && (self.is(Meaning::After) || self.is(Meaning::Before))
                    && !self.next().has_shape(Shape::Digits);
                // Beside another date, "a day later" may count from either.
                let has_unknown_origin =
                    has_unknown_origin || before.is_none() && self.anchor.is_some() && self.is(Meaning::Later);
                self.step_if(after.is_some());
                ((Some(today).filter(|_| !has_unknown_origin), Certainty::Sure), after.or(before)?.1)
            }
        };
        let mut day = origin.and_then(|origin| origin.checked_add(length * sign).ok());
        // "In two weeks, on Thursday".
        if length.get_days() % 7 == 0
            && let Some(weekday) = self.linked(|ahead| ahead.take(meaning!(Weekday)))
        {
            day = day.map(|day| in_week_of(day, weekday));
        }
        Some((day, certainty.max(Certainty::Likely)))
    }

    /// "The first Monday in March".
    fn nth_weekday(&mut self) -> Option<Day> {
        let nth = if self.accept(Meaning::Which(Which::Last)) {
            -1
        } else {
            self.plain_number().filter(|number| number.is_ordinal)?.whole_in(1..=5)? as i8
        };
        let weekday = Weekday::from_monday_zero_offset(self.take(meaning!(Weekday))?).ok()?;
        let calendar = self.setting.calendar();
        let in_month = |year, month: i8| date(year, month.into(), 1)?.nth_weekday_of_month(nth, weekday).ok();
        let day = if let Some(which) = self.linked(|ahead| ahead.which(Unit::Month)) {
            let month = calendar.today.saturating_add(which.steps().months());
            in_month(month.year(), month.month())
        } else {
            let month = self.linked(|ahead| ahead.take(meaning!(Month)))?;
            self.clone().day_of_month().is_none().then_some(())?;
            self.in_some_year(|year| in_month(year, month))
        };
        Some((day, Certainty::Likely))
    }

    /// In the year that follows in the text, or else in the nearest.
    fn in_some_year(&mut self, in_year: impl Fn(i16) -> Option<Date>) -> Option<Date> {
        match self.linked(|ahead| ahead.year(false)) {
            Some(year) => in_year(year),
            None => self.setting.calendar().nearest(in_year),
        }
    }

    fn feast(&mut self) -> Option<Day> {
        let which = self.take(meaning!(Which));
        let feast =
            self.take(|meaning| matches!(meaning, Meaning::Holiday { .. } | Meaning::Easter(_)).then_some(meaning))?;
        let in_year = |year| match feast {
            Meaning::Holiday { month, day } => date(year, month.into(), day.into()),
            Meaning::Easter(days) => easter(year)?.checked_add(days.days()).ok(),
            _ => None,
        };
        let day = match which {
            Some(Which::AfterNext) => None,
            Some(which) => {
                super::Calendar { looks_back: which == Which::Last, ..self.setting.calendar() }.nearest(in_year)
            }
            None => self.in_some_year(in_year),
        };
        Some((day, Certainty::Likely))
    }

    fn by_weekday(&mut self) -> Option<Day> {
        let (start, calendar) = (*self, self.setting.calendar());
        let week_before = self.which(Unit::Week);
        if week_before.is_some() {
            self.skip_links();
        }
        let mut which = None;
        while let Some(word) = self.take(meaning!(Which)) {
            which = Some(word);
        }
        let is_everyday = self.is(Meaning::Everyday);
        let weekday = self.take(meaning!(Weekday))?;
        let is_that_weekday = |day: &Date| weekday_of(*day) == weekday;

        if let Some((day, certainty)) = self.linked(Cursor::written_date) {
            return Some((day.filter(is_that_weekday), certainty));
        }
        if let Some(week) = week_before.or_else(|| self.linked(|ahead| ahead.which(Unit::Week))) {
            return Some((
                Some(in_week_of(calendar.today.saturating_add(week.steps().weeks()), weekday)),
                Certainty::Sure,
            ));
        }
        // "Tuesday in a week" counts from the Tuesday to come.
        let weeks_on =
            self.attempt(|ahead| ahead.accept(Meaning::Ahead).then(|| ahead.length(Unit::Week..=Unit::Fortnight))?);
        if let Some(length) = weeks_on {
            return Some((calendar.weekday(weekday).checked_add(length).ok(), Certainty::Guessed));
        }
        if let Some((day, _)) = self.linked(Cursor::day_at_a_distance) {
            return Some((day.map(|day| in_week_of(day, weekday)), Certainty::Guessed));
        }
        if let Some(day) = self.attempt(|ahead| ahead.day_after_weekday(weekday)) {
            return Some(day);
        }
        // "Friday next", but not "Friday this time".
        let after = self.attempt(|ahead| {
            ahead
                .take(meaning!(Which))
                .filter(|which| *which != Which::This && !ahead.is_content_word() && !ahead.is_modifier())
        });
        if let Some(which) = after.or(which) {
            let (day, is_ambiguous) = calendar.which_weekday(which, weekday);
            return Some((Some(day), if is_ambiguous { Certainty::Guessed } else { Certainty::Sure }));
        }
        // "I sat down" has no Saturday.
        let is_in_sentence = self.is_content_word()
            || start.previous().is_content_word()
            || start.previous().starts(&self.setting.classes.subjects);
        (!is_everyday || !is_in_sentence).then_some(())?;
        let day = calendar.weekday_beside(self.anchor, weekday);
        let is_plain = weekday != weekday_of(calendar.today) && day == calendar.weekday(weekday);
        Some((Some(day), if is_plain { Certainty::Sure } else { Certainty::Likely }))
    }

    /// The "the 12th" of "Tuesday the 12th".
    fn day_after_weekday(&mut self, weekday: i8) -> Option<Day> {
        self.step_if(self.is_symbol(","));
        let (has_mark, start) = (self.accept(Meaning::DayMark), *self);
        let is_ordinal = start.clone().plain_number()?.is_ordinal;
        let day = self
            .day_of_month()
            .filter(|_| !self.is_content_word() && self.peek(meaning!(MinutesFirst)).is_none() || is_ordinal)?;
        let mut candidates = self.setting.calendar().days_numbered(day).enumerate();
        let found = candidates.find(|(_, date)| weekday_of(*date) == weekday);
        match found {
            Some((0, date)) => Some((Some(date), Certainty::Sure)),
            // "Friday 7" is likelier an hour than a day that is months away.
            _ if !has_mark && !is_ordinal && (day <= 12 || !self.expects(Kind::Date)) => None,
            _ => Some((found.map(|(_, date)| date), Certainty::Guessed)),
        }
    }

    /// The 5 of "5 to 7 March".
    fn start_of_range(&mut self) -> Option<Day> {
        let first = self.day_of_month().filter(|_| !self.expects(Kind::Number))?;
        self.step_if(self.is_symbol("."));
        let joins = self.is_symbol("-")
            || self.is(Meaning::And)
            || self.is(Meaning::Or)
            || self.starts(&self.lexicon().context.ends);
        let mut end = self.next();
        end.accept(Meaning::DayMark);
        end.clone().day_of_month().filter(|_| joins)?;
        let last = end.written_date()?.0.filter(|last| i16::from(last.day()) > first)?;
        Some((date(last.year(), last.month().into(), first), Certainty::Sure))
    }

    /// "The 12th", or "the 12th of next month".
    fn bare_day(&mut self) -> Option<Day> {
        let (has_mark, number) = (self.previous().is(Meaning::DayMark), self.clone().plain_number()?);
        let follows_link = self.previous().is(Meaning::Link);
        let day = self.day_of_month()?;
        let calendar = self.setting.calendar();
        if let Some(which) = self.linked(|ahead| ahead.which(Unit::Month)) {
            let month = calendar.today.saturating_add(which.steps().months());
            return Some((date(month.year(), month.month().into(), day), Certainty::Sure));
        }
        let is_plain = match (number.is_ordinal, number.digits.is_some()) {
            (true, true) => has_mark || follows_link || self.expects(Kind::Date),
            (false, true) => has_mark && !self.expects(Kind::Number) && !self.expects(Kind::Amount),
            (_, false) => has_mark && self.expects(Kind::Date) && !number.is_weak,
        };
        // "The 3rd floor" and "the first one".
        let counts_something = self.is_content_word() && !self.expects(Kind::Date)
            || self.is(Meaning::Weak)
            || self.is_unit()
            || self.is(Meaning::Later);
        let certainty = if self.is_content_word() { Certainty::Guessed } else { Certainty::Likely };
        (is_plain && !counts_something).then(|| (calendar.day_beside(self.anchor, day), certainty))
    }
}
