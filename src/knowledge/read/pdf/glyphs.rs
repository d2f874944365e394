//! Notes what a page would draw: its glyphs with their letters and places, and whether it has pictures.

use foldhash::{HashMap, HashSet};
use hayro_interpret::font::{Glyph, GlyphRun, PositionedGlyph};
use hayro_interpret::hayro_cmap::BfString;
use hayro_interpret::kurbo::{Affine, BezPath, Point, Rect, Vec2};
use hayro_interpret::{BlendMode, ClipPath, Device, DrawMode, DrawProps, Image, ImageDrawProps, SoftMask};

use super::page::Line;
use super::weight;

const UNITS_PER_EM: f64 = 1000.0;

#[derive(Default)]
pub struct Collector {
    pub area: Rect,
    pub glyphs: Vec<Line>,
    pub has_picture: bool,
    pub unknown_glyphs: usize,
    /// Outlined and imitated bold text is drawn twice in one place.
    pub drawn: HashSet<(u32, i64, i64)>,
    /// The thickness of each glyph that was measured.
    pub strokes: HashMap<u128, f64>,
}

impl Collector {
    fn add(&mut self, glyph: &PositionedGlyph, transform: Affine, is_bold: Option<bool>) {
        let transform = transform * glyph.transform();
        let origin = transform * Point::ZERO;
        let along = transform * Point::new(UNITS_PER_EM, 0.0) - origin;
        let up = transform * Point::new(0.0, UNITS_PER_EM) - origin;
        let direction = along.normalize();
        // Slanted text is a watermark.
        let is_level = (direction.x * direction.y).abs() < 0.2;
        let place = (glyph.char_code(), origin.x.round() as i64, origin.y.round() as i64);
        if !is_level || !self.area.contains(origin) || !self.drawn.insert(place) {
            return;
        }
        let text = match glyph.as_unicode() {
            Some(BfString::Char(letter)) if letter != '\u{fffd}' && letter != '\0' => letter.to_string(),
            Some(BfString::String(letters)) => letters,
            _ => return self.unknown_glyphs += 1,
        };
        let advance = match &**glyph {
            Glyph::Outline(outline) => outline.advance_width(),
            Glyph::Type3(drawn) => drawn.advance_width(),
        };
        let width = along.length() * advance.map_or(0.5, |advance| f64::from(advance) / UNITS_PER_EM);
        // Measured along the text, so that a table turned on its side reads too.
        let left = origin.to_vec2().dot(direction);
        let baseline = origin.to_vec2().dot(Vec2::new(-direction.y, direction.x));
        let size = direction.cross(up).abs();
        let stroke = match &**glyph {
            Glyph::Outline(outline) if is_bold.is_none() && text.starts_with(char::is_alphabetic) => {
                let known = self.strokes.entry(outline.identifier().cache_key());
                Some(*known.or_insert_with(|| weight::stroke_thickness(outline)))
            }
            _ => None,
        };
        self.glyphs.push(Line {
            text,
            left,
            right: left + width,
            baseline,
            size,
            is_bold: is_bold.unwrap_or(false),
            stroke_sum: stroke.unwrap_or(0.0),
            measured_letters: stroke.is_some().into(),
        });
    }
}

impl<'a> Device<'a> for Collector {
    fn draw_glyph_run(&mut self, run: &GlyphRun<'_, 'a>, props: DrawProps<'a>, _: &DrawMode) {
        let is_bold = run.glyphs().first().and_then(|glyph| weight::is_named_bold(glyph));
        for glyph in run.glyphs() {
            self.add(glyph, props.transform, is_bold);
        }
    }

    fn draw_image(&mut self, _: Image<'a, '_>, _: ImageDrawProps<'a>) {
        self.has_picture = true;
    }

    fn draw_path(&mut self, _: &BezPath, _: DrawProps<'a>, _: &DrawMode) {}
    fn push_clip_path(&mut self, _: &ClipPath) {}
    fn push_transparency_group(&mut self, _: f32, _: Option<SoftMask<'a>>, _: BlendMode) {}
    fn pop_clip(&mut self) {}
    fn pop_transparency_group(&mut self) {}
}
