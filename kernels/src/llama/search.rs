//! Finds likely continuations of a prompt, and scores given ones.
//!
//! Prompts and continuations must not be empty, and their tokens must be the model's own.

use super::{Context, Continuation, Llama};

/// How many next tokens are tried for one text. With more, a single text's variants would fill the beam.
const BRANCHES: usize = 4;
/// Texts with so many first tokens in common share an opening.
const OPENING_TOKENS: usize = 2;

pub struct Search<'a> {
    /// How many texts are followed at once.
    pub width: usize,
    /// How many of them may share an opening.
    pub alike: usize,
    /// The search stops once this many have ended.
    pub wanted: usize,
    pub max_tokens: usize,
    pub end_token: u32,
    /// What is taken off a text's score for a next token, after the tokens so far. It may be negative.
    pub penalty: &'a dyn Fn(&[u32], u32) -> f32,
}

#[derive(Clone, Default)]
pub struct Written {
    /// Without the end token.
    pub tokens: Vec<u32>,
    pub log_probability: f32,
}

#[derive(Clone, Default)]
struct Hypothesis {
    written: Written,
    penalties: f32,
    context: Context,
}

impl Hypothesis {
    fn score(&self) -> f32 {
        self.written.log_probability - self.penalties
    }

    fn opening(&self) -> &[u32] {
        &self.written.tokens[..OPENING_TOKENS.min(self.written.tokens.len())]
    }

    fn followed_by(&self, token: u32, log_probability: f32, search: &Search) -> Self {
        let mut next = self.clone();
        next.penalties += (search.penalty)(&self.written.tokens, token);
        next.written.log_probability += log_probability;
        next.written.tokens.push(token);
        next
    }
}

impl Llama {
    /// Beam search. The likeliest text is first.
    pub fn write(&self, prompt: &[u32], search: &Search) -> Vec<Written> {
        let mut start = Hypothesis::default();
        let hidden = self.read(&mut [Continuation { context: &mut start.context, tokens: prompt }]);
        let mut predictions = self.predict(&hidden[hidden.len() - self.width..]);
        let mut beam = vec![start];
        let mut ended = Vec::new();
        for _ in 0..search.max_tokens {
            // Texts that start differently differ the most, so the first token may fill the beam.
            let branches = if beam.len() == 1 { search.width } else { BRANCHES };
            let mut candidates = Vec::new();
            for (hypothesis, row) in beam.drain(..).zip(predictions.chunks_exact(self.vocabulary.outputs())) {
                let next = |token: usize| hypothesis.followed_by(token as u32, row[token], search);
                candidates.extend(likeliest(row, branches).into_iter().map(next));
            }
            candidates.sort_by(|one, other| other.score().total_cmp(&one.score()));
            for mut candidate in candidates {
                if beam.len() == search.width {
                    break;
                }
                match candidate.written.tokens.pop_if(|token| *token == search.end_token) {
                    Some(_) => ended.push(candidate.written),
                    None => {
                        let alike = beam.iter().filter(|kept| kept.opening() == candidate.opening()).count();
                        beam.extend((alike < search.alike).then_some(candidate));
                    }
                }
            }
            if ended.len() >= search.wanted || beam.is_empty() {
                break;
            }
            let mut batch: Vec<Continuation> = beam.iter_mut().map(last_token).collect();
            predictions = self.predict(&self.read(&mut batch));
        }
        ended.sort_by(|one, other| other.log_probability.total_cmp(&one.log_probability));
        ended
    }

    /// The log-probability of each pair's continuation, after its prompt.
    pub fn score(&self, pairs: &[(Vec<u32>, Vec<u32>)]) -> Vec<f32> {
        let Some((first, _)) = pairs.first() else { return Vec::new() };
        // What all prompts start with is read once. Each keeps its last token, which predicts the continuation.
        let in_common = |prompt: &[u32]| first.iter().zip(prompt).take_while(|(one, other)| one == other).count();
        let shared = pairs.iter().map(|(prompt, _)| in_common(&prompt[..prompt.len() - 1])).min().unwrap_or(0);
        let mut start = Context::default();
        self.read(&mut [Continuation { context: &mut start, tokens: &first[..shared] }]);

        let score = |(prompt, continuation): &(Vec<u32>, Vec<u32>)| {
            let tokens = [&prompt[shared..], &continuation[..continuation.len() - 1]].concat();
            let hidden = self.read(&mut [Continuation { context: &mut start.clone(), tokens: &tokens }]);
            let predictions = self.predict(&hidden[hidden.len() - continuation.len() * self.width..]);
            let rows = predictions.chunks_exact(self.vocabulary.outputs());
            rows.zip(continuation).map(|(row, token)| row[*token as usize]).sum()
        };
        pairs.iter().map(score).collect()
    }
}

fn last_token(hypothesis: &mut Hypothesis) -> Continuation<'_> {
    let tokens = &hypothesis.written.tokens;
    Continuation { context: &mut hypothesis.context, tokens: &tokens[tokens.len() - 1..] }
}

/// The indices of the `count` highest scores, highest first.
fn likeliest(scores: &[f32], count: usize) -> Vec<usize> {
    let mut best: Vec<usize> = Vec::with_capacity(count + 1);
    let mut lowest = f32::MIN;
    for (index, score) in scores.iter().enumerate() {
        if *score > lowest {
            best.insert(best.partition_point(|kept| scores[*kept] >= *score), index);
            best.truncate(count);
            lowest = best.get(count - 1).map_or(f32::MIN, |last| scores[*last]);
        }
    }
    best
}
