"""Whose a file may be when it has no stamp: by the givens in it, and by its name."""

import re
import unicodedata
from collections import Counter
from collections.abc import Iterator, Mapping
from typing import NamedTuple

from grading.files import Book, Holds, Raw
from variants.sheet import Givens

_CLEAR = 0.9  # the share of a variant's givens that must be in the file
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
        if are_telling(values)
    }
    holders = Counter(value for variant in set(own.values()) for value in variant)

    def share(variant: frozenset[float]) -> float:
        """Variants may differ in one given of many, so the rarest of them must be there too."""
        fewest = min((holders[value] for value in variant), default=0)
        rarest = {value for value in variant if holders[value] == fewest}
        return min(len(values & found) / max(len(values), 1) for values in (variant, rarest))

    shares = {key: share(variant) for key, variant in own.items()}
    best = max(shares.values(), default=0)
    return {key for key, value in shares.items() if value == best >= _CLEAR}


def are_telling(givens: Givens) -> bool:
    """Small whole numbers turn up in any file."""
    return len({value for value in givens.values() if not isinstance(value, str) and (value % 1 or value > 99)}) > 4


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
