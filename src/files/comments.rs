//! In YAML, ` #` starts a comment even in the middle of a sentence.

use std::collections::HashMap;

use saphyr_parser::{Event, Parser, ScalarStyle};

use super::{Faults, Place};
use crate::language::text::shorten;

pub fn warn_of_cut_texts(source: &str, place: &Place, faults: &Faults) {
    let with_hash = (1..).zip(source.lines()).filter(|(_, line)| line.contains(" #") || line.contains("\t#"));
    let lines: HashMap<usize, Vec<char>> = with_hash.map(|(number, line)| (number, line.chars().collect())).collect();
    if lines.is_empty() {
        return;
    }
    for (event, span) in Parser::new_from_str(source).map_while(Result::ok) {
        let Event::Scalar(text, ScalarStyle::Plain, ..) = event else { continue };
        let Some(rest) = lines.get(&span.end.line()).and_then(|line| line.get(span.end.col()..)) else { continue };
        let spaces = rest.iter().take_while(|letter| letter.is_whitespace()).count();
        let ['#', comment @ ..] = &rest[spaces..] else { continue };
        if is_cut(&text, spaces, comment.first().copied()) {
            let lost = shorten(&rest[spaces..].iter().collect::<String>(), 40);
            faults.push(place.at(span.end.line()).warning(format!(
                "` #` starts a comment, so the text loses {lost:?}; put quotes around the whole text, or move the comment to a line of its own"
            )));
        }
    }
}

/// Tells "Press # to go on" and "order #4411" from "timeout: 5 # seconds".
fn is_cut(text: &str, spaces: usize, after_hash: Option<char>) -> bool {
    let is_word = text.starts_with(char::is_uppercase)
        && text.chars().skip(1).all(|letter| letter.is_lowercase() || ",:!".contains(letter));
    let is_prose = is_word || text.contains(' ') && text.contains(char::is_alphabetic);
    match after_hash.filter(|letter| !letter.is_whitespace()) {
        Some(letter) => {
            is_prose || text.contains(char::is_alphabetic) && (letter.is_numeric() || letter.is_uppercase())
        }
        None => is_prose && spaces == 1 && !text.ends_with(['.', '!', '?']),
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn warned_lines(source: &str) -> Vec<usize> {
        let faults = Faults::default();
        warn_of_cut_texts(source, &Place::file("a.yaml"), &faults);
        faults.into_vec().iter().filter_map(|fault| fault.place.line).collect()
    }

    #[test]
    fn a_cut_text_is_told_from_a_comment() {
        let cut = "a: Quote ticket #4411 now.\nb: Usa el código #SAVE10\nc:\n  - order #12\n  - Press # to go on\nd: It is\n  long #1";
        assert_eq!(warned_lines(cut), [1, 2, 4, 5, 7]);
        let whole = "a: 5 # seconds\nb: 'Ticket #1'\nc: C# it is\nd: Opening hours  # short\ne: |\n  Use #A\nf: Done. # fine\n\
                     g: Europe/London # ours\nh: sales #why\ni: # nothing\n# a #B";
        assert!(warned_lines(whole).is_empty());
    }
}
