"""A teacher's resolution is kept, and no given loses a digit unannounced."""

import json
from decimal import ROUND_HALF_UP

import pytest

from computations.angles import MINUTE, SECOND
from grading.checking import Verdict
from grading.givens import audit_set, read_givens
from tests.own_data import HEIGHTS, TRIANGLE, own
from tests.samples import published
from tests.students import Student, grade, honest_students, ids_marked, not_right
from variants import catalogue
from variants.audit import audit

QUARTERS = {
    "minute": ({"a": "60°00.25′", "2": "60°00.75′", "3": "60°00.25′"}, "0.1′", MINUTE / 10, "60°00.25′"),
    "second": ({"a": "60°00′10.25″", "2": "60°00′05.75″", "3": "60°00′04.25″"}, "1″", SECOND, "60°00′10.25″"),
    "half a second": ({"a": "60°00′10.5″", "2": "60°00′05.5″", "3": "60°00′04.5″"}, "1″", SECOND, "60°00′10.5″"),
}


def warnings(slug, data):
    variants = read_givens(json.dumps(data).encode(), catalogue.get(slug)).variants
    assert variants
    return [str(remark.message) for remark in audit_set(variants)]


@pytest.mark.parametrize("name", QUARTERS)
def test_the_teachers_resolution_is_kept_where_means_end_in_a_quarter(name):
    angles, typed, step, printed = QUARTERS[name]
    problem = own("traverse", TRIANGLE | {"angles": angles, "angle_resolution": typed})
    sheet = problem.sheet
    assert sheet["traverse.angle_corr.a"].quantity.resolution == pytest.approx(step)
    assert sheet["traverse.angle.a"].text == printed
    assert audit(problem).roundings == []
    for student in honest_students(1):
        assert not_right(grade(sheet, student.work(sheet))) == {}
    work = Student(ROUND_HALF_UP).work(sheet, pen={"traverse.angle_adj.2": lambda angle: angle + 3 * step})
    assert ids_marked(grade(sheet, work), Verdict.WRONG) == ["traverse.angle_adj.2"]


def test_a_resolution_that_cannot_be_kept_gets_a_warning():
    assert "students round to 1″" in warnings("traverse", TRIANGLE | {"angle_resolution": "1′"})[-1]


@pytest.mark.parametrize(
    ("slug", "data", "words"),
    [
        ("traverse", TRIANGLE | {"start": [500.123456, 800]}, "students get 500.1235. See start[0]"),
        ("traverse", TRIANGLE | {"start_azimuth": "72°15′00.33″"}, "students get 72°15′00.3″"),
        ("height-line", HEIGHTS | {"start": 150.25004}, "students get 150.25."),
    ],
)
def test_a_given_that_is_rounded_gets_a_warning(slug, data, words):
    assert words in warnings(slug, data)[-1]


def test_finer_data_for_a_built_in_assignment_are_printed_in_full_or_get_a_warning():
    problem = published("site-survey", 3)
    finer = {**problem.givens, "open.distance.1-6": problem.givens["open.distance.1-6"] + 0.004, "task.x0": 100 / 3}
    problem = type(problem)(problem.assignment, finer)
    assert float(problem.sheet["open.distance.1-6"].text) == pytest.approx(finer["open.distance.1-6"], abs=1e-9)
    assert [finding.givens[0].id for finding in audit(problem).roundings] == ["task.x0"]
