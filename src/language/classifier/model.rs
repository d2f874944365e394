//! The trained scorers. Their settings were chosen on held-out training data and are the same for every bot.

use rayon::prelude::*;
use rejoinder_kernels::exp;
use serde::{Deserialize, Serialize};

use super::Example;
use super::features::{Sparse, Terms, Vocabulary, weighted_sum};
use super::svm::{BIAS, Problem};
use super::weights::{Weights, significant};
use crate::language::vector::{Embedding, top};

const LEXICAL_COST: f32 = 2.0;
const SEMANTIC_COST: f32 = 4.0;
/// The weight of words and letters beside the embedding's kernel.
const LEXICAL_WEIGHT: f32 = 0.3;
const KERNEL_SHARPNESS: f32 = 1.5;
/// With these caps a class costs the same however many examples the bot has.
const MAX_MEMBERS: usize = 1500;
const MAX_RIVALS: usize = 2500;

#[derive(Serialize, Deserialize)]
pub struct Model {
    classes: usize,
    vocabulary: Vocabulary,
    lexical: Option<Weights>,
    semantic: Option<Semantic>,
}

impl Model {
    /// Without `cascade`, only the best scorer that the examples allow is trained.
    pub fn train(examples: &[Example], classes: usize, cascade: bool) -> Self {
        let terms: Vec<Terms> = examples.par_iter().map(|example| Terms::of(example.text)).collect();
        let vocabulary = Vocabulary::fit(&terms);
        let vectors: Vec<Sparse> = terms.into_par_iter().map(|terms| vocabulary.vector(&terms)).collect();
        let semantic = Semantic::train(examples, &vectors, classes, vocabulary.len());
        let lexical = (cascade || semantic.is_none()).then(|| {
            let solve = |class| {
                let examples =
                    vectors.iter().zip(examples).map(|(vector, example)| (vector, example.class == class)).collect();
                let problem = Problem { examples, features: vocabulary.len(), lexical_weight: 1.0, cost: LEXICAL_COST };
                significant(problem.solve(|_| Vec::new()).weights)
            };
            Weights::by_feature((0..classes).into_par_iter().map(solve).collect(), vocabulary.len())
        });
        Self { classes, vocabulary, lexical, semantic }
    }

    pub fn is_semantic(&self) -> bool {
        self.semantic.is_some()
    }

    pub fn embeddings(&self) -> impl Iterator<Item = &Embedding> {
        self.semantic.iter().flat_map(|semantic| &semantic.points).map(|point| &point.embedding)
    }

    pub fn lexical_scores(&self, text: &str) -> Vec<f32> {
        self.scores(text, None)
    }

    pub fn scores(&self, text: &str, embedding: Option<&Embedding>) -> Vec<f32> {
        let vector = self.vocabulary.vector(&Terms::of(text));
        let mut scores = vec![BIAS; self.classes];
        if let Some((semantic, embedding)) = self.semantic.as_ref().zip(embedding) {
            semantic.add_scores(&vector, embedding, &mut scores);
        } else if let Some(lexical) = &self.lexical {
            lexical.add_scores(&vector, &mut scores);
        }
        scores
    }
}

/// The middle of a bot's examples. Seen from there, what they all share (being about banking, say) drops out.
#[derive(Serialize, Deserialize)]
struct Centre {
    direction: Embedding,
    length: f32,
}

/// What turns a plain cosine into one seen from the centre.
#[derive(Clone, Copy, Serialize, Deserialize)]
struct Offset {
    shift: f32,
    scale: f32,
}

impl Centre {
    fn offset(&self, embedding: &Embedding) -> Offset {
        let shift = self.length * embedding.similarity(&self.direction) - self.length * self.length / 2.0;
        Offset { shift, scale: (1.0 - 2.0 * shift).max(0.01).sqrt().recip() }
    }
}

/// Turns one text's cosines with others into its kernel: 0 for unrelated texts, rising ever faster as they get closer.
fn kernel(mut similarities: Vec<f32>, own: Offset, others: &[Offset]) -> Vec<f32> {
    let at_most_one = (-KERNEL_SHARPNESS).exp();
    for (value, other) in similarities.iter_mut().zip(others) {
        let centred = (*value - own.shift - other.shift) * own.scale * other.scale;
        *value = (exp(KERNEL_SHARPNESS * centred) - 1.0) * at_most_one;
    }
    similarities
}

#[derive(Serialize, Deserialize)]
struct Point {
    embedding: Embedding,
    class: usize,
}

/// The mean of a class's embeddings.
#[derive(Serialize, Deserialize)]
struct Prototype {
    direction: Embedding,
    length: f32,
    offset: Offset,
}

