"""Issuing, on SQLite, whose work counts towards this process's time."""

from collections.abc import Iterator
from functools import partial
from pathlib import Path
from unittest import mock

from django.core.management import call_command

from benchmarks.rows import Row, in_turns, ratio
from grading.models import Group
from tests.factories import group_of, issue, teacher
from variants.tasks import solve_variant


def issuing(folder: Path) -> Iterator[Row]:
    call_command("migrate", verbosity=0)
    with mock.patch("grading.background.send"):
        groups = [group_of(teacher(), size) for size in (300, 30)]
        large, small = in_turns(5, *(partial(issue, group) for group in groups))
        yield ratio("Issuing to 300 students, against 30: the request", large, small, most=12)
        large, small = in_turns(3, *(partial(_issue_and_solve, group) for group in groups))
        yield ratio("The same with every variant solved", large, small, most=12)


def _issue_and_solve(group: Group) -> None:
    issued = issue(group)
    for variant_id in issued.coursework.values_list("variant", flat=True):
        solve_variant(variant_id)
    assert not issued.coursework.filter(variant__solved_at=None).exists()
