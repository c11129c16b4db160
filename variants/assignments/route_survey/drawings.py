"""The longitudinal profile, the cross-sections, and the student's own profile."""

from collections.abc import Iterator, Mapping
from dataclasses import replace
from itertools import pairwise

from computations.plane import Point
from computations.rounding import floor_to
from translations import _
from variants.assignments.route_survey.plan import LEGS
from variants.assignments.route_survey.published import CHAINAGES, CROSS_POINTS
from variants.assignments.route_survey.schemes import TURNS, scheme, small_problems
from variants.drawing import (
    DESIGN,
    PLAIN,
    THIN,
    Area,
    Drawing,
    Ink,
    Label,
    Line,
    Mark,
    Shape,
    Symbol,
    Text,
    Tint,
    bands,
    entry,
    features,
    profiles,
    shown,
    signs,
)
from variants.drawing.alignment import plan_band
from variants.drawing.profile_sketch import Entered, profile_sketch
from variants.drawing.sites import Kind
from variants.sheet import Sheet, Value

__all__ = ["drawings", "scheme", "sketch"]

_SCALE = 5000
_BREAKS = ("pk0", "pk3+10", "pk4", "pk7", "pk10")
_RIVER = (CHAINAGES["pk3+26"], CHAINAGES["pk3+50"])
# The manual's picket book is lost, so these are ours: metres to the right, and stretches of land.
_BENCHMARKS = {"rp1": -25, "rp2": 30}
_LANDS = (
    (0, 170, Kind.ARABLE),
    (170, 326, Kind.HAYFIELD),
    (350, 520, Kind.PASTURE),
    (520, 640, Kind.FOREST),
    (640, 1000, Kind.ARABLE),
)


def drawings(sheet: Sheet) -> list[Drawing]:
    sections = {picket: (sheet.row_label(picket), _cross_section(sheet, picket)) for picket in ("pk7", "pk9")}
    return [
        _profile(sheet),
        profiles.cross_sections("cross-sections", dict(sections.values()), 1000, 10),
        *(profiles.cross_section(f"cross-section-{picket}", *each, 1000, 10) for picket, each in sections.items()),
        small_problems(sheet),
    ]


def sketch(sheet: Sheet, values: Mapping[str, Value]) -> Drawing | None:
    points = [
        Entered(
            sheet.row_label(point),
            chainage,
            entry(values, f"profile.ground.{point}", f"journal.height.{point}"),
            entry(values, f"profile.design.{point}"),
            entry(values, f"profile.working.{point}"),
        )
        for point, chainage in CHAINAGES.items()
    ]
    return profile_sketch(points, list(_entered_zeros(values)))


def _entered_zeros(values: Mapping[str, Value]) -> Iterator[Point]:
    """On the student's grade line where its height is not entered. One that is far off its side is not drawn."""
    for (first, start), (second, end) in pairwise(CHAINAGES.items()):
        x, height = (entry(values, f"profile.{key}.{first}-{second}") for key in ("zero", "zero_height"))
        before, after = (entry(values, f"profile.design.{point}") for point in (first, second))
        if x is not None and 0 < x <= 100:
            if height is not None:
                yield height, start + x
            elif before is not None and after is not None:
                yield before + (after - before) * x / (end - start), start + x


def _profile(sheet: Sheet) -> Drawing:
    columns, chainages = sheet["profile.ground.pk0"].table.columns, list(CHAINAGES.values())
    ground, design = ([(columns[key][p].number, at) for p, at in CHAINAGES.items()] for key in ("ground", "design"))
    datum, length = floor_to(min(ground)[0] - 20, 5), chainages[-1]
    first, third = (sheet[f"grade.adopted.{section}"].number for section in ("pk0-pk3+10", "pk4-pk7"))
    bearings = [" ".join(shown(sheet[f"sheet.{key}.{leg}"]) for key in ("quadrant", "bearing")) for leg in LEGS]
    rows = [
        bands.Band(_("Plan of the strip"), 20, lambda strip: _strip_plan(sheet, strip, length)),
        bands.grades([CHAINAGES[point] for point in _BREAKS], [first, 0, third, sheet["brief.last_grade"].number]),
        bands.design_heights(chainages, [shown(columns["design"][point]) for point in CHAINAGES]),
        bands.ground_heights(chainages, [shown(columns["ground"][point]) for point in CHAINAGES]),
        bands.distances(chainages, unwritten=100),
        bands.pickets(length),
        plan_band(sheet, TURNS, length, bearings),
        bands.Band(_("Kilometres"), 10, _kilometres),
    ]
    shapes = [
        *profiles.profile(ground, datum, rows, _SCALE, stretch=10),
        *profiles.grade_line(design, [columns["working"][point].number for point in CHAINAGES], angle=90, lift=10),
        *profiles.zero_points(list(_zeros(sheet)), datum, _SCALE),
    ]
    for name, picket, index, side in (("rp1", "pk0", 0, 1), ("rp2", "pk10", -1, -1)):
        over_fill = (design[index][0] + 4.5, design[index][1])  # its mark takes 9 mm
        top = over_fill if design[index] >= ground[index] else ground[index]
        height = sheet[f"benchmark.height.{name}"].number
        offset = _BENCHMARKS[name]
        aside = _("right {metres} m", metres=offset) if offset > 0 else _("left {metres} m", metres=-offset)
        shapes += profiles.benchmark_flag(top, sheet.row_label(name), height, side, [sheet.row_label(picket), aside])
    notes = [
        _("Blue: the height of each point of zero work, and its distances from the neighbouring points."),
        _("The land uses of the strip and the ties of the benchmarks are an example: there is no picket book."),
    ]
    return Drawing("profile", profiles.TITLE, shapes, scale=_SCALE, stretch=10, papers=("A3", "A2"), notes=notes)


