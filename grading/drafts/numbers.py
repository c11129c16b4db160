"""Whether each value is written, and rightly. A figure on the drawing stands for one value at most."""

from collections.abc import Collection, Sequence
from typing import NamedTuple

import numpy as np
import shapely

from grading.checking.marks import Verdict
from grading.drafts.labels import Value
from grading.drafts.marks import Check
from grading.drafts.page import Page, pairs
from translations import Text, _
from variants.drafts import Number

_NEAR = 15  # mm
_RIVALS = 3
_MESSAGES = {
    Verdict.RIGHT: _("The value is right."),
    Verdict.CARRIED: _("The value agrees with your own sheet, but the sheet has a mistake."),
    Verdict.WRONG: _("The value is wrong, or is rounded too far."),
    Verdict.MISSING: _("The value is not written."),
    Verdict.UNREADABLE: _("Several values are written here, and it cannot be told which one is meant. Leave one."),
}
_WHAT = {
    "height": _("Height"),
    "design height": _("Design height"),
    "working mark": _("Working mark"),
    "grade": _("Grade"),
    "grade length": _("Length of the grade"),
    "zero height": _("Height of the zero point"),
    "zero distance": _("Distance to the zero point"),
    "fill": _("Fill"),
    "cut": _("Cut"),
    "shift": _("Shift"),
    "angle": _("Set-out angle"),
    "azimuth": _("Azimuth"),
    "distance": _("Distance"),
    "x": _("Coordinate x"),
    "y": _("Coordinate y"),
}


class Wanted(NamedTuple):
    versions: Sequence[tuple[Verdict, Number]]
    places: Sequence[Sequence[complex]]  # what it stands near: as it should be, and as it was drawn


class Checked(NamedTuple):
    checks: list[Check | None]  # None for what is not asked
    used: set[int]  # captions
    figures: dict[int, float]  # what was read for each value


def check_numbers(page: Page, wanted: Sequence[Wanted], names: Collection[int]) -> Checked:
    """`names` are the captions of points."""
    values = [value for _caption, value in page.values]
    captions = np.array([caption for caption, _value in page.values], int)
    sizes = np.array([abs(value.number) for value in values])
    gaps = [_gaps(page, each)[captions] for each in wanted]
    offers = []
    for index, each in enumerate(wanted):
        for verdict, number in each.versions:
            close = np.any(
                [np.abs(sizes - abs(v)) <= number.step + number.slack for v in (number.value, *number.also)], 0
            )
            for found in np.flatnonzero(close & (gaps[index] <= number.reach * page.loose)).tolist():
                if values[found].agrees(number) and not _is_name(page, found, names, number):
                    # A whole number may be anything, so what else it may be has the first claim.
                    waits = number.optional != (values[found].step == 1 and not values[found].angle)
                    rank = (values[found].step >= 1, waits, verdict is not Verdict.RIGHT, len(number.near) > 1)
                    offers.append((rank, gaps[index][found], index, found, verdict))
    taken: dict[int, tuple[int, Verdict]] = {}
    free = np.ones(len(values), bool)
    for _rank, _gap, index, found, verdict in sorted(offers):
        if index not in taken and free[found]:
            taken[index], free[found] = (found, verdict), False
    free &= np.array([not (value.step == 1 and caption in names) for caption, value in page.values], bool)

    def spare(index: int) -> list[tuple[int, Value]]:
        near = free & (gaps[index] <= wanted[index].versions[0][1].reach * page.loose)
        return [(int(found), values[found]) for found in np.flatnonzero(near)]

    def is_crowded(index: int, value: Value) -> bool:
        rivals = {other for _found, other in spare(index) if _rivals(other, value)}
        if wanted[index].versions[0][1].column or np.isinf(wanted[index].versions[0][1].reach):  # a table repeats them
            rivals = {other for other in rivals if not any(other.agrees(each.versions[0][1]) for each in wanted)}
        return len(rivals) >= _RIVALS

    asked = [index for index, each in enumerate(wanted) if not each.versions[0][1].optional]
    doubts = [
        (doubt, index, found)
        for index in asked
        if index not in taken
        for found, value in spare(index)
        if (doubt := _doubt(value, wanted[index].versions[0][1], gaps[index][found])) < 2
    ]
    for _doubted, index, found in sorted(doubts):
        if index not in taken and free[found]:
            taken[index], free[found] = (found, Verdict.WRONG), False
    checks: list[Check | None] = [None] * len(wanted)
    for index in asked:
        number, (found, verdict) = wanted[index].versions[0][1], taken.get(index, (-1, Verdict.MISSING))
        at = page.middles[captions[found]] if found >= 0 else None
        if found >= 0 and is_crowded(index, values[found]):
            verdict, at = Verdict.UNREADABLE, None
        checks[index] = Check(number.kind, number.name, verdict, _message(number, verdict), page.place(at))
    figures = {index: values[found].number for index, (found, _verdict) in taken.items()}
    return Checked(checks, {int(captions[found]) for found, _verdict in taken.values()}, figures)


def _gaps(page: Page, wanted: Wanted) -> np.ndarray:
    """To every caption."""
    gaps = np.full(len(page.captions), np.inf)
    for place in map(np.array, wanted.places):
        if wanted.versions[0][1].column:
            left, _bottom, right, _top = shapely.bounds(page.boxes).T
            own = np.maximum(left - place.real.max(), place.real.min() - right).clip(0)
            own += np.abs(page.middles.real - place.real.mean()) / 1000
        else:
            own = shapely.distance(page.boxes, shapely.multipoints(pairs(place)).convex_hull)
        gaps = np.minimum(gaps, own)
    return gaps


def _is_name(page: Page, found: int, names: Collection[int], number: Number) -> bool:
    caption, value = page.values[found]
    return (
        caption in names and value.step == 1 and not number.optional and page.captions[caption].text.strip().isdigit()
    )


def _doubt(value: Value, number: Number, gap: float) -> float:
    """How unlike a wrong writing of the number it is. From 2 on it is something else."""
    if value.angle != number.angle:
        return np.inf
    apart = abs(abs(value.number) - abs(number.value)) / max(abs(number.value), 3)
    is_whole = value.step >= 1 > number.step and not value.angle
    if np.isinf(number.reach):
        return min(gap / _NEAR, 1.5) + is_whole + min(apart * 10, 1.2)
    return (
        gap / max(number.reach, _NEAR)
        + 1.5 * is_whole
        + min(apart * 3, 2 if abs(number.value) > 30 > number.step * 100 else 0.9)
    )


def _rivals(one: Value, other: Value) -> bool:
    """A contour's label is a round height, and no rival."""
    is_alike = one.angle == other.angle and one.step == other.step and (one.angle or one.number % 0.25 != 0)
    return is_alike and abs(one.number - other.number) <= 10.5 * other.step


def _message(number: Number, verdict: Verdict) -> Text:
    what = _WHAT.get(number.kind)
    return _("{what}. {message}", what=what, message=_MESSAGES[verdict]) if what else _MESSAGES[verdict]
