"""The first release's forms list only the crossed sides, and word and order some tables otherwise."""

from pathlib import Path

import pytest

from grading.checking import Verdict
from tests.books import book_of, graded, rows_of
from variants import catalogue, problems


@pytest.mark.parametrize("slug", ["site-grading", "sloped-grading"])
@pytest.mark.parametrize("is_copied", [False, True])
def test_a_flawless_workbook_is_wholly_right_even_when_copied_to_a_new_file(slug, is_copied):
    problem = problems.simulated(catalogue.get(slug), 1)
    data = (Path(__file__).parent / "1.0" / f"{slug}-seed-1-key.xlsx").read_bytes()
    _cover, *pages = rows_of(data).values()
    _work, judgement = graded(book_of(*pages) if is_copied else data, problem)
    assert judgement.counts == {Verdict.RIGHT: len(problem.sheet.computed)}
