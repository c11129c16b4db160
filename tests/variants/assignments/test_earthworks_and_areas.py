"""Signs, results and the order of the forms, in the assignments on earthworks and land areas."""

import pytest

from grading.checking import Verdict
from grading.checking.passing import passes, unmet_results
from tests.books import graded, issued, rows_of
from tests.samples import published, sample
from tests.students import Student, grade, not_right
from variants import catalogue
from variants.problems import Problem

GRADING = ("site-grading", "sloped-grading", "least-squares-grading", "grid-earthworks")


def has_passed(sheet, work):
    judgement = grade(sheet, work)
    return passes(judgement.score, unmet_results(sheet, judgement), pass_mark=50)


@pytest.mark.parametrize(
    ("slug", "columns"),
    [
        ("site-grading", ["cut_mean"]),
        ("site-grading", ["cut_mean", "cut", "cut_sum", "imbalance"]),
        ("grid-earthworks", ["cut_mean", "cut", "cut_sum", "imbalance"]),
        ("sloped-grading", ["balance"]),
        ("sloped-grading", ["cut", "cut_sum", "balance", "imbalance"]),
        ("least-squares-grading", ["imbalance"]),
        ("land-areas", ["diff", "f_hexagon", "f_pentagons"]),
    ],
)
def test_a_sign_that_is_a_matter_of_habit_may_be_either(slug, columns):
    for problem in sample(slug, 2):
        sheet = problem.sheet
        turned = {cell.id: -cell.value for cell in sheet.computed if cell.column in columns}
        assert any(turned.values())
        assert not_right(grade(sheet, sheet.values | turned)) == {}


@pytest.mark.parametrize(
    ("slug", "cell_id"),
    [
        ("site-grading", "earth.working.11"),
        ("sloped-grading", "earth.along.a1"),
        ("least-squares-grading", "plane.ix"),
        ("route-survey", "grade.trial.pk4-pk7"),
        ("land-areas", "sections.f_area"),
    ],
)
def test_a_sign_that_matters_is_stated_under_its_table(slug, cell_id):
    sheet = published(slug, 13).sheet
    assert not_right(grade(sheet, sheet.values | {cell_id: -sheet[cell_id].value})) == {cell_id: Verdict.WRONG}
    assert any(word in str(sheet[cell_id].remark) for word in ("plus", "positive", "sign"))


@pytest.mark.parametrize(
    ("slug", "column"),
    [
        *((slug, column) for slug in GRADING for column in ("zero", "cut", "fill", "fill_sum", "imbalance")),
        ("sloped-grading", "spacing"),
        ("route-survey", "zero_height"),
        ("land-areas", "area_sum"),
    ],
)
def test_work_that_lacks_a_result_does_not_pass(slug, column):
    sheet = sample(slug, 2)[0].sheet
    work = Student().work(sheet)
    assert has_passed(sheet, work)
    assert not has_passed(sheet, {key: value for key, value in work.items() if sheet[key].column != column})


@pytest.mark.parametrize(
    ("slug", "cell_ids"),
    [
        ("sloped-grading", ["earth.ground.a1", "centre.x", "centre.height", "earth.design.a1", "earth.cut_sum"]),
        ("least-squares-grading", ["plane.ix", "earth.working.a1", "fit.r_sum", "earth.cut_sum"]),
        ("route-survey", ["grade.adopted.pk4-pk7", "profile.design.pk7", "profile.zero.pk0-pk1"]),
    ],
)
def test_the_working_is_printed_before_what_follows_from_it(slug, cell_ids):
    numbers = [published(slug, 13).sheet[cell_id].table.number for cell_id in cell_ids]
    assert numbers == sorted(set(numbers))


def test_the_nodes_of_a_grid_stand_on_the_form_as_they_lie_on_the_plan():
    assignment = catalogue.get("grid-earthworks")
    heights = [[10.9, 10.2, None], [10.6, 10.1, 9.3], [10.5, 9.8, 9.2]]
    site = {"side": 20, "design": 10, "rows": ["a", "b", "c"], "heights": heights}
    problem = Problem(assignment, assignment.fieldbook.givens(site))
    key = issued(problem, "en", solved=True)
    lines = {row[0]: row[1:4] for rows in rows_of(key).values() for row in rows}
    assert [float(text) for text in lines["b: hwork"]] == [-0.6, -0.1, 0.7]
    assert lines["a: hwork"][2] is None
    assert graded(key, problem)[1].score == 100
