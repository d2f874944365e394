//! Rules for a message that leans on the last answer, such as "and on Sunday?" or "how much is it?".

use std::ops::Range;

use super::evidence::Doubt;
use super::requests::Request;
use super::{Ruling, Situation};
use crate::bot::{Response, Slot, SlotKind, Stakes};
use crate::dialog::command::{Command, currency_key};
use crate::dialog::read::Step;
use crate::language::pack::Act;
use crate::language::tokens::has_stem;
use crate::language::utterance::Clause;

const MAX_CONTENT_WORDS: usize = 3;
/// A question this short has left its subject out.
const MAX_FRAGMENT_WORDS: usize = 3;
/// The words on their own must rank the response this high, or the subject alone would bring back the last answer.
const SUPPORTING_RANKS: usize = 2;
/// A pronoun says outright that the subject is meant, so from this confidence no such support is needed.
const SURE_WITH_PRONOUN: f32 = 0.8;

pub fn follow_up<'a>(now: &Situation<'a>) -> Ruling<'a> {
    let Some(fragment) = now.fragment() else { return Ok(None) };
    let offered = now.yes_leads_to().filter(|_| now.state.unclear.is_some()).and_then(|id| now.available(id));
    let request = match (offered, now.last_response()) {
        (Some(offered), _) => now.question_about(offered)?,
        (None, Some(last)) => now.leaning_on(now.profile(last).subject.as_deref(), &fragment)?,
        (None, None) => None,
    };
    let Some(request) = request else { return Ok(None) };
    Ok(Some(now.weigh(&request, Doubt::Given)?.into_iter().chain(now.admit_limit(&request)).collect()))
}

/// The same after a quote. "It" is what the document is about, and "and for a cat?" goes on with the section's heading.
pub fn document_follow_up<'a>(now: &Situation<'a>) -> Ruling<'a> {
    let last = now.state.last_answer.as_ref().filter(|last| !last.is_superseded);
    let quoted = last.and_then(|last| now.facts.engine.knowledge.public_section(&last.response));
    let Some((quoted, fragment)) = quoted.zip(now.fragment()) else { return Ok(None) };
    let words = &now.utterance.words[fragment.clone()];
    let subject = quoted.parent.as_ref().filter(|_| now.classes.pronouns.is_in(words)).unwrap_or(&quoted.heading);
    let hits = now.message.sections(&now.completed(words, subject))?;
    let Some(best) = hits.first().filter(|best| best.is_sure()).map(|best| &best.section) else { return Ok(None) };

    // The subject alone would bring back the last quote, so the customer's own words must point to the section too.
    let text = format!("{} {}", best.heading, best.text);
    let section_words = now.bot.settings.words.read(&text).words;
    let mut asked = now.utterance.content_words(words).peekable();
    let has_the_words = asked.peek().is_some() && asked.all(|word| has_stem(&section_words, word));
    let alone = now.message.sections(now.utterance.text_of(&fragment))?;
    let ranks_alone = best.id != quoted.id && alone.iter().take(SUPPORTING_RANKS).any(|hit| hit.section.id == best.id);
    Ok((has_the_words || ranks_alone).then(|| vec![now.quote_best(&hits)]))
}

/// "Oops, A10091" or "Monday then", after a webhook that changed nothing, runs its task again with that value.
pub fn new_value<'a>(now: &Situation<'a>) -> Ruling<'a> {
    let has_acted = now.state.last_answer.as_ref().is_some_and(|last| last.has_acted);
    let last = now.last_response().and_then(|last| now.available(&last.id));
    let Some(response) = last.filter(|last| !has_acted && last.webhook.is_some() && !last.slots.is_empty()) else {
        return Ok(None);
    };
    let (reader, utterance) = (now.reader_for(Some(response)), now.utterance);
    let slots: Vec<&Slot> = response.slots.iter().filter(|slot| !matches!(slot.kind, SlotKind::Number(_))).collect();
    let given = reader.volunteered(&slots, utterance.text, None);
    let found = slots.iter().flat_map(|slot| reader.find(slot, utterance.text, false));
    let value_words: Vec<usize> = found.flat_map(|found| utterance.words_at(&found.span)).collect();
    let is_explained = |at: usize| {
        value_words.contains(&at)
            || now.classes.common.has(&utterance.words[at])
            || now.classes.corrections.has(&utterance.words[at])
    };
    let is_only_values = utterance.free_clauses().all(|clause| clause.words.clone().all(is_explained));
    // "Ok, Friday, thanks" only repeats what was said.
    let is_new = given.values.iter().any(|(name, value)| now.state.values.get(name) != Some(value));
    if !is_new || !is_only_values || utterance.acts().has(Act::Thank | Act::Leave) {
        return Ok(None);
    }
    let mut start = now.start(response, 1.0, "");
    let names = response.slots.iter().flat_map(|slot| [slot.name.clone(), currency_key(&slot.name)]);
    let remembered = names.filter_map(|name| Some((name.clone(), now.state.values.get(&name)?.clone())));
    start.given.values.extend(remembered.chain(given.values));
    start.given.doubts = given.doubts;
    start.must_confirm = response.stakes() > Stakes::Task;
    Ok(Some(vec![Command::Start(start)]))
}

