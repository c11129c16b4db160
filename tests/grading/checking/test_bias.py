"""Small errors that are each within the tolerance, and together more than a teacher would sign."""

from decimal import ROUND_DOWN

from grading.checking import Policy, Verdict
from grading.checking.passing import unmet_results
from tests.samples import example
from tests.students import Student, grade, ids_marked, not_right


def a_unit_high(sheet, column):
    cells = [cell for cell in sheet.computed if cell.id.startswith(column)]
    return Student().work(sheet, slips={c.id: lambda value, c=c: value + c.quantity.resolution for c in cells})


def test_means_that_are_all_a_millimetre_high_are_one_mistake_and_spoil_the_misclosure():
    sheet = example("route-survey").sheet
    judgement = grade(sheet, a_unit_high(sheet, "journal.h_mean."))
    wrong = ids_marked(judgement, Verdict.WRONG)
    assert {(sheet[key].column, "one off" in str(judgement.marks[key].slip)) for key in wrong} == {("h_mean", True)}
    assert judgement.marks["journal.f_h"].verdict is Verdict.CARRIED


def test_a_teacher_who_widens_the_tolerance_allows_it():
    sheet = example("route-survey").sheet
    assert not_right(grade(sheet, a_unit_high(sheet, "journal.h_mean."), Policy(tolerances={"height": 2}))) == {}


def test_digits_that_are_cut_off_are_no_bias():
    for slug in ("site-survey", "horizontal-survey", "route-survey"):
        sheet = example(slug).sheet
        assert not_right(grade(sheet, Student(ROUND_DOWN).work(sheet))) == {}


def test_a_traverse_that_misses_its_known_end_does_not_pass_though_each_point_is_within_tolerance():
    sheet = example("site-survey").sheet
    work = Student().work(sheet, slips=dict.fromkeys(["open.x.1", "open.x.7"], lambda x: x + 0.01))
    assert unmet_results(sheet, grade(sheet, work)) == ["open.x.83"]
