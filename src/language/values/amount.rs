//! Sums of money that name their currency: "$.99", "£3 thousand", "12 euros 50", "50p".

use super::cursor::{Cursor, meaning};
use super::lexicon::{Currency, Meaning};
use super::terms::Shape;
use super::{Certainty, Kind, Reading, Value};

/// The sum, unless it is negative or finer than a hundredth. "1,500" for 1.5 is far more likely a slip.
pub fn as_money(value: f64) -> Option<f64> {
    let hundredths = value * 100.0;
    (value >= 0.0 && (hundredths - hundredths.round()).abs() < 1e-3).then(|| hundredths.round() / 100.0)
}

impl Cursor<'_> {
    pub fn amount(&mut self) -> Option<Reading> {
        let before = self.currency();
        let number = self.number().filter(|number| !number.is_ordinal)?;
        let mut sum = number.value;
        // In "2 $10 vouchers" the symbol is the next number's.
        let starts_next = !self.is_attached() && self.next().is_attached() && self.next().has_shape(Shape::Digits);
        let after = self.attempt(|ahead| {
            ahead.step_if(number.digits.is_none() && ahead.is(Meaning::Link));
            ahead.currency().filter(|_| !starts_next)
        });
        // "$20 CAD" is in Canadian dollars.
        let currency = after.or(before);
        if currency.is_none() {
            self.accept(Meaning::Cents).then_some(())?;
            sum /= 100.0;
        } else if sum.fract() == 0.0 {
            sum += self.attempt(|ahead| ahead.cents(after.is_some())).unwrap_or(0.0) / 100.0;
        }
        let is_unclear =
            number.has_unclear_mark && (sum < 1000.0) || self.joins_digits("-/") || self.has_unread_suffix();
        let value = match as_money(sum).filter(|_| !is_unclear) {
            Some(sum) => Value::Amount { sum, currency },
            None => Value::Unclear(Kind::Amount),
        };
        Some((value, if number.has_unclear_mark { Certainty::Guessed } else { Certainty::Sure }))
    }

    fn currency(&mut self) -> Option<Currency> {
        let dollar = self.lexicon().formats.dollar;
        self.take(meaning!(Currency)).map(|currency| currency.unwrap_or(dollar))
    }

    fn cents(&mut self, follows_currency: bool) -> Option<f64> {
        let has_and = self.accept(Meaning::And) || self.accept(Meaning::HourFirst(1));
        let cents = self.plain_number().filter(|number| !number.is_ordinal)?.whole_in(1..=99)?;
        let is_last = self.term().is_none() || self.is_symbol(".,!?") && !self.joins_digits(".,");
        let stands_alone = follows_currency && !has_and && cents >= 10 && is_last;
        (self.accept(Meaning::Cents) || stands_alone).then_some(f64::from(cents))
    }

    /// The "m" of "£2m", which may be anything.
    pub fn has_unread_suffix(self) -> bool {
        let is_latin = self.term().is_some_and(|term| term.text.is_ascii());
        self.is_attached() && self.has_shape(Shape::Word) && is_latin && self.previous().has_shape(Shape::Digits)
    }
}
