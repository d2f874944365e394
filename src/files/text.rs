//! Bytes to text: UTF-8, UTF-16 and Windows-1252, with any line ending.

use std::fs::File;
use std::io::Read;
use std::path::Path;
use std::sync::LazyLock;

use encoding_rs::{Encoding, UTF_8, UTF_16BE, UTF_16LE, WINDOWS_1252};
use regex::Regex;
use unicode_normalization::UnicodeNormalization;

use super::{Fault, Place};

pub const MAX_FILE_BYTES: u64 = 64 << 20;

pub fn read(path: &Path) -> Result<String, Fault> {
    decode(&read_bytes(path)?, &Place::file(path))
}

pub fn read_bytes(path: &Path) -> Result<Vec<u8>, Fault> {
    let place = Place::file(path);
    let mut bytes = Vec::new();
    File::open(path)
        .and_then(|file| file.take(MAX_FILE_BYTES + 1).read_to_end(&mut bytes))
        .map_err(|error| place.error(format!("cannot be read: {error}")))?;
    if bytes.len() as u64 > MAX_FILE_BYTES {
        return Err(place.error(format!("is larger than the limit of {} MB; split it", MAX_FILE_BYTES >> 20)));
    }
    Ok(bytes)
}

pub fn decode(bytes: &[u8], place: &Place) -> Result<String, Fault> {
    let encoding = marked_encoding(bytes).map_or_else(|| unmarked_encoding(bytes, place), Ok)?;
    let (text, damaged) = encoding.decode_with_bom_removal(bytes);
    if let Some(at) = text.find('\0').or_else(|| text.find('\u{fffd}').filter(|_| damaged)) {
        let line = text[..at].matches('\n').count() + 1;
        return Err(place.at(line).error(format!("is not {} text; save the file as UTF-8", encoding.name())));
    }
    // Ctrl-Z ends files that old Windows tools write.
    let text = text
        .trim_start_matches('\u{feff}')
        .trim_end_matches('\u{1a}')
        .replace("\r\r\n", "\n")
        .replace("\r\n", "\n")
        .replace('\r', "\n");
    Ok(if text.is_ascii() { text } else { text.nfc().collect() })
}

/// The encoding that a byte-order mark, or UTF-16's zero bytes, give away.
pub fn marked_encoding(bytes: &[u8]) -> Option<&'static Encoding> {
    Encoding::for_bom(bytes).map(|(encoding, _)| encoding).or(match bytes {
        [(1..), 0, (1..), 0, ..] => Some(UTF_16LE),
        [0, (1..), 0, (1..), ..] => Some(UTF_16BE),
        _ => None,
    })
}

fn unmarked_encoding(bytes: &[u8], place: &Place) -> Result<&'static Encoding, Fault> {
    let Err(error) = str::from_utf8(bytes) else { return Ok(UTF_8) };
    let (mut utf8_letters, mut stray_bytes) = (0, 0);
    for chunk in bytes.utf8_chunks() {
        utf8_letters += chunk.valid().chars().filter(|letter| !letter.is_ascii()).count();
        stray_bytes += chunk.invalid().len();
    }
    // Western text has accents here and there; whole words of high bytes mean another code page.
    let foreign = bytes.windows(5).any(|run| run.iter().all(|byte| !byte.is_ascii() && !matches!(byte, 0x80..=0xa0)));
    let undefined = bytes.iter().any(|byte| matches!(byte, 0x81 | 0x8d | 0x8f | 0x90 | 0x9d));
    // Shift JIS starts each kana with one of these, which in Windows-1252 are `‚` and `ƒ`.
    let kana = bytes.windows(3).any(|run| matches!(run, [0x82 | 0x83, 0x40..=0xfc, 0x82 | 0x83]));
    if foreign || undefined || kana || utf8_letters * 4 > stray_bytes {
        let line = bytes[..error.valid_up_to()].iter().filter(|byte| **byte == b'\n').count() + 1;
        return Err(place
            .at(line)
            .error("has an encoding that is neither UTF-8, UTF-16 nor Windows-1252; save the file as UTF-8"));
    }
    Ok(WINDOWS_1252)
}

/// Names a space that looks like a plain one, but that YAML and TOML take for a letter. Web pages and Word bring them.
pub fn odd_space(text: &str) -> Option<String> {
    let space = text.chars().find(|letter| letter.is_whitespace() && !letter.is_ascii())?;
    let name = if matches!(space, '\u{a0}' | '\u{2007}' | '\u{202f}') { "a no-break space" } else { "a special space" };
    Some(format!("has {name} (U+{:04X}); replace it with a plain space", u32::from(space)))
}

/// The same, if the space stands in a line's indentation or beside its key.
pub fn odd_space_at_key(line: &str) -> Option<String> {
    static KEY: LazyLock<Regex> =
        LazyLock::new(|| Regex::new(r"^[\s-]*(?:[\w.-]+\s*[:=]\s*)?").expect("the pattern is valid"));
    odd_space(KEY.find(line)?.as_str())
}

#[cfg(test)]
mod tests {
    use super::*;

    fn decoded(bytes: &[u8]) -> Result<String, String> {
        decode(bytes, &Place::file("a.csv")).map_err(|fault| fault.to_string())
    }

    #[test]
    fn every_common_encoding_gives_the_same_text() {
        let utf16 = |text: &str, order: fn(u16) -> [u8; 2]| text.encode_utf16().flat_map(order).collect::<Vec<u8>>();
        for bytes in [
            "\u{feff}café €5\r\n".as_bytes().to_vec(),
            "cafe\u{301} €5\r".as_bytes().to_vec(),
            b"caf\xe9 \x805\n".to_vec(),
            utf16("\u{feff}café €5\r\n", u16::to_le_bytes),
            utf16("café €5\n", u16::to_be_bytes),
        ] {
            assert_eq!(decoded(&bytes).unwrap(), "café €5\n");
        }
    }

    #[test]
    fn other_code_pages_and_mixtures_are_named_with_their_line() {
        for bytes in [&b"id\n\xcf\xf0\xe8\xe2\xe5\xf2"[..], b"caf\xc3\xa9\ncaf\xe9", b"id\n\x82\xcd\x82\xa2"] {
            assert!(decoded(bytes).unwrap_err().starts_with("a.csv:2: has an encoding"));
        }
    }
}
