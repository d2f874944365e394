use super::*;
use crate::linear::{Kernel, Matrix};

const END: u32 = 0;
const VOCABULARY: usize = 64;

/// Two layers of random weights, with two heads of queries that share their keys.
fn random_model(kernel: Kernel) -> Llama {
    let width = 2 * HEAD_WIDTH;
    let mut random = fastrand::Rng::with_seed(1);
    let mut linear = |inputs: usize, outputs: usize| {
        let mut matrix = Matrix::default();
        for _ in 0..outputs {
            matrix.push(&(0..inputs).map(|_| 0.1 * (random.f32() - 0.5)).collect::<Vec<_>>());
        }
        // Only the first four tokens are ever likely, so that texts come to an end.
        if outputs == VOCABULARY {
            matrix.bias[4..].fill(-100.0);
        }
        Linear::pack(&[matrix], kernel)
    };
    let norm = || Norm { weight: vec![1.0; width], epsilon: 1e-5 };
    let mut layer = |_| Layer {
        attention_norm: norm(),
        attention: linear(width, width + 2 * HEAD_WIDTH),
        attention_output: linear(width, width),
        norm: norm(),
        expand: linear(width, 2 * width),
        contract: linear(width, width),
    };
    let layers = (0..2).map(&mut layer).collect();
    Llama { width, key_heads: 1, rope_theta: 100.0, vocabulary: linear(width, VOCABULARY), layers, norm: norm() }
}

fn write(model: &Llama, prompt: &[u32], penalty: &dyn Fn(&[u32], u32) -> f32) -> Vec<Written> {
    model.write(prompt, &Search { width: 8, alike: 3, wanted: 12, max_tokens: 30, end_token: END, penalty })
}

#[test]
fn a_text_is_as_likely_when_it_is_scored_whole_as_when_it_is_written() {
    for model in Kernel::all_to_test().into_iter().map(random_model) {
        let written = write(&model, &[5, 9, 3], &|_, _| 0.1);
        assert!(written.len() >= 5 && written.is_sorted_by(|one, next| one.log_probability >= next.log_probability));
        let pairs: Vec<_> = written.iter().map(|text| (vec![5, 9, 3], [&text.tokens[..], &[END]].concat())).collect();
        for (text, score) in written.iter().zip(model.score(&pairs)) {
            assert!((text.log_probability - score).abs() < 0.01, "{} and {score}", text.log_probability);
        }
    }
}

#[test]
fn a_score_depends_on_the_prompts_order_and_not_on_the_other_pairs() {
    let model = random_model(Kernel::best());
    let pairs = [(vec![1, 2, 3, 4], vec![7, 8]), (vec![1, 3, 2, 4], vec![7, 8]), (vec![1], vec![9])];
    let alone: Vec<f32> = pairs.chunks(1).flat_map(|pair| model.score(pair)).collect();
    assert_eq!(model.score(&pairs), alone);
    assert_ne!(alone[0], alone[1]);
}

#[test]
fn a_penalty_keeps_tokens_out() {
    let model = random_model(Kernel::best());
    let free = write(&model, &[5, 9, 3], &|_, _| 0.0);
    let used = free.iter().filter(|text| text.tokens.len() > 1).find_map(|text| text.tokens.last().copied()).unwrap();
    let steered = write(&model, &[5, 9, 3], &|_, next| if next == used { 100.0 } else { 0.0 });
    assert!(!steered.is_empty() && steered.iter().all(|text| !text.tokens.contains(&used)));
}
