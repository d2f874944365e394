//! Reads a safetensors file a row at a time. Mapped or read whole, it would take several times the model's memory.

use std::io::{BufReader, Read, Seek, SeekFrom};

use anyhow::{Context, Result, bail, ensure};
use foldhash::HashMap;
use serde::Deserialize;

const MAX_HEADER_BYTES: u64 = 16 << 20;

type Decoder = fn(&[u8]) -> Vec<f32>;

#[derive(Deserialize)]
struct Tensor {
    dtype: String,
    shape: Vec<usize>,
    data_offsets: [u64; 2],
}

pub struct Tensors<R> {
    file: BufReader<R>,
    by_name: HashMap<String, Tensor>,
    data_start: u64,
    data_bytes: u64,
}

impl<R: Read + Seek> Tensors<R> {
    /// `rename` gives the name by which a tensor is asked for.
    pub fn open(mut file: R, rename: impl Fn(&str) -> String) -> Result<Self> {
        let file_bytes = file.seek(SeekFrom::End(0))?;
        file.rewind()?;
        let mut file = BufReader::with_capacity(1 << 16, file);
        let mut length = [0; 8];
        file.read_exact(&mut length)?;
        let length = u64::from_le_bytes(length);
        ensure!(length <= MAX_HEADER_BYTES, "it does not start with a header");
        let header: HashMap<String, serde_json::Value> = serde_json::from_reader((&mut file).take(length))?;
        let tensor = |(name, entry): (String, _)| Some((rename(&name), serde_json::from_value(entry).ok()?));
        let by_name = header.into_iter().filter_map(tensor).collect();
        Ok(Self { file, by_name, data_start: 8 + length, data_bytes: file_bytes.saturating_sub(8 + length) })
    }

    /// Zero if there is no such tensor. A damaged header cannot make it larger than the file.
    pub fn row_count(&self, name: &str, width: usize) -> usize {
        let claimed = self.by_name.get(name).and_then(|tensor| tensor.shape.first()).copied().unwrap_or(0);
        claimed.min(self.data_bytes as usize / width)
    }

    /// The last of `shape` is the length of a row.
    pub fn for_each_row(&mut self, name: &str, shape: &[usize], mut take: impl FnMut(&mut [f32])) -> Result<()> {
        let tensor = self.by_name.get(name).with_context(|| format!("model.safetensors has no {name}"))?;
        ensure!(tensor.shape == shape, "{name} has the shape {:?}, and config.json gives {shape:?}", tensor.shape);
        let (bytes, decode): (usize, Decoder) = match tensor.dtype.as_str() {
            "F32" => (4, |raw| decode(raw, f32::from_le_bytes)),
            "F16" => (2, |raw| decode(raw, |bytes| half::f16::from_le_bytes(bytes).to_f32())),
            "BF16" => (2, |raw| decode(raw, |bytes| half::bf16::from_le_bytes(bytes).to_f32())),
            other => bail!("{name} holds {other}, not floats"),
        };
        let [start, end] = tensor.data_offsets;
        let size = shape.iter().try_fold(bytes as u64, |size, length| size.checked_mul(*length as u64));
        ensure!(
            end <= self.data_bytes && size.is_some() && end.checked_sub(start) == size,
            "model.safetensors is cut short in {name}"
        );
        self.file.seek(SeekFrom::Start(self.data_start + start))?;
        let mut raw = vec![0; bytes * shape.last().unwrap_or(&1)];
        for _ in 0..(end - start) / raw.len() as u64 {
            self.file.read_exact(&mut raw)?;
            take(&mut decode(&raw));
        }
        Ok(())
    }

    pub fn floats(&mut self, name: &str, shape: &[usize]) -> Result<Vec<f32>> {
        let mut floats = Vec::new();
        self.for_each_row(name, shape, |row| floats.extend(&*row))?;
        Ok(floats)
    }
}

fn decode<const BYTES: usize>(raw: &[u8], to_float: impl Fn([u8; BYTES]) -> f32) -> Vec<f32> {
    raw.as_chunks().0.iter().map(|bytes| to_float(*bytes)).collect()
}
