//! A customer who asks for refunds, through a connector that sends an unanswered event again.

use std::collections::VecDeque;
use std::sync::atomic::{AtomicUsize, Ordering};

use serde_json::{Value, json};

use super::shop::Shop;
use crate::support::{Answer, ENVIRONMENT, Server, text_event};

const TASKS_IN_A_CONVERSATION: usize = 3;

#[derive(Clone, Copy)]
pub struct Nodes<'a> {
    pub servers: &'a [Server<'a>],
    pub token: &'a str,
}

pub struct Customer {
    id: String,
    is_open: bool,
    script: VecDeque<Step>,
    /// Whether the script's first step has been sent already.
    is_cut_off: bool,
    acknowledged: Vec<(Step, Answer)>,
    pub unanswered_requests: usize,
}

struct Step {
    text: String,
    event: Value,
    kind: Kind,
}

enum Kind {
    /// The reply holds these words.
    Plain(String),
    /// To the refund of this order.
    Yes(String),
    /// The yes to this order got no answer and is not sent again. It may or may not have been taken.
    NoAfterLostYes(String),
}

impl Step {
    fn new(text: &str, kind: Kind) -> Self {
        Self { text: text.to_owned(), event: text_event(text), kind }
    }
}

fn unique_number() -> usize {
    static NEXT: AtomicUsize = AtomicUsize::new(100_000);
    NEXT.fetch_add(1, Ordering::Relaxed)
}

fn refunded(order: &str) -> String {
    format!("Refunded as R-{order}.")
}

fn task() -> [Step; 4] {
    let order = format!("A{}", unique_number());
    [
        Step::new("when are you open", Kind::Plain("From nine to six.".into())),
        Step::new("refund my order", Kind::Plain("Which order?".into())),
        Step::new(&order, Kind::Plain(format!("Refund {order}?"))),
        match fastrand::u8(..4) {
            0 => Step::new("no", Kind::Plain("Nothing has been changed".into())),
            _ => Step::new("yes", Kind::Yes(order)),
        },
    ]
}

impl Customer {
    pub fn new() -> Self {
        Self {
            id: format!("killed-{}", unique_number()),
            is_open: false,
            script: (0..TASKS_IN_A_CONVERSATION).flat_map(|_| task()).collect(),
            is_cut_off: false,
            acknowledged: Vec::new(),
            unanswered_requests: 0,
        }
    }

    pub fn is_finished(&self) -> bool {
        self.script.is_empty()
    }

    pub fn is_unanswered(&self) -> bool {
        self.is_cut_off
    }

    pub fn awaits_call(&self) -> bool {
        self.is_cut_off && !matches!(self.script[0].kind, Kind::Plain(_))
    }

    pub fn acknowledged_turns(&self) -> usize {
        self.acknowledged.len()
    }

    /// None if the node died first.
    fn request(&self, node: usize, nodes: Nodes, event: Option<&Value>) -> Option<Answer> {
        let path = format!("{ENVIRONMENT}/conversations/{}", self.id);
        let call = match event {
            Some(event) => nodes.servers[node].call("POST", &format!("{path}/events")).json(event.clone()),
            None => nodes.servers[node].call("PUT", &path).json(json!({"sdes": {}})),
        };
        call.bearer(nodes.token).try_send().ok().map(|reply| Answer(reply.ok()))
    }

    /// As if the acknowledgement had been lost on its way.
    pub fn repeat_last_acknowledged(&self, nodes: Nodes) {
        let Some((step, answer)) = self.acknowledged.last() else { return };
        if let Some(again) = self.request(fastrand::usize(..nodes.servers.len()), nodes, Some(&step.event)) {
            assert_eq!(again, *answer, "{}: a retry got another reply", self.id);
        }
    }

    /// Says whether it was answered.
    pub fn take_turn(&mut self, nodes: Nodes, shop: &Shop) -> bool {
        self.take_turn_at(fastrand::usize(..nodes.servers.len()), nodes, shop)
    }

    pub fn take_turn_at(&mut self, node: usize, nodes: Nodes, shop: &Shop) -> bool {
        self.is_open = self.is_open || self.request(node, nodes, None).is_some();
        if let Kind::Yes(order) | Kind::NoAfterLostYes(order) = &self.script[0].kind {
            shop.expect_call(order, node);
        }
        let answer = if self.is_open { self.request(node, nodes, Some(&self.script[0].event)) } else { None };
        self.is_cut_off = answer.is_none();
        match (answer, &self.script[0].kind) {
            (Some(answer), _) => self.acknowledged.push((self.script.pop_front().unwrap(), answer)),
            (None, Kind::Yes(order)) if fastrand::u8(..3) == 0 => {
                self.script[0] = Step::new("no", Kind::NoAfterLostYes(order.clone()));
            }
            (None, _) => {}
        }
        self.unanswered_requests += usize::from(self.is_cut_off);
        !self.is_cut_off
    }

    /// Each reply is the right one, and the stored transcript is exactly what was sent and answered.
    pub fn check(&self, server: &Server, shop: &Shop) {
        if !self.is_open {
            return;
        }
        let mut expected = Vec::new();
        for (step, answer) in &self.acknowledged {
            let (id, said) = (&self.id, answer.text());
            let words = match &step.kind {
                Kind::Plain(words) => words.clone(),
                Kind::Yes(order) => refunded(order),
                Kind::NoAfterLostYes(order) if !shop.has_refunded(order) => "Nothing has been changed".into(),
                Kind::NoAfterLostYes(order) => {
                    expected.push("customer: yes".to_owned());
                    if said.contains(&refunded(order)) {
                        // The call was cut off, and this turn finished it.
                        refunded(order)
                    } else {
                        // The turn was stored, and only its reply was lost.
                        expected.push(format!("system: {}", refunded(order)));
                        "already gone through".into()
                    }
                }
            };
            assert!(said.contains(&words), "{id}: {:?} got {said:?}, not {words:?}", step.text);
            expected.extend([format!("customer: {}", step.text), format!("system: {said}")]);
        }
        assert_eq!(server.rejoin(&self.id).transcript(), expected, "{}", self.id);
    }
}
