"""A variant as a file has it, turned into a problem or into faults."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from functools import cache

from grading.files import Raw
from grading.givens.sets import pattern
from grading.givens.units import LENGTHS, is_reading_in_metres, other_unit, unit_faults
from grading.givens.values import is_dash, read_field, read_given
from grading.values import quadrant_of_bearing
from translations import Text, UserError, Words, _
from variants import problems
from variants.assignment import Assignment
from variants.catalogue import get
from variants.fieldbook import Fault, FieldBook, Noted, Notes, Transcript
from variants.fieldbook.transcript import NO_VALUE, about
from variants.problems import Problem
from variants.sheet import Cell, Value
from variants.sheet.notation import show
from variants.sheet.quantities import Kind

NO_SUCH_GIVEN = _("This assignment has no such given.")
_OTHER_QUADRANT = _("The quadrant typed with this angle is not the one given for it. Correct or remove it.")


@dataclass
class Draft:
    number: int | None
    place: str  # of the variant as a whole
    givens: dict[str, Value] = field(default_factory=dict)
    places: dict[str, str] = field(default_factory=dict)  # also of the givens that are marked as absent
    faults: list[Fault] = field(default_factory=list)
    roundings: dict[str, Text] = field(default_factory=dict)

    def problem(self, assignment: Assignment) -> Problem | None:
        """None, with the reason among the faults, unless the whole sheet can be solved."""
        self.faults = self.faults or list(unit_faults(assignment.slug, self.givens, self.places))
        if self.faults:
            return None
        problem = Problem(assignment, self.givens, self.number, roundings=tuple(self.roundings.items()))
        try:
            cells = problem.sheet.cells
        except UserError as error:
            self.faults.append(Fault(self._place_of(error.text), error.text))
        except (ArithmeticError, LookupError, ValueError):
            self.faults.append(Fault(self.place, _("The sheet cannot be computed from these givens.")))
        else:
            unused = (key for key in self.givens if key not in cells or not cells[key].given)
            self.faults += [Fault(self.places.get(key, key), NO_SUCH_GIVEN) for key in unused]
        return None if self.faults else problem

    def _place_of(self, error: Text) -> str:
        """A definition names what it lacks by an id, by a row, or by the name that some given holds."""
        lacking = str(dict(error.arguments).get("cell"))
        absent = (key for key in self.places if key not in self.givens and f".{key}".endswith(f".{lacking}"))
        naming = (key for key, value in self.givens.items() if value == lacking)
        return self.places.get(next(absent, next(naming, "")), self.place)


def from_notes(book: FieldBook, notes: Notes, number: int | None, place: str) -> Draft:
    transcript = Transcript(book, notes, read_field)
    return Draft(number, place, transcript.givens, transcript.places, transcript.faults, transcript.roundings)


def from_ids(assignment: Assignment, noted: Mapping[str, Noted], number: int | None, place: str) -> Draft:
    """For a built-in assignment. A dash says that this variant has no such given."""
    draft = Draft(number, place, places={key: each.place for key, each in noted.items()})
    for key, (raw, at) in noted.items():
        like = given_like(assignment, key)
        if like is None:
            draft.faults.append(Fault(at, NO_SUCH_GIVEN))
        elif not (isinstance(raw, Raw) and is_dash(raw)):
            try:
                draft.givens[key] = _value(raw, like)
            except UserError as error:
                draft.faults.append(Fault(at, about(name_of_given(like, key), error.text)))
    for key, (raw, at) in noted.items():
        typed = quadrant_of_bearing(raw) if key in draft.givens and isinstance(raw, Raw | str) else None
        if (
            typed
            and not isinstance(draft.givens[key], str)
            and typed != draft.givens.get(key.replace("bearing", "quadrant"))
        ):
            draft.faults.append(Fault(at, _OTHER_QUADRANT))
    return draft


def given_like(assignment: Assignment, cell_id: str) -> Cell | None:
    """That given in one of the assignment's own variants, or else another of its column."""
    known = _known_givens(assignment.slug)
    return known.get(cell_id) or known.get(cell_id.rpartition(".")[0] + ".")


def name_of_given(like: Cell, cell_id: str) -> Words:
    row = cell_id.split(".", 2)[2:]
    return _("{label}, {row}", label=like.label, row=like.table.row_words(row[0])) if like.row else like.label


@cache
def _known_givens(slug: str) -> dict[str, Cell]:
    assignment = get(slug)
    sheets = (problems.simulated(assignment, "pattern").sheet, pattern(assignment).sheet)
    cells = [cell for sheet in sheets for cell in sheet.cells.values() if cell.given]
    return {f"{c.table.key}.{c.column}.": c for c in cells if c.row} | {cell.id: cell for cell in cells}


def _value(raw: object, like: Cell) -> Value:
    quantity = like.quantity
    value = None if raw is None else read_given(raw, quantity)
    if value is None:
        raise UserError(NO_VALUE)
    if isinstance(value, str):
        return value
    if like.column in LENGTHS and quantity.kind is Kind.LENGTH and value <= 0:
        raise UserError(_("It must be greater than zero."))
    printed = float(quantity.round(value))
    if abs(quantity.difference(printed, value)) < quantity.resolution / 1000:
        return printed
    if isinstance(raw, Raw):
        if is_reading_in_metres(value, quantity):
            raise UserError(other_unit(value, quantity))
        text = _("The student's form would print this as {printed}. Round it.", printed=show(value, quantity))
        raise UserError(text)
    return value
