"""Writes english.txt.gz. Usage: build_english.py FREQUENCY_LIST SCOWL_LIST... (README.md names the inputs)."""

import gzip
import math
import pathlib
import re
import sys

frequency_list, *scowl_lists = sys.argv[1:]
counts = {word: int(count) for word, count in map(str.split, open(frequency_list, encoding="utf-8-sig"))}
total = sum(counts.values())
scowl = {word for path in scowl_lists for word in open(path, encoding="utf-8").read().split()}
levels = {word.lower(): 0 for word in scowl if re.fullmatch("[A-Za-z]+", word)}
for word, count in counts.items():
    # The source gives every contraction one token count, far below its real use.
    level = 50 if "'" in word else round(10 * math.log10(count / total * 1e9))
    is_name = "'" not in word and word not in scowl and (word.capitalize() in scowl or word.upper() in scowl)
    levels[word] = max(1, level - 7 * is_name)
# The source mostly keeps one of the British and the American spelling; the other gets the same level.
pairs = [("our", "or"), ("is", "iz"), ("ys", "yz"), ("tre", "ter"), ("ll", "l"), ("ence", "ense"), ("ae", "e"), ("ogue", "og")]
american, british = ({word for path in scowl_lists if name in path for word in open(path, encoding="utf-8").read().split()} for name in ("american", "british"))
for word in sorted(counts):
    for one, other in pairs + [pair[::-1] for pair in pairs]:
        for found in re.finditer(one, word):
            twin = word[: found.start()] + other + word[found.end() :]
            if levels.get(twin) == 0 and ((twin in american) != (twin in british) or (word in american) != (word in british)):
                levels[twin] = levels[word]
text = "".join(f"{word} {level}\n" for word, level in sorted(levels.items()))
pathlib.Path(__file__).with_name("english.txt.gz").write_bytes(gzip.compress(text.encode(), mtime=0))
