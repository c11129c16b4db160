import math
from itertools import combinations
from random import Random
from xml.etree import ElementTree

import pytest
import shapely

from variants.drawing import Drawing, between, render
from variants.drawing.relief import square_contours, triangle_contours, triangulation


def distance(contours, level, point):
    lines = [contour.points for contour in contours if contour.height == level]
    return shapely.MultiLineString(lines).distance(shapely.Point(point))


def test_contours_cross_the_sides_of_a_square_by_linear_interpolation():
    contours = square_contours([20, 0], [0, 20], [[150.8, 151.3], [150.3, 150.4]], 0.5, 1)
    assert [contour.height for contour in contours] == [150.5, 151]
    for level, point in ((150.5, (8, 0)), (150.5, (20 / 9, 20)), (151, (20, 8)), (151, (40 / 3, 20))):
        assert distance(contours, level, point) < 0.001


@pytest.mark.parametrize("seed", range(3))
def test_contours_cross_every_side_of_the_triangles_by_linear_interpolation_and_never_each_other(seed):
    random = Random(seed)
    points = [(random.uniform(0, 200), random.uniform(0, 200)) for _ in range(25)]
    heights = [round(150 + x / 60 + math.sin(y / 40) + random.uniform(0, 0.5), 2) for x, y in points]
    contours = triangle_contours(points, heights, 0.5, 2)
    crossings = [
        distance(contours, level, between(points[a], points[b], (level - heights[a]) / (heights[b] - heights[a])))
        for a, b in triangulation(points).edges
        for level in (step / 2 for step in range(290, 320))
        if min(heights[a], heights[b]) < level < max(heights[a], heights[b])
    ]
    assert len(crossings) > 50 and max(crossings) < 0.01
    lines = [shapely.LineString(contour.points) for contour in contours]
    assert not any(one.intersects(other) for one, other in combinations(lines, 2))


@pytest.mark.parametrize(("rise", "upside_down"), [(1, False), (-1, True)])
@pytest.mark.parametrize("by_squares", [True, False])
def test_the_tops_of_the_digits_look_uphill_and_the_ticks_downhill(rise, upside_down, by_squares):
    south, north = 150 - rise / 2, 150 + rise / 2
    if by_squares:
        contours = square_contours([0, 40], [0, 60], [[south] * 2, [north] * 2], 1, 5)
    else:
        contours = triangle_contours([(0, 0), (0, 60), (40, 0), (40, 60)], [south, south, north, north], 1, 5)
    picture = ElementTree.fromstring(render(Drawing("plan", "", contours, scale=1000), "svg"))
    (label,) = (text for text in picture.findall("{*}text") if text.text == "150")
    assert ("180.00)" in label.get("transform")) == upside_down
    brown = (line.get("points").split() for line in picture.findall("{*}polyline[@stroke='#a5571c']"))
    falls = [float(ends[-1].split(",")[1]) - float(ends[0].split(",")[1]) for ends in brown]
    assert [round(fall) for fall in falls if abs(fall) > 0.5] == [rise]


def test_contours_stop_at_a_road():
    road = [(-5, 28), (45, 28), (45, 32), (-5, 32)]
    parts = triangle_contours([(0, 0), (0, 60), (40, 0), (40, 60)], [0.5, 0.5, 1.5, 1.5], 1, 5, avoid=[road])
    assert sorted(y for part in parts for _x, y in (part.points[0], part.points[-1])) == pytest.approx([0, 28, 32, 60])


def test_level_ground_has_no_contours():
    assert triangle_contours([(0, 0), (0, 60), (40, 0)], [150.1, 150.2, 150.3], 1, 5) == []
