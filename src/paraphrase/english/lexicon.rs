//! WordNet's English words: their parts of speech, inflections and synonyms, from `data/build_lexicon.py`.

use std::io::Read;
use std::sync::LazyLock;

use foldhash::HashSet;

/// A part of speech.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Part {
    Noun,
    Verb,
    Adjective,
    Adverb,
}

impl Part {
    pub fn named(name: &str) -> Self {
        match name {
            "noun" => Self::Noun,
            "verb" => Self::Verb,
            "adjective" => Self::Adjective,
            "adverb" => Self::Adverb,
            _ => panic!("built-in tables have no part of speech `{name}`"),
        }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Form {
    Base,
    /// A noun's plural, or a verb's third person.
    WithS,
    Past,
    Participle,
    Gerund,
}

/// One word as one part of speech.
pub struct Lexeme {
    pub lemma: &'static str,
    pub part: Part,
    /// How often WordNet's corpus has it.
    pub uses: f32,
    inflections: &'static str,
    synonyms: &'static str,
}

impl Lexeme {
    pub fn synonyms(&self) -> impl Iterator<Item = &'static str> {
        self.synonyms.split_whitespace()
    }

    fn forms(&self) -> impl Iterator<Item = (Form, &'static str)> {
        let inflected = [Form::WithS, Form::Past, Form::Participle, Form::Gerund];
        [(Form::Base, self.lemma)].into_iter().chain(inflected.into_iter().zip(self.inflections.split_whitespace()))
    }
}

#[derive(Default)]
struct Lexicon {
    lexemes: Vec<Lexeme>,
    /// Every form, sorted, with its place in `lexemes`.
    forms: Vec<(&'static str, Form, u32)>,
    compounds: HashSet<&'static str>,
}

static LEXICON: LazyLock<Lexicon> = LazyLock::new(|| {
    let mut text = String::new();
    flate2::read::GzDecoder::new(&include_bytes!("../../../data/lexicon.txt.gz")[..])
        .read_to_string(&mut text)
        .expect("the built-in lexicon is valid");
    let mut lexicon = Lexicon::default();
    for line in text.leak().lines() {
        if let [part, uses, lemma, inflections, synonyms] = line.split('\t').collect::<Vec<_>>()[..] {
            let uses = uses.parse().expect("the built-in lexicon is valid");
            let lexeme = Lexeme { lemma, part: Part::named(part), uses, inflections, synonyms };
            let index = lexicon.lexemes.len() as u32;
            lexicon.forms.extend(lexeme.forms().map(|(form, word)| (word, form, index)));
            lexicon.lexemes.push(lexeme);
        } else {
            lexicon.compounds.insert(line);
        }
    }
    lexicon.forms.sort_by_key(|(word, ..)| *word);
    lexicon
});

/// All that `word` may be. It is in lower case, here and below.
pub fn readings(word: &str) -> impl Iterator<Item = (&'static Lexeme, Form)> {
    let start = LEXICON.forms.partition_point(|(known, ..)| *known < word);
    let found = LEXICON.forms[start..].iter().take_while(move |(known, ..)| *known == word);
    found.map(|(_, form, index)| (&LEXICON.lexemes[*index as usize], *form))
}

/// The lemma of the commonest reading, or the word itself if it is unknown.
pub fn lemma(word: &str) -> &str {
    let commonest = readings(word).max_by(|one, other| one.0.uses.total_cmp(&other.0.uses));
    commonest.map_or(word, |(lexeme, _)| lexeme.lemma)
}

pub fn inflect(lemma: &str, part: Part, form: Form) -> Option<&'static str> {
    let (lexeme, _) = readings(lemma).find(|(lexeme, form)| lexeme.part == part && *form == Form::Base)?;
    lexeme.forms().find(|(known, _)| *known == form).map(|(_, word)| word)
}

/// From 0 to 1: how much of the word's use is as a verb's base form.
pub fn verb_share(word: &str) -> f32 {
    let is_verb = |(lexeme, form): &(&Lexeme, Form)| lexeme.part == Part::Verb && *form == Form::Base;
    let Some((verb, _)) = readings(word).find(is_verb) else { return 0.0 };
    let others = readings(word).filter(|(lexeme, _)| lexeme.part != Part::Verb);
    verb.uses / (verb.uses + others.map(|(lexeme, _)| lexeme.uses).sum::<f32>())
}

/// Whether two words have a meaning of their own together, as "credit card" has.
pub fn is_compound(first: &str, second: &str) -> bool {
    LEXICON.compounds.contains(format!("{first} {second}").as_str())
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn words_are_inflected_and_traced_back() {
        for (base, part, form, word) in [
            ("choose", Part::Verb, Form::Past, "chose"),
            ("choose", Part::Verb, Form::Participle, "chosen"),
            ("work", Part::Verb, Form::Past, "worked"),
            ("stop", Part::Verb, Form::Gerund, "stopping"),
            ("apply", Part::Verb, Form::WithS, "applies"),
            ("child", Part::Noun, Form::WithS, "children"),
        ] {
            assert_eq!((inflect(base, part, form), lemma(word)), (Some(word), base));
        }
    }
}
