import math

import pytest

from variants import catalogue, drawing, problems
from variants.briefs import briefs
from variants.drawing import Drawing, Line, Mark, plans
from variants.drawing.tracing import tracing

WITH_DRAWINGS = [slug for slug in catalogue.slugs() if briefs(slug)]


def test_a_grid_is_laid_by_its_corners_clockwise_from_the_north_west():
    shapes = [*plans.grid([(610, 420), (790, 680)], 100, squares=1), Mark((650, 450), "7")]
    found = tracing(Drawing("plan", "Plan", shapes, scale=1000))
    assert [(each["name"], each["at"]) for each in found["anchors"][: found["first"]]] == [
        ("Grid: x = 800, y = 400", [400, -800]),
        ("Grid: x = 800, y = 700", [700, -800]),
        ("Grid: x = 600, y = 700", [700, -600]),
        ("Grid: x = 600, y = 400", [400, -600]),
    ]
    assert found["anchors"][-1] == {"name": "7", "at": [450, -650]}


def test_a_station_is_told_from_the_staff_point_of_its_number():
    shapes = [plans.station((0, 0), "6"), plans.picket((50, 80), "6")]
    assert [each["name"] for each in tracing(Drawing("plan", "Plan", shapes, scale=1000))["anchors"]] == ["st. 6", "6"]


def test_a_profile_is_laid_by_its_ends_and_the_point_farthest_off_their_line():
    ground = [(150, 0), (151, 100), (145, 200), (150, 300)]
    found = tracing(Drawing("profile", "Profile", [Line(ground), *map(Mark, ground)], scale=5000, stretch=10))
    assert [each["at"] for each in found["anchors"][: found["first"]]] == [[0, -300], [60, -300], [40, -290]]


@pytest.mark.slow
@pytest.mark.parametrize("slug", WITH_DRAWINGS)
def test_every_brief_has_a_reference_at_its_scale_that_can_be_laid_over_a_scan(slug):
    references = {each.key: each for each in drawing.reference_drawings(problems.simulated(catalogue.get(slug), 1))}
    for brief in briefs(slug):
        reference = references[brief.key]
        assert str(brief.title) == str(reference.title)
        assert all(
            f"1:{scale:g}" in str(brief.scale) for scale in (reference.scale, reference.scale / reference.stretch)
        )
        first, second, *_others = (each["at"] for each in tracing(reference)["anchors"])
        assert math.dist(first, second) > 20
