"""Writes english.txt.gz. Usage: build_english.py FREQUENCY_LIST AMERICAN_LIST BRITISH_LIST (README.md names them)."""

import gzip
import math
import re
import sys
from collections.abc import Iterator
from pathlib import Path

BRITISH_TO_AMERICAN = {
    "our": "or",
    "is": "iz",
    "ys": "yz",
    "tre": "ter",
    "ll": "l",
    "ence": "ense",
    "ae": "e",
    "ogue": "og",
}


def read_levels(counts: dict[str, int], scowl: set[str]) -> dict[str, int]:
    total = sum(counts.values())
    levels = {word.lower(): 0 for word in scowl if re.fullmatch("[A-Za-z]+", word)}
    for word, count in counts.items():
        # The source gives every contraction one token count, far below its real use.
        level = 50 if "'" in word else round(10 * math.log10(count / total * 1e9))
        is_name = "'" not in word and word not in scowl and (word.capitalize() in scowl or word.upper() in scowl)
        levels[word] = max(1, level - 7 * is_name)
    return levels


def twins(word: str) -> Iterator[str]:
    pairs = list(BRITISH_TO_AMERICAN.items())
    for one, other in pairs + [(other, one) for one, other in pairs]:
        for found in re.finditer(one, word):
            yield word[: found.start()] + other + word[found.end() :]


def main(frequency_list: str, american_list: str, british_list: str) -> None:
    lines = Path(frequency_list).read_text("utf-8-sig").splitlines()
    counts = {word: int(count) for word, count in map(str.split, lines)}
    american, british = (set(Path(path).read_text("utf-8").split()) for path in (american_list, british_list))
    levels = read_levels(counts, american | british)
    # The source mostly keeps one of the British and the American spelling; the other gets the same level.
    regional = american ^ british
    for word in sorted(counts):
        for twin in twins(word):
            if levels.get(twin) == 0 and (twin in regional or word in regional):
                levels[twin] = levels[word]
    text = "".join(f"{word} {level}\n" for word, level in sorted(levels.items()))
    Path(__file__).with_name("english.txt.gz").write_bytes(gzip.compress(text.encode(), mtime=0))


if __name__ == "__main__":
    main(*sys.argv[1:])
