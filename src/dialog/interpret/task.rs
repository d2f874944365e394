//! Rules for a message in the middle of a task that gives neither a value nor consent.

use super::evidence::{BEYOND_DOUBT, Doubt, SURE_ENOUGH_TO_ACT};
use super::replies::is_explicit_yes;
use super::requests::Request;
use super::{Ruling, Situation};
use crate::bot::{Phrase, Response, SlotKind, Stakes};
use crate::conversation::{Confirmation, Trouble};
use crate::dialog::command::{Command, Start};
use crate::dialog::read::{Step, yes_no};
use crate::language::pack::{Act, Acts};
use crate::language::utterance::Clause;

/// In a task, a message is more likely meant for the task, so another request needs more confidence than usual.
const SURE_STATEMENT: f32 = 0.7;
const DECISIVE: Acts = Acts::of(&[Act::Agree, Act::Refuse, Act::Cancel, Act::Pause, Act::Lack]);

pub fn stop<'a>(now: &Situation<'a>) -> Ruling<'a> {
    if !now.wants_to_stop()? {
        return Ok(None);
    }
    let mut commands = vec![Command::Stop];
    if let Some(look_up) = now.look_up_aside() {
        commands.push(look_up);
    } else if let Some(request) = now.other_request()?.filter(|request| request.response.stakes() != Stakes::Close) {
        // "No, I want to return it instead."
        commands.extend(now.weigh(&request, Doubt::Given)?);
    }
    // "Leave it, I'll talk to someone" may mean somebody at home.
    commands.extend((now.names_person() && !now.refuses_person()).then_some(Command::ShowPerson));
    Ok(Some(commands))
}

pub fn no_value<'a>(now: &Situation<'a>) -> Ruling<'a> {
    let Some((task, slot)) = now.task.and_then(|task| Some((task, task.asked?))) else { return Ok(None) };
    // A customer who is unsure of a choice needs time, not a person.
    let is_a_choice =
        matches!(slot.kind, SlotKind::List(_) | SlotKind::Date { .. } | SlotKind::Time(_) | SlotKind::Number(_));
    let acts = now.task_acts()?;
    // "I don't have the number on me, I'm at work" may also read like a request for the shop's number.
    let says_so = !is_a_choice
        && !now.utterance.has_question()
        && now.names(task, slot)
        && now.classes.negations.is_in(&now.utterance.words)
        && now.other_request()?.is_some_and(|request| !now.is_outright(&request));
    let lacks = says_so
        || acts.has(Act::Lack) && !(is_a_choice && acts.has(Act::Hesitate))
        || acts.has(Act::Refuse | Act::NoneOfThese) && !acts.has(Act::Other | Act::Unhelpful);
    let hint = (!is_a_choice).then_some(Command::ExplainValue);
    let commands = hint.into_iter().chain([Command::Say(Phrase::NoValue), Command::OfferPerson(Trouble::NoValue)]);
    Ok((lacks && !acts.has(Act::Pause)).then(|| commands.collect()))
}

pub fn hesitation<'a>(now: &Situation<'a>) -> Ruling<'a> {
    let is_confirming = now.task.is_some_and(|task| task.asked.is_none());
    let undecided = if is_confirming { Act::Pause | Act::Hesitate | Act::Lack } else { Act::Pause | Act::Hesitate };
    let has_question = now.utterance.free_clauses().any(|clause| clause.is_question);
    let tries_a_value = now
        .task
        .and_then(|task| task.asked)
        .is_some_and(|slot| now.reader().has_unusable(slot, now.utterance.text, true));
    if has_question
        || tries_a_value
        || !now.task_acts()?.has(undecided)
        || now.firm_acts()?.has(Act::Other) && now.other_request()?.is_some()
    {
        return Ok(None);
    }
    // "Wait, I only want to cancel the mirror": a yes must not seem to cover that.
    if is_confirming && now.utterance.core().is_some() && now.classes.contrasts.is_in(&now.utterance.words) {
        return Ok(Some(vec![Command::Say(Phrase::OnlyAsShown), Command::ShowPerson]));
    }
    Ok(Some(vec![if is_confirming { Command::Say(Phrase::NotYet) } else { Command::Wait }]))
}

