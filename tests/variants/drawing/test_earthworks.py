"""Grids and their zero lines, measured against the manuals' examples and the sheets' own areas."""

import itertools
import math
from dataclasses import replace
from random import Random

import pytest
import shapely

from computations.earthworks import grid_of
from tests.drawn import Printed, cad, cad_points
from tests.samples import example, published, sample
from variants import drawing
from variants.drawing import Area, Contour, Label, Line, Mark, Symbol, Text
from variants.drawing.earthworks import cartogram, numbered_chart, zero_line_sketch
from variants.drawing.squares import Site, grid_scheme, ground_contours, height_plan
from variants.drawing.zero_line import figures, zero_segments, zero_shares
from variants.sheet import Sheet, keyed
from variants.sheet.quantities import CENTIMETRES, HEIGHT_CM
from variants.tables import level_site

LEVEL, SLOPED = example("site-grading"), example("sloped-grading")


def sheet_of(problem, key):
    return next(each for each in drawing.reference_drawings(problem) if each.key == key)


def on_layer(described, kind, layer):
    return [shape for shape in described.shapes if isinstance(shape, kind) and shape.layer == layer]


def site_with(marks, side=20):
    """A site with these working marks, by (row, column), and its volumes computed."""
    grid = grid_of({f"n{i}_{j}": (i, j) for i, j in marks})
    sheet = Sheet({"site.side": side, **keyed("earth.working", list(marks.values()), list(grid.nodes))})
    length = sheet.table("site", "").given("side", CENTIMETRES, "d", "")
    working = sheet.table("earth", "", grid.nodes).givens("working", HEIGHT_CM, "r", "")
    level_site.add_volumes(sheet, grid, length, working)
    return Site(sheet, grid, side)


def square(*marks):
    return site_with(dict(zip(((0, 0), (0, 1), (1, 1), (1, 0)), marks, strict=True)))


def parts_of(site, cut_corners=False):
    marks = site.numbers("earth.working")
    return figures(site, marks, zero_shares(site, marks), cut_corners)


def area(figure):
    return sum(shapely.Polygon([vertex.at for vertex in piece]).area for piece in figure.pieces)


def test_the_printed_chart_has_squares_of_four_centimetres_and_the_manuals_zero_point():
    page = Printed(drawing.render(sheet_of(LEVEL, "earthworks"), "pdf"))
    assert page.scales == (500, 500)
    nodes, zeros = page.circles(diameter=0.8), page.circles(diameter=1)
    assert nodes[-1] - nodes[0] == pytest.approx(160 - 120j, abs=0.2)
    assert len(zeros) == 8
    assert zeros[0] - nodes[2] == pytest.approx(28, abs=0.2)  # 14 m from node 13 towards 14


@pytest.mark.parametrize("problem", [SLOPED, published("least-squares-grading", 29)])
def test_the_zero_points_in_cad_are_where_the_solution_puts_them(problem):
    expected = []
    for cell in problem.sheet.computed:
        if cell.column == "zero":
            start, end = (complex(int(node[1]) - 1, "abcd".index(node[0])) for node in cell.row.split("-"))
            expected.append(20 * start + (end - start) * cell.number)
    space = cad(drawing.render(sheet_of(problem, "earthworks"), "dxf"))
    assert [complex(x, y) for x, y, _z in cad_points(space, "ZERO_POINTS")] == pytest.approx(expected, abs=1e-4)


def test_the_chart_names_its_squares_as_the_table_does_and_has_the_volumes_and_the_design_level():
    chart = sheet_of(LEVEL, "earthworks")
    assert [label.text for label in on_layer(chart, Label, "SQUARES")] == [f"{i}{j}" for i in "123" for j in "1234"]
    volumes = [float(label.text.replace("−", "-")) for label in on_layer(chart, Label, "FIGURES")]
    assert len(volumes) == 19
    assert sum(volume for volume in volumes if volume > 0) == pytest.approx(LEVEL.sheet.values["earth.fill_sum"])
    assert any(str(note).startswith("Design level") for note in chart.notes)
    tints = [shape for shape in chart.shapes if isinstance(shape, Area)]
    assert [shape.layer for shape in tints[:6]] == ["CUT", "CUT", "CUT", "FILL", "CUT", "FILL"]
    assert shapely.Polygon(tints[3].points).area == pytest.approx(6 * 12.94 / 2)


