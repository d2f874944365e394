"""Writes lexicon.txt.gz. Usage: build_lexicon.py WORDNET_FOLDER (README.md says where to get it).

A line is either a compound, such as `credit card`, or five fields between tabs: the part of speech, how often WordNet's
corpus has the word as that, the word, its inflected forms, and its synonyms.
"""

import gzip
import re
import sys
from collections import defaultdict
from pathlib import Path

HERE = Path(__file__).parent
PARTS_OF_SPEECH = {"1": "noun", "2": "verb", "3": "adjective", "4": "adverb", "5": "adjective"}
# Frequency levels of english.txt.gz: of a word that is listed at all, and of one that is offered as a synonym.
KNOWN_LEVEL = 25
EVERYDAY_LEVEL = 32
# The share of its uses in which a word must mean what its synonym means, and the same for the synonym.
WORD_SHARE = 0.65
SYNONYM_SHARE = 0.55
# The share of its uses in which either must be this part of speech.
PART_SHARE = 0.4
MIN_SYNONYM_USES = 2
# WordNet's lists of exceptions leave out the forms that equal the verb itself.
UNCHANGING = {"beat", "bet", "broadcast", "burst", "cast", "cost", "cut", "hit", "hurt", "let", "put", "quit", "read"}
UNCHANGING |= {"reset", "set", "shed", "shut", "split", "spread", "upset"}
OWN_PARTICIPLE = {"become", "come", "overcome", "run"}
# Verbs that are newer than WordNet.
NEW_VERBS = ["text", "message", "resend", "unsubscribe", "unlink", "unpair", "unmute", "sync"]

Word = tuple[str, str]  # The lemma and its part of speech.
Senses = dict[Word, dict[str, float]]  # The uses of a word in each of its synsets.


def read_levels() -> defaultdict[str, int]:
    lines = gzip.decompress((HERE / "english.txt.gz").read_bytes()).decode().splitlines()
    return defaultdict(int, {word: int(level) for word, level in map(str.split, lines)})


def read_senses(wordnet: Path) -> Senses:
    senses: Senses = defaultdict(dict)
    for line in (wordnet / "index.sense").read_text().splitlines():
        key, synset, rank, uses = line.split()
        lemma, kind = key.split("%")
        # Where the corpus has no use of a sense, its rank still says how likely it is.
        senses[lemma, PARTS_OF_SPEECH[kind[0]]][synset] = int(uses) + 1 / int(rank) ** 2
    for verb in NEW_VERBS:
        senses[verb, "verb"][verb] = 10
    return dict(senses)


def read_names(wordnet: Path) -> set[Word]:
    """Nouns and adjectives that are only ever written with a capital."""
    names: set[Word] = set()
    for part, file in (("noun", "data.noun"), ("adjective", "data.adj")):
        rows = [line.split() for line in (wordnet / file).read_text().splitlines() if not line.startswith(" ")]
        written = {word.split("(")[0] for row in rows for word in row[4 : 4 + 2 * int(row[3], 16) : 2]}
        names |= {(word.lower(), part) for word in written if word.lower() not in written}
    return names


def read_exceptions(wordnet: Path) -> defaultdict[Word, list[str]]:
    exceptions = defaultdict[Word, list[str]](list)
    for part in ("noun", "verb"):
        for form, *lemmas in map(str.split, (wordnet / f"{part}.exc").read_text().splitlines()):
            for lemma in lemmas:
                exceptions[lemma, part].append(form)
    return exceptions


