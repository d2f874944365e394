//! A message as clauses, with the acts that its set phrases perform.

use std::ops::Range;

use super::pack::{Act, Acts, Phrasebook, WordClasses};
use super::text::first_chars;
use super::tokens::{self, Punctuation, Token};

/// Of a longer message, the start and the end are read: a question usually stands at one of them.
const MAX_CHARS_AT_EACH_END: usize = 1000;

/// Set phrases such as "I lost it" help to say what a message is about.
const TELLING: Acts = Acts::of(&[Act::Lack, Act::Ask, Act::Correct, Act::Cancel, Act::Unhelpful]);

pub struct Utterance<'a> {
    pub text: &'a str,
    pub phrasebook: &'a Phrasebook,
    /// Normalised. Clauses and other parts are ranges of these.
    pub words: Vec<String>,
    pub clauses: Vec<Clause>,
    /// It ends in an ellipsis.
    pub trails_off: bool,
    spans: Vec<Range<usize>>,
}

#[derive(Clone, Debug)]
pub struct Clause {
    pub words: Range<usize>,
    /// Empty unless the clause is a set phrase.
    pub acts: Acts,
    pub is_question: bool,
    /// Counted from 0.
    pub sentence: usize,
}

impl Clause {
    /// Whether it is the customer's own wording, and so may hold a request or a value.
    pub fn is_free(&self) -> bool {
        self.acts.is_empty()
    }
}

impl<'a> Utterance<'a> {
    pub fn new(text: &'a str, phrasebook: &'a Phrasebook) -> Self {
        let mut utterance =
            Self { text, phrasebook, words: Vec::new(), clauses: Vec::new(), trails_off: false, spans: Vec::new() };
        let mut marks = Vec::new();
        for Token { span, word, followed_by } in tokens_at_both_ends(text) {
            utterance.words.push(phrasebook.without_stretching(word));
            utterance.spans.push(span);
            marks.push(followed_by);
        }
        utterance.trails_off = marks.last() == Some(&Punctuation::Ellipsis);
        let (mut start, mut sentence) = (0, 0);
        for (index, mark) in marks.iter().enumerate() {
            let rest = &utterance.words[index + 1..];
            let meets_emoji = [index, index + 1].iter().any(|at| utterance.is_emoji(*at));
            if *mark != Punctuation::None || rest.is_empty() || meets_emoji || phrasebook.classes.contrasts.starts(rest)
            {
                utterance.add_clauses(start..index + 1, sentence, *mark == Punctuation::QuestionMark);
                start = index + 1;
                sentence += usize::from(*mark >= Punctuation::FullStop);
            }
        }
        utterance
    }

    /// Adds the words between two marks: each set phrase as a clause, or else the openers and then the rest.
    fn add_clauses(&mut self, mut part: Range<usize>, sentence: usize, has_question_mark: bool) {
        let (phrasebook, classes) = (self.phrasebook, self.classes());
        loop {
            let words = &self.words[part.clone()];
            if let Some(phrases) = phrasebook.segment(words) {
                self.clauses.extend(phrases.into_iter().map(|phrase| Clause {
                    words: part.start + phrase.start..part.start + phrase.end,
                    acts: phrasebook.acts_of(&words[phrase]),
                    is_question: has_question_mark,
                    sentence,
                }));
                return;
            }
            let Some(length) = self.opener_length(words) else { break };
            let acts = Some(phrasebook.acts_of(&words[..length])).filter(|acts| !acts.is_empty());
            let acts = acts.unwrap_or(Act::Filler.into());
            self.clauses.push(Clause { words: part.start..part.start + length, acts, is_question: false, sentence });
            part.start += length;
        }
        let words = &self.words[part.clone()];
        let is_question =
            has_question_mark || classes.question_openers.starts(words) || classes.indirect_questions.is_in(words);
        self.clauses.push(Clause { words: part, acts: Acts::default(), is_question, sentence });
    }

    fn opener_length(&self, words: &[String]) -> Option<usize> {
        let classes = self.classes();
        // The "no" of "no I want a refund" answers, but those of "no refund" and "no one" negate.
        let is_answer = |length: &usize| {
            words.get(*length).is_some_and(|next| classes.common.has(next) && !classes.positions.contains_key(next))
                && self.phrasebook.longest_prefix(words) == *length
        };
        // "Wait" and "first" open "wait I have one" and "first I need help", but not "wait times" or "first class".
        let is_opener = |length: &usize| {
            let is_common = |word: Option<&String>| word.is_some_and(|word| classes.common.has(word));
            is_common(words.first())
                || is_common(words.get(*length))
                || self.phrasebook.acts_of(&words[..*length]).has(Act::Greet | Act::Filler)
        };
        let length =
            classes.openers.prefix_of(words).filter(is_opener).or_else(|| classes.leading_yes.prefix_of(words));
        length.or_else(|| classes.leading_no.prefix_of(words).filter(is_answer))
    }

