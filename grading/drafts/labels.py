"""The names and the numbers that a line of text holds."""

import re
import unicodedata
from functools import lru_cache
from typing import NamedTuple

from translations import LANGUAGES, Words, speaking
from variants.drafts import Number, Spot

# Letters that look alike, or that stand in the same place of the two alphabets.
_ALIKE = str.maketrans("авбvсеёєіїкмнорπптху−–—‐", "abbbceeeiikmhoppptxy----")
_PREFIX = re.compile(r"^(?:ctahц[иi]я|toчka|pиket|piket|opopa|ct|st|pp|pз|pt|bt|no|t|p|n)(?=\d|[a-z]$|[ibx]+$)")
_ROMAN = {"i": "1", "ii": "2", "iii": "3", "ib": "4", "b": "5", "bi": "6", "bii": "7", "biii": "8", "ix": "9"}
_WORD = re.compile(r"[-+]?\d+[.,]\d+|[^\W_]+(?:\+\d+)?")
_DECIMAL = r"\d{1,12}(?:[.,]\d{1,9})?"
_ANGLE = re.compile(
    rf"({_DECIMAL})(?:\s*[°º˚]|d(?=\d))\s*(?:(\d\d?(?:[.,]\d+)?)(?!\d)\s*(?:['′’`´](?:[.,](\d+))?)?\s*(?:(\d\d?(?:[.,]\d+)?)\s*[\"″”'′’])?)?"
)
_SPACED_ANGLE = re.compile(r"(?<![\d.,])(\d{1,3})[ -]([0-5]\d(?:[.,]\d)?)()(?:[ -]([0-5]\d))?(?![\d.,])")
_NUMBER = re.compile(rf"(?:(?<![\w)])([-+]) ?)?(?<![\d.,])({_DECIMAL}|[.,]\d{{1,9}})")
_THOUSANDS = re.compile(r"(?<![\d.,])\d{1,3}(?: \d{3})+(?:[.,]\d+)?(?!\d)")


class Value(NamedTuple):
    number: float
    step: float  # its last place
    angle: bool = False
    signed: bool = False

    def agrees(self, wanted: Number) -> bool:
        """Zeros left off the end are zeros, so a figure shorter than was asked must still be as near."""
        room = wanted.slack + (min(self.step, wanted.step) / 2 if self.step > wanted.slack * 1.01 else 0) + 1e-7
        values = (wanted.value, *(other for other in wanted.also if abs(other) >= self.step))
        bare = not (wanted.signed or self.signed)
        return self.angle == wanted.angle and any(abs(self.number - (abs(v) if bare else v)) <= room for v in values)


@lru_cache(maxsize=4096)
def names_in(text: str) -> frozenset[str]:
    """Each word, and the words run together from the first or second on: `А/1`, `ст. 6`, `ПК 3+10`."""
    words = _WORD.findall(_plain(text))[:6]
    if "=" in text or "°" in text:
        words = _WORD.findall(re.split(r"\S*\s*[=°]", _plain(text))[0])[:6]
    found = {*words, *("".join(words[first:end]) for first in (0, 1) for end in range(first + 2, len(words) + 1))}
    found |= {_PREFIX.sub("", word) for word in found}
    return frozenset(found | {_ROMAN[word] for word in found if word in _ROMAN and (word != "b" or "V" in text)})


def names_of(spot: Spot) -> set[str]:
    return {spelling for name in (spot.name, *spot.also) for spelling in _spellings(name)}


@lru_cache(maxsize=4096)
def values_in(text: str) -> tuple[Value, ...]:
    text = re.sub("[−–—‐]", "-", " ".join(text.split()))
    angles = [_angle(*match.groups()) for pattern in (_ANGLE, _SPACED_ANGLE) for match in pattern.finditer(text)]
    rest = _ANGLE.sub(" ", text)
    numbers = [_number(digits, sign) for sign, digits in _NUMBER.findall(rest)]
    return (*angles, *numbers, *(_number(digits.replace(" ", "")) for digits in _THOUSANDS.findall(rest)))


def _spellings(name: Words) -> set[str]:
    found = set()
    for code in LANGUAGES:
        with speaking(code):
            found.add("".join(_WORD.findall(_plain(str(name)))))
    return found


def _plain(text: str) -> str:
    return unicodedata.normalize("NFKC", text).casefold().translate(_ALIKE)


def _number(digits: str, sign: str = "") -> Value:
    digits = digits.replace(",", ".")
    return Value(float(sign + digits), 10.0 ** -len(digits.partition(".")[2]), signed=bool(sign))


def _angle(degrees: str, minutes: str | None, tenths: str | None, seconds: str | None) -> Value:
    if minutes and tenths and minutes.isdigit():
        minutes += f".{tenths}"
    parts = [(_number(part), 60**power) for power, part in enumerate((degrees, minutes, seconds)) if part]
    return Value(sum(part.number / share for part, share in parts), parts[-1][0].step / parts[-1][1], angle=True)
