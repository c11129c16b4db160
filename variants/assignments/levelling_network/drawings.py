"""The squares as a field journal, the plan with contours, and the class III network."""

from collections.abc import Callable, Iterator

from computations import plane
from computations.plane import Point
from translations import Words, _
from variants.assignments.levelling_network.network import ROUTES
from variants.assignments.levelling_network.published import BENCHMARKS, GRID, LINES, NEAR, SETUPS, cross_side
from variants.drawing import (
    DASHED,
    HAIR,
    PLAIN,
    THICK,
    Along,
    Drawing,
    Ink,
    Label,
    Line,
    Mark,
    Pen,
    Shape,
    Symbol,
    plans,
    shown,
    table,
)
from variants.drawing.relief import square_contours
from variants.sheet import Cell, Sheet

_SIDE, _INTERVAL = 20, 0.25  # m
_NODES = {node: (-_SIDE * row, _SIDE * column) for node, (row, column) in GRID.nodes.items()}
_EDGE = 4 * _SIDE
_INKS = (Ink.BLUE, Ink.RED, Ink.GREEN, Ink.BROWN)  # of the stations
_NETWORK = {"rp1": (50, 0), "rp2": (50, 150), "rp3": (-28, 75), "j1": (40, 45), "j2": (40, 105), "j3": (0, 75)}
_LEGEND: list[tuple[Pen | Symbol, Words]] = [
    (Symbol.SQUARE, _("Station")),
    (PLAIN, _("Sight to a tie point")),
    (HAIR, _("Sight to an intermediate point")),
    (DASHED, _("Sight for the cross sum only")),
]


def drawings(sheet: Sheet) -> list[Drawing]:
    return [_journal(sheet), _plan(sheet), _adjusted_network(sheet)]


def scheme(sheet: Sheet) -> Drawing:
    network = _network(sheet, lambda point: (point[0] * 0.45 - 118, point[1] * 0.55 - 8))
    shapes = [*_squares(sheet, readings=False), *network]
    return Drawing("scheme", _("Scheme of the squares and the network"), shapes, box=(135, 185), legend=_LEGEND)


def _grid(pen: Pen) -> Iterator[Shape]:
    for step in range(_SIDE, _EDGE, _SIDE):
        yield Line([(-step, 0), (-step, _EDGE)], pen, layer="GRID")
        yield Line([(0, step), (-_EDGE, step)], pen, layer="GRID")
    yield Line([(0, 0), (0, _EDGE), (-_EDGE, _EDGE), (-_EDGE, 0)], THICK, closed=True, layer="BOUNDARY")


def _journal(sheet: Sheet) -> Drawing:
    notes = [_("Readings are in millimetres, each in the colour of its station. The tie has black and red ones.")]
    shapes = list(_squares(sheet, readings=True))
    title = _("Field journal of the squares")
    return Drawing("journal", title, shapes, box=(160, 160), lettering=2.7, north=True, notes=notes, legend=_LEGEND)


def _squares(sheet: Sheet, readings: bool) -> Iterator[Shape]:
    def sight(station: Point, node: Point, pen: Pen, *cells: Cell) -> Iterator[Shape]:
        yield Line([station, node], pen)
        if readings:
            towards = plane.azimuth_between(node, station)
            yield Label(node, "\n".join(map(shown, cells)), towards=towards, spread=70, ink=pen.ink)

    yield from _grid(Pen(0.15, Ink.GREY))
    yield from (Mark(at, node, symbol=Symbol.DOT, diameter=1.2, towards=315) for node, at in _NODES.items())
    for index, (setup, ink) in enumerate(zip(SETUPS, _INKS, strict=True)):
        number, previous, (x, y) = setup.station, SETUPS[index - 1], _NODES[NEAR[setup.station]]
        # Towards the middle of the site, where no sight passes through another node.
        at = (x + (-x - _EDGE / 2) / 4, y + (_EDGE / 2 - y) / 2.2)
        yield Mark(at, number, symbol=Symbol.SQUARE, diameter=2.4, ink=ink, size=3.6)
        for staff, node in (("back", setup.back), ("fore", setup.fore)):
            yield from sight(at, _NODES[node], PLAIN.inked(ink), sheet[f"squares.{staff}_black.{number}"])
        for node in setup.sides:
            yield from sight(at, _NODES[node], HAIR.inked(ink), sheet[f"squares.side.{node}"])
        yield from sight(at, _NODES[previous.sides[0]], DASHED.inked(ink), sheet[f"cross.check.{cross_side(previous)}"])

    benchmark, tie = (-62, -17), (-47, -14)
    yield Mark(benchmark, sheet.row_label("rp"), symbol=Symbol.BENCHMARK, diameter=2.6, towards=180)
    yield Mark(tie, symbol=Symbol.SQUARE, diameter=2.4)
    for staff, point in (("back", benchmark), ("fore", _NODES["c1"])):
        yield from sight(tie, point, PLAIN, sheet[f"tie.{staff}_black"], sheet[f"tie.{staff}_red"])


def _plan(sheet: Sheet) -> Drawing:
    cells = {at: sheet[f"plan.height.{node}"] for node, at in _NODES.items()}
    xs, ys = (sorted(set(values)) for values in zip(*cells, strict=True))
    heights = [[cells[x, y].number for y in ys] for x in xs]
    shapes = [*_grid(HAIR), *square_contours(xs, ys, heights, _INTERVAL, 1, label_all=True)]
    for node, at in _NODES.items():
        # Inside the boundary, so that the plan keeps to A4.
        towards = 45 if at[1] < _EDGE else 315
        cell = cells[at]
        shapes.append(Mark(at, node, shown(cell), diameter=1, towards=towards, height=cell.number, layer="PICKETS"))
    notes = [plans.interval_note(_INTERVAL)]
    return Drawing("plan", _("Plan of the levelled site"), shapes, scale=500, north=True, notes=notes)


def _network(sheet: Sheet, moved: Callable[[Point], Point]) -> Iterator[Shape]:
    for line in LINES:
        yield Line([moved(_NETWORK[point]) for point in line.split("-")], PLAIN, arrow=0.9)
    for point, at in _NETWORK.items():
        symbol = Symbol.BENCHMARK if point in BENCHMARKS else Symbol.CIRCLE
        yield Mark(moved(at), sheet.row_label(point), symbol=symbol, diameter=2.6, towards=0 if at[0] > 0 else 100)


def _adjusted_network(sheet: Sheet) -> Drawing:
    shapes = list(_network(sheet, lambda point: point))
    for line in LINES:
        start, end = (_NETWORK[point] for point in line.split("-"))
        h, length = (shown(sheet[f"lines.{key}.{line}"]) for key in ("h_mean", "length"))
        shapes += [Along(start, end, f"h = {h}"), Along(start, end, f"L = {length}", below=True)]
    columns = [sheet["routes.f_h.loop"].table.columns[key] for key in ("length", "f_h", "f_h_limit")]
    rows: list[list[Words]] = [[_("Route"), *(column.symbol for column in columns)]]
    for route, points in ROUTES.items():
        rows.append([sheet.row_label("-".join(points)), *(shown(column[route]) for column in columns)])
    return Drawing(
        "network",
        _("Scheme of the class III network"),
        shapes,
        box=(150, 100),
        notes=[_("Height differences and misclosures are in millimetres, lengths in kilometres.")],
        insets=[list(table(rows, (45, 18, 18, 18)))],
    )
