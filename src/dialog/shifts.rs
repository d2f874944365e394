//! Which skills have agents on shift, as far as that is known.

use std::collections::BTreeMap;

use jiff::Timestamp;

#[derive(Debug, Default)]
pub struct Shifts {
    /// By the skill's name.
    pub skills: BTreeMap<String, Shift>,
    /// From then on nothing is known.
    pub stale_at: Timestamp,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Shift {
    pub is_on: bool,
    pub next_on: Option<Timestamp>,
    pub next_off: Option<Timestamp>,
}

pub static UNKNOWN_SHIFTS: Shifts = Shifts { skills: BTreeMap::new(), stale_at: Timestamp::UNIX_EPOCH };

impl Shifts {
    /// A shift may have begun or ended since it was read.
    pub fn of(&self, skill: &str, now: Timestamp) -> Option<Shift> {
        let read = self.skills.get(skill).filter(|_| now < self.stale_at)?;
        let [began, ended] = [read.next_on, read.next_off].map(|time| time.filter(|time| *time <= now));
        let is_on = if began.is_none() && ended.is_none() { read.is_on } else { began >= ended };
        Some(Shift { is_on, next_on: read.next_on.filter(|time| *time > now), ..*read })
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_shift_begins_and_ends_between_polls_and_is_unknown_once_stale() {
        let at = |second| Timestamp::from_second(second).unwrap();
        let off = Shift { is_on: false, next_on: Some(at(10)), next_off: Some(at(20)) };
        let on = Shift { is_on: true, next_on: Some(at(20)), next_off: Some(at(10)) };
        let shifts = Shifts { skills: [("off".into(), off), ("on".into(), on)].into(), stale_at: at(30) };
        let over_time = |skill| [5, 15, 25, 35].map(|second| shifts.of(skill, at(second)).map(|shift| shift.is_on));
        assert_eq!(over_time("off"), [Some(false), Some(true), Some(false), None]);
        assert_eq!(over_time("on"), [Some(true), Some(false), Some(true), None]);
        assert_eq!(shifts.of("off", at(25)).unwrap().next_on, None);
    }
}
