use std::time::Duration;

use futures_util::FutureExt;
use jiff::Timestamp;

use super::*;

async fn open(folder: &tempfile::TempDir) -> Store {
    Store::open(&Location::Folder(folder.path().into())).await.unwrap()
}

#[tokio::test]
async fn an_unreadable_job_is_set_aside_until_it_expires_and_its_queue_goes_on() {
    let folder = tempfile::tempdir().unwrap();
    let store = open(&folder).await;
    let (queue, lease) = (Queue::<u32>::new("numbers"), Duration::from_secs(600));
    let mut batch = Batch::default();
    Queue::new("numbers").push(&mut batch, Timestamp::UNIX_EPOCH, &"no number".to_owned());
    queue.push(&mut batch, Timestamp::UNIX_EPOCH + lease, &7);
    store.commit(batch).await.unwrap();

    assert!(queue.claim(&store, lease, 1).await.unwrap().is_empty());
    assert_eq!(queue.claim(&store, lease, 1).await.unwrap()[0].job, 7);
    assert!(METRICS.render().unwrap().contains(r#"job_failures_total{job="numbers",outcome="set_aside"} 1"#));
    let set_aside = async || store.records::<String>(Key::new("set-aside").range(), Order::Ascending, 9).await.unwrap();
    forget_set_aside(&store, Timestamp::now() - lease).await.unwrap();
    assert_eq!(set_aside().await, ["no number"]);
    forget_set_aside(&store, Timestamp::now() + lease).await.unwrap();
    assert!(set_aside().await.is_empty());
}

#[test]
fn a_long_scan_leaves_the_async_thread_free() {
    let runtime = tokio::runtime::Builder::new_current_thread().max_blocking_threads(1).build().unwrap();
    runtime.block_on(async {
        let folder = tempfile::tempdir().unwrap();
        let store = open(&folder).await;
        let mut batch = Batch::default();
        (0..1000).for_each(|number| batch.put(Key::new("many").and_number(number), &number));
        store.commit(batch).await.unwrap();
        let (release, held) = std::sync::mpsc::channel::<()>();
        tokio::task::spawn_blocking(move || held.recv());

        let scan = |limit| store.scan(Key::new("many").range(), Order::Descending, limit);
        let mut long = Box::pin(scan(usize::MAX));
        assert!((&mut long).now_or_never().is_none(), "it ran although the only blocking thread is taken");
        assert_eq!(scan(10).now_or_never().unwrap().unwrap().len(), 10);
        drop(release);
        let numbers: Vec<u64> = long.await.unwrap().iter().map(|entry| entry.record().unwrap()).collect();
        assert_eq!(numbers, (0..1000).rev().collect::<Vec<_>>());
    });
}
