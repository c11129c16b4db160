"""A grid of squares of any outline: its plan, the figures at its nodes, its contours and its scheme."""

import math
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from functools import cached_property

import shapely

from computations.earthworks import Grid
from computations.plane import Point
from translations import Words, _
from variants.drawing.parts import between, fixed
from variants.drawing.plans import interval_note
from variants.drawing.relief import square_contours
from variants.drawing.shapes import Contour, Drawing, Label, Line, Mark, Shape, Text, off, toward, verbatim
from variants.drawing.styles import PLAIN, THIN, Ink, Symbol
from variants.sheet import Sheet
from variants.sheet.notation import show_number
from variants.tables import earthworks

_SCALES = [step * 10**power for power in range(6, -2, -1) for step in (5, 2.5, 2, 1)]
_ROOMY, _TIGHT = 40, 25  # mm of paper for a square's side
_A0 = (740, 1080)  # what its margins leave
_WIDEST = 1.08  # of the letters, as a share of the font size
_SCREEN, _SCREEN_SQUARE = 300, 28  # mm for a whole scheme, and for a square of it
# What may be written at a node, and where it stands: up (1) or down, right (1) or left.
_QUARTERS: dict[str, tuple[Words, int, int, Ink]] = {
    "ground": (earthworks.GROUND, -1, 1, Ink.BLACK),
    "design": (earthworks.DESIGN, 1, 1, Ink.RED),
    "working": (_("Working mark"), 1, -1, Ink.RED),
    "name": (earthworks.NODE, -1, -1, Ink.GREY),
}


@dataclass(frozen=True)
class Site:
    """The node of row 0 and column 0 is at (0, 0). Rows run north, or with `southwards` down the sheet."""

    sheet: Sheet
    grid: Grid
    side: float
    southwards: bool = False

    def at(self, node: str) -> Point:
        row, column = self.grid.nodes[node]
        return (-row if self.southwards else row) * self.side, column * self.side

    def along(self, side: tuple[str, str], share: float) -> Point:
        return between(self.at(side[0]), self.at(side[1]), share)

    def name(self, node: str) -> str:
        return verbatim(self.sheet.row_label(node))

    def numbers(self, column: str) -> dict[str, float]:
        """A column of the sheet, such as `earth.design`, by node."""
        return {node: self.sheet[f"{column}.{node}"].number for node in self.grid.nodes}

    @cached_property
    def size(self) -> tuple[int, int]:
        """In squares, across and up."""
        rows, columns = zip(*self.grid.nodes.values(), strict=True)
        return max(columns) - min(columns), max(rows) - min(rows)

    @cached_property
    def scale(self) -> float | None:
        """1:500 for squares of 20 m. None where the figures could not be read on the largest paper."""
        for least in (_ROOMY, _TIGHT):
            scale = next((scale for scale in _SCALES if self.side * 1000 / scale >= least), _SCALES[-1])
            if all(n * self.side * 1000 / scale <= room for n, room in zip(sorted(self.size), _A0, strict=True)):
                return scale
        return None

    @property
    def on_paper(self) -> float:
        """A square's side in millimetres."""
        return self.side * 1000 / self.scale if self.scale else _ROOMY

    @property
    def on_screen(self) -> float:
        return min(_SCREEN_SQUARE, _SCREEN / max(self.size))

    @cached_property
    def outline(self) -> shapely.Geometry:
        return shapely.union_all([shapely.Polygon(map(self.at, nodes)) for nodes in self.grid.squares.values()])

    def clipped(self, contour: Contour) -> list[Contour]:
        """Its parts that lie on the site."""
        line = shapely.LineString(contour.points)
        parts = [line] if self.outline.covers(line) else shapely.get_parts(line.intersection(self.outline))
        merged = shapely.line_merge(shapely.MultiLineString([p for p in parts if p.length > 0.01]), directed=True)
        return [replace(contour, points=list(part.coords)) for part in shapely.get_parts(merged)]

    def lines(self) -> list[Line]:
        return [Line([self.at(start), self.at(end)], THIN, layer="GRID") for start, end in self.grid.sides]

    def plan(self, key: str, title: Words, shapes: Iterable[Shape], **columns: Mapping[str, float]) -> Drawing:
        """The grid to scale. `ground`, `design` and `working` are written round each node, as a key explains."""
        heights = columns.get("ground") or columns.get("design") or {}
        drawn = [*self.lines(), *shapes]
        for node in self.grid.nodes:
            at, height = self.at(node), heights.get(node, 0)
            texts = {kind: fixed(numbers[node], plus=kind == "working") for kind, numbers in columns.items()}
            drawn += [Mark(at, symbol=Symbol.DOT, diameter=0.8, height=height, layer="NODES")]
            drawn += _quarters(at, texts | {"name": _shortened(self.name(node), self.on_paper)})
        cross = [Line([off((0, 0), -up, -right), off((0, 0), up, right)], THIN) for up, right in ((5, 0), (0, 28))]
        return Drawing(
            key,
            title,
            drawn,
            scale=self.scale,
            papers=("A4", "A3", "A2", "A1", "A0"),
            box=(self.size[0] * _ROOMY, self.size[1] * _ROOMY),
            lettering=2.5,
            notes=[self.side_note()],
            insets=[[*cross, *_quarters((0, 0), {kind: _QUARTERS[kind][0] for kind in [*columns, "name"]})]],
        )

    def picture(self, key: str, title: Words, shapes: Iterable[Shape]) -> Drawing:
        """The grid for a page, with the names of as many nodes as have room."""
        names = {node: _shortened(self.name(node), _ROOMY) for node in self.grid.nodes}
        labels = [
            text
            for node in self.spaced(3.2 * _WIDEST * max(map(len, names.values())) + 1)
            for text in _quarters(self.at(node), {"name": names[node]}, Ink.BLACK)
        ]
        box = (self.size[0] * self.on_screen, self.size[1] * self.on_screen)
        return Drawing(key, title, [*self.lines(), *shapes, *labels], box=box)

    def spaced(self, millimetres: float) -> list[str]:
        """The nodes of every so many rows and columns, which are at least so far apart in a `picture`."""
        every = math.ceil(millimetres / self.on_screen)
        top, left = next(iter(self.grid.nodes.values()))
        return [node for node, (i, j) in self.grid.nodes.items() if (i - top) % every == (j - left) % every == 0]

    def side_note(self) -> Words:
        return _("The side of a square is {side} m.", side=show_number(self.side))


