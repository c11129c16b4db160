"""A problem: an assignment with one variant's givens. These are the ways to get one."""

import hashlib
import json
import re
from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from random import Random

from translations import Text, UserError, _
from variants.assignment import Assignment, Erratum, Manual, Name, Numbering
from variants.fieldbook.settings import fitted, hides_digits
from variants.limits import has_margin
from variants.sheet import Givens, Sheet

EXAMPLE_NAME = Name("Иванов", "Иван")  # the name in the manuals' worked examples
MARGIN = 0.9  # a simulated variant uses no more than this share of any limit
_DRAWS = 5000


@dataclass(frozen=True, eq=False)
class Problem:
    assignment: Assignment
    givens: Givens
    number: int | None = None  # in the manual, or in a teacher's set
    seed: str | None = None
    errata: tuple[Erratum, ...] = ()  # already applied to the givens
    roundings: tuple[tuple[str, Text], ...] = ()  # made in reading a teacher's file: the given's id, and a warning
    extras: bool = False  # the sheet goes on with the assignment's extra tables; the variant is the same

    @cached_property
    def sheet(self) -> Sheet:
        sheet = Sheet(self.givens)
        sheet.define = self._define if self.extras else self.assignment.define
        try:
            sheet.define(sheet)
        except KeyError as error:
            raise UserError(_("The givens have no value for {cell}.", cell=str(error.args[0]))) from error
        # A teacher's own data may be finer than the manual's, and the student must see what the checker uses.
        for cell in sheet.cells.values():
            if cell.given and hides_digits(cell):
                cell.quantity = fitted(cell.quantity, [cell.value])
        return sheet

    @cached_property
    def with_extras(self) -> "Problem":
        if self.assignment.extras is None:
            raise UserError(_("This assignment has no extra tables."))
        return replace(self, extras=True)

    @property
    def task(self) -> Sequence[Text]:
        extras = self.assignment.extras
        return [*self.assignment.task, *(extras.task if extras and self.extras else ())]

    @cached_property
    def fingerprint(self) -> str:
        """Equal for two problems exactly when their assignment and givens are."""
        values = {k: v if isinstance(v, str) else f"{v + 0.0:.9f}" for k, v in self.givens.items()}
        text = json.dumps([self.assignment.slug, values], sort_keys=True)
        return hashlib.sha256(text.encode()).hexdigest()[:16]

    @property
    def label(self) -> Text:
        if self.seed is not None:
            return _("Individual variant {code}", code=self.fingerprint[:6].upper())
        if self.number is not None:
            return _("Variant {number}", number=self.number)
        return _("Variant without a number")

    def _define(self, sheet: Sheet) -> None:
        assert self.assignment.extras
        self.assignment.define(sheet)
        self.assignment.extras.define(sheet, Random(f"extras/{self.fingerprint}"))


def published(assignment: Assignment, number: int, name: Name | None = None, *, mended: bool = True) -> Problem:
    manual = manual_of(assignment)
    if number not in manual.numbers and number != assignment.example:
        message = _(
            "There is no variant {number}: this assignment has variants {first} to {last}.",
            number=number,
            first=manual.numbers[0],
            last=manual.numbers[-1],
        )
        raise UserError(message)
    if manual.uses_name and not (name and name.surname.strip() and name.given_name.strip()):
        raise UserError(_("This assignment's variant depends on the surname and the given name."))
    errata = tuple(manual.errata(number)) if mended else ()
    givens = {**manual.givens(number, name or EXAMPLE_NAME)}
    givens.update({erratum.cell: erratum.corrected for erratum in errata})
    return Problem(assignment, givens, number, errata=errata)


def example(assignment: Assignment, *, mended: bool = True) -> Problem:
    if assignment.example is None:
        raise UserError(_("This assignment has no worked example."))
    if isinstance(assignment.example, int):
        return published(assignment, assignment.example, EXAMPLE_NAME, mended=mended)
    return Problem(assignment, assignment.example())


def simulated(assignment: Assignment, seed: str | int) -> Problem:
    """Field data drawn from `seed`, and drawn again until every limit is met with a margin."""
    random = Random(f"{assignment.slug}/{seed}")
    for _draw in range(_DRAWS):
        givens = assignment.simulate(random)
        if givens is None:
            continue
        problem = Problem(assignment, givens, seed=str(seed))
        if has_margin(problem.sheet, MARGIN) and assignment.acceptable(problem.sheet):
            return problem
    raise RuntimeError(f"{assignment.slug} accepted none of {_DRAWS} draws")


def manual_of(assignment: Assignment) -> Manual:
    if assignment.manual is None:
        raise UserError(_("This assignment has no published variants. Give it data, or a seed."))
    return assignment.manual


def student_number(manual: Manual, place: int, record_book: str) -> int:
    """The manual's variant for a student. A list longer than the variants goes round again."""
    if manual.numbering is Numbering.LIST:
        skipped = 0 if manual.first_dealt is None else manual.numbers.index(manual.first_dealt)
        return manual.numbers[(skipped + place - 1) % len(manual.numbers)]
    digits = re.sub(r"[^0-9]", "", record_book)
    if not digits:
        raise UserError(_("The variant goes by the record-book number, and there is none."))
    return int(digits[-2:])
