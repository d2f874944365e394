//! CPU work, off the async threads and no more of it at once than there are cores.

use std::sync::LazyLock;

use tokio::sync::{Semaphore, SemaphorePermit};

fn cores() -> usize {
    std::thread::available_parallelism().map_or(1, usize::from)
}

/// For agents and owners. Together they get half of the cores at most, and queue behind customers for those.
pub async fn on_cpu<T: Send + 'static>(work: impl FnOnce() -> T + Send + 'static) -> T {
    static SHARE: LazyLock<Semaphore> = LazyLock::new(|| Semaphore::new(cores().div_ceil(2)));
    let _share = SHARE.acquire().await;
    for_customer(work).await
}

/// The right to keep one core busy.
pub(super) async fn core() -> SemaphorePermit<'static> {
    static CORES: LazyLock<Semaphore> = LazyLock::new(|| Semaphore::new(cores()));
    CORES.acquire().await.expect("the semaphore is never closed")
}

pub(super) async fn for_customer<T: Send + 'static>(work: impl FnOnce() -> T + Send + 'static) -> T {
    let permit = core().await;
    let work = move || {
        let _held_until_done = permit;
        work()
    };
    match tokio::task::spawn_blocking(work).await.map_err(|error| error.try_into_panic()) {
        Ok(result) => result,
        Err(Ok(panic)) => std::panic::resume_unwind(panic),
        // Cancelled, which happens only while the runtime that polls this shuts down.
        Err(Err(_)) => std::future::pending().await,
    }
}
