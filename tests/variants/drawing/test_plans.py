"""The plans of the three surveys, measured against the manuals' worked examples."""

import itertools
import math
from dataclasses import replace
from functools import cache

import pytest
import shapely

from computations import plane
from computations.angles import dms
from tests.drawn import Printed, cad, cad_points
from tests.samples import example, published, sample
from variants import drawing
from variants.drawing import Area, Contour, Mark, Tint, between


@cache
def plan_of(problem):
    return next(each for each in drawing.reference_drawings(problem) if each.key == "plan")


def marks(plan, layer):
    return {shape.text: shape for shape in plan.shapes if isinstance(shape, Mark) and shape.layer == layer}


def contours(plan, level=None):
    found = (shape for shape in plan.shapes if isinstance(shape, Contour) and level in (None, shape.height))
    return shapely.MultiLineString([contour.points for contour in found])


SITE, HORIZONTAL, TACHEOMETRIC = map(example, ("site-survey", "horizontal-survey", "tacheometric-survey"))


def test_the_printed_site_plan_has_the_measured_sides_and_true_grid_squares():
    page = Printed(drawing.render(plan_of(SITE), "pdf"))
    assert page.size == (420, 594)
    first, last = page.circles(diameter=0.36)[:2]  # the dots in the control points' triangles
    stations = [first, *page.circles(diameter=1.5)[:3], last]
    sides = [abs(end - start) for start, end in itertools.pairwise(stations)]
    assert sides == pytest.approx([68.74, 190.36, 104.18, 110.05], abs=0.2)
    upright = (path for path in page.paths if len(path) == 2 and abs(path[1] - path[0] - 6j) < 0.01)
    meridians = {path[0].real for path in upright}
    east_of_84 = 1100 - SITE.sheet.values["start.y.84"]
    for metres in (east_of_84, east_of_84 + 100):
        assert min(abs(meridian - stations[0].real - metres) for meridian in meridians) < 0.2


def test_staff_points_are_laid_off_clockwise_from_the_zero_direction():
    stations, pickets = marks(plan_of(SITE), "STATIONS"), marks(plan_of(SITE), "PICKETS")
    assert len(pickets) == 32
    assert plane.right_angle_at(pickets["2"].at, stations["6"].at, stations["1"].at) == pytest.approx(dms(87, 30))
    assert math.dist(pickets["23"].at, stations["1"].at) == pytest.approx(91)
    assert [pickets[name].under for name in ("2", "5", "23")] == ["150.27", "150.6", ""]


@pytest.mark.parametrize("problem", [SITE, published("site-survey", 99), *sample("site-survey", 1)])
def test_the_site_contours_cross_the_sheets_lines_at_the_computed_distance(problem):
    plan, values = plan_of(problem), problem.sheet.values
    pickets = marks(plan, "PICKETS")
    for line in set(problem.sheet.rows("contour.length")) - {"a-b"}:
        low, high = (pickets[name].at for name in line.split("-"))
        crossing = between(low, high, values[f"contour.distance.{line}"] / values[f"contour.length.{line}"])
        assert contours(plan, values[f"contour.level.{line}"]).distance(shapely.Point(crossing)) < 0.2


@pytest.mark.parametrize("problem", [SITE, *sample("site-survey", 1)])
def test_no_contour_crosses_the_river_or_the_road(problem):
    plan = plan_of(problem)
    pickets = marks(plan, "PICKETS")
    water = next(shape.points for shape in plan.shapes if isinstance(shape, Area) and shape.tint is Tint.WATER)
    road = shapely.LineString([pickets["14"].at, pickets["16"].at]).buffer(1.9, cap_style="flat")
    assert not contours(plan).intersects(road)
    assert not contours(plan).intersects(shapely.Polygon(water).buffer(-0.1))


def test_the_horizontal_plan_in_cad_has_every_point_of_the_solution():
    space, values = cad(drawing.render(plan_of(HORIZONTAL), "dxf")), HORIZONTAL.sheet.values
    solved = {(values[key.replace(".x.", ".y.")], x, 0) for key, x in values.items() if ".x." in key}
    assert {*cad_points(space, "STATIONS"), *cad_points(space, "PICKETS")} == solved
    assert (818.5, 445.1, 0) in cad_points(space, "STATIONS")
    assert {"GRID", "WATER", "ROADS", "BRIDGES", "FENCES", "VEGETATION"} <= {entity.dxf.layer for entity in space}


@pytest.mark.parametrize(("problem", "point"), [(SITE, "8"), (HORIZONTAL, "50")])
def test_a_journal_with_other_points_gets_a_plan_without_the_manuals_features(problem, point):
    givens = {key: value for key, value in problem.givens.items() if not key.endswith(f".{point}")}
    plan = plan_of(replace(problem, givens=givens))
    assert marks(plan, "PICKETS").keys() == marks(plan_of(problem), "PICKETS").keys() - {point}
    assert not any(shape.layer == "WATER" for shape in plan.shapes)


def test_the_tacheometric_plan_is_five_squares_of_ten_centimetres_each_way_on_a1():
    page = Printed(drawing.render(plan_of(TACHEOMETRIC), "pdf"))
    assert (sorted(page.size), page.scales) == ([594, 841], (2000, 2000))
    assert page.has_segment(500) and page.has_segment(500j)
    first, second = page.circles(diameter=0.36)[0], page.circles(diameter=1.5)[0]
    north, east = plane.polar((0, 0), dms(79, 29.5), TACHEOMETRIC.sheet.values["closed_journal.distance.1-2"])
    assert second - first == pytest.approx(complex(east, north) / 2, abs=0.2)


def test_the_tacheometric_pickets_are_laid_off_from_the_next_station():
    stations, pickets = (marks(plan_of(TACHEOMETRIC), layer) for layer in ("STATIONS", "PICKETS"))
    assert len(pickets) == 47
    for picket, station, zero, circle in (("2", "1", "2", dms(51, 58)), ("46", "7", "5", dms(264, 5))):
        angle = plane.right_angle_at(pickets[picket].at, stations[station].at, stations[zero].at)
        assert angle == pytest.approx(circle, abs=0.2)
    drawn = [shape for shape in plan_of(TACHEOMETRIC).shapes if isinstance(shape, Contour)]
    assert all((contour.height % 2 == 0) == (contour.pen.width == 0.25) == bool(contour.text) for contour in drawn)


@pytest.mark.parametrize("problem", [SITE, HORIZONTAL, TACHEOMETRIC])
def test_no_labels_collide_on_the_examples(problem):
    assert drawing.collisions(plan_of(problem)) == []
