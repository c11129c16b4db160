"""A student at a CAD program. It shares no code with our DXF writer, and picks its habits by a seed.

A drawing is first a list of `Thing`s in millimetres of paper, so that a test can plant a fault before it is written.
"""

import cmath
import math
from collections import defaultdict
from dataclasses import dataclass, field
from functools import cache
from io import BytesIO, StringIO
from itertools import pairwise
from random import Random

import ezdxf
import numpy as np
import shapely
from ezdxf.enums import TextEntityAlignment

from grading.checking import Verdict
from grading.drafts import Tolerances
from grading.drafts.judging import judge_file
from grading.drafts.marking import versions
from translations import speaking
from variants import catalogue, problems

NOISE = 0.06  # mm each way, which keeps a side within its 0.2 mm
ONE_OF_EACH_KIND = [
    ("site-survey", "plan"),
    ("route-survey", "profile"),
    ("route-levelling", "cross-section"),
    ("site-grading", "earthworks"),
    ("building-setout", "set-out"),
    ("crane-rails", "plan"),
]


@dataclass
class Thing:
    shape: str  # point, line, curve or text
    kind: str
    name: str
    at: list
    text: str = ""
    under: str = ""
    angle: float = 0


@dataclass
class Sheet:
    draft: object
    random: Random
    things: list = field(default_factory=list)

    def find(self, kind, name=None, shape=None):
        return [t for t in self.things if t.kind == kind and name in (None, t.name) and shape in (None, t.shape)]

    def drop(self, things):
        self.things = [thing for thing in self.things if all(thing is not other for other in things)]

    def add(self, *arguments, **options):
        self.things.append(Thing(*arguments, **options))


@cache
def problem_of(slug, seed="1"):
    return problems.simulated(catalogue.get(slug), seed)


@cache
def draft_of(slug, name, seed="1"):
    return versions(problem_of(slug, seed), name, {})[0][1]


def marked(data, draft, *others, tolerances=None):
    """In this process, which is quicker than a contained one."""
    return judge_file(data, [(Verdict.RIGHT, draft), *others], tolerances or Tolerances(), 0.5)


def findings(marks):
    return [(check.kind, str(check.name), check.verdict.value) for check in marks.findings]


def drawn(draft, seed, moved=None, bars=""):
    """`moved` has the millimetres by which points are misplaced, by kind and name. Lines and labels go with them."""
    random = Random(seed)
    sheet, places, apart = Sheet(draft, random), {}, random.uniform(70, 130)
    shifts = {spot.at: (moved or {}).get((spot.kind, str(spot.name)), 0) for spot in draft.spots}

    def place(point):
        if point not in places:
            x = point[0] + (1000 - apart / 1000 if point[0] < draft.parted else 0)
            noise = complex(random.uniform(-NOISE, NOISE), random.uniform(-NOISE, NOISE))
            places[point] = complex(point[1], x * draft.stretch) * 1000 / draft.scale + noise + shifts.get(point, 0)
        return places[point]

    _points(sheet, place, bars or Random(f"bars {seed}").choice(["", "at the point", "under the name"]))
    _lines(sheet, place)
    _numbers(sheet, place)
    if draft.grid:
        _grid(sheet, [place(spot.at) for spot in draft.spots])
    if draft.relief:
        _contours(sheet, place)
    corner = complex(min(at.real for at in places.values()), max(at.imag for at in places.values())) + 130j
    sheet.add("text", "title", "", [corner], f"Масштаб 1:{draft.scale:g}")
    return sheet


def _points(sheet, place, bars):
    draft, random = sheet.draft, sheet.random
    heights = {number.near[0]: number for number in draft.numbers if number.kind == "height"}
    prefix, offset = (
        random.choice(["", "", "ст.", "Ст ", "т. "]),
        cmath.rect(random.uniform(1.5, 4), random.uniform(0, 1.5)),
    )
    on_lines = {point for run in draft.runs for piece in run.pieces for point in piece}
    for spot in draft.spots:
        name, at = str(spot.name), place(spot.at)
        if spot.named or spot.at not in on_lines or random.random() < 0.2:
            sheet.add("point", spot.kind, name, [at])
        if spot.named:
            with speaking("ru"):
                text = (prefix if spot.kind == "station" else "") + str(spot.name)
            under = _figure(heights[spot.at]) if spot.at in heights else ""
            start = at + offset + random.uniform(-1, 1)
            sheet.add("text", spot.kind, name, [start], text, under)
            if under and bars:
                sheet.add(
                    "line",
                    "bar",
                    name,
                    [at + 1.2, at + 9] if bars == "at the point" else [start - 0.4j, start + 8 - 0.4j],
                )


