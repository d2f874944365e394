//! A layer of 8-bit weights times 8-bit activations.

use multiversion::multiversion;

use crate::{ROUNDER, sum_of};

/// Outputs in a block of weights.
pub const BLOCK: usize = 64;
/// Added to activations, since the instructions multiply unsigned bytes by signed ones.
const ZERO: i32 = 128;
/// Steps that AVX2 sums in 16 bits before it widens the sums.
pub const RUN: usize = 8;
/// The most that the activations meeting in one such sum may add up to, with weights of 64 and room for rounding.
const RUN_BUDGET: f32 = (i16::MAX / 64) as f32 - RUN as f32;
/// What the kernels allow a weight to be.
const LARGEST_WEIGHT: f32 = 64.0;
/// An activation is an outlier from this many times its row's mean magnitude.
const OUTLIER_RATIO: f32 = 12.0;

/// Proof that the processor has the instructions: only [`Kernel::available`] makes one.
#[derive(Clone, Copy)]
pub struct Kernel(Instructions);

#[derive(Clone, Copy, PartialEq)]
enum Instructions {
    Vnni,
    Avx2,
    Portable,
}

impl Kernel {
    /// Fastest first.
    pub fn available() -> impl Iterator<Item = Self> {
        #[cfg(target_arch = "x86_64")]
        let found = [
            is_x86_feature_detected!("avx512f") && is_x86_feature_detected!("avx512vnni"),
            is_x86_feature_detected!("avx2"),
            true,
        ];
        #[cfg(not(target_arch = "x86_64"))]
        let found = [false, false, true];
        let kernels = [Instructions::Vnni, Instructions::Avx2, Instructions::Portable].into_iter().zip(found);
        kernels.filter_map(|(instructions, is_there)| is_there.then_some(Self(instructions)))
    }

    pub fn best() -> Self {
        Self::available().next().unwrap_or(Self(Instructions::Portable))
    }

    /// Panics unless they are the portable one and each that this processor has, so that no test passes by running none.
    #[cfg(test)]
    pub fn all_to_test() -> Vec<Self> {
        let kernels: Vec<Self> = Self::available().collect();
        let has = |instructions| kernels.iter().any(|kernel| kernel.0 == instructions);
        assert!(has(Instructions::Portable));
        #[cfg(target_arch = "x86_64")]
        assert_eq!(
            [has(Instructions::Avx2), has(Instructions::Vnni)],
            [is_x86_feature_detected!("avx2"), is_x86_feature_detected!("avx512vnni")]
        );
        kernels
    }

    /// Otherwise a general runtime is faster.
    pub fn is_vectorised(self) -> bool {
        self.0 != Instructions::Portable
    }
}

/// Signed bytes from -64 to 64, a row for each output.
#[derive(Default)]
pub struct Matrix {
    pub weights: Vec<u8>,
    pub scales: Vec<f32>,
    pub bias: Vec<f32>,
}

impl Matrix {
    /// Quantises one more output's weights. Its bias is zero.
    pub fn push(&mut self, row: &[f32]) {
        let scale = largest_magnitude(row) / LARGEST_WEIGHT;
        self.weights.extend(row.iter().map(|weight| (weight / scale + ROUNDER).to_bits() as u8));
        self.scales.push(scale);
        self.bias.push(0.0);
    }
}

/// It is never zero, so it can be divided by.
#[inline(always)]
pub fn largest_magnitude(row: &[f32]) -> f32 {
    // Positive floats are ordered as their bits are, and integers' maximum vectorises.
    f32::from_bits(row.iter().fold(0, |largest, value| value.abs().to_bits().max(largest))).max(1e-12)
}

/// An activation that is multiplied as a float.
struct Outlier {
    row: usize,
    input: usize,
    value: f32,
}

/// Four consecutive inputs' weights for each output of a block.
#[derive(Clone)]
#[repr(align(64))]
pub struct Step(pub [[u8; 4]; BLOCK]);

