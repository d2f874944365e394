//! Numbers in digits, in words or in both: "1,200.5", "two hundred and one", "3 million and a half".

use super::cursor::{Cursor, meaning};
use super::lexicon::Meaning;
use super::terms::Shape;

/// Above this, a float no longer holds every hundredth.
const LARGEST: f64 = 1e13;

#[derive(Clone, Copy, Debug, Default)]
pub struct Number {
    pub value: f64,
    pub is_ordinal: bool,
    /// It is one word that is often no number at all, such as "one".
    pub is_weak: bool,
    /// Its mark, as in "1,500", may group digits or start decimals.
    pub has_unclear_mark: bool,
    /// How many digits it has, if it is nothing but digits.
    pub digits: Option<usize>,
}

impl Number {
    pub fn whole_in(self, range: std::ops::RangeInclusive<i16>) -> Option<i16> {
        Some(self.value as i16).filter(|whole| f64::from(*whole) == self.value && range.contains(whole))
    }
}

/// A number in words, while it is being read.
#[derive(Default)]
struct Sum {
    /// The part that thousands and larger scales have closed.
    closed: f64,
    open: f64,
    /// What is added next must be below this. None at the start.
    room: Option<f64>,
    largest_scale: f64,
    /// The scale that was read last, if nothing has followed it.
    last_scale: Option<f64>,
}

impl Sum {
    fn add(&mut self, value: f64) -> Option<()> {
        self.room.is_none_or(|room| value < room).then_some(())?;
        self.open += value;
        self.room = Some([100.0, 10.0].into_iter().find(|step| value >= 20.0 && value % step == 0.0).unwrap_or(0.0));
        self.last_scale = None;
        Some(())
    }

    fn multiply(&mut self, scale: f64) -> Option<()> {
        let count = if self.open == 0.0 && (self.closed == 0.0 || scale < 1000.0) { 1.0 } else { self.open };
        if scale < 1000.0 {
            (count < 1000.0 && self.last_scale != Some(scale)).then_some(())?;
            self.open = count * scale;
        } else if scale > self.largest_scale {
            self.closed = (self.closed + count) * scale;
            self.open = 0.0;
            self.largest_scale = scale;
        } else {
            self.closed += count.max(1.0) * scale;
            self.open = 0.0;
        }
        self.room = Some(if scale < 100.0 { 0.0 } else { scale });
        self.last_scale = Some(scale);
        Some(())
    }
}

