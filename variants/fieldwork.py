"""Givens from the field: printed journals read from data files, and simulated readings."""

import csv
from collections.abc import Callable, Iterable
from functools import cache
from importlib.resources import files
from itertools import pairwise
from random import Random

from computations import angles
from computations.rounding import round_to


@cache
def journal(package: str, name: str) -> tuple[dict[str, str], ...]:
    """The rows of a CSV file in an assignment's package."""
    text = files(package).joinpath(name).read_text(encoding="utf-8")
    return tuple(csv.DictReader(text.splitlines()))


def angle(text: str) -> float:
    """`D M` or `D M S` as the data files have it. A minus covers the whole angle."""
    size = angles.dms(*map(float, text.removeprefix("-").split()))
    return -size if text.startswith("-") else size


def measured(random: Random, true: float, sigma: float, step: float) -> float:
    """A reading: the true value with normal noise, rounded to the instrument's scale."""
    return round_to(random.gauss(true, sigma), step)


def drawn(random: Random, low: float, high: float, step: float) -> float:
    return round_to(random.uniform(low, high), step)


def wobble(number: int) -> Callable[[int, int], int]:
    """w(a, m): a whole number from −m to m that varies with the variant, and is 0 in variant 0."""
    return lambda a, m: (a * number + m) % (2 * m + 1) - m


def chainage(point: str) -> int:
    """In metres, of a point named like `pk3` or `pk3+10`."""
    picket, _plus, rest = point.removeprefix("pk").partition("+")
    return 100 * int(picket) + int(rest or 0)


def sides_of(points: Iterable[str]) -> list[str]:
    """`84-1`, `1-6` from `84`, `1`, `6`."""
    return [f"{start}-{end}" for start, end in pairwise(points)]


def reverse(side: str) -> str:
    return "-".join(reversed(side.split("-")))
