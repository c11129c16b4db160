"""Formulas whose result the file does not hold: finding them, and having them evaluated."""

from typing import NamedTuple

from grading.files import limits
from grading.files.book import Holds, Page, Raw
from grading.files.display import Display
from translations import UserError, _

LONGEST = 8192  # Excel's own limit
_TOO_HEAVY = _("The formulas have no saved results and are too heavy to calculate. Open the file and save it again.")


class Formula(NamedTuple):
    page: int
    place: tuple[int, int]
    text: str  # without the equals sign
    origin: tuple[int, int]  # the cell that `text` was written for: a filled range shares one formula
    display: Display


def stale(found: list[Formula], pages: list[Page]) -> list[Formula]:
    """Those with no saved result; and those saved as 0 if most are, as some writers leave them."""
    saved = [pages[formula.page].cells.get(formula.place) for formula in found]
    doubtful = [raw is None or (raw.holds in (Holds.NUMBER, Holds.TIME) and raw.number == 0) for raw in saved]
    if 2 * sum(doubtful) <= len(found):
        doubtful = [raw is None for raw in saved]
    return [formula for formula, doubt in zip(found, doubtful, strict=True) if doubt]


def evaluate(formulas: list[Formula], pages: list[Page], names: dict[str, str]) -> None:
    """Writes the results into the pages. What the engine cannot do is marked in its own cell."""
    from grading.files.contained import run

    if len(formulas) > limits.MAX_FORMULAS:
        raise UserError(_TOO_HEAVY)
    try:
        results = run("grading.files.engine", "results", formulas, pages, names)
    except UserError as error:
        raise UserError(_TOO_HEAVY) from error
    for formula, raw in zip(formulas, results, strict=True):
        cells = pages[formula.page].cells
        cells[formula.place] = raw or Raw(f"={formula.text[:100]}", Holds.FORMULA)
        if not cells[formula.place].text:
            del cells[formula.place]
