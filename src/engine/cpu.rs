//! CPU work, off the async threads and no more of it at once than there are cores.

use std::sync::LazyLock;

use tokio::sync::{Semaphore, SemaphorePermit, oneshot};

/// The right to keep one core busy.
type Core = SemaphorePermit<'static>;

fn cores() -> usize {
    std::thread::available_parallelism().map_or(1, usize::from)
}

/// For agents and owners. Together they get half of the cores at most, and queue behind customers for those.
pub async fn on_cpu<T: Send + 'static>(work: impl FnOnce() -> T + Send + 'static) -> T {
    static SHARE: LazyLock<Semaphore> = LazyLock::new(|| Semaphore::new(cores().div_ceil(2)));
    let _share = SHARE.acquire().await;
    let core = core().await;
    let work = move || {
        let _held_until_done = core;
        work()
    };
    match tokio::task::spawn_blocking(work).await.map_err(|error| error.try_into_panic()) {
        Ok(result) => result,
        Err(Ok(panic)) => std::panic::resume_unwind(panic),
        // Cancelled, which happens only while the runtime that polls this shuts down.
        Err(Err(_)) => std::future::pending().await,
    }
}

/// For work of a second or more, one at a time. It holds no core, since customers and agents would queue behind it.
/// On Linux it runs at a lower priority instead.
pub async fn in_background<T: Send + 'static>(work: impl FnOnce() -> T + Send + 'static) -> T {
    static ONE_AT_A_TIME: Semaphore = Semaphore::const_new(1);
    let turn = ONE_AT_A_TIME.acquire().await;
    let (done, result) = oneshot::channel();
    // A thread of its own, because a priority cannot be raised again.
    std::thread::spawn(move || {
        let _held_until_done = turn;
        #[cfg(target_os = "linux")]
        let _ = rustix::process::nice(5);
        let _ = done.send(work());
    });
    result.await.expect("the result is dropped only if the work panics")
}

pub(super) async fn core() -> Core {
    static CORES: LazyLock<Semaphore> = LazyLock::new(|| Semaphore::new(cores()));
    CORES.acquire().await.expect("the semaphore is never closed")
}

/// For customers. Under load, tokio's blocking pool would spread this work over a dozen threads, each with a heap.
pub(super) fn run_on(core: Core, work: impl FnOnce() + Send + 'static) {
    static THREADS: LazyLock<rayon::ThreadPool> = LazyLock::new(|| {
        let pool = rayon::ThreadPoolBuilder::new().num_threads(cores()).thread_name(|_| "encoder".into());
        // Without a handler, a panic would end the process and not only its turn.
        pool.panic_handler(drop).build().expect("a thread can be started for each core")
    });
    THREADS.spawn(move || {
        work();
        drop(core);
    });
}

#[cfg(test)]
mod tests {
    use futures_util::FutureExt;

    use super::*;

    #[tokio::test]
    async fn work_in_the_background_holds_up_no_agent() {
        let (release, held) = std::sync::mpsc::channel();
        let mut long = Box::pin(in_background(move || held.recv()));
        assert!((&mut long).now_or_never().is_none());
        let word = on_cpu(|| "done").await;
        release.send(word).unwrap();
        assert_eq!(long.await, Ok("done"));
    }
}
