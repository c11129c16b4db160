"""What an assignment's package declares about itself."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from enum import Enum
from random import Random

from translations import Text, _
from variants.fieldbook import FieldBook
from variants.sheet import Givens, Sheet, Value


class Subject(Enum):
    """The shelves of the catalogue, in its order."""

    CONSTRUCTION = _("Geodesy for construction")
    THEODOLITE = _("Theodolite survey")
    TACHEOMETRY = _("Tacheometric survey")
    LEVELLING = _("Levelling")
    ENGINEERING = _("Engineering labs")
    GENERAL = _("Your own field data")


class Numbering(Enum):
    """How a manual gives each student one of its variants."""

    LIST = _("by place in the group list")
    RECORD_BOOK = _("by the last two digits of the record book")


@dataclass(frozen=True)
class Name:
    surname: str
    given_name: str


@dataclass(frozen=True)
class Erratum:
    """A misprint in a published variant. The data stay as printed; this is applied on top."""

    cell: str
    printed: Value
    corrected: Value
    evidence: Text


@dataclass(frozen=True)
class Manual:
    """The published variants."""

    numbers: range
    numbering: Numbering
    givens: Callable[[int, Name], Givens]  # as printed
    uses_name: bool = False
    errata: Callable[[int], Sequence[Erratum]] = lambda number: ()
    credit: Text | None = None
    # Where a variant's givens answer that variant of another assignment, the list starts from this number.
    first_dealt: int | None = None
    lifelike: bool = True  # otherwise the issuing form suggests simulated variants


@dataclass(frozen=True)
class Extras:
    """Tables that a teacher may add after the sheet's own: the manual's conclusions, choices and controls."""

    summary: Text
    # Gets the solved sheet, and chance that is seeded by the variant. The givens that it draws are not stored,
    # so what a release draws must never change.
    define: Callable[[Sheet, Random], None]
    task: Sequence[Text]
    left_to_teacher: Text  # what the manual asks and no cell can check


@dataclass(frozen=True)
class Assignment:
    slug: str
    title: Text
    subject: Subject
    summary: Text
    task: Sequence[Text]  # what to compute, a paragraph a step
    define: Callable[[Sheet], None]
    simulate: Callable[[Random], Givens | None]  # one draw; None asks for another
    acceptable: Callable[[Sheet], bool] = lambda sheet: True  # of a draw, beyond its limits
    manual: Manual | None = None
    example: Callable[[], Givens] | int | None = None  # a number: the manual's variant so numbered
    version: int = 1  # raised whenever a rule changes, so that old work can be regraded
    fieldbook: FieldBook | None = None  # where the teacher chooses the points, and not only their values
    # One set of measurements with its starting data moved by a student's number. It closes as it did.
    shift: Callable[[Givens, int], Givens] | None = None
    extras: Extras | None = None


SIBADI = _("Data from a teaching manual of the Siberian State Automobile and Highway University (SibADI).")
VSTU = _("Data from a teaching manual of Voronezh State Technical University.")
KNUCA = _("Data from a teaching manual of Kyiv National University of Construction and Architecture.")
