"""The forms look the same wherever the zero line runs, and volumes follow the student's own working marks."""

from itertools import product
from pathlib import Path

import pytest
import shapely

from grading.checking import Policy, Verdict
from grading.checking.optional import NOTHING_DUE
from grading.checking.passing import unmet_results
from grading.presenting.reports import present
from grading.reading.marked import marked_workbook
from tests.books import csv_of, filled, graded, issued, rows_of
from tests.samples import published
from tests.students import Student, grade, ids_marked, not_right
from variants import catalogue, problems
from variants.assignment import Name
from variants.workbook.outline import outlines

GRID = catalogue.get("grid-earthworks")
NODES = ("11", "12", "22", "21")  # round the square
CORNERS = ((0, 0), (20, 0), (20, 20), (0, 20))


def square(marks):
    a, b, c, d = marks
    givens = GRID.fieldbook.givens({"side": 20, "design": 100, "heights": [[100 - a, 100 - b], [100 - d, 100 - c]]})
    return problems.Problem(GRID, givens)


def by_hand(marks):
    """One square as it is worked on paper: the figures are drawn, and then measured."""
    work = {f"earth.working.{node}": mark for node, mark in zip(NODES, marks, strict=True)}
    ring = []
    for i, j in ((0, 1), (1, 2), (2, 3), (3, 0)):
        ring.append((CORNERS[i], marks[i]))
        if marks[i] * marks[j] < 0:
            x = round(20 * marks[i] / (marks[i] - marks[j]), 2)
            ring.append((shapely.LineString([CORNERS[i], CORNERS[j]]).interpolate(x).coords[0], 0))
            side, x = (f"{NODES[i]}-{NODES[j]}", x) if i < 2 else (f"{NODES[j]}-{NODES[i]}", 20 - x)
            work |= {f"earth.zero.{side}": x, f"earth.zero_rest.{side}": 20 - x, f"earth.zero_sum.{side}": 20}
    for kind, sign in (("cut", -1), ("fill", 1)):
        pieces = [[vertex for vertex in ring if vertex[1] * sign >= 0]]
        if len(ring) == 8 and sum(marks) * sign < 0:
            pieces = [[ring[i - 1], ring[i], ring[i + 1]] for i in range(8) if ring[i][1] * sign > 0]
        work[f"earth.{kind}_sum"] = 0
        if any(mark * sign > 0 for mark in marks):
            areas = [shapely.Polygon([at for at, _mark in piece]).area for piece in pieces]
            means = [sum(mark for _at, mark in piece) / len(piece) for piece in pieces]
            area = round(sum(areas), 2)
            mean = round(sum(a * m for a, m in zip(areas, means, strict=True)) / sum(areas), 2)
            work |= {f"earth.{kind}_area.11": area, f"earth.{kind}_mean.11": mean}
            work[f"earth.{kind}.11"] = work[f"earth.{kind}_sum"] = round(area * abs(mean), 2)
    return work


SIGNS = [(0.31 * a, 0.83 * b, 0.57 * c, 1.24 * d) for a, b, c, d in product((1, -1), repeat=4)]


@pytest.mark.parametrize(
    "true", [pytest.param(marks, marks=() if marks in SIGNS[4:7] else pytest.mark.slow) for marks in SIGNS]
)
def test_a_square_follows_the_students_marks_from_any_signs_to_any_other(true):
    sheet = square(true).sheet
    for own in SIGNS:
        slips = [f"earth.working.{node}" for node, a, b in zip(NODES, true, own, strict=True) if a != b]
        work = by_hand(own)
        for asked in (None, {cell.id for cell in sheet.computed if cell.result}):
            judgement = grade(sheet, work, Policy(asked=asked))
            assert sorted(ids_marked(judgement, Verdict.WRONG)) == sorted(slips), own
            assert bool(ids_marked(judgement, Verdict.CARRIED)) == bool(slips)


def test_a_workbook_of_the_first_release_whose_level_moved_the_line_has_one_wrong_cell():
    problem = problems.published(catalogue.get("site-grading"), 37, Name("Петренко", "Олег"))
    work, judgement = graded((Path(__file__).parent / "zero-line-moved.xlsx").read_bytes(), problem)
    assert ids_marked(judgement, Verdict.WRONG) == ["level.design"]
    assert {judgement.marks[f"earth.{key}.14"].verdict for key in ("cut_area", "cut_mean", "fill")} == {Verdict.CARRIED}
    assert work.warnings == []


