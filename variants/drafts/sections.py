"""What a profile or a cross-section is checked for. A point is (height, chainage)."""

from collections.abc import Mapping, Sequence
from dataclasses import replace
from itertools import pairwise
from typing import Any

from computations.plane import Point
from translations import Words, _
from variants.drafts import teacher
from variants.drafts.targets import Draft, Number, Run, Spot, Zero, written
from variants.sheet import Cell, Sheet

_IN_BAND: dict[str, Any] = {"column": True, "reach": 8}
_ROUNDING = 0.02  # m, by which an honest working mark may differ


def section(title: Words, ground: Mapping[Words, Point], scale: float, stretch: float, step: float = 0.01) -> Draft:
    """The ground line with its heights, by the names of its points."""
    line = sorted(ground.values(), key=lambda point: point[1])
    lengths = [(end - start, (height, (start + end) / 2)) for (height, start), (_h, end) in pairwise(line)]
    return Draft(
        title=title,
        scale=scale,
        stretch=stretch,
        section=True,
        spots=[Spot("ground", name, at, named=False, joined=True) for name, at in ground.items()],
        runs=[Run("line", _("Ground line"), [line])],
        numbers=[
            *(Number("height", name, at[0], [at], step=step, slack=step, **_IN_BAND) for name, at in ground.items()),
            *(Number("distance", str(at[1]), length, [at], optional=True, **_IN_BAND) for length, at in lengths),
        ],
        left=[teacher.BANDS],
    )


def graded(
    ground: Draft, sheet: Sheet, chainages: Mapping[str, float], breaks: Sequence[str], grades: Sequence[Cell | None]
) -> Draft:
    """With the grade line of the table `profile`. `grades` are those between the `breaks`; None is level."""
    design = {point: (sheet[f"profile.design.{point}"].number, at) for point, at in chainages.items()}
    numbers = list(ground.numbers)
    for point, at in design.items():
        name, mark = sheet.row_words(point), sheet[f"profile.working.{point}"]
        numbers += [
            written("design height", name, sheet[f"profile.design.{point}"], at, **_IN_BAND),
            written("working mark", name, mark, at, signed=False, optional=not mark.number, **_IN_BAND),
        ]
        if not at[1] % 100:
            numbers.append(Number("picket", name, at[1] // 100, [at], optional=True, **_IN_BAND))
    for (start, end), cell in zip(pairwise(breaks), grades, strict=True):
        name, ends = sheet.row_words(f"{start}-{end}"), [design[start], design[end]]
        grade = cell.number if cell else 0
        slack = cell.quantity.resolution if cell and cell.quantity.resolution < 1 else 0
        both = Number("grade", name, grade, ends, step=1, slack=slack, signed=False, column=True, reach=1)
        numbers += [
            replace(both, also=[grade / 1000], optional=not grade),
            replace(both, kind="grade length", value=ends[1][1] - ends[0][1], slack=0),
        ]
    corners = [Spot("design", sheet.row_words(p), design[p], named=False, on_line=True, joined=True) for p in breaks]
    line = Run("line", _("Grade line"), [[corner.at for corner in corners]])
    return replace(
        ground,
        spots=[*ground.spots, *corners],
        runs=[*ground.runs, line],
        numbers=numbers,
        left=[*ground.left, teacher.MARK_SIDES],
    )


def with_zeros(draft: Draft, sheet: Sheet, chainages: Mapping[str, float]) -> Draft:
    """Of the two distances of a zero point, the one from the point before is asked."""
    numbers, zeros = list(draft.numbers), []
    for first, second in pairwise(chainages):
        before, after = (sheet[f"profile.working.{point}"].number for point in (first, second))
        if before * after < 0:
            side = f"{first}-{second}"
            x, rest, height = (sheet[f"profile.{key}.{side}"] for key in ("zero", "zero_rest", "zero_height"))
            name, at = sheet.row_words(side), (height.number, chainages[first] + x.number)
            numbers += [
                written("zero height", name, height, at, **_IN_BAND),
                written("zero distance", name, x, at, step=0.1, column=True, reach=20),
                written("zero rest", name, rest, at, step=0.1, column=True, reach=20, optional=True),
            ]
            start, end = ((sheet[f"profile.design.{point}"].number, chainages[point]) for point in (first, second))
            zeros.append(Zero(name, at, (start, end), _ROUNDING * (end[1] - start[1]) / abs(before - after)))
    return replace(draft, numbers=numbers, zeros=zeros, left=[*draft.left, teacher.ZERO_DISTANCES])
