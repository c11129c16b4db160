"""What holds for any assignment, and so for a new one as soon as it is registered."""

import json
import re

import pytest

from tests.samples import every_assignment, sample
from translations import LANGUAGES, speaking
from variants import catalogue, problems
from variants.audit import audit
from variants.problems import Problem
from variants.sheet.forms import forms


@every_assignment
def test_every_given_is_printed_and_every_cell_has_one_place_on_the_form(slug):
    for problem in sample(slug, 2):
        sheet = problem.sheet
        assert {key for key, cell in sheet.cells.items() if cell.given} == set(problem.givens)
        placed = [cell.id for form in forms(sheet) for cell in form.singles]
        placed += [b.cell.id for form in forms(sheet) for line in form.lines for b in line.boxes if b and not b.echo]
        assert sorted(placed) == sorted(sheet.cells)


@every_assignment
def test_ids_are_lower_case_ascii(slug):
    for problem in sample(slug, 2):
        assert [key for key in problem.sheet.cells if not re.fullmatch(r"[a-z0-9_]+(\.[a-z0-9_+-]+){1,2}", key)] == []


@every_assignment
def test_every_rule_can_be_shown_in_symbols(slug):
    for code in LANGUAGES:
        with speaking(code):
            formulas = [cell.formula for cell in sample(slug, 2)[0].sheet.computed]
        assert [formula for formula in formulas if re.search(r"[ƒ{}]|\d{9}", formula)] == []


@every_assignment
def test_givens_survive_being_stored_as_json(slug):
    for problem in sample(slug, 2):
        stored = Problem(problem.assignment, json.loads(json.dumps(problem.givens)))
        assert stored.sheet.values == problem.sheet.values
        assert stored.fingerprint == problem.fingerprint


@every_assignment
@pytest.mark.parametrize("count", [5, pytest.param(200, marks=pytest.mark.slow)])
def test_seeds_give_different_variants_that_pass_the_audit(slug, count):
    assignment = catalogue.get(slug)
    drawn = [problems.simulated(assignment, seed) for seed in range(count)]
    assert len({problem.fingerprint for problem in drawn}) == count
    assert [found.warnings for found in map(audit, drawn) if found.broken] == []
    assert problems.simulated(assignment, "3").givens == drawn[3].givens