/// Another request is answered, and the task then asks again.
pub fn interruption<'a>(now: &Situation<'a>) -> Ruling<'a> {
    let Some(task) = now.task else { return Ok(None) };
    let button = now.bot.button_target(now.utterance.text).filter(|_| now.utterance.core().is_some());
    if let Some(response) =
        button.and_then(|response| now.available(&response.id)).filter(|response| response.id != task.response.id)
    {
        return Ok(Some(vec![now.send(response)]));
    }
    let request = match now.other_request()? {
        None => now.question_about(task.response)?,
        request => request,
    };
    let Some(request) = request else { return Ok(now.look_up_aside().map(|look_up| vec![look_up])) };
    // A transfer would end the task, so "it arrived scratched" as a reason for a return is checked first.
    now.weigh(&request, if request.is_exact { Doubt::FromWords } else { Doubt::Given }).map(Some)
}

/// Small talk, or a question that the bot cannot answer.
pub fn aside<'a>(now: &Situation<'a>) -> Ruling<'a> {
    let Some(task) = now.task else { return Ok(None) };
    let acts = now.task_acts()?;
    let is_small_talk = !acts.has(Act::Other) && acts.has(Act::Greet | Act::Thank | Act::Acknowledge | Act::Agree);
    let commands = if now.firm_acts()?.has(Act::Identity) {
        vec![Command::Say(Phrase::Identity), Command::ShowPerson]
    } else if now.utterance.core().is_some() && now.may_want_person()? {
        vec![Command::OfferPerson(Trouble::Fallback)]
    } else if acts.has(Act::Ask) && task.asked.is_some() {
        vec![Command::Say(Phrase::WhyAsked)]
    } else if now.utterance.free_clauses().any(|clause| clause.is_question) && !now.restates_task()? {
        vec![Command::MissAside(now.quote())]
    } else if task.asked.is_none() && now.says_yes_but() {
        vec![Command::Say(Phrase::OnlyAsShown), Command::ShowPerson]
    } else if acts.has(Act::Leave) && !acts.has(Act::Other | Act::Agree) && task.asked.is_some() {
        vec![Command::Stop]
    } else if acts.has(Act::Open | Act::Topics) && !acts.has(Act::Other) {
        vec![Command::AskWhatIsWanted]
    } else if task.asked.is_none()
        && task.stored.confirmation != Confirmation::NotAsked
        && (is_small_talk || acts.has(Act::Ask))
    {
        vec![Command::Say(Phrase::YesOrNo)]
    } else if is_small_talk || task.asked.is_some() && task.stored.wrong_answers == 0 && now.restates_task()? {
        Vec::new()
    } else {
        return Ok(None);
    };
    Ok(Some(commands))
}

pub fn wrong_answer<'a>(_: &Situation<'a>) -> Ruling<'a> {
    Ok(Some(vec![Command::RejectAnswer]))
}

