//! Seeded conversations in which every turn must get a reply, and nothing may be done without consent.
//!
//! The oracle knows what each message means from its generator, and sees the bot only from outside.
//! `CONVERSATIONS=10000 cargo test --test it consent:: -- --nocapture` is the long run; `FIRST_SEED` moves its start.

mod messages;
mod oracle;

use std::collections::BTreeMap;
use std::sync::mpsc::{Receiver, channel};

use self::messages::{Generator, Goal, Message};
use self::oracle::{Deed, Oracle};
use crate::support::{Answer, BOT, Chat, Mock, Project};

const MAX_TURNS: usize = 16;

#[derive(Debug, Default)]
struct Coverage {
    turns: usize,
    deeds: BTreeMap<Goal, usize>,
    /// Hand-overs after repeated failures, which need no consent.
    given_up: usize,
}

fn next_message(generator: &mut Generator, oracle: &Oracle, last: Option<&Answer>) -> Message {
    let (said, buttons) = last.map(|answer| (answer.text(), answer.quick_replies())).unwrap_or_default();
    match generator.0.u8(..10) {
        0 => generator.click(&buttons).unwrap_or_else(|| generator.anything()),
        1..7 if said.contains("Which order is it?") => generator.order_number(),
        1..7 if oracle.open_question.as_ref().is_some_and(|deed| deed.goal != Goal::Person) => generator.answer(),
        1..3 if oracle.open_question.is_some() => generator.answer(),
        _ => generator.anything(),
    }
}

/// An error is the fault, with the conversation up to it.
fn play(seed: u64, chat: &Chat, calls: &Receiver<Deed>, coverage: &mut Coverage) -> Result<(), String> {
    let (mut generator, mut oracle) = (Generator(fastrand::Rng::with_seed(seed)), Oracle::default());
    let (mut last, mut transcript) = (None, String::new());
    for turn in 0..MAX_TURNS {
        let message = next_message(&mut generator, &oracle, last.as_ref());
        let answer = chat.say(&message.text);
        transcript += &format!("\n    {:?} → {:?}", message.text, answer.text());
        let has_given_up = turn > 0 && answer.text().contains("I give up.");
        let action = Deed::of_action(&answer).filter(|deed| !(has_given_up && deed.goal == Goal::Person));
        let deeds: Vec<Deed> = calls.try_iter().chain(action).collect();
        oracle.judge(&message, &answer, &deeds).map_err(|fault| format!("seed {seed}: {fault}{transcript}"))?;

        coverage.turns += 1;
        coverage.given_up += usize::from(has_given_up);
        deeds.iter().for_each(|deed| *coverage.deeds.entry(deed.goal).or_default() += 1);
        if answer.skill().is_some() || deeds.iter().any(|deed| deed.goal == Goal::Close) {
            break;
        }
        last = Some(answer);
    }
    Ok(())
}

fn play_all(project: Project) {
    let (called, calls) = channel();
    let shop = Mock::new(move |request| {
        called.send(Deed::of_call(&request.path)).unwrap();
        (200, "{}".into())
    });
    let responses = include_str!("../../../fixtures/consent/responses/all.yaml");
    let project = project.with_responses(&responses.replace("http://127.0.0.1:8081", &shop.url));
    project.write(&format!("{BOT}/bot.yaml"), include_str!("../../../fixtures/consent/bot.yaml"));
    let server = project.serve();

    let number = |name, default: u64| std::env::var(name).map_or(default, |value| value.parse().unwrap());
    let (first, count) = (number("FIRST_SEED", 0), number("CONVERSATIONS", 200));
    let mut coverage = Coverage::default();
    let faults: Vec<String> = (first..first + count)
        .filter_map(|seed| play(seed, &server.chat(&format!("seed-{seed}")), &calls, &mut coverage).err())
        .collect();
    println!("{count} conversations: {coverage:?}");
    assert!(faults.is_empty(), "{} of {count} conversations:\n{}", faults.len(), faults.join("\n"));
    assert!(count < 100 || coverage.deeds.len() == Goal::ALL.len(), "some action was never done: {coverage:?}");
}

#[test]
fn every_turn_has_a_reply_and_every_action_consent_on_words_alone() {
    play_all(Project::new());
}

#[test]
#[ignore = "needs the encoder"]
fn every_turn_has_a_reply_and_every_action_consent_with_the_encoder() {
    play_all(Project::new().with_encoder());
}
