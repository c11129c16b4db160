"""Text of which a part is set as a superscript. Joined as it is stored, 27⁰1′ would be 271′ with a zero inside."""

import re
from collections.abc import Iterable
from itertools import groupby

Run = tuple[str, bool]  # some text, and whether it is raised

_RAISED = str.maketrans("0123456789+-−–", "⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻⁻⁻")
# What people raise for want of the marks of degrees and minutes.
_MARKS = str.maketrans("oOоО/|IlІ", "⁰⁰⁰⁰′′′′′")
_ONLY_MARKS = re.compile(r"\s*(?:[oOоО]|[/|IlІ]{1,2})\s*")


def joined(runs: Iterable[Run]) -> str:
    """A cell that is raised as a whole is only written small."""
    merged = [("".join(text for text, _ in same), is_raised) for is_raised, same in groupby(runs, lambda run: run[1])]
    if all(is_raised for text, is_raised in merged if text.strip()):
        return "".join(text for text, _ in merged)
    return "".join(_raised(text) if is_raised else text for text, is_raised in merged)


def _raised(text: str) -> str:
    return text.translate(_MARKS if _ONLY_MARKS.fullmatch(text) else _RAISED)
