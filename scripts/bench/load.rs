//! Plays many short conversations against one endpoint.

use std::cell::{Cell, RefCell};
use std::time::{Duration, Instant};

use serde::Deserialize;
use serde::de::IgnoredAny;
use serde_json::json;

use crate::http::Connection;
use crate::{Args, Endpoint, Work};

const OPENING: &str = r#"{"sdes":{"authenticatedSdes":{},"unauthenticatedSdes":{}},"context":{"type":"MESSAGING","skillId":1,"engagementId":1}}"#;
const REPEATED_PHRASES: usize = 20;

#[derive(Default)]
pub struct Tally {
    /// Of each valid reply: the turn's place in its conversation, and its time.
    pub replies: Vec<(usize, Duration)>,
    pub refused: usize,
    pub invalid: usize,
    /// Of the labelled messages: how many, and for how many the best candidate was the label.
    pub labelled: usize,
    pub right: usize,
    pub elapsed: Duration,
}

#[derive(Deserialize)]
struct Reply {
    response: Vec<IgnoredAny>,
    analytics: Analytics,
}

#[derive(Deserialize)]
struct Analytics {
    intents: Vec<Intent>,
}

#[derive(Deserialize)]
struct Intent {
    id: String,
}

#[derive(Deserialize)]
struct State {
    state: String,
}

pub struct Load<'a> {
    args: &'a Args,
    endpoint: &'a Endpoint,
    token: &'a str,
    messages: &'a [(String, Option<String>)],
    start: Instant,
    sent: Cell<usize>,
    tally: RefCell<Tally>,
}

impl<'a> Load<'a> {
    pub async fn run(
        args: &'a Args,
        endpoint: &'a Endpoint,
        token: &'a str,
        messages: &'a [(String, Option<String>)],
    ) -> anyhow::Result<Tally> {
        let load = Self {
            args,
            endpoint,
            token,
            messages,
            start: Instant::now(),
            sent: Cell::new(0),
            tally: RefCell::default(),
        };
        let mut customers: futures_util::stream::FuturesUnordered<_> =
            (0..args.connections).map(|_| load.customer()).collect();
        while futures_util::StreamExt::next(&mut customers).await.transpose()?.is_some() {}
        Ok(Tally { elapsed: load.start.elapsed(), ..load.tally.take() })
    }

    /// The number of the next call and when it is due, unless the run is over.
    fn next(&self) -> Option<(usize, Instant)> {
        let number = self.sent.replace(self.sent.get() + 1);
        let due =
            self.args.rate.map_or_else(Instant::now, |rate| self.start + Duration::from_secs_f64(number as f64 / rate));
        self.args
            .count
            .map_or(due < self.start + Duration::from_secs(self.args.seconds), |count| number < count)
            .then_some((number, due))
    }

    async fn customer(&self) -> anyhow::Result<()> {
        let mut connection = Connection::open(&self.endpoint.url, self.token).await?;
        let bot = format!(
            "{}/v1/bots/{}/environments/{}",
            self.endpoint.url.path().trim_end_matches('/'),
            self.endpoint.bot,
            self.args.environment
        );
        let (state, mut events, mut turn) = (format!("{bot}/state"), String::new(), 0);
        while let Some((number, due)) = self.next() {
            let mut status = 200;
            if self.args.work != Work::Connection && turn == 0 {
                let conversation = format!("{bot}/conversations/{:032x}", fastrand::u128(..));
                status = connection.send("PUT", &conversation, OPENING).await?;
                events = conversation + "/events";
            }
            // A paced call that starts late has been waiting, and that counts.
            if due > Instant::now() {
                tokio::time::sleep_until(due.into()).await;
            }
            let start = if self.args.rate.is_some() { due } else { Instant::now() };
            let (text, label) = self.message(number);
            if self.args.work == Work::Connection {
                status = connection.send("GET", &state, "").await?;
            } else if status < 300 {
                let event = format!(
                    r#"{{"type":"TEXT","source":"CONSUMER","data":{{"message":{}}},"context":{{"lpEvent":{{"sequence":{turn}}}}}}}"#,
                    json!(text)
                );
                status = connection.send("POST", &events, &event).await?;
            }
            if self.count(status, &connection.body, label) {
                self.tally.borrow_mut().replies.push((turn + 1, start.elapsed()));
                turn = (turn + 1) % self.args.turns;
            } else if matches!(status, 429 | 503) {
                tokio::time::sleep(Duration::from_secs(1)).await;
                connection = Connection::open(&self.endpoint.url, self.token).await?;
            }
        }
        Ok(())
    }

    fn message(&self, number: usize) -> (String, Option<&str>) {
        let count = if self.args.work == Work::Unseen {
            self.messages.len()
        } else {
            self.messages.len().min(REPEATED_PHRASES)
        };
        let (text, label) = &self.messages[number % count];
        // After the first pass, other letters are in the other case: no cache has seen that text, and it costs the same.
        let mut flips = if self.args.work == Work::Unseen && number >= count { fastrand::u32(1..) } else { 0 };
        let flip = |letter: char| {
            let is_flipped = letter.is_ascii_alphabetic() && flips & 1 == 1;
            flips >>= 1;
            if is_flipped { char::from(letter as u8 ^ 0x20) } else { letter }
        };
        (text.chars().map(flip).collect(), label.as_deref())
    }

    /// Says whether the reply is valid.
    fn count(&self, status: u16, body: &[u8], label: Option<&str>) -> bool {
        let mut tally = self.tally.borrow_mut();
        let is_valid = match self.args.work {
            _ if status != 200 => false,
            Work::Connection => serde_json::from_slice::<State>(body).is_ok_and(|reply| reply.state == "online"),
            _ => serde_json::from_slice::<Reply>(body).is_ok_and(|Reply { response, analytics }| {
                let best =
                    analytics.intents.iter().find(|intent| !matches!(intent.id.as_str(), "clarify" | "fallback"));
                tally.labelled += usize::from(label.is_some());
                tally.right += usize::from(best.is_some_and(|best| label == Some(&best.id)));
                !response.is_empty() && !analytics.intents.is_empty()
            }),
        };
        match status {
            429 | 503 => tally.refused += 1,
            _ => tally.invalid += usize::from(!is_valid),
        }
        is_valid
    }
}
