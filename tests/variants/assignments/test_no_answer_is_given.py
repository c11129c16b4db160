"""What a student is handed answers nothing that they are asked, in the same assignment or another."""

import re
from collections import Counter, defaultdict
from dataclasses import replace

import pytest

from tests.samples import every_sheet, sample
from variants import catalogue, drawing, problems
from variants.sheet.notation import show
from variants.workbook.outline import outlines

STUDENTS = [(2, "07"), (9, "31"), (17, "58"), (24, "93")]  # the place in the list and the record book
# Answers that the method itself takes from the student's own givens.
COPIED = {
    ("bridge-piers", "pier.y"),  # the axis runs along x
    ("route-survey", "sheet.distance"),  # the route starts at chainage 0
    ("route-survey", "sheet.distance_check"),
    ("route-survey", "problem2.height"),  # back on the benchmark
    ("site-survey", "tacheo.distance"),  # of a level sight
    ("tacheometric-survey", "tacheo.distance"),
    # These follow from no measurement: a staff's heel, and a benchmark that the task writes out from the number.
    ("route-survey", "journal.heel_back"),
    ("route-survey", "journal.heel_fore"),
    ("site-survey", "start.height"),
}


def digits(text):
    return re.sub(r"\D", "", text).strip("0")


def handed(problem):
    """The figures of the givens, the task, the form's words and the scheme."""
    words = [*map(str, problem.task), str(outlines(problem.sheet)), lettering(problem)]
    givens = [show(cell.value, cell.quantity) for cell in problem.sheet.cells.values() if cell.given]
    return set(map(digits, [*givens, *re.findall(r"\d[\d.,°′″]*", " ".join(words))]))


def lettering(problem):
    scheme = drawing.scheme(problem)
    shapes = [*scheme.shapes, *(shape for inset in scheme.insets for shape in inset)] if scheme else []
    return " ".join([*(str(getattr(shape, "text", "")) for shape in shapes), *map(str, scheme.notes if scheme else [])])


def given_away(assignments):
    """By which assignment, in which, and the column. Chance gives a figure away to one student, a leak to all."""
    students = Counter()
    for place, record_book in STUDENTS:
        dealt = [
            problems.published(each, problems.student_number(each.manual, place, record_book), problems.EXAMPLE_NAME)
            if each.manual
            else problems.simulated(each, place)
            for each in assignments
        ]
        dealt = [problem.with_extras if problem.assignment.extras else problem for problem in dealt]
        sources = defaultdict(set)
        for problem in dealt:
            for figure in handed(problem):
                sources[figure].add(problem.assignment.slug)
        students.update(
            (source, problem.assignment.slug, cell.id)
            for problem in dealt
            for cell in problem.sheet.computed
            if not cell.control and len(figure := digits(show(cell.value, cell.quantity))) > 3
            for source in sources[figure]
        )
    leaks = (leak for leak, count in students.items() if count == len(STUDENTS))
    return {(source, slug, ".".join(cell_id.split(".")[:2])) for source, slug, cell_id in leaks}


def test_no_student_is_handed_an_answer_of_their_own():
    leaks = given_away([catalogue.get(slug) for slug in catalogue.slugs()])
    assert {leak for leak in leaks if leak[1:] not in COPIED} == set()


@pytest.mark.parametrize(
    "leak",
    [("land-areas", "tacheometric-survey", "area.m2"), ("least-squares-grading", "sloped-grading", "earth.ground")],
)
def test_the_search_finds_the_answers_that_equal_numbers_would_hand_out(leak):
    source, other = map(catalogue.get, leak[:2])
    assert leak in given_away([replace(source, manual=replace(source.manual, first_dealt=None)), other])
    numbers = [[problems.student_number(each.manual, place, "") for place in range(1, 61)] for each in (source, other)]
    assert set(numbers[0]) == set(source.manual.numbers)
    assert all(one != another for one, another in zip(*numbers, strict=True))


@every_sheet
def test_variants_with_the_same_points_have_the_same_cells_on_their_forms(slug):
    forms = defaultdict(list)
    for problem in sample(slug, 2):
        forms[frozenset(problem.givens)].append(
            [(form.ids, [s[-1] for s in form.singles]) for form in outlines(problem.sheet)]
        )
    assert all(form == alike[0] for alike in forms.values() for form in alike)
