"""The plan and the sketch of the network, the scheme of the task, and the student's own traverses."""

from collections.abc import Iterator, Mapping
from dataclasses import replace

from computations.plane import Point
from translations import Words, _
from variants.assignments.tacheometric_survey import situation
from variants.assignments.tacheometric_survey.published import CLOSED, DIAGONAL
from variants.drawing import (
    THICK,
    Drawing,
    Ink,
    Pen,
    Shape,
    Symbol,
    field_sketches,
    shown,
    sights,
    topography,
    traverses,
)
from variants.drawing.traverse_sketch import traverse_sketch
from variants.sheet import Sheet, Value

ROUTES = [traverses.Route("closed", CLOSED), traverses.Route("diagonal", DIAGONAL, back="1", fore="6")]
LEGEND: list[tuple[Pen | Symbol, Words]] = [
    (Symbol.TRIANGLE, _("Control point")),
    (THICK, _("Closed traverse")),
    (THICK.inked(Ink.BLUE), _("Diagonal traverse")),
]
_STYLES = ((Ink.BLACK, 5), (Ink.BLUE, 10))  # the routes' inks, and the radii of their arcs
site = situation.site


def drawings(sheet: Sheet) -> list[Drawing]:
    found = site(sheet)
    stations = {name: station.at for name, station in found.stations.items()}
    plan = topography.plan(found, _("Plan of the tacheometric survey"), index=2, step=0.01, grades=range(5, 45, 5))
    network = Drawing(
        "network",
        _("Sketch of the survey network"),
        [*_measured_routes(sheet, stations), *traverses.point_marks(sheet, stations, ["1"])],
        box=(145, 170),
        north=True,
        notes=[_("Mean measured angles, and horizontal distances in metres.")],
        legend=LEGEND,
    )
    return [replace(plan, papers=["A1"]), network]


def field_sketch(sheet: Sheet) -> Drawing:
    return field_sketches.field_sketch(site(sheet), ("1", "2"), (165, 150))


def scheme(sheet: Sheet) -> Drawing:
    places: dict[str, Point] = {
        **{"1": (62, 8), "2": (92, 58), "3": (76, 128), "4": (14, 136)},
        **{"5": (0, 78), "6": (12, 14), "7": (48, 80)},
    }
    routes = zip(ROUTES, _STYLES, strict=True)
    return Drawing(
        "scheme",
        _("Scheme of the traverses"),
        [
            *(shape for route, style in routes for shape in traverses.lettered(sheet, route, places, *style)),
            *traverses.point_marks(sheet, places, ["1"]),
        ],
        notes=[traverses.NOT_ORIENTED],
        legend=LEGEND,
        insets=[list(sights.polar_sight("L")), list(sights.stadia_sight("V"))],
    )


def sketch(sheet: Sheet, values: Mapping[str, Value]) -> Drawing | None:
    return traverse_sketch(sheet, values, ROUTES)


def _measured_routes(sheet: Sheet, stations: Mapping[str, Point]) -> Iterator[Shape]:
    for route, (ink, radius) in zip(ROUTES, _STYLES, strict=True):
        journal = sheet[f"{route.table}_journal.angle.2"].table.columns
        angles, sides = ({row: shown(cell) for row, cell in journal[key].items()} for key in ("angle", "distance"))
        yield from traverses.route_shapes(route, stations, angles, sides, THICK.inked(ink), radius)
