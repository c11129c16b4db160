"""What a release printed under other labels than today's is still read."""

from pathlib import Path

import pytest

from grading.givens import pattern, read_givens
from tests.books import book_of, graded, rows_of
from tests.samples import published
from variants import catalogue

FIRST = Path(__file__).parent / "1.0"


@pytest.mark.parametrize("slug", ["traverse", "levelling-line"])
def test_a_givens_workbook_of_the_first_release_is_read_whole(slug):
    assignment = catalogue.get(slug)
    found = read_givens((FIRST / f"{slug}-givens.xlsx").read_bytes(), assignment)
    assert found.faults == []
    assert found.variants[0].problem.fingerprint == pattern(assignment).fingerprint


def test_a_form_of_the_first_release_is_read_without_its_stamp():
    visible = book_of(*rows_of((FIRST / "site-survey-7-key.xlsx").read_bytes()).values())
    assert graded(visible, published("site-survey", 7))[1].score == 100
