"""What goes into the checker and what comes out of it."""

from collections import Counter
from collections.abc import Collection, Mapping
from dataclasses import dataclass, field
from enum import StrEnum
from typing import Any

from translations import Text
from variants.sheet import Value


class Verdict(StrEnum):
    RIGHT = "right"
    CARRIED = "carried"
    WRONG = "wrong"
    MISSING = "missing"
    UNREADABLE = "unreadable"


@dataclass(frozen=True)
class Reading:
    value: Value
    note: Text | None = None  # how it was read, where that is not plain


@dataclass(frozen=True)
class Entry:
    """What stands in one cell of a student's file.

    With several readings the checker takes the first that agrees with the work. With none the
    cell is unreadable if there is a `problem`, and blank otherwise.
    """

    typed: str = ""
    readings: tuple[Reading, ...] = ()
    problem: Text | None = None
    address: str | None = None  # like Sheet!C7


@dataclass(frozen=True)
class Policy:
    carried_credit: float = 0.5
    tolerances: Mapping[str, float] = field(default_factory=dict)  # units, by kind of quantity
    asked: Collection[str] | None = None  # ids; None asks for the whole sheet
    accepted: Collection[str] = ()  # ids that the teacher has declared right
    strict: Collection[str] = ()  # ids that must be a rounding of their value, up or down, and not a whole unit off


@dataclass(frozen=True)
class Mark:
    """`expected`, `follows` and `forced` are for the teacher alone."""

    verdict: Verdict
    expected: Value
    follows: Value | None = None  # what the rule gives on the student's own entries
    typed: str = ""
    entered: Value | None = None
    note: Text | None = None  # how the entry was read, or why it could not be
    address: str | None = None
    slip: Text | None = None
    causes: tuple[str, ...] = ()  # the wrong cells behind a carried one
    forced: bool = False  # it does not follow from the student's own entries

    def to_json(self) -> dict[str, Any]:
        """Independent of the language, and without the fields that hold their defaults."""
        return {
            name: value.to_json() if isinstance(value, Text) else value
            for name, value in vars(self).items()
            if value is not None and value is not False and value not in ("", ())
        }

    @classmethod
    def from_json(cls, data: Mapping[str, Any]) -> "Mark":
        texts = {name: Text.from_json(data[name]) for name in ("note", "slip") if name in data}
        typed = {"verdict": Verdict(data["verdict"]), "causes": tuple(data.get("causes", ()))}
        return cls(**{**data, **texts, **typed})


@dataclass(frozen=True)
class Judgement:
    marks: dict[str, Mark]  # of the cells that were asked, in the order of computing
    score: float

    @property
    def counts(self) -> Counter[Verdict]:
        return Counter(mark.verdict for mark in self.marks.values())

    @property
    def spoiled(self) -> Counter[str]:
        """For each wrong cell, how many carried cells it stands behind."""
        return Counter(cause for mark in self.marks.values() for cause in mark.causes)


def is_junk(marks: Collection[Mark]) -> bool:
    """More than a tenth is wrong. One slip alone never is, however few cells were asked."""
    return sum(mark.verdict is Verdict.WRONG for mark in marks) > max(len(marks) / 10, 1)


def score(marks: Collection[Mark], carried_credit: float) -> float:
    """0 to 100. Junk follows from junk, so there carried cells earn nothing."""
    counts = Counter(mark.verdict for mark in marks)
    earned = counts[Verdict.RIGHT] + (0 if is_junk(marks) else carried_credit * counts[Verdict.CARRIED])
    return round(100 * earned / len(marks), 2) if marks else 0.0
