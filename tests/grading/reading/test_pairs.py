"""Two-column lists of ids and values."""

import pytest

from grading.checking import Verdict
from tests.books import book_of, csv_of, graded, said
from tests.samples import every_assignment, example, sample
from tests.students import ids_marked
from translations import UserError

SITE = example("site-survey")
IDS = ["start.x.84", "open.angle_corr.84", "open.f_angle_limit", "open.quadrant.6-7"]


@every_assignment
def test_the_reference_as_a_list_scores_100(slug):
    problem = sample(slug, 1)[0]
    work, judgement = graded(csv_of([(cell.id, cell.value) for cell in problem.sheet.computed], ","), problem)
    assert (judgement.score, work.warnings) == (100, [])


@pytest.mark.parametrize(
    "text",
    [
        "id,value\n{0},607.50\n{1},0.005833\n{2},2.2′\n{3},SE",
        "{0},607,50\n{1},0,005833\n{2},2,2′\n{3},ЮВ",
        '{0},"607,50"\r\n{1},+21″\r\n{2},"2,2′"\r\n{3},ПдСх',
        "Иванов, вариант 50\n\nID;Значение\n{0};607,50;проверить\n{1};+21″\n{2};2,2′\n{3};юв",
        "{0}\t607,50\n{1}\t+21″\n{2}\t2,2′\n{3}\tSE",
        "{0} 607,50\n{1} +21″\n{2} 2,2′\n{3} SE",
        "n,id,unit,value\n1,{0},m,607.5\n2,{1},°,0.005833\n3,{2},°,0.0367\n4,{3},,SE",
        "607.5,{0}\n0.005833,{1}\n0.0367,{2}\nSE,{3}",
    ],
)
def test_a_list_is_read_however_it_is_separated(text):
    _work, judgement = graded(text.format(*IDS).encode(), SITE)
    assert set(ids_marked(judgement, Verdict.RIGHT)) == set(IDS)
    assert judgement.marks["start.x.84"].entered == 607.5


def test_a_list_may_be_a_workbook_and_in_capitals():
    _work, judgement = graded(book_of([["START.X.84", 607.5]]), SITE)
    assert (judgement.marks["start.x.84"].verdict, judgement.marks["start.x.84"].address) == ("right", "Лист1!B1")


def test_unknown_and_repeated_ids_and_changed_givens_are_reported():
    text = "start.x.84,1\nstart.z.84,2\nstart.x.84,607.5\nopen.distance.84-1,70\nstart.x.84,"
    work, judgement = graded(text.encode(), SITE)
    assert judgement.marks["start.x.84"].entered == 607.5
    warnings = said(work.warnings)
    assert warnings[0] == "A2: there is no cell “start.z.84” in this task."
    assert warnings[1] == "“start.x.84” is given more than once; the value at B3 was read."
    assert any(warning.startswith("B4: the given") for warning in warnings)


def test_a_list_with_no_known_id_is_refused():
    with pytest.raises(UserError, match="None of this task's tables"):
        graded(b"id,value\nearth.cut.11,5", SITE)
