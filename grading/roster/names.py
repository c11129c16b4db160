"""A person's name, from one cell or from three."""

import re
import unicodedata
from itertools import islice
from typing import NamedTuple

from grading.roster import order, remarks

_WORD = re.compile(r"[^\W\d_]+(?:[-'][^\W\d_]+)*'?\.?")
_PATRONYMIC = re.compile(r".+([оеёіїє]вич|[оеёії]вна|ична|ічна|ьич|ліч|мич|[oe]vich|ovych|[oei]vna)", re.IGNORECASE)
_CHILD_OF = {"оглы", "огли", "кызы", "кизи", "улы", "уулу", "угли", "uulu", "kyzy"}
_PARTICLES = {*_CHILD_OF, "ван", "дер", "де", "аль", "van", "der", "de", "al"}
_VIETNAMESE_MIDDLE = {"ван", "тхи", "тхі"}  # these follow a surname of one word
_TO_APOSTROPHE = str.maketrans("’‘`ʼ´‐‑–", "'''''---")
_BREAK = re.compile(r"\s[-–—]+(?:\s|$)|[–—](?=[а-яіїєa-z])|[,;:/|(]")
_GLUED = re.compile(r"-([а-яіїє]{4,})$")
_FOOTNOTE = re.compile(r"[*†‡⁰¹²³⁴-⁹!+№✓✔★\ufe0f\U0001f300-\U0001faff]")
IN_BRACKETS = re.compile(r"\([^()]*\)|\[[^\[\]]*\]")
LONGEST = 100


class Name(NamedTuple):
    surname: str
    given_name: str
    patronymic: str = ""


def words(text: str) -> list[str]:
    """Without remarks in brackets, and with initials apart."""
    text = IN_BRACKETS.sub(" ", unicodedata.normalize("NFC", text).translate(_TO_APOSTROPHE))
    return re.sub(r" ?- ?", "-", " ".join(text.replace(".", ". ").replace(",", " ").split())).split()


def is_wordy(text: str) -> bool:
    found = words(text) if len(text) <= LONGEST else []
    return bool(found) and all(map(_WORD.fullmatch, found))


def is_patronymic(word: str) -> bool:
    return bool(_PATRONYMIC.fullmatch(word)) or word.rpartition(" ")[2].lower() in _PARTICLES


def has_spare_words(given_name: str, patronymic: str) -> bool:
    """Whether what stands for the patronymic is none, and may belong to the surname or to the given name."""
    found = patronymic.lower().split()
    if len(found) != 1:
        return bool(found) and not (len(found) == 2 and found[1] in _CHILD_OF)
    is_usual = is_initial(patronymic) or re.search("([иі]ч|[вч]на|[iy]ch|vna)$", found[0])
    return not is_usual and given_name.lower() not in _VIETNAMESE_MIDDLE


def may_be_swapped(name: Name) -> bool:
    """Whether the surname reads as a given name, or the given name as a patronymic."""
    if is_initial(name.given_name):
        return False
    return order.lean(name.surname, name.given_name) >= order.DOUBTFUL or bool(_PATRONYMIC.fullmatch(name.given_name))


def is_initial(word: str) -> bool:
    return len(word.rstrip(".")) == 1


def reads_as_phrase(text: str) -> bool:
    """A capital and then small letters, as in a title and not in a name."""
    found = [word for word in words(text) if word not in _PARTICLES]
    return any(word.islower() for word in found) and not text.islower()


def holds_a_name(text: str) -> bool:
    """Whether a patronymic, or a known given name beside another capitalised word, is among the words."""
    found = [word for word in words(text) if word[0].isupper()]
    return len(found) > 1 and any(_PATRONYMIC.fullmatch(word) or order.is_given_name(word) for word in found)


