"""The scheme of the task, and the plan to measure. The manual asks for no drawing here."""

from collections.abc import Iterator, Sequence
from itertools import pairwise

from computations.plane import Point
from translations import Words, _
from variants.assignments.land_areas import parcels
from variants.drawing import (
    DASHED,
    THICK,
    THIN,
    Along,
    Angle,
    Area,
    Drawing,
    Ink,
    Label,
    Line,
    Shape,
    Tint,
    centre_of,
    traverses,
)
from variants.drawing.sights import heading, spot
from variants.sheet import Sheet

PLACES: dict[str, Point] = {
    **{"1": (52, 6), "2": (78, 56), "3": (64, 130), "4": (12, 138)},
    **{"5": (0, 78), "6": (8, 12), "7": (40, 78)},
}


def drawings(sheet: Sheet) -> list[Drawing]:
    return []


def scheme(sheet: Sheet) -> Drawing:
    ring = traverses.Route("polygon", list("1234561"))
    at2, at5, at6, at7 = (PLACES[name] for name in "2567")
    shapes = [
        Area([PLACES[name] for name in "12756"], Tint.GREEN),
        Area([PLACES[name] for name in "23457"], Tint.CUT),
        Label((38, 38), "1–2–7–5–6", towards=None),
        Label((38, 110), "2–3–4–5–7", towards=None),
        *traverses.lettered(sheet, ring, PLACES),
        Line([at2, at7, at5], THICK.inked(Ink.BLUE)),
        Along(at2, at7, "d", ink=Ink.BLUE),
        Along(at7, at5, "d", ink=Ink.BLUE),
        Angle(at7, at5, at2, "2–7–5", ink=Ink.BLUE),
        Angle(at5, at6, at7, "7–5–6", ink=Ink.BLUE, radius=11),
        *traverses.point_marks(sheet, PLACES, ()),
    ]
    figures = [
        _figure(_("Triangle"), [(0, 0), (18, 9), (0, 27)], ["d_1", "d_2", "d_3"], ["β_2"]),
        _figure(_("Base and height"), [(0, 0), (18, 18), (0, 27)], ["", "", "d_1"], height=True),
        _figure(_("Trapezium"), [(0, 0), (16, 8), (16, 22), (0, 27)], ["", "d_2", "", "d_1"], height=True),
        _figure(
            _("Quadrilateral"),
            [(0, 0), (21, 8), (18, 26), (0, 32)],
            ["d_1", "d_2", "d_3", "d_4"],
            ["β_2", "β_3", "β_4"],
        ),
    ]
    insets = [list(figure) for figure in figures]
    return Drawing("scheme", _("The polygon and the figures"), shapes, notes=[traverses.NOT_ORIENTED], insets=insets)


def plan_to_measure(sheet: Sheet) -> Drawing:
    up, across = parcels.SIZE
    shapes: list[Shape] = [
        *(Line([(x, 0), (x, across)], THIN.inked(Ink.GREEN), layer="GRID") for x in range(0, up + 1, parcels.GRID)),
        *(Line([(0, y), (up, y)], THIN.inked(Ink.GREEN), layer="GRID") for y in range(0, across + 1, parcels.GRID)),
    ]
    for number, name in parcels.PARCELS.items():
        ring = parcels.outline(sheet, number)
        shapes += [Line(ring, closed=True), Label(centre_of(ring), name, towards=None, size=3.5)]
    notes = [_("Print at 100 %, not fitted to the page: a square of the grid must be 50 mm.")]
    return Drawing("plan-to-measure", _("Plan to measure"), shapes, scale=parcels.SCALE, papers=["A4"], notes=notes)


def _figure(
    title: Words, corners: Sequence[Point], sides: Sequence[str], angles: Sequence[str] = (), height: bool = False
) -> Iterator[Shape]:
    """The corners run clockwise from the left end of the base. The angles start at the second corner."""
    ring = [spot(*corner) for corner in (*corners, corners[0])]
    yield heading(title)
    yield Line(ring, THICK)
    for (start, end), side in zip(pairwise(ring), sides, strict=True):
        yield Along(start, end, side, below=end is ring[-1])
    for index, angle in enumerate(angles, 1):
        yield Angle(ring[index], ring[index + 1], ring[index - 1], angle, radius=2.5)
    if height:
        foot = spot(0, corners[1][1])
        yield Line([ring[1], foot], DASHED)
        yield Along(foot, ring[1], "h", at=0.35, below=len(corners) > 3)
