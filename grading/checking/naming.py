"""Which known slip explains a wrong entry. A name that may be a coincidence is not given."""

from collections import Counter
from collections.abc import Iterator, Mapping, Sequence

from grading.checking.marks import Mark, Verdict
from grading.checking.mishaps import BY_DIGITS, MISHAPS, WRONG_QUADRANT
from grading.checking.outcomes import outcomes
from grading.checking.suspects import Fit, Suspect
from grading.checking.trail import Trail
from translations import Text, _
from variants.sheet import Cell, Sheet, Value
from variants.sheet.slips import SIGN_LOST, SIGN_REVERSED

DOES_NOT_FOLLOW = _("This does not follow from the figures: compare them again by the stated rule")
_A_HABIT = 3  # so many cells of one column make a habit, where one alone proves nothing


def name_slips(wrong: Mapping[Cell, Sequence[Value]], work: Trail) -> dict[str, Text]:
    """By cell id. `wrong` has every reading of each wrong entry."""
    columns: dict[tuple[str, str], dict[Cell, list[Fit]]] = {}
    for cell, values in wrong.items():
        fits = [fit for value in values for fit in _fits(Suspect(cell, value, work))]
        columns.setdefault((cell.table.key, cell.column), {})[cell] = fits
    return {key: name for column in columns.values() for key, name in _chosen(column)}


def mistakes(sheet: Sheet, marks: Mapping[str, Mark]) -> list[list[Cell]]:
    """The wrong cells in groups, earliest first: those with one slip's name, or a column of nameless ones."""
    wrong = [
        (sheet[key], mark.slip) for key, mark in marks.items() if mark.verdict is Verdict.WRONG and key in sheet.cells
    ]
    nameless = Counter((cell.table, cell.column) for cell, slip in wrong if not slip)
    groups: dict[object, list[Cell]] = {}
    for cell, slip in wrong:
        column = cell.table, cell.column
        groups.setdefault(slip or (column if nameless[column] >= _A_HABIT else cell), []).append(cell)
    return list(groups.values())


def _fits(suspect: Suspect) -> Iterator[Fit]:
    cell, quantity = suspect.cell, suspect.cell.quantity
    signs = (SIGN_LOST, SIGN_REVERSED) if quantity.is_numeric and not quantity.circular else ()
    for slip in (*cell.slips, *signs):
        for formula in slip.formulas(cell):
            yield from suspect.fits(slip.name, outcomes(formula, quantity, suspect.work))
    if quantity.is_numeric:
        yield from (fit for mishap in MISHAPS for fit in mishap(suspect))
    else:
        yield Fit(DOES_NOT_FOLLOW if quantity.options else WRONG_QUADRANT, sure=True)


def _chosen(column: Mapping[Cell, Sequence[Fit]]) -> Iterator[tuple[str, Text]]:
    """A mistake tends to run down its column, so the name that fits most of its wrong cells comes first."""
    cells = Counter(name for fits in column.values() for name in {fit.name for fit in fits})
    trusted = {fit.name for fits in column.values() for fit in fits if fit.sure}
    trusted |= {name for name, count in cells.items() if count >= _A_HABIT and 2 * count > len(column)}
    unexplained = sum(not trusted.intersection(fit.name for fit in fits) for fits in column.values())
    trusted -= {name for name in BY_DIGITS if cells[name] <= unexplained}
    for cell, fits in column.items():
        if named := [fit for fit in fits if fit.name in trusted]:
            yield cell.id, min(named, key=lambda fit: (-cells[fit.name], not fit.sure, fit.distance)).name