    fn is_emoji(&self, index: usize) -> bool {
        self.words.get(index).is_some_and(|word| word.starts_with(tokens::is_emoji))
    }

    pub fn classes(&self) -> &'a WordClasses {
        &self.phrasebook.classes
    }

    pub fn words_of(&self, clause: &Clause) -> &[String] {
        &self.words[clause.words.clone()]
    }

    /// These words as they were written, with a question mark or full stop that ends them.
    pub fn text_of(&self, words: &Range<usize>) -> &'a str {
        if *words == (0..self.words.len()) {
            return self.text;
        }
        let end = self.spans[words.end - 1].end;
        let marks = self.text[end..].len() - self.text[end..].trim_start_matches(['?', '.', '!']).len();
        &self.text[self.spans[words.start].start..end + marks]
    }

    /// The bytes of the text that these words take.
    pub fn span_of(&self, words: &Range<usize>) -> Range<usize> {
        self.spans[words.start].start..self.spans[words.end - 1].end
    }

    /// The words that lie in this range of the text's bytes.
    pub fn words_at(&self, span: &Range<usize>) -> Range<usize> {
        self.spans.partition_point(|word| word.end <= span.start)
            ..self.spans.partition_point(|word| word.start < span.end)
    }

    pub fn free_clauses(&self) -> impl Iterator<Item = &Clause> {
        self.clauses.iter().filter(|clause| clause.is_free())
    }

    pub fn clauses_in(&self, words: &Range<usize>) -> impl Iterator<Item = &Clause> + use<'_> {
        let Range { start, end } = *words;
        self.clauses.iter().filter(move |clause| clause.words.start < end && start < clause.words.end)
    }

    /// The message without the courtesies at its ends, such as "hello" and "thanks". None if it is all set phrases.
    pub fn core(&self) -> Option<Range<usize>> {
        self.free_clauses().next()?;
        let mut telling = self.clauses.iter().filter(|clause| clause.is_free() || clause.acts.has(TELLING));
        let first = telling.next()?;
        Some(first.words.start..telling.next_back().unwrap_or(first).words.end)
    }

    /// The acts of all of its set phrases.
    pub fn acts(&self) -> Acts {
        self.clauses.iter().map(|clause| clause.acts).collect()
    }

    /// Whether it is nothing but phrases of these acts, and fillers.
    pub fn is_only(&self, acts: impl Into<Acts>) -> bool {
        let acts = acts.into();
        self.acts().has(acts) && self.clauses.iter().all(|clause| clause.acts.has(acts | Act::Filler))
    }

    pub fn has_question(&self) -> bool {
        self.clauses.iter().any(|clause| clause.is_question)
    }

    /// Whether each word stands in an example of one of these acts.
    pub fn is_covered(&self, words: &[String], acts: impl Into<Acts>) -> bool {
        let acts = acts.into() | Act::Filler;
        words.iter().all(|word| self.phrasebook.knows(word, acts))
    }

    /// Those that say what a message is about.
    pub fn content_words<'w>(&self, words: &'w [String]) -> impl Iterator<Item = &'w str> + use<'w, 'a> {
        let common = &self.classes().common;
        words.iter().map(String::as_str).filter(|word| !common.has(word))
    }
}

fn tokens_at_both_ends(text: &str) -> Vec<Token> {
    let head = first_chars(text, MAX_CHARS_AT_EACH_END).len();
    let tail = text.char_indices().nth_back(MAX_CHARS_AT_EACH_END).map_or(0, |(at, _)| at);
    if tail <= head {
        return tokens::split(text);
    }
    let mut tokens = tokens::split(&text[..head]);
    // What was left out is a word that no act knows, so that the message is never taken as wholly understood.
    tokens.push(Token { span: head..head, word: "…".into(), followed_by: Punctuation::FullStop });
    let shifted = |token: Token| Token { span: token.span.start + tail..token.span.end + tail, ..token };
    tokens.extend(tokens::split(&text[tail..]).into_iter().map(shifted));
    tokens
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::language::pack::Pack;

    #[test]
    fn set_phrases_and_openers_become_clauses_of_their_own() {
        let cases: [(&str, &[&str]); 6] = [
            ("ok thanksss bye", &["ok", "thanksss", "bye"]),
            ("no idea", &["no idea"]),
            ("no one came", &["no one came"]),
            ("no I want a refund", &["no", "I want a refund"]),
            ("hi is it free? Thanks👍", &["hi", "is it free?", "Thanks", "👍"]),
            ("lovely lamp but it flickers", &["lovely lamp", "but", "it flickers"]),
        ];
        for (text, expected) in cases {
            let utterance = Utterance::new(text, &Pack::english().phrasebook);
            let clauses: Vec<&str> = utterance.clauses.iter().map(|clause| utterance.text_of(&clause.words)).collect();
            assert_eq!(clauses, expected);
        }
    }
}
