//! Bytes to text. Unlike a bot's own files, documents may come in any encoding of the web.

use anyhow::{anyhow, ensure};
use chardetng::{EncodingDetector, Iso2022JpDetection, Utf8Detection};
use encoding_rs::{Encoding, UTF_8, WINDOWS_1252};

use crate::files::{Place, text};
use crate::language::pattern;

/// With fewer letters beyond ASCII than this, a guess at the code page is worse than none.
const MIN_LETTERS_TO_GUESS: usize = 5;

/// Valid UTF-8 wins over `declared`, since editors convert a file and leave its declaration.
pub fn decode(bytes: &[u8], declared: Option<&str>) -> anyhow::Result<String> {
    let normalized = |bytes: &[u8]| text::decode(bytes, &Place::file("")).map_err(|fault| anyhow!(fault.message));
    if text::marked_encoding(bytes).is_some() || str::from_utf8(bytes).is_ok() {
        return normalized(bytes);
    }
    let declared = declared.and_then(|label| Encoding::for_label(label.as_bytes())).map(Encoding::output_encoding);
    let encoding = match declared {
        Some(encoding) if encoding != UTF_8 => encoding,
        _ if is_mostly_utf8(bytes) => return normalized(repaired(bytes).as_bytes()),
        _ => guess(bytes),
    };
    let (text, is_damaged) = encoding.decode_without_bom_handling(bytes);
    ensure!(!is_damaged, "is not {} text; save the file as UTF-8", encoding.name());
    normalized(text.as_bytes())
}

pub fn declared_in_html(bytes: &[u8]) -> Option<String> {
    let head = String::from_utf8_lossy(&bytes[..bytes.len().min(4096)]);
    let declaration =
        pattern!(r#"(?i)<(?:meta[^>]*charset|\?xml[^>]*encoding)\s*=\s*["']?([\w-]+)"#).captures(&head)?;
    Some(declaration[1].to_owned())
}

fn is_mostly_utf8(bytes: &[u8]) -> bool {
    let letters = |text: &str| text.chars().filter(|letter| !letter.is_ascii()).count();
    let valid: usize = bytes.utf8_chunks().map(|chunk| letters(chunk.valid())).sum();
    let stray: usize = bytes.utf8_chunks().map(|chunk| chunk.invalid().len()).sum();
    valid >= stray
}

/// Stray bytes in UTF-8 were pasted in from Windows-1252.
fn repaired(bytes: &[u8]) -> String {
    let mut text = String::new();
    for chunk in bytes.utf8_chunks() {
        text.push_str(chunk.valid());
        text.push_str(&WINDOWS_1252.decode_without_bom_handling(chunk.invalid()).0);
    }
    text
}

fn guess(bytes: &[u8]) -> &'static Encoding {
    let is_western = text::decode(bytes, &Place::file("")).is_ok();
    if is_western && letters_beyond_ascii(bytes) < MIN_LETTERS_TO_GUESS {
        return WINDOWS_1252;
    }
    let mut detector = EncodingDetector::new(Iso2022JpDetection::Deny);
    detector.feed(bytes, true);
    detector.guess(None, Utf8Detection::Deny)
}

/// What Windows-1252 has as signs, such as `³`, are letters of another code page if they stand inside a word.
fn letters_beyond_ascii(bytes: &[u8]) -> usize {
    let is_inside_word = |run: &[u8]| run[0].is_ascii_alphabetic() && run[2].is_ascii_alphabetic();
    bytes.windows(3).filter(|run| run[1] >= 0xc0 || run[1] > 0xa0 && is_inside_word(run)).count()
}

#[cfg(test)]
mod tests {
    use encoding_rs::{GBK, ISO_8859_15, SHIFT_JIS, WINDOWS_1250, WINDOWS_1251};

    use super::*;

    #[test]
    fn code_pages_are_detected_or_taken_as_declared() {
        for (encoding, declared, text) in [
            (WINDOWS_1252, None, "It’s £5 or £8 at the café."),
            (WINDOWS_1252, Some("utf-8"), "Rücksendungen für größere Geräte können länger dauern."),
            (WINDOWS_1250, None, "Zwrot pieniędzy następuje w ciągu pięciu dni, jeśli przesyłka już dotarła."),
            (WINDOWS_1251, None, "Возврат денег занимает пять рабочих дней."),
            (SHIFT_JIS, None, "返品は三十日以内に受け付けます。"),
            (GBK, None, "我们在三十天内接受退货，退款需要五个工作日。"),
            (ISO_8859_15, Some("iso-8859-15"), "5 €"),
            (UTF_8, Some("iso-8859-1"), "café"),
        ] {
            assert_eq!(decode(&encoding.encode(text).0, declared).unwrap(), text);
        }
        assert_eq!(decode(b"caf\xc3\xa9 isn\x92t", None).unwrap(), "café isn’t");
    }
}
