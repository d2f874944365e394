//! Splits a text into words, and undoes the ways in which people disguise one.

use unicode_normalization::UnicodeNormalization;
use unicode_normalization::char::is_combining_mark;

use crate::language::pattern;
use crate::language::text::is_apostrophe;

const MASKS: [char; 4] = ['*', '#', '%', '@'];
/// These bound the work on a word that is built to have many readings.
const MAX_READINGS: usize = 16;
const MAX_LETTERS: usize = 64;

pub struct Word {
    /// In lower case, without accents.
    pub plain: String,
    /// `plain`, and what it says once signs are read as letters and stretched letters are shortened.
    pub readings: Vec<String>,
    pub is_capitalized: bool,
}

impl Word {
    fn new(written: &str) -> Self {
        let lower = written.to_lowercase();
        let plain: String = if lower.is_ascii() { lower } else { lower.chars().map(latin_twin).collect() };
        let mut letters = written.chars();
        let is_capitalized = letters.next().is_some_and(char::is_uppercase) && letters.all(char::is_lowercase);
        Self { readings: readings(&plain), plain, is_capitalized }
    }

    pub fn reads_as(&self, term: &str) -> bool {
        self.readings.iter().any(|reading| reading == term)
    }

    /// Whether it is `term` with some letters after the first hidden.
    pub fn masks(&self, term: &str) -> bool {
        self.readings.iter().any(|reading| {
            reading.chars().count() == term.chars().count()
                && reading.chars().zip(term.chars()).all(|(shown, meant)| shown == meant || MASKS.contains(&shown))
        })
    }

    pub fn is_masked(&self) -> bool {
        self.plain.contains(MASKS) && !self.plain.starts_with(MASKS)
    }
}

pub fn words(text: &str) -> Vec<Word> {
    let is_invisible = |letter: char| matches!(letter, '\u{ad}' | '\u{200b}'..='\u{200f}' | '\u{2060}' | '\u{feff}');
    let visible = text.chars().map(|letter| if is_apostrophe(letter) { '\'' } else { letter }).nfkd();
    let text: String = if text.is_ascii() {
        text.replace(is_apostrophe, "'")
    } else {
        visible.filter(|letter| !is_combining_mark(*letter) && !is_invisible(*letter)).collect()
    };
    // An address is split at its `@`, and the stars of a partly hidden one mask no word.
    let text = pattern!(r"[\w*.]+@[\w*-]+\.\w\w+")
        .replace_all(&text, |address: &regex::Captures| address[0].replace('@', " ").replace('*', "x"));
    let mut words = Vec::new();
    for found in pattern!(r"[\p{L}\p{N}*#%@$!]+(?:'\p{L}+)*").find_iter(&text) {
        let written = unwrap(found.as_str());
        // `!` and the masks are punctuation as often as they are letters, so the pieces count as words too.
        let pieces = written.split(['!', '*', '@', '#']).filter(|piece| !piece.is_empty());
        words.extend(Some(written).filter(|written| !written.is_empty()));
        if pieces.clone().count() > 1 || written.starts_with('@') {
            words.extend(pieces.filter(|piece| piece.len() > 3));
        }
    }
    let is_letter = |word: &str| word.chars().count() == 1;
    words.chunk_by(|one, other| is_letter(one) && is_letter(other)).flat_map(join_letters).collect()
}

/// `f u c k` as one word, which keeps `c l a s s` innocent.
fn join_letters(run: &[&str]) -> Vec<Word> {
    if run.len() < 3 {
        return run.iter().map(|written| Word::new(written)).collect();
    }
    let mut word = Word::new(&run.concat().to_lowercase());
    // The first letter may be a word of its own, as in `what a b i t c h`.
    let rest = word.readings.iter().filter_map(|reading| Some(reading.strip_prefix(['a', 'i', 'u'])?.to_owned()));
    word.readings.extend(rest.collect::<Vec<_>>());
    vec![word]
}

/// Without the punctuation, Markdown emphasis or footnote star around it.
fn unwrap(written: &str) -> &str {
    if written.len() == 1 {
        return written.trim_matches('!');
    }
    let written = written.trim_matches('!').trim_start_matches(['#', '%']);
    let word = written.trim_start_matches('*');
    let is_footnote = word.len() <= 3 && word.ends_with('*') && word.matches('*').count() == 1;
    let stars = (written.len() - word.len()).max(is_footnote.into());
    (0..stars).fold(word, |word, _| word.strip_suffix('*').unwrap_or(word)).trim_end_matches('!')
}

fn readings(plain: &str) -> Vec<String> {
    let is_stretched = plain.as_bytes().windows(3).any(|run| run[0] == run[1] && run[1] == run[2]);
    if plain.len() <= MAX_LETTERS && plain.bytes().all(|letter| letter.is_ascii_lowercase()) && !is_stretched {
        return vec![plain.to_owned()];
    }
    let letters: Vec<char> = plain.chars().take(MAX_LETTERS).collect();
    let digits = letters.iter().filter(|letter| letter.is_numeric()).count();
    // Mostly digits make a code or a price, such as A55 or $455.
    let is_code = digits * 2 > letters.len();
    let mut readings = vec![String::new()];
    for run in letters.chunk_by(|one, other| one == other) {
        let own = [run[0]];
        let meanings = if is_code { &own } else { letters_for(run[0]).unwrap_or(&own) };
        let lengths = if run.len() > 2 && !MASKS.contains(&run[0]) { 1..=2 } else { run.len()..=run.len() };
        if let ([letter], true) = (meanings, lengths.start() == lengths.end()) {
            readings.iter_mut().for_each(|reading| reading.extend(std::iter::repeat_n(letter, run.len())));
            continue;
        }
        let endings: Vec<String> = meanings
            .iter()
            .flat_map(|letter| lengths.clone().map(|length| letter.to_string().repeat(length)))
            .collect();
        let longer = readings.iter().flat_map(|reading| endings.iter().map(move |ending| format!("{reading}{ending}")));
        readings = longer.take(MAX_READINGS).collect();
    }
    readings.push(plain.to_owned());
    readings.extend(plain.strip_suffix("'s").map(str::to_owned));
    readings.push(plain.trim_end_matches('*').to_owned());
    readings.dedup();
    readings
}

fn letters_for(sign: char) -> Option<&'static [char]> {
    Some(match sign {
        '0' => &['o'],
        '1' => &['i', 'l'],
        '!' => &['i'],
        '3' => &['e'],
        '4' => &['a'],
        '@' => &['a', '@'],
        '5' | '$' => &['s'],
        '7' => &['t'],
        '8' => &['b'],
        '9' => &['g'],
        _ => return None,
    })
}

/// Cyrillic and Greek letters that look like Latin ones.
fn latin_twin(letter: char) -> char {
    let mut twins = "асеікорѕтухαικορτυ".chars().zip("aceikopstyxaikoptu".chars());
    if letter.is_ascii() { letter } else { twins.find(|(twin, _)| *twin == letter).map_or(letter, |(_, latin)| latin) }
}