def _zeros(sheet: Sheet) -> Iterator[tuple[Point, float, float]]:
    for first, second in pairwise(CHAINAGES):
        if not sheet[f"profile.zero.{first}-{second}"].absent:
            x, y, height = (sheet[f"profile.{k}.{first}-{second}"].number for k in ("zero", "zero_rest", "zero_height"))
            yield (height, CHAINAGES[first] + x), x, y


def _strip_plan(sheet: Sheet, strip: bands.Strip, length: float) -> Iterator[Shape]:
    yield from _lands(strip, {sheet[f"curve.vertex.{row}"].number: turn for row, turn in TURNS.items()})
    for (name, offset), chainage, way in zip(_BENCHMARKS.items(), (0, length), (90, 270), strict=True):
        at = strip.at(chainage, -offset * strip.zoom)
        yield Mark(at, sheet.row_label(name), symbol=Symbol.BENCHMARK, towards=way, size=2.2, layer=bands.LAYER)
    banks = [strip.divider(chainage, Ink.BLUE) for chainage in _RIVER]
    yield Area([*banks[0].points, *banks[1].points[::-1]], Tint.WATER, layer="WATER")
    yield from banks
    yield Text(strip.at(sum(_RIVER) / 2, 1.5), _("river"), "left", angle=90, ink=Ink.BLUE, size=2.2, layer="WATER")
    yield from (strip.divider(chainage) for chainage in (0, length))
    yield Line([strip.at(0), strip.at(length)], DESIGN, layer=bands.LAYER)
    for row, turn in TURNS.items():
        vertex = sheet[f"curve.vertex.{row}"]
        at = strip.at(vertex.number)
        yield Line([at, strip.at(vertex.number, -5 * turn, 9)], PLAIN.inked(Ink.RED), arrow=1, layer=bands.LAYER)
        yield Mark(at, diameter=1.2, ink=Ink.RED, layer=bands.LAYER)
        text = "\n".join([sheet.row_label(f"vu{row}"), shown(vertex)])
        yield Text(strip.at(vertex.number, 4.5 * turn), text, size=2.2, layer=bands.LAYER)


def _lands(strip: bands.Strip, turns: Mapping[float, int]) -> Iterator[Shape]:
    """Their signs and names keep clear of the names and arrows of the `turns`, which go by their chainages."""
    for start, end, kind in _LANDS:
        name, tint, sign = signs.LANDS[kind]
        edges = [replace(strip.divider(chainage), pen=features.BOUNDARY) for chainage in (start, end)]
        yield from [Area([*edges[0].points, *edges[1].points[::-1]], tint, layer=bands.LAYER)] if tint else []
        yield edges[1]
        for up in (-5.5, 5.5):
            taken = [(vertex - (55 if turn * up > 0 else 10), vertex + 55) for vertex, turn in turns.items()]
            free = [at for at in range(start + 20, end - 10, 26) if not any(low < at < high for low, high in taken)]
            if sign:
                marks = (Mark(strip.at(at, up), symbol=sign, diameter=1.8, ink=Ink.GREEN) for at in free)
                yield from (replace(mark, layer=bands.LAYER) for mark in marks)
            else:
                yield Label(strip.at(free[len(free) // 2], up), str(name).lower(), towards=None, layer=bands.LAYER)


def _kilometres(strip: bands.Strip) -> Iterator[Shape]:
    for number, side in ((0, 1), (1, -1)):
        yield Line([strip.at(1000 * number, strip.half), strip.at(1000 * number, 2.5)], THIN, layer=bands.LAYER)
        yield Mark(strip.at(1000 * number), symbol=Symbol.HALF, diameter=5, layer=bands.LAYER)
        yield Text(strip.at(1000 * number, right=5 * side), str(number), layer=bands.LAYER)


def _cross_section(sheet: Sheet, picket: str) -> dict[float, tuple[str, float]]:
    points = {0.0: (sheet.row_label(picket), sheet[f"profile.ground.{picket}"].number)}
    for point, row in CROSS_POINTS.items():
        if point.startswith(picket):
            points[int(row["offset"])] = sheet.row_label(point), sheet[f"cross.ground.{point}"].number
    return points
