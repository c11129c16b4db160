"""What is asked is stated where it is asked."""

import pytest
from django.urls import reverse

from tests.books import issued, rows_of
from tests.samples import every_sheet, published, sample
from translations import speaking
from variants.sheet import statements
from variants.sheet.forms import forms


def stated(slug, cell_id, asked=None):
    """The heading or the unit beside the cell, and the notes under its table."""
    sheet = published(slug, 3).sheet
    cell = sheet[cell_id]
    [form] = [form for form in forms(sheet, asked) if form.table is cell.table]
    with speaking("ru"):
        if cell in form.singles:
            return statements.of_single(cell), statements.notes(form)
        return statements.of_column(form, cell.table.columns.get(cell.column, form.columns[0])), statements.notes(form)


@pytest.mark.parametrize(
    ("slug", "cell_id", "words"),
    [
        ("site-survey", "open.x.6", "м, до 0,01"),
        ("site-survey", "open.azimuth.1-6", "° ′ ″, до 1″"),
        ("tacheometric-survey", "closed.angle_corr.2", "в минутах, до 0,1′"),
        ("tacheometric-survey", "tacheo.mo.st3", "в минутах, до 0,5′"),
        ("tacheometric-survey", "trig.h_diff.1-2", "м, до 0,01, знак любой"),
        ("crane-rails", "rail.v1.2", "мм, до 0,1 (можно до 1)"),
        ("crane-rails", "rail.c1", "до 0,0001"),
        ("crane-rails", "track.gauge", "мм"),
        ("bridge-piers", "accuracy.sets", "целое число"),
    ],
)
def test_a_heading_states_the_unit_the_precision_and_the_freedoms(slug, cell_id, words):
    assert stated(slug, cell_id)[0].removesuffix("*") == words


def test_a_value_under_a_column_of_another_precision_has_a_note():
    heading, notes = stated("site-survey", "open.f_angle_limit")
    assert heading == "° ′ ″, до 1″*"
    assert any("(f_β.доп): в минутах, до 0,1′" in note for note in notes)


@every_sheet
def test_no_asked_cell_is_left_without_its_precision(slug):
    sheet = sample(slug, 1)[0].sheet
    for asked in (None, {cell.id for cell in sheet.computed if cell.result}):
        for form in forms(sheet, asked):
            said = {cell: statements.of_single(cell) for cell in form.singles}
            for index, column in enumerate(form.columns):
                boxes = filter(None, (line.boxes[index] for line in form.lines))
                words = " ".join([statements.of_column(form, column), *statements.notes(form)])
                said |= {box.cell: words for box in boxes if not box.echo}
            for cell, words in said.items():
                assert cell.given or any(sign in words for sign in ("to ", "whole number", "NE, SE", " / ")), cell.id


def test_with_results_only_the_formulas_of_the_working_are_still_stated():
    problem = published("tacheometric-survey", 3)
    asked = frozenset(cell.id for cell in problem.sheet.computed if cell.result)
    cover = " ".join(text or "" for row in rows_of(issued(problem, asked=asked))["Задание"] for text in row)
    assert "Место нуля (МО): (КЛ + КП) / 2" in cover
    assert statements.of_working(problem.sheet, None) == []


@pytest.mark.parametrize(
    ("slug", "finals", "working"),
    [
        (
            "site-survey",
            "open.x.6 heights.height.6 tacheo.distance.15 contour.distance.a-b",
            "open.azimuth.1-6 open.dx_sum",
        ),
        ("horizontal-survey", "closed.y.3 closed.f_rel area.area polar.x.15", "base.distance.83-84 closed.y.83"),
        ("block-layout", "polar.distance.96-5 reduction.beta.p-9 polar_acc.m_p.5", "sight.distance.p-95 station.s"),
        ("levelling-network", "plan.height.a1 network.height.j1", "network.approx.j1 network.shift.j1"),
    ],
)
def test_final_values_are_results_and_their_working_is_not(slug, finals, working):
    sheet = published(slug, 3).sheet
    assert [key for key in f"{finals} {working}".split() if sheet[key].result] == finals.split()


def test_the_workbook_and_the_task_page_say_the_same(school, visit):
    problem = school.work.variant.problem
    texts = " ".join(text or "" for rows in rows_of(issued(problem, "en")).values() for row in rows for text in row)
    page = visit(school.student).get(reverse("task", args=[school.work.pk])).text
    for words in ("Adjusted angle", "m, to 0.01", "1:N, to 1 (or to 100)", "to 0.1′"):
        assert words in texts
        assert words in page
    assert page.count('<td class="answer"></td>') == len(problem.sheet.computed)