def _lines(sheet, place):
    for run in sheet.draft.runs:
        for piece in run.pieces:
            line = [place(point) for point in piece]
            if not run.width:
                sheet.add("curve" if run.curved else "line", run.kind, str(run.name), line)
                continue
            for hand in (-1, 1):
                edge = _shapely(line).offset_curve(hand * run.width * 500 / sheet.draft.scale, join_style="mitre")
                sheet.add("line", run.kind, str(run.name), [complex(*pair) for pair in edge.coords])
    for side in sheet.draft.sides if sheet.random.random() < 0.5 else ():
        sheet.add("line", "side", str(side.name), [place(end) for end in side.ends])


def _numbers(sheet, place):
    draft, random = sheet.draft, sheet.random
    named = {spot.at for spot in draft.spots if spot.named}
    datum = min(place(spot.at).imag for spot in draft.spots) - 45
    rows = {kind: index for index, kind in enumerate(dict.fromkeys(number.kind for number in draft.numbers))}
    for index, number in enumerate(draft.numbers):
        if (number.kind == "height" and number.near[0] in named) or (number.optional and number.kind == "zero rest"):
            continue
        at, angle = np.mean([place(point) for point in number.near]), 0
        if number.column:
            at, angle = complex(at.real + random.uniform(-1, 1), datum - 16 * rows[number.kind] - 4 * (index % 2)), 90
        elif len(number.near) == 1 and math.isinf(number.reach):
            at += 6 - 5j - 4j * (number.kind == "y")
        elif len(number.near) == 1:
            at += (1 - 3.5j, 1 + 1j, -10 + 1j)[rows[number.kind] % 3]
        else:
            at += 4j * (rows[number.kind] % 3 - 1)
        sheet.add("text", number.kind, str(number.name), [at], _figure(number), angle=angle)
    if draft.section:
        ground = [place(spot.at) for spot in draft.spots if spot.kind == "ground"]
        for at in ground:
            sheet.add("line", "ordinate", "", [complex(at.real, datum), at])
        for zero in draft.zeros if Random(str(datum)).random() < 0.7 else ():
            sheet.add("line", "zero", str(zero.name), [complex(place(zero.at).real, datum), place(zero.at)])
        for row in range(len(rows) + 1 if ground else 0):
            ends = (min(at.real for at in ground) - 60, max(at.real for at in ground))
            sheet.add("line", "band", "", [complex(end, datum - 16 * row) for end in ends])


def _figure(number):
    if number.angle:
        seconds = round(number.value * 3600)
        return f"{seconds // 3600}%%d{seconds // 60 % 60:02}'{seconds % 60:02}\""
    value = number.value if number.signed else abs(number.value)
    if number.kind in ("shift", "fill", "cut", "grade") and value != round(value):
        return f"{value:.1f}"
    return f"{value:.{max(0, round(-math.log10(number.step)))}f}"


def _grid(sheet, places):
    xs, ys = (
        range(math.floor(min(values) / 100) * 100, math.ceil(max(values) / 100) * 100 + 1, 100)
        for values in ([at.real for at in places], [at.imag for at in places])
    )
    unit, crosses = sheet.random.choice([1, 1000]), sheet.random.random() < 0.4
    for x in xs:
        sheet.add(
            "text", "grid label", f"y{x}", [complex(x - 3, ys[-1] + 3)], f"{x * sheet.draft.scale / 1000 / unit:.10g}"
        )
        for ends in [(y - 3, y + 3) for y in ys] if crosses else [(ys[0], ys[-1])]:
            sheet.add("line", "grid", f"y{x}", [complex(x, end) for end in ends])
    for y in ys:
        sheet.add(
            "text", "grid label", f"x{y}", [complex(xs[-1] + 4, y - 1)], f"{y * sheet.draft.scale / 1000 / unit:.10g}"
        )
        for ends in [(x - 3, x + 3) for x in xs] if crosses else [(xs[0], xs[-1])]:
            sheet.add("line", "grid", f"x{y}", [complex(end, y) for end in ends])


