"""Variants to test on. Every registered assignment is among them."""

from functools import cache
from random import Random

import pytest

from variants import catalogue, problems

every_assignment = pytest.mark.parametrize("slug", catalogue.slugs())
WITH_EXTRAS = [slug for slug in catalogue.slugs() if catalogue.get(slug).extras]
_EXTRAS = "+extras"
_QUICK = ("crane-rails", "level-checks")
# `sample` takes these names too.
every_sheet = pytest.mark.parametrize(
    "slug",
    [
        *catalogue.slugs(),
        *(pytest.param(slug + _EXTRAS, marks=() if slug in _QUICK else pytest.mark.slow) for slug in WITH_EXTRAS),
    ],
)


def published(slug, number):
    return problems.published(catalogue.get(slug), number, problems.EXAMPLE_NAME)


def example(slug):
    return problems.example(catalogue.get(slug))


@cache
def sample(slug, count):
    """`count` published variants where there are any, and as many simulated ones."""
    if slug.endswith(_EXTRAS):
        return [problem.with_extras for problem in sample(slug.removesuffix(_EXTRAS), count)]
    assignment = catalogue.get(slug)
    numbers = assignment.manual.numbers if assignment.manual else ()
    chosen = Random(slug).sample(numbers, min(count, len(numbers)))
    return [published(slug, n) for n in chosen] + [problems.simulated(assignment, seed) for seed in range(count)]


def one_per_column(sheet, random):
    columns = {}
    for cell in sheet.computed:
        columns.setdefault((cell.table.key, cell.column), []).append(cell)
    return [random.choice(cells) for cells in columns.values()]
