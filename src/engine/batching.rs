//! Encodes together the texts that are waiting for a core. No text waits for a batch to fill.

use std::collections::VecDeque;
use std::sync::Arc;

use parking_lot::Mutex;
use tokio::sync::oneshot;

use super::cpu;
use crate::language::encoder::{BATCH_SIZE, Encoder};
use crate::language::vector::Embedding;

pub struct Batcher {
    /// Without one, every text has an empty embedding.
    encoder: Option<Arc<Encoder>>,
    waiting: Mutex<VecDeque<Job>>,
}

struct Job {
    text: String,
    finish: Finish,
}

/// Takes the text and its embedding.
type Finish = Box<dyn FnOnce(&str, Embedding) + Send>;

impl Batcher {
    pub fn new(encoder: Option<Arc<Encoder>>) -> Self {
        Self { encoder, waiting: Mutex::default() }
    }

    /// Gives `work` the text and its embedding, off the async threads.
    pub async fn with_embedding<T: Send + 'static>(
        &self,
        text: String,
        work: impl FnOnce(&str, Embedding) -> T + Send + 'static,
    ) -> T {
        let (done, mut result) = oneshot::channel();
        let finish = Box::new(move |text: &str, embedding| drop(done.send(work(text, embedding))));
        self.waiting.lock().push_back(Job { text, finish });
        // Whoever gets a core starts the oldest jobs, whether or not their own is among them.
        let result = loop {
            tokio::select! {
                biased;
                result = &mut result => break result,
                core = cpu::core() => {
                    let (batch, encoder) = (self.next_batch(), self.encoder.clone());
                    if batch.is_empty() {
                        drop(core);
                        break result.await;
                    }
                    tokio::task::spawn_blocking(move || {
                        run(batch, encoder.as_deref());
                        drop(core);
                    });
                }
            }
        };
        result.expect("a job is dropped only if its batch panics or the service stops")
    }

    fn next_batch(&self) -> Vec<Job> {
        let mut waiting = self.waiting.lock();
        let count = waiting.len().min(BATCH_SIZE);
        waiting.drain(..count).collect()
    }
}

fn run(batch: Vec<Job>, encoder: Option<&Encoder>) {
    let texts: Vec<&str> = batch.iter().map(|job| job.text.as_str()).collect();
    let mut embeddings = encoder.map(|encoder| encoder.embed_batch(&texts)).unwrap_or_default().into_iter();
    for Job { text, finish } in batch {
        finish(&text, embeddings.next().unwrap_or_default());
    }
}

#[cfg(test)]
mod tests {
    use futures_util::FutureExt;

    use super::*;

    #[tokio::test]
    async fn each_caller_gets_its_own_result_even_if_others_give_up() {
        let batcher = Batcher::new(None);
        let echo = |number: usize| batcher.with_embedding(number.to_string(), |text, _| text.to_owned());
        for abandoned in 100..150 {
            echo(abandoned).now_or_never();
        }
        let expected: Vec<String> = (0..50).map(|number: usize| number.to_string()).collect();
        assert_eq!(futures_util::future::join_all((0..50).map(echo)).await, expected);
    }
}
