"""The plan and the sketch of the network, the scheme of the task, and the student's own traverses."""

from collections.abc import Iterator, Mapping

from computations import plane
from computations.plane import Point
from translations import Words, _
from variants.assignments.tacheometric_survey.published import CLOSED, DIAGONAL, ZERO_ON
from variants.drawing import THICK, Drawing, Ink, Pen, Shape, Symbol, plans, shown, sights, traverses
from variants.drawing.relief import triangle_contours
from variants.drawing.traverse_sketch import traverse_sketch
from variants.sheet import Sheet, Value

ROUTES = [traverses.Route("closed", CLOSED), traverses.Route("diagonal", DIAGONAL, back="1", fore="6")]
LEGEND: list[tuple[Pen | Symbol, Words]] = [
    (Symbol.TRIANGLE, _("Control point")),
    (THICK, _("Closed traverse")),
    (THICK.inked(Ink.BLUE), _("Diagonal traverse")),
]
_STYLES = ((Ink.BLACK, 5), (Ink.BLUE, 10))  # the routes' inks, and the radii of their arcs


def drawings(sheet: Sheet) -> list[Drawing]:
    tables = dict.fromkeys(CLOSED, "closed") | {"7": "diagonal"}
    stations = {name: plans.position(sheet, table, name) for name, table in tables.items()}
    levels = {name: sheet[f"{table}_h.height.{name}"].number for name, table in tables.items()}
    network = Drawing(
        "network",
        _("Sketch of the survey network"),
        [*_measured_routes(sheet, stations), *traverses.point_marks(sheet, stations, ["1"])],
        box=(145, 170),
        north=True,
        notes=[_("Mean measured angles, and horizontal distances in metres.")],
        legend=LEGEND,
    )
    return [_plan(sheet, stations, levels), network]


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


def _plan(sheet: Sheet, stations: Mapping[str, Point], levels: Mapping[str, float]) -> Drawing:
    pickets = {name: _picket(sheet, stations, name) for name in sheet.rows("tacheo.stadia")}
    heights = {name: sheet[f"tacheo.height.{name}"].number for name in pickets}
    points = [*stations.values(), *pickets.values()]
    shapes = [
        *plans.grid(points, 200, squares=5, kilometres=True),
        *triangle_contours(points, [*levels.values(), *heights.values()], 0.5, 2),
        *(plans.station(at, name, levels[name]) for name, at in stations.items()),
        *(plans.picket(at, name, heights[name], 0.01) for name, at in pickets.items()),
    ]
    notes = [plans.interval_note(0.5), _("The grid is labelled in kilometres")]
    return Drawing(
        "plan",
        _("Plan of the tacheometric survey"),
        shapes,
        scale=2000,
        papers=["A1"],
        north=True,
        notes=[*notes, plans.LOCAL_COORDINATES, plans.LOCAL_HEIGHTS],
    )


def _picket(sheet: Sheet, stations: Mapping[str, Point], name: str) -> Point:
    station = str(sheet.values[f"tacheo.station.{name}"])
    table = "diagonal" if station == "7" else "closed"
    azimuth = sheet[f"{table}.azimuth.{station}-{ZERO_ON[station]}"].number + sheet[f"tacheo.circle.{name}"].number
    return plane.polar(stations[station], azimuth, sheet[f"tacheo.distance.{name}"].number)


def _measured_routes(sheet: Sheet, stations: Mapping[str, Point]) -> Iterator[Shape]:
    for route, (ink, radius) in zip(ROUTES, _STYLES, strict=True):
        journal = sheet[f"{route.table}_journal.angle.2"].table.columns
        angles, sides = ({row: shown(cell) for row, cell in journal[key].items()} for key in ("angle", "distance"))
        yield from traverses.route_shapes(route, stations, angles, sides, THICK.inked(ink), radius)