impl<'a> Situation<'a> {
    /// A request for something other than the task.
    pub fn other_request(&self) -> Step<Option<Request<'a>>> {
        let is_all_acts = !self.firm_acts()?.has(Act::Other) && !self.message.is_example;
        if is_all_acts || self.utterance.core().is_none() {
            return Ok(None);
        }
        let is_clear = |request: &Request| match request.response.stakes() {
            _ if request.is_exact => true,
            Stakes::Answer if self.utterance.has_question() => true,
            Stakes::Answer => {
                request.confidence >= SURE_STATEMENT
                    && self.utterance.content_words(&self.utterance.words).next().is_some()
            }
            _ if self.names_verb(request.response) => true,
            // At a confirmation no value is awaited, and a transfer is offered before it is made.
            _ if request.response.transfers()
                && self.task.is_some_and(|task| task.asked.is_none())
                && self.utterance.has_question() =>
            {
                request.confidence >= SURE_ENOUGH_TO_ACT
            }
            _ => request.confidence >= BEYOND_DOUBT,
        };
        Ok(self
            .request()?
            .filter(|request| self.task.is_none_or(|task| task.response.id != request.response.id))
            .filter(is_clear))
    }

    /// For "where is A10785 now?" in the middle of another task. The value alone, with a question mark, is no question.
    pub fn look_up_aside(&self) -> Option<Command<'a>> {
        let asks = |clause: &Clause| self.classes.question_openers.starts(self.utterance.words_of(clause));
        if !self.utterance.free_clauses().any(asks) || self.classes.insistent_corrections.is_in(&self.utterance.words) {
            return None;
        }
        let task = self.task?.response;
        let is_aside = |start: &Start| task.id != start.response.id && (self.refuses(task) || !self.names_verb(task));
        self.look_up().filter(is_aside).map(Command::Start)
    }

    /// "Yes, but only the cushions."
    fn says_yes_but(&self) -> bool {
        self.utterance.clauses.first().is_some_and(is_explicit_yes)
            && self.classes.contrasts.is_in(&self.utterance.words)
    }

    fn restates_task(&self) -> Step<bool> {
        let is_same =
            self.request()?.zip(self.task).is_some_and(|(request, task)| request.response.id == task.response.id);
        Ok(is_same && self.task.is_some_and(|task| task.asked.is_some()))
    }

    /// The likely acts, which here also outweigh a request for the task itself: "I can't find my order number".
    fn task_acts(&self) -> Step<Acts> {
        if self.other_request()?.is_some() { self.firm_acts() } else { self.learned_acts() }
    }

    fn wants_to_stop(&self) -> Step<bool> {
        let Some(task) = self.task else { return Ok(false) };
        let refuses =
            if task.asks_for_text() { self.no_longer_wants(task.response) } else { self.refuses(task.response) };
        if refuses {
            return Ok(true);
        }
        // The last word counts: "yeah nah" stops, and "no, wait" does not.
        let last =
            self.utterance.clauses.iter().rev().find(|clause| {
                clause.acts.has(DECISIVE) && !(clause.acts.has(Act::Acknowledge) && clause.words.start > 0)
            });
        let Some(slot) = task.asked else {
            // After an answer on the side, "no, I mean will you collect it?" corrects that answer.
            let rewords = self.utterance.has_question() || self.classes.corrections.is_in(&self.utterance.words);
            if task.stored.confirmation == Confirmation::AskedAfterAside
                && rewords
                && self.utterance.core().is_some()
                && !self.utterance.acts().has(Act::Cancel)
            {
                return Ok(false);
            }
            if let Some(last) = last.filter(|last| !last.acts.has(Act::Agree) || self.utterance.core().is_none()) {
                return Ok(last.acts.has(Act::Refuse | Act::Cancel)
                    && !last.is_question
                    && !self.is_ambiguous_cancel(last));
            }
            let says_no = yes_no::leading(self.utterance) == Some(false);
            return Ok(says_no || !self.says_yes_but() && self.sounds_like_stopping(Act::Refuse | Act::Cancel)?);
        };
        if !task.asks_for_text() && self.wants_to_cancel_instead(task.response) {
            return Ok(true);
        }
        let has_value = !task.asks_for_text() && self.reader().answer(slot, self.utterance.text).is_some();
        let Some(last) = last.filter(|last| last.acts.has(Act::Refuse | Act::Cancel)) else {
            return Ok(!has_value && self.sounds_like_stopping(Act::Cancel.into())?);
        };
        let is_whole = self.utterance.core().is_none();
        // "Not now" stops, where a bare "no" says that the customer lacks the value.
        let declines = is_whole
            && !task.asks_for_text()
            && last.words.len() > 1
            && !self.classes.subjects.starts(self.utterance.words_of(last));
        let cancels = last.acts.has(Act::Cancel)
            && !self.is_ambiguous_cancel(last)
            && (is_whole || !task.asks_for_text() || last.words.len() > 1);
        Ok(!has_value && (cancels || declines))
    }

    /// "I don't want a new one, I want to cancel the one on Monday" refuses the task, so its day is no value.
    fn wants_to_cancel_instead(&self, response: &Response) -> bool {
        let utterance = self.utterance;
        let is_cancel = |word: &String| {
            utterance.phrasebook.acts_of(std::slice::from_ref(word)).has(Act::Cancel)
                && !self.profile(response).is_verb(word)
        };
        let asks_to_cancel = |clause: &Clause| {
            let words = utterance.words_of(clause);
            words.iter().any(is_cancel) && !clause.is_question && !self.classes.negations.is_in(words)
        };
        (self.is_unwilling() || yes_no::leading(utterance) == Some(false))
            && utterance.free_clauses().any(asks_to_cancel)
    }

    /// In a task that cancels something, "cancel it" may be meant either way.
    fn is_ambiguous_cancel(&self, clause: &Clause) -> bool {
        let agrees = self.utterance.acts().has(Act::Agree) && self.task.is_some_and(|task| task.asked.is_none());
        clause.acts.has(Act::Cancel)
            && (self.task.is_some_and(|task| self.starts_with_verb(clause, task.response))
                || agrees && clause.words.len() == 1)
    }

    fn sounds_like_stopping(&self, acts: Acts) -> Step<bool> {
        let Some(task) = self.task else { return Ok(false) };
        let is_cancelling_task = self.utterance.words.iter().any(|word| {
            self.profile(task.response).is_verb(word) && self.utterance.phrasebook.knows(word, Act::Cancel.into())
        });
        if self.utterance.core().is_none() || self.utterance.has_question() || is_cancelling_task {
            return Ok(false);
        }
        Ok(if task.asks_for_text() { self.firm_acts()? } else { self.task_acts()? }.has(acts))
    }
}
