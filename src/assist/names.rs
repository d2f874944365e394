//! Turns people's names in an agent's message into placeholders.

use regex::{Captures, Regex};

use crate::conversation::Conversation;
use crate::language::pattern;
use crate::language::text::{normalize, words};

/// Names that are also everyday words. They count only where they are written as names.
const AMBIGUOUS: &str = "will may mark bill grace hope rose sue pat april june august an can do so long young white \
    brown green black price day best king page chase grant rich rob drew dawn faith joy guy art max ray the you my he";
/// Capitalised words that stand where a name could.
const NOT_NAMES: &str = "there again all everyone sir madam maam friend team customer guest visitor support agent user \
    you i ok okay yes no not so sorry thanks please sure great good goodbye bye hello hi welcome done dr mr mrs ms the a \
    monday tuesday wednesday thursday friday saturday sunday today tomorrow captain doctor looking trying \
    misspelt mistyped";
/// After these, an everyday word is meant as one.
const BEFORE_NO_NAME: &str = "a an the your my our this that i we you it to in of is so";

#[derive(Clone, Debug, Default)]
pub struct Names {
    pub customer: Option<String>,
    pub agent: Option<String>,
}

fn is_in(list: &str, word: &str) -> bool {
    list.split(' ').any(|listed| listed.eq_ignore_ascii_case(word))
}

pub fn may_be_name(word: &str) -> bool {
    word.chars().all(|letter| letter.is_alphabetic() || letter == '-') && !is_in(NOT_NAMES, word)
}

/// Its groups are the greeting, the name and the mark after it.
fn form_of_address() -> &'static Regex {
    pattern!(
        r"(?x) (?-u:\b)((?i:hi|hello|hey|dear|thanks|thank\ you|welcome|sorry|goodbye|bye|sure|no\ problem|of\ course
          |good\ (?:morning|afternoon|evening)),?\ )(\p{Lu}\p{Ll}+)([,.!?]|$)"
    )
}

impl Names {
    pub fn of(conversation: &Conversation) -> Self {
        let agent = conversation.agent.as_ref().and_then(|agent| agent.name.clone());
        Self { customer: conversation.customer.name.clone(), agent }
    }

    /// The name with which the writer of `text` introduces themselves.
    pub fn introduced_in(text: &str) -> Option<&str> {
        let found = pattern!(
            r"(?x) (?i:my\ name(?:\ is|['’]s)|you(?:\ are|['’]re)\ (?:speaking|chatting|talking)\ (?:with|to))
              \ (\p{Lu}\p{Ll}+(?:\ \p{Lu}\p{Ll}+)?)
            | (?:^|[.!,]\ )(?i:i\ am|i['’]m|this\ is)\ (\p{Lu}\p{Ll}+(?:\ \p{Lu}\p{Ll}+)?)(?:\ ?[.!,]|$|\ (?:and|from|here|with)\ )"
        )
        .captures(text)?;
        let name = found.get(1).or(found.get(2))?.as_str();
        name.split(' ').all(|word| !is_in(NOT_NAMES, word)).then_some(name)
    }

    /// The name by which `text` addresses its reader.
    pub fn addressed_in(text: &str) -> Option<&str> {
        let mut names = form_of_address().captures_iter(text).filter_map(|found| Some(found.get(2)?.as_str()));
        names.find(|name| may_be_name(name))
    }

    /// Replaces the known names, and any other by which the message addresses its reader.
    pub fn to_placeholders(&self, text: &str) -> String {
        let mut text = text.to_owned();
        for (name, placeholders) in [
            (&self.customer, ["{FULL_NAME}", "{NAME}", "{LAST_NAME}"]),
            (&self.agent, ["{AGENT_NAME}", "{AGENT_NAME}", "{AGENT_NAME}"]),
        ] {
            if let Some(name) = name {
                text = replace_name(text, name, placeholders);
            }
        }
        let replace = |found: &Captures| {
            let name = if is_in(NOT_NAMES, &found[2]) { &found[2] } else { "{NAME}" };
            format!("{}{name}{}", &found[1], &found[3])
        };
        form_of_address().replace_all(&text, replace).into_owned()
    }
}

fn replace_name(text: String, name: &str, [whole, first, last]: [&str; 3]) -> String {
    let (name, normal) = (normalize(name), normalize(&text));
    let parts: Vec<&str> = name.split(' ').filter(|part| !is_in(NOT_NAMES, part) && part.len() > 1).collect();
    if !parts.iter().any(|part| normal.contains(part)) {
        return text;
    }
    let (words, mut replaced, mut copied) = (words(&text), String::new(), 0);
    for (index, (span, word)) in words.iter().enumerate() {
        let before = text[..span.start].trim_end();
        if span.start < copied || before.ends_with(['{', '[', '_', '/']) || before.trim_end_matches('.').ends_with("Dr")
        {
            continue;
        }
        let run = words.get(index..index + parts.len()).unwrap_or_default();
        let stem = text[span.clone()].strip_suffix("'s").or_else(|| text[span.clone()].strip_suffix("’s"));
        let (word, end) = stem.map_or((word.clone(), span.end), |stem| (normalize(stem), span.start + stem.len()));
        let opens = before.is_empty() || before.ends_with(['.', '!', '?']);
        let is_written_as_name =
            text[span.clone()].starts_with(char::is_uppercase) && (!opens || text[end..].starts_with(','));
        // "Thanks grace," addresses someone, and "pay your bill." does not.
        let is_form_of_address = !opens
            && (end == text.len() || text[end..].starts_with([',', '.', '!', '?']))
            && words[..index].last().is_some_and(|(_, previous)| !is_in(BEFORE_NO_NAME, previous));
        let (placeholder, end) = match run {
            [_, .., (closing, _)] if run.iter().map(|(_, word)| word).eq(&parts) => (whole, closing.end),
            _ if is_in(AMBIGUOUS, &word) && !is_written_as_name && !is_form_of_address => continue,
            _ if parts.first() == Some(&word.as_str()) => (first, end),
            _ if parts.last() == Some(&word.as_str()) => (last, end),
            _ => continue,
        };
        replaced.extend([&text[copied..span.start], placeholder]);
        copied = end;
    }
    replaced + &text[copied..]
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn names_become_placeholders_and_words_stay() {
        let names = Names { customer: Some("May Núñez".into()), agent: Some("Tom".into()) };
        for (text, expected) in [
            ("May I ask, May? This is tom.", "May I ask, {NAME}? This is {AGENT_NAME}."),
            ("It is booked for May Nunez, Ms Núñez.", "It is booked for {FULL_NAME}, Ms {LAST_NAME}."),
            ("Tom's team may call tomorrow.", "{AGENT_NAME}'s team may call tomorrow."),
            ("Thanks may, it is due in may. Safe trip may!", "Thanks {NAME}, it is due in may. Safe trip {NAME}!"),
            ("Thanks, Priya! Hello Sir, see Dr. Núñez.", "Thanks, {NAME}! Hello Sir, see Dr. Núñez."),
        ] {
            assert_eq!(names.to_placeholders(text), expected);
        }
    }

    #[test]
    fn an_introduction_gives_a_name() {
        assert_eq!(Names::introduced_in("Hi, my name is Ada Byron and I need help"), Some("Ada Byron"));
        assert_eq!(Names::introduced_in("Hello! I'm Ada."), Some("Ada"));
        assert_eq!(Names::introduced_in("I'm Sorry. This is Oxford Street's branch"), None);
    }
}
