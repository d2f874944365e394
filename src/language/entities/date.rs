//! Dates, from "2026-03-01" to "next Friday".

use jiff::ToSpan;
use jiff::civil::Date;

use super::{Found, numbers, without_overlaps};
use crate::language::pattern;
use crate::language::text::{normalize, words};

const MONTHS: [&str; 12] = [
    "january",
    "february",
    "march",
    "april",
    "may",
    "june",
    "july",
    "august",
    "september",
    "october",
    "november",
    "december",
];
const WEEKDAYS: [&str; 7] = ["monday", "tuesday", "wednesday", "thursday", "friday", "saturday", "sunday"];

/// Names in the bot's language, understood beside the English ones.
#[derive(Clone, Debug, Default)]
pub struct DateWords {
    pub months: Vec<String>,
    /// From Monday.
    pub weekdays: Vec<String>,
    pub today: Vec<String>,
    pub tomorrow: Vec<String>,
    pub yesterday: Vec<String>,
}

#[derive(Clone, Copy)]
pub struct Calendar<'a> {
    /// Where the customer is.
    pub today: Date,
    /// Whether `01/02` is the first of February.
    pub day_first: bool,
    /// Whether "Friday" and "3 May" look back rather than ahead.
    pub looks_back: bool,
    pub words: &'a DateWords,
}

/// Each as `YYYY-MM-DD`.
pub fn dates(text: &str, calendar: Calendar) -> Vec<Found> {
    let found = |span, date: Date| Found { span, value: date.to_string() };
    let in_digits = pattern!(r"\b([0-9]{1,4})(?:/([0-9]{1,2})\b(?:/([0-9]{2,4}))?|[.-]([0-9]{1,2})[.-]([0-9]{1,4}))\b")
        .captures_iter(text)
        .filter_map(|parts| {
            let numbers: Vec<i16> =
                parts.iter().skip(1).flatten().filter_map(|part| part.as_str().parse().ok()).collect();
            Some(found(parts.get_match().range(), calendar.numeric(&numbers)?))
        });
    let (spans, words): (Vec<_>, Vec<String>) = words(text).into_iter().unzip();
    let words: Vec<&str> = words.iter().map(String::as_str).collect();
    let read = |reader: Reader| {
        let (spans, words) = (&spans, &words);
        (0..words.len()).filter_map(move |at| {
            reader(calendar, &words[at..])
                .map(|(date, length)| found(spans[at].start..spans[at + length - 1].end, date))
        })
    };
    let mut explicit: Vec<Found> = in_digits.chain(read(with_month)).collect();
    // In "Friday 3 May" the weekday is part of the date, and in "31 February" nothing else is one.
    let touches = |relative: &Found, date: &Found| {
        text.get(relative.span.end..date.span.start).is_some_and(|gap| matches!(normalize(gap).as_str(), "" | "the"))
    };
    let relative: Vec<Found> =
        read(relative).filter(|relative| !explicit.iter().any(|date| touches(relative, date))).collect();
    explicit.extend(relative);
    without_overlaps(explicit.into_iter())
}

/// Reads a date from the start of some words, and says how many it took.
type Reader = fn(Calendar, &[&str]) -> Option<(Date, usize)>;

fn day_number(word: &str) -> Option<i16> {
    pattern!(r"^([0-9]{1,2})(?:st|nd|rd|th)?$").captures(word)?[1].parse().ok()
}

fn with_month(calendar: Calendar, words: &[&str]) -> Option<(Date, usize)> {
    let month = |word: &str| name_index(word, &MONTHS, &calendar.words.months).map(|index| index as i16 + 1);
    let after_link = |at: usize| at + usize::from(matches!(words.get(at), Some(&("of" | "de" | "the"))));
    let second = after_link(1);
    let (first_word, second_word) = (*words.first()?, *words.get(second)?);
    let (day, month) =
        day_number(first_word).zip(month(second_word)).or_else(|| day_number(second_word).zip(month(first_word)))?;
    let third = after_link(second + 1);
    let year = words.get(third).and_then(|word| word.parse().ok()).filter(|year| (1900..2200).contains(year));
    Some((calendar.date(year, month, day)?, 1 + if year.is_some() { third } else { second }))
}

