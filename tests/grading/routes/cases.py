"""Who may use each route. Every `*_cases.py` beside this file lists its area's in `CASES`."""

from collections.abc import Callable
from dataclasses import dataclass

# The attributes of `School` that hold each role's user.
ROLES = ("owner", "colleague", "student", "classmate", "stranger")

SIGNED_IN = frozenset(ROLES)
EVERYONE = SIGNED_IN | {"anonymous"}
TEACHERS = frozenset({"owner", "colleague"})
OWNER = frozenset({"owner"})
STUDENT = frozenset({"student"})
OWNER_AND_STUDENT = OWNER | STUDENT


@dataclass(frozen=True)
class Case:
    route: str
    allowed: frozenset[str]
    arguments: Callable = lambda school: []  # of the URL
    method: str = "get"
    data: Callable = lambda school: {}
