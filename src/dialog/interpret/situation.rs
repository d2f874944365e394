//! What every rule sees, and the commands that several of them give.

use std::cell::OnceCell;

use super::requests::Request;
use crate::bot::{Bot, Phrase, Response, ResponseId, Slot, SlotKind};
use crate::conversation::{DialogState, HandoffReason, Progress, Task, Values};
use crate::dialog::command::{Command, Given, Start, currency_key};
use crate::dialog::read::Message;
use crate::dialog::read::values::Reader;
use crate::dialog::scope::{self, Scope};
use crate::dialog::{Facts, signals};
use crate::engine::Profile;
use crate::language::pack::{Act, Acts, WordClasses};
use crate::language::utterance::Utterance;
use crate::language::values::Certainty;

pub struct Situation<'a> {
    pub facts: Facts<'a>,
    pub bot: &'a Bot,
    /// As the last turn left it.
    pub state: &'a DialogState,
    pub message: &'a Message<'a>,
    pub utterance: &'a Utterance<'a>,
    pub classes: &'a WordClasses,
    pub task: Option<OpenTask<'a>>,
    /// Several rules ask for these three.
    pub(super) request: OnceCell<Option<Request<'a>>>,
    pub(super) firm_acts: OnceCell<Acts>,
    offer_titles: OnceCell<Vec<Utterance<'a>>>,
}

#[derive(Clone, Copy)]
pub struct OpenTask<'a> {
    pub response: &'a Response,
    pub stored: &'a Task,
    /// None while the confirmation is asked for.
    pub asked: Option<&'a Slot>,
}

impl<'a> OpenTask<'a> {
    pub fn asks_for_text(self) -> bool {
        self.asked.is_some_and(|slot| matches!(slot.kind, SlotKind::Text))
    }

    pub fn filled_slots(self) -> Vec<&'a Slot> {
        self.response.slots.iter().filter(|slot| self.stored.values.contains_key(&slot.name)).collect()
    }

    pub fn open_slots(self) -> Vec<&'a Slot> {
        self.response.slots.iter().filter(|slot| !self.stored.values.contains_key(&slot.name)).collect()
    }
}

impl<'a> Situation<'a> {
    pub fn new(facts: Facts<'a>, message: &'a Message<'a>) -> Self {
        let (bot, state) = (facts.bot(), &facts.conversation.dialog);
        // The bot may have lost a task's response since the last turn.
        let task = state.tasks.iter().rev().find_map(|stored| {
            let response = bot.response(&stored.response)?;
            let asked = response.slots.iter().find(|slot| Some(&slot.name) == stored.asking.as_ref());
            Some(OpenTask { response, stored, asked })
        });
        let utterance = &message.utterance;
        let classes = utterance.classes();
        Self {
            facts,
            bot,
            state,
            message,
            utterance,
            classes,
            task,
            request: OnceCell::new(),
            firm_acts: OnceCell::new(),
            offer_titles: OnceCell::new(),
        }
    }

