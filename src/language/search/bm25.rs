//! BM25 over an inverted index, scaled so that scores of different queries can be compared.

use super::terms::Term;

/// BM25's k1 and b.
const SATURATION: f32 = 1.2;
const LENGTH_NORMALISATION: f32 = 0.3;
/// A few texts lack most words by chance, so IDF counts at least this many.
const MIN_TEXTS: usize = 50;

pub struct Bm25 {
    /// By term.
    postings: Vec<Posting>,
    texts: usize,
}

struct Posting {
    term: Term,
    text: u32,
    /// From 0 to 1.
    weight: f32,
}

impl Bm25 {
    pub fn new(texts: impl Iterator<Item = Vec<Term>>) -> Self {
        let texts: Vec<Vec<Term>> = texts.collect();
        let count = texts.len();
        let mean_length = texts.iter().map(Vec::len).sum::<usize>() as f32 / count.max(1) as f32;
        let mut postings = Vec::new();
        for (text, mut terms) in (0..).zip(texts) {
            let length = 1.0 - LENGTH_NORMALISATION + LENGTH_NORMALISATION * terms.len() as f32 / mean_length;
            terms.sort_unstable();
            for run in terms.chunk_by(Term::eq) {
                let frequency = run.len() as f32;
                postings.push(Posting { term: run[0], text, weight: frequency / (frequency + SATURATION * length) });
            }
        }
        postings.sort_unstable_by_key(|posting| (posting.term, posting.text));
        postings.shrink_to_fit();
        Self { postings, texts: count }
    }

    pub fn len(&self) -> usize {
        self.texts
    }

    fn postings_of(&self, term: Term) -> &[Posting] {
        let from_first = &self.postings[self.postings.partition_point(|posting| posting.term < term)..];
        &from_first[..from_first.partition_point(|posting| posting.term == term)]
    }

    pub fn has(&self, text: usize, term: Term) -> bool {
        self.postings_of(term).binary_search_by_key(&text, |posting| posting.text as usize).is_ok()
    }

    /// For each text, from 0 to 1. A term that no text has lowers every score, as a sign of another subject.
    pub fn scores(&self, query: &[Term]) -> Vec<f32> {
        let mut query = query.to_vec();
        query.sort_unstable();
        query.dedup();
        let idf = |term: Term| {
            let frequency = self.postings_of(term).len() as f32;
            (1.0 + (self.texts.max(MIN_TEXTS) as f32 - frequency + 0.5) / (frequency + 0.5)).ln()
        };
        let total: f32 = query.iter().map(|term| idf(*term)).sum();
        let mut scores = vec![0.0; self.texts];
        for term in query {
            let share = idf(term) / total;
            for posting in self.postings_of(term) {
                scores[posting.text as usize] += share * posting.weight;
            }
        }
        scores
    }
}

#[cfg(test)]
mod tests {
    #[test]
    fn rare_terms_count_most_and_unknown_ones_count_against() {
        let index = super::Bm25::new([vec![1, 2], vec![1, 3], vec![1, 4], vec![]].into_iter());
        let scores = index.scores(&[1, 2]);
        assert!(scores[0] > 2.0 * scores[1] && scores[1] == scores[2] && scores[3] == 0.0, "{scores:?}");
        assert!(index.scores(&[1, 2, 9])[0] < scores[0]);
        assert_eq!(index.scores(&[]), [0.0; 4]);
    }
}
