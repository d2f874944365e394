//! Rules for a message that gives a task a value, or changes one.

use std::mem::discriminant;

use super::relevance::Relevance;
use super::situation::OpenTask;
use super::{Ruling, Situation};
use crate::bot::{Slot, SlotKind};
use crate::conversation::Confirmation;
use crate::dialog::command::{Command, Given};
use crate::dialog::read::Step;
use crate::dialog::read::values::words_for;
use crate::language::pack::{Act, Acts, WordClass};
use crate::language::tokens::stem;
use crate::language::utterance::Clause;
use crate::language::values::Certainty;

/// Where free text is asked for, these are not it.
const NOT_TEXT: Acts =
    Acts::of(&[Act::Pause, Act::Lack, Act::Ask, Act::Hesitate, Act::Cancel, Act::Identity, Act::Topics]);

/// One of a list's options, even if it is a word such as "Manager" or "Cancel".
pub fn option<'a>(now: &Situation<'a>) -> Ruling<'a> {
    let Some(slot) = now.task.and_then(|task| task.asked).filter(|slot| matches!(slot.kind, SlotKind::List(_))) else {
        return Ok(None);
    };
    let [found] = &now.reader().find(slot, now.utterance.text, true)[..] else { return Ok(None) };
    let own = now.utterance.words_at(&found.span);
    let is_padding = |(at, word): (usize, &String)| {
        own.contains(&at) || now.classes.pick_words.has(word) || now.classes.articles.has(word)
    };
    let is_whole = now.utterance.words.iter().enumerate().all(is_padding);
    let mut given = Given::default();
    given.insert(&slot.name, found.value.clone(), None, found.certainty);
    Ok((is_whole && !now.classes.negations.is_in(&now.utterance.words[..own.start]))
        .then(|| vec![Command::SetValues(given)]))
}

pub fn correction<'a>(now: &Situation<'a>) -> Ruling<'a> {
    let Some(task) = now.task else { return Ok(None) };
    let (reader, text) = (now.reader(), now.utterance.text);
    let is_announced = now.classes.corrections.is_in(&now.utterance.words)
        || now.classes.insistent_corrections.is_in(&now.utterance.words)
        || now.classes.leading_no.starts(&now.utterance.words)
        || now.utterance.clauses.first().is_some_and(|first| first.acts.has(Act::Refuse));
    if !is_announced && task.asked.is_some_and(|slot| reader.answer(slot, text).is_some()) {
        return Ok(None);
    }
    let changes = reader.corrections(&task.filled_slots(), task.asked, text, is_announced);
    let needed = if is_announced { Relevance::Doubtful } else { Relevance::Clear };
    if changes.is_empty() || now.relevance(task, &changes)? < needed {
        return Ok(None);
    }
    // "I changed my mind" stops, even where it is also an option's synonym.
    let holds_change =
        |clause: &Clause| !reader.changes(&task.filled_slots(), now.utterance.text_of(&clause.words)).is_empty();
    if now.utterance.clauses.iter().any(|clause| clause.acts.has(Act::Cancel) && holds_change(clause)) {
        return Ok(None);
    }
    // "Don't cancel yet. Where is A10785?" asks about that order, and does not put it in the other's place.
    if now.look_up_aside().is_some() {
        return Ok(None);
    }
    // "Make it 8" may be the party or the hour.
    let could_be = |slot: &Slot| reader.answer(slot, text).is_some();
    let is_of = |kind: fn(&SlotKind) -> bool| task.filled_slots().into_iter().filter(move |slot| kind(&slot.kind));
    let is_count =
        is_of(|kind| matches!(kind, SlotKind::Number(_))).any(|slot| changes.values.contains_key(&slot.name));
    if is_count
        && changes.values.len() == 1
        && is_of(|kind| matches!(kind, SlotKind::Time(_))).any(could_be)
        && !now.names_a_slot(task)
    {
        return Ok(Some(vec![Command::AskWhatToChange]));
    }
    Ok(Some(vec![Command::Correct(changes)]))
}

/// "No, change the date", without the new one.
pub fn change_request<'a>(now: &Situation<'a>) -> Ruling<'a> {
    let Some(task) = now.task else { return Ok(None) };
    let filled = task.filled_slots();
    let is_answered = task.asked.is_some_and(|slot| now.reader().answer(slot, now.utterance.text).is_some());
    if filled.is_empty() || is_answered || now.refuses(task.response) {
        return Ok(None);
    }
    let is_confirming = task.asked.is_none();
    let wants_change =
        now.classes.insistent_corrections.is_in(&now.utterance.words) || now.utterance.acts().has(Act::Correct);
    let is_terse = is_confirming && now.is_terse();
    let is_invited = is_confirming && task.stored.confirmation == Confirmation::NotAsked;
    let named = filled.iter().filter(|slot| {
        (wants_change || is_terse || is_invited) && now.names(task, slot)
            || now.rejects_value_of(slot)
            || is_confirming && slot.kind.is_quantity() && (now.changes_vaguely(slot) || now.asks_for_another(slot))
    });
    let asks_again: Vec<Command> = named.map(|slot| Command::AskAgainFor(&slot.name)).collect();
    let is_another_request = now.other_request()?.is_some_and(|request| request.is_exact || asks_again.is_empty());
    Ok(match (&asks_again[..], &filled[..]) {
        _ if is_another_request || now.utterance.acts().has(Act::Cancel) => None,
        ([_, ..], _) => Some(asks_again),
        _ if !wants_change || !is_confirming && now.utterance.core().is_some() => None,
        _ if is_confirming && now.adds_to_a_yes() => None,
        (_, [only]) => Some(vec![Command::AskAgainFor(&only.name)]),
        _ => Some(vec![Command::AskWhatToChange]),
    })
}