pub struct Linear {
    kernel: Kernel,
    inputs: usize,
    /// Block after block, in the order in which they are read.
    steps: Vec<Step>,
    /// For each output, what [`ZERO`] adds to its sum. With AVX2 it is `run_starts` that takes that out.
    offsets: Vec<i32>,
    /// For each run of steps, what its 16-bit sums start from.
    run_starts: Vec<[[i16; 2]; BLOCK]>,
    scales: Vec<f32>,
    bias: Vec<f32>,
}

impl Linear {
    /// The matrices' outputs are joined.
    pub fn pack(matrices: &[Matrix], kernel: Kernel) -> Self {
        let mut linear = Self {
            kernel,
            inputs: 0,
            steps: Vec::with_capacity(matrices.iter().map(|matrix| matrix.weights.len() / size_of::<Step>()).sum()),
            offsets: Vec::new(),
            run_starts: Vec::new(),
            scales: Vec::new(),
            bias: Vec::new(),
        };
        for matrix in matrices {
            let inputs = matrix.weights.len() / matrix.bias.len();
            for block in matrix.weights.as_chunks::<4>().0.chunks_exact(BLOCK * inputs / 4) {
                let step = |quad: usize| Step(std::array::from_fn(|output| block[output * inputs / 4 + quad]));
                linear.steps.extend((0..inputs / 4).map(step));
            }
            let offset = |row: &[u8]| ZERO * row.iter().map(|weight| i32::from(weight.cast_signed())).sum::<i32>();
            linear.offsets.extend(matrix.weights.chunks_exact(inputs).map(offset));
            linear.scales.extend(&matrix.scales);
            linear.bias.extend(&matrix.bias);
            linear.inputs = inputs;
        }
        if kernel.0 == Instructions::Avx2 {
            linear.offsets.fill(0);
            linear.run_starts = linear.steps.as_chunks().0.iter().map(run_start).collect();
        }
        linear
    }

    /// A row of outputs for each row of inputs.
    pub fn apply(&self, rows: &[f32]) -> Vec<f32> {
        self.apply_beside(rows, &[])
    }

    /// The same for a language model. A few of its activations are so large that the rest would round to nothing.
    pub fn apply_with_outliers(&self, mut rows: Vec<f32>) -> Vec<f32> {
        let outliers = take_outliers(&mut rows, self.inputs);
        self.apply_beside(&rows, &outliers)
    }

    pub fn outputs(&self) -> usize {
        self.bias.len()
    }

    /// One output's weights, as floats.
    pub fn weights_of(&self, output: usize) -> impl Iterator<Item = f32> {
        let steps = &self.steps[output / BLOCK * self.inputs / 4..][..self.inputs / 4];
        let weights = steps.iter().flat_map(move |step| step.0[output % BLOCK]);
        weights.map(move |weight| f32::from(weight.cast_signed()) * self.scales[output])
    }

    fn apply_beside(&self, rows: &[f32], outliers: &[Outlier]) -> Vec<f32> {
        let (bytes, row_scales) = quantize(rows, self.inputs);
        let (quads, steps_per_block) = (bytes.as_chunks::<4>().0, self.inputs / 4);
        let mut sums = vec![[0; BLOCK]; row_scales.len()];
        let mut outputs = vec![0.0; row_scales.len() * self.bias.len()];
        // As many rows as the registers hold, spread evenly.
        let at_once = row_scales.len().div_ceil(row_scales.len().div_ceil(6).max(1)).max(1);
        for (block, steps) in self.steps.chunks_exact(steps_per_block).enumerate() {
            for (quads, sums) in quads.chunks(at_once * steps_per_block).zip(sums.chunks_mut(at_once)) {
                let multiply = [
                    Self::multiply::<1>,
                    Self::multiply::<2>,
                    Self::multiply::<3>,
                    Self::multiply::<4>,
                    Self::multiply::<5>,
                    Self::multiply::<6>,
                ];
                multiply[sums.len() - 1](self, block, quads, steps, sums);
            }
            dequantize(self, block * BLOCK, &sums, &row_scales, &mut outputs);
            add_outliers(self, block * BLOCK, steps, outliers, &mut outputs);
        }
        outputs
    }

