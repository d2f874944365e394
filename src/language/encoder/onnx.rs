//! Runs any ONNX sentence encoder.

use std::path::Path;
use std::sync::Arc;

use anyhow::Context;
use rten::{Model, ModelOptions, RunOptions, ThreadPool};
use rten_tensor::prelude::*;
use rten_tensor::{NdTensor, Tensor};

use super::Rows;

pub struct Onnx(Model);

thread_local! {
    /// A short text is too little work to split; callers run several texts side by side instead.
    static ONE_THREAD: Arc<ThreadPool> = Arc::new(ThreadPool::with_num_threads(1));
}

impl Onnx {
    /// Weights in a file beside it, such as `model.onnx_data`, are read too.
    pub fn load(model: &Path) -> anyhow::Result<Self> {
        Ok(Self(ModelOptions::with_all_ops().prepack_weights(true).load_file(model)?))
    }

    fn run_one(&self, tokens: &[u32]) -> anyhow::Result<Rows> {
        let inputs = self.0.input_ids().iter().map(|input| {
            let values = match self.0.node_info(*input).and_then(|info| info.name()) {
                Some("attention_mask") => vec![1; tokens.len()],
                Some("token_type_ids") => vec![0; tokens.len()],
                _ => tokens.iter().map(|token| *token as i32).collect(),
            };
            (*input, NdTensor::from_data([1, tokens.len()], values).into())
        });
        let output = self
            .0
            .find_node("sentence_embedding")
            .or(self.0.output_ids().first().copied())
            .context("the model has no output")?;
        let options = RunOptions::default().with_thread_pool(Some(ONE_THREAD.with(Arc::clone)));
        let inputs = inputs.collect();
        let run = move || self.0.run_n(inputs, [output], Some(options));
        // A rayon worker that waits for another pool takes on more texts meanwhile, until its stack overflows.
        let [output] = match rayon::current_thread_index() {
            Some(_) => std::thread::scope(|scope| scope.spawn(run).join()).ok().context("the model failed")??,
            None => run()?,
        };
        let output: Tensor<f32> = output.try_into()?;
        let width = output.shape().last().copied().filter(|width| *width > 0).context("the model's output is empty")?;
        Ok(Rows { values: output.to_vec(), width })
    }
}

impl super::Network for Onnx {
    /// One at a time: a quantised graph scales a whole batch at once, so its texts would affect each other.
    fn run(&self, texts: &[&[u32]]) -> anyhow::Result<Vec<Rows>> {
        texts.iter().map(|tokens| self.run_one(tokens)).collect()
    }
}
