"""The plan, the scheme of the task, and the student's own traverses."""

from collections.abc import Iterator, Mapping
from dataclasses import replace
from itertools import pairwise

from computations.plane import Point
from translations import _
from variants.assignments.horizontal_survey import situation
from variants.assignments.horizontal_survey.published import CLOSED, OPEN
from variants.drawing import (
    DASHED,
    PLAIN,
    THICK,
    Along,
    Angle,
    Dimension,
    Drawing,
    Ink,
    Line,
    Mark,
    Shape,
    Symbol,
    between,
    features,
    field_sketches,
    topography,
    traverses,
)
from variants.drawing.sights import heading, polar_sight, spot
from variants.drawing.traverse_sketch import traverse_sketch
from variants.sheet import Sheet, Value

ROUTES = [traverses.Route("closed", CLOSED, back="83", fore="84"), traverses.Route("open", OPEN, back="84", fore="7")]
FEATURES = situation.FEATURES
RIGHT_BANK = situation.RIGHT_BANK
LEFT_BANK = situation.LEFT_BANK
ROAD = situation.ROAD
FENCES = situation.FENCES
FOREST = situation.FOREST
SHRUBS = situation.SHRUBS
SHRUB_EDGE = replace(features.BOUNDARY, beads=Symbol.SHRUB)
site = situation.site


def drawings(sheet: Sheet) -> list[Drawing]:
    found = site(sheet)
    lengths = {
        (start, end): sheet[f"{table}.distance.{start}-{end}"].number
        for table, route in (("closed", CLOSED), ("open", OPEN), ("base", ("83", "84")))
        for start, end in pairwise(route)
    }
    plan = topography.plan(found, _("Plan of the horizontal survey"), lengths=lengths)
    # The stations share their names with points of the detail, and no height tells them apart.
    names = {station.at: field_sketches.station_name(station) for station in found.stations.values()}
    shapes = [
        replace(shape, text=names[shape.at]) if isinstance(shape, Mark) and shape.at in names else shape
        for shape in plan.shapes
    ]
    return [replace(plan, shapes=shapes)]


def field_sketch(sheet: Sheet) -> Drawing:
    return field_sketches.field_sketch(site(sheet), ("1", "6"), (165, 150))


def scheme(sheet: Sheet) -> Drawing:
    places: dict[str, Point] = {
        **{"84": (52, -8), "1": (42, 34), "2": (66, 54), "3": (96, 48), "4": (106, 96), "5": (84, 130)},
        **{"6": (38, 140), "7": (0, 122), "83": (0, 44), "a": (38, 68), "b": (50, 104)},
    }
    m, n = between(places["5"], places["6"], 0.3), between(places["3"], places["4"], 0.3)
    shapes = [
        Line([places["83"], places["84"]], traverses.KNOWN_SIDE),
        *traverses.lettered(sheet, ROUTES[0], places),
        *traverses.lettered(sheet, ROUTES[1], places, Ink.BLUE, radius=8),
        *(
            replace(mark, text=_("st. {name}", name=mark.text))
            for mark in traverses.point_marks(sheet, places, ("83", "84"))
        ),
        Line([m, n], DASHED.inked(Ink.GREEN)),
        *(
            Mark(
                between(m, n, index / 5),
                _("pt {name}", name=name),
                symbol=Symbol.DOT,
                diameter=1.2,
                ink=Ink.GREEN,
                towards=200,
                size=2.8,
            )
            for index, name in enumerate("mabcdn")
        ),
    ]
    return Drawing(
        "scheme",
        _("Scheme of the traverses"),
        shapes,
        box=(140, 110),
        notes=[
            traverses.NOT_ORIENTED,
            _("“st.” is a station and “pt” a point of the alignment. A bare a, b, c or d is a length."),
        ],
        legend=[
            (Symbol.TRIANGLE, _("Control point")),
            (THICK, _("Closed traverse")),
            (THICK.inked(Ink.BLUE), _("Open traverse")),
            (DASHED.inked(Ink.GREEN), _("Alignment m–n")),
        ],
        insets=[list(figure) for figure in (polar_sight("d"), _offsets(), _angular(), _linear())],
    )


def sketch(sheet: Sheet, values: Mapping[str, Value]) -> Drawing | None:
    return traverse_sketch(sheet, values, ROUTES)


# In the small figures the side runs from 2 leftwards to 3, which puts its right hand above it.
_START, _END, _POINT = spot(0, 27), spot(0, 0), spot(16, 16)


def _side(title: Shape, point: str) -> Iterator[Shape]:
    yield title
    yield Line([_START, _END], THICK)
    yield Mark(_START, "2", towards=160)
    yield Mark(_END, "3", towards=200)
    yield Mark(_POINT, point, symbol=Symbol.DOT, diameter=1.2, towards=45)


def _offsets() -> Iterator[Shape]:
    foot = spot(0, 16)
    yield from _side(heading(_("Offsets")), "p")
    yield Line([foot, _POINT], DASHED)
    yield Line([spot(2, 16), spot(2, 14), spot(0, 14)], PLAIN)
    yield Along(foot, _POINT, "o")
    yield Dimension(foot, _START, "s", 4)


def _angular() -> Iterator[Shape]:
    yield from _side(heading(_("Angular intersection")), "q")
    yield Line([_START, _POINT, _END], DASHED)
    yield Angle(_START, _END, _POINT, "β_2")
    yield Angle(_END, _POINT, _START, "β_3")


def _linear() -> Iterator[Shape]:
    mark = spot(0, 8)
    yield from _side(heading(_("Linear intersection")), "r")
    yield Line([_START, _POINT, mark], DASHED)
    yield Mark(mark, symbol=Symbol.DOT, diameter=1.2)
    yield Along(_START, _POINT, "a")
    yield Along(mark, _POINT, "b")
    yield Along(mark, _START, "c", below=True)
