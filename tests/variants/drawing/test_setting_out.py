"""Set-out drawings, measured against the manuals' examples."""

import cmath
import math
from itertools import pairwise

import pytest

from computations.angles import dms
from tests.drawn import Printed, cad, cad_points
from tests.samples import example, published
from variants import catalogue, drawing
from variants.drawing import Dimension, Line, Mark, Symbol
from variants.drawing.setting_out import fan

BUILDING, BLOCK, BRIDGE = map(example, ("building-setout", "block-layout", "bridge-piers"))


def sheet_of(problem, key="set-out"):
    return next(each for each in drawing.reference_drawings(problem) if each.key == key)


def crosses(problem, changes):
    sketch = drawing.sketch(problem, problem.sheet.values | changes)
    return {shape.text: shape.at for shape in sketch.shapes if isinstance(shape, Mark) and shape.symbol is Symbol.CROSS}


def test_the_printed_building_has_its_size_and_its_azimuth():
    page = Printed(drawing.render(sheet_of(BUILDING), "pdf"))
    a1, a2, b1, b2 = page.circles(diameter=1.4)[:4]
    along = cmath.rect(1, math.radians(90 - dms(80, 18)))
    assert page.scales == (500, 500)
    assert (a2 - a1, b2 - b1, b1 - a1) == pytest.approx((100 * along, 100 * along, 36j * along), abs=0.2)
    assert "274°29′45″" in page.text


def test_the_largest_building_takes_a_smaller_scale():
    page = Printed(drawing.render(sheet_of(published("building-setout", 99)), "pdf"))
    a1, a2, b1, _b2 = page.circles(diameter=1.4)[:4]
    assert page.scales == (1000, 1000)
    assert (abs(a2 - a1), abs(b1 - a1)) == pytest.approx((357, 416), abs=0.2)


def test_the_printed_bridge_has_the_manuals_spans():
    piers = Printed(drawing.render(sheet_of(BRIDGE, "plan"), "pdf")).circles(diameter=1.4)[:4]
    assert [end - start for start, end in pairwise(piers)] == pytest.approx([21j, 21.5j, 21j], abs=0.2)


@pytest.mark.parametrize(
    ("problem", "key", "table", "count"),
    [(BUILDING, "set-out", "design", 4), (BLOCK, "plan", "corner", 12), (BRIDGE, "set-out", "pier", 4)],
)
def test_the_design_points_in_cad_are_those_of_the_solution(problem, key, table, count):
    values = problem.sheet.values
    solved = {(values[i.replace(".x.", ".y.")], x, 0) for i, x in values.items() if i.startswith(f"{table}.x.")}
    drawn = set(cad_points(cad(drawing.render(sheet_of(problem, key), "dxf")), "DESIGN_POINTS"))
    assert drawn <= solved
    assert len(drawn) == count


@pytest.mark.parametrize("problem", [BUILDING, BLOCK, BRIDGE])
def test_every_dimension_states_the_length_that_it_spans(problem):
    shapes = (shape for described in drawing.reference_drawings(problem) for shape in described.shapes)
    dimensions = [shape for shape in shapes if isinstance(shape, Dimension)]
    stated = [float(shape.text.split("= ")[-1].lstrip("−")) for shape in dimensions]
    assert len(stated) >= 2
    assert [math.dist(shape.start, shape.end) for shape in dimensions] == pytest.approx(stated, abs=0.02)


@pytest.mark.parametrize(("clockwise", "halfway"), [(True, (20, 20)), (False, (-20, -20))])
def test_an_arc_runs_from_the_zero_direction_the_way_the_angle_is_counted(clockwise, halfway):
    radius = math.hypot(20, 20)
    shapes = fan((0, 0), (100, 0), [((0, 100), "β")], radius, clockwise=clockwise)
    (arc,) = (shape.points for shape in shapes if isinstance(shape, Line) and shape.arrow)
    ends = [size for place in (arc[0], arc[len(arc) // 2], arc[-1]) for size in (place.up, place.right)]
    assert ends == pytest.approx([radius, 0, *halfway, 0, radius])


@pytest.mark.parametrize("problem", [BUILDING, BLOCK, BRIDGE])
def test_right_angles_and_distances_put_every_stake_on_its_point(problem):
    assert crosses(problem, {}) == {}


def test_an_angle_counted_the_other_way_round_puts_the_stake_across_the_base_line():
    (stake,) = crosses(BRIDGE, {"ray.beta.mary-4": 360 - BRIDGE.sheet.values["ray.beta.mary-4"]}).values()
    assert stake[1] > 1218.161
    assert math.dist(stake, (6655.822, 1218.161)) == pytest.approx(176.16)


def test_the_sketch_needs_a_point_and_leaves_out_the_sides_to_a_blank_one():
    assert drawing.sketch(BUILDING, {"design.x.a1": 1500.15}) is None
    corners = {key: value for key, value in BUILDING.sheet.values.items() if key.startswith("design.")}
    sketch = drawing.sketch(BUILDING, corners | {"design.y.b2": None})
    sides = [math.dist(*shape.points) for shape in sketch.shapes if isinstance(shape, Line)]
    assert sides == pytest.approx([50, 18], abs=0.01)


@pytest.mark.slow
@pytest.mark.parametrize("slug", ["building-setout", "block-layout", "bridge-piers"])
def test_no_labels_collide_in_any_published_variant(slug):
    for number in catalogue.get(slug).manual.numbers:
        for described in drawing.reference_drawings(published(slug, number)):
            assert drawing.collisions(described) == [], f"{described.key}, {number}"
