//! The brand's system. It knows what each customer has agreed to, and notes every call.

use std::collections::{HashMap, HashSet};
use std::sync::{Arc, Condvar, Mutex, MutexGuard};

use serde_json::json;

use crate::support::{Mock, Received};

pub struct Shop {
    mock: Mock,
    shared: Arc<Shared>,
}

#[derive(Default)]
struct Shared {
    ledger: Mutex<Ledger>,
    released: Condvar,
}

#[derive(Default)]
struct Ledger {
    /// The orders whose customer has sent a yes, and the node that the customer last wrote to.
    agreed: HashMap<String, usize>,
    /// The `Idempotency-Key` of each call, by order.
    keys: HashMap<String, Vec<String>>,
    called_without_yes: Vec<String>,
    /// The node whose calls get no answer for now.
    held_node: Option<usize>,
    held_orders: Vec<String>,
}

impl Shared {
    fn refund(&self, request: &Received) -> (u16, String) {
        let order = request.path.trim_start_matches("/refunds/").to_owned();
        let mut ledger = self.ledger.lock().unwrap();
        ledger.keys.entry(order.clone()).or_default().push(request.header("idempotency-key").unwrap().to_owned());
        match ledger.agreed.get(&order).copied() {
            None => ledger.called_without_yes.push(order.clone()),
            node if node == ledger.held_node => {
                ledger.held_orders.push(order.clone());
                drop(self.released.wait_while(ledger, |ledger| ledger.held_node == node));
            }
            Some(_) => {}
        }
        (200, json!({"reference": format!("R-{order}")}).to_string())
    }
}

impl Shop {
    pub fn open() -> Self {
        let shared = Arc::new(Shared::default());
        let backend = shared.clone();
        Self { mock: Mock::new(move |request| backend.refund(request)), shared }
    }

    pub fn responses(&self) -> String {
        let url = &self.mock.url;
        format!(
            "- id: hours
  examples: [when are you open]
  text: From nine to six.
- id: refund
  examples: [refund my order]
  ask: [{{name: order, pattern: 'A[0-9]{{6}}', question: Which order?}}]
  confirm: Refund {{order}}?
  webhook: {{url: '{url}/refunds/{{order}}', method: POST, timeout: 30}}
  text: Refunded as {{result.reference}}."
        )
    }

    fn ledger(&self) -> MutexGuard<'_, Ledger> {
        self.shared.ledger.lock().unwrap()
    }

    /// Call it before the yes, or whatever follows an unanswered yes, is sent to `node`.
    pub fn expect_call(&self, order: &str, node: usize) {
        self.ledger().agreed.insert(order.to_owned(), node);
    }

    pub fn hold_calls_of(&self, node: usize) {
        self.ledger().held_node = Some(node);
    }

    pub fn is_holding(&self) -> bool {
        !self.ledger().held_orders.is_empty()
    }

    pub fn is_holding_a_repeat(&self) -> bool {
        let ledger = self.ledger();
        ledger.held_orders.iter().any(|order| ledger.keys[order].len() > 1)
    }

    /// Says whether any call was being held.
    pub fn release(&self) -> bool {
        let mut ledger = self.ledger();
        ledger.held_node = None;
        self.shared.released.notify_all();
        !std::mem::take(&mut ledger.held_orders).is_empty()
    }

    pub fn has_refunded(&self, order: &str) -> bool {
        self.ledger().keys.contains_key(order)
    }

    pub fn count_calls_and_refunds(&self) -> (usize, usize) {
        let ledger = self.ledger();
        (ledger.keys.values().map(Vec::len).sum(), ledger.keys.len())
    }

    pub fn check(&self) {
        let ledger = self.ledger();
        assert_eq!(ledger.called_without_yes, [""; 0], "these were refunded without a yes");
        let mut used = HashSet::new();
        for (order, keys) in &ledger.keys {
            assert!(keys.iter().all(|key| *key == keys[0]), "{order} was refunded under two keys: {keys:?}");
            assert!(used.insert(&keys[0]), "{order} has the key of another refund");
        }
    }
}
