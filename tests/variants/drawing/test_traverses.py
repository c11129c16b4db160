import math

import pytest

from computations import plane
from tests.samples import example
from variants import drawing
from variants.drawing import THICK, Angle, Line, Mark, Symbol, plans
from variants.drawing.traverse_sketch import DIRECTION, GAP
from variants.drawing.traverses import Route, traverse_scheme
from variants.sheet import Sheet

PROBLEM = example("site-survey")
SOLVED = {cell.id: cell.value for cell in PROBLEM.sheet.computed}


def lines(sketch, pen):
    return [shape.points for shape in sketch.shapes if isinstance(shape, Line) and shape.pen == pen]


def crosses(sketch):
    return [shape.text for shape in sketch.shapes if isinstance(shape, Mark) and shape.symbol is Symbol.CROSS]


def test_right_work_is_a_traverse_that_closes():
    sketch = drawing.sketch(PROBLEM, SOLVED)
    assert [math.dist(*side) for side in lines(sketch, THICK)] == pytest.approx(
        [68.74, 190.36, 104.18, 110.05], abs=0.01
    )
    assert not (lines(sketch, GAP) or lines(sketch, DIRECTION) or crosses(sketch) or sketch.beneath)


def test_a_lost_sign_opens_the_traverse_by_twice_the_increment():
    sketch = drawing.sketch(PROBLEM, SOLVED | {"open.dx.6-7": -SOLVED["open.dx.6-7"]})
    ((reached, target),) = lines(sketch, GAP)
    assert math.dist(reached, target) == pytest.approx(2 * abs(SOLVED["open.dx.6-7"]), abs=0.2)


def test_a_wrong_quadrant_beside_right_increments_is_an_arrow_astray():
    assert len(lines(drawing.sketch(PROBLEM, SOLVED | {"open.quadrant.1-6": "SW"}), DIRECTION)) == 1


def test_a_wrong_coordinate_is_a_cross():
    assert crosses(drawing.sketch(PROBLEM, SOLVED | {"open.y.6": SOLVED["open.y.6"] + 100})) == ["6"]


def test_azimuths_alone_are_enough_and_the_walk_stops_where_they_do():
    sides = lines(drawing.sketch(PROBLEM, {"open.azimuth.84-1": 90, "open.azimuth.1-6": 180}), THICK)
    assert len(sides) == 2
    assert sides[-1][1] == pytest.approx((-190.36, 68.74))


def test_coordinates_alone_are_enough():
    results = {key: value for key, value in SOLVED.items() if key.split(".")[1] in ("x", "y")}
    assert len(lines(drawing.sketch(PROBLEM, results), THICK)) == 4


def test_blank_work_has_no_sketch_even_for_the_teacher():
    assert drawing.sketch(PROBLEM, {}, with_reference=True) is None


def test_the_teacher_sees_the_reference_beneath():
    sketch = drawing.sketch(PROBLEM, {"open.azimuth.84-1": 90}, with_reference=True)
    assert sketch.beneath == drawing.sketch(PROBLEM, SOLVED).shapes
    assert b"#c8c8c8" in drawing.render(sketch, "svg")


@pytest.mark.parametrize("left", [False, True])
@pytest.mark.parametrize("count", [3, 200])
def test_a_polygon_of_any_size_has_a_legible_scheme_with_its_angles_inside(count, left):
    names = [f"Пункт_{number}" for number in range(count)]
    scheme = traverse_scheme(Sheet({}), Route("closed", [*names, names[0]], left=left), names[:1])
    arcs = [plane.right_angle_at(a.end, a.vertex, a.start) for a in scheme.shapes if isinstance(a, Angle)]
    assert sum(arcs) == pytest.approx(180 * (len(arcs) - 2))
    assert drawing.collisions(scheme) == []


@pytest.mark.parametrize(("back", "fore", "count"), [("A", "B", 3), ("A", None, 2), (None, None, 1), ("3", "1", 3)])
def test_an_open_traverse_has_an_angle_wherever_it_has_two_sights(back, fore, count):
    scheme = traverse_scheme(Sheet({}), Route("open", ["1", "2", "3"], back, fore), ["1", "3"])
    assert sum(isinstance(shape, Angle) for shape in scheme.shapes) == count


@pytest.mark.parametrize(("count", "radius", "scale"), [(3, 12, 100), (6, 250, 2000), (200, 3000, 10_000)])
def test_the_plan_of_a_traverse_takes_a_scale_that_suits_it(count, radius, scale):
    places = {str(n): plane.polar((5e6, 7e6), 360 * n / count, radius) for n in range(count)}
    plan = plans.traverse_plan(Sheet({}), places, [[*places, "0"]], ["0"])
    assert plan.scale == scale
    assert drawing.collisions(plan) == []


def test_a_polygon_from_a_given_point_closes_and_carries_its_diagonal():
    problem = example("tacheometric-survey")
    sketch = drawing.sketch(problem, problem.sheet.values)
    assert len(lines(sketch, THICK)) == 8
    assert not (lines(sketch, GAP) or crosses(sketch))
    assert crosses(drawing.sketch(problem, problem.sheet.values | {"diagonal.x.7": 1500})) == ["7"]