pub fn value<'a>(now: &Situation<'a>) -> Ruling<'a> {
    let Some((task, slot)) = now.task.and_then(|task| Some((task, task.asked?))) else { return Ok(None) };
    // Without capitals, a name looks like any other words.
    let is_any_text = task.asks_for_text() || matches!(slot.kind, SlotKind::Name) && !now.has_capitalised_name(slot);
    if is_any_text && !now.is_free_text(slot)? {
        return Ok(None);
    }
    // After something else, an "ok" acknowledges that and does not answer a yes-or-no question.
    let only_acknowledges =
        task.stored.confirmation != Confirmation::Asked && now.utterance.is_only(Act::Acknowledge | Act::Thank);
    if matches!(slot.kind, SlotKind::YesNo) && only_acknowledges {
        return Ok(None);
    }
    let mut given = now.reader().volunteered(&task.open_slots(), now.utterance.text, Some(slot));
    if given.is_empty() {
        return Ok(None);
    }
    match now.relevance(task, &given)? {
        Relevance::None => return Ok(None),
        Relevance::Doubtful => given.doubts.extend(given.values.keys().map(|name| (name.clone(), Certainty::Guessed))),
        Relevance::Likely => {
            for name in given.values.keys() {
                given.doubts.entry(name.clone()).or_insert(Certainty::Likely);
            }
        }
        Relevance::Clear => {}
    }
    // "Friday. And is there parking?"
    let asks =
        now.utterance.text.contains('?') || now.utterance.free_clauses().skip(1).any(|clause| clause.is_question);
    let has_side_question = !task.asks_for_text() && now.utterance.free_clauses().count() > 1 && asks;
    let aside = match has_side_question {
        true if now.other_request()?.is_some() => now.plain_answer()?,
        true if slot.kind.is_identifier() => Some(Command::MissAside(now.quote())),
        _ => None,
    };
    // "Three of us, and make it Wednesday" also changes a value of another type.
    let mut changes = Given::default();
    if !task.asks_for_text() && now.classes.corrections.is_in(&now.utterance.words) {
        let is_of_new_type = |filled: &&Slot| {
            let mut served = task.response.slots.iter().filter(|slot| given.values.contains_key(&slot.name));
            served.all(|slot| discriminant(&slot.kind) != discriminant(&filled.kind))
                && !matches!(filled.kind, SlotKind::Number(_))
        };
        let others: Vec<&Slot> = task.filled_slots().into_iter().filter(is_of_new_type).collect();
        changes = now.reader().changes(&others, now.utterance.text);
    }
    let correction = (!changes.is_empty()).then_some(Command::Correct(changes));
    Ok(Some(aside.into_iter().chain(correction).chain([Command::SetValues(given)]).collect()))
}

