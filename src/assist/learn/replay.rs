//! Plays transcripts through the code that serves suggestions, and scores what it would have shown.

use std::sync::Arc;
use std::time::{Duration, Instant};

use jiff::Timestamp;

use super::transcripts::Transcript;
use crate::assist::choices::Boosts;
use crate::assist::situation::Situation;
use crate::assist::{Assistant, HISTORY, Line, Scene, Suggestions};
use crate::conversation::Role;
use crate::engine::Variables;
use crate::language::text::{first_chars, normalize, words};

const TYPED_CHARS: usize = 3;

/// A suggestion is right when its words are those that the agent sent.
#[derive(Default)]
pub struct Score {
    pub turns: u64,
    /// With nothing typed.
    pub right_first: u64,
    pub right_in_three: u64,
    pub right_in_three_after_typing: u64,
    /// The rest come from [`Replay::typing_everything`] only.
    pub characters: u64,
    pub keystrokes: u64,
    pub completions_shown: u64,
    pub completions_right: u64,
    /// Of each keystroke. A turn's first includes ranking the library for the new message.
    pub timings: Vec<Duration>,
}

pub struct Replay<'a> {
    assistant: &'a Assistant,
    types_everything: bool,
    pub score: Score,
}

impl<'a> Replay<'a> {
    pub(super) fn of(assistant: &'a Assistant) -> Self {
        Self { assistant, types_everything: false, score: Score::default() }
    }

    /// Also types each message as an agent would who takes every right offer, for one keystroke.
    pub fn typing_everything(assistant: &'a Assistant) -> Self {
        Self { types_everything: true, ..Self::of(assistant) }
    }

    pub fn play(&mut self, Transcript { head, lines }: &Transcript) {
        let settings = &self.assistant.engine.bot.settings;
        let variables = Variables { settings, conversation: head, now: Timestamp::now() };
        let scene = Scene { assistant: self.assistant, variables };
        let stored: Vec<Line> =
            lines.iter().map(|line| Line { role: line.role, text: settings.redactor.redact(&line.text) }).collect();
        for (turn, line) in lines.iter().enumerate().filter(|(_, line)| line.role == Role::Agent) {
            let started = Instant::now();
            let situation = Situation::new(scene, &stored[turn.saturating_sub(HISTORY)..turn], Arc::default());
            let ranking_time = started.elapsed();
            let suggest = |query: &str| situation.suggest(scene, query, &Boosts::default());
            let (sent, normal) = (line.text.trim(), normalize(&line.text));
            let at_start = place_of(&normal, &suggest(""));
            self.score.turns += 1;
            self.score.right_first += u64::from(at_start == Some(0));
            self.score.right_in_three += u64::from(at_start.is_some());
            self.score.right_in_three_after_typing +=
                u64::from(place_of(&normal, &suggest(first_chars(sent, TYPED_CHARS))).is_some());
            if self.types_everything {
                self.score.type_out(sent, ranking_time, suggest);
            }
        }
    }
}

fn place_of(normal: &str, shown: &Suggestions) -> Option<usize> {
    shown.responses.iter().position(|suggestion| normalize(&suggestion.text) == normal)
}

impl Score {
    fn type_out(&mut self, sent: &str, mut ranking_time: Duration, suggest: impl Fn(&str) -> Suggestions) {
        let (normal, mut typed) = (normalize(sent), 0);
        self.characters += sent.chars().count() as u64;
        while let Some(next) = sent[typed..].chars().next() {
            let started = Instant::now();
            let shown = suggest(&sent[..typed]);
            self.timings.push(started.elapsed() + std::mem::take(&mut ranking_time));
            self.keystrokes += 1;
            let completed = shown.completion.as_ref().and_then(|completion| end_of(&normalize(completion), sent));
            self.completions_shown += u64::from(shown.completion.is_some());
            self.completions_right += u64::from(completed.is_some());
            if place_of(&normal, &shown).is_some() {
                return;
            }
            typed = completed.unwrap_or(0).max(typed + next.len_utf8());
        }
    }
}

/// Where in `sent` its first words end, if they are those of normalised `start`.
fn end_of(start: &str, sent: &str) -> Option<usize> {
    let words = words(sent);
    let end = words.get(start.split(' ').count() - 1)?.0.end;
    (normalize(&sent[..end]) == start).then_some(end)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_right_completion_costs_one_keystroke_and_a_wrong_one_saves_none() {
        let mut score = Score::default();
        score.type_out("Go to the gates now", Duration::ZERO, |query| {
            let completion =
                [("Go", "Go to the"), ("Go to the ", "Go to the gate")].iter().find(|(typed, _)| *typed == query);
            Suggestions { responses: Vec::new(), completion: completion.map(|(_, text)| (*text).to_owned()) }
        });
        assert_eq!(
            (score.characters, score.keystrokes, score.completions_shown, score.completions_right),
            (19, 13, 2, 1)
        );
    }
}
