//! Where each value of a YAML document stands, to the byte.

use std::ops::Range;

use saphyr_parser::{Event, Marker, Parser, ScalarStyle, StrInput};

use crate::language::pattern;

pub struct Outline {
    /// A list or map written as a block ends with its last value.
    pub range: Range<usize>,
    pub shape: Shape,
}

pub enum Shape {
    Scalar(String, ScalarStyle),
    List(Vec<Outline>),
    /// Keys and values in turn.
    Map(Vec<Outline>),
    Alias,
}

impl Outline {
    /// The first document that holds anything. `text` must have passed `files::yaml::parse`, which bounds its depth.
    pub fn of(text: &str) -> Option<Self> {
        let line_starts = [0].into_iter().chain(text.match_indices('\n').map(|(at, _)| at + 1)).collect();
        let mut reader = Reader { parser: Parser::new_from_str(text), text, line_starts };
        loop {
            if let (Event::DocumentStart(_), _) = reader.parser.next_event()?.ok()?
                && let Some(document @ Self { shape: Shape::List(_) | Shape::Map(_), .. }) = reader.value()
            {
                return Some(document);
            }
        }
    }

    /// A list's items. Any other value counts as a list of one.
    pub fn items(&self) -> &[Self] {
        if let Shape::List(items) = &self.shape { items } else { std::slice::from_ref(self) }
    }

    pub fn is_flow(&self, text: &str) -> bool {
        !matches!(self.shape, Shape::Scalar(..)) && text[self.range.start..].starts_with(['[', '{'])
    }

    /// The comments that stand between its values.
    pub fn comments<'a>(&self, text: &'a str) -> Vec<&'a str> {
        let (Shape::List(values) | Shape::Map(values)) = &self.shape else { return Vec::new() };
        let in_gap = |gap: Range<usize>| {
            pattern!(r"#.*").find_iter(text.get(gap).unwrap_or_default()).map(|comment| comment.as_str())
        };
        let mut comments = Vec::new();
        let mut end = self.range.start;
        for value in values {
            comments.extend(in_gap(end..value.range.start).chain(value.comments(text)));
            end = value.range.end;
        }
        comments.extend(in_gap(end..self.range.end));
        comments
    }

    /// A map's key and its value.
    pub fn entry(&self, name: &str) -> Option<(&Self, &Self)> {
        let Shape::Map(entries) = &self.shape else { return None };
        let mut pairs = entries.chunks_exact(2).map(|pair| (&pair[0], &pair[1]));
        pairs.find(|(key, _)| matches!(&key.shape, Shape::Scalar(text, _) if text == name))
    }
}

struct Reader<'a> {
    parser: Parser<'a, StrInput<'a>>,
    text: &'a str,
    line_starts: Vec<usize>,
}

impl Reader<'_> {
    /// The next value, or `None` at the end of the enclosing list or map.
    fn value(&mut self) -> Option<Outline> {
        let (event, span) = self.parser.next_event()?.ok()?;
        let start = self.offset(span.start);
        let rest = &self.text[start..];
        let written = self.text.get(start..self.offset(span.end)).unwrap_or_default().trim_end().len();
        let (length, shape) = match event {
            // The parser's span of a quoted text may take in the comment behind it.
            Event::Scalar(text, style @ (ScalarStyle::SingleQuoted | ScalarStyle::DoubleQuoted), ..) => {
                let quoted = pattern!(r#"(?s)^(?:"(?:[^"\\]|\\.)*"|'(?:[^']|'')*')"#).find(rest)?;
                (quoted.len(), Shape::Scalar(text.into_owned(), style))
            }
            Event::Scalar(text, style, ..) => (written, Shape::Scalar(text.into_owned(), style)),
            Event::Alias(_) => (written, Shape::Alias),
            Event::SequenceStart(..) | Event::MappingStart(..) => {
                let values: Vec<Outline> = std::iter::from_fn(|| self.value()).collect();
                let mut length = values.last().map_or(written, |last| last.range.end.saturating_sub(start));
                if rest.starts_with(['[', '{']) {
                    length +=
                        pattern!(r"^(?:[\s,:]|#.*)*[\]}]").find(rest.get(length..)?).map_or(0, |close| close.len());
                }
                (
                    length,
                    if matches!(event, Event::SequenceStart(..)) { Shape::List(values) } else { Shape::Map(values) },
                )
            }
            _ => return None,
        };
        Some(Outline { range: start..start + length, shape })
    }

    fn offset(&self, marker: Marker) -> usize {
        let Some(start) = self.line_starts.get(marker.line().saturating_sub(1)) else { return self.text.len() };
        self.text[*start..].char_indices().nth(marker.col()).map_or(self.text.len(), |(at, _)| start + at)
    }
}
