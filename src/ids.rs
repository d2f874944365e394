//! Random ids and digests.

use std::fs::File;
use std::io::{self, BufRead, BufReader};
use std::path::Path;

use aws_lc_rs::digest;
use jiff::Timestamp;

/// Crockford's base 32, which sorts like the numbers that it spells.
const ALPHABET: &[u8; 32] = b"0123456789ABCDEFGHJKMNPQRSTVWXYZ";

/// Capital letters and digits that cannot be guessed: five bits each.
pub fn random(length: usize) -> String {
    let mut bytes = vec![0; length];
    aws_lc_rs::rand::fill(&mut bytes).expect("the system has a source of randomness");
    bytes.iter().map(|byte| char::from(ALPHABET[usize::from(byte % 32)])).collect()
}

/// Sorts before every [`timed`] id of that moment or later.
pub fn time_prefix(time: Timestamp) -> String {
    let milliseconds = time.as_millisecond().max(0) as usize;
    (0..10).rev().map(|digit| char::from(ALPHABET[(milliseconds >> (5 * digit)) % 32])).collect()
}

/// A ULID: it sorts by time and cannot be guessed.
pub fn timed(time: Timestamp) -> String {
    time_prefix(time) + &random(16)
}

pub fn sha256(content: &[u8]) -> String {
    hex(digest::digest(&digest::SHA256, content))
}

/// Reads a piece at a time, since the allocator would hold on to the room for a whole model.
pub fn sha256_of_file(path: &Path) -> io::Result<String> {
    let (mut file, mut context) = (BufReader::new(File::open(path)?), digest::Context::new(&digest::SHA256));
    while let piece @ [_, ..] = file.fill_buf()? {
        context.update(piece);
        let length = piece.len();
        file.consume(length);
    }
    Ok(hex(context.finish()))
}

fn hex(digest: digest::Digest) -> String {
    digest
        .as_ref()
        .iter()
        .flat_map(|byte| [byte >> 4, byte & 15])
        .map(|digit| char::from(ALPHABET[usize::from(digit)].to_ascii_lowercase()))
        .collect()
}

/// 128 bits that stand for the content.
pub fn fingerprint(content: impl AsRef<[u8]>) -> String {
    sha256(content.as_ref())[..32].to_owned()
}
