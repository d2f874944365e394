//! Learns the [`PhraseModel`] in a pass of its own over the transcripts.

mod corpus;
mod estimate;
mod support;
mod topics;

use std::io;

use fastrand::Rng;
use indicatif::ProgressBar;

use self::corpus::{Collector, Message};
use self::support::Given;
use super::mining::MAX_CHARS;
use super::spool::{Record, Spool};
use super::syllabus::Syllabus;
use crate::assist::HISTORY;
use crate::assist::completion::PhraseModel;
use crate::assist::model::features::{Features, Words};
use crate::conversation::Role;
use crate::language::profanity::Profanity;

/// These bound time and memory. Beyond this much text by agents, conversations are drawn at random.
const MAX_BYTES: u64 = 10_000_000;
const MAX_TOPIC_TURNS: u64 = 20_000;

/// How much agents wrote.
#[derive(Clone, Copy)]
pub struct Volume {
    pub turns: u64,
    pub bytes: u64,
}

/// What a message teaches, beyond which words are safe to offer.
enum Lesson {
    /// The library completes its own messages, so that they follow the owner's edits.
    Nothing,
    Phrases,
    PhrasesAndTopics(Features),
}

pub fn learn(
    spool: &mut Spool,
    volume: Volume,
    syllabus: &Syllabus,
    profanity: &Profanity,
    progress: &ProgressBar,
) -> io::Result<PhraseModel> {
    let read_share = (MAX_BYTES as f32 / volume.bytes as f32).min(1.0);
    let topic_share = MAX_TOPIC_TURNS as f32 / (volume.turns as f32 * read_share);
    let mut random = Rng::with_seed(1);
    let mut collector = Collector::default();
    let mut lessons = Vec::new();
    let mut conversation = 0;
    for record in progress.wrap_iter(spool.read()?) {
        let Record { lines, metadata } = record?;
        if random.f32() >= read_share {
            continue;
        }
        conversation += 1;
        let mut given = Given::default();
        metadata.iter().for_each(|value| given.add(value));
        let words: Vec<Words> = lines.iter().map(Words::of).collect();
        for (turn, line) in lines.iter().enumerate() {
            if line.role != Role::Agent {
                given.add(&line.text);
            } else if line.text.chars().count() <= MAX_CHARS && !profanity.is_profane(&line.text) {
                collector.add(conversation, &line.text, &given);
                lessons.push(if syllabus.has_mined(&line.text) {
                    Lesson::Nothing
                } else if random.f32() < topic_share {
                    Lesson::PhrasesAndTopics(Features::of(&words[turn.saturating_sub(HISTORY)..turn]))
                } else {
                    Lesson::Phrases
                });
            }
        }
    }
    Ok(train(collector, conversation, &lessons))
}

fn train(collector: Collector, conversations: u32, lessons: &[Lesson]) -> PhraseModel {
    let (vocabulary, messages) = collector.finish(conversations);
    let mut free: Vec<&Message> = Vec::new();
    let mut turns = Vec::new();
    for (lesson, message) in lessons.iter().zip(&messages) {
        match lesson {
            Lesson::Nothing => continue,
            Lesson::Phrases => {}
            Lesson::PhrasesAndTopics(features) => turns.push((features, message)),
        }
        free.push(message);
    }
    let ngrams = estimate::estimate(&free);
    PhraseModel { topics: topics::fit(&turns, &ngrams, vocabulary.len()), vocabulary, ngrams }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::assist::Line;
    use crate::assist::completion::Context;

    fn learned_from(messages: &[String]) -> PhraseModel {
        let mut collector = Collector::default();
        for (message, conversation) in messages.iter().zip(1..) {
            collector.add(conversation, message, &Given::default());
        }
        let lessons: Vec<_> = messages.iter().map(|_| Lesson::PhrasesAndTopics(Features::of(&[]))).collect();
        train(collector, messages.len() as u32, &lessons)
    }

    #[test]
    fn a_completion_has_the_capitals_that_its_place_needs() {
        let model = learned_from(&vec!["Well, that is done. Now I'll check the stock.".to_owned(); 20]);
        let context = Context::new(&model, &[], &Features::of(&[]));
        assert_eq!(model.complete("Well, that is done. ", &context).unwrap(), "Now I'll check the stock.");
        assert_eq!(model.complete("well, THAT i", &context).unwrap(), "s done.");
    }

    proptest::proptest! {
        #[test]
        fn any_text_is_learned_and_completed(
            messages in proptest::collection::vec("([abİß'’.,{ ]{0,6}|\\PC{0,3}){0,6}", 0..12),
            query in "([abİß'’.,{ ]{0,6}|\\PC{0,3}){0,4}",
        ) {
            let model = learned_from(&messages);
            let history: Vec<_> = messages.into_iter().map(|text| Line { role: Role::Customer, text }).collect();
            let added = model.complete(&query, &Context::new(&model, &history, &Features::of(&[])));
            assert!(added.is_none_or(|added| !added.contains(['{', '\n'])));
        }
    }
}