impl Prototype {
    fn new<'a>(members: impl Iterator<Item = &'a Embedding>, centre: &Centre) -> Self {
        let (direction, length) = Embedding::mean(members);
        let shift = length * centre.length * direction.similarity(&centre.direction) - centre.length.powi(2) / 2.0;
        Self {
            direction,
            length,
            offset: Offset { shift, scale: (length * length - 2.0 * shift).max(0.01).sqrt().recip() },
        }
    }

    /// As seen from the centre.
    fn cosine(&self, embedding: &Embedding, own: Offset) -> f32 {
        (self.length * embedding.similarity(&self.direction) - own.shift - self.offset.shift)
            * own.scale
            * self.offset.scale
    }
}

#[derive(Serialize, Deserialize)]
struct Semantic {
    centre: Centre,
    points: Vec<Point>,
    /// One for each point.
    offsets: Vec<Offset>,
    /// For each class, the points that support its boundary.
    supports: Vec<Sparse>,
    lexical: Weights,
    /// Only where the examples have no words. Across languages, a class's mean is a better guide than one example.
    prototypes: Vec<Prototype>,
}

impl Semantic {
    fn train(examples: &[Example], vectors: &[Sparse], classes: usize, features: usize) -> Option<Self> {
        let embeddings: Vec<&Embedding> = examples.iter().map(|example| example.embedding).collect::<Option<_>>()?;
        let (direction, length) = Embedding::mean(embeddings.iter().copied());
        // The mean of a few classes is those classes, not what they share, so it counts for less.
        let centre = Centre { direction, length: length * classes as f32 / (classes as f32 + 5.0) };
        let point =
            |(embedding, example): (&Embedding, &Example)| Point { embedding: embedding.clone(), class: example.class };
        let points: Vec<Point> = embeddings.into_iter().zip(examples).map(point).collect();
        let offsets: Vec<Offset> = points.iter().map(|point| centre.offset(&point.embedding)).collect();
        let solve = |class| {
            let chosen = working_set(&points, class);
            // Copies lie together, and so stay in the processor's cache from one row to the next.
            let (near, near_offsets): (Vec<Embedding>, Vec<Offset>) =
                chosen.iter().map(|index| (points[*index].embedding.clone(), offsets[*index])).unzip();
            let examples = chosen.iter().map(|index| (&vectors[*index], points[*index].class == class)).collect();
            let solution =
                Problem { examples, features, lexical_weight: LEXICAL_WEIGHT, cost: SEMANTIC_COST }.solve(|row| {
                    let similarities = near.iter().map(|other| near[row].similarity(other)).collect();
                    kernel(similarities, near_offsets[row], &near_offsets)
                });
            let supports = chosen
                .iter()
                .map(|index| *index as u32)
                .zip(solution.multipliers)
                .filter(|(_, multiplier)| *multiplier != 0.0);
            (supports.collect::<Sparse>(), significant(solution.weights))
        };
        let (supports, weights) = (0..classes).into_par_iter().map(solve).unzip();
        let members = |class| points.iter().filter(move |point| point.class == class).map(|point| &point.embedding);
        let prototypes =
            (0..classes).filter(|_| features == 0).map(|class| Prototype::new(members(class), &centre)).collect();
        Some(Self { centre, offsets, supports, prototypes, lexical: Weights::by_feature(weights, features), points })
    }

    fn add_scores(&self, vector: &Sparse, embedding: &Embedding, scores: &mut [f32]) {
        self.lexical.add_scores(vector, scores);
        let similarities: Vec<f32> = self.points.iter().map(|point| embedding.similarity(&point.embedding)).collect();
        let mut nearest = vec![0.0_f32; scores.len()];
        for (point, similarity) in self.points.iter().zip(&similarities) {
            if *similarity > nearest[point.class] {
                nearest[point.class] = *similarity;
            }
        }
        let own = self.centre.offset(embedding);
        for (nearest, prototype) in nearest.iter_mut().zip(&self.prototypes) {
            *nearest = prototype.cosine(embedding, own);
        }
        let kernel = kernel(similarities, own, &self.offsets);
        for ((score, supports), nearest) in scores.iter_mut().zip(&self.supports).zip(nearest) {
            // The SVM says which class fits best; the nearest example says whether any fits at all.
            *score += nearest + weighted_sum(supports, &kernel);
        }
    }
}

/// A class's own examples, and the others that lie closest to them.
fn working_set(points: &[Point], class: usize) -> Vec<usize> {
    let mut members: Vec<usize> = (0..points.len()).filter(|index| points[*index].class == class).collect();
    fastrand::Rng::with_seed(0).shuffle(&mut members);
    members.truncate(MAX_MEMBERS);
    let (middle, _) = Embedding::mean(members.iter().map(|index| &points[*index].embedding));
    let closeness: Vec<f32> = points
        .iter()
        .map(|point| if point.class == class { f32::MIN } else { point.embedding.similarity(&middle) })
        .collect();
    let rivals = top(&closeness, (members.len() * 50).clamp(500, MAX_RIVALS));
    members.extend(rivals.into_iter().filter(|index| points[*index].class != class));
    members
}
