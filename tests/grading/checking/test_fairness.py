"""The promises of the judging rule, for every registered assignment."""

from random import Random

import pytest

from grading.checking import Policy, Verdict
from tests.samples import every_assignment, one_per_column, sample
from tests.students import Student, blunder, grade, honest_students, ids_marked, not_right

depths = pytest.mark.parametrize("count", [2, pytest.param(12, marks=pytest.mark.slow)])
thorough = pytest.mark.parametrize("every_cell", [False, pytest.param(True, marks=pytest.mark.slow)])


@every_assignment
def test_the_reference_solution_scores_100_and_nothing_in_it_looks_forced(slug):
    for problem in sample(slug, 2):
        judgement = grade(problem.sheet, problem.sheet.values)
        assert judgement.score == 100
        assert [key for key, mark in judgement.marks.items() if mark.forced] == []


@every_assignment
@depths
def test_honest_work_is_right_however_it_rounds_and_spreads(slug, count):
    for seed, problem in enumerate(sample(slug, count)):
        for student in honest_students(seed):
            assert not_right(grade(problem.sheet, student.work(problem.sheet))) == {}, (seed, student)


@every_assignment
@depths
def test_blank_cells_make_no_other_cell_wrong(slug, count):
    for seed, problem in enumerate(sample(slug, count)):
        sheet, random = problem.sheet, Random(seed)
        for student in random.sample(honest_students(seed), 2):
            work = student.work(sheet)
            without_corrections = {key: value for key, value in work.items() if not sheet[key].share}
            with_gaps = {key: value for key, value in work.items() if random.random() < 0.6}
            for values in (without_corrections, with_gaps):
                assert ids_marked(grade(sheet, values), Verdict.WRONG, Verdict.CARRIED) == [], (seed, student)


@every_assignment
@depths
def test_honest_results_are_right_when_only_results_are_asked(slug, count):
    for seed, problem in enumerate(sample(slug, count)):
        policy = Policy(asked={cell.id for cell in problem.sheet.computed if cell.result})
        assert policy.asked
        for student in Random(seed).sample(honest_students(seed), 2):
            assert not_right(grade(problem.sheet, student.work(problem.sheet), policy)) == {}, (seed, student)


def planted(slug, every_cell):
    """Cells to spoil, shared out between a published and a simulated variant."""
    sheets = [problem.sheet for problem in sample(slug, 1)]
    for index, sheet in enumerate(sheets):
        cells = sheet.computed if every_cell else one_per_column(sheet, Random(index))[index :: len(sheets)]
        for seed, cell in enumerate(cells):
            yield sheet, cell, Student(in_memory=seed % 3 == 0, random=Random(seed))


@every_assignment
@thorough
def test_a_slip_that_is_carried_on_makes_that_cell_wrong_and_no_other(slug, every_cell):
    for sheet, cell, student in planted(slug, every_cell):
        judgement = grade(sheet, student.work(sheet, slips={cell.id: blunder(cell)}))
        assert ids_marked(judgement, Verdict.WRONG) == [cell.id]
        assert set(judgement.spoiled) <= {cell.id}


@every_assignment
@thorough
def test_a_slip_of_the_pen_spoils_nothing_after_it(slug, every_cell):
    for sheet, cell, student in planted(slug, every_cell):
        judgement = grade(sheet, student.work(sheet, pen={cell.id: blunder(cell)}))
        assert not_right(judgement) == {cell.id: Verdict.WRONG}


@every_assignment
def test_a_sheet_of_zeros_gains_only_the_cells_that_are_zero(slug):
    for problem in sample(slug, 2):
        sheet = problem.sheet
        numeric = [cell for cell in sheet.computed if cell.quantity.is_numeric]
        judgement = grade(sheet, {cell.id: 0.0 for cell in numeric})
        zeros = {
            cell.id
            for cell in numeric
            if abs(cell.quantity.difference(cell.number, 0))
            <= 1.001 * cell.quantity.tolerance * cell.quantity.resolution + max(cell.coarse, default=0) / 2
        }
        assert set(ids_marked(judgement, Verdict.RIGHT)) <= zeros
        assert judgement.score <= 100 * len(zeros) / len(sheet.computed) + 0.01


@every_assignment
def test_an_empty_sheet_scores_nothing(slug):
    assert grade(sample(slug, 2)[0].sheet, {}).score == 0


def wrong_formulas(slug, count):
    for problem in sample(slug, count):
        for cell in problem.sheet.computed:
            for slip in cell.slips:
                for formula in slip.formulas(cell):
                    yield problem.sheet, cell, slip.name, formula


@every_assignment
@thorough
def test_every_known_slip_is_named_when_it_is_planted(slug, every_cell):
    """Two slips can give one value, so each must be named in at least one place."""
    declared, named = set(), set()
    for sheet, cell, name, formula in wrong_formulas(slug, 1):
        value = None if name in named and not every_cell else formula.attempt(sheet.values)
        if value is None or cell.quantity.round(value) == cell.value:
            continue
        mark = grade(sheet, {**sheet.values, cell.id: cell.quantity.round(value)}).marks[cell.id]
        if mark.verdict is Verdict.WRONG:
            assert mark.slip, cell
            declared.add(name)
            named.add(mark.slip)
    assert declared
    assert declared <= named
