"""The lint that keeps what a release offered, tried on a small package."""

import pytest

from tests.releases import offered

RELEASED = """
from dataclasses import dataclass
from math import pi
from typing import NamedTuple

LIMIT = 60
def close(angles, limit=60, *, left=True): ...
def _private(): ...

@dataclass
class Station:
    name: str
    height: float = 0
    def sight(self, target): ...

class Point(NamedTuple):
    x: float
    y: float
"""


@pytest.fixture
def breaches(tmp_path):
    def package(folder, **modules):
        (tmp_path / folder / "survey").mkdir(parents=True)
        for name, source in {"__init__": "", **modules}.items():
            (tmp_path / folder / "survey" / f"{name}.py").write_text(source)
        return offered.load(tmp_path / folder, ["survey"])

    record = list(offered.names(package("then", traverse=RELEASED)["survey"], "survey"))
    return lambda **modules: list(offered.gone(record, package("now", **modules)))


@pytest.mark.parametrize(
    ("old", "new", "words"),
    [
        ("LIMIT", "BOUND", "survey.traverse.LIMIT is gone"),
        ("def close", "def _close", "survey.traverse.close is gone"),
        ("def sight", "def aim", "Station.sight is gone"),
        ("left=True", "right=False", "close: the argument left is gone"),
        ("limit=60, *", "*, limit=60", "the argument limit has moved"),
        ("limit=60", "limit", "the argument limit can no longer be left out"),
        ("target)", "target, face)", "the new argument face is required"),
        ("    height", "    number: int = 0\n    height", "Station: the argument height has moved"),
        ("x: float\n    y: float", "y: float\n    x: float", "Point: the argument x has moved"),
    ],
)
def test_what_would_break_a_program_is_reported(breaches, old, new, words):
    assert words in "\n".join(breaches(traverse=RELEASED.replace(old, new)))


@pytest.mark.parametrize(
    ("old", "new"),
    [
        ("_private", "_other"),
        ("from math import pi", ""),
        ("60, *", "45, sides=4, *"),
        ("left=True", "face=1, left=True"),
    ],
)
def test_what_breaks_no_program_is_let_through(breaches, old, new):
    assert breaches(traverse=RELEASED.replace(old, new)) == []


def test_a_name_may_move_while_its_old_module_imports_it(breaches):
    moved = "from survey.closing import LIMIT, Point, close"
    gone = breaches(traverse=moved, closing=RELEASED)
    assert gone[0] == "survey.traverse.Station is gone"
    assert all(".Station" in line for line in gone)
