//! A vector of bytes for each token or position.

use std::fs::File;
use std::io::{Read, Seek, SeekFrom};
use std::sync::{Mutex, PoisonError};

use anyhow::{Context, ensure};

const UNKNOWN_ROW: &str = "the tokenizer is not this model's";

pub struct Table {
    rows: Rows,
    /// One for each row, or one for all.
    scales: Vec<f32>,
}

/// End to end, with 128 added to each value.
enum Rows {
    InMemory(Vec<u8>),
    InFile { file: Mutex<File>, start: u64, length: usize },
}

impl Table {
    pub fn new(rows: Vec<u8>, scales: Vec<f32>) -> Self {
        Self { rows: Rows::InMemory(rows), scales }
    }

    /// Frees the rows, if `file` has them from `start` on. A text needs only a dozen of a vocabulary's rows.
    pub fn leave_in_file(&mut self, mut file: File, start: u64) {
        let Rows::InMemory(rows) = &self.rows else { return };
        let mut read = [0; 1 << 16];
        let is_there = file.seek(SeekFrom::Start(start)).is_ok()
            && rows.chunks(read.len()).all(|chunk| {
                let read = &mut read[..chunk.len()];
                file.read_exact(read).is_ok() && read == chunk
            });
        if is_there {
            self.rows = Rows::InFile { file: Mutex::new(file), start, length: rows.len() };
        }
    }

    pub fn add_row(&self, index: usize, sums: &mut [f32]) -> anyhow::Result<()> {
        let (width, mut read) = (sums.len(), Vec::new());
        let row = match &self.rows {
            Rows::InMemory(rows) => rows.chunks_exact(width).nth(index).context(UNKNOWN_ROW)?,
            Rows::InFile { file, start, length } => {
                ensure!(index < length / width, UNKNOWN_ROW);
                read.resize(width, 0);
                let mut file = file.lock().unwrap_or_else(PoisonError::into_inner);
                file.seek(SeekFrom::Start(start + (index * width) as u64))?;
                file.read_exact(&mut read).context("the model's file cannot be read")?;
                &read
            }
        };
        let scale = self.scales.get(index).or(self.scales.first()).context(UNKNOWN_ROW)?;
        sums.iter_mut().zip(row).for_each(|(sum, byte)| *sum += (f32::from(*byte) - 128.0) * scale);
        Ok(())
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn rows_are_left_in_a_file_only_where_it_has_them() {
        let manifest = concat!(env!("CARGO_MANIFEST_DIR"), "/Cargo.toml");
        let rows = std::fs::read(manifest).unwrap()[4..16].to_vec();
        let expected: Vec<f32> = rows[8..].iter().map(|byte| f32::from(*byte) - 128.0).collect();
        for (start, is_left) in [(4, true), (5, false)] {
            let (mut table, mut sums) = (Table::new(rows.clone(), vec![1.0]), [0.0; 4]);
            table.leave_in_file(File::open(manifest).unwrap(), start);
            assert_eq!(matches!(table.rows, Rows::InFile { .. }), is_left);
            table.add_row(2, &mut sums).unwrap();
            assert_eq!(sums[..], expected);
            assert!(table.add_row(3, &mut sums).is_err());
        }
    }
}