def without_remark(text: str, least: int) -> tuple[str, str]:
    """A name of at least so many words, and what was written after it."""
    text = _FOOTNOTE.sub(" ", IN_BRACKETS.sub(" ", text)).strip(" -–—,;")
    text = re.sub(r"(?<=\w{4})\.$", "", text)  # a full stop, not an initial's
    text = _GLUED.sub(lambda end: f" {end[1]}" if remarks.REMARK.fullmatch(end[1]) else end[0], text)
    after = ""
    for mark in islice(_BREAK.finditer(text), 3):
        rest = text[mark.end() :].strip()
        first = [*words(rest), ""][0]
        # Иванов, Иван, Иванович and Петрова - Водкина go on past the mark.
        goes_on = is_patronymic(first) or (least == 1 and first.istitle() and not remarks.REMARK.fullmatch(first))
        if len(words(text[: mark.start()])) >= least and not goes_on:
            text, after = text[: mark.start()], rest
            break
    found = words(text)
    end = next((index for index in range(len(found)) if _ends_the_name(found, index, least)), None)
    return (text, after) if end is None else (" ".join(found[:end]), " ".join([*found[end:], after]).strip())


def _ends_the_name(found: list[str], index: int, least: int) -> bool:
    word = found[index]
    if index < least:
        return least == 1 and word.islower() and bool(remarks.REMARK.fullmatch(word))  # “нет” for a patronymic
    if is_patronymic(word) or order.is_given_name(word) or is_initial(word):
        return False
    is_past_patronymic = index == 3 and bool(_PATRONYMIC.fullmatch(found[2]))
    return is_past_patronymic or bool(remarks.REMARK.fullmatch(word)) or (word.islower() and not found[0].islower())


def around_comma(text: str) -> tuple[str, str] | None:
    """The surname and the given names of “van der Berg, Anna”."""
    surname, _comma, given = text.partition(",")
    before, after = words(surname), words(given)
    if "," in given or not (is_wordy(surname) and is_wordy(given)) or len(after) > 2 or holds_a_name(surname):
        return None
    if any(map(is_initial, before)) or any(remarks.REMARK.fullmatch(word) or word.islower() for word in after):
        return None
    return surname, given


def several(text: str) -> list[str]:
    """The names of a cell that lists a team; none if it holds one name."""
    pieces = [re.sub(r"^\d+[.)] ?", "", piece.strip()) for piece in re.split(r"[\n,;]", text) if piece.strip()]
    if any(not from_full(piece) or reads_as_phrase(piece) or remarks.AROUND_THE_LIST.search(piece) for piece in pieces):
        return []
    sure = sum(holds_a_name(piece) or any(map(is_initial, words(piece))) for piece in pieces)
    return pieces if len(pieces) > 1 and sure > len(pieces) / 2 else []


def lean_of(text: str) -> int | None:
    """See `order.lean`. None if a comma, initials or a patronymic show the order."""
    found = words(text)
    if "," in text or any(map(is_initial, found)) or (len(found) > 2 and any(map(_PATRONYMIC.fullmatch, found))):
        return None
    return None if found[-1].lower() in _PARTICLES or found[1].lower() in _CHILD_OF else order.lean(found[0], found[-1])


def given_first(text: str) -> Name:
    """The last word is the surname, with any “van” or “de” before it."""
    found = words(text)
    surname = [found.pop()]
    while len(found) > 1 and found[-1] in _PARTICLES:
        surname.insert(0, found.pop())
    return _tidy(" ".join(surname), found[0], " ".join(found[1:]))


def from_full(text: str, is_given_first: bool = False) -> Name | None:
    """The surname comes first, unless initials or a patronymic show that it comes last."""
    found = words(text)
    if not is_wordy(text) or not 2 <= len(found) <= 6:
        return None
    patronymic_inside = len(found) == 3 and _PATRONYMIC.fullmatch(found[1]) and not is_patronymic(found[2])
    if is_given_first or patronymic_inside or (is_initial(found[0]) and not is_initial(found[-1])):
        return given_first(text)
    while len(found) > 2 and (found[0].lower() in _PARTICLES or found[1].lower() in _CHILD_OF):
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
