//! Takes a turn.
//!
//! [`decide`] is a pure function. When it lacks a ranking or a webhook's result it says so, and [`take_turn`]
//! fetches that and calls it again. A click or a slot's value therefore never waits for the encoder.

mod choices;
mod handoff;
mod message;
pub mod owner_tests;
mod scope;
mod slots;
mod story;
mod task;
mod turn;
pub mod webhook;

use std::borrow::Cow;

use jiff::Timestamp;

use turn::Turn;

use crate::bot::{Bot, Content, ResponseId};
use crate::conversation::{Conversation, DialogState, Values};
use crate::engine::{Engine, Ranking};
use crate::language::entities;

#[derive(Clone, Debug, PartialEq)]
pub enum Input {
    Start,
    /// `clicked` is the id that a button carried.
    Text {
        text: String,
        clicked: Option<String>,
    },
    Location {
        latitude: f64,
        longitude: f64,
    },
    /// A file, or a card that the bot cannot read.
    Attachment,
    /// The conversation has ended; a survey bot may now speak.
    Closing,
    /// The conversation has ended, and nobody is listening.
    Closed,
    /// Nothing that needs an answer.
    Notice,
}

impl Input {
    pub fn typed(text: &str) -> Self {
        Self::Text { text: text.to_owned(), clicked: None }
    }

    pub fn text(&self) -> &str {
        if let Self::Text { text, .. } = self { text.trim() } else { "" }
    }
}

pub struct Outcome {
    /// Its action is never [`crate::bot::Action::Handoff`]: the skill has been chosen.
    pub content: Content<String>,
    /// What was sent, then the best other candidates.
    pub intents: Vec<Intent>,
    pub state: DialogState,
    /// The response that was given in full.
    pub answered: Option<ResponseId>,
    /// The redacted message that could not be answered.
    pub missed: Option<String>,
    /// Every value known at the end of the turn, not redacted.
    pub values: Values,
    /// Those of the values that are phone numbers.
    phones: Vec<String>,
}

impl Outcome {
    pub fn hide_phones<'t>(&self, text: &'t str) -> Cow<'t, str> {
        let found = if self.phones.is_empty() { Vec::new() } else { entities::phones(text) };
        let mut text = Cow::from(text);
        found
            .into_iter()
            .rev()
            .filter(|phone| self.phones.contains(&phone.value))
            .for_each(|phone| text.to_mut().replace_range(phone.span, "[PHONE]"));
        // The bot's own echo may stand beside other numbers, and then does not look like a phone.
        self.phones.iter().fold(text, |text, phone| text.replace(phone, "[PHONE]").into())
    }
}

#[derive(Clone, Debug)]
pub struct Intent {
    pub id: ResponseId,
    pub confidence: f32,
}

/// All that a decision rests on.
struct Facts<'a> {
    bot: &'a Bot,
    /// The response to a request for a person.
    person: &'a ResponseId,
    conversation: &'a Conversation,
    now: Timestamp,
    input: &'a Input,
    /// The message's ranking, final or not.
    ranking: Ranking,
    /// Final rankings of other texts: a clause of the message, or a picked title.
    other_rankings: Vec<(String, Ranking)>,
    webhook: Option<webhook::Outcome>,
}

enum Need {
    CloserLook,
    Ranking(String),
    Webhook(Box<webhook::Request>),
}

type Step<T = ()> = Result<T, Need>;

fn decide(facts: &Facts) -> Step<Outcome> {
    let mut turn = Turn::new(facts);
    turn.take()?;
    Ok(turn.into_outcome())
}

pub async fn take_turn(
    engine: &Engine,
    conversation: &Conversation,
    input: &Input,
    now: Timestamp,
    call: impl AsyncFn(webhook::Request) -> webhook::Outcome,
) -> Outcome {
    let ranker = &engine.ranker;
    let ranking = ranker.glance(input.text());
    let mut facts = Facts {
        bot: &engine.bot,
        person: &ranker.person,
        conversation,
        now,
        input,
        ranking,
        other_rankings: Vec::new(),
        webhook: None,
    };
    loop {
        match decide(&facts) {
            Ok(outcome) => return outcome,
            Err(Need::CloserLook) => facts.ranking = ranker.look_closer(input.text()).await,
            Err(Need::Ranking(text)) => {
                let ranking = ranker.rank(&text).await;
                facts.other_rankings.push((text, ranking));
            }
            Err(Need::Webhook(request)) => facts.webhook = Some(call(*request).await),
        }
    }
}
