//! The figures of `rejoinder eval`, from what the bot did with each phrase.

use std::collections::BTreeMap;

use serde::Serialize;

pub struct Trial {
    pub text: String,
    /// None when out of scope.
    pub label: Option<String>,
    pub best: String,
    pub confidence: f32,
    /// The owner's response that was sent, if any.
    pub answer: Option<String>,
    /// Every response that was sent in full.
    pub answers: Vec<String>,
    pub was_clarified: bool,
}

#[derive(Serialize)]
pub struct Scores {
    pub in_scope: usize,
    pub out_of_scope: usize,
    /// The best candidate is right. This and the next three are shares of the phrases in scope.
    pub accuracy: Option<f64>,
    pub answered_rightly: Option<f64>,
    pub answered_wrongly: Option<f64>,
    pub clarified: Option<f64>,
    pub out_of_scope_recall: Option<f64>,
    /// Matthews correlation, with "no answer" as a class.
    pub mcc: f64,
    pub best_threshold: f32,
    pub mcc_at_best_threshold: f64,
    pub confused: Vec<Confusion>,
}

#[derive(Serialize)]
pub struct Confusion {
    pub expected: String,
    pub got: String,
    pub count: usize,
}

impl Scores {
    pub fn of(trials: &[Trial]) -> Self {
        let (inside, outside): (Vec<&Trial>, Vec<&Trial>) = trials.iter().partition(|trial| trial.label.is_some());
        let share = |trials: &[&Trial], holds: fn(&Trial) -> bool| {
            share(trials.iter().filter(|trial| holds(trial)).count(), trials.len())
        };
        let at = |threshold: f32| {
            (
                threshold,
                mcc(trials.iter().map(|trial| {
                    (trial.label.as_deref(), (trial.confidence >= threshold).then_some(trial.best.as_str()))
                })),
            )
        };
        let (best_threshold, mcc_at_best_threshold) = (1..=9_u8)
            .map(|tenths| at(f32::from(tenths) / 10.0))
            .max_by(|left, right| left.1.total_cmp(&right.1))
            .unwrap_or_default();
        let mut pairs = BTreeMap::<(&str, &str), usize>::new();
        for (label, best) in trials
            .iter()
            .filter_map(|trial| Some((trial.label.as_deref()?, trial.best.as_str())))
            .filter(|(label, best)| label != best)
        {
            *pairs.entry((label, best)).or_default() += 1;
        }
        let mut confused: Vec<_> = pairs
            .into_iter()
            .map(|((expected, got), count)| Confusion { expected: expected.into(), got: got.into(), count })
            .collect();
        confused.sort_by_key(|pair| std::cmp::Reverse(pair.count));
        confused.truncate(10);
        Self {
            in_scope: inside.len(),
            out_of_scope: outside.len(),
            accuracy: share(&inside, |trial| trial.label.as_ref() == Some(&trial.best)),
            answered_rightly: share(&inside, |trial| trial.answer == trial.label),
            answered_wrongly: share(&inside, |trial| trial.answer.is_some() && trial.answer != trial.label),
            clarified: share(&inside, |trial| trial.was_clarified),
            out_of_scope_recall: share(&outside, |trial| trial.answer.is_none()),
            mcc: mcc(trials.iter().map(|trial| (trial.label.as_deref(), trial.answer.as_deref()))),
            best_threshold,
            mcc_at_best_threshold,
            confused,
        }
    }
}

/// None if there is nothing to count.
pub fn share(part: usize, whole: usize) -> Option<f64> {
    (whole > 0).then(|| part as f64 / whole as f64)
}

/// As a line of a report, such as `Answered   87.5% of 120`.
pub fn share_line(name: &str, part: usize, whole: usize) -> String {
    let percent = share(part, whole).map_or_else(|| "none".into(), |share| format!("{:.1}%", share * 100.0));
    format!("{name:<44}{percent} of {whole}")
}

/// Gorodkin's form for several classes, over pairs of truth and prediction.
fn mcc<T: Ord>(pairs: impl Iterator<Item = (T, T)>) -> f64 {
    let (mut counts, mut total, mut right) = (BTreeMap::<T, [f64; 2]>::new(), 0.0, 0.0);
    for (truth, prediction) in pairs {
        (total, right) = (total + 1.0, right + f64::from(truth == prediction));
        counts.entry(truth).or_default()[0] += 1.0;
        counts.entry(prediction).or_default()[1] += 1.0;
    }
    let sum = |left: usize, right: usize| counts.values().map(|count| count[left] * count[right]).sum::<f64>();
    let spread = ((total * total - sum(0, 0)) * (total * total - sum(1, 1))).sqrt();
    if spread == 0.0 { 0.0 } else { (right * total - sum(0, 1)) / spread }
}

#[cfg(test)]
mod tests {
    #[test]
    fn mcc_agrees_with_the_two_class_formula() {
        // 6 true positives, 3 true negatives, 1 false positive and 2 false negatives: 16 / sqrt(7 × 8 × 4 × 5).
        let pairs = [[(1, 1)].repeat(6), [(0, 0)].repeat(3), vec![(0, 1)], [(1, 0)].repeat(2)].concat();
        assert!((super::mcc(pairs.into_iter()) - 16.0 / 1120_f64.sqrt()).abs() < 1e-12);
    }
}
