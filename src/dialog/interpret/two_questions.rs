//! Finds two requests in one message, without cutting up one request that has two parts.

use std::cell::LazyCell;
use std::ops::Range;

use super::evidence::Doubt;
use super::requests::Request;
use super::{Ruling, Situation};
use crate::bot::{Response, ResponseId, Stakes};
use crate::dialog::Intent;
use crate::dialog::command::Command;
use crate::dialog::read::Step;
use crate::dialog::signals::is_courtesy;
use crate::engine::{Candidate, Ranking};

const MIN_PART_WORDS: usize = 2;
const MAX_CUTS_TRIED: usize = 6;
/// The least confidence, by words alone, at which a part is worth the encoder's time.
const PROMISING: f32 = 0.2;
/// A part that is no question may only set the scene, so it needs this confidence.
const SURE_STATEMENT: f32 = 0.7;

/// Weights of the signs that two parts are separate requests. The first three are fitted on pairs joined
/// from public training sets.
const GAIN_WEIGHT: f32 = 2.8;
const OVERLAP_WEIGHT: f32 = -4.3;
const FIRST_IS_QUESTION: f32 = 1.8;
const SAYS_ALSO: f32 = 2.0;
const SECOND_POINTS_BACK: f32 = -0.7;
const WHOLE_ASKS_FOR_A_THIRD: f32 = -1.5;
/// What their sum must reach by words alone, and then with the encoder.
const SEPARATE_BY_WORDS: f32 = 2.0;
const SEPARATE: f32 = 1.7;

pub fn two_questions<'a>(now: &Situation<'a>) -> Ruling<'a> {
    let Some(mut requests) = now.two_requests()? else { return Ok(None) };
    let intent = |request: &Request| Intent { id: request.response.id.clone(), confidence: request.confidence };
    if requests.iter().all(|request| request.response.stakes() > Stakes::Answer) {
        // Two tasks are done in turn, and the one that is opened last asks first. Nothing else can share a reply.
        let mut starts = now.weigh(&requests[1], Doubt::FromWords)?;
        starts.extend(now.weigh(&requests[0], Doubt::FromWords)?);
        let both_ask = starts.iter().all(|command| matches!(command, Command::Start(start) if start.has_a_question()));
        let clarify =
            || vec![Command::Clarify { candidates: requests.iter().map(intent).collect(), asked: now.quote() }];
        return Ok(Some(if both_ask {
            [Command::Report(intent(&requests[0]))].into_iter().chain(starts).collect()
        } else {
            clarify()
        }));
    }
    let best = now.message.ranking_so_far().candidates.first().map(|best| best.id.clone());
    let main = requests.iter().find(|request| Some(&request.response.id) == best.as_ref());
    let mut commands = Vec::from_iter(main.map(|request| Command::Report(intent(request))));
    // An answer goes before a task's question or a transfer.
    requests.sort_by_key(|request| request.response.stakes());
    for request in &requests {
        commands.extend(now.weigh(request, Doubt::FromWords)?);
    }
    Ok(Some(commands))
}

impl<'a> Situation<'a> {
    fn two_requests(&self) -> Step<Option<[Request<'a>; 2]>> {
        if self.message.is_example {
            return Ok(None);
        }
        let Some(parts) = self.best_cut() else { return Ok(None) };
        // The second part fails more often, and then the first need not be encoded.
        let Some(second) = self.request_in(parts[1].clone())?.filter(|request| self.stands_alone(request)) else {
            return Ok(None);
        };
        let Some(first) = self.request_in(parts[0].clone())?.filter(|request| self.stands_alone(request)) else {
            return Ok(None);
        };
        let is_refused = |request: &Request| self.refuses(request.response);
        if first.response.id == second.response.id || is_refused(&first) || is_refused(&second) {
            return Ok(None);
        }
        let rank = |words: &Range<usize>| self.message.ranking(self.utterance.text_of(words));
        let (whole, own) = (rank(&self.message.subject())?, [rank(&parts[0])?, rank(&parts[1])?]);
        let are_separate = self.separateness(&parts, [&own[0], &own[1]], &whole) >= SEPARATE;
        Ok(are_separate.then_some([first, second]))
    }

    fn stands_alone(&self, request: &Request) -> bool {
        let says_enough = self.utterance.content_words(&self.utterance.words[request.words.clone()]).count() >= 2;
        // The "how can I do?" that ends a request is not one for the greeting.
        !is_courtesy(self.bot, request.response)
            && (self.is_question(&request.words)
                || request.is_exact
                || says_enough && request.confidence >= SURE_STATEMENT)
    }

    /// The one of two joined questions that has nothing to do with the response. Only a small bot's ranking can tell.
    pub fn open_question(&self, response: &Response) -> Step<Option<Range<usize>>> {
        let subject = self.message.subject();
        if self.message.is_example || !self.facts.engine.ranker.is_small() {
            return Ok(None);
        }
        for cut in self.cuts(&subject).into_iter().take(MAX_CUTS_TRIED) {
            let parts = [subject.start..cut.start, cut.end..subject.end];
            if !parts.iter().all(|part| self.classes.question_openers.starts(&self.utterance.words[part.clone()])) {
                continue;
            }
            for part in parts {
                let ranking = self.message.ranking(self.utterance.text_of(&part))?;
                let is_related =
                    |candidate: &Candidate| candidate.id == response.id && candidate.confidence >= PROMISING;
                let has_subject = self.utterance.content_words(&self.utterance.words[part.clone()]).next().is_some();
                if has_subject && !ranking.candidates.iter().any(is_related) {
                    return Ok(Some(part));
                }
            }
            break;
        }
        Ok(None)
    }

