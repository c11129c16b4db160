"""A conclusion or a choice: one of a cell's few words, in Russian, Ukrainian or English."""

import re
from functools import cache

from grading.checking.marks import Reading
from grading.values.spelling import Unreadable
from translations import LANGUAGES, _, speaking
from variants.sheet import Quantity

# What people write instead, by the option's key. Only a whole entry counts, so that no "not" is passed over.
_ALSO = {
    "within": "допустимо, допустима, допустимая, в пределах допуска, в норме, в допуску, у межах допуску, "
    "в межах допуску, у нормі, within the limit",
    "over": "не в допуске, недопустимо, недопустима, недопустимая, больше допуска, не в допуску, не у допуску, "
    "over the limit",
    "sound": "исправный, справний, юстировка не нужна, юстування не потрібне",
    "adjust": "юстировка, нужна юстировка, неисправен, юстування, потрібне юстування, несправний, needs adjusting",
    "rectangular": "прямоугольных координат, прямокутних координат",
    "polar": "полярных координат, полярних координат",
}
_LATIN_TWINS = str.maketrans("aceiopxyё", "асеіорхуе")


def read_choice(text: str, quantity: Quantity) -> list[Reading]:
    if key := _spellings(quantity).get(_letters(text)):
        return [Reading(key)]
    *others, words = (word for _key, word in quantity.options)
    for word in reversed(others):
        words = _("{before}; {after}", before=word, after=words)
    raise Unreadable(_("This is not a word from the list. Write one of these: {words}.", words=words))


@cache
def _spellings(quantity: Quantity) -> dict[str, str]:
    found: dict[str, str] = {}
    for key, word in quantity.options:
        spellings = [key, *_ALSO.get(key, key).split(", ")]
        for language in LANGUAGES:
            with speaking(language):
                spellings.append(str(word))
        found |= dict.fromkeys(map(_letters, spellings), key)
    return found


def _letters(text: str) -> str:
    """A point or a sign that belongs to a number stays: 0.1 and −1 are not No. 1."""
    return re.sub(r"[\s№«»!]|\.(?!\d)|(?<=no)\.", "", text.lower()).translate(_LATIN_TWINS)
