//! The 8-bit matrix products in x86's vector instructions.
#![expect(unsafe_code, reason = "vector loads and stores")]

use std::arch::x86_64::*;

use crate::linear::{BLOCK, RUN, Step};

#[target_feature(enable = "avx512f,avx512vnni")]
pub fn multiply_vnni<const ROWS: usize>(rows: [&[[u8; 4]]; ROWS], steps: &[Step], sums: &mut [[i32; BLOCK]]) {
    let mut totals = [[_mm512_setzero_si512(); 4]; ROWS];
    for (index, step) in steps.iter().enumerate() {
        // A prefetch cannot fault, wherever it points.
        (0..4).for_each(|line| {
            _mm_prefetch::<_MM_HINT_T1>(step.0.as_ptr().cast::<i8>().wrapping_add(24_576 + 64 * line))
        });
        // SAFETY: the two types have one size, and any bits are valid for both. So too for each transmute below.
        let weights: [__m512i; 4] = unsafe { std::mem::transmute(step.0) };
        for (totals, row) in totals.iter_mut().zip(rows) {
            let inputs = _mm512_set1_epi32(i32::from_ne_bytes(row[index]));
            totals
                .iter_mut()
                .zip(weights)
                .for_each(|(total, weights)| *total = _mm512_dpbusd_epi32(*total, inputs, weights));
        }
    }
    sums.iter_mut()
        .zip(totals)
        .for_each(|(sums, totals)| *sums = unsafe { std::mem::transmute::<[__m512i; 4], [i32; BLOCK]>(totals) });
}

/// Widening costs as much as multiplying, so it is done once a run. Meanwhile the sums may wrap, but `quantize` sees
/// to it that they end within 16 bits.
#[target_feature(enable = "avx2")]
pub fn multiply_avx2<const ROWS: usize>(
    rows: [&[[u8; 4]]; ROWS],
    steps: &[Step],
    run_starts: &[[[i16; 2]; BLOCK]],
    sums: &mut [[i32; BLOCK]],
) {
    // Knowing the length, the compiler unrolls a run and spills its inputs, which costs a fifth more.
    let length = std::hint::black_box(RUN);
    let mut totals = [[[_mm256_setzero_si256(); 2]; BLOCK / 16]; ROWS];
    for (index, (run, starts)) in steps.as_chunks::<RUN>().0.iter().zip(run_starts).enumerate() {
        let rows = rows.map(|row| &row.as_chunks::<RUN>().0[index]);
        for part in 0..BLOCK / 16 {
            let mut narrow: [[__m256i; 2]; ROWS] =
                [unsafe { std::mem::transmute::<[[i16; 2]; 16], [__m256i; 2]>(starts.as_chunks().0[part]) }; ROWS];
            for (place, step) in run.iter().enumerate().take(length) {
                let line = &step.0.as_chunks::<16>().0[part];
                _mm_prefetch::<_MM_HINT_T1>(line.as_ptr().cast::<i8>().wrapping_add(8192));
                let weights: [__m256i; 2] = unsafe { std::mem::transmute(*line) };
                for (narrow, row) in narrow.iter_mut().zip(rows) {
                    let inputs = _mm256_set1_epi32(i32::from_ne_bytes(row[place]));
                    for (sum, weights) in narrow.iter_mut().zip(weights) {
                        *sum = _mm256_add_epi16(*sum, _mm256_maddubs_epi16(inputs, weights));
                    }
                }
            }
            for (totals, narrow) in totals.iter_mut().zip(narrow) {
                for (total, sum) in totals[part].iter_mut().zip(narrow) {
                    *total = _mm256_add_epi32(*total, _mm256_madd_epi16(sum, _mm256_set1_epi16(1)));
                }
            }
        }
    }
    for (sums, totals) in sums.iter_mut().zip(totals) {
        *sums = unsafe { std::mem::transmute::<[[__m256i; 2]; BLOCK / 16], [i32; BLOCK]>(totals) };
    }
}