def inflect(word: Word, irregular: list[str], levels: dict[str, int]) -> list[str]:
    """A noun's plural, or a verb's third person, past, past participle and gerund."""
    lemma, part = word

    def commonest(forms: list[str]) -> str:
        return max(forms, key=lambda form: levels[form])

    stem = re.sub("(?<=[^aeiou])y$", "i", lemma)
    with_s = stem + "es" if stem != lemma or re.search("(s|x|z|ch|sh)$", lemma) else lemma + "s"
    if part == "noun":
        return [commonest([with_s, re.sub("mans$", "men", with_s), *irregular])]
    if part != "verb":
        return []
    third = {"have": "has", "do": "does", "go": "goes"}.get(lemma, with_s)
    gerunds = [form for form in irregular if form.endswith("ing")] or [re.sub("(?<=[^eo])e$", "", lemma) + "ing"]
    regular = stem.removesuffix("e") + "ed"
    # "Wrought" has given way to "worked".
    least = max(KNOWN_LEVEL, levels[regular])
    pasts = [form for form in irregular if not form.endswith(("ing", "s")) and levels[form] >= least]
    participles = [form for form in pasts if re.search("([^a]n|ne|u[mn][gk]?)$", form) and form != "won"]
    simple = [form for form in pasts if form not in participles]
    past = lemma if lemma in UNCHANGING else commonest(simple or [regular])
    participle = lemma if lemma in OWN_PARTICIPLE else commonest(participles or [past])
    return [third, past, participle, commonest(gerunds)]


def find_synonyms(senses: Senses, words: set[Word], levels: dict[str, int]) -> defaultdict[Word, list[str]]:
    """Pairs of words that mostly mean the same, so that a swap needs no knowledge of the sense that is meant."""
    lines = (HERE / "false_synonyms.txt").read_text().splitlines()
    struck = {entry for line in lines if not line.startswith("#") for entry in line.split()}
    uses = {word: sum(counts.values()) for word, counts in senses.items()}
    members = defaultdict[tuple[str, str], list[str]](list)
    for lemma, part in sorted(words):
        all_uses = sum(uses.get((lemma, other), 0) for other in set(PARTS_OF_SPEECH.values()))
        is_inflected = re.search("([^su]s|ed|ing)$", lemma) is not None
        is_plain = len(lemma) > 2 and not is_inflected and lemma not in struck
        if is_plain and uses[lemma, part] >= PART_SHARE * all_uses:
            for synset in senses[lemma, part]:
                members[synset, part].append(lemma)

    def fits(word: Word, other: Word) -> bool:
        shared = senses[word].keys() & senses[other].keys()
        own, its = (sum(senses[one][synset] for synset in shared) for one in (word, other))
        is_usual = own >= WORD_SHARE * uses[word] and its >= max(SYNONYM_SHARE * uses[other], MIN_SYNONYM_USES)
        # Words that start alike are mostly abbreviations or other spellings.
        return is_usual and levels[other[0]] >= EVERYDAY_LEVEL and word[0][:3] != other[0][:3]

    synonyms = defaultdict[Word, list[str]](list)
    pairs = {(one, other, part) for (_, part), lemmas in members.items() for one in lemmas for other in lemmas}
    for one, other, part in sorted(pairs):
        if levels[one] >= EVERYDAY_LEVEL and f"{one}/{other}" not in struck and fits((one, part), (other, part)):
            synonyms[one, part].append(other)
    return synonyms


def main(folder: str) -> None:
    wordnet = Path(folder)
    levels = read_levels()
    senses = read_senses(wordnet)
    exceptions = read_exceptions(wordnet)
    words = {word for word in senses if word[0].isalpha() and levels[word[0]] >= KNOWN_LEVEL} - read_names(wordnet)
    words |= {(verb, "verb") for verb in NEW_VERBS}
    synonyms = find_synonyms(senses, words, levels)
    lines = []
    for word in sorted(words):
        lemma, part = word
        forms = inflect(word, exceptions[word], levels)
        uses = round(sum(senses[word].values()))
        lines.append("\t".join([part, str(uses), lemma, " ".join(forms), " ".join(synonyms[word])]))
    for parts in sorted({tuple(lemma.split("_")) for lemma, _ in senses}):
        if len(parts) == 2 and all(levels[part] >= EVERYDAY_LEVEL for part in parts):
            lines.append(" ".join(parts))
    (HERE / "lexicon.txt.gz").write_bytes(gzip.compress("\n".join(lines).encode() + b"\n", mtime=0))


if __name__ == "__main__":
    main(*sys.argv[1:])
