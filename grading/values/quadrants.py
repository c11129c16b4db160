"""Quadrants in Russian, Ukrainian and English."""

import re

from grading.checking.marks import Reading
from grading.values.spelling import Unreadable, plain
from translations import _

_NOT_A_QUADRANT = _("This is not a quadrant. Type NE, SE, SW or NW.")
_BY_NUMBER = _("Read as the number of the quadrant, counted clockwise from the north-east.")

_TO_CYRILLIC = str.maketrans("cb3xhe", "свзхне")
_SIDES = {
    "N": "n|north|с|север[а-я]*?|пн|північ[а-я]*?",
    "S": "s|south|ю|юг[а-я]*?|пд|півд[а-я]*?",
    "E": "e|east|в|вост[а-я]*|сх?|схід[а-я]*",
    "W": "w|west|зх?|зап[а-я]*|захід[а-я]*",
}
_NAMES = {
    first + second: re.compile(f"(?:{_SIDES[first]})(?:{_SIDES[second]})".translate(_TO_CYRILLIC))
    for first in "NS"
    for second in "EW"
}
_NUMBERS = {
    number: name
    for name, numbers in {"NE": "1 i", "SE": "2 ii", "SW": "3 iii", "NW": "4 iv"}.items()
    for number in numbers.split()
}


def quadrant_named(text: str) -> str | None:
    letters = re.sub(r"[ .:/-]", "", plain(text)).translate(_TO_CYRILLIC)
    if letters == "сс":  # north in Russian and east in Ukrainian: a slip of the pen, not a quadrant
        return None
    return next((name for name, pattern in _NAMES.items() if pattern.fullmatch(letters)), None)


def read_quadrant(text: str) -> list[Reading]:
    if name := quadrant_named(text):
        return [Reading(name)]
    if name := _NUMBERS.get(text.replace("і", "i")):
        return [Reading(name, _BY_NUMBER)]
    raise Unreadable(_NOT_A_QUADRANT)
