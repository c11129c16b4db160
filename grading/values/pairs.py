"""Two values that the manuals write in one cell."""

import re

from grading.files.book import Holds, Raw
from grading.values.quadrants import quadrant_named
from grading.values.spelling import STRAY_END, is_formula, plain

LONGEST = 100  # no value is longer, and the patterns stay quick

_SIGNED = r"""[+-] ?\d+(?:[.,]\d+)?['"]?"""
_VALUE = r"""(?:[+-] ?)?\d[\d.,°'" ]*"""
_ABOVE = re.compile(rf"({_SIGNED}|0(?:[.,]0+)?) ({_VALUE})")
_AFTER = re.compile(rf"({_VALUE})({_SIGNED})")
_NAME_FIRST = re.compile(r"([CcСсЮю]3(?=[\s:])|\D+?)[\s:,;]*(\d.*)", re.DOTALL)
_NAME_AROUND = re.compile(r"([^\W\d]+)[\s.:-]*(\d.*?)[\s-]*([^\W\d]+)\.?", re.DOTALL)
_RAISED = re.compile(r"""[⁺⁻][⁰¹²³⁴-⁹]+(?:[.,][⁰¹²³⁴-⁹]+)?['′"″]?""")
_LOWERED = str.maketrans("⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻", "0123456789+-")


def split_correction(cell: Raw | str) -> tuple[str, str] | None:
    """The correction and the value of `+0,03 +51,92` (a space or a line break), `+329,50+10` or `329,50⁺¹⁰`.

    Read the first with `correction=True`. None if the cell holds one value.
    """
    typed = _typed(cell)
    lines = [line.strip() for line in typed.splitlines() if line.strip()]
    if len(lines) == 2 and all(re.search(r"\d", line) for line in lines):
        return lines[0], lines[1]
    if (raised := _RAISED.search(typed)) and re.fullmatch(_VALUE, value := plain(typed.replace(raised[0], " ", 1))):
        return plain(raised[0].translate(_LOWERED)), value
    text = plain(typed)
    above = _ABOVE.fullmatch(text)
    # Without a sign or a mark between them, `+1 234,5` and `-0 30` are one value each.
    if above and (above[2][0] in "+-" or re.search("""[.,'"]""", above[1])) and not _is_minutes_and_seconds(text):
        return above[1], above[2]
    after = _AFTER.fullmatch(text)
    # A hyphen between whole numbers parts degrees from minutes.
    if after and re.fullmatch(r"0+°[ 0]*'? ?", after[1]):  # 0°0′−14″ has its sign on the first part that is not 0
        return None
    if after and (after[2][0] == "+" or re.search("""[.,'"]""", after[1]) or re.match("[+-] ?[1-9]", after[1])):
        return after[2], after[1].strip()
    return None


def split_bearing(cell: Raw | str) -> tuple[str, str] | None:
    """The quadrant and the angle of `СВ 50°21′34″`, `СВ:50°21′`, `50°21′ СВ` or `N 50°21′ E`, each as typed."""
    typed = _typed(cell)
    if (found := _NAME_FIRST.fullmatch(typed)) and quadrant_named(found[1]):
        return found[1], found[2]
    if (found := _NAME_AROUND.fullmatch(typed)) and quadrant_named(found[1] + found[3]):
        return found[1] + found[3], found[2]
    if typed[:1].isdecimal():
        for word in re.finditer(r"(?<![^\W\d])[^\W\d]", typed):
            if quadrant_named(name := typed[word.start() :].rstrip(")")):
                return name, typed[: word.start()].rstrip(" \n:,;(")
    return None


def quadrant_of_bearing(cell: Raw | str) -> str | None:
    """NE, SE, SW or NW, if the cell holds an angle with a quadrant."""
    pair = split_bearing(STRAY_END.sub("", _typed(cell)))
    return quadrant_named(pair[0]) if pair else None


def _typed(cell: Raw | str) -> str:
    raw = Raw.of(cell)
    return raw.text if raw.holds is Holds.TEXT and len(raw.text) <= LONGEST and not is_formula(raw.text) else ""


def _is_minutes_and_seconds(text: str) -> bool:
    return bool(re.fullmatch(r"""[+-] ?\d+' [\d.,]+"?""", text))
