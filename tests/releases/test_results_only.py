"""The blanks of a "Results only" issue are in students' hands, so it goes on asking the cells it asked."""

import json
from pathlib import Path

import pytest
from django.urls import reverse

from grading.models import Change, IssuedAssignment
from tests.pages import submit
from variants import catalogue, problems

FIRST = json.loads((Path(__file__).parent / "1.0" / "results.json").read_text())  # of the variants of seed 1


@pytest.mark.parametrize("slug", FIRST)
def test_an_issue_of_the_first_release_asks_the_cells_it_asked(slug):
    """Where a cell's `result` changes, `was_result` must say what it was."""
    sheet = problems.simulated(catalogue.get(slug), 1).sheet
    assert IssuedAssignment(slug=slug, asked="results").asked_cells(sheet) == set(FIRST[slug].split())


@pytest.mark.parametrize("is_old", [True, False])
def test_changing_other_terms_leaves_the_asked_results_alone(school, visit, is_old):
    def change(**terms):
        submit(visit(school.owner).get(reverse("terms", args=[school.issued.pk])), **terms)
        return IssuedAssignment.objects.get()

    if is_old:
        IssuedAssignment.objects.filter(pk=school.issued.pk).update(asked="results")
    else:
        change(asked="results")
    issued, sheet = change(attempts=3), school.work.variant.problem.sheet
    assert issued.attempts == 3
    assert issued.asked_cells(sheet) == {c.id for c in sheet.computed if (c.was_result if is_old else c.result)}
    assert not any("Chosen tables" in str(line) for line in Change.objects.all())
