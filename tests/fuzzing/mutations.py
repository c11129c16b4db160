"""A mutation that keeps XML well formed and text in UTF-8, where a change of bytes would mostly be refused at once."""

import re

from tests.fuzzing.seeds import NUMBERS, WORDS

_XML = re.compile(rb'(?<==")[^"<]*(?=")|(?<=>)[^<\f]+(?=<)| [\w:-]+="[^"<]*"|<[^<>]*/>|<([\w:-]+)[^<>]*>[^<]*</\1>')
_TEXT = re.compile(rb"[A-Za-z\x80-\xff]+|\d+|[^\x80-\xff]")


def mutated(name, data, random):
    """One value, attribute, element or word is dropped, repeated, or replaced by another."""
    pieces = list((_XML if name in ("xlsx", "ods") else _TEXT).finditer(data))
    if not pieces:
        return data
    piece, other = random.choice(pieces), random.choice(pieces)[0]
    word, number = (random.choice(words).encode() for words in (WORDS[name], NUMBERS))
    changed = random.choice([b"", piece[0] * random.choice([2, 30]), other, word, piece[0] + word, number])
    return data[: piece.start()] + changed + data[piece.end() :]
