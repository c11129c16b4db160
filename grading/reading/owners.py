"""Whose a file may be when it has no stamp: by the givens in it, and by its name."""

import re
import unicodedata
from collections.abc import Iterator, Mapping
from typing import NamedTuple

from grading.files import Book, Holds, Raw
from variants.sheet import Givens

_CLEAR = 0.9  # the share of a variant's own givens that must be in the file
_FIGURES = re.compile(r"\d{1,9}(?:[.,]\d+)?")
_LATIN = str.maketrans(
    {
        **dict(zip("абвгґдеёєзиіїйклмнопрстуфыэ", "abvggdeeeziiiiklmnoprstufie", strict=True)),
        **{"ж": "zh", "х": "h", "ц": "c", "ч": "ch", "ш": "sh", "щ": "sch", "ю": "iu", "я": "ia"},
        **dict.fromkeys("ъь'’ʼ`", ""),
    }
)
# Latin spellings of one Cyrillic name, brought to one.
_SPELLINGS = [("[yj]", "i"), ("i[eo]", "e"), ("i+", "i"), ("shch", "sch"), ("kh|g", "h"), ("ts", "c"), ("x", "ks")]


class Person(NamedTuple):
    surname: str
    given_name: str
    record_book: str


def by_givens(book: Book, givens: Mapping[int, Givens]) -> set[int]:
    """The keys whose givens are clearly those in the file, however it is laid out. Several may share a variant."""
    found = {_rounded(number) for page in book.pages for raw in page.cells.values() for number in _numbers(raw)}
    own = {
        key: frozenset(_rounded(value) for value in values.values() if not isinstance(value, str))
        for key, values in givens.items()
    }
    variants = set(own.values())
    common = frozenset.intersection(*variants) if len(variants) > 1 else frozenset()

    def share(variant: frozenset[float]) -> float:
        return len(variant - common & found) / max(len(variant - common), 1)

    best = max(map(share, variants), default=0)
    return {key for key, variant in own.items() if share(variant) == best >= _CLEAR}


def by_name(path: str, people: Mapping[int, Person]) -> set[int]:
    """The keys of those whom a file or its folder names best, in Cyrillic or Latin letters."""
    words, numbers = _words(path), set(re.findall(r"\d+", path))

    def likeness(person: Person) -> int:
        surname, given_name = _words(person.surname), _words(person.given_name)[:1]
        named = bool(surname) and set(surname) <= set(words)
        # A shorter number could be a variant's or a lab's.
        numbered = len(person.record_book) > 4 and person.record_book in numbers
        others = [word for word in words if word not in surname]
        in_full = any(name in others for name in given_name)
        initial = any(name.startswith(word) for name in given_name for word in others if len(word) <= 2)
        return 4 * numbered + named * (4 + (2 if in_full else initial))

    scores = {key: likeness(person) for key, person in people.items()}
    best = max(scores.values(), default=0)
    return {key for key, score in scores.items() if score == best > 0}


def _numbers(raw: Raw) -> Iterator[float]:
    """All that a cell may stand for: a number, an angle or a chainage."""
    figures = [float(figure.replace(",", ".")) for figure in _FIGURES.findall(raw.text[:40])]
    if raw.holds is Holds.TIME:
        yield raw.number * 24
    elif len(figures) == 1:
        yield from (figures[0], figures[0] / 60, figures[0] / 3600)
    elif 1 < len(figures) <= 3:
        angle = sum(figure / 60**place for place, figure in enumerate(figures))
        yield from (angle, angle / 60, figures[0] * 100 + figures[1])


def _rounded(number: float) -> float:
    return round(abs(number), 6)


def _words(text: str) -> list[str]:
    text = unicodedata.normalize("NFC", text)
    text = re.sub(r"(?<=[a-zа-яіїєґё])(?=[A-ZА-ЯІЇЄҐЁ])", " ", text).lower().translate(_LATIN)
    for spelling, one in _SPELLINGS:
        text = re.sub(spelling, one, text)
    return re.findall(r"[^\W\d_]+", text)