    /// Separate requests each rank better alone than together, and neither supports the other's response.
    fn separateness(&self, parts: &[Range<usize>; 2], rankings: [&Ranking; 2], whole: &Ranking) -> f32 {
        let [first, second] = rankings.map(|ranking| &ranking.candidates[0]);
        let score_in = |ranking: &Ranking, id: &ResponseId| {
            let listed = ranking.candidates.iter().find(|candidate| candidate.id == *id);
            listed.or(ranking.candidates.last()).map_or(0.0, |candidate| candidate.score)
        };
        let gain = first.score.min(second.score) - whole.candidates[0].score;
        let overlap = score_in(rankings[0], &second.id).max(score_in(rankings[1], &first.id));
        let signs = [
            (FIRST_IS_QUESTION, self.is_question(&parts[0])),
            (SECOND_POINTS_BACK, self.classes.pronouns.is_in(&self.utterance.words[parts[1].clone()])),
            (SAYS_ALSO, self.classes.additions.is_in(&self.utterance.words[parts[0].end..parts[1].start])),
            (WHOLE_ASKS_FOR_A_THIRD, ![&first.id, &second.id].contains(&&whole.candidates[0].id)),
        ];
        GAIN_WEIGHT * gain
            + OVERLAP_WEIGHT * overlap
            + signs.iter().filter(|(_, holds)| *holds).map(|(weight, _)| weight).sum::<f32>()
    }

    fn is_question(&self, part: &Range<usize>) -> bool {
        let words = &self.utterance.words[part.clone()];
        let ends_in_question =
            self.utterance.clauses_in(part).any(|clause| clause.is_question && clause.words.end <= part.end);
        ends_in_question || self.classes.question_openers.starts(words) || self.classes.indirect_questions.is_in(words)
    }

    /// The two parts that look most like separate requests by their words, which spares most messages the encoder.
    fn best_cut(&self) -> Option<[Range<usize>; 2]> {
        let subject = self.message.subject();
        let by_words = |part: &Range<usize>| self.facts.engine.ranker.rank_by_words(self.utterance.text_of(part));
        let promising =
            |part: Range<usize>| Some(by_words(&part)).filter(|ranking| ranking.candidates[0].confidence >= PROMISING);
        let whole = LazyCell::new(|| by_words(&subject));
        let all: Vec<[Range<usize>; 2]> = (self.cuts(&subject).into_iter().take(MAX_CUTS_TRIED))
            .map(|cut| [subject.start..cut.start, cut.end..subject.end])
            .filter(|parts| parts.iter().all(|part| part.len() >= MIN_PART_WORDS))
            .collect();
        let rated = all.iter().cloned().filter_map(|parts| {
            let second = promising(parts[1].clone())?;
            let first =
                promising(parts[0].clone()).filter(|first| first.candidates[0].id != second.candidates[0].id)?;
            Some((self.separateness(&parts, [&first, &second], &whole), parts))
        });
        let best = rated
            .filter(|(separateness, _)| *separateness >= SEPARATE_BY_WORDS)
            .max_by(|one, other| one.0.total_cmp(&other.0));
        // A small bot knows too few words to go by them, so there two plain questions are always tried.
        let are_questions = |parts: &&[Range<usize>; 2]| {
            let asks = |part: &Range<usize>| {
                let words = &self.utterance.words[part.clone()];
                // "Where are you" has no content word, and still stands on its own.
                let is_whole = words.len() > MIN_PART_WORDS && !self.classes.pronouns.is_in(words);
                self.is_question(part) && (is_whole || self.utterance.content_words(words).count() > 0)
            };
            self.facts.engine.ranker.is_small()
                && parts.iter().all(asks)
                && self.classes.question_openers.starts(&self.utterance.words[parts[1].clone()])
        };
        best.map(|(_, parts)| parts).or_else(|| all.iter().find(are_questions).cloned())
    }

    /// The places between two possible requests, each with the words that belong to neither.
    fn cuts(&self, subject: &Range<usize>) -> Vec<Range<usize>> {
        let clauses: Vec<_> = self.utterance.clauses_in(subject).filter(|clause| clause.is_free()).collect();
        let mut cuts: Vec<_> = clauses.windows(2).map(|pair| pair[0].words.end..pair[1].words.start).collect();
        for clause in clauses {
            let (start, words) = (clause.words.start, self.utterance.words_of(clause));
            for joiner in self.classes.joiners.find_all(words).filter(|joiner| joiner.start > 0) {
                match cuts.last_mut() {
                    Some(last) if last.end == start + joiner.start => last.end = start + joiner.end,
                    _ => cuts.push(start + joiner.start..start + joiner.end),
                }
            }
        }
        cuts
    }
}
