//! What `/metrics` reports. No label names a bot or a customer, so the route needs no credential.

use std::sync::LazyLock;
use std::time::Instant;

use prometheus_client::metrics::counter::Counter;
use prometheus_client::metrics::family::Family;
use prometheus_client::metrics::histogram::{Histogram, exponential_buckets};
use prometheus_client::registry::Registry;

type Label = [(&'static str, &'static str); 1];
type Status = [(&'static str, u16); 1];

#[derive(Default)]
pub struct Metrics {
    requests: Family<(Label, Status), Counter>,
    refusals: Family<(Label, Status), Counter>,
    turns: Family<Label, Counter>,
    handoffs: Family<Label, Counter>,
    job_failures: Family<(Label, Label), Counter>,
    pub request_seconds: Timings,
    pub store_seconds: Timings,
    pub encoder_seconds: Timings,
}

pub static METRICS: LazyLock<Metrics> = LazyLock::new(Metrics::default);

pub struct Timings(Family<Label, Histogram>);

impl Default for Timings {
    fn default() -> Self {
        Self(Family::new_with_constructor(|| Histogram::new(exponential_buckets(0.000_125, 2.0, 18))))
    }
}

impl Timings {
    pub fn since(&self, operation: &'static str, start: Instant) {
        self.share_since(operation, start, 1);
    }

    /// Divides the time among `count` operations that were done together.
    pub fn share_since(&self, operation: &'static str, start: Instant, count: usize) {
        let (histogram, seconds) = (self.0.get_or_create(&[("operation", operation)]), start.elapsed().as_secs_f64());
        for _ in 0..count {
            histogram.observe(seconds / count as f64);
        }
    }
}

impl Metrics {
    pub fn count_request(&self, api: &'static str, status: u16) {
        let labels = ([("api", api)], [("status", status)]);
        self.requests.get_or_create(&labels).inc();
        if status >= 400 {
            self.refusals.get_or_create(&labels).inc();
        }
    }

    pub fn count_turn(&self, outcome: &'static str) {
        self.turns.get_or_create(&[("outcome", outcome)]).inc();
    }

    pub fn count_handoff(&self, reason: &'static str) {
        self.handoffs.get_or_create(&[("reason", reason)]).inc();
    }

    /// `outcome` says what became of the work: `retried`, `given_up` or `set_aside`.
    pub fn count_job_failure(&self, job: &'static str, outcome: &'static str) {
        self.job_failures.get_or_create(&([("job", job)], [("outcome", outcome)])).inc();
    }

    /// In the OpenMetrics text format.
    pub fn render(&self) -> Result<String, std::fmt::Error> {
        let mut registry = Registry::with_prefix("rejoinder");
        registry.register("requests", "Requests answered", self.requests.clone());
        registry.register("refusals", "Requests answered with an error", self.refusals.clone());
        registry.register("turns", "Events taken, by what came of them", self.turns.clone());
        registry.register("handoffs", "Hand-overs to a person", self.handoffs.clone());
        registry.register("job_failures", "Failures of background work", self.job_failures.clone());
        registry.register("request_duration_seconds", "Time to answer, by API", self.request_seconds.0.clone());
        registry.register(
            "store_duration_seconds",
            "Time in the store, flushes included",
            self.store_seconds.0.clone(),
        );
        registry.register("encoder_duration_seconds", "Time to encode one text", self.encoder_seconds.0.clone());
        let mut text = String::new();
        prometheus_client::encoding::text::encode(&mut text, &registry).map(|()| text)
    }
}
