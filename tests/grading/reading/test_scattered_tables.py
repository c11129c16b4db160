"""Every assignment's tables, laid out at random in the ways that people write."""

from random import Random

import pytest

from grading.checking import Verdict
from tests.books import graded, some_assignments
from tests.layouts import Habits, laid_out
from tests.samples import WITH_EXTRAS, sample
from tests.students import Student, blunder, grade, ids_marked

QUICK = some_assignments("levelling-line", "grid-earthworks")


@QUICK
def test_tables_scattered_with_no_headings_give_their_results(slug):
    random, problem = Random(slug), sample(slug, 2)[-1]
    written = Student(random=random).work(problem.sheet)
    _work, judgement = graded(laid_out(problem.sheet, written, Habits.drawn(random, words="none"), random), problem)
    right = ids_marked(judgement, Verdict.RIGHT)
    assert ids_marked(judgement, Verdict.WRONG, Verdict.CARRIED) == []
    cells = [problem.sheet[key] for key in written if problem.sheet[key].quantity.is_numeric]
    large = [cell for cell in cells if abs(cell.number) > 100 * cell.quantity.resolution and not cell.control]
    in_columns = [cell for cell in cells if cell.row and len(cell.table.columns[cell.column]) > 2]
    # With no name, a lone value of two digits could be anything, and what was rounded from it cannot be foretold.
    lost = {cell for cell in cells if cell.id not in right and cell not in large}
    due = [cell for cell in large if lost.isdisjoint(cell.rules[0].inputs)] + in_columns
    assert [cell.id for cell in due if cell.result and cell.id not in right] == []
    assert sum(cell.id in right for cell in large) >= 0.98 * len(large)


@QUICK
def test_with_headings_nearly_all_is_found_and_a_slip_is_the_one_wrong_cell(slug):
    random, problem = Random(slug), sample(slug, 2)[-1]
    cell = random.choice([cell for cell in problem.sheet.computed if cell.value])
    written = Student(random=random).work(problem.sheet, {cell.id: blunder(cell)})
    _work, judgement = graded(laid_out(problem.sheet, written, Habits.drawn(random), random), problem)
    assert ids_marked(judgement, Verdict.WRONG) == ids_marked(grade(problem.sheet, written), Verdict.WRONG)
    assert len(ids_marked(judgement, Verdict.MISSING, Verdict.UNREADABLE)) <= 0.05 * len(written)


@pytest.mark.parametrize(
    "slug", [pytest.param(s, marks=() if s == "level-checks" else pytest.mark.slow) for s in WITH_EXTRAS]
)
def test_with_the_extra_tables_the_numbers_are_found_and_the_words_are_missing(slug):
    random, problem = Random(slug), sample(slug, 2)[-1].with_extras
    written = Student(random=random).work(problem.sheet)
    _work, judgement = graded(laid_out(problem.sheet, written, Habits.drawn(random), random), problem)
    numbers = {key for key in written if problem.sheet[key].quantity.is_numeric}
    assert ids_marked(judgement, Verdict.WRONG, Verdict.CARRIED) == []
    assert len(numbers.intersection(ids_marked(judgement, Verdict.RIGHT))) >= 0.95 * len(numbers)
