import math

import pytest

from tests.samples import sample
from translations import speaking
from variants import catalogue, drawing, problems
from variants.drawing import Contour, Label, Line, Mark


def variant_7(slug):
    return problems.published(catalogue.get(slug), 7, problems.EXAMPLE_NAME)


def shapes(problem, key, kind, layer=None):
    with speaking("en"):
        described = next(each for each in drawing.reference_drawings(problem) if each.key == key)
    return [shape for shape in described.shapes if isinstance(shape, kind) and layer in (None, shape.layer)]


def test_contours_cross_every_side_of_the_squares_where_interpolation_puts_them():
    for problem in (variant_7("levelling-network"), *sample("levelling-network", 1)):
        heights = {mark.at: mark.height for mark in shapes(problem, "plan", Mark)}
        contours, crossings = shapes(problem, "plan", Contour), 0
        for low, high in ((a, b) for a in heights for b in heights if math.dist(a, b) == 20):
            for quarter in range(math.floor(heights[low] * 4) + 1, math.ceil(heights[high] * 4)):
                expected = drawing.between(low, high, (quarter / 4 - heights[low]) / (heights[high] - heights[low]))
                points = [point for contour in contours if contour.height == quarter / 4 for point in contour.points]
                assert min(math.dist(expected, point) for point in points) < 0.001
                crossings += 1
        assert crossings > 10


def test_the_field_journal_has_each_reading_beside_its_node():
    problem = variant_7("levelling-network")
    names = {mark.at: mark.text for mark in shapes(problem, "journal", Mark)}
    readings = [(names[label.at], label.text) for label in shapes(problem, "journal", Label)]
    assert {("c1", "1108"), ("a3", "1744"), ("b3", "1622"), ("c2", "1302")} <= set(readings)
    assert len(readings) == 8 + 21 + 4 + 2  # tie nodes, intermediate ones, checks, and the tie to the benchmark


def test_the_rails_lie_at_their_offsets_with_the_right_hand_down_the_sheet():
    left, _right = shapes(variant_7("crane-rails"), "plan", Line, "RAILS")
    assert [-1000 * up for up, _along in left.points] == pytest.approx([0, -7, -9, -14, -16, 7, -10, -12, 2, 0])
    assert [along for _up, along in left.points] == pytest.approx(range(0, 55, 6))


def test_the_fitted_lines_are_parallel_and_each_shift_measures_what_is_written():
    for problem in (variant_7("crane-rails"), *sample("crane-rails", 1)):
        left, right = (line.points[1][0] - line.points[0][0] for line in shapes(problem, "plan", Line, "DESIGN"))
        assert left == pytest.approx(right, abs=0.0001)
        arrows, labels = (shapes(problem, "plan", kind, "SHIFTS") for kind in (Line, Label))
        measured = [1000 * (arrow.points[0][0] - arrow.points[1][0]) for arrow in arrows]
        assert measured == pytest.approx([float(label.text.replace("−", "-")) for label in labels], abs=0.01)
