from dataclasses import replace
from io import BytesIO
from zipfile import ZipFile

import pytest
from openpyxl import load_workbook

from grading.checking import Verdict
from grading.reading import identify, marked_workbook
from tests.books import csv_of, filled, graded, some_assignments
from tests.samples import example, sample
from tests.students import Student, blunder

SITE = example("site-survey")
SLIP = "open.dx.6-7"


def judged(problem, values):
    return graded(csv_of(values.items()), problem)[1]


def with_sign_lost():
    return judged(SITE, Student().work(SITE.sheet, slips={SLIP: abs}))


def cell_of(data, cell_id):
    page, _mark, place = graded(data, SITE)[0].entries[cell_id].address.partition("!")
    return load_workbook(BytesIO(data))[page][place]


def verdicts(judgement):
    return {cell_id: mark.verdict for cell_id, mark in judgement.marks.items()}


@some_assignments("route-survey")
def test_a_marked_workbook_sent_again_gets_the_same_verdicts(slug):
    problem = sample(slug, 1)[0]
    first = problem.sheet.computed[0]
    judgement = judged(problem, Student().work(problem.sheet, slips={first.id: blunder(first)}))
    assert verdicts(graded(marked_workbook(problem, judgement), problem)[1]) == verdicts(judgement)


def test_a_wrong_cell_shows_the_entry_the_slip_and_the_rule():
    judgement = with_sign_lost()
    data = marked_workbook(SITE, judgement, student="Иванов Иван", token="a1")
    wrong, carried, right = (cell_of(data, cell_id) for cell_id in (SLIP, "open.fx", "open.dy.6-7"))
    assert wrong.value == 49.18
    assert wrong.comment.text.splitlines() == ["✗ Wrong.", str(judgement.marks[SLIP].slip), SITE.sheet[SLIP].formula]
    assert "Mend first: Increment of x, side 6–7." in carried.comment.text
    assert len({cell.fill.fgColor.rgb for cell in (wrong, carried, right)}) == 3
    assert identify(data).token == "a1"


@pytest.mark.slow
def test_decimal_degrees_from_a_list_of_ids_are_shown_in_the_notation_of_the_form():
    data = marked_workbook(SITE, judged(SITE, {"open.angle_corr.1": 21 / 3600, "open.azimuth.1-6": 8.33945}))
    assert [cell_of(data, key).value for key in ("open.angle_corr.1", "open.azimuth.1-6")] == ["+21″", "8°20′22.02″"]


def test_expected_values_are_nowhere_in_the_file_until_revealed():
    judgement = with_sign_lost()
    judgement.marks[SLIP] = replace(judgement.marks[SLIP], expected=4242.42, follows=4242.43)

    def contents(reveal):
        with ZipFile(BytesIO(marked_workbook(SITE, judgement, reveal=reveal))) as package:
            return b"".join(map(package.read, package.namelist()))

    assert b"4242.4" not in contents(False)
    assert b"Expected: +4242.42" in contents(True)


def test_it_can_be_mended_and_sent_again():
    judgement = judged(SITE, Student().work(SITE.sheet, pen={SLIP: abs}))
    assert judgement.score < 100
    assert graded(filled(SITE, {SLIP: -49.18}, marked_workbook(SITE, judgement)), SITE)[1].score == 100


def test_an_entry_like_a_formula_stays_text():
    judgement = judged(SITE, {SLIP: "=cmd|' /C calc'!A0"})
    assert judgement.marks[SLIP].verdict is Verdict.UNREADABLE
    cell = cell_of(marked_workbook(SITE, judgement), SLIP)
    assert (cell.value, cell.data_type) == ("=cmd|' /C calc'!A0", "s")
