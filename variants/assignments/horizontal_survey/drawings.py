"""The plan, the scheme of the task, and the student's own traverses."""

from collections.abc import Iterator, Mapping
from dataclasses import replace

from computations import angles, plane
from computations.plane import Point
from translations import _
from variants.assignments.horizontal_survey.published import CLOSED, OPEN, POLAR
from variants.drawing import (
    DASHED,
    PLAIN,
    THICK,
    Along,
    Angle,
    Area,
    Dimension,
    Drawing,
    Ink,
    Line,
    Mark,
    Shape,
    Symbol,
    Tint,
    between,
    features,
    plans,
    traverses,
)
from variants.drawing.sights import heading, polar_sight, spot
from variants.drawing.traverse_sketch import traverse_sketch
from variants.sheet import Sheet, Value

ROUTES = [traverses.Route("closed", CLOSED, back="83", fore="84"), traverses.Route("open", OPEN, back="84", fore="7")]
FEATURES = {row["point"]: row["feature"] for row in POLAR}

# The journal names each point's feature; these are those points in the order in which they lie.
RIGHT_BANK = ("27", "26", "25", "24", "23", "53", "52", "49")
LEFT_BANK = ("22", "21", "20", "50", "44")
ROAD = ("2", "3", "8", "7", "18", "45", "51", "56", "57")
FENCES = (("25", "30"), ("53", "54", "55"))
FOREST = ("14", "15", "16", "9", "10", "11", "13")
SHRUBS = ("4", "6", "42", "41")
SHRUB_EDGE = replace(features.BOUNDARY, beads=Symbol.SHRUB)


def drawings(sheet: Sheet) -> list[Drawing]:
    tables = dict.fromkeys(OPEN, "open") | dict.fromkeys(CLOSED, "closed") | dict.fromkeys(("83", "84"), "control")
    stations = {name: plans.position(sheet, table, name) for name, table in tables.items()}
    polar = {name: plans.position(sheet, "polar", name) for name in sheet.rows("polar.circle")}
    others = {
        name: plans.position(sheet, table, name)
        for table, column in (("offset", "along"), ("angular", "at_start"), ("linear", "mark"), ("align", "along"))
        for name in sheet.rows(f"{table}.{column}")
    }
    taken = [*stations.values(), *polar.values(), *others.values()]
    shapes = [
        *plans.grid(taken, 100),
        # The features are known by the numbers of the manual's points, and a teacher's own journal may have others.
        *(_features(polar, taken) if polar.keys() == FEATURES.keys() else ()),
        *(plans.station(at, name) for name, at in stations.items()),
        *(features.detail_point(at, name, FEATURES.get(name, "")) for name, at in (polar | others).items()),
    ]
    plan = Drawing(
        "plan",
        _("Plan of the horizontal survey"),
        shapes,
        scale=1000,
        north=True,
        notes=[plans.LOCAL_COORDINATES],
        legend=[
            features.LEGEND_BANK,
            features.LEGEND_ROAD,
            features.LEGEND_FENCE,
            features.LEGEND_POLE,
            (Tint.GREEN, _("Forest")),
            (SHRUB_EDGE, _("Shrubs")),
        ],
    )
    return [plan]


def scheme(sheet: Sheet) -> Drawing:
    places: dict[str, Point] = {
        **{"84": (40, 0), "1": (38, 34), "2": (62, 54), "3": (96, 48), "4": (106, 96), "5": (84, 130)},
        **{"6": (38, 140), "7": (0, 122), "83": (0, 62), "a": (28, 68), "b": (40, 104)},
    }
    m, n = between(places["5"], places["6"], 0.3), between(places["3"], places["4"], 0.3)
    shapes = [
        Line([places["83"], places["84"]], traverses.KNOWN_SIDE),
        *traverses.lettered(sheet, ROUTES[0], places),
        *traverses.lettered(sheet, ROUTES[1], places, Ink.BLUE, radius=8),
        *traverses.point_marks(sheet, places, ("83", "84")),
        Line([m, n], DASHED.inked(Ink.GREEN)),
        *(
            Mark(between(m, n, index / 5), name, symbol=Symbol.DOT, diameter=1.2, ink=Ink.GREEN, towards=200)
            for index, name in enumerate("mabcdn")
        ),
    ]
    return Drawing(
        "scheme",
        _("Scheme of the traverses"),
        shapes,
        box=(140, 110),
        notes=[traverses.NOT_ORIENTED],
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


def _features(polar: Mapping[str, Point], taken: list[Point]) -> Iterator[Shape]:
    right, left, road, forest, shrubs = (
        [polar[name] for name in names] for names in (RIGHT_BANK, LEFT_BANK, ROAD, FOREST, SHRUBS)
    )
    yield from features.river(right, left)
    yield features.river_name(between(right[0], left[0]), between(right[1], left[1]))
    # Points 50 and 23 are the ends of one side of the bridge, and 51 is on its axis.
    start, end, middle = polar["50"], polar["23"], polar["51"]
    across = plane.azimuth_between(start, end) + 90
    half = (middle[0] - start[0]) * angles.cos(across) + (middle[1] - start[1]) * angles.sin(across)
    deck = features.deck(plane.polar(start, across, half), plane.polar(end, across, half), 2 * abs(half))
    yield from features.bridge(deck)
    yield from features.road(road, deck)
    for fence in FENCES:
        yield Line([polar[name] for name in fence], features.FENCE, layer="FENCES")
    yield Area(forest, Tint.GREEN, layer="VEGETATION")
    yield Line(forest, features.BOUNDARY, layer="VEGETATION")
    yield from features.cover(forest, Symbol.TREE, taken)
    yield Line(shrubs, SHRUB_EDGE, layer="VEGETATION")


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