def noted(drawing: Drawing, *notes: Words) -> Drawing:
    return replace(drawing, notes=[*drawing.notes, *notes])


def grid_scheme(site: Site, shapes: Sequence[Shape] = ()) -> Drawing:
    dots = (Mark(site.at(node), symbol=Symbol.DOT, diameter=1) for node in site.spaced(4))
    drawing = site.picture("scheme", _("Scheme of the grid"), [*dots, *shapes])
    if site.southwards:
        return noted(drawing, site.side_note(), _("A square is named after its top left node."))
    return noted(drawing, site.side_note(), _("A square is named after its bottom left node."))


def axes(site: Site) -> list[Shape]:
    """x and y, carried on from the grid's first column and first row."""
    across, up = site.size
    shapes: list[Shape] = []
    for name, end, azimuth in (("x", (up * site.side, 0.0), 0), ("y", (0.0, across * site.side), 90)):
        tip = toward(end, azimuth, 10)
        shapes += [Line([(0, 0), tip], PLAIN, arrow=1), Label(tip, name, towards=azimuth)]
    return shapes


def height_plan(site: Site, ground: Mapping[str, float], interval: float) -> Drawing:
    contours = ground_contours(site, ground, interval)
    return noted(site.plan("plan", _("Height plan of the site"), contours, ground=ground), interval_note(interval))


def ground_contours(site: Site, ground: Mapping[str, float], interval: float) -> list[Contour]:
    heights = {site.at(node): height for node, height in ground.items()}
    xs, ys = (_without_gaps(values, site.side) for values in zip(*heights, strict=True))
    rows = [[heights.get((x, y), math.nan) for y in ys] for x in xs]
    traced = square_contours(xs, ys, rows, interval, 4 * interval, label_all=True)
    return [part for contour in traced for part in site.clipped(contour)]  # a rounded bend may bulge over the edge


def _without_gaps(values: Sequence[float], side: float) -> list[float]:
    """Also the rows between two separate parts of a site, or contours would join the parts."""
    return [index * side for index in range(round(min(values) / side), round(max(values) / side) + 1)]


def _quarters(at: Point, texts: Mapping[str, Words], ink: Ink | None = None) -> Iterator[Text]:
    for kind, text in texts.items():
        _heading, up, right, own_ink = _QUARTERS[kind]
        yield Text(
            off(at, 0.9 * up, 0.9 * right),
            text,
            "left" if right > 0 else "right",
            "bottom" if up > 0 else "top",
            ink=ink or own_ink,
            layer=f"NODES_{kind.upper()}",
        )


def _shortened(name: str, square: float) -> str:
    """A name shares its side of the square with the next node's height."""
    letters = int((square - 14) / (2.5 * _WIDEST))
    return name if len(name) <= letters else name[: letters - 1] + "…"