@pytest.mark.parametrize("sizes", [(0.3, 0.5, 0.2, 0.9), (0.8, 0.1, 0.7, 0.4)])
def test_every_pattern_of_signs_and_zeros_gives_the_figures_whose_areas_the_sheet_asks_for(sizes):
    for signs in set(itertools.product((-1, 0, 1), repeat=4)) - {(0, 0, 0, 0)}:
        site = square(*(sign * size for sign, size in zip(signs, sizes, strict=True)))
        drawn = {"fill_area" if figure.is_fill else "cut_area": area(figure) for figure in parts_of(site)}
        asked = {cell.column: cell.number for cell in site.sheet.computed if cell.column.endswith("_area")}
        assert drawn == pytest.approx(asked, abs=0.15), signs


def test_under_a_sloping_plane_the_corners_of_a_saddle_are_cut_however_deep():
    cut, fill = parts_of(square(0.2, -0.6, 0.2, -0.6), cut_corners=True)
    assert (len(cut.pieces), area(cut), area(fill)) == (2, pytest.approx(225), pytest.approx(175))


def test_the_zero_line_runs_through_nodes_whose_mark_is_zero():
    assert zero_segments(parts_of(square(0.4, 0, -0.3, 0))) == [((0, 20), (20, 0))]


def test_the_cartogram_has_each_volume_in_its_own_tint():
    chart = sheet_of(SLOPED, "earthworks")
    fill = shapely.union_all([shapely.Polygon(shape.points) for shape in on_layer(chart, Area, "FILL")])
    inside = [label for label in on_layer(chart, Label, "FIGURES") if label.towards is None]
    assert all(fill.contains(shapely.Point(label.at)) == label.text.startswith("+") for label in inside)
    assert sum(float(label.text) for label in inside if label.text[0] == "+") == pytest.approx(1805.6)


@pytest.mark.parametrize("problem", [LEVEL, *sample("site-grading", 1)])
def test_contours_cross_the_sides_where_interpolation_puts_them(problem):
    contours = [shape for shape in sheet_of(problem, "plan").shapes if isinstance(shape, Contour)]
    crossings = 0
    for row, column, (down, across) in itertools.product(range(1, 4), range(1, 5), ((0, 1), (1, 0))):
        first, second = (problem.sheet.values[f"plan.height.{row + down * k}{column + across * k}"] for k in (0, 1))
        for level in (n / 2 for n in range(200, 420) if min(first, second) < n / 2 < max(first, second)):
            share = (level - first) / (second - first)
            lines = shapely.MultiLineString([contour.points for contour in contours if contour.height == level])
            assert lines.distance(shapely.Point(-20 * (row + down * share), 20 * (column + across * share))) < 0.01
            crossings += 1
    assert crossings > 5


def test_no_contour_bridges_the_gap_between_two_parts_of_a_site():
    site = site_with({(i, j): 0.5 - i for i in (0, 1) for j in (0, 1, 3, 4)})
    contours = ground_contours(site, {node: 100.2 + i * 0.5 for node, (i, _j) in site.grid.nodes.items()}, 0.5)
    assert [shapely.LineString(contour.points).length for contour in contours] == pytest.approx([20, 20])


def test_contours_of_rough_ground_stay_on_the_site_and_keep_their_direction():
    site, random = site_with({(i, j): 1 for i in range(2) for j in range(12)}), Random(1)
    contours = ground_contours(site, {node: random.uniform(100, 103) for node in site.grid.nodes}, 0.5)
    assert all(-1e-6 <= x <= 20 + 1e-6 for contour in contours for x, _y in contour.points)
    (part,) = site.clipped(replace(contours[0], points=[(30, 5), (10, 5), (-10, 5)]))
    assert part.points == [(20, 5), (10, 5), (0, 5)]


