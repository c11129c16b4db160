"""A person's name, from one cell or from three."""

import re
import unicodedata
from typing import NamedTuple

_WORD = re.compile(r"[^\W\d_]+(?:[-'][^\W\d_]+)*'?\.?")
_PATRONYMIC = re.compile(r".+([оеёіїє]вич|[оеёії]вна|ична|ічна|ьич|ліч|мич|[oe]vich|ovych|[oei]vna)", re.IGNORECASE)
_PARTICLES = {
    "оглы",
    "огли",
    "кызы",
    "кизи",
    "улы",
    "уулу",
    "угли",
    "ван",
    "дер",
    "де",
    "аль",
    "van",
    "der",
    "de",
    "al",
}
_TO_APOSTROPHE = str.maketrans("’‘`ʼ´‐‑–", "'''''---")
REMARK = re.compile(r"\([^()]*\)")
LONGEST = 100


class Name(NamedTuple):
    surname: str
    given_name: str
    patronymic: str = ""


def words(text: str) -> list[str]:
    """Without remarks in brackets, and with initials apart."""
    text = REMARK.sub(" ", unicodedata.normalize("NFC", text).translate(_TO_APOSTROPHE))
    return re.sub(r" ?- ?", "-", " ".join(text.replace(".", ". ").replace(",", " ").split())).split()


def is_wordy(text: str) -> bool:
    found = words(text) if len(text) <= LONGEST else []
    return bool(found) and all(map(_WORD.fullmatch, found))


def is_patronymic(word: str) -> bool:
    return bool(_PATRONYMIC.fullmatch(word)) or word.rpartition(" ")[2].lower() in _PARTICLES


def is_initial(word: str) -> bool:
    return len(word.rstrip(".")) == 1


def reads_as_phrase(text: str) -> bool:
    """A capital and then small letters, as in a title and not in a name."""
    found = [word for word in words(text) if word not in _PARTICLES]
    return len(found) > 5 or (any(word.islower() for word in found) and not text.islower())


def from_full(text: str, given_first: bool = False) -> Name | None:
    """The surname comes first, unless initials or a patronymic show that it comes last."""
    found = words(text)
    if not is_wordy(text) or len(found) < 2:
        return None
    patronymic_inside = len(found) == 3 and _PATRONYMIC.fullmatch(found[1]) and not is_patronymic(found[2])
    if given_first or patronymic_inside or (is_initial(found[0]) and not is_initial(found[-1])):
        found.insert(0, found.pop())
    while len(found) > 2 and found[0].lower() in _PARTICLES:
        found[:2] = [" ".join(found[:2])]
    return _tidy(found[0], found[1], " ".join(found[2:]))


def from_parts(surname: str, given_name: str, patronymic: str) -> Name | None:
    if not given_name:
        return from_full(surname)
    if not (is_wordy(surname) and is_wordy(given_name)):
        return None
    given, father = words(given_name), words(patronymic) if is_wordy(patronymic) else []
    # Moodle has no field for a patronymic, so it is typed after the first name.
    if not father and len(given) > 1 and (is_patronymic(given[-1]) or is_initial(given[-1])):
        given, father = given[:1], given[1:]
    return _tidy(" ".join(words(surname)), " ".join(given), " ".join(father))


def mixes_alphabets(name: str) -> bool:
    return any(re.search("[a-z]", word) and re.search("[а-яіїєґё]", word) for word in name.lower().split())


def _tidy(*parts: str) -> Name:
    return Name(*(" ".join(map(_capitalised, part.split())) for part in parts))


def _capitalised(word: str) -> str:
    if word in _PARTICLES or not (word.isupper() or word.islower()):
        return word
    return "-".join(piece.capitalize() for piece in word.split("-"))
