//! Keeps the notes that a summary is written from.

use crate::bot::Response;
use crate::conversation::{Progress, Story, Topic};
use crate::language::pattern;

const MAX_TOPICS: usize = 8;
const MAX_MISSED: usize = 4;

pub fn open(story: &mut Story, response: &Response, asked: String) {
    let title = response.label();
    // Asking again does not erase the words that were first used.
    match story.topics.iter_mut().find(|topic| topic.title == title) {
        Some(topic) => topic.progress = Progress::Unfinished,
        None => push_bounded(&mut story.topics, Topic { title, asked, progress: Progress::Unfinished }, MAX_TOPICS),
    }
}

pub fn settle(story: &mut Story, response: &Response, progress: Progress) {
    let title = response.label();
    story.topics.iter_mut().filter(|topic| topic.title == title).for_each(|topic| topic.progress = progress);
}

pub fn note_miss(story: &mut Story, quote: String) {
    if !quote.is_empty() && !story.missed.contains(&quote) {
        push_bounded(&mut story.missed, quote, MAX_MISSED);
    }
}

/// Of a request for a person: "I need an agent about my lamp" tells the agent something, and "agent please" does not.
pub fn has_a_subject(request: &str) -> bool {
    request.split_whitespace().count() > 9 || pattern!(r"(?i)\b(?:about|regarding|because)\b").is_match(request)
}

/// The first entry stays: it is why the customer came.
fn push_bounded<T>(list: &mut Vec<T>, entry: T, limit: usize) {
    if list.len() >= limit {
        list.remove(1);
    }
    list.push(entry);
}