def test_design_contours_lie_at_a_and_b_from_the_centre_and_square_to_the_slope():
    contours = {c.height: c.points for c in on_layer(sheet_of(SLOPED, "working"), Contour, "DESIGN_CONTOURS")}
    uphill = complex(math.cos(math.radians(103)), math.sin(math.radians(103)))
    for level, distance in ((188.6, -6.15 - 15.38), (188.8, -6.15), (189.0, 9.23)):
        start, end = ((complex(*point) - (30 + 40j)) / uphill for point in contours[level])
        assert (start.real, end.real) == pytest.approx((distance, distance), abs=0.01)
        assert end.imag > start.imag  # the higher ground is on the left


def test_the_working_sheet_has_the_cartograms_zero_line_and_an_arrow_that_points_downhill():
    working, chart = sheet_of(SLOPED, "working"), sheet_of(SLOPED, "earthworks")
    assert len(on_layer(working, Line, "ZERO_LINE")) == len(on_layer(chart, Line, "ZERO_LINE")) > 0
    (arrow,) = on_layer(working, Line, "SLOPE")
    assert arrow.points[0].point[1] > arrow.points[1].point[1]  # the plane rises at 103°, to the east


def test_a_node_has_its_ground_height_below_and_its_design_height_and_mark_above():
    texts = [shape for shape in sheet_of(SLOPED, "working").shapes if isinstance(shape, Text)]
    at_a1 = {text.text: (text.at.up > 0, text.at.right > 0) for text in texts if text.at.point == (0, 0)}
    assert at_a1 == {"188.51": (False, True), "188.46": (True, True), "−0.05": (True, False), "a1": (False, False)}


def crosses(sketch):
    return [shape.at for shape in sketch.shapes if isinstance(shape, Mark) and shape.symbol is Symbol.CROSS]


def test_the_sketch_shows_a_zero_point_counted_from_the_other_end():
    assert crosses(drawing.sketch(LEVEL, LEVEL.sheet.values)) == []
    assert crosses(drawing.sketch(LEVEL, LEVEL.sheet.values | {"earth.zero.13-14": 6})) == [(-20, 66)]


def test_the_sketch_draws_only_the_squares_whose_four_marks_were_entered():
    marks = keyed("earth.working", (0.1, -0.3, 0.1), ("11", "12", "21"))
    assert drawing.sketch(LEVEL, marks) is None
    (line,) = on_layer(drawing.sketch(LEVEL, marks | {"earth.working.22": -0.1}), Line, "ZERO_LINE")
    assert line.points == ((-40, 30), (-20, 25))


@pytest.mark.slow
@pytest.mark.parametrize(
    ("rows", "columns", "side"), [(2, 2, 5), (6, 7, 50), (20, 20, 20), (2, 200, 10), (30, 13, 12.5)]
)
def test_rough_sites_of_any_size_are_drawn_without_collisions(rows, columns, side):
    random = Random(rows)
    nodes = [(i, j) for i in range(rows) for j in range(columns) if i < 4 or j > 2]
    site = site_with({node: random.choice((0, 0.01, 1, 1, 1, 1)) * random.randint(-3, 3) / 2 for node in nodes}, side)
    site.sheet.labels |= {"n0_0": "Северо-западный угол площадки", "n0_1": "WWWWWWWWWWWWWWWW"}
    marks = site.numbers("earth.working")
    ground = {node: 1250 - mark for node, mark in marks.items()}
    for described in (
        height_plan(site, ground, 0.5),
        numbered_chart(site),
        cartogram(site, cut_corners=False, ground=ground, design=dict.fromkeys(marks, 1250)),
        grid_scheme(site),
        zero_line_sketch(site, site.sheet.values),
    ):
        assert drawing.collisions(described) == [], described.key
