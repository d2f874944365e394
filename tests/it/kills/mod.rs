//! Hard stops under load: no acknowledged turn is lost or doubled, and a confirmed webhook has one key and its yes.
//!
//! `scripts/test-kills` is the long run.

mod customer;
mod shop;

use std::sync::Mutex;
use std::sync::atomic::{AtomicBool, AtomicUsize, Ordering::SeqCst};

use rayon::prelude::*;

use self::customer::{Customer, Nodes};
use self::shop::Shop;
use crate::support::{Project, Server, eventually};

const CUSTOMERS_AT_ONCE: usize = 8;
/// A start reads the whole of a sled store, and a call that is cut off is repeated only within 15 minutes.
const KILLS_OF_ONE_STORE: usize = 100;

#[derive(Debug, Default)]
struct Coverage {
    kills: usize,
    kills_in_mid_call: usize,
    acknowledged_turns: usize,
    unanswered_requests: usize,
    calls: usize,
    repeated_calls: usize,
}

/// One store, its nodes, and all who have written to it.
struct Trial<'a> {
    project: &'a Project,
    shop: &'a Shop,
    servers: Vec<Server<'a>>,
    token: String,
    /// Those who go on after the next kill.
    active: Vec<Customer>,
    /// Those who have finished, and those whose yes was cut off: a node waits six seconds before it repeats a call.
    parked: Mutex<Vec<Customer>>,
    coverage: &'a Mutex<Coverage>,
}

impl Trial<'_> {
    fn any_node(&self) -> usize {
        fastrand::usize(..self.servers.len())
    }

    /// With two nodes, the other one goes on serving.
    fn kill_under_load(&mut self, waits_for_a_call: bool) {
        let (victim, turns_before_kill) = (self.any_node(), fastrand::usize(1..30));
        let (turns, is_over) = (AtomicUsize::new(0), AtomicBool::new(false));
        let (nodes, shop, parked) = (Nodes { servers: &self.servers, token: &self.token }, self.shop, &self.parked);
        let talk = |customer: &mut Customer| {
            customer.repeat_last_acknowledged(nodes);
            while !is_over.load(SeqCst) {
                let is_answered = customer.take_turn(nodes, shop);
                turns.fetch_add(is_answered.into(), SeqCst);
                if customer.is_finished() || customer.awaits_call() {
                    parked.lock().unwrap().push(std::mem::replace(customer, Customer::new()));
                }
                if !is_answered && nodes.servers.len() == 1 {
                    break;
                }
            }
        };
        std::thread::scope(|scope| {
            let threads: Vec<_> = self.active.iter_mut().map(|customer| scope.spawn(|| talk(customer))).collect();
            let has_failed = || threads.iter().any(|thread| thread.is_finished());
            eventually("there is load", || (turns.load(SeqCst) >= turns_before_kill || has_failed()).then_some(()));
            if waits_for_a_call {
                shop.hold_calls_of(victim);
                eventually("a call is under way", || (shop.is_holding() || has_failed()).then_some(()));
            }
            nodes.servers[victim].signal("KILL");
            is_over.store(true, SeqCst);
            self.coverage.lock().unwrap().kills_in_mid_call += usize::from(shop.release());
        });
        self.restart(victim);
    }

    /// The calls that were cut off are taken over, and the node dies again while it repeats them.
    fn kill_during_repeats(&mut self) {
        let (victim, shop) = (self.any_node(), self.shop);
        let nodes = Nodes { servers: &self.servers, token: &self.token };
        shop.hold_calls_of(victim);
        std::thread::scope(|scope| {
            let waiting = self.parked.get_mut().unwrap().iter_mut().filter(|customer| customer.awaits_call());
            let threads: Vec<_> =
                waiting.map(|customer| scope.spawn(move || customer.take_turn_at(victim, nodes, shop))).collect();
            eventually("a call is repeated", || {
                (shop.is_holding_a_repeat() || threads.iter().all(|thread| thread.is_finished())).then_some(())
            });
            nodes.servers[victim].signal("KILL");
            self.coverage.lock().unwrap().kills_in_mid_call += usize::from(shop.release());
        });
        self.restart(victim);
    }

    fn restart(&mut self, node: usize) {
        drop(self.servers.remove(node));
        self.servers.insert(node, self.project.serve());
        self.coverage.lock().unwrap().kills += 1;
    }

    /// Every event that has no answer yet gets one, and then each conversation is compared with what its customer saw.
    fn settle_and_check(self) {
        let (nodes, shop) = (Nodes { servers: &self.servers, token: &self.token }, self.shop);
        let mut customers: Vec<Customer> = self.parked.into_inner().unwrap().into_iter().chain(self.active).collect();
        std::thread::scope(|scope| {
            for customer in customers.iter_mut().filter(|customer| customer.is_unanswered()) {
                scope.spawn(move || assert!(customer.take_turn(nodes, shop), "a living node gave no answer"));
            }
        });
        shop.check();
        customers.iter().for_each(|customer| customer.check(&self.servers[0], shop));

        let (calls, refunds) = shop.count_calls_and_refunds();
        let mut coverage = self.coverage.lock().unwrap();
        coverage.acknowledged_turns += customers.iter().map(Customer::acknowledged_turns).sum::<usize>();
        coverage.unanswered_requests += customers.iter().map(|customer| customer.unanswered_requests).sum::<usize>();
        coverage.calls += calls;
        coverage.repeated_calls += calls - refunds;
    }
}

fn kill_one_store(kills: usize, coverage: &Mutex<Coverage>) {
    let shop = &Shop::open();
    let project = &Project::new().with_responses(&shop.responses());
    let servers = (0..if project.database.is_some() { 2 } else { 1 }).map(|_| project.serve()).collect();
    let active = (0..CUSTOMERS_AT_ONCE).map(|_| Customer::new()).collect();
    let mut trial =
        Trial { project, shop, servers, token: project.token(), active, parked: Mutex::default(), coverage };
    for round in 1..kills {
        trial.kill_under_load(round % 2 == 1);
    }
    trial.kill_during_repeats();
    trial.settle_and_check();
}

#[test]
#[cfg(unix)]
fn turns_and_calls_are_there_once_after_kills() {
    let kills: usize = std::env::var("KILLS").map_or(4, |kills| kills.parse().unwrap());
    let coverage = Mutex::default();
    (0..kills)
        .into_par_iter()
        .step_by(KILLS_OF_ONE_STORE)
        .for_each(|done| kill_one_store(KILLS_OF_ONE_STORE.min(kills - done), &coverage));
    let coverage: Coverage = coverage.into_inner().unwrap();
    println!("{coverage:#?}");
    assert!(coverage.kills == kills && coverage.kills_in_mid_call >= kills / 2, "{coverage:?}");
    assert!(coverage.acknowledged_turns > 0 && coverage.repeated_calls > 0, "{coverage:?}");
}
