//! Redacted conversations in a temporary file, so that a pipe can be read again and memory does not grow with it.

use std::fs::File;
use std::io::{self, BufReader, BufWriter, Read, Seek, Write};

use serde::{Deserialize, Serialize};

use crate::assist::Line;

#[derive(Serialize, Deserialize)]
pub struct Record {
    pub lines: Vec<Line>,
    /// The values of its metadata, and the customer's name.
    pub metadata: Vec<String>,
}

pub struct Spool {
    file: BufWriter<File>,
    conversations: usize,
}

impl Spool {
    pub fn new() -> io::Result<Self> {
        Ok(Self { file: BufWriter::new(tempfile::tempfile()?), conversations: 0 })
    }

    pub fn len(&self) -> usize {
        self.conversations
    }

    pub fn push(&mut self, record: &Record) -> io::Result<()> {
        let record = postcard::to_stdvec(record).map_err(io::Error::other)?;
        self.conversations += 1;
        self.file.write_all(&record.len().to_le_bytes())?;
        self.file.write_all(&record)
    }

    pub fn read(&mut self) -> io::Result<impl Iterator<Item = io::Result<Record>>> {
        self.file.flush()?;
        let mut file = BufReader::new(self.file.get_ref());
        file.rewind()?;
        Ok((0..self.conversations).map(move |_| {
            let mut length = [0; size_of::<usize>()];
            file.read_exact(&mut length)?;
            let mut record = vec![0; usize::from_le_bytes(length)];
            file.read_exact(&mut record)?;
            postcard::from_bytes(&record).map_err(io::Error::other)
        }))
    }
}
