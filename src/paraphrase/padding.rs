//! Tells a rewording from padding, which only adds words to a text or drops some: "The thing is, my order is late."

use super::english::lexicon::{self, Form};
use super::english::sentence::tidy;
use super::english::words::is;
use super::filters::FILLERS;
use crate::language::text::normalize;

/// A text, without what changes when it is merely quoted: "when does it open" is in "Do you know when it opens?"
struct Outline {
    lemmas: Vec<String>,
    modals: Vec<&'static str>,
}

impl Outline {
    fn of(text: &str) -> Self {
        let mut outline = Self { lemmas: Vec::new(), modals: Vec::new() };
        let text = tidy(text).to_lowercase().replace("'ll", " will").replace("'ve", "").replace("n't", "");
        let normal = normalize(&text);
        let words: Vec<&str> = normal.split_whitespace().collect();
        for (index, &word) in words.iter().enumerate() {
            match word {
                "can" | "ca" | "could" | "may" => outline.modals.push("can"),
                "will" | "wo" | "would" => outline.modals.push("will"),
                "should" | "must" => outline.modals.push("should"),
                // With no participle to help, "have" has a meaning of its own.
                "have" | "has" if !words[index..].iter().any(|word| is_participle(word)) => {
                    outline.lemmas.push("have".to_owned());
                }
                "been" | "had" => {}
                _ if FILLERS.contains(&word) || ["be", "do", "have"].iter().any(|class| is(class, word)) => {}
                _ => outline.lemmas.push(lexicon::lemma(word).to_owned()),
            }
        }
        outline
    }

    fn is_within(&self, other: &Self) -> bool {
        let mut others = other.lemmas.iter();
        self.lemmas.iter().all(|lemma| others.any(|other| other == lemma))
            && self.modals.iter().all(|modal| other.modals.contains(modal))
    }
}

fn is_participle(word: &str) -> bool {
    matches!(word, "been" | "got") || lexicon::readings(word).any(|(_, form)| form == Form::Participle)
}

/// A phrase, and the real rewordings of it so far.
pub struct Rewordings(Vec<Outline>);

impl Rewordings {
    pub fn of(phrase: &str) -> Self {
        Self(vec![Outline::of(phrase)])
    }

    /// Whether the text holds the phrase or an earlier rewording word for word, or one of them holds the text.
    pub fn is_padding(&self, text: &str) -> bool {
        let outline = Outline::of(text);
        self.0.iter().any(|known| known.is_within(&outline) || outline.is_within(known))
    }

    /// Padding is not added.
    pub fn add(&mut self, text: &str) {
        if !self.is_padding(text) {
            self.0.push(Outline::of(text));
        }
    }

    pub fn count(&self) -> usize {
        self.0.len() - 1
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn added_and_dropped_words_are_padding() {
        for (phrase, text, is_padding) in [
            ("my order is late", "The thing is, my order is late.", true),
            ("my order is late", "My order is really late. Can you help?", true),
            ("when does the shop open", "Do you know when the shop opens?", true),
            ("can you cancel my order", "Please cancel my order.", true),
            ("has my order shipped", "Do you know if my order has shipped?", true),
            ("does it have a lid", "Do you know if it has a lid?", true),
            ("does it have a lid", "Does it come with a lid?", false),
            ("my order is late", "My order is delayed.", false),
            ("can I pay by card", "Am I able to pay by card?", false),
            ("if it breaks, what do I do", "What do I do if it breaks?", false),
        ] {
            assert_eq!(Rewordings::of(phrase).is_padding(text), is_padding, "{text}");
        }
    }

    #[test]
    fn a_padded_rewording_counts_once() {
        let mut rewordings = Rewordings::of("my order is late");
        for text in ["My order is delayed.", "It seems my order is delayed.", "Well, my order is late."] {
            rewordings.add(text);
        }
        assert_eq!(rewordings.count(), 1);
    }
}
