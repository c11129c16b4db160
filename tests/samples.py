"""Variants to test on. Every registered assignment is among them."""

from functools import cache
from random import Random

import pytest

from variants import catalogue, problems

every_assignment = pytest.mark.parametrize("slug", catalogue.slugs())


def published(slug, number):
    return problems.published(catalogue.get(slug), number, problems.EXAMPLE_NAME)


def example(slug):
    return problems.example(catalogue.get(slug))


@cache
def sample(slug, count):
    """`count` published variants where there are any, and as many simulated ones."""
    assignment = catalogue.get(slug)
    numbers = assignment.manual.numbers if assignment.manual else ()
    chosen = Random(slug).sample(numbers, min(count, len(numbers)))
    return [published(slug, n) for n in chosen] + [problems.simulated(assignment, seed) for seed in range(count)]


def one_per_column(sheet, random):
    columns = {}
    for cell in sheet.computed:
        columns.setdefault((cell.table.key, cell.column), []).append(cell)
    return [random.choice(cells) for cells in columns.values()]
