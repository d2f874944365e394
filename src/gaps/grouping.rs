//! Groups short texts by meaning or, without the encoder, by the words that they share.

use std::collections::BTreeSet;
use std::sync::{Arc, LazyLock};
use std::time::Duration;

use moka::sync::Cache;
use xxhash_rust::xxh3::{xxh3_64, xxh3_128_with_seed};

use crate::engine::on_cpu;
use crate::language::encoder::Encoder;
use crate::language::text::{first_chars, has_phrase, normalize};
use crate::language::vector::Embedding;

/// The mean similarity at which two groups become one.
const CLOSE_IN_MEANING: f32 = 0.45;
const CLOSE_IN_WORDS: f32 = 0.25;
const WORD_DIMENSIONS: usize = 2048;
const STEM_CHARS: usize = 5;
/// Customers' turns get the core back after this many texts.
const EMBEDDED_AT_ONCE: usize = 8;
const EMPTY_WORDS: &str = "a about am an and any anything are as at be been but by can could did do does dont for from \
    get got had has have hello hi how i id if im in is it its ive just like me my need no not of on one or our please so \
    some something that the them then there they this to us want was we were what whats when where which who why will \
    with would yes you your";

/// Keyed by a hash, so that no customer's words are held.
static EMBEDDINGS: LazyLock<Cache<u128, Embedding>> =
    LazyLock::new(|| Cache::builder().max_capacity(5000).time_to_live(Duration::from_secs(3600)).build());

/// Each group's indices, its most typical text first.
pub async fn by_meaning(encoder: Option<&Arc<Encoder>>, texts: Vec<String>) -> Vec<Vec<usize>> {
    let Some(encoder) = encoder else { return on_cpu(move || by_words(&texts)).await };
    let mut embeddings = Vec::new();
    for chunk in texts.chunks(EMBEDDED_AT_ONCE) {
        let (encoder, chunk) = (encoder.clone(), chunk.to_vec());
        let embed = move |text: &String| {
            EMBEDDINGS.get_with(xxh3_128_with_seed(text.as_bytes(), encoder.id), || encoder.embed(text))
        };
        embeddings.extend(on_cpu(move || chunk.iter().map(embed).collect::<Vec<_>>()).await);
    }
    on_cpu(move || cluster(&embeddings, CLOSE_IN_MEANING)).await
}

/// The stems of the words that say what a text is about.
pub fn topics(text: &str) -> BTreeSet<String> {
    let stem = |word: &str| {
        let bare = ["ing", "ed", "s"].iter().find_map(|ending| word.strip_suffix(ending).filter(|rest| rest.len() > 2));
        first_chars(bare.unwrap_or(word).trim_end_matches('e'), STEM_CHARS).to_owned()
    };
    normalize(text).split_whitespace().filter(|word| !has_phrase(EMPTY_WORDS, word)).map(stem).collect()
}

fn by_words(texts: &[String]) -> Vec<Vec<usize>> {
    let embed = |text: &String| {
        let mut direction = vec![0.0; WORD_DIMENSIONS];
        // Three places for each word, so that two words which share one are still far apart.
        for hash in topics(text).iter().map(|stem| xxh3_64(stem.as_bytes())) {
            [0, 16, 32].iter().for_each(|shift| direction[(hash >> shift) as usize % WORD_DIMENSIONS] += 1.0);
        }
        Embedding::new(&direction)
    };
    cluster(&texts.iter().map(embed).collect::<Vec<_>>(), CLOSE_IN_WORDS)
}

/// Average linkage, taking the closest pairs first, so that one vague text cannot chain two subjects together.
fn cluster(embeddings: &[Embedding], threshold: f32) -> Vec<Vec<usize>> {
    let count = embeddings.len();
    let similarity: Vec<Vec<f32>> =
        embeddings.iter().map(|one| embeddings.iter().map(|other| one.similarity(other)).collect()).collect();
    let mut pairs: Vec<(usize, usize)> = (0..count)
        .flat_map(|left| (left + 1..count).map(move |right| (left, right)))
        .filter(|(left, right)| similarity[*left][*right] >= threshold)
        .collect();
    pairs.sort_by(|one, other| similarity[other.0][other.1].total_cmp(&similarity[one.0][one.1]));
    let mut groups: Vec<Vec<usize>> = (0..count).map(|index| vec![index]).collect();
    let (mut group_of, mut sums) = ((0..count).collect::<Vec<_>>(), similarity.clone());
    for (left, right) in pairs {
        let (kept, merged) = (group_of[left], group_of[right]);
        if kept == merged || sums[kept][merged] < threshold * (groups[kept].len() * groups[merged].len()) as f32 {
            continue;
        }
        let moved = std::mem::take(&mut groups[merged]);
        moved.iter().for_each(|member| group_of[*member] = kept);
        groups[kept].extend(moved);
        sums.iter_mut().for_each(|row| row[kept] += row[merged]);
        sums[kept] = sums.iter().map(|row| row[kept]).collect();
    }
    groups.retain(|group| !group.is_empty());
    for group in &mut groups {
        let members = group.clone();
        let typicality = |index: &usize| members.iter().map(|other| similarity[*index][*other]).sum::<f32>();
        group.sort_by_cached_key(|index| (-1e4 * typicality(index)) as i64);
    }
    groups
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn texts_that_share_only_empty_words_stay_apart() {
        let texts = [
            "do you price match?",
            "do you have parking",
            "Will you match prices",
            "can I park there",
            "is it",
            "do you",
        ];
        let mut groups = by_words(&texts.map(str::to_owned));
        groups.iter_mut().for_each(|group| group.sort());
        assert_eq!(groups, [vec![0, 2], vec![1, 3], vec![4], vec![5]]);
    }
}
