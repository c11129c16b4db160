from random import Random

import pytest
from django.urls import reverse

from grading import similarity
from grading.similarity import Paper
from tests.books import some_assignments
from tests.factories import SLIPPED, as_csv, hand_in, solution
from tests.pages import text
from tests.samples import published, sample
from tests.students import Student, blunder, grade, honest_students
from variants.sheet.slips import SINE_FOR_COSINE

SLUG = "building-setout"


def paper(student, problem, values):
    known = {key: value for key, value in values.items() if key in problem.sheet.cells}
    return Paper(student, student, problem.fingerprint, problem.sheet, grade(problem.sheet, known))


def solutions(problems):
    return {problem.fingerprint: problem.sheet for problem in problems}


def raised(papers, problems):
    variants = solutions(problems)
    return (
        similarity.fits(papers, variants),
        similarity.matches(papers, variants),
        [*similarity.forced(papers, variants)],
    )


def odd(cell):
    """A slip that nobody else would make."""
    return lambda value: value + 48_731 * cell.quantity.resolution


@some_assignments(SLUG)
def test_an_honest_group_raises_nothing_though_it_shares_variants_and_makes_slips(slug):
    random, papers, problems = Random(slug), [], sample(slug, 10)
    for number in range(25):
        problem = problems[number % len(problems)]
        slips = {cell.id: blunder(cell) for cell in random.sample(problem.sheet.computed, number % 4)}
        student = honest_students(number)[number % 8]
        papers.append(paper(number, problem, student.work(problem.sheet, slips)))
    assert raised(papers, problems) == ([], [], [])


@some_assignments(SLUG)
def test_copied_work_fits_the_variant_it_came_from(slug):
    problems = sample(slug, 10)[-10:]
    copied = paper(1, problems[1], Student(in_memory=True).work(problems[2].sheet))
    (fit,) = similarity.fits([copied], solutions(problems))
    assert (fit.paper, fit.variant) == (copied, problems[2].fingerprint)


def test_two_copies_of_one_solution_from_outside_match_and_four_are_common():
    *problems, outside = sample(SLUG, 10)
    papers = [paper(number, problems[number], outside.sheet.values) for number in range(4)]
    assert [match.papers for match in similarity.matches(papers[:2], solutions(problems))] == [tuple(papers[:2])]
    assert similarity.matches(papers, solutions(problems)) == []


def test_the_same_errors_in_the_same_variant_raise_nothing():
    problems = sample(SLUG, 10)
    sheet = problems[0].sheet
    values = Student().work(sheet, {cell.id: odd(cell) for cell in sheet.computed[::7] if cell.quantity.is_numeric})
    assert raised([paper(1, problems[0], values), paper(2, problems[0], values)], problems) == ([], [], [])


def test_the_same_errors_in_cells_that_all_variants_share_raise_nothing():
    problems = [published("site-survey", number) for number in (7, 8, 31)]
    shared = [c for c in problems[0].sheet.computed if len({p.sheet.values.get(c.id) for p in problems}) == 1]
    slips = {cell.id: odd(cell) for cell in shared if cell.quantity.is_numeric}
    papers = [paper(n, problem, Student().work(problem.sheet, pen=slips)) for n, problem in enumerate(problems)]
    assert len(slips) > 10
    assert raised(papers[:2], problems)[:2] == ([], [])


def test_a_named_slip_and_what_follows_from_it_are_no_evidence():
    problem = published("site-survey", 7)
    swapped = next(SINE_FOR_COSINE.formulas(problem.sheet[SLIPPED])).on(problem.sheet.values)
    slipped = paper(1, problem, Student().work(problem.sheet, {SLIPPED: lambda value: swapped}))
    assert slipped.judgement.spoiled[SLIPPED] > 5
    assert slipped.errors == {}


@pytest.mark.parametrize("junk", [0.0, 1.0, 111.0, 1e300])
def test_two_sheets_of_the_same_junk_raise_no_likeness(junk):
    problems = sample(SLUG, 10)
    numeric = [cell.id for cell in problems[0].sheet.computed if cell.quantity.is_numeric]
    assert raised([paper(n, problems[n], dict.fromkeys(numeric, junk)) for n in (1, 2)], problems)[:2] == ([], [])


def test_the_teacher_sees_the_evidence_and_no_score_moves(school, visit):
    own, other = school.issued.coursework.order_by("student__place")
    sheet = own.variant.problem.sheet
    hand_in(own, as_csv(solution(sheet, [SLIPPED]) | {"open.x.6": sheet["open.x.6"].value}))
    hand_in(other, as_csv(solution(sheet)))
    scores = list(school.issued.coursework.values_list("score"))
    page = visit(school.owner).get(reverse("similarity", args=[school.issued.pk]))
    found = page.context["found"]
    assert [(fit.work, fit.others) for fit in found.fits] == [(other, (own,))]
    assert "open.x.6" in [row.id for finding in found.forced if finding.work == own for row in finding.rows]
    row = found.fits[0].rows[0]
    assert row.figures[0] == row.figures[2] != row.figures[1]
    assert "".join(row.figures) in text(page)
    assert list(school.issued.coursework.values_list("score")) == scores
