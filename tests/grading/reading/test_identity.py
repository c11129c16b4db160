from io import BytesIO

import pytest
from openpyxl import load_workbook

from grading.reading import Identity, identify, read_work
from tests.books import book_of, graded, issued, rows_of, said, saved
from tests.samples import every_assignment, example, published, sample
from translations import UserError
from variants import problems

MINE, OTHER = published("site-survey", 7), published("site-survey", 8)
WHOSE = {"student": "Д’яченко Ольга", "token": "a1"}


def pasted(problem):
    return list(rows_of(issued(problem, "en", solved=True)).values())


def test_a_workbook_says_whose_it_is():
    assert identify(issued(MINE, **WHOSE)) == Identity("site-survey", MINE.fingerprint, 7, "a1", "Д’яченко Ольга", 1)


def test_it_still_does_with_the_hidden_sheet_deleted_or_the_properties_lost():
    book = load_workbook(BytesIO(issued(MINE, **WHOSE)))
    del book["misclosure"]
    assert identify(saved(book)).token == "a1"
    assert identify(book_of(*rows_of(issued(MINE, **WHOSE), hidden=True).values())).token == "a1"


def test_a_file_without_a_stamp_or_with_a_damaged_one_has_no_identity():
    assert identify(book_of(*pasted(MINE))) is None
    damaged = book_of(*pasted(MINE), [["misclosure:identity:000000:AAAA"], ["misclosure:outlines:000000:ЖЖ"]])
    assert identify(damaged) is None
    assert graded(damaged, MINE, token="a1")[1].score == 100


def test_another_students_workbook_with_the_same_givens_is_named():
    with pytest.raises(UserError, match="another student: Д’яченко Ольга"):
        read_work(issued(MINE, **WHOSE), MINE, token="b2", student="Иванов Иван")


def test_a_workbook_without_a_token_or_of_the_same_variant_issued_again_is_accepted():
    assert read_work(issued(MINE), MINE, token="b2").entries
    assert read_work(issued(MINE, **WHOSE), MINE, token="b2", student=WHOSE["student"]).entries


def test_another_variant_is_named():
    with pytest.raises(UserError, match="workbook of variant 7"):
        read_work(issued(MINE), OTHER)


@pytest.mark.parametrize("lose_stamp", [False, True])
def test_another_assignment_is_named(lose_stamp):
    data = book_of(*pasted(MINE)) if lose_stamp else issued(MINE)
    with pytest.raises(UserError, match="another assignment, “Topographic survey of a building site”"):
        read_work(data, example("horizontal-survey"))


@pytest.mark.parametrize(
    ("theirs", "mine"),
    [
        (OTHER, MINE),
        pytest.param(published("horizontal-survey", 3), published("horizontal-survey", 4), marks=pytest.mark.slow),
        pytest.param(
            problems.simulated(MINE.assignment, 1), problems.simulated(MINE.assignment, 2), marks=pytest.mark.slow
        ),
        (problems.simulated(MINE.assignment, 1), MINE),
    ],
)
def test_without_a_stamp_another_variant_is_known_by_its_givens(theirs, mine):
    with pytest.raises(UserError, match="another variant's work"):
        read_work(book_of(*pasted(theirs)), mine)


def test_a_mistyped_variant_number_does_not_turn_away_the_students_own_work():
    pages = pasted(MINE)
    pages[1] = [["8" if row[0] == "Number" and cell == "7" else cell for cell in row] for row in pages[1]]
    work, judgement = graded(book_of(*pages), MINE)
    assert judgement.score == 100
    assert "“Number” reads 8, but yours is 7" in said(work.warnings)[0]


@pytest.mark.slow
@every_assignment
def test_without_a_stamp_no_assignment_takes_another_variant_for_its_own(slug):
    variants = sample(slug, 2)
    for theirs, mine in (variants[:2], variants[-2:]):
        with pytest.raises(UserError, match="another variant's work"):
            read_work(book_of(*pasted(theirs)), mine)
