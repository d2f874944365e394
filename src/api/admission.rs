//! Bounds the work in flight and the open connections. Customers' turns keep their seats longest.

use std::sync::Arc;
use std::sync::atomic::{AtomicUsize, Ordering};

use tokio::sync::{OwnedSemaphorePermit, Semaphore};

use super::Api;

const SEATS: usize = 1024;
/// Every other API is refused once this many are taken.
const SHARED_SEATS: usize = 384;
/// A body takes another seat for each of these, which bounds the memory that bodies hold.
const BYTES_PER_SEAT: usize = 64 << 10;
const MOST_BODY_SEATS: usize = 16;

pub struct Admission {
    taken: AtomicUsize,
    kept_alive: Arc<Semaphore>,
}

impl Default for Admission {
    fn default() -> Self {
        Self { taken: AtomicUsize::new(0), kept_alive: Arc::new(Semaphore::new(SEATS)) }
    }
}

/// A connection without one is closed after its reply, since each open connection holds buffers.
pub struct KeepAlive {
    _permit: OwnedSemaphorePermit,
}

pub struct Seat<'a> {
    admission: &'a Admission,
    size: usize,
}

impl Admission {
    /// For a new connection.
    pub fn keep_alive(&self) -> Option<KeepAlive> {
        Some(KeepAlive { _permit: self.kept_alive.clone().try_acquire_owned().ok()? })
    }

    pub fn enter(&self, api: Api, body_bytes: Option<usize>) -> Option<Seat<'_>> {
        let size = 1 + body_bytes.map_or(MOST_BODY_SEATS / 4, |bytes| (bytes / BYTES_PER_SEAT).min(MOST_BODY_SEATS));
        let (taken, seat) = (self.taken.fetch_add(size, Ordering::Relaxed) + size, Seat { admission: self, size });
        let limit = match api {
            Api::Health => usize::MAX,
            Api::Connector => SEATS,
            _ => SHARED_SEATS,
        };
        (taken <= limit).then_some(seat)
    }
}

impl Drop for Seat<'_> {
    fn drop(&mut self) {
        self.admission.taken.fetch_sub(self.size, Ordering::Relaxed);
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn only_so_many_connections_are_kept_alive() {
        let admission = Admission::default();
        let mut kept: Vec<KeepAlive> = std::iter::from_fn(|| admission.keep_alive()).collect();
        assert_eq!(kept.len(), SEATS);
        kept.pop();
        assert!(admission.keep_alive().is_some());
    }

    #[test]
    fn agents_are_shed_before_customers_and_health_never() {
        let admission = Admission::default();
        let fill = |api| std::iter::from_fn(|| admission.enter(api, Some(0))).collect::<Vec<_>>();
        let (agents, customers) = (fill(Api::Compose), fill(Api::Connector));
        assert_eq!((agents.len(), customers.len()), (SHARED_SEATS, SEATS - SHARED_SEATS));
        assert!(admission.enter(Api::Health, Some(0)).is_some());
        drop(agents);
        assert!(admission.enter(Api::Compose, Some(0)).is_none());
        drop(customers);
        assert_eq!(fill(Api::Connector).len(), SEATS);
    }
}