    fn multiply<const ROWS: usize>(&self, block: usize, quads: &[[u8; 4]], steps: &[Step], sums: &mut [[i32; BLOCK]]) {
        let rows: [&[[u8; 4]]; ROWS] = std::array::from_fn(|row| &quads[row * steps.len()..][..steps.len()]);
        #[cfg_attr(target_arch = "x86_64", expect(unsafe_code, reason = "calls that need a processor feature"))]
        // SAFETY: a `Kernel` exists only where its features were detected.
        match self.kernel.0 {
            #[cfg(target_arch = "x86_64")]
            Instructions::Vnni => unsafe { crate::x86::multiply_vnni(rows, steps, sums) },
            #[cfg(target_arch = "x86_64")]
            Instructions::Avx2 => unsafe {
                crate::x86::multiply_avx2(rows, steps, &self.run_starts[block * steps.len() / RUN..], sums)
            },
            _ => multiply_portably(rows, steps, sums),
        }
    }
}

/// For processors that have no kernel of their own. It is left to the compiler to vectorise.
fn multiply_portably<const ROWS: usize>(rows: [&[[u8; 4]]; ROWS], steps: &[Step], sums: &mut [[i32; BLOCK]]) {
    for (row, sums) in rows.into_iter().zip(sums) {
        *sums = [0; BLOCK];
        for (inputs, step) in row.iter().zip(steps) {
            for (sum, weights) in sums.iter_mut().zip(&step.0) {
                *sum +=
                    (0..4).map(|next| i32::from(inputs[next]) * i32::from(weights[next].cast_signed())).sum::<i32>();
            }
        }
    }
}

fn run_start(run: &[Step; RUN]) -> [[i16; 2]; BLOCK] {
    let start = |output: usize, pair: usize| {
        let weights = run.iter().flat_map(|step| step.0[output].as_chunks::<2>().0[pair]);
        weights.map(|weight| -ZERO * i32::from(weight.cast_signed())).sum::<i32>() as i16
    };
    std::array::from_fn(|output| [start(output, 0), start(output, 1)])
}

/// The largest sum of magnitudes among the activations that meet in one 16-bit sum.
#[inline(always)]
fn heaviest_run(row: &[f32]) -> f32 {
    let weigh = |run: &[[f32; 4]; RUN]| {
        let sums = run.iter().fold([0.0; 4], |sums, quad| std::array::from_fn(|next| sums[next] + quad[next].abs()));
        f32::max(sums[0] + sums[1], sums[2] + sums[3])
    };
    row.as_chunks().0.as_chunks().0.iter().map(weigh).fold(0.0, f32::max)
}

/// Each row gets its own scale, which keeps more precision than the one scale that the ONNX graph uses.
#[multiversion(targets("x86_64+avx512f+avx512bw+avx512vl", "x86_64+avx2+fma"))]
fn quantize(rows: &[f32], width: usize) -> (Vec<u8>, Vec<f32>) {
    const SHIFT: f32 = ROUNDER + ZERO as f32;
    let (mut bytes, mut scales) = (vec![0; rows.len()], Vec::new());
    for (row, bytes) in rows.chunks_exact(width).zip(bytes.chunks_exact_mut(width)) {
        let factor = f32::min(127.0 / largest_magnitude(row), RUN_BUDGET / heaviest_run(row));
        bytes.iter_mut().zip(row).for_each(|(byte, value)| *byte = (value * factor + SHIFT).to_bits() as u8);
        scales.push(factor.recip());
    }
    (bytes, scales)
}

#[multiversion(targets("x86_64+avx512f+avx512bw+avx512vl", "x86_64+avx2+fma"))]
fn dequantize(linear: &Linear, first: usize, sums: &[[i32; BLOCK]], row_scales: &[f32], outputs: &mut [f32]) {
    let (offsets, scales, bias) =
        (&linear.offsets[first..][..BLOCK], &linear.scales[first..][..BLOCK], &linear.bias[first..][..BLOCK]);
    for ((row, sums), row_scale) in outputs.chunks_exact_mut(linear.bias.len()).zip(sums).zip(row_scales) {
        for (index, output) in row[first..][..BLOCK].iter_mut().enumerate() {
            *output = (sums[index] - offsets[index]) as f32 * row_scale * scales[index] + bias[index];
        }
    }
}

