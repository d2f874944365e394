//! A place among a message's terms. It is `Copy`, so a parser tries a reading on a copy and keeps that if it fits.

use super::lexicon::{Lexicon, Meaning, Unit, Which};
use super::terms::{Shape, Term};
use super::{Anchor, Kind, Setting};
use crate::language::pack::WordClass;

#[derive(Clone, Copy)]
pub struct Cursor<'a> {
    pub terms: &'a [Term<'a>],
    pub at: usize,
    pub setting: &'a Setting<'a>,
    pub anchor: Option<Anchor>,
}

/// The content of the term's meaning of this variant.
macro_rules! meaning {
    ($variant:ident) => {
        |meaning| {
            if let $crate::language::values::lexicon::Meaning::$variant(content) = meaning {
                Some(content)
            } else {
                None
            }
        }
    };
}
pub(super) use meaning;

impl<'a> Cursor<'a> {
    pub fn lexicon(self) -> &'a Lexicon {
        self.setting.lexicon
    }

    pub fn expects(self, kind: Kind) -> bool {
        self.setting.expected == Some(kind)
    }

    pub fn term(self) -> Option<&'a Term<'a>> {
        self.terms.get(self.at)
    }

    pub fn next(self) -> Self {
        Self { at: self.at + 1, ..self }
    }

    /// Before the first term, it stands on none.
    pub fn previous(self) -> Self {
        Self { at: self.at.checked_sub(1).unwrap_or(self.terms.len()), ..self }
    }

    pub fn peek<T>(self, pick: impl Fn(Meaning) -> Option<T>) -> Option<T> {
        self.term()?.meanings.iter().copied().find_map(pick)
    }

    pub fn is(self, meaning: Meaning) -> bool {
        self.term().is_some_and(|term| term.meanings.contains(&meaning))
    }

    pub fn has_shape(self, shape: Shape) -> bool {
        self.term().is_some_and(|term| term.shape == shape)
    }

    pub fn is_attached(self) -> bool {
        self.term().is_some_and(|term| term.is_attached)
    }

    pub fn is_symbol(self, symbols: &str) -> bool {
        self.term().is_some_and(|term| term.shape == Shape::Symbol && symbols.contains(&term.text))
    }

    /// One of these symbols, with digits right after it and no space before.
    pub fn joins_digits(self, symbols: &str) -> bool {
        self.is_symbol(symbols)
            && self.is_attached()
            && self.next().is_attached()
            && self.next().has_shape(Shape::Digits)
    }

    pub fn starts(self, class: &WordClass) -> bool {
        let ahead = self.terms.iter().skip(self.at).take(3).flat_map(|term| term.text.split(' '));
        class.starts(&ahead.map(str::to_owned).collect::<Vec<_>>())
    }

    /// A word that is neither part of a value nor a function word.
    pub fn is_content_word(self) -> bool {
        let is_content = |term: &Term| term.meanings.is_empty() && !self.setting.classes.common.has(&term.text);
        self.term().is_some_and(|term| term.shape == Shape::Word && is_content(term))
    }

    /// Whether it makes the number before it a count, a sum or a length.
    pub fn is_unit(self) -> bool {
        let context = &self.lexicon().context;
        let is_unit = |meaning| match meaning {
            Meaning::Unit(_) | Meaning::Currency(_) | Meaning::Scale(_) => Some(()),
            _ => None,
        };
        self.peek(is_unit).is_some()
            || self.is_symbol("%")
            || self.starts(&context.heads)
            || self.starts(&context.measures)
    }

    /// Whether it makes the number before it an hour.
    pub fn marks_hour(self) -> bool {
        self.joins_digits(":") || self.is(Meaning::HourMark) || self.peek(meaning!(DayPart)).is_some()
    }

    pub fn take<T>(&mut self, pick: impl Fn(Meaning) -> Option<T>) -> Option<T> {
        let picked = self.peek(pick)?;
        self.at += 1;
        Some(picked)
    }

    pub fn accept(&mut self, meaning: Meaning) -> bool {
        self.step_if(self.is(meaning))
    }

    pub fn step_if(&mut self, condition: bool) -> bool {
        self.at += usize::from(condition);
        condition
    }

    pub fn digits(&mut self) -> Option<&'a str> {
        let term = self.term().filter(|term| term.shape == Shape::Digits)?;
        self.at += 1;
        Some(&term.text)
    }

    /// Passes over what may stand between the parts of a date.
    pub fn skip_links(&mut self) {
        for _ in 0..3 {
            let is_inner_stop =
                self.is_symbol(".") && self.previous().peek(is_name).is_some() && self.next().has_shape(Shape::Digits);
            self.step_if(
                self.is(Meaning::Link) || self.is(Meaning::DayMark) || self.is_symbol(",-/(") || is_inner_stop,
            );
        }
    }

    /// Runs a parser, and moves on only if it succeeds.
    pub fn attempt<T>(&mut self, parse: impl FnOnce(&mut Self) -> Option<T>) -> Option<T> {
        let mut ahead = *self;
        let parsed = parse(&mut ahead)?;
        *self = ahead;
        Some(parsed)
    }

    /// Like [`Self::attempt`], after any links.
    pub fn linked<T>(&mut self, parse: impl Fn(&mut Self) -> Option<T>) -> Option<T> {
        self.attempt(&parse).or_else(|| {
            self.attempt(|ahead| {
                ahead.skip_links();
                parse(ahead)
            })
        })
    }

    /// "Next week" or "semana que viene".
    pub fn which(&mut self, unit: Unit) -> Option<Which> {
        self.attempt(|ahead| {
            let before = ahead.take(meaning!(Which));
            ahead.accept(Meaning::Unit(unit)).then(|| before.or_else(|| ahead.take(meaning!(Which))))?
        })
    }
}

fn is_name(meaning: Meaning) -> Option<()> {
    matches!(meaning, Meaning::Month(_) | Meaning::Weekday(_)).then_some(())
}