def _contours(sheet, place):
    """Marks each slope line by eye, and joins the marks of one height across the triangles or squares."""
    relief, random = sheet.draft.relief, sheet.random
    heights = {place(at): height + 1e-4 for at, height in relief.heights.items()}
    if any(spot.kind == "node" for spot in sheet.draft.spots):
        lines = [_shapely([place(end) for end in ends]) for ends in relief.slopes]
        cells = shapely.get_parts(shapely.polygonize(lines))
    else:
        cells = shapely.get_parts(
            shapely.delaunay_triangles(shapely.MultiPoint([(at.real, at.imag) for at in heights]))
        )
    marks, links = {}, defaultdict(list)
    for cell in cells:
        found = defaultdict(list)
        for ends in pairwise(complex(*pair) for pair in cell.exterior.coords):
            foot, top = sorted(ends, key=lambda at: (heights[at], at.real))
            low, high = heights[foot] / relief.interval, heights[top] / relief.interval
            for level in range(math.ceil(low), math.ceil(high)):
                by_eye = random.uniform(-1, 1) * min(0.1, (level - low) / 2, (high - level) / 2)
                at = foot + (top - foot) * (level + by_eye - low) / (high - low)
                found[level].append(marks.setdefault((foot, top, level), at))
        for level, ends in found.items():
            links[level] += [_shapely(ends[index : index + 2]) for index in range(0, len(ends), 2)]
    barred = shapely.union_all(
        [shapely.Polygon(_shapely([place(at) for at in each])).buffer(0) for each in relief.barred]
    )
    for level, own in sorted(links.items()):
        name = f"{level * relief.interval:g}"
        whole = shapely.line_merge(shapely.MultiLineString(own))
        for line in shapely.get_parts(shapely.line_merge(whole.difference(barred))):
            at = [complex(*pair) for pair in line.coords]
            longest = max(range(len(at) - 1), key=lambda index: abs(at[index + 1] - at[index]))
            step = at[longest + 1] - at[longest]
            if level % 2 or abs(step) < 16:
                sheet.add("contour", "contour", name, at)
                continue
            middle, half = at[longest] + step / 2, 5.5 * step / abs(step)
            sheet.add("contour", "contour", name, [*at[: longest + 1], middle - half])
            sheet.add("contour", "contour", name, [middle + half, *at[longest + 1 :]])
            sheet.add("text", "contour label", name, [middle], name, angle=math.degrees(cmath.phase(step)))


def _shapely(line):
    return shapely.LineString([(at.real, at.imag) for at in line])


def written(sheet, *, warp=lambda at: at, **fixed):
    """The DXF. Habits that are not `fixed` are picked; `warp` spoils every place, for a fault of the whole sheet."""
    random = sheet.random
    choices = {
        "metres": [False, True],
        "point": ["POINT", "CIRCLE", "INSERT", "triangle"],
        "text": ["TEXT", "MTEXT", "stacked", "slash", "ATTRIB"],
        "line": ["LINE", "LWPOLYLINE", "POLYLINE"],
        "curve": ["LWPOLYLINE", "SPLINE", "LINE"],
        "layers": ["none", "own", "numbered"],
        "comma": [False, True],
        "space": ["model", "model", "paper", "block"],
        "file": ["R2018", "R2000", "binary"],
    }
    habits = {key: random.choice(options) for key, options in choices.items()} | fixed
    unit = sheet.draft.scale / 1000 if habits["metres"] else 1
    shift = fixed.get("shift", complex(random.uniform(-5000, 5000), random.uniform(-5000, 5000)))
    document = ezdxf.new("R2000" if habits["file"] == "R2000" else "R2018")
    space, size = document.layout("Layout1") if habits["space"] == "paper" else document.modelspace(), unit
    if habits["space"] == "block":  # drawn askew and halved inside, and set right by two nested insertions
        space = document.blocks.new("inner")
        document.blocks.new("outer").add_blockref("inner", (0, 0), {"rotation": -30})
        document.modelspace().add_blockref("outer", (shift.real, shift.imag), {"xscale": 2, "yscale": 2})
        shift, unit, size = 0, cmath.rect(unit / 2, math.radians(30)), unit / 2
    cad = _Cad(document, space, habits, size, math.degrees(cmath.phase(unit)))
    for thing in sheet.things:
        cad.draw(thing, [warp(at) * unit + shift for at in thing.at])
    if habits["file"] == "binary":
        document.write(file := BytesIO(), fmt="bin")
        return file.getvalue()
    document.write(text := StringIO())
    return text.getvalue().encode("cp1251", "dxfreplace") if habits["file"] == "R2000" else text.getvalue().encode()


