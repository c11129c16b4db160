"""The sites of the three surveys, their contours and their field sketches."""

import math
import re
from dataclasses import replace
from itertools import combinations
from random import Random
from xml.etree import ElementTree

import numpy as np
import pytest
import shapely

from tests.samples import example, published
from variants import catalogue, drawing, problems
from variants.drawing import Line, Mark, landscape, signs, terrain
from variants.drawing.sites import Frontage, Kind, SitePoint, Slope

SURVEYS = ("site-survey", "horizontal-survey", "tacheometric-survey")
every_survey = pytest.mark.parametrize("slug", SURVEYS)


def many(slug):
    """Fifty seeds, and up to 25 of the manual's variants."""
    assignment = catalogue.get(slug)
    numbers = assignment.manual.numbers
    yield from (problems.simulated(assignment, f"s{seed}") for seed in range(50))
    yield from (published(slug, number) for number in numbers[:: len(numbers) // 25])


def sharpest_turn(line, millimetre):
    """In degrees, between chords of half a millimetre."""
    places = shapely.get_coordinates(shapely.line_interpolate_point(line, np.arange(0, line.length, millimetre / 2)))
    chords = np.diff(places[:, 0] + 1j * places[:, 1])
    return np.abs(np.angle(chords[1:] / chords[:-1], deg=True)).max(initial=0)


def check_contours(site):
    millimetre = site.scale / 1000
    lines = [(contour.height, shapely.LineString(contour.points)) for contour in terrain.contours(site, 2)]
    barred = landscape.built_or_wet(site)
    within = barred.buffer(-0.01)
    stops = shapely.LineString(site.levelled).union(barred.boundary)
    hidden = barred | shapely.MultiPoint([point.at for point in site.points])  # by a point's own circle
    tree = shapely.STRtree([line for _level, line in lines])
    assert len(lines) > 2
    assert all(one == other for one, other in tree.query(tree.geometries, "intersects").T)
    for _level, line in lines:
        assert line.is_simple and not line.intersects(within)
        assert all(stops.distance(end) < 0.05 for end in shapely.get_parts(line.boundary)), "broken"
        assert sharpest_turn(line, millimetre) < 45 or line.length < 12 * millimetre
    for slope in site.slopes:
        crossings = slope.crossings(site.interval)
        for level, at in crossings.items():
            if hidden.distance(shapely.Point(at)) > millimetre:
                assert min(line.distance(shapely.Point(at)) for h, line in lines if h == level) < 0.75 * millimetre
        # Nor does a contour cross it anywhere else.
        allowed = shapely.MultiPoint([slope.upper.at, slope.lower.at, *crossings.values()])
        down = shapely.LineString([slope.upper.at, slope.lower.at])
        for level, line in (lines[index] for index in tree.query(down, "intersects")):
            for met in shapely.get_parts(line & down):
                assert allowed.distance(met) < 2 * millimetre or on_the_level(slope, met, level)


def on_the_level(slope, met, level):
    """On nearly level ground a centimetre of height is a long way."""
    share = math.dist(slope.lower.at, met.coords[0]) / math.dist(slope.lower.at, slope.upper.at)
    return abs(slope.lower.height + share * (slope.upper.height - slope.lower.height) - level) < 0.03


def check_situation(site):
    inside = shapely.box(*site.frame[0], *site.frame[1]).buffer(-0.01)
    for kind in (Kind.ROAD, Kind.BANK):
        ends = [end for each in site.all(kind) for end in (each.points[0], each.points[-1])]
        assert not any(inside.contains(shapely.Point(end)) for end in ends)
    parcels = [shapely.Polygon(each.points, each.holes) for each in site.all(*signs.LANDS)]
    assert all(parcel.is_valid for parcel in parcels)
    assert all((one & other).area < 0.5 for one, other in combinations(parcels, 2))
    (building,) = (shapely.Polygon(frontage.outline) for frontage in site.frontages)
    water = landscape.cover(site.all(Kind.WATER))
    assert not building.intersects(water | landscape.cover(site.all(Kind.ROAD, Kind.FIELD_ROAD)))
    assert not any(building.contains(shapely.Point(p.at)) for p in site.points if "building" not in p.remarks)
    assert not any(water.contains(shapely.Point(each.at)) for each in (*site.stations.values(), *site.sights))


@every_survey
def test_the_example_has_a_whole_situation_and_whole_contours(slug):
    site = drawing.site(example(slug))
    check_situation(site)
    if site.interval:
        check_contours(site)


@pytest.mark.slow
@pytest.mark.parametrize("slug", ["site-survey", "tacheometric-survey"])
def test_no_contour_is_broken_or_crosses_another_for_fifty_seeds(slug):
    for problem in many(slug):
        check_contours(drawing.site(problem))


@pytest.mark.slow
@every_survey
def test_fifty_seeds_have_the_whole_situation_of_the_example(slug):
    kinds = {feature.kind for feature in drawing.site(example(slug)).features}
    for problem in many(slug):
        site = drawing.site(problem)
        check_situation(site)
        assert {feature.kind for feature in site.features} == kinds, problem.label


def test_a_slope_is_crossed_where_the_manual_interpolates():
    slope = Slope(SitePoint("B", (0, 10), 138.73), SitePoint("A", (0, 0), 137.15))
    assert slope.crossings(1) == {138: pytest.approx((0, 5.4), abs=0.05)}


def test_a_building_stands_on_its_perpendiculars_and_goes_away_from_the_side():
    start, end = SitePoint("2", (0, 0)), SitePoint("3", (80, 0))
    outline = Frontage(Kind.BUILDING, start, end, [(3, 2), (13, 2)], 6).outline
    assert np.allclose(outline, [(3, 2), (13, 2), (13, 8), (3, 8), (3, 2)])


def test_features_pass_through_the_points_that_the_manual_names():
    site = drawing.site(example("site-survey"))
    banks = [[point.name for point in bank.through] for bank in site.all(Kind.BANK)]
    assert banks == [["32", "31", "3", "4", "5", "6", "7", "8"], ["1", "2"]]
    assert [point.name for point in site.all(Kind.ROAD)[0].through] == ["16", "14", "3", "1"]


@pytest.mark.parametrize("slug", ["site-survey", "tacheometric-survey"])
def test_points_lie_in_the_land_that_their_remark_names(slug):
    site = drawing.site(example(slug))
    named = [(Kind(r), p) for p in site.points for r in p.remarks if r in ("arable", "hayfield", "pasture")]
    assert len(named) > 8
    assert all(landscape.cover(site.all(kind)).distance(shapely.Point(point.at)) < 0.01 for kind, point in named)


@every_survey
def test_the_field_sketch_has_every_point_and_slope_and_the_taped_measurements(slug):
    site, sketch = drawing.site(example(slug)), drawing.field_sketch(example(slug))
    names = {shape.text for shape in sketch.shapes if isinstance(shape, Mark)}
    assert names >= {*site.pickets, *(f"st. {name}" for name in site.stations)}
    at = {shape.text: shape.at for shape in sketch.shapes if isinstance(shape, Mark)}
    arrows = [shape.points for shape in sketch.shapes if isinstance(shape, Line) and shape.layer == "SLOPES"]
    for slope, arrow in zip(site.slopes, arrows, strict=True):
        assert slope.upper.height > slope.lower.height
        assert math.dist(arrow[-1], at[f"st. {slope.lower.name}" if slope.lower.station else slope.lower.name]) < 2
    words = " ".join(ElementTree.fromstring(drawing.render(sketch, "svg")).itertext())
    (frontage,) = site.frontages
    taped = {f"{abs(metres):.2f}" for metres in (*frontage.offsets[0], *frontage.offsets[1], frontage.depth)}
    taped |= {f"{sight.distance:.2f}" for sight in site.sights}
    assert "made by Misclosure" in words and "road: " in words
    # No other long number is on it, so no height and no coordinate.
    assert set(re.findall(r"\d+\.\d\d+|\d{3,}(?:\.\d+)?", words)) == taped
    assert sketch.scale is None and not any(shape.height for shape in sketch.shapes if isinstance(shape, Mark))


def test_the_field_sketch_is_out_of_scale_and_does_not_show_which_way_the_site_is_turned():
    one, other = (published("site-survey", number) for number in (3, 88))
    at, turned = ({s.text: s.at for s in drawing.field_sketch(p).shapes if isinstance(s, Mark)} for p in (one, other))
    assert max(math.dist(at[name], turned[name]) for name in at) < 0.5
    pickets = drawing.site(one).pickets
    scales = [math.dist(at[a], at[b]) / math.dist(pickets[a].at, pickets[b].at) for a, b in (("5", "6"), ("14", "16"))]
    assert scales[1] > 1.2 * scales[0]


@pytest.mark.slow
@every_survey
def test_a_journal_full_of_blunders_still_gets_a_plan_and_a_field_sketch(slug):
    problem, random = example(slug), Random(slug)
    circles = [key for key in problem.givens if re.match(r"(tacheo|polar)\.circle", key)]
    for count in (1, 2, 3, 5, 8, 13, 21, len(circles)):
        givens = problem.givens | {key: random.randrange(360) for key in random.sample(circles, count)}
        spoiled = replace(problem, givens=givens)
        assert drawing.reference_drawings(spoiled)[0].shapes and drawing.field_sketch(spoiled).shapes
