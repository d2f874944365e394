//! Whatever customers send, in whatever order, every reply is one that the connector accepts.

use serde_json::json;

use super::{Taken, Turn, validate};
use crate::conversation::{Channel, Conversation};
use crate::dialog::{Input, webhook};
use crate::engine::{Engine, Resources};
use crate::files::Faults;

const PIECES: [&str; 32] = [
    "",
    "yes",
    "no",
    "1",
    "2",
    "99",
    "cancel",
    "agent",
    "don't",
    "actually",
    "A10023",
    "a@b.co",
    "Leeds",
    "next Friday",
    "31/02/2027",
    "in 99999999999 days",
    "£1e999",
    "too big",
    "the last one",
    "where is my order",
    "book a visit",
    "I want to return something",
    "what do you sell",
    "hello",
    "bye",
    "{NAME}",
    "😀",
    "İ\u{301}",
    "\0",
    "?",
    "+44 20 7946 0958",
    "none of these",
];

fn any_input(random: &mut fastrand::Rng) -> Input {
    match random.u8(..24) {
        0 => Input::Start,
        1 => Input::Attachment,
        2 => Input::Location { latitude: 90.0 * random.f64(), longitude: -3.0 },
        3 => random.choice([Input::Notice, Input::Closed, Input::Closing]).unwrap(),
        4 => Input::Text {
            text: "x".into(),
            clicked: random.choice(["book-visit", "agent-refund", "handoff", ""]).map(str::to_owned),
        },
        kind => Input::typed(
            &(0..1 + kind / 16 * random.u8(..4))
                .map(|_| *random.choice(&PIECES).unwrap())
                .collect::<Vec<_>>()
                .join(" "),
        ),
    }
}

/// `CONVERSATIONS=100000 cargo test properties` is the long run.
#[tokio::test]
async fn any_sequence_of_events_gives_valid_replies_and_a_bounded_state() {
    let folder = concat!(env!("CARGO_MANIFEST_DIR"), "/fixtures/demo").into();
    let engine = Engine::load(folder, &Resources::default(), None, &Faults::default()).unwrap();
    for seed in 0..std::env::var("CONVERSATIONS").map_or(80, |count| count.parse().unwrap()) {
        let mut random = fastrand::Rng::with_seed(seed);
        let mut conversation =
            Conversation { channel: random.choice(Channel::ALL).unwrap(), ..Conversation::default() };
        for _ in 0..40 {
            let (input, status) = (any_input(&mut random), *random.choice(&[200, 200, 404, 500]).unwrap());
            let body = json!({"status": "shipped", "carrier": "c", "arrives": "soon", "reference": random.bool().then_some("R")});
            let call = async |request: webhook::Request| request.judge(webhook::Answer { status, body: body.clone() });
            let Taken { outcome, reply, .. } =
                Turn::new(&engine, &conversation, &input, jiff::Timestamp::UNIX_EPOCH).take(call).await;
            let reply = serde_json::to_value(reply).unwrap();
            assert_eq!(validate::problems(&reply, conversation.channel), [""; 0], "seed {seed}, {input:?}: {reply}");
            assert!(outcome.intents.len() >= 2 && !outcome.content.transcript().contains('{'), "seed {seed}: {reply}");
            assert!(serde_json::to_vec(&outcome.state).unwrap().len() < 4000, "seed {seed}");
            conversation.dialog = outcome.state;
        }
    }
}