    pub fn profile(&self, response: &Response) -> &'a Profile {
        self.facts.engine.profile(response)
    }

    /// One for each of the last reply's choices.
    pub fn offer_titles(&self) -> &[Utterance<'a>] {
        let words = &self.bot.settings.words;
        self.offer_titles.get_or_init(|| self.state.offered.iter().map(|offer| words.read(&offer.title)).collect())
    }

    pub fn reader(&self) -> Reader<'a> {
        let open = self.task.map(|task| task.response);
        Reader { current: self.task.map(|task| &task.stored.values), ..self.reader_for(open) }
    }

    /// For a task that starts afresh.
    pub fn reader_for(&self, response: Option<&'a Response>) -> Reader<'a> {
        let variables = self.facts.variables();
        Reader {
            settings: &self.bot.settings,
            now: variables.local_time(),
            knows_time_zone: self.bot.settings.timezone.is_some() || variables.customer_timezone().is_some(),
            task: response.map(|response| (response, self.profile(response))),
            current: None,
            is_announced: false,
        }
    }

    /// The response, unless its `only_if` rules it out.
    pub fn available(&self, id: &str) -> Option<&'a Response> {
        let no_values = Values::new();
        let scope = Scope::new(self.facts, &no_values, &self.state.values);
        self.bot.response(id).filter(|response| response.only_if.holds(&|name| scope.raw(name)))
    }

    pub fn last_response(&self) -> Option<&'a Response> {
        self.bot.response(&self.state.last_answer.as_ref()?.response)
    }

    /// A greeting does not count, nor an answer that the customer has moved on from.
    pub fn is_after_answer(&self) -> bool {
        let last = self.state.last_answer.as_ref().filter(|last| !last.is_superseded);
        last.is_some_and(|last| signals::is_answer(self.facts.engine, &last.response))
    }

    pub fn has_just_sent(&self, response: &Response) -> bool {
        self.state.last_answer.as_ref().is_some_and(|last| last.response == *response.id)
    }

    /// At any time in the conversation, as far as the notes for its summary reach.
    pub fn has_sent(&self, response: &Response) -> bool {
        let mut answered = self.state.story.topics.iter().filter(|topic| topic.progress == Progress::Answered);
        let title = response.topic();
        self.has_just_sent(response) || answered.any(|topic| topic.title == title)
    }

    pub fn is_person(&self, id: &str) -> bool {
        id == &*self.facts.engine.ranker.person || id == ResponseId::HANDOFF
    }

    /// The message as it may be stored.
    pub fn quote(&self) -> String {
        scope::quote(&self.bot.settings, self.utterance.text)
    }

    /// `request` is the text that asked for the response, and may hold values.
    pub fn start(&self, response: &'a Response, confidence: f32, request: &str) -> Start<'a> {
        let is_courtesy = signals::is_courtesy(self.bot, response);
        Start {
            response,
            confidence,
            asked: scope::quote(&self.bot.settings, request),
            given: self.known_values(response, request),
            must_confirm: false,
            stays_open: false,
            is_topic: !is_courtesy && (!self.is_person(&response.id) || self.has_a_subject(request)),
        }
    }

    /// Starts a response that was picked or that an event calls for.
    pub fn send(&self, response: &'a Response) -> Command<'a> {
        Command::Start(self.start(response, 1.0, ""))
    }

    /// The owner's response with this id, or else the built-in phrase.
    pub fn send_or_say(&self, id: &str, phrase: Phrase) -> Command<'a> {
        let own = self.available(id).filter(|response| response.is_sendable());
        own.map_or(Command::Say(phrase), |response| self.send(response))
    }

    pub fn greet(&self) -> Command<'a> {
        self.send_or_say(self.bot.settings.events.start.as_deref().unwrap_or(ResponseId::GREETING), Phrase::Greeting)
    }

    /// The owner's response to a request for a person, or else the built-in hand-over.
    pub fn reach_person(&self, request: &str) -> Command<'a> {
        if let Some(response) = self.available(&self.facts.engine.ranker.person) {
            return Command::Start(self.start(response, 1.0, request));
        }
        let subject = if self.has_a_subject(request) { request } else { "" };
        Command::HandOver { reason: HandoffReason::Requested, asked: scope::quote(&self.bot.settings, subject) }
    }

    /// "I need an agent about my lamp" tells the agent something, and "agent please" does not.
    fn has_a_subject(&self, request: &str) -> bool {
        let request = self.bot.settings.words.read(request);
        request.free_clauses().any(|clause| !request.is_covered(request.words_of(clause), Act::Person))
    }

    /// The values that a task need not ask for.
    fn known_values(&self, response: &'a Response, request: &str) -> Given {
        if response.slots.is_empty() {
            return Given::default();
        }
        let no_values = Values::new();
        let (scope, reader) = (Scope::new(self.facts, &no_values, &self.state.values), self.reader_for(Some(response)));
        let mut given = reader.volunteered(&response.slots.iter().collect::<Vec<_>>(), request, None);
        // A second "where is my order" may be about another order, so only `from` or a pronoun brings back a value.
        for (slot, source) in response.slots.iter().filter_map(|slot| Some((slot, slot.source.as_ref()?))) {
            let known = if *source == slot.name { scope.variables.get(source) } else { scope.raw(source) };
            if let Some(known) = known.filter(|_| !given.values.contains_key(&slot.name)) {
                given.values.extend(reader.volunteered(&[slot], &known, Some(slot)).values);
                let currency = scope.raw(&currency_key(source)).filter(|_| *source != slot.name);
                given.values.extend(currency.map(|currency| (currency_key(&slot.name), currency)));
            }
        }
        for slot in response.slots.iter().filter(|slot| matches!(slot.kind, SlotKind::Pattern(_))) {
            if !given.values.contains_key(&slot.name)
                && let Some(value) = self.earlier_value(slot).filter(|_| self.points_back(response, slot, request))
            {
                given.insert(&slot.name, value, None, Certainty::Guessed);
            }
        }
        given
    }

    /// The one that was last collected, or that the question for the last answer held.
    fn earlier_value(&self, slot: &Slot) -> Option<String> {
        let story = &self.state.story;
        let was_an_answer = self.last_response().is_some_and(|last| last.slots.is_empty());
        let asked = story.topics.last().filter(|_| was_an_answer).map(|topic| &topic.asked);
        asked.into_iter().chain(story.collected.get(&slot.name)).find_map(|text| self.reader().answer(slot, text))
    }

    /// "Cancel it" and "where is it?" are about the last order, and "cancel the other one" is not.
    fn points_back(&self, response: &Response, slot: &Slot, request: &str) -> bool {
        let (utterance, classes) = (self.bot.settings.words.read(request), self.classes);
        let words = &utterance.words;
        let is_pronoun = |word: &String| classes.pronouns.has(word) && !classes.positions.contains_key(word);
        let is_its_object =
            words.windows(2).any(|pair| self.profile(response).is_verb(&pair[0]) && is_pronoun(&pair[1]));
        let is_only_subject = utterance.content_words(words).count() <= 1 && words.iter().any(is_pronoun);
        // "Which courier?" goes on from the look-up, where "track my order" may start another.
        let goes_on = response.is_look_up()
            && self.has_just_sent(response)
            && (utterance.has_question() || words.iter().any(is_pronoun))
            && !words.iter().any(|word| self.profile(response).is_in_title(word));
        (is_its_object || is_only_subject || goes_on)
            && !classes.insistent_corrections.is_in(words)
            && self.reader().find(slot, request, true).is_empty()
    }
}