fn relative(calendar: Calendar, words: &[&str]) -> Option<(Date, usize)> {
    let is = |names: &[String], word: &str| names.iter().any(|name| normalize(name) == word);
    let count =
        |word: &str| if word == "a" { Some(1) } else { numbers(word, false).first()?.value.parse::<i16>().ok() };
    let unit = |word: &str| {
        [("day", 1), ("week", 7)]
            .into_iter()
            .find(|(name, _)| word.trim_end_matches('s') == *name)
            .map(|(_, days)| days)
    };
    // "sat", "sun" and "wed" are ordinary words too, so short names count only at the end.
    let weekday = |at: usize| {
        words
            .get(at)
            .filter(|word| words.len() == at + 1 || !matches!(**word, "sat" | "sun" | "wed" | "mon"))
            .and_then(|word| name_index(word, &WEEKDAYS, &calendar.words.weekdays))
            .map(|index| index as i32)
    };
    let now = i32::from(calendar.today.weekday().to_monday_zero_offset());
    let (ahead, back) = (|day: i32| (day - now + 6) % 7 + 1, |day: i32| -((now - day + 6) % 7 + 1));
    let (days, length) = match (words, weekday(0), weekday(1)) {
        (["day", "after", "tomorrow", ..], ..) => (2, 3),
        (["day", "before", "yesterday", ..], ..) => (-2, 3),
        ([word, ..], ..) if matches!(*word, "today" | "tonight") || is(&calendar.words.today, word) => (0, 1),
        ([word, ..], ..)
            if matches!(*word, "tomorrow" | "tommorow" | "tomorow" | "tmrw") || is(&calendar.words.tomorrow, word) =>
        {
            (1, 1)
        }
        ([word, ..], ..) if *word == "yesterday" || is(&calendar.words.yesterday, word) => (-1, 1),
        ([_, "next", "week", ..], Some(day), _) => (7 - now + day, 3),
        (["next", "week", _, ..], ..) => (7 - now + weekday(2)?, 3),
        (["last", ..], _, Some(day)) => (back(day), 2),
        (["next", ..], _, Some(day)) => (ahead(day), 2),
        (["this", ..], _, Some(day)) if day == now => (0, 2),
        (_, Some(day), _) => (if calendar.looks_back { back(day) } else { ahead(day) }, 1),
        (["in", number, name, ..], ..) => (i32::from(count(number)?) * unit(name)?, 3),
        ([number, name, "ago", ..], ..) => (-i32::from(count(number)?) * unit(name)?, 3),
        ([number, name, "from", "now" | "today", ..], ..) => (i32::from(count(number)?) * unit(name)?, 4),
        _ => return None,
    };
    Some((calendar.today.checked_add(days.days()).ok()?, length))
}

/// English names may be cut short, as in "Sept".
fn name_index(word: &str, english: &[&str], own: &[String]) -> Option<usize> {
    let is_english = |name: &&str| word.len() >= 3 && name.starts_with(word);
    own.iter().position(|name| normalize(name) == word).or_else(|| english.iter().position(is_english))
}

impl Calendar<'_> {
    fn numeric(self, parts: &[i16]) -> Option<Date> {
        let (first, second, year) = match *parts {
            [year @ (1000..), month, day] => return self.date(Some(year), month, day),
            [first, second, year @ ..100] => (first, second, Some(2000 + year)),
            [first, second, year @ (1000..)] => (first, second, Some(year)),
            [first, second] => (first, second, None),
            _ => return None,
        };
        let day_first = first > 12 || self.day_first && second <= 12;
        if day_first { self.date(year, second, first) } else { self.date(year, first, second) }
    }

    /// Without a year, the nearest such day in the direction that the question looks.
    fn date(self, year: Option<i16>, month: i16, day: i16) -> Option<Date> {
        let in_year = |year: i16| Date::new(year, month.try_into().ok()?, day.try_into().ok()?).ok();
        if let Some(year) = year {
            return in_year(year);
        }
        let step = if self.looks_back { -1 } else { 1 };
        (0..=4)
            .filter_map(|years| in_year(self.today.year() + step * years))
            .find(|date| *date == self.today || (*date < self.today) == self.looks_back)
    }
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;

    use super::super::values;
    use super::*;

    /// On Monday, 21 December 2026.
    fn read(text: &str, day_first: bool) -> Vec<String> {
        let words =
            DateWords { months: vec!["Enero".into()], tomorrow: vec!["mañana".into()], ..DateWords::default() };
        values(dates(
            text,
            Calendar { today: jiff::civil::date(2026, 12, 21), day_first, looks_back: false, words: &words },
        ))
    }

    #[test]
    fn dates_are_read_from_today() {
        for (text, date) in [
            ("next Friday please", "2026-12-25"),
            ("on monday", "2026-12-28"),
            ("Friday next week", "2027-01-01"),
            ("the day after tomorrow", "2026-12-23"),
            ("in two weeks", "2027-01-04"),
            ("Sunday the 3rd of Jan", "2027-01-03"),
            ("March 5, 2028", "2028-03-05"),
            ("2027-02-01", "2027-02-01"),
            ("2/1", "2027-02-01"),
            ("24.12.26", "2026-12-24"),
            ("mañana", "2026-12-22"),
            ("3 de enero", "2027-01-03"),
        ] {
            assert_eq!(read(text, false), [date], "{text}");
        }
        assert_eq!(read("2/1", true), ["2027-01-02"]);
        for text in ["31 February", "may I", "I sat down", "2.50"] {
            assert!(read(text, false).is_empty(), "{text}");
        }
    }

    proptest! {
        #[test]
        fn whatever_is_found_is_a_real_date(text in "(in |next |week |days |ago |may |fri |of |[0-9]{1,6}[ /.-]|\\PC){0,10}") {
            for date in read(&text, false) {
                prop_assert!(date.parse::<Date>().is_ok());
            }
        }
    }
}
