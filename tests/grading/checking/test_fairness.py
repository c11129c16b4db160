"""The promises of the judging rule, for every registered assignment."""

from dataclasses import replace
from itertools import islice
from random import Random

import pytest

from grading.checking import Policy, Verdict
from tests.samples import every_sheet, one_per_column, sample
from tests.students import Student, blunder, grade, honest_students, ids_marked, not_right

depths = pytest.mark.parametrize("count", [1, pytest.param(12, marks=pytest.mark.slow)])
thorough = pytest.mark.parametrize("every_cell", [False, pytest.param(True, marks=pytest.mark.slow)])


@every_sheet
def test_the_reference_solution_scores_100_and_nothing_in_it_looks_forced(slug):
    for problem in sample(slug, 2):
        judgement = grade(problem.sheet, problem.sheet.values)
        assert judgement.score == 100
        assert [key for key, mark in judgement.marks.items() if mark.forced] == []


@every_sheet
@depths
def test_honest_work_is_right_however_it_rounds_and_spreads(slug, count):
    for seed, problem in enumerate(sample(slug, count)):
        for student in honest_students(seed):
            assert not_right(grade(problem.sheet, student.work(problem.sheet))) == {}, (seed, student)


@every_sheet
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


@every_sheet
@depths
def test_honest_results_are_right_when_only_results_are_asked(slug, count):
    for seed, problem in enumerate(sample(slug, count)):
        policy = Policy(asked={cell.id for cell in problem.sheet.computed if cell.result})
        assert policy.asked
        for student in Random(seed).sample(honest_students(seed), 2):
            assert not_right(grade(problem.sheet, student.work(problem.sheet), policy)) == {}, (seed, student)


def systematic_errors(sheet):
    """Each known wrong formula, and a bias of two units either way, down a whole column of the working."""
    columns = {}
    for cell in sheet.computed:
        if cell.quantity.is_numeric and not cell.result:
            columns.setdefault((cell.table.key, cell.column), []).append(cell)
    for cells in columns.values():
        for units in (2, -2):
            bias = units * cells[0].quantity.resolution
            yield {cell.id: lambda value, bias=bias: value + bias for cell in cells}
        for name in dict.fromkeys(slip.name for cell in cells for slip in cell.slips):
            formulas = {c.id: f for c in cells for slip in c.slips if slip.name == name for f in slip.formulas(c)}
            values = {key: formula.attempt(sheet.values) for key, formula in formulas.items()}
            yield {key: lambda _right, value=value: value for key, value in values.items() if value is not None}


def first_far_off(sheet, work, honest):
    """A result outside the range of the `honest` works, the first of which is `work` without its error.

    A sample does not reach the very ends of that range, so its width is allowed again on either side. A result
    that only magnifies what another took of its tolerance does not count.
    """
    moved = {}  # the columns of results behind each cell that the error has changed
    for cell in sheet.computed:
        column = cell.table.key, cell.column
        moved[cell] = set().union(*(moved.get(source, ()) for source in cell.rules[0].inputs))
        if not cell.result or work.get(cell.id, cell.value) == honest[0].get(cell.id) or cell.id not in work:
            continue
        if cell.quantity.is_numeric and not cell.either_sign and moved[cell] <= {column}:
            gaps = [cell.quantity.difference(work[cell.id], other[cell.id]) for other in honest if cell.id in other]
            margin = max(gaps) - min(gaps) + 2.5 * cell.quantity.resolution + max(cell.coarse, default=0)
            if min(gaps) > margin or max(gaps) < -margin:
                return cell
        moved[cell].add(column)
    return None


@every_sheet
@thorough
def test_with_only_results_a_systematic_error_is_found_once_it_leaves_the_honest_range(slug, every_cell):
    sheet = sample(slug, 1)[-1].sheet
    policy = Policy(asked={cell.id for cell in sheet.computed if cell.result})
    students = [*honest_students(0), *(Student(other_formulas=True, fickle=True, random=Random(n)) for n in range(30))]
    honest = [student.work(sheet) for student in students]
    errors = list(systematic_errors(sheet))
    Random(slug).shuffle(errors)
    works = (Student().work(sheet, slips=slips) for slips in errors)
    far_off = ((work, cell) for work in works if (cell := first_far_off(sheet, work, honest)))
    far_off = list(islice(far_off, None if every_cell else 3))
    assert far_off
    assert [cell for work, cell in far_off if not ids_marked(grade(sheet, work, policy), Verdict.WRONG)] == []


def planted(slug, every_cell):
    """Cells to spoil, shared out between a published and a simulated variant."""
    problems = sample(slug, 1)
    for index, problem in enumerate(problems):
        sheet = problem.sheet
        # With extras, every cell means every extra one: the others are planted on the sheet without them.
        covered = replace(problem, extras=False).sheet.cells if problem.extras else ()
        every = [cell for cell in sheet.computed if cell.id not in covered]
        cells = every if every_cell else one_per_column(sheet, Random(index))[index :: len(problems)]
        if not (every_cell or problem.extras):
            cells = Random(index).sample(cells, min(len(cells), 5))
        for seed, cell in enumerate(cells):
            yield sheet, cell, Student(in_memory=seed % 3 == 0, random=Random(seed))


@every_sheet
@thorough
def test_a_slip_that_is_carried_on_makes_that_cell_wrong_and_no_other(slug, every_cell):
    for sheet, cell, student in planted(slug, every_cell):
        judgement = grade(sheet, student.work(sheet, slips={cell.id: blunder(cell)}))
        assert ids_marked(judgement, Verdict.WRONG) == [cell.id]
        assert set(judgement.spoiled) <= {cell.id}


@every_sheet
@thorough
def test_a_slip_of_the_pen_spoils_nothing_after_it(slug, every_cell):
    for sheet, cell, student in planted(slug, every_cell):
        judgement = grade(sheet, student.work(sheet, pen={cell.id: blunder(cell)}))
        assert not_right(judgement) == {cell.id: Verdict.WRONG}


@every_sheet
@pytest.mark.parametrize("count", [1, pytest.param(2, marks=pytest.mark.slow)])
def test_a_sheet_of_zeros_gains_only_the_cells_that_are_zero(slug, count):
    for problem in sample(slug, count):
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


@every_sheet
def test_an_empty_sheet_scores_nothing(slug):
    assert grade(sample(slug, 2)[0].sheet, {}).score == 0


def wrong_formulas(slug, count):
    for problem in sample(slug, count):
        for cell in problem.sheet.computed:
            for slip in cell.slips:
                for formula in slip.formulas(cell):
                    yield problem.sheet, cell, slip.name, formula


@every_sheet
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