@pytest.mark.parametrize(
    ("slug", "cell_id"),
    [
        ("site-grading", "level.design"),
        ("sloped-grading", "centre.height"),
        ("least-squares-grading", "plane.z0"),
        ("route-survey", "profile.design.pk0"),
    ],
)
@pytest.mark.parametrize("slip", [-0.9, 0.45])
def test_zero_points_that_a_slip_moves_to_other_sides_are_carried(slug, cell_id, slip):
    sheet = published(slug, 13).sheet
    work = Student().work(sheet, slips={cell_id: lambda level: level + slip})
    moved = [cell for cell in sheet.offered() if cell.column == "zero" and cell.absent == (cell.id in work)]
    judgement = grade(sheet, work)
    assert ids_marked(judgement, Verdict.WRONG, Verdict.MISSING) == [cell_id]
    assert {judgement.marks[cell.id].verdict for cell in moved} == {Verdict.CARRIED}


@pytest.mark.parametrize("key", ["earth.zero.11-12", "earth.zero_sum.11-12", "earth.fill_area.11"])
def test_a_value_where_the_line_does_not_run_is_wrong(key):
    problem = published("site-grading", 3)
    _work, judgement = graded(filled(problem, {key: 20}, issued(problem, solved=True)), problem)
    assert not_right(judgement) == {key: Verdict.WRONG}
    assert judgement.marks[key].slip == NOTHING_DUE
    assert unmet_results(problem.sheet, judgement) == [key] * key.startswith("earth.zero.")


@pytest.mark.parametrize("nothing", ["", "—", "-", "0"])
def test_cells_that_are_rightly_empty_are_not_counted(nothing):
    problem = published("site-grading", 3)
    rows = [(cell.id, nothing if cell.absent else cell.value) for cell in problem.sheet.offered()]
    assert graded(csv_of(rows), problem)[1].counts == {Verdict.RIGHT: 199}


def test_a_zero_point_may_be_put_on_a_node_whose_mark_is_zero():
    sheet = square((0.4, 0, -0.6, 0.2)).sheet
    on_node = {"earth.zero.11-12": 20, "earth.zero_rest.11-12": 0, "earth.zero_sum.11-12": 20}
    assert grade(sheet, sheet.values | on_node).score == 100


@pytest.mark.parametrize("results_only", [False, True])
def test_the_blank_is_the_same_wherever_the_line_runs(results_only):
    def form(sheet):
        return outlines(sheet, {cell.id for cell in sheet.computed if cell.result} if results_only else None)

    sheets = [square(marks).sheet for marks in SIGNS]
    assert all(form(sheet) == form(sheets[0]) for sheet in sheets)
    for slug in ("site-grading", "route-survey"):
        first, *others = (problems.simulated(catalogue.get(slug), seed).sheet for seed in range(3))
        assert all(form(sheet) == form(first) for sheet in others)
    for slug in ("sloped-grading", "least-squares-grading"):
        assert form(published(slug, 3).sheet) == form(published(slug, 12).sheet)


def test_a_report_tells_where_the_line_runs_only_to_someone_whose_marks_show_it():
    def seen(marks, work):
        problem = square(marks)
        read, judgement = graded(csv_of(work.items()), problem)
        report = present(problem.sheet, judgement, reveal=False, teacher=False)
        listed = {item.id for _table, items in report.missing for item in items}
        marked = list(rows_of(marked_workbook(problem, judgement)).values())[-1][-8:]
        return listed, report.tables[-2:], read.warnings, marked, report.wrong

    for probe in ({"earth.zero.11-12": 77}, {"earth.cut_area.11": 999}):
        assert seen(SIGNS[4], probe) == seen(SIGNS[5], probe) == seen(SIGNS[1], probe)
    marks = {key: value for key, value in by_hand(SIGNS[4]).items() if "working" in key}
    assert {key for key in seen(SIGNS[4], marks)[0] if ".zero." in key} == {"earth.zero.11-12", "earth.zero.12-22"}
