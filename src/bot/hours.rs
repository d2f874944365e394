use jiff::civil::{Date, DateTime, Time};

use crate::files::Field;
use crate::language::pattern;

const DAYS: [&str; 7] = ["monday", "tuesday", "wednesday", "thursday", "friday", "saturday", "sunday"];
const DAY: u32 = 24 * 60;

/// When agents work, in the bot's time zone.
#[derive(Default)]
pub struct Hours {
    /// From Monday, in minutes after midnight. A shift that passes midnight ends above `DAY`.
    shifts: [Vec<std::ops::Range<u32>>; 7],
    /// `YYYY-MM-DD`, or `MM-DD` for every year.
    holidays: Vec<String>,
}

impl Hours {
    pub(super) fn read(field: Field) -> Self {
        let mut hours = Self::default();
        for entry in field.entries() {
            if entry.name == "holidays" {
                hours.holidays = entry.items().filter_map(|day| day.convert(parse_holiday)).collect();
            } else if let Some(days) = parse_days(entry.name) {
                let shifts: Vec<_> = entry
                    .items()
                    .filter(|shift| shift.node.as_str() != Some("closed"))
                    .filter_map(|shift| shift.convert(parse_shift))
                    .collect();
                days.for_each(|day| hours.shifts[day] = shifts.clone());
            } else {
                entry.error("is not a day (`monday`), a range of days (`monday-friday`) or `holidays`");
            }
        }
        hours
    }

    /// On some day of the week.
    pub fn is_ever_open_at(&self, time: Time) -> bool {
        let minute = time.hour() as u32 * 60 + time.minute() as u32;
        self.shifts.iter().flatten().any(|shift| shift.contains(&minute) || shift.contains(&(minute + DAY)))
    }

    pub fn is_open(&self, now: DateTime) -> bool {
        let minute = now.hour() as u32 * 60 + now.minute() as u32;
        let covers = |date: Date, minute: u32| {
            let written = date.to_string();
            !self.holidays.iter().any(|holiday| written.ends_with(holiday))
                && self.shifts[date.weekday().to_monday_zero_offset() as usize]
                    .iter()
                    .any(|shift| shift.contains(&minute))
        };
        covers(now.date(), minute) || now.date().yesterday().is_ok_and(|yesterday| covers(yesterday, minute + DAY))
    }
}

pub(super) fn parse_days(text: &str) -> Option<impl Iterator<Item = usize> + use<>> {
    let day =
        |name: &str| DAYS.iter().position(|day| name.trim().len() >= 3 && day.starts_with(&name.trim().to_lowercase()));
    let (first, last) = text.split_once(['-', '–']).unwrap_or((text, text));
    let (first, last) = (day(first)?, day(last)?);
    Some((0..=(last + 7 - first) % 7).map(move |step| (first + step) % 7))
}

fn parse_shift(text: &str) -> Result<std::ops::Range<u32>, String> {
    let parts = pattern!(r"^([0-9]{1,2}):([0-5][0-9])\s*[-–]\s*([0-9]{1,2}):([0-5][0-9])$").captures(text);
    let minutes = |group: usize| {
        let parts = parts.as_ref()?;
        Some(parts[group].parse::<u32>().ok()? * 60 + parts[group + 1].parse::<u32>().ok()?)
            .filter(|minutes| *minutes <= DAY)
    };
    let (start, end) = minutes(1)
        .zip(minutes(3))
        .ok_or_else(|| format!("must be `closed` or hours such as 09:00-17:30, not {text:?}"))?;
    Ok(start..if end <= start { end + DAY } else { end })
}

fn parse_holiday(text: &str) -> Result<String, String> {
    // 2000 had a 29 February.
    let full = if text.len() == 5 { format!("2000-{text}") } else { text.to_owned() };
    let is_date = full.parse::<Date>().is_ok_and(|date| date.to_string() == full);
    if is_date {
        Ok(text.to_owned())
    } else {
        Err(format!("must be dates such as 2027-01-01, or 12-25 for every year, not {text:?}"))
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::files::{Faults, Place, yaml};

    #[test]
    fn shifts_pass_midnight_and_holidays_close() {
        let node = yaml::parse("{mon-fri: 09:00-18:00, sat: 22:00-02:00, holidays: [12-25]}", &Place::file("bot.yaml"))
            .unwrap();
        let hours = Hours::read(Field::new("hours", &node, &Faults::default()));
        for (time, open) in [
            ("2026-12-21T09:00", true),
            ("2026-12-21T18:00", false),
            ("2026-12-25T12:00", false),
            ("2026-12-27T01:00", true),
            ("2026-12-27T12:00", false),
        ] {
            assert_eq!(hours.is_open(time.parse().unwrap()), open, "{time}");
        }
    }
}
