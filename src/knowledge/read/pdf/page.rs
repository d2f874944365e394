//! Gathers the glyphs of a page into lines, in the order in which they are drawn. That is also the order of columns.

use hayro_interpret::hayro_syntax::object::{Array, Dict, Rect as PdfRect, String as PdfString};
use hayro_interpret::hayro_syntax::page::Page as PdfPage;
use hayro_interpret::kurbo::{Affine, Point, Rect};
use hayro_interpret::{Context, InterpreterCache, InterpreterSettings, RectExt, TransformExt, interpret_page};

use super::glyphs::Collector;
use crate::knowledge::read::line;

/// Gaps between glyphs, as shares of the font's size.
const WORD_GAP: f64 = 0.15;
const COLUMN_GAP: f64 = 1.6;
pub const COLUMN_SEPARATOR: &str = " | ";

#[derive(Default)]
pub struct Page {
    pub lines: Vec<Line>,
    pub height: f64,
    pub has_picture: bool,
    pub unknown_glyphs: usize,
}

/// In points from the top left.
#[derive(Clone, Default)]
pub struct Line {
    pub text: String,
    pub left: f64,
    pub right: f64,
    pub baseline: f64,
    pub size: f64,
    pub is_bold: bool,
    /// The thickness of the strokes, added up over the letters whose font does not give its weight.
    pub stroke_sum: f64,
    pub measured_letters: usize,
}

impl Page {
    pub fn text_bytes(&self) -> usize {
        self.lines.iter().map(|line| line.text.len()).sum()
    }
}

pub fn read<'a>(page: &PdfPage<'a>, cache: &InterpreterCache<'a>) -> Page {
    let (width, height) = page.render_dimensions();
    let area = Rect::new(0.0, 0.0, width.into(), height.into());
    let transform = page.initial_transform(true).to_kurbo();
    let mut context = Context::new(transform, area, cache, page.xref(), InterpreterSettings::default());
    let mut collector = Collector { area, ..Collector::default() };
    interpret_page(page, &mut context, &mut collector);
    let Collector { glyphs, has_picture, unknown_glyphs, .. } = collector;
    Page { lines: lines(glyphs, &links(page, transform)), height: area.height(), has_picture, unknown_glyphs }
}

fn links(page: &PdfPage, transform: Affine) -> Vec<(Rect, String)> {
    let Some(annotations) = page.raw().get::<Array>("Annots") else { return Vec::new() };
    let links = annotations.iter::<Dict>().filter_map(|annotation| {
        let address = annotation.get::<Dict>("A")?.get::<PdfString>("URI")?;
        let area = transform.transform_rect_bbox(annotation.get::<PdfRect>("Rect")?.to_kurbo());
        Some((area, String::from_utf8_lossy(address.as_bytes()).into_owned()))
    });
    links.collect()
}

/// Each glyph comes as a line of its own.
fn lines(glyphs: Vec<Line>, links: &[(Rect, String)]) -> Vec<Line> {
    let address_at = |glyph: &Line| {
        let centre = Point::new(glyph.left.midpoint(glyph.right), glyph.baseline - glyph.size / 4.0);
        links.iter().find(|(area, _)| area.contains(centre)).map(|(_, address)| address)
    };
    let mut lines: Vec<Line> = Vec::new();
    let mut label = String::new();
    let mut follows_space = false;
    for (index, glyph) in glyphs.iter().enumerate() {
        if glyph.text.trim().is_empty() {
            follows_space = true;
            continue;
        }
        let mut glyph = glyph.clone();
        if let Some(address) = address_at(&glyph) {
            label.push_str(&glyph.text);
            let next = glyphs[index + 1..].iter().find(|next| !next.text.trim().is_empty());
            if next.and_then(address_at) != Some(address) {
                glyph.text.extend(line::link_suffix(&std::mem::take(&mut label), address, None));
            }
        }
        match lines.last_mut() {
            Some(line) if line.is_continued_by(&glyph) => line.append(&glyph, follows_space),
            _ => lines.push(glyph),
        }
        follows_space = false;
    }
    lines
}

impl Line {
    fn is_continued_by(&self, glyph: &Self) -> bool {
        let size = self.size.max(glyph.size);
        (glyph.baseline - self.baseline).abs() < size * 0.55 && glyph.left > self.right - size * 1.5
    }

    fn append(&mut self, glyph: &Self, follows_space: bool) {
        let gap = (glyph.left - self.right) / self.size.max(glyph.size);
        let is_marker = self.text.len() <= 8 && !self.text.contains(char::is_alphabetic);
        if gap > COLUMN_GAP && !(is_marker && line::is_item(&format!("{} ", self.text))) {
            self.text.push_str(COLUMN_SEPARATOR);
        } else if gap > WORD_GAP || follows_space {
            self.text.push(' ');
        }
        let is_raised = glyph.size < self.size * 0.85 && glyph.baseline < self.baseline - self.size * 0.15;
        // A bullet or number often has a font of its own.
        if is_marker && !is_raised {
            (self.size, self.baseline, self.is_bold) = (glyph.size, glyph.baseline, glyph.is_bold);
        } else if glyph.text.starts_with(char::is_alphabetic) {
            self.is_bold &= glyph.is_bold;
        }
        self.text += &if is_raised && glyph.text.len() == 1 { line::raised(&glyph.text) } else { glyph.text.clone() };
        self.right = self.right.max(glyph.right);
        self.stroke_sum += glyph.stroke_sum;
        self.measured_letters += glyph.measured_letters;
    }
}
