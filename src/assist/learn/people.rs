//! Finds who is speaking in a transcript whose metadata does not say.

use crate::assist::Line;
use crate::assist::names::{Names, may_be_name};
use crate::conversation::{Conversation, Role};
use crate::language::pattern;
use crate::language::spelling::{is_everyday_english, is_rare_in_english};

const MAX_NAME_WORDS: usize = 3;

/// The lines must not be redacted yet, since an e-mail address may hold the name.
pub fn names(head: &Conversation, lines: &[Line]) -> Names {
    let texts = |role| lines.iter().filter(move |line| line.role == role).map(|line| line.text.as_str());
    let introduced = |role| texts(role).find_map(Names::introduced_in).map(str::to_owned);
    let known = Names::of(head);
    let customer = (known.customer)
        .or_else(|| introduced(Role::Customer))
        .or_else(|| lines.windows(2).find_map(|pair| stated(&pair[0], &pair[1])))
        .or_else(|| texts(Role::Customer).find_map(in_email_address))
        .or_else(|| texts(Role::Agent).find_map(Names::addressed_in).map(str::to_owned));
    Names { customer, agent: known.agent.or_else(|| introduced(Role::Agent)) }
}

/// In any case of letters, after "my name is" or in answer to a question about it.
fn stated(before: &Line, line: &Line) -> Option<String> {
    if line.role != Role::Customer {
        return None;
    }
    let was_asked =
        before.role != Role::Customer && pattern!(r"(?i-u)\byour (?:[a-z]+ )?name\b").is_match(&before.text);
    let introduction = pattern!(r"(?i)my name(?: is|['’]?s) ").find(&line.text);
    let opening =
        || pattern!(r"(?i)^(?:(?:yes|sure|ok),? )?(?:(?:it|that)(?: is|['’]?s) |i(?: am|['’]?m) )?").find(&line.text);
    let rest = &line.text[introduction.or_else(|| opening().filter(|_| was_asked))?.end()..];
    let words = rest.split([',', '.', '!', '?', '\n']).next()?.split_whitespace();
    let is_part = |word: &&str| may_be_name(word) && !is_everyday_english(&word.to_lowercase());
    let name: Vec<&str> = words.take(MAX_NAME_WORDS).take_while(is_part).collect();
    let has_capitals = name.len() > 1 && name.iter().all(|word| word.starts_with(char::is_uppercase));
    (has_capitals || is_no_ordinary_english(&name)).then(|| name.join(" "))
}

/// "My name is wrong" and "customer.service@…" give no name, and to replace their words would garble agents' messages.
fn is_no_ordinary_english(words: &[&str]) -> bool {
    words.iter().any(|word| is_rare_in_english(&word.to_lowercase()))
}

/// As in "ada.byron@example.com".
fn in_email_address(text: &str) -> Option<String> {
    let found = pattern!(r"(?i-u)\b([a-z]{2,})[._]([a-z]{2,})[0-9]*@").captures(text)?;
    let name = [&found[1], &found[2]];
    is_no_ordinary_english(&name).then(|| name.join(" "))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_customers_name_is_found_wherever_it_is_given() {
        for (agent, customer, expected) in [
            ("How can I help?", "my name is priya patel, ref FX1", Some("priya patel")),
            ("What is your full name and reference?", "Priya Byrne FX12345", Some("Priya Byrne")),
            ("May I have your name?", "its zebedee quill, 14 larkspur wynd", Some("zebedee quill")),
            ("Your e-mail address?", "FX1, kwame.mensah@example.com", Some("kwame mensah")),
            ("How can I help?", "I wrote to customer.service@example.com", None),
            ("How can I help?", "my name is misspelled on the ticket", None),
            ("May I have your name?", "sure, hold on", None),
            ("Hello Kwame, how can I help?", "I lost my coat", Some("Kwame")),
            ("May I have your name?", "why do you need it", None),
            ("What is the name of the hotel?", "Hilton", None),
            ("Hello there, how can I help?", "Oban ferry times", None),
        ] {
            let lines =
                [(Role::Agent, agent), (Role::Customer, customer)].map(|(role, text)| Line { role, text: text.into() });
            assert_eq!(names(&Conversation::default(), &lines).customer.as_deref(), expected, "{customer}");
        }
    }
}