class _Cad:
    def __init__(self, document, space, habits, size, turn):
        self.space, self.habits, self.size, self.turn, self.layers = space, habits, size, turn, {}
        document.blocks.new("dot").add_circle((0, 0), 0.6)
        document.blocks.new("triangle").add_lwpolyline([(0, 1.4), (1.2, -0.7), (-1.2, -0.7)], close=True)
        document.blocks.new("label").add_attdef("NAME", (0, 0))

    def draw(self, thing, at):
        layer = {"none": "0", "own": f"Слой {thing.kind[::-1]}", "numbered": str(len(thing.kind))}[
            self.habits["layers"]
        ]
        self.on, pairs = {"layer": layer}, [(each.real, each.imag) for each in at]
        if thing.shape == "point":
            self._point(pairs[0])
        elif thing.shape == "text":
            self._text(thing, at[0])
        else:
            self._line(self.habits["line" if thing.shape == "line" else "curve"], pairs, thing.shape)

    def _point(self, at):
        way = self.habits["point"]
        if way == "POINT":
            self.space.add_point(at, self.on)
        elif way == "CIRCLE":
            self.space.add_circle(at, 0.6 * self.size, self.on)
        elif way != "vertex":
            scales = {"xscale": self.size, "yscale": self.size}
            self.space.add_blockref("dot" if way == "INSERT" else way, at, self.on | scales)

    def _line(self, way, pairs, shape):
        if way == "SPLINE" and len(pairs) > 2:
            # More points where the marks are far apart, or a spline would swing wide of where a hand goes.
            line = shapely.LineString(pairs)
            self.space.add_spline(
                line.segmentize(min(4 * self.size, line.length / 4)).coords if shape == "contour" else pairs,
                dxfattribs=self.on,
            )
        elif way == "LINE":
            for ends in pairwise(pairs):
                self.space.add_line(*ends, self.on)
        elif way == "POLYLINE":
            self.space.add_polyline2d(pairs, dxfattribs=self.on)
        else:
            self.space.add_lwpolyline(pairs, dxfattribs=self.on)

    def _text(self, thing, at):
        way, height, angle = self.habits["text"], 2 * self.size, thing.angle + self.turn
        text, under = (each.replace(".", ",") if self.habits["comma"] else each for each in (thing.text, thing.under))
        is_centred = thing.kind == "contour label"
        if way in ("MTEXT", "stacked"):
            both = rf"\S{text.replace('/', '')}/{under};" if way == "stacked" else rf"{{\L{text}}}\P{under}"
            options = {
                "char_height": height,
                "rotation": angle,
                "insert": (at.real, at.imag),
                "attachment_point": 5 if is_centred else 4,
            }
            self.space.add_mtext(rf"{{\fArial|b0|i1;\C3;{both if under else text}}}", self.on | options)
            return
        lines = [f"{text}/{under}"] if way == "slash" and under else list(filter(None, (text, under)))
        for index, line in enumerate(lines):
            start, options = (
                at - index * cmath.rect(1.4 * height, math.radians(angle + 90)),
                self.on | {"height": height, "rotation": angle},
            )
            if way == "ATTRIB":
                entity = self.space.add_blockref("label", (at.real, at.imag), self.on).add_attrib(
                    "NAME", line, dxfattribs=options
                )
            else:
                entity = self.space.add_text(line, dxfattribs=options)
            entity.set_placement(
                (start.real, start.imag),
                align=TextEntityAlignment.MIDDLE_CENTER if is_centred else TextEntityAlignment.LEFT,
            )
