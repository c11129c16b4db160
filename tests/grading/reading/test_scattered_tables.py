"""Every assignment's tables, laid out at random in the ways that people write."""

from random import Random

from grading.checking import Verdict
from tests.books import graded, some_assignments
from tests.layouts import Habits, laid_out
from tests.samples import sample
from tests.students import Student, blunder, grade, ids_marked

QUICK = some_assignments("levelling-line", "grid-earthworks")


@QUICK
def test_tables_scattered_with_no_headings_give_their_results(slug):
    random, problem = Random(slug), sample(slug, 2)[-1]
    written = Student(random=random).work(problem.sheet)
    _work, judgement = graded(laid_out(problem.sheet, written, Habits.drawn(random, words="none"), random), problem)
    right = ids_marked(judgement, Verdict.RIGHT)
    assert ids_marked(judgement, Verdict.WRONG, Verdict.CARRIED) == []
    # With no name, a single value or a column of a few units could be anything.
    columns = [column for table in problem.sheet.tables for column in table.columns.values() if len(column) > 2]
    cells = [c for column in columns for c in column.values() if c.id in written and c.quantity.is_numeric]
    large = [cell for cell in cells if abs(cell.number) > 100 * cell.quantity.resolution]
    assert {cell.id for cell in cells if cell.result} <= set(right)
    assert sum(cell.id in right for cell in large) >= 0.95 * len(large)


@QUICK
def test_with_headings_nearly_all_is_found_and_a_slip_is_the_one_wrong_cell(slug):
    random, problem = Random(slug), sample(slug, 2)[-1]
    cell = random.choice([cell for cell in problem.sheet.computed if cell.value])
    written = Student(random=random).work(problem.sheet, {cell.id: blunder(cell)})
    _work, judgement = graded(laid_out(problem.sheet, written, Habits.drawn(random), random), problem)
    assert ids_marked(judgement, Verdict.WRONG) == ids_marked(grade(problem.sheet, written), Verdict.WRONG)
    assert len(ids_marked(judgement, Verdict.MISSING, Verdict.UNREADABLE)) <= 0.05 * len(written)
