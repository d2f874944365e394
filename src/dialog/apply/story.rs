//! Keeps the notes that a summary is written from.

use crate::conversation::{Progress, Story, Topic};

const MAX_TOPICS: usize = 8;
const MAX_MISSED: usize = 4;

pub fn open(story: &mut Story, title: &str, asked: &str) {
    // Asking again does not erase the words that were first used.
    match story.topics.iter_mut().find(|topic| topic.title == title) {
        Some(topic) => topic.progress = Progress::Unfinished,
        None => push_bounded(
            &mut story.topics,
            Topic { title: title.to_owned(), asked: asked.to_owned(), progress: Progress::Unfinished },
            MAX_TOPICS,
        ),
    }
}

pub fn settle(story: &mut Story, title: &str, progress: Progress) {
    story.topics.iter_mut().filter(|topic| topic.title == title).for_each(|topic| topic.progress = progress);
}

pub fn note_miss(story: &mut Story, quote: &str) {
    if !quote.is_empty() && !story.missed.iter().any(|missed| missed == quote) {
        push_bounded(&mut story.missed, quote.to_owned(), MAX_MISSED);
    }
}

/// The first entry stays: it is why the customer came.
fn push_bounded<T>(list: &mut Vec<T>, entry: T, limit: usize) {
    if list.len() >= limit {
        list.remove(1);
    }
    list.push(entry);
}