impl<'a> Situation<'a> {
    /// The answer to "does it cost anything?", where "it" is what the bot is about to do.
    pub fn question_about(&self, response: &Response) -> Step<Option<Request<'a>>> {
        let Some(fragment) = self.fragment() else { return Ok(None) };
        let request = self.leaning_on(self.profile(response).verb.as_deref(), &fragment)?;
        Ok(request.filter(|request| request.response.stakes() == Stakes::Answer))
    }

    /// For the one of two joined questions that the response does not answer. It may lean on the other.
    pub fn answer_open_question(&self, question: &Range<usize>, response: &Response) -> Step<Command<'a>> {
        let has_pronoun = self.classes.pronouns.is_in(&self.utterance.words[question.clone()]);
        let subject = self.profile(response).subject.as_deref().filter(|_| has_pronoun);
        let is_another_answer =
            |request: &Request| request.response.stakes() == Stakes::Answer && request.response.id != response.id;
        match self.leaning_on(subject, question)?.filter(is_another_answer) {
            Some(request) => Ok(Command::Start(self.start(request.response, request.confidence, self.utterance.text))),
            None => self.quote_or(question, Command::MissRest(self.quote())),
        }
    }

    /// What the fragment asks for when it is read with the subject, unless it has one of its own.
    fn leaning_on(&self, subject: Option<&str>, fragment: &Range<usize>) -> Step<Option<Request<'a>>> {
        let words = &self.utterance.words[fragment.clone()];
        let Some(subject) = subject.filter(|subject| !has_stem(words, subject)) else { return Ok(None) };
        let has_own_subject =
            |response| self.profile(response).subject.as_ref().is_some_and(|own| has_stem(words, own));
        let stands_alone = self.request_in(fragment.clone())?.is_some_and(|alone| has_own_subject(alone.response));
        let has_pronoun = self.classes.pronouns.is_in(words);
        if stands_alone && !has_pronoun {
            return Ok(None);
        }
        let Some(request) = self.request_for(&self.completed(words, subject), fragment.clone())? else {
            return Ok(None);
        };
        let is_sure = has_pronoun && request.confidence >= SURE_WITH_PRONOUN;
        if is_sure || stands_alone {
            return Ok(is_sure.then_some(request));
        }
        let alone = self.message.ranking(self.utterance.text_of(fragment))?;
        let is_supported = self.utterance.content_words(words).any(|word| self.profile(request.response).knows(word))
            || self.candidates(&alone).take(SUPPORTING_RANKS).any(|candidate| candidate.id == request.response.id);
        Ok(is_supported.then_some(request))
    }

    /// The words with the subject in place of their last pronoun, or else in front.
    pub fn completed(&self, words: &[String], subject: &str) -> String {
        let mut completed: Vec<&str> = words.iter().map(String::as_str).collect();
        match completed.iter().rposition(|word| self.classes.pronouns.has(word)) {
            Some(pronoun) => completed[pronoun] = subject,
            None => completed.insert(0, subject),
        }
        completed.join(" ")
    }

    /// Whether a question's subject is a pronoun, as in "can they be delivered together?", and an answer came before.
    pub fn points_to_last_answer(&self) -> bool {
        let points_back = |clause: &Clause| {
            let words = self.utterance.words_of(clause);
            clause.is_question
                && !self.classes.impersonal_openers.starts(words)
                && words.get(1).is_some_and(|subject| self.classes.pronouns.has(subject))
        };
        self.is_after_answer() && self.utterance.free_clauses().next().is_some_and(points_back)
    }

    /// The words of a question that cannot stand on its own.
    pub fn fragment(&self) -> Option<Range<usize>> {
        let mut free = self.utterance.free_clauses();
        let (clause, None) = (free.next()?, free.next()) else { return None };
        let (classes, words) = (self.classes, &self.utterance.words);
        let opener = classes
            .follow_up_openers
            .find_all(&words[..clause.words.end])
            .filter(|opener| opener.start <= clause.words.start)
            .last();
        let fragment = opener.as_ref().map_or(0, |opener| opener.end).max(clause.words.start)..clause.words.end;
        let own = &words[fragment.clone()];
        let is_whole_question =
            classes.question_openers.starts(own) && (own.len() > MAX_FRAGMENT_WORDS || classes.subjects.is_in(own));
        let leans = if classes.pronouns.is_in(own) {
            clause.is_question
        } else {
            !is_whole_question
                && !classes.subjects.starts(own)
                && (opener.is_some() || clause.is_question && own.len() <= MAX_FRAGMENT_WORDS)
        };
        let is_short = !own.is_empty() && self.utterance.content_words(own).count() <= MAX_CONTENT_WORDS;
        (leans && is_short && !self.message.is_example).then_some(fragment)
    }
}
