"""What a field book asks for, and the notes that a file gives in answer."""

import math
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any, NamedTuple

from translations import Text, Words
from variants.sheet import Quantity, Value


class Choice(NamedTuple):
    word: Text  # what the teacher picks
    statement: Text  # what the student's form says


@dataclass(frozen=True, eq=False)
class Field:
    """One setting, or one column of measurements."""

    key: str  # in JSON; `start.0` is the first of a pair
    id: str  # of the given cell, or of its column
    quantity: Quantity  # at its usual resolution; finer data are shown with all their digits
    symbol: Words
    label: Words
    default: Value | None = None
    optional: bool = False  # may be left blank although it has no default
    when: Callable[[Mapping[str, Value]], bool] = lambda settings: True  # by the keys of earlier settings
    choices: Mapping[str, Choice] = field(default_factory=dict)  # JSON's true is the first, false the second
    among: Sequence[float] = ()
    bounds: tuple[float, float] = (-math.inf, math.inf)
    hint: Words = ""


class Noted(NamedTuple):
    raw: Any  # as the file has it; None for a blank
    place: str  # a cell's address, or a path in JSON


class Row(NamedTuple):
    name: Noted
    cells: Mapping[str, Noted]  # by the field's key; in a grid, by the column's name


class Fault(NamedTuple):
    place: str
    text: Text


@dataclass
class Notes:
    """One variant, whichever file it came from."""

    settings: Mapping[str, Noted]
    rows: list[Row]
    place: str  # of the table as a whole
    headings: list[Noted] = field(default_factory=list)  # the names of a grid's columns
    faults: list[Fault] = field(default_factory=list)
