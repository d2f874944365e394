//! Tells bold text: by its font's name, or for Type 1 fonts, whose name is not given, by its thicker strokes.

use hayro_interpret::font::{Glyph, OutlineGlyph};
use hayro_interpret::kurbo::Shape;

use super::page::{Line, Page};
use crate::language::pattern;

/// Bold strokes are about half as thick again as regular ones.
const MIN_BOLD_RATIO: f64 = 1.3;

/// None if the font does not say.
pub fn is_named_bold(glyph: &Glyph) -> Option<bool> {
    let Glyph::Outline(outline) = glyph else { return Some(false) };
    let font = outline.font_data()?;
    let names_bold = |name: &str| pattern!(r"(?i)bold|black|heavy|demi").is_match(name);
    Some(font.weight.is_some_and(|weight| weight >= 600) || font.postscript_name.as_deref().is_some_and(names_bold))
}

/// A stroke's area is its thickness times half of its perimeter.
pub fn stroke_thickness(glyph: &OutlineGlyph) -> f64 {
    let outline = glyph.outline();
    2.0 * outline.area().abs() / outline.perimeter(1.0).max(1.0)
}

pub fn mark_thick_lines(pages: &mut [Page]) {
    let thickness = |line: &Line| line.stroke_sum / line.measured_letters.max(1) as f64;
    let mut lines: Vec<&mut Line> =
        pages.iter_mut().flat_map(|page| &mut page.lines).filter(|line| line.measured_letters > 0).collect();
    lines.sort_by(|one, other| thickness(one).total_cmp(&thickness(other)));
    let letters: usize = lines.iter().map(|line| line.measured_letters).sum();
    let mut counted = 0;
    let median = lines.iter().find(|line| {
        counted += line.measured_letters;
        counted * 2 >= letters
    });
    let Some(regular) = median.map(|line| thickness(line)) else { return };
    for line in lines {
        line.is_bold |= thickness(line) > regular * MIN_BOLD_RATIO;
    }
}
