//! Redacted conversations in a temporary file, so that a pipe can be read twice and memory does not grow with it.

use std::fs::File;
use std::io::{self, BufReader, BufWriter, Read, Seek, Write};

use crate::assist::Line;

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

    pub fn push(&mut self, lines: &[Line]) -> io::Result<()> {
        let record = postcard::to_stdvec(lines).map_err(io::Error::other)?;
        self.conversations += 1;
        self.file.write_all(&record.len().to_le_bytes())?;
        self.file.write_all(&record)
    }

    pub fn read(self) -> io::Result<impl Iterator<Item = io::Result<Vec<Line>>>> {
        let mut file = BufReader::new(self.file.into_inner()?);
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
