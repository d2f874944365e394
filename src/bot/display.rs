//! How each type of value is shown to a customer, and how it is kept in a summary.

use jiff::civil::Date;

use super::{Phrase, Settings, SlotKind};

/// Beyond this many days, a date without its year would be read as another.
const DAYS_WITHOUT_YEAR: i32 = 330;

impl SlotKind {
    /// In a placeholder. None where that is the stored value itself.
    pub fn display(&self, value: &str, settings: &Settings, today: Date) -> Option<String> {
        match self {
            Self::Date { past, .. } => {
                // A date of birth needs its year. For a day to come, the owner's format is left as it is.
                let date = value.parse().ok()?;
                Some(settings.show_date(date, *past && needs_year(date, today, true)))
            }
            Self::List(list) => list.titles.get(list.values.iter().position(|own| own == value)?).cloned(),
            _ => None,
        }
    }

    /// On its own, when the bot says what it has understood.
    pub fn read_back(&self, value: &str, currency: Option<&str>, settings: &Settings, today: Date) -> String {
        let has_comma = settings.words.lexicon.formats.decimal_comma == Some(true);
        let number = || if has_comma { value.replace('.', ",") } else { value.to_owned() };
        match self {
            Self::Number(_) => number(),
            Self::Amount { .. } => currency.map_or_else(number, |currency| format!("{} {currency}", number())),
            Self::YesNo => {
                settings.phrases.get(if value == "yes" { Phrase::Yes } else { Phrase::No }).source().to_owned()
            }
            Self::Date { past, .. } => value
                .parse()
                .map_or_else(|_| value.to_owned(), |date| settings.show_date(date, needs_year(date, today, *past))),
            _ => self.display(value, settings, today).unwrap_or_else(|| value.to_owned()),
        }
    }

    /// What stands for a private value. Out of its sentence, redaction alone might pass over it.
    pub fn private_label(&self) -> Option<&'static str> {
        match self {
            Self::Phone => Some("[PHONE]"),
            Self::Location => Some("[LOCATION]"),
            _ => None,
        }
    }
}

fn needs_year(date: Date, today: Date, looks_back: bool) -> bool {
    let days = (date - today).get_days() * if looks_back { -1 } else { 1 };
    !(0..=DAYS_WITHOUT_YEAR).contains(&days)
}

impl Settings {
    pub fn show_date(&self, date: Date, with_year: bool) -> String {
        let mut format = self
            .phrases
            .get(if with_year { Phrase::DateFormatWithYear } else { Phrase::DateFormat })
            .source()
            .to_owned();
        let lexicon = &self.words.lexicon;
        for (code, name) in [
            ("%A", lexicon.weekdays.get(date.weekday().to_monday_zero_offset() as usize)),
            ("%B", lexicon.months.get(date.month() as usize - 1)),
        ] {
            format = name.map(|name| format.replace(code, &name.replace('%', "%%"))).unwrap_or(format);
        }
        jiff::fmt::strtime::format(&format, date).unwrap_or_else(|_| date.to_string())
    }
}
