from itertools import pairwise
from random import Random

import pytest

from tests.drawn import Printed
from tests.samples import sample
from translations import speaking
from variants import catalogue, drawing, problems
from variants.drawing import Drawing, Label, Line, Mark, Text, bands, profiles, setups
from variants.drawing.profile_sketch import Entered, profile_sketch
from variants.tables.staff_readings import Setup


@pytest.fixture(autouse=True)
def in_english():
    with speaking("en"):
        yield


@pytest.fixture(scope="module")
def survey():
    return problems.example(catalogue.get("route-survey"))


def reference(problem, key):
    return next(each for each in drawing.reference_drawings(problem) if each.key == key)


def of(described, kind, layer=None):
    return [shape for shape in described.shapes if isinstance(shape, kind) and layer in (None, shape.layer)]


def height_at(line, chainage):
    (h1, d1), (h2, d2) = next(pair for pair in pairwise(line.points) if pair[0][1] <= chainage <= pair[1][1])
    return h1 + (h2 - h1) * (chainage - d1) / (d2 - d1)


def rough_line(count, random):
    names = [random.choice(("", "Rp_", "Очень длинное имя точки на трассе №")) + str(n) for n in range(count)]
    ground, height, chainage = [], 150, 0
    for _name in names:
        ground.append((height, chainage))
        height, chainage = height + random.uniform(-3, 3), chainage + random.choice((0.5, 12.34, 100, 900))
    return names, ground


def test_the_survey_profile_prints_on_a3_at_1_to_5000_along_and_1_to_500_up(survey):
    page = Printed(drawing.render(reference(survey, "profile"), "pdf"))
    assert (page.size, page.scales) == ((420, 297), (5000, 500))
    assert page.has_segment(200)
    assert page.has_segment(20 + 2.32j)  # the manual's 148.95 at PK0 and 150.11 at PK1
    assert page.has_segment(47.6j)  # the water's edge, 143.80, over the datum of 120


def test_the_levelling_profile_prints_at_1_to_2000_along_and_1_to_200_up():
    example = problems.example(catalogue.get("route-levelling"))
    page = Printed(drawing.render(reference(example, "profile"), "pdf"))
    assert page.scales == (2000, 200)
    assert page.has_segment(250)
    assert page.has_segment(11 + 1.9j)  # the manual's 163.815 at PK0 and 164.197 at PK0+22


def test_zero_points_lie_where_the_ground_meets_the_grade_line(survey):
    for problem in (survey, *sample("route-survey", 1)):
        profile = reference(problem, "profile")
        (ground,), (design,) = of(profile, Line, "GROUND"), of(profile, Line, "DESIGN")
        marks = [wanted[0] - found[0] for wanted, found in zip(design.points, ground.points, strict=True)]
        zeros = [mark.at for mark in of(profile, Mark, "ZERO_POINTS")]
        assert len(zeros) == sum(first * second < 0 for first, second in pairwise(marks)) > 0
        for height, chainage in zeros:
            assert [height_at(ground, chainage), height_at(design, chainage)] == pytest.approx([height] * 2, abs=0.011)


def test_a_fill_is_written_above_the_grade_line_and_a_cut_below_it_without_a_sign(survey):
    at_pk0, at_pk1, *_rest = of(reference(survey, "profile"), Label, "WORKING")
    assert [(mark.text, mark.towards) for mark in (at_pk0, at_pk1)] == [("0.50", 0), ("1.66", 180)]


def test_a_cross_section_is_seen_up_the_chainage(survey):
    (ground,) = of(reference(survey, "cross-section-pk7"), Line, "GROUND")
    assert ground.points == [(155.22, -25), (154.91, -10), (155.18, 0), (155.12, 10), (154.19, 25)]


def test_both_cross_sections_stand_on_one_sheet_each_with_its_axis(survey):
    both = reference(survey, "cross-sections")
    assert [len(ground.points) for ground in of(both, Line, "GROUND")] == [5, 3]
    assert [text.text for text in of(both, Text, "HEIGHT_SCALE")][:2] == ["152", "153"]
    assert len(of(both, Line, "AXES")) == 2


def test_the_tenth_picket_has_no_number():
    strip = bands.Strip(0, 0, 3, 0.2)
    assert [text.text for text in bands.pickets(1100).content(strip)] == [*"0123456789", "11"]


def test_the_sketch_moves_only_the_point_that_the_student_got_wrong(survey):
    def dots(entered):
        return {mark.at for mark in of(drawing.sketch(survey, entered), Mark)}

    wrong = survey.sheet.values | {"profile.ground.pk1": 154.8}
    assert dots(wrong) ^ dots(survey.sheet.values) == {(150.11, 100), (154.8, 100)}


def test_the_sketch_puts_a_zero_point_without_a_height_on_the_students_grade_line(survey):
    entered = {"profile.ground.pk0": 10, "profile.ground.pk1": 12, "profile.design.pk0": 11, "profile.design.pk1": 9}
    sketch = drawing.sketch(survey, entered | {"profile.zero.pk0-pk1": 25})
    assert of(sketch, Mark)[-1].at == (10.5, 25)


def test_the_sketch_is_dashed_over_a_blank_and_needs_two_heights():
    points = [Entered(str(n), 100 * n, height) for n, height in enumerate((5, 6, None, 7))]
    ground = [line for line in of(profile_sketch(points), Line) if not line.pen.yields]
    assert [bool(line.pen.dash) for line in ground] == [False, True]
    assert profile_sketch(points[1:3]) is None


def test_crowded_figures_part_evenly_and_the_rest_stay():
    assert bands.spread([0, 20, 21, 40], pitch=3) == pytest.approx([0, -1, 1, 0])


def test_a_long_name_keeps_both_its_ends():
    assert profiles.short("Benchmark number 17", 10) == "Bench…r 17"


def test_the_scheme_of_a_long_line_shows_both_its_ends():
    line = [Setup(f"s{n}", f"p{n}", f"p{n + 1}", ()) for n in range(199)]
    texts = {shape.text for shape in setups.levelling_line(line, str, []) if isinstance(shape, Text)}
    assert {"p0", "p199"} <= texts
    assert "p100" not in texts


@pytest.mark.slow
@pytest.mark.parametrize("count", [2, 3, 9, 22, 60, 200])
def test_a_line_of_any_length_and_names_is_drawn_without_collisions(count):
    names, ground = rough_line(count, Random(count))
    line = [Setup(str(n), back, fore, names[: n % 8]) for n, (back, fore) in enumerate(pairwise(names))]
    profile = profiles.line_profile(names, ground)
    sketch = profile_sketch([Entered(name, at, height) for name, (height, at) in zip(names, ground, strict=True)])
    scheme = Drawing("scheme", "", list(setups.levelling_line(line, str, names[:1])), box=(setups.WIDTH, 250))
    assert [drawing.collisions(each) for each in (profile, sketch, scheme)] == [[], [], []]
    assert Printed(drawing.render(profile, "pdf")).scales[0] == profile.scale
