//! The words that values are made of, and a region's formats. `packs/en/values.yaml` says what each is.

use foldhash::HashMap;

use super::terms;
use crate::files::{Field, Fields};
use crate::language::pack::WordClass;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Meaning {
    Cardinal(f64),
    Ordinal(f64),
    Scale(f64),
    Fraction(f64),
    OrdinalEnding,
    Distortion,
    And,
    Or,
    Point,
    Negative,
    Article,
    Weak,

    /// None for the region's dollar.
    Currency(Option<Currency>),
    Cents,

    Month(i8),
    /// From Monday, which is 0.
    Weekday(i8),
    Everyday,
    /// Days from today.
    Day(i16),
    Holiday {
        month: i8,
        day: i8,
    },
    /// Days from Easter Sunday.
    Easter(i16),
    NotADate,
    Unit(Unit),
    Which(Which),
    Ahead,
    Ago,
    Later,
    After,
    Before,
    Bound,
    DayMark,
    Link,

    At,
    HourMark,
    /// The minutes stand in front of the hour. The number is their sign.
    MinutesFirst(i8),
    HourFirst(i8),
    DayPart(DayPart),
    /// Noon or midnight.
    Hour(i8),
}

#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
pub enum Unit {
    Minute,
    Hour,
    Day,
    Week,
    Fortnight,
    Month,
    Year,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Which {
    Last,
    This,
    Next,
    AfterNext,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum DayPart {
    Am,
    Pm,
    Morning,
    Afternoon,
    Evening,
    Night,
}

/// An ISO 4217 code.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Currency([u8; 3]);

impl Currency {
    pub fn parse(code: &str) -> Option<Self> {
        let letters: [u8; 3] = code.as_bytes().try_into().ok()?;
        letters.iter().all(u8::is_ascii_alphabetic).then(|| Self(letters.map(|letter| letter.to_ascii_uppercase())))
    }

    pub fn code(&self) -> &str {
        str::from_utf8(&self.0).expect("a code is ASCII")
    }
}

#[derive(Clone, Copy)]
pub struct Formats {
    /// Whether `01/02` is the first of February.
    pub day_first: bool,
    /// None where the language's habit is not known.
    pub decimal_comma: Option<bool>,
    pub dollar: Currency,
}

macro_rules! context_words {
    ($($name:ident),*) => {
        /// The words around a value that say whose it is.
        #[derive(Clone, Default)]
        pub struct ContextWords {
            $(pub $name: WordClass,)*
            pub plural_endings: Vec<String>,
        }

        impl ContextWords {
            fn read(file: Fields) -> Self {
                let fields = file.map("context", &[$(stringify!($name),)* "plural_endings"]);
                let list = |key| fields.map(|fields| fields.texts(key)).unwrap_or_default();
                Self { $($name: WordClass::of(&list(stringify!($name))),)* plural_endings: list("plural_endings") }
            }
        }
    };
}

context_words! {
    heads, one_person, many_people, not_plural, measures, refusals_after, refusals_before, replacing, replaced, past_tense, starts, ends,
    calling, references, name_cues, weak_name_cues, name_endings, name_particles, everyday_names, titles, time_names, name_names
}

#[derive(Clone)]
pub struct Lexicon {
    pub formats: Formats,
    pub context: ContextWords,
    /// As they are shown. Empty where they are not known.
    pub months: Vec<String>,
    pub weekdays: Vec<String>,
    pub(super) has_compounds: bool,
    pub(super) has_units_first: bool,
    pub(super) half_is_before: bool,
    /// By an entry's terms, joined by spaces. The start of an entry is here too, if only with no meaning.
    entries: HashMap<String, Vec<Meaning>>,
    regions: HashMap<String, Formats>,
}

impl Default for Lexicon {
    fn default() -> Self {
        Self {
            formats: Formats { day_first: true, decimal_comma: None, dollar: Currency(*b"USD") },
            context: ContextWords::default(),
            months: Vec::new(),
            weekdays: Vec::new(),
            has_compounds: false,
            has_units_first: false,
            half_is_before: false,
            entries: HashMap::default(),
            regions: HashMap::default(),
        }
    }
}

impl Lexicon {
    pub fn in_region(&self, region: Option<&str>) -> Self {
        let formats = self.regions.get(region.unwrap_or("none")).copied().unwrap_or(self.formats);
        Self { formats, ..self.clone() }
    }

    pub fn add(&mut self, entry: &str, meaning: Meaning) {
        let mut key = String::new();
        for term in terms::split(entry.trim_end_matches('.')) {
            key += if key.is_empty() { "" } else { " " };
            key += &term.text;
            self.entries.entry(key.clone()).or_default();
        }
        if let Some(meanings) = self.entries.get_mut(&key) {
            meanings.push(meaning);
        }
    }

    /// An owner's names, from January. They are understood beside the pack's, and shown in their place.
    pub fn name_months(&mut self, names: Vec<String>) {
        for (name, month) in names.iter().zip(1..=12) {
            self.add(name, Meaning::Month(month));
        }
        if !names.is_empty() {
            self.months = names;
        }
    }

    /// Like [`Self::name_months`], from Monday.
    pub fn name_weekdays(&mut self, names: Vec<String>) {
        for (name, weekday) in names.iter().zip(0..7) {
            self.add(name, Meaning::Weekday(weekday));
        }
        if !names.is_empty() {
            self.weekdays = names;
        }
    }

    /// Whether the normalised word is an entry on its own.
    pub fn knows(&self, word: &str) -> bool {
        self.meanings(word).is_some_and(|meanings| !meanings.is_empty())
    }

    pub fn is_link(&self, word: &str) -> bool {
        self.meanings(word).is_some_and(|meanings| meanings.contains(&Meaning::Link) || meanings.contains(&Meaning::At))
    }

    /// "And" or "or".
    pub fn joins(&self, word: &str) -> bool {
        self.meanings(word).is_some_and(|meanings| meanings.contains(&Meaning::And) || meanings.contains(&Meaning::Or))
    }

    pub fn words(&self) -> impl Iterator<Item = &str> {
        self.entries.keys().map(String::as_str)
    }

    /// None if no entry even starts like this.
    pub(super) fn meanings(&self, key: &str) -> Option<&[Meaning]> {
        self.entries.get(key).map(Vec::as_slice)
    }

    /// Adds the words of a pack's file.
    pub fn read(&mut self, file: Field) {
        let Some(file) = file.map(&["formats", "numbers", "money", "dates", "times", "context"]) else { return };
        if let Some(formats) = file.get("formats") {
            self.formats = read_formats(formats, self.formats);
            for region in Fields(formats).entries("regions") {
                self.regions.insert(region.name.to_owned(), read_formats(region, self.formats));
            }
        }
        for section in ["numbers", "money", "dates", "times"] {
            for field in file.entries(section) {
                self.read_key(section, field);
            }
        }
        self.context = ContextWords::read(file);
    }

    fn read_key(&mut self, section: &str, field: Field) {
        match field.name {
            "compounds" => self.has_compounds = field.flag() == Some(true),
            "units_first" => self.has_units_first = field.flag() == Some(true),
            "half_is_before" => self.half_is_before = field.flag() == Some(true),
            "months" => self.months = self.read_names(field, |index| Meaning::Month(index + 1)),
            "weekdays" => self.weekdays = self.read_names(field, Meaning::Weekday),
            key if field.is_map() => {
                for entry in field.entries() {
                    self.read_list(entry, keyed_meaning(key, entry.name));
                }
            }
            key => self.read_list(field, plain_meaning(section, key)),
        }
    }

    fn read_list(&mut self, field: Field, meaning: Option<Meaning>) {
        let Some(meaning) = meaning else { return field.error("is not known here") };
        for entry in field.texts() {
            self.add(&entry, meaning);
        }
    }

    /// Gives the first spelling of each name.
    fn read_names(&mut self, field: Field, meaning: fn(i8) -> Meaning) -> Vec<String> {
        for (spellings, index) in field.items().zip(0..) {
            self.read_list(spellings, Some(meaning(index)));
        }
        field.items().filter_map(|spellings| spellings.texts().into_iter().next()).collect()
    }
}

fn read_formats(field: Field, inherited: Formats) -> Formats {
    let Some(fields) = field.map(&["day_first", "decimal_comma", "dollar", "regions"]) else { return inherited };
    Formats {
        day_first: fields.flag("day_first").unwrap_or(inherited.day_first),
        decimal_comma: fields.flag("decimal_comma").or(inherited.decimal_comma),
        dollar: fields.text("dollar").and_then(|code| Currency::parse(&code)).unwrap_or(inherited.dollar),
    }
}

fn keyed_meaning(key: &str, name: &str) -> Option<Meaning> {
    Some(match (key, name) {
        ("cardinals", _) => Meaning::Cardinal(name.parse().ok()?),
        ("ordinals", _) => Meaning::Ordinal(name.parse().ok()?),
        ("scales", _) => Meaning::Scale(name.parse().ok()?),
        ("fractions", _) => Meaning::Fraction(name.parse().ok()?),
        ("currencies", "dollar") => Meaning::Currency(None),
        ("currencies", _) => Meaning::Currency(Some(Currency::parse(name)?)),
        ("days", _) => Meaning::Day(name.parse().ok()?),
        ("easter", _) => Meaning::Easter(name.parse().ok()?),
        ("holidays", _) => {
            let (month, day) = name.split_once('-')?;
            Meaning::Holiday { month: month.parse().ok()?, day: day.parse().ok()? }
        }
        ("units", "minute") => Meaning::Unit(Unit::Minute),
        ("units", "hour") => Meaning::Unit(Unit::Hour),
        ("units", "day") => Meaning::Unit(Unit::Day),
        ("units", "week") => Meaning::Unit(Unit::Week),
        ("units", "fortnight") => Meaning::Unit(Unit::Fortnight),
        ("units", "month") => Meaning::Unit(Unit::Month),
        ("units", "year") => Meaning::Unit(Unit::Year),
        _ => return None,
    })
}

fn plain_meaning(section: &str, key: &str) -> Option<Meaning> {
    Some(match (section, key) {
        ("numbers", "ordinal_endings") => Meaning::OrdinalEnding,
        ("numbers", "distortions") => Meaning::Distortion,
        ("numbers", "and") => Meaning::And,
        ("numbers", "or") => Meaning::Or,
        ("numbers", "point") => Meaning::Point,
        ("numbers", "minus") => Meaning::Negative,
        ("numbers", "articles") => Meaning::Article,
        ("numbers", "weak") => Meaning::Weak,
        ("money", "cents") => Meaning::Cents,
        ("dates", "everyday") => Meaning::Everyday,
        ("dates", "not_dates") => Meaning::NotADate,
        ("dates", "last") => Meaning::Which(Which::Last),
        ("dates", "this") => Meaning::Which(Which::This),
        ("dates", "next") => Meaning::Which(Which::Next),
        ("dates", "after_next") => Meaning::Which(Which::AfterNext),
        ("dates", "ahead") => Meaning::Ahead,
        ("dates", "ago") => Meaning::Ago,
        ("dates", "later") => Meaning::Later,
        ("dates", "after") => Meaning::After,
        ("dates", "before") => Meaning::Before,
        ("dates", "bounds") => Meaning::Bound,
        ("dates", "day_marks") => Meaning::DayMark,
        ("dates", "links") => Meaning::Link,
        ("times", "at") => Meaning::At,
        ("times", "hour_marks") => Meaning::HourMark,
        ("times", "past") => Meaning::MinutesFirst(1),
        ("times", "to") => Meaning::MinutesFirst(-1),
        ("times", "plus") => Meaning::HourFirst(1),
        ("times", "minus") => Meaning::HourFirst(-1),
        ("times", "am") => Meaning::DayPart(DayPart::Am),
        ("times", "pm") => Meaning::DayPart(DayPart::Pm),
        ("times", "morning") => Meaning::DayPart(DayPart::Morning),
        ("times", "afternoon") => Meaning::DayPart(DayPart::Afternoon),
        ("times", "evening") => Meaning::DayPart(DayPart::Evening),
        ("times", "night") => Meaning::DayPart(DayPart::Night),
        ("times", "noon") => Meaning::Hour(12),
        ("times", "midnight") => Meaning::Hour(0),
        _ => return None,
    })
}
