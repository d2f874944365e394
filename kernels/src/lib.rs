//! The arithmetic that must be fully optimised. It is a crate of its own so that debug builds and tests run it as it
//! ships, while the rest of Rejoinder compiles quickly.
//!
//! Only Rejoinder uses it, and its items may change in any release.

pub mod bert;
mod dot;
mod linear;
pub mod llama;
mod tensors;
#[cfg(target_arch = "x86_64")]
mod x86;

pub use dot::dot;
pub use linear::Kernel;

/// Loops over this many floats at a time become vector instructions.
const LANES: usize = 16;
/// Adding 1.5 × 2²³ leaves the rounded integer in a float's lowest bits.
const ROUNDER: f32 = 12_582_912.0;

/// eˣ to about four digits, in a form that loops over it vectorise.
#[inline(always)]
pub fn exp(x: f32) -> f32 {
    let power = x.clamp(-80.0, 80.0) * std::f32::consts::LOG2_E;
    let whole = power + ROUNDER;
    let rest = (power - (whole - ROUNDER)) * std::f32::consts::LN_2;
    let series = 1.0 + rest * (1.0 + rest * (0.5 + rest * (1.0 / 6.0 + rest * (1.0 / 24.0))));
    f32::from_bits(series.to_bits().wrapping_add(whole.to_bits() << 23))
}

/// The number of values must be a multiple of [`LANES`].
#[inline(always)]
fn sum_of(values: &[f32], term: impl Fn(f32) -> f32) -> f32 {
    let mut sums = [0.0; LANES];
    for chunk in values.as_chunks::<LANES>().0 {
        (0..LANES).for_each(|lane| sums[lane] += term(chunk[lane]));
    }
    sums.iter().sum()
}