impl Cursor<'_> {
    pub fn number(&mut self) -> Option<Number> {
        self.attempt(|ahead| {
            let starts_word =
                !ahead.is_attached() && ahead.next().is_attached() && !ahead.next().next().joins_digits("-");
            let is_negative = ahead.step_if(ahead.is_symbol("-") && starts_word) || ahead.accept(Meaning::Negative);
            let number = ahead.unsigned(true)?;
            Some(Number { value: if is_negative { -number.value } else { number.value }, ..number })
        })
    }

    /// A day, an hour or a year: bare digits or words, with no marks and no fraction.
    pub fn plain_number(&mut self) -> Option<Number> {
        self.attempt(|ahead| {
            let Some(digits) = ahead.digits() else { return ahead.unsigned(false) };
            let is_ordinal = ahead.attempt(Cursor::ordinal_ending).is_some();
            Some(Number { value: digits.parse().ok()?, is_ordinal, digits: Some(digits.len()), ..Number::default() })
        })
    }

    /// The "rd" of "3rd", or the ".º" of "1.º".
    fn ordinal_ending(&mut self) -> Option<()> {
        self.step_if(self.is_symbol(".") && self.is_attached());
        (self.is_attached() && (self.accept(Meaning::OrdinalEnding) || self.step_if(self.is_symbol("°")))).then_some(())
    }

    fn unsigned(&mut self, allows_fractions: bool) -> Option<Number> {
        let (start, mut sum) = (*self, Sum::default());
        let mut number = self.attempt(Cursor::in_digits).unwrap_or_default();
        if self.at > start.at {
            sum.open = number.value;
            sum.room = Some(0.0);
            number.is_ordinal = number.digits.is_some() && self.attempt(Cursor::ordinal_ending).is_some();
        }
        let after_digits = self.at;
        while !number.is_ordinal
            && self.attempt(|ahead| ahead.number_word(&mut sum, &mut number, allows_fractions)).is_some()
        {}
        number.value = sum.closed + sum.open;
        if self.at > after_digits {
            number.digits = None;
            number.is_weak = self.at == start.at + 1 && (start.is(Meaning::Weak) || sum.last_scale.is_some());
            if allows_fractions && let Some(decimals) = self.attempt(Cursor::spoken_decimals) {
                number.value += decimals;
                number.is_weak = false;
                number.value *= self.take(meaning!(Scale)).unwrap_or(1.0);
            }
        }
        (self.at > start.at && number.value < LARGEST).then_some(number)
    }

    /// Reads one more word of a number, with an "and" or "a" in front of it.
    fn number_word(&mut self, sum: &mut Sum, number: &mut Number, allows_fractions: bool) -> Option<()> {
        let is_first = sum.room.is_none();
        let has_and = !is_first && self.accept(Meaning::And);
        let is_scale_or_fraction = |at: Self| at.peek(meaning!(Scale)).or(at.peek(meaning!(Fraction))).is_some();
        let follows_fraction = sum.open.fract() != 0.0;
        let has_article = self.step_if(
            self.is(Meaning::Article) && (is_first || has_and || follows_fraction) && is_scale_or_fraction(self.next()),
        );
        if let Some(fraction) = self.peek(meaning!(Fraction)).filter(|_| allows_fractions) {
            let mut after = self.next();
            after.accept(Meaning::Article);
            let has_scale = after.peek(meaning!(Scale)).is_some();
            (if is_first { has_scale } else { has_and || self.is_attached() }).then_some(())?;
            sum.open += fraction * sum.last_scale.take().unwrap_or(1.0);
            sum.room = Some(0.0);
            self.at += 1;
        } else if let Some(scale) = self.peek(meaning!(Scale)).filter(|_| !has_and) {
            // On its own, "k" is "ok".
            (!is_first || has_article || self.term()?.text.len() > 2).then_some(())?;
            sum.multiply(scale)?;
            self.at += 1;
        } else if let Some(value) = self.peek(meaning!(Cardinal)).or(self.peek(meaning!(Ordinal))) {
            let turns_round = has_and && self.lexicon().has_units_first && (1.0..10.0).contains(&(sum.open % 100.0));
            if turns_round && (20.0..100.0).contains(&value) {
                sum.open += value;
            } else {
                sum.add(value)?;
            }
            number.is_ordinal = self.peek(meaning!(Cardinal)).is_none();
            self.at += 1;
        } else {
            // Digits go on only after a scale, as in "3 hundred and 21".
            sum.last_scale?;
            sum.add(self.in_digits()?.value)?;
            sum.room = Some(0.0);
        }
        Some(())
    }

    fn spoken_decimals(&mut self) -> Option<f64> {
        self.accept(Meaning::Point).then_some(())?;
        let mut decimals = String::new();
        while let Some(part) = self.attempt(|ahead| {
            ahead.peek(meaning!(Cardinal))?;
            let mut sum = Sum::default();
            while ahead.attempt(|word| sum.add(word.take(meaning!(Cardinal))?)).is_some() {}
            Some(sum.open)
        }) {
            decimals += &part.to_string();
        }
        format!("0.{decimals}").parse().ok().filter(|_| !decimals.is_empty())
    }

    fn in_digits(&mut self) -> Option<Number> {
        let follows_word = self.is_attached() && !self.previous().has_shape(Shape::Symbol);
        if self.is_symbol(".,") && !follows_word && !self.previous().is_symbol(".") && self.next().is_attached() {
            self.at += 1;
            return Some(Number { value: format!("0.{}", self.digits()?).parse().ok()?, ..Number::default() });
        }
        let (mut groups, mut marks) = (vec![self.digits()?], Vec::new());
        loop {
            let is_spaced_group = self.term().is_some_and(|term| term.shape == Shape::Digits && term.text.len() == 3)
                && groups[0].len() <= 3
                && marks.iter().all(|mark| *mark == " ");
            if self.joins_digits(".,'") {
                marks.push(self.term()?.text.as_str());
                self.at += 1;
            } else if is_spaced_group {
                marks.push(" ");
            } else {
                break;
            }
            groups.push(self.digits()?);
        }
        read_groups(&groups, &marks, self.lexicon().formats.decimal_comma)
    }
}

/// `marks` stand between the `groups` of digits.
fn read_groups(groups: &[&str], marks: &[&str], decimal_comma: Option<bool>) -> Option<Number> {
    let is_grouped = |groups: &[&str], marks: &[&str]| match groups {
        // India groups by two, as in 1,50,000.
        [first, middle @ .., last] => {
            first.len() <= 3
                && !first.starts_with('0')
                && last.len() == 3
                && middle.iter().all(|group| matches!(group.len(), 2 | 3))
                && marks.iter().all(|mark| *mark == marks[0])
        }
        _ => true,
    };
    let as_whole = is_grouped(groups, marks).then(|| groups.concat());
    let as_decimal = marks.split_last().and_then(|(point, others)| {
        let (decimals, whole) = groups.split_last()?;
        let is_point = matches!(*point, "." | ",") && !others.contains(point);
        (is_point && is_grouped(whole, others)).then(|| format!("{}.{decimals}", whole.concat()))
    });
    let own_point = decimal_comma.map(|is_comma| if is_comma { "," } else { "." });
    let has_own_point = own_point.is_some() && marks.last().copied() == own_point;
    let has_unclear_mark = as_whole.is_some() && as_decimal.is_some() && (has_own_point || own_point.is_none());
    let written = if has_own_point { as_decimal.or(as_whole) } else { as_whole.or(as_decimal) }?;
    let digits = marks.is_empty().then_some(written.len());
    Some(Number { value: written.parse().ok()?, has_unclear_mark, digits, ..Number::default() })
}
