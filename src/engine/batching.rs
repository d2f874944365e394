//! Encodes customers' texts: together if several are waiting for a core, and once however many steps need one.
//! No text waits for a batch to fill.

use std::collections::VecDeque;
use std::sync::Arc;

use parking_lot::Mutex;
use tokio::sync::oneshot;
use xxhash_rust::xxh3::xxh3_128;

use super::cpu;
use crate::language::encoder::{BATCH_SIZE, Encoder};
use crate::language::vector::Embedding;

const REMEMBERED_TEXTS: u64 = 1000;

pub struct Batcher {
    encoding: Arc<Encoding>,
    waiting: Mutex<VecDeque<Job>>,
}

struct Encoding {
    /// Without one, every text has an empty embedding.
    encoder: Option<Arc<Encoder>>,
    /// Keyed by a hash, so that no customer's words are held.
    recent: moka::sync::Cache<u128, Embedding>,
}

struct Job {
    text: String,
    finish: Finish,
}

/// Takes the text and its embedding.
type Finish = Box<dyn FnOnce(&str, Embedding) + Send>;

impl Batcher {
    pub fn new(encoder: Option<Arc<Encoder>>) -> Self {
        let encoding = Encoding { encoder, recent: moka::sync::Cache::new(REMEMBERED_TEXTS) };
        Self { encoding: Arc::new(encoding), waiting: Mutex::default() }
    }

    /// Blocks for milliseconds.
    pub fn embed_now(&self, text: &str) -> Embedding {
        self.encoding.embed(&[text]).pop().unwrap_or_default()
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
                    let (batch, encoding) = (self.next_batch(), self.encoding.clone());
                    if batch.is_empty() {
                        drop(core);
                        break result.await;
                    }
                    cpu::run_on(core, move || encoding.run(batch));
                }
            }
        };
        result.expect("a job is dropped only if its batch panics")
    }

    fn next_batch(&self) -> Vec<Job> {
        let mut waiting = self.waiting.lock();
        let count = waiting.len().min(BATCH_SIZE);
        waiting.drain(..count).collect()
    }
}

impl Encoding {
    fn run(&self, batch: Vec<Job>) {
        let texts: Vec<&str> = batch.iter().map(|job| job.text.as_str()).collect();
        let embeddings = self.embed(&texts);
        for (Job { text, finish }, embedding) in batch.into_iter().zip(embeddings) {
            finish(&text, embedding);
        }
    }

    fn embed(&self, texts: &[&str]) -> Vec<Embedding> {
        let key = |text: &str| xxh3_128(text.as_bytes());
        let known: Vec<Option<Embedding>> = texts.iter().map(|text| self.recent.get(&key(text))).collect();
        let new: Vec<&str> =
            texts.iter().zip(&known).filter(|(_, known)| known.is_none()).map(|(text, _)| *text).collect();
        let encoder = self.encoder.as_ref().filter(|_| !new.is_empty());
        let encoded = encoder.map(|encoder| encoder.embed_batch(&new)).unwrap_or_default();
        for (text, embedding) in new.iter().zip(&encoded) {
            self.recent.insert(key(text), embedding.clone());
        }
        let mut encoded = encoded.into_iter();
        known.into_iter().map(|known| known.or_else(|| encoded.next()).unwrap_or_default()).collect()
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

    #[tokio::test]
    #[ignore = "needs the encoder"]
    async fn remembered_and_new_texts_keep_their_places() {
        let source = crate::language::encoder::Source::Default;
        let encoder = Encoder::obtain(&source, &crate::config::default_cache()).await.unwrap().unwrap();
        let batcher = Batcher::new(Some(encoder.clone()));
        batcher.embed_now("cancel my order");
        let texts = ["when do you open", "cancel my order", "I lost my card"];
        for (text, embedding) in texts.iter().zip(batcher.encoding.embed(&texts)) {
            assert!(embedding.similarity(&encoder.embed(text)) > 0.99, "{text}");
        }
    }
}