impl Situation<'_> {
    fn has_capitalised_name(&self, slot: &Slot) -> bool {
        let name = self.reader().answer(slot, self.utterance.text);
        !self.message.is_example
            && name.is_some_and(|name| name.split(' ').filter(|word| word.starts_with(char::is_uppercase)).count() > 1)
    }

    /// "Yes, and the other one too" asks for more, and must not cost the value that was agreed to.
    fn adds_to_a_yes(&self) -> bool {
        let words = &self.utterance.words;
        self.utterance.clauses.first().is_some_and(|first| first.acts.has(Act::Agree))
            && self.classes.joiners.is_in(words)
            && !self.classes.contrasts.is_in(words)
    }

    /// "No, the date": one content word, and no sentence around it.
    fn is_terse(&self) -> bool {
        let utterance = self.utterance;
        let is_sentence = utterance
            .free_clauses()
            .any(|clause| clause.is_question || self.classes.subjects.starts(utterance.words_of(clause)));
        let free_words =
            utterance.free_clauses().flat_map(|clause| utterance.content_words(utterance.words_of(clause)));
        free_words.count() == 1 && !is_sentence
    }

    fn is_free_text(&self, slot: &Slot) -> Step<bool> {
        let utterance = self.utterance;
        if utterance.words.is_empty() {
            return Ok(!utterance.text.contains('?'));
        }
        if utterance.core().is_none() {
            // "No", "great" and "it doesn't work" answer an open question, and "ok" or "thanks" does not.
            let answers = Act::Agree | Act::Refuse | Act::NoneOfThese | Act::Unhelpful | Act::Acknowledge;
            let is_a_verdict = utterance.words.len() == 1 && utterance.acts().has(Act::Anger);
            let is_only_opener = self.classes.openers.starts(&utterance.words);
            return Ok((utterance.acts().has(answers) || is_a_verdict)
                && !utterance.acts().has(NOT_TEXT)
                && !is_only_opener);
        }
        let starts_with_pause = utterance.free_clauses().any(|clause| {
            let words = utterance.words_of(clause);
            let length = utterance.phrasebook.longest_prefix(words);
            length > 1
                && !self.classes.articles.has(&words[0])
                && utterance.phrasebook.acts_of(&words[..length]).has(Act::Pause)
        });
        let acts = self.firm_acts()?;
        if starts_with_pause
            || acts.has(Act::Pause)
            || acts.has(NOT_TEXT | Act::Anger | Act::Open | Act::Refuse) && !acts.has(Act::Other)
        {
            return Ok(false);
        }
        let is_example = utterance.words.len() >= 3 && self.message.is_example;
        let asks = utterance.free_clauses().all(|clause| {
            clause.is_question
                && (utterance.text.ends_with('?') || self.classes.question_openers.starts(utterance.words_of(clause)))
        });
        if (is_example || asks) && self.other_request()?.is_some() {
            return Ok(false);
        }
        let question = self.bot.settings.words.read(slot.question.source());
        let is_plain_question = asks && utterance.words.len() >= 3 && utterance.text.ends_with('?');
        Ok(!is_plain_question || self.classes.question_requests.is_in(&question.words))
    }

    fn names_a_slot(&self, task: OpenTask) -> bool {
        task.response.slots.iter().any(|slot| self.names(task, slot))
    }

    /// "Half an hour later" or "two more": the value is to change, but the bot cannot work out to what.
    fn changes_vaguely(&self, slot: &Slot) -> bool {
        self.reader().has_unusable(slot, self.utterance.text, false)
    }

    /// "Can we do the Saturday after instead?", where the bot reads only the value that it has.
    fn asks_for_another(&self, slot: &Slot) -> bool {
        self.utterance.has_question()
            && self.classes.corrections.is_in(&self.utterance.words)
            && !self.reader().find(slot, self.utterance.text, false).is_empty()
    }

    pub fn names(&self, task: OpenTask, slot: &Slot) -> bool {
        let others: Vec<String> = task
            .response
            .slots
            .iter()
            .filter(|other| other.name != slot.name)
            .flat_map(|other| words_for(other, self.classes))
            .collect();
        let own = words_for(slot, self.classes);
        let is_own = |word: &String| {
            let is_in_question =
                own.iter().any(|own| own == stem(word)) && !self.profile(task.response).is_in_title(word);
            let is_of_type = self.type_names(slot).is_some_and(|names| names.has(word));
            stem(word) == stem(&slot.name.to_lowercase()) && !self.classes.common.has(word)
                || (is_in_question || is_of_type) && !others.iter().any(|other| other == stem(word))
        };
        // "The 6th" is a day that the bot cannot place, so it asks for the date.
        let is_day_of_month = |word: &String| {
            let ending = word.trim_start_matches(|letter: char| letter.is_ascii_digit());
            matches!(slot.kind, SlotKind::Date { .. })
                && ending.len() < word.len()
                && self.classes.ordinal_endings.has(ending)
        };
        self.utterance.words.iter().any(|word| is_own(word) || is_day_of_month(word))
    }

    fn type_names(&self, slot: &Slot) -> Option<&WordClass> {
        match slot.kind {
            SlotKind::Date { .. } => Some(&self.classes.date_names),
            SlotKind::Number(_) | SlotKind::Pattern(_) => Some(&self.classes.number_names),
            SlotKind::Time(_) => Some(&self.bot.settings.words.lexicon.context.time_names),
            SlotKind::Name => Some(&self.bot.settings.words.lexicon.context.name_names),
            SlotKind::Amount { .. } => Some(&self.classes.amount_names),
            SlotKind::Email => Some(&self.classes.email_names),
            SlotKind::Phone => Some(&self.classes.phone_names),
            SlotKind::Location => Some(&self.classes.location_names),
            SlotKind::Text | SlotKind::YesNo | SlotKind::List(_) => None,
        }
    }

    /// "I can't do Friday", where Friday is the value.
    fn rejects_value_of(&self, slot: &Slot) -> bool {
        let current = self.task.and_then(|task| task.stored.values.get(&slot.name));
        current.is_some_and(|current| self.reader().rejects(slot, self.utterance.text, current))
    }
}
