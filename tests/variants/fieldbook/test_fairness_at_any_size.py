"""The promises of the judging rule, for every option and size of the general assignments."""

from random import Random

import pytest

from computations.rounding import round_to
from grading.checking import Policy, Verdict
from tests.own_data import SITE, TRIANGLE, own
from tests.samples import one_per_column
from tests.students import Student, blunder, grade, honest_students, ids_marked, not_right
from variants.assignments.grid_earthworks import simulated as grid
from variants.assignments.height_line import simulated as heights
from variants.assignments.levelling_line import simulated as levelling
from variants.assignments.traverse import simulated as traverse


def with_other_heels(data):
    for index, station in enumerate(data["back_red"]):
        data["fore_red" if index % 2 else "back_red"][station] += 100
    return data | {"heel_difference": 100, "class": "IV", "length": 1.25}


def without(data, *keys):
    return {key: value for key, value in data.items() if key not in keys}


def site(random, count):
    across = {3: 2, 200: 20}.get(count, 5)
    return grid.survey(random, across, across)


KINDS = {
    "left, inner": ("traverse", lambda r, n: traverse.survey(r, n, True, "left")),
    "right, outer, mm": ("traverse", lambda r, n: traverse.survey(r, n, True, "right", True) | {"resolution": 0.001}),
    "open, left, dm": ("traverse", lambda r, n: traverse.survey(r, n, False, "left") | {"resolution": 0.1}),
    "open, right": ("traverse", lambda r, n: traverse.survey(r, n, False, "right") | {"angle_limit": "20″"}),
    "closed, by length": ("height-line", lambda r, n: heights.survey(r, n, True, "length") | {"limit_rule": "length"}),
    "open, no lengths": ("height-line", lambda r, n: without(heights.survey(r, n, False, "equal"), "lengths")),
    "two heels": ("levelling-line", lambda r, n: with_other_heels(levelling.survey(r, n - n // 3, n // 3, True))),
    "one-sided": ("levelling-line", lambda r, n: levelling.survey(r, n, 0, False, two_sided=False) | {"class": "III"}),
    "hanging": (
        "levelling-line",
        lambda r, n: without(levelling.survey(r, n - 1, 1, False), "end") | {"hanging": True},
    ),
    "balanced": ("grid-earthworks", site),
    "given level": ("grid-earthworks", lambda r, n: (data := site(r, n)) | {"design": data["heights"][1][0]}),
}
SQUARE = {
    "points": list("1234"),
    "closed": True,
    "angles": dict.fromkeys("1234", 90),
    "lengths": dict.fromkeys(["1-2", "2-3", "3-4", "4-1"], 100),
    "start": [0, 0],
    "start_azimuth": 0,
}
AWKWARD = {
    "exact closure on the axes": ("traverse", SQUARE),
    "over the limits": ("traverse", SQUARE | {"angles": SQUARE["angles"] | {"2": 91}}),
    "millions, finer than the resolution": (
        "traverse",
        TRIANGLE | {"start": [6_123_456.785, 7_400_000.004], "lengths": TRIANGLE["lengths"] | {"a-2": 120.355}},
    ),
    "a mark of zero": ("grid-earthworks", SITE | {"design": 10.1}),
    "saddle": ("grid-earthworks", {"side": 10, "heights": [[10.5, 9.8], [9.7, 10.4]], "design": 10}),
    "all in fill": ("grid-earthworks", SITE | {"design": 12}),
    "flat": ("grid-earthworks", {"side": 10, "heights": [[5, 5], [5, 5]]}),
    "irregular": ("grid-earthworks", {"side": 12.5, "heights": [[1.234, 1.5, None], [1.1, 1.9, 2.2], [0.7, 1.4, 2]]}),
}


def assert_fair(sheet, seed, planted):
    random = Random(seed)
    students = honest_students(seed)
    for student in students:
        assert not_right(grade(sheet, student.work(sheet))) == {}, student
    work = random.choice(students).work(sheet)
    with_gaps = {key: value for key, value in work.items() if random.random() < 0.6}
    assert ids_marked(grade(sheet, with_gaps), Verdict.WRONG, Verdict.CARRIED) == []
    assert not_right(grade(sheet, work, Policy(asked={cell.id for cell in sheet.computed if cell.result}))) == {}
    cells = one_per_column(sheet, random)
    for index, cell in enumerate(random.sample(cells, min(planted, len(cells)))):
        student, slip = Student(in_memory=index % 3 == 0, random=Random(index)), {cell.id: blunder(cell)}
        assert ids_marked(grade(sheet, student.work(sheet, slips=slip)), Verdict.WRONG) == [cell.id]
        assert not_right(grade(sheet, student.work(sheet, pen=slip))) == {cell.id: Verdict.WRONG}


def slow(*values):
    return pytest.param(*values, marks=pytest.mark.slow)


@pytest.mark.parametrize("kind", KINDS)
@pytest.mark.parametrize(("count", "planted"), [(3, 2), slow(25, 50), slow(200, 4)])
def test_marking_is_fair_for_every_option(kind, count, planted):
    slug, survey = KINDS[kind]
    assert_fair(own(slug, survey(Random(kind), count)).sheet, count, planted)


@pytest.mark.parametrize("seeds", [1, slow(60)])
def test_heights_in_millimetres_may_be_used_as_they_are_or_rounded_first(seeds):
    for seed in range(seeds):
        random = Random(seed)
        data = grid.survey(random, 3, 3)
        data["heights"] = [[round(h + random.uniform(-0.005, 0.005), 3) for h in row] for row in data["heights"]]
        sheet = own("grid-earthworks", data).sheet
        level = round_to(sheet["level.design"].value, 0.01)
        marks = {
            node: level - round_to(sheet[f"earth.ground.{node}"].value, 0.01) for node in sheet.rows("earth.ground")
        }
        by_plan = {f"earth.working.{node}": lambda _value, mark=mark: mark for node, mark in marks.items()}
        works = [Student().work(sheet, slips=by_plan), *(student.work(sheet) for student in honest_students(seed))]
        assert [not_right(grade(sheet, work)) for work in works] == [{}] * len(works), seed


@pytest.mark.parametrize("kind", AWKWARD)
@pytest.mark.parametrize("planted", [1, slow(50)])
def test_marking_is_fair_on_awkward_data(kind, planted):
    assert_fair(own(*AWKWARD[kind]).sheet, planted, planted)
