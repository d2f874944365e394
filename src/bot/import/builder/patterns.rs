//! Conversation Builder's patterns: `*` is any text, and `(a|b)` either of the two. Groups may nest.

use regex::{Regex, RegexBuilder};

/// A pattern with several groups can stand for thousands of phrases.
const MAX_PHRASES: usize = 40;
/// The time to spell one out grows with the square of its length.
const MAX_BYTES: usize = 2000;

/// The phrases that a pattern spells out, without its wildcards, and whether that is all of them.
pub fn phrases(pattern: &str) -> (Vec<String>, bool) {
    if pattern.len() > MAX_BYTES {
        return (Vec::new(), false);
    }
    /// A group that is still open.
    struct Group {
        before: Vec<String>,
        options: Vec<String>,
    }
    let (mut open, mut current, mut is_whole) =
        (vec![Group { before: vec![String::new()], options: Vec::new() }], vec![String::new()], true);
    // The pattern is a group itself, which ends with it.
    let mut signs = pattern.chars();
    loop {
        let sign = signs.next();
        let is_nested = open.len() > 1;
        let Some(group) = open.last_mut() else { break };
        match sign {
            Some('(') => {
                open.push(Group { before: std::mem::replace(&mut current, vec![String::new()]), options: Vec::new() })
            }
            Some('|') => group.options.append(&mut std::mem::replace(&mut current, vec![String::new()])),
            Some(sign) if sign != ')' || !is_nested => {
                current.iter_mut().for_each(|phrase| phrase.push(if sign == '*' { ' ' } else { sign }));
            }
            _ => {
                group.options.append(&mut current);
                let Group { before, options } = &*group;
                let total = before.len() * options.len();
                let count = total.min(MAX_PHRASES.max(before.len()).max(options.len()));
                is_whole &= count == total;
                // Taken diagonally, so that a cut still leaves every option and many starts.
                let combine = |at: usize| {
                    let (round, option) = (at / options.len(), at % options.len());
                    format!("{}{}", before[(round + option) % before.len()], options[option])
                };
                current = (0..count).map(combine).collect();
                open.pop();
            }
        }
    }
    let spaced = current.iter().map(|phrase| phrase.split_whitespace().collect::<Vec<_>>().join(" "));
    (spaced.filter(|phrase| !phrase.is_empty()).collect(), is_whole)
}

/// What matches the same messages as the pattern.
pub fn to_regex(pattern: &str) -> Option<Regex> {
    let translate = |sign: char| match sign {
        '*' => ".*".to_owned(),
        '(' | '|' | ')' => sign.to_string(),
        _ => regex::escape(&sign.to_string()),
    };
    let source = format!("^(?:{})$", pattern.chars().map(translate).collect::<String>());
    RegexBuilder::new(&source).case_insensitive(true).build().ok()
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;

    use super::*;

    #[test]
    fn groups_are_spelled_out_and_wildcards_dropped() {
        for (pattern, expected) in [
            ("*refund*", &["refund"][..]),
            ("(thank(|s)|cheers)*", &["cheers", "thank", "thanks"]),
            ("(lost|stolen) * (card|key)", &["lost card", "lost key", "stolen card", "stolen key"]),
            ("ok :)", &["ok :)"]),
            ("*", &[]),
        ] {
            let (mut found, is_whole) = phrases(pattern);
            found.sort();
            assert!(found == expected && is_whole, "{pattern}: {found:?}");
        }
        let (many, is_whole) = phrases(&"(a|b|c) ".repeat(30));
        assert_eq!((many.len(), is_whole), (MAX_PHRASES, false));
    }

    proptest! {
        #[test]
        fn a_pattern_matches_its_own_phrases(pattern in "[ab(|)]{0,14}") {
            let (phrases, _) = phrases(&pattern);
            let depths = pattern.chars().scan(0, |depth, sign| {
                *depth += i32::from(sign == '(') - i32::from(sign == ')');
                Some(*depth)
            });
            if let Some(regex) = to_regex(&pattern).filter(|_| depths.min() >= Some(0)) {
                prop_assert!(phrases.iter().all(|phrase| regex.is_match(phrase)), "{:?}", phrases);
            }
        }
    }
}