/// Leaves zeros in their places.
#[multiversion(targets("x86_64+avx512f+avx512bw+avx512vl", "x86_64+avx2+fma"))]
fn take_outliers(rows: &mut [f32], width: usize) -> Vec<Outlier> {
    let mut outliers = Vec::new();
    for (row, values) in rows.chunks_exact_mut(width).enumerate() {
        let limit = OUTLIER_RATIO * sum_of(values, f32::abs) / width as f32;
        for (input, value) in values.iter_mut().enumerate().filter(|(_, value)| value.abs() > limit) {
            outliers.push(Outlier { row, input, value: std::mem::take(value) });
        }
    }
    outliers
}

#[multiversion(targets("x86_64+avx512f+avx512bw+avx512vl", "x86_64+avx2+fma"))]
fn add_outliers(linear: &Linear, first: usize, steps: &[Step], outliers: &[Outlier], outputs: &mut [f32]) {
    let scales = &linear.scales[first..][..BLOCK];
    for Outlier { row, input, value } in outliers {
        let outputs = &mut outputs[row * linear.bias.len() + first..][..BLOCK];
        for ((output, quad), scale) in outputs.iter_mut().zip(&steps[input / 4].0).zip(scales) {
            // Shifts pick the byte, since they vectorise and an index does not.
            let weight = (i32::from_le_bytes(*quad) << (24 - 8 * (input % 4))) >> 24;
            *output += weight as f32 * scale * value;
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_kernel_multiplies_rightly_even_at_the_extremes() {
        let (inputs, outputs, mut random) = (96, 2 * BLOCK, fastrand::Rng::with_seed(0));
        let weight = |index: usize| [64, -64, random.i8(-64..=64)][(index / inputs).min(2)];
        let weights: Vec<i8> = (0..inputs * outputs).map(weight).collect();
        let mut rows = [vec![1.0; inputs], vec![-1.0; inputs], vec![0.0; inputs]].concat();
        rows.extend((0..10 * inputs).map(|_| random.f32() * 2.0 - 1.0));
        let (bytes, scales) = quantize(&rows, inputs);
        let product = |(row, scale): (&[u8], f32)| {
            let sum = |output| {
                (0..inputs)
                    .map(|input| (i32::from(row[input]) - ZERO) * i32::from(weights[output * inputs + input]))
                    .sum::<i32>()
            };
            (0..outputs).map(|output| sum(output) as f32 * scale).collect::<Vec<_>>()
        };
        let expected: Vec<f32> = bytes.chunks(inputs).zip(scales).flat_map(product).collect();
        assert!((expected[0] / (64.0 * inputs as f32) - 1.0).abs() < 0.02);
        let matrix = [Matrix {
            weights: weights.iter().map(|weight| weight.cast_unsigned()).collect(),
            scales: vec![1.0; outputs],
            bias: vec![0.0; outputs],
        }];
        for kernel in Kernel::all_to_test() {
            assert_eq!(Linear::pack(&matrix, kernel).apply(&rows), expected);
        }
    }

    #[test]
    fn an_outlier_does_not_drown_the_other_activations() {
        let mut matrix = Matrix::default();
        for output in 0..BLOCK {
            matrix.push(&std::array::from_fn::<_, BLOCK, _>(|input| if input == output { -2.0 } else { 0.0 }));
        }
        let mut row = vec![0.5; BLOCK];
        row[6] = 5000.0;
        let linear = Linear::pack(&[matrix], Kernel::best());
        assert_eq!(linear.apply(&row)[7], 0.0);
        let outputs = linear.apply_with_outliers(row);
        assert!(outputs[6] == -10_000.0 && (outputs[7] + 1.0).abs() < 0.02, "{outputs:?}");
    }
}
